"""Builds records from `tables/*.yaml`: each type as read from its document, apart from the shapes.

A table gives, for each type, the least that meets it:

    like:         another type, whose lists this one adds to
    without:      names to drop from what `like` brought; "seats" drops all its seats
    seats:        {holds: NAME or NAMES, count: N, below: NAME that is not enough, dog: true, gap: TEXT}
    more_people:  members needed beyond the seats
    capabilities: NAME, or {item: NAME, gap: TEXT}
    team, member: NAME, or {item: NAME, quantity: N, gap: TEXT}
    partial:      true if the source is incomplete, so that the best verdict is undetermined

`gap` is text in the label of the gap that taking the thing away must cause. It defaults to the name.
"""

from copy import deepcopy
from pathlib import Path

from ruamel.yaml import YAML

_LISTS = ("seats", "capabilities", "team", "member")
_WRITTEN = {
    type_id: table
    for path in sorted(Path(__file__).with_name("tables").glob("*.yaml"))
    for type_id, table in YAML(typ="safe").load(path).items()
}


def _entry(written):
    entry = {"item": written} if isinstance(written, str) else dict(written)
    if isinstance(entry.get("holds"), str):
        entry["holds"] = [entry["holds"]]
    name = entry.get("item") or entry["holds"][0]
    return {"name": name, "gap": name, "quantity": 1, "count": 1, **entry}


def _resolved(type_id):
    written = _WRITTEN[type_id]
    base = _resolved(written["like"]) if "like" in written else {}
    dropped = written.get("without", [])
    table = {"more_people": 0, "partial": False, **base, **written}
    for key in _LISTS:
        kept = [entry for entry in base.get(key, []) if key not in dropped and entry["name"] not in dropped]
        table[key] = kept + [_entry(each) for each in written.get(key, [])]
    return table


TABLES = {type_id: _resolved(type_id) for type_id in _WRITTEN}


def just_meeting(type_id):
    """A record with all that the table lists, and nothing more."""
    table = TABLES[type_id]
    seats = [seat for seat in table["seats"] for _ in range(seat["count"])]
    people = seats + [{"holds": []}] * table["more_people"]
    members = [
        {"name": f"Member {n:02}", "qualifications": list(seat["holds"]), "equipment": _lots(table["member"])}
        for n, seat in enumerate(people, 1)
    ]
    handlers = [each["name"] for each, seat in zip(members, people, strict=True) if seat.get("dog")]
    return {
        "team": f"Invented {type_id} team",
        "capabilities": [entry["name"] for entry in table["capabilities"]],
        "equipment": _lots(table["team"]),
        "members": members,
        "dogs": [{"name": f"Dog {n}", "handler": name} for n, name in enumerate(handlers, 1)],
    }


def one_thing_removed(type_id):
    """Each record that lacks exactly one thing, with the text that the gap's label must have."""
    table, whole = TABLES[type_id], just_meeting(type_id)
    for index, entry in enumerate(table["capabilities"]):
        record = deepcopy(whole)
        del record["capabilities"][index]
        yield record, entry["gap"]
    for key in "team", "member":
        for index, entry in enumerate(table[key]):
            record = deepcopy(whole)
            (record if key == "team" else record["members"][-1])["equipment"][index]["quantity"] -= 1
            yield record, entry["gap"]
    first = 0
    for seat in table["seats"]:
        yield from ((record, seat["gap"]) for record in _seat_weakened(whole, first, seat))
        first += seat["count"]
    if table["more_people"]:
        yield {**whole, "members": whole["members"][:-1]}, "Personnel"


def _seat_weakened(whole, index, seat):
    name = whole["members"][index]["name"]
    other_dogs = [dog for dog in whole["dogs"] if dog["handler"] != name]
    yield {
        **whole,
        "members": [each for each in whole["members"] if each["name"] != name],
        "dogs": other_dogs,
    }
    if seat.get("dog"):
        yield {**whole, "dogs": other_dogs}
    lesser = [[each for each in seat["holds"] if each != lost] for lost in seat["holds"]]
    for holds in lesser + ([[seat["below"], *seat["holds"][1:]]] if "below" in seat else []):
        record = deepcopy(whole)
        record["members"][index]["qualifications"] = holds
        yield record


def _lots(entries):
    return [{"item": entry["name"], "quantity": entry["quantity"]} for entry in entries]
