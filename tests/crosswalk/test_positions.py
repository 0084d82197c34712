"""A position as one side of a crosswalk."""

import pytest

from sargraph.api.crosswalk import compare
from tests.crosswalk.support import relations, rows

HANDLER = "nims509:CanineSearchSpecialistLandLive"


@pytest.mark.parametrize(
    "name", [HANDLER, "Canine Search Specialist - Land Live", "k9 search specialist land live"]
)
@pytest.mark.parametrize("standard", ["f1993", "f1848", "nims", "nm"])
def test_a_position_has_its_rows_of_the_whole_standard_in_both_directions(name, standard):
    assert rows(name, standard) == [row for row in rows("nims509", standard) if row["subject"] == HANDLER]
    assert rows(standard, name) == [row for row in rows(standard, "nims509") if row["object"] == HANDLER]


@pytest.mark.parametrize("sides", [(HANDLER, "f1993"), ("f1993", HANDLER), (HANDLER, "f1993-kind-a")])
def test_a_position_fills_no_order(sides):
    report = compare(*sides)
    data = report.to_json()
    assert (data["from"], data["to"], data["candidates"], data["comparison"]) == (*sides, None, None)
    assert {row["relation"] for row in data["mappings"]} == {"related"}
    assert "A person is not a team" in report.to_text()


def test_a_position_bears_on_the_teams_whose_seats_it_can_fill():
    teams = {other for _, other in relations("Diver Type 2", "nims")}
    assert teams == {"nims-dive-4", "nims-dive-3", "nims-dive-2"}


def test_each_type_of_an_order_gets_a_row_even_with_no_link():
    found = [(row["relation"], row["object"]) for row in rows(HANDLER, "f1993-type-2+f1993-kind-f")]
    assert found == [("related", "f1993-type-2"), ("none", None)]


@pytest.mark.parametrize(
    ("first", "second", "relation"),
    [
        ("Paramedic", "EMT", "within"),
        ("EMT", "Paramedic", "contains"),
        ("EMT-P", "Paramedic", "equivalent"),
        ("Diver Type 1", "Tender Type 2", "none"),
        ("Flight Observer", "nims-helicopter-5", "related"),  # NIMS does not type it
        ("Flight Observer", "nm", "none"),
    ],
)
def test_a_position_beside_one_other_thing(first, second, relation):
    assert [row["relation"] for row in rows(first, second)] == [relation]


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("CPR", "is a qualification, and not a position"),
        ("EMT+f1993-type-1", "cannot be joined"),
        ("Dive Team Leadr Type 1", '"Dive Team Leader Type 1"'),
    ],
)
def test_what_is_not_one_position_is_explained(cli, name, message):
    run = cli("crosswalk", name, "f1993")
    assert (run.status, run.out) == (2, "")
    assert message in run.err
