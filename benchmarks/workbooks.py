"""Checking a large workbook, against one of a tenth of its size."""

import io
import json
import random
from collections.abc import Iterator
from datetime import date, timedelta

from xlsxwriter import Workbook

from benchmarks.bench import AS_OF, Bench
from benchmarks.figures import Figure, duration, require_same, times

TARGET = 12

_HEADERS = ("Name", "Email", "Rank", "Medical", "Medical exp", "FEMA", "Deployable", "Notes")


def _workbook(rows: int) -> bytes:
    draw, content = random.Random(rows), io.BytesIO()

    def word() -> str:
        return "".join(draw.choice("bdfgkmpvz") + draw.choice("aeiou") for _ in range(4)).capitalize()

    with Workbook(content, {"in_memory": True}) as book:
        sheet = book.add_worksheet("Roster")
        sheet.write_row(0, 0, _HEADERS)
        for row in range(1, rows + 1):
            who = f"{word()} {word()}", f"m{row}@example.org"
            card = draw.choice(["WFR", "EMT", "WFA"]), str(date(2026, 1, 1) + timedelta(draw.randrange(900)))
            note = "Prefers weekends" if row % 10 == 0 else ""
            sheet.write_row(row, 0, [*who, "Land SAR Tech 2", *card, "100, 700", "yes", note])
    return content.getvalue()


def _seconds(bench: Bench, rows: int) -> float:
    path = bench.folder / f"unit-{rows}.xlsx"
    path.write_bytes(_workbook(rows))
    seconds = bench.sargraph("check", path, "--format", "json", *AS_OF, output="workbook.json").cpu_seconds
    bench.sargraph("convert", path, "--format", "json", output="converted.json")
    members = json.loads((bench.folder / "converted.json").read_bytes())["members"]
    require_same(len(members), rows, "the number of members read")
    return seconds


def measure(bench: Bench) -> Iterator[Figure]:
    rows = bench.sizes.workbook_rows
    _seconds(bench, 10)  # so that neither size pays for bytecode or the cache
    small, large = _seconds(bench, rows // 10), _seconds(bench, rows)
    yield Figure(
        f"Checking a workbook of {rows:,} rows",
        duration(large),
        f"{rows // 10} rows: {duration(small)}",
        times(large / small),
        f"at most {TARGET}",
        large / small <= TARGET,
    )
