"""Reading a large workbook, against one of a tenth of its size."""

import io
import random
import time
from collections.abc import Iterator
from datetime import date, timedelta

from xlsxwriter import Workbook

from benchmarks.bench import Bench
from benchmarks.figures import Figure, duration, require_same, times
from sargraph.catalogue import load_catalogue
from sargraph.records.model import SourcedRecord
from sargraph.records.options import ReadOptions
from sargraph.records.sources import Upload
from sargraph.sheets.steps import read_spreadsheets

ROWS = 500
TARGET = 12

_HEADERS = ("Name", "Email", "Rank", "Medical", "Medical exp", "FEMA", "Deployable", "Notes")


def _workbook(rows: int) -> Upload:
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
    return Upload("unit.xlsx", content.getvalue())


def _seconds(rows: int) -> float:
    file, catalogue, start = _workbook(rows), load_catalogue(), time.perf_counter()
    (read,) = read_spreadsheets([file], catalogue, ReadOptions())
    seconds = time.perf_counter() - start
    members = len(read.record.members) if isinstance(read, SourcedRecord) else 0
    require_same(members, rows, "the number of members read")
    return seconds


def measure(bench: Bench) -> Iterator[Figure]:
    _seconds(10)  # so that neither size pays for the imports
    small, large = _seconds(ROWS), _seconds(10 * ROWS)
    yield Figure(
        f"Reading a workbook of {10 * ROWS:,} rows",
        duration(large),
        f"{ROWS} rows: {duration(small)}",
        times(large / small),
        f"at most {TARGET}",
        large / small <= TARGET,
    )
