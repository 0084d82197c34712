"""A unit of 100 in Chromium: from its last answer to the new verdict, against one `check` of it."""

import csv
import json
import shutil
import time
from collections.abc import Iterator
from datetime import timedelta
from pathlib import Path
from random import Random
from statistics import median

from playwright.sync_api import Page, sync_playwright

from benchmarks.bench import AS_OF, Bench
from benchmarks.figures import Figure, duration, require_same, times
from benchmarks.server import serving
from benchmarks.teams import DAY
from benchmarks.words import PEOPLE

SIZE = 100

_MEASURE = f"A unit of {SIZE} in the browser, from an answer to the new verdict"
_RANKS = {
    "Operations Chief": "Land SAR Strike Team/Task Force Leader",
    "Crew Leader": "Land SAR Team Leader Type 2",
    "Searcher": "Land SAR Technician Type 2",
}
_GEAR = {"Motorola APX 4000 portable": 80, "Garmin eTrex 32x": 80, "Ferno Model 71 basket litter": 4}
_MOST_ROUNDS = 10  # of answers, each of which may raise further questions


def measure(bench: Bench) -> Iterator[Figure]:
    if not (chromium := shutil.which("chromium")):
        yield Figure(_MEASURE, "", "skipped: needs `chromium` on the path")
        return
    files = _unit(bench.folder / "browser-unit")
    answers = _answers(bench, files)
    rounds = []
    with serving(bench, bench.folder / "browser.sqlite") as server, sync_playwright() as playwright:
        server.select("SELECT * {}")  # or its start would share the cores
        tab = playwright.chromium.launch(executable_path=chromium).new_page()
        for _ in range(bench.sizes.starts + 1):
            seconds, verdict = _answered(tab, f"http://127.0.0.1:{server.port}/", files, answers)
            checking = bench.sargraph("check", *files, "--answers", answers, *AS_OF, output="browser.txt")
            report = " ".join((bench.folder / "browser.txt").read_text("utf-8").split())
            require_same("Can field" in verdict and verdict in report, True, f'the verdict "{verdict}"')
            rounds.append((seconds, checking.seconds))
    ours, theirs = map(median, zip(*rounds[1:], strict=True))  # the first loads what both then keep
    yield Figure(
        _MEASURE,
        duration(ours),
        f"one `check` of it: {duration(theirs)}",
        times(ours / theirs),
        "under 1",
        ours < theirs,
    )


def _answered(tab: Page, address: str, files: list[Path], answers: Path) -> tuple[float, str]:
    """The seconds from giving the last answer again until the verdict shows, and that verdict."""
    tab.goto(address)
    tab.locator("input[type=file]").set_input_files([*files, answers])
    tab.get_by_role("button", name="Check the roster").click()
    tab.get_by_role("button", name="Change").last.click()
    button = tab.get_by_role("button", name="All of these")
    button.focus()
    start = time.perf_counter()
    tab.keyboard.press("Enter")
    tab.wait_for_function("() => !document.querySelector('.questions')")
    seconds = time.perf_counter() - start
    return seconds, " ".join(tab.locator(".answer").inner_text().split())


def _unit(folder: Path) -> list[Path]:
    """A roster with the unit's own ranks, and a gear list by make and model."""
    chance = Random(1)
    roster = [("Name", "Rank", "Medical", "Med exp", "ICS", "Status")]
    for name in chance.sample(PEOPLE, SIZE):
        (rank,) = chance.choices(list(_RANKS), (1, 1, 5))
        card = chance.choice(["WFA", "WFR", "EMT-B"]), str(DAY + timedelta(chance.randrange(-60, 900)))
        roster.append((name, rank, *card, "100, 200, 700", "Active"))
    tables = {"roster.csv": roster, "gear.csv": [("Description", "Qty"), *_GEAR.items()]}
    folder.mkdir()
    for name, rows in tables.items():
        with (folder / name).open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows(rows)
    return [folder / name for name in tables]


def _answers(bench: Bench, files: list[Path]) -> Path:
    """What the ranks mean, and yes to every fact that is asked."""
    path, answers = bench.folder / "browser-answers.json", dict[str, str]()
    for _ in range(_MOST_ROUNDS):
        path.write_text(json.dumps({"answers": answers}), "utf-8")
        bench.sargraph("check", *files, "--answers", path, "-f", "json", *AS_OF, output="browser.json")
        (team,) = json.loads((bench.folder / "browser.json").read_bytes())["teams"]
        if not team["questions"]:
            break
        for each in team["questions"]:
            own = "yes" if each["kind"] == "fact" else _RANKS.get(next(iter(each["about"]), ""))
            answers[each["id"]] = own or each["proposed"] or each["options"][-1]
    return path
