"""The standards and any teams, assessed and dated, as one dataset."""

from collections.abc import Iterable, Mapping
from os import PathLike
from typing import TYPE_CHECKING, NamedTuple, Unpack

from pyoxigraph import Quad

from sargraph.api.options import GraphOptions, takes_options
from sargraph.api.settings import Settings, Sources, types_for
from sargraph.errors import BatchError, InputError
from sargraph.query.assessed_teams import AssessedTeams
from sargraph.query.citable.dataset import PREFIXES, dataset_quads
from sargraph.records.model import SourcedRecord
from sargraph.registry import Registry

if TYPE_CHECKING:
    from rdflib import Dataset


class Exported(NamedTuple):
    quads: list[Quad]
    prefixes: Mapping[str, str]
    notices: list[str]


@takes_options
def export_graph(
    source: Sources = (),
    *,
    registry: str | PathLike[str] | None = None,
    types: str | Iterable[str] = (),
    personal_data: bool = False,
    **options: Unpack[GraphOptions],
) -> "Dataset":
    """Return the ontology, criteria and crosswalks, with the teams of some records or of a registry."""
    from sargraph.reports.rdf import as_dataset

    settings = Settings(**options)
    exported = dataset_of(records_in(source, registry, settings), settings, types, personal_data)
    return as_dataset(exported.quads, exported.prefixes)


def records_in(
    source: Sources, registry: str | PathLike[str] | None, settings: Settings
) -> Iterable[SourcedRecord | InputError]:
    if registry is None:
        return settings.records(source, may_be_empty=True)
    if source not in ((), []):
        raise InputError("give files or --registry, not both")
    with Registry(registry) as stored:
        return stored.records()


def dataset_of(
    records: Iterable[SourcedRecord | InputError],
    settings: Settings,
    types: str | Iterable[str],
    personal_data: bool,
) -> Exported:
    """Return the dataset, or raise if any record is bad, since it could not show that a team is missing."""
    catalogue = settings.catalogue
    teams = AssessedTeams(settings.evaluator, types_for(types, catalogue))
    turtle = {name: facts.public + facts.personal * personal_data for name, facts in teams.facts_of(records)}
    if teams.errors:
        raise BatchError(teams.errors)
    quads = dataset_quads(catalogue, turtle, settings.evaluator.as_of, personal_data)
    return Exported(quads, {**PREFIXES, **catalogue.prefixes}, teams.notices)
