"""What the tables cannot say of the unmanned aircraft, dive and animal teams."""

import pytest

from tests.standards.tables import just_meeting
from tests.support import assessed, required_gaps, result_for

LEADER, DIVER, TENDER = 0, 1, 3  # their places in a Type 4 dive team


def with_the_dive_gear_pooled(sets):
    record = just_meeting("nims-dive-4")
    ppe = record["members"][LEADER]["equipment"]
    gear = [lot for lot in record["members"][DIVER]["equipment"] if lot not in ppe]
    record["members"] = [{**person, "equipment": ppe} for person in record["members"]]
    record["equipment"] += [{**lot, "quantity": lot["quantity"] * sets} for lot in gear]
    return record


@pytest.mark.parametrize(("sets", "verdict"), [(2, "meets"), (1, "short")])
def test_dive_gear_in_stock_goes_to_those_who_sit_as_divers(sets, verdict):
    record = with_the_dive_gear_pooled(sets)
    record["members"][LEADER]["qualifications"].append("Diver Type 1")
    assert result_for(record, "nims-dive-4").verdict == verdict


def test_a_tenders_own_wetsuit_does_not_clothe_a_diver():
    record = just_meeting("nims-dive-4")
    diver, tender = record["members"][DIVER], record["members"][TENDER]
    diver["equipment"] = [lot for lot in diver["equipment"] if lot["item"] != "Wetsuit"]
    tender["equipment"].append("Wetsuit")
    (gap,) = required_gaps(result_for(record, "nims-dive-4"))
    assert (gap.label, gap.who) == ("Wetsuit for each diver", (diver["name"],))


def test_one_of_the_full_face_masks_must_have_communications():
    record = just_meeting("nims-dive-2")
    for lot in (lot for person in record["members"] for lot in person["equipment"]):
        lot["item"] = lot["item"].removesuffix(" with dive communications")
    (gap,) = required_gaps(result_for(record, "nims-dive-2"))
    assert gap.label == "Full-face mask with dive communications"
    record["equipment"].append("Full face mask with comms")
    assert result_for(record, "nims-dive-2").verdict == "meets"


def test_phones_of_both_sorts_add_up():
    record = just_meeting("nims-dive-4")
    others = [lot for lot in record["equipment"] if lot["item"] != "Satellite phone"]
    record["equipment"] = [*others, "Sat phone", {"item": "Cell phone", "quantity": 3}]
    assert result_for(record, "nims-dive-4").verdict == "meets"


@pytest.mark.parametrize(("family", "lowest"), [("suas", 2), ("dive", 4), ("animal", 3)])
def test_the_highest_type_meets_every_lower_one(family, lowest):
    meets = assessed(just_meeting(f"nims-{family}-1")).meets
    assert {f"nims-{family}-{level}" for level in range(1, lowest + 1)} <= set(meets)


@pytest.mark.parametrize(
    ("type_id", "member", "withdrawn", "verdict"),
    [
        ("nims-suas-2", 0, "Part 107", "short"),
        ("nims-suas-2", -1, "Part 107", "meets"),  # the specialist needs none
        ("nims-dive-4", DIVER, "PADI Public Safety Diver", "short"),
        ("nims-dive-4", DIVER, "Nitrox", "meets"),
        ("nims-animal-3", 0, "ASAR Operations Level certification", "short"),
        ("nims-animal-1", -1, "Veterinary license", "short"),
    ],
)
def test_a_withdrawn_licence_empties_the_seat_that_needs_it(type_id, member, withdrawn, verdict):
    record = just_meeting(type_id)
    record["members"][member]["qualifications"].append({"name": withdrawn, "status": "revoked"})
    assert result_for(record, type_id).verdict == verdict


def test_an_animal_team_is_neither_a_search_crew_nor_an_untrained_one():
    meets = assessed(just_meeting("nims-animal-1")).meets
    assert [met_id for met_id in meets if met_id.startswith("f1993-")] == []


def test_a_unit_that_also_rescues_people_needs_no_second_list_for_animals():
    record = just_meeting("nims-animal-1")
    kept = [capability for capability in record["capabilities"] if "rescue" not in capability]
    general = ["Land-based search and rescue", "Swiftwater rescue", "High-angle rope rescue"]
    assert result_for({**record, "capabilities": kept + general}, "nims-animal-1").verdict == "meets"
    assert (
        result_for(
            {**record, "capabilities": [*kept, general[0], "Stillwater rescue"]}, "nims-animal-1"
        ).verdict
        == "short"
    )


def test_femas_words_for_the_higher_animal_types_are_known():
    record = just_meeting("nims-animal-1")
    record["capabilities"] = [
        "Land-based search and rescue only",
        "Can perform water-based rescue",
        "Can use land- and water-based navigation technology to locate and geo-reference displaced animals",
        "Can execute advanced rescue operations, such as high- and low-angle and swiftwater rescue",
        "Manages approximately 50 companion animals or 25 livestock per 12-hour shift",
    ]
    record["equipment"] = [
        "Digital cameras",
        "Global Positioning System (GPS)",
        "Systems to input and transmit animal data",
        "Animal capture and handling equipment specific to the population served",
    ]
    team = assessed(record)
    assert (team.unknown_names, "nims-animal-1" in team.meets) == ((), True)
