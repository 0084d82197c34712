"""Gives each column its role, from its header, the kind of table and, where those leave doubt, its values."""

import re
from collections.abc import Sequence
from dataclasses import replace

from sargraph import vocabulary as v
from sargraph.catalogue.names import NameIndex
from sargraph.records.sheets.dates import read_date
from sargraph.records.sheets.headers import ASPECTS, LISTS, Role, is_private, is_remarks, role_of
from sargraph.records.sheets.inventory_columns import with_quantities
from sargraph.records.sheets.remarks import read_remark
from sargraph.records.sheets.table import Column, Kind
from sargraph.records.sheets.term_columns import term_column, unknown_qualifications
from sargraph.records.sheets.words import fold, phrases, status_of, type_number, yes_or_no

TEAM_ROLES = frozenset(
    {Role.TEAM, Role.GROUP, Role.TEAM_ID, Role.ORGANIZATION, Role.CLAIMS, Role.CAPABILITIES, Role.PROVIDED}
)
NAME_ROLES = (Role.PERSON, Role.FIRST_NAME, Role.MIDDLE_NAME, Role.LAST_NAME, Role.SUFFIX)
DOG_ROLES = (Role.DOG, Role.DISCIPLINES, Role.SCENT)

_STATES = (Role.STATUS, Role.HELD, Role.LAPSED)
_TEAM_KEYS = (Role.TEAM, Role.GROUP, Role.TEAM_ID)
_WHO = (*NAME_ROLES, Role.MEMBER_ID)
_ROLES = {
    Kind.PEOPLE: {
        *TEAM_ROLES,
        *_WHO,
        *LISTS,
        *ASPECTS,
        *DOG_ROLES,
        *(Role.ID, Role.MEMBER_STATUS, Role.LEADER, Role.FIELD_HOURS, Role.TYPE, Role.EQUIPMENT, Role.STOCK),
    },
    Kind.DOGS: {*_TEAM_KEYS, *_WHO, *DOG_ROLES, *_STATES, Role.EQUIPMENT},
    Kind.EQUIPMENT: {
        *_TEAM_KEYS,
        *_WHO,
        *_STATES,
        *(Role.ITEM, Role.QUANTITY, Role.FREQUENCIES, Role.CONDITION, Role.DOG),
    },
    Kind.TEAM: {*TEAM_ROLES, *_STATES, Role.LEADER, Role.STOCK},
}
_READ_AS = {
    Kind.PEOPLE: {Role.NAME: Role.PERSON},
    Kind.DOGS: {
        **dict.fromkeys((Role.HANDLER, Role.OWNER), Role.PERSON),
        **dict.fromkeys(
            (Role.TYPE, Role.QUALIFICATIONS, Role.SPECIALTY, Role.CAPABILITIES), Role.DISCIPLINES
        ),
    },
    Kind.EQUIPMENT: {Role.EQUIPMENT: Role.ITEM, Role.STOCK: Role.ITEM, Role.OWNER: Role.PERSON},
    Kind.TEAM: {Role.EQUIPMENT: Role.STOCK, Role.ID: Role.TEAM_ID, Role.TYPE: Role.CLAIMS},
}
_NAMED = {Kind.DOGS: Role.DOG, Kind.EQUIPMENT: Role.ITEM, Kind.TEAM: Role.CAPABILITIES}
_REPEATABLE = {
    *LISTS,
    *ASPECTS,
    Role.TYPE,
    Role.EQUIPMENT,
    Role.MEMBER_STATUS,
    Role.CONDITION,
    Role.QUANTITY,
    Role.DISCIPLINES,
}
_MEASURES = phrases("each, ea, box, pair, pr, set, kit, roll, case, pack, pcs, piece, unit, ft, m")
_EXPIRY_WORD = re.compile(r"\b(?:exp\b|exp[ie]r(?!ie|im)|renew|recert|thru|through|until)|^to$", re.I)


def assign_roles(
    kind: Kind, headers: Sequence[str], values: Sequence[Sequence[str]], names: NameIndex, *, equips: bool
) -> tuple[Column, ...]:
    roles = [_READ_AS[kind].get(role, role) if (role := role_of(each)) else None for each in headers]
    if kind in _NAMED:
        named = Role.PERSON if _NAMED[kind] in roles and kind is not Kind.TEAM else _NAMED[kind]
        roles = [named if role is Role.NAME else role for role in roles]
    if kind is Kind.EQUIPMENT and Role.ITEM not in roles:
        roles = [Role.ITEM if role is Role.DESCRIPTION else role for role in roles]
    columns = []
    for index, (header, role) in enumerate(zip(headers, roles, strict=True)):
        column = Column(index, header, role if role in _ROLES[kind] else None)
        if role is None or (role in LISTS and _all_marks(values[index])):
            column = term_column(replace(column, role=None), kind, values[index], names, equips)
        columns.append(column)
    columns = [_in_context(column, columns, values[column.index], names) for column in columns]
    if kind is Kind.PEOPLE:
        columns = _with_other_expiry(unknown_qualifications(columns, values, names), values)
    elif kind is Kind.EQUIPMENT:
        columns = _with_other_answer(with_quantities(columns, values), values)
    elif kind is Kind.TEAM:
        columns = _with_other_answer(columns, values)
    return tuple(_first_of_each(columns))


def _all_marks(values: Sequence[str]) -> bool:
    has_a_tick = any(yes_or_no(each) and not each.isdigit() for each in values)
    return has_a_tick and all(yes_or_no(each) is not None for each in values)


def _all_statuses(values: Sequence[str]) -> bool:
    """Whether a column holds nothing but statuses, and takes something away."""
    statuses = set(map(status_of, values))
    return None not in statuses and bool(statuses - {"active"})


def _in_context(column: Column, columns: list[Column], values: Sequence[str], names: NameIndex) -> Column:
    roles = [each.role for each in columns]
    before = roles[column.index - 1] if column.index else None
    role = column.role
    match role:
        case None if (is_remarks(column.header) or fold(column.header) == "state") and _all_statuses(values):
            role = Role.STATUS
        case Role.STATUS if set(roles).isdisjoint(_WHO) and _all_marks(values):
            role = Role.HELD  # on a checklist, a blank among ticks is a no
        case Role.TEAM | Role.TEAM_ID if not values and not set(roles).isdisjoint((*_WHO, Role.ITEM)):
            role = None
        case Role.GROUP:
            measures = all(fold(each) in _MEASURES for each in values)
            role = None if Role.TEAM in roles or measures else Role.TEAM
        case Role.ORGANIZATION if before is Role.QUALIFICATIONS and Role.EXPIRES in roles:
            role = None  # it issued the certificate
        case Role.PERSON if {Role.FIRST_NAME, Role.LAST_NAME} <= set(roles) or _all_marks(values):
            role = None
        case Role.LEADER if any(yes_or_no(each) is None and read_remark(each, "mdy") for each in values):
            role = None  # dates and statuses make it a qualification, and not the one who leads
        case Role.ID if Role.MEMBER_ID in roles:
            role = None
        case Role.TYPE if not (before in LISTS and any(map(type_number, values))):
            role = Role.QUALIFICATIONS if any(names.find(v.QUALIFICATION, each) for each in values) else None
    return replace(column, role=role)


def _with_other_expiry(columns: list[Column], values: Sequence[Sequence[str]]) -> list[Column]:
    """A header such as "Card exp." must not be ignored, or nothing beside it would ever expire."""
    roles = {column.role for column in columns if not column.subject}
    if Role.EXPIRES in roles or roles.isdisjoint(LISTS):
        return columns
    expiries = [
        column
        for column in columns
        if not column.role and _EXPIRY_WORD.search(column.header) and not is_private(column.header)
        if any(map(read_date, values[column.index]))
    ]
    return [replace(each, role=Role.EXPIRES) if each in expiries else each for each in columns]


def _with_other_answer(columns: list[Column], values: Sequence[Sequence[str]]) -> list[Column]:
    """The one column of yeses and noes on a checklist is its answer, whatever its header."""
    roles = {column.role for column in columns}
    is_checklist = roles & {Role.ITEM, Role.CAPABILITIES} and not roles & {
        Role.HELD,
        Role.QUANTITY,
        Role.CLAIMS,
    }
    answers = [each for each in columns if not each.role and _all_marks(values[each.index])]
    if not is_checklist or len(answers) != 1 or is_private(answers[0].header):
        return columns
    return [replace(each, role=Role.HELD) if each in answers else each for each in columns]


def _first_of_each(columns: list[Column]) -> list[Column]:
    seen: set[Role | None] = set()
    kept = []
    for column in columns:
        repeated = column.role in seen and column.role not in _REPEATABLE and not column.subject
        kept.append(replace(column, role=None) if repeated else column)
        seen.add(column.role)
    return kept
