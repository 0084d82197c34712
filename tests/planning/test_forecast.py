import re

import sargraph
from tests.planning import oracle as o
from tests.planning.examples import TECHNICIAN_EVIDENCE, land_crew, lapsing, unit
from tests.standards.tables import just_meeting
from tests.support import DAY, member

UNTIL = "2026-12-31"


def forecast(record, types="nims-land-2", until=UNTIL):
    report = sargraph.forecast(record, types=types, as_of=DAY, until=until)
    return report, report.to_json()["teams"][0]


def losses(found, key="losses"):
    return [(loss["date"], loss["type"], loss["who"]) for loss in found[key]]


def crew_with(*others):
    return unit(*land_crew()[:5], *others)


def fay(last_day="2026-08-31"):
    return member("Fay", lapsing(o.TECH_2, last_day))


def test_a_type_is_lost_on_the_day_after_the_expiry_and_the_holder_is_named():
    report, found = forecast(crew_with(fay()))
    assert losses(found) == [("2026-09-01", "nims-land-2", ["Fay"])]
    assert f"Fay's {o.TECH_2} expired on 2026-08-31" in report.to_text()
    assert not report.ok


def test_the_last_day_of_the_range_is_included():
    assert forecast(crew_with(fay()), until="2026-08-31")[0].ok
    assert not forecast(crew_with(fay()), until="2026-09-01")[0].ok


def test_a_lapse_that_someone_else_covers_is_no_loss_until_the_cover_lapses():
    _, found = forecast(crew_with(fay(), member("Gus", lapsing(o.TECH_1, "2026-10-31"))))
    assert losses(found) == [("2026-11-01", "nims-land-2", ["Gus"])]


def test_a_lapse_on_the_same_day_that_does_not_matter_is_not_blamed():
    _, found = forecast(crew_with(fay(), member("Gus", lapsing("EMT", "2026-08-31"))))
    assert losses(found) == [("2026-09-01", "nims-land-2", ["Fay"])]


def test_a_qualification_issued_later_covers_from_its_first_day():
    def with_gus_from(day):
        return forecast(crew_with(fay(), member("Gus", {"name": o.TECH_2, "issued": day})))[1]

    assert losses(with_gus_from("2026-09-01")) == []
    late = with_gus_from("2026-09-02")
    assert losses(late) == [("2026-09-01", "nims-land-2", ["Fay"])]
    assert late["gains"] == [{"date": "2026-09-02", "type": "nims-land-2"}]


def test_a_currency_window_that_closes_loses_the_type():
    refresher = {"name": "Land SAR refresher", "issued": "2025-10-15"}
    service = {"name": "Land SAR Technician service", "issued": "2026-01-01"}
    _, found = forecast(crew_with(member("Fay", *TECHNICIAN_EVIDENCE, refresher, service)))
    assert losses(found) == [("2026-10-16", "nims-land-2", ["Fay"])]
    assert [lapse["qualification"] for lapse in found["losses"][0]["lapses"]] == ["Land SAR refresher"]


def test_with_a_spare_technician_only_the_two_leaders_are_single_points_of_failure():
    report, found = forecast(crew_with(fay(), member("Gus", o.TECH_2)))
    assert found["types"][0]["single_points_of_failure"] == ["A1", "A2"]
    assert "Land SAR Team Type 2: A1; A2" in report.to_text()


def test_what_a_canine_team_is_granted_is_lost_with_it_and_its_dog_is_a_single_point():
    record = just_meeting("nims-canine-land-live")
    record["members"][1]["qualifications"] = [lapsing(o.TECH_1, "2026-08-31")]
    _, found = forecast(record, types=())
    assert sorted(losses(found)) == [
        ("2026-09-01", type_id, ["Member 02"])
        for type_id in ("f1993-kind-l", "f1993-type-2", "nims-canine-land-live")
    ]
    (canine,) = (entry for entry in found["types"] if entry["type"] == "nims-canine-land-live")
    assert canine["single_points_of_failure"] == ["Member 01", "Member 02", "Dog 1"]


def test_a_type_that_was_only_undetermined_is_never_shown_as_met():
    record = crew_with(fay())
    del record["equipment"]
    report, found = forecast(record)
    assert (losses(found), found["meets"].count("nims-land-2")) == ([], 0)
    assert losses(found, "undetermined_losses") == [("2026-09-01", "nims-land-2", ["Fay"])]
    assert found["types"][0]["periods"] == [{"from": DAY, "until": "2026-08-31", "verdict": "undetermined"}]
    assert "The record gives no equipment" in report.to_text()


def test_a_team_that_is_short_today_is_not_called_safe():
    report, _ = forecast(crew_with(member("Gus", {"name": o.TECH_2, "issued": "2026-09-01"})))
    assert not report.ok
    assert "single point" not in (report.to_text() + report.to_html()).lower()


def test_a_whole_roster_is_said_to_be_followed_as_one_team():
    assert "taken as one team" in forecast(unit(*land_crew("A"), *land_crew("B")))[0].to_text()
    assert "taken as one team" not in forecast(crew_with(fay()))[0].to_text()


def test_the_timeline_draws_the_bar_up_to_the_loss():
    page = forecast(crew_with(fay("2026-06-03")), until="2026-06-10")[0].to_html()
    assert re.findall(r'"period meets" style="left: ([\d.]+)%; right: ([\d.]+)%', page) == [("0.0", "70.0")]
    assert re.findall(r'"mark" style="left: ([\d.]+)%', page) == ["30.0"]


def test_the_last_date_there_is_can_end_a_forecast():
    report, found = forecast(crew_with(fay("9999-12-30")), until="9999-12-31")
    assert losses(found) == [("9999-12-31", "nims-land-2", ["Fay"])]
    assert "9999-12-31" in report.to_html()
