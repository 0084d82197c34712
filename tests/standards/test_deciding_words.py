"""What may stand in for what: a higher level for a lower, and no name that lacks the word that decides."""

from datetime import date

import pytest

import sargraph
from sargraph.assess import evaluate
from sargraph.assess.judging import Evaluator
from sargraph.catalogue import load_catalogue
from sargraph.records.model import TeamRecord
from tests.standards.tables import just_meeting
from tests.standards.task_forces import task_force
from tests.standards.test_femas_words import with_instead
from tests.support import DAY, assessed, member, required_gaps, result_for

LIVE, WATER_DOG = "nims-canine-land-live", "nims-canine-water-human-remains-2"


def as_it_stands(record, type_id):
    """The shapes' verdict, before `check` opens a question about a name."""
    evaluator = Evaluator(load_catalogue(), date.fromisoformat(DAY))
    return evaluate(TeamRecord.model_validate(record), evaluator).team_verdict(
        evaluator.catalogue.types[type_id]
    )


@pytest.mark.parametrize(
    ("type_id", "listed", "instead", "verdict"),
    [
        ("nims-land-2", "Basic rope rescue", "High-angle rope rescue", "meets"),
        ("nims-land-2", "Basic rope rescue", "Technical rope rescue", "meets"),
        ("nims-land-2", "Basic rope rescue", "Confined space rescue", "short"),
        ("nims-land-1", "YDS class 3 terrain", "YDS classes 1-4 terrain", "meets"),
        ("nims-land-2", "YDS class 2 terrain", "YDS class 6 terrain", "meets"),
        ("nims-land-2", "YDS class 2 terrain", "YDS class 1 terrain", "short"),
        ("nims-land-2", "First aid and CPR", "Advanced life support", "meets"),
        ("nims-land-2", "Land operations", "Wilderness operations", "short"),
        ("nims-land-1", "Wilderness operations", "Mountain operations", "short"),
        ("nims-helicopter-5", "Day operations", "Night operations", "meets"),
        ("nims-helicopter-5", "VFR operations", "IFR operations", "meets"),
        ("nims-helicopter-2", "Night operations", "NVG operations", "short"),
        ("nims-helicopter-5", "First aid kit", "ALS equipment", "meets"),
        ("nims-helicopter-3", "Basic life support", "First aid/CPR/AED", "short"),
        ("nims-helicopter-4", "Human cargo hook", "Cargo hook", "short"),
        (
            "nims-structural-collapse-search-3",
            "Light construction search",
            "Heavy construction search",
            "meets",
        ),
        (
            "nims-structural-collapse-search-3",
            "Light construction search",
            "Heavy construction rescue",
            "short",
        ),
        ("nims-swiftwater-3", "Low-angle rope rescue", "Basic rope rescue", "short"),
        ("nims-stillwater-3", "Stillwater/flood", "Swiftwater operations", "short"),
        (WATER_DOG, "Stillwater operations", "Swiftwater operations", "meets"),
        (LIVE, "Helmet", "Cap lamp helmet", "meets"),
        (LIVE, "Personal medical kit", "BLS equipment", "short"),
        ("nims-dive-4", "Dive mask", "Masks", "short"),
        ("nims-dive-4", "Dive mask", "Full-face mask", "meets"),
        ("nims-dive-4", "Dive cutting device", "Shears", "short"),
        ("nims-dive-4", "Rescue", "Wilderness rescue", "short"),
        ("nims-dive-4", "Rescue", "Basic rope rescue", "short"),
        ("nims-dive-4", "Rescue", "Underwater rescue and recovery", "meets"),
        ("nims-animal-2", "Handheld GPS", "Chartplotter", "meets"),
        ("nims-cave-2", "Handheld GPS", "Chartplotter", "meets"),
        ("nims-animal-1", "Advanced animal rescue", "Swiftwater rescue", "meets"),
        ("nims-animal-1", "Advanced animal rescue", "Low-angle rope rescue", "short"),
        ("nims-suas-2", "Aerial photography equipment", "DJI Mini 3 drone", "meets"),
        ("nims-suas-2", "Aerial photography equipment", "DJI M300", "short"),
        ("nims-mine-2", "Atmospheric monitor", "Multi-gas detector", "meets"),
    ],
)
def test_what_stands_in_for_what(type_id, listed, instead, verdict):
    record = with_instead(type_id, listed, instead)
    assert record != just_meeting(type_id)
    assert as_it_stands(record, type_id) == verdict


@pytest.mark.parametrize(("radio", "verdict"), [("Handheld ham radio", "meets"), ("Ham radio", "short")])
def test_new_mexicos_amateur_radio_is_a_handheld(radio, verdict):
    record = task_force("nm-task-force-2")
    for owner in record, *record["members"]:
        owner["equipment"] = [
            {"item": radio} if lot["item"] == "Amateur handheld radio" else lot
            for lot in owner.get("equipment", ())
        ]
    assert as_it_stands(record, "nm-task-force-2") == verdict
    assert ("nm-task-force-2" in assessed(record).meets) == (verdict == "meets")


@pytest.mark.parametrize(
    ("held", "position", "credited", "missing"),
    [
        ("Paramedic", "Land SAR Technician Type 2", {"First aid", "CPR", "AED"}, {"Bloodborne pathogens"}),
        ("EMT", "Helicopter SAR Pilot", {"BLS medical care certification"}, {"IS-100"}),
        ("Hazardous Materials Technician", "Land SAR Technician Type 2", {"Hazmat awareness"}, {"IS-700"}),
        ("BLS provider", "Land SAR Technician Type 2", {"CPR", "AED"}, {"First aid"}),
        ("BLS provider", "Helicopter SAR Pilot", set(), {"BLS medical care certification"}),
        ("ICS-400", "Land SAR Technician Type 2", set(), {"IS-200"}),
    ],
)
def test_a_level_is_evidence_of_those_below_it_and_of_no_other_course(held, position, credited, missing):
    report = sargraph.positions({"team": "T", "members": [member("A", held)]}, position=position, as_of=DAY)
    found = set(report.to_json()["teams"][0]["people"][0]["results"][0]["missing"])
    assert (found & credited, missing - found) == (set(), set())


def with_dog(type_id, **fields):
    return {**just_meeting(type_id), "dogs": [{"name": "Pip", "handler": "Member 01", **fields}]}


@pytest.mark.parametrize(
    ("type_id", "disciplines", "verdict", "kinds"),
    [
        (LIVE, ["Air scenting"], "meets", "a"),
        (LIVE, ["HRD"], "short", "c"),
        (LIVE, [], "short", ""),
        (WATER_DOG, ["Water HRD"], "meets", "ch"),
        (WATER_DOG, ["Cadaver"], "short", "c"),
        ("nims-canine-disaster-human-remains-2", ["Disaster HRD"], "meets", "cd"),
        ("nims-canine-disaster-live-2", ["Disaster HRD"], "short", "cd"),
    ],
)
def test_the_specialists_dog_has_the_teams_discipline_and_gains_no_other(
    type_id, disciplines, verdict, kinds
):
    team = assessed(with_dog(type_id, disciplines=disciplines), type_id)
    assert team.results[0].verdict == verdict
    assert "".join(type_id[-1] for type_id in team.meets if type_id.startswith("f1848-kind")) == kinds


def test_another_handlers_dog_does_not_count():
    record = with_dog(LIVE, disciplines=["Trailing"])
    record["dogs"].append({"name": "Moss", "handler": "Member 02", "disciplines": ["Area search"]})
    assert result_for(record, LIVE).verdict == "short"


def test_disciplines_that_are_left_out_leave_the_team_undetermined_and_a_plan_writes_them():
    result = result_for(with_dog(LIVE), LIVE)
    assert (result.verdict, result.to_supply) == ("undetermined", ("disciplines",))
    (plan,) = sargraph.plan(with_dog(LIVE), types=LIVE, as_of=DAY).to_json()["teams"][0]["plans"]
    assert [(dog["name"], dog["disciplines"]) for dog in plan["record"]["dogs"]] == [("Pip", ["Area search"])]


def test_no_discipline_could_put_one_person_in_both_seats():
    record = with_dog(LIVE)
    record["members"][0]["qualifications"] += record["members"][1].pop("qualifications")
    assert result_for(record, LIVE).verdict == "short"


@pytest.mark.parametrize("type_id", ["nims-helicopter-5", "nims-fixed-wing-4"])
def test_the_gap_for_an_observer_says_that_the_requestor_may_provide_one(type_id):
    record = just_meeting(type_id)
    record["members"].pop()
    (gap,) = required_gaps(result_for(record, type_id))
    assert "requestor_provides: [Flight Observer]" in gap.remedy
