"""A declared position does not outlive a credential that is revoked or suspended."""

import pytest

import sargraph
from tests.standards.tables import just_meeting
from tests.support import DAY, member, required_gaps, result_for

AIR, PILOT, LICENCE = "nims-helicopter-5", "Helicopter SAR Pilot", "FAA rotorcraft-helicopter certificate"


def held(name, issued=None, status="active", **more):
    return {"name": name, "status": status, **({"issued": issued} if issued else {}), **more}


def holding(type_id, number, *holdings):
    record = just_meeting(type_id)
    record["members"][number]["qualifications"] = list(holdings)
    return record


@pytest.mark.parametrize(
    ("holdings", "verdict"),
    [
        ([PILOT, held(LICENCE, status="revoked")], "short"),
        ([PILOT, held("FAA rotorcraft-helicoptor certificate", status="revoked")], "short"),  # only likely
        ([PILOT, held("FAA medical certificate", status="suspended")], "short"),
        ([PILOT, held(LICENCE, "2019-03-01"), held(LICENCE, "2024-03-01", "suspended")], "short"),
        ([PILOT, held(LICENCE, "2024-03-01"), held(LICENCE, "2024-03-01", "suspended")], "short"),
        ([PILOT, held(LICENCE, "2025-03-01"), held(LICENCE, status="revoked")], "short"),
        ([held(PILOT, "2026-01-01"), held(LICENCE, "2025-01-01", "revoked")], "short"),
        ([held(PILOT, "2021-05-01"), held(PILOT, "2026-02-01", "revoked")], "short"),
        ([PILOT, held(PILOT, "2026-02-01", "revoked")], "short"),
        ([held(PILOT, "2026-02-01"), held(PILOT, "2021-05-01", "revoked")], "meets"),
        ([PILOT, held(LICENCE, "2025-03-01"), held(LICENCE, "2024-03-01", "suspended")], "meets"),
        ([PILOT, held(LICENCE, "2026-06-02", "revoked")], "meets"),
        ([PILOT, held(LICENCE, expires="2020-01-01")], "short"),
        ([PILOT, held(LICENCE, status="expired")], "short"),
        ([PILOT, held("Amateur radio license", status="revoked")], "meets"),
        ([PILOT, held("EMT", status="revoked")], "meets"),
        ([PILOT, held("Commercial pilot license", status="revoked")], "short"),
        ([PILOT, held("ATP", status="revoked")], "short"),
        ([PILOT, held("Instrument rating", status="suspended")], "short"),
        ([PILOT, held("Pilot license", status="revoked")], "short"),
        ([PILOT, held("Helicopter pilot", status="suspended")], "short"),
        ([PILOT, held("Pilot license", status="expired")], "meets"),
        ([PILOT, held("Searcher", status="suspended")], "meets"),
    ],
)
def test_a_withdrawal_stands_until_a_later_holding(holdings, verdict):
    for order in holdings, holdings[::-1]:
        assert result_for(holding(AIR, 0, *order), AIR).verdict == verdict


@pytest.mark.parametrize(
    ("holdings", "verdict"),
    [
        (["Paramedic", held("EMT authority to practice", status="suspended")], "short"),
        ([held("Paramedic", "2020-01-01"), held("EMT", "2024-01-01", "revoked")], "short"),
        ([held("Paramedic", "2025-01-01"), held("EMT", "2024-01-01", "revoked")], "meets"),
        (["EMT", held("Paramedic", status="revoked")], "meets"),
        (["Paramedic", held("Paramedic authority to practice", status="revoked")], "short"),  # 3-509-1015
        (["AEMT", held("AEMT authority to practice", status="revoked")], "short"),  # 3-509-1000
        (["EMT", "EMT legal authority", held("Paramedic legal authority", status="revoked")], "meets"),
        (
            ["EMT", held("Emergency vehicle operator certification", status="revoked")],
            "meets",
        ),  # only advised
    ],
)
def test_a_higher_level_falls_with_the_lower_and_not_the_other_way(holdings, verdict):
    assert result_for(holding("nims-helicopter-1", -1, *holdings), "nims-helicopter-1").verdict == verdict


@pytest.mark.parametrize(
    ("position", "licence"),
    [
        ("Communications Unit Leader Type 1", "FCC GROL"),  # 5-509-1328, licences
        ("Medical Team Manager", "Physician"),  # 8-508-1262, note on support personnel
    ],
)
def test_a_position_without_criteria_falls_with_its_licence(position, licence):
    members = [member("Kept", position), member("Barred", position, held(licence, status="revoked"))]
    arguments = {"qualification": position}
    found = sargraph.sparql("who-holds", {"team": "T", "members": members}, arguments=arguments, as_of=DAY)
    assert ("Kept" in found.to_text(), "Barred" in found.to_text()) == (True, False)


@pytest.mark.parametrize(
    ("name", "effect"), [("Helicopter pilot", f"counts against {PILOT}"), ("Zymurgy", "takes nothing away")]
)
def test_a_notice_says_what_came_of_a_withdrawal_that_is_not_known(name, effect):
    report = sargraph.check(holding(AIR, 0, PILOT, held(name, status="revoked")), as_of=DAY)
    said = f'"{name}" is marked revoked and is not a known name, so it {effect}.'
    assert any(said in notice for notice in report.to_json()["teams"][0]["notices"])


def test_the_gap_says_which_credential_bars_whom():
    (gap,) = required_gaps(result_for(holding(AIR, 0, PILOT, held(LICENCE, status="revoked")), AIR))
    assert f"Member 01's {PILOT} does not count while their {LICENCE} is marked revoked" in gap.message


def test_a_plan_has_the_credential_reinstated():
    record = holding(AIR, 0, PILOT, held(LICENCE, status="revoked"))
    (plan,) = sargraph.plan(record, types=AIR, as_of=DAY).to_json()["teams"][0]["plans"]
    assert [(step["action"], step["reinstates"]) for step in plan["steps"]] == [("renew", [LICENCE])]
    assert result_for(plan["record"], AIR).verdict == "meets"


def test_a_forecast_loses_the_type_on_the_day_of_a_suspension():
    record = holding(AIR, 0, PILOT, held(LICENCE, "2026-08-10", "suspended"))
    (team,) = sargraph.forecast(record, types=AIR, as_of=DAY, until="2026-12-31").to_json()["teams"]
    assert [(loss["date"], loss["who"]) for loss in team["losses"]] == [("2026-08-10", ["Member 01"])]
