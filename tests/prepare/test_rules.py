"""The rules that hold for every type, each on the smallest team that shows it."""

from datetime import date

import pytest

import sargraph
from tests.standards.tables import just_meeting
from tests.standards.task_forces import task_force
from tests.support import DAY, assessed, member, required_gaps, result_for

LAND, AIR, CANINE = "nims-land-2", "nims-helicopter-5", "nims-canine-land-live"
TECHNICIAN = "Land SAR Technician Type 2"


def gaps(record, type_id):
    return [(gap.label, gap.need, gap.have) for gap in required_gaps(result_for(record, type_id))]


def take(item, *owners):
    for owner in owners:
        owner["equipment"] = [lot for lot in owner["equipment"] if lot["item"] != item]


def land_team_whose_last_member_holds(*holdings):
    record = just_meeting(LAND)
    record["members"][-1]["qualifications"] = list(holdings)
    return record


def omitting(record, *keys):
    for owner in record, *record["members"]:
        for key in keys:
            owner.pop(key, None)
    return record


def text(record, *types):
    return " ".join(sargraph.check(record, types=types, as_of=DAY).to_text().split())


def test_a_per_member_criterion_applies_to_a_member_who_has_no_seat():
    record = just_meeting(LAND)
    record["members"].append({**record["members"][-1], "name": "Spare", "qualifications": []})
    take("Handheld GPS", record["members"][-1])
    (gap,) = result_for(record, LAND).gaps
    assert (gap.need, gap.have, gap.who) == (7, 6, ("Spare",))


def test_one_person_who_fits_every_seat_fills_one():
    record = just_meeting(LAND)
    record["members"][1]["qualifications"] = []
    assert gaps(record, LAND) == [("Land SAR Team Leader Type 2", 1, 0)]


@pytest.mark.parametrize("owners", [("team", "team"), ("team", "member"), ("member", "dog")])
def test_a_team_item_counts_wherever_it_is_listed_and_each_time(owners):
    record = just_meeting("nims-helicopter-1")
    take("VHF aviation radio", record)
    record["dogs"] = [{"name": "D", "equipment": []}]
    for have, owner in enumerate(owners):
        assert gaps(record, "nims-helicopter-1") == [("VHF aviation radio", 2, have)]
        holder = {"team": record, "member": record["members"][0], "dog": record["dogs"][0]}[owner]
        holder["equipment"].append("VHF aviation radio")
    assert gaps(record, "nims-helicopter-1") == []


@pytest.mark.parametrize(("stock", "expected"), [(0, [(6, 3)]), (2, [(6, 5)]), (3, [])])
def test_each_member_without_an_item_takes_one_unit_of_shared_stock(stock, expected):
    record = just_meeting(LAND)
    take("Handheld GPS", *record["members"][1::2])
    record["equipment"].append({"item": "Handheld GPS", "quantity": stock})
    assert gaps(record, LAND) == [("Handheld GPS", *details) for details in expected]


def test_a_members_spare_and_a_dogs_gear_are_not_shared_stock():
    record = just_meeting(CANINE)
    take("Helmet", record["members"][1])
    record["members"][0]["equipment"].append("Helmet")
    record["dogs"][0]["equipment"] = ["Helmet"]
    assert gaps(record, CANINE) == [("Helmet", 2, 1)]


@pytest.mark.parametrize(
    ("day", "verdict"),
    [("2025-03-31", "short"), ("2025-04-01", "meets"), ("2027-03-31", "meets"), ("2027-04-01", "short")],
)
def test_a_qualification_counts_from_its_issue_through_its_expiry(day, verdict):
    record = land_team_whose_last_member_holds(
        {"name": TECHNICIAN, "issued": "2025-04-01", "expires": "2027-03-31"}
    )
    assert result_for(record, LAND, as_of=day).verdict == verdict


@pytest.mark.parametrize("day", ["1970-01-01", "2199-12-31"])
def test_no_date_means_no_limit(day):
    assert result_for(just_meeting(LAND), LAND, as_of=day).verdict == "meets"


@pytest.mark.parametrize("lapsed", [TECHNICIAN, "Land SAR Team Leader Type 1"])
def test_one_valid_holding_is_enough_whatever_lapsed(lapsed):
    record = land_team_whose_last_member_holds({"name": lapsed, "expires": "2020-01-01"}, TECHNICIAN)
    assert result_for(record, LAND).gaps == ()


def test_a_gap_names_the_lapse_behind_it_and_no_other():
    record = land_team_whose_last_member_holds({"name": TECHNICIAN, "expires": "2026-05-31"})
    record["members"][0]["qualifications"].append({"name": "EMT", "expires": "2026-01-01"})
    record["members"][2]["qualifications"].append(
        {"name": "Land SAR Technician Type 1", "expires": "2026-01-01"}
    )
    (gap,) = result_for(record, LAND).gaps
    assert [(lapse.who, lapse.qualification, lapse.last_day) for lapse in gap.lapses] == [
        ("Member 06", TECHNICIAN, date(2026, 5, 31))
    ]
    assert f"Member 06's {TECHNICIAN} expired on 2026-05-31" in text(record, LAND)


def test_an_unknown_name_earns_nothing_and_the_nearest_known_one_is_offered():
    team = assessed(land_team_whose_last_member_holds("Land SAR Technicain Type 2"), LAND)
    (notice,) = team.notices
    assert (team.results[0].verdict, team.questions[0].proposed) == ("short", TECHNICIAN)
    assert "Land SAR Technicain Type 2" in notice
    assert TECHNICIAN in notice


def test_a_position_with_no_type_means_its_lowest():
    assert gaps(land_team_whose_last_member_holds("Land SAR Technician"), LAND) == []
    record = just_meeting("nims-land-1")
    record["members"][-1]["qualifications"] = ["Land SAR Technician"]
    assert gaps(record, "nims-land-1") == [("Land SAR Technician Type 1", 6, 5)]


def test_advice_is_reported_about_whoever_has_the_seat_and_changes_no_verdict():
    record = just_meeting("nims-helicopter-2")
    record["members"][0]["qualifications"].append("IFR rating")
    record["members"][1]["qualifications"].append("NVG training")
    result = result_for(record, "nims-helicopter-2")
    assert result.verdict == "meets"
    assert [(gap.severity, gap.label, gap.who) for gap in result.gaps] == [
        ("advised", "NVG training for the pilot", ("Member 01",)),
        ("advised", "NVG training for the technician", ("Member 03",)),
        ("advised", "NVG training for the crew chief", ("Member 04",)),
    ]


@pytest.mark.parametrize(
    ("type_id", "sections"),
    [
        (LAND, ("equipment",)),
        (LAND, ("capabilities",)),
        (LAND, ("capabilities", "equipment")),
        ("nm-task-force-2", ("field_hours",)),
        ("nm-task-force-2", ("equipment",)),
    ],
)
def test_a_section_left_out_leaves_the_type_undetermined_with_one_line_on_what_to_supply(type_id, sections):
    record = omitting(just_meeting(LAND) if type_id == LAND else task_force(type_id), *sections)
    team = assessed(record, type_id)
    assert (team.results[0].verdict, team.results[0].to_supply) == ("undetermined", sections)
    assert type_id not in team.meets
    assert text(record, type_id).count(f"The record gives no {' or '.join(sections)}.") == 1
    assert "Gaps" not in text(record, type_id)


def test_any_other_gap_beside_a_section_left_out_makes_the_team_short():
    assert result_for(omitting(land_team_whose_last_member_holds(), "equipment"), LAND).verdict == "short"


@pytest.mark.parametrize(
    ("section", "owner"), [("capabilities", None), ("equipment", None), ("equipment", 0)]
)
def test_an_empty_list_is_a_statement(section, owner):
    record = omitting(just_meeting(LAND), section)
    (record if owner is None else record["members"][owner])[section] = []
    result = result_for(record, LAND)
    assert (result.verdict, result.to_supply) == ("short", ())


def test_many_members_without_one_item_are_one_gap():
    record = just_meeting("nims-land-1")
    take("Handheld GPS", *record["members"][1:])
    (gap,) = result_for(record, "nims-land-1").gaps
    assert (gap.need, gap.have, len(gap.who)) == (9, 1, 8)


def test_empty_seats_are_not_repeated_as_a_headcount():
    record = just_meeting(LAND)
    del record["members"][4:]
    assert gaps(record, LAND) == [(TECHNICIAN, 4, 2)]


def test_what_one_thing_would_close_is_one_gap():
    record = just_meeting(LAND)
    record["capabilities"].remove("Basic rope rescue")
    (gap,) = result_for(record, LAND).gaps
    assert (gap.label, gap.also_closes) == ("Basic rope rescue", ("Rescue",))


def test_the_requestors_observer_fills_the_seat_counts_as_a_person_and_is_reported():
    record = just_meeting(AIR)
    record |= {"members": record["members"][:1], "requestor_provides": ["Flight Observer"]}
    result = result_for(record, AIR)
    assert result.verdict == "meets"
    assert [occupant.filled_by for seat in result.seats for occupant in seat.occupants] == [
        "declared",
        "provided",
    ]
    assert "Provided by the requestor" in text(record, AIR)


def test_the_requestor_provides_no_other_seat():
    record = just_meeting(AIR)
    record |= {"members": record["members"][1:], "requestor_provides": ["Helicopter SAR Pilot"]}
    assert gaps(record, AIR) == [("Helicopter SAR Pilot", 1, 0)]
    assert "cannot provide" in assessed(record, AIR).notices[0]


def test_the_requestors_observer_is_no_member_of_a_task_force():
    record = task_force("nm-task-force-4")
    record |= {"members": record["members"][:1], "requestor_provides": ["Flight Observer"]}
    assert gaps(record, "nm-task-force-4") == [("Personnel", 2, 1)]


@pytest.mark.parametrize("people", [3, 6, 9])
def test_a_land_teams_report_names_no_other_nims_definition(people, catalogue):
    record = just_meeting("nims-land-1")
    del record["members"][people:]
    record["members"][0]["qualifications"] += ["EMT", "Helicopter SAR Technician"]
    record["members"].append(
        member("Pilot", "Helicopter SAR Pilot") | {"equipment": record["members"][0]["equipment"]}
    )
    record["dogs"] = [{"name": "D", "disciplines": ["Area search"]}]
    report = text(record)
    named = [
        definition.label
        for definition in catalogue.definitions.values()
        if definition.standard.id == "nims" and definition.label in report
    ]
    assert named == ["Land SAR Team"]


def test_a_4x4_is_a_canine_teams_vehicle():
    record = just_meeting(CANINE)
    take("Vehicle", record)
    record["equipment"].append("4x4 truck")
    assert gaps(record, CANINE) == []


@pytest.mark.parametrize(
    ("written", "crew", "dog"), [(None, "meets", "undetermined"), ([], "short", "short")]
)
def test_a_key_with_nothing_after_it_states_nothing(written, crew, dog):
    record = {"team": "T", "capabilities": ["Search"], "members": written}
    assert result_for(record, "f1993-type-2").verdict == crew
    record = {"team": "T", "dogs": [{"name": "Dog", "disciplines": written}]}
    assert result_for(record, "f1848-kind-a").verdict == dog


@pytest.mark.parametrize(("away_until", "verdict"), [("2026-05-31", "meets"), ("2026-06-01", "short")])
def test_someone_who_is_away_is_in_no_headcount(away_until, verdict, tmp_path):
    profile = tmp_path / "county.yaml"
    profile.write_text("criteria: {nims-land-2: [{headcount: 7}]}")
    record = just_meeting("nims-land-2")
    record["equipment"] = [{**lot, "quantity": 20} for lot in record["equipment"]]
    record["members"].append({**record["members"][-1], "name": "Spare Sedge", "away_until": away_until})
    assert result_for(record, "nims-land-2", profiles=profile).verdict == verdict
