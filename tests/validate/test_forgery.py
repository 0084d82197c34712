"""A record cannot change the standards, and the shapes do not take a seating on trust."""

import pyshacl
import pytest
import shacl
from rdflib import SH, Graph, Namespace, URIRef

import sargraph
from sargraph import vocabulary as v
from tests.standards.tables import just_meeting
from tests.support import DAY, assessed

SAR, NIMS, NIMS509 = (Namespace(f"{v.BASE}{name}/") for name in ("core", "nims", "nims509"))
pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning:rdflib")

TYPE = "nims-helicopter-5"
TEAM = URIRef(f"{v.TEAM_BASE}t")
PILOT, SECOND = (URIRef(f"{TEAM}/member/{number}") for number in (1, 2))
SEATING = URIRef(f"{TEAM}/seating/{TYPE}")
PREFIXES = f"""@prefix sar: <{SAR}> . @prefix nims: <{NIMS}> . @prefix nims509: <{NIMS509}> .
    @prefix term: <{v.BASE}term/> . @prefix sh: <{SH}> . @prefix rdfs: <{v.RDFS}> .
    @prefix owl: <http://www.w3.org/2002/07/owl#> .
"""


def one_short():
    """The pilot is the only observer too, so one seat stays empty."""
    record = {**just_meeting(TYPE), "id": "t"}
    record["members"][0]["qualifications"].append("Flight Observer")
    record["members"][1]["qualifications"] = ["Land navigation"]
    return record


def observer_seat(occupant, seating=SEATING):
    return f"""<{seating}> sar:hasAssignment <{seating}/9> .
        <{seating}/9> sar:seat nims:helicopter-flight-observer ; sar:occupant <{occupant}> ."""


@pytest.fixture(scope="module")
def prepared():
    return sargraph.export_team(one_short(), types=TYPE, as_of=DAY).serialize() + PREFIXES


@pytest.fixture(scope="module")
def shapes():
    return sargraph.export_shapes(TYPE)


@pytest.mark.parametrize(
    "forged",
    [
        observer_seat(SECOND),
        f"<{SECOND}> sar:hasQualification term:FlightObserver ; sar:providedAs term:FlightObserver .",
        f"<{TEAM}> sar:hasPersonnel [ a sar:Person ; sar:providedAs term:FlightObserver ] .",
        f"<{TEAM}> a nims:HelicopterSarTeamType5 ; sar:meets nims:HelicopterSarTeamType5 ;"
        " sar:isGranted term:AreaSearch ; sar:hasCapability term:Rescue .",
        "term:LandNavigation sar:implies term:FlightObserver ; owl:sameAs term:FlightObserver ."
        " sar:Team rdfs:subClassOf nims:HelicopterSarTeamType5 .",
        "nims:helicopter-flight-observer sh:deactivated true ; sh:severity sh:Warning .",
    ],
    ids=["seat", "qualification", "stand-in", "verdict", "axiom", "shape"],
)
def test_a_submitted_graph_gains_nothing_by_a_forged(prepared, forged):
    honest = assessed(one_short(), TYPE)
    team = assessed(Graph().parse(data=prepared + forged, format="turtle"), TYPE)
    assert [gap.label for gap in team.results[0].gaps if gap.severity == "required"] == ["Flight Observer"]
    assert (team.meets, team.results) == (honest.meets, honest.results)


@pytest.mark.parametrize(
    ("forged", "rejected_by"),
    [
        ("", "helicopter-flight-observer"),
        (observer_seat(SECOND), "helicopter-flight-observer"),
        (observer_seat(PILOT), "HelicopterSarTeamType5-one-seat-each"),
        (f"<{SEATING}/1> sar:seat nims:helicopter-flight-observer .", "assignment-has-one-seat"),
        (
            observer_seat("urn:example:x") + " <urn:example:x> sar:hasQualification term:FlightObserver .",
            "occupants-are-personnel",
        ),
        (
            observer_seat(SECOND) + f" <{SEATING}/9> sar:occupant [ ] .",
            "assignment-has-one-occupant",
        ),
        (
            f"<{TEAM}> sar:hasSeating <urn:example:s> ."
            " <urn:example:s> a nims:HelicopterSarTeamType5Seating ." + observer_seat(PILOT, "urn:example:s"),
            "HelicopterSarTeamType5-is-seated",
        ),
    ],
    ids=["none", "unqualified", "two seats", "one assignment", "outsider", "two occupants", "two seatings"],
)
def test_the_shapes_reject_a_forged_seating_in_either_engine(prepared, shapes, forged, rejected_by):
    conforms, report, _ = pyshacl.validate(
        prepared + forged, shacl_graph=shapes, data_graph_format="turtle", allow_warnings=True
    )
    by_pyshacl = {f"<{shape}>" for shape in report.objects(None, SH.result / SH.sourceShape)}
    results = (
        shacl.Shapes.from_turtle(shapes.serialize(format="nt")).validate_turtle(prepared + forged).results
    )
    assert not conforms
    assert any(line.endswith(f"/{rejected_by}>") for line in by_pyshacl)
    assert {result.source_shape for result in results} == by_pyshacl


def test_the_shapes_reject_a_team_whose_seating_is_left_out(prepared, shapes):
    graph = Graph().parse(data=prepared, format="turtle")
    graph.remove((None, SAR.hasSeating, None)).remove((SEATING, None, None))
    conforms, report, _ = pyshacl.validate(graph, shacl_graph=shapes)
    assert not conforms
    assert set(report.objects(None, SH.sourceShape)) == {NIMS["HelicopterSarTeamType5-is-seated"]}
