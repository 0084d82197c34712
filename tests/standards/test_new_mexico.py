"""New Mexico's task forces, clause B.2."""

import pytest

from tests.standards.tables import just_meeting
from tests.standards.task_forces import RADIO, TASK_FORCES, task_force
from tests.support import assessed, required_gaps, result_for

each_type = pytest.mark.parametrize(("type_id", "row"), TASK_FORCES.items(), ids=TASK_FORCES)


def only_gap(record, type_id):
    result = result_for(record, type_id)
    (gap,) = required_gaps(result)
    assert result.verdict == "short"
    return gap


def task_forces_met(record):
    return [int(type_id[-1]) for type_id in assessed(record).meets if type_id in TASK_FORCES]


@each_type
def test_just_what_a_clause_lists_meets_its_type_and_those_below_but_none_above(type_id, row):
    assert task_forces_met(task_force(type_id)) == list(range(int(type_id[-1]), 5))


@each_type
@pytest.mark.parametrize(("size", "gap"), [(1, (2, 1)), (2, None), (7, None), (8, (7, 8))])
def test_a_team_has_two_to_seven_members(type_id, row, size, gap):
    record = task_force(type_id)
    skills = ["Land navigation", "Field Team Leader training", "Amateur radio license"]
    record["members"] = [
        {"name": f"M{number}", "leader": number == 0, "field_hours": 24, "qualifications": skills}
        for number in range(size)
    ]
    result = result_for(record, type_id)
    assert result.verdict == ("short" if gap else "meets")
    assert [(gap.need, gap.have) for gap in result.gaps if gap.label == "Personnel"] == [gap] * bool(gap)


@each_type
@pytest.mark.parametrize("leaders", [0, 2])
def test_exactly_one_member_is_the_leader(type_id, row, leaders):
    record = task_force(type_id)
    for person in record["members"][:2]:
        person["leader"] = bool(leaders)
        person["qualifications"].append("Field Team Leader training")
    gap = only_gap(record, type_id)
    assert (gap.need, gap.have) == (1, leaders)
    assert "exactly one" in gap.message


@each_type
@pytest.mark.parametrize("short_by", [1, 0.5, None])
def test_one_member_short_of_the_hours_is_named(type_id, row, short_by):
    record = task_force(type_id)
    record["members"][1]["field_hours"] = short_by and row.hours - short_by
    gap = only_gap(record, type_id)
    assert (gap.need, gap.have, gap.who) == (3, 2, ("Second",))
    assert f" {row.hours} hours" in gap.message
    assert gap.source.endswith(f"B.2.{row.letter}.2")


@each_type
@pytest.mark.parametrize("instead", ["nothing", "one frequency fewer", "an amateur radio"])
def test_one_radio_too_few_is_a_gap(type_id, row, instead):
    record = task_force(type_id)
    record["equipment"][0]["quantity"] -= 1
    record["equipment"] += {
        "nothing": [],
        "one frequency fewer": [
            {"item": RADIO, "quantity": 9, "sar_frequencies": (row.frequencies or 1) - 1}
        ],
        "an amateur radio": [{"item": "Amateur handheld radio", "sar_frequencies": 9}],
    }[instead]
    gap = only_gap(record, type_id)
    assert (gap.need, gap.have) == (row.radios, row.radios - 1)
    assert gap.source.endswith(f"B.2.{row.letter}.3")


def test_radios_whose_frequencies_are_not_given_serve_type_iv_only():
    record = task_force("nm-task-force-1")
    del record["equipment"][0]["sar_frequencies"]
    assert task_forces_met(record) == [4]


def test_radios_are_counted_wherever_they_are_listed_and_once_each():
    record = task_force("nm-task-force-1")
    record["equipment"][0]["quantity"] = 1
    assert task_forces_met(record) == [3, 4]
    record["members"][2]["equipment"] = [{"item": RADIO, "sar_frequencies": 3}]
    assert task_forces_met(record) == [1, 2, 3, 4]


@each_type
def test_one_navigator_too_few_is_a_gap(type_id, row):
    record = task_force(type_id)
    record["members"][0]["qualifications"].remove("Land navigation")
    gap = only_gap(record, type_id)
    assert (gap.label, gap.need, gap.have) == ("Land navigation", row.navigators, row.navigators - 1)


@pytest.mark.parametrize("type_id", ["nm-task-force-2", "nm-task-force-1"])
class TestTheUpperTypes:
    def test_the_leader_is_the_one_who_needs_the_training(self, type_id):
        record = task_force(type_id)
        record["members"][0]["qualifications"].remove("Field Team Leader training")
        record["members"][1]["qualifications"].append("Field Team Leader training")
        gap = only_gap(record, type_id)
        assert "Field Team Leader training" in gap.message
        assert (gap.need, gap.have, gap.who) == (1, 0, ("Lead",))

    @pytest.mark.parametrize(("owner", "is_enough"), [(None, False), (0, False), (2, True)])
    def test_the_amateur_radio_is_the_operators_own_or_from_stock(self, type_id, owner, is_enough):
        record = task_force(type_id)
        radio = record["equipment"].pop()
        if owner is not None:
            record["members"][owner]["equipment"] = [radio]
        labels = [gap.label for gap in required_gaps(result_for(record, type_id))]
        assert labels == ([] if is_enough else ["Amateur radio license and an Amateur handheld radio"])

    def test_the_operator_needs_a_license(self, type_id):
        record = task_force(type_id)
        record["members"][2]["qualifications"].remove("Amateur radio license")
        assert "Amateur radio license" in only_gap(record, type_id).label

    def test_one_person_may_lead_navigate_and_work_the_radio(self, type_id):
        record = task_force(type_id)
        record["members"].pop()
        record["members"][0]["qualifications"].append("Amateur radio license")
        assert result_for(record, type_id).verdict == "meets"


@pytest.mark.parametrize(
    ("held", "advised_for"),
    [
        ([[], []], [2, 1]),
        ([["Basic medical training"], ["Medical treatment authorization"]], [2, 1]),
        ([["Advanced medical training"], []], [2, 1]),
        ([["Basic medical training", "Medical treatment authorization"], []], [1]),
        ([["EMT"], []], [1]),
        ([["Advanced EMT"], []], [1]),
        ([["Advanced medical training", "Medical treatment authorization"], []], []),
        ([["Paramedic"], []], []),
    ],
)
def test_medical_care_is_advice_about_one_member(held, advised_for):
    record = task_force("nm-task-force-1")
    for person, more in zip(record["members"], held, strict=False):
        person["qualifications"] += more
    results = assessed(record, *TASK_FORCES).results
    assert {result.verdict for result in results} == {"meets"}
    advice = [(result.info.rank, gap.severity) for result in results for gap in result.gaps]
    assert advice == [(rank, "advised") for rank in advised_for]


def test_no_nims_position_gives_navigation_or_leader_training():
    record = just_meeting("nims-land-2")
    record["members"][0]["leader"] = True
    gaps = required_gaps(result_for(record, "nm-task-force-2"))
    assert {"Land navigation", "Field Team Leader training, if the leader"} <= {gap.label for gap in gaps}
