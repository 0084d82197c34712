"""Runs SPARQL over the standards, and over any teams with their assessments."""

import io
import json
import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from datetime import date
from difflib import get_close_matches
from os import PathLike
from pathlib import Path
from typing import Any

from pyoxigraph import QueryResultsFormat, QueryTriples, RdfFormat, Store, parse, parse_query_results

from sargraph.api.settings import (
    Answers,
    Profiles,
    Settings,
    Sources,
    readable,
)
from sargraph.assess.assessor import assess
from sargraph.assess.judging import Judge
from sargraph.errors import BatchError, InputError, Place
from sargraph.query.knowledge import knowledge_graph
from sargraph.query.running import Query, run_query, write_graph, write_results
from sargraph.query.saved import SavedQuery, parse_query, saved_queries, saved_query
from sargraph.query.store import knowledge_store, put_team
from sargraph.query.syntax import check_query, names_its_dataset
from sargraph.query.team_facts import team_facts
from sargraph.records.accepting import reserve_id
from sargraph.records.model import SourcedRecord
from sargraph.records.sources import DateOrder
from sargraph.reports.query_text import Heading, heading_of, results_csv, results_text
from sargraph.wording import did_you_mean

_PLAIN_NAME = re.compile(r"[\w -]{0,60}")
_LOOKS_LIKE_SPARQL = re.compile(r"[{\n]|^\s*(?:describe|select|ask|prefix|load|clear|drop)\s", re.IGNORECASE)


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
    def rows(self) -> list[dict[str, str]]:
        """Each row of a SELECT as text by variable name, without the variables that it leaves unbound."""
        solutions = [] if self._is_graph else self.to_json().get("results", {}).get("bindings", [])
        return [{name: term["value"] for name, term in row.items()} for row in solutions]

    def to_json(self) -> Any:
        """The W3C SPARQL results format, or JSON-LD for a graph."""
        return json.loads(self.serialize("json"))

    def to_text(self, width: int | None = None) -> str:
        """A table, wrapped to a width if one is given. A graph is written as Turtle."""
        if self._is_graph:
            return self.serialize("turtle").decode()
        return results_text(self.to_json(), self._heading, self._prefixes, width)

    def serialize(self, format_name: str) -> bytes:
        """As json, xml, csv or tsv; or, for a graph, as turtle, ntriples, jsonld or rdfxml.

        In CSV, text that a spreadsheet would run as a formula gets a leading apostrophe.
        """
        if format_name == "csv" and not self._is_graph:
            return results_csv(self.to_json()).encode()
        output = io.BytesIO()
        if self._is_graph:
            format_name = "jsonld" if format_name == "json" else format_name
            write_graph(parse(self._content, RdfFormat.N_TRIPLES), format_name, output, self._prefixes)
        else:
            write_results(parse_query_results(self._content, QueryResultsFormat.JSON), format_name, output)
        return output.getvalue()


def sparql(
    question: str | PathLike[str],
    source: Sources = (),
    *,
    arguments: Mapping[str, object] | None = None,
    as_of: date | str | None = None,
    profiles: Profiles = (),
    require_evidence: bool = False,
    date_order: DateOrder | None = None,
    answers: Answers = None,
) -> QueryReport:
    """Run a saved query, a `.rq` file or SPARQL text. `source` holds team records, as it does for `check`."""
    settings = Settings(as_of, profiles, "shacl", require_evidence, date_order, answers)
    return query_report(question, source, settings, arguments)


def query_report(
    question: str | PathLike[str], source: Sources, settings: Settings, arguments: Mapping[str, object] | None
) -> QueryReport:
    records = settings.records(source, may_be_empty=True)
    typed = {name: str(value) for name, value in (arguments or {}).items()}
    return answer(_asked(question), typed, records, settings.judge)


def answer(
    asked: SavedQuery,
    arguments: Mapping[str, str],
    records: Iterable[SourcedRecord | InputError],
    judge: Judge,
) -> QueryReport:
    bound = asked.bind(arguments, judge.catalogue, judge.as_of)
    check_query(bound.text, bound.prefixes, bound.file)  # before the teams, which may take a while
    if names_its_dataset(bound.text, bound.prefixes):  # it would find nothing, and so seem to say "none"
        advice = "Give records with --data, and pick out one graph with GRAPH."
        raise InputError("FROM is not allowed: a query may not name its own data", Place(bound.file), advice)
    store = knowledge_store(knowledge_graph(judge.catalogue))
    teams, errors, notices = _add_teams(store, records, judge)
    if errors and not teams:
        raise BatchError(errors)
    if teams:
        _check_team_ids(asked, bound, teams)
    elif asked.needs != "standards":
        notices.append("This query is about teams, and none were given. Name their records with --data.")
    results, content = run_query(store, bound), io.BytesIO()
    is_graph = isinstance(results, QueryTriples)
    write_results(results, "ntriples" if is_graph else "json", content)
    heading = heading_of(asked, bound, judge.catalogue)
    return QueryReport(tuple(errors), tuple(notices), heading, bound.prefixes, is_graph, content.getvalue())


def _check_team_ids(asked: SavedQuery, bound: Query, teams: Collection[str]) -> None:
    """A mistyped ID would give no rows, which reads as a team with no gaps."""
    for parameter in asked.parameters:
        if parameter.kind == "team" and (team_id := bound.bindings[parameter.name].value) not in teams:
            near = did_you_mean(get_close_matches(team_id, teams)) or f'One of them is "{min(teams)}".'
            raise InputError(
                f'no team given has the ID "{team_id}"', Place(field=f"parameter {parameter.name}"), near
            )


def _asked(question: str | PathLike[str]) -> SavedQuery:
    if isinstance(question, str):
        if _LOOKS_LIKE_SPARQL.search(question):
            return parse_query("", question)
        if question in saved_queries() or (_PLAIN_NAME.fullmatch(question) and not Path(question).exists()):
            return saved_query(question)
    place = Place(str(question))
    try:
        return parse_query(str(question), Path(question).read_text("utf-8-sig"))
    except OSError as error:
        raise InputError(f"cannot read this file: {error.strerror}", place) from None
    except UnicodeDecodeError:
        raise InputError("this is not UTF-8 text", place) from None


def _add_teams(
    store: Store, records: Iterable[SourcedRecord | InputError], judge: Judge
) -> tuple[set[str], list[InputError], list[str]]:
    """Assess and store each team. Return their IDs, the errors and the notices."""
    teams: set[str] = set()
    errors: list[InputError] = []
    notices = []
    for each in readable(records, errors):
        try:
            reserve_id(each, teams)
        except InputError as error:
            errors.append(error)
            continue
        assessment = assess(each, judge)
        facts = team_facts(each.record, assessment, judge.catalogue)
        put_team(store, assessment.id, facts.public + facts.personal)
        notices += [f"{assessment.name}: {notice}" for notice in assessment.notices]
    return teams, errors, notices
