"""An assessment as plain text, for a volunteer."""

from collections.abc import Iterable, Iterator

from sargraph.assess.model import Assessment, FilledSeat, Gap, Occupant, TypeResult
from sargraph.reports.headline import (
    also_met,
    certain_gaps,
    detailed_results,
    headline,
    profile_line,
    profile_lines,
    supply_line,
    verdict_phrase,
)
from sargraph.reports.layout import columns, line
from sargraph.wording import listed

_FILLED_BY = {"declared": "declared", "evidence": "by evidence"}


def assessment_text(assessment: Assessment) -> str:
    return "\n".join(_lines(assessment)) + "\n"


def _lines(assessment: Assessment) -> Iterator[str]:
    yield line(f"{assessment.name}: {headline(assessment)}")
    if others := also_met(assessment):
        yield line(f"Also meets: {'; '.join(info.label for info in others)}.")
    for dog in assessment.dogs:
        if dog.types:
            yield line(f"{dog.name}: {'; '.join(info.label for info in dog.types)}.")
    yield from map(line, profile_lines(assessment))
    yield line(". ".join(filter(None, [assessment.organization, f"As of {assessment.as_of}."])))
    results = detailed_results(assessment)
    if not results:
        yield "\nNothing in the record points to a type of team. To see the gaps to one, add --type ID."
    for result in results:
        yield ""
        yield from _result(result, result.type in assessment.claims)
    if assessment.reading:
        yield "\nHow the file was read"
        yield from (line(note, 2) for note in assessment.reading)


def _result(result: TypeResult, claimed: bool) -> Iterator[str]:
    tags = f"{result.type}, claimed" if claimed else result.type
    yield line(f"{result.info.label} ({tags}): {verdict_phrase(result)}")
    if leaning := profile_line(result.profiles):
        yield line(leaning, 2)
    if result.seats:
        yield "  Seats"
        yield from columns(map(_seat, result.seats), 4)
    yield from gap_lines("Gaps", certain_gaps(result))
    if supply := supply_line(result):
        yield line(supply, 2)
    for gap in result.gaps:
        if gap.scope == "not encoded":
            yield line(f"{gap.message} ({gap.source})", 2)
    advice = [gap for gap in result.gaps if gap.severity == "advised" and gap.is_certain]
    yield from gap_lines("Advice, which does not change the verdict", advice)


def _seat(seat: FilledSeat) -> tuple[str, str, str]:
    return seat.label, f"{len(seat.occupants)} of {seat.need}", _occupants(seat.occupants)


def _occupants(occupants: Iterable[Occupant]) -> str:
    groups: dict[str | None, list[str]] = {}
    for occupant in occupants:
        groups.setdefault(_FILLED_BY.get(occupant.filled_by), []).append(occupant.name)
    return (
        "; ".join(", ".join(names) + (f" ({how})" if how else "") for how, names in groups.items()) or "empty"
    )


def gap_lines(title: str, gaps: list[Gap]) -> Iterator[str]:
    if gaps:
        yield f"  {title}"
    for number, gap in enumerate(gaps, 1):
        yield line(f"{number:>3}. {gap.summary}. Need {gap.need}, have {gap.have}.", 2)
        yield from (line(f"{lapse}.", 7) for lapse in gap.lapses)
        if set(gap.who) - {lapse.who for lapse in gap.lapses}:
            yield line(f"Who: {', '.join(gap.who)}", 7)
        also = f" That also settles {listed(gap.also_closes)}." if gap.also_closes else ""
        yield line(f"To close: {gap.remedy}{also}", 7)
        yield line(f"Source: {gap.source}{' (interpreted)' if gap.basis == 'interpreted' else ''}", 7)
