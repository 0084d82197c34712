import typer

from sargraph.api.exporting import export_ontology, export_schema, export_shapes, prepared_teams
from sargraph.api.settings import Settings
from sargraph.cli import options
from sargraph.cli.guard import writes
from sargraph.cli.output import as_json, write
from sargraph.cli.settings import with_settings

group = typer.Typer(
    help="Write the ontology, shapes, record schema or a prepared team for other tools.", no_args_is_help=True
)


@group.command()
@writes("turtle")
def ontology(profiles: options.Profiles = None, output: options.Output = None) -> None:
    """The OWL ontology, in Turtle."""
    write(export_ontology(profiles=profiles or ()).serialize(), output)


@group.command()
@writes("turtle")
def shapes(
    types: options.Types = None, profiles: options.Profiles = None, output: options.Output = None
) -> None:
    """The SHACL shapes of some types, or of all, in Turtle."""
    write(export_shapes(types or (), profiles=profiles or ()).serialize(), output)


@group.command()
@writes("json")
def schema(output: options.Output = None) -> None:
    """The JSON Schema of a team record."""
    write(as_json(export_schema()), output)


@group.command()
@writes("turtle")
@with_settings("engine")
def team(
    settings: Settings,
    files: options.Files,
    types: options.Types = None,
    output: options.Output = None,
) -> None:
    """A team's prepared graph, which the shapes judge, in Turtle."""
    graph = prepared_teams(list(files), settings, types or ())
    write(graph.serialize(), output)
