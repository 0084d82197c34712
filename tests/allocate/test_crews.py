"""The allocator's crews, what limits them, and what they leave of a unit."""

import random

import pytest

import sargraph
from sargraph.allocate import allocate, crew_record, most_crews, without
from sargraph.allocate.solver.crew_search import CrewSearch
from sargraph.allocate.solver.program import Deadline
from sargraph.allocate.solver.roster import Roster
from sargraph.api.settings import Settings
from sargraph.records.model import Lot, TeamRecord
from tests.planning import oracle as o
from tests.planning.examples import land_crew, task_force, unit
from tests.planning.rosters import seeds
from tests.standards.tables import TABLES, just_meeting
from tests.support import DAY, member

LAND = "nims-land-2"


@pytest.fixture(scope="module")
def evaluator():
    return Settings(as_of=DAY).evaluator


def allocated(evaluator, record, type_id=LAND):
    return allocate(
        evaluator.prepare(TeamRecord.model_validate(record)), evaluator.catalogue.type(type_id), evaluator
    )


def doubled(type_id, chance):
    """Two teams that just meet a type, as one unit, with a person or a unit of stock taken away or not."""
    team = just_meeting(type_id)

    def twice(parts):
        return [
            {**part, **{key: f"{part[key]}{copy}" for key in ("name", "handler") if part.get(key)}}
            for copy in "ab"
            for part in parts
        ]

    record = {**team, "members": twice(team["members"]), "dogs": twice(team.get("dogs") or ())}
    record["equipment"] = [*(team.get("equipment") or ())] * 2
    handlers = {dog.get("handler") for dog in record["dogs"]}
    parts = record[chance.choice(["members", "equipment"])]
    if (
        parts
        and chance.random() < 0.7
        and (gone := chance.choice(parts))
        and (isinstance(gone, str) or gone.get("name", "") not in handlers)
    ):
        parts.remove(gone)
    return record


@pytest.mark.parametrize("seed", seeds(1))
@pytest.mark.parametrize("type_id", [name for name in TABLES if "usr" not in name][::3])
def test_the_greedy_pick_and_the_bound_agree_with_the_integer_program_alone(evaluator, type_id, seed):
    record = TeamRecord.model_validate(doubled(type_id, random.Random(f"{type_id}{seed}")))
    team, resource_type = evaluator.prepare(record), evaluator.catalogue.type(type_id)
    search = CrewSearch(Roster(team, evaluator, as_listed=True), {resource_type: 9}, Deadline(60)).run()
    allocation = allocate(team, resource_type, evaluator)
    assert (allocation.count, allocation.proven) == (len(search.certified), True)
    assert most_crews(team, resource_type) >= allocation.count
    for crew in allocation.crews:
        assert evaluator.certify(evaluator.prepare(crew_record(crew, team)), resource_type).is_met


@pytest.mark.parametrize(
    ("members", "stock", "limits"),
    [
        ([*land_crew("A"), *land_crew("B")], {"Handheld GPS": 9}, ["Handheld GPS"]),
        ([*land_crew("A"), *land_crew("B")[1:], member("Gus", o.TECH_2)], {}, [o.STRIKE_LEADER]),
        ([*land_crew("A"), *land_crew("B")[:5]], {}, [o.TECH_2]),
        ([*land_crew("A"), *land_crew("B")[:5]], {"Mobile phone": 11}, [o.TECH_2, "Mobile phone"]),
        (land_crew(), {}, [o.STRIKE_LEADER, o.LEADER_2, o.TECH_2]),
    ],
)
def test_what_stops_a_second_crew_is_named_and_nothing_else(evaluator, members, stock, limits):
    allocation = allocated(evaluator, unit(*members, stock=stock))
    assert (allocation.count, list(allocation.limited_by)) == (1, limits)


def test_kit_that_everyone_owns_does_not_limit_a_unit_that_is_short_of_people(evaluator):
    people = [{**person, "equipment": ["Mobile phone"]} for person in (*land_crew("A"), *land_crew("B")[:5])]
    assert allocated(evaluator, unit(*people, stock={"Mobile phone": 0})).limited_by == (o.TECH_2,)


def test_a_shortage_that_no_total_shows_is_named_too(evaluator):
    """Four radios would serve two crews, but one person carries three of them."""
    kits = [
        [{"item": o.RADIO, "quantity": quantity, "sar_frequencies": 3}, o.HAM_RADIO]
        for quantity in (3, 1, 0, 0)
    ]
    people = [
        member(f"M{number}", o.NAVIGATION, o.FIELD_LEADER, o.HAM, equipment=kit)
        for number, kit in enumerate(kits)
    ]
    allocation = allocated(evaluator, task_force(*people, radios=0), "nm-task-force-2")
    assert allocation.count == 1
    assert [label.startswith(o.RADIO) for label in allocation.limited_by] == [True]


def test_crew_one_is_the_same_people_in_every_command_and_any_order_of_rows():
    people = [*land_crew("A"), *land_crew("B"), member("Ada", o.TECH_1), member("Zed", o.LEADER_2)]
    record, options = unit(*people), {"as_of": DAY}
    crews = [
        crew["members"]
        for crew in sargraph.check(record, types=LAND, **options).to_json()["teams"][0]["crews"]
    ]
    random.Random(1).shuffle(record["members"])
    record["equipment"].reverse()
    found = [
        sargraph.muster(record, type=LAND, **options).to_json()["teams"],
        sargraph.muster(record, order=f"1 {LAND}", **options).to_json()["teams"],
        sargraph.fill(record, order=f"2 {LAND}", **options).to_json()["teams"],
    ]
    assert [[sorted(person["name"] for person in team["members"]) for team in teams] for teams in found] == [
        crews,
        crews[:1],
        crews,
    ]
    (offer,) = sargraph.fill(record, types=LAND, **options).to_json()["teams"]
    assert [crew["members"] for crew in offer["crews"]] == crews


def test_someone_who_is_away_does_not_make_up_the_number(evaluator):
    type_id = "nims-radio-direction-finding-2"
    record = just_meeting(type_id)
    assert allocated(evaluator, record, type_id).count == 1
    record["members"][-1]["away_until"] = DAY
    assert allocated(evaluator, record, type_id).count == 0


def test_stock_that_has_gone_is_taken_from_the_lots_that_last_longest(evaluator):
    lots = [{"item": "GPS", "quantity": 4, "expires": "2026-07-01"}, {"item": "Handheld GPS", "quantity": 5}]
    record = TeamRecord.model_validate({"team": "Invented", "equipment": lots})
    left = without(record, (), [Lot(item="Handheld GPS", quantity=6)], evaluator.catalogue)
    assert [(lot.item, lot.quantity, str(lot.expires)) for lot in left.equipment] == [
        ("GPS", 3, "2026-07-01")
    ]
