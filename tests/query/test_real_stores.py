"""Publishes to the Oxigraph server and to Virtuoso, and asks them the saved queries."""

from datetime import date, timedelta

import pytest
from pyoxigraph import NamedNode

from sargraph.assess.judging import Evaluator
from sargraph.loading.reading import read_records
from sargraph.query.knowledge import knowledge_graph
from sargraph.query.running import Query, run_query
from sargraph.query.saved import saved_queries
from sargraph.query.store import knowledge_store, put_team
from sargraph.query.vocabulary import KNOWLEDGE_GRAPH
from sargraph.records.team_graph import team_iri
from sargraph.registry import Registry
from sargraph.registry.graph_store import Credentials, GraphStore
from sargraph.registry.publishing import publish_registry
from sargraph.registry.results.verdicts import fact_changes, refresh
from sargraph.vocabulary import HAS_MEMBER, NAME, TEAM_BASE
from tests.query import servers
from tests.query.support import AIR, DOGS, RIDGE, TEAM_FILES, comparable
from tests.support import DAY, member

# Its ID needs escaping in a URL, its name looks like other formats, and a qualification of its lapses soon.
ODD_ID = "año 2.0/a&b+c#d"
ODD_TEAM = {
    "team": '<html> {a} <b> . "Équipe" \\ 犬 🐕',
    "id": ODD_ID,
    "claims": ["f1993-type-1"],
    "members": [member("Zoë", {"name": "EMT", "expires": date.today() + timedelta(30)}, field_hours=4.5)],
}
TEAM_GRAPHS = (
    f'SELECT DISTINCT ?graph {{ GRAPH ?graph {{ ?s ?p ?o }} FILTER STRSTARTS(STR(?graph), "{TEAM_BASE}") }}'
)
PEOPLE = f"SELECT ?name {{ ?team <{HAS_MEMBER}> ?member . ?member <{NAME}> ?name }}"


class Published:
    """A registry of four teams, and a server that it is published to."""

    def __init__(self, server, registry, evaluator):
        self.server, self.registry, self.evaluator = server, registry, evaluator
        self.is_as_at_first = False

    def add(self, *sources):
        self.registry.add(list(read_records(sources, self.evaluator.catalogue)))

    def publish(self, personal_data=True):
        self.is_as_at_first = False
        credentials = Credentials.from_environment(self.server.environment)
        with GraphStore(self.server.graph_store, credentials) as store:
            return publish_registry(self.registry, self.evaluator, store, personal_data=personal_data)

    def values(self, text):
        return {value.value for (value,) in self.server.select(text)}


@pytest.fixture(scope="module", params=[servers.oxigraph, servers.virtuoso], ids=["oxigraph", "virtuoso"])
def running(request, tmp_path_factory, catalogue):
    folder = tmp_path_factory.mktemp("server")
    with request.param(folder) as server, Registry(folder / "registry.sqlite", create=True) as registry:
        yield Published(server, registry, Evaluator(catalogue, date.fromisoformat(DAY)))


@pytest.fixture
def published(running):
    if not running.is_as_at_first:  # each run reads the standards back, which is slow
        running.add(*TEAM_FILES, ODD_TEAM)
        running.publish()
        running.is_as_at_first = True
    return running


def local_store(published):
    store = knowledge_store(knowledge_graph(published.evaluator.catalogue))
    for team in fact_changes(
        published.registry, refresh(published.registry, published.evaluator), personal=True
    ):
        put_team(store, team.team_id, team.turtle)
    return store


def test_every_graph_arrives_whole(published):
    store = local_store(published)
    for graph in [KNOWLEDGE_GRAPH, *map(team_iri, [AIR, DOGS, RIDGE, ODD_ID])]:
        size = sum(1 for _ in store.quads_for_pattern(None, None, None, NamedNode(graph)))
        assert published.values(f"SELECT (COUNT(*) AS ?n) {{ GRAPH <{graph}> {{ ?s ?p ?o }} }}") == {
            str(size)
        }


def with_truths_as_numbers(solutions):
    """Virtuoso gives a truth value as 1 or 0."""
    numbers = {"true": "1", "false": "0"}
    return sorted([(name, numbers.get(value, value)) for name, value in row] for row in comparable(solutions))


def test_the_saved_queries_give_the_same_rows(published, subtests):
    store = local_store(published)
    for saved in saved_queries().values():
        with subtests.test(saved.name):
            ours = with_truths_as_numbers(run_query(store, Query(saved.text)))
            assert ours
            assert with_truths_as_numbers(published.server.select(saved.text)) == ours


def test_changes_removals_and_the_withdrawal_of_personal_data_reach_the_store(published):
    assert "Zoë" in published.values(PEOPLE)
    published.add({"team": "Renamed", "id": RIDGE})
    published.registry.remove([ODD_ID])
    done = published.publish()
    assert (done.sent, done.removed, done.unchanged, done.standards_sent) == (1, 1, 2, False)
    assert published.values(TEAM_GRAPHS) == set(map(team_iri, [AIR, DOGS, RIDGE]))
    assert published.values(PEOPLE) == {"Hal Hawthorn", "Ida Ironwood", "Jo Juniper", "Kit Koa"}

    published.publish(personal_data=False)
    assert published.values('SELECT ?s { ?s ?p ?o FILTER CONTAINS(STR(?s), "/member/") }') == set()
    assert published.values(TEAM_GRAPHS) == set(map(team_iri, [AIR, DOGS, RIDGE]))


def test_the_query_endpoint_is_not_taken_for_the_graph_store(running, cli):
    run = cli("registry", "publish", running.server.endpoint, "--registry", running.registry.path)
    assert run.status == 2
    assert "which is not its query endpoint" in run.err
