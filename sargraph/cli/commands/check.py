from collections.abc import Iterator
from functools import partial
from itertools import islice
from typing import Annotated, TypeAlias

import typer

from sargraph.api.check import CheckReport
from sargraph.api.report import formats_of
from sargraph.api.settings import Settings
from sargraph.assess.judging import Evaluator
from sargraph.assess.model import Assessment
from sargraph.cli import options
from sargraph.cli.check_run import Checker, CheckRun
from sargraph.cli.options import with_settings
from sargraph.cli.output import write, write_parts
from sargraph.cli.reporting import format_option, in_format
from sargraph.processes import usable_cores
from sargraph.records.model import TeamRecord
from sargraph.reports.check.streams import STREAMS

Format: TypeAlias = format_option(  # type: ignore[valid-type]
    [*STREAMS, *formats_of(CheckReport), "shacl"], "shacl is the W3C validation report."
)
VerdictOnly = Annotated[
    bool,
    typer.Option("--verdict-only", help="Judge each record as one team: no crews, questions or other types."),
]
RequireConfirmed = Annotated[
    bool, typer.Option("--require-confirmed", help="Exit with 1 if a result is provisional.")
]


@with_settings()
def command(
    settings: Settings,
    files: options.Files,
    types: options.Types = None,
    output_format: Format = "text",
    output: options.Output = None,
    jobs: options.Jobs = None,
    verdict_only: VerdictOnly = False,
    require_confirmed: RequireConfirmed = False,
) -> None:
    """Say which types each team meets or can field, and what it lacks."""
    evaluator, asked = settings.evaluator, settings.types(types)
    run = CheckRun(files, jobs or usable_cores())
    checker = partial(
        Checker, evaluator, asked, settings.reading, format_name=output_format, verdict_only=verdict_only
    )
    if output_format in STREAMS:
        teams = run.teams(checker(partial(_as_part, output_format)))
        write_parts(_streamed(output_format, teams, run, evaluator), output)
    elif pairs := list(run.teams(checker(_as_pair))):
        write(_whole(output_format, pairs, run, evaluator), output)
    raise typer.Exit(run.exit_status(require_confirmed))


def _as_part(format_name: str, _: TeamRecord, team: Assessment) -> str:
    return STREAMS[format_name].team(team)


def _as_pair(record: TeamRecord, team: Assessment) -> tuple[TeamRecord, Assessment]:
    return record, team


def _streamed(format_name: str, teams: Iterator[str], run: CheckRun, evaluator: Evaluator) -> Iterator[str]:
    stream, first = STREAMS[format_name], list(islice(teams, 1))
    if first or format_name == "json":  # only JSON has a place for the errors
        yield "".join([stream.opening(evaluator.as_of), *first])
        yield from (stream.between + team for team in teams)
        yield stream.closing(run.names, run.errors)


def _whole(
    format_name: str, pairs: list[tuple[TeamRecord, Assessment]], run: CheckRun, evaluator: Evaluator
) -> str | bytes:
    if format_name == "shacl":
        from sargraph.api.export import validation_report

        return validation_report(pairs, evaluator).serialize()
    return in_format(CheckReport.of(pairs, run.errors, evaluator), format_name)
