"""`registry publish`, against a mock store."""

import base64
import json
from datetime import date

import pytest

from sargraph.query.vocabulary import KNOWLEDGE_GRAPH, MEETS
from sargraph.records.team_graph import team_iri
from sargraph.registry.graph_store import Credentials, GraphStore
from tests.query.mock_store import mock_store
from tests.query.support import DOGS, TEAM_FILES
from tests.support import DAY, member

A, B, C = map(team_iri, "abc")
SECRET = "s3cret-of-this-test"


@pytest.fixture(autouse=True)
def _small_standards_and_no_credentials(monkeypatch):
    """The real standards are sent in the tests with real stores."""
    monkeypatch.setattr("sargraph.registry.publishing.knowledge_graph", lambda _: b"<a:s> <a:p> <a:o> .")
    for name in "USER", "PASSWORD", "TOKEN":
        monkeypatch.delenv(f"SARGRAPH_STORE_{name}", raising=False)


@pytest.fixture
def remote():
    with mock_store() as store:
        yield store


@pytest.fixture
def add(cli, tmp_path, monkeypatch):
    """Adds records to a registry that starts with the teams a, b and c."""

    def add_records(*records):
        (tmp_path / "teams.json").write_text(json.dumps(records))
        assert cli("registry", "add", tmp_path / "teams.json").status == 0

    monkeypatch.setenv("SARGRAPH_REGISTRY", str(tmp_path / "registry.sqlite"))
    add_records(*({"team": name, "members": [member(f"Person {name}", "EMT")]} for name in "abc"))
    return add_records


@pytest.fixture
def publish(cli, remote, add):
    def run(*options, url=remote.url):
        remote.writes.clear()
        return cli("registry", "publish", url, *options)

    return run


def test_each_team_is_one_graph_and_a_second_run_sends_nothing(publish, remote):
    first = publish()
    assert (first.status, first.err) == (0, "")
    assert "without personal data.\n3 teams sent, 0 removed, 0 unchanged." in first.out
    assert remote.graphs.keys() == {KNOWLEDGE_GRAPH, A, B, C}
    assert publish("--format", "json").json() == {
        "url": remote.url,
        "personal_data": False,
        "standards_sent": False,
        "sent": 0,
        "removed": 0,
        "unchanged": 3,
    }
    assert remote.writes == []


def test_only_changed_and_removed_teams_are_sent(publish, remote, add, cli):
    remote.graphs["urn:someone-elses"] = ""
    publish()
    add({"team": "Renamed", "id": "a"}, {"team": "c", "members": [member("Only the roster differs")]})
    cli("registry", "remove", "b")
    publish()
    assert remote.writes == [("DELETE", B), ("PUT", A)]
    assert '"Renamed"' in remote.graphs[A]
    assert remote.graphs.keys() == {"urn:someone-elses", KNOWLEDGE_GRAPH, A, C}


def test_a_verdict_that_a_lapse_changed_is_sent_again(publish, remote, cli, monkeypatch, catalogue):
    """The dog team's technician is valid through 2026-03-31. The record stays as it is, and the days pass."""

    def publish_on(day):
        calendar = type("Calendar", (date,), {"today": staticmethod(lambda: day)})
        for module in "api.settings", "registry.results.verdicts":
            monkeypatch.setattr(f"sargraph.{module}.date", calendar)
        publish()
        return remote.writes

    meets_its_claim = f"<{MEETS}> <{catalogue.type('nims-canine-land-live').iri}>"
    cli("registry", "add", TEAM_FILES[1])
    publish_on(date(2026, 3, 30))
    assert publish_on(date(2026, 3, 31)) == []
    assert meets_its_claim in remote.graphs[team_iri(DOGS)]
    assert publish_on(date(2026, 4, 1)) == [("PUT", team_iri(DOGS))]
    assert meets_its_claim not in remote.graphs[team_iri(DOGS)]


def test_people_are_sent_only_when_asked_for_and_then_withdrawn(publish, remote, cli):
    def found(*options):
        publish("--as-of", DAY, *options)
        everything = "".join(remote.graphs.values())
        return [text for text in personal if text in everything]

    personal = ["Kit Koa", "Jo Juniper", "Scout", "2026-03-31", "/member/"]
    cli("registry", "add", TEAM_FILES[1])
    assert found() == []
    assert found("--personal-data") == personal
    assert found() == []


@pytest.mark.parametrize("answer_is_lost", [False, True])
@pytest.mark.parametrize("done", [0, 1, 2])
def test_a_rerun_carries_on_after_a_failure(publish, remote, add, cli, done, answer_is_lost):
    publish()
    add({"team": "New a", "id": "a"}, {"team": "New c", "id": "c"})
    cli("registry", "remove", "b")
    remote.writes_until_failure, remote.fails_after_writing = done, answer_is_lost
    failed = publish()
    assert (failed.status, failed.out) == (2, "")
    assert failed.err.startswith(f"Error: {remote.url}: the store ")
    remote.writes_until_failure = None
    assert publish().status == 0
    assert remote.writes == [("DELETE", B), ("PUT", A), ("PUT", C)][done:]
    assert remote.graphs.keys() == {KNOWLEDGE_GRAPH, A, C}
    assert '"New a"' in remote.graphs[A] and '"New c"' in remote.graphs[C]


def test_a_write_whose_answer_was_lost_is_undone_if_the_team_is_then_removed(publish, remote, cli):
    remote.writes_until_failure, remote.fails_after_writing = 1, True
    assert publish("--personal-data").status == 2
    assert "Person a" in remote.graphs[A]
    remote.writes_until_failure = None
    cli("registry", "remove", "a")
    publish()
    assert remote.graphs.keys() == {KNOWLEDGE_GRAPH, B, C}


def test_an_emptied_store_or_resend_gets_everything(publish, remote):
    publish()
    remote.graphs.clear()
    publish()
    assert len(remote.writes) == 4
    publish("--resend")
    assert len(remote.writes) == 4


def test_each_store_is_kept_in_step_by_itself(publish):
    publish()
    with mock_store() as second:
        publish(url=second.url)
        assert len(second.graphs) == 4


@pytest.mark.parametrize(
    ("variables", "header"),
    [
        ({"TOKEN": SECRET}, f"Bearer {SECRET}"),
        ({"USER": "ana", "PASSWORD": SECRET}, f"Basic {base64.b64encode(f'ana:{SECRET}'.encode()).decode()}"),
    ],
    ids=["token", "password"],
)
def test_credentials_come_from_the_environment_and_are_never_shown_or_kept(
    publish, remote, monkeypatch, tmp_path, variables, header
):
    remote.challenge, remote.admits = 'Basic realm="store"', lambda given: given == header
    without = publish()
    assert without.status == 2
    assert "401 Unauthorized" in without.err and "SARGRAPH_STORE_PASSWORD" in without.err
    for name, value in variables.items():
        monkeypatch.setenv(f"SARGRAPH_STORE_{name}", value)
    accepted = publish()
    remote.admits = lambda given: False
    rejected = publish()
    assert (accepted.status, rejected.status, len(remote.graphs)) == (0, 2, 4)
    left = "".join(path.read_text("latin-1") for path in tmp_path.glob("registry.*"))
    for secret in SECRET, header.split()[1]:
        assert secret not in "".join([*accepted[1:], *rejected[1:], left])


def test_a_store_that_asks_for_digest_never_gets_the_password(publish, remote, monkeypatch):
    monkeypatch.setenv("SARGRAPH_STORE_USER", "ana")
    monkeypatch.setenv("SARGRAPH_STORE_PASSWORD", SECRET)
    remote.challenge, remote.admits = 'Digest realm="store", nonce="1", qop="auth"', bool
    assert publish().status == 0
    assert {header.split()[0] for header in remote.authorizations if header} == {"Digest"}


def test_a_malformed_token_is_not_shown(publish, remote, monkeypatch):
    monkeypatch.setenv("SARGRAPH_STORE_TOKEN", f"{SECRET}\nmore")
    run = publish()
    assert (run.status, remote.authorizations) == (2, [])
    assert "SARGRAPH_STORE_TOKEN" in run.err and SECRET not in run.err


@pytest.mark.parametrize(
    ("form", "cause"),
    [
        ("http://ana:{secret}@{place}", "has credentials in it"),
        ("http://{place}?key={secret}", "has a query string"),
        ("ana:{secret}@{place}", "not an http or https URL"),
    ],
)
def test_an_address_with_a_secret_is_refused_and_not_shown(publish, remote, form, cause):
    run = publish(url=form.format(secret=SECRET, place=remote.url.removeprefix("http://")))
    assert (run.status, remote.authorizations) == (2, [])
    assert cause in run.err and SECRET not in run.err


def test_nothing_goes_to_a_redirect_or_through_a_proxy_to_loopback(publish, remote, monkeypatch):
    with mock_store() as other:
        monkeypatch.setenv("http_proxy", other.url.removesuffix("/store"))
        monkeypatch.setenv("no_proxy", "")
        remote.fixed_answer = 307, {"Location": other.url}
        run = publish()
        assert (run.status, other.authorizations) == (2, [])
    assert "Give the address that it redirects to." in run.err


def test_a_web_page_is_not_taken_for_a_store(publish, remote):
    remote.fixed_answer = 200, {"Content-Type": "text/html; charset=utf-8"}
    run = publish()
    assert (run.status, len(remote.authorizations)) == (2, 1)
    assert "gives a web page" in run.err


def test_a_missing_registry_is_not_taken_for_an_empty_one(publish, remote, tmp_path):
    run = publish("--registry", tmp_path / "mistyped.sqlite")
    assert (run.status, remote.authorizations) == (2, [])
    assert "mistyped.sqlite: there is no registry here" in run.err


@pytest.mark.parametrize(
    ("url", "is_exposed"),
    [("http://store.invalid/", True), ("https://store.invalid/", False), ("http://localhost/", False)],
)
def test_which_addresses_call_for_a_warning(url, is_exposed):
    with GraphStore(url, Credentials()) as unused:  # no request is made
        assert unused.is_exposed == is_exposed
