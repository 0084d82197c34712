"""Shared stock is issued for each type: never falsely short, and never one unit for two people."""

import json
from collections import Counter
from itertools import product
from random import Random

import pytest

import sargraph
from tests.assess.teams import seeds
from tests.standards.tables import just_meeting
from tests.support import DAY, required_gaps, result_for
from tests.validate.test_portability import exported, stock_pyshacl

pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning:rdflib")

CAVE, SEARCH = "nims-cave-2", "nims-structural-collapse-search-3"
PPE_SET = [
    "Hard hat",
    "Reflective vest",
    "Gloves",
    "Eye protection",
    "Protective clothing",
    "Footwear",
    "Dust mask",
]


def from_stock(type_id, taken, stock, own=()):
    """Nobody has the `taken` items, but for what `own` gives each in turn."""
    record = just_meeting(type_id)
    for person in record["members"]:
        person["equipment"] = [lot for lot in person["equipment"] if lot["item"] not in taken]
    for person, items in zip(record["members"], own, strict=False):
        person["equipment"] += items
    record["equipment"] += [{"item": item, "quantity": quantity} for item, quantity in stock.items()]
    return record


def lit_cave_team(headlamps):
    """Seven need two lights for the helmet. Three have both, but not the headlamp of other types."""
    own = [[{"item": "Helmet-mountable light", "quantity": 2}]] * 3
    return from_stock(CAVE, ["Headlamp", "Flashlight"], {"Headlamp": headlamps, "Flashlight": 7}, own)


@pytest.mark.parametrize(("headlamps", "verdict"), [(8, "meets"), (7, "short")])
def test_another_definitions_needs_take_nothing_from_a_cave_team(headlamps, verdict):
    assert result_for(lit_cave_team(headlamps), CAVE).verdict == verdict
    assert (CAVE in sargraph.check(lit_cave_team(headlamps), as_of=DAY).teams[0].meets) == (
        verdict == "meets"
    )


def test_the_export_is_issued_as_the_verdict_was(cli, tmp_path):
    (tmp_path / "team.json").write_text(json.dumps(lit_cave_team(8)), "utf-8")
    assert stock_pyshacl(*exported(cli, tmp_path / "team.json", "--type", CAVE))[0]


@pytest.mark.parametrize(("vests", "verdict"), [(1, "meets"), (0, "short")])
def test_a_choice_of_kits_is_divided_between_people(vests, verdict):
    stock = {"Mission-appropriate PPE": 1, **dict.fromkeys(PPE_SET, 1), "Reflective vest": vests}
    assert result_for(from_stock(SEARCH, ["Mission-appropriate PPE"], stock), SEARCH).verdict == verdict


def test_stock_for_a_seat_goes_to_whoever_can_take_that_seat():
    record = just_meeting("nims-dive-4")
    divers = [
        person for person in record["members"] if any(lot["item"] == "Wetsuit" for lot in person["equipment"])
    ]
    for diver in divers:
        diver["equipment"] = [lot for lot in diver["equipment"] if lot["item"] != "Wetsuit"]
    for quantity, verdict in (len(divers), "meets"), (len(divers) - 1, "short"):
        stocked = {**record, "equipment": [*record["equipment"], {"item": "Wetsuit", "quantity": quantity}]}
        assert result_for(stocked, "nims-dive-4").verdict == verdict


def test_units_that_serve_two_needs_are_issued_as_well_as_any_division_could():
    type_id, needs = (
        "nims-canine-land-live",
        {"Gloves", "Protective clothing", "Eye protection", "Hearing protection"},
    )
    serves = {need: {need} for need in needs} | {
        "Gloves and protective clothing": {"Gloves", "Protective clothing"},
        "Eye and hearing protection": {"Eye protection", "Hearing protection"},
    }
    seen = Counter()
    for seed in seeds(40):
        random = Random(seed)
        own = [random.sample(sorted(needs), random.randint(0, 3)) for _ in range(2)]
        units = random.choices(sorted(serves), k=random.randint(3, 6))
        is_enough = any(
            all(
                needs
                <= set(own[person]).union(
                    *(serves[unit] for unit, to in zip(units, way, strict=True) if to == person)
                )
                for person in (0, 1)
            )
            for way in product((0, 1), repeat=len(units))
        )
        seen[is_enough] += 1
        record = from_stock(type_id, needs, Counter(units), own)
        assert (not required_gaps(result_for(record, type_id))) == is_enough, seed
    assert min(seen[True], seen[False]) >= 5
