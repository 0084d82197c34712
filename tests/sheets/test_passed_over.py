"""What takes credit away from where nobody would look: a harmless header, another row, another table."""

import pytest

from tests.sheets.files import active, asked, one, teams, xlsx
from tests.sheets.sound import (
    DAY,
    GEAR,
    PEOPLE,
    TECHNICIAN,
    assert_sound,
    assert_spoiled,
    gear_with,
    is_whole,
    roster_with,
    unit,
)

GPS = GEAR[-1]


def ledger(header, usual, *rows):
    return [["Item", "Qty", header], *([each, 6, usual] for each in GEAR[:-1]), *([GPS, *e] for e in rows)]


def lives(made):
    rows = ([each, 6, made if each == GPS else 2024, 5] for each in GEAR)
    return [["Item", "Qty", "Year made", "Service life"], *rows]


def responses(*again):
    return [["Name", "Your highest rating"], *PEOPLE, *again]


TAGS = [(1, f"T-0{number}") for number in range(1, 6)]
SPOILED_AND_SOUND = [
    ("roster", roster_with("Tenure", "2019-now", "2012-2024"), roster_with("Tenure", "2019-now", "2012-now")),
    ("roster", roster_with("Joined", "2020", "2028"), roster_with("Joined", "2020", "2026")),
    ("roster", roster_with("Went away", "", "2025-02-03"), roster_with("Went away", "", "")),
    ("roster", roster_with("Pageable", "Yes", "No, at sea"), roster_with("Pageable", "Yes", "Yes")),
    ("roster", responses(["Noor Teak", "IS-100"]), responses(PEOPLE[-1])),
    ("gear", gear_with("Source", "Rotary", "FY28 budget"), gear_with("Source", "Rotary", "FY24 budget")),
    ("gear", gear_with("Tag", "white", "orange, keep back"), gear_with("Tag", "white", "white")),
    ("gear", gear_with("# kaput", "0", "3"), gear_with("# kaput", "0", "0")),
    ("gear", gear_with("Go/No-go", "G", "N"), gear_with("Go/No-go", "G", "G")),
    ("gear", lives(2019), lives(2023)),
    ("gear", ledger("Entry", "In", (6, "In"), (1, "Traded")), ledger("Entry", "In", (4, "In"), (2, "In"))),
    (
        "gear",
        ledger("Where", "Barn", (1, "Barn"), (2, "Van"), (3, "Both")),
        ledger("Where", "Barn", (1, "Barn"), (2, "Van"), (3, "Boat")),
    ),
    ("gear", ledger("Town tag", "", *TAGS, (1, "t 05")), ledger("Town tag", "", *TAGS, (1, "T-06"))),
]


@pytest.mark.parametrize(("part", "spoiled", "sound"), SPOILED_AND_SOUND)
def test_it_is_heeded_and_its_sound_twin_is_not_asked_about(part, spoiled, sound):
    assert_spoiled(unit(**{part: spoiled}))
    assert is_whole(unit(**{part: sound}))


def test_a_dog_that_has_passed_on_gives_no_discipline():
    dogs = [["Dog", "Handler", "Discipline", "Passed away"], ["Rex", "Ines Oak", "Cadaver", "2025-04-01"]]
    assert one(unit(dogs=dogs)).record.on(DAY).dogs == ()


def test_a_second_roster_beside_one_inventory_is_asked_about():
    files = unit([["Name", "Position"], *PEOPLE[:4]], **{"south-valley": [["Name", "Position"], *PEOPLE[4:]]})
    assert_spoiled(files)
    assert_sound(files)
    assert "south-valley.csv is a second roster" in asked(one(files))[0]


def test_rosters_that_each_have_a_name_stay_apart():
    halves = {"north": PEOPLE[:3], "south": PEOPLE[3:]}
    book = xlsx({name: [["Name", "Position"], *people] for name, people in halves.items()})
    assert [each.record.team for each in teams({"unit.xlsx": book})] == ["north", "south"]


def test_lists_side_by_side_are_read_apart():
    rows = [[*person, "", item, 6] for person, item in zip([*PEOPLE, ["", ""], ["", ""]], GEAR, strict=True)]
    files = unit([["Name", "Position", "", "Item", "Qty"], *rows])
    del files["gear.csv"]
    assert is_whole(files)
    assert all(member.equipment is None for member in one(files).record.members)


def test_a_shopping_list_beside_the_stock_gives_nothing():
    rows = [["In the barn", "", "", "Wish list", ""], ["Item", "Qty", "", "Item", "Qty"]]
    rows += [[each, 6, "", GPS * (each == GEAR[0]), "6" * (each == GEAR[0])] for each in GEAR[:-1]]
    assert [lot.item for lot in one(unit(gear=rows)).record.equipment] == GEAR[:-1]


def test_a_table_below_another_needs_no_known_word_for_its_people():
    content = "Handler,K9,Discipline,Phone\nInes Oak,Rex,Air scent,555-0101\nJoel Pine,Bo,HRD,555-0102\n\n"
    content += "Navigators,Phone,Rank,Joined\nKara Quince,555-0103,Scout,2020\n"
    record = one(content).record
    assert [each.name for each in record.dogs] == ["Rex", "Bo"]
    assert active(one(content))["Kara Quince"] == ["Scout"]


def test_people_may_run_across_above_few_known_names():
    content = ",Ines Oak,Joel Pine,Kara Quince\nRank,Scout,Scout,Guide\nPhone,555-0101,555-0102,555-0103\n"
    content += "Zip line day,x,,x\nCPR expires,2030-01-01,2030-01-01,2030-01-01\n"
    assert {"Guide", "CPR"} <= set(active(one(content))["Kara Quince"])


def test_a_word_that_may_be_a_yes_is_asked_about():
    files = {"roster.csv": f"Name,{TECHNICIAN}\nInes Oak,Got it\nJoel Pine,x\n"}
    (doubt,) = one(files).record.doubts
    assert (active(one(files))["Ines Oak"], doubt.about) == ([], ("Ines Oak",))


@pytest.mark.parametrize(
    ("content", "held"),
    [
        ("Name / Nom,Position / Poste\nInes Oak,EMT\n", "EMT"),
        ("Name,Course,Catalogue no.\nInes Oak,Module the first,IS-00100.c\n", "IS-00100.c"),
        ("Logbook for:,Ines Oak\n\nCourse,Completed\nIS-700,2024-01-01\n", "IS-700"),
        ("Name,Q2_1 Do you hold - EMT\nInes Oak,yes\n", "EMT"),
    ],
)
def test_ordinary_layouts(content, held):
    sourced = one(content)
    answers = {each.id: each.favourable[0] for each in sourced.record.doubts}
    assert active(one(content, answers=answers)) == {"Ines Oak": [held]}


def test_a_class_is_earned_on_its_last_day():
    (member,) = one(
        "Name,Course,First class,Last class\nInes Oak,IS-700,2026-05-20,2026-06-20\n"
    ).record.members
    assert [(str(each.issued), each.expires) for each in member.qualifications] == [("2026-06-20", None)]
