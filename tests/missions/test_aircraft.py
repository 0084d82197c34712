"""A resource that is named as an aircraft counts as one, unless the record says otherwise."""

import pytest

import sargraph


@pytest.mark.parametrize(
    ("resources", "mission_type", "notices"),
    [
        ([{"name": "Sheriff's helicopter"}], 3, 1),
        ([{"name": "Guard UH-60"}, {"name": "Two drones"}], 2, 2),
        ([{"name": "Fixed-wing search"}, {"name": "Eagle 1", "air": True}], 2, 1),
        ([{"name": "Helicopter", "air": False}], 4, 0),
        ([{"name": "Hasty team"}, {"name": "Air-scent dog"}, {"name": "Stair chair"}], 4, 0),
    ],
)
def test_the_name_tells_where_the_record_does_not(resources, mission_type, notices):
    staff = [{"role": "Incident Commander", "name": "A"}]
    found = sargraph.mission({"mission": "Invented", "resources": resources, "staff": staff}).to_json()
    (mission,) = found.get("missions", [found])
    assert (mission["type"], len(mission["notices"])) == (mission_type, notices)
