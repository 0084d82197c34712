"""Small invented units for the oracle, and the same units as records."""

import os
import random
from collections import Counter
from typing import NamedTuple

from tests.planning import oracle as o
from tests.planning.oracle import PLENTY, RULES, Item, Person, Unit
from tests.support import EXAMPLES


def seeds(count):
    """SARGRAPH_TEST_SEEDS=20 tries twenty times as many."""
    return range(count * int(os.environ.get("SARGRAPH_TEST_SEEDS", "1")))


class Theme(NamedTuple):
    """What the units for some types are drawn from."""

    skills: dict[str, float]  # each one's share of the people
    scarce: dict[Item, tuple[int, int]]  # the least and most in stock; anything else is plentiful
    capabilities: tuple[str, ...] = ()  # those that a unit may lack
    dogs: float = 0


_LAND = Theme(
    {o.STRIKE_LEADER: 0.25, o.LEADER_1: 0.2, o.LEADER_2: 0.1, o.TECH_1: 0.7, o.TECH_2: 0.85},
    {Item("Handheld GPS"): (6, 12), Item("Land SAR general equipment"): (0, 2)},
    ("Recovery",),
)
_CANINE = Theme(
    {o.HANDLER: 0.55, o.TECH_1: 0.3, o.TECH_2: 0.3, o.MOUNTAIN_2: 0.25},
    {Item("Vehicle"): (0, 3), Item("Helmet"): (0, 3), Item("Flight helmet"): (0, 2)},
    dogs=0.7,
)
_AIR = Theme(
    {o.PILOT: 0.45, o.OBSERVER: 0.4, o.AIR_TECH: 0.3, o.CREW_CHIEF: 0.2},
    {
        Item("Flight helmet"): (2, 6),
        Item("Dual external hooks"): (0, 1),
        Item("Human cargo hook"): (0, 2),
        Item("Backup harness"): (0, 1),
        Item("Litter basket"): (0, 2),
    },
    ("Flat patient carry", "Day operations"),
)
_NEW_MEXICO = Theme(
    {o.NAVIGATION: 0.7, o.FIELD_LEADER: 0.45, o.HAM: 0.45},
    {
        Item(o.RADIO, 3): (0, 4),
        Item(o.RADIO, 2): (0, 2),
        Item(o.RADIO): (0, 1),
        Item(o.RADIO, 0): (0, 1),
        Item(o.HAM_RADIO): (0, 2),
    },
)
_ASTM = Theme({}, {}, ("Search", "Rescue", "Basic rope rescue", "Land operations"))
_HIGH_DESERT = Theme(
    {o.TRACKER: 0.4, "EMT": 0.3, "Paramedic": 0.2},
    {Item(o.WATER): (2, 6), Item(o.RADIO): (1, 4)},
    ("Search",),
)
_THEMES = {
    "nims-land": _LAND,
    "nims-canine": _CANINE,
    "nims-helicopter": _AIR,
    "nm": _NEW_MEXICO,
    "f1993": _ASTM,
    "f1848": Theme({}, {}, dogs=0.6),
    "hd": _HIGH_DESERT,
}


def theme_for(type_ids):
    themes = [
        theme for start, theme in _THEMES.items() if any(type_id.startswith(start) for type_id in type_ids)
    ]
    return Theme(
        {name: share for theme in themes for name, share in theme.skills.items()},
        {item: bounds for theme in themes for item, bounds in theme.scarce.items()},
        tuple(name for theme in themes for name in theme.capabilities),
        max(theme.dogs for theme in themes),
    )


def profiles_for(type_ids):
    return [EXAMPLES / "standards" / "high-desert"] if "hd-hasty-1" in type_ids else []


def invented_unit(type_ids, sizes, seed, strong=False):
    """A `strong` unit has more skills and stock, so that several teams compete for them."""
    chance, theme = random.Random(f"{type_ids} {seed}"), theme_for(type_ids)
    if strong:
        theme = theme._replace(
            skills={name: share**0.6 for name, share in theme.skills.items()},
            scarce={item: (most - 1, most) for item, (_, most) in theme.scarce.items()},
        )
    rules = [RULES[type_id] for type_id in type_ids]
    limited = o.implied(*(item.name for item in theme.scarce)) - {"Litter basket"}
    stock = {
        Item(name): PLENTY
        for rule in rules
        for name in (*rule.team_items, *rule.member_items)
        if name not in limited
    }
    stock |= {item: chance.randint(*bounds) for item, bounds in theme.scarce.items()}
    sure = [name for rule in rules for name in rule.capabilities if name not in theme.capabilities]
    return Unit(
        people=tuple(
            _person(f"Member {number}", theme, chance) for number in range(1, chance.choice(sizes) + 1)
        ),
        stock=+Counter(stock),
        capabilities=(
            *dict.fromkeys(sure),
            *(name for name in theme.capabilities if strong or chance.random() < 0.7),
        ),
        observer_provided=o.PILOT in theme.skills and chance.random() < 0.4,
    )


def _person(name, theme, chance):
    return Person(
        name,
        holds=tuple(skill for skill, share in theme.skills.items() if chance.random() < share),
        hours=chance.choice([4, 8, 12, *[24] * 7]),
        leader=chance.random() < 0.2,
        kit=tuple(item for item in theme.scarce if chance.random() < 0.12),
        dogs=tuple(
            chance.choice(["Area search", "Trailing"])
            for share in (theme.dogs, theme.dogs / 4)
            if chance.random() < share
        ),
    )


def as_record(unit):
    return {
        "team": "Invented unit",
        "capabilities": list(unit.capabilities),
        "requestor_provides": [o.OBSERVER] * unit.observer_provided,
        "equipment": _lots(unit.stock),
        "members": [
            {
                "name": person.name,
                "leader": person.leader,
                "field_hours": person.hours,
                "qualifications": list(person.holds),
                "equipment": _lots(Counter(person.kit)),
            }
            for person in unit.people
        ],
        "dogs": [
            {"name": f"{person.name}'s dog {number}", "handler": person.name, "disciplines": [discipline]}
            for person in unit.people
            for number, discipline in enumerate(person.dogs, 1)
        ],
    }


def _lots(items):
    return [
        {"item": item.name, "quantity": number, "sar_frequencies": item.frequencies}
        for item, number in items.items()
    ]


def items_of(lots):
    """Counts a record's list of equipment."""
    items = Counter()
    for lot in lots or ():
        lot = {"item": lot} if isinstance(lot, str) else lot
        items[Item(lot["item"], lot.get("sar_frequencies"))] += lot.get("quantity", 1)
    return items
