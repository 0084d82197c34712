import csv

import sargraph
from tests.planning import oracle as o
from tests.planning.examples import land_crew, lapsing, unit
from tests.standards.tables import just_meeting
from tests.support import DAY, member

WHOLE = unit(*land_crew(), team="Whole", organization="Invented County")
LAPSING = unit(*land_crew()[:5], member("Fay", lapsing(o.TECH_2, "2026-06-05")), team="Lapsing")
ONE_SHORT = unit(*land_crew()[:5], team="One short")
CANINE = {**just_meeting("nims-canine-land-live"), "team": "Canine"}
TEAMS = [ONE_SHORT, CANINE, LAPSING, WHOLE]


def fill(records, types="nims-land-2", until="2026-06-10", **options):
    return sargraph.fill(records, types=types, as_of=DAY, until=until, **options)


def names(report, key="teams"):
    return [entry["name"] for entry in report.to_json()[key]]


def test_a_team_must_last_the_whole_range_and_the_near_misses_follow_with_their_gaps():
    report = fill(TEAMS)
    assert (names(report), names(report, "near_misses")) == (["Whole"], ["Lapsing", "One short"])
    assert [near_miss["short_on"] for near_miss in report.to_json()["near_misses"]] == ["2026-06-06", DAY]
    assert f"Fay's {o.TECH_2} expired on 2026-06-05" in report.to_text()
    assert names(fill(TEAMS, until="2026-06-05")) == ["Lapsing", "Whole"]


def test_a_break_in_the_middle_of_the_range_is_a_miss():
    renewed = member("Fay", lapsing(o.TECH_2, "2026-06-04"), {"name": o.TECH_2, "issued": "2026-06-06"})
    report = fill(unit(*land_crew()[:5], renewed))
    assert (report.ok, report.to_json()["near_misses"][0]["short_on"]) == (False, "2026-06-05")


def test_a_need_may_be_in_another_standards_terms():
    assert names(fill(TEAMS, ["f1993-type-1", "f1993-kind-b"])) == ["Lapsing", "One short", "Whole"]
    assert names(fill(TEAMS, ["f1993-type-2", "f1848-kind-a"])) == ["Canine"]


def test_an_undetermined_team_never_fills_a_request():
    no_equipment = {key: value for key, value in WHOLE.items() if key != "equipment"}
    for report in (fill(no_equipment), fill(just_meeting("nims-swiftwater-3"), "nims-swiftwater-3")):
        assert (report.ok, names(report)) == (False, [])
        assert report.to_json()["near_misses"][0]["results"][0]["verdict"] == "undetermined"


def test_near_misses_beyond_the_limit_are_counted():
    report = fill(TEAMS, near_misses=1)
    assert (names(report, "near_misses"), report.to_json()["more_near_misses"]) == (["Lapsing"], 1)


def test_the_csv_has_the_ics_211_columns_for_the_teams_that_fill_the_request():
    led = {**WHOLE, "members": [{**land_crew()[0], "leader": True}, *land_crew()[1:]]}
    (row,) = csv.DictReader(fill([led, LAPSING]).to_csv().splitlines())
    assert "ASTM F1993 Type I " in row.pop("Other Qualifications")
    assert row == {
        "Agency": "Invented County",
        "Category": "Search and Rescue",
        "Kind": "Land SAR Team",
        "Type": "Type 2",
        "Resource Name or Identifier": "Whole",
        "Leader's Name": "A1",
        "Total Number of Personnel": "6",
        "Home Unit or Agency": "Invented County",
    }


def test_cells_that_look_like_formulas_stay_text():
    leader = member("@Ana", o.STRIKE_LEADER, leader=True)
    record = unit(leader, *land_crew()[1:], team='=SUM(1,"2")', organization="+County")
    (row,) = csv.DictReader(fill(record).to_csv().splitlines())
    cells = [row["Resource Name or Identifier"], row["Leader's Name"], row["Agency"]]
    assert cells == ['\'=SUM(1,"2")', "'@Ana", "'+County"]


def test_the_anonymous_form_names_no_member():
    report = fill(TEAMS).anonymous()
    assert names(report, "near_misses") == ["Lapsing", "One short"]
    assert "Fay" not in report.to_text() + report.to_html() + str(report.to_json())


def two_crews(**fields):
    """The trainee has no kit, so everyone together is short."""
    people = [*land_crew("A"), *land_crew("B"), member("Trainee")]
    return unit(*people, stock={"Handheld GPS": 12}, team="Ridge", organization="Ridge SAR", **fields)


def test_a_unit_offers_the_crews_that_check_gives():
    report = fill(two_crews())
    (offer,) = report.to_json()["teams"]
    crews = sargraph.check(two_crews(), types="nims-land-2", as_of=DAY).to_json()["teams"][0]["crews"]
    assert (offer["count"], offer["as_one_team"]) == (2, False)
    assert [crew["members"] for crew in offer["crews"]] == [crew["members"] for crew in crews]
    rows = list(csv.DictReader(report.to_csv().splitlines()))
    assert [(row["Resource Name or Identifier"], row["Total Number of Personnel"]) for row in rows] == [
        ("Ridge, crew 1", "6"),
        ("Ridge, crew 2", "6"),
    ]
    hidden = report.anonymous()
    assert "A1" not in hidden.to_text() + hidden.to_html() + hidden.to_csv() + str(hidden.to_json())


def test_a_unit_offers_only_the_crews_that_last_and_misses_when_its_last_one_goes():
    record = two_crews()
    record["members"][0]["qualifications"] = [lapsing(o.STRIKE_LEADER, "2026-06-03")]
    record["members"][6]["qualifications"] = [lapsing(o.STRIKE_LEADER, "2026-06-07")]
    assert fill(record, until="2026-06-05").to_json()["teams"][0]["count"] == 1
    (miss,) = fill(record).to_json()["near_misses"]
    assert miss["short_on"] == "2026-06-08"
    assert [gap["label"] for gap in miss["results"][0]["gaps"]] == [o.STRIKE_LEADER]


def test_a_revocation_in_another_record_of_the_unit_is_heeded():
    revoked = member("a1", {"name": o.STRIKE_LEADER, "status": "revoked"})
    other = unit(revoked, team="Other", organization="Invented County")
    assert names(fill([WHOLE, other])) == []
    assert names(fill([WHOLE, {**other, "organization": "Elsewhere"}])) == ["Whole"]
