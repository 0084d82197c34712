"""How long a server on the national registry keeps people waiting. These figures have no target."""

import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor

from benchmarks.bench import Bench
from benchmarks.figures import Figure, duration, megabytes, require_same
from benchmarks.processes import memory_of
from benchmarks.server import serving

_TEAM = "invented-1"


def measure(bench: Bench) -> Iterator[Figure]:
    size, registry = bench.sizes.national, bench.registry(bench.sizes.national)
    with serving(bench, bench.registry(1)) as server:  # fills the caches, as any earlier start would have
        server.request("/teams")
        server.shown(_TEAM)
    start = time.perf_counter()
    with serving(bench, registry) as server:
        server.request("/teams")
        until_page = time.perf_counter() - start
        expected = server.shown(_TEAM)
        until_query, public = time.perf_counter() - start, memory_of(server.pid, shared_once=True)

        def ask(signed: bool) -> None:
            require_same(server.shown(_TEAM, signed=signed), expected, f"what is shown of {_TEAM}")

        page, personal = _seconds(lambda: server.request("/teams")), _seconds(lambda: ask(True))
        both = memory_of(server.pid, shared_once=True)
        with ThreadPoolExecutor() as clients:
            list(clients.map(lambda signed: server.run_away(signed=signed), (False, True)))
        replaced = max(_seconds(lambda: ask(False)), _seconds(lambda: ask(True)))
    yield Figure(
        f"A server on {size:,} teams, from its start",
        f"first page {duration(until_page)}, first query {duration(until_query)}; {megabytes(public)}",
    )
    yield Figure("Its first query with the token", f"{duration(personal)}; then {megabytes(both)}")
    yield Figure("Its registry page", duration(page))
    yield Figure("Its next query after a runaway is stopped", duration(replaced))


def _seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start
