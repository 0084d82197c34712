"""Two types compared from their shapes, and the records that show the difference."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sargraph.api.crosswalk import compare
from sargraph.catalogue import load_catalogue
from sargraph.crosswalk.witnesses.minimal_records import minimal_record
from tests.support import assessed

COMPLETE = st.sampled_from(
    [resource_type.id for resource_type in load_catalogue().types.values() if resource_type.is_complete]
)


def comparison(first, second, **options):
    return compare(first, second, **options).to_json()["comparison"]


def lines(first, second, standing):
    return {
        tuple("; ".join(entry["requirement"] for entry in line[side]) for side in ("first", "second"))
        for line in comparison(first, second)["criteria"]
        if line["standing"] == standing
    }


def test_nine_people_against_at_most_seven():
    assert lines("nims-land-1", "nm-task-force-2", "conflict") == {("At least 9 people", "2 to 7 people")}
    assert lines("nm-task-force-2", "nims-land-1", "conflict") == {("2 to 7 people", "At least 9 people")}
    assert comparison("nims-land-1", "nm-task-force-2")["meets_both"] is None


def test_six_people_and_at_most_seven_only_differ():
    assert lines("nims-land-2", "nm-task-force-2", "conflict") == set()
    assert ("At least 6 people", "2 to 7 people") in lines("nims-land-2", "nm-task-force-2", "different")


def test_where_one_rank_is_stricter():
    stricter = {
        ("At least 9 people", "At least 6 people"),
        ("2 x Land SAR Team Leader Type 1", "1 x Land SAR Team Leader Type 2"),
        ("6 x Land SAR Technician Type 1", "4 x Land SAR Technician Type 2"),
    }
    assert lines("nims-land-1", "nims-land-2", "first stricter") == stricter
    assert lines("nims-land-2", "nims-land-1", "second stricter") == {pair[::-1] for pair in stricter}


def test_criteria_of_different_documents_are_matched_by_their_shapes():
    assert lines("nims-land-2", "f1993-type-1", "shared") == {("Search", "Search"), ("Rescue", "Rescue")}
    helmets = ("Each member: Flight helmet", "Each member: Helmet")
    assert helmets in lines("nims-helicopter-5", "nims-canine-land-live", "first stricter")


def test_what_a_land_team_lacks_for_new_mexico():
    forward, _ = comparison("nims-land-2", "nm-task-force-2")["directions"]
    # B.2.c: a leader, 12 hours for all six, two radios, an amateur operator and two navigators.
    assert {gap["criterion"].rpartition("/task-force-")[2]: gap["need"] for gap in forward["lacks"]} == {
        "leader": 1,
        "2-field-hours": 6,
        "2-radios": 2,
        "amateur-radio": 1,
        "2-navigation": 2,
    }


def test_a_witness_is_found_where_the_plainest_team_meets_both():
    forward, _ = comparison("nims-helicopter-5", "f1993-type-2")["directions"]
    assert forward["implies"] is False
    assert "Rescue" in forward["witness"]["capabilities"]


@settings(max_examples=30)
@given(COMPLETE, COMPLETE)
def test_any_two_types_are_settled_by_a_proof_or_by_a_record_that_check_confirms(catalogue, first, second):
    report = compare(first, second).to_json()
    for direction in report["comparison"]["directions"]:
        if not direction["implies"]:
            meets = assessed(direction["witness"]).meets
            assert direction["from"] in meets and direction["to"] not in meets and direction["lacks"]
    disputed = {first, second} in ({"f1993-kind-c", f"f1993-type-{number}"} for number in "24")
    if report["mappings"][0]["relation"] != "incompatible" and not disputed:
        assert {first, second} <= set(assessed(report["comparison"]["meets_both"]).meets)
    for side, type_id in (("first", first), ("second", second)):
        listed = {entry["criterion"] for line in report["comparison"]["criteria"] for entry in line[side]}
        of_the_team = (
            criterion for criterion in catalogue.types[type_id].criteria if not criterion.leaves_open
        )
        assert {criterion.iri for criterion in of_the_team if "claim" not in criterion.iri} <= listed


@pytest.mark.parametrize(
    ("type_id", "people"),
    [("nims-land-1", 9), ("nims-helicopter-1", 5), ("nims-canine-land-live", 2), ("nm-task-force-1", 2)],
)
def test_a_minimal_record_meets_its_type_with_the_least_headcount(catalogue, type_id, people):
    record = minimal_record([catalogue.types[type_id]], catalogue)
    assert len(record.members) == people
    assert type_id in assessed(record).meets


def test_no_record_is_invented_for_what_is_impossible(catalogue):
    land_1, land_2, field_team = map(catalogue.type, ["nims-land-1", "nims-land-2", "nm-task-force-4"])
    assert minimal_record([land_1, field_team], catalogue) is None
    assert minimal_record([land_1], catalogue, failing=land_2) is None


def test_a_partly_encoded_type_is_met_only_by_attesting_and_the_report_says_so():
    report = compare("nims-mountain-1", "nims-land-2")
    text = " ".join(report.to_text().split())
    assert "An invented record that meets Mountain SAR Team Type 1 (with its lost rows attested)" in text
    assert "meets a partly encoded type only by attesting" in text
    witness = report.to_json()["comparison"]["directions"][0]["witness"]
    assert "nims-mountain-1" in assessed(witness).meets
    assert "nims-mountain-1" not in assessed({**witness, "attests": []}).meets


def test_a_rule_about_a_seats_holder_is_proved_seat_by_seat():
    higher, lower = comparison("nims-dive-3", "nims-dive-4")["directions"]
    assert (higher["implies"], lower["implies"]) == (True, False)
    equipped = [person for person in lower["witness"]["members"] if "Snorkel" in str(person.get("equipment"))]
    assert [person["qualifications"] for person in equipped] == [["Diver Type 4"]] * 2
