"""Assessments as Markdown."""

import textwrap
from collections.abc import Iterator, Sequence

from sargraph.assess.model import Assessment, Fieldable, Gap, TypeResult
from sargraph.errors import InputError
from sargraph.reports.check import selection, wording
from sargraph.reports.check.headline import headline
from sargraph.reports.check.profile_block import profile_block
from sargraph.reports.check.tables import CREW_HEADER, crew_rows, occupants_of, summary_table
from sargraph.reports.sentences import DISCLAIMER, gap_source, limit_line
from sargraph.reports.tabular import Table, markdown_table, markdown_text


def assessments_markdown(teams: Sequence[Assessment], errors: Sequence[InputError]) -> str:
    blocks = ["# Summary", markdown_table(summary_table(teams))] if len(teams) > 1 else []
    blocks += _bullets("# Not checked", [str(error) for error in errors])
    blocks += [block for team in teams for block in _team(team)]
    if unknown := profile_block(teams):  # indented, since no name can end that as it could a fence
        blocks += ["# Names that earned nothing", textwrap.indent(unknown, " " * 4)]
    return "\n\n".join(block.rstrip() for block in [*blocks, f"*{DISCLAIMER}*"]) + "\n"


def _team(team: Assessment) -> Iterator[str]:
    yield f"# {markdown_text(team.name)}"
    yield f"**{markdown_text(headline(team))}**"
    yield markdown_text(wording.dateline(team))
    yield from map(markdown_text, [*wording.progress_lines(team), *wording.provenance_lines(team)])
    for crews in selection.crews_to_show(team):
        yield from _crews(crews, team)
    yield from _bullets("Can instead field:", wording.also_fielded(team))
    yield from _bullets("Also meets:", [info.label for info in selection.also_met(team)])
    for dog in team.dogs:
        yield from _bullets(f"{markdown_text(dog.name)}:", [info.label for info in dog.types])
    for result in selection.shown_results(team):
        yield from _result(result, team)
    yield from _bullets("## Open questions", [question.text for question in team.questions])
    asked = {question.id for question in team.questions}
    to_confirm = (question for question in team.to_confirm if question.id not in asked)
    yield from _bullets("## Still to confirm", list(map(wording.question_line, to_confirm)))
    yield from _bullets("## The unit's answers", list(map(wording.answer_line, wording.listed_answers(team))))
    yield from _bullets("## Notices", team.notices)
    yield from _bullets("## How the file was read", team.reading)


def _crews(fielded: Fieldable, team: Assessment) -> Iterator[str]:
    yield f"## {markdown_text(fielded.info.label)}: can field {fielded.count}"
    yield from map(
        markdown_text, filter(None, [limit_line(fielded.limited_by), wording.as_one_team_line(team, fielded)])
    )
    for names, crew in zip(wording.crew_lines(fielded), fielded.crews, strict=False):
        yield f"### {markdown_text(names)}"
        yield markdown_table(Table("Crew", CREW_HEADER, crew_rows(crew)))


def _result(result: TypeResult, team: Assessment) -> Iterator[str]:
    yield f"## {markdown_text(result.info.label)}: {wording.result_phrase(team, result)}"
    if note := wording.crew_note(team, result):
        yield markdown_text(note)
    if seats := selection.seats_to_show(team, result):
        rows = [(seat.label, f"{len(seat.occupants)} of {seat.need}", occupants_of(seat)) for seat in seats]
        yield markdown_table(Table("Seats", ("Seat", "Filled", "By"), rows))
    lacking = "Not found in the files so far" if selection.is_only_unlisted(team, result) else "Gap"
    for title, severity in (lacking, "required"), ("Advice", "advised"):
        if gaps := [_gap(gap) for gap in result.gaps if gap.severity == severity and not gap.omitted]:
            yield markdown_table(Table(title, (title, "Need", "Have", "Who", "To close", "Source"), gaps))
    if supply := wording.supply_line(result):
        yield markdown_text(supply)


def _gap(gap: Gap) -> tuple[str, int, int, str, str, str]:
    return gap.message, gap.need, gap.have, gap.who_in_brief, gap.remedy, gap_source(gap)


def _bullets(lead: str, items: Sequence[str]) -> list[str]:
    return [lead, "\n".join(f"- {markdown_text(item)}" for item in items)] if items else []
