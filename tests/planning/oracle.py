"""The core types as read from their documents, and searches that try everything.

Nothing here comes from sargraph, so it shares no fault with the shapes or the planner. It knows only the
names that `rosters.py` uses, and takes every section of a record as stated.
"""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache
from itertools import combinations, product
from typing import NamedTuple

STRIKE_LEADER = "Land SAR Strike Team/Task Force Leader"
LEADER_1, LEADER_2 = "Land SAR Team Leader Type 1", "Land SAR Team Leader Type 2"
TECH_1, TECH_2 = "Land SAR Technician Type 1", "Land SAR Technician Type 2"
MOUNTAIN_2, MOUNTAIN_3 = "Mountain SAR Technician Type 2", "Mountain SAR Technician Type 3"
HANDLER = "Canine Search Specialist - Land Live"
PILOT, OBSERVER = "Helicopter SAR Pilot", "Flight Observer"
AIR_TECH, CREW_CHIEF = "Helicopter SAR Technician", "Helicopter SAR Crew Chief"
NAVIGATION, FIELD_LEADER, HAM = "Land navigation", "Field Team Leader training", "Amateur radio license"
RADIO, HAM_RADIO = "Two-way handheld radio", "Amateur handheld radio"
TRACKER, WATER = "High Desert Tracker", "Desert water carrier"

_IMPLIES = {
    STRIKE_LEADER: [LEADER_1],
    LEADER_1: [LEADER_2, TECH_1],
    LEADER_2: [TECH_2],
    TECH_1: [TECH_2],
    MOUNTAIN_2: [MOUNTAIN_3],
    CREW_CHIEF: [AIR_TECH],
    "Paramedic": ["EMT"],
    "Flight helmet": ["Helmet"],
    "Air rescue litter": ["Litter basket"],
    "Litter basket": ["Litter"],
    "YDS class 3 terrain": ["YDS class 2 terrain"],
    "Basic rope rescue": ["Rescue"],
    "Search and rescue": ["Search", "Rescue"],
    "Land operations": ["Urban operations"],
}


@cache
def implied(*names):
    return frozenset(names).union(*(implied(*_IMPLIES[name]) for name in names if name in _IMPLIES))


class Item(NamedTuple):
    name: str
    frequencies: int | None = None


class Person(NamedTuple):
    name: str
    holds: tuple[str, ...] = ()
    hours: int = 0
    leader: bool = False
    kit: tuple[Item, ...] = ()
    dogs: tuple[str, ...] = ()  # each one's discipline

    def has(self, qualification):
        return qualification in implied(*self.holds)


class Unit(NamedTuple):
    people: tuple[Person, ...]
    stock: Counter
    capabilities: tuple[str, ...] = ()
    observer_provided: bool = False


@dataclass(frozen=True)
class Rules:
    seats: tuple[tuple[str, ...], ...] = ()  # for each, the qualifications of which one will do
    fewest: int = 1
    most: int = 99
    capabilities: tuple[str, ...] = ()
    not_capabilities: tuple[str, ...] = ()
    team_items: tuple[str, ...] = ()
    member_items: tuple[str, ...] = ()
    hours: int = 0
    leader: tuple[str, ...] | None = None  # what the one leader holds, if there must be one
    people: Callable = lambda people: True
    kit: Callable = lambda unit: True

    def plus(self, **more):
        return replace(self, **{key: getattr(self, key) + value for key, value in more.items()})


def _count(items, name):
    return sum(number for item, number in items.items() if name in implied(item.name))


@cache
def _carries(kit, name):
    return any(name in implied(item.name) for item in kit)


def _everything(unit):
    return unit.stock + Counter(item for person in unit.people for item in person.kit)


def _lifts(unit):
    items = _everything(unit)
    hooks = _count(items, "Dual external hooks") or (
        _count(items, "Human cargo hook") and _count(items, "Backup harness")
    )
    return hooks and (_count(items, "Litter") or "Flat patient carry" in unit.capabilities)


def _task_force(hours, radios, frequencies, navigators, senior):
    def has_radios(unit):
        # Only Type IV gives a radio with no stated frequencies the benefit of the doubt.
        usable = (
            number
            for item, number in _everything(unit).items()
            if item.name == RADIO and (1 if item.frequencies is None else item.frequencies) >= frequencies
        )
        operators = [person for person in unit.people if person.has(HAM)]
        on_air = any(
            _carries(operator.kit, HAM_RADIO) or _count(unit.stock, HAM_RADIO) for operator in operators
        )
        return sum(usable) >= radios and (on_air or not senior)

    def navigates(people):
        return sum(person.has(NAVIGATION) for person in people) >= (navigators or len(people))

    leader = (FIELD_LEADER,) if senior else ()
    return Rules(fewest=2, most=7, hours=hours, leader=leader, people=navigates, kit=has_radios)


_COMMUNICATIONS = (
    "Intra-team communications", "Ground-to-air radio", "Device charger", "Handheld GPS", RADIO,
    "Mobile phone",
)  # fmt: skip
_LAND_2 = Rules(
    seats=((STRIKE_LEADER,), (LEADER_2,), *[(TECH_2,)] * 4),
    capabilities=(
        "Search", "Rescue", "Recovery", "Land operations", "YDS class 2 terrain", "First aid and CPR",
        "Basic rope rescue",
    ),
    team_items=("Land SAR general equipment",),
    member_items=("Land SAR PPE", *_COMMUNICATIONS),
)  # fmt: skip
_HELICOPTER_5 = Rules(
    seats=((PILOT,), (OBSERVER,)),
    capabilities=("Search", "VFR operations", "Day operations"),
    team_items=(
        "Helicopter", "Aviation GPS", "Day operations equipment", "First aid kit",
        "Gyro-stabilized binoculars", "Spare batteries", RADIO, "Ground-to-air radio", "VHF aviation radio",
        "P25 radio", "Marine band radio", "Electronic direction finder", "Mobile phone", "Waterproof bag",
        "Headset",
    ),
    member_items=(
        "Aviation life support equipment", "Flight helmet", "Headlamp", "Eye protection",
        "Hearing protection", "Respiratory protection", "Protective clothing", "Gloves",
    ),
)  # fmt: skip
RULES = {
    "nims-land-2": _LAND_2,
    "nims-land-1": replace(_LAND_2, seats=((STRIKE_LEADER,), *[(LEADER_1,)] * 2, *[(TECH_1,)] * 6)).plus(
        capabilities=("Wilderness operations", "Snow and ice operations", "YDS class 3 terrain"),
        team_items=("Litter basket", "Patient tie-in system"),
    ),
    "nims-canine-land-live": Rules(
        seats=((HANDLER,), (TECH_1, MOUNTAIN_3)),
        team_items=(
            "Access and search equipment", "Air operations ground support equipment",
            "Base and spike camp equipment", "Vehicle", "Canine PPE",
        ),
        member_items=(
            "Helmet", "Headlamp", "Rescue harness", "Eye protection", "Hearing protection",
            "Protective clothing", "Gloves", "Footwear", "Personal medical kit", "Survival kit",
            "Foul weather clothing", *_COMMUNICATIONS,
        ),
    ),
    "nims-helicopter-5": _HELICOPTER_5,
    "nims-helicopter-4": replace(_HELICOPTER_5, kit=_lifts).plus(
        seats=((AIR_TECH,),), capabilities=("Rescue", "Two-person transport with litter")
    ),
    "nm-task-force-4": _task_force(hours=4, radios=1, frequencies=1, navigators=1, senior=False),
    "nm-task-force-3": _task_force(hours=8, radios=1, frequencies=2, navigators=1, senior=False),
    "nm-task-force-2": _task_force(hours=12, radios=2, frequencies=2, navigators=2, senior=True),
    "nm-task-force-1": _task_force(hours=24, radios=2, frequencies=3, navigators=None, senior=True),
    "f1993-type-1": Rules(capabilities=("Search", "Rescue")),
    "f1993-type-2": Rules(capabilities=("Search",), not_capabilities=("Rescue",)),
    "f1993-kind-b": Rules(capabilities=("Urban operations",)),
    "f1848-kind-f": Rules(people=lambda people: any("Trailing" in person.dogs for person in people)),
    # The invented standard in examples/standards/high-desert.
    "hd-hasty-1": Rules(
        seats=((TRACKER,), ("EMT",)),
        fewest=3,
        capabilities=("Search",),
        team_items=(RADIO,),
        member_items=(WATER,),
        hours=24,
        kit=lambda unit: _count(_everything(unit), RADIO) >= 2,
    ),
}  # fmt: skip


@cache
def _can_seat(seats, people):
    if not seats:
        return True
    return any(
        any(map(person.has, seats[0]))
        and (seats[0] != (HANDLER,) or "Area search" in person.dogs)
        and _can_seat(seats[1:], people[:index] + people[index + 1 :])
        for index, person in enumerate(people)
        if person.holds
        not in [
            listed_member.holds for listed_member in people[:index] if listed_member.dogs == person.dogs
        ]  # tried
    )


@cache
def _is_crew(type_id, people, observer_provided):
    rules = RULES[type_id]
    seats = tuple(seat for seat in rules.seats if not (observer_provided and seat == (OBSERVER,)))
    return (
        max(rules.fewest, len(seats)) <= len(people) <= rules.most
        and all(person.hours >= rules.hours for person in people)
        and rules.people(people)
        and _can_seat(seats, people)
    )


def meets(unit, type_id, anyone_may_lead=False):
    """Whether all of the unit, as one team, meets the type."""
    rules, capabilities = RULES[type_id], implied(*unit.capabilities)
    if not capabilities.issuperset(rules.capabilities) or capabilities.intersection(rules.not_capabilities):
        return False
    if not _is_crew(type_id, unit.people, unit.observer_provided):
        return False
    if rules.leader is not None:
        leaders = [person for person in unit.people if person.leader or anyone_may_lead]
        trained = any(all(map(person.has, rules.leader)) for person in leaders)
        if not trained or (len(leaders) > 1 and not anyone_may_lead):
            return False
    stock = Counter()
    for item, number in unit.stock.items():
        for name in implied(item.name):
            stock[name] += number
    carried = [{name for item in person.kit for name in implied(item.name)} for person in unit.people]
    return bool(
        all(stock[name] or any(name in kit for kit in carried) for name in rules.team_items)
        and all(sum(name not in kit for kit in carried) <= stock[name] for name in rules.member_items)
        and rules.kit(unit)
    )


PLENTY = 50  # so many that there is no need to divide them


def can_field(unit, type_ids):
    """Whether some division of the people and the stock gives a team of each type."""
    scarce = [item for item, number in unit.stock.items() if number < PLENTY]
    smallest = [
        max(RULES[type_id].fewest, len(RULES[type_id].seats) - unit.observer_provided) for type_id in type_ids
    ]

    @cache
    def is_team(number, people, amounts):
        stock = Counter({**unit.stock, **dict(zip(scarce, amounts, strict=True))})
        return meets(unit._replace(people=people, stock=stock), type_ids[number], anyone_may_lead=True)

    @cache
    def fields(number, people, amounts):
        if number == len(type_ids):
            return True
        sizes = range(smallest[number], len(people) - sum(smallest[number + 1 :]) + 1)
        for crew in (crew for size in sizes for crew in combinations(people, size)):
            rest = tuple(person for person in people if person not in crew)
            if is_team(number, crew, amounts) and fields(number + 1, rest, amounts):
                for taken in product(*(range(amount + 1) for amount in amounts)):
                    left = tuple(have - gone for have, gone in zip(amounts, taken, strict=True))
                    if fields(number + 1, rest, left) and is_team(number, crew, taken):
                        return True
        return False

    return fields(0, unit.people, tuple(unit.stock[item] for item in scarce))


def most_teams(unit, type_id):
    count = 0
    while can_field(unit, [type_id] * (count + 1)):
        count += 1
    return count


def most_of_order(unit, type_ids):
    parts = (part for size in range(len(type_ids), -1, -1) for part in set(combinations(type_ids, size)))
    return next(len(part) for part in parts if can_field(unit, part))
