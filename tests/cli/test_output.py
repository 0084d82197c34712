import io
import json
import os
import shutil
import sys

import openpyxl
import pytest

from sargraph.reports.tabular import Listing, Table, xlsx_bytes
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


def test_a_file_keeps_its_permissions_and_a_link_stays_a_link(cli, tmp_path):
    target, link = tmp_path / "schema.json", tmp_path / "link.json"
    target.write_text("old")
    target.chmod(0o640)
    link.symlink_to(target.name)
    assert cli("export", "schema", "-o", link).status == 0
    assert (link.is_symlink(), target.stat().st_mode & 0o777) == (True, 0o640)
    assert "$schema" in json.loads(target.read_text("utf-8"))


@pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/fd and named pipes")
def test_a_pipe_or_descriptor_is_written_through(cli, roster, tmp_path):
    expected = cli("convert", roster).out.encode()
    os.mkfifo(pipe := tmp_path / "pipe")
    with os.fdopen(os.open(pipe, os.O_RDONLY | os.O_NONBLOCK), "rb") as reader:
        assert (cli("convert", roster, "-o", pipe).status, reader.read()) == (0, expected)
    (log := tmp_path / "log").write_bytes(b"earlier\n")
    with log.open("ab") as appending:
        cli("convert", roster, "-o", f"/dev/fd/{appending.fileno()}")
    assert log.read_bytes() == b"earlier\n" + expected


def test_the_suffix_chooses_the_format_unless_one_is_given(cli, roster, tmp_path):
    cli("positions", roster, "-o", file := tmp_path / "positions.JSON")
    assert json.loads(file.read_text("utf-8"))["teams"]
    cli("positions", roster, "-f", "text", "-o", file)
    assert not file.read_text("utf-8").startswith("{")
    for form, name in ("csv", "report.xlsx"), ("xlsx", "report.csv"), ("html", "report.pdf"):
        assert cli("check", roster, "-f", form, "-o", tmp_path / name).status == 2
    assert "print it" in cli("check", roster, "-o", tmp_path / "report.pdf").err


def test_only_a_csv_file_has_a_byte_order_mark(cli, tmp_path):
    (team := tmp_path / "team.yaml").write_text("team: Peña", "utf-8")
    cli("check", team, "-o", tmp_path / "report.csv")
    assert (tmp_path / "report.csv").read_bytes() == cli("check", team, "-f", "csv").out.encode("utf-8-sig")
    cli("crosswalk", "f1993-type-1", "f1848", "-o", tmp_path / "rows.tsv")
    assert (tmp_path / "rows.tsv").read_bytes().startswith(b"#")


def fill_in(file):
    if file.suffix == ".xlsx":
        book = openpyxl.load_workbook(file)
        book.worksheets[1]["A2"] = "Ana Alder"
        book.save(file)
    else:
        file.write_bytes(file.read_bytes() + b"# Ask Ana\n")


@pytest.mark.filterwarnings("ignore::UserWarning")
@pytest.mark.parametrize("name", ["team.xlsx", "team.yaml"])
def test_a_template_replaces_only_an_untouched_one(cli, tmp_path, name):
    file = tmp_path / name
    for type_id in "nims-land-1", "nims-land-2", "nims-land-2":
        assert cli("template", type_id, "-o", file).status == 0
    fill_in(file)
    filled, run = file.read_bytes(), cli("template", "nims-land-2", "-o", file)
    assert (run.status, "--force" in run.err, file.read_bytes()) == (2, True, filled)
    assert cli("template", "nims-land-2", "-o", file, "--force").status == 0
    assert file.read_bytes() != filled


def test_a_list_too_long_for_a_cell_says_how_many_are_left_out():
    names = [f"Ponderosa, Person 🌲 {number:04}" for number in range(2000)]
    book = xlsx_bytes([Table("Gaps", ["Who", "Text"], [[Listing.of(names), "x" * 40_000]])])
    who, text = (cell.value for cell in openpyxl.load_workbook(io.BytesIO(book)).active[2])
    shown = who.count("Ponderosa")
    assert who == f"{', '.join(names[:shown])} and {2000 - shown} others"
    assert len(who.encode("utf-16-le")) // 2 <= 32_767
    assert text.endswith(f"and {40_000 - text.count('x'):,} more characters")
