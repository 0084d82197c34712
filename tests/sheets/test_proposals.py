"""What is proposed follows general rules: not how common a value is, nor where a column stands."""

import random
from datetime import date

import pytest

import sargraph
from sargraph.errors import InputError
from sargraph.records.provenance import Provenance
from sargraph.records.sources import Upload
from tests.sheets.files import active, confirming, csv_bytes, error, holdings, one, outcomes, to_confirm
from tests.sheets.grid.books import xlsx
from tests.sheets.sound import DAY, GEAR, PEOPLE, assert_spoiled, is_whole, roster_with, unit

ROSTER = "Name,Cert\nAna Alder,EMT\nBo Birch,WFR\n"
NAMES = [
    f"{first} {last}"
    for first in ("Ana", "Boyd", "Cleo", "Dirk")
    for last in ("Oak", "Pine", "Rowan", "Teak", "Yew")
]


def stock(gear, answers=None, **others):
    record = one(
        {
            "roster.csv": ROSTER,
            "gear.csv": gear,
            **{f"{name}.csv": content for name, content in others.items()},
        },
        answers=answers,
    ).record
    return [(lot.item, lot.quantity) for lot in record.equipment]


@pytest.mark.parametrize("absent", [1, 10, 20])
@pytest.mark.parametrize(
    ("header", "came", "did_not"),
    [("Attendance", "Attended", "Absent"), ("Date certified", "2025-03-14", "")],
)
def test_a_no_is_a_no_in_one_row_or_in_all(header, came, did_not, absent):
    rows = [[name, "EMT", "2025-01-15", did_not if at < absent else came] for at, name in enumerate(NAMES)]
    files = {"roster.csv": csv_bytes([["Name"], *([name] for name in NAMES)])}
    files["training.csv"] = csv_bytes([["Name", "Course", "Opened", header], *rows])
    assert sum(map(len, active(one(files)).values())) == 20 - absent


def test_the_order_of_columns_does_not_change_the_reading():
    cells = {
        "Name": "Ana Alder",
        "Medical": "WFR",
        "Med exp": "2020-01-31",
        "Team job": "Searcher",
        "Notes": "",
    }
    cells |= {"Rating": "SARTECH II", "Rating good thru": "2031-01-31", "CPR exp": "2030-06-30"}
    expected = {("WFR", 2020), ("Searcher", None), ("SARTECH II", 2031), ("CPR", 2030)}
    for seed in range(8):
        headers = random.Random(seed).sample(list(cells), len(cells))
        held = holdings(csv_bytes([headers, [cells[header] for header in headers]]))
        assert {(one.name, one.expires and one.expires.year) for one in held} == expected, headers


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("Name,Position,County EMT licence expiry\nAna,EMT,2026-01-31\n", {("EMT", "2026-01-31")}),
        (
            'Name,Rank,"CPR (taken, valid 2 years)"\nAna,Scout,2019-03-01\n',
            {("Scout", "None"), ("CPR", "2021-02-28")},
        ),
        ("Name,FA level,First aid expires\nAna,WFR,2026-01-31\n", {("WFR", "2026-01-31")}),
        (
            "Name,CPR,Walk test (1 yr)\nAna,2099-01-01,2026-02-01\n",
            {("CPR", "2099-01-01"), ("Walk test", "2027-01-31")},
        ),
        ("Name,Class,End date\nAna,WFR,2025-05-20\n", {("WFR", "None")}),
        ("Name,Class,Start,End\nAna,WFR,2025-05-10,2025-05-20\n", {("WFR", "None")}),
        ("Name,Qualification,Start,End\nAna,WFR,2023-05-10,2025-05-10\n", {("WFR", "2025-05-10")}),
        ("Name,Class,Held on\nAna,WFR,2025-05-20\n", {("WFR", "None")}),
        ("Start time,Name,Cards\n5/20/2025 9:15,Ana,WFR\n", {("WFR", "None")}),
        ("Name,Cert,Status,Expires\nAna,WFR,Active,12/30/1899\n", {("WFR", "None")}),
        ("Name,WFR,,EMT,\nAna,Passed,2025-05-20,Not passed,\n", {("WFR", "None")}),
        ("Name,Cards (choice=WFR),Cards (choice=EMT)\nAna,Checked,Unchecked\n", {("WFR", "None")}),
        ("Name,Course ID and name,Date\nAna,WFR,2025-05-20\n", {("WFR", "None")}),
        ("Name,Cert,Examiner\nAna,WFR,Paramedic\n", {("WFR", "None")}),
        ("Name_Last,Name_First,Name_Suffix,Cert\nAlder,Ana,,WFR\n", {("WFR", "None")}),
    ],
)
def test_each_date_is_of_the_credential_that_it_dates(content, expected):
    sourced = one(content)
    (member,) = sourced.record.members
    held = {(one.name, str(one.expires)) for one in member.qualifications if one.status == "active"}
    assert expected <= held and {name for name, _ in held - expected} <= {
        "County EMT",
        "County EMT licence",
        "First aid",
    }
    assert not sourced.record.doubts


@pytest.mark.parametrize(
    "content",
    [
        "Name,Course,Completed\nAna,WFR,1/1/1970\n",
        "Name,Cert,Cert type\nAna,WFR,APP\n",
        'Name,Certs\nAna,"WFR, written part only"\n',
        "Name,Cert,Expires\nAna,WFR,1/0/1900\n",
    ],
)
def test_what_may_not_have_been_earned_earns_nothing(content):
    assert "WFR" not in active(one(content))["Ana"]


@pytest.mark.parametrize(
    ("header", "usual", "last"), [("Vetting", "cleared", "pending"), ("Workbook", "complete", "begun")]
)
def test_an_open_check_holds_its_member_back(header, usual, last):
    assert_spoiled(unit(roster_with(header, usual, last)))


def test_an_expiry_with_no_qualification_is_the_members_own():
    assert list(active(one("Name,Valid until\nAna,2027-01-31\nBo,2025-01-31\n"))) == ["Ana"]


def test_a_column_can_be_one_that_must_be_current():
    files = unit(roster_with("Walk test (1 yr)", "2026-02-01", "2025-02-01"))
    must = "must be current: a row counts only until the date here runs out"
    assert is_whole(files) and not is_whole(files, {"column:members:walk-test-1-yr": must})


def test_an_answer_can_say_whose_dates_a_column_has():
    content = "Name,Rank,Medical,Runs to\nAna,Scout,WFR,2031-01-31\n"
    (member,) = one(content, answers={"column:members:runs-to": 'expiry dates of "Rank"'}).record.members
    assert [one.expires for one in member.qualifications] == [date(2031, 1, 31), None]


@pytest.mark.parametrize("agrees_to_the_rest", [False, True])
def test_an_unread_column_can_be_given_the_qualification_of_its_tables_title(agrees_to_the_rest):
    files = {"roster.csv": ROSTER, "CPR.csv": "Name,Taken,Runs to\nAna Alder,2025-01-20,2029-01-20\n"}
    key, option = "column:members:runs-to", 'expiry dates of "CPR"'
    assert option in to_confirm(one(files))[key].options
    sourced = one(files, answers=(confirming(files) if agrees_to_the_rest else {}) | {key: option})
    assert key not in to_confirm(sourced)
    (card,) = [held for held in sourced.record.members[0].qualifications if held.name == "CPR"]
    assert (card.issued, card.expires) == (date(2025, 1, 20), date(2029, 1, 20))


def test_a_roster_without_names_gets_the_error_and_the_gear_beside_it_does_not():
    nameless = "Rank,Certs,Status\n" + "Searcher,CPR,Active\n" * 6
    found = error({"roster.csv": nameless, "gear.csv": "Item,Quantity\nHelmet,2\n"})
    assert (found.place.file, found.cause) == ("roster.csv", "no column names the people")


def test_a_files_name_does_not_turn_a_roster_into_dogs():
    sourced = one(
        {"K9 unit.csv": "Name,Position,K9,Discipline\nAna Alder,Handler,Rex,HRD\nBo Birch,Flanker,,\n"}
    )
    assert active(sourced) == {"Ana Alder": ["Handler"], "Bo Birch": ["Flanker"]}
    assert [dog.name for dog in sourced.record.dogs] == ["Rex"]


@pytest.mark.parametrize(
    ("gear", "count"),
    [
        ("Thing,In the barn\nGPS,7\n", 7),
        ("Item,No.,State\nGPS,12,working\n", 12),
        ("Kind,Quantity,Location\nGPS,2,Truck 1\n", 2),
        ("Item,Ours,Working\nGPS,7,5\n", 5),
        ("Item,Owned,Usable,Broken\nGPS,8,6,2\n", 6),
        ("Qty,Kind,Full description of goods\n4,Navigation,GPS\n", 4),
        ("Item,Qty,Status\nGPS,4,Available for use\n", 4),
        ("Item,Qty,Inspected on,Tracked\nGPS,4,2026-03-01,true\n", 4),
    ],
)
def test_counts_beside_items_are_read(gear, count):
    assert stock(gear) == [("GPS", count)]


@pytest.mark.parametrize(
    ("second", "proposed", "count"),
    [
        ("Item,Serial\nGPS,A100\nGPS,A101\nGPS,A102\n", "the same stock in detail", 3),
        (
            "Item,Serial,Status\nGPS,A100,Good\nGPS,A101,Good\nGPS,A102,Broken\n",
            "the same stock in detail",
            2,
        ),
        ("Item,Qty,Checked out to\nGPS,1,Ana Alder\n", "no stock", 3),
        ("Item,Qty,Price each\nGPS,4,350\n", "no stock", 3),
        ("Item,Qty\nGPS,4\n", "further stock", 7),
    ],
)
def test_the_unit_says_what_a_second_table_of_gear_is(second, proposed, count):
    files = {"roster.csv": ROSTER, "gear.csv": "Item,Qty\nGPS,3\n", "extra.csv": second}
    assert to_confirm(one(files))["table:extra"].proposed == proposed

    def counted(answers):
        record = one(files, answers=answers).record
        return sum(lot.quantity for owner in (record, *record.members) for lot in owner.equipment or ())

    assert counted({}) == counted(confirming(files)) == count
    assert counted({"table:extra": "no stock"}) == 3 < counted({"table:extra": "further stock"})


def test_like_rows_in_doubt_are_one_question():
    rows = [[name, "EMT", "" if at % 2 else "2026-01-15"] for at, name in enumerate(NAMES)]
    answers = {"column:members:pack-check": "ask about each row in doubt"}
    (doubt,) = one(csv_bytes([["Name", "Cert", "Pack check"], *rows]), answers=answers).record.doubts
    assert len(doubt.cells) == 10


def test_a_roster_over_the_limit_is_refused_by_its_names():
    refusal = error("Name,Cert\n" + "".join(f"Member {number},EMT\n" for number in range(5001)))
    assert "5,001 names" in refusal.cause and "5,000" in refusal.cause


def test_a_team_over_the_limit_is_refused_by_its_names_though_a_column_names_it():
    rows = "".join(f"Mesa,Member {number},EMT\n" for number in range(5001))
    assert "5,001 names" in error("Team,Name,Cert\nRidge,Ana Alder,EMT\n" + rows).cause


def test_each_fact_names_its_cells():
    sheets = {
        "Roster": [
            ["Our unit"],
            ["Last", "First", "Rank", "Medical", "Med exp"],
            ["Oak", "Ines", "Scout", "WFR", "2031-01-31"],
        ],
        "Gear": [["Qty", "Notes", "Item"], [6, "", GEAR[0]]],
        "Dogs": [["Handler", "Dog", "Discipline"], ["Ines Oak", "Rex", "HRD"]],
    }
    provenance = Provenance(one({"in/unit.xlsx": xlsx(sheets)}).record)

    def at(origin):
        return sorted(f"{cell.file} {cell.sheet} {cell.address}" for cell in origin.cells)

    assert at(provenance.of_member("Ines Oak")) == ["unit.xlsx Roster A3", "unit.xlsx Roster B3"]
    assert at(provenance.of_holding("Ines Oak", "WFR")) == ["unit.xlsx Roster D3", "unit.xlsx Roster E3"]
    assert at(provenance.of_lot(GEAR[0])) == ["unit.xlsx Gear A2", "unit.xlsx Gear C2"]
    assert at(provenance.of_discipline("Rex", "HRD")) == ["unit.xlsx Dogs C2"]


@pytest.mark.parametrize("format_", ["yaml", "turtle"])
def test_cells_survive_an_answer_and_converting(format_, tmp_path):
    files = unit([["Name", "Rank"], *PEOPLE[:-1], ["Noor Teak", "Scout"]])
    uploads = [Upload(name, content) for name, content in files.items()]
    path = tmp_path / f"unit.{'ttl' if format_ == 'turtle' else format_}"
    path.write_text(
        sargraph.convert(uploads, format=format_, answers={"name:qualification:scout": PEOPLE[-1][1]}).text
    )
    (team,) = sargraph.check(path, types=["nims-land-2"], as_of=DAY).to_json()["teams"]
    seated = {one["name"]: one["cells"] for seat in team["crews"][0]["seats"] for one in seat["occupants"]}
    for name, row in (("Ines Oak", 2), ("Noor Teak", 7)):
        assert {"file": "roster.csv", "sheet": None, "row": row, "column": "B"} in seated[name]


def test_divisions_that_share_their_stores_are_asked_about():
    sheets = {
        name: [["Name", "Position"], *people] for name, people in (("East", PEOPLE[:3]), ("West", PEOPLE[3:]))
    }
    files = {"unit.xlsx": xlsx({**sheets, "Stores": [["Item", "Qty"], *([item, 6] for item in GEAR)]})}
    assert not is_whole(files) and is_whole(files, confirming(files))


def test_ticks_under_a_personal_item_say_who_has_it():
    ana, bo = one("Name,Cert,Own GPS\nAna,EMT,Y\nBo,EMT,N\n").record.members
    assert ([lot.item for lot in ana.equipment], bo.equipment) == (["GPS"], ())


@pytest.mark.parametrize(
    ("roster", "message"),
    [
        ("Name,Medical,Rank\n", "there is nothing to read below the headers"),
        ("Medical,Rank\nEMT,Searcher\nWFR,Searcher\nWFA,Searcher\n", "no column names the people"),
    ],
)
def test_a_confirmed_roster_that_has_lost_its_people_is_refused(roster, message):
    gear = {"gear.csv": "Item,Quantity\nRadio,4\n"}
    answers = confirming({"roster.csv": "Name,Medical,Rank\nAna Alder,EMT,Searcher\n", **gear})
    found = outcomes({"roster.csv": roster, **gear}, answers=answers)
    assert message in str(found[0])
    assert all(isinstance(outcome, InputError) for outcome in found)


def test_a_value_that_rules_its_rows_out_is_not_asked_about_again():
    rows = [[name, "EMT", "LOA" if at < 4 else "Avail"] for at, name in enumerate(NAMES)]
    files = {"roster.csv": csv_bytes([["Name", "Cert", "Avail"], *rows])}
    sourced = one(
        files, answers={**confirming(files), "column:members:avail": "the rows in doubt do not count"}
    )
    asked = {cell.row for question in sourced.record.unconfirmed for cell in question.cells}
    assert len(sourced.record.members) == 16
    assert not asked & {2, 3, 4, 5}


@pytest.mark.parametrize(("header", "items"), [("Personal radio", ["radio"]), ("Personal leave", [])])
def test_ticks_under_a_personal_thing_give_it_only_if_it_may_be_equipment(header, items):
    record = one({"roster.csv": f"Name,Cert,{header}\nAna Alder,EMT,x\nBo Birch,WFR,\n"}).record
    assert [lot.item for member in record.members for lot in member.equipment or ()] == items


@pytest.mark.parametrize(
    ("passed", "expires", "counts", "is_confirmed"),
    [
        ("2025-02-02", "2040-02-02", True, True),
        ("failed", "2040-02-02", False, True),
        ("no", "2040-02-02", False, True),
        ("pending", "2040-02-02", False, False),
        ("N/A", "2040-02-02", True, False),
        ("2025-02-02", "", True, False),
    ],
)
def test_what_stands_for_the_days_of_a_dogs_test_is_heeded(passed, expires, counts, is_confirmed):
    dogs = "Dog,Handler,Discipline,Passed,Expires\nRex,Ana Alder,Trailing,2025-01-02,2040-01-01\n"
    dogs += "Max,Bo Birch,Trailing,{},{}\n"
    answers = confirming({"roster.csv": ROSTER, "dogs.csv": dogs.format("2025-02-02", "2040-02-02")})
    record = one({"roster.csv": ROSTER, "dogs.csv": dogs.format(passed, expires)}, answers=answers).record
    assert ("Max" in [dog.name for dog in record.dogs], not record.unconfirmed) == (counts, is_confirmed)
