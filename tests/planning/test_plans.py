import pytest

import sargraph
from tests.planning import oracle as o
from tests.planning.examples import TECHNICIAN_EVIDENCE, land_crew, lapsing, task_force, unit
from tests.standards.tables import just_meeting
from tests.support import DAY, EXAMPLES, member, result_for


def plan(record, type_id=(), **options):
    """The report and its one plan, whose record is checked again."""
    report = sargraph.plan(record, types=type_id, as_of=DAY, **options)
    (found,) = report.to_json()["teams"][0]["plans"]
    if found["record"]:
        assert result_for(found["record"], found["types"][0], **options).verdict == found["verdict"]
    return report, found


def messages(found):
    return sorted(step["message"] for step in found["steps"])


def test_the_closest_member_is_named_with_the_nims_509_items_that_they_lack():
    near = member(
        "Near", *(qualification for qualification in TECHNICIAN_EVIDENCE if qualification != "IS-800")
    )
    near["qualifications"].append({"name": "Land SAR Technician service", "issued": "2026-01-01"})
    report, found = plan(unit(*land_crew()[:5], member("Far", "IS-100"), near, member("New")), "nims-land-2")
    ((step),) = found["steps"]
    assert (step["action"], step["who"], step["what"]) == ("qualify", "Near", o.TECH_2)
    assert sorted(name.split(":")[0] for name in step["lacks"]) == ["IS-800", "Land SAR refresher"]
    assert "Not yet on record: " in report.to_text()
    assert found["verdict"] == "meets"


def test_with_evidence_required_the_plan_supplies_the_evidence():
    _, found = plan(unit(*land_crew()), "nims-land-2", require_evidence=True)
    assert (len(found["steps"]), found["verdict"]) == (6, "meets")
    assert all(step["lacks"] for step in found["steps"])


def test_a_renewal_is_preferred_to_training_somebody_new():
    crew = [*land_crew()[:5], member("New"), member("Old", lapsing(o.TECH_2, "2026-03-31"))]
    _, found = plan(unit(*crew), "nims-land-2")
    assert messages(found) == [f"Renew Old's {o.TECH_2}, which expired on 2026-03-31"]


def test_it_says_how_many_of_what_to_buy_and_counts_own_kit():
    record = unit(*land_crew(), stock={"Handheld GPS": 2, "Land SAR general equipment": 0})
    record["members"][0]["equipment"] = ["Handheld GPS"]
    _, found = plan(record, "nims-land-2")
    assert messages(found) == ["Get 1 x Land SAR general equipment", "Get 3 x Handheld GPS"]


def test_one_item_that_counts_as_two_is_one_step_and_each_goes_to_one_person():
    record = just_meeting("nims-mine-2")
    lost = ["Four-hour breathing apparatus", "One-hour escape breathing device"]
    for person, item in zip(record["members"], lost, strict=False):
        person["equipment"] = [lot for lot in person["equipment"] if lot["item"] != item]
    _, found = plan(record, "nims-mine-2")
    assert messages(found) == ["Get 2 x Combination entry and escape breathing apparatus"]


def test_with_no_type_given_it_plans_for_the_one_above_the_claim():
    report, found = plan(EXAMPLES / "teams" / "ridge.yaml")
    assert (found["types"], found["verdict"], report.ok) == (["nims-land-1"], "meets", True)


def test_a_type_that_is_met_needs_no_steps():
    report, found = plan(unit(*land_crew()), "nims-land-2")
    assert (found["steps"], found["verdict"], report.ok) == ([], "meets", True)
    assert "Already meets Land SAR Team Type 2." in report.to_text()


def test_no_step_takes_a_capability_away_so_the_obstacle_is_named():
    report, found = plan(unit(*land_crew()), "f1993-type-2")
    assert (found["outcome"], found["record"], found["verdict"]) == ("none", None, "short")
    assert "Rescue" in found["gaps"][0]["message"]
    assert found["gaps"][0]["message"] in report.to_text()


def test_a_plan_for_a_partly_encoded_type_ends_with_its_attestation():
    record = just_meeting("nims-swiftwater-3")
    record["capabilities"].pop()
    report, found = plan(record, "nims-swiftwater-3")
    assert ([step["action"] for step in found["steps"]], found["verdict"]) == (
        ["capability", "attest"],
        "meets",
    )
    assert found["record"]["attests"] == ["nims-swiftwater-3"]
    assert found["attested"][0].startswith("Rescue equipment")
    assert "rests on the unit's attestation" in " ".join(report.to_text().split())


def test_a_plan_for_a_record_with_no_equipment_says_that_it_starts_from_none():
    record = unit(*land_crew())
    del record["equipment"]
    report, found = plan(record, "nims-land-2")
    assert (found["unlisted"], len(found["steps"])) == (["equipment"], 8)
    assert "List what the team has first." in report.to_text()


def test_a_whole_roster_is_cut_to_size_in_one_row_and_planned_a_further_crew():
    people = [member(f"M{number}", o.NAVIGATION, leader=number == 0) for number in range(14)]
    report, found = plan(task_force(*people), "nm-task-force-4")
    assert [step["action"] for step in found["steps"]] == ["stand_down"] * 7
    for page in (report.to_text(), report.to_html()):
        assert "Leave 7 members off the team" in page
        assert "one more crew" in page
    assert "one more crew" not in plan(unit(*land_crew()), "nims-land-2")[0].to_text()


def test_a_recruit_is_equipped_too():
    report, found = plan(unit(*land_crew()[:5], stock={"Handheld GPS": 5}), "nims-land-2")
    assert messages(found) == ["Get 1 x Handheld GPS", f"Recruit New member 1, qualified as {o.TECH_2}"]
    assert "allow for the new members" in report.to_text()


def test_a_recruit_never_takes_a_members_name():
    _, found = plan(unit(*land_crew()[:4], member("new member 1", o.TECH_2)), "nims-land-2")
    assert [step["who"] for step in found["steps"]] == ["New member 2"]


def test_a_time_limit_that_comes_first_is_said():
    report, found = plan(unit(), "nims-land-2", time_limit=1e-9)
    assert (found["outcome"], found["steps"]) == ("timed out", [])
    assert "The time limit came before" in report.to_text()


@pytest.mark.parametrize("type_id", ["nims-helicopter-1", "nims-cave-1", "nims-canine-disaster-live-1"])
def test_a_team_can_be_planned_from_nothing(type_id):
    assert plan({"team": "Invented"}, type_id)[1]["verdict"] == "meets"


def test_a_position_that_a_lapsed_card_has_ended_is_regained_by_renewing_the_card():
    record = unit(*land_crew()[:5], member("Fay", o.TECH_2, lapsing("CPR", "2026-03-31")))
    (team,) = sargraph.plan(record, types="nims-land-2", as_of=DAY).to_json()["teams"]
    ((step,),) = (plan["steps"] for plan in team["plans"])
    assert (step["action"], step["who"], step["what"], step["due"]) == ("renew", "Fay", "CPR", "2026-03-31")
    assert result_for(team["plans"][0]["record"], "nims-land-2").verdict == "meets"
    assert [(due["who"], due["what"], due["overdue"]) for due in team["renewals"]] == [("Fay", "CPR", True)]


def test_a_plan_gives_the_renewals_of_the_coming_year_and_says_which_cost_a_crew():
    people = [
        member("Ana", lapsing(o.STRIKE_LEADER, "2026-11-30")),
        *land_crew()[1:],
        member("Gus", lapsing(o.TECH_2, "2026-08-31"), lapsing("Amateur radio license", "2026-09-30")),
        member("Hal", lapsing(o.TECH_2, "2027-06-02")),
    ]
    report = sargraph.plan(unit(*people), types="nims-land-2", as_of=DAY)
    assert [(due["who"], due["due"], due["costs"]) for due in report.to_json()["teams"][0]["renewals"]] == [
        ("Gus", "2026-08-31", []),
        ("Ana", "2026-11-30", ["nims-land-2"]),
    ]
    assert "Ana, by 2026-11-30" in report.to_text()


def test_a_plan_closes_the_gaps_that_check_counts_and_groups_people_by_course():
    record = unit(
        *land_crew()[:2], *(member(name) for name in ("Cy", "Di", "Ed", "Flo")), stock={"Mobile phone": 5}
    )
    report = sargraph.plan(record, types="nims-land-2", as_of=DAY)
    (plan,) = report.to_json()["teams"][0]["plans"]
    assert ([gap["label"] for gap in plan["closes"]], len(plan["steps"])) == ([o.TECH_2, "Mobile phone"], 5)
    assert "two gaps" in sargraph.check(record, types="nims-land-2", as_of=DAY).to_text()
    assert "Two gaps to close" in report.to_text()
    assert {tuple(course["who"]) for course in plan["courses"]} == {("Cy", "Di", "Ed", "Flo")}
    assert f"Qualify Cy, Di, Ed and Flo: {o.TECH_2}" in report.to_text()
