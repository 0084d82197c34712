"""A worker that replaces a stopped one, whether it is a fork or loads a store of its own."""

import json
from datetime import date

import anyio
import psutil
import pytest

from sargraph.assess.judging import Evaluator
from sargraph.loading.reading import read_records
from sargraph.query.running import Query
from sargraph.registry import Registry
from sargraph.registry.results.verdicts import refresh
from sargraph.vocabulary import SAR
from sargraph.web.problems import HttpError
from sargraph.web.settings import Limits
from sargraph.web.sparql import starting
from sargraph.web.sparql.memory import Allowance
from sargraph.web.sparql.pool import QueryPool
from sargraph.web.sparql.worker import Facts, Job, Replica, View
from sargraph.web.traffic import Rank, Traffic, Visit
from tests.support import DAY

NAMES = f"SELECT ?name {{ ?team <{SAR}name> ?name }} ORDER BY ?name"
ENDLESS = (
    "SELECT (COUNT(*) AS ?n) {"
    + " ".join(f"?s{number} ?p{number} ?o{number} ." for number in range(12))
    + "}"
)
# Blank nodes draw random numbers.
KNOWLEDGE = b"".join(b"_:b%d <urn:p> <urn:o> .\n" % number for number in range(9))
only_with_forks = pytest.mark.skipif(not starting.CAN_FORK, reason="workers are forked only on Linux")


class Served:
    def __init__(self, registry, catalogue):
        self.registry, self.evaluator = registry, Evaluator(catalogue, date.fromisoformat(DAY))
        self.view = View(registry.path, KNOWLEDGE, personal=False)
        self.pool = QueryPool(self.view, Limits(query_seconds=0.5))

    def add(self, *records):
        self.registry.add(read_records(records, self.evaluator.catalogue))

    def values(self, text, unit=None):
        job = Job(Query(text), None, Facts(refresh(self.registry, self.evaluator)), unit)
        with Visit(Rank.PUBLIC, Traffic()).in_progress():
            rows = json.loads(anyio.run(self.pool.run, job).content)["results"]["bindings"]
        return [term["value"] for row in rows for term in row.values()]

    def run_away(self):
        with pytest.raises(HttpError, match="time limit"):
            self.values(ENDLESS)


@pytest.fixture
def served(tmp_path, catalogue):
    with Registry(tmp_path / "registry.sqlite", create=True) as registry:
        serving = Served(registry, catalogue)
        yield serving
        serving.pool.close()


@pytest.mark.parametrize("forks", [pytest.param(True, marks=only_with_forks), False])
def test_a_replacement_has_every_change_and_its_own_random_numbers(served, monkeypatch, forks):
    monkeypatch.setattr(starting, "CAN_FORK", forks)
    served.add({"team": "Alder", "id": "a"}, {"team": "Birch", "id": "b"})
    first = served.values("SELECT (UUID() AS ?drawn) {}")
    served.registry.remove(["a"])
    served.add({"team": "Beech", "id": "b"}, {"team": "Cedar", "id": "c"})
    served.run_away()
    assert served.values("SELECT (UUID() AS ?drawn) {}") != first
    assert served.values(NAMES) == ["Beech", "Cedar"]


@only_with_forks
def test_a_fork_ends_with_its_pipe_and_a_killed_keeper_is_replaced(served):
    starter = starting.Starter(served.view, result_bytes=1000)
    worker = starter.start(Facts(""))
    worker.connection.send(Job(Query(ENDLESS), None, Facts("")))
    worker.connection.recv()
    keeper = worker.process.parent()
    worker.connection.close()  # as when the server is killed
    assert psutil.wait_procs([worker.process], timeout=30) == ([worker.process], [])

    starter.close()
    replacement = starter.start(Facts(""))
    assert replacement.process.parent() not in (keeper, None)
    replacement.stop()
    starter.close()


@only_with_forks
def test_on_a_large_store_a_busy_server_spares_readers_and_stops_hoarders(served, monkeypatch):
    monkeypatch.setattr(Allowance, "applies", True)
    limits = Limits(large_store_bytes=0, shared_memory_bytes=8 * 2**20)
    served.pool = QueryPool(served.view, limits)
    served.add({"team": "Alder", "id": "a"})
    assert served.values(NAMES) == ["Alder"]
    keeper = served.pool._starter._keeper.process
    served.add({"team": "Birch", "id": "b"})
    assert served.values(NAMES) == ["Alder", "Birch"]  # which the keeper answers, as it was quick
    psutil.wait_procs(keeper.children(), timeout=30)
    assert keeper.children() == []

    reads_much = iter(range(2**30, 2**40, 2**30))
    monkeypatch.setattr(
        "sargraph.web.sparql.memory._faulted_bytes", lambda p: 0 if p == keeper else next(reads_much)
    )
    slow = (
        "SELECT (COUNT(*) AS ?n) {"
        + " ".join(f"?s{number} <urn:p> ?o{number} ." for number in range(6))
        + "}"
    )
    assert served.values(slow) == [str(9**6)]
    assert served.pool._starter._keeper.process == keeper

    monkeypatch.undo()
    monkeypatch.setattr(Allowance, "applies", True)
    with pytest.raises(HttpError, match="memory limit of 8 MB"):
        served.values(ENDLESS.replace("(COUNT(*) AS ?n)", "*") + " ORDER BY ?s0")
    assert served.values(NAMES) == ["Alder", "Birch"]


@only_with_forks
def test_a_worker_holds_one_units_people_and_follows_their_changes(served):
    def team(unit, member):
        return {"team": unit, "organization": unit, "members": [{"name": member}]}

    served.add(team("Alder", "Ana"), team("Birch", "Bo"))
    seen = [served.values(NAMES, unit) for unit in ("Alder", "Birch", "Alder")]
    served.add(team("Alder", "Al"), team("Birch", "Bea"))
    assert seen == [["Alder", "Ana", "Birch"], ["Alder", "Birch", "Bo"], ["Alder", "Ana", "Birch"]]
    assert served.values(NAMES, "Alder") == ["Al", "Alder", "Birch"]


def test_a_replica_reloads_nothing_that_is_unchanged_and_starts_afresh_once_worn(served, monkeypatch):
    served.add({"team": "Alder", "organization": "Alder"})
    facts, replica, loads = Facts(refresh(served.registry, served.evaluator)), Replica(served.view), []
    first = replica.up_to_date(facts, "Alder")
    monkeypatch.setattr("sargraph.web.sparql.worker.put_team", lambda *_: loads.append(1))
    assert (replica.up_to_date(facts, "Alder") is first, loads) == (True, [])
    monkeypatch.setattr("sargraph.web.sparql.worker._LEAST_REPLACED", 0)
    served.add({"team": "Alder", "organization": "Alder", "members": [{"name": "Ana"}]})
    refresh(served.registry, served.evaluator)
    assert [replica.up_to_date(facts, "Alder") is first for _ in range(2)] == [True, False]
