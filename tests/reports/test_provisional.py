"""A result is provisional in every format until its reading is confirmed, whether it says yes or no."""

import json

import openpyxl
import pytest

import sargraph
from tests.questions.units import LAND, land_unit
from tests.support import DAY

COLUMN = {"id": "column:members:job", "kind": "column", "text": "What is Job?", "options": ["rank", "ignore"]}


def unit_file(folder, technicians, to_confirm):
    path = folder / "unit.json"
    path.write_text(json.dumps(land_unit(technicians=technicians, kit=6, to_confirm=to_confirm)))
    return path


@pytest.mark.parametrize("output_format", ["text", "json", "jsonl", "html", "markdown", "csv", "shacl"])
@pytest.mark.parametrize("technicians", [3, 4])
def test_every_format_says_so(cli, tmp_path, output_format, technicians):
    run = cli("check", unit_file(tmp_path, technicians, [COLUMN]), "-t", LAND, "-f", output_format)
    assert "result is provisional" in run.out
    assert run.status == (technicians < 4)


def test_a_workbook_says_so_and_lists_what_is_to_confirm(cli, tmp_path):
    cli("check", unit_file(tmp_path, 4, [COLUMN]), "-o", tmp_path / "report.xlsx")
    book = openpyxl.load_workbook(tmp_path / "report.xlsx")
    assert "provisional" in book["Summary"]["D2"].value
    assert ("To confirm", "Invented", COLUMN["text"]) in book["Notices"].values


@pytest.mark.parametrize(("to_confirm", "status"), [([COLUMN], 1), ([], 0)])
@pytest.mark.parametrize("more", [[], ["--verdict-only"]])
def test_the_exit_status_says_so_on_request(cli, tmp_path, to_confirm, status, more):
    run = cli("check", unit_file(tmp_path, 4, to_confirm), "-t", LAND, "--require-confirmed", *more)
    assert (run.status, "provisional" in run.out) == (status, bool(to_confirm))


def test_every_entry_to_confirm_has_a_proposal(tmp_path):
    (team,) = sargraph.check(unit_file(tmp_path, 4, [COLUMN]), as_of=DAY).to_json()["teams"]
    assert (team["confirmed"], [entry["proposed"] for entry in team["to_confirm"]]) == (False, ["ignore"])


@pytest.fixture
def radio_of_unknown_frequencies(tmp_path):
    """New Mexico's Type III needs a radio with two SAR frequencies, and the gear list does not say."""
    (tmp_path / "roster.csv").write_text(
        "Name,Leader,Field hours,Qualifications\nIda Larch,yes,12,Land navigation\nMoe Tupelo,,12,\n"
    )
    (tmp_path / "gear.csv").write_text("Item,Quantity\nTwo-way handheld radio,1\n")
    return tmp_path


@pytest.mark.parametrize("output_format", ["text", "markdown", "html"])
def test_kit_that_is_still_to_be_asked_about_is_not_called_short(radio_of_unknown_frequencies, output_format):
    report = sargraph.check(radio_of_unknown_frequencies, types="nm-task-force-3", as_of=DAY)
    written = getattr(report, f"to_{output_format}")()
    assert "Type III is within reach" in written
    assert "Not found in the files so far" in written
    assert "short, with" not in written
    assert not report.ok


def test_it_is_called_short_once_the_unit_has_said_no(radio_of_unknown_frequencies):
    asked = {"types": "nm-task-force-3", "as_of": DAY}
    (team,) = sargraph.check(radio_of_unknown_frequencies, **asked).teams
    answers = {"answers": {question.id: "no" for question in team.questions}}
    text = sargraph.check(radio_of_unknown_frequencies, answers=answers, **asked).to_text()
    assert "short, with one gap" in text
    assert "within reach" not in text.lower()
