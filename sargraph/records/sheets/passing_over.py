"""Tables that look like part of a team's record and are not: a wish list, attendance, a list of courses."""

from sargraph.records.sheets.columns import NAME_ROLES
from sargraph.records.sheets.grid import Grid
from sargraph.records.sheets.headers import DATES, Role
from sargraph.records.sheets.table import Kind, Table
from sargraph.records.sheets.titles import is_paperwork, says_not_held, title_of
from sargraph.records.sheets.words import fold, phrases

_ONLY_WHO = {*NAME_ROLES, *DATES, Role.ID, Role.MEMBER_ID, Role.ORGANIZATION}
# Sahana Eden's and Resgrid's files that define certificates, courses and roles.
_DEFINITIONS = (
    phrases("Name, Organisation, Expiry"),
    phrases("Code, Name, Organisation, Pass, Certificate, Job Titles, Sectors"),
    phrases("Certificate, Skill, Competency"),
)
_ROLE_REQUIREMENTS = fold("Required certification [certification_type]")


def defines_terms(grid: Grid) -> bool:
    headers = frozenset(map(fold, grid.rows[0]))
    return headers in _DEFINITIONS or _ROLE_REQUIREMENTS in headers


def is_beside_the_point(table: Table) -> bool:
    """Whether its title says that it lists what a team does not have, or people for some other purpose."""
    title = title_of(table.grid)
    above = [" ".join(row) for row in table.grid.rows[: table.header_row] if sum(map(bool, row)) == 1]
    if any(map(says_not_held, [title, *above])):
        return True
    only_names = all(each.role in _ONLY_WHO and not each.subject for each in table.used)
    return table.kind is Kind.PEOPLE and only_names and is_paperwork(title)
