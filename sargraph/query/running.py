"""Runs a query on a store, and writes its results in the W3C formats."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import IO, Any, TypeAlias

from pyoxigraph import (
    Literal,
    NamedNode,
    QueryBoolean,
    QueryResultsFormat,
    QuerySolutions,
    QueryTriples,
    RdfFormat,
    Store,
    Variable,
)

from sargraph.errors import InputError, Place
from sargraph.query.syntax import check_query, names_its_dataset
from sargraph.wording import listed

Results: TypeAlias = QuerySolutions | QueryBoolean | QueryTriples

# By name, the default first. Each value has a `media_type`.
TABLE_FORMATS = {
    "json": QueryResultsFormat.JSON,
    "xml": QueryResultsFormat.XML,
    "csv": QueryResultsFormat.CSV,
    "tsv": QueryResultsFormat.TSV,
}
GRAPH_FORMATS = {
    "turtle": RdfFormat.TURTLE,
    "ntriples": RdfFormat.N_TRIPLES,
    "jsonld": RdfFormat.JSON_LD,
    "rdfxml": RdfFormat.RDF_XML,
}


@dataclass(frozen=True)
class Query:
    """A query ready to run. It can be pickled, to be run in another process."""

    text: str
    bindings: Mapping[str, NamedNode | Literal] = field(default_factory=dict)  # by variable name
    prefixes: Mapping[str, str] = field(default_factory=dict)  # usable without being declared
    default_graphs: tuple[str, ...] = ()  # with `named_graphs`, a dataset that overrides any FROM
    named_graphs: tuple[str, ...] = ()
    file: str | None = None  # for error messages


def run_query(store: Store, query: Query) -> Results:
    """Unless a dataset is named, the default graph is the union of the store's graphs.

    Rows and triples are computed as they are read, which must be in the thread that called this.
    """
    check_query(query.text, query.prefixes, query.file)
    try:
        return store.query(
            query.text,
            prefixes=dict(query.prefixes),
            substitutions={Variable(name): term for name, term in query.bindings.items()},
            **_dataset(query),
        )
    except RuntimeError as error:
        raise _failure(error, query.file) from None


def formats_for(results: Results) -> Mapping[str, QueryResultsFormat | RdfFormat]:
    return GRAPH_FORMATS if isinstance(results, QueryTriples) else TABLE_FORMATS


def write_results(results: Results, format_name: str, output: IO[bytes]) -> None:
    """Write the results in one of `formats_for(results)`."""
    if format_name not in formats_for(results):
        suggestion = f"Use {listed(formats_for(results), 'or')}."
        raise InputError(f"this query's results cannot be written as {format_name}", suggestion=suggestion)
    try:
        if isinstance(results, QueryTriples):
            results.serialize(output, GRAPH_FORMATS[format_name])
        else:
            results.serialize(output, TABLE_FORMATS[format_name])
    except RuntimeError as error:
        raise _failure(error) from None


def _dataset(query: Query) -> dict[str, Any]:
    if query.default_graphs or query.named_graphs:
        return {"default_graph": _graphs(query.default_graphs), "named_graphs": _graphs(query.named_graphs)}
    # Oxigraph would let the union override FROM. It looks such graphs up in the store, and fetches nothing.
    return {"use_default_graph_as_union": not names_its_dataset(query.text, query.prefixes)}


def _graphs(iris: Iterable[str]) -> list[NamedNode]:
    try:
        return [NamedNode(iri) for iri in dict.fromkeys(iris)]
    except ValueError as error:
        raise InputError(f"a graph's name is not an IRI: {error}") from None


def _failure(error: RuntimeError, file: str | None = None) -> InputError:
    return InputError(f"the query cannot be run: {error}", Place(file))
