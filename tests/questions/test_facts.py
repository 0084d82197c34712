"""Answers on what the files do not list: for everyone, for some, or not known."""

import pytest

from tests.questions.units import GENERAL, KIT, LAND, fielded, interviewed, land_unit, written
from tests.standards.tables import TABLES, just_meeting
from tests.support import assessed

PPE = "Land SAR PPE"


@pytest.fixture
def unit():
    """People and kit for two crews, but for the PPE, which the record does not list."""
    stock = [{"item": item, "quantity": 12} for item in (GENERAL, *KIT) if item != PPE]
    return land_unit(2, 2, 8, equipment=stock, incomplete=["equipment"])


def people(*numbers):
    return [f"Person {number}" for number in numbers]


@pytest.mark.parametrize(
    ("who", "crews"),
    [
        ("yes", 2),
        (7, 1),
        (5, 0),
        (people(1, 3, 5, 6, 7, 8), 1),
        (people(3, 4, 5, 6, 7, 8, 9), 0),  # neither of the two who can lead a crew
        ("don't know", 0),
    ],
)
def test_not_everyone_leads_to_how_many_or_who(unit, who, crews):
    replies = iter(["not everyone has it", who])
    team, answers = interviewed(unit, LAND, officer=lambda question: next(replies))
    assert (fielded(team).get(LAND, 0), len(answers)) == (crews, 2)


def test_a_count_can_be_given_at_once_and_includes_what_is_listed(unit):
    unit["equipment"].append({"item": PPE, "quantity": 5})
    team, _ = interviewed(unit, LAND, officer=lambda question: {PPE: 11})
    assert fielded(team)[LAND] == 1


def test_dont_know_credits_nothing_and_is_not_asked_again(unit):
    team, answers = interviewed(unit, LAND, officer=lambda question: "Do not know")
    assert (fielded(team).get(LAND), len(answers), team.answers[0].answer) == (None, 1, "don't know")


@pytest.mark.parametrize("type_id", [type_id for type_id in TABLES if type_id[-1] not in "2345"])
def test_whatever_a_type_needs_beside_its_people_can_be_confirmed(type_id):
    record = {
        key: part for key, part in just_meeting(type_id).items() if key not in ("equipment", "capabilities")
    }
    for owner in (*record.get("members", ()), *record.get("dogs", ())):
        owner.pop("equipment", None)
    answers = {question.id: "yes" for question in assessed(record, type_id).questions}
    assert type_id in assessed(record, type_id, answers=answers).meets


def drone_roster(path, second_pilots_certificates, position="Remote Pilot in Command"):
    rows = [("Kim Abbot", position, "Part 107"), ("Kim Baker", position, second_pilots_certificates)]
    return written(
        path, ["Name", "Position", "Certs"], [*rows, ("Kim Carver", "sUAS Technical Specialist", "")]
    )


def test_a_rank_is_offered_though_it_stands_among_qualifications_and_no_answer_could_help(tmp_path):
    roster = written(tmp_path / "roster.csv", ["Name", "Training"], [("Kim Abbot", "CPR; Rescue Member")])
    assert [question.about for question in assessed(roster, LAND).to_confirm if question.kind == "name"] == [
        ("Rescue Member",)
    ]


def pilots(team):
    (seat,) = (seat for seat in team.results[0].seats if "Pilot" in seat.label)
    return [occupant.name for occupant in seat.occupants]


@pytest.mark.parametrize("listed", ["CPR", "Part 107 (pending)"])
def test_a_licence_that_is_listed_only_for_others_or_as_pending_is_to_be_confirmed(tmp_path, listed):
    roster = drone_roster(tmp_path / "roster.csv", listed)
    (question,) = (
        asked for asked in assessed(roster, "nims-suas-1").to_confirm if "107" in " ".join(asked.about[1:])
    )
    seated = [pilots(assessed(roster, "nims-suas-1", answers={question.id: said})) for said in ("yes", "no")]
    assert (question.about[0], seated) == ("Kim Baker", [["Kim Abbot", "Kim Baker"], ["Kim Abbot"]])


def test_a_title_that_sounds_like_a_licence_is_asked_about_and_does_not_stand_in_for_it(tmp_path):
    roster = drone_roster(tmp_path / "roster.csv", "Part 107 (expired)", position="Remote Pilot")
    (question,) = (asked for asked in assessed(roster, "nims-suas-1").to_confirm if asked.kind == "name")
    team = assessed(roster, "nims-suas-1", answers={question.id: "Remote Pilot-in-Command"})
    assert ("Remote Pilot-in-Command" in question.options, pilots(team)) == (True, ["Kim Abbot"])
