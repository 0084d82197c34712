"""FEMA's Land SAR Team Type 2 seats one task force leader, one team leader and four technicians."""

import random

import pytest

import sargraph
from sargraph.reports.check.headline import headline
from tests.questions.units import LAND, fielded, land_unit, ranked_roster
from tests.support import DAY, EXAMPLES, assessed, required_gaps


@pytest.mark.parametrize("seed", range(12))
def test_a_unit_fields_as_many_crews_as_its_scarcest_need_allows(seed):
    pick = random.Random(seed).randint
    chiefs, leaders, technicians, kit = pick(0, 3), pick(0, 4), pick(2, 13), pick(5, 20)
    team = assessed(land_unit(chiefs, leaders, technicians, pick(0, 3), kit), LAND)
    # A higher position may take a lower seat.
    by_people = min(chiefs, (chiefs + leaders) // 2, (chiefs + leaders + technicians) // 6)
    assert fielded(team).get(LAND, 0) == min(by_people, kit // 6)
    names = [
        name
        for fieldable in team.can_field
        if fieldable.type == LAND
        for crew in fieldable.crews
        for name in crew.members
    ]
    assert len(names) == len(set(names))


def test_the_unit_of_forty_is_told_first_what_it_can_field(cli):
    run = cli("check", EXAMPLES / "units/mesa.yaml", "--as-of", DAY, "--type", LAND, "--format", "json")
    (team,) = run.json()["teams"]
    assert team["headline"].startswith("Can field three crews of Land SAR Team Type 2")
    assert (LAND, 3, True) in [
        (found["type"], found["count"], found["proven"]) for found in team["can_field"]
    ]
    assert (run.status, team["results"][0]["verdict"], LAND in team["meets"]) == (1, "short", False)


def test_a_headline_leaves_out_the_task_forces_that_any_land_unit_could_be_split_into():
    team = assessed(EXAMPLES / "units/mesa.yaml")
    assert any(found.type.startswith("nm-") for found in team.can_field)
    assert "New Mexico" not in headline(team)


def test_one_team_is_still_said_to_meet_its_type():
    assert (
        sargraph.check(land_unit(), as_of=DAY).to_text().startswith("Invented: Meets Land SAR Team Type 2.")
    )


def test_gaps_are_measured_from_the_best_crew():
    team = assessed(land_unit(others=14, kit=5), LAND)
    (best,) = team.best_crews
    assert best.crew.members == tuple(f"Person {number}" for number in range(1, 7))
    assert {(gap.need, gap.have) for gap in required_gaps(best.result)} == {(6, 5)}
    assert {(gap.need, gap.have) for gap in required_gaps(team.results[0])} == {(20, 5)}


def test_no_crew_is_sure_while_a_section_is_left_out():
    team = assessed(land_unit(2, 2, 8, capabilities=None), LAND)
    assert (team.can_field, team.within_reach) == ((), (LAND,))


def test_a_unit_is_planned_one_more_crew_with_no_muster_first():
    report = sargraph.plan(land_unit(2, 2, 7, kit=12), types=LAND, as_of=DAY)
    (plan,) = report.to_json()["teams"][0]["crew_plans"]
    assert (plan["fielded"], [step["action"] for step in plan["steps"]]) == (1, ["recruit"])
    assert "one more crew" in report.to_text()


def test_no_plan_asks_for_what_an_open_name_may_be(tmp_path):
    report = sargraph.plan(ranked_roster(tmp_path / "five.csv", bronze=3), types=LAND, as_of=DAY)
    (plan,) = report.to_json()["teams"][0]["plans"]
    people = [step["action"] for step in plan["steps"] if step["action"] in ("qualify", "recruit")]
    assert (people, plan["at_best"], plan["record"]) == (["recruit"], True, None)


def test_a_units_forecast_gives_each_day_on_which_it_loses_a_crew():
    unit = land_unit(2, 2, 9, kit=12)
    for person, day in zip(unit["members"][-3:], ["2026-07-01", "2026-08-01", "2026-09-01"], strict=True):
        person["qualifications"] = [{"name": person["qualifications"][0], "expires": day}]
    (crews,) = sargraph.forecast(unit, types=LAND, as_of=DAY, until="2027-01-01").to_json()["teams"][0][
        "crews"
    ]
    counts = [
        (entry["date"], entry["count"], [lapse["who"] for lapse in entry["lapses"]])
        for entry in crews["counts"]
    ]
    assert counts == [(DAY, 2, []), ("2026-08-02", 1, ["Person 12"])]
