"""Seating and the issue of shared stock, against trying every possibility."""

from itertools import combinations_with_replacement, product
from random import Random

import pytest

from sargraph.prepare.matching import match
from tests.assess import oracle
from tests.assess.teams import seeds
from tests.standards.tables import TABLES, just_meeting
from tests.standards.task_forces import task_force
from tests.support import member, result_for


def test_matching_fills_the_most_seats_the_earliest_first_at_the_least_cost():
    def score(seat_of, needs, costs):
        filled = [list(seat_of.values()).count(seat) for seat in range(len(needs))]
        if any(count > need for count, need in zip(filled, needs, strict=True)):
            return None
        return sum(filled), filled, -sum(costs[seat][person] for person, seat in seat_of.items())

    for seed in seeds(200):
        random = Random(seed)
        people, needs = (
            range(random.randint(1, 6)),
            [random.randint(1, 2) for _ in range(random.randint(1, 4))],
        )
        costs = [{person: random.randint(0, 9) for person in people if random.random() < 0.5} for _ in needs]
        choices = [
            [None, *(seat for seat, fits in enumerate(costs) if candidate in fits)] for candidate in people
        ]
        seatings = (
            {person: seat for person, seat in enumerate(choice) if seat is not None}
            for choice in product(*choices)
        )
        best = max(filter(None, (score(seating, needs, costs) for seating in seatings)))
        assert score(match(needs, costs), needs, costs) == best, seed


@pytest.mark.parametrize("type_id", ["nims-land-2", "nims-land-1", "nims-helicopter-1"])
def test_a_team_fills_as_many_seats_as_can_be_filled_each_with_a_different_qualified_person(type_id):
    seats = {seat["name"]: seat["count"] for seat in TABLES[type_id]["seats"]}
    names = [*seats, *seats, oracle.TECHNICIAN_1, oracle.MOUNTAIN_1, "Paramedic"]
    for seed in seeds(25):
        random = Random(seed)
        size = sum(seats.values()) + random.randint(-1, 1)
        people = {f"M{number}": random.choices(names, k=random.randint(0, 3)) for number in range(size)}
        held = {name: oracle.implied(listed) for name, listed in people.items()}
        result = result_for(
            {"team": "T", "members": [member(name, *listed) for name, listed in people.items()]}, type_id
        )
        seated = [(occupant.name, seat.label) for seat in result.seats for occupant in seat.occupants]
        assert all(position in held[name] for name, position in seated), seed
        most = oracle.most_seated([(count, {name}) for name, count in seats.items()], list(held.values()))
        assert len(seated) == len(dict(seated)) == most, seed


HELMETS = {"Helmet": [], "Flight helmet": ["Helmet"]}
MOUNTABLE, LIGHT = "Helmet-mountable light", "Light source"
ENTRY, ESCAPE = "Four-hour breathing apparatus", "One-hour escape breathing device"
APPARATUS = {ENTRY: [], ESCAPE: [], "Combination entry and escape breathing apparatus": [ENTRY, ESCAPE]}
# A type, some items with what else each counts as, the size of a kit of them, and whether a kit is enough.
SHARING = [
    ("nims-canine-land-live", HELMETS, 1, lambda kit: "Helmet" in kit),
    ("nims-helicopter-5", HELMETS, 1, lambda kit: "Flight helmet" in kit),
    ("nims-cave-1", {"Wetsuit": [], "Dry suit": []}, 1, bool),
    ("nims-mine-2", APPARATUS, 2, lambda kit: ENTRY in kit and ESCAPE in kit),
    *(
        (
            "nims-cave-2",
            {lamp: [MOUNTABLE, LIGHT], "Flashlight": [LIGHT]},
            3,
            lambda kit: kit.count(LIGHT) >= 3 and kit.count(MOUNTABLE) >= 2,
        )
        for lamp in ("Headlamp", MOUNTABLE)
    ),
]


def lists_of(items, longest):
    return [
        list(combination)
        for size in range(longest + 1)
        for combination in combinations_with_replacement(items, size)
    ]


def sharing(type_id, own, stock):
    """A team that just meets a type, but that its first two members have `own` of the items in question."""
    record = just_meeting(type_id)
    in_question = {item for case_type, items, _, _ in SHARING if case_type == type_id for item in items}
    for person, kit in zip(record["members"], own, strict=False):
        person["equipment"] = [*(lot for lot in person["equipment"] if lot["item"] not in in_question), *kit]
    record["equipment"] += stock
    return record


def kits(own, stock, takers, items):
    for number, kit in enumerate(own):
        units = kit + [item for item, taker in zip(stock, takers, strict=True) if taker == number]
        yield [kind for item in units for kind in {item, *items[item]}]


@pytest.mark.parametrize(("type_id", "items", "size", "is_enough"), SHARING)
def test_shared_stock_is_enough_just_when_some_way_of_handing_it_out_is(type_id, items, size, is_enough):
    cases = list(product(lists_of(items, size), lists_of(items, size), lists_of(items, size + 1)))
    verdicts = set()
    for *own, stock in Random(0).sample(cases, min(len(cases), len(seeds(30)))):
        handouts = (kits(own, stock, takers, items) for takers in product((0, 1), repeat=len(stock)))
        expected = "meets" if any(all(map(is_enough, handout)) for handout in handouts) else "short"
        assert result_for(sharing(type_id, own, stock), type_id).verdict == expected, (own, stock)
        verdicts.add(expected)
    assert verdicts == {"meets", "short"}


@pytest.mark.parametrize(
    ("type_id", "own", "stock"),
    [
        ("nims-mine-2", [[ESCAPE], [ENTRY]], [ENTRY, "Combination entry and escape breathing apparatus"]),
        ("nims-mine-2", [[ESCAPE], []], [ENTRY, "Combination entry and escape breathing apparatus"]),
        ("nims-cave-2", [["Headlamp", "Flashlight"], [MOUNTABLE]], ["Flashlight", MOUNTABLE, "Headlamp"]),
    ],
)
def test_a_unit_that_counts_as_more_goes_where_nothing_else_will_do(type_id, own, stock):
    assert result_for(sharing(type_id, own, stock), type_id).verdict == "meets"


@pytest.mark.parametrize("operator", range(3))
def test_the_one_amateur_radio_in_stock_goes_to_whoever_has_the_license(operator):
    record = task_force("nm-task-force-2")
    record["members"][2]["qualifications"].remove("Amateur radio license")
    record["members"][operator]["qualifications"].append("Amateur radio license")
    assert result_for(record, "nm-task-force-2").verdict == "meets"
