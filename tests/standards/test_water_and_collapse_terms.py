"""What the names of FEMA's water, collapse and US&R teams stand for, and what they do not."""

import pytest

from tests.standards.tables import just_meeting
from tests.support import assessed, required_gaps, result_for

LAND_CANINE = "nims-canine-land-live"


def f1993_classes(record):
    return {met_id.removeprefix("f1993-") for met_id in assessed(record).meets if met_id.startswith("f1993-")}


def canine_team_with(item, instead_of):
    record = just_meeting(LAND_CANINE)
    for lot in record["members"][0]["equipment"]:
        if lot["item"] == instead_of:
            lot["item"] = item
    return record


@pytest.mark.parametrize(
    ("type_id", "classes"),
    [
        ("nims-swiftwater-3", {"type-1", "kind-e"}),
        ("nims-stillwater-3", {"type-1", "kind-l"}),
        ("nims-structural-collapse-search-3", {"type-2", "kind-d"}),
        ("nims-structural-collapse-rescue-3", {"type-3", "kind-d"}),
        ("nims-usr-task-force-4", {"type-1", "kind-d"}),
        ("nims-usr-task-force-3", {"type-1", "kind-d"}),
    ],
)
def test_the_capabilities_in_femas_table_give_the_f1993_classes(type_id, classes):
    assert f1993_classes(just_meeting(type_id)) == classes


@pytest.mark.parametrize(
    ("capability", "classes"),
    [
        ("Swiftwater rescue", {"type-3", "kind-e"}),
        ("Stillwater", {"type-4"}),
        ("Heavy construction search", {"type-2", "kind-d"}),
        ("High-angle rope rescue", {"type-3", "kind-l"}),
        ("Animal rescue", {"type-4"}),
        ("Search management", {"type-4"}),
    ],
)
def test_a_capability_gives_only_what_it_is_a_sort_of(capability, classes):
    assert f1993_classes({"team": "Invented team", "capabilities": [capability]}) == classes


def test_collapse_rescue_of_no_stated_weight_is_not_enough_for_any_type():
    type_id = "nims-structural-collapse-rescue-3"
    record = {**just_meeting(type_id), "capabilities": ["Structural collapse rescue", "Confined spaces"]}
    assert [gap.label for gap in required_gaps(result_for(record, type_id))] == ["Light construction rescue"]


@pytest.mark.parametrize(
    ("item", "instead_of", "verdict"),
    [
        ("Waterproof mobile phone", "Mobile phone", "meets"),
        ("Swiftwater helmet", "Helmet", "meets"),
        ("Hard hat", "Helmet", "short"),
        ("Waterproof marine radio", "Two-way handheld radio", "short"),
    ],
)
def test_an_item_serves_only_for_what_it_is_a_sort_of(item, instead_of, verdict):
    assert result_for(canine_team_with(item, instead_of), LAND_CANINE).verdict == verdict


@pytest.mark.parametrize(
    ("name", "type_id"),
    [
        ("Swiftwater/Flood Search and Rescue (SAR) Team Type III", "nims-swiftwater-3"),
        ("Type 2 Swift Water Rescue Team", "nims-swiftwater-2"),
        ("nims-collapse-search-1", "nims-structural-collapse-search-1"),
        ("NIMS Type 1 Urban Search and Rescue (US&R) Task Force", "nims-usr-task-force-1"),
        ("nims-usar-3", "nims-usr-task-force-3"),
        ("nims-ist-4", "nims-usr-incident-support-4"),
    ],
)
def test_a_type_is_found_by_femas_title_and_by_everyday_names(catalogue, name, type_id):
    assert catalogue.type(name).id == type_id


def test_a_task_force_of_no_stated_standard_is_not_taken_for_femas(catalogue):
    assert catalogue.find_type("Type I Task Force") is None
