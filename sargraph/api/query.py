"""Runs SPARQL over the standards, and over any teams with their assessments."""

import io
import json
import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import Unpack

from pyoxigraph import QueryTriples

from sargraph.api.options import GraphOptions, takes_options
from sargraph.api.settings import Settings, Sources
from sargraph.assess.judging import Evaluator
from sargraph.catalogue import CriteriaSet
from sargraph.errors import BatchError, InputError, Place
from sargraph.query.assessed_teams import AssessedTeams
from sargraph.query.hints import found_nothing, hints_about_teams, hints_for
from sargraph.query.knowledge import knowledge_graph
from sargraph.query.running import Query, run_query, write_results
from sargraph.query.saved import SavedQuery, parse_query, saved_queries, saved_query
from sargraph.query.store import knowledge_store, put_team
from sargraph.query.syntax import check_query, names_its_dataset
from sargraph.records.model import SourcedRecord
from sargraph.reports.query.report import QueryReport
from sargraph.reports.query.text import heading_of
from sargraph.wording import closest, did_you_mean

__all__ = ["QueryReport", "answer", "query_report", "sparql"]

_FEW_BYTES = 100_000  # longer results are not parsed to see whether they are empty
_PLAIN_NAME = re.compile(r"[\w -]{0,60}")
_LOOKS_LIKE_SPARQL = re.compile(r"[{\n]|^\s*(?:describe|select|ask|prefix|load|clear|drop)\s", re.IGNORECASE)


@takes_options
def sparql(
    question: str | PathLike[str],
    source: Sources = (),
    *,
    arguments: Mapping[str, object] | None = None,
    types: str | Iterable[str] = (),
    **options: Unpack[GraphOptions],
) -> QueryReport:
    """Run a saved query, a `.rq` file or SPARQL text. `source` and `types` are as they are for `check`."""
    return query_report(question, source, Settings(**options), arguments, types)


def query_report(
    question: str | PathLike[str],
    source: Sources,
    settings: Settings,
    arguments: Mapping[str, object] | None,
    types: str | Iterable[str] = (),
) -> QueryReport:
    records = settings.records(source, may_be_empty=True)
    typed = {name: str(value) for name, value in (arguments or {}).items()}
    return answer(_asked(question), typed, records, settings.evaluator, settings.types(types))


def answer(
    asked: SavedQuery,
    arguments: Mapping[str, str],
    records: Iterable[SourcedRecord | InputError],
    evaluator: Evaluator,
    types: Sequence[CriteriaSet] = (),
) -> QueryReport:
    bound = asked.bind(arguments, evaluator.catalogue, evaluator.as_of)
    check_query(bound.text, bound.prefixes, bound.file)  # before the teams, which may take a while
    if names_its_dataset(bound.text, bound.prefixes):  # it would find nothing, and so seem to say "none"
        advice = "Give records with --data, and pick out one graph with GRAPH."
        raise InputError("FROM is not allowed: a query may not name its own data", Place(bound.file), advice)
    store = knowledge_store(knowledge_graph(evaluator.catalogue))
    teams = AssessedTeams(evaluator, types)
    for team_id, facts in teams.facts_of(records):
        put_team(store, team_id, facts.public + facts.personal)
    if teams.errors and not teams.ids:
        raise BatchError(teams.errors)
    notices = teams.notices
    if teams.ids:
        _check_team_ids(asked, bound, teams.ids)
    elif asked.needs != "standards" or types:
        notices.append("This query is about teams, and none were given. Name their records with --data.")
    results, output = run_query(store, bound), io.BytesIO()
    is_graph = isinstance(results, QueryTriples)
    write_results(results, "ntriples" if is_graph else "json", output)
    content, heading = output.getvalue(), heading_of(asked, bound, evaluator.catalogue)
    is_empty = not content if is_graph else len(content) < _FEW_BYTES and found_nothing(json.loads(content))
    if asked not in saved_queries().values():
        # A declared parameter is a value that was chosen, and no slip in the text.
        written = replace(bound, bindings={}) if asked.parameters else bound
        notices += hints_for(written, store, is_empty=is_empty)
        notices += hints_about_teams(bound, bool(teams.ids), bool(types)) if is_empty else []
    if is_empty and asked.if_empty and (teams.ids or asked.needs == "standards"):
        notices.append(asked.if_empty)
    return QueryReport(tuple(teams.errors), tuple(notices), heading, bound.prefixes, is_graph, content)


def _check_team_ids(asked: SavedQuery, bound: Query, teams: Collection[str]) -> None:
    """Raise `InputError` for an unknown team ID, whose empty answer would read as a team with no gaps."""
    for parameter in asked.parameters:
        if parameter.kind == "team" and (team_id := bound.bindings[parameter.name].value) not in teams:
            near = did_you_mean(closest(team_id, teams, 3)) or f'One of them is "{min(teams)}".'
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
