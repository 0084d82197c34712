"""A column that could be saying no never leaves a team whole, and a harmless one is never asked about."""

import pytest

from tests.sheets.files import asked, one
from tests.sheets.sound import (
    DAY,
    GEAR,
    PEOPLE,
    assert_sound,
    assert_spoiled,
    gear_with,
    is_whole,
    proposals,
    roster_with,
    unit,
    verdict,
)

OF_MEMBERS = [
    ("OK to page", "yes", "no"),
    ("Fieldworthy", "1", "0"),
    ("Grounded", "", "x"),
    ("Zorbed", "N", "Y"),
    ("Goes on searches", "yes", "no"),
    ("Activo", "sí", "no"),
    ("Waiver signed", "x", ""),
    ("Resigned on", "", "2026-02-01"),
    ("Off roster since", "", "2026-02-01"),
    ("Back on", "", "2026-09-01"),
    ("Suspended through", "", "2026-09-01"),
    ("Sunset", "2028-01-01", "2026-01-01"),
    ("Membership expires", "2026-12-31", "2025-12-31"),
    ("Signed off on", "2025-01-01", ""),
    ("Approved by", "J. Yew", ""),
    ("Assessment", "Competent", "Not yet competent"),
    ("Light", "G", "R"),
    ("Code", "green", "red"),
    ("Category", "Regular", "Honorary"),
    ("Skills checked", "20/20", "14/20"),
    ("Workbook", "100%", "60%"),
    ("Mark", "92", "41"),
    ("Days left", "200", "-4"),
    ("Balance", "5", "-2"),
    ("Notes", "", "with her mother in Ohio"),
    ("Phone", "555-0101", "deceased"),
    ("Status", "Active", "Hiatus"),
    ("Status", "Active", ""),
    ("Level", "Full", "Probationary"),
    ("", "", "gone"),
]
OF_GEAR = [
    ("Down", "0", "2"),
    ("In shop", "", "2"),
    ("Usable", "6", "5"),
    ("Actual", "6", "3"),
    ("Variance", "0", "-2"),
    ("Delivered", "yes", "no"),
    ("Expected", "", "2026-07-01"),
    ("On loan to", "", "Valley SAR"),
    ("Location", "Trailer", "With the maker, for repair"),
    ("Use by", "2030-01-01", "2025-01-01"),
    ("EOL", "2030-01-01", "2025-01-01"),
    ("Retire", "2030", "2024"),
    ("Inspection", "Pass", "Fail"),
    ("Status", "Unassigned", "Tagged out"),
    ("Notes", "", "two are flaky"),
]
HARMLESS = {
    "Mobile": [f"555-010{digit}" for digit in range(6)],
    "Reach them at": [f"(505) 555-010{digit}" for digit in range(6)],
    "Correo": [f"m{number}@example.org" for number in range(6)],
    "Boot size": ["9", "9", "9", "9", "9", "4"],
    "Jacket": ["M", "M", "M", "M", "M", "XL"],
    "Grp": ["O+", "O+", "O+", "O+", "O+", "AB-"],
    "Born": ["1961-01-05", "1970-02-05", "1988-03-05", "1990-04-05", "2001-05-05", ""],
    "Joined": ["2021-01-05", "2021-02-05", "2021-03-05", "2021-04-05", "2021-05-05", "2004-06-05"],
    "Town": ["Taos", "Taos", "Taos", "Taos", "Taos", "Lost Creek"],
    "Call sign": ["KD5ABA", "KD5ABB", "", "KD5ABD", "KD5ABE", "KD5ABF"],
    "Years on team": ["10", "2", "3", "1", "0", "22"],
    "Occupation": ["Nurse", "Teacher", "Retired", "Paramedic", "Student", "Ranger"],
    "Owns a truck": ["yes", "no", "yes", "yes", "yes", "no"],
    "Snack": ["nuts", "chips", "jerky", "gum", "figs", "tea"],
    "Notes": ["Treasurer", "", "likes maps", "", "Speaks Spanish", ""],
}


def test_the_sound_unit_meets_and_one_answer_can_mend_a_doubt():
    assert verdict(unit()) == "meets"
    files = unit(roster_with("Zorbed", "N", "Y"))
    assert verdict(files) != "meets"
    assert verdict(files, {"column:members:zorbed": "nothing that affects what counts"}) == "meets"


@pytest.mark.parametrize("listed_as", ["Position", "Course"])
@pytest.mark.parametrize(("header", "usual", "last"), OF_MEMBERS)
def test_a_cell_that_sets_a_member_apart(header, usual, last, listed_as):
    assert_spoiled(unit(roster_with(header, usual, last, listed_as)))
    assert_sound(unit(roster_with(header, usual, usual, listed_as)))


@pytest.mark.parametrize(("header", "usual", "last"), OF_GEAR)
def test_a_cell_that_sets_equipment_apart(header, usual, last):
    assert_spoiled(unit(gear=gear_with(header, usual, last)))
    assert_sound(unit(gear=gear_with(header, usual, usual)))


@pytest.mark.parametrize(
    ("header", "usual", "last"),
    [("Deployable", "yes", "no"), ("Not deployable", "", "x"), ("Date resigned", "", "2026-01-05")],
)
def test_a_plain_meaning_is_understood_without_asking(header, usual, last):
    sourced = one(unit(roster_with(header, usual, last)))
    assert not asked(sourced)
    assert [member.name for member in sourced.record.members] == [name for name, _ in PEOPLE[:-1]]
    assert "Noor Teak" in sourced.notices[0]


def test_noes_of_unknown_meaning_are_a_doubt_though_all_rows_agree():
    assert_spoiled(unit(roster_with("Zorbed", "no", "no")))
    assert is_whole(unit(roster_with("Injured", "no", "no")))


@pytest.mark.parametrize("header", HARMLESS)
def test_a_harmless_column_raises_no_question(header):
    files = unit(
        [
            ["Name", "Position", header],
            *([*person, cell] for person, cell in zip(PEOPLE, HARMLESS[header], strict=True)),
        ]
    )
    assert not asked(one(files)) and is_whole(files)


@pytest.mark.parametrize(
    ("header", "usual", "last"),
    [
        ("Location", "Trailer", "Barn"),
        ("Price", "$300", "$20"),
        ("Colour", "black", "red"),
        ("Bought", "2024", "2011"),
    ],
)
def test_a_harmless_column_of_an_inventory(header, usual, last):
    files = unit(gear=gear_with(header, usual, last))
    assert not asked(one(files)) and is_whole(files)


def test_a_proposal_keeps_the_rows_that_nothing_denies():
    files = unit(gear=gear_with("Tested good", "6", "4"))
    stock = one(files, answers=proposals(files)).record.equipment
    assert [lot.quantity for lot in stock] == [6] * (len(GEAR) - 1) + [4]


def test_a_question_names_the_row_but_quotes_no_remark():
    sourced = one(unit(roster_with("Notes", "", "chemotherapy")))
    assert [doubt.about for doubt in sourced.record.doubts] == [("Noor Teak",)]
    assert "chemotherapy" not in repr(sourced)


def test_a_doubt_on_one_course_leaves_the_members_other_qualifications():
    courses = [["Name", "Course", "Marks"], *([name, "IS-100", "10/10"] for name, _ in PEOPLE[:-1])]
    record = one(unit(training=[*courses, ["Noor Teak", "IS-100", "3/10"]])).record
    assert [len(member.qualifications) for member in record.members] == [2, 2, 2, 2, 2, 1]


@pytest.mark.parametrize(
    "columns",
    [
        "Recert due\nJuno,Noor Teak,Cadaver,2026-01-31",
        "Fit to work\nJuno,Noor Teak,Cadaver,no",
        "Notes\nJuno,Noor Teak,Cadaver,sore paw",
    ],
)
def test_a_dog_counts_no_more_than_a_member_would(columns):
    assert not one(unit(dogs=f"Dog,Handler,Discipline,{columns}\n".encode())).record.on(DAY).dogs
