"""Lays out the stops of an interview as text."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, count, product, zip_longest
from string import ascii_uppercase

from sargraph.documents.document import shortened
from sargraph.questions.stops import Line, Stop
from sargraph.records.replies import DONT_KNOW, NO, YES
from sargraph.records.tables import ShownCell
from sargraph.reports.text_layout import WIDTH, columns, paragraph

INTRODUCTION = (
    f'Each answer is saved at once. At any point you can type "{DONT_KNOW}", "skip", "back" or "quit".'
    ' To say that someone is away, type such as "Ann Alder: away until 2027-03-01".'
)
_TABLE_TAG, _TITLE_TAG = "table", "line"
_LONGEST_CELL, _LONGEST_LABEL = 2000, 28
_WIDE_ROW = 12  # cells, beyond which only its first and those around the one in question are shown
_LONG_MENU = 12  # options, beyond which short ones are set side by side


def tagged(stop: Stop) -> dict[str, Line]:
    """Return the lines by what is typed to pick each: a column's own letter, or else A, B, C."""
    if stop.form != "table":
        tags = ("".join(letters) for size in count(1) for letters in product(ascii_uppercase, repeat=size))
        return dict(zip(tags, stop.lines, strict=False))
    lines: dict[str, Line] = {}
    for line in stop.lines:
        stem = line.letter or (_TITLE_TAG if line.is_value else _TABLE_TAG)
        numbered = (f"{stem}{number}" for number in count(1))
        tag = next(tag for tag in chain([] if line.is_value else [stem], numbered) if tag not in lines)
        lines[tag] = line
    return lines


def is_yes_or_no(lines: Iterable[Line]) -> bool:
    """Return whether a "yes" answers the lines themselves, and so cannot confirm their proposals."""
    return all(YES in line.options and not line.takes_count for line in lines)


def stop_screen(stop: Stop, step: int) -> Iterator[str]:
    yield from paragraph(stop.title, lead=f"Step {step}. ")
    yield from paragraph(stop.advice)
    yield ""
    if stop.form == "table":
        yield from _table(stop)
    elif stop.form == "checklist":
        yield from _checklist(stop)
    elif len(stop.lines) > 1:
        yield from _choices(stop)
    else:
        yield from line_screen(stop.lines[0])


def line_screen(line: Line) -> Iterator[str]:
    """Yield one line as a question by itself."""
    yield from paragraph(line.text or line.label)
    if line.detail:
        yield from paragraph(line.detail, 4)
    yield from _rows(line)
    if line.takes_count:
        how = f"Type {line.also_takes}" if line.also_takes else "Type"
    else:
        yield from menu(line.options, line.proposed)
        how = f"Type a number, or {line.also_takes}" if line.also_takes else "Type a number"
    by_person = ' If it differs from person to person, type "each".' if line.people else ""
    yield from paragraph(f"{how}.{by_person}")


def menu(options: Sequence[str], proposed: str | None = None) -> list[str]:
    entries = [
        f"{number:>2}. {option}" + (" (press Enter)" if option == proposed else "")
        for number, option in enumerate(options, 1)
    ]
    half = (len(entries) + 1) // 2
    paired = columns(zip_longest(entries[:half], entries[half:], fillvalue=""), 2)
    if len(entries) > _LONG_MENU and max(map(len, paired)) <= WIDTH:
        return paired
    return columns(([entry] for entry in entries), 2)


def _table(stop: Stop) -> Iterator[str]:
    """Yield how a table and its columns were read. Of a table that was confirmed, yield only what is new."""
    (_, whole), *rest = tagged(stop).items()
    values: dict[str, list[str]] = {}
    for tag, line in rest:
        if line.is_value:
            values.setdefault(line.letter, []).append(f"[{tag}] {shortened(line.label, _LONGEST_CELL)}")
    yield from paragraph(f"Read as {whole.proposed}, with {whole.detail}.", 2)
    yield from paragraph("; ".join(values.get("", ())), 2, "Other lines, taken as harmless: ")
    shown = [
        (tag, line)
        for tag, line in rest
        if not line.is_value and (line.letter in values or not (line.is_settled and whole.is_settled))
    ]
    width = min(_LONGEST_LABEL, max((len(line.label) for _, line in shown), default=0))
    for tag, line in shown:
        lead = f"{tag:>3}  {shortened(line.label, _LONGEST_LABEL):<{width}}  "
        yield from paragraph(line.reading or line.proposed or "", lead=lead)
        words = " ".join(values.get(line.letter, ()))
        if not all(f'"{sample}"' in words for sample in line.detail.split("; ")):
            yield from paragraph(shortened(line.detail, WIDTH - len(lead) - 8), len(lead), "  e.g. ")
        yield from paragraph("; ".join(values.pop(line.letter, ())), len(lead), "  taken as harmless: ")
    has_values = any(line.is_value for line in stop.lines)
    yield ""
    yield from paragraph(
        f'Is that right? Type "yes". Or, to correct something, type a column\'s letter, or "{_TABLE_TAG}"'
        + (", or what is in [brackets]." if has_values else ".")
    )


def _choices(stop: Stop) -> Iterator[str]:
    lines, shares_options = tagged(stop), len({line.options for line in stop.lines}) == 1
    for tag, line in lines.items():
        subject = f"{line.label} ({line.detail})" if line.detail else line.label
        yield from paragraph(subject, lead=f"{tag:>3}. ")
        yield from _rows(line) if not (line.detail or line.is_settled) else ()
        yield from paragraph((line.proposed or "?") + (" (done)" if line.is_settled else ""), 5, "-> ")
        if not (line.proposed or shares_options or line.takes_count):
            yield from ("    " + entry for entry in menu(line.options))
    yield ""
    if shares_options and not stop.lines[0].takes_count:
        yield from menu(stop.lines[0].options)
    yield from paragraph(_how_to_choose(lines, shares_options))


def _how_to_choose(lines: dict[str, Line], shares_options: bool) -> str:
    undecided = [tag for tag, line in lines.items() if not line.proposed]
    by_person = " or to answer person by person" if any(line.people for line in lines.values()) else ""
    quickly = ', or set several at once, such as "A=1 B=2" or "all=1"' if shares_options else ""
    change = f"Type a letter to change that line{by_person}{quickly}."
    if is_yes_or_no(lines.values()):
        return f'Type "yes" or "no" if that is so for all of them. {change}'
    if not undecided:
        return f'Is every answer after "->" right? If so, type "yes". {change}'
    rest = " The other lines then stand as shown." if len(undecided) < len(lines) else ""
    which = f"each of {', '.join(undecided)}, in that order" if undecided[1:] else undecided[0]
    return f"Type a number for {which}.{rest} {change}"


def _checklist(stop: Stop) -> Iterator[str]:
    has_proposal = False
    for number, line in enumerate(stop.lines, 1):
        has_proposal |= line.proposed == YES
        note = " (your files point to this)" if line.proposed == YES else ""
        yield from paragraph(line.label + note, lead=f"{number:>3}. ")
        yield from paragraph(line.detail if line.proposed != NO else "", 7)
    yield ""
    if stop.lines[0].proposed:
        enter = ' Type "yes" for just those that your files point to.' if has_proposal else ""
        yield from paragraph(f'Type their numbers, such as "1 3".{enter}')
    elif len(stop.lines) == 1:
        yield 'Is that so? Type "yes" or "no".'
    else:
        yield from paragraph(
            'Type "yes" if all are so, "no" if none is, the numbers of those that are, such as "1 2",'
            ' or those that are not, such as "not 2".'
        )


def _rows(line: Line) -> Iterator[str]:
    for row in line.rows:
        asked = next(number for number, cell in enumerate(row) if cell.is_asked)
        is_wide = len(row) > _WIDE_ROW
        texts = (
            "..." if is_wide and number > 1 and abs(number - asked) > 1 else _cell(cell)
            for number, cell in enumerate(row)
        )
        yield from paragraph(re.sub(r"(\.\.\. \| )+(?=\.\.\.)", "", " | ".join(texts)), 5, "row: ")


def _cell(cell: ShownCell) -> str:
    if not cell.is_asked:
        return shortened(cell.text, _LONGEST_LABEL)
    return (
        f">> {cell.header + ': ' if cell.header else ''}{shortened(cell.text, _LONGEST_CELL) or '(blank)'} <<"
    )
