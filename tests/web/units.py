"""Two invented units, whose every personal detail is marked with the unit's own word."""

from tests.registry.teams import LAST_DAY, land_team

UNITS = {"aspen": "Aspen SAR", "birch": "Birch County SAR"}


def marked_team(word, team_id=None, marks="", **fields):
    """A Land Type 2 team. Whatever of it must stay private contains `private_mark(word)`."""
    mark = private_mark(word) + marks
    record = land_team(team_id or word, organization=UNITS[word], home_base=f"{word} station")
    for number, member in enumerate(record["members"]):
        member["name"] = f"{mark} {number}"
    record["members"][-1]["qualifications"] = [
        {"name": "Land SAR Technician Type 2", "expires": LAST_DAY},
        f"{mark} certificate",
    ]
    return record | {
        "dogs": [{"name": f"{mark} dog", "handler": f"{mark} 0", "disciplines": ["Trailing"]}],
        "contact": f"{mark} 555-0100",
        "doubts": [{"id": f"row:{mark}", "kind": "row", "text": f"Is {mark} in?", "options": ["yes", "no"]}],
        "withheld": [{"doubts": [f"row:{mark}"], "members": [{"name": f"{mark} withheld"}]}],
        "answers": [
            {
                "id": f"row:{mark}-2",
                "kind": "row",
                "text": f"Is {mark} 1 deployable?",
                "answer": "yes",
                "gave": {"members": [record["members"][1]]},
            }
        ],
        **fields,
    }


def private_mark(word):
    return f"Private{word}"


def bearer(key):
    return {"Authorization": f"Bearer {key}"}
