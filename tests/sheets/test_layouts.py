"""Columns known by what they hold, tables of other shapes, and what a sheet shows."""

from datetime import date

import pytest
from openpyxl.styles import Font
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from tests.sheets.files import active, asked, holdings, one, said
from tests.sheets.grid.books import xlsx
from tests.sheets.sound import PEOPLE, assert_sound, assert_spoiled, is_whole, unit
from tests.sheets.test_joining import ROSTER, lots

BOTH = {"Ana Alder": ["EMT"], "Bo Birch": ["WFR"]}


@pytest.mark.parametrize(
    "content",
    [
        "Your full name,Which certifications do you hold?\nAna Alder,EMT\nBo Birch,WFR\n",
        "Name,Cards [EMT],Cards [WFR]\nAna Alder,Current,Never held\nBo Birch,Never held,Current\n",
        "Name,Do you hold a current EMT?,Are you WFR certified?\nAna Alder,Yes,No\nBo Birch,No,Yes\n",
        "Course,Attendees\nEMT,Ana Alder\nWFR,Bo Birch\n",
        "Who's who,Ticket\nAna Alder,EMT\nBo Birch,WFR\n",
        "Name,Class,Class code\nAna Alder,Spring intake,EMT\nBo Birch,WFR,X-17\n",
        "Skills grid\nCourse,Ana Alder,Bo Birch\nEMT,x,\nWFR,,x\n",
        "Name,Medical,\n,EMT,WFR\nAna Alder,x,\nBo Birch,,x\n",
        "Name,Certs,Next up\nAna Alder,EMT,Paramedic\nBo Birch,WFR,EMT\n",
    ],
)
def test_rosters_of_other_shapes(content):
    sourced = one(content)
    assert active(sourced) == BOTH and not asked(sourced)


def test_course_numbers_ranks_and_a_card_with_its_expiry():
    sourced = one(
        "Last,First,Tier,Med,Med expiry,CPR Exp,NIMS,Rope\n"
        'Alder,Ana,Field Lead,WFR,2027-05-31,2026-01-31,"100, 700",Technician\n'
    )
    (ana,) = sourced.record.members
    assert {holding.name: holding.expires for holding in ana.qualifications} == {
        "Field Lead": None,
        "WFR": date(2027, 5, 31),
        "IS-100": None,
        "IS-700": None,
        "Rope Technician": None,
        "CPR": date(2026, 1, 31),
    }
    assert set(sourced.transcribed.ranks) == {"Field Lead"}


def test_a_class_list_has_several_people_in_a_cell():
    sourced = one('Class,Instructor,Students\nCPR,Zed Yew,"Ana Alder, Bo Birch"\nWFR,Zed Yew,Bo Birch\n')
    assert active(sourced) == {"Ana Alder": ["CPR"], "Bo Birch": ["CPR", "WFR"]}


def test_people_known_by_email_alone():
    sourced = one("Account,Cert\nana@example.org,EMT\nbo@example.org,WFR\nANA@example.org,CPR\n")
    assert active(sourced) == {"ana": ["EMT", "CPR"], "bo": ["WFR"]}


@pytest.mark.parametrize(
    "files",
    [
        {"log.csv": "Member:,Ana Alder\n\nCourse,Completed\nEMT,2024-02-13\n"},
        {"Ana Alder training log.csv": "Course,Completed\nEMT,2024-02-13\n"},
    ],
)
def test_one_persons_logbook(files):
    assert active(one(files)) == {"Ana Alder": ["EMT"]}


def test_a_file_for_each_qualification():
    files = {"roster.csv": "Name\nAna Alder\nBo Birch\n", "CPR.csv": "Name,Expires\nBo Birch,2031-01-31\n"}
    assert active(one(files)) == {"Ana Alder": [], "Bo Birch": ["CPR"]}


def test_two_tables_on_one_sheet():
    sourced = one("Name,Cert\nAna,EMT\n\nGear\nItem,Quantity\nLitter,1\n")
    assert (active(sourced), lots(sourced.record)) == ({"Ana": ["EMT"]}, [("Litter", 1)])


@pytest.mark.parametrize("heading", ["Bravo team", "On hiatus", "Winter Only"])
def test_rows_below_a_heading_that_is_not_understood(heading):
    files = unit([["Name", "Position"], *PEOPLE[:-1], [heading], PEOPLE[-1]])
    assert_spoiled(files)
    assert_sound(files)


def test_ticks_under_unknown_names_beside_a_rank_may_be_ranks_too():
    sourced = one("Name,Squad Ldr,Boat Zorb,Stern,EMT\nAna Alder,x,,x,x\nBo Birch,,x,,x\n")
    assert set(sourced.transcribed.ranks) == {"Squad Ldr", "Boat Zorb", "Stern"}


def test_headings_give_ranks_where_no_column_does():
    sourced = one("No.,Name,Medical\nTEAM LEADERS\n1,Ana Alder,EMT\nSUPPORT MEMBERS\n2,Bo Birch,WFR\n")
    assert active(sourced) == {"Ana Alder": ["EMT", "TEAM LEADERS"], "Bo Birch": ["WFR", "SUPPORT MEMBERS"]}
    assert set(sourced.transcribed.ranks) == {"TEAM LEADERS", "SUPPORT MEMBERS"} and not asked(sourced)


def test_handlers_who_are_listed_only_with_their_dogs_are_members():
    dogs = (
        "Handler,K9,Discipline,Level,Good thru\n"
        "Cy Cedar,Rex,Trailing,Mission Ready,2027-04-19\nDi Dogwood,Fig,Trailing,In training,\n"
    )
    record = one({"roster.csv": ROSTER, "dog teams.csv": dogs}).record
    held = [
        [(holding.name, holding.expires) for holding in member.qualifications]
        for member in record.members[2:]
    ]
    assert held == [[("Mission Ready", date(2027, 4, 19))], []]
    assert [(dog.name, dog.handler) for dog in record.dogs] == [("Rex", "Cy Cedar")]


def test_a_log_that_shortens_the_names_joins_its_roster():
    log = "Date,Member,Test,Result\n2025-03-16,A. ALDER,CPR,Pass\n2025-03-16,B. BIRCH,CPR,Fail\n"
    assert active(one({"unit roster.csv": ROSTER, "cert log.csv": log})) == {
        "Ana Alder": ["EMT", "CPR"],
        "Bo Birch": ["WFR"],
    }


def test_a_dog_on_its_handlers_row():
    record = one(
        "Handler,Certs,K9,Breed,K9 cert,Recert due,CPR exp\n"
        "Ana Alder,WFR,Rex,Collie,Trailing,2027-05-02,2028-01-31\nBo Birch,EMT,,,,,\n"
    ).record
    (dog,) = record.dogs
    assert (dog.handler, dog.disciplines, dog.expires) == ("Ana Alder", ("Trailing",), date(2027, 5, 2))
    assert [holding.expires for holding in record.members[0].qualifications] == [None, date(2028, 1, 31)]


@pytest.mark.parametrize(
    ("content", "item"),
    [
        ("Asset,Description,Qty\nN-01,Garmin GPSMAP 66i,2\n", "Garmin GPSMAP 66i"),
        ("Tag,Type,Make,Model,Qty\n7,Radio,Kenwood,NX-5200,2\n", "Kenwood NX-5200 Radio"),
        ("What,#,Where\nHelmet,2.0E+00,Barn\n", "Helmet"),
    ],
)
def test_an_item_is_named_by_the_columns_that_tell_what_it_is(content, item):
    assert lots(one({"roster.csv": ROSTER, "gear.csv": content}).record) == [(item, 2)]


def test_an_accessory_is_not_taken_for_the_model_that_it_fits():
    gear = "Item,Make,Model\nBattery,Kenwood,NX-5200\n"
    (lot,) = one({"roster.csv": ROSTER, "gear.csv": gear}).record.equipment
    assert "Battery" in lot.item


def test_a_no_is_kept_as_a_lack():
    files = {
        "roster.csv": ROSTER,
        "gear.csv": "Item,Qty\nLitter,0\n",
        "capabilities.csv": "Capability,Have?\nRescue,no\n",
    }
    assert set(one(files).record.lacks) == {"Litter", "Rescue"}


@pytest.mark.parametrize("cell", ["about a day", "#DIV/0!", "NaN"])
def test_one_vague_cell_refuses_nothing(cell):
    sourced = one(f"Name,Field hours,Leader\nAna,24,yes\nBo,{cell},deputy\n")
    assert [(member.field_hours, member.leader) for member in sourced.record.members] == [
        (24, True),
        (None, False),
    ]
    assert "row 3, column B" in said(sourced) and cell not in said(sourced)


@pytest.mark.parametrize(
    ("band", "counts"),
    [("Goals for 2027", False), ("Lapsed", False), ("Stretch", True), ("Positions held", True)],
)
def test_a_band_above_the_headers(band, counts):
    sourced = one(f",Medical,{band}\nName,EMT,Land SAR Tech 1\nAna,x,x\n")
    assert active(sourced) == {"Ana": ["EMT", *["Land SAR Tech 1"] * counts]}


def shown(change):
    return unit(xlsx({"Roster": [["Name", "Position"], *PEOPLE]}, lambda book: change(book["Roster"])))


@pytest.mark.parametrize(
    "change",
    [
        lambda sheet: setattr(sheet["A7"], "font", Font(strike=True)),
        lambda sheet: setattr(sheet["B7"], "font", Font(strike=True)),
        lambda sheet: setattr(sheet.row_dimensions[7], "hidden", True),
    ],
)
def test_a_row_that_is_struck_or_hidden(change):
    assert_spoiled(shown(change))
    assert "Noor Teak" in " ".join([*asked(sourced := one(shown(change))), *sourced.notices])
    assert is_whole(shown(lambda sheet: None))


def test_a_formula_with_no_saved_value_is_named_as_such():
    sourced = one({"a.xlsx": xlsx({"Roster": [["Name", "Cert", "Expires"], ["Ana", "EMT", "=TODAY()"]]})})
    assert active(sourced) == {"Ana": []} and "no saved value" in said(sourced)


def test_a_day_number_counts_from_the_workbooks_own_epoch():
    rows = [["Name", "Cert", "Expires"], ["Ana", "EMT", 45_000]]
    book = xlsx({"Roster": rows}, lambda book: setattr(book, "epoch", CALENDAR_MAC_1904))
    assert (holdings({"a.xlsx": book})[0].expires - date(1904, 1, 1)).days == 45_000


def test_a_title_row_names_a_team_whose_file_does_not():
    sourced = one({"members.csv": "Elk Valley Search and Rescue - Roster\nName,Cert\nAna,EMT\n"})
    assert (sourced.record.team, sourced.record.team_id) == ("Elk Valley Search and Rescue", "members")
    assert sourced.named_after_file and not one("Team,Name\nElk,Ana\n").named_after_file
