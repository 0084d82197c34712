import pytest

from tests.positions.people import person
from tests.positions.tables import evidence, evidence_without
from tests.support import assessed, member, result_for

TECHNICIAN = "Land SAR Technician Type 2"
SENIOR = "Land SAR Technician Type 1"
LEADER = "Land SAR Team Leader Type 2"
PROGRAM = "Land SAR training program Type 2"
REFRESHER = "Land SAR refresher"


def team(*qualifications):
    return {"team": "T", "members": [member("Pat", *qualifications)]}


def seated(record, type_id="nims-land-2", **options):
    seats = result_for(record, type_id, **options).seats
    return [(seat.label, occupant.filled_by) for seat in seats for occupant in seat.occupants]


def test_the_report_says_how_a_seat_is_filled():
    assert seated(team(TECHNICIAN)) == [(TECHNICIAN, "declared")]
    assert seated(team(*evidence(TECHNICIAN))) == [(TECHNICIAN, "evidence")]
    assert seated(team(TECHNICIAN, *evidence(TECHNICIAN))) == [(TECHNICIAN, "declared")]
    assert seated(team(TECHNICIAN, *evidence(LEADER))) == [(LEADER, "evidence")]


def test_incomplete_evidence_fills_no_seat():
    assert seated(team(*evidence_without(TECHNICIAN, "IS-800"))) == []


def test_two_people_cannot_pool_their_evidence():
    items = evidence(TECHNICIAN)
    assert seated({"team": "T", "members": [member("A", *items[:7]), member("B", *items[7:])]}) == []


def test_requiring_evidence_sets_declarations_aside_and_says_so():
    assert seated(team(LEADER), require_evidence=True) == []
    assert seated(team(LEADER, *evidence(TECHNICIAN)), require_evidence=True) == [(TECHNICIAN, "evidence")]
    assert "set aside for 1 member" in assessed(team(LEADER), require_evidence=True).notices[0]
    assert assessed(team(LEADER, *evidence(LEADER)), require_evidence=True).notices == ()


def test_requiring_evidence_keeps_a_position_that_no_standard_defines():
    found = seated(team("Flight Observer"), "nims-helicopter-5", require_evidence=True)
    assert found == [("Flight Observer", "declared")]


@pytest.mark.parametrize("require_evidence", [False, True])
@pytest.mark.parametrize("lapse", [{"expires": "2026-05-31"}, {"status": "suspended"}, {"status": "revoked"}])
def test_evidence_revives_neither_a_lapsed_position_nor_one_above_it(lapse, require_evidence):
    qualifications = [{"name": TECHNICIAN, **lapse}, *evidence(SENIOR)]
    assert seated(team(*qualifications), require_evidence=require_evidence) == []
    found = person(qualifications, SENIOR)
    assert found.supported == ()
    assert found.results[0].verdict == "short"
    assert [barrier.qualification for barrier in found.results[0].barred_by] == [TECHNICIAN]


def test_a_renewed_declaration_lifts_the_bar():
    record = team({"name": TECHNICIAN, "expires": "2024-01-01"}, TECHNICIAN, *evidence(TECHNICIAN))
    assert seated(record, require_evidence=True) == [(TECHNICIAN, "evidence")]


def test_a_lapsed_leader_may_still_be_a_technician_by_evidence():
    record = team({"name": LEADER, "expires": "2026-05-31"}, *evidence(LEADER), *evidence(TECHNICIAN))
    assert seated(record) == [(TECHNICIAN, "evidence")]


@pytest.mark.parametrize(
    ("dates", "counts"),
    [
        ({}, False),
        ({"issued": "2026-06-02"}, False),
        ({"expires": "2026-06-01"}, True),
        ({"issued": "2026-01-01", "expires": "2026-05-31"}, False),
        ({"issued": "2025-05-31", "expires": "2030-01-01"}, False),
        ({"issued": "2026-01-01", "status": "pending"}, False),
    ],
)
def test_currency_needs_a_date_and_ends_at_the_earlier_limit(dates, counts):
    record = team(*evidence_without(TECHNICIAN, REFRESHER), {"name": REFRESHER, **dates})
    assert bool(seated(record)) is counts


@pytest.mark.parametrize(("day", "counts"), [("2025-02-28", True), ("2025-03-01", False)])
def test_a_window_from_a_leap_day_ends_with_february(day, counts):
    assert bool(seated(team(*evidence(TECHNICIAN, issued="2024-02-29")), as_of=day)) is counts


def test_a_seat_gap_names_the_lapsed_evidence_behind_it():
    record = team(*evidence_without(TECHNICIAN, REFRESHER), {"name": REFRESHER, "issued": "2025-01-10"})
    (gap,) = [gap for gap in result_for(record, "nims-land-2").gaps if gap.lapses]
    assert gap.label == TECHNICIAN
    assert str(gap.lapses[0]) == "Pat's Land SAR refresher expired on 2026-01-10"


def test_a_declared_position_is_no_evidence_of_its_training():
    (result,) = person([SENIOR], TECHNICIAN).results
    assert (result.declared, result.verdict) == (True, "short")
    assert PROGRAM in result.missing


@pytest.mark.parametrize("name", ["SARTECH II", "SAR Tech 2", "Nasar Sartech I", "FUNSAR", "MRA member"])
def test_an_association_credential_is_known_and_earns_nothing(name):
    record = team(name, *evidence_without(TECHNICIAN, PROGRAM))
    assessment = assessed(record)
    assert seated(record) == []
    assert assessment.unknown_names == ()
    assert "earns nothing unless a profile" in assessment.notices[0]


@pytest.mark.parametrize("position", [SENIOR, "Helicopter SAR Crew Chief", "EMT"])
def test_both_engines_agree(position):
    for qualifications in (evidence(position), evidence(position, issued="2025-01-01")[1:]):
        assert person(qualifications, position, engine="pyshacl") == person(qualifications, position)
