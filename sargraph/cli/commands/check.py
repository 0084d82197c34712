from typing import Annotated, Literal

import typer

from sargraph.api.checking import assess_each, collect
from sargraph.api.settings import catalogue_for, day_for, types_for
from sargraph.assess.judging import Judge
from sargraph.cli import options
from sargraph.cli.output import EXIT_BAD_INPUT, EXIT_NOT_MET, as_json, notify, report_error, write
from sargraph.records.model import SourcedRecord
from sargraph.records.reading import read_records

Format = Annotated[
    Literal["text", "json", "shacl"],
    typer.Option("--format", "-f", help="The output format; shacl is the W3C validation report."),
]


def command(
    files: options.Files,
    types: options.Types = None,
    as_of: options.AsOf = None,
    output_format: Format = "text",
    output: options.Output = None,
    profiles: options.Profiles = None,
    require_evidence: options.RequireEvidence = False,
    date_order: options.DateOrder = None,
    engine: options.Engine = "shacl",
) -> None:
    """Say which types each team meets, and what it lacks."""
    judge = Judge(catalogue_for(profiles or ()), day_for(as_of), engine, require_evidence)
    asked = types_for(types or (), judge.catalogue)
    records = list(read_records(files, judge.catalogue, date_order))
    report = collect(judge.as_of, assess_each(records, judge, asked))
    if output_format == "json":
        write(as_json(report.to_json()), output)
    elif output_format == "shacl" and report.teams:
        from sargraph.api.exporting import validation_report

        readable = [each.record for each in records if isinstance(each, SourcedRecord)]
        write(validation_report(zip(readable, report.teams, strict=True), judge).serialize(), output)
    elif report.teams:
        write(report.to_text(), output)
    for team in report.teams:
        for notice in team.notices:
            notify(f"{team.name}: {notice}")
    for error in report.errors:
        report_error(error)
    if not report.ok:
        raise typer.Exit(EXIT_BAD_INPUT if report.errors else EXIT_NOT_MET)
