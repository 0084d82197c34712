"""Answers that differ by person, and answers about one member."""

from datetime import date, timedelta

import pytest

import sargraph
from tests.questions.units import CHIEF, LAND, LEADER, TECHNICIAN, fielded, land_unit, written
from tests.support import DAY, assessed

SEARCHER = "name:qualification:searcher"
HIGHER = "Land SAR Technician Type 1"


def with_searchers(count):
    unit = land_unit(technicians=0, kit=9)
    unit["members"] += [
        {"name": f"Searcher {number}", "qualifications": ["Searcher"]} for number in range(1, count + 1)
    ]
    return unit


def positions(source, answers):
    (team,) = sargraph.positions(source, as_of=DAY, answers=answers).teams
    return {person.name: person.declared[:1] for person in team.people}


def test_a_rank_can_mean_something_else_for_each_person():
    said = {
        "searcher 1": HIGHER,
        "Searcher 2": "none",
        "Searcher 3": "dont know",
        "everyone else": TECHNICIAN,
    }
    held = positions(with_searchers(4), {SEARCHER: said})
    assert [held[f"Searcher {number}"] for number in (1, 2, 3, 4)] == [(HIGHER,), (), (), (TECHNICIAN,)]


def test_someone_whom_an_answer_by_person_leaves_out_is_asked_about_and_earns_nothing():
    said = {f"Searcher {number}": TECHNICIAN for number in (1, 2, 3)}
    team = assessed(with_searchers(4), LAND, answers={SEARCHER: said})
    assert (team.meets.count(LAND), [(question.id, question.weight) for question in team.questions]) == (
        0,
        [(SEARCHER, 1)],
    )


@pytest.mark.parametrize("to", ["yaml", "turtle"])
def test_an_absence_ends_on_its_day_in_a_converted_record_too(tmp_path, to):
    last = date.fromisoformat(str(DAY)) + timedelta(days=30)
    answers = {SEARCHER: {"Searcher 1": [TECHNICIAN, f"away until {last}"], "everyone else": TECHNICIAN}}
    kept = tmp_path / f"kept.{to.replace('turtle', 'ttl')}"
    kept.write_text(sargraph.convert(with_searchers(4), format=to, answers=answers).text, encoding="utf-8")
    verdicts = [sargraph.check(kept, types=LAND, as_of=last + timedelta(days)).ok for days in (0, 1)]
    assert verdicts == [False, True]


def test_a_forecast_gives_the_day_on_which_someone_is_back():
    last = date.fromisoformat(str(DAY)) + timedelta(days=30)
    answers = {"person:person-1": f"away until {last}"}
    (team,) = sargraph.forecast(
        land_unit(technicians=6), as_of=DAY, until=last + timedelta(90), answers=answers
    ).teams
    (land,) = (crews for crews in team.crews if crews.info.id == LAND)
    assert [(count.day, count.count) for count in land.counts[1:]] == [(last + timedelta(1), 1)]


@pytest.mark.parametrize(
    ("answer", "held"), [("counts", (HIGHER,)), (TECHNICIAN, (TECHNICIAN,)), ("don't know", None)]
)
def test_a_doubtful_member_can_be_held_at_a_lower_level(tmp_path, answer, held):
    rows = [("Kim Abbot", CHIEF, ""), ("Kim Baker", LEADER, ""), ("Kim Carver", HIGHER, "not signed off yet")]
    roster = written(tmp_path / "roster.csv", ["Name", "Position", "Notes"], rows)
    (question,) = (asked for asked in assessed(roster, LAND).to_confirm if "Kim Carver" in asked.about)
    assert positions(roster, {question.id: answer}).get("Kim Carver") == held


def test_a_lower_level_does_not_bring_back_a_position_that_has_expired():
    unit = land_unit()
    unit["members"][-1]["qualifications"] = [{"name": HIGHER, "expires": "2020-01-31"}]
    assert LAND not in fielded(assessed(unit, LAND, answers={"person:person-6": TECHNICIAN}))


def test_a_searcher_is_shown_the_positions_of_their_own_kind_of_team():
    unit = land_unit()
    for person in unit["members"]:
        person["qualifications"] = [*person["qualifications"], "IS-100", "IS-200", "IS-700", "IS-800"]
    (team,) = sargraph.positions(unit, as_of=DAY).teams
    assert all(result.position.startswith("Land SAR") for result in team.people[0].results)
