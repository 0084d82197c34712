"""Runs the measures and prints one Markdown table. The status is 1 if a target does not hold."""

import argparse
import platform
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from importlib.metadata import version
from pathlib import Path

import psutil

from benchmarks import (
    browser,
    forecast,
    impact,
    load,
    muster,
    one_type,
    orders,
    queries,
    readiness,
    scaling,
    startup,
    submission,
    throughput,
    topbraid,
    unattended,
    unit,
    workbooks,
)
from benchmarks.bench import QUICK, Bench, Sizes, say
from benchmarks.figures import DisagreementError, Figure, duration, markdown_table
from sargraph.catalogue import load_catalogue
from sargraph.processes import usable_cores

MEASURES: dict[str, Callable[[Bench], Iterator[Figure]]] = {
    "throughput": throughput.measure,
    "topbraid": topbraid.measure,
    "one-type": one_type.measure,
    "unit": unit.measure,
    "startup": startup.measure,
    "scaling": scaling.measure,
    "queries": queries.measure,
    "submission": submission.measure,
    "load": load.measure,
    "unattended": unattended.measure,
    "readiness": readiness.measure,
    "muster": muster.measure,
    "forecast": forecast.measure,
    "browser": browser.measure,
    "workbooks": workbooks.measure,
    "impact": impact.measure,
    "orders": orders.measure,
}


def main() -> int:
    parser = argparse.ArgumentParser("python -m benchmarks", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="MEASURE", help=f"Any of {', '.join(MEASURES)}.")
    parser.add_argument("--quick", action="store_true", help="Use small sizes, to try the measures out.")
    arguments = parser.parse_args()
    if unknown := [name for name in arguments.names if name not in MEASURES]:
        parser.error(f'there is no measure "{unknown[0]}". Choose from {", ".join(MEASURES)}.')
    figures = []
    with tempfile.TemporaryDirectory(prefix="sargraph-benchmarks-") as folder:
        bench = Bench(Path(folder), QUICK if arguments.quick else Sizes())
        for name in arguments.names or MEASURES:
            figures += _figures(name, bench)
    print(f"{_setting()}\n\n{markdown_table(figures)}")
    if arguments.quick:
        print("\nThese are the sizes of --quick. The targets are set for the full sizes.")
    return int(any(figure.holds is False for figure in figures))


def _figures(name: str, bench: Bench) -> list[Figure]:
    say(f"Measuring {name}")
    start = time.monotonic()
    try:
        figures = list(MEASURES[name](bench))
    except DisagreementError as error:
        say(f"  The results differ in {error}")
        figures = [Figure(name, "", result="the results differ", target="the same results", holds=False)]
    for figure in figures:
        say(f"  {figure.measure}: {'; '.join(filter(None, [figure.ours, figure.baseline, figure.result]))}")
    say(f"  That took {duration(time.monotonic() - start)}.")
    return figures


def _setting() -> str:
    catalogue, memory = load_catalogue(), psutil.virtual_memory().total / 2**30
    libraries = ", ".join(f"{name} {version(name)}" for name in ("shacl", "pyshacl", "pyoxigraph", "rdflib"))
    return (
        f"{usable_cores()} cores of {_processor()}, {memory:.0f} GB, {platform.system()}. "
        f"Python {platform.python_version()}, {libraries}.\n"
        f"The catalogue has {len(catalogue.types)} types and {len(catalogue.positions)} positions."
    )


def _processor() -> str:
    described = Path("/proc/cpuinfo")
    lines = described.read_text("utf-8").splitlines() if described.exists() else []
    names = (line.partition(":")[2].strip() for line in lines if line.startswith("model name"))
    return next(names, platform.machine())


if __name__ == "__main__":
    sys.exit(main())
