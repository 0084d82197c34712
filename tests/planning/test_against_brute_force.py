"""Musters and plans on small generated units, against searches that try everything."""

from collections import Counter

import pytest

import sargraph
from tests.planning import oracle
from tests.planning.brute_steps import after, as_steps, reaches
from tests.planning.rosters import as_record, invented_unit, items_of, profiles_for, seeds, theme_for
from tests.support import DAY, result_for

# For each type, the numbers of people in a unit to muster, and in a team to plan for.
SIZES = {
    "nims-land-2": ([11, 12, 12], [5, 6, 7]),
    "nims-land-1": ([9, 10, 11], [8, 9, 10]),
    "nims-canine-land-live": ([4, 5, 6], [1, 2, 3]),
    "nims-helicopter-5": ([3, 4, 5], [1, 2, 3]),
    "nims-helicopter-4": ([5, 6, 6], [2, 3, 4]),
    "nm-task-force-4": ([4, 5, 7], [1, 3, 8]),
    "nm-task-force-3": ([4, 5, 7], [2, 4, 9]),
    "nm-task-force-2": ([4, 5, 6], [1, 3, 4, 8]),
    "nm-task-force-1": ([4, 5, 6], [2, 3, 4]),
    "f1993-type-1": ([1, 3], [1, 2]),
    "f1993-kind-b": ([1, 3], [1, 2]),
    "f1848-kind-f": ([3, 5], [1, 2]),
    "hd-hasty-1": ([5, 6, 7], [2, 3, 4]),
}
ORDERS = {
    ("nims-land-2", "nims-canine-land-live"): [8, 9],
    ("nm-task-force-2", "nm-task-force-4", "nm-task-force-4"): [5, 6, 7],
    ("nims-helicopter-4", "nims-helicopter-5"): [4, 5, 6],
}


def assert_is_a_division(unit, teams, profiles):
    """Each team meets its type, and has only people, dogs and things that no other team has."""
    record = as_record(unit)
    for part in ("members", "dogs"):
        going = Counter(entry["name"] for team in teams for entry in team.get(part, ()))
        assert going <= Counter(entry["name"] for entry in record[part])
    assert sum((items_of(team["equipment"]) for team in teams), Counter()) <= unit.stock
    by_name = {person.name: person for person in unit.people}
    for team in teams:
        (type_id,) = team["claims"]
        assert result_for(team, type_id, profiles=profiles).verdict == "meets"
        people = tuple(
            by_name[member["name"]]._replace(leader=member.get("leader", False)) for member in team["members"]
        )
        assert oracle.meets(unit._replace(people=people, stock=items_of(team["equipment"])), type_id)


def assert_is_shortest(plan, goal, unit, type_ids, as_one_team, longest=99):
    assert (plan["outcome"], plan["verdict"]) == ("shortest", "meets")
    assert goal(after(unit, as_steps(plan)))
    for length in range(min(len(plan["steps"]), longest + 1)):
        assert not reaches(goal, unit, length, theme_for(type_ids), type_ids, as_one_team)


def assert_leads_to(plan, unit, type_ids):
    """Each try is a whole muster, so only the plans of up to two steps are all tried."""
    assert_is_shortest(plan, lambda better: oracle.can_field(better, type_ids), unit, type_ids, False, 2)


@pytest.mark.parametrize("seed", seeds(2))
@pytest.mark.parametrize("type_id", SIZES)
def test_a_muster_has_the_most_teams_and_the_fewest_steps_to_one_more(type_id, seed):
    unit = invented_unit([type_id], SIZES[type_id][0], seed, strong=seed % 3 > 0)
    profiles = profiles_for([type_id])
    found = sargraph.muster(as_record(unit), type=type_id, as_of=DAY, profiles=profiles).to_json()
    assert (found["count"], found["proven"]) == (oracle.most_teams(unit, type_id), True)
    assert_is_a_division(unit, found["teams"], profiles)
    assert_leads_to(found["next"], unit, [type_id] * (found["count"] + 1))


@pytest.mark.parametrize("seed", seeds(2))
@pytest.mark.parametrize("type_ids", ORDERS, ids="+".join)
def test_an_order_is_filled_as_far_as_it_can_be(type_ids, seed):
    unit = invented_unit(type_ids, ORDERS[type_ids], seed, strong=seed % 3 > 0)
    found = sargraph.muster(as_record(unit), order=Counter(type_ids), as_of=DAY).to_json()
    assert (found["count"], found["proven"]) == (oracle.most_of_order(unit, type_ids), True)
    assert_is_a_division(unit, found["teams"], ())
    assert (found["next"] is None) == (found["count"] == len(type_ids))
    if found["next"]:
        assert_leads_to(found["next"], unit, type_ids)


@pytest.mark.parametrize("seed", seeds(2))
@pytest.mark.parametrize("type_id", SIZES)
def test_a_plan_has_the_fewest_steps_and_its_record_passes(type_id, seed):
    unit, profiles = invented_unit([type_id], SIZES[type_id][1], seed), profiles_for([type_id])
    report = sargraph.plan(as_record(unit), types=type_id, as_of=DAY, profiles=profiles)
    (plan,) = report.to_json()["teams"][0]["plans"]
    assert result_for(plan["record"], type_id, profiles=profiles).verdict == "meets"
    assert_is_shortest(plan, lambda better: oracle.meets(better, type_id), unit, [type_id], True)
