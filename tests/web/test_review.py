"""Units' keys, and the review of what they submit."""

import json
import re
from html import unescape

import pytest

from tests.registry.teams import land_team
from tests.web.server import AUTHORIZED, TOKEN, rows_of
from tests.web.units import bearer, marked_team

NAMES = "SELECT ?name { ?team sar:hasMember/sar:name ?name }"


def submit(client, headers, record):
    return client.post("/api/teams?revise=true", json=record, headers=headers)


def decide(client, decision, team_id="aspen", headers=AUTHORIZED):
    return client.post(f"/api/reviews/{team_id}/{decision}", json={"reason": "Mend it"}, headers=headers)


def fetched(client, headers=None, team_id="aspen"):
    return client.get(f"/api/teams/{team_id}", headers=headers).json()


def test_a_submission_is_nowhere_until_it_is_accepted(client, aspen, birch):
    def traces():
        paths = ("/api/teams", "/teams", "/api/fill?order=nims-land-2", "/api/fill?type=nims-land-2")
        found = ["Team aspen" in client.get(path, headers=AUTHORIZED).text for path in paths]
        named = [
            client.get("/sparql", params={"query": NAMES}, headers=headers).text
            for headers in (AUTHORIZED, aspen)
        ]
        seen = [client.get("/api/teams/aspen", headers=headers).status_code == 200 for headers in ({}, birch)]
        return {*found, *seen, *("Private" in answer for answer in named)}

    assert submit(client, aspen, marked_team("aspen")).json()["teams"][0]["review"] == {"state": "pending"}
    assert (fetched(client, aspen)["review"]["state"], traces()) == ("pending", {False})
    assert decide(client, "return").status_code == 200
    assert (fetched(client, aspen)["review"]["reason"], traces()) == ("Mend it", {False})
    assert decide(client, "accept").status_code == 409
    submit(client, aspen, marked_team("aspen"))
    assert decide(client, "accept", headers=aspen).status_code == 403
    decide(client, "accept")
    assert (fetched(client)["review"], traces()) == ({"state": "accepted"}, {True})
    history = [
        (revision["state"], revision["submitted_by"], revision["decided_by"])
        for revision in fetched(client, aspen)["history"]
    ]
    assert history == [("returned", "Aspen SAR", "coordinator"), ("accepted", "Aspen SAR", "coordinator")]


def test_the_coordinator_sees_what_changed_while_the_accepted_revision_stands(client, aspen):
    record = marked_team("aspen", withheld=[])
    submit(client, AUTHORIZED, record)
    before = client.get("/api/teams/aspen")
    gone = record["members"].pop(3)
    submit(client, aspen, record | {"attests": ["nims-land-2"]})
    after = client.get("/api/teams/aspen")
    assert (after.text, after.headers["etag"]) == (before.text, before.headers["etag"])
    review = fetched(client, AUTHORIZED)["review"]
    assert [(change["change"], change["about"]) for change in review["changes"]] == [
        ("removed", "member"),
        ("added", "attestation"),
    ]
    assert review["changes"][0]["before"].startswith(gone["name"])
    assert ("nims-land-2" in review["lost"], review["claims"][0]["verdict"] != "meets") == (True, True)
    assert (review["answers"][0]["answer"], review["attestations"][0]["row"]) == ("yes", "nims-land-2")
    assert client.delete("/api/reviews/aspen", headers=aspen).status_code == 204
    assert [revision["state"] for revision in fetched(client, aspen)["history"]] == ["accepted", "withdrawn"]


def test_only_the_submission_that_was_looked_at_is_decided(client, aspen):
    submit(client, AUTHORIZED, marked_team("aspen", dogs=[]))
    earlier = submit(client, aspen, marked_team("aspen")).headers["etag"]
    latest = submit(client, aspen, marked_team("aspen", equipment=[])).headers["etag"]
    of_the_accepted = client.get("/api/teams/aspen?accepted=true", headers=AUTHORIZED).headers["etag"]
    for etag in earlier, of_the_accepted, "":
        assert decide(client, "accept", headers=AUTHORIZED | {"If-Match": etag}).status_code == 412
        assert client.delete("/api/reviews/aspen", headers=aspen | {"If-Match": etag}).status_code == 412
    form = {"team_id": "aspen", "tag": earlier.strip('"'), "decision": "accept"}
    assert client.post("/reviews", data=form, headers=AUTHORIZED).status_code == 409
    assert client.post("/reviews/withdraw", data=form, headers=aspen).status_code == 409
    assert client.delete("/api/reviews/aspen", headers=aspen | {"If-Match": latest}).status_code == 204


@pytest.mark.parametrize("owner", ["pending", "accepted", "nobody"])
def test_a_unit_cannot_touch_a_team_that_is_not_its_own(client, aspen, birch, owner):
    record = marked_team("aspen", **{"organization": None} if owner == "nobody" else {})
    etag = submit(client, aspen if owner == "pending" else AUTHORIZED, record).headers["etag"]
    before, own = fetched(client, AUTHORIZED), marked_team("birch", "aspen")
    attempts = [
        submit(client, birch, own),
        submit(client, birch, marked_team("aspen", "posing")),
        submit(client, birch, [marked_team("birch"), own]),
        client.put("/api/teams/aspen", json=own, headers=birch | {"If-Match": etag}),
        client.delete("/api/teams/aspen", headers=birch),
        client.delete("/api/reviews/aspen", headers=birch),
        client.post("/teams/remove", data={"team_id": "aspen", "tag": etag.strip('"')}, headers=birch),
    ]
    assert [response.status_code for response in attempts] == [403] * 4 + [
        404 if owner == "pending" else 403
    ] * 3
    assert not any("Privateaspen" in response.text or "Aspen SAR" in response.text for response in attempts)
    assert (fetched(client, AUTHORIZED), fetched(client, birch, "birch")["status"]) == (before, 404)


@pytest.mark.parametrize(
    ("organization", "status"), [(" aspen  sar", 201), (None, 201), ("Aspen SAR 2", 403)]
)
def test_a_unit_is_known_whatever_the_case_and_spacing(client, aspen, organization, status):
    assert submit(client, aspen, marked_team("aspen", organization=organization)).status_code == status
    if status == 201:
        decide(client, "accept")
        assert "record" in fetched(client, aspen)
        assert client.delete("/api/teams/aspen", headers=aspen).status_code == 204


def test_a_unit_writes_no_history_or_decision_of_its_own(client, aspen):
    review = {"state": "accepted", "unit": "Aspen SAR"}
    extras = {
        "review": review,
        "earlier_revisions": [land_team("aspen")],
        "submitted": "2020-01-01T00:00:00Z",
    }
    submit(client, aspen, marked_team("aspen", **extras))
    (entry,) = fetched(client, AUTHORIZED)["history"]
    assert (entry["state"], entry["submitted"] > "2021") == ("pending", True)


def test_a_team_that_changes_hands_brings_nothing_of_its_old_unit(client, aspen, birch):
    submit(client, AUTHORIZED, marked_team("aspen"))
    submit(client, aspen, marked_team("aspen", equipment=[]))
    client.post("/api/reviews/aspen/return", json={"reason": "Privateaspen 2 has left"}, headers=AUTHORIZED)
    submit(client, AUTHORIZED, marked_team("birch", "aspen"))
    for path in "/api/teams/aspen", "/teams/aspen", "/api/reviews":
        assert "Privateaspen" not in client.get(path, headers=birch).text
        assert "Privatebirch" not in client.get(path, headers=aspen).text


def test_sparql_shows_each_unit_its_own_people_in_turn(client, aspen, birch):
    def marks(headers):
        rows = rows_of(client.get("/sparql", params={"query": NAMES}, headers=headers))
        return {row["name"].split()[0] for row in rows}

    submit(client, AUTHORIZED, [marked_team("aspen"), marked_team("birch")])
    assert [marks(credentials) for credentials in (aspen, birch, {}, aspen)] == [
        {"Privateaspen"},
        {"Privatebirch"},
        set(),
        {"Privateaspen"},
    ]
    client.delete("/api/teams/aspen", headers=aspen)
    assert marks(aspen) == set()
    assert "aspen" not in client.get("/api/queries/teams-meeting?type=nims-land-2", headers=birch).text


def test_a_revoked_key_ends_at_once_in_a_browser_too(client, keys, aspen):
    submit(client, aspen, marked_team("aspen"))
    cookie = client.post("/sign-in", data={"token": keys["aspen"]}, follow_redirects=False).cookies
    (session,) = cookie.values()
    assert (keys["aspen"] in session, client.get("/teams/aspen").status_code) == (False, 200)
    assert client.get("/api/teams/aspen", headers=bearer(session.removeprefix("unit."))).status_code == 401
    client.post("/keys/revoke", data={"unit": "ASPEN sar"}, headers=AUTHORIZED)
    client.post("/keys", data={"unit": "Aspen SAR"}, headers=AUTHORIZED).raise_for_status()
    assert client.get("/api/teams/aspen", headers=aspen).status_code == 401
    assert client.get("/teams/aspen").status_code == 401
    assert client.get("/teams").status_code == 200  # the refusal signed the browser out


def test_the_page_asks_for_the_units_name_and_confirms_a_replacement(client):
    def send(name, **fields):
        carried = [{"record": {"team": "roster", "members": [{"name": name}]}, "named_after_file": True}]
        return client.post("/check/submit", data={"records": json.dumps(carried), "token": TOKEN, **fields})

    assert "Whose roster is this?" in send("Ana").text
    assert client.get("/api/teams").json()["total"] == 0
    send("Ana", unit_0="Mesa SAR")
    asked = send("Bo", unit_0="Mesa SAR").text
    assert all(words in asked for words in ("no member in common", "Removed member", "Ana"))
    assert fetched(client, AUTHORIZED, "mesa-sar")["revision"] == 1
    send("Bo", unit_0="Mesa SAR", confirmed=unescape(re.search('name="confirmed" value="(.*?)"', asked)[1]))
    record = fetched(client, AUTHORIZED, "mesa-sar")["record"]
    assert record == {"team": "Mesa SAR", "organization": "Mesa SAR", "members": [{"name": "Bo"}]}


def amend(client, headers, team_id="aspen", **fields):
    tag = client.get(f"/api/teams/{team_id}", headers=AUTHORIZED).headers["ETag"].strip('"')
    return client.post("/teams/call-out", data={"team_id": team_id, "tag": tag} | fields, headers=headers)


def test_a_team_is_marked_as_away_on_its_page_by_its_unit_or_the_coordinator(client, aspen, birch):
    def is_sent():
        return client.get("/api/fill?order=nims-land-2").json()["filled"]

    submit(client, AUTHORIZED, marked_team("aspen"))
    away = {"first": ["2026-05-30", ""], "until": ["2026-06-02", ""], "contact": "Pat"}
    assert [amend(client, headers, **away).status_code for headers in (None, birch)] == [401, 403]
    assert amend(client, aspen, first="2026-06-02", until="2026-06-01").status_code == 422
    assert amend(client, aspen, **away, tag="0").status_code == 409
    submit(client, aspen, marked_team("aspen", equipment=[]))
    assert "Pending review" in amend(client, aspen, **away).text
    assert not is_sent()
    decide(client, "return")
    record = fetched(client, aspen)["record"]
    assert (record["contact"], record["unavailable"]) == (
        "Pat",
        [{"from": "2026-05-30", "until": "2026-06-02"}],
    )
    assert not is_sent()
    amend(client, AUTHORIZED, first="", until="")
    assert (is_sent(), fetched(client, aspen)["review"]["state"]) == (True, "returned")


@pytest.mark.parametrize("by_unit", [True, False])
def test_next_months_roster_keeps_the_contact(client, aspen, by_unit):
    def send(headers, *names):
        roster = "Name,Qualifications\n" + "".join(f"{name},CPR\n" for name in names)
        about = "Field,Value\nTeam,aspen\nOrganization,Aspen SAR\n"
        files = [("files", ("roster.csv", roster)), ("files", ("team.csv", about))]
        client.post("/api/teams?replace=true", files=files, headers=headers).raise_for_status()

    send(aspen, "Ana Ash")
    amend(client, aspen, contact="Pat")
    send(aspen if by_unit else AUTHORIZED, "Ana Ash", "Bo Beech")
    record = fetched(client, aspen)["record"]
    assert (len(record["members"]), record.get("contact")) == (2, "Pat")
