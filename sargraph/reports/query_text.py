"""A query's results, and the list of saved queries, for a terminal."""

import shlex
import textwrap
from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import zip_longest
from typing import Any

from sargraph.query.running import Query
from sargraph.query.saved import Needs, SavedQuery
from sargraph.reports.layout import columns, line
from sargraph.wording import counted, printable

_HEADINGS: dict[Needs, str] = {
    "standards": "About the standards",
    "teams": "About teams (give their records with --data)",
    "people": "About rosters (give their records with --data)",
}
_NARROWEST_COLUMN = 14
_GUTTER = 2


def results_text(results: Mapping[str, Any], asked: SavedQuery, query: Query, width: int | None) -> str:
    """`results` are in the W3C JSON format. A declared parameter is shown once, not in every row."""
    if "boolean" in results:
        return "true\n" if results["boolean"] else "false\n"
    given = [parameter.name for parameter in asked.parameters]
    lines = [line(asked.question)] if asked.question else []
    lines += [line(f"{name} = {_short(query.bindings[name].value, query.prefixes)}", 2) for name in given]
    header = [name for name in results["head"]["vars"] if name not in given]
    rows = [
        [_cell(row.get(name), query.prefixes) for name in header] for row in results["results"]["bindings"]
    ]
    table = _table(header, rows, width) if rows and header else []
    blocks = [lines, table, [counted(len(rows), "row") + "."]]
    return "\n\n".join("\n".join(block) for block in blocks if block) + "\n"


def saved_queries_text(queries: Collection[SavedQuery]) -> str:
    by_needs = {needs: [each for each in queries if each.needs == needs] for needs in _HEADINGS}
    lines = []
    for needs, group in by_needs.items():
        rows = [row for each in group for row in ([each.name, each.question], *_defaults(each))]
        lines += [_HEADINGS[needs], *columns(rows, 2), ""]
    return "\n".join([*lines, "Run one with `sargraph query NAME`. Add --show to read its SPARQL.", ""])


def _defaults(saved: SavedQuery) -> list[list[str]]:
    options = [f"--param {each.name}={shlex.quote(each.default)}" for each in saved.parameters]
    return [["", "  " + " ".join(options)]] if options else []


def _cell(term: Mapping[str, Any] | None, prefixes: Mapping[str, str]) -> str:
    if term is None:
        return ""
    if term["type"] == "uri":
        return _short(term["value"], prefixes)
    return printable(f"_:{term['value']}" if term["type"] == "bnode" else str(term["value"]))


def _short(iri: str, prefixes: Mapping[str, str]) -> str:
    fitting = [prefix for prefix, namespace in prefixes.items() if iri.startswith(namespace)]
    prefix = max(fitting, key=lambda each: len(prefixes[each]), default=None)
    return iri if prefix is None else f"{prefix}:{iri.removeprefix(prefixes[prefix])}"


def _table(header: Sequence[str], rows: Sequence[Sequence[str]], width: int | None) -> list[str]:
    widths = [max(map(len, column)) for column in zip(header, *rows, strict=True)]
    while width and sum(widths) + _GUTTER * (len(widths) - 1) > width and max(widths) > _NARROWEST_COLUMN:
        widths[widths.index(max(widths))] -= 1
    rule = ["-" * each for each in widths]
    return columns(each for row in (header, rule, *rows) for each in _wrapped(row, widths))


def _wrapped(row: Sequence[str], widths: Sequence[int]) -> Iterable[Sequence[str]]:
    cells = (
        [cell] if len(cell) <= width else textwrap.wrap(cell, width)
        for cell, width in zip(row, widths, strict=True)
    )
    return zip_longest(*cells, fillvalue="")
