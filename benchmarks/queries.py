"""The saved queries over the national registry: sargraph's store against rdflib's engine."""

import gc
import signal
import time
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from functools import cache
from pathlib import Path
from statistics import geometric_mean, median
from typing import NamedTuple

import pyoxigraph
import rdflib

from benchmarks.bench import Bench, say
from benchmarks.figures import Figure, duration, require_same, times
from benchmarks.teams import DAY
from sargraph.assess.judging import Evaluator
from sargraph.catalogue import load_catalogue
from sargraph.query.knowledge import knowledge_graph
from sargraph.query.running import Query, run_query
from sargraph.query.saved import saved_queries
from sargraph.query.store import knowledge_store, put_team
from sargraph.registry import Registry
from sargraph.registry.results.verdicts import fact_changes, refresh

TARGET = 30

_REPEATS = 3
_TEAMS_FOR_CAPPED = 10
# The queries run as they are written, but for defaults that would find nothing among the invented teams.
_DEFAULTS = {'"example-ridge"': '"invented-3"', "STR(NOW())": f'"{DAY}T00:00:00"'}

Rows = Counter[tuple[str | None, ...]]


class _Timing(NamedTuple):
    ours: float
    theirs: float
    capped: bool


class _CapReachedError(BaseException):
    """Not an Exception, some of which rdflib swallows."""


def measure(bench: Bench) -> Iterator[Figure]:
    size, cap = bench.sizes.national, bench.sizes.rdflib_cap_seconds
    with ProcessPoolExecutor(1) as apart:  # which gives the gigabytes back
        timings = apart.submit(_timings, bench.registry(size), list(saved_queries()), cap).result()
    capped = [name for name, timing in timings.items() if timing.capped]
    say(f"  The rows of the {len(capped)} that rdflib did not finish, over {_TEAMS_FOR_CAPPED} teams:")
    _timings(bench.registry(_TEAMS_FOR_CAPPED), capped, cap=0)
    about_teams = [timing for name, timing in timings.items() if saved_queries()[name].needs != "standards"]
    yield _figure(f"The {len(timings)} saved queries over {size:,} teams", [*timings.values()], cap, TARGET)
    yield _figure(f"Of those, the {len(about_teams)} that read teams", about_teams, cap)


def _figure(name: str, timings: list[_Timing], cap: float, target: int | None = None) -> Figure:
    ours, theirs = (
        geometric_mean(timing.ours for timing in timings),
        geometric_mean(timing.theirs for timing in timings),
    )
    capped = sum(timing.capped for timing in timings)
    return Figure(
        f"{name}, geometric mean",
        f"{duration(ours)}; slowest {duration(max(timing.ours for timing in timings))}",
        f"rdflib: {duration(theirs)}" + f", with {capped} stopped at {cap:g} s" * bool(capped),
        times(theirs / ours),
        f"at least {target}" if target else "",
        theirs / ours >= target if target else None,
    )


def _timings(registry: Path, names: list[str], cap: float) -> dict[str, _Timing]:
    gc.disable()  # or rdflib would pay for walking its millions of objects
    try:
        store = _store(registry)
        graph = _same_triples(store)
        graph.query("ASK {}")  # builds its parser
        return {name: _timing(name, store, graph, cap) for name in names}
    finally:
        gc.enable()


def _timing(name: str, store: pyoxigraph.Store, graph: rdflib.Graph, cap: float) -> _Timing:
    """From the text to the last row. Each side's median, though rdflib repeats only what is quick."""
    text = saved_queries()[name].text
    for default, replacement in _DEFAULTS.items():
        text = text.replace(default, replacement)
    our_runs = [_ask_sargraph(store, text) for _ in range(_REPEATS)]
    ours = median(seconds for seconds, _ in our_runs)
    try:
        their_runs = [_ask_rdflib(graph, text, cap)]
        their_runs += [
            _ask_rdflib(graph, text, cap) for _ in range(1, _REPEATS) if their_runs[0][0] < cap / 20
        ]
    except _CapReachedError:
        timing = _Timing(ours, cap, True)
    else:
        require_same(our_runs[0][1], their_runs[0][1], f"the rows of {name}")
        timing = _Timing(ours, median(seconds for seconds, _ in their_runs), False)
    theirs = "over " * timing.capped + duration(timing.theirs)
    say(f"  {name}: {our_runs[0][1].total():,} rows in {duration(ours)}, rdflib {theirs}")
    return timing


def _ask_sargraph(store: pyoxigraph.Store, text: str) -> tuple[float, Rows]:
    start = time.perf_counter()
    rows = list(run_query(store, Query(text)))
    seconds = time.perf_counter() - start
    return seconds, Counter(tuple(None if term is None else term.value for term in row) for row in rows)


def _ask_rdflib(graph: rdflib.Graph, text: str, cap: float) -> tuple[float, Rows]:
    """A cap of 0 is none."""

    def stop(*_: object) -> None:
        raise _CapReachedError

    signal.signal(signal.SIGALRM, stop)
    signal.setitimer(signal.ITIMER_REAL, cap)
    try:
        start = time.perf_counter()
        rows = list(graph.query(text))
        seconds = time.perf_counter() - start
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
    return seconds, Counter(tuple(None if term is None else str(term) for term in row) for row in rows)


def _store(path: Path) -> pyoxigraph.Store:
    """What a query worker holds for a client with the token."""
    catalogue = load_catalogue()
    store = knowledge_store(knowledge_graph(catalogue))
    with Registry(path) as registry:
        for team in fact_changes(registry, refresh(registry, Evaluator(catalogue, DAY)), personal=True):
            put_team(store, team.team_id, team.turtle)
    return store


def _same_triples(store: pyoxigraph.Store) -> rdflib.Graph:
    """One graph, which spares rdflib the union of thousands."""

    @cache
    def converted(term: pyoxigraph.NamedNode | pyoxigraph.BlankNode | pyoxigraph.Literal) -> rdflib.Node:
        if not isinstance(term, pyoxigraph.Literal):
            return (rdflib.URIRef if isinstance(term, pyoxigraph.NamedNode) else rdflib.BNode)(term.value)
        is_plain = term.language or term.datatype.value == str(rdflib.XSD.string)
        return rdflib.Literal(term.value, term.language, None if is_plain else term.datatype.value)

    graph = rdflib.Graph()
    for quad in store:
        graph.add((converted(quad.subject), converted(quad.predicate), converted(quad.object)))
    say(f"  {len(graph):,} triples")
    return graph
