"""How long an order of ten takes from a registry of whole units, with none of them out and with many."""

import json
import random
from collections.abc import Iterator
from datetime import timedelta
from pathlib import Path
from typing import Any

from benchmarks import words
from benchmarks.bench import AS_OF, Bench
from benchmarks.figures import Figure, duration, require_same, times
from benchmarks.muster import invented_unit
from benchmarks.processes import Finished
from benchmarks.teams import DAY
from sargraph.api.fill_order import order_report
from sargraph.assess.judging import Evaluator
from sargraph.catalogue import load_catalogue
from sargraph.records.writing import record_data
from sargraph.registry import Registry
from sargraph.registry.dispatches import send
from sargraph.reports.orders.forms import sheet_of

_DOG = "nims-canine-land-live"
_LINES = {"nims-land-2": 5, "nims-land-1": 3, _DOG: 2}
ORDER = ", ".join(f"{count} {type_id}" for type_id, count in _LINES.items())
_LAST_DAY = DAY + timedelta(6)
_DISPATCHED_SHARE = 0.2
_DOG_SHARE = 0.02  # rare, so that the search cannot stop among the first few units


def measure(bench: Bench) -> Iterator[Figure]:
    size, file, registry = bench.sizes.ordered, bench.folder / "units.jsonl", bench.folder / "units.sqlite"
    file.write_text("".join(json.dumps(unit) + "\n" for unit in invented_units(size)), "utf-8")
    bench.sargraph("registry", "add", file, "--registry", registry, output="added")
    filling = _filling(bench, registry)
    # For the ordered types alone, which is the least that could tell who may fill the order.
    types = [word for type_id in _LINES for word in ("--type", type_id)]
    checking = bench.sargraph("check", file, *types, *AS_OF, "-f", "jsonl", output="checked-units")
    ratio = filling.seconds / checking.seconds
    yield Figure(
        f"An order of ten, for a week, from {size:,} stored units",
        duration(filling.seconds),
        f"checking them: {duration(checking.seconds)}",
        times(ratio),
        "under 1",
        ratio < 1,
    )
    count = _dispatch_first_units(registry, round(size * _DISPATCHED_SHARE))
    crowded = _filling(bench, registry)
    yield Figure(
        f"The same with {count:,} dispatches open",
        duration(crowded.seconds),
        f"with none: {duration(filling.seconds)}",
        times(crowded.seconds / filling.seconds),
        "at most 1.5",
        crowded.seconds <= 1.5 * filling.seconds,
    )


def _filling(bench: Bench, registry: Path) -> Finished:
    """Return the quickest of three runs of the order."""
    asked = ("fill", "--order", ORDER, *AS_OF, "--until", _LAST_DAY, "--registry", registry, "-f", "json")
    runs = [bench.sargraph(*asked, output="order") for _ in range(3)]
    crews = json.loads((bench.folder / "order").read_bytes())["teams"]
    require_same(len(crews), 10, "the crews of the order")
    return min(runs, key=lambda run: run.seconds)


def _dispatch_first_units(path: Path, count: int) -> int:
    """Send a land crew from each of the units that an order looks at first, and return how many went."""
    evaluator, sent = Evaluator(load_catalogue(), DAY), 0
    with Registry(path) as registry:
        for sourced in registry.records():
            report = order_report([sourced], evaluator, "nims-land-2", _LAST_DAY, near_misses=0)
            if report.ok:
                send(registry, sheet_of(report.supply), registry.last_change())
                sent += 1
            if sent == count:
                break
    return sent


def invented_units(count: int, seed: int = 1) -> Iterator[dict[str, Any]]:
    chance, dog_team = random.Random(seed), record_data(words.least_team(_DOG))
    dog_team = json.loads(json.dumps(dog_team).replace('"Member ', '"Canine member '))
    for number in range(1, count + 1):
        unit = invented_unit(f"Invented unit {number}", chance.randint(8, 30), chance)
        if number % round(1 / _DOG_SHARE) == 0:
            for key in "members", "dogs", "equipment":
                unit[key] = [*unit.get(key, ()), *dog_team.get(key, ())]
        yield unit | {"organization": unit["team"]}
