import pytest

from tests.compatibility.pins import broken, broken_fields, fields_of

OFFERED = {"fill", "fill --type", "fill needs --type"}
ANSWER = {"teams": [{"name": "A", "need": 2, "next": None}]}


@pytest.mark.parametrize(
    ("today", "faults"),
    [
        (OFFERED | {"fill --new", "new", "new needs FILE"}, []),
        (OFFERED - {"fill needs --type"}, []),
        (OFFERED - {"fill --type"} | {"fill --kind"}, ["gone: fill --type"]),
        (OFFERED | {"fill needs --new"}, ["new: fill needs --new"]),
    ],
)
def test_only_what_would_stop_a_caller_is_a_break(today, faults):
    assert broken(OFFERED, today) == faults


@pytest.mark.parametrize(
    ("today", "faults"),
    [
        ({"teams": [{"name": "B", "need": 0, "next": {"a": 1}, "more": 1}], "more": 1}, []),
        ({"teams": []}, []),
        ({"units": []}, ["gone: check.teams"]),
        ({"teams": [{"need": 2, "next": None}]}, ["gone: check.teams[].name"]),
        ({"teams": {}}, ["retyped: check.teams was ['array'], and is ['object']"]),
        (
            {"teams": [{"name": "A", "need": "2", "next": None}]},
            ["retyped: check.teams[].need was ['integer'], and is ['string']"],
        ),
    ],
)
def test_a_field_may_be_added_but_not_removed_or_retyped(today, faults):
    assert broken_fields(set(fields_of(ANSWER, "check")), set(fields_of(today, "check"))) == faults
