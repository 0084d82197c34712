"""Dispatch, lapses, call-out details and next month's roster, over REST and on the pages."""

import csv
import re
from html import unescape

import pytest

from tests.registry.teams import land_unit
from tests.standards.tables import just_meeting
from tests.web.server import AUTHORIZED
from tests.web.units import UNITS, marked_team

LAND, DOG = "nims-land-2", "nims-canine-land-live"
WEEK = {"from": "2026-06-01", "until": "2026-06-07"}


def store(client, *records, headers=AUTHORIZED):
    return client.post("/api/teams?revise=true", json=records, headers=headers).raise_for_status().json()


def accept(client, team_id):
    client.post(f"/api/reviews/{team_id}/accept", headers=AUTHORIZED).raise_for_status()


def dispatch(client, headers=AUTHORIZED, **fields):
    return client.post(
        "/api/dispatches", json={"order": LAND, "incident": "Lost"} | WEEK | fields, headers=headers
    )


def text_of(response):
    return " ".join(unescape(re.sub(r"<[^>]+>", " ", response.text.partition("<main")[2])).split())


def hidden_fields(response):
    form = response.text.partition('action="/check/submit"')[2].partition("</form>")[0]
    return {name: unescape(value) for name, value in re.findall(r'"hidden" name="(\w+)" value="(.*?)"', form)}


def test_a_unit_sees_its_own_dispatches_and_changes_none(client, aspen, birch):
    store(client, marked_team("aspen"), marked_team("birch"))
    assert [dispatch(client, headers).status_code for headers in ({}, aspen)] == [401, 403]
    own = dispatch(client, without=["Birch County SAR"], incident="Aspen's own").json()["dispatch"]["id"]
    both = dispatch(client, order=f"2 {LAND}", **{"from": "2026-06-08", "until": "2026-06-09"}).json()[
        "dispatch"
    ]
    assert dispatch(client, without=["birch"]).status_code == 409
    odd = '{"order": "\\ud800", "incident": "A"}'
    as_json = AUTHORIZED | {"Content-Type": "application/json"}
    assert client.post("/api/dispatches", content=odd, headers=as_json).status_code == 422
    (seen,) = client.get("/api/dispatches", headers=birch).json()["dispatches"]
    assert (seen["id"], [team["id"] for team in seen["teams"]]) == (both["id"], ["birch"])
    for path in "/dispatches", f"/dispatches/{both['id']}", f"/api/dispatches/{both['id']}?format=csv":
        text = client.get(path, headers=birch).text
        assert ("Privatebirch" in text, "aspen" in text.lower()) == (True, False)
        assert client.get(path).status_code == 401
    assert client.get(f"/api/dispatches/{own}", headers=birch).status_code == 404
    assert client.post(f"/api/dispatches/{own}/release", headers=aspen).status_code == 403
    (miss,) = client.get("/api/fill", params={"order": LAND, "without": "birch"}, headers=birch).json()[
        "nearest"
    ]
    assert miss["obstacle"] == "unavailable"
    extend = f"/api/dispatches/{own}/extend"
    assert client.post(extend, json={"until": "2026-06-08"}, headers=AUTHORIZED).status_code == 409


def test_the_glance_counts_only_those_at_home(client):
    def crews():
        return client.get("/api/glance").json()["crews"][LAND][:3]

    store(client, land_unit())
    first = dispatch(client).json()["dispatch"]["id"]
    dispatch(client, until="2026-07-01")
    assert crews() == [0, 1, 2]
    client.post(f"/api/dispatches/{first}/release", headers=AUTHORIZED)
    assert crews() == [1, 1, 2]


def test_the_page_dispatches_the_ticked_crews_once_and_for_the_days_that_it_shows(client):
    store(client, land_unit(crews=3), land_unit("yew", 2))
    asked = {"count": "2", "line": LAND, "from": "2026-06-03", "until": ""}
    ticks = re.findall(r'name="crew" value="(\w+)"', client.get("/plan/fill", params=asked).text)
    assert len(ticks) == 5
    chosen = asked | {"crew": ticks[2:], "until": "2026-06-04"}
    sheet = text_of(client.get("/plan/fill/sheet", params=chosen, headers=AUTHORIZED))
    assert re.search(
        r"Cost 3 .* from 2026-06-03 through 2026-06-04\. Suggested: Unit mesa, crew 3; Unit yew", sheet
    )
    unnamed = client.post("/plan/fill/dispatch", data=chosen, headers=AUTHORIZED)
    assert (unnamed.status_code, re.findall(r'name="crew" value="(\w+)" checked', unnamed.text)) == (
        422,
        ticks[2:],
    )
    posts = [
        client.post("/plan/fill/dispatch", data=chosen | {"incident": "A"}, headers=AUTHORIZED) for _ in "12"
    ]
    assert [post.status_code for post in posts] == [200, 409]
    (sent,) = client.get("/api/dispatches", headers=AUTHORIZED).json()["dispatches"]
    assert [(team["id"], team["crew"]) for team in sent["teams"]] == [("mesa", 3), ("yew", 1), ("yew", 2)]
    assert "Choose a type for the order" in text_of(client.get("/plan/fill?count=1&line="))


def test_every_lapse_is_listed_with_the_crews_that_it_costs(client, aspen, birch):
    unit = land_unit("aspen", organization=UNITS["aspen"])
    people = {member["name"]: member for member in unit["members"]}
    people["aspen 2a"]["qualifications"] = [
        *people["aspen 2a"]["qualifications"],
        {"name": "Amateur radio license", "expires": "2026-06-05"},
        {"name": "Quux diving", "expires": "2026-06-06"},
    ]
    for name, day in ("aspen 6a", "2026-07-01"), ("aspen 1b", "2026-07-15"), ("aspen 1a", "2026-09-15"):
        people[name]["qualifications"] = [
            {"name": held, "expires": day} for held in people[name]["qualifications"]
        ]
    dogs = just_meeting(DOG) | {"team": "Dogs", "organization": UNITS["birch"]}
    dogs["dogs"] = [dog | {"name": "Barnaby", "expires": "2026-08-01"} for dog in dogs["dogs"]]
    dogs["equipment"] = [*dogs.get("equipment", ()), {"item": "AED", "expires": "2026-06-01"}]
    store(client, unit, dogs)

    def lapses(headers):
        found = client.get("/api/lapses", headers=headers).json()["lapses"]
        return [
            (lapse["last_day"], lapse["kind"], lapse["who"], costs)
            for lapse in found
            for costs in [[list(cost.values()) for cost in lapse["costs"] if cost["type"] in (LAND, DOG)]]
        ]

    expected = [
        ("2026-06-01", "gear", "Dogs", []),
        ("2026-06-05", "person", "aspen 2a", []),
        ("2026-06-06", "person", "aspen 2a", []),
        ("2026-07-01", "person", "aspen 6a", [[LAND, 2, 1]]),
        ("2026-07-15", "person", "aspen 1b", []),
        ("2026-08-01", "dog", dogs["dogs"][0]["handler"], [[DOG, 1, 0]]),
    ]
    assert (lapses(AUTHORIZED), lapses(aspen)) == (expected, expected[1:5])
    assert [lapse for lapse in lapses({}) if lapse[3]] == [
        (row[0], None, None, row[3]) for row in expected if row[3]
    ]
    table = client.get("/api/lapses?days=120&format=csv", headers=AUTHORIZED).content.decode("utf-8-sig")
    *_, last = rows = list(csv.DictReader(table.splitlines()))
    assert (len(rows), last["Whose"]) == (7, "aspen 1a")
    assert "Land SAR Team Type 2: from 1 to 0" in last["Crews lost"]
    assert ["Barnaby" in client.get("/lapses", headers=key).text for key in (birch, aspen, {})] == [
        True,
        False,
        False,
    ]


def test_call_out_details_count_at_once_and_outlive_any_record_that_omits_them(client, aspen):
    def details():
        found = client.get("/api/call-outs/aspen", headers=aspen).json()
        return found["contact"], found["home_base"], len(found["unavailable"])

    def states():
        return [entry["state"] for entry in client.get("/api/teams/aspen", headers=aspen).json()["history"]]

    bare = land_unit("aspen", 1, organization=UNITS["aspen"])
    store(client, bare | {"contact": "Pat", "home_base": "Taos"})
    store(client, bare | {"unavailable": [WEEK]}, headers=aspen)
    assert (details(), states()) == (("Pat", "Taos", 1), ["accepted"])
    assert client.get("/api/fill", params={"order": LAND}).json()["nearest"][0]["obstacle"] == "unavailable"
    store(client, bare | {"attests": [LAND], "contact": "Lee", "unavailable": None}, headers=aspen)
    client.patch("/api/call-outs/aspen", json={"home_base": None, "contact": "Kim"}, headers=AUTHORIZED)
    accept(client, "aspen")
    assert (details(), states()) == (("Kim", None, 1), ["accepted", "accepted"])
    store(client, bare | {"unavailable": []})
    assert details() == ("Kim", None, 0)
    reversed_days = {"unavailable": [{"from": "2026-06-02", "until": "2026-06-01"}]}
    refusal = client.patch("/api/call-outs/aspen", json=reversed_days, headers=aspen).json()["detail"]
    assert refusal == "days away: this ends on 2026-06-01, before it starts on 2026-06-02"
    store(client, marked_team("birch", "aspen", contact=None))
    assert client.get("/api/call-outs/aspen", headers=AUTHORIZED).json()["contact"] is None


@pytest.mark.parametrize("how", ["record", "file"])
def test_two_units_may_give_a_team_the_same_name(client, aspen, birch, how):
    def send(headers, *names):
        roster = {
            "files": {
                "files": ("roster.csv", "Name,Qualifications\n" + "".join(f"{name},CPR\n" for name in names))
            }
        }
        record = {"json": {"team": "Ground Team", "members": [{"name": name} for name in names]}}
        sent = client.post(
            "/api/teams?revise=true", headers=headers, **(record if how == "record" else roster)
        )
        return [(team["id"], team["outcome"]) for team in sent.json()["teams"]]

    plain = "ground-team" if how == "record" else "roster"
    assert send(aspen, "Ana Ash") == [(plain, "added")]
    assert send(birch, "Bo Beech") == [(f"{plain}-birch-county-sar", "added")]
    client.delete(f"/api/teams/{plain}", headers=aspen)
    assert send(birch, "Bo Beech", "Cy Cedar") == [(f"{plain}-birch-county-sar", "revised")]


def test_both_sides_are_warned_of_a_new_team_that_is_mostly_the_same_people(client, aspen, birch):
    first = land_unit("aspen", organization=UNITS["aspen"])
    again = first | {"id": "june", "team": "June", "members": first["members"][1:]}
    store(client, first)
    (stored,) = store(client, again, headers=aspen)["teams"]
    assert '11 of its 11 members are also in "Unit aspen"' in stored["notices"][-1]
    for headers in aspen, AUTHORIZED:
        assert "mostly the same people as Unit aspen" in text_of(client.get("/teams/june", headers=headers))
    other = store(client, again | {"id": "other", "organization": None}, headers=birch)
    assert "aspen" not in str(other["teams"][0]["notices"])
    assert "mostly the same" not in client.get("/teams/other", headers=birch).text


def test_the_warning_of_the_same_people_follows_each_change_to_the_other_team(client, aspen):
    def is_warned():
        return "mostly the same people as" in text_of(client.get("/teams/june", headers=AUTHORIZED))

    first = land_unit("aspen", organization=UNITS["aspen"])
    store(client, first | {"id": "june", "team": "June"}, headers=aspen)
    assert not is_warned()
    store(client, first, headers=aspen)  # it is pending too
    assert is_warned()
    client.post("/api/teams?revise=true", json=first | {"members": first["members"][:2]}, headers=AUTHORIZED)
    assert not is_warned()
    client.post("/api/teams?revise=true", json=first, headers=AUTHORIZED)
    assert is_warned()
    assert client.delete(f"/api/teams/{first['id']}", headers=AUTHORIZED).status_code == 204
    assert not is_warned()


def test_next_months_roster_alone_revises_the_team_and_keeps_its_gear(client, aspen):
    def roster(*names):
        return "files", ("roster.csv", "Name,Qualifications\n" + "".join(f"{name},CPR\n" for name in names))

    def record():
        return client.get("/api/teams/ground", headers=aspen).json()["record"]

    gear = "files", ("equipment.csv", "Item,Quantity\nHandheld GPS,4\n")
    client.put(
        "/api/teams/ground", files=[roster("Ana Ash", "Bo Beech"), gear], headers=aspen
    ).raise_for_status()
    accept(client, "ground")
    assert [team["id"] for team in client.get("/api/own-teams", headers=aspen).json()["teams"]] == ["ground"]
    assert "Accepted" in text_of(client.get("/reviews", headers=aspen))
    asked = client.post("/check/submit", files=[roster("Ana Ash", "Bo Beech", "Cy Cedar")], headers=aspen)
    assert 'value="ground" required checked' in asked.text
    shown = client.post("/check/submit", data=hidden_fields(asked) | {"revises": "ground"}, headers=aspen)
    assert "leave out the stored gear list. All that is kept" in text_of(shown)
    dropping = client.post("/check/submit", data=hidden_fields(shown) | {"keep": "no"}, headers=aspen)
    assert ("Removed equipment" in dropping.text, len(record()["members"])) == (True, 2)
    client.post("/check/submit", data=hidden_fields(shown) | {"keep": "yes"}, headers=aspen)
    kept = [{"item": "Handheld GPS", "quantity": 4}]
    assert (len(record()["members"]), record()["equipment"]) == (3, kept)
    client.post("/api/teams?revises=ground", files=[roster("Ana Ash")], headers=aspen).raise_for_status()
    assert (
        len(record()["members"]),
        client.get("/api/own-teams/ground", headers=aspen).json()["equipment"],
    ) == (1, kept)


def test_the_reviewer_sees_the_roster_the_crews_and_what_was_mended(client, aspen):
    store(client, marked_team("aspen", capabilities=[]), headers=aspen)
    client.post("/api/reviews/aspen/return", json={"reason": "Privateaspen 2 cannot"}, headers=AUTHORIZED)
    store(client, marked_team("aspen"), headers=aspen)
    review = text_of(client.get("/teams/aspen", headers=AUTHORIZED)).partition("Accept")[0]
    assert re.search(
        r"provisional.*Crew 1: Privateaspen 0.*since it was returned.*Added capabilities", review
    )
    assert "Privateaspen 5 Land SAR Technician Type 2 until 2026-08-31" in review
    client.delete("/api/reviews/aspen", headers=aspen)
    assert "Aspen SAR Withdrew the submission of aspen" in text_of(client.get("/reviews", headers=AUTHORIZED))
    log = client.get("/api/log", headers=AUTHORIZED)
    assert [(event["by"], event["action"]) for event in log.json()["events"][:3]] == [
        ("Aspen SAR", "withdrew"),
        ("Aspen SAR", "submitted"),
        ("coordinator", "returned"),
    ]
    assert ("Private" in log.text, client.get("/api/log", headers=aspen).status_code) == (False, 403)
