"""A server that is left running: its pages on a large registry, crowding, memory, refusals and stopping."""

import json
import socket
import subprocess
import time
from collections.abc import Iterator
from contextlib import ExitStack
from datetime import timedelta
from pathlib import Path
from statistics import median
from urllib.parse import urlencode

import psutil

from benchmarks.bench import AS_OF, SARGRAPH, Bench
from benchmarks.figures import Figure, duration, megabytes, require_same, times
from benchmarks.processes import memory_of
from benchmarks.server import Server, serving
from benchmarks.teams import DAY, invented_teams

_PAGE_TARGET, _ORDER_TARGET = 2, 2
_MOST_GROWTH_BYTES = 30 * 10**6
_REFUSAL_SECONDS, _REFUSAL_BYTES, _REFUSED_ROWS = 2, 300 * 10**6, 20_000
_STOP_SECONDS = 15
_ROUNDS = 30
_UNITS = 6  # more than there are workers, so that workers are replaced too
_NEW_TEAM = next(invented_teams(1)) | {"id": "new", "team": "New", "organization": "Invented Newcomers"}
_PAGES = (
    ("The page `/teams`", "/teams", False),
    ("A team's page", "/teams/invented-1", False),
    ("The review of a new team", "/teams/new", True),
)
_LONG_FILL = f"/api/fill?type=f1993-kind-a&until={DAY + timedelta(5 * 365)}"


def measure(bench: Bench) -> Iterator[Figure]:
    yield from _pages(bench)
    yield from _crowding(bench)
    yield _memory(bench)
    yield _refusal(bench)


def _pages(bench: Bench) -> Iterator[Figure]:
    few, many = bench.sizes.state, bench.sizes.national
    registries = bench.registry(few), bench.registry(many)
    with serving(bench, registries[0]) as small, serving(bench, registries[1]) as large:
        for server, registry in zip((small, large), registries, strict=True):
            server._replace(token=_new_key(bench, registry, _NEW_TEAM["organization"])).submit(_NEW_TEAM)
        _until_idle(small)
        cpu_seconds = _until_idle(large)
        uncounted = json.loads(large.request("/api/glance"))["uncounted"]
        yield Figure(
            f"Counting the glance of {many:,} teams, with no request",
            f"{duration(cpu_seconds)} of CPU",
            result=f"{uncounted} left",
            target="none left",
            holds=not uncounted,
        )
        for page, path, signed in _PAGES:
            rounds = [
                (_seconds(small, path, signed=signed), _seconds(large, path, signed=signed))
                for _ in range(_ROUNDS)
            ]
            on_few, on_many = map(median, zip(*rounds, strict=True))
            yield Figure(
                f"{page} on {many:,} teams",
                duration(on_many),
                f"{few} teams: {duration(on_few)}",
                times(on_many / on_few),
                f"at most {_PAGE_TARGET}",
                on_many / on_few <= _PAGE_TARGET,
            )


def _crowding(bench: Bench) -> Iterator[Figure]:
    order = f"/api/fill?{urlencode({'order': '10 nims-land-2'})}"
    with serving(bench, bench.registry(bench.sizes.ordered)) as server, ExitStack() as connections:

        def send(request: str) -> None:
            connection = connections.enter_context(socket.create_connection(("127.0.0.1", server.port)))
            connection.sendall(request.encode())

        _until_idle(server)
        alone = median(_seconds(server, order, signed=True) for _ in range(3))
        for _ in range(40):  # so that the public's turns stay taken
            send(f"GET {_LONG_FILL} HTTP/1.1\r\nHost: localhost\r\n\r\n")
        time.sleep(0.5)
        crowded = median(_seconds(server, order, signed=True) for _ in range(3))
        send("POST /api/check HTTP/1.1\r\nHost: localhost\r\nContent-Length: 1000\r\n\r\n{")
        time.sleep(0.5)
        start, process = time.perf_counter(), psutil.Process(server.pid)
        process.terminate()
        while process.status() != psutil.STATUS_ZOMBIE:
            time.sleep(0.05)
        stopping = time.perf_counter() - start
    yield Figure(
        f"An order on {bench.sizes.ordered:,} teams, while 40 public requests want five years of `fill`",
        duration(crowded),
        f"alone: {duration(alone)}",
        times(crowded / alone),
        f"at most {_ORDER_TARGET}",
        crowded / alone <= _ORDER_TARGET,
    )
    yield Figure(
        "Stopping on SIGTERM, with those and a stalled upload",
        duration(stopping),
        target=f"at most {_STOP_SECONDS} s",
        holds=stopping <= _STOP_SECONDS,
    )


def _memory(bench: Bench) -> Figure:
    registry, queries = bench.registry(bench.sizes.state), bench.sizes.unit_queries
    units = sorted({team["organization"] for team in invented_teams(bench.sizes.state)})[:_UNITS]
    keys = [_new_key(bench, registry, unit) for unit in units]
    with serving(bench, registry) as server:

        def ask(how_many: int) -> int:
            for number in range(how_many):
                as_unit = server._replace(token=keys[number // 5 % len(keys)])
                require_same(
                    as_unit.select("SELECT (1 AS ?one) {}", signed=True), [("1",)], "a query's answer"
                )
            return memory_of(server.pid, shared_once=True)

        _until_idle(server)
        before, after = ask(10 * len(keys)), ask(queries)
    return Figure(
        f"The server's memory after {queries:,} queries with {len(keys)} units' keys",
        megabytes(after),
        f"before: {megabytes(before)}",
        f"{megabytes(after - before)} more",
        f"under {megabytes(_MOST_GROWTH_BYTES)} more",
        after - before < _MOST_GROWTH_BYTES,
    )


def _refusal(bench: Bench) -> Figure:
    roster, courses = bench.folder / "oversized.csv", [f"Course {number}" for number in range(32)]
    rows = (f"Person {number},Searcher{',2025-01-31' * len(courses)}\n" for number in range(_REFUSED_ROWS))
    roster.write_text(f"Name,Rank,{','.join(courses)}\n{''.join(rows)}", "utf-8")
    command, peak = [*SARGRAPH, "check", str(roster), *AS_OF], 0
    with psutil.Popen(command, env=bench.environment, cwd=bench.folder, stderr=subprocess.PIPE) as process:
        while process.status() != psutil.STATUS_ZOMBIE:
            peak = max(peak, memory_of(process.pid))
            time.sleep(0.01)
        cpu_seconds = sum(process.cpu_times()[:4])
        require_same(b"5,000" in process.stderr.read(), True, "whether the refusal names the limit")
    return Figure(
        f"Refusing a roster of {_REFUSED_ROWS:,} rows",
        f"{duration(cpu_seconds)} of CPU, {megabytes(peak)}",
        target=f"at most {_REFUSAL_SECONDS} s and {megabytes(_REFUSAL_BYTES)}",
        holds=cpu_seconds <= _REFUSAL_SECONDS and peak <= _REFUSAL_BYTES,
    )


def _new_key(bench: Bench, registry: Path, unit: str) -> str:
    bench.sargraph("registry", "key", "add", unit, "--registry", registry, output="key")
    return (bench.folder / "key").read_text("utf-8").strip()


def _until_idle(server: Server) -> float:
    """Wait, with no request, until the server has nothing to do. Return the CPU time that it has used."""
    process, earlier = psutil.Process(server.pid), -1.0
    while (used := sum(process.cpu_times()[:2])) > earlier + 0.05:
        earlier = used
        time.sleep(2)
    return used


def _seconds(server: Server, path: str, *, signed: bool = False) -> float:
    start = time.perf_counter()
    server.request(path, signed=signed)
    return time.perf_counter() - start
