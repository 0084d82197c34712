"""A report leads with the crews, and traces each seat and item to its cells."""

import io

import openpyxl
import pytest

import sargraph
from tests.questions.units import CHIEF, GENERAL, KIT, LAND, LEADER, SURNAMES, TECHNICIAN, written
from tests.support import DAY, EXAMPLES

# Row 1 of each file is its header, so the first person and the first item are in row 2.
PEOPLE = [
    (f"Kim {name}", rank)
    for name, rank in zip(SURNAMES, [CHIEF, LEADER, *[TECHNICIAN] * 4, "CPR"], strict=False)
]
CAPABILITIES = (
    "basic-rope-rescue+first-aid-and-cpr+land-operations+recovery+rescue+search+yds-class-2-terrain"
)


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    folder = tmp_path_factory.mktemp("unit")
    written(folder / "roster.csv", ["Name", "Position"], PEOPLE)
    written(folder / "gear.csv", ["Item", "Quantity"], [(item, 6) for item in [GENERAL, *KIT]])
    return sargraph.check(folder, types=LAND, as_of=DAY, answers={f"fact:capabilities:{CAPABILITIES}": "yes"})


def addresses(entry):
    return {(cell["file"], cell["column"], cell["row"]) for cell in entry["cells"]}


def test_json_names_the_cell_behind_each_seat_and_item(report):
    (team,) = report.to_json()["teams"]
    (crew,) = (crew for crew in team["crews"] if crew["type"] == LAND)
    seated = {person["name"]: addresses(person) for seat in crew["seats"] for person in seat["occupants"]}
    assert seated == {name: {("roster.csv", "B", row)} for row, (name, _) in enumerate(PEOPLE[:6], 2)}
    (gps,) = (item for item in crew["items"] if item["label"] == "Handheld GPS")
    row = 3 + KIT.index("Handheld GPS")
    assert (gps["quantity"], addresses(gps)) == (6, {("gear.csv", "A", row), ("gear.csv", "B", row)})
    assert {CHIEF, "Handheld GPS"} <= set(team["can_field"][0]["limited_by"])


def test_stock_that_was_only_vouched_for_is_no_limit_beside_a_known_one(tmp_path):
    written(tmp_path / "roster.csv", ["Name", "Position"], PEOPLE[:6])
    written(tmp_path / "gear.csv", ["Item", "Quantity"], [(item, 12) for item in KIT])
    answers = {
        f"fact:capabilities:{CAPABILITIES}": "yes",
        "fact:team-equipment:land-sar-general-equipment": "yes",
    }
    (team,) = sargraph.check(tmp_path, types=LAND, as_of=DAY, answers=answers).teams
    assert set(team.can_field[0].limited_by) == {CHIEF, LEADER, TECHNICIAN}


def test_no_format_calls_a_unit_short_of_a_type_that_it_fields(report):
    assert report.teams[0].results[0].verdict == "short"  # seven people, and kit for six
    book = openpyxl.load_workbook(io.BytesIO(report.to_xlsx()))
    cells = " ".join(str(cell) for sheet in book for row in sheet.values for cell in row)
    for text in report.to_text(), report.to_markdown(), report.to_csv(), cells:
        assert "Can field one crew" in text
        assert "short" not in text
    assert all("roster.csv B2" in text for text in (report.to_text(), report.to_markdown(), cells))


def test_a_forecasts_headline_passes_over_no_change_in_silence():
    report = sargraph.forecast(
        EXAMPLES / "units" / "mesa.yaml", types="nims-land-2", as_of="2026-06-01", until="2027-12-31"
    )
    (team,) = report.to_json()["teams"]
    days = [count["date"] for crews in team["crews"] for count in crews["counts"][1:]]
    assert len(days) > 2
    assert [day for day in days if day not in team["headline"]] == []
