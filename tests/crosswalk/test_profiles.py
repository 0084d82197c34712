"""A profile's standard gets sound rows from its shapes alone."""

import pytest

from sargraph.api.crosswalk import compare
from tests.crosswalk.support import PREFIXES, profile_folder, relations
from tests.support import assessed


@pytest.mark.parametrize(
    ("first", "second", "relation"),
    [
        ("state-both", "f1993-type-1", "equivalent"),
        ("state-both", "nims-land-2", "contains"),
        ("state-hasty", "nims-land-2", "contains"),  # the leaders can fill technicians' seats
        ("state-heavy", "nims-land-1", "contains"),
        ("state-heavy", "nims-land-2", "none"),
        ("state-heavy", "nm-task-force-4", "incompatible"),  # eight seats, though no headcount is stated
        ("state-radio", "nims-land-2", "contains"),  # each member has one, so the team has
        ("state-radio", "nm-task-force-4", "contains"),
        ("state-pair", "nims-helicopter-2", "incompatible"),
        ("state-pair", "nims-helicopter-4", "none"),  # the requestor may provide the third person
        ("state-radio", "f1993-kind-k", "related"),
        ("state-named", "nims-land-2", "none"),
    ],
)
def test_rows_follow_from_the_shapes(state, first, second, relation):
    assert list(relations(first, second, profiles=state).values()) == [relation]


def test_an_axiom_that_the_shapes_do_not_bear_out_is_no_promise(state):
    assert relations("state", "f1993", profiles=state)["state-pair", "f1993-type-1"] == "close"


def test_a_partly_encoded_type_promises_only_what_its_encoded_rows_show(state):
    assert relations("state-torn", "f1993", profiles=state) == {
        ("state-torn", None): "none",
        ("state-torn", "f1993-type-3"): "incompatible",
        ("state-torn", "f1993-type-4"): "incompatible",
    }
    assert relations("nims-land-2", "state-torn", profiles=state) == {("nims-land-2", None): "none"}


def test_a_criterion_added_to_a_type_withdraws_the_promises_that_it_breaks(tmp_path):
    added = """ex:vehicle a sar:Criterion ; rdfs:label "Vehicle" ; sar:criterionOf f1993:KindA ;
        sar:source f1993:clause-6-1-1 ; sar:basis sar:Stated ;
        sh:path sar:hasItem ; sh:hasValue term:Vehicle ."""
    table = relations("nims-land-1", "f1993", profiles=profile_folder(tmp_path, PREFIXES + added))
    assert (table["nims-land-1", "f1993-kind-a"], table["nims-land-1", "f1993-kind-b"]) == ("close", "within")


def test_a_profiles_type_has_witnesses(state):
    report = compare("state-heavy", "nims-land-2", profiles=state).to_json()
    for direction in report["comparison"]["directions"]:
        meets = assessed(direction["witness"], profiles=state).meets
        assert direction["from"] in meets and direction["to"] not in meets


def test_with_a_shape_that_cannot_be_read_the_answer_is_left_open(state):
    report = compare("state-named", "nims-land-2", profiles=state)
    forward, backward = report.to_json()["comparison"]["directions"]
    assert (forward["implies"], forward["witness"], backward["implies"]) == (None, None, False)
    assert "nothing is proved" in " ".join(report.to_text().split())
