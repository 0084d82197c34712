"""People's positions as plain text, for a training officer."""

from collections.abc import Iterator, Sequence
from datetime import date

from sargraph.assess.evidence import EvidenceGap
from sargraph.assess.position_model import PersonPositions, PositionResult, TeamPositions
from sargraph.reports.check.text import reading_lines
from sargraph.reports.sentences import attestation_line, profile_line
from sargraph.reports.text_layout import line, packed
from sargraph.wording import counted

HOW_TO_ENTER = (
    "Enter what is missing among the person's qualifications, under the names shown.\n"
    "One marked with months needs an issue date, and counts for that long."
)


def positions_text(team: TeamPositions, as_of: date) -> str:
    supported = sum(bool(person.supported) for person in team.people)
    people = counted(len(team.people), "member")
    lines = [
        line(f"{team.name}: the evidence supports a position for {supported} of {people}."),
        f"As of {as_of}.",
    ]
    for person in team.people:
        lines += ["", *_person(person)]
    lines += reading_lines(team.reading)
    return "\n".join(lines) + "\n"


def _person(person: PersonPositions) -> Iterator[str]:
    yield line(person.name)
    yield from packed(
        "Declared or implied: " if len(person.declared) > 1 else "Declared: ", person.declared or ["none"], 2
    )
    yield from packed("Evidence supports: ", person.supported or ["none"], 2)
    yield from (line(f"Not counted: {lapse.qualification} {lapse.reason}.", 2) for lapse in person.lapsed)
    named_below = {name for result in person.results for name in result.profiles}
    if profiles := profile_line([name for name in person.profiles if name not in named_below]):
        yield line(profiles, 2)
    if not person.results and not person.declared:
        yield "  Nothing listed is evidence for a position. To see what one needs, add --position NAME."
    for result in person.results:
        yield from _result(result)


def _result(result: PositionResult) -> Iterator[str]:
    required = [gap for gap in result.gaps if gap.severity == "required" and gap.is_certain]
    advised = [gap for gap in result.gaps if gap.severity == "advised"]
    yield line(f"{result.position}{' (declared)' * result.declared}: {_verdict_phrase(result, required)}", 2)
    if profiles := profile_line(result.profiles):
        yield line(profiles, 4)
    if attested := attestation_line(result.attested):
        yield line(attested, 4)
    for lapse in result.barred_by:
        yield line(f"The declared {lapse.qualification} {lapse.reason}. Evidence does not revive it.", 4)
    yield from packed("Missing: ", [_entry(gap) for gap in required], 4)
    for lapse in dict.fromkeys(lapse for gap in result.gaps for lapse in gap.lapses):
        yield line(f"{lapse.qualification} {lapse.reason}.", 4)
    for gap in result.gaps:
        if not gap.is_certain:
            yield from (line(f"{gap.message} ({gap.source})", 4), line(gap.remedy, 4))
    if result.verdict == "meets":
        yield from packed("Advised: ", [_entry(gap) for gap in advised], 4)


def _verdict_phrase(result: PositionResult, required: Sequence[EvidenceGap]) -> str:
    if result.through:
        return f"supported by the evidence for {result.through}"
    if result.verdict == "meets":
        return "the evidence meets the criteria"
    if required:
        return f"the evidence lacks {counted(len(required), 'item')}"
    return "undetermined" if result.verdict == "undetermined" else "does not count until it is declared again"


def _entry(gap: EvidenceGap) -> str:
    names = " + ".join(gap.enter) or gap.label
    if gap.valid_for_months:
        names += f" ({counted(gap.valid_for_months, 'month')})"
    return names if not gap.enter or gap.label in gap.enter else f"{names} [for: {gap.label}]"
