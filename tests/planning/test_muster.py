import os
import random
import signal
import sys
from collections import Counter

import pytest

import sargraph
from benchmarks.muster import invented_unit
from sargraph.allocate.solver.program import Deadline, OutOfTimeError
from tests.planning import oracle as o
from tests.planning.examples import land_crew, lapsing, names, task_force, unit
from tests.planning.rosters import items_of
from tests.standards.tables import TABLES, just_meeting
from tests.support import DAY, EXAMPLES, member, result_for

CANINE = "nims-canine-land-live"
MIXED = f"2 nims-land-2, 1 {CANINE}"


def muster(record, type_id=None, **options):
    return sargraph.muster(record, type=type_id, **{"as_of": DAY, **options})


def steps(found):
    return [(step["action"], step["who"], step["what"], step["quantity"]) for step in found["next"]["steps"]]


def mixed_unit(**stock):
    return unit(
        *land_crew("A"),
        *land_crew("B"),
        member("Handler", o.HANDLER),
        member("Flanker", o.TECH_1),
        types=["nims-land-2", CANINE],
        stock=stock,
        dogs=[{"name": "Juno", "handler": "Handler", "disciplines": ["Area search"]}],
    )


def test_a_mixed_order_is_filled_with_the_one_flanker_kept_for_the_dog():
    report = muster(mixed_unit(), order=MIXED)
    found = report.to_json()
    assert (report.ok, found["count"], found["next"], found["spare"]) == (True, 3, None, [])
    assert [team["claims"] for team in found["teams"]] == [["nims-land-2"], ["nims-land-2"], [CANINE]]
    assert names(found["teams"][2]) == ["Flanker", "Handler"]
    assert [dog["name"] for dog in found["teams"][2]["dogs"]] == ["Juno"]
    assert len({team["id"] for team in found["teams"]}) == 3
    assert "The order is filled." in report.to_text()


def test_a_blocked_order_says_what_is_short_and_what_blocks_it():
    report = muster(mixed_unit(Vehicle=0), order=MIXED)
    found = report.to_json()
    assert not report.ok
    assert [(line["wanted"], line["fielded"]) for line in found["order"]] == [(2, 2), (1, 0)]
    assert steps(found) == [("equipment", None, "Vehicle", 1)]
    assert "short of 1 x Canine Search Team - Land Live" in report.to_text()
    assert muster(found["next"]["record"], order=MIXED).ok


def test_stock_that_serves_either_type_does_not_serve_both():
    found = muster(mixed_unit(**{"Handheld GPS": 13}), order=MIXED).to_json()
    assert (found["count"], steps(found)) == (2, [("equipment", None, "Handheld GPS", 1)])


@pytest.mark.parametrize(("away", "length"), [("  HANDLER ", 2), ("juno", 1)])
def test_a_handler_or_dog_who_is_away_blocks_the_dog_team(away, length):
    found = muster(mixed_unit(), order=MIXED, without=away).to_json()
    assert found["without"] == [away.strip().title()]
    assert [line["fielded"] for line in found["order"]] == [2, 0]
    assert not any(team.get("dogs") for team in found["teams"])
    assert steps(found)[-1][0] == "dog"
    assert len(steps(found)) == length


def test_whoever_is_away_takes_their_own_kit_and_the_rest_is_not_then_unknown():
    record = task_force(member("Ana", equipment=[o.RADIO]), member("Ben", o.NAVIGATION), member("Cam"))
    del record["equipment"]
    assert muster(record, "nm-task-force-4").ok
    found = muster(record, "nm-task-force-4", without="Ana").to_json()
    assert (found["count"], steps(found)) == (0, [("equipment", None, o.RADIO, 1)])


def test_an_unknown_name_to_leave_out_is_an_error_with_the_nearest():
    with pytest.raises(sargraph.InputError, match=r'no member or dog "Flankr".*Did you mean "Flanker"'):
        muster(mixed_unit(), "nims-land-2", without=["Flankr"])


def test_a_lapsed_leader_counts_through_their_last_day_and_is_then_the_one_to_renew():
    crew = [member("Ana", lapsing(o.STRIKE_LEADER, DAY)), *land_crew()[1:]]
    assert muster(unit(*crew), "nims-land-2").to_json()["count"] == 1
    found = muster(unit(*crew), "nims-land-2", as_of="2026-06-02").to_json()
    assert (found["count"], steps(found)) == (0, [("renew", "Ana", o.STRIKE_LEADER, None)])


def test_teams_come_out_with_preferred_labels_and_keep_their_dates():
    record = unit(*land_crew()[:5], member("Fay", lapsing("land sar tech II", "2027-01-31"), "Juggling"))
    record["members"][5]["equipment"] = ["cell phone"]
    record["capabilities"] = [name.upper() for name in record["capabilities"]]
    (team,) = muster(record, "nims-land-2").to_json()["teams"]
    fay = team["members"][5]
    assert fay["qualifications"] == [lapsing(o.TECH_2, "2027-01-31"), "Juggling"]
    assert items_of(fay["equipment"]) == {o.Item("Mobile phone"): 1}
    assert items_of(team["equipment"])[o.Item("Mobile phone")] == 5
    assert set(team["capabilities"]) == set(o.RULES["nims-land-2"].capabilities)


def test_each_task_force_gets_one_leader_and_a_listed_leader_is_preferred():
    people = [member(f"M{number}", o.NAVIGATION, leader=number == 3) for number in range(4)]
    found = muster(task_force(*people), "nm-task-force-4").to_json()
    leaders = [
        [person["name"] for person in team["members"] if person.get("leader")] for team in found["teams"]
    ]
    assert [len(crew_leaders) for crew_leaders in leaders] == [1, 1]
    assert ["M3"] in leaders


def test_spare_medics_are_spread_over_the_teams_that_should_have_one():
    skills = (o.NAVIGATION, o.FIELD_LEADER, o.HAM)
    people = [member(f"M{number}", *skills, equipment=[o.HAM_RADIO]) for number in range(4)]
    record = task_force(
        *people, member("Medic 1", "EMT"), member("Medic 2", "EMT"), member("Spare"), radios=4
    )
    found = muster(record, "nm-task-force-2").to_json()
    assert [result["gaps"] for result in found["results"]] == [[], []]
    assert found["spare"] == ["Spare"]


def test_a_count_is_not_believed_because_the_totals_allow_it():
    """Four radios and four people would make two teams, but one person carries three of the radios."""
    radios = [
        [{"item": o.RADIO, "quantity": quantity, "sar_frequencies": 3}, o.HAM_RADIO]
        for quantity in (3, 1, 0, 0)
    ]
    skills = (o.NAVIGATION, o.FIELD_LEADER, o.HAM)
    people = [member(f"M{number}", *skills, equipment=kit) for number, kit in enumerate(radios)]
    found = muster(task_force(*people, radios=0), "nm-task-force-2").to_json()
    assert (found["count"], found["proven"]) == (1, True)
    assert steps(found) == [("equipment", None, o.RADIO, 1)]


def test_with_no_equipment_data_the_people_are_mustered_and_the_rest_is_undetermined():
    record = unit(*land_crew("A"), *land_crew("B"), member("Spare", o.TECH_2))
    del record["equipment"]
    report = muster(record, "nims-land-2")
    found = report.to_json()
    assert (found["count"], found["verdict"], found["to_supply"]) == (2, "undetermined", ["equipment"])
    assert not report.ok
    assert [result_for(team, "nims-land-2").verdict for team in found["teams"]] == ["undetermined"] * 2
    assert "The rest is undetermined." in report.to_text()
    assert "Can field" not in report.to_text()
    assert muster({**record, "equipment": []}, "nims-land-2").to_json()["count"] == 0


@pytest.mark.parametrize("type_id", [type_id for type_id in TABLES if "usr" not in type_id])
def test_the_least_that_meets_a_type_musters_one_team_and_a_partly_encoded_type_never_meets(type_id):
    report = muster(just_meeting(type_id), order={type_id: 1})
    verdict = "undetermined" if TABLES[type_id]["partial"] else "meets"
    assert (len(report.muster.teams), report.muster.verdict) == (1, verdict)
    assert ("Can field" in report.to_text()) == report.ok == (verdict == "meets")


def test_criteria_that_a_profile_adds_are_mustered():
    people = [*land_crew("A"), *land_crew("B")]
    for person in people[:3]:
        person["qualifications"].append("County radio orientation")
    report = muster(unit(*people), "nims-land-2", profiles=EXAMPLES / "profiles" / "county.yaml")
    ((action, _, what, _),) = steps(report.to_json())
    assert (len(report.muster.teams), action, what) == (1, "qualify", "County radio orientation")
    assert "Example County" in report.to_text()


def test_a_capability_that_another_type_grants_is_mustered():
    """A canine team has Search without stating it, so it is also an F1993 Type II crew."""
    record = unit(*mixed_unit()["members"][-2:], types=[CANINE], dogs=mixed_unit()["dogs"])
    assert record["capabilities"] == []
    assert [names(team) for team in muster(record, "f1993-type-2").to_json()["teams"]] == [
        ["Flanker", "Handler"]
    ]


def test_records_are_pooled_and_a_person_in_two_of_them_goes_once():
    first, second = unit(*land_crew("A")), unit(*land_crew("A")[:1], *land_crew("B")[1:], team="Other")
    found = muster([first, second], "nims-land-2").to_json()
    assert found["count"] == 1
    assert any('"A1" is in more than one record' in notice for notice in found["notices"])


def test_a_muster_says_that_it_is_proven_best():
    report = muster(unit(*land_crew()), "nims-land-2")
    assert (report.to_json()["proven"], report.to_json()["timed_out"]) == (True, False)
    assert "This is proven best" in report.to_text()


def test_wherever_the_time_limit_falls_the_teams_are_sound_and_nothing_false_is_proven(monkeypatch):
    record, outcomes = mixed_unit(), Counter()
    for allowed in (0, 2, 5, 8, 12, 40):
        looks = iter(range(allowed))

        def check(_, looks=looks):
            if next(looks, None) is None:
                raise OutOfTimeError

        monkeypatch.setattr(Deadline, "check", check)
        report = muster(record, order=f"2 nims-land-2, 2 {CANINE}")
        found = report.to_json()
        outcomes[found["proven"]] += 1
        assert found["proven"] != found["timed_out"]
        assert found["count"] == 3 or not found["proven"]
        assert ("the time limit came first" in report.to_text()) == found["timed_out"]
        assert "Cannot field" not in report.to_text()
        assert all(result_for(team, *team["claims"]).verdict == "meets" for team in found["teams"])
    assert outcomes[True] and outcomes[False]


@pytest.mark.parametrize(
    ("order", "wanted"),
    [("nims-land-2", 1), ("2 x nims-land-2", 2), ("2x Land SAR Team Type 2; nims-land-2,", 3)],
)
def test_the_ways_to_write_an_order(order, wanted):
    (line,) = muster(unit(*land_crew()), order=order).to_json()["order"]
    assert line == {"type": "nims-land-2", "wanted": wanted, "fielded": 1}


def test_an_empty_roster_fields_nothing_and_is_planned_from_recruits():
    found = muster(unit(), "nims-land-2").to_json()
    assert (found["count"], found["proven"]) == (0, True)
    assert Counter(step[2] for step in steps(found)) == {o.STRIKE_LEADER: 1, o.LEADER_2: 1, o.TECH_2: 4}


@pytest.mark.skipif(sys.platform != "linux", reason="only there does a batch fork")
def test_a_fork_of_a_process_that_has_used_the_solver_can_use_it():
    def count():
        roster = invented_unit("Unit", 12, random.Random(1))
        return sargraph.muster(roster, type="nims-land-2", as_of=DAY).to_json()["count"]

    before = count()
    if not (child := os.fork()):
        try:
            signal.signal(signal.SIGALRM, signal.SIG_DFL)
            signal.alarm(120)  # the fault is a hang
            os._exit(count() != before)
        finally:
            os._exit(2)
    assert os.waitpid(child, 0)[1] == 0
