"""Backups, restores and migrations lose nothing, and let nothing through unseen."""

import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest

import sargraph
from sargraph.catalogue.files import data_folder
from sargraph.records.model import SourcedRecord, TeamRecord
from sargraph.registry import Registry


def submit(path, member):
    with Registry(path, create=True) as stored:
        record = TeamRecord(team="A", members=[{"name": member}])
        return stored.add([SourcedRecord(record)], unit="Mesa")[0]


def contents(path):
    with closing(sqlite3.connect(path)) as connection:
        return connection.execute("PRAGMA user_version").fetchone(), list(connection.iterdump())


@pytest.fixture
def old(path, request):
    """The contents of a registry of format 1, which is at `path`."""
    with closing(sqlite3.connect(path)) as connection:
        connection.executescript(request.path.with_name("format-1.sql").read_text())
        connection.execute("PRAGMA journal_mode = WAL")
    return contents(path)


def test_a_backup_changes_nothing_and_keeps_the_format(registry, path, old):
    before, backup = path.read_bytes(), path.with_name("backup.sqlite")
    assert registry("backup", backup).status == 0
    assert (path.read_bytes(), set(path.parent.iterdir())) == (before, {path, backup})
    assert contents(backup) == old


def test_a_migration_keeps_a_private_copy_and_says_so(registry, path, old):
    taken = path.with_name("registry.format-1.sqlite")
    taken.write_text("Somebody's own file")
    copy = path.with_name("registry.format-1-2.sqlite")
    assert str(copy) in registry("key", "list").err
    assert (contents(copy), copy.stat().st_mode & 0o077, taken.read_text()) == (old, 0, "Somebody's own file")
    assert registry("key", "list").err == ""


@pytest.mark.parametrize("decision", [["--accept"], ["--return", "No dates"]])
def test_the_command_line_decides_only_on_what_it_showed(registry, path, decision):
    submit(path, "Ana")
    registry("review", "a")
    submit(path, "Bo")
    assert "has changed since it was shown" in registry("review", "a", *decision).err
    registry("review", "a")
    assert registry("review", "a", *decision).status == 0
    submit(path, "Cy")
    assert registry("review", "a", *decision).status == 0


def test_what_was_shown_before_a_restore_matches_nothing_after_it(registry, path):
    submit(path, "Ana")
    registry("backup", path.with_name("backup.sqlite"))
    tag = submit(path, "Bo").tag
    registry("review", "a")
    shutil.copyfile(path.with_name("backup.sqlite"), path)
    submit(path, "Cy")
    assert registry("review", "a", "--accept", "--tag", tag).status == 2
    assert registry("review", "a", "--accept").status == 2


def test_a_change_to_the_code_that_judges_renews_the_verdicts(path, tmp_path):
    package = shutil.copytree(Path(sargraph.__file__).parent, tmp_path / "sargraph")
    for folder in "ontology", "shapes":
        shutil.copytree(data_folder(folder), package / "data" / folder, dirs_exist_ok=True)

    def verdicts_after_listing():
        command = [sys.executable, "-m", "sargraph", "registry", "list", "--registry", path]
        subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
        with closing(sqlite3.connect(path)) as connection:
            return connection.execute("SELECT count(*) FROM verdicts").fetchone()[0]

    with Registry(path, create=True) as stored:
        stored.add([SourcedRecord(TeamRecord(team="A"))])
    assert (verdicts_after_listing(), verdicts_after_listing()) == (1, 1)
    with (package / "assess/verdicts.py").open("a") as module:
        module.write("# A later release.\n")
    assert verdicts_after_listing() == 2  # one for each version of the code
