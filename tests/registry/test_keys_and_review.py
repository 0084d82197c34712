import sqlite3
from contextlib import closing

import pytest

from sargraph.errors import InputError
from sargraph.records.model import SourcedRecord, TeamRecord
from sargraph.registry import Registry
from sargraph.registry.keys import key_digest, unit_with_key
from sargraph.registry.schema import MIGRATIONS


@pytest.fixture
def submit(path):
    def run(team, *members, unit="Mesa", **options):
        record = TeamRecord(team=team, members=[{"name": name} for name in members])
        sourced = SourcedRecord(record, named_after_file=team == "roster")
        with Registry(path, create=True) as stored:
            return stored.add([sourced], unit=unit, **options)[0]

    return run


@pytest.fixture
def every_state(submit, registry):
    """One team with an entry of each kind, one that is only pending, and one that is only returned."""
    submit("A", "One")
    registry("review", "a", "--return", "Too few")
    submit("A", "One", "Two")
    registry("review", "a", "--accept")
    submit("A", "Three")
    submit("A", "Four")
    submit("B", "Five")
    submit("C", "Six")
    registry("review", "c", "--return", "--reason", "No dates")


def reviews(cli, path):
    def ask(*arguments):
        return cli("registry", *arguments, "--registry", path, "-f", "json").json()

    histories = {team_id: ask("review", team_id)["history"] for team_id in "abc"}
    return histories, ask("review"), [(team["id"], team["revision"]) for team in ask("list")["teams"]]


def holder(path, key):
    with Registry(path) as stored:
        return unit_with_key(stored, key_digest(key))


def test_a_key_is_shown_once_and_is_in_no_file(registry, path):
    key = registry("key", "add", "Mesa  SAR", "-f", "json").json()["key"]
    assert holder(path, key) == "Mesa SAR"
    for secret in key, key[4:]:
        assert not any(secret.encode() in file.read_bytes() for file in path.parent.iterdir())
    listed = registry("key", "list").out
    assert ("Mesa SAR" in listed, key in listed) == (True, False)
    assert [registry("key", "add", unit).status for unit in ("mesa sar", " ", "Coordinator")] == [2, 2, 2]
    assert [registry("key", "revoke", "MESA SAR").status for _ in range(2)] == [0, 2]
    assert holder(path, key) is None


@pytest.mark.usefixtures("every_state")
def test_history_says_who_submitted_and_what_was_decided(cli, path, registry):
    histories, waiting, teams = reviews(cli, path)
    assert [(revision["revision"], revision["state"], revision["reason"]) for revision in histories["a"]] == [
        (1, "returned", "Too few"),
        (1, "accepted", None),
        (2, "superseded", None),
        (2, "pending", None),
    ]
    states = [(submission["id"], submission["state"]) for submission in waiting["submissions"]]
    assert (states, teams) == ([("a", "pending"), ("b", "pending"), ("c", "returned")], [("a", 1)])
    shown = registry("review", "a").out
    assert all(words in shown for words in ("Added member: Four", "Removed member: Two", "from Mesa"))
    for wrong in (["a", "--return"], ["a", "--accept", "--return", "Why"], ["c", "--accept"], ["--accept"]):
        assert registry("review", *wrong).status == 2
    assert registry("review", "a", "--accept", "--tag", "1").status == 2


@pytest.mark.usefixtures("every_state")
def test_a_restored_export_neither_accepts_nor_loses_a_submission(cli, registry, path, tmp_path):
    key = registry("key", "add", "Mesa").out.strip()
    registry("export", "-o", tmp_path / "export.yaml")
    for target in tmp_path / "new", tmp_path / "new", path:
        expected = reviews(cli, path)
        assert cli("registry", "add", tmp_path / "export.yaml", "--registry", target).status == 0
        assert reviews(cli, target) == expected
    assert (key in (tmp_path / "export.yaml").read_text(), holder(tmp_path / "new", key)) == (False, None)


@pytest.mark.usefixtures("every_state")
def test_a_backup_is_one_private_file_with_keys_reviews_and_history(cli, registry, path, tmp_path):
    key, backup = registry("key", "add", "Mesa").out.strip(), tmp_path / "copies" / "backup.sqlite"
    backup.parent.mkdir()
    with Registry(path) as busy, busy.writing() as connection:
        connection.execute("DELETE FROM keys")  # under way, and never finished
        assert [registry("backup", backup).status for _ in range(2)] == [0, 0]
        connection.rollback()
    assert (list(backup.parent.iterdir()), backup.stat().st_mode) == ([backup], path.stat().st_mode)
    assert (reviews(cli, backup), holder(backup, key)) == (reviews(cli, path), "Mesa")


def test_a_backup_replaces_nothing_but_a_backup(cli, registry, submit, path, tmp_path):
    assert registry("backup", tmp_path / "none.sqlite").status == 2
    submit("A")
    (tmp_path / "notes.sqlite").write_text("Not a registry")
    cli("registry", "key", "add", "Mesa", "--registry", tmp_path / "live.sqlite")
    for target in path, tmp_path / "notes.sqlite", tmp_path / "live.sqlite":
        before = target.read_bytes()
        assert (registry("backup", target).status, target.read_bytes()) == (2, before)


def test_what_the_coordinator_stores_is_accepted_over_what_is_pending(submit, registry):
    submit("A", "One")
    assert submit("A", "Two", unit=None).state == "accepted"
    states = [revision["state"] for revision in registry("review", "a", "-f", "json").json()["history"]]
    assert states == ["superseded", "accepted"]


def test_removing_a_team_erases_its_submissions(submit, registry, path):
    submit("A", "Zebulon")
    assert registry("remove", "a").status == 0
    assert not any(b"Zebulon" in file.read_bytes() for file in path.parent.iterdir())


def test_a_team_named_after_its_file_replaces_no_stranger_unless_told_to(submit):
    submit("roster", "Ana", "Bo", unit=None)
    assert submit("roster", "BO", "Cy", unit=None).revision == 2
    with pytest.raises(InputError, match="named only after its file"):
        submit("roster", "Di", unit=None)
    assert submit("roster", "Di", unit=None, may_replace=True).revision == 3


def test_a_write_to_a_missing_registry_is_refused_and_writes_are_flushed(path):
    with Registry(path) as stored, pytest.raises(InputError, match="missing"):
        stored.add([SourcedRecord(TeamRecord(team="A"))])
    with Registry(path, create=True) as stored, stored.reading() as connection:
        assert connection.execute("PRAGMA fullfsync").fetchone() == (1,)


def opened(path, script):
    with closing(sqlite3.connect(path)) as connection:
        connection.executescript(script.read_text())
    with Registry(path) as stored, stored.reading() as connection:
        assert connection.execute("PRAGMA user_version").fetchone() == (len(MIGRATIONS),)
        tables = [name for (name,) in connection.execute("SELECT name FROM sqlite_master ORDER BY name")]
        return {table: connection.execute(f"PRAGMA table_info('{table}')").fetchall() for table in tables}


def test_format_1_migrates_to_the_tables_of_format_2_with_its_teams_accepted(registry, path, request):
    migrated = opened(path, request.path.with_name("format-1.sql"))
    assert migrated == opened(path.with_name("second"), request.path.with_name("format-2.sql"))
    history = registry("review", "old", "-f", "json").json()["history"]
    assert [(revision["state"], revision["submitted_by"]) for revision in history] == [
        ("accepted", "coordinator")
    ] * 2


def test_a_registry_of_format_2_opens_whole(registry, path, request):
    opened(path, request.path.with_name("format-2.sql"))
    history = registry("review", "kept", "-f", "json").json()["history"]
    assert [(revision["state"], revision["submitted_by"], revision["reason"]) for revision in history] == [
        ("returned", "Mesa SAR", "No members"),
        ("accepted", "Mesa SAR", None),
        ("pending", "Mesa SAR", None),
    ]
    assert holder(path, "sgk_an-example") == "Mesa SAR"
