"""What the worker works out for a team's page: its verdict, its submission, and its revision before."""

import pickle
import threading
import time
import zlib
from dataclasses import replace

import pytest

from sargraph.registry.results.reviews import ReviewResults
from sargraph.work import checkpoint
from tests.registry.teams import land_team
from tests.web.server import AUTHORIZED
from tests.web.units import UNITS

LAND_2 = "nims-land-2"
OF_ASPEN = {"organization": UNITS["aspen"]}


def send(client, record, headers):
    client.post("/api/teams?revise=true", json=record | OF_ASPEN, headers=headers).raise_for_status()


def test_a_submission_is_assessed_unasked_and_forgotten_with_its_team(client, aspen):
    site = client.app.state.current.site
    send(client, land_team(), aspen)

    def becomes(expected):
        def is_held():
            return bool(site.worker.upkeep and site.worker.upkeep.reviews._by_team.get("ridge"))

        site.worker.wake()  # or it looks within a second
        return any(is_held() == expected or time.sleep(0.01) for _ in range(6000))

    assert becomes(True)
    client.delete("/api/reviews/ridge", headers=aspen).raise_for_status()
    assert becomes(False)


def test_a_submission_heeds_what_the_units_other_records_revoke(client, aspen, cli):
    revoked = {"name": "Land SAR Technician Type 2", "status": "revoked"}
    pool = {"team": "Pool", "members": [{"name": "Zebulon Private", "qualifications": [revoked]}]}
    send(client, land_team(equipment=[]), AUTHORIZED)
    send(client, land_team(), aspen)

    def shown():
        team = client.get("/api/teams/ridge", headers=aspen).json()
        return LAND_2 in team["meets"], LAND_2 in team["review"]["gained"]

    assert shown() == (True, True)
    send(client, pool, AUTHORIZED)
    assert shown() == (False, False)
    path = client.app.state.current.site.settings.registry
    review = cli("registry", "review", "ridge", "--registry", path, "--as-of", "2026-06-01", "-f", "json")
    assert LAND_2 not in review.json()["review"]["gained"]
    client.delete("/api/teams/pool", headers=AUTHORIZED)
    assert shown() == (True, True)


RENAMED = pickle.dumps(ReviewResults, 0).replace(b"ReviewResults", b"RenamedSince")


@pytest.mark.parametrize("damaged", [None, b"cut short", zlib.compress(RENAMED)])
def test_a_stored_assessment_that_does_not_load_is_worked_out_again(client, damaged):
    send(client, land_team(), AUTHORIZED)
    before = client.get("/api/teams/ridge").json()
    with client.app.state.current.site.registry() as registry, registry.writing() as connection:
        assert connection.execute("UPDATE verdicts SET assessment = ?", [damaged]).rowcount == 1
    assert client.get("/api/teams/ridge").json() == before


def test_a_page_shows_progress_while_its_submission_is_assessed(client, aspen, monkeypatch):
    site, may_finish, renew = client.app.state.current.site, threading.Event(), ReviewResults.renew

    def slow(*arguments):
        while not may_finish.wait(0.005):
            checkpoint()
        renew(*arguments)

    monkeypatch.setattr(ReviewResults, "renew", slow)
    monkeypatch.setattr(site, "limits", replace(site.limits, progress_seconds=0.01))
    try:
        send(client, land_team(), aspen)
        page = client.get("/teams/ridge", headers=aspen | {"Accept": "text/html"})
        assert (page.status_code, "<progress" in page.text) == (503, True)
        send(client, land_team("other"), AUTHORIZED)
        assert client.get("/api/teams").json()["total"] == 1
    finally:
        may_finish.set()
    assert "Pending review" in client.get("/teams/ridge", headers=aspen).text
