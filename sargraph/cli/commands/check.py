import sys
from collections.abc import Iterator
from functools import partial
from itertools import islice
from typing import Annotated, Literal

import typer

from sargraph.api.check import CheckReport
from sargraph.api.settings import Settings, types_for
from sargraph.assess.judging import Judge
from sargraph.assess.model import Assessment
from sargraph.cli import options
from sargraph.cli.check_run import Checker, CheckRun
from sargraph.cli.output import write, write_parts
from sargraph.cli.settings import with_settings
from sargraph.errors import InputError
from sargraph.processes import usable_cores
from sargraph.records.model import TeamRecord
from sargraph.reports.check.streams import STREAMS

Format = Annotated[
    Literal["text", "json", "jsonl", "html", "markdown", "md", "csv", "xlsx", "shacl"],
    typer.Option(
        "--format",
        "-f",
        help="shacl is the W3C validation report. Or go by the output's suffix.",
    ),
]
Jobs = Annotated[
    int | None, typer.Option("--jobs", min=1, metavar="N", help="Processes for a batch. Default: one a core.")
]


@with_settings()
def command(
    settings: Settings,
    files: options.Files,
    types: options.Types = None,
    output_format: Format = "text",
    output: options.Output = None,
    jobs: Jobs = None,
) -> None:
    """Say which types each team meets, and what it lacks."""
    if output_format == "xlsx" and output is None and sys.stdout.isatty():
        raise InputError("a workbook cannot be shown in a terminal", suggestion="Add -o report.xlsx.")
    judge = settings.judge
    asked, run = types_for(types or (), judge.catalogue), CheckRun(files, jobs or usable_cores())
    if output_format in STREAMS:
        teams = run.teams(Checker(judge, asked, settings.reading, partial(_as_part, output_format)))
        write_parts(_streamed(output_format, teams, run, judge), output)
    elif pairs := list(
        run.teams(Checker(judge, asked, settings.reading, _as_pair, ladder=output_format == "html"))
    ):
        write(_whole(output_format, pairs, run, judge), output)
    raise typer.Exit(run.exit_status)


def _as_part(format_name: str, _: TeamRecord, team: Assessment) -> str:
    return STREAMS[format_name].team(team)


def _as_pair(record: TeamRecord, team: Assessment) -> tuple[TeamRecord, Assessment]:
    return record, team


def _streamed(format_name: str, teams: Iterator[str], run: CheckRun, judge: Judge) -> Iterator[str]:
    stream, first = STREAMS[format_name], list(islice(teams, 1))
    if first or format_name == "json":  # only JSON has a place for the errors
        yield "".join([stream.opening(judge.as_of), *first])
        yield from (stream.between + team for team in teams)
        yield stream.closing(run.names, run.errors)


def _whole(
    format_name: str, pairs: list[tuple[TeamRecord, Assessment]], run: CheckRun, judge: Judge
) -> str | bytes:
    if format_name == "shacl":
        from sargraph.api.export import validation_report

        return validation_report(pairs, judge).serialize()
    report = CheckReport(judge.as_of, tuple(team for _, team in pairs), tuple(run.errors))
    if format_name == "xlsx":
        return report.to_xlsx()
    return report.to_html() if format_name == "html" else report.to_markdown()
