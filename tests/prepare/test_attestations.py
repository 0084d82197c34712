"""A type or position whose source is cut is met only on the unit's word that it has checked the lost rows."""

import json

import pytest

import sargraph
from tests.positions.tables import evidence
from tests.standards.tables import TABLES, just_meeting
from tests.support import DAY, assessed, member, result_for

PARTIAL = [
    type_id
    for type_id, table in TABLES.items()
    if table["partial"] and len(just_meeting(type_id)["members"]) < 30
]
SWIFT_3, SWIFT_2, MINE_TECHNICIAN = "nims-swiftwater-3", "nims-swiftwater-2", "Mine SAR Technician Type 2"


def attesting(type_id, *entries):
    return {**just_meeting(type_id), "attests": list(entries)}


@pytest.mark.parametrize("type_id", PARTIAL)
def test_the_remedy_says_what_to_write_and_that_meets_the_type(type_id):
    before = result_for(just_meeting(type_id), type_id)
    (gap,) = (gap for gap in before.gaps if gap.severity == "required")
    assert (before.verdict, before.attested) == ("undetermined", ())
    assert gap.remedy.endswith(f"attests: [{type_id}]")
    for entry in type_id, gap.label, gap.criterion, gap.criterion.rpartition("/")[2]:
        after = result_for(attesting(type_id, entry), type_id)
        assert (after.verdict, after.attested) == ("meets", (gap.label,))


def test_an_attestation_closes_no_encoded_gap():
    record = attesting(SWIFT_3, SWIFT_3)
    record["members"].pop()
    result = result_for(record, SWIFT_3)
    assert (result.verdict, result.attested) == ("short", ())


@pytest.mark.parametrize(
    ("entry", "met"), [(SWIFT_3, [SWIFT_3]), (SWIFT_2, [SWIFT_2, SWIFT_3]), ("nims-stillwater-1", [])]
)
def test_a_types_id_covers_the_types_that_it_builds_on_and_no_other(entry, met):
    assert [
        type_id for type_id in assessed(attesting(SWIFT_2, entry)).meets if type_id.startswith("nims")
    ] == met


@pytest.mark.parametrize(
    "options", [["--engine", "pyshacl"], ["-f", "html"], ["-f", "markdown"], ["-f", "csv"]]
)
def test_every_report_of_a_check_says_what_the_verdict_rests_on(cli, tmp_path, options):
    (tmp_path / "team.json").write_text(json.dumps(attesting("nims-mountain-1", "nims-mountain-1")), "utf-8")
    run = cli("check", tmp_path / "team.json", "--type", "nims-mountain-1", *options)
    assert run.status == 0
    assert "attest" in run.out.lower()
    assert "Support personnel" in " ".join(run.out.split())


def test_the_shacl_report_and_the_check_in_list_say_so_too(cli, tmp_path):
    record = attesting(SWIFT_3, SWIFT_3)
    (tmp_path / "team.json").write_text(json.dumps(record), "utf-8")
    assert "sar:restsOnAttestation" in cli("check", tmp_path / "team.json", "-t", SWIFT_3, "-f", "shacl").out
    for asked in {"types": SWIFT_3}, {"order": f"1 {SWIFT_3}"}:
        assert "Type 3 rests on the unit's attestation" in sargraph.fill(record, as_of=DAY, **asked).to_csv()


def test_a_muster_and_a_forecast_say_so_too():
    record = attesting(SWIFT_3, SWIFT_3)
    muster = sargraph.muster(record, type=SWIFT_3, as_of=DAY)
    assert muster.to_json()["verdict"] == "meets"
    for report in muster, sargraph.forecast(record, types=SWIFT_3, as_of=DAY, until=DAY):
        assert "rests on the unit's attestation" in " ".join(report.to_text().split())


def mine_team_on_evidence(own=(), team=()):
    record = attesting("nims-mine-2", *team)
    record["members"][-1] |= {"qualifications": evidence(MINE_TECHNICIAN), "attests": list(own)}
    return record


@pytest.mark.parametrize("whose", ["own", "team"])
def test_a_seat_filled_by_attested_evidence_rests_on_the_attestation(whose):
    assert result_for(mine_team_on_evidence(), "nims-mine-2").verdict == "short"
    result = result_for(mine_team_on_evidence(**{whose: [MINE_TECHNICIAN]}), "nims-mine-2")
    assert result.verdict == "meets"
    assert ["Training row" in row for row in result.attested] == [True]


def test_an_attestation_that_nothing_needs_is_not_said_to_be_rested_on():
    assert result_for(attesting("nims-mine-2", MINE_TECHNICIAN), "nims-mine-2").attested == ()


def test_one_members_attestation_is_not_anothers():
    people = [
        member("A", *evidence(MINE_TECHNICIAN), attests=[MINE_TECHNICIAN]),
        member("B", *evidence(MINE_TECHNICIAN)),
    ]
    report = sargraph.positions({"team": "T", "members": people}, position=MINE_TECHNICIAN, as_of=DAY)
    results = [person["results"][0] for person in report.to_json()["teams"][0]["people"]]
    assert [(result["verdict"], len(result["attested"])) for result in results] == [
        ("meets", 1),
        ("undetermined", 0),
    ]


@pytest.mark.parametrize(
    ("text", "place", "offered"),
    [
        ("team: T\nattests: [everything]\n", "line 2", SWIFT_3),
        (f"team: T\nmembers:\n- name: A\n  attests: [{SWIFT_3}]\n", "line 4", MINE_TECHNICIAN),
    ],
)
def test_an_entry_that_names_no_row_is_an_error_that_lists_the_names(cli, tmp_path, text, place, offered):
    (tmp_path / "team.yaml").write_text(text, "utf-8")
    run = cli("check", tmp_path / "team.yaml")
    assert run.status == 2
    assert place in run.err
    assert offered in " ".join(run.err.split())
