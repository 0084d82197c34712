"""A type is met only under every reading of a record's doubts."""

import pytest

import sargraph
from tests.questions.units import LAND, TECHNICIAN, fielded, land_unit
from tests.support import DAY, assessed, member

SEVENTH = member("Doubtful", TECHNICIAN)


def doubting(record, *ids, **facts):
    doubts = [
        {"id": doubt_id, "kind": "row", "text": f"Does {doubt_id} count?", "options": ["yes", "no"]}
        for doubt_id in ids
    ]
    return record | {"doubts": doubts, "withheld": [{"doubts": list(ids), **facts}]}


@pytest.mark.parametrize(
    ("answers", "verdict"),
    [
        ({}, "undetermined"),
        ({"a": "yes"}, "undetermined"),
        ({"a": "yes", "b": "yes"}, "meets"),
        ({"b": "no"}, "short"),
    ],
)
def test_a_seat_that_rests_on_two_doubts_needs_both_settled(answers, verdict):
    team = assessed(
        doubting(land_unit(technicians=3, kit=6), "a", "b", members=[SEVENTH]), LAND, answers=answers
    )
    assert team.results[0].verdict == verdict
    assert bool(team.questions) == (verdict == "undetermined")


def test_a_doubtful_member_whom_the_stock_would_not_equip_shakes_the_team_but_not_its_crew():
    team = assessed(doubting(land_unit(), "a", members=[SEVENTH]), LAND)
    assert (team.results[0].verdict, fielded(team)[LAND]) == ("undetermined", 1)
    assert [question.id for question in team.questions] == ["a"]


def test_a_doubt_that_changes_no_verdict_is_a_notice_and_no_question():
    team = assessed(doubting(land_unit(), "urn", equipment=["Coffee urn"]), LAND)
    assert (LAND in team.meets, team.questions) == (True, ())
    assert "Does urn count?" in team.notices[0]


@pytest.mark.parametrize("to", ["yaml", "json", "turtle", "rdfxml"])
def test_converting_keeps_a_doubt_open(tmp_path, to):
    path = tmp_path / {"turtle": "t.ttl", "rdfxml": "t.rdf"}.get(to, f"t.{to}")
    record = doubting(land_unit(technicians=3, kit=6), "a", members=[SEVENTH])
    path.write_text(sargraph.convert(record, format=to).text, encoding="utf-8")
    assert assessed(path, LAND).results[0].verdict == "undetermined"
    assert not sargraph.muster(path, type=LAND, as_of=DAY).ok
    assert LAND in assessed(path, LAND, answers={"a": "yes"}).meets


@pytest.mark.parametrize(
    ("standing", "is_met"),
    [({"status": "suspended"}, False), ({"expires": "2026-05-31"}, False), ({"expires": DAY}, True)],
)
def test_equipment_counts_while_it_is_active_and_in_date(standing, is_met):
    record = land_unit()
    record["equipment"][-1] |= standing
    assert (LAND in assessed(record, LAND).meets) == is_met


def test_an_answer_on_a_name_waits_for_the_doubtful_member_who_has_it():
    record = doubting(land_unit(technicians=3, kit=6), "a", members=[member("Doubtful", "Searcher")])
    answers = {"name:qualification:searcher": TECHNICIAN}
    team = assessed(record, LAND, answers=answers)
    assert (team.results[0].verdict, [question.id for question in team.questions]) == ("undetermined", ["a"])
    assert LAND in assessed(record, LAND, answers=answers | {"a": "yes"}).meets
