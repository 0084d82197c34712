"""From submitting a team until SPARQL shows it: the national registry against a state's."""

import time
from collections.abc import Iterator
from statistics import median

from benchmarks.bench import Bench
from benchmarks.figures import Figure, duration, require_same, times
from benchmarks.server import Server, serving
from benchmarks.teams import Record, invented_team

TARGET = 2


def measure(bench: Bench) -> Iterator[Figure]:
    sizes, rounds = bench.sizes, []
    with (
        serving(bench, bench.registry(sizes.state)) as small,
        serving(bench, bench.registry(sizes.national)) as large,
    ):
        for number in range(sizes.submissions + 1):
            # Every other one is new to both registries, and the rest revise a team of both.
            record = invented_team(number if number % 2 else sizes.national + 1 + number, seed=2)
            record["team"] += ", as submitted"
            (few, expected), (many, rows) = (_until_shown(server, record) for server in (small, large))
            require_same(rows, expected, f"what the two registries show of {record['id']}")
            rounds.append((few, many))
    few, many = map(median, zip(*rounds[1:], strict=True))  # the first waits for the stores to load
    yield Figure(
        f"A submission to {sizes.national:,} teams, until SPARQL shows it",
        duration(many),
        f"{sizes.state} teams: {duration(few)}",
        times(many / few),
        f"at most {TARGET}",
        many / few <= TARGET,
    )


def _until_shown(server: Server, record: Record) -> tuple[float, list[tuple[str, ...]]]:
    start = time.perf_counter()
    server.submit(record)
    rows = server.shown(record["id"])
    seconds = time.perf_counter() - start
    require_same({name for name, _ in rows}, {record["team"]}, "the name that the first query shows")
    return seconds, rows
