"""What the tables cannot say about FEMA's water, collapse and US&R teams."""

import pytest
from ruamel.yaml import YAML

from tests.standards.tables import TABLES, just_meeting
from tests.support import EXAMPLES, assessed, member, required_gaps, result_for

# Each document's minimum personnel, Type 1 first.
HEADCOUNTS = {
    "nims-swiftwater": (16, 12, 6),
    "nims-stillwater": (16, 12, 6),
    "nims-structural-collapse-search": (4, 4, 2),
    "nims-structural-collapse-rescue": (6, 6, 5),
    "nims-usr-task-force": (70, 70, 35, 22),
    "nims-usr-incident-support": (30, 15, 12, 8),
}
PEOPLE = {
    f"{family}-{level}": count
    for family, counts in HEADCOUNTS.items()
    for level, count in enumerate(counts, 1)
}
SEARCH_TECHNICIAN = "Structural Collapse Search Technician Type 1"


def advice(record, type_id):
    return [gap.label for gap in result_for(record, type_id).gaps if gap.severity == "advised"]


def holding(record, qualification):
    return [person for person in record["members"] if qualification in person["qualifications"]]


@pytest.mark.parametrize(("type_id", "people"), PEOPLE.items())
def test_an_empty_team_lacks_as_many_seats_as_the_stated_headcount(type_id, people):
    gaps = required_gaps(result_for({"team": "Invented team", "members": []}, type_id))
    assert sum(gap.need for gap in gaps if gap.scope in ("seat", "personnel")) == people


@pytest.mark.parametrize(
    "family", [type_id for type_id in HEADCOUNTS if not TABLES[f"{type_id}-1"]["partial"]]
)
def test_a_type_1_team_meets_every_lower_type(family):
    met = assessed(just_meeting(f"{family}-1")).meets
    assert {met_id for met_id in met if met_id.startswith("nims-")} == {
        type_id for type_id in PEOPLE if type_id.startswith(family)
    }


@pytest.mark.parametrize(
    ("type_id", "row"),
    [
        ("nims-swiftwater-1", "Rescue equipment per team"),
        ("nims-stillwater-1", "Rescue boat equipment"),
        ("nims-usr-task-force-3", "Operational and support capabilities per team"),
    ],
)
def test_a_table_that_is_cut_short_names_the_row_to_check(type_id, row):
    (gap,) = [gap for gap in result_for(just_meeting(type_id), type_id).gaps if gap.severity == "required"]
    assert gap.scope == "not encoded"
    assert row in gap.label


@pytest.mark.parametrize("family", ["nims-swiftwater", "nims-stillwater"])
@pytest.mark.parametrize(
    ("level", "advised"),
    [(3, ["EMT", "Logistics management knowledge"]), (2, ["Communications Specialist"]), (1, [])],
)
def test_what_a_water_team_should_have_is_advice(family, level, advised):
    type_id = f"{family}-{level}"
    record = just_meeting(type_id)
    assert advice(record, type_id) == [*advised, "Field pack"]
    record["members"][0]["qualifications"] += advised
    assert advice(record, type_id) == ["Field pack"]


@pytest.mark.parametrize(
    ("second", "lacking"),
    [
        ("Structural Collapse Rescue Team Leader", 0),
        ("Structural Collapse Rescue Technician", 0),
        ("Logistics Specialist", 1),
    ],
)
def test_two_rescuers_of_a_type_4_task_force_are_also_search_technicians(second, lacking):
    record = just_meeting("nims-usr-task-force-4")
    for person in holding(record, SEARCH_TECHNICIAN)[1:]:
        person["qualifications"].remove(SEARCH_TECHNICIAN)
    holding(record, second)[-1]["qualifications"].append(SEARCH_TECHNICIAN)
    gaps = required_gaps(result_for(record, "nims-usr-task-force-4"))
    assert [gap.need - gap.have for gap in gaps if SEARCH_TECHNICIAN in gap.label] == [1] * lacking
    assert len(gaps) == lacking


def test_the_nims_509_specialists_fill_the_task_forces_seats():
    record = just_meeting("nims-usr-task-force-3")
    for job in "Logistics Specialist", "Medical Specialist":
        for person in holding(record, job):
            person["qualifications"] = [f"US&R {job}"]
    assert required_gaps(result_for(record, "nims-usr-task-force-3")) == []


def test_a_support_team_without_ppe_meets_its_type_with_advice():
    result = result_for(just_meeting("nims-usr-incident-support-4"), "nims-usr-incident-support-4")
    assert result.verdict == "meets"
    assert [gap.label for gap in result.gaps] == ["Mission-appropriate PPE"]


@pytest.mark.parametrize("family", HEADCOUNTS)
def test_a_team_that_asks_for_nothing_hears_about_its_own_definition(family):
    lowest = f"{family}-{len(HEADCOUNTS[family])}"
    assert lowest in [result.type for result in assessed(just_meeting(lowest)).results]


@pytest.mark.parametrize("type_id", PEOPLE)
def test_a_roster_of_people_alone_hears_about_its_own_definition(type_id):
    people = [
        member(person["name"], *person["qualifications"]) for person in just_meeting(type_id)["members"]
    ]
    reported = [result.type for result in assessed({"team": "Invented team", "members": people}).results]
    assert type_id[:-1] in {reported_id[:-1] for reported_id in reported}


@pytest.mark.parametrize(("holders", "reported"), [(1, False), (6, True)])
def test_one_swiftwater_technician_does_not_make_a_swiftwater_team(holders, reported):
    people = [member(f"Member {number}", "Land navigation", field_hours=8) for number in range(6)]
    for person in people[:holders]:
        person["qualifications"].append("Swiftwater/Flood SAR Technician")
    results = assessed({"team": "Invented team", "members": people}).results
    assert ("nims-swiftwater-3" in [result.type for result in results]) is reported


def test_water_gear_and_a_few_specialists_add_no_nims_type_to_a_land_teams_report():
    record = YAML(typ="safe").load(EXAMPLES / "teams" / "ridge.yaml")
    record.pop("claims", None)
    before = [result.type for result in assessed(record).results]
    record["capabilities"] += ["Swiftwater operations", "Low-angle rope rescue", "Search management"]
    record["equipment"] += ["Rescue boat", "Throw bag", "Dry suit", "Hand tools", "Thermal imaging camera"]
    record["members"][0]["qualifications"] += [
        "Swiftwater/Flood SAR Team Leader",
        "Incident Commander Type 3",
    ]
    record["members"][1]["qualifications"] += ["Structural Collapse Rescue Technician", "Safety Officer"]
    assert {result.type for result in assessed(record).results} == {*before, "f1993-kind-e"}


@pytest.mark.parametrize("type_id", ["nims-structural-collapse-search-2", "nims-usr-task-force-4"])
def test_both_engines_agree_on_the_shapes_with_nested_alternatives(type_id):
    whole = just_meeting(type_id)
    bare = {**whole, "capabilities": [], "members": [{"name": "Member", "equipment": ["Hard hat"]}]}
    for record in whole, bare:
        assert result_for(record, type_id, engine="pyshacl") == result_for(record, type_id)
