import pytest

from tests.positions.people import person
from tests.positions.tables import evidence, evidence_without
from tests.support import DAY, EXAMPLES

VALLEY = EXAMPLES / "profiles" / "valley-team.yaml"
TECHNICIAN = "Land SAR Technician Type 2"


def test_the_nearest_position_comes_first():
    found = person(evidence_without("Helicopter SAR Technician", "Swim test"))
    assert (found.results[0].position, found.results[0].missing) == (
        "Helicopter SAR Technician",
        ("Swim test",),
    )


def test_a_supported_position_is_followed_by_the_step_up():
    own, nearest, *_ = person(evidence(TECHNICIAN)).results
    assert (own.position, own.verdict) == (TECHNICIAN, "meets")
    assert nearest.missing == ("Land SAR training program Type 1",)


def test_a_position_supported_from_above_says_through_which():
    (result,) = person(evidence("Land SAR Team Leader Type 2"), TECHNICIAN).results
    assert (result.verdict, result.through, result.missing) == ("meets", "Land SAR Team Leader Type 2", ())


def test_text_gives_what_is_missing_and_notices_go_to_standard_error(cli):
    run = cli("positions", VALLEY, "--as-of", DAY, "--position", "land sar tech")
    assert run.status == 0
    assert "Missing: Land SAR training program Type 2; Land SAR refresher (12 months)" in run.out
    assert 'Unknown qualification "Ground Pounder" (3 times)' in run.err


def test_json_lists_people_in_the_order_of_the_record(cli):
    profile = EXAMPLES / "profiles" / "county.yaml"
    (team,) = cli("positions", VALLEY, "--as-of", DAY, "-f", "json", "--profile", profile).json()["teams"]
    assert [(entry["name"], entry["supported"], entry["profiles"]) for entry in team["people"]] == [
        ("Member One", [], []),
        ("Member Two", [], []),
        *((f"Member {number}", [], ["Example County"]) for number in ("Three", "Four", "Five")),
        ("Member Six", [TECHNICIAN], ["Example County"]),
    ]


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("Helicopter SAR Pilott", 'Did you mean "Helicopter SAR Pilot"'),
        ("Flight Observer", "can only be declared"),
        ("IS-100", 'there is no position "IS-100"'),
    ],
)
def test_a_position_that_cannot_be_checked_is_refused(cli, name, message):
    run = cli("positions", VALLEY, "--position", name)
    assert (run.status, run.out) == (2, "")
    assert message in run.err


def test_a_bad_file_does_not_hide_a_good_one(cli, tmp_path):
    run = cli("positions", tmp_path / "absent.yaml", VALLEY)
    assert run.status == 2
    assert "Member Six" in run.out
    assert "absent.yaml" in run.err
