"""New Mexico's task forces, as read from clause B.2 apart from the shapes."""

from typing import NamedTuple

RADIO = "Two-way handheld radio"


class Row(NamedTuple):
    letter: str  # of the clause
    hours: int
    radios: int
    frequencies: int | None
    navigators: int  # of three members
    trained: bool  # a trained leader, and an amateur radio operator


TASK_FORCES = {
    "nm-task-force-4": Row("a", 4, 1, None, 1, trained=False),
    "nm-task-force-3": Row("b", 8, 1, 2, 1, trained=False),
    "nm-task-force-2": Row("c", 12, 2, 2, 2, trained=True),
    "nm-task-force-1": Row("d", 24, 2, 3, 3, trained=True),
}


def task_force(type_id):
    """Three people with just what the type needs. The first leads, and the last works the amateur radio."""
    row = TASK_FORCES[type_id]
    members = [
        {
            "name": name,
            "field_hours": row.hours,
            "qualifications": ["Land navigation"] * (number < row.navigators),
        }
        for number, name in enumerate(["Lead", "Second", "Third"])
    ]
    members[0]["leader"] = True
    equipment = [{"item": RADIO, "quantity": row.radios}]
    if row.frequencies:
        equipment[0]["sar_frequencies"] = row.frequencies
    if row.trained:
        members[0]["qualifications"].append("Field Team Leader training")
        members[2]["qualifications"].append("Amateur radio license")
        equipment.append({"item": "Amateur handheld radio", "quantity": 1})
    return {"team": f"Invented {type_id} team", "equipment": equipment, "members": members}
