"""Builds records from `tables/*.yaml`: each type as read from its document, apart from the shapes.

A table gives, for each type, the least that meets it:

    like:         another type, whose lists this one adds to
    without:      names to drop from what `like` brought; "seats" drops all its seats
    seats:        {holds: NAME or NAMES, count: N, below: NAME that is not enough, gap: TEXT,
                   dog: DISCIPLINES that the holder's dog lists,
                   also: NAMES that its people hold too, and that are never taken away}
    more_people:  members needed beyond the seats
    leader:       true if a member must be marked as the leader
    everyone:     qualifications that each member holds
    capabilities: NAME, or {item: NAME, gap: TEXT, swap: NAME that is not enough}
    team, member: NAME, or {item: NAME, quantity: N, gap: TEXT, swap: NAME that is not enough}
    seat_kit:     the same, for each holder of the seats that are marked `equipped: true`
    partial:      true if the source is incomplete, so that the best verdict is undetermined

`gap` is text in the label of the gap that taking the thing away must cause. It defaults to the name.
"""

from pathlib import Path

from ruamel.yaml import YAML

_LISTS = ("seats", "everyone", "capabilities", "team", "member", "seat_kit")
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
    table = {"more_people": 0, "leader": False, "partial": False, **base, **written}
    for key in _LISTS:
        kept = [entry for entry in base.get(key, []) if key not in dropped and entry["name"] not in dropped]
        table[key] = kept + [_entry(entry) for entry in written.get(key, [])]
    return table


TABLES = {type_id: _resolved(type_id) for type_id in _WRITTEN}


def just_meeting(type_id):
    """A record with all that the table lists, and nothing more."""
    table = TABLES[type_id]
    seats = [seat for seat in table["seats"] for _ in range(seat["count"])]
    people = seats + [{"holds": []}] * table["more_people"]
    members = [
        {
            "name": f"Member {number:02}",
            "qualifications": [*seat["holds"], *seat.get("also", ()), *_names(table["everyone"])],
            "equipment": _lots(table["member"] + (table["seat_kit"] if seat.get("equipped") else [])),
        }
        for number, seat in enumerate(people, 1)
    ]
    if table["leader"]:
        members[0]["leader"] = True
    handlers = [
        (person["name"], seat["dog"]) for person, seat in zip(members, people, strict=True) if "dog" in seat
    ]
    return {
        "team": f"Invented {type_id} team",
        "capabilities": _names(table["capabilities"]),
        "equipment": _lots(table["team"]),
        "members": members,
        "dogs": [
            {"name": f"Dog {number}", "handler": name, "disciplines": list(disciplines)}
            for number, (name, disciplines) in enumerate(handlers, 1)
        ],
    }


def one_thing_removed(type_id):
    """Each record that lacks exactly one thing, with the text that the gap's label must have.

    The records share their unchanged parts, so copy one before changing it.
    """
    table, whole = TABLES[type_id], just_meeting(type_id)
    for entry in table["capabilities"]:
        left = _except(whole["capabilities"], entry["name"])
        yield {**whole, "capabilities": [*left, entry["swap"]] if "swap" in entry else left}, entry["gap"]
    for entry in table["team"]:
        yield {**whole, "equipment": _one_fewer(table["team"], entry)}, entry["gap"]
    yield from _kit_reduced(whole, table)
    for entry in table["everyone"]:
        left = _except(whole["members"][-1]["qualifications"], entry["name"])
        yield _member_changed(whole, -1, qualifications=left), entry["gap"]
    first = 0
    for seat in table["seats"]:
        yield from ((record, seat["gap"]) for record in _seat_weakened(whole, first, seat))
        first += seat["count"]
    if table["more_people"]:
        yield {**whole, "members": whole["members"][:-1]}, "Personnel"
    if table["leader"]:
        yield _member_changed(whole, 0, leader=False), "leader"


def _kit_reduced(whole, table):
    seats = [seat for seat in table["seats"] for _ in range(seat["count"])]
    index = next((place for place, seat in enumerate(seats) if seat.get("equipped")), -1)
    kit = table["member"] + table["seat_kit"]
    for entry in kit:
        yield _member_changed(whole, index, equipment=_one_fewer(kit, entry)), entry["gap"]


def _seat_weakened(whole, index, seat):
    member = whole["members"][index]
    other_dogs = [dog for dog in whole["dogs"] if dog["handler"] != member["name"]]
    yield {**whole, "members": _except(whole["members"], member), "dogs": other_dogs}
    if seat.get("dog"):
        yield {**whole, "dogs": other_dogs}
        for lost in seat["dog"]:
            dog = {
                "name": "Other",
                "handler": member["name"],
                "disciplines": ["Trailing", *_except(seat["dog"], lost)],
            }
            yield {**whole, "dogs": [*other_dogs, dog]}
    for lost in seat["holds"]:
        yield _member_changed(whole, index, qualifications=_except(member["qualifications"], lost))
    if "below" in seat:
        yield _member_changed(whole, index, qualifications=[seat["below"], *member["qualifications"][1:]])


def _member_changed(whole, index, **fields):
    members = list(whole["members"])
    members[index] = {**members[index], **fields}
    return {**whole, "members": members}


def _one_fewer(entries, lost):
    lots = _lots({**lot, "quantity": lot["quantity"] - (lot is lost)} for lot in entries)
    return [*lots, lost["swap"]] if "swap" in lost else lots


def _except(values, lost):
    return [value for value in values if value != lost]


def _names(entries):
    return [entry["name"] for entry in entries]


def _lots(entries):
    return [{"item": entry["name"], "quantity": entry["quantity"]} for entry in entries]
