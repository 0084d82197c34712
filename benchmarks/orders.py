"""How long an order of ten takes from a registry of whole units, against checking those units."""

import json
import random
from collections.abc import Iterator
from datetime import timedelta
from typing import Any

from benchmarks import words
from benchmarks.bench import AS_OF, Bench
from benchmarks.figures import Figure, duration, require_same, times
from benchmarks.muster import invented_unit
from benchmarks.teams import DAY
from sargraph.records.writing import record_data

_DOG = "nims-canine-land-live"
_LINES = {"nims-land-2": 5, "nims-land-1": 3, _DOG: 2}
ORDER = ", ".join(f"{count} {type_id}" for type_id, count in _LINES.items())
_DOG_SHARE = 0.02  # rare, so that the search cannot stop among the first few units


def measure(bench: Bench) -> Iterator[Figure]:
    size, file, registry = bench.sizes.ordered, bench.folder / "units.jsonl", bench.folder / "units.sqlite"
    file.write_text("".join(json.dumps(each) + "\n" for each in invented_units(size)), "utf-8")
    bench.sargraph("registry", "add", file, "--registry", registry, output="added")
    days = (*AS_OF, "--until", DAY + timedelta(6))
    filling = bench.sargraph(
        "fill", "--order", ORDER, *days, "--registry", registry, "-f", "json", output="order"
    )
    require_same(
        len(json.loads((bench.folder / "order").read_bytes())["teams"]), 10, "the crews of the order"
    )
    # For the ordered types alone, which is the least that could tell who may fill the order.
    types = [word for each in _LINES for word in ("--type", each)]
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


def invented_units(count: int, seed: int = 1) -> Iterator[dict[str, Any]]:
    chance, dog_team = random.Random(seed), record_data(words.least_team(_DOG))
    dog_team = json.loads(json.dumps(dog_team).replace('"Member ', '"Canine member '))
    for number in range(1, count + 1):
        unit = invented_unit(f"Invented unit {number}", chance.randint(8, 30), chance)
        if number % round(1 / _DOG_SHARE) == 0:
            for key in "members", "dogs", "equipment":
                unit[key] = [*unit.get(key, ()), *dog_team.get(key, ())]
        yield unit | {"organization": unit["team"]}
