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
PYSHACL_TARGET, PYSHACL_AIM = 20, 30
ENGINE_TARGET = 2

_Run = tuple[float, list[bool]]  # CPU seconds for each team, and whether each meets the type


def measure(bench: Bench) -> Iterator[Figure]:
    size, sample = bench.sizes.checked, bench.sizes.one_type_sample
    options = "--type", TYPE, "--jobs", 1, "--format", "json", *AS_OF
    ours = bench.sargraph("check", bench.teams(size), *options, output="one-type.json").cpu_seconds / size
    verdicts = [TYPE in met for met in checked_verdicts(bench.folder / "one-type.json").values()]
    shapes, graphs = export_shapes(TYPE), _prepared(bench.teams(size))
    parsing, teams = _parsed(graphs[:sample])
    validating, by_pyshacl = _pyshacl(shapes, teams)
    stock = parsing + validating
    bare, by_engine = _engine(shapes, graphs)
    require_same(verdicts[:sample], by_pyshacl, f"the teams that meet {TYPE}, by pySHACL")
    require_same(verdicts, by_engine, f"the teams that meet {TYPE}, by the bare engine")
    checked = f"{duration(ours)} a team, on {size:,}"
    yield Figure(
        "One type on one core, against pySHACL",
        checked,
        f"pySHACL: {duration(stock)} on the first {sample}, of which {duration(parsing)} is parsing",
        times(stock / ours),
        f"at least {PYSHACL_TARGET}; aim {PYSHACL_AIM}",
        stock / ours >= PYSHACL_TARGET,
    )
    yield Figure(
        "The same, against the bare engine",
        checked,
        f"`shacl`: {duration(bare)}",
        f"{times(ours / bare)} its time",
        f"under {ENGINE_TARGET}",
        ours / bare < ENGINE_TARGET,
    )


def _prepared(teams: Path) -> list[str]:
    """What `export team --type` gives for each team, in Turtle."""
    settings = Settings(DAY)
    records = (each.record for each in settings.records(teams) if isinstance(each, SourcedRecord))
    return [settings.judge.prepared_graph(each, [settings.catalogue.type(TYPE)]) for each in records]


def _parsed(graphs: list[str]) -> tuple[float, list[Graph]]:
    """Timed, since `check` and the bare engine both start from text too."""
    start = time.process_time()
    teams = [Graph().parse(data=each, format="turtle") for each in graphs]
    return (time.process_time() - start) / len(graphs), teams


def _pyshacl(shapes: Graph, teams: list[Graph]) -> _Run:
    start = time.process_time()
    reports = [pyshacl.validate(each, shacl_graph=shapes)[1] for each in teams]
    seconds = time.process_time() - start
    violated = (any(each.subjects(SH.resultSeverity, SH.Violation)) for each in reports)
    return seconds / len(teams), [not each for each in violated]


def _engine(shapes: Graph, graphs: list[str]) -> _Run:
    """It takes only text, so parsing is timed. Compiling the shapes is not."""
    engine = shacl.Shapes.from_turtle(shapes.serialize())
    start = time.process_time()
    verdicts = [engine.validate_turtle(each, allow_warnings=True).conforms for each in graphs]
    return (time.process_time() - start) / len(graphs), verdicts
