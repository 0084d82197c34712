"""A batch of ten times the national size: time against the national size, and memory."""

from collections.abc import Iterator

from benchmarks.bench import AS_OF, Bench
from benchmarks.figures import Figure, duration, megabytes, require_same, times

TIME_TARGET = 11
MEMORY_TARGET = 10**9


def measure(bench: Bench) -> Iterator[Figure]:
    few, many = bench.sizes.national, bench.sizes.national * 10
    small, large = (
        bench.sargraph(
            "check", bench.teams(size), "--format", "jsonl", *AS_OF, output=f"{size}.jsonl", weigh=True
        )
        for size in (few, many)
    )
    with (
        (bench.folder / f"{few}.jsonl").open("rb") as some,
        (bench.folder / f"{many}.jsonl").open("rb") as all_,
    ):
        for line in some:
            require_same(all_.readline(), line, "a team's result in the two batches")
        require_same(few + sum(1 for _ in all_), many, "the number of results")
    ratio = large.seconds / small.seconds
    yield Figure(
        f"{many:,} teams, time",
        duration(large.seconds),
        f"{few:,} teams: {duration(small.seconds)}",
        times(ratio),
        f"at most {TIME_TARGET}",
        ratio <= TIME_TARGET,
    )
    yield Figure(
        f"{many:,} teams, peak memory of all processes",
        megabytes(large.peak_bytes),
        f"{few:,} teams: {megabytes(small.peak_bytes)}",
        target="under 1 GB",
        holds=large.peak_bytes < MEMORY_TARGET,
    )
