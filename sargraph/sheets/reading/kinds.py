"""Whether a table lists people, dogs, equipment or the details of teams."""

import re
from itertools import pairwise

from sargraph import vocabulary as v
from sargraph.sheets.reading.cells.lists import Lists
from sargraph.sheets.reading.cells.person_names import looks_like_a_name
from sargraph.sheets.reading.cells.shapes import mostly
from sargraph.sheets.reading.headers import PEOPLE_ROLES, role_of, roles_of
from sargraph.sheets.reading.layout import Layout
from sargraph.sheets.reading.table import LISTS, Kind, Role
from sargraph.sheets.reading.titles import is_titled, title_of
from sargraph.sheets.words import has_only, says, words

_OF_LOGBOOKS = ("titles.credentials", "titles.general", "titles.paperwork")
_OF_GEAR = {Role.QUANTITY, Role.MAKE, Role.MODEL, Role.SERIAL}


def kind_of(layout: Layout, lists: Lists) -> Kind | None:
    headers = [column.header for column in layout.columns]
    roles = roles_of(headers)
    has_people, has_dogs = roles & {*PEOPLE_ROLES, Role.NAME}, roles & {Role.DOG, Role.NAME}
    qualifies = roles.intersection(LISTS) or any(lists.is_spelling(v.QUALIFICATION, each) for each in headers)
    is_roster = has_people and (qualifies or roles & {Role.LEADER, Role.FIELD_HOURS})
    if Role.HANDLER in roles and has_dogs and not (is_roster and Role.DOG in roles):
        return Kind.PEOPLE if Role.DOG in roles and _qualifies_handlers(layout, lists) else Kind.DOGS
    if Role.DOG in roles and is_titled(layout.grid, "dogs") and not _qualifies_handlers(layout, lists):
        return Kind.DOGS
    if is_roster and not _names_gear(layout, roles, lists):
        return Kind.PEOPLE
    if Role.ITEM in roles or roles >= {Role.EQUIPMENT, Role.QUANTITY} or _names_gear(layout, roles, lists):
        return Kind.EQUIPMENT
    if has_dogs and (is_titled(layout.grid, "dogs") or roles & {Role.DISCIPLINES, Role.SCENT}):
        return Kind.DOGS
    if Role.EQUIPMENT in roles and not roles & {Role.CAPABILITIES, Role.CLAIMS}:
        return Kind.EQUIPMENT
    return _kind_by_values(layout, roles, lists)


def _qualifies_handlers(layout: Layout, lists: Lists) -> bool:
    """Whether a table of dogs and handlers also says what the handlers hold."""
    for column in layout.columns:
        if role_of(column.header) in (None, *LISTS, Role.TYPE):
            cells = [column.header, *column.values[:20]]
            entries = {entry for cell in cells for entry in lists.entries(v.QUALIFICATION, cell)}
            if any(
                lists.is_known(v.QUALIFICATION, e) and not lists.is_meant(v.DISCIPLINE, e) for e in entries
            ):
                return True
    return False


def _names_gear(layout: Layout, roles: set[Role], lists: Lists) -> bool:
    """Whether it has an inventory's columns, and one of them names gear."""
    if not roles & _OF_GEAR or roles & {Role.FIRST_NAME, Role.LAST_NAME}:
        return False
    names = [each for each in layout.columns if role_of(each.header) in (Role.NAME, Role.PERSON)]
    if any(
        each.index == 0 and mostly(looks_like_a_name, each.values) for each in names
    ) and roles.intersection(LISTS):
        return False
    return (is_titled(layout.grid, "equipment") and not roles.intersection(LISTS)) or any(
        lists.share(v.EQUIPMENT_KIND, each.values) > 0.4 for each in layout.columns
    )


def _kind_by_values(layout: Layout, roles: set[Role], lists: Lists) -> Kind | None:
    naming = [c for c in layout.columns if role_of(c.header) in (Role.NAME, Role.DESCRIPTION)][:1]
    has_people = roles & {*PEOPLE_ROLES, Role.NAME}
    if Role.DOG in roles and not has_people:
        return Kind.DOGS
    for column in naming or ([] if has_people or Role.CAPABILITIES in roles else layout.columns):
        if is_titled(layout.grid, "capabilities") and (naming or lists.share(v.CAPABILITY, column.values)):
            return Kind.TEAM
        shares = {
            kind: lists.share(kind, column.values)
            for kind in (v.EQUIPMENT_KIND, v.CAPABILITY, v.QUALIFICATION)
        }
        best = max(shares, key=lambda kind: shares[kind])
        if shares[best] > 0.5 and (naming or not roles & {Role.CLAIMS, Role.PROVIDED}):
            return {v.EQUIPMENT_KIND: Kind.EQUIPMENT, v.CAPABILITY: Kind.TEAM}.get(best, Kind.PEOPLE)
    headers = [column.header for column in layout.columns]
    if has_people:
        return Kind.PEOPLE
    if roles & {Role.CAPABILITIES, Role.CLAIMS} or mostly(lambda h: lists.is_known(v.CAPABILITY, h), headers):
        return Kind.TEAM
    if roles.intersection(LISTS) or any(lists.is_known(v.QUALIFICATION, each) for each in headers):
        return Kind.PEOPLE
    return Kind.TEAM if Role.TEAM in roles else None


def logbook_owner(layout: Layout) -> str:
    """The one person whom a table with no names is about, as its title or its sheet's name gives them."""
    for cells in layout.above:
        pairs = [*pairwise(cells), *(cell.split(":", 1) for cell in cells if ":" in cell)]
        for label, name in pairs:
            is_titled_for = has_only(label, *_OF_LOGBOOKS) and looks_like_a_name(name.strip())
            if (role_of(label) in (Role.NAME, Role.PERSON) or is_titled_for) and name.strip():
                return name.strip()
    general = words(*_OF_LOGBOOKS).folded
    for title in [*(cells[0] for cells in layout.above), title_of(layout.grid)]:
        parts = re.split(r"[\s_:\N{EN DASH}]+|(?<=\s)-", title.replace("'s ", " "))
        own = [each for each in parts if each.lower().removesuffix("s") not in general and each != "for"]
        name = " ".join(" ".join(own).split())
        if (
            len(own) < len(parts)
            and looks_like_a_name(name)
            and not any(says(e, "titles.organization") for e in own)
        ):
            return name
    return ""
