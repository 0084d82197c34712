"""Gives tables and columns the IDs that their answers are saved under, which outlive next month's files."""

from collections import Counter
from collections.abc import Iterator

from sargraph.records.doubts import Replies
from sargraph.records.replies import is_word
from sargraph.sheets.detect.titles import is_titled
from sargraph.sheets.grammar.titles import own_words, title_of, undated_words, without_edition
from sargraph.sheets.grammar.words import cell_slug
from sargraph.sheets.grid import Grid
from sargraph.sheets.mapping import Kind, Table, Use

TABLE = "table:"
_UNNAMED = "unnamed"  # stands for a name that is only a date, such as "July"
PLAIN_USES = (Use.ROSTER, Use.ABOUT_MEMBERS, Use.DOGS, Use.EQUIPMENT, Use.TEAM)


def sheet_ids(grids: list[Grid], replies: Replies) -> dict[Grid, str]:
    """Return each sheet's ID: its name without dates or, if another has that too, its whole name."""
    short = {
        grid: "-".join(undated_words(without_edition(title_of(grid))))[:120] or _UNNAMED for grid in grids
    }
    counts, ids = Counter(short.values()), {}
    for grid in grids:
        whole = f"{TABLE}{cell_slug(grid.stem + ' ' + (grid.sheet or ''))}:in-full"
        ids[grid] = whole if counts[short[grid]] > 1 or whole in replies else TABLE + short[grid]
    return ids


def adopt_renamed(tables: list[Table], replies: Replies) -> None:
    """Give a table the ID of an answered one that has gone, if it is the only new one of that kind.

    Its name may have no new word but such as "roster" or "gear", since another could change what it is.
    """
    present = {table.id for table in tables}
    gone = [key for key in replies if key.startswith(TABLE) and key not in present]
    for kind in Kind:
        new = [table for table in tables if table.kind is kind and table.reason and table.id not in replies]
        keys = [
            key for key in gone if is_word(replies[key], *(use for use in PLAIN_USES if use.kind is kind))
        ]
        if len(new) == len(keys) == 1 and _words_of(new[0].id) <= _words_of(keys[0]):
            new[0].id = keys[0]


def _words_of(table_id: str) -> frozenset[str]:
    return own_words(table_id.removeprefix(TABLE)) - {_UNNAMED}


def identify_columns(tables: list[Table], replies: Replies) -> None:
    """Give each column its ID. Where tables of a kind share a header, all but the first add their name."""

    def order(table: Table) -> tuple[bool, bool, str]:
        return not is_titled(table.grid, "roster"), is_titled(table.grid, "credentials"), table.id

    taken: set[str] = set()
    for table in sorted(tables, key=order):
        for column, name in zip(table.columns, _column_names(table), strict=True):
            shared = f"column:{cell_slug(table.kind)}:{name}"
            own = f"{shared}:in-{table.id.removeprefix(TABLE)}"
            column.id = own if shared in taken or own in replies else shared
            taken.add(shared)


def shared_id(column_id: str) -> str:
    """Return a column's ID without its table's name, which is the ID that release 0.1.0 gave it."""
    return ":".join(column_id.split(":")[:3])


def _column_names(table: Table) -> Iterator[str]:
    """Yield each column's name. A repeated or blank header is known by the last before it that is not."""
    names = [cell_slug(column.header) for column in table.columns]
    counts, repeats, anchor = Counter(names), Counter[str](), "nothing"
    for name in names:
        if name and counts[name] == 1:
            anchor = name
        else:
            name = f"{name}-after-{anchor}".lstrip("-")
        repeats[name] += 1
        yield f"{name}-{repeats[name]}" if repeats[name] > 1 else name
