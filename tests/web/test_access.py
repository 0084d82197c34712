import json
import time

import pytest

from sargraph import vocabulary as v
from tests.registry.teams import PRIVATE, land_team
from tests.web.server import AUTHORIZED, TOKEN

EVERYTHING_ABOUT_TEAMS = f'SELECT * {{ GRAPH ?g {{ ?s ?p ?o }} FILTER STRSTARTS(STR(?g), "{v.TEAM_BASE}") }}'


@pytest.fixture
def with_a_lapse(client):
    """A stored team whose gaps, seats, notices and dog all name somebody."""
    record = land_team()
    record["members"][-1]["qualifications"][0]["expires"] = "2026-01-31"
    record["members"][-1]["qualifications"][1] = {"name": "Amateur radio license", "expires": "2026-07-01"}
    record["members"][-1]["equipment"] = []
    client.post("/api/teams", json=record, headers=AUTHORIZED).raise_for_status()
    return client


@pytest.mark.parametrize(
    ("path", "parameters"),
    [
        ("/api/teams/ridge", {}),
        ("/teams/ridge", {}),
        ("/teams", {"show": "lapsing"}),
        ("/sparql", {"query": EVERYTHING_ABOUT_TEAMS}),
        ("/sparql", {"query": f"DESCRIBE <{v.TEAM_BASE}ridge/member/6>"}),
        ("/sparql", {"query": "SELECT * { ?s ?p ?o }", "default-graph-uri": v.TEAM_BASE + "ridge"}),
    ],
)
def test_people_are_seen_with_the_token_and_not_without(with_a_lapse, path, parameters):
    assert "Zebulon" in with_a_lapse.get(path, params=parameters, headers=AUTHORIZED).text
    anonymous = with_a_lapse.get(path, params=parameters)
    assert anonymous.status_code == 200
    assert [private for private in (*PRIVATE, "Member 0", "2026-01-31") if private in anonymous.text] == []


def test_anyone_sees_team_level_results(with_a_lapse):
    (result,) = with_a_lapse.get("/api/teams/ridge").json()["results"]
    assert (result["verdict"], result["gaps"][0]["need"], result["gaps"][0]["who"]) == ("short", 4, [])
    assert "Team ridge" in with_a_lapse.get("/api/queries/failed-claims").text
    assert "Zebulon" not in with_a_lapse.get("/api/teams").text


def test_a_saved_query_about_people_asks_for_the_token(with_a_lapse):
    assert with_a_lapse.get("/api/queries/lapsing-soon").status_code == 401
    assert "Zebulon" in with_a_lapse.get("/api/queries/lapsing-soon", headers=AUTHORIZED).text


WRITES = [
    ("POST", "/api/teams"),
    ("PUT", "/api/teams/ridge"),
    ("DELETE", "/api/teams/ridge"),
    ("POST", "/check/submit"),
    ("POST", "/teams/remove"),
]


@pytest.mark.parametrize(("method", "path"), WRITES)
@pytest.mark.parametrize("headers", [{}, {"Authorization": "Bearer wrong"}, {"Cookie": "sargraph_session=x"}])
def test_a_write_needs_the_token(client, method, path, headers):
    response = client.request(method, path, json={"team": "Ridge"}, headers=headers)
    assert (response.status_code, response.headers["www-authenticate"][:6]) == (401, "Bearer")
    assert client.get("/api/teams").json()["total"] == 0


@pytest.mark.parametrize(("method", "path"), WRITES)
@pytest.mark.parametrize(
    "headers",
    [{"Origin": "https://elsewhere.example"}, {"Origin": "null"}, {"Sec-Fetch-Site": "same-site"}],
)
def test_another_site_cannot_write_through_a_signed_in_browser(client, method, path, headers):
    client.post("/sign-in", data={"token": TOKEN})
    assert client.request(method, path, json={"team": "Ridge"}, headers=headers).status_code == 403
    own = {"Origin": "http://testserver"}
    assert client.post("/api/teams", json={"team": "Ridge"}, headers=own).status_code == 201


def test_a_wrong_token_is_refused_on_a_read_too(client):
    assert client.get("/api/teams/x", headers={"Authorization": "Bearer wrong"}).status_code == 401


@pytest.mark.parametrize("then", ["https://elsewhere.example", "//elsewhere.example", "/\\elsewhere.example"])
def test_signing_in_leads_only_to_this_site(client, then):
    response = client.post("/sign-in", data={"token": TOKEN, "then": then}, follow_redirects=False)
    assert response.headers["location"] == "/teams"
    cookie = response.headers["set-cookie"]
    assert ("HttpOnly" in cookie, "SameSite=strict" in cookie, TOKEN in cookie) == (True, True, False)


def test_a_mistyped_token_keeps_the_report_to_submit_again(client):
    records = json.dumps([{"record": {"team": "Kept Team"}}])
    response = client.post("/check/submit", data={"records": records, "token": "wrong"})
    assert (response.status_code, client.get("/api/teams").json()["total"]) == (401, 0)
    assert all(words in response.text for words in ("Kept Team", "nothing was stored", 'name="token"'))


def is_signed_in(client, cookie):
    client.cookies.clear()
    return client.get("/api/reviews", headers={"Cookie": f"sargraph_session={cookie}"}).status_code == 200


def new_sign_in(client):
    client.cookies.clear()
    return client.post("/sign-in", data={"token": TOKEN}, follow_redirects=False).cookies["sargraph_session"]


def test_signing_out_ends_that_sign_in_and_no_other(client):
    kept, ended = new_sign_in(client), new_sign_in(client)
    client.post("/sign-out")
    assert (is_signed_in(client, kept), is_signed_in(client, ended)) == (True, False)


@pytest.mark.parametrize(("hours", "lasts"), [(11.9, True), (12.1, False)])
def test_a_sign_in_ends_after_twelve_hours(client, monkeypatch, hours, lasts):
    cookie, later = new_sign_in(client), time.time() + hours * 3600
    monkeypatch.setattr(time, "time", lambda: later)
    assert is_signed_in(client, cookie) is lasts
