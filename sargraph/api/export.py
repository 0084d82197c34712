"""The ontology, the shapes, the record's schema, prepared teams and validation reports, for other tools."""

from collections.abc import Collection, Iterable, Sequence
from datetime import date
from typing import Any, Unpack

from rdflib import Graph

from sargraph import vocabulary as v
from sargraph.api.options import GraphOptions, Profiles, takes_options
from sargraph.api.settings import Settings, Sources, catalogue_for, types_for
from sargraph.assess.judging import Evaluator
from sargraph.assess.model import Assessment
from sargraph.catalogue import Catalogue, CriteriaSet
from sargraph.errors import InputError
from sargraph.graph import Node, Text, Value, to_turtle
from sargraph.query.citable.ontology import ontology_documents
from sargraph.query.provenance import attestation_facts
from sargraph.query.vocabulary import IS_CONFIRMED
from sargraph.records.accepting import reserve_id
from sargraph.records.model import TeamRecord
from sargraph.records.same_as_graph import all_links
from sargraph.records.schema import record_schema
from sargraph.records.team_graph import team_iri
from sargraph.reports.check.headline import headline
from sargraph.reports.rdf import merged, one_validation_report
from sargraph.standalone.document import standalone_shapes
from sargraph.validate.portable import described_shapes
from sargraph.validate.validation import engine_for

_FOR_PREPARED_TEAMS = (
    "These shapes judge a team as `sargraph export team` prepares it. For a graph as it was submitted, use"
    " `sargraph export shapes --standalone`.",
)


def export_ontology(*, profiles: Profiles = ()) -> Graph:
    """Return the whole ontology, with all that the profiles add. It is the same on every run."""
    catalogue = catalogue_for(profiles)
    return merged(ontology_documents(catalogue), catalogue.prefixes)


def export_shapes(
    types: str | Iterable[str] = (),
    *,
    profiles: Profiles = (),
    standalone: bool = False,
    as_of: date | str | None = None,
) -> Graph:
    """Return the shapes of some types, or of all, with which any SHACL Core engine judges a prepared team.

    `standalone` shapes judge a team graph as it was submitted, with SHACL-SPARQL. They do so on the day
    `as_of`, or else on the day that the graph gives or that they are run.
    """
    return shapes_and_header(types, Settings(profiles=profiles, as_of=as_of), standalone)[0]


def shapes_and_header(
    types: str | Iterable[str], settings: Settings, standalone: bool
) -> tuple[Graph, Sequence[str]]:
    """Return what `export_shapes` does, and the lines of the comment that heads its Turtle."""
    catalogue, is_dated = settings.catalogue, settings.options["as_of"] is not None
    if standalone:
        shapes = standalone_shapes(settings.types(types), catalogue, settings.day if is_dated else None)
        return merged([shapes.turtle], catalogue.prefixes), shapes.header
    if is_dated:
        suggestion = "Ask for standalone shapes, or give the day to `export team`."
        raise InputError("only standalone shapes are for a day", suggestion=suggestion)
    return merged([described_shapes(_chosen(types, catalogue))], catalogue.prefixes), _FOR_PREPARED_TEAMS


@takes_options
def export_team(
    source: Sources, *, types: str | Iterable[str] = (), **options: Unpack[GraphOptions]
) -> Graph:
    """Return the prepared graph of each team, seated for some types or for all."""
    return prepared_teams(source, Settings(**options), types)


def prepared_teams(source: Sources, settings: Settings, types: str | Iterable[str] = ()) -> Graph:
    evaluator = settings.evaluator
    chosen, ids, graphs = _chosen(types, evaluator.catalogue), set[str](), []
    for outcome in settings.records(source):
        if isinstance(outcome, InputError):
            raise outcome
        reserve_id(outcome, ids)
        graphs += [evaluator.prepared_graph(outcome.record, chosen), to_turtle(*all_links(outcome.linked))]
    return merged(graphs, evaluator.catalogue.prefixes)


def export_schema() -> dict[str, Any]:
    """Return the JSON Schema of a team record, or of a list of them."""
    return record_schema()


def validation_report(assessed: Iterable[tuple[TeamRecord, Assessment]], evaluator: Evaluator) -> Graph:
    """Return the engine's own W3C report on the types in each team's results."""
    reports = []
    for record, assessment in assessed:
        if types := tuple(evaluator.catalogue.types[result.type] for result in assessment.results):
            reports.append(
                engine_for(evaluator.engine, types).report(evaluator.prepared_graph(record, types))
            )
            reports.append(to_turtle(*all_links(record), *attestation_facts(assessment, evaluator.catalogue)))
        if not assessment.confirmed:
            caveat: dict[str, Collection[Value]] = {
                IS_CONFIRMED: [False],
                v.RDFS + "comment": [Text(headline(assessment))],
            }
            reports.append(to_turtle(Node(team_iri(assessment.id), caveat)))
    return one_validation_report(reports, evaluator.catalogue.prefixes)


def _chosen(types: str | Iterable[str], catalogue: Catalogue) -> Sequence[CriteriaSet]:
    return types_for(types, catalogue) or list(catalogue.types.values())
