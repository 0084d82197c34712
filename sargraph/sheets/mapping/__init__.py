"""The mapping: plain data on what each table is, what each column's role is, and which rows are in it.

`detect` proposes it and the unit's answers confirm or correct it. `roles` has the words of those answers,
and `items` names what a row of an inventory is of.
"""

from sargraph.sheets.mapping.model import UNSAVED, Aside, Column, Decision, Row, Scope, Table
from sargraph.sheets.mapping.roles import (
    ASPECTS,
    DATES,
    LIMITS,
    LISTS,
    NAMES,
    OF_ONE_TERM,
    STATES,
    STATUSES,
    UNREAD,
    Kind,
    Role,
    Use,
)

__all__ = [
    "ASPECTS",
    "DATES",
    "LIMITS",
    "LISTS",
    "NAMES",
    "OF_ONE_TERM",
    "STATES",
    "STATUSES",
    "UNREAD",
    "UNSAVED",
    "Aside",
    "Column",
    "Decision",
    "Kind",
    "Role",
    "Row",
    "Scope",
    "Table",
    "Use",
]
