"""A roster goes down the steps once. Its crews and open facts are derived from the prepared team."""

from datetime import date

import pytest

import sargraph
from sargraph import vocabulary as v
from sargraph.assess import judging
from sargraph.prepare import team as preparing
from sargraph.records.model import TeamRecord
from tests.support import ROOT

UNIT, ANSWERS = ROOT / "examples/units/alder-ridge", ROOT / "examples/answers/alder-ridge.yaml"
DAY = "2026-06-01"


@pytest.fixture
def calls(monkeypatch):
    """By function, the arguments of each call."""
    seen = {}

    def watch(owner, name):
        real, seen[name] = getattr(owner, name), []
        monkeypatch.setattr(owner, name, lambda *given: seen[name].append(given) or real(*given))

    watch(judging, "prepare_team")
    watch(preparing, "prepare_member")
    watch(preparing.PreparedTeam, "variant")
    return seen


@pytest.mark.parametrize("answers", [None, ANSWERS])
def test_a_unit_is_prepared_once_and_no_set_of_facts_is_derived_twice(calls, answers):
    sargraph.check(UNIT, as_of=DAY, answers=answers)
    ((record, *_),) = calls["prepare_team"]
    whole = [record, *(other for _, other in calls["variant"] if len(other.members) >= len(record.members))]
    assert len(whole) > 1  # it has open facts, or results that rest on answers
    assert all(whole.count(facts) == 1 for facts in whole)


def test_a_unit_with_no_open_facts_has_each_member_prepared_once_whatever_its_crews(calls):
    members = [
        {"name": f"Searcher {number}", "qualifications": ["Land SAR Technician Type 2"]}
        for number in range(9)
    ]
    record = {"team": "Invented", "members": members, "equipment": [], "capabilities": []}
    (team,) = sargraph.check(record, types="nims-land-2", as_of=DAY).teams
    assert [len(best.crew.members) for best in team.best_crews] == [6]
    assert sorted(entry.name for _, entry, *_ in calls["prepare_member"]) == [
        member["name"] for member in members
    ]
    assert all(len(crew.members) == 6 for _, crew in calls["variant"])


def test_a_variant_prepares_again_only_the_member_who_differs(calls, catalogue):
    def record(expires):
        card = {"name": "Wilderness First Aid", "expires": expires}
        members = [{"name": "Ann", "qualifications": ["ICS-100"]}, {"name": "Bo", "qualifications": [card]}]
        return TeamRecord.model_validate({"team": "Invented", "members": members})

    team = judging.Evaluator(catalogue, date.fromisoformat(DAY)).prepare(record("2027-01-01"))
    ann, bo = team.variant(record("2025-01-01")).members
    assert [entry.name for _, entry, *_ in calls["prepare_member"]] == ["Ann", "Bo", "Bo"]
    assert ann.node[v.HAS_QUALIFICATION]
    assert team.members[1].node[v.HAS_QUALIFICATION]
    assert not bo.node[v.HAS_QUALIFICATION]
