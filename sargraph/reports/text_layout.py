"""Lays out plain text for a terminal."""

import textwrap
from collections.abc import Iterable, Sequence

from sargraph.wording import printable

WIDTH = 100


def paragraph(text: str, indent: int = 0, lead: str = "") -> list[str]:
    """Wrap text, with later lines hanging under the end of `lead`."""
    first = " " * indent + lead
    return textwrap.wrap(
        printable(text),
        WIDTH,
        initial_indent=first,
        subsequent_indent=" " * len(first),
        break_long_words=False,
        break_on_hyphens=False,
    )


def line(text: str, indent: int = 0) -> str:
    """Return one unwrapped line, so that a search for a name or a sentence finds it."""
    return " " * indent + printable(text)


def section(title: str, entries: Sequence[str]) -> list[str]:
    """Return a blank line, the title and the indented entries, or nothing if there are no entries."""
    return ["", title, *(line(entry, 2) for entry in entries)] if entries else []


def columns(rows: Iterable[Sequence[str]], indent: int = 0) -> list[str]:
    cells = [[printable(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    return [(" " * indent + "  ".join(map(str.ljust, row, widths))).rstrip() for row in cells]


def packed(lead: str, items: Sequence[str], indent: int = 0) -> list[str]:
    """List items after `lead`, as many to a line as fit, and never split one. No items give no lines."""
    lines: list[str] = []
    for number, item in enumerate(items, 1):
        text = printable(item) + (";" if number < len(items) else "")
        if lines and len(lines[-1]) + len(text) < WIDTH:
            lines[-1] += f" {text}"
        else:
            lines.append(" " * indent + (" " * len(lead) if lines else lead) + text)
    return lines
