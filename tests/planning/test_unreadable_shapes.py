"""A criterion that only a SHACL engine can read is left out of the solver's model, and still decides."""

import pytest

import sargraph
from tests.planning import oracle as o
from tests.planning.examples import land_crew, names, unit
from tests.support import DAY, member

NO_GUESTS = """@prefix ex: <https://example.org/> . @prefix nims: <https://w3id.org/sargraph/nims/> .
@prefix sar: <https://w3id.org/sargraph/core/> . @prefix sh: <http://www.w3.org/ns/shacl#> .
@prefix skos: <http://www.w3.org/2004/02/skos/core#> .
ex:no-guests a sar:Criterion ; skos:prefLabel "No guests" ; sar:criterionOf nims:LandSarTeamType2 ;
    sar:source nims:land-2025 ; sar:basis sar:Stated ;
    sh:path sar:hasMember ; sh:node [ sh:not [ sh:property [ sh:path sar:name ; sh:pattern "^Guest" ] ] ] .
"""


@pytest.fixture
def options(tmp_path):
    (tmp_path / "no-guests.ttl").write_text(NO_GUESTS)
    return {"profiles": tmp_path / "no-guests.ttl", "as_of": DAY}


def test_a_team_that_the_shapes_reject_is_not_shown_and_another_is_tried(options):
    record = unit(*land_crew("Guest "), *land_crew("A"))
    report = sargraph.muster(record, type="nims-land-2", **options)
    found = report.to_json()
    assert [names(team) for team in found["teams"]] == [["A1", "A2", "A3", "A4", "A5", "A6"]]
    assert (found["proven"], found["timed_out"], found["next"]["outcome"]) == (False, False, "none")
    assert "not proven best" in report.to_text()


def test_a_plan_that_the_shapes_reject_is_not_offered(options):
    record = unit(*land_crew()[:4], member("Guest", o.TECH_2))
    (plan,) = sargraph.plan(record, types="nims-land-2", **options).to_json()["teams"][0]["plans"]
    assert (plan["outcome"], plan["steps"], plan["record"]) == ("none", [], None)
    assert [gap["who"] for gap in plan["gaps"]] == [["Guest"]]
