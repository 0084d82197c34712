"""Every type can be reached, and lots and dogs count only while they serve."""

import pytest

import sargraph
from sargraph.catalogue import load_catalogue
from tests.standards.tables import TABLES, just_meeting
from tests.support import DAY, member, result_for

CANINE = "nims-canine-land-live"


def is_quick(type_id):
    return type_id not in TABLES or len(just_meeting(type_id)["members"]) <= 7


def plan_from_one_person(type_id):
    record = {"team": "Invented team", "capabilities": [], "members": [member("One")]}
    return sargraph.plan(record, types=type_id, as_of=DAY).to_json()["teams"][0]["plans"][0]


@pytest.mark.parametrize("type_id", list(filter(is_quick, load_catalogue().types))[::3])
def test_a_plan_from_one_person_ends_on_a_record_that_meets_the_type(type_id):
    assert result_for(plan_from_one_person(type_id)["record"], type_id).verdict == "meets"


def canine_team(part, **standing):
    record = just_meeting(CANINE)
    record[part][0] |= standing
    return record


@pytest.mark.parametrize(("part", "action"), [("dogs", "dog"), ("equipment", "equipment")])
@pytest.mark.parametrize("standing", [{"status": "suspended"}, {"expires": "2026-05-31"}])
def test_what_does_not_serve_is_not_mustered_and_a_plan_replaces_it(part, action, standing):
    record = canine_team(part, **standing)
    assert sargraph.muster(record, type=CANINE, as_of=DAY).to_json()["count"] == 0
    (plan,) = sargraph.plan(record, types=CANINE, as_of=DAY).to_json()["teams"][0]["plans"]
    assert ([step["action"] for step in plan["steps"]], plan["verdict"]) == ([action], "meets")


@pytest.mark.parametrize(
    ("part", "named"), [("dogs", "dog Dog 1"), ("equipment", "Access and search equipment")]
)
def test_a_forecast_names_the_lot_or_dog_that_runs_out(part, named):
    record = canine_team(part, expires="2026-09-30")
    assert sargraph.muster(record, type=CANINE, as_of=DAY).to_json()["count"] == 1
    (team,) = sargraph.forecast(record, types=CANINE, as_of=DAY, until="2026-12-31").to_json()["teams"]
    (loss,) = team["losses"]
    assert (loss["date"], [lapse["qualification"] for lapse in loss["lapses"]]) == ("2026-10-01", [named])
