"""Graphs as an author types them. What `check` fails or refuses never conforms."""

import pytest
from rdflib import Graph

from tests.standalone.judges import checked, messages, shapes_of, validated

TYPE = "nm-task-force-4"
PREFIXES = """
@prefix : <https://example.org/> . @prefix sar: <https://w3id.org/sargraph/core/> .
@prefix term: <https://w3id.org/sargraph/term/> . @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
"""
TEAM = """
:team a sar:Team ; sar:name "Invented" ; sar:hasMember :ana , :bo ; sar:hasLot :radio .
:ana sar:name "Ana Núñez" ; sar:isLeader true ; sar:fieldHours 4 ; sar:hasHolding :card .
:bo sar:name "Bo" ; sar:fieldHours 4.5 .
:card sar:qualification term:LandNavigation .
:radio sar:item term:TwoWayHandheldRadio .
"""
OTHER_TEAM = ':other a sar:Team ; sar:name "Other" ; sar:hasMember :ana , :bo'


def judged(turtle, folder, store="oxigraph"):
    """Whether `check` reads the graph and every team meets the type, and the shapes' messages."""
    graph = Graph().parse(data=PREFIXES + turtle, format="turtle")
    met, errors = checked(graph, TYPE, folder)
    return not errors and len(met) == turtle.count("a sar:Team"), messages(
        validated(graph, shapes_of(TYPE), store)
    )


@pytest.mark.parametrize("store", ["oxigraph", "rdflib"])
def test_loose_forms_conform(store, tmp_path):
    more = f"""
        :card sar:issued "2026-06-01T18:00:00Z"^^xsd:dateTime ; sar:expires "2026-06-01" .
        :card sar:status "ACTIVE" . :radio rdfs:label "Ours" .
        :radio sar:quantity 1.0 ; sar:expires "2028-02-29"^^xsd:date ; sar:status "Active"@en .
        :team sar:hasLot [ sar:item "Coffee maker" ] ; sar:claims "{TYPE}" ; sar:hasItem term:Helmet .
        {OTHER_TEAM} ; sar:hasLot [ sar:item term:TwoWayHandheldRadio ] .
    """
    assert judged(TEAM + more, tmp_path, store) == (True, [])


@pytest.mark.parametrize(
    ("more", "said"),
    [
        (':card sar:expires "2026-05-31" .', "Land navigation"),
        (':card sar:issued "2026-06-02T00:00:00Z"^^xsd:dateTime .', "Land navigation"),
        (':card sar:expires "31/05/2026" .', "YYYY-MM-DD"),
        (':card sar:expires "2027-02-29" .', "YYYY-MM-DD"),
        (':card sar:status "Revoked" .', "Land navigation"),
        (':card sar:status "inactive" .', "sar:status is"),
        (
            ':ana sar:hasHolding [ sar:qualification "land navigation" ; sar:status "revoked" ] .',
            "navigation",
        ),
        (
            ':card sar:issued "2026-01-02" ; sar:expires "2026-01-01" .',
            "ends",
        ),
        (':card sar:expiers "2020-01-01" .', "mistyped"),
        (':card :expires "2020-01-01" .', "mistyped"),
        (':bo sar:status "suspended" .', "does not belong on a sar:Person"),
        (":radio sar:quantity 0 .", "radio"),
        (":radio sar:quantity 1.5 .", "whole number"),
        (':radio sar:quantity "0" .', "whole number"),
        (':radio sar:expires "2026-05-31" .', "radio"),
        (":bo sar:hasLot :radio .", "one owner"),
        (":bo sar:hasHolding :card .", "one member"),
        (':team sar:hasMember [ sar:name " BO " ; sar:fieldHours 4 ] .', "one name"),
        (':team sar:hasMember [ sar:name "Ana Nu\u0301n\u0303ez" ; sar:fieldHours 4 ] .', "one name"),
        (':team sar:claims "nims-land-9" .', "known type"),
        (':team sar:attests "everything" .', "sar:attests"),
        (f"{OTHER_TEAM} .", "radio"),
        (':other sar:name "Untyped" ; sar:hasMember :bo .', "needs the type sar:Team"),
        (':card sar:status "expired" . :ana sar:hasQualification term:LandNavigation .', "Land navigation"),
        (":radio sar:quantity 0 . :team sar:hasUnit [ sar:countsAs term:TwoWayHandheldRadio ] .", "radio"),
    ],
)
def test_what_check_does_not_pass_does_not_conform(more, said, tmp_path):
    meets, results = judged(TEAM + more, tmp_path)
    assert not meets
    assert any(said in message for message in results), results


def test_a_quantity_as_text_is_reported_and_does_not_stop_rdflib(tmp_path):
    _, results = judged(TEAM + ':radio sar:quantity "2" .', tmp_path, "rdflib")
    assert any("whole number" in message for message in results)


def test_a_graph_with_no_team_does_not_conform(tmp_path):
    assert judged(':bo sar:name "Bo" .', tmp_path) == (
        False,
        ["The graph has no sar:Team, so there is nothing to judge"],
    )


def test_a_withdrawal_of_an_unknown_iri_is_not_passed_over(tmp_path):
    _, results = judged(
        TEAM + ':ana sar:hasHolding [ sar:qualification :Navigation ; sar:status "Revoked" ] .', tmp_path
    )
    assert results == ["This is revoked or suspended, and its sar:qualification is no known term"]


def test_a_name_as_text_earns_nothing_as_the_header_says(tmp_path):
    typed = TEAM.replace("term:LandNavigation", '"Land navigation"')
    meets, (said,) = judged(typed, tmp_path)
    assert meets
    assert said.startswith("Needs 1, and has 0: Land navigation.")
