"""`registry publish` after a restore, and against a store that is slow, busy or fussy."""

import shutil

import pytest

from sargraph.query.vocabulary import KNOWLEDGE_GRAPH
from tests.query import test_publishing as shared
from tests.query.test_publishing import SECRET, A, B, C

add, publish, remote = shared.add, shared.publish, shared.remote
_small_standards_and_no_credentials = shared._small_standards_and_no_credentials

CLEAN = "in step, without personal data"


def people_in(remote):
    return sorted(name for name in "abcd" if f"Person {name}" in "".join(remote.graphs.values()))


@pytest.fixture
def restore(cli, tmp_path):
    def run():
        cli("registry", "export", "-o", tmp_path / "export.yaml")
        (tmp_path / "registry.sqlite").unlink()
        assert cli("registry", "add", tmp_path / "export.yaml").status == 0

    return run


@pytest.mark.parametrize("removed_first", [False, True])
def test_a_restored_registry_withdraws_what_its_forerunner_sent(publish, remote, cli, restore, removed_first):
    publish("--personal-data")
    steps = [restore, lambda: cli("registry", "remove", "b")]
    for step in reversed(steps) if removed_first else steps:
        step()
    assert CLEAN in publish().out
    assert (remote.graphs.keys(), people_in(remote)) == ({KNOWLEDGE_GRAPH, A, C}, [])
    assert B.encode() not in remote.index


def test_an_old_copy_of_the_registry_does_not_trust_its_own_account(publish, remote, add, tmp_path):
    publish()
    shutil.copy(tmp_path / "registry.sqlite", tmp_path / "old")
    add({"team": "d", "members": [{"name": "Person d"}]})
    publish("--personal-data")
    assert people_in(remote) == list("abcd")
    shutil.copy(tmp_path / "old", tmp_path / "registry.sqlite")
    assert CLEAN in publish().out
    assert (remote.graphs.keys(), people_in(remote)) == ({KNOWLEDGE_GRAPH, A, B, C}, [])


def test_a_store_that_was_filled_without_a_list_is_not_called_clean(publish, remote, cli, restore):
    publish("--personal-data")
    remote.index = None
    cli("registry", "remove", "a")
    restore()
    cli("registry", "remove", "b")
    for _ in range(2):
        run = publish()
        assert (CLEAN in run.out, "may remain" in run.err, people_in(remote)) == (False, True, ["a"])
    remote.graphs.clear()
    remote.index = None
    assert CLEAN in publish().out


def test_the_list_cannot_have_someone_elses_graph_deleted(publish, remote):
    publish()
    remote.graphs["urn:theirs"], remote.index = "", remote.index.replace(A.encode(), b"urn:theirs")
    publish("--resend")
    assert "urn:theirs" in remote.graphs


@pytest.mark.parametrize("method", ["DELETE", "PUT"])
def test_what_is_only_accepted_stays_in_doubt(publish, remote, cli, method):
    publish("--personal-data")
    cli("registry", "remove", "b")
    remote.refusals = [(method, 202)]
    run = publish()
    assert (CLEAN in run.out, "Run the command again" in run.err, len(people_in(remote))) == (False, True, 1)
    assert CLEAN in publish().out
    assert (len(remote.writes), people_in(remote)) == (1, [])


def test_a_graph_that_is_gone_needs_no_deleting(publish, remote, cli):
    publish()
    cli("registry", "remove", "b")
    remote.refusals = [("DELETE", 410)]
    assert "1 removed" in publish().out
    assert "0 removed" in publish().out


def test_the_stores_reason_is_shown_without_the_credentials(publish, remote, monkeypatch):
    monkeypatch.setenv("SARGRAPH_STORE_TOKEN", SECRET)
    remote.refusals = [("PUT", 400, {}, b"Parse error\nat line 7. ")]
    run = publish()
    assert (run.status, "Parse error at line 7" in run.err, SECRET in run.err) == (2, True, False)


def test_a_busy_store_is_waited_for_but_not_for_long(publish, remote, monkeypatch):
    waits = []
    monkeypatch.setattr("sargraph.registry.graph_store.time.sleep", waits.append)
    remote.refusals = [
        ("PUT", 429, {"Retry-After": "7"}),
        ("PUT", 503, {"Retry-After": "Fri, 01 Jan 1999 00:00:00 GMT"}),
    ]
    assert (publish().status, waits) == (0, [7, 0])
    for headers, advice in ({"Retry-After": "3600"}, "Wait 3600 seconds"), ({}, "Wait a while"):
        remote.refusals = [("PUT", 429, headers)]
        run = publish("--resend")
        assert (run.status, advice in run.err.replace(",", ""), waits) == (2, True, [7, 0])
