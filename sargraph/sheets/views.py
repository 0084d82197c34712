"""Shows a unit how each of its tables was read: as lines of a report, and as views for confirming them."""

from collections.abc import Sequence
from dataclasses import replace

from sargraph.records.cells import CellRef
from sargraph.records.doubts import ColumnReading
from sargraph.records.model import SourcedRecord, TeamRecord
from sargraph.records.tables import ColumnView, TableView
from sargraph.sheets.grid import Grid, column_letters
from sargraph.sheets.mapping import Column, Decision, Role, Table

_SAMPLES = 4


def explain(table: Table) -> None:
    """Add the lines that say what a table was read as, and which of its columns have an effect."""
    title, notes = table.grid.title, table.notes
    if not table.gives:
        notes.explain(f"{title}: ignored, because {table.reason}.")
    elif table.body:
        used = ", ".join(map(str, table.used))
        ignored = ", ".join(str(column) for column in table.filled if not column.is_used) or "none"
        notes.explain(f"{title}: read as {table.use}. Columns used: {used}. Columns ignored: {ignored}.")
    readings = [(column, decision.reading) for column in table.columns for decision in column.decisions]
    for role in (Role.ISSUED, Role.EXPIRES) if not table.is_template else ():
        if dated := ", ".join(str(column) for column, reading in readings if reading.startswith(role)):
            notes.explain(f"{title}: dates under {dated} were read as {role}.")


def with_views(sourced: SourcedRecord, tables: list[Table]) -> SourcedRecord:
    """Return a record with a view of each table, and with how each column was read, without its cells."""
    views = tuple(_table_view(table, sourced.record) for table in tables if table.body or table.decisions)
    columns = tuple(
        ColumnReading(view.id, table.title, view.header, view.reading, view.options, not view.is_doubtful)
        for table in views
        for view in table.columns
    )
    return replace(sourced, tables=views, columns=columns)


def _table_view(table: Table, record: TeamRecord) -> TableView:
    assert table.decision
    corner, grid = table.cell(0, 0), table.grid
    rows = {table.header_row, *table.body, *(aside.row for aside in table.asides)}
    lines = {column_letters(row) if grid.transposed else row + 1 for row in rows}

    def is_here(cell: CellRef) -> bool:
        line = cell.column if grid.transposed else cell.row
        return (cell.file, cell.sheet) == (corner.file, corner.sheet) and line in lines

    on_cells = [question for question in record.unconfirmed if question.kind == "row"]
    undecided = [decision.question.id for decision in table.decisions if not decision.answer]
    waivable = (question for question in record.to_confirm if question.kind == "row")
    decided = ((column, decision) for column in table.columns for decision in column.decisions)
    waivable_here = (question.id for question in waivable if any(map(is_here, question.cells)))
    unread = (cell for question in on_cells for cell in question.cells if is_here(cell))
    return TableView(
        id=table.id,
        title=grid.title,
        reading=table.decision.reading,
        options=table.decision.question.options,
        is_confirmed=table.id not in undecided,
        row_count=len(table.rows or table.body),
        columns=tuple(_column_view(column, decision) for column, decision in decided),
        question_ids=(*undecided, *waivable_here),
        unread=tuple(dict.fromkeys(unread)),
        file=corner.file,
        sheet=corner.sheet,
        headers=tuple(column.header for column in table.columns),
        rows={row + 1: _with_comments(grid, row) for row in rows},
        runs_across=grid.transposed,
    )


def _with_comments(grid: Grid, row: int) -> Sequence[str]:
    """Return a row's cells, each with its comment, so that no comment is waived unseen."""
    if not grid.comments:
        return grid.rows[row]
    cells = ((text, grid.comments.get((row, column))) for column, text in enumerate(grid.rows[row]))
    return [f"{text} [comment: {' '.join(comment.split())}]" if comment else text for text, comment in cells]


def _column_view(column: Column, decision: Decision) -> ColumnView:
    return ColumnView(
        id=decision.question.id,
        letter=str(column.index + 1) if column.table.grid.transposed else column_letters(column.index),
        header=str(column),
        reading=decision.reading,
        options=decision.question.options,
        about=column.in_words(decision.reading),
        samples=() if column.is_private else tuple(dict.fromkeys(column.values))[:_SAMPLES],
        is_private=column.is_private,
        is_confirmed=bool(decision.answer) or not decision.is_needed,
        is_doubtful=decision.is_doubtful,
    )
