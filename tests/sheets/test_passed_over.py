"""What takes credit away from where nobody would look: a harmless header, another row, another table."""

import pytest

from tests.sheets.files import active, asked, holdings, one, teams
from tests.sheets.grid.books import xlsx
from tests.sheets.sound import (
    DAY,
    GEAR,
    PEOPLE,
    TECHNICIAN,
    assert_spoiled,
    gear_with,
    is_whole,
    roster_with,
    unit,
)

GPS = GEAR[-1]


def ledger(header, usual, *rows):
    return [
        ["Item", "Qty", header],
        *([item, 6, usual] for item in GEAR[:-1]),
        *([GPS, *row] for row in rows),
    ]


def lives(made):
    rows = ([item, 6, made if item == GPS else 2024, 5] for item in GEAR)
    return [["Item", "Qty", "Year made", "Service life"], *rows]


def responses(*again):
    return [["Name", "Your highest rating"], *PEOPLE, *again]


def training(headers, usual, last):
    rows = [[*person, *usual] for person in PEOPLE[:-1]]
    return [["Name", "Course", *headers], *rows, [*PEOPLE[-1], *last]]


def pair(headers, usual, spoiled):
    return "roster", training(headers, usual, spoiled), training(headers, usual, usual)


TAGS = [(1, f"T-0{number}") for number in range(1, 6)]
SPOILED_AND_SOUND = [
    ("roster", roster_with("Tenure", "2019-now", "2012-2024"), roster_with("Tenure", "2019-now", "2012-now")),
    ("roster", roster_with("Joined", "2020", "2028"), roster_with("Joined", "2020", "2026")),
    ("roster", roster_with("Went away", "", "2025-02-03"), roster_with("Went away", "", "")),
    ("roster", roster_with("Pageable", "Yes", "No, at sea"), roster_with("Pageable", "Yes", "Yes")),
    (
        "roster",
        roster_with("Not on trail until", "", "2026-09-01"),
        roster_with("Not on trail until", "", ""),
    ),
    pair(["Tasks still needed"], [0], [3]),
    pair(["Hours done", "Hours required"], [30, 24], [20, 24]),
    pair(["Cycle", "Last tested"], ["biennial", "2025-01-05"], ["biennial", "2024-01-05"]),
    pair(["Done by", "Done"], ["2026-03-01", "2026-02-01"], ["2026-11-01", ""]),
    pair(["Months it stands", "Completed"], [36, "2025-01-05"], [36, "2022-01-05"]),
    pair(["Class wraps"], ["2025-05-01"], ["2026-10-01"]),
    ("roster", [["Name", "Position"], *PEOPLE, ["Noor Teak", f"handed back {TECHNICIAN}"]], None),
    (
        "gear",
        gear_with("Supplier has yet to ship", "0", "2"),
        gear_with("Supplier has yet to ship", "0", "0"),
    ),
    ("gear", gear_with("Sunset", "2031", "2023"), gear_with("Sunset", "2031", "2029")),
    ("roster", roster_with("Suspended", "No", "No, but on leave"), roster_with("Suspended", "No", "No")),
    ("gear", gear_with("Awaiting receipt", "", "x"), gear_with("Receipt", "", "x")),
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
    assert not is_whole(files) and is_whole(files, {"table:south-valley": "more members of the same unit"})
    assert is_whole(files, {"row:south-valley:part": "counts"})
    assert "it is a second roster" in asked(one(files))[0]


def test_rosters_that_each_have_a_name_stay_apart():
    halves = {"north": PEOPLE[:3], "south": PEOPLE[3:]}
    book = xlsx({name: [["Name", "Position"], *people] for name, people in halves.items()})
    assert [sourced.record.team for sourced in teams({"unit.xlsx": book})] == ["north", "south"]


def test_lists_side_by_side_are_read_apart():
    rows = [[*person, "", item, 6] for person, item in zip([*PEOPLE, ["", ""], ["", ""]], GEAR, strict=True)]
    files = unit([["Name", "Position", "", "Item", "Qty"], *rows])
    del files["gear.csv"]
    assert is_whole(files)
    assert all(member.equipment is None for member in one(files).record.members)


def test_a_shopping_list_beside_the_stock_gives_nothing():
    rows = [["In the barn", "", "", "Wish list", ""], ["Item", "Qty", "", "Item", "Qty"]]
    rows += [[item, 6, "", GPS * (item == GEAR[0]), "6" * (item == GEAR[0])] for item in GEAR[:-1]]
    assert [lot.item for lot in one(unit(gear=rows)).record.equipment] == GEAR[:-1]


def test_a_table_below_another_needs_no_known_word_for_its_people():
    content = "Handler,K9,Discipline,Phone\nInes Oak,Rex,Air scent,555-0101\nJoel Pine,Bo,HRD,555-0102\n\n"
    content += "Navigators,Phone,Rank,Joined\nKara Quince,555-0103,Scout,2020\n"
    record = one(content).record
    assert [dog.name for dog in record.dogs] == ["Rex", "Bo"]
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
        ("Course,Passed\nEMT,Ines Oak\n", "EMT"),
        ("Name,Cards - EMT\nInes Oak,yes\n", "EMT"),
        ("Course,Certified persons\nEMT,Ines Oak\n", "EMT"),
        ("Logbook for:,Ines Oak\n\nCourse,Completed\nIS-700,2024-01-01\n", "IS-700"),
        ("Name,Q2_1 Do you hold - EMT\nInes Oak,yes\n", "EMT"),
    ],
)
def test_ordinary_layouts(content, held):
    sourced = one(content)
    answers = {doubt.id: doubt.favourable[0] for doubt in sourced.record.doubts}
    assert active(one(content, answers=answers)) == {"Ines Oak": [held]}


def test_a_class_is_earned_on_its_last_day():
    (member,) = one(
        "Name,Course,First class,Last class\nInes Oak,IS-700,2026-05-20,2026-06-20\n"
    ).record.members
    assert [(str(holding.issued), holding.expires) for holding in member.qualifications] == [
        ("2026-06-20", None)
    ]


def test_each_numbered_card_has_its_own_expiry():
    content = "Name,Cert 1,Exp 1,Cert 2,Exp 2\nInes Oak,EMT,2030-01-01,CPR,2020-01-01\n"
    assert [(holding.name, holding.expires.year) for holding in holdings(content)] == [
        ("EMT", 2030),
        ("CPR", 2020),
    ]


@pytest.mark.parametrize(
    ("lifted_on", "statuses"), [("2026-03-01", ["active"]), ("2025-03-01", ["suspended"])]
)
def test_a_log_is_read_in_the_order_of_its_dates(lifted_on, statuses):
    content = f"Date logged,Name,Qualification,Status\n{lifted_on},Ines Oak,EMT,Current\n"
    content += "2025-12-01,Ines Oak,EMT,Suspended\n"
    assert {holding.status for holding in holdings(content)} == set(statuses)


def test_namesakes_with_two_ids_do_not_pool_their_training():
    content = "Name,Qualification,County ID\nInes Oak,EMT,K12\nJoel Pine,EMT,K13\nInes Oak,WFR,K77\n"
    assert ["EMT", "WFR"] not in active(one(content)).values()


def test_people_may_be_known_by_their_logins():
    assert active(one("Login,Qualification\nioak,EMT\njpine,WFR\nioak,CPR\n")) == {
        "ioak": ["EMT", "CPR"],
        "jpine": ["WFR"],
    }


@pytest.mark.parametrize(
    "dogs", ["K9 / Handler,Discipline\nRex / Ines Oak,HRD\n", "Dog,Human,Discipline\nRex,Ines Oak,HRD\n"]
)
def test_a_dogs_handler_is_found(dogs):
    (dog,) = one(unit(dogs=dogs.encode())).record.dogs
    assert (dog.name, dog.handler, dog.disciplines) == ("Rex", "Ines Oak", ("HRD",))


def test_a_log_and_a_list_of_the_same_people_are_one_team():
    files = {
        "class log.csv": "Who,Class\nInes Oak,EMT\nJoel Pine,WFR\n",
        "phone chain.csv": "Member,Phone\nInes Oak,555-0101\nJoel Pine,555-0102\n",
    }
    assert active(one(files)) == {"Ines Oak": ["EMT"], "Joel Pine": ["WFR"]}


def test_a_model_does_not_take_away_what_the_item_is_said_to_be():
    gear = [["Item", "Make", "Model"], ["Two-way handheld radio", "Yaesu", "FT-60R"]]
    assert [lot.item for lot in one(unit(gear=gear)).record.equipment] == ["Two-way handheld radio"]


@pytest.mark.parametrize(
    ("more", "cells", "counts"),
    [
        ("Last assessment", "NQ", False),
        ("Last assessment", "Passed", True),
        ("Tested,Lasts (years)", "2022-04-01,3", False),
        ("Tested,Lasts (years)", "2024-04-01,3", True),
    ],
)
def test_a_lone_dog_has_no_other_row_to_stand_apart_from(more, cells, counts):
    sourced = one(unit(dogs=f"Dog,Handler,Discipline,{more}\nRex,Ines Oak,HRD,{cells}\n".encode()))
    assert bool(sourced.record.dogs) == counts


def test_a_keeper_of_shared_stock_does_not_own_it():
    assert is_whole(unit(gear=gear_with("Custodian", "Ines Oak", "Ines Oak")))


def test_a_log_of_entries_is_no_form_that_was_sent_again():
    content = "Name,Qualification,Date entered\nInes Oak,EMT,2024-01-05\nInes Oak,CPR,2025-03-09\n"
    assert (active(one(content)), asked(one(content))) == ({"Ines Oak": ["EMT", "CPR"]}, [])


def test_a_band_over_what_is_to_be_completed_credits_nothing():
    assert active(one(",To be completed\nName,EMT\nInes Oak,x\n")) == {"Ines Oak": []}
