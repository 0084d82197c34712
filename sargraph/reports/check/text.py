"""An assessment as plain text, for a volunteer."""

from collections.abc import Iterable, Iterator, Sequence

from sargraph.assess.model import Assessment, Fieldable, FilledSeat, Gap, Occupant, TypeResult
from sargraph.notices import Notice
from sargraph.reports.check import selection, wording
from sargraph.reports.check.headline import headline
from sargraph.reports.sentences import ADVICE, gap_source, limit_line, profile_line
from sargraph.reports.text_layout import columns, line, packed, section
from sargraph.wording import listed

_FILLED_BY = {"declared": "declared", "evidence": "by evidence"}
_NOT_COUNTED = ("doubt", "left out", "name")
_MOST_LINES = 54  # which fits a screen of 60
_NOTES_SHOWN = 6
_CREWS_SHOWN = 3
_QUESTIONS_SHOWN = 5


def assessment_text(assessment: Assessment) -> str:
    """Return the report. Unless a type was asked about, it shortens its gaps until it fits a screen."""
    may_be_long = assessment.asked and not assessment.questions
    for most_gaps in (None,) if may_be_long else (None, 4, 2, 0):
        text = "\n".join(_lines(assessment, most_gaps)) + "\n"
        if text.count("\n") <= _MOST_LINES:
            break
    return text


def is_in_text(note: Notice, assessment: Assessment) -> bool:
    """Return whether the text report gives a notice itself, so that it need not follow the report."""
    return note.kind == "waiver" or (assessment.from_sheets and note.kind in _NOT_COUNTED)


def _summary(assessment: Assessment) -> Iterator[str]:
    yield line(f"{assessment.name}: {headline(assessment)}")
    if others := wording.also_fielded(assessment):
        yield line(f"Can instead field {listed(others, 'or')}.")
    if met := selection.also_met(assessment):
        yield line(f"Also meets: {'; '.join(info.label for info in met)}.")
    yield from map(line, wording.dog_lines(assessment))
    yield from map(line, [*wording.progress_lines(assessment), *wording.provenance_lines(assessment)])


def _lines(assessment: Assessment, most_gaps: int | None) -> Iterator[str]:
    """Yield the report with at most so many gaps of a result spelled out, or with None in full."""
    yield from _summary(assessment)
    yield line(wording.dateline(assessment))
    fielded = selection.crews_to_show(assessment)
    for crews in fielded:
        yield ""
        yield from _crews(crews, assessment, most_gaps)
    if not (selection.detailed_results(assessment) or fielded):
        yield "\nNothing in the record points to a type of team. To see the gaps to one, add --type ID."
    for result in selection.shown_results(assessment):
        yield ""
        yield from _result(result, assessment, most_gaps)
    yield from _questions(assessment)
    notes = [note for note in assessment.notes if note.kind != "waiver" and is_in_text(note, assessment)]
    yield from _not_counted([*wording.untold_lapses(assessment), *notes])
    yield from reading_lines(assessment.reading)


def _not_counted(entries: Sequence[str]) -> Iterator[str]:
    yield from section("Not counted", entries[:_NOTES_SHOWN])
    if rest := len(entries[_NOTES_SHOWN:]):
        yield f"  And {rest} more, which --format markdown lists."


def reading_lines(notes: Sequence[str]) -> list[str]:
    return section("How the file was read", notes)


def _crews(fielded: Fieldable, assessment: Assessment, most_gaps: int | None) -> Iterator[str]:
    yield line(f"{fielded.info.label} ({fielded.type}): can field {fielded.count}")
    shown = fielded.crews if most_gaps is None else fielded.crews[:_CREWS_SHOWN]
    for names, crew in zip(wording.crew_lines(fielded), shown, strict=False):
        yield line(names, 2)
        yield from columns(
            ((seat.label, _occupants(seat.occupants)) for seat in crew.seats if seat.occupants), 4
        )
        if assessment.from_sheets and (most_gaps is None or (most_gaps and crew is shown[0])):
            yield from packed("Equipment: ", list(map(wording.item_phrase, crew.items)), 4)
    if rest := fielded.count - len(shown):
        yield f"  And {rest} more, which `sargraph muster --type {fielded.type}` names."
    yield from (
        line(note, 2)
        for note in (limit_line(fielded.limited_by), wording.as_one_team_line(assessment, fielded))
        if note
    )


def _result(result: TypeResult, assessment: Assessment, most_gaps: int | None) -> Iterator[str]:
    tags = f"{result.type}, claimed" if result.type in assessment.claims else result.type
    yield line(f"{result.info.label} ({tags}): {wording.result_phrase(assessment, result)}")
    notes = wording.crew_note(assessment, result), profile_line(result.profiles)
    yield from (line(note, 2) for note in notes if note)
    gaps, waits = selection.certain_gaps(result), selection.awaits_answers(assessment, result)
    if selection.seats_to_show(assessment, result) and most_gaps != 0:
        yield "  Seats"
        yield from columns(map(_seat, result.seats), 4)
    shown = [] if waits else gaps[:most_gaps]
    yield from gap_lines("Gaps", shown)
    if rest := gaps[len(shown) :]:
        lead = "Not found in the files so far" if waits else "Further gaps" if shown else "Gaps"
        yield line(wording.gaps_in_brief(lead, rest), 2)
    if supply := wording.supply_line(result):
        yield line(supply, 2)
    for gap in result.gaps:
        if gap.scope == "not encoded":
            yield line(f"{gap.message} ({gap.source})", 2)
            yield line(gap.remedy, 2)
    if most_gaps is None:
        yield from gap_lines(ADVICE, selection.advice(result))


def _questions(assessment: Assessment) -> Iterator[str]:
    if questions := assessment.questions:
        yield "\nQuestions. To answer them, run `sargraph interview` on the same files."
    for number, question in enumerate(questions[:_QUESTIONS_SHOWN], 1):
        yield line(f"{number:>3}. {wording.question_line(question)}")
    if rest := len(questions[_QUESTIONS_SHOWN:]):
        yield f"     And {rest} more."
    if not assessment.confirmed:
        yield "\n" + line(
            f"{wording.to_confirm_line(assessment)} Run `sargraph interview` on the same files."
        )


def _seat(seat: FilledSeat) -> tuple[str, str, str]:
    return seat.label, f"{len(seat.occupants)} of {seat.need}", _occupants(seat.occupants)


def _occupants(occupants: Iterable[Occupant]) -> str:
    """Return such as "Ana Alder, Ben Birch (declared: roster.csv B2 B3)"."""
    groups: dict[str | None, list[Occupant]] = {}
    for occupant in occupants:
        groups.setdefault(_FILLED_BY.get(occupant.filled_by), []).append(occupant)
    phrases = []
    for how, group in groups.items():
        why = ": ".join(
            filter(None, [how, wording.cells_in_brief(cell for person in group for cell in person.cells)])
        )
        phrases.append(", ".join(person.name for person in group) + (f" ({why})" if why else ""))
    return "; ".join(phrases) or "empty"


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
        yield line(f"Source: {gap_source(gap)}", 7)
