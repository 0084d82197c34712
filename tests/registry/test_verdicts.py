import os
import pickle
import time
import zlib
from contextlib import closing
from datetime import date
from pathlib import PurePath

import pytest

from sargraph.assess.judging import Evaluator
from sargraph.registry import Registry
from sargraph.registry.results import assessing, verdicts
from sargraph.registry.results.verdicts import summaries
from sargraph.registry.results.worker import Worker
from tests.registry.teams import LAST_DAY, land_team
from tests.support import DAY


@pytest.fixture
def on_day(path, catalogue, monkeypatch):
    """Set the calendar, refresh, and return the teams reassessed and each team's summary."""

    def refresh(text):
        today = date.fromisoformat(text)
        monkeypatch.setattr(
            verdicts, "date", type("Calendar", (date,), {"today": staticmethod(lambda: today)})
        )
        reassessed = []
        with Registry(path) as stored:
            context = verdicts.refresh(
                stored, Evaluator(catalogue, today), lambda ids: reassessed.extend(ids) or ids
            )
            return reassessed, {team.id: team for team in summaries(stored, context)}

    return refresh


def test_a_verdict_is_made_again_exactly_when_a_qualification_lapses(add, on_day):
    add(land_team(), {"team": "Timeless"})
    assert sorted(on_day(DAY)[0]) == ["ridge", "timeless"]
    reassessed, teams = on_day(LAST_DAY)
    assert (reassessed, teams["ridge"].failed_claims, teams["ridge"].next_lapse) == ([], [], LAST_DAY)
    reassessed, teams = on_day("2026-09-01")
    assert (reassessed, teams["ridge"].failed_claims) == (["ridge"], ["nims-land-2"])
    assert "nims-land-2" not in teams["ridge"].meets
    assert "nims-land-2" in on_day(DAY)[1]["ridge"].meets  # a clock that was wrong, and is put back


def test_only_the_revised_team_is_reassessed(add, on_day):
    add(land_team("a"), land_team("b"))
    on_day(DAY)
    add(land_team("b", equipment=[]))
    reassessed, teams = on_day(DAY)
    assert (reassessed, teams["a"].failed_claims, teams["b"].failed_claims) == (["b"], [], ["nims-land-2"])


def test_a_renewed_qualification_is_not_the_next_lapse(add, on_day):
    record = land_team()
    renewal = {"name": "Land SAR Technician Type 2", "issued": "2026-09-01", "expires": "2029-08-31"}
    record["members"][-1]["qualifications"].append(renewal)
    add(record)
    assert on_day(DAY)[1]["ridge"].next_lapse == "2029-08-31"


def test_a_changed_profile_changes_the_verdict(add, registry, tmp_path):
    record, profile = land_team(), tmp_path / "county.yaml"
    record["members"][-1]["qualifications"] = ["Ground pounder"]
    add(record)

    def meeting(*options):
        return registry("list", "-t", "nims-land-2", "-f", "json", *options).json()["teams"]

    assert meeting() == []
    profile.write_text("spellings: {Ground pounder: Land SAR Technician Type 2}")
    assert ["county" in team["headline"] for team in meeting("--profile", profile)] == [True]
    profile.write_text("spellings: {Ground pounder: EMT}")
    assert meeting("--profile", profile) == meeting() == []


def test_list_can_look_at_another_day_and_at_failed_claims(add, registry):
    add(land_team())
    assert registry("list", "--failed-claims", "--as-of", LAST_DAY).out == "No teams.\n"
    assert "Does not meet Land SAR" in registry("list", "--failed-claims", "--as-of", "2026-09-01").out


def test_a_verdict_follows_what_the_units_other_records_revoke(add, registry):
    def meeting():
        listed = registry("list", "-t", "nims-land-2", "--as-of", DAY, "-f", "json").json()
        return [team["id"] for team in listed["teams"]]

    revoked = {"name": "Land SAR Technician Type 2", "status": "revoked"}
    pool = {"team": "Pool", "members": [{"name": "ZEBULON private", "qualifications": [revoked]}]}
    add(land_team(organization="Mesa"), pool | {"organization": "Another unit"})
    seen = [meeting()]
    for change in (
        {"organization": "MESA"},
        {"organization": "Mesa", "members": []},
        {"organization": "Mesa"},
    ):
        add(pool | change)
        seen.append(meeting())
    registry("remove", "pool")
    assert [*seen, meeting()] == [["ridge"], [], ["ridge"], [], ["ridge"]]


def test_a_fault_in_one_team_keeps_back_no_other(add, on_day, monkeypatch):
    add(land_team("sound"), land_team("spoilt"))
    monkeypatch.setattr(assessing, "change_days", lambda record, _: {"sound": []}[record.team_id])
    teams = on_day(DAY)[1]
    assert ("nims-land-2" in teams["sound"].meets, teams["spoilt"].meets) == (True, [])
    assert teams["spoilt"].headline == "It could not be assessed."


@pytest.mark.parametrize("foreign", [os.getcwd, Registry, PurePath("file")])
def test_a_stored_assessment_builds_nothing_but_data(foreign, caplog):
    assert assessing.unpacked(zlib.compress(pickle.dumps(foreign)), date.today()) is None
    assert "no part of an assessment" in caplog.text


def test_the_worker_renews_verdicts_and_counts_when_the_day_changes(add, path, catalogue, monkeypatch):
    monkeypatch.setattr("sargraph.registry.results.worker._IDLE_SECONDS", 0.01)
    add(land_team())
    calendar, seen = [date.fromisoformat(LAST_DAY)], []
    with closing(Worker(lambda: Registry(path), lambda: Evaluator(catalogue, calendar[-1]))) as worker:
        worker.wake()

        def has_finished():
            upkeep = worker.upkeep
            return upkeep and upkeep.day == calendar[-1] and upkeep.progress[2:] == (1, 0, 0)

        for _ in range(2):
            assert any(has_finished() or time.sleep(0.01) for _ in range(6000))
            overview = worker.upkeep.overview
            seen.append((overview.rows["ridge"].team.failed_claims, "nims-land-2" in overview.crews()))
            calendar.append(date(2026, 9, 1))
    assert seen == [([], True), (["nims-land-2"], False)]
