"""What a report shows when nobody has asked for a type."""

import pytest

from tests.standards.tables import TABLES, just_meeting
from tests.support import assessed, member

HANDLER, LAND = "Canine Search Specialist - Land Live", "Land SAR Technician"
# A task force is made of other teams, and hears of them too.
PEOPLE_ONLY = [type_id for type_id in TABLES if "task-force" not in type_id]


def ranked(record):
    return [result.type for result in assessed(record).results if result.info.rank]


@pytest.mark.parametrize("type_id", ["nims-usr-task-force-4", "nims-usr-task-force-3"])
def test_the_people_of_a_task_force_hear_about_that_task_force(type_id):
    people = [
        member(person["name"], *person["qualifications"]) for person in just_meeting(type_id)["members"]
    ]
    assert type_id in ranked({"team": "T", "members": people})


def test_a_partly_encoded_ladder_shows_the_highest_type_that_nothing_encoded_rules_out():
    shown = [type_id for type_id in ranked(just_meeting("nims-swiftwater-2")) if "swiftwater" in type_id]
    assert shown == ["nims-swiftwater-2", "nims-swiftwater-1"]


def test_a_lone_specialist_does_not_bring_in_a_second_definition():
    members = [member(f"M{number}", "Land navigation", field_hours=8) for number in range(5)]
    members.append(member("S", "Structural Collapse Rescue Technician", field_hours=8))
    assert ranked({"team": "T", "members": members}) == ["nm-task-force-4"]


@pytest.mark.parametrize("type_id", PEOPLE_ONLY)
def test_a_roster_alone_is_enough_to_hear_of_the_teams_own_definition(type_id, catalogue):
    whole = just_meeting(type_id)
    people = [member(person["name"], *person["qualifications"]) for person in whole["members"]]
    shown = ranked({"team": "T", "members": people, "dogs": whole["dogs"]})
    assert {catalogue.types[type_id].definition for type_id in shown} == {catalogue.types[type_id].definition}


@pytest.mark.parametrize(
    ("people", "more", "shown"),
    [
        ([["Commercial pilot"]], {"requestor_provides": ["Flight Observer"]}, ["nims-fixed-wing-4"]),
        ([["Commercial pilot", "Helicopter SAR Pilot"], ["Flight Observer"]], {}, ["nims-helicopter-5"]),
        ([["Commercial pilot", "Land navigation"], ["Land navigation"]], {}, ["nm-task-force-4"]),
        ([["Mountain SAR Technician"]] * 8, {}, ["nims-mountain-1"]),
        ([["EMT"]] * 3, {}, []),
        ([[HANDLER, LAND], [LAND]], {}, ["nims-canine-land-live", "nims-land-2"]),
        (
            [[HANDLER, LAND], [LAND, "Commercial pilot"], [LAND, "Flight Observer"], [LAND]],
            {},
            ["nims-land-2"],
        ),
    ],
)
def test_a_small_crew_counts_only_where_it_is_most_of_the_team(people, more, shown):
    members = [member(f"M{number}", *qualifications) for number, qualifications in enumerate(people)]
    assert ranked({"team": "T", "members": members, **more}) == shown
