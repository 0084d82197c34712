"""Makes the proposals for a column that gives nothing, of which some cells could be saying no."""

from collections.abc import Iterable
from itertools import filterfalse

from sargraph.sheets.detect.proposals import Proposal
from sargraph.sheets.detect.words import could_warn, sounds_benign
from sargraph.sheets.mapping import Column, Role, Row
from sargraph.sheets.notes import FEW_ROWS


def flagging(role: Role, column: Column, texts: Iterable[str]) -> Proposal:
    """Return a proposal under which each row with one of some texts is asked about."""
    return flagging_rows(role, column, _rows_with(column, frozenset(texts)))


def flagging_rows(role: Role, column: Column, rows: list[Row]) -> Proposal:
    texts, indexes = frozenset(row[column] for row in rows), frozenset(row.index for row in rows)
    return Proposal(role, suspect=texts, flagged=indexes)


def _rows_with(column: Column, texts: frozenset[str]) -> list[Row]:
    return [row for row in column.rows if row[column] in texts]


def denying(
    column: Column, role: Role, suspect: Iterable[str], likeliest: Iterable[str] | None = None
) -> Proposal:
    """Return a proposal of a likely `role`, for a column whose `suspect` cells could be saying no."""
    if not (suspect := frozenset(suspect)):
        return Proposal(Role.IGNORED)
    likeliest = suspect if likeliest is None else frozenset(likeliest)
    rows = _rows_with(column, likeliest)
    if role is Role.ASK_PER_ROW and suspect == likeliest and len(rows) <= FEW_ROWS:
        return flagging_rows(role, column, rows)
    likelier = Role.EXCLUDE_FLAGGED if role is Role.ASK_PER_ROW and len(likeliest) > FEW_ROWS else role
    flagged = frozenset(row.index for row in rows)
    return Proposal(Role.IGNORED, is_doubtful=True, likelier=likelier, suspect=suspect, flagged=flagged)


def filtering(column: Column, role: Role, suspect: Iterable[str], *, is_sure: bool) -> Proposal:
    """Return a proposal of a role whose meaning the header tells. It is doubtful only if it stops a row."""
    suspect = frozenset(suspect)
    return Proposal(role, suspect=suspect) if is_sure or not suspect else denying(column, role, suspect)


def as_remarks(column: Column) -> Proposal:
    """Return a proposal that flags each remark that is not plainly benign, unless every row has the same."""
    cells, texts = column.cells, set(column.values)
    is_on_every_row = len(set(cells)) == 1 and len(cells) > 2
    suspect = filter(could_warn, texts) if is_on_every_row else filterfalse(sounds_benign, texts)
    return flagging(Role.REMARKS, column, suspect)
