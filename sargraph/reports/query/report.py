"""A query's results, which are kept as the engine wrote them and converted on request."""

import io
import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from html import escape
from typing import TYPE_CHECKING, Any

from pyoxigraph import QueryResultsFormat, RdfFormat, parse, parse_query_results

from sargraph.errors import InputError
from sargraph.query.running import write_graph, write_results
from sargraph.reports.query.text import Heading, results_csv, results_text
from sargraph.reports.query.values import TypedValue, data_frame, table_html, typed_value

if TYPE_CHECKING:
    import pandas

_MOST_CHARACTERS_SHOWN = 10_000


@dataclass(frozen=True)
class QueryReport:
    """A query's results, and an error for each record that was left out because it could not be used."""

    errors: tuple[InputError, ...]
    notices: tuple[str, ...]
    _heading: Heading = field(repr=False)
    _prefixes: Mapping[str, str] = field(repr=False)
    _is_graph: bool = field(repr=False)
    _content: bytes = field(repr=False)  # N-Triples for a graph, and otherwise the W3C JSON

    @property
    def columns(self) -> list[str]:
        """Return the variables of a SELECT in their order, even if it has no rows."""
        return list(self._table().get("head", {}).get("vars", []))

    @property
    def rows(self) -> list[dict[str, str]]:
        """Return each row of a SELECT as text by variable name, without the unbound variables."""
        return [{name: term["value"] for name, term in row.items()} for row in self._solutions()]

    @property
    def typed_rows(self) -> list[dict[str, TypedValue]]:
        """Return each row in full: numbers, dates and truth values as such, and None where unbound."""
        columns = self.columns
        return [{name: typed_value(row.get(name)) for name in columns} for row in self._solutions()]

    def to_dataframe(self) -> "pandas.DataFrame":
        """Return the typed rows as a data frame. It needs pandas, which sargraph does not install."""
        return data_frame(self.columns, self.typed_rows)

    def to_json(self) -> Any:
        """Return the W3C SPARQL results format, or JSON-LD for a graph."""
        return json.loads(self.serialize("json"))

    def to_text(self, width: int | None = None) -> str:
        """Return a table, wrapped to a width if one is given. A graph is written as Turtle."""
        if self._is_graph:
            return self.serialize("turtle").decode()
        return results_text(self.to_json(), self._heading, self._prefixes, width)

    def serialize(self, format_name: str) -> bytes:
        """Return the results as json, xml, csv or tsv; or a graph as turtle, ntriples, jsonld or rdfxml.

        In CSV, text that a spreadsheet would run as a formula gets a leading apostrophe.
        """
        if format_name == "csv" and not self._is_graph:
            return results_csv(self.to_json()).encode()
        output = io.BytesIO()
        if self._is_graph:
            format_name = {"json": "jsonld", "xml": "rdfxml"}.get(format_name, format_name)
            write_graph(parse(self._content, RdfFormat.N_TRIPLES), format_name, output, self._prefixes)
        else:
            write_results(parse_query_results(self._content, QueryResultsFormat.JSON), format_name, output)
        return output.getvalue()

    def _repr_html_(self) -> str:
        """Return the HTML that a notebook shows."""
        if columns := self.columns:
            results = table_html(columns, self.rows, self._heading.question)
        else:
            text = self.to_text()
            cut = "..." if len(text) > _MOST_CHARACTERS_SHOWN else ""
            results = f"<pre>{escape(text[:_MOST_CHARACTERS_SHOWN])}{cut}</pre>"
        told = [
            *(f"Notice: {message}" for message in self.notices),
            *(f"Error: {message}" for message in self.errors),
        ]
        return results + "".join(f"<p>{escape(message)}</p>" for message in told)

    def _table(self) -> Any:
        return {} if self._is_graph else json.loads(self._content)

    def _solutions(self) -> Any:
        return self._table().get("results", {}).get("bindings", [])
