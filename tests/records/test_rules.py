"""What a record may say. The JSON Schema must agree with the reader wherever a schema can."""

from datetime import date, datetime

import jsonschema
import pytest

from sargraph.api.export import export_schema
from tests.records.support import error, read, record, upload

SCHEMA = jsonschema.Draft202012Validator(export_schema())


def team(**fields):
    return {"team": "T", **fields}


def member(**fields):
    return team(members=[{"name": "A", **fields}])


def holding(**fields):
    return member(qualifications=[{"name": "EMT", **fields}])


def lot(**fields):
    return team(equipment=[{"item": "Litter", **fields}])


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        ({"team": 42, "id": 7}, {"team": "42", "id": "7"}),
        ({"team": "  T "}, team()),
        (team(equipment=None, capabilities=None, members=None, claims=None, dogs=None), team()),
        (
            team(claims="nims-land-2", capabilities="Search"),
            team(claims=["nims-land-2"], capabilities=["Search"]),
        ),
        (team(equipment=["Litter"]), lot(quantity=1)),
        (lot(quantity="6"), lot(quantity=6)),
        (member(field_hours="7.5"), member(field_hours=7.5)),
        (lot(quantity=6.0), lot(quantity=6)),
        (member(qualifications=["EMT"]), holding(status="active")),
        (member(leader="Yes"), member(leader=True)),
        (member(leader="no", qualifications=None), member()),
        (holding(status="Revoked"), holding(status="revoked")),
        (holding(issued="2025/4/1"), holding(issued=date(2025, 4, 1))),
        (holding(expires="2025-04-01T23:00:00-07:00"), holding(expires=datetime(2025, 4, 1, 9))),
        (
            {**member(), "dogs": [{"name": "D", "handler": " a"}]},
            {**member(), "dogs": [{"name": "D", "handler": "A"}]},
        ),
    ],
)
def test_a_plain_meaning_is_accepted(written, meant):
    assert record(written) == record(meant)
    SCHEMA.validate(written)


@pytest.mark.parametrize(
    ("written", "field", "words"),
    [
        ({}, None, 'the key "team" is missing'),
        ({"taem": "T"}, "taem", 'Did you mean "team"?'),
        (holding(expiry="2020-01-01"), "members[1].qualifications[1].expiry", 'Did you mean "expires"?'),
        (team(zzz=1), "zzz", "The keys here are team, id"),
        ({"team": True}, "team", "expected text, not true"),
        ({"team": " "}, "team", "must not be empty"),
        ({"team": "x" * 501}, "team", "limit of 500"),
        (team(members="A"), "members", "expected a list"),
        (team(capabilities=[3]), "capabilities[1]", "expected text, not 3"),
        (team(equipment=[""]), "equipment[1]", "must not be empty"),
        (team(capabilities=["x"] * 5_001), "capabilities", "limit of 5,000"),
        (lot(quantity=-1), "equipment[1].quantity", "at least 0"),
        (lot(quantity=1.5), "equipment[1].quantity", "whole number"),
        (lot(quantity="six"), "equipment[1].quantity", "whole number"),
        (lot(quantity=True), "equipment[1].quantity", "whole number"),
        (lot(quantity=10_001), "equipment[1].quantity", "limit of 10000"),
        (member(leader=1), "members[1].leader", "true or false"),
        (member(leader="maybe"), "members[1].leader", "true or false"),
        (member(field_hours=True), "members[1].field_hours", "a number"),
        (holding(expires="never"), "members[1].qualifications[1].expires", "YYYY-MM-DD"),
        (holding(expires="03/04/2026"), "members[1].qualifications[1].expires", "YYYY-MM-DD"),
        (holding(expires=0), "members[1].qualifications[1].expires", "YYYY-MM-DD"),
        (holding(status="lapsed"), "members[1].qualifications[1].status", "'expired'"),
    ],
)
def test_a_wrong_key_or_value_is_refused_by_reader_and_schema(written, field, words):
    refusal = error(written)
    assert refusal.place.field == field
    assert words in str(refusal)
    assert not SCHEMA.is_valid(written)


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        (["members:", "- name: Ann Lee", "- name: ann  LEE"], 'duplicate member: "ann  LEE"'),
        (["dogs:", "- name: Rex", "- name: Rex"], 'duplicate dog: "Rex"'),
        (["members: [{name: Ann Lee}]", "dogs:", "- name: Rex", "  handler: An Lee"], 'mean "Ann Lee"?'),
        (["dogs: [{name: Rex, handler: Ann}]"], 'handler "Ann" of the dog "Rex" is not a member'),
        (["claims:", "- nims-land-1", "- nims-lnad-2"], '"nims-land-2"'),
        (["members:", "- name: A", "  field_hours: .nan"], "expected a number"),
        (["members:", "- name: A", "  field_hours: 1e999"], "expected a number"),
        (["members:", "- name: A", "  qualifications:", "  - {name: EMT, expires: 2026-02-30}"], "calendar"),
        (
            [
                "members:",
                "- name: A",
                "  qualifications:",
                "  - {name: E, issued: 2026-01-02, expires: 2026-01-01}",
            ],
            "before it was issued",
        ),
    ],
)
def test_a_record_that_contradicts_itself_is_refused_at_its_line(lines, words):
    refusal = error(upload("\n".join(["team: T", *lines])))
    assert (refusal.place.file, refusal.place.line) == ("team.yaml", len(lines) + 1)
    assert words in str(refusal)


def test_nan_in_json_is_refused():
    assert (
        "a number"
        in error(upload('{"team": "T", "members": [{"name": "A", "field_hours": NaN}]}', "t.json")).cause
    )


def test_a_number_that_is_a_name_keeps_its_digits():
    assert record(upload("team: 1.10\nid: 007")) == record({"team": "1.10", "id": "007"})


def test_an_empty_list_is_not_an_omission():
    omitted, stated = read(upload("team: T\nequipment:\n---\nteam: T\nequipment: []"))
    assert (omitted.record.equipment, stated.record.equipment) == (None, ())


def test_the_exported_schema_is_valid_and_takes_a_list(cli):
    schema = cli("export", "schema").json()
    jsonschema.Draft202012Validator.check_schema(schema)
    validator = jsonschema.Draft202012Validator(schema)
    assert validator.is_valid([team(), member()])
    assert not validator.is_valid([team(), {}])
