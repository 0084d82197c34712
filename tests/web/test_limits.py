import json
import socket
from concurrent.futures import ThreadPoolExecutor, wait
from dataclasses import replace

import psutil
import pytest

from sargraph.web.settings import Limits
from sargraph.web.sparql.watching import is_overdue
from tests.registry.teams import land_team
from tests.web.server import AUTHORIZED

ENDLESS = "SELECT (COUNT(*) AS ?n) { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i }"
ONE = "SELECT (1 AS ?one) {}"


def test_a_runaway_query_is_stopped_while_others_carry_on(server):
    with ThreadPoolExecutor() as pool:
        runaway = pool.submit(server.client.post, "/sparql", data={"query": ENDLESS})
        while wait([runaway], timeout=0.2).not_done:
            assert server.select(ONE) == [{"one": "1"}]
            assert server.client.get("/api/teams/ridge").status_code == 200
    assert runaway.result().status_code == 422
    assert "time limit of 3 seconds" in runaway.result().json()["detail"]
    workers = psutil.Process(server.process.pid).children()
    assert server.select(ONE) == [{"one": "1"}]
    assert all(worker.status() != psutil.STATUS_ZOMBIE for worker in workers)


@pytest.mark.parametrize(
    ("query", "cause"),
    [
        ("SELECT * { ?a ?b ?c . ?d ?e ?f }", "larger than the limit of 1 MB"),
        ("SELECT * { ?a ?b ?c . ?d ?e ?f } ORDER BY ?c", "memory limit of 64 MB"),
        ("ASK " + "{" * 40_000 + "}" * 40_000, "too"),
    ],
    ids=["size", "memory", "depth"],
)
def test_a_query_past_a_limit_gets_its_cause_and_the_next_is_answered(client, query, cause):
    response = client.post("/sparql", data={"query": query[:99_000]}, headers=AUTHORIZED)
    assert response.status_code in (400, 422)
    assert cause in response.json()["detail"]
    assert client.post("/sparql", data={"query": ONE}, headers=AUTHORIZED).status_code == 200


@pytest.mark.parametrize("as_chunks", [False, True])
def test_an_oversize_request_is_refused(client, as_chunks):
    body = b" " * (2**20 + 1)
    response = client.post("/api/check", content=iter([body]) if as_chunks else body)
    assert (response.status_code, response.json()["status"]) == (413, 413)


def test_nothing_makes_the_server_open_a_connection_or_a_file(server, tmp_path):
    secret = tmp_path / "secret.ttl"
    secret.write_text('<urn:s> <urn:p> "secret" .')
    with socket.create_server(("127.0.0.1", 0)) as mock:
        url = f"http://127.0.0.1:{mock.getsockname()[1]}/"
        for refused in (
            f"SELECT * {{ SERVICE <{url}> {{ ?s ?p ?o }} }}",
            f"SELECT * {{ BIND(<{url}> AS ?u) service silent ?u {{ ?s ?p ?o }} }}",
            f"ASK {{ FILTER EXISTS {{ #\nSERVICE<{url}>{{}} }} }}",
            f"LOAD <{url}>",
        ):
            assert server.client.post("/sparql", data={"query": refused}).status_code == 400
        for source in url, secret.as_uri():
            assert server.select(f"SELECT * FROM <{source}> {{ ?s ?p ?o }}") == []
            assert server.select(f"SELECT * FROM NAMED <{source}> {{ GRAPH ?g {{ ?s ?p ?o }} }}") == []
        remote = {"@context": url, "@id": "urn:team"}
        response = server.client.post(
            "/api/check", json=remote, headers={"Content-Type": "application/ld+json"}
        )
        assert response.status_code == 422
        mock.setblocking(False)
        with pytest.raises(BlockingIOError):
            mock.accept()


def test_the_word_service_is_legal_in_a_string_or_a_name(server):
    query = 'PREFIX service: <urn:> SELECT ?service { BIND("SERVICE <urn:x> {}" AS ?service) } # service'
    assert server.select(query) == [{"service": "SERVICE <urn:x> {}"}]


@pytest.mark.parametrize(
    ("seconds", "cpu_seconds", "stopped"),
    [(9, 9, False), (11, 11, True), (11, 2, False), (20, 6, True), (31, 0, True)],
)
def test_a_query_that_waits_for_a_core_gets_up_to_three_times_the_limit(seconds, cpu_seconds, stopped):
    assert is_overdue(seconds, cpu_seconds, limit=10) is stopped


@pytest.mark.parametrize("address", ["/api/forecast?until=2027-01-01", "/plan?question=forecasts"])
def test_a_forecast_ends_at_the_time_limit(client, monkeypatch, address):
    site = client.app.state.current.site
    monkeypatch.setattr(site, "limits", replace(site.limits, solver_seconds=-1))
    response = client.post(address, files={"files": ("team.json", json.dumps(land_team()))})
    assert "forecast took over" in response.text


@pytest.mark.parametrize(
    ("method", "address"),
    [
        ("GET", "/api/fill?type=nims-land-2"),
        ("POST", "/api/check"),
        ("POST", "/check"),
        ("POST", "/api/plan"),
    ],
)
def test_a_request_ends_at_the_time_limit(client, monkeypatch, method, address):
    client.post("/api/teams", json=land_team(), headers=AUTHORIZED).raise_for_status()
    monkeypatch.setattr(Limits, "seconds_for", lambda *_, has_key: 0)
    response = client.request(method, address, files={"files": ("team.json", json.dumps(land_team()))})
    assert (response.status_code, "time limit of 0 seconds" in response.text) == (422, True)


def test_a_form_may_have_a_field_for_each_member_of_the_largest_roster(client):
    fields = {f"blank-{number}": "" for number in range(5_000)}
    response = client.post("/api/check", data=fields, files={"files": ("team.json", json.dumps(land_team()))})
    assert response.status_code == 200
