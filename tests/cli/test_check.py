import json
import subprocess
import sys

import pytest

import sargraph
from sargraph.cli import progress
from tests.registry.teams import land_team
from tests.support import DAY, EXAMPLES, ROOT

TEAMS = EXAMPLES / "teams"


def run(*arguments, **options):
    command = [sys.executable, *map(str, arguments)]
    return subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=False, **options)


@pytest.mark.parametrize(
    ("arguments", "status"),
    [
        (["ridge.yaml"], 0),
        (["air.yaml"], 1),
        (["air.yaml", "--type", "nims-helicopter-4"], 0),
        (["ridge.yaml", "--type", "nims-land-1"], 1),
        (["ridge.yaml", "--type", "nims-lnad-1"], 2),
        (["ridge.yaml", "--as-of", "soon"], 2),
        (["ridge.yaml", "--format", "pdf"], 2),
        (["absent.yaml"], 2),
    ],
)
def test_the_exit_status(cli, arguments, status):
    result = cli("check", "--as-of", DAY, TEAMS / arguments[0], *arguments[1:])
    assert (result.status, bool(result.out)) == (status, status != 2)


def test_the_command_and_the_api_write_the_same_reports(cli, tmp_path):
    (tmp_path / "teams.json").write_text(json.dumps([land_team("a"), {"team": 1, "x": 2}, land_team("é")]))
    report = sargraph.check(tmp_path / "teams.json", as_of=DAY)
    written = {
        name: cli("check", tmp_path / "teams.json", "--as-of", DAY, "-f", name)
        for name in ("json", "text", "csv")
    }
    assert (len(report.teams), len(report.errors), written["json"].status) == (2, 1, 2)
    assert written["json"].json() == report.to_json()
    assert (written["text"].out, written["csv"].out) == (report.to_text(), report.to_csv())


def test_a_batch_gives_the_same_on_several_processes_as_on_one(tmp_path):
    teams = [land_team(f"t{number}", **({"equipment": []} if number % 3 else {})) for number in range(150)]
    teams[100] = {"team": "Bad", "members": 3}
    (tmp_path / "teams.jsonl").write_text("".join(json.dumps(team) + "\n" for team in teams))
    one, three = (
        run(
            "-m", "sargraph", "check", tmp_path / "teams.jsonl", "--as-of", DAY, "-f", "jsonl", "--jobs", jobs
        )
        for jobs in (1, 3)
    )
    assert (one.returncode, three.returncode, one.stdout) == (2, 2, three.stdout)
    assert [json.loads(line)["id"] for line in three.stdout.splitlines()] == [
        f"t{number}" for number in range(150) if number != 100
    ]
    assert "line 101" in three.stderr


def test_an_input_is_never_overwritten(cli, tmp_path):
    roster = tmp_path / "roster.csv"
    roster.write_text("Name,Qualification\nAna,EMT\n")
    assert cli("check", roster, "-o", roster).status == 2
    assert cli("check", tmp_path / "absent.csv", "-o", roster).status == 2
    assert roster.read_text() == "Name,Qualification\nAna,EMT\n"


def test_a_name_cannot_drive_the_terminal(cli, tmp_path):
    (tmp_path / "team.json").write_text(json.dumps({"team": "A\u001b[2J", "capabilities": ["B\u001b[2J"]}))
    result = cli("check", tmp_path / "team.json")
    assert "\u001b" not in result.out + result.err
    assert "[2J" in result.out + result.err


def test_a_long_batch_shows_progress_and_a_short_one_does_not(capsys, monkeypatch):
    assert (list(progress.with_progress("abc")), capsys.readouterr().err) == (["a", "b", "c"], "")
    monkeypatch.setattr(progress, "_QUIET_SECONDS", 0)
    assert (list(progress.with_progress("abc")), capsys.readouterr().err) == (
        ["a", "b", "c"],
        "2 of 3 teams done\n",
    )
    assert (list(progress.with_progress("a")), capsys.readouterr().err) == (["a"], "")


def test_checking_one_team_imports_none_of_the_slow_libraries():
    assert run("-m", "sargraph", "types").returncode == 0  # fills the cache
    imported = run("-X", "importtime", "-m", "sargraph", "check", TEAMS / "ridge.yaml").stderr
    names = {line.rpartition("|")[2].strip() for line in imported.splitlines()}
    assert "shacl" in names
    assert names.isdisjoint(
        {"rdflib", "owlrl", "pyshacl", "pyoxigraph", "jinja2", "fastapi", "rich", "highspy"}
    )
