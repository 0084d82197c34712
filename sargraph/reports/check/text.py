"""An assessment as plain text, for a volunteer."""

from collections.abc import Iterable, Iterator, Sequence

from sargraph.assess.model import Assessment, FilledSeat, Gap, Occupant, Question, TypeResult
from sargraph.reports.check.wording import (
    also_met,
    answers_line,
    awaits_answers,
    certain_gaps,
    crew_lines,
    crew_note,
    crews_to_name,
    detailed_results,
    footing_lines,
    gaps_in_brief,
    headline,
    profile_line,
    reach_line,
    shown_results,
    supply_line,
    sure_line,
    verdict_phrase,
)
from sargraph.reports.text_layout import columns, line
from sargraph.wording import listed

_FILLED_BY = {"declared": "declared", "evidence": "by evidence"}
_MOST_LINES = 48  # which leaves room for the notices on a screen of 60
_CREWS_SHOWN = 3
_QUESTIONS_SHOWN = 5


def assessment_text(assessment: Assessment) -> str:
    """A report that nobody has narrowed down to a type gives fewer gaps in full, until it is short."""
    may_be_long = assessment.asked and not assessment.questions
    for in_full in (None,) if may_be_long else (None, 4, 2, 0):
        text = "\n".join(_lines(assessment, in_full)) + "\n"
        if text.count("\n") <= _MOST_LINES:
            break
    return text


def summary_lines(assessment: Assessment) -> Iterator[str]:
    yield line(f"{assessment.name}: {headline(assessment)}")
    if others := also_met(assessment):
        yield line(f"Also meets: {'; '.join(info.label for info in others)}.")
    for dog in assessment.dogs:
        if dog.types:
            yield line(f"{dog.name}: {'; '.join(info.label for info in dog.types)}.")
    yield from map(
        line, filter(None, [sure_line(assessment), reach_line(assessment), answers_line(assessment)])
    )
    yield from map(line, footing_lines(assessment))


def _lines(assessment: Assessment, in_full: int | None) -> Iterator[str]:
    yield from summary_lines(assessment)
    yield line(". ".join(filter(None, [assessment.organization, f"As of {assessment.as_of}."])))
    results, fielded = detailed_results(assessment), crews_to_name(assessment)
    for each in fielded:
        yield ""
        yield line(f"{each.info.label} ({each.type}): can field {each.count}")
        crews = crew_lines(each)
        shown = crews if in_full is None else crews[:_CREWS_SHOWN]
        yield from (line(crew, 2) for crew in shown)
        if len(shown) < len(crews):
            yield f"  And {len(crews) - len(shown)} more, which `sargraph muster --type {each.type}` names."
    if not (results or fielded):
        yield "\nNothing in the record points to a type of team. To see the gaps to one, add --type ID."
    for result in shown_results(assessment):
        yield ""
        yield from _result(result, assessment, in_full)
    yield from _questions(assessment.questions)
    if assessment.reading:
        yield "\nHow the file was read"
        yield from (line(note, 2) for note in assessment.reading)


def _result(result: TypeResult, assessment: Assessment, in_full: int | None) -> Iterator[str]:
    tags = f"{result.type}, claimed" if result.type in assessment.claims else result.type
    yield line(f"{result.info.label} ({tags}): {verdict_phrase(result)}")
    notes = crew_note(assessment, result), profile_line(result.profiles)
    yield from (line(note, 2) for note in notes if note)
    gaps, waits = certain_gaps(result), awaits_answers(assessment, result)
    if result.seats and in_full != 0:
        yield "  Seats"
        yield from columns(map(_seat, result.seats), 4)
    shown = [] if waits else gaps[:in_full]
    yield from gap_lines("Gaps", shown)
    if rest := gaps[len(shown) :]:
        lead = "Not found in the files so far" if waits else "Further gaps" if shown else "Gaps"
        yield line(gaps_in_brief(lead, rest), 2)
    if supply := supply_line(result):
        yield line(supply, 2)
    for gap in result.gaps:
        if gap.scope == "not encoded":
            yield line(f"{gap.message} ({gap.source})", 2)
            yield line(gap.remedy, 2)
    advice = [gap for gap in result.gaps if gap.severity == "advised" and gap.is_certain]
    yield from gap_lines("Advice, which does not change the verdict", advice if in_full is None else [])


def _questions(questions: Sequence[Question]) -> Iterator[str]:
    if not questions:
        return
    yield "\nQuestions. To answer them, run `sargraph interview` on the same files."
    for number, each in enumerate(questions[:_QUESTIONS_SHOWN], 1):
        proposal = f" Proposed: {each.proposed}." if each.proposed else ""
        yield line(f"{number:>3}. {each.text}{proposal}")
    if rest := len(questions[_QUESTIONS_SHOWN:]):
        yield f"     And {rest} more."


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
            yield line(f"Who: {gap.who_in_brief}", 7)
        also = f" That also settles {listed(gap.also_closes)}." if gap.also_closes else ""
        yield line(f"To close: {gap.remedy}{also}", 7)
        yield line(f"Source: {gap.source}{' (interpreted)' if gap.basis == 'interpreted' else ''}", 7)
