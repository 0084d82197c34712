"""The role of each column, from its header, the kind of table and the columns beside it."""

from collections import Counter

from sargraph import vocabulary as v
from sargraph.sheets.reading.cells.dates import read_date
from sargraph.sheets.reading.cells.lists import Lists
from sargraph.sheets.reading.cells.marks import are_marks, type_number, yes_or_no
from sargraph.sheets.reading.cells.person_names import looks_like_a_name
from sargraph.sheets.reading.cells.remarks import read_remark
from sargraph.sheets.reading.cells.shapes import mostly, number
from sargraph.sheets.reading.columns import aspects, inventory, roster, terms
from sargraph.sheets.reading.headers import is_private, leaning, role_of
from sargraph.sheets.reading.layout import TEAM_ROLES
from sargraph.sheets.reading.table import ASPECTS, LISTS, NAMES, STATES, Column, Kind, Role, Table
from sargraph.sheets.words import mentions, says, slug

_TEAM_KEYS = (Role.TEAM, Role.GROUP, Role.TEAM_ID)
_WHO = (*NAMES, Role.MEMBER_ID)
_OF_DOGS = (Role.DOG, Role.DISCIPLINES, Role.SCENT)
_ROLES = {
    Kind.PEOPLE: {
        *(*TEAM_ROLES, *_WHO, *LISTS, *ASPECTS, *_OF_DOGS),
        *(Role.ID, Role.MEMBER_STATUS, Role.LEADER, Role.FIELD_HOURS, Role.TYPE, Role.EQUIPMENT, Role.STOCK),
        *(Role.ATTENDEES, Role.COURSE_CODE, Role.SENT),
    },
    Kind.DOGS: {
        *_TEAM_KEYS,
        *_WHO,
        *_OF_DOGS,
        *STATES,
        Role.EQUIPMENT,
        Role.LAST_DAY,
        Role.ISSUED,
        Role.POSITIONS,
    },
    Kind.EQUIPMENT: {
        *(*_TEAM_KEYS, *_WHO, *STATES, Role.ITEM, Role.QUANTITY, Role.FREQUENCIES, Role.CONDITION, Role.DOG),
        *(Role.DESCRIPTION, Role.MAKE, Role.MODEL, Role.ITEM_KIND, Role.SERIAL, Role.LAST_DAY, Role.SENT),
    },
    Kind.TEAM: {*TEAM_ROLES, *STATES, Role.LEADER, Role.STOCK},
}
_OF_THINGS = {Role.EXPIRES: Role.LAST_DAY, Role.MEMBER_STATUS: Role.STATUS}
_READ_AS = {
    Kind.PEOPLE: {Role.NAME: Role.PERSON, Role.HANDLER: Role.PERSON},
    Kind.DOGS: {
        **_OF_THINGS,
        **dict.fromkeys((Role.HANDLER, Role.OWNER), Role.PERSON),
        **dict.fromkeys(
            (Role.TYPE, Role.QUALIFICATIONS, Role.SPECIALTY, Role.CAPABILITIES), Role.DISCIPLINES
        ),
    },
    Kind.EQUIPMENT: {
        **_OF_THINGS,
        **dict.fromkeys((Role.EQUIPMENT, Role.STOCK), Role.ITEM),
        Role.ID: Role.SERIAL,
        Role.OWNER: Role.PERSON,
        Role.TYPE: Role.ITEM_KIND,
    },
    Kind.TEAM: {Role.EQUIPMENT: Role.STOCK, Role.ID: Role.TEAM_ID, Role.TYPE: Role.CLAIMS},
}
_NAMED = {Kind.DOGS: Role.DOG, Kind.EQUIPMENT: Role.ITEM, Kind.TEAM: Role.CAPABILITIES}
_REPEATABLE = {
    *(*LISTS, *ASPECTS, Role.TYPE, Role.EQUIPMENT, Role.MEMBER_STATUS, Role.CONDITION, Role.QUANTITY),
    *(Role.DISCIPLINES, Role.LAST_DAY, Role.SERIAL, Role.LAPSED_LIST, Role.TERM, Role.COUNTDOWN),
}


def assign_roles(table: Table, lists: Lists) -> None:
    _identify(table)
    _by_header(table)
    for column in table.columns:
        if not column.role and role_of(column.header) not in (*ASPECTS, Role.SERIAL):
            terms.read_term(column, table, lists)
    for column in table.columns:
        column.role = None if _belies_its_header(column) else _in_context(column, table.columns, lists)
    if table.kind is Kind.PEOPLE:
        roster.read_by_values(table, lists)
        aspects.read_aspects(table, lists)
        for _ in range(2):  # a column that is taken in may enclose another
            terms.take_in_unknown_qualifications(table, lists)
        terms.find_ticked_ranks(table, lists)
        terms.read_bands(table, lists)
        terms.read_title(table, lists)
    elif table.kind is Kind.EQUIPMENT:
        inventory.read_by_values(table, lists)
    else:
        _find_handlers(table)
        _read_terms_by_values(table, lists)
    _read_other_answer(table)
    _keep_first_of_each(table.columns)
    table.roles_changed()


def _identify(table: Table) -> None:
    """A header that is repeated, or blank, is known by the last one before it that is neither."""
    counts, taken = Counter(slug(column.header) for column in table.columns), Counter[str]()
    anchor = ""
    for column in table.columns:
        name = slug(column.header)
        if name and counts[name] == 1:
            anchor = name
        else:
            name = "-".join(filter(None, [name, "after", anchor or "nothing"]))
        taken[name] += 1
        column.id = f"column:{slug(table.kind.value)}:{name}" + f"-{taken[name]}" * (taken[name] > 1)


def _by_header(table: Table) -> None:
    kind = table.kind
    roles = [_READ_AS[kind].get(r, r) if (r := role_of(each.header)) else None for each in table.columns]
    if kind in _NAMED:
        named = Role.PERSON if _NAMED[kind] in roles and kind is not Kind.TEAM else _NAMED[kind]
        roles = [named if role is Role.NAME else role for role in roles]
    for column, role in zip(table.columns, roles, strict=True):
        is_ticked = role in (*LISTS, Role.DOG, Role.PERSON) and are_marks(column.values)
        column.role = role if role in _ROLES[kind] and not is_ticked else None


def _belies_its_header(column: Column) -> bool:
    values = column.values
    match column.role:
        case Role.HELD:  # the day that it went "In service"
            return mentions(column.header, "headers.purchase") and mostly(read_date, values)
        case Role.ISSUED:  # a class list's "Passed"
            return mostly(lambda each: any(map(looks_like_a_name, roster.people_in(each))), values)
        case Role.SERIAL:  # a "Tag" may be a colour
            return not any(map(str.isdigit, "".join(values))) and len(set(values)) < len(values)
    return False


def _in_context(column: Column, columns: list[Column], lists: Lists) -> Role | None:
    roles, values = [each.role for each in columns], column.values
    before = roles[column.index - 1] if column.index else None
    match column.role:
        case Role.STATUS if set(roles).isdisjoint(_WHO) and are_marks(values):
            return Role.HELD  # on a checklist, a blank among ticks is a no
        case Role.TEAM | Role.TEAM_ID if not values and not set(roles).isdisjoint((*_WHO, Role.ITEM)):
            return None
        case Role.GROUP:
            return None if Role.TEAM in roles or all(says(e, "cells.measures") for e in values) else Role.TEAM
        case Role.ORGANIZATION if before is Role.QUALIFICATIONS and Role.EXPIRES in roles:
            return None  # it issued the certificate
        case Role.PERSON if {Role.FIRST_NAME, Role.LAST_NAME} <= set(roles):
            return None
        case Role.LEADER if any(yes_or_no(each) is None and read_remark(each, "mdy") for each in values):
            column.subject = str(column)  # dates and statuses make it a qualification
            return Role.ONE_QUALIFICATION
        case Role.DISCIPLINES if (
            says(column.header, "headers.rank") and lists.share(v.DISCIPLINE, values) < 0.5
        ):
            return Role.POSITIONS  # a dog team's level
        case Role.ID if Role.MEMBER_ID in roles:
            return None
        case Role.TYPE if not (before in LISTS and any(map(type_number, values))):
            return _type_or_level(column, lists)
    return column.role


def _type_or_level(column: Column, lists: Lists) -> Role | None:
    if mentions(column.header, "headers.rank") and not are_marks(column.values):
        return Role.POSITIONS
    if lists.share(v.QUALIFICATION, column.values):
        return Role.QUALIFICATIONS
    is_typed = mostly(lambda each: type_number(each) and number(each) is None, column.values)
    return Role.POSITIONS if is_typed else None


def _find_handlers(table: Table) -> None:
    if table.kind is Kind.DOGS and not any(each.role in NAMES for each in table.columns):
        partners = (e for e in table.columns if not e.role and mentions(e.header, "headers.partner"))
        if column := next((each for each in partners if mostly(looks_like_a_name, each.values)), None):
            column.role = Role.PERSON


def _read_terms_by_values(table: Table, lists: Lists) -> None:
    """The disciplines on a table of dogs, or the capabilities on a checklist, under any header."""
    of_dogs = table.kind is Kind.DOGS
    kind, role = (v.DISCIPLINE, Role.DISCIPLINES) if of_dogs else (v.CAPABILITY, Role.CAPABILITIES)
    for column in table.columns:
        is_taken = any(each.role is role for each in table.columns)
        if column.role or mentions(column.header, "headers.wish", "headers.lapsed", "headers.remarks"):
            continue
        if lists.share(kind, column.values) >= 0.5 and (of_dogs or not is_taken):
            roster.read_as_list(column, role, is_sure=not of_dogs, is_proposed=not is_taken)


def _read_other_answer(table: Table) -> None:
    """The one column of yeses and noes on a checklist is its answer, unless its header leans against."""
    roles = {column.role for column in table.columns}
    if not roles & {Role.ITEM, Role.CAPABILITIES} or roles & {Role.HELD, Role.QUANTITY, Role.CLAIMS}:
        return
    marked = [each for each in table.columns if not each.role and are_marks(each.values)]
    if table.kind is not Kind.PEOPLE and len(marked) == 1 and not is_private(marked[0].header):
        column = marked[0]
        is_mostly_yes = 2 * sum(bool(yes_or_no(each)) for each in column.values) > len(table.body)
        if leaning(column.header) is None and is_mostly_yes and not mentions(column.header, "headers.wish"):
            column.role = Role.HELD


def _keep_first_of_each(columns: list[Column]) -> None:
    seen: set[Role | None] = set()
    for column in columns:
        if column.role in seen and column.role not in _REPEATABLE and not column.subject:
            column.role = None
        seen.add(column.role)
