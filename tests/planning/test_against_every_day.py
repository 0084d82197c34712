"""Forecasts and filled requests on generated teams, against `check` on every day."""

import random
from copy import deepcopy
from datetime import date, timedelta
from functools import cache

import pytest

import sargraph
from tests.planning import oracle as o
from tests.planning.examples import LAND_2_POSITIONS, TECHNICIAN_EVIDENCE, unit
from tests.planning.rosters import seeds
from tests.support import DAY, assessed, member

DAYS = [date.fromisoformat(DAY) + timedelta(offset) for offset in range(20)]


def _dated(name, chance):
    """A holding that may start late, lapse, or lapse and be renewed with or without a break."""
    first, second = sorted(chance.choice(DAYS) + timedelta(chance.randint(-1, 1)) for _ in range(2))
    forms = [
        [name],
        [{"name": name, "expires": str(second)}],
        [{"name": name, "issued": str(first)}],
        [{"name": name, "expires": str(first)}, {"name": name, "issued": str(second)}],
    ]
    return chance.choices(forms, [12, 3, 1, 2])[0]


@cache
def dated_team(seed):
    """A land team and task force. The seventh member is a technician while their refresher is current."""
    chance = random.Random(seed)
    people = []
    for number, position in enumerate(LAND_2_POSITIONS):
        skills = [
            position,
            *(skill for skill in (o.NAVIGATION, o.FIELD_LEADER, o.HAM) if chance.random() < 0.5),
        ]
        holdings = [holding for skill in skills for holding in _dated(skill, chance)]
        people.append(member(f"Member {number}", *holdings, leader=number == 0, field_hours=24))
    refreshed = chance.choice(DAYS).replace(year=DAYS[0].year - 1)
    current = [
        {"name": "Land SAR refresher", "issued": str(refreshed)},
        {"name": "Land SAR Technician service", "issued": "2026-01-01"},
    ]
    people.append(member("Member 6", *TECHNICIAN_EVIDENCE, *current, field_hours=24))
    if chance.random() < 0.3:
        people[5]["qualifications"] = []
    record = unit(*people, stock={o.HAM_RADIO: 1}, team=f"Invented team {seed}")
    record["equipment"].append({"item": o.RADIO, "quantity": 2, "sar_frequencies": 2})
    return record


@cache
def met_each_day(seed):
    return {day: set(assessed(dated_team(seed), as_of=day).meets) for day in DAYS}


@pytest.mark.parametrize("seed", seeds(6))
def test_the_forecast_equals_checking_every_day(seed):
    record, met = dated_team(seed), met_each_day(seed)
    (found,) = sargraph.forecast(record, as_of=DAY, until=DAYS[-1]).to_json()["teams"]
    changes = [(str(day), met[day - timedelta(1)], met[day]) for day in DAYS[1:]]
    lost = [(day, type_id) for day, before, now in changes for type_id in before - now]
    gained = [(day, type_id) for day, before, now in changes for type_id in now - before]
    assert sorted((loss["date"], loss["type"]) for loss in found["losses"]) == sorted(lost)
    assert sorted((gain["date"], gain["type"]) for gain in found["gains"]) == sorted(gained)
    periods = [
        (forecast["type"], period["from"], period["until"])
        for forecast in found["types"]
        for period in forecast["periods"]
    ]
    for day in DAYS:
        assert {type_id for type_id, first, last in periods if first <= str(day) <= last} == met[day]


@pytest.mark.parametrize("seed", seeds(6))
def test_renewing_for_those_who_are_blamed_undoes_each_loss(seed):
    record = dated_team(seed)
    for loss in sargraph.forecast(record, as_of=DAY, until=DAYS[-1]).to_json()["teams"][0]["losses"]:
        eve = str(date.fromisoformat(loss["date"]) - timedelta(1))
        assert {lapse["last_day"] for lapse in loss["lapses"]} == {eve}
        renewed = deepcopy(record)
        holdings = {person["name"]: person["qualifications"] for person in renewed["members"]}
        for lapse in loss["lapses"]:
            holdings[lapse["who"]].append({"name": lapse["qualification"], "issued": eve})
        assert loss["type"] in assessed(renewed, as_of=loss["date"]).meets


@pytest.mark.parametrize("seed", seeds(6))
def test_the_single_points_of_failure_equal_leaving_out_each_member(seed):
    record = dated_team(seed)
    (found,) = sargraph.forecast(record, as_of=DAY, until=DAY).to_json()["teams"]
    expected = set()
    for away in record["members"]:
        rest = assessed({**record, "members": [person for person in record["members"] if person is not away]})
        expected |= {(type_id, away["name"]) for type_id in met_each_day(seed)[DAYS[0]] - set(rest.meets)}
    assert {
        (forecast["type"], name)
        for forecast in found["types"]
        for name in forecast["single_points_of_failure"]
    } == expected


def fields(seed, day, need):
    """Whether everyone together meets the need on a day, or else a crew does."""
    if met_each_day(seed)[day] >= set(need):
        return True
    team = assessed(dated_team(seed), need[0], as_of=day)
    return team.verdict_of(need[0]) == "meets" and met_each_day(seed)[day] >= set(need[1:])


@pytest.mark.parametrize(("first", "last"), [(0, 19), (4, 11), (15, 15)])
@pytest.mark.parametrize("need", [["nims-land-2"], ["nm-task-force-2", "f1993-kind-b"]], ids="+".join)
def test_a_request_is_filled_by_the_teams_that_check_passes_on_every_day(need, first, last):
    days, teams = DAYS[first : last + 1], seeds(6)
    short_on = {
        dated_team(seed)["team"]: next((str(day) for day in days if not fields(seed, day, need)), None)
        for seed in teams
    }
    options = {"types": need, "as_of": days[0], "until": days[-1], "near_misses": len(teams)}
    found = sargraph.fill([dated_team(seed) for seed in teams], **options).to_json()
    assert {
        team["name"]: team.get("short_on") for team in (*found["teams"], *found["near_misses"])
    } == short_on
    assert all(miss["results"][0]["gaps"] for miss in found["near_misses"])
