"""The sentences on an assessment that its text, Markdown, tables and page share."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import assert_never

from sargraph.assess.model import (
    Assessment,
    CountedItem,
    Crew,
    Fieldable,
    FilledSeat,
    Gap,
    Occupant,
    TypeResult,
)
from sargraph.records.cells import CellRef
from sargraph.records.doubts import Answer, Question
from sargraph.records.replies import DONT_KNOW
from sargraph.reports.check.selection import (
    best_crew_of,
    best_types,
    certain_gaps,
    detailed_results,
    is_only_unlisted,
    other_crews,
    shown_results,
)
from sargraph.reports.sentences import attestation_lines, the_profiles
from sargraph.wording import counted, listed, spelled

CONFIRMED = "The unit has confirmed how its files were read"
WITHIN_REACH = "within reach, if the answers bear it out"

_MOST_CELLS = 4
_TO_CONFIRM = {"table": "table", "column": "column", "row": "remark", "name": "local name", "fact": "fact"}


def dateline(assessment: Assessment) -> str:
    """Return the organization and the day. For spreadsheets, it also says if their reading is confirmed."""
    is_confirmed = assessment.from_sheets and assessment.confirmed
    parts = [assessment.organization, f"As of {assessment.as_of}", CONFIRMED if is_confirmed else None]
    return ". ".join(filter(None, parts)) + "."


# One type's result


def untold_lapses(assessment: Assessment) -> list[str]:
    """Return a sentence for each lapse that costs a seat, unless a gap already tells of it."""
    told = {lapse for result in shown_results(assessment) for gap in result.gaps for lapse in gap.lapses}
    return [f"{lapse}." for lapse in assessment.lost_seats if lapse not in told]


def gaps_in_brief(lead: str, gaps: Sequence[Gap]) -> str:
    return f"{lead}: {'; '.join(f'{gap.label} ({gap.have} of {gap.need})' for gap in gaps)}."


def verdict_phrase(result: TypeResult) -> str:
    if result.verdict == "short":
        return f"short, with {spelled(len(certain_gaps(result)), 'gap')}"
    return "meets the criteria" if result.verdict == "meets" else "undetermined"


def result_phrase(assessment: Assessment, result: TypeResult) -> str:
    """Return the verdict in words. Kit that the unit has yet to be asked about is not called a shortage."""
    return WITHIN_REACH if is_only_unlisted(assessment, result) else verdict_phrase(result)


def supply_line(result: TypeResult) -> str | None:
    """Return one line in place of all the gaps that lie in sections left out of the record."""
    gaps = [gap for gap in result.gaps if gap.severity == "required"]
    absent = sorted({section for gap in gaps if not gap.why_open for section in gap.omitted})
    left_out = absent and f"The record gives no {listed(absent, 'or')}. Supply that to have the rest checked."
    return " ".join(filter(None, [left_out or None, *dict.fromkeys(gap.why_open for gap in gaps)])) or None


# Crews


def crew_lines(fielded: Fieldable) -> list[str]:
    """Return a line for each crew, and none where the names are withheld."""
    return [
        f"Crew {number}: {crew_names(crew)}" for number, crew in enumerate(fielded.crews, 1) if crew.members
    ]


def as_one_team_line(assessment: Assessment, fielded: Fieldable) -> str | None:
    """Return why the exit status is 1, though a type that was asked about has crews."""
    if fielded.type in assessment.asked and fielded.type not in assessment.meets:
        return "The crews meet it, though everyone listed would not as one team."
    return None


def cells_in_brief(cells: Iterable[CellRef]) -> str:
    """Return such as "roster.csv B4 C4, Gear A2". A workbook's cells go by the name of their sheet."""
    addresses: dict[str, list[str]] = {}
    for cell in cells:
        addresses.setdefault(cell.sheet or cell.file, []).append(cell.address)
    return ", ".join(" ".join([table, *found]) for table, found in addresses.items())


def why_seated(occupant: Occupant, seat: FilledSeat) -> str:
    """Return such as "Declared as EMT", or "By evidence: ICS-100; CPR"."""
    holds = "; ".join(occupant.holds)
    match occupant.filled_by:
        case "declared":
            return "Declared" if holds in ("", seat.label) else f"Declared as {holds}"
        case "evidence":
            return f"By evidence: {holds}" if holds else "By evidence"
        case "provided":
            return "The standard lets the requestor provide this seat"
        case _:
            assert_never(occupant.filled_by)


def item_phrase(item: CountedItem) -> str:
    """Return such as "6 x Handheld GPS (gear.csv B4 C4)"."""
    origins = [cells_in_brief(item.cells[:_MOST_CELLS])]
    if more := len(item.cells[_MOST_CELLS:]):
        origins.append(f"{more} more cells")
    if item.answers:
        origins.append("by answer")
    origin = ", ".join(filter(None, origins))
    return f"{item.quantity} x {item.label}" + (f" ({origin})" if origin else "")


def crew_note(assessment: Assessment, result: TypeResult) -> str | None:
    """Return from which crew a result was measured, unless it is the result of everyone listed."""
    if not (best := best_crew_of(assessment, result)):
        return None
    at_best = ", with every doubt and local name taken in its favour" if best.is_at_best else ""
    names = f": {crew_names(best.crew)}" if best.crew.members else ""
    return f"Measured from the best crew{at_best}{names}."


def dog_lines(assessment: Assessment) -> list[str]:
    """Return a line for each dog that meets a type."""
    dogs = (dog for dog in assessment.dogs if dog.types)
    return [f"{dog.name}: {'; '.join(info.label for info in dog.types)}." for dog in dogs]


def crew_names(crew: Crew) -> str:
    names = (*crew.members, *crew.dogs)
    return ("; " if any("," in name for name in names) else ", ").join(names) or "nobody"


def so_many_crews(fielded: Fieldable) -> str:
    least = "" if fielded.proven else "at least "
    return f"{least}{spelled(fielded.count, 'crew')} of {fielded.info.label}"


def also_fielded(assessment: Assessment) -> list[str]:
    return list(map(so_many_crews, other_crews(assessment)))


# Questions and answers


def tally_line(assessment: Assessment) -> str | None:
    if not (assessment.questions and (tally := assessment.tally)):
        return None
    parts = [
        counted(tally.members, "member"),
        counted(tally.dogs, "dog") if tally.dogs else "",
        counted(tally.qualifications, "known qualification"),
        f"{counted(tally.items, 'kind')} of equipment",
    ]
    return f"Read for sure: {listed(filter(None, parts))}."


def reach_line(assessment: Assessment) -> str | None:
    if not assessment.within_reach:
        return None
    labels = "; ".join(info.label for info in assessment.reachable)
    return f"Within reach, only if every proposal is accepted and every fact confirmed: {labels}."


def answers_line(assessment: Assessment) -> str | None:
    infos = {
        info.id: info
        for info in (
            *filter(assessment.is_own, assessment.met),
            *(crews.info for crews in assessment.own_crews),
        )
    }
    labels = [infos[type_id].label for type_id, _ in assessment.rests_on if type_id in infos]
    return f"Rests on the unit's own answers: {'; '.join(labels)}." if labels else None


def progress_lines(assessment: Assessment) -> list[str]:
    """Return how far the unit's answers have taken it, and how far they could."""
    lines = tally_line(assessment), reach_line(assessment), answers_line(assessment), unknown_line(assessment)
    return list(filter(None, lines))


def to_confirm_line(assessment: Assessment) -> str:
    kinds = Counter(question.kind for question in assessment.to_confirm)
    parts = [counted(count, _TO_CONFIRM[kind]) for kind, count in kinds.items() if kind != "teams"]
    if "teams" in kinds:
        parts.append("which kinds of team the unit fields")
    return f"Still to confirm: {listed(parts) or 'how the files were read'}."


def question_line(question: Question) -> str:
    return question.text + (f" Proposed: {question.proposed}." if question.proposed else "")


def answer_line(answer: Answer) -> str:
    return f"{answer.text} Answer: {'; '.join(answer.parts)}."


def listed_answers(assessment: Assessment) -> list[Answer]:
    """Return the answers, less those that merely confirm a table or a column."""
    return [answer for answer in assessment.answers if answer.gave or answer.kind not in ("table", "column")]


def unknown_line(assessment: Assessment) -> str | None:
    count = sum(answer.answer == DONT_KNOW for answer in assessment.answers)
    if not count:
        return None
    return f'The unit answered "{DONT_KNOW}" to {spelled(count, "question")}, which credits nothing.'


# Provenance


def provenance_lines(assessment: Assessment) -> list[str]:
    """Return what the results rest on besides the standards and the record's lists, waivers included."""
    return [*reliance_lines(assessment), *(str(note) for note in assessment.notes if note.kind == "waiver")]


def reliance_lines(assessment: Assessment) -> list[str]:
    """Return a sentence for each profile and attestation that the results rely on."""
    shown = [*best_types(assessment), *(result.info for result in detailed_results(assessment))]
    return [*profile_lines(assessment), *attestation_lines(shown)]


def profile_lines(assessment: Assessment) -> list[str]:
    """Return a sentence for each group of types, met or reported on, that rely on the same profiles."""
    groups: dict[tuple[str, ...], list[str]] = {}
    for info in dict.fromkeys([*assessment.met, *(result.info for result in detailed_results(assessment))]):
        if info.profiles:
            groups.setdefault(info.profiles, []).append(info.label)
    return [f"Leans on {the_profiles(names)}: {'; '.join(labels)}." for names, labels in groups.items()]
