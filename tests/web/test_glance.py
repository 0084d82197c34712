import csv
import threading
import time

import pytest

from sargraph.registry.results.crew_counts import CrewCounter
from sargraph.work import checkpoint
from tests.registry.teams import land_team
from tests.web.server import AUTHORIZED


def renamed(record, suffix, expires=None):
    for member in record["members"]:
        member["name"] += suffix
    record["members"][-1]["qualifications"] = [{"name": "Land SAR Technician Type 2", "expires": expires}]
    return record | {"dogs": []}


def count_all(client):
    assert any(client.get("/api/glance").json()["uncounted"] == 0 for _ in range(20))


@pytest.fixture
def state(client):
    """Land Type 2 crews: two from a unit, one from two records of the same people, and one that is away."""
    first, second = renamed(land_team("unit"), " A", "2026-12-10"), renamed(land_team(), " B", "2026-07-15")
    unit = first | {"members": first["members"] + second["members"], "equipment": first["equipment"] * 2}
    twins = [renamed(land_team(team_id, organization="Twin SAR"), " C") for team_id in ("twin-1", "twin-2")]
    away = land_team("away", home_base="Taos", unavailable=[{"from": "2026-05-01", "until": "2026-06-20"}])
    open_claim = {key: value for key, value in land_team("open").items() if key != "capabilities"}
    teams = [unit, *twins, renamed(away, " D", "2027-02-01"), open_claim, land_team("bare", equipment=[])]
    client.post("/api/teams", json=teams, headers=AUTHORIZED).raise_for_status()
    count_all(client)
    return client


def listed(client, **asked):
    text = client.get("/teams", params=asked | {"format": "csv"}).content.decode("utf-8-sig")
    return {row["ID"]: row for row in csv.DictReader(text.splitlines())}


def test_crews_are_counted_each_month_with_nobody_twice(state):
    glance = state.get("/api/glance").json()
    assert (glance["days"][0], glance["days"][-1]) == ("2026-06-01", "2027-06-01")
    assert {"type": "nims-land-2", "count": 2, "proven": True} in state.get("/api/teams/unit").json()[
        "can_field"
    ]
    assert glance["crews"]["nims-land-2"] == [3, 4, 3, 3, 3, 3, 3, 3, 3, 2, 2, 2, 2]
    state.delete("/api/teams/unit", headers=AUTHORIZED)
    assert state.get("/api/glance").json()["crews"]["nims-land-2"][:2] == [1, 2]


def test_the_list_is_searched_sorted_and_saved(state):
    by_loss = listed(state, sort="loss")
    assert [(name, row["Next loss on"]) for name, row in by_loss.items()][:2] == [
        ("unit", "2026-07-16"),
        ("away", "2027-02-02"),
    ]
    assert "2 x Land SAR Team Type 2" in by_loss["unit"]["Can field"]
    assert list(listed(state, search="TAOS")) == ["away"]
    assert (list(listed(state, show="undetermined")), list(listed(state, show="failed"))) == (
        ["open"],
        ["bare"],
    )
    page = state.get("/teams").text
    assert page.index("2026-07-16") < page.index("Crews that can be fielded")
    assert 'class="verdict undetermined"' in page


def test_a_long_count_shows_its_progress_and_holds_nothing_up(client, monkeypatch):
    may_finish, count = threading.Event(), CrewCounter.of_team

    def slow(*arguments):
        while not may_finish.wait(0.005):
            checkpoint()
        return count(*arguments)

    monkeypatch.setattr(CrewCounter, "of_team", slow)
    monkeypatch.setattr("sargraph.web.waiting._MOST_TO_WAIT_FOR", 0)
    for number, name in enumerate(["first", "second"], 1):
        client.post("/api/teams", json=land_team(name), headers=AUTHORIZED)
        assert client.get("/api/teams").json()["total"] == number
    assert client.get("/api/glance").json()["uncounted"] == 2
    assert "The crews of 2 teams are not counted yet" in client.get("/teams").text
    may_finish.set()
    worker = client.app.state.current.site.worker
    assert any(not worker.upkeep.progress.uncounted or time.sleep(0.01) for _ in range(3000))
    assert client.get("/api/glance").json()["crews"]["nims-land-2"][0] == 2


def test_a_crew_is_not_counted_once_another_record_revokes_its_member(client):
    revoked = {"name": "Land SAR Technician Type 2", "status": "revoked", "issued": "2026-06-15"}
    pool = {"team": "Pool", "members": [{"name": "Zebulon Private", "qualifications": [revoked]}]}
    teams = [team | {"organization": "Mesa"} for team in (land_team(), pool)]
    client.post("/api/teams", json=teams, headers=AUTHORIZED).raise_for_status()
    count_all(client)
    assert client.get("/api/glance").json()["crews"]["nims-land-2"][:2] == [1, 0]


def test_a_claim_that_a_crew_meets_is_not_shown_as_failed(client):
    unit = land_team("unit")
    unit["members"] += [{"name": f"Helper {number}"} for number in range(9)]
    client.post("/api/teams", json=unit, headers=AUTHORIZED).raise_for_status()
    count_all(client)
    assert client.get("/api/teams").json()["teams"][0]["failed_claims"] == []
    assert client.get("/api/teams?type=nims-land-2").json()["total"] == 1
    assert "met by a crew" in client.get("/teams").text


def test_a_roster_that_awaits_answers_is_not_listed_as_meeting_no_type(client):
    roster = "Name,Rank\n" + "".join(f"Kim {letter}wood,Searcher\n" for letter in "ABCDEF")
    client.post("/api/teams", files={"files": ("oak.csv", roster)}, headers=AUTHORIZED).raise_for_status()
    assert "question" in listed(client)["oak"]["Result"]


def test_many_records_that_share_people_count_nobody_twice(client):
    """Each of a chain of eight shares a member with the next, so only every other one can go."""
    chain = [renamed(land_team(f"link-{number}", organization="Mesa"), f" {number}") for number in range(8)]
    for number, team in enumerate(chain):
        team["members"][0]["name"] = f"Leader {number // 2}"
        team["members"][-1]["name"] = f"Last {(number + 1) // 2}"
    client.post("/api/teams", json=chain, headers=AUTHORIZED).raise_for_status()
    count_all(client)
    assert client.get("/api/glance").json()["crews"]["nims-land-2"][0] == 4
