from pathlib import Path
from typing import Annotated

import typer

from sargraph.api.export import export_ontology, export_schema, prepared_teams, shapes_and_header
from sargraph.api.export_graph import dataset_of, records_in
from sargraph.api.options import GraphOptions, ProfileOptions
from sargraph.api.settings import Settings
from sargraph.cli import options
from sargraph.cli.guard import writes
from sargraph.cli.options import with_settings
from sargraph.cli.output import as_json, notify, tell, write
from sargraph.cli.progress import with_progress
from sargraph.errors import InputError
from sargraph.query.citable.syntaxes import written
from sargraph.records.formats import RdfFormat
from sargraph.registry import registry_path
from sargraph.reports.rdf import graph_bytes
from sargraph.standalone.document import as_comment

group = typer.Typer(
    help="Write the ontology, the shapes, the whole graph or a prepared team for other tools.",
    no_args_is_help=True,
)

Syntax = Annotated[
    RdfFormat,
    typer.Option("--format", "-f", help="The RDF syntax, unless the output's suffix tells it."),
]
AnyFiles = Annotated[
    list[Path] | None,
    typer.Argument(metavar="[FILE]...", help="Team records. Default: the registry's teams, if there is one."),
]
Standalone = Annotated[
    bool, typer.Option("--standalone", help="Judge a team graph as it was submitted, on the day --as-of.")
]
NoTeams = Annotated[bool, typer.Option("--no-teams", help="Write the standards alone.")]
PersonalData = Annotated[
    bool, typer.Option("--personal-data", help="Add the rosters, the seatings and the units' answers.")
]


@group.command()
@with_settings(ProfileOptions)
def ontology(settings: Settings, output_format: Syntax = "turtle", output: options.Output = None) -> None:
    """Write the OWL ontology, whole and with its version IRI."""
    write(graph_bytes(export_ontology(profiles=settings.options["profiles"]), output_format).decode(), output)


@group.command()
@with_settings("profiles", "as_of")
def shapes(
    settings: Settings,
    types: options.Types = None,
    output_format: Syntax = "turtle",
    output: options.Output = None,
    standalone: Standalone = False,
) -> None:
    """Write the SHACL shapes of some types, or of all. Unless --standalone, they judge a prepared team."""
    shapes_graph, header = shapes_and_header(types or (), settings, standalone)
    comment = as_comment(header) if output_format == "turtle" else ""
    write(comment + graph_bytes(shapes_graph, output_format).decode(), output)


@group.command()
@writes("json")
def schema(output: options.Output = None) -> None:
    """Write the JSON Schema of a team record."""
    write(as_json(export_schema()), output)


@group.command()
@with_settings(GraphOptions)
def team(
    settings: Settings,
    files: options.Files,
    types: options.Types = None,
    output_format: Syntax = "turtle",
    output: options.Output = None,
) -> None:
    """Write a team's prepared graph, which the shapes judge."""
    write(graph_bytes(prepared_teams(list(files), settings, types or ()), output_format).decode(), output)


@group.command()
@with_settings(GraphOptions)
def graph(
    settings: Settings,
    files: AnyFiles = None,
    registry: options.RegistryPath = None,
    no_teams: NoTeams = False,
    types: options.Types = None,
    personal_data: PersonalData = False,
    output_format: Syntax = "turtle",
    output: options.Output = None,
) -> None:
    """Write one dataset: the ontology, criteria and crosswalks, and any teams with their dated results."""
    if no_teams and (files or registry):
        raise InputError("give teams or --no-teams, not both")
    if not (files or registry or no_teams) and registry_path(None).exists():
        registry = registry_path(None)
        notify("The registry's teams are included. For the standards alone, add --no-teams.")
    records = with_progress(records_in(list(files or ()), registry, settings))
    exported = dataset_of(records, settings, types or (), personal_data)
    write(written(exported.quads, output_format, exported.prefixes).decode(), output, private=personal_data)
    tell(exported.notices)
