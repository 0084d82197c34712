"""One team from start to exit, with a warm cache and with none, against importing pySHACL."""

import sys
from collections.abc import Iterator
from statistics import median

from benchmarks.bench import AS_OF, ROOT, SARGRAPH, Bench
from benchmarks.figures import Figure, duration, require_same, times
from benchmarks.processes import run_process

FIRST_RUN_TARGET = 5

_CHECK = (*SARGRAPH, "check", ROOT / "examples" / "teams" / "ridge.yaml", *AS_OF)
_IMPORT = (sys.executable, "-c", "import pyshacl")


def measure(bench: Bench) -> Iterator[Figure]:
    _round(bench, 0)  # compiles the bytecode
    rounds = [_round(bench, number) for number in range(1, bench.sizes.starts + 1)]
    importing, first, warm = map(median, zip(*rounds, strict=True))
    baseline = f"`import pyshacl`: {duration(importing)}"
    for name, seconds, limit in (
        ("One team, warm cache", warm, 1),
        ("One team, first run after installing", first, FIRST_RUN_TARGET),
    ):
        ratio = seconds / importing
        yield Figure(name, duration(seconds), baseline, times(ratio), f"under {limit}", ratio < limit)


def _round(bench: Bench, number: int) -> list[float]:
    """The three take turns, so that a busy moment weighs on all alike."""
    environment = bench.environment | {"SARGRAPH_CACHE": str(bench.folder / f"empty-cache-{number}")}
    runs = {"import": _IMPORT, "first": _CHECK, "warm": _CHECK}
    seconds = [
        run_process(command, environment, bench.folder / name).cpu_seconds for name, command in runs.items()
    ]
    first, warm = ((bench.folder / name).read_bytes() for name in ("first", "warm"))
    require_same(warm, first, "the report with and without a cache")
    return seconds
