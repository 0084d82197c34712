"""Many clients at once on the national registry, with runaway queries among them."""

import json
import time
from collections import defaultdict
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor, wait
from pathlib import Path
from random import Random
from statistics import quantiles

from benchmarks.bench import AS_OF, Bench, say
from benchmarks.figures import Figure, duration, megabytes, require_same
from benchmarks.processes import memory_of
from benchmarks.server import Server, rows_of, serving
from benchmarks.teams import Record, invented_teams
from benchmarks.verdicts import checked_verdicts
from sargraph.query.saved import saved_queries
from sargraph.registry import Registry

CLIENTS = 32
RUNAWAY_CLIENTS = 2  # which send nothing else, one with the token and one without

_MOST_BYTES = 2 * 10**9
_WEIGH_SECONDS = 0.25
_RECORDS = 100
_TEAMS_PER_CLIENT = 3


class _Crowd:
    """The clients, and all that they see. None of them pauses between requests."""

    def __init__(self, bench: Bench, server: Server) -> None:
        self._server = server
        self._records = list(invented_teams(_RECORDS))
        bench.sargraph("check", bench.teams(_RECORDS), "--format", "json", *AS_OF, output="expected.json")
        self._verdicts = checked_verdicts(bench.folder / "expected.json")
        self._answers = {name: self._answer(name) for name in saved_queries()}
        self.seconds: dict[str, list[float]] = defaultdict(list)
        self.failures: list[str] = []
        self.acknowledged: list[tuple[Record, int]] = []
        self._end = time.monotonic() + bench.sizes.load_seconds

    def client(self, number: int) -> None:
        chance = Random(number)
        requests: dict[str, Callable[[], None]] = {
            "queries": lambda: self._query(chance.choice(list(saved_queries()))),
            "checks": lambda: self._check(chance.choice(self._records)),
            "writes": lambda: self._write(number, chance),
            "runaways": lambda: self._server.run_away(signed=bool(number % 2)),
        }
        kinds = ["runaways"] if number < RUNAWAY_CLIENTS else ["queries", "queries", "checks", "writes"]
        while time.monotonic() < self._end:
            kind, start = chance.choice(kinds), time.perf_counter()
            try:
                requests[kind]()
            except Exception as error:
                self.failures.append(f"{kind}: {error!r}")
            self.seconds[kind].append(time.perf_counter() - start)

    def _answer(self, name: str) -> bytes:
        return self._server.request(f"/api/queries/{name}", signed=saved_queries()[name].needs == "people")

    def _query(self, name: str) -> None:
        answer = self._answer(name)
        if saved_queries()[name].needs == "standards" and answer != self._answers[name]:
            require_same(rows_of(answer), rows_of(self._answers[name]), f"the rows of {name}")

    def _check(self, record: Record) -> None:
        (team,) = json.loads(self._server.request("/api/check", record))["teams"]
        require_same(set(team["meets"]), self._verdicts[record["id"]], f"the types that {record['id']} meets")

    def _write(self, client: int, chance: Random) -> None:
        team_id = f"client-{client}-{chance.randrange(_TEAMS_PER_CLIENT)}"
        record = chance.choice(self._records) | {"id": team_id, "team": f"Invented {chance.getrandbits(64)}"}
        self.acknowledged.append((record, self._server.submit(record)))


def measure(bench: Bench) -> Iterator[Figure]:
    sizes, registry = bench.sizes, bench.registry(bench.sizes.national)
    with serving(bench, registry) as server:
        crowd, memory = _Crowd(bench, server), 0
        with ThreadPoolExecutor(CLIENTS) as clients:
            running = [clients.submit(crowd.client, number) for number in range(CLIENTS)]
            while wait(running, _WEIGH_SECONDS).not_done:
                memory = max(memory, memory_of(server.pid, shared_once=True))
        for client in running:
            client.result()
        unseen = _not_shown(crowd.acknowledged, server)
    lost = len(unseen | _not_stored(crowd.acknowledged, registry))
    for failure in crowd.failures[:10]:
        say(f"  {failure}")
    runaways = len(crowd.seconds.pop("runaways"))
    everything = [time_taken for seconds in crowd.seconds.values() for time_taken in seconds]
    yield Figure(
        f"{CLIENTS} clients for {sizes.load_seconds:g} s on {sizes.national:,} teams",
        _spread(everything),
        result=f"{len(crowd.failures)} failures, {lost} lost writes, {runaways} runaways",
        target="no failure, no lost write",
        holds=not (crowd.failures or lost),
    )
    yield Figure(
        "The server's peak memory under them",
        megabytes(memory),
        target="under 2 GB",
        holds=memory < _MOST_BYTES,
    )
    for kind, seconds in sorted(crowd.seconds.items()):
        yield Figure(f"Of those, {kind}", _spread(seconds))


def _not_stored(acknowledged: list[tuple[Record, int]], path: Path) -> set[str]:
    """The writes, by their names, that are not in the file as the revision that the server promised."""
    with Registry(path) as registry:
        stored = {
            (team.team_id, number): revision.team
            for team in registry.histories({record["id"] for record, _ in acknowledged})
            for number, revision in enumerate((*team.earlier_revisions, team), 1)
        }
    return {
        record["team"]
        for record, number in acknowledged
        if stored.get((record["id"], number)) != record["team"]
    }


def _not_shown(acknowledged: list[tuple[Record, int]], server: Server) -> set[str]:
    """Of each team's last write, those that SPARQL does not show, with the token or without."""
    last = {record["id"]: record["team"] for record, _ in acknowledged}
    return {
        name
        for team_id, name in last.items()
        for signed in (False, True)
        if {shown for shown, _ in server.shown(team_id, signed=signed)} != {name}
    }


def _spread(seconds: list[float]) -> str:
    percentiles = quantiles(seconds, n=100, method="inclusive")
    middle, worst = duration(percentiles[49]), duration(percentiles[98])
    return f"{len(seconds):,} requests, median {middle}, 99th percentile {worst}"
