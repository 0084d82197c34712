"""Small orders from several records, against a search that tries every way to share out lines and people."""

import random
from collections import Counter
from datetime import date, timedelta
from functools import cache
from itertools import product
from typing import NamedTuple

import pytest

import sargraph
from tests.planning import oracle
from tests.planning.rosters import as_record, invented_unit, seeds
from tests.support import DAY

FIRST = date.fromisoformat(DAY)
LAST = FIRST + timedelta(6)
# For each order, the numbers of people in a record.
ORDERS = {
    ("nims-land-2", "nims-land-2", "nims-canine-land-live"): [6, 7],
    ("nm-task-force-2", "nm-task-force-2", "nm-task-force-4", "nm-task-force-4"): [2, 3, 4],
    ("nims-helicopter-4", "nims-helicopter-5", "nims-helicopter-5"): [2, 3, 4],
    ("nims-canine-land-live",) * 4: [2, 3],
}


class Offered(NamedTuple):
    record: dict
    unit: oracle.Unit  # with only what its people hold on every day


def offered(type_ids, seed, number):
    """Two organizations have two records each. Those of one share up to two names."""
    chance = random.Random(f"{type_ids} {seed} {number}")
    unit = invented_unit(type_ids, ORDERS[type_ids], f"{seed} {number}", strong=chance.random() < 0.7)
    names = [
        f"Shared {index}" if chance.random() < 0.8 and index < 2 else f"P{number}-{index}"
        for index in range(9)
    ]
    unit = unit._replace(
        people=tuple(
            volunteer._replace(name=name) for volunteer, name in zip(unit.people, names, strict=False)
        )
    )
    record = as_record(unit) | {"team": f"Team {number}", "organization": f"Unit {number // 2}"}
    lasting = []
    for person, member in zip(unit.people, record["members"], strict=True):
        lapsing = [qualification for qualification in person.holds if chance.random() < 0.1]
        ends = {
            qualification: FIRST + timedelta(3) if qualification in lapsing else LAST
            for qualification in person.holds
        }
        member["qualifications"] = [
            {"name": qualification, "expires": end} for qualification, end in ends.items()
        ]
        lasting.append(
            person._replace(
                holds=tuple(qualification for qualification in person.holds if qualification not in lapsing)
            )
        )
    if chance.random() < 0.1:
        return Offered(record | {"unavailable": [{"from": LAST, "until": LAST}]}, unit._replace(people=()))
    return Offered(record, unit._replace(people=tuple(lasting)))


def most_by_brute_force(offers, type_ids):
    @cache
    def gives(number, without, types):
        unit = offers[number].unit
        people = tuple(volunteer for volunteer in unit.people if volunteer.name not in without)
        return not types or oracle.can_field(unit._replace(people=people), list(types))

    def pair_gives(first, shares):
        for sides in product((0, 1), repeat=2):  # which of the two records each shared name serves
            away = [
                frozenset(f"Shared {index}" for index, side in enumerate(sides) if side != serving)
                for serving in (0, 1)
            ]
            if all(gives(first + side, away[side], shares[first + side]) for side in (0, 1)):
                return True
        return False

    best = 0
    for givers in product([*range(4), None], repeat=len(type_ids)):
        shares = [
            tuple(type_id for type_id, giver in zip(type_ids, givers, strict=True) if giver == offer)
            for offer in range(4)
        ]
        if sum(map(len, shares)) > best and pair_gives(0, shares) and pair_gives(2, shares):
            best = sum(map(len, shares))
    return best


@pytest.mark.parametrize("seed", seeds(4))
@pytest.mark.parametrize("type_ids", ORDERS, ids="+".join)
def test_an_order_is_filled_as_far_as_it_can_be(type_ids, seed):
    offers = [offered(type_ids, seed, number) for number in range(4)]
    records = [offer.record for offer in offers]
    report = sargraph.fill(records, order=Counter(type_ids), as_of=FIRST, until=LAST, near_misses=0)
    found, most = report.to_json(), most_by_brute_force(offers, type_ids)
    assert (len(found["teams"]), found["proven"], report.ok) == (most, True, most == len(type_ids))
    assert Counter(team["type"] for team in found["teams"]) <= Counter(type_ids)
    going = [(team["organization"], member["name"]) for team in found["teams"] for member in team["members"]]
    assert len(going) == len(set(going))
    for record, unit in offers:
        teams = [team for team in found["teams"] if team["name"] == record["team"]]
        for crews in filter(None, [teams, *([team] for team in teams)]):
            names = {entry["name"] for team in crews for entry in team["members"]}
            sent = unit._replace(
                people=tuple(volunteer for volunteer in unit.people if volunteer.name in names)
            )
            assert oracle.can_field(sent, [team["type"] for team in crews])
