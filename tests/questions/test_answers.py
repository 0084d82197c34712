import json
from functools import partial

import pytest
from fastapi.testclient import TestClient

import sargraph
from sargraph.web.app import create_app
from sargraph.web.settings import Settings
from tests.questions.units import (
    CAPABILITIES,
    CHIEF,
    LAND,
    LEADER,
    SURNAMES,
    TECHNICIAN,
    fielded,
    interviewed,
    land_unit,
    ranked_roster,
    truthful,
    written,
)
from tests.support import DAY, assessed


@pytest.fixture
def roster(tmp_path):
    return ranked_roster(tmp_path / "roster.csv")


def test_local_ranks_are_asked_about_and_earn_nothing_until_then(roster):
    team = assessed(roster, LAND)
    assert [(question.id, question.proposed, question.options[-1]) for question in team.questions] == [
        (f"name:qualification:{rank}", None, "none") for rank in ("bronze", "gold", "silver")
    ]
    assert TECHNICIAN in team.questions[0].options
    assert (team.meets, team.can_field, team.results[0].verdict) == ((), (), "undetermined")


def test_six_answers_take_a_bare_roster_to_a_verdict_that_says_it_rests_on_them(roster):
    team, answers = interviewed(roster, LAND)
    assert (LAND in team.meets, len(answers)) == (True, 6)
    assert set(dict(team.rests_on)[LAND]) == set(answers)
    assert "Rests on the unit's own answers" in sargraph.check(roster, as_of=DAY, answers=answers).to_text()


def test_nothing_is_asked_of_a_unit_that_no_answer_could_help(tmp_path):
    team = assessed(ranked_roster(tmp_path / "five.csv", bronze=3), LAND)
    assert (team.questions, team.within_reach, team.results[0].verdict) == ((), (), "short")


@pytest.mark.parametrize("denied", ["Recovery", "Mobile phone", "Land SAR general equipment"])
def test_a_denied_fact_is_a_gap_and_is_not_asked_again(roster, denied):
    team, _ = interviewed(roster, LAND, officer=partial(truthful, denied=[denied]))
    assert (team.results[0].verdict, team.within_reach) == ("short", ())
    assert [gap.label for gap in team.results[0].gaps if gap.is_certain] == [denied]


def test_answers_outlive_new_rows_a_new_order_and_a_new_file_name(roster, tmp_path):
    _, answers = interviewed(roster, LAND)
    ranks = ["bronze", "BRONZE", "Bronze", "Silver", "Bronze", "Gold", "Bronze"]
    later = written(tmp_path / "july.csv", ["Name", "Position"], zip("ABCDEFG", ranks, strict=True))
    team = assessed(later, LAND, answers=answers)
    assert (LAND in team.meets, team.questions) == (True, ())


def test_a_yes_covers_what_was_asked_and_no_more(roster):
    _, answers = interviewed(roster, LAND, officer=lambda q: "yes" if q.kind == "fact" else truthful(q))
    record = json.loads(sargraph.convert(roster, format="json", answers=answers).text)
    assert sorted(record["capabilities"]) == sorted(CAPABILITIES)
    # Nor does a list that came from an answer show what the unit cannot do.
    assert "f1993-kind-l" not in assessed(record).meets


def test_a_second_crew_needs_its_own_team_equipment(tmp_path):
    roster = ranked_roster(tmp_path / "twelve.csv", 2, 2, 8)

    def has_one_set(question):
        return "no" if "2 x" in question.text else truthful(question)

    assert fielded(interviewed(roster, LAND)[0])[LAND] == 2
    assert fielded(interviewed(roster, LAND, officer=has_one_set)[0])[LAND] == 1


@pytest.mark.parametrize("to", ["yaml", "turtle"])
def test_converting_keeps_the_effect_of_answers_and_a_later_answer_replaces_it(roster, tmp_path, to):
    _, answers = interviewed(roster, LAND)
    kept = tmp_path / {"yaml": "kept.yaml", "turtle": "kept.ttl"}[to]
    kept.write_text(sargraph.convert(roster, format=to, answers=answers).text, encoding="utf-8")
    team = assessed(kept, LAND)
    assert (LAND in team.meets, set(dict(team.rests_on)[LAND])) == (True, set(answers))
    assert LAND not in assessed(kept, LAND, answers={"name:qualification:gold": "none"}).meets


def test_a_record_that_gives_a_section_means_it():
    record = land_unit(capabilities=["Search"])
    team = assessed(record, LAND, answers={"fact:capabilities:land-operations+recovery+rescue": "yes"})
    assert (team.questions, team.answers, team.results[0].verdict) == ((), (), "short")
    assert "No question uses 1 answer any more" in team.notices[-1]


def test_one_teams_facts_are_not_anothers():
    first, second = (land_unit(capabilities=None, team=name) for name in ("First", "Second"))
    (question,) = assessed(first, LAND).questions
    report = sargraph.check([first, second], types=LAND, as_of=DAY, answers={question.id: "yes"})
    assert [team.ok for team in report.teams] == [True, False]


@pytest.mark.parametrize(
    "answers",
    [
        "answers: {'name:qualification:gold': Grand Vizier}",
        "answers: {'fact:capabilities:rescue+search': [Juggling]}",
        "answers: {'fact:capabilities:rescue+search': 3}",
        "- gold",
    ],
)
def test_an_answer_that_is_not_valid_is_an_error_that_names_the_file(cli, roster, tmp_path, answers):
    (tmp_path / "ours.yaml").write_text(answers)
    run = cli("check", roster, "--answers", tmp_path / "ours.yaml")
    assert (run.status, run.out) == (2, "")
    assert "ours.yaml" in run.err


def test_rest_takes_the_answers_beside_the_files(roster, tmp_path):
    _, answers = interviewed(roster, LAND)
    files = [("files", ("roster.csv", roster.read_bytes()))]
    with TestClient(create_app(Settings(tmp_path / "r.sqlite", "unused"))) as client:
        asked = client.post("/api/check", files=files).json()["teams"][0]
        files.append(("answers", ("a.json", json.dumps({"answers": answers}))))
        answered = client.post("/api/check", files=files).json()["teams"][0]
    assert (len(asked["questions"]), asked["meets"]) == (3, [])
    assert LAND in answered["meets"]


@pytest.mark.parametrize(("broken", "is_asked"), [(0, True), (2, False)])
def test_members_own_kit_is_asked_about_unless_the_files_say_why_it_is_short(
    roster, tmp_path, broken, is_asked
):
    rows = [("Handheld GPS", 4, "In service"), ("Handheld GPS", broken, "Out of service")]
    gear = written(tmp_path / "equipment.csv", ["Item", "Quantity", "Status"], rows[: 1 + bool(broken)])
    team, _ = interviewed([roster, gear], LAND)
    assert (LAND in team.meets) == is_asked


def test_a_rank_accepted_as_another_teams_position_leads_to_that_team(tmp_path):
    ranks = {
        "Gold": "Mountain SAR Strike Team/Task Force Leader",
        "Silver": "Mountain SAR Team Leader Type 1",
        "Bronze": "Mountain SAR Technician Type 1",
    }
    roster = ranked_roster(tmp_path / "roster.csv", silver=2, bronze=8)
    team, _ = interviewed(roster, officer=lambda question: truthful(question, ranks))
    assert "nims-mountain-1" in team.meets


def test_a_row_that_no_crew_is_short_of_is_asked_about_last(tmp_path):
    rows = [("Kim Abbot", CHIEF, ""), ("Kim Baker", LEADER, ""), ("Kim Carver", "", "minds the kettle")]
    rows += [(f"Kim {surname}", TECHNICIAN, "") for surname in ("Draper", "Fisher", "Glover", "Hunter")]
    roster = written(tmp_path / "roster.csv", ["Name", "Position", "Notes"], rows)
    kinds = [question.kind for question in assessed(roster, LAND).questions]
    assert kinds[:3] == ["fact"] * 3


def test_a_unit_beyond_any_answer_is_told_only_what_none_could_mend(tmp_path):
    roster = ranked_roster(tmp_path / "roster.csv", bronze=3)
    gear = written(tmp_path / "gear.csv", ["Item", "Qty"], [("Helmet", 2)])
    (best,) = assessed([roster, gear], LAND).best_crews
    assert [(gap.need, gap.have) for gap in best.result.gaps if gap.is_certain] == [(4, 3)]


def test_a_unit_that_lacks_a_leader_is_not_said_to_lack_kit_that_it_was_never_asked_about(tmp_path):
    rows = [
        ("Kim Abbot", LEADER),
        *((f"Kim {name}", TECHNICIAN) for name in ["Bo", "Cy", "Di", "Ed", "Flo", "Gil"]),
    ]
    roster = written(tmp_path / "roster.csv", ["Name", "Position"], rows)
    gear = written(tmp_path / "gear.csv", ["Item", "Qty"], [("Helmet", 2)])
    (best,) = assessed([roster, gear], LAND).best_crews
    assert [(gap.need, gap.have) for gap in best.result.gaps if gap.is_certain] == [(1, 0)]


@pytest.mark.parametrize(("broken", "is_asked"), [(1, True), (6, False)])
def test_a_few_broken_radios_do_not_say_that_there_are_no_others(tmp_path, broken, is_asked):
    rows = [("Kim Abbot", CHIEF), ("Kim Baker", LEADER)]
    rows += [(f"Kim {name}", TECHNICIAN) for name in ("Draper", "Fisher", "Glover", "Hunter")]
    roster = written(tmp_path / "roster.csv", ["Name", "Position"], rows)
    stock = [("Two-way handheld radio", broken, "Broken"), ("Quillon Z9", 8, "Good")]
    gear = written(tmp_path / "gear.csv", ["Item", "Qty", "Condition"], stock)
    questions = assessed([roster, gear], LAND).questions
    assert any("Two-way handheld radio" in question.about for question in questions) == is_asked


@pytest.mark.parametrize(
    ("expiry", "seated"), [("2020-02-29", 0), ("expired", 0), ("2090-01-31", 1), ("", 1)]
)
def test_a_rank_that_is_answered_as_a_licence_ends_with_that_licence(tmp_path, expiry, seated):
    rows = [("Kim Abbot", "Doc", expiry), ("Kim Baker", "Tender Type 2", "")]
    roster = written(tmp_path / "roster.csv", ["Name", "Position", "EMT expires"], rows)
    team = assessed(roster, "nims-dive-4", answers={"name:qualification:doc": "EMT"})
    assert [len(seat.occupants) for seat in team.results[0].seats if "EMT" in seat.label] == [seated]


@pytest.mark.parametrize(("cell", "seated"), [("2030-01-01", 1), ("2026-03-31", 0), ("applied", 0)])
def test_a_licence_under_a_likely_name_is_to_confirm_and_ends_the_rank(tmp_path, cell, seated):
    rows = [("Kim Abbot", "Doc", cell), ("Kim Baker", "EMT", "2031-01-01")]
    roster = written(tmp_path / "roster.csv", ["Name", "Position", "NREMT expires"], rows)
    answers = {"name:qualification:doc": "EMT"}
    team = assessed(roster, "nims-dive-4", answers=answers)
    assert "name:qualification:nremt" in [question.id for question in team.to_confirm]
    record = sargraph.convert(roster, format="json", answers=answers | {"name:qualification:nremt": "EMT"})
    alone = {"team": "Pine", "members": json.loads(record.text)["members"][:1]}
    seats = assessed(alone, "nims-dive-4").results[0].seats
    assert [len(seat.occupants) for seat in seats if "EMT" in seat.label] == [seated]


@pytest.mark.parametrize(
    ("rank", "header", "own", "others", "is_asked"),
    [
        ("Doc", "EMT", "no", "yes", True),
        ("Doc", "EMT", "", "yes", True),
        ("Doc", "EMT", "yes", "yes", False),
        ("Doc", "EMT expires", "no", "2031-01-01", True),
        ("Doc", "EMT expires", "", "2031-01-01", True),
        ("Doc", "EMT expires", "2031-01-01", "2031-01-01", False),
        ("Doc", "CPR expires", "", "2031-01-01", False),
        ("EMT", "EMT expires", "", "2031-01-01", True),
        ("EMT", "CPR expires", "", "2031-01-01", False),
    ],
)
def test_a_licensed_rank_is_to_confirm_where_only_others_have_the_card(
    tmp_path, rank, header, own, others, is_asked
):
    def team(**more):
        return assessed(roster, "nims-dive-4", answers={"name:qualification:doc": "EMT", **more})

    def seated(reply):
        seats = team(**{key: reply}).results[0].seats
        return any("Kim Abbot" in str(seat.occupants) for seat in seats if "EMT" in seat.label)

    rows = [("Kim Abbot", rank, own), ("Kim Baker", "Tender Type 2", others)]
    roster = written(tmp_path / "roster.csv", ["Name", "Position", header], rows)
    key = "row:licence:kim-abbot:emt"
    assert (key in [question.id for question in team().to_confirm]) == is_asked
    if is_asked:
        assert (seated("yes"), seated("no")) == (True, False)


def test_an_answer_on_a_name_does_not_say_that_a_team_has_no_members():
    team = {"team": "Pine", "equipment": ["Zorb 9"]}
    converted = sargraph.convert(team, format="json", answers={"name:equipment:zorb-9": "Handheld GPS"})
    record = json.loads(converted.text)
    assert record["equipment"] == ["Handheld GPS"] and "members" not in record


def test_a_rank_that_is_a_seats_licence_leaves_the_type_undetermined(tmp_path):
    jobs = ["Tender Type 2", "Dive Team Leader Type 1", "EMT", "Assistant Safety Officer - Dive Team"]
    rows = [(f"Kim {surname}", job) for surname, job in zip(SURNAMES, ["PSD", "PSD", *jobs], strict=False)]
    roster = written(tmp_path / "roster.csv", ["Name", "Rank"], rows)
    team = assessed(roster, "nims-dive-4")
    assert team.verdict_of("nims-dive-4") == "undetermined"
    assert "Diver Type 4" in team.questions[0].options
    denied = assessed(roster, "nims-dive-4", answers={"name:qualification:psd": "none"})
    assert denied.verdict_of("nims-dive-4") == "short"
