"""A crosswalk as text for a terminal."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from sargraph.crosswalk.model import CrosswalkRow
from sargraph.crosswalk.questions.comparison import Comparison
from sargraph.crosswalk.questions.crosswalks import Crosswalk
from sargraph.crosswalk.questions.sides import JOINER
from sargraph.records.writing import records_yaml
from sargraph.reports.crosswalk import wording as words
from sargraph.reports.crosswalk.grouping import Footnotes, sections
from sargraph.reports.text_layout import columns, line, paragraph

_RELATION_WIDTH = len("incompatible") + 2
_MOST_MEMBERS_SHOWN = 12


def crosswalk_text(crosswalk: Crosswalk) -> str:
    notes = Footnotes()
    lines = [line(words.title(crosswalk)), ""]
    for answer in words.answers(crosswalk):
        lines += paragraph(answer)
    if crosswalk.comparison:
        lines += _comparison(crosswalk, crosswalk.comparison, notes)
    else:
        lines += _introduction(crosswalk)
        lines += _sections(crosswalk.mappings, notes)
    if crosswalk.unmatched:
        lines += [
            "",
            line(f"With no counterpart in {crosswalk.source.label}"),
            *_sections(crosswalk.unmatched, notes),
        ]
    if crosswalk.terms:
        lines += ["", "Positions, capabilities and equipment", *_terms(crosswalk.terms, notes)]
    if crosswalk.comparison:
        lines += _witness(crosswalk.comparison)
    lines += [
        "",
        "Sources",
        *(line(f"[{number}] {source.text}", 2) for source, number in notes.numbers.items()),
        "",
    ]
    lines += [wrapped for caveat in words.caveats(crosswalk) for wrapped in paragraph(caveat)]
    return "\n".join(lines) + "\n"


def _introduction(crosswalk: Crosswalk) -> Iterator[str]:
    source, target = crosswalk.source, crosswalk.target
    if source.standard and target.standard:
        for side in (source, target):
            yield from paragraph(f"{side.label}: {side.description}")
        if source.types and target.types:
            yield f"To fill an order for a type and a kind at once: sargraph crosswalk ID{JOINER}ID STANDARD"
            yield "For two types in detail: sargraph crosswalk ID ID"
    used = {row.relation for row in (*crosswalk.mappings, *crosswalk.unmatched)}
    yield ""
    yield from columns((pair for pair in words.meanings(crosswalk).items() if pair[0] in used), 2)


def _sections(rows: Sequence[CrosswalkRow], notes: Footnotes) -> Iterator[str]:
    for section in sections(rows):
        yield ""
        ids = "" if section.is_remainder else f" [{', '.join(subject.id for subject in section.subjects)}]"
        yield from paragraph(words.subjects(section) + ids)
        for item in section.items:
            lead = item.relation.ljust(_RELATION_WIDTH)
            if item.objects:
                yield from paragraph(words.names(item.objects), 2, lead)
                lead = " " * _RELATION_WIDTH
            if item.why:
                yield from paragraph(notes.reason(item), 2, lead)


def _terms(rows: Iterable[CrosswalkRow], notes: Footnotes) -> Iterator[str]:
    shared = []
    for row in rows:
        if row.subject == row.object:
            shared.append(row.subject.label)
        elif row.object:
            yield from paragraph(
                f"{row.subject.label}, to {row.object.label}", 2, row.relation.ljust(_RELATION_WIDTH)
            )
            yield from paragraph(notes.reason(row), 2 + _RELATION_WIDTH)
    yield from paragraph("; ".join(shared), 2, "in both".ljust(_RELATION_WIDTH))


def _comparison(crosswalk: Crosswalk, comparison: Comparison, notes: Footnotes) -> Iterator[str]:
    (row,) = crosswalk.mappings
    yield from paragraph(notes.reason(row))
    yield from paragraph(words.both_sentence(crosswalk) or "")
    for direction in comparison.directions:
        yield from [
            "",
            line(words.direction_heading(direction)),
            *paragraph(words.direction_sentence(direction), 2),
        ]
        for gap in direction.lacks:
            yield from paragraph(gap.summary, 2, "- ")
    width = max(len(crosswalk.source.id), len(crosswalk.target.id)) + 2
    for standing, alike in groupby(comparison.criteria, lambda criterion: criterion.standing):
        yield from ["", line(words.correspondence_heading(standing, crosswalk))]
        for criterion in alike:
            if criterion.first and criterion.second and criterion.first != criterion.second:
                yield from paragraph(
                    notes.cited(criterion.first), 2, "- " + f"{crosswalk.source.id}:".ljust(width)
                )
                yield from paragraph(notes.cited(criterion.second), 4, f"{crosswalk.target.id}:".ljust(width))
            else:
                yield from paragraph(notes.cited(criterion.first or criterion.second), 2, "- ")


def _witness(comparison: Comparison) -> Iterator[str]:
    direction = next((way for way in comparison.directions if way.witness), None)
    if direction and direction.witness:
        yield from ["", *paragraph(words.witness_caption(direction))]
        if len(direction.witness.members) > _MOST_MEMBERS_SHOWN:
            yield line(f"It has {len(direction.witness.members)} members: see --format json or html.", 2)
        else:
            yield from (line(text, 2) for text in records_yaml([direction.witness]).splitlines())
