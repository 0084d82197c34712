"""Equipment, capabilities and dogs from other files and sheets."""

import pytest

from sargraph.errors import InputError
from tests.sheets.files import active, asked, error, one, outcomes, said, teams
from tests.sheets.grid.books import xlsx

ROSTER = "Name,Cert\nAna Alder,EMT\nBo Birch,WFR\n"
OTHER = "Name,Cert\nCy Cedar,EMT\n"


def lots(owner):
    return owner.equipment and [(lot.item, lot.quantity) for lot in owner.equipment]


def test_sections_that_are_left_out_stay_undetermined():
    record = one("Name,Cert,Gear,Capabilities,Field hours,Cell phone\nAna,EMT,,,,\n").record
    member = record.members[0]
    assert (record.capabilities, record.equipment, member.equipment, member.field_hours) == (None,) * 4


def test_none_is_a_statement():
    record = one("Name,Cert,Gear,Capabilities\nAna,EMT,none,none\n").record
    assert (record.capabilities, record.members[0].equipment) == ((), ())


def test_equipment_goes_to_its_owner_or_to_the_stock():
    record = one(
        {
            "equipment.csv": 'Item,Qty,Assigned to\nLitter,2,\nHelmet,,"ALDER, ana"\nCanine PPE,1,Scout\n'
            "GPS,0,Team\nTotal,4,\n",
            "dogs.csv": "Name,Handler,Disciplines,Scent specific\nScout,bo birch,Area; Trailing,no\n",
            "roster.csv": ROSTER,
        }
    ).record
    (dog,) = record.dogs
    assert lots(record) == [("Litter", 2), ("GPS", 0)]
    assert [lots(owner) for owner in (*record.members, dog)] == [[("Helmet", 1)], None, [("Canine PPE", 1)]]
    assert (dog.handler, dog.disciplines, dog.scent_discriminating) == (
        "Bo Birch",
        ("Area", "Trailing"),
        False,
    )


def test_gear_repeated_on_each_of_a_members_rows_counts_once():
    record = one("Name,Cert,Gear\nAna,EMT,Helmet; 2 x GPS\nAna,WFR,Helmet; 2 x GPS\n").record
    assert lots(record.members[0]) == [("Helmet", 1), ("GPS", 2)]


def test_an_item_listed_twice_counts_twice():
    assert lots(one({"roster.csv": ROSTER, "gear.csv": "Item\nGPS\nGPS\n"}).record) == [("GPS", 1)] * 2


def test_equipment_ticked_on_a_roster():
    ana, bo = one("Name,EMT,Gear: Helmet\nAna,x,x\nBo,x,no\n").record.members
    assert (lots(ana), lots(bo)) == ([("Helmet", 1)], ())


def test_a_tick_under_an_item_is_equipment_only_on_a_sheet_of_equipment():
    ticks = "Name,GPS,Ham radio\nAna Alder,2,x\n"
    ana, _ = one({"roster.csv": ROSTER, "gear.csv": ticks}).record.members
    assert (lots(ana), len(ana.qualifications)) == ([("GPS", 2), ("Ham radio", 1)], 1)
    (ana,) = one({"training.csv": ticks}).record.members
    assert (lots(ana), [holding.name for holding in ana.qualifications][-1]) == (None, "Ham radio")


@pytest.mark.parametrize(
    "row", ["Litter,out of service,,", "Litter,,broken,", "Litter,on order,,", "Litter,,,no", "Litter,,,"]
)
def test_equipment_that_is_not_to_hand_does_not_count(row):
    stock = f"Item,Status,Condition,Have?\nGPS,In service,good,yes\n{row}\n"
    assert lots(one({"roster.csv": ROSTER, "gear.csv": stock}).record) == [("GPS", 1)]


@pytest.mark.parametrize(
    "content",
    [
        "Capability\nSearch\nLand operations\n",
        "Capability,Have?\nSearch,yes\nRescue,no\nRecovery,\nLand operations,x\n",
        "Capability,Notes,Answer\nSearch,,yes\nRescue,,no\nLand operations,,yes\n",
        'Team,Capabilities\nRidge,"Search, Land operations"\n',
        "Team,Search,Rescue,Land operations\nRidge,x,no,x\n",
        "Search\nLand operations\n",
    ],
)
def test_forms_of_a_capabilities_file(content):
    record = one({"roster.csv": ROSTER, "capabilities.csv": content}).record
    assert record.capabilities == ("Search", "Land operations")


@pytest.mark.parametrize(
    "details",
    [
        "Team,Team ID,Agency,Claims,Requestor provides,Leader\n"
        "Ridge,r-1,County,nims-land-2,Flight Observer,Bo Birch",
        "Team:,Ridge\nTeam ID,r-1\nAgency,County\nClaims,nims-land-2\nRequestor provides,Flight Observer\n"
        "Leader,Bo Birch",
    ],
)
def test_team_details_across_or_down(details):
    record = one({"roster.csv": ROSTER, "team.csv": details}).record
    assert (record.team, record.id, record.organization) == ("Ridge", "r-1", "County")
    assert (record.claims, record.requestor_provides) == (("nims-land-2",), ("Flight Observer",))
    assert [member.leader for member in record.members] == [False, True]


def test_independent_rosters_are_separate_teams_even_with_the_same_people_or_team_name():
    assert len(teams({"north.csv": ROSTER, "south-certs.csv": ROSTER})) == 2
    named = "Team,Name,Cert\nTeam 1,{},EMT\n"
    assert len(teams({"north.csv": named.format("Ana"), "south.csv": named.format("Bo")})) == 2


@pytest.mark.parametrize(
    "stock",
    [
        {"equipment.csv": "Team,Item\nSouth,Litter\n"},
        {"south-equipment.csv": "Item\nLitter\n"},
        {"equipment.csv": "Item,Owner\nLitter,Cy Cedar\n"},
    ],
)
def test_equipment_finds_its_team_by_column_file_name_or_member(stock):
    north, south = teams({"north.csv": ROSTER, "south.csv": OTHER, **stock})
    assert "Litter" in repr(south.record) and "Litter" not in repr(north.record)


def test_each_folder_keeps_its_own_equipment():
    first, second = teams(
        {"a/roster.csv": ROSTER, "b/roster.csv": OTHER, "b/equipment.csv": "Item\nLitter\n"}
    )
    assert (lots(first.record), lots(second.record)) == (None, [("Litter", 1)])


@pytest.mark.parametrize(
    ("files", "cause"),
    [
        ({"south.csv": OTHER, "equipment.csv": "Item\nLitter\n"}, "more than one team"),
        ({"equipment.csv": "Team,Item\nSouth,Litter\n"}, 'no roster has a team called "South"'),
    ],
)
def test_what_cannot_be_joined_safely_is_an_error(files, cause):
    files = {"north.csv": ROSTER, **files}
    assert cause in error(files).cause
    assert "Litter" not in repr(
        [outcome for outcome in outcomes(files) if not isinstance(outcome, InputError)]
    )


@pytest.mark.parametrize(
    ("files", "name"),
    [
        ({"equipment.csv": "Item,Owner\nLitter,Ana Adler\n"}, "Ana Adler"),
        ({"equipment.csv": "Item,Owner\nLitter,Zed Zinnia\n"}, "Zed Zinnia"),
        ({"south-equipment.csv": "Item\nLitter\n"}, "south-equipment.csv"),
        ({"dogs.csv": "Dog,Handler\nLitter,Zed\n"}, "Zed"),
        ({"certs.csv": "Name,Cert\nAna Alder,CPR\nZed,Litter\n"}, "Zed"),
    ],
)
def test_what_may_be_anothers_earns_nothing_and_is_named(files, name):
    sourced = one({"north.csv": ROSTER, **files})
    record = sourced.record
    assert "Litter" not in repr([record.members, record.dogs, record.equipment])
    assert name in " ".join([*sourced.notices, *asked(sourced)])


def test_equipment_is_not_given_to_another_team_when_its_own_roster_is_unreadable():
    found = outcomes({"north.csv": ROSTER, "south.csv": 'Name,Cert\n"Cy', "equipment.csv": "Item\nLitter\n"})
    assert "Litter" not in repr([outcome for outcome in found if not isinstance(outcome, InputError)])


def test_a_bad_row_spoils_only_its_own_team():
    good, bad = outcomes("Team,Name,Cert\nAlpha,Ana,EMT\nBravo,Bo," + "E" * 600)
    assert (good.record.team, bad.place.row) == ("Alpha", 3)


def test_what_an_inactive_member_owns_leaves_with_them():
    record = one(
        {
            "roster.csv": "Name,Active,EMT\nAna,yes,x\nBo,no,x\n",
            "gear.csv": "Item,Owner\nLitter,Bo\n",
            "dogs.csv": "Dog,Handler\nScout,Bo\n",
        }
    ).record
    assert "Litter" not in repr(record) and not record.dogs


def test_sheets_named_for_teams_are_teams():
    header = ["Name", "Cert"]
    sheets = {
        "Alpha": [header, ["Ana", "EMT"]],
        "Bravo": [header, ["Bo", "EMT"]],
        "Bravo gear": [["Item"], ["Litter"]],
        "Former members": [header, ["Cy", "EMT"]],
        "Budget": [["Fuel", 300]],
    }
    alpha, bravo = teams({"unit.xlsx": xlsx(sheets)})
    assert [
        (sourced.record.team, list(active(sourced)), lots(sourced.record)) for sourced in (alpha, bravo)
    ] == [
        ("Alpha", ["Ana"], None),
        ("Bravo", ["Bo"], [("Litter", 1)]),
    ]
    assert '"Former members": ignored' in said(alpha) and '"Budget": ignored' in said(alpha)


def test_rosters_of_two_years_are_not_added_together():
    sheets = {f"Roster {year}": [["Name", "Cert"], [f"P{year}", "EMT"]] for year in (2025, 2026)}
    assert [list(active(sourced)) for sourced in teams({"unit.xlsx": xlsx(sheets)})] == [["P2025"], ["P2026"]]
