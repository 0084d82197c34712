"""Counts of crews over time, against a search that tries everything and against counting each day afresh."""

import random
from datetime import date, timedelta

import pytest

import sargraph
from benchmarks.muster import invented_unit as large_unit
from tests.planning import oracle as o
from tests.planning.examples import land_crew, lapsing, unit
from tests.planning.rosters import as_record, invented_unit, seeds
from tests.support import DAY, member

FIRST = date.fromisoformat(DAY)
LAND, CANINE = "nims-land-2", "nims-canine-land-live"


def crews_of(record, type_id=LAND, until="2029-06-01"):
    (team,) = sargraph.forecast(record, types=type_id, as_of=DAY, until=until).to_json()["teams"]
    return team["crews"][0] if team["crews"] else {"counts": []}


def changes(record, type_id=LAND):
    return [
        (count["date"], count["count"], [(lapse["who"], lapse["qualification"]) for lapse in count["lapses"]])
        for count in crews_of(record, type_id)["counts"]
    ]


def count_on(crews, day):
    return next((count["count"] for count in reversed(crews["counts"]) if count["date"] <= str(day)), 0)


@pytest.mark.parametrize("seed", seeds(2))
@pytest.mark.parametrize(
    ("type_id", "sizes"),
    [(LAND, [12]), (CANINE, [5, 6]), ("nm-task-force-2", [5, 6]), ("nims-helicopter-4", [6])],
)
def test_each_days_count_is_the_most_that_any_division_gives(type_id, sizes, seed):
    chance, invented = random.Random(seed), invented_unit([type_id], sizes, seed, strong=True)
    record = as_record(invented)
    spans = {person.name: (chance.choice([0, 0, 0, 2]), chance.randint(2, 12)) for person in invented.people}
    for person in record["members"]:
        first, last = (str(FIRST + timedelta(days)) for days in spans[person["name"]])
        held = person["qualifications"]
        person["qualifications"] = [{"name": name, "issued": first, "expires": last} for name in held]
    crews = crews_of(record, type_id, FIRST + timedelta(6))
    for days in range(7):
        people = tuple(
            person if spans[person.name][0] <= days <= spans[person.name][1] else person._replace(holds=())
            for person in invented.people
        )
        assert count_on(crews, FIRST + timedelta(days)) == o.most_teams(
            invented._replace(people=people), type_id
        )


@pytest.mark.parametrize("seed", seeds(1))
def test_a_large_unit_with_scarce_and_expiring_stock_has_the_count_of_check_on_every_day(seed):
    chance = random.Random(seed)
    record = large_unit("Invented unit", 45, chance)
    days = [FIRST + timedelta(number) for number in range(8)]
    for person in chance.sample(record["members"], 20):
        person["qualifications"][0]["expires"] = str(chance.choice(days))
    record["equipment"].append({"item": "Handheld GPS", "quantity": 9, "expires": str(days[3])})
    record["equipment"][4]["quantity"] = 4
    crews = crews_of(record, until=days[-1])
    for day in days:
        (team,) = sargraph.check(record, types=LAND, as_of=day).teams
        assert count_on(crews, day) == next(
            (found.count for found in team.can_field if found.type == LAND), 0
        )


def test_a_unit_of_ninety_four_loses_its_four_crews_on_four_days():
    last_days = ["2026-07-31", "2026-09-30", "2027-01-15", "2027-03-01"]
    chiefs = [
        member(f"Chief {number}", lapsing(o.STRIKE_LEADER, day)) for number, day in enumerate(last_days)
    ]
    leaders = [member(f"Leader {number}", o.LEADER_2) for number in range(10)]
    technicians = [
        member(f"Tech {number}", lapsing(o.TECH_2, last_days[number % 4]) if number < 8 else o.TECH_2)
        for number in range(80)
    ]
    assert changes(unit(*chiefs, *leaders, *technicians)) == [
        (DAY, 4, []),
        ("2026-08-01", 3, [("Chief 0", o.STRIKE_LEADER)]),
        ("2026-10-01", 2, [("Chief 1", o.STRIKE_LEADER)]),
        ("2027-01-16", 1, [("Chief 2", o.STRIKE_LEADER)]),
        ("2027-03-02", 0, [("Chief 3", o.STRIKE_LEADER)]),
    ]


def test_stock_that_expires_costs_a_crew_and_other_stock_is_not_blamed():
    record = unit(*land_crew("A"), *land_crew("B"), stock={"Handheld GPS": 7})
    record["equipment"] += [
        {"item": item, "quantity": 5, "expires": "2026-12-31"} for item in ("Handheld GPS", "Mobile phone")
    ]
    assert changes(record) == [(DAY, 2, []), ("2027-01-01", 1, [("Invented unit", "Handheld GPS")])]


def test_a_dog_that_expires_costs_its_crew():
    people = [
        member(f"{role} {number}", held)
        for number in (1, 2)
        for role, held in (("Handler", o.HANDLER), ("Flanker", o.TECH_1))
    ]
    dogs = [
        {"name": "Juno", "handler": "Handler 1", "disciplines": ["Area search"], "expires": "2026-08-31"},
        {"name": "Rex", "handler": "Handler 2", "disciplines": ["Area search"]},
    ]
    record = unit(*people, types=[CANINE], dogs=dogs)
    assert changes(record, CANINE) == [(DAY, 2, []), ("2026-09-01", 1, [("Handler 1", "dog Juno")])]
    assert crews_of(record, CANINE)["costs_a_crew"][-2:] == ["Juno", "Rex"]


def test_a_card_that_lapses_with_no_waiver_takes_the_seat():
    record = unit(*land_crew("A"), *land_crew("B"))
    record["members"][3]["qualifications"].append(lapsing("CPR", "2026-08-15"))
    assert changes(record) == [(DAY, 2, []), ("2026-08-16", 1, [("A4", "CPR")])]
    record["members"][3]["waives"] = ["CPR"]
    assert changes(record) == [(DAY, 2, [])]


def test_the_one_task_force_leader_of_a_large_unit_is_its_single_point_of_failure():
    crews = crews_of(unit(*land_crew("A"), *land_crew("B")[1:], member("Trainee"), stock={"Handheld GPS": 6}))
    assert crews["single_points_of_failure"] == ["A1"]
    crews = crews_of(unit(*land_crew("A"), *land_crew("B"), member("Spare", o.LEADER_2)))
    assert (crews["single_points_of_failure"], crews["costs_a_crew"]) == ([], ["A1", "B1"])
