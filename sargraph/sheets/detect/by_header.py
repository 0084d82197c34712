"""The rules that give a column the role that its header says, where its cells bear that out."""

from sargraph import vocabulary as v
from sargraph.catalogue.model import Measure
from sargraph.sheets.detect.headers import Meaning, Vague, kind_of_limit, meanings_in, role_of
from sargraph.sheets.detect.proposals import Context, Proposal, are_marks, mostly
from sargraph.sheets.detect.thresholds import MOST
from sargraph.sheets.detect.words import mentions, says
from sargraph.sheets.grammar.dates import read_date
from sargraph.sheets.grammar.marks import is_mark, type_number
from sargraph.sheets.grammar.person_names import looks_like_a_name, people_in
from sargraph.sheets.grammar.shapes import number
from sargraph.sheets.grammar.statements import read_statement
from sargraph.sheets.grammar.words import fold
from sargraph.sheets.mapping import LISTS, NAMES, Column, Kind, Role
from sargraph.sheets.mapping.roles import ROLES

_OF_THINGS: dict[Meaning, Role] = {Role.EXPIRES: Role.LAST_DAY, Role.MEMBER_STATUS: Role.STATUS}
_OF_DOGS_WORK = (Role.TYPE, Role.QUALIFICATIONS, Vague.SPECIALTY, Role.CAPABILITIES)
# What a header means in one kind of table, where that is not what it says.
_READ_AS: dict[Kind, dict[Meaning, Role]] = {
    Kind.PEOPLE: {Vague.NAME: Role.PERSON, Vague.HANDLER: Role.PERSON},
    Kind.DOGS: {
        **_OF_THINGS,
        **dict.fromkeys((Vague.HANDLER, Vague.OWNER), Role.PERSON),
        **dict.fromkeys(_OF_DOGS_WORK, Role.DISCIPLINES),
    },
    Kind.EQUIPMENT: {
        **_OF_THINGS,
        **dict.fromkeys((Role.ITEM, Role.EQUIPMENT, Role.STOCK), Role.DESCRIPTION),  # another has the items
        **dict.fromkeys((Vague.NAME, Vague.OWNER), Role.PERSON),
        Role.ID: Role.SERIAL,
        Role.TYPE: Role.ITEM_KIND,
    },
    Kind.TEAM: {
        Vague.NAME: Role.CAPABILITIES,
        Role.EQUIPMENT: Role.STOCK,
        Role.ID: Role.TEAM_ID,
        Role.TYPE: Role.CLAIMS,
    },
}
_WHO = {*NAMES, Role.MEMBER_ID, Vague.NAME, Vague.HANDLER, Vague.OWNER}
_MEASURED = {Kind.PEOPLE: v.PERSON, Kind.DOGS: v.DOG, Kind.EQUIPMENT: v.SAR + "Equipment", Kind.TEAM: v.TEAM}


def measures_in(kind: Kind, context: Context) -> list[Measure]:
    """Return the measures that a standard declares for the rows of a kind of table."""
    return list(context.lists.catalogue.measures_of(_MEASURED[kind]).values())


def measure(column: Column, context: Context) -> Proposal | None:
    for declared in measures_in(column.table.kind, context):
        if role_of(column.header) == declared.key or fold(column.header) in map(fold, declared.names):
            return Proposal(Role.MEASURE, declared.key)
    return None


def usual_header(column: Column, context: Context) -> Proposal | None:
    if (meaning := role_of(column.header)) is None:
        return None
    role = _in_context(_READ_AS[column.table.kind].get(meaning, meaning), column, context)
    if role is Role.LEADER and any(read_statement(cell) and not is_mark(cell) for cell in column.values):
        return Proposal(Role.ONE_QUALIFICATION, str(column))  # dates and statuses make it a qualification
    if isinstance(role, Role) and role in ROLES[column.table.kind] and _is_borne_out(role, column):
        return Proposal(role)
    return None


def _is_borne_out(role: Meaning, column: Column) -> bool:
    cells = column.values
    if role in (*LISTS, Role.DOG, Role.PERSON):
        return not are_marks(cells)
    if role is Role.HELD:  # the day that it went "In service"
        return not (mentions(column.header, "headers.purchase") and mostly(read_date, cells))
    if role is Role.ISSUED:  # a class list's "Passed"
        return not mostly(lambda cell: any(map(looks_like_a_name, people_in(cell))), cells)
    if role is Role.SERIAL:  # a "Tag" may be a colour
        return any(map(str.isdigit, "".join(cells))) or len(set(cells)) == len(cells)
    return True


def _in_context(role: Meaning, column: Column, context: Context) -> Meaning | None:
    """Return what a header means beside the table's others."""
    table, cells = column.table, column.values
    meanings = meanings_in(table)
    follows = table.columns[column.index - 1].role if column.index else None
    match role:
        case Vague.NAME:  # in a table of dogs
            return Role.PERSON if Role.DOG in meanings else Role.DOG
        case Role.STATUS if meanings.isdisjoint(_WHO) and are_marks(cells):
            return Role.HELD  # on a checklist, a blank among ticks is a no
        case Role.TEAM | Role.TEAM_ID if not cells and table.kind is not Kind.TEAM:
            return None if meanings & {*_WHO, Role.ITEM} else role
        case Vague.GROUP:
            is_unit_of_issue = all(says(cell, "cells.measures") for cell in cells)
            return None if Role.TEAM in meanings or is_unit_of_issue else Role.TEAM
        case Role.ORGANIZATION if follows is Role.QUALIFICATIONS and Role.EXPIRES in meanings:
            return None  # it issued the certificate
        case Role.PERSON if {Role.FIRST_NAME, Role.LAST_NAME} <= meanings:
            return None
        case Role.PERSON if table.kind is Kind.PEOPLE and _lists_people(column):
            return Role.ATTENDEES
        case Role.DISCIPLINES if says(column.header, "headers.rank"):  # it may be a dog team's level
            return Role.POSITIONS if context.share(v.DISCIPLINE, column) < MOST else role
        case Role.ID if Role.MEMBER_ID in meanings:
            return None
        case Role.EXPIRES:
            return kind_of_limit(column.header)
        case Role.TYPE if not (follows in LISTS and any(map(type_number, cells))):
            return _type_or_level(column, context)
    return role


def _lists_people(column: Column) -> bool:
    is_plural = fold(column.header).endswith(("s", "people", "who"))
    listed = map(people_in, column.values)
    return is_plural and any(len(names) > 1 and looks_like_a_name(names[0]) for names in listed)


def _type_or_level(column: Column, context: Context) -> Role | None:
    if mentions(column.header, "headers.rank") and not are_marks(column.values):
        return Role.POSITIONS
    if context.share(v.QUALIFICATION, column):
        return Role.QUALIFICATIONS
    is_typed = mostly(lambda cell: type_number(cell) and number(cell) is None, column.values)
    return Role.POSITIONS if is_typed else None
