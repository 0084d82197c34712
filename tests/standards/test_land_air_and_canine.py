"""What the tables cannot say about FEMA's mountain, underground, fixed wing, beacon and dog teams."""

import pytest
from ruamel.yaml import YAML

from tests.standards.tables import just_meeting
from tests.support import EXAMPLES, assessed, required_gaps, result_for

# Each definition's lowest type, with the minimum personnel that its document states.
HEADCOUNTS = {
    "nims-mountain-1": 11,
    "nims-cave-2": 7,
    "nims-mine-2": 7,
    "nims-fixed-wing-4": 2,
    "nims-canine-land-human-remains": 2,
    "nims-canine-water-human-remains-2": 2,
    "nims-canine-disaster-live-2": 2,
    "nims-canine-disaster-human-remains-2": 2,
}
BEACON_TEAM = "nims-radio-direction-finding-2"


def without(lots, *names):
    return [lot for lot in lots if lot["item"] not in names]


@pytest.mark.parametrize(("type_id", "people"), HEADCOUNTS.items())
def test_the_seats_add_up_to_the_stated_headcount(type_id, people):
    gaps = required_gaps(result_for({"team": "Invented team", "members": []}, type_id))
    assert sum(gap.need for gap in gaps if gap.scope in ("seat", "personnel")) == people


def test_the_mountain_team_names_the_rows_to_check():
    (gap,) = result_for(just_meeting("nims-mountain-1"), "nims-mountain-1").gaps
    assert gap.scope == "not encoded"
    for row in "Support personnel", "Operations", "General equipment", "Victim extraction", "PPE":
        assert row in gap.label


@pytest.mark.parametrize(
    ("type_id", "qualification"),
    [
        ("nims-mountain-1", "Mountain SAR Strike Team/Task Force Leader"),
        ("nims-cave-1", "Cave SAR Team Leader Type 2"),
        ("nims-mine-1", "Mine SAR Team Leader Type 1"),
        ("nims-canine-land-human-remains", "Mountain SAR Technician Type 3"),
        ("nims-canine-land-human-remains", "Mountain SAR Team Leader Type 3"),
        ("nims-canine-water-human-remains-2", "Swiftwater/Flood SAR Technician"),
    ],
)
def test_who_else_may_fill_a_technicians_seat(type_id, qualification):
    record = just_meeting(type_id)
    technician = next(person for person in record["members"] if "Technician" in person["qualifications"][0])
    technician["qualifications"] = [qualification]
    assert required_gaps(result_for(record, type_id)) == []


@pytest.mark.parametrize(
    ("type_id", "listed", "instead"),
    [
        ("nims-cave-1", ["Wetsuit"], "Dry suit"),
        ("nims-cave-2", ["Flashlight"], "Headlamp"),
        ("nims-cave-2", ["Batteries"], "Spare batteries"),
        (
            "nims-mine-2",
            ["Four-hour breathing apparatus", "One-hour escape breathing device"],
            "Combination entry and escape breathing apparatus",
        ),
    ],
)
def test_what_else_a_member_may_carry(type_id, listed, instead):
    record = just_meeting(type_id)
    for person in record["members"]:
        person["equipment"] = [*without(person["equipment"], *listed), instead]
    assert result_for(record, type_id).verdict == "meets"


@pytest.mark.parametrize(
    ("headlamps", "flashlights", "lacking"),
    [(14, 7, []), (21, 0, []), (14, 6, ["Light source"]), (13, 8, ["Helmet-mountable light"])],
)
def test_seven_cavers_share_out_three_lights_each_of_which_two_fit_a_helmet(headlamps, flashlights, lacking):
    record = just_meeting("nims-cave-2")
    for person in record["members"]:
        person["equipment"] = without(person["equipment"], "Headlamp", "Flashlight")
    record["equipment"] += [
        {"item": "Headlamp", "quantity": headlamps},
        {"item": "Flashlight", "quantity": flashlights},
    ]
    assert [gap.label for gap in result_for(record, "nims-cave-2").gaps] == lacking


def test_a_4x4_counts_among_a_teams_two_vehicles():
    record = just_meeting("nims-mine-2")
    record["equipment"] = [*without(record["equipment"], "Vehicle"), "Vehicle", "4x4"]
    assert result_for(record, "nims-mine-2").verdict == "meets"


@pytest.mark.parametrize(
    ("type_id", "verdict"), [("nims-fixed-wing-3", "meets"), ("nims-fixed-wing-2", "short")]
)
def test_the_requestor_may_provide_an_observer_but_no_sensor_operator(type_id, verdict):
    record = just_meeting(type_id)
    record |= {"members": record["members"][:1], "requestor_provides": ["Flight Observer"]}
    assert result_for(record, type_id).verdict == verdict


@pytest.mark.parametrize(
    ("type_id", "advised"),
    [
        (BEACON_TEAM, ["406 MHz detection", "4x4 vehicle"]),
        (
            "nims-radio-direction-finding-1",
            ["406 MHz detection", "Handheld direction finder", "Handheld GPS"],
        ),
        ("nims-canine-water-human-remains-2", ["Field pack"]),
    ],
)
def test_what_is_recommended_or_only_as_needed_is_advice(type_id, advised):
    result = result_for(just_meeting(type_id), type_id)
    assert result.verdict == "meets"
    assert [gap.label for gap in result.gaps] == advised


@pytest.mark.parametrize(
    ("type_id", "f1993_kinds"),
    [
        ("nims-mountain-1", "l"),
        ("nims-cave-2", "g"),
        ("nims-mine-2", "h"),
        ("nims-fixed-wing-2", "l"),
        (BEACON_TEAM, "b"),
        ("nims-radio-direction-finding-1", "ab"),
        ("nims-canine-land-human-remains", "l"),
        ("nims-canine-water-human-remains-2", "l"),
        ("nims-canine-disaster-live-2", "d"),
        ("nims-canine-disaster-human-remains-2", "d"),
    ],
)
def test_a_teams_function_gives_it_its_f1993_kinds(type_id, f1993_kinds):
    kinds = {met_id for met_id in assessed(just_meeting(type_id)).meets if "f1993-kind-" in met_id}
    assert kinds == {f"f1993-kind-{kind}" for kind in f1993_kinds}


@pytest.mark.parametrize("type_id", [*HEADCOUNTS, BEACON_TEAM])
def test_a_team_that_asks_for_nothing_hears_of_its_own_definition_and_no_other(type_id, catalogue):
    results = assessed(just_meeting(type_id)).results
    shown = {catalogue.types[result.type].definition for result in results if result.type.startswith("nims-")}
    assert shown == {catalogue.types[type_id].definition}


def test_rope_gear_a_dog_and_a_few_specialists_add_no_definition_to_a_land_teams_report():
    record = YAML(typ="safe").load(EXAMPLES / "teams" / "ridge.yaml")
    del record["claims"]
    record["capabilities"] += ["Mountain operations", "Alpine operations", "Cave operations"]
    record["equipment"] += ["Technical rope rescue equipment", "Handheld direction finder", "4x4"]
    record["dogs"] = [{"name": "Dog One", "disciplines": ["Cadaver search"]}]
    for person in record["members"]:
        person["qualifications"].append("Mountain SAR Technician")
    record["members"][0]["qualifications"] += ["Cave SAR Team Leader", "Mountain SAR Team Leader"]
    record["members"][1]["qualifications"] += ["Canine Search Specialist - Land Human Remains"]
    shown = [result.type for result in assessed(record).results if result.type.startswith("nims-")]
    assert shown == ["nims-land-2", "nims-land-1"]


def test_a_helicopter_instrument_rating_serves_in_a_helicopter_only():
    helicopter, airplane = just_meeting("nims-helicopter-5"), just_meeting("nims-fixed-wing-2")
    helicopter["members"][0]["qualifications"] += ["NVG training", "Helicopter instrument rating"]
    airplane["members"][0]["qualifications"] = ["Commercial pilot", "Helicopter instrument rating"]
    assert result_for(helicopter, "nims-helicopter-5").gaps == ()
    assert result_for(airplane, "nims-fixed-wing-2").verdict == "short"
