import copy
import csv
import json

import pytest

import sargraph
from tests.registry.teams import LAST_DAY, land_team
from tests.standards.tables import just_meeting
from tests.support import DAY, ROOT, member

LAND, DOG = "nims-land-2", "nims-canine-land-live"


def filled(records, order, **options):
    return sargraph.fill(records, order=order, **{"as_of": DAY, "near_misses": 0, **options}).to_json()


def sent(answer):
    return sorted((team["id"], team["type"]) for team in answer["teams"])


def land_team_with_a_dog(team_id):
    """Its last technician is also its only handler, so it gives a land team or a dog team."""
    record, canine = land_team(team_id, claims=[LAND, DOG]), just_meeting(DOG)
    handler = record["members"][-1]
    handler["qualifications"] += canine["members"][0]["qualifications"]
    record["members"][-2]["qualifications"] += canine["members"][1]["qualifications"]
    for person in record["members"]:
        person["equipment"] = [*person["equipment"], *canine["members"][0]["equipment"]]
    record["dogs"] = [dog | {"handler": handler["name"]} for dog in canine["dogs"]]
    return record | {key: [*record[key], *canine.get(key, ())] for key in ("equipment", "capabilities")}


def test_a_team_that_could_do_either_is_kept_for_what_only_it_can_do():
    answer = filled([land_team_with_a_dog("both"), land_team("land")], f"1 {LAND}, 1 {DOG}")
    assert sent(answer) == [("both", DOG), ("land", LAND)]


def test_a_whole_unit_gives_several_crews_with_stock_for_each():
    unit = land_team("unit", dogs=[])
    unit["members"] += [person | {"name": f"{person['name']} II"} for person in unit["members"]]
    assert len(filled(unit, f"2 {LAND}")["teams"]) == 1
    answer = filled(unit | {"equipment": unit["equipment"] * 2}, f"2 {LAND}")
    assert [(team["crew"], team["personnel"]) for team in answer["teams"]] == [(1, 6), (2, 6)]


@pytest.mark.parametrize(("organization", "count"), [("MESA  sar", 1), ("Other SAR", 2), (None, 2)])
def test_one_name_in_two_records_of_one_organization_is_one_person(organization, count):
    second = land_team("b", organization=organization, dogs=[])
    for number, person in enumerate(second["members"]):
        person["name"] = "zebulon  PRIVATE" if number == 3 else f"Another {number}"
    assert len(filled([land_team("a", organization="Mesa SAR"), second], f"2 {LAND}")["teams"]) == count


def test_a_record_given_twice_counts_once():
    answer = filled([land_team(), land_team()], f"2 {LAND}")
    assert (len(answer["teams"]), "more than once" in answer["notices"][0]) == (1, True)


@pytest.mark.parametrize(("renewed", "is_filled"), [("2026-09-01", True), ("2026-09-02", False)])
def test_a_crew_must_last_through_a_renewal_without_a_day_between(renewed, is_filled):
    record = land_team()
    record["members"][-1]["qualifications"].append({"name": "Land SAR Technician Type 2", "issued": renewed})
    assert filled(record, LAND, as_of=LAST_DAY, until="2026-09-10")["filled"] is is_filled


def test_the_same_people_go_for_the_whole_range():
    record = land_team()
    relief = {
        "name": "Relief",
        "qualifications": [{"name": "Land SAR Technician Type 2", "issued": "2026-09-01"}],
    }
    record["members"].append(copy.deepcopy(record["members"][-2]) | relief)
    record["equipment"] *= 2
    (team,) = filled(record, LAND, as_of=LAST_DAY, until="2026-09-10")["teams"]
    assert team["personnel"] == 7


def test_a_line_may_ask_one_crew_for_two_types():
    assert sent(filled(land_team(), "f1993-type-1 + f1993-kind-b")) == [
        ("ridge", "f1993-type-1 + f1993-kind-b")
    ]
    assert sent(filled(land_team(), f"{LAND} + {DOG}")) == []
    assert len(filled(land_team_with_a_dog("both"), f"{LAND} & {DOG}")["teams"]) == 1


def test_an_undetermined_crew_fills_nothing():
    record = land_team()
    del record["capabilities"]
    answer = filled(record, LAND, near_misses=1)
    assert (answer["teams"], answer["nearest"][0]["obstacle"]) == ([], "undetermined")


def test_what_is_missing_comes_with_the_nearest_ways_to_it():
    short = land_team("short", dogs=[])
    short["members"][-1]["qualifications"] = []
    away = land_team("away", unavailable=[{"from": "2026-08-01", "until": "2026-08-30"}])
    away["members"][-1]["qualifications"] = ["Land SAR Technician Type 2"]
    answer = filled(
        [short, land_team("lapsing"), away], LAND, as_of="2026-08-30", until="2026-09-05", near_misses=5
    )
    assert [(entry["type"], entry["count"]) for entry in answer["missing"]] == [(LAND, 1)]
    assert [(way["id"], way["obstacle"], way["day"], way["step_count"]) for way in answer["nearest"]] == [
        ("lapsing", "lapse", "2026-09-01", 0),
        ("away", "unavailable", "2026-08-30", 0),
        ("short", "steps", None, 1),
    ]


@pytest.mark.parametrize("question", [{"order": LAND}, {"types": LAND}])
@pytest.mark.parametrize(
    "fields",
    [{"review": {"state": "pending", "unit": "Mesa"}}, {"unavailable": [{"from": DAY, "until": DAY}]}],
)
def test_an_unaccepted_or_unavailable_record_is_not_offered(question, fields):
    assert sargraph.fill(land_team(**fields), as_of=DAY, **question).to_json()["teams"] == []


def test_the_command_exits_by_whether_the_order_is_filled_and_names_the_seated_leader(cli, tmp_path):
    record = land_team(team="=1+2", contact="555-0100", home_base="Taos")
    leader = next(
        person["name"] for person in record["members"] if "Strike Team" in str(person["qualifications"])
    )
    (tmp_path / "team.json").write_text(json.dumps(record))
    asked = ("fill", tmp_path / "team.json", "--from", DAY)
    run = cli(*asked, "--order", f"1 {LAND}", "-f", "csv")
    (row,) = csv.DictReader(run.out.splitlines())
    assert (run.status, row["Leader's Name"], row["Resource Name or Identifier"]) == (0, leader, "'=1+2")
    assert (row["Incident Contact Information"], row["Departure Point"]) == ("555-0100", "Taos")
    assert leader in cli(*asked, "--type", LAND, "-f", "csv").out
    run = cli(*asked, "--order", f"3 {LAND}", "--near-misses", "0")
    assert (run.status, "Missing: 2 x Land SAR Team Type 2" in run.out) == (1, True)
    for wrong in (["--order", "0 " + LAND], ["--order", "2 land"], ["--order", LAND, "--type", LAND], []):
        assert cli(*asked, *wrong).status == 2


def test_a_marked_leader_who_may_not_lead_still_goes_as_a_member():
    radios = [
        {"item": "Two-way handheld radio", "quantity": 2, "sar_frequencies": 2},
        "Amateur handheld radio",
    ]
    marked = member("Marked", "Land navigation", "Amateur radio license", field_hours=12, leader=True)
    trained = member("Trained", "Land navigation", "Field Team Leader training", field_hours=12)
    record = {"team": "Pair", "equipment": radios, "members": [marked, trained]}
    assert [team["leader"] for team in filled(record, "nm-task-force-2")["teams"]] == ["Trained"]


@pytest.mark.parametrize("first", [True, False])
@pytest.mark.parametrize(
    ("organization", "withdrawn", "count"),
    [("Mesa", None, 0), ("Mesa", "2026-06-05", 0), ("Mesa", "2026-06-06", 1), ("Other", None, 1)],
)
def test_what_one_record_revokes_is_revoked_in_its_organizations_others(
    organization, withdrawn, count, first
):
    holding = {"name": "Land SAR Technician Type 2", "status": "revoked", "issued": withdrawn}
    revoking = {"team": "Pool", "organization": organization, "members": [member("ZEBULON private", holding)]}
    records = [revoking, land_team(organization="Mesa")][:: 1 if first else -1]
    assert len(filled(records, LAND, until="2026-06-05")["teams"]) == count


def test_a_pooled_muster_keeps_a_later_records_withdrawals():
    team = land_team_with_a_dog("both")
    dogs = [{"name": animal["name"], "status": "suspended"} for animal in team["dogs"]]
    other = {"team": "Other", "capabilities": team["capabilities"]}
    counts = [
        sargraph.muster([team, partner], type=DOG, as_of=DAY).to_json()["count"]
        for partner in (other, other | {"dogs": dogs})
    ]
    assert counts == [1, 0]


def test_absences_without_a_break_are_one_and_the_crew_of_another_record_says_so():
    days = [("06-09", "06-12"), ("05-20", "06-01"), ("06-02", "06-08"), ("06-14", "06-20")]
    absences = [{"from": f"2026-{first}", "until": f"2026-{last}"} for first, last in days]
    away = land_team("away", organization="Mesa", unavailable=absences)
    assert filled(away, LAND, near_misses=1)["nearest"][0]["day"] == "2026-06-12"
    (team,) = filled([away, land_team("unit", organization="Mesa")], LAND)["teams"]
    assert (team["id"], team["also_in_unavailable"]) == ("unit", ["Team away"])


def test_a_unit_with_open_questions_is_not_told_to_train_its_people():
    (way,) = filled(ROOT / "examples/units/alder-ridge", LAND, near_misses=1)["nearest"]
    assert (way["obstacle"], way["steps"], way["question_count"] > 0) == ("questions", [], True)


@pytest.mark.parametrize(
    ("first", "spares", "is_filled"), [("01", 0, False), ("04", 0, True), ("01", 1, True)]
)
def test_someone_who_comes_back_during_an_order_is_not_sent(first, spares, is_filled):
    record = just_meeting(LAND)
    record["members"] += [record["members"][-1] | {"name": "Spare Sedge"}] * spares
    away = record["members"][-1 - spares]
    away["away_until"] = "2026-06-03"
    answer = sargraph.fill(record, order=f"1 {LAND}", as_of=f"2026-06-{first}", until="2026-06-10")
    assert answer.ok is is_filled
    if spares:
        assert away["name"] not in json.dumps(answer.to_json()["teams"])


def test_an_order_for_a_class_with_no_size_says_so():
    (notice,) = filled(ROOT / "examples/teams", "1 f1993-type-1")["notices"]
    assert "sets no size" in notice
    assert filled(land_team(), LAND)["notices"] == []
