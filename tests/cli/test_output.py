import shutil

import pytest

from tests.support import EXAMPLES


@pytest.fixture
def roster(tmp_path):
    return shutil.copytree(EXAMPLES / "rosters" / "ridge-folder", tmp_path / "unit") / "roster.csv"


@pytest.mark.parametrize("command", ["check", "positions", "export team"])
@pytest.mark.parametrize("named_by_folder", [False, True])
def test_an_output_never_overwrites_an_input(cli, roster, command, named_by_folder):
    before = roster.read_bytes()
    run = cli(*command.split(), roster.parent if named_by_folder else roster, "-o", roster)
    assert (run.status, roster.read_bytes()) == (2, before)
    assert "overwrite" in run.err


def test_a_report_may_be_rewritten_inside_the_folder_that_it_is_about(cli, roster):
    report = roster.with_name("report.html")
    report.write_text("old")
    assert cli("check", roster.parent, "-o", report).status == 0
    assert "Example Ridge Search Team" in report.read_text()


def test_an_export_never_overwrites_the_registry(cli, roster, tmp_path):
    registry = tmp_path / "teams.sqlite"
    cli("registry", "add", roster, "--registry", registry)
    assert cli("registry", "export", "--registry", registry, "-o", registry).status == 2
    assert len(cli("registry", "list", "--registry", registry, "-f", "json").json()["teams"]) == 1
