"""Works out what the criteria ask of equipment."""

from collections import defaultdict
from collections.abc import Collection, Iterable

from sargraph import vocabulary as v
from sargraph.catalogue.conditions import (
    Condition,
    Count,
    asked_of_values,
    conjuncts,
    iris_asked,
    mentions,
    walk,
)
from sargraph.catalogue.model import Criterion, EquipmentDemand

_PEOPLE = frozenset({v.HAS_MEMBER, v.HAS_PERSONNEL, v.OCCUPANT})


def equipment_demand(criteria: Iterable[Criterion], kinds: Collection[str]) -> EquipmentDemand:
    units: dict[str, int] = defaultdict(int)
    counts_any_unit = False
    per_member: dict[str, set[int]] = defaultdict(set)
    member_conditions: dict[str, dict[Condition, None]] = defaultdict(dict)
    for criterion in criteria:
        counts_any_unit |= v.HAS_UNIT in criterion.mentions and not criterion.readable
        for part in walk(criterion.condition):
            if asked_of_values(part, [v.HAS_UNIT]):
                needed = _units_needed(part) if isinstance(part, Count) else {}
                counts_any_unit |= not needed
                units |= {kind: max(units[kind], quantity) for kind, quantity in needed.items()}
            elif asked := asked_of_values(part, _PEOPLE):
                for kind, quantity in _quantities(asked, kinds):
                    per_member[kind].add(quantity)
                    member_conditions[kind][asked] = None
    return EquipmentDemand(
        units=dict(units),
        counts_any_unit=counts_any_unit,
        per_member={kind: tuple(sorted(quantities)) for kind, quantities in per_member.items()},
        member_conditions={kind: tuple(conditions) for kind, conditions in member_conditions.items()},
    )


def _units_needed(count: Count) -> dict[str, int]:
    """Return how many units a count can tell apart, by kind. It is empty if any unit might matter."""
    most = count.minimum if count.maximum is None else count.maximum + 1
    return dict.fromkeys(iris_asked(conjuncts(count.where), v.COUNTS_AS), most)


def _quantities(asked: Condition, kinds: Collection[str]) -> Iterable[tuple[str, int]]:
    for part in walk(asked):
        yield from ((kind, 1) for kind in iris_asked([part], v.HAS_ITEM))
        if isinstance(part, Count) and part.path == v.HAS_UNIT:
            yield from ((kind, part.minimum) for kind in mentions(part.where) if kind in kinds)
