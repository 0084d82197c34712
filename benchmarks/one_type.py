"""One type on one core: the whole `check`, against each engine running that type's shapes alone."""

import time
from collections.abc import Iterator
from pathlib import Path

import pyshacl
import shacl
from rdflib import SH, Graph

from benchmarks.bench import AS_OF, Bench
from benchmarks.figures import Figure, duration, require_same, times
from benchmarks.teams import DAY
from benchmarks.verdicts import checked_verdicts
from sargraph import export_shapes
from sargraph.api.settings import Settings
from sargraph.records.model import SourcedRecord

TYPE = "nims-land-2"
FULL_TARGET, VERDICT_TARGET = 3.5, 2.2

_Run = tuple[float, list[bool]]  # CPU seconds for each team, and whether each meets the type


def measure(bench: Bench) -> Iterator[Figure]:
    size, sample = bench.sizes.checked, bench.sizes.one_type_sample
    full, verdicts = _checked(bench)
    verdict_only, same = _checked(bench, "--verdict-only")
    require_same(same, verdicts, f"the teams that meet {TYPE}, with --verdict-only")
    shapes, graphs = export_shapes(TYPE), _prepared(bench.teams(size))
    parsing, teams = _parsed(graphs[:sample])
    validating, by_pyshacl = _pyshacl(shapes, teams)
    stock = parsing + validating
    bare, by_engine = _engine(shapes, graphs)
    require_same(verdicts[:sample], by_pyshacl, f"the teams that meet {TYPE}, by pySHACL")
    require_same(verdicts, by_engine, f"the teams that meet {TYPE}, by the bare engine")
    for name, ours, target in (
        ("full report", full, FULL_TARGET),
        ("`--verdict-only`", verdict_only, VERDICT_TARGET),
    ):
        yield Figure(
            f"One type on one core, {name}, against the bare engine",
            f"{duration(ours)} a team, on {size:,}",
            f"`shacl`: {duration(bare)}",
            f"{times(ours / bare)} its time",
            f"at most {target}",
            ours / bare <= target,
        )
    yield Figure(
        "The same, against pySHACL",
        f"{duration(verdict_only)} a team",
        f"pySHACL: {duration(stock)} on the first {sample}, of which {duration(parsing)} is parsing",
        times(stock / verdict_only),
    )


def _checked(bench: Bench, *options: str) -> _Run:
    size, usual = bench.sizes.checked, ("--type", TYPE, "--jobs", 1, "--format", "json", *AS_OF)
    run = bench.sargraph("check", bench.teams(size), *usual, *options, output="one-type.json")
    verdicts = checked_verdicts(bench.folder / "one-type.json")
    return run.cpu_seconds / size, [TYPE in met for met in verdicts.values()]


def _prepared(teams: Path) -> list[str]:
    """What `export team --type` gives for each team, in Turtle."""
    settings = Settings(as_of=DAY)
    records = (read.record for read in settings.records(teams) if isinstance(read, SourcedRecord))
    return [settings.evaluator.prepared_graph(record, [settings.catalogue.type(TYPE)]) for record in records]


def _parsed(graphs: list[str]) -> tuple[float, list[Graph]]:
    """Timed, since `check` and the bare engine both start from text too."""
    start = time.process_time()
    teams = [Graph().parse(data=turtle, format="turtle") for turtle in graphs]
    return (time.process_time() - start) / len(graphs), teams


def _pyshacl(shapes: Graph, teams: list[Graph]) -> _Run:
    start = time.process_time()
    reports = [pyshacl.validate(team, shacl_graph=shapes)[1] for team in teams]
    seconds = time.process_time() - start
    violated = (any(report.subjects(SH.resultSeverity, SH.Violation)) for report in reports)
    return seconds / len(teams), [not is_violated for is_violated in violated]


def _engine(shapes: Graph, graphs: list[str]) -> _Run:
    """It takes only text, so parsing is timed. Compiling the shapes is not."""
    engine = shacl.Shapes.from_turtle(shapes.serialize())
    start = time.process_time()
    verdicts = [engine.validate_turtle(turtle, allow_warnings=True).conforms for turtle in graphs]
    return (time.process_time() - start) / len(graphs), verdicts
