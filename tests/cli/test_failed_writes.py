"""Fails each step of each kind of write in turn, and finds the old data or the new."""

import json
import os
import shutil
import signal
import sys
from functools import cache
from itertools import count
from pathlib import Path

import pytest
import typer.main

import sargraph.cli
from sargraph.registry import Registry
from tests.support import DAY, member

resource = pytest.importorskip("resource")

PACKAGE = Path(sargraph.__file__).parent
FILE_WRITERS = (str(PACKAGE / "saving.py"), str(PACKAGE / "cli" / "output.py"))
ALL_WRITERS = (*FILE_WRITERS, str(PACKAGE / "registry"))
STEPS = {"fsync", "encode", "writelines", "execute", "executemany", "backup", "close", "__exit__"}
PATH_STEPS = {"touch", "open", "chmod", "replace", "unlink"}
NOT_REACHED = 99


@pytest.fixture(autouse=True)
def _one_parser(monkeypatch):
    """Each test runs one command up to hundreds of times, so its parser is built once."""
    application = cache(sargraph.cli._application)
    monkeypatch.setattr(sargraph.cli, "_application", lambda names: application(tuple(names)))
    monkeypatch.setattr(typer.main, "get_command", cache(typer.main.get_command))


def fill_the_disk(_):
    signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    resource.setrlimit(resource.RLIMIT_FSIZE, (64, 64))  # which leaves room for a stump


def kill(_):
    os.kill(os.getpid(), signal.SIGKILL)


def move(file):
    file.rename(file.with_stem("moved"))


def status_with_fault(run, fault, step, writers=FILE_WRITERS):
    """Run in a fork, and cause the fault just before the writers' call of this number."""
    if pid := os.fork():
        return os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1])
    steps, status = count(), 98

    def watch(frame, event, called):
        if event == "call" and frame.f_code.co_name in PATH_STEPS:
            frame = frame.f_back
        elif not (event == "c_call" and called.__name__ in STEPS):
            return
        if frame.f_code.co_filename.startswith(writers) and next(steps) == step:
            sys.setprofile(None)
            fault()

    try:
        sys.setprofile(watch)
        status = run().status
        status = status if next(steps) > step else NOT_REACHED
    finally:
        os._exit(status)


def held_in(file):
    if file.suffix != ".sqlite":
        return file.read_bytes()
    with Registry(file) as registry:
        with registry.reading() as connection:
            assert connection.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
        return [
            (history.team, history.organization, len(history.earlier_revisions))
            for history in registry.histories()
        ]


@pytest.mark.parametrize("fault", [fill_the_disk, kill, move])
@pytest.mark.parametrize(
    ("command", "written"),
    [
        (f"check new.json --as-of {DAY} -t f1993-type-1 -o report.csv", "report.csv"),
        ("registry export -o export.yaml --registry teams.sqlite", "export.yaml"),
        ("registry backup backup.sqlite --registry teams.sqlite", "backup.sqlite"),
        ("registry add new.json --registry teams.sqlite", "teams.sqlite"),
        ("registry remove ash --registry teams.sqlite", "teams.sqlite"),
    ],
    ids=["report", "export", "backup", "add", "remove"],
)
def test_the_old_data_or_the_new_is_left(cli, tmp_path, monkeypatch, command, written, fault):
    def start_afresh(name):
        monkeypatch.chdir(shutil.copytree(tmp_path / "before", tmp_path / name))
        return Path(written)

    (tmp_path / "before").mkdir()
    monkeypatch.chdir(tmp_path / "before")
    for name, teams in ("first", ["Ash"]), ("second", ["Oak"]), ("new", ["Ash", "Yew"]):
        records = [{"team": team, "organization": name, "members": [member("Ana", "EMT")]} for team in teams]
        Path(f"{name}.json").write_text(json.dumps(records))
    cli("registry", "add", "first.json", "--registry", "teams.sqlite")
    cli("registry", "backup", "backup.sqlite", "--registry", "teams.sqlite")
    cli("registry", "add", "second.json", "--registry", "teams.sqlite")
    for name in "report.csv", "export.yaml":
        Path(name).write_text("team: Last month's\n")
    file = start_afresh("unharmed")
    old, done, new = held_in(file), cli(*command.split()).status, held_in(file)
    assert old != new

    left, writers = [], ALL_WRITERS if file.suffix == ".sqlite" else FILE_WRITERS
    for step in count():
        start_afresh(str(step))
        status = status_with_fault(lambda: cli(*command.split()), lambda: fault(file), step, writers)
        if status == NOT_REACHED:
            break
        assert status in (done, 2, -signal.SIGKILL), step
        found = [held_in(entry) for entry in (file, file.with_stem("moved")) if entry.exists()]
        assert found and all(content in (old, new) for content in found), step
        assert status != done or new in found, step
        assert fault is kill or not list(Path().glob(".*")), step
        left += found
    assert old in left and new in left


def test_the_draft_of_a_killed_run_is_cleared_by_the_next(cli, tmp_path):
    def export():
        return cli("export", "schema", "-o", tmp_path / "schema.json")

    for step in count():
        assert status_with_fault(export, lambda: kill(None), step) == -signal.SIGKILL
        if list(tmp_path.iterdir()):
            break
    export()
    assert [entry.name for entry in tmp_path.iterdir()] == ["schema.json"]
