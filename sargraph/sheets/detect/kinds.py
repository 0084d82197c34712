"""The rules on whether a table's rows are people, dogs, equipment or the details of teams."""

import re
from functools import partial
from itertools import groupby, pairwise

from sargraph import vocabulary as v
from sargraph.sheets.detect.headers import OF_PEOPLE, Vague, headed, meanings_in, role_of
from sargraph.sheets.detect.proposals import Context, mostly
from sargraph.sheets.detect.thresholds import MOST, SAMPLE, SOME
from sargraph.sheets.detect.titles import is_titled
from sargraph.sheets.detect.words import has_only, says, words
from sargraph.sheets.grammar.person_names import looks_like_a_name
from sargraph.sheets.grammar.titles import title_of
from sargraph.sheets.mapping import LISTS, Kind, Role, Table

_OF_LOGBOOKS = ("titles.credentials", "titles.general", "titles.paperwork")
_OF_GEAR = {Role.QUANTITY, Role.MAKE, Role.MODEL, Role.SERIAL}
_NAMING = {*OF_PEOPLE, Vague.NAME}
_KINDS = {v.EQUIPMENT_KIND: Kind.EQUIPMENT, v.CAPABILITY: Kind.TEAM, v.QUALIFICATION: Kind.PEOPLE}


def dogs_with_handlers(table: Table, context: Context) -> Kind | None:
    meanings = meanings_in(table)
    is_of_dogs = Role.DOG in meanings and is_titled(table.grid, "dogs") and not _ranks_people(table, context)
    is_handled = Vague.HANDLER in meanings and meanings & {Role.DOG, Vague.NAME}
    if not is_of_dogs and not (is_handled and not (Role.DOG in meanings and _is_roster(table, context))):
        return None
    return Kind.PEOPLE if Role.DOG in meanings and _qualifies_handlers(table, context) else Kind.DOGS


def people_with_qualifications(table: Table, context: Context) -> Kind | None:
    return Kind.PEOPLE if _is_roster(table, context) and not _names_gear(table, context) else None


def items(table: Table, context: Context) -> Kind | None:
    meanings = meanings_in(table)
    is_headed = Role.ITEM in meanings or meanings >= {Role.EQUIPMENT, Role.QUANTITY}
    return Kind.EQUIPMENT if is_headed or _names_gear(table, context) else None


def dogs(table: Table, context: Context) -> Kind | None:
    meanings = meanings_in(table)
    is_told = is_titled(table.grid, "dogs") or meanings & {Role.DISCIPLINES, Role.SCENT}
    is_alone = Role.DOG in meanings and not meanings & {*_NAMING, Role.EQUIPMENT}
    return Kind.DOGS if is_alone or (is_told and meanings & {Role.DOG, Vague.NAME}) else None


def gear(table: Table, context: Context) -> Kind | None:
    meanings = meanings_in(table)
    is_of_team = meanings & {Role.CAPABILITIES, Role.CLAIMS}
    return Kind.EQUIPMENT if Role.EQUIPMENT in meanings and not is_of_team else None


def known_names(table: Table, context: Context) -> Kind | None:
    meanings = meanings_in(table)
    naming = headed(table, Vague.NAME, Role.DESCRIPTION)[:1]
    for column in naming or ([] if meanings & {*_NAMING, *LISTS, Role.CAPABILITIES} else table.columns):
        if is_titled(table.grid, "capabilities") and (naming or context.share(v.CAPABILITY, column)):
            return Kind.TEAM
        shares = {kind: context.share(kind, column) for kind in _KINDS}
        best = max(shares, key=lambda kind: shares[kind])
        if shares[best] > MOST and (naming or not meanings & {Role.CLAIMS, Role.PROVIDED}):
            return _KINDS[best]
    return None


def any_known_header(table: Table, context: Context) -> Kind | None:
    meanings, headers = meanings_in(table), [column.header for column in table.columns]
    is_known = context.lists.is_known
    if meanings & _NAMING:
        return Kind.PEOPLE
    if meanings & {Role.CAPABILITIES, Role.CLAIMS} or mostly(partial(is_known, v.CAPABILITY), headers):
        return Kind.TEAM
    if meanings.intersection(LISTS) or any(is_known(v.QUALIFICATION, header) for header in headers):
        return Kind.PEOPLE
    return Kind.TEAM if Role.TEAM in meanings else None


def _is_roster(table: Table, context: Context) -> bool:
    meanings = meanings_in(table)
    is_headed = any(context.lists.is_spelling(v.QUALIFICATION, column.header) for column in table.columns)
    return bool(meanings & _NAMING) and bool(is_headed or meanings & {*LISTS, Role.LEADER, Vague.FIELD_HOURS})


def _ranks_people(table: Table, context: Context) -> bool:
    """Return whether a table names people other than as handlers, and gives them positions."""
    shares = (context.share(v.DISCIPLINE, column) for column in headed(table, Role.POSITIONS))
    return bool(meanings_in(table) & _NAMING) and any(share <= MOST for share in shares)


def _qualifies_handlers(table: Table, context: Context) -> bool:
    """Return whether a table of dogs and handlers also says what the handlers hold, or has people alone."""
    lists = context.lists
    listing = headed(table, None, *LISTS, Role.TYPE)
    cells = {cell for column in listing for cell in (column.header, *column.values[:SAMPLE])}
    entries = {entry for cell in cells for entry in lists.entries(v.QUALIFICATION, cell)}
    return any(
        lists.is_known(v.QUALIFICATION, name) and not lists.is_meant(v.DISCIPLINE, name) for name in entries
    )


def _names_gear(table: Table, context: Context) -> bool:
    """Return whether a table has an inventory's columns, and one of them names gear."""
    meanings = meanings_in(table)
    if not meanings & _OF_GEAR or meanings & {Role.FIRST_NAME, Role.LAST_NAME}:
        return False
    has_lists = bool(meanings.intersection(LISTS))
    naming = headed(table, Vague.NAME, Role.PERSON)
    names = (column for column in naming if mostly(looks_like_a_name, column.values))
    if has_lists and any(context.share(v.EQUIPMENT_KIND, column) <= SOME for column in names):
        return False
    is_titled_so = is_titled(table.grid, "equipment") and not has_lists
    return is_titled_so or any(context.share(v.EQUIPMENT_KIND, column) > SOME for column in table.columns)


def logbook_owner(table: Table) -> str:
    """Return the one person whom a table with no names is about, as its title or its sheet's name says."""
    if meanings_in(table) & {*_NAMING, Vague.HANDLER}:
        return ""
    lines = [[cell.text for cell in cells] for _, cells in groupby(table.above, lambda cell: cell.row)]
    for cells in lines:
        for label, name in [*pairwise(cells), *(cell.split(":", 1) for cell in cells if ":" in cell)]:
            is_titled_for = has_only(label, *_OF_LOGBOOKS) and looks_like_a_name(name.strip())
            if (role_of(label) in (Vague.NAME, Role.PERSON) or is_titled_for) and name.strip():
                return name.strip()
    general = {*words(*_OF_LOGBOOKS).folded, "for"}
    for title in [*(cells[0] for cells in lines), title_of(table.grid)]:
        parts = re.split(r"[\s_:\N{EN DASH}]+|(?<=\s)-", title.replace("'s ", " "))
        own = [part for part in parts if part.lower().removesuffix("s") not in general]
        name = " ".join(" ".join(own).split())
        is_a_unit = any(says(part, "titles.organization") for part in own)
        if len(own) < len(parts) and looks_like_a_name(name) and not is_a_unit:
            return name
    return ""
