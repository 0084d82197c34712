"""Keeps an external SPARQL store in step with the registry.

The `published` table holds a digest of each graph that each store was last sent. A graph is marked as in
doubt before it is sent or deleted, and settled only afterwards. So whenever a run stops, the next one knows
every graph that may be in the store, and repeats whatever may not have happened.

A restored registry has no such table, or an old one. So each run first lists its graphs in the store itself,
under a new name for the run. Unless that name is the one in the table, every graph on the list is in doubt.
"""

import json
import secrets
import zlib
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import chain
from typing import TypeAlias

from pyoxigraph import Literal, NamedNode, RdfFormat, Triple, parse, serialize

from sargraph.assess.judging import Evaluator
from sargraph.cache import fingerprint
from sargraph.query.knowledge import knowledge_graph
from sargraph.query.vocabulary import KNOWLEDGE_GRAPH
from sargraph.records.team_graph import team_iri
from sargraph.registry.graph_store import GraphStore
from sargraph.registry.results.verdicts import fact_changes, refresh
from sargraph.registry.teams import Registry
from sargraph.vocabulary import BASE, TEAM_BASE

Watch: TypeAlias = Callable[[Sequence[str]], Iterable[str]]

INDEX_GRAPH = BASE + "graph/published"

_VALUE = NamedNode("http://www.w3.org/1999/02/22-rdf-syntax-ns#value")
_IN_DOUBT = ""


@dataclass(frozen=True)
class Publication:
    """What one run did. The numbers count teams."""

    url: str
    personal_data: bool
    standards_sent: bool
    sent: int
    removed: int
    unchanged: int
    unconfirmed: int = 0  # changes that the store has only promised to make
    may_hold_others: bool = False  # graphs that were sent before the store had a list of them


def publish_registry(
    registry: Registry,
    evaluator: Evaluator,
    store: GraphStore,
    *,
    personal_data: bool = False,
    resend: bool = False,
    watch: Watch = iter,
) -> Publication:
    """Send what has changed, and delete what was removed. `watch` is as for `refresh`."""
    # Asked first, so that a wrong address or password shows at once. A store without it has been emptied.
    is_intact = store.has(KNOWLEDGE_GRAPH)
    ledger = _Ledger(registry, store.url)
    found = _read_index(store)
    index = found or StoreIndex("", frozenset(), is_complete=not is_intact or ledger.filled_the_store())
    # The table of a release that kept no list is trusted, as it was then.
    is_ours = found.run == ledger.run() if found else ledger.filled_the_store()
    if resend or not is_intact or not is_ours:
        ledger.note(dict.fromkeys([*ledger.digests(), *index.graphs], _IN_DOUBT))
    published, current, changed = ledger.digests(), {}, {}
    for graph, turtle in _graphs(registry, evaluator, personal_data, watch):
        current[graph] = fingerprint([turtle])
        if current[graph] != published.get(graph):
            changed[graph] = zlib.compress(turtle, level=1)  # a first run holds every team
    unlisted = set() if found and found.is_complete else set(ledger.removed_teams())
    removed = {*published, *(graph for graph in unlisted - current.keys() if is_intact and store.has(graph))}
    removed -= current.keys()
    ledger.note(dict.fromkeys([*removed, *changed], _IN_DOUBT))
    if removed or changed or not found:
        index = _begin(index, store, ledger)
    for graph in watch(sorted(removed)):  # first, as a removal may be an erasure
        if store.delete(graph):
            ledger.forget(graph)
    teams = [graph for graph in changed if graph != KNOWLEDGE_GRAPH]
    for graph in chain(changed.keys() & {KNOWLEDGE_GRAPH}, watch(teams)):
        if store.put(graph, zlib.decompress(changed[graph])):
            ledger.note({graph: current[graph]})
    if index.graphs != (left := ledger.teams()):
        replace(index, graphs=left).write(store)
    return Publication(
        url=store.url,
        personal_data=personal_data,
        standards_sent=KNOWLEDGE_GRAPH in changed,
        sent=len(teams),
        removed=len(removed),
        unchanged=len(current.keys() - changed.keys() - {KNOWLEDGE_GRAPH}),
        unconfirmed=list(ledger.digests().values()).count(_IN_DOUBT),
        may_hold_others=not index.is_complete,
    )


@dataclass(frozen=True)
class StoreIndex:
    """The list of the graphs that were published. It is kept in the store, where it outlives the registry."""

    run: str  # names the last run that changed the store
    graphs: frozenset[str]  # of every team that may be there
    is_complete: bool  # false if graphs were sent before the store had a list

    def write(self, store: GraphStore) -> None:
        # One literal, since a store may cut a graph of many triples short when it is read.
        text = json.dumps({"run": self.run, "graphs": sorted(self.graphs), "complete": self.is_complete})
        triple = Triple(NamedNode(INDEX_GRAPH), _VALUE, Literal(text))
        store.put(INDEX_GRAPH, serialize([triple], format=RdfFormat.N_TRIPLES) or b"")


def _read_index(store: GraphStore) -> StoreIndex | None:
    """Return the store's index, or None if it is absent or damaged. It names only teams' graphs."""
    turtle = store.get(INDEX_GRAPH)
    try:
        (triple,) = parse(turtle or b"", RdfFormat.TURTLE)
        data = json.loads(triple.object.value if isinstance(triple.object, Literal) else "")
        graphs = frozenset(graph for graph in data["graphs"] if graph.startswith(TEAM_BASE))
        return StoreIndex(str(data["run"]), graphs, data["complete"] is True)
    except (SyntaxError, ValueError, LookupError, TypeError, AttributeError):
        return None


def _begin(index: StoreIndex, store: GraphStore, ledger: "_Ledger") -> StoreIndex:
    begun = StoreIndex(secrets.token_hex(16), ledger.teams(), index.is_complete)
    ledger.note({INDEX_GRAPH: begun.run})
    begun.write(store)
    return begun


def _graphs(
    registry: Registry, evaluator: Evaluator, personal: bool, watch: Watch
) -> Iterator[tuple[str, bytes]]:
    yield KNOWLEDGE_GRAPH, knowledge_graph(evaluator.catalogue)
    for team in fact_changes(registry, refresh(registry, evaluator, watch), personal):
        if team.turtle is not None:
            yield team_iri(team.team_id), team.turtle.encode()


class _Ledger:
    """What the table `published` says that one store was sent."""

    def __init__(self, registry: Registry, url: str) -> None:
        self._database, self._url = registry, url

    def digests(self) -> dict[str, str]:
        return {graph: digest for graph, digest in self._rows().items() if graph != INDEX_GRAPH}

    def teams(self) -> frozenset[str]:
        return frozenset(self.digests().keys() - {KNOWLEDGE_GRAPH})

    def run(self) -> str | None:
        return self._rows().get(INDEX_GRAPH)

    def filled_the_store(self) -> bool:
        """Return whether this registry filled a store that has no list, as earlier releases left them."""
        return self.run() is None and any(self.digests().values())

    def removed_teams(self) -> list[str]:
        with self._database.reading() as connection:
            return [team_iri(team_id) for (team_id,) in connection.execute("SELECT team FROM removals")]

    def _rows(self) -> dict[str, str]:
        with self._database.reading() as connection:
            return dict(connection.execute("SELECT graph, digest FROM published WHERE url = ?", [self._url]))

    def note(self, digests: Mapping[str, str]) -> None:
        rows = [(self._url, graph, digest) for graph, digest in digests.items()]
        with self._database.writing(derived=True) as connection:
            connection.executemany("REPLACE INTO published VALUES (?, ?, ?)", rows)

    def forget(self, graph: str) -> None:
        with self._database.writing(derived=True) as connection:
            connection.execute("DELETE FROM published WHERE url = ? AND graph = ?", [self._url, graph])
