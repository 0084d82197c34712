import json
import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest

from sargraph.records.model import SourcedRecord, TeamRecord
from sargraph.registry import Registry
from tests.registry.teams import land_team


def listed(registry, *options):
    return [
        (team["id"], team["revision"]) for team in registry("list", "-f", "json", *options).json()["teams"]
    ]


def test_a_changed_record_is_a_new_revision_and_the_same_one_is_not(add, registry):
    assert add(land_team()).out == "ridge: added, revision 1\n"
    assert add(land_team()).out == "ridge: unchanged, revision 1\n"
    assert add(land_team(organization="Other")).out == "ridge: revised, revision 2\n"
    (exported,) = registry("export", "-f", "json").json()
    assert exported["organization"] == "Other"
    assert ["organization" in revision for revision in exported["earlier_revisions"]] == [False]


def test_names_are_kept_as_they_were_typed(add, registry):
    record = {
        "team": "T",
        "capabilities": [],
        "members": [{"name": "A", "qualifications": ["land sar tech II"]}],
    }
    add(record)
    (exported,) = registry("export", "-f", "json").json()
    assert {key: exported[key] for key in exported if key != "submitted"} == record


@pytest.mark.parametrize("bad", [{"team": "B", "members": 3}, land_team("a", team="Another")])
def test_a_batch_with_a_bad_or_repeated_record_stores_nothing(add, registry, bad):
    run = add(land_team("a"), bad)
    assert (run.status, "batch.json" in run.err) == (2, True)
    assert listed(registry) == []


@pytest.mark.parametrize("name", ["backup.yaml", "backup.json", "backup.jsonl"])
def test_export_and_add_round_trip_every_revision(add, registry, cli, tmp_path, name):
    add(land_team("a"), land_team("ü/b"))
    add(land_team("a", organization="Second"))
    add(land_team("a"))
    registry("export", "-o", tmp_path / name)
    for _ in range(2):  # restoring twice adds nothing
        assert cli("registry", "add", tmp_path / name, "--registry", tmp_path / "copy").status == 0
    copy = cli("registry", "export", "-f", "json", "--registry", tmp_path / "copy").json()
    assert copy == registry("export", "-f", "json").json()
    assert [len(record.get("earlier_revisions", ())) for record in copy] == [2, 0]


def test_removing_a_team_leaves_its_people_in_no_file(add, registry, path):
    with Registry(path, create=True):  # as a server would, which keeps the log in being
        add(land_team("a"), {"team": "Kept"})
        add(land_team("a", organization="Second"))
        listed(registry)
        assert any(b"Zebulon" in file.read_bytes() for file in path.parent.glob("registry.*"))
        assert registry("remove", "a").status == 0
        assert not any(b"Zebulon" in file.read_bytes() for file in path.parent.glob("registry.*"))
    assert listed(registry) == [("kept", 1)]


def test_removing_an_unknown_team_removes_nothing(add, registry):
    add(land_team("a"))
    run = registry("remove", "a", "b")
    assert (run.status, 'no team "b"' in run.err, listed(registry)) == (2, True, [("a", 1)])


def test_writers_that_start_together_lose_nothing(path, registry):
    def write(number):
        with Registry(path, create=True) as stored:
            stored.add([SourcedRecord(TeamRecord(team="Shared", organization=f"Unit {number}"))])

    with ThreadPoolExecutor(8) as pool:
        list(pool.map(write, range(16)))
    assert listed(registry) == [("shared", 16)]


def test_listing_a_missing_registry_does_not_make_one(registry, path):
    run = registry("list")
    assert (run.status, run.out, path.exists()) == (0, "No teams.\n", False)


def test_another_kind_of_file_is_refused_and_left_alone(add, path):
    path.write_text("name,qualification\n" * 100)
    assert "cannot use this registry" in add(land_team()).err
    assert path.read_text() == "name,qualification\n" * 100
    path.unlink()
    with closing(sqlite3.connect(path)) as other:
        other.execute("CREATE TABLE theirs (x)")
    assert "not a sargraph registry" in add(land_team()).err


def test_a_newer_format_is_refused(add, path):
    add(land_team())
    with closing(sqlite3.connect(path)) as connection:
        assert connection.execute("PRAGMA journal_mode").fetchone() == ("wal",)
        connection.execute("PRAGMA user_version = 99")
    assert "a newer sargraph" in add(land_team()).err


def test_a_registry_of_format_1_opens_whole(registry, path, request):
    with closing(sqlite3.connect(path)) as connection:
        connection.executescript(request.path.with_name("format-1.sql").read_text())
    (exported,) = registry("export", "-f", "json").json()
    assert json.dumps(exported["members"]) == '[{"name": "A", "qualifications": ["EMT"]}]'
    assert exported["earlier_revisions"] == [{"team": "Old", "submitted": "2026-01-01T00:00:00+00:00"}]
    assert listed(registry) == [("old", 2)]


@pytest.mark.parametrize("team_id", ["..", "a\nb"])
def test_an_id_that_the_server_could_not_reach_is_refused(add, registry, team_id):
    assert "no web address can end in the ID" in add({"team": "A"}, {"team": "B", "id": team_id}).err
    assert listed(registry) == []


def test_a_backup_brings_back_the_history_of_a_team_that_was_submitted_afresh(add, registry):
    add({"team": "A"})
    backup = {
        "team": "A",
        "earlier_revisions": [{"team": "A", "organization": "Old", "submitted": "2025-01-01T00:00:00Z"}],
    }
    add(backup)
    assert "unchanged" in add(backup).out
    (exported,) = registry("export", "-f", "json").json()
    assert "Old" in [revision.get("organization") for revision in exported["earlier_revisions"]]


def test_a_backup_is_private_and_a_missing_registry_does_not_empty_it(add, registry, path, tmp_path):
    backup = tmp_path / "backup.yaml"
    add({"team": "A"})
    registry("export", "-o", backup)
    assert backup.stat().st_mode == path.stat().st_mode
    path.unlink()
    assert "no registry" in registry("export", "-o", backup).err
    assert "team: A" in backup.read_text()


def test_the_list_names_a_claim_that_fails(add, registry):
    add(land_team(claims=["nims-land-1"]))
    assert "Claimed but not met: nims-land-1." in registry("list").out
