"""The steps of docs/planning.md on the oracle's units, and a search through all sets of them."""

from collections import Counter
from itertools import combinations, combinations_with_replacement

from tests.planning.oracle import PLENTY, RADIO, RULES, Item, Person, implied

_LONGEST_HOURS = 24


def _changed(unit, who, change):
    return unit._replace(
        people=tuple(change(person) if person.name == who else person for person in unit.people)
    )


def after(unit, steps):
    """The unit once the steps are taken. Each is an action, a person's name or None, and a value."""
    for action, who, value in sorted(steps, key=lambda step: step[0] != "recruit"):
        unit = _TAKE[action](unit, who, value)
    return unit


_TAKE = {
    "recruit": lambda unit, who, value: unit._replace(people=(*unit.people, Person(who, *value))),
    "qualify": lambda unit, who, what: _changed(unit, who, lambda p: p._replace(holds=(*p.holds, what))),
    "field_hours": lambda unit, who, hours: _changed(unit, who, lambda p: p._replace(hours=hours)),
    "dog": lambda unit, who, task: _changed(unit, who, lambda p: p._replace(dogs=(*p.dogs, task))),
    "equipment": lambda unit, _, bought: unit._replace(stock=unit.stock + Counter(dict([bought]))),
    "capability": lambda unit, _, what: unit._replace(capabilities=(*unit.capabilities, what)),
    "stand_down": lambda unit, who, _: unit._replace(
        people=tuple(person for person in unit.people if person.name != who)
    ),
    "leader": lambda unit, who, _: unit._replace(
        people=tuple(person._replace(leader=person.name == who) for person in unit.people)
    ),
}


def as_steps(plan):
    """The steps of a plan's JSON, in the form that `after` takes."""
    for step in plan["steps"]:
        action, what = step["action"], step["what"]
        values = {
            "recruit": ((what,) if what else (), step["field_hours"] or 0),
            "field_hours": step["field_hours"],
            "dog": "Trailing" if "Trailing" in step["message"] else "Area search",
            "equipment": (Item(what, step["sar_frequencies"]), step["quantity"]),
        }
        yield action, step["who"], values.get(action, what)


def _strongest(names):
    """More of a qualification or an item never does harm, so the lesser ones need no trying."""
    return [name for name in names if not any(name in implied(other) for other in set(names) - {name})]


def _possible(unit, newcomers, theme, type_ids, as_one_team):
    rules = [RULES[type_id] for type_id in type_ids]
    for person in (*unit.people, *newcomers):
        yield from (
            ("qualify", person.name, skill) for skill in _strongest(theme.skills) if not person.has(skill)
        )
        if person.hours < max(rule.hours for rule in rules):
            yield "field_hours", person.name, _LONGEST_HOURS
        for task in ("Trailing", "Area search") if theme.dogs else ():
            if task not in person.dogs:
                yield "dog", person.name, task
        if as_one_team and rules[0].leader is not None:
            yield "leader", person.name, None
        if as_one_team and len(unit.people) > rules[0].most:
            yield "stand_down", person.name, None
    for name in _strongest({item.name for item in theme.scarce}):
        yield "equipment", None, (Item(name, 3 if name == RADIO else None), PLENTY)
    capabilities = [*theme.capabilities, *["Search and rescue"] * ("Search" in theme.capabilities)]
    yield from (("capability", None, name) for name in capabilities if name not in unit.capabilities)


def reaches(goal, unit, length, theme, type_ids, as_one_team):
    """Whether any `length` steps make the goal true of the unit."""
    for recruited in range(length + 1):
        for skills in combinations_with_replacement(_strongest(theme.skills) or [None], recruited):
            new = [
                Person(f"Recruit {number}", (skill,) if skill else (), _LONGEST_HOURS)
                for number, skill in enumerate(skills)
            ]
            larger = unit._replace(people=(*unit.people, *new))
            others = list(_possible(unit, new, theme, type_ids, as_one_team))
            if any(goal(after(larger, steps)) for steps in combinations(others, length - recruited)):
                return True
    return False
