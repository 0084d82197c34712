"""An answers file outlives the month's inventory, and must not speak for files that now say otherwise."""

import pytest

import sargraph
from sargraph.api.interview import Interview
from sargraph.api.settings import Settings
from sargraph.records.replies import replies_text
from tests.questions.units import LAND, RANKS, ranked_roster, written
from tests.support import assessed

DRONES = "nims-suas-2"
PILOT, SPECIALIST = "Remote Pilot-in-Command", "Technical Specialist - sUAS"
RADIOS = "fact:member-equipment:mobile-phone+two-way-handheld-radio"


def unit(tmp_path, *gear):
    crew = [("Ann Sills", PILOT), ("Hugo Tran", PILOT), ("Sam Achebe", SPECIALIST)]
    fleet = [("DJI Mavic 3T", 1, "Good"), *gear]
    return [
        written(tmp_path / "crew.csv", ["Name", "Position"], crew),
        written(tmp_path / "fleet.csv", ["Item", "Qty", "Condition"], fleet),
    ]


@pytest.fixture
def answers(tmp_path):
    """Those of a month in which the inventory lists no radios, since each member owns one."""
    files, given = unit(tmp_path), {RADIOS: "yes"}
    given |= {question.id: question.proposed for question in assessed(files, DRONES).to_confirm}
    team = assessed(files, DRONES, answers=given)
    assert (team.verdict_of(DRONES), team.confirmed) == ("meets", True)
    return given


def asked_again(team):
    (question,) = (question for question in team.to_confirm if question.id.startswith("row:still-held:"))
    return question


def settled(files, answers, reply):
    team = assessed(files, DRONES, answers=answers)
    given = answers | {question.id: question.proposed for question in team.to_confirm}
    return assessed(files, DRONES, answers=given | {asked_again(team).id: reply})


@pytest.mark.parametrize("row", [("Handheld radio", 0, "Good"), ("Portable radios", 3, "Out of service")])
def test_a_yes_does_not_count_once_the_files_list_none_in_use(tmp_path, answers, row):
    files = unit(tmp_path, row)
    team = assessed(files, DRONES, answers=answers)
    assert (team.verdict_of(DRONES), team.confirmed) == ("short", False)
    assert row[0] in asked_again(team).text
    for reply, verdict in ("yes", "meets"), ("no", "short"), ("don't know", "short"):
        team = settled(files, answers, reply)
        assert (team.verdict_of(DRONES), team.confirmed, team.questions) == (verdict, True, ())


def test_an_unknown_name_that_may_be_the_item_is_asked_about(tmp_path, answers):
    files = unit(tmp_path, ("Zorblat Q7 yellow radio", 3, "Out of service"))
    assert not assessed(files, DRONES, answers=answers).confirmed
    team = settled(files, answers, "no")
    assert (team.verdict_of(DRONES), team.questions) == ("short", ())


def test_the_same_is_asked_of_the_converted_record(tmp_path, answers):
    files = unit(tmp_path, ("Handheld radio", 0, "Good"))
    (converted := tmp_path / "unit.yaml").write_text(sargraph.convert(files, answers=answers).text, "utf-8")
    team = assessed(converted, DRONES)
    assert team.verdict_of(DRONES) == "short"
    assert assessed(converted, DRONES, answers={asked_again(team).id: "yes"}).verdict_of(DRONES) == "meets"


@pytest.mark.parametrize(
    "gear",
    [
        [("Handheld radio", 1, "Good"), ("Handheld radio", 1, "Out of service")],
        [("Helmet", 3, "Out of service")],
    ],
)
def test_other_things_out_of_use_ask_nothing_of_the_answer(tmp_path, answers, gear):
    team = assessed(unit(tmp_path, *gear), DRONES, answers=answers)
    assert team.verdict_of(DRONES) == "meets"
    assert not [question for question in team.to_confirm if question.id.startswith("row:still-held:")]


def test_a_column_of_marks_that_is_short_for_a_seats_title_is_offered_as_that_position(tmp_path):
    files = unit(tmp_path)
    rows = [("Ann Sills", "X", ""), ("Hugo Tran", "X", ""), ("Sam Achebe", "", "X")]
    written(files[0], ["Name", "Remote pilot", SPECIALIST], rows)
    given = {RADIOS: "yes", "teams": ["Small Unmanned Aircraft System Team"]}
    team = assessed(files, answers=given)
    (question,) = (
        question
        for question in team.to_confirm
        if question.about == ("Remote pilot",) and question.kind == "name"
    )
    assert PILOT in question.options
    assert question.proposed != PILOT  # a certificate is not the agency's word on the job
    assert DRONES in assessed(files, answers=given | {question.id: PILOT}).meets


def land_unit(tmp_path, *gear):
    return [
        ranked_roster(tmp_path / "roster.csv"),
        written(tmp_path / "gear.csv", ["Item", "Qty", "Condition"], [("Handheld GPS", 6, "Good"), *gear]),
    ]


def interviewed_on(files):
    """The answers of an officer who takes each proposal, knows no other name, and has all that is asked."""
    interview = Interview(
        files, Settings(answers={name_id(rank): job for rank, job in RANKS.items()}), [LAND]
    )
    while stop := interview.next_stop(None):
        default = "yes" if stop.form == "checklist" else "none"
        said = {
            line.key: default if stop.id == "names" else line.proposed or default for line in stop.open_lines
        }
        interview.answer(stop.replies(said))
    (team,) = interview.report.teams
    assert (team.verdict_of(LAND), team.confirmed) == ("meets", True)
    return interview.answers


def name_id(rank):
    return f"name:qualification:{rank.lower()}"


@pytest.mark.parametrize(
    ("before", "after"),
    [
        (("Ground to air radios", 4, "Good"), [("Ground to air radios", 2, "Good")]),
        (("PPE kit", 8, "Good"), [("PPE kit", 4, "Good")]),
        (("Big red box", 1, "Good"), [("Big red box", 1, "Out of service")]),
        (("Big red box", 1, "Good"), []),
    ],
)
def test_a_yes_is_asked_again_once_a_row_that_it_may_rest_on_has_shrunk(tmp_path, before, after):
    answers = interviewed_on(land_unit(tmp_path, before))
    files = land_unit(tmp_path, *after)
    (converted := tmp_path / "unit.yaml").write_text(sargraph.convert(files, answers=answers).text, "utf-8")
    question = asked_again(assessed(files, LAND, answers=answers))
    assert before[0] in question.text and asked_again(assessed(converted, LAND)).id == question.id
    for reply, verdict in ("yes", "meets"), ("no", "short"):
        team = assessed(files, LAND, answers=answers | {question.id: reply})
        assert (team.verdict_of(LAND), team.confirmed) == (verdict, True)


@pytest.mark.parametrize(
    ("item", "before", "after"),
    [("Ground to air radios", 4, 5), ("PPE kit", 9, 6), ("Zorb refills", 40, 12), ("Helmet", 6, 1)],
)
def test_a_count_that_rises_or_stays_enough_or_is_of_another_thing_asks_nothing(
    tmp_path, item, before, after
):
    answers = interviewed_on(land_unit(tmp_path, (item, before, "Good")))
    team = assessed(land_unit(tmp_path, (item, after, "Good")), LAND, answers=answers)
    assert (team.verdict_of(LAND), team.confirmed) == ("meets", True)


def test_a_roster_given_without_its_inventory_asks_nothing_about_it(tmp_path):
    files = land_unit(tmp_path, ("Big red box", 1, "Good"))
    assert assessed(files[0], LAND, answers=interviewed_on(files)).confirmed


def test_an_interview_that_changes_a_saved_answer_does_not_call_the_file_unused(tmp_path):
    answers = interviewed_on(land_unit(tmp_path, ("Big red box", 1, "Good")))
    (tmp_path / "answers.yaml").write_text(replies_text(answers), "utf-8")
    team = assessed(tmp_path, LAND, answers=answers | {"stock-listed": {"Big red box": 1, "PPE kit": 6}})
    assert "was not used" not in " ".join(team.notices)


def test_kept_counts_that_are_no_numbers_are_an_error(tmp_path):
    with pytest.raises(sargraph.InputError, match="does not give each item a whole number"):
        sargraph.check(land_unit(tmp_path), answers={"stock-listed": {"PPE kit": "many"}})
