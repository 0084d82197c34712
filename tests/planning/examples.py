"""Hand-sized invented records for the example tests."""

from tests.planning import oracle as o
from tests.support import member

LAND_2_POSITIONS = [o.STRIKE_LEADER, o.LEADER_2, *[o.TECH_2] * 4]
# 8-509-1193, less the two items that must be kept current.
TECHNICIAN_EVIDENCE = [
    "IS-100", "IS-200", "IS-700", "IS-800", "A-100 Basic Aviation Safety", "Hazmat awareness",
    "Bloodborne pathogens", "Land SAR training program Type 2", "First aid", "CPR", "AED",
    "Land SAR Technician task book", "Arduous fitness",
]  # fmt: skip


def unit(*members, types=("nims-land-2",), stock=None, **fields):
    """A unit with the types' capabilities and plenty of their equipment, except as `stock` says."""
    rules = [o.RULES[type_id] for type_id in types]
    items = {name: o.PLENTY for rule in rules for name in (*rule.team_items, *rule.member_items)}
    return {
        "team": "Invented unit",
        "capabilities": sorted({name for rule in rules for name in rule.capabilities}),
        "equipment": [
            {"item": name, "quantity": quantity} for name, quantity in (items | (stock or {})).items()
        ],
        "members": list(members),
        **fields,
    }


def land_crew(prefix="A"):
    """A1 leads the strike team, A2 the team, and A3 to A6 are technicians."""
    return [member(f"{prefix}{number}", position) for number, position in enumerate(LAND_2_POSITIONS, 1)]


def lapsing(name, last_day):
    return {"name": name, "expires": last_day}


def task_force(*members, radios=2, **fields):
    """Each member can stay out for a day, and each radio has three SAR frequencies."""
    return {
        "team": "Invented task force",
        "equipment": [{"item": o.RADIO, "quantity": radios, "sar_frequencies": 3}, o.HAM_RADIO],
        "members": [{"field_hours": 24, **person} for person in members],
        **fields,
    }


def names(team):
    return sorted(person["name"] for person in team["members"])
