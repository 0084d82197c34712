"""What a report shows when nobody has asked for a type."""

import pytest

from tests.standards.tables import just_meeting
from tests.support import assessed, member


def ranked(record):
    return [result.type for result in assessed(record).results if result.info.rank]


@pytest.mark.parametrize("type_id", ["nims-usr-task-force-4", "nims-usr-task-force-3"])
def test_the_people_of_a_task_force_hear_about_that_task_force(type_id):
    people = [member(each["name"], *each["qualifications"]) for each in just_meeting(type_id)["members"]]
    assert type_id in ranked({"team": "T", "members": people})


def test_a_partly_encoded_ladder_shows_the_highest_type_that_nothing_encoded_rules_out():
    shown = [each for each in ranked(just_meeting("nims-swiftwater-2")) if "swiftwater" in each]
    assert shown == ["nims-swiftwater-2", "nims-swiftwater-1"]


def test_a_lone_specialist_does_not_bring_in_a_second_definition():
    members = [member(f"M{number}", "Land navigation", field_hours=8) for number in range(5)]
    members.append(member("S", "Structural Collapse Rescue Technician", field_hours=8))
    assert ranked({"team": "T", "members": members}) == ["nm-task-force-4"]
