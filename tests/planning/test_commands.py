import json

import pytest
from xlsxwriter import Workbook

from tests.planning import oracle as o
from tests.planning.examples import LAND_2_POSITIONS, land_crew, lapsing, unit
from tests.support import DAY, EXAMPLES, member

LAND_2 = ("--type", "nims-land-2", "--as-of", DAY)
COMMANDS = {"muster": (), "plan": (), "forecast": ("--until", "2026-12-31"), "fill": ()}


@pytest.fixture
def saved(tmp_path):
    def save(record, name="unit.json"):
        (tmp_path / name).write_text(json.dumps(record))
        return tmp_path / name

    return save


def test_a_workbook_is_mustered_and_the_records_that_come_out_pass_check(cli, tmp_path):
    record = unit()
    sheets = {
        "Roster": [
            ["Name", "Position"],
            *([f"Member {index}", position] for index, position in enumerate(LAND_2_POSITIONS * 2)),
        ],
        "Equipment": [["Item", "Quantity"], *(list(lot.values()) for lot in record["equipment"])],
        "Capabilities": [["Capability"], *([name] for name in record["capabilities"])],
    }
    with Workbook(tmp_path / "roster.xlsx") as book:
        for title, rows in sheets.items():
            sheet = book.add_worksheet(title)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
    run = cli("muster", tmp_path / "roster.xlsx", *LAND_2, "-o", tmp_path / "teams.yaml")
    assert (run.status, run.out) == (0, "")
    assert "Can field 2 x Land SAR Team Type 2" in run.err
    checked = cli("check", tmp_path / "teams.yaml", "--as-of", DAY, "--format", "json")
    assert [team["results"][0]["verdict"] for team in checked.json()["teams"]] == ["meets", "meets"]


def test_the_example_unit_fields_a_team_for_each_of_its_three_strike_team_leaders(cli):
    mesa = EXAMPLES / "units" / "mesa.yaml"
    found = cli("muster", mesa, *LAND_2, "--format", "json").json()
    assert (found["count"], len(found["teams"]), len(found["spare"])) == (3, 3, 40 - 18)
    assert o.STRIKE_LEADER in [step["what"] for step in found["next"]["steps"]]
    run = cli("muster", mesa, *LAND_2, "--without", "Ada Agate")
    assert "Can field 2 x" in run.out
    assert run.out.count("Ada Agate") == 1
    assert "Left out as away: Ada Agate." in run.out


@pytest.mark.parametrize("command", COMMANDS)
def test_the_exit_status_says_whether_the_type_is_met(cli, saved, command):
    for source, status in ((EXAMPLES / "rosters" / "ridge.csv", 0), (saved(unit(*land_crew()[:5])), 1)):
        run = cli(command, source, *LAND_2, *COMMANDS[command], "--format", "json")
        assert run.status == status
        assert run.json()["teams"] or status


@pytest.mark.parametrize("command", COMMANDS)
def test_a_record_that_cannot_be_read_gives_status_2_with_its_place(cli, saved, command):
    good, bad = saved(unit(*land_crew())), saved({"team": "Bad", "members": [{}]}, "bad.json")
    run = cli(command, good, bad, *LAND_2, *COMMANDS[command])
    assert run.status == 2
    assert "bad.json" in run.err
    assert ("Invented unit" in run.out) == (command != "muster")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["muster"], "either one type or an order"),
        (["muster", "-t", "nims-land-2", "--order", "1 nims-land-2"], "either one type or an order"),
        (["muster", "-t", "nims-land-2", "-t", "nims-land-1"], "takes one --type"),
        (["muster", "-t", "nims-lnad-2"], 'Did you mean "nims-land-2"'),
        (["muster", "-t", "nims-land-2", "--without", "Nobody"], 'no member or dog "Nobody"'),
        (["muster", "-t", "nims-land-2", "--time-limit", "nan"], "above 0 seconds"),
        (["muster", "--order", "0 nims-land-2"], '"0" is not a number of teams'),
        (["muster", "--order", "-1 nims-land-2"], '"-1" is not a number of teams'),
        (["muster", "--order", "1.5 nims-land-2"], '"1.5" is not a number of teams'),
        (["muster", "--order", "5000 nims-land-2"], "at most 1,000 teams"),
        (["muster", "--order", " , "], "the order is empty"),
        (["plan", "--time-limit", "0"], "above 0 seconds"),
        (["forecast", "--until", "soon"], '"soon" is not a date'),
        (["forecast", "--until", "2026-05-31"], "before it starts"),
        (["fill", "-t", "nims-land-2", "--until", "2026-05-31"], "before it starts"),
        (["fill", "-t", "nims-land-2", "--near-misses", "-1"], "cannot be -1"),
        (["fill", "-t", "nims-land-2", "--registry", "teams.sqlite"], "not both"),
    ],
)
def test_a_wrong_call_gives_status_2_and_the_cause(cli, saved, arguments, cause):
    run = cli(*arguments, saved(unit(*land_crew())), "--as-of", DAY)
    assert (run.status, run.out) == (2, "")
    assert cause in run.err


@pytest.mark.parametrize("command", COMMANDS)
def test_the_output_never_overwrites_an_input(cli, saved, command):
    roster, profile = saved(unit(*land_crew())), saved({"profile": "Invented"}, "profile.yaml")
    for output in (roster, profile):
        before = output.read_text()
        run = cli(command, roster, *LAND_2, *COMMANDS[command], "--profile", profile, "-o", output)
        assert (run.status, output.read_text()) == (2, before)
        assert "would overwrite this input" in run.err


@pytest.mark.parametrize("command", COMMANDS)
def test_the_suffix_chooses_html_in_which_a_users_text_stays_text(cli, saved, tmp_path, command):
    fay = member("<i>Fay</i>", lapsing(o.TECH_2, "2026-05-31" if command in ("plan", "fill") else DAY))
    roster = saved(unit(*land_crew()[:5], fay, team="<b>Unit</b>"))
    cli(command, roster, *LAND_2, *COMMANDS[command], "-o", tmp_path / "report.html")
    page = (tmp_path / "report.html").read_text()
    assert page.startswith("<!doctype html>")
    assert "&lt;i&gt;Fay" in page
    assert "&lt;b&gt;Unit" in page
    assert "<i>" not in page
    assert "<b>" not in page


def test_fill_reads_the_registry_and_does_not_write_over_it(cli, saved, tmp_path):
    registry = ("--registry", tmp_path / "teams.sqlite")
    empty = cli("fill", *LAND_2, *registry)
    assert empty.status == 1
    assert "The registry has no teams" in empty.err
    cli("registry", "add", saved(unit(*land_crew())), *registry)
    assert cli("fill", *LAND_2, *registry, "-o", registry[1]).status == 2
    assert cli("fill", *LAND_2, *registry, "-o", tmp_path / "211.csv").status == 0
    assert "Invented unit" in (tmp_path / "211.csv").read_text().splitlines()[1]
