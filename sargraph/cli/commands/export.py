import typer

from sargraph.api.exporting import export_ontology, export_schema, export_shapes, export_team
from sargraph.cli import options
from sargraph.cli.output import as_json, protect_inputs, write

group = typer.Typer(
    help="Write the ontology, shapes, record schema or a prepared team for other tools.", no_args_is_help=True
)


@group.command()
def ontology(profiles: options.Profiles = None, output: options.Output = None) -> None:
    """The OWL ontology, in Turtle."""
    write(export_ontology(profiles=profiles or ()).serialize(), output)


@group.command()
def shapes(
    types: options.Types = None, profiles: options.Profiles = None, output: options.Output = None
) -> None:
    """The SHACL shapes of some types, or of all, in Turtle."""
    write(export_shapes(types or (), profiles=profiles or ()).serialize(), output)


@group.command()
def schema(output: options.Output = None) -> None:
    """The JSON Schema of a team record."""
    write(as_json(export_schema()), output)


@group.command()
def team(
    files: options.Files,
    types: options.Types = None,
    as_of: options.AsOf = None,
    profiles: options.Profiles = None,
    require_evidence: options.RequireEvidence = False,
    date_order: options.DateOrder = None,
    output: options.Output = None,
) -> None:
    """A team's prepared graph, which the shapes judge, in Turtle."""
    protect_inputs(files, output)
    graph = export_team(
        list(files),
        types=types or (),
        as_of=as_of,
        profiles=profiles or (),
        require_evidence=require_evidence,
        date_order=date_order,
    )
    write(graph.serialize(), output)
