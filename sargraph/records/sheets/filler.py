"""Rows that stand among the members but are not one: totals, footers, vacancies and headings."""

import re

from sargraph.catalogue.names import plain_words
from sargraph.errors import InputError
from sargraph.records.sheets.headers import Role
from sargraph.records.sheets.table import Row
from sargraph.records.sheets.words import says_absent, status_of

_NOT_A_NAME = re.compile(
    r"(?:(?:grand|sub|team) ?)?totals?(?: .*)?|.* (?:sub)?totals?|(?:head ?)?count(?: of .*| \d+)?"
    r"|sum|average|number of .*|\d+ (?:members?|people|persons|personnel|records?|rows?|items?)\b.*"
    r"|page \d+(?: of \d+)?|notes?|legend|key|end of .*|example|sample|e g .*"
    r"|vacant(?: \d+)?|vacancy|open(?: slot| position| seat)?|tbd|tba|unfilled|unassigned|n a|none"
)
_FOOTER = re.compile(
    r"^(?:[*#]|(?:last |report )?(?:updated|printed|generated|exported|prepared|revised|created|as of)\b"
    r"|confidential|for official)|: |\w ?= ?[a-z]|©|(?<!\S)(?:\S+ ){6}",
    re.I,
)
_TEAM_HEADING = re.compile(r"(?:team|squad|crew) (?!member|lead)\w+|(?:\w+ ){1,3}(?:team|squad|crew)")
_GROUP = re.compile(r"((?:\w+ ){0,2})(?:members|personnel|staff|volunteers|roster)")
_SECTIONS = {"leaders", "team leaders", "officers", "technicians", "support", "reserve", "reserves"}


def is_label(text: str) -> bool:
    """Whether what stands in place of a name is a word such as "Total" or "Vacant"."""
    if text and not plain_words(text):  # such as "?" or "-"
        return True
    return text.endswith(":") or text.startswith("# ") or bool(_NOT_A_NAME.fullmatch(plain_words(text)))


def is_footer(text: str) -> bool:
    """Whether the only text in a row is a note and not a name."""
    return bool(_FOOTER.search(text)) or (bool(text) and not any(map(str.isalpha, text)))


def heading_status(row: Row, text: str) -> str | None:
    """The status that a heading such as "Former members" gives the rows below. None if it is no heading."""
    words = plain_words(text)
    if _TEAM_HEADING.fullmatch(words) and Role.TEAM not in row.table.first:
        advice = 'Add a "Team" column, or give each team a sheet of its own.'
        raise InputError(f'"{text}" reads as the heading of a team, not as a member', row.place(), advice)
    group = _GROUP.fullmatch(words)
    rest = group[1].strip() if group else words
    for status in (rest, rest.removesuffix("s")):
        if len(status) > 3 and (says_absent(status) or status_of(status)):
            return status
    return "" if group or words in _SECTIONS else None


def tallies(rows: list[Row]) -> list[Row]:
    """The last rows of a wide sheet, if they hold counts where the rows above hold marks or dates."""

    def counts(row: Row) -> list[bool]:
        cells = [row[column] for column in row.table.used if column.subject and row[column]]
        return [bool(re.fullmatch(r"\d{1,3}(?:\.\d+)?%?", cell)) for cell in cells]

    end = len(rows)
    while end and len(found := counts(rows[end - 1])) > 1 and all(found):
        end -= 1
    above = [each for row in rows[:end] for each in counts(row)] if end < len(rows) else []
    return rows[end:] if above and not any(above) else []
