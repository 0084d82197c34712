import json

import pytest
import rdflib

import sargraph
from sargraph import vocabulary as v
from tests.records.support import error, read, record, upload
from tests.support import DAY, EXAMPLES, assessed

PREFIXES = f"""
    @prefix sar: <{v.SAR}> . @prefix term: <{v.BASE}term/> . @prefix nims509: <{v.BASE}nims509/> .
    @prefix : <urn:example:> . @prefix owl: <{v.OWL}> . @prefix sh: <{v.SH}> . @prefix xsd: <{v.XSD}> .
"""
XML = f"""
    <rdf:RDF xmlns:rdf="{v.RDF}" xmlns:sar="{v.SAR}"><sar:Team><sar:name>&n;</sar:name></sar:Team></rdf:RDF>
"""


def turtle(more):
    return upload(f'{PREFIXES} :t a sar:Team ; sar:name "T" . {more}', "team.ttl")


def member(more):
    return f':t sar:hasMember :a . :a sar:name "A" ; {more} .'


def json_ld(context, **more):
    return upload(
        json.dumps({"@context": context, "@type": "sar:Team", "sar:name": "T", **more}), "team.json"
    )


def test_a_graph_written_by_hand_is_read():
    graph = turtle("""
        :t sar:claims "nims-land-2" ; sar:states sar:CapabilitiesSection ;
           sar:hasLot [ sar:item term:Helmet ; sar:quantity 2 ] ; sar:hasMember :a ;
           sar:hasDog [ sar:name "D" ; sar:hasHandler :a ; sar:isScentDiscriminating false ] .
        :a sar:name "A"@en ; sar:isLeader true ; sar:fieldHours 7.5 ;
           sar:hasHolding [ sar:qualification "EMT" ; sar:expires "2027-03-31"^^xsd:date ] .""")
    person = {"name": "A", "leader": True, "field_hours": 7.5}
    assert record(graph) == record(
        {
            "team": "T",
            "claims": ["nims-land-2"],
            "capabilities": [],
            "equipment": [{"item": "Helmet", "quantity": 2}],
            "members": [{**person, "qualifications": [{"name": "EMT", "expires": "2027-03-31"}]}],
            "dogs": [{"name": "D", "handler": "A", "scent_discriminating": False}],
        }
    )


@pytest.mark.parametrize("name", ["air", "canine", "ridge"])
def test_an_exported_team_reads_back_without_a_notice(name):
    path = EXAMPLES / "teams" / f"{name}.yaml"
    assert assessed(sargraph.export_team(path, as_of=DAY)) == assessed(path)


def test_axioms_shapes_seats_and_prepared_triples_have_no_effect():
    honest = member('sar:hasHolding [ sar:qualification term:LandNavigation ; sar:expires "2020-01-01" ]')
    forged = """
        :a sar:hasQualification nims509:LandSarTechnicianType1 ; sar:hasItem term:Helmet ; owl:sameAs :b .
        :b sar:fieldHours 24 . :t sar:hasCapability term:Search ; sar:isGranted term:AreaSearch ;
           a <https://w3id.org/sargraph/nims/LandSarTeamType1> ; sar:hasPersonnel :b ;
           sar:hasSeating [ sar:hasAssignment [ sar:occupant :a ] ] .
        term:LandNavigation sar:implies nims509:LandSarTechnicianType1 .
        sar:record-team sh:deactivated true . <urn:example:o> owl:imports <urn:example:other> ."""
    assert record(turtle(honest + forged)) == record(turtle(honest))


@pytest.mark.parametrize(
    ("more", "words"),
    [
        (':t sar:name "U" .', "exactly one sar:name"),
        (':t sar:hasMember "A" .', "not text"),
        (":t sar:hasMember [] .", "a member needs exactly one sar:name"),
        (':t sar:listsCapability ( "Search" ) .', "not a list"),
        (':t sar:states "equipment" .', "sar:states takes"),
        (':t sar:hasLot [ sar:item "Litter" ; sar:quantity "two" ] .', "sar:quantity"),
        (':t sar:hasLot [ sar:item "Litter" ; sar:quantity 1.5 ] .', "whole number"),
        (':t sar:hasLot :l . :l sar:item "Helmet" .' + member("sar:hasLot :l"), "one owner"),
        (member('sar:isLeader "perhaps"^^xsd:boolean'), "true or false"),
        (member('sar:fieldHours "NaN"^^xsd:double'), "number"),
        (member('sar:hasHolding [ sar:qualification "EMT" ; sar:expires "soon" ]'), "as a date"),
        (member('sar:hasHolding [ sar:qualification "EMT" ; sar:expiry "2020-01-01" ]'), "mean sar:expires"),
        (member('sar:hasHolding [ sar:qualification "EMT" ; :expires "2020-01-01" ]'), "mean sar:expires"),
        (member('sar:expires "2020-01-01"'), "belongs on a sar:Dog, sar:Holding or sar:Lot"),
        (member("a sar:Person") + ':t sar:hasMember [ sar:name "A" ] .', "duplicate member"),
        (
            member("a sar:Person") + ':t sar:hasDog [ sar:name "D" ; sar:hasHandler [ sar:name "A" ] ] .',
            "members",
        ),
        (":t sar:claims :nothing .", "there is no type"),
    ],
)
def test_a_malformed_team_is_refused_plainly_and_hides_no_other(more, words):
    refusal, other = read(turtle(more + ' [] a sar:Team ; sar:name "Z" .'))
    assert words in str(refusal)
    assert refusal.place.file == "team.ttl"
    assert other.record.team == "Z"


def test_what_is_ignored_is_named_and_its_values_are_not():
    (sourced,) = read(turtle(member(':phone "555-0100"') + ' :stray sar:item "Litter" .'))
    notices = " ".join(sourced.notices)
    assert "urn:example:phone" in notices
    assert "urn:example:stray" in notices
    assert "555" not in notices


def test_a_team_without_its_type_is_not_lost():
    _, refusal = read(turtle(':u sar:name "U" ; sar:hasMember [ sar:name "A" ] .'))
    assert "<urn:example:u> is described as a team" in refusal.cause


def test_a_term_of_another_kind_is_not_read_by_its_label():
    assert (
        record(turtle(":t sar:hasLot [ sar:item term:Search ] .")).equipment[0].item == f"{v.BASE}term/Search"
    )


def test_named_graphs_are_merged():
    dataset = rdflib.Dataset()
    dataset.graph(rdflib.URIRef("urn:example:g")).parse(data=turtle("").content, format="turtle")
    assert record(dataset).team == "T"


@pytest.mark.parametrize(
    ("name", "text", "line"),
    [
        ("a.ttl", "\n\n<urn:a> <urn:b> ;", 3),
        ("a.nt", "\nwords", 2),
        ("a.rdf", "<a>\n<b></a>", 2),
        ("a.jsonld", "\n{", 2),
    ],
)
def test_a_syntax_error_has_its_line(name, text, line):
    refusal = error(upload(text, name))
    assert "not valid" in refusal.cause
    assert refusal.place.line == line


def test_a_json_ld_key_that_no_context_defines_is_not_dropped():
    holding = {"sar:qualification": "EMT", "expires": "2020-01-01"}
    graph = json_ld({"sar": v.SAR}, **{"sar:hasMember": {"sar:name": "A", "sar:hasHolding": holding}})
    assert 'unknown property "expires"' in error(graph).cause


def test_a_json_ld_member_with_a_faulty_iri_is_not_dropped():
    graph = json_ld({"sar": v.SAR}, **{"sar:hasMember": {"@id": "member one", "sar:name": "A"}})
    assert record(graph).members[0].name == "A"


def test_a_json_ld_context_is_never_fetched(tmp_path):
    context = tmp_path / "context.jsonld"
    context.write_text(json.dumps({"@context": {"sar": v.SAR}}))
    address = context.as_uri()
    assert record(json_ld({"sar": v.SAR})).team == "T"
    for remote in address, [{}, address], {"@import": address}, {"x": {"@id": "urn:x", "@context": address}}:
        assert "never fetched" in error(json_ld(remote)).cause


def test_an_xml_entity_may_only_abbreviate(tmp_path):
    (tmp_path / "name.txt").write_text("T")

    def xml(entities):
        return upload(f'<?xml version="1.0"?><!DOCTYPE r [{entities}]>{XML}', "team.rdf")

    assert record(xml('<!ENTITY n "T">')).team == "T"
    for entities in (
        f'<!ENTITY n SYSTEM "{tmp_path.as_uri()}/name.txt">',
        '<!ENTITY m "T"><!ENTITY n "&m;&m;">',
    ):
        assert "entity" in error(xml(entities)).cause


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.rdf", "<a>" * 100 + "</a>" * 100),
        ("a.jsonld", '{"a":' * 100 + "1" + "}" * 100),
        ("a.ttl", "<urn:a> <urn:b> " + "<<( <urn:a> <urn:b> " * 1_000),
    ],
    ids=["xml", "json", "turtle"],
)
def test_deep_nesting_is_refused(name, text):
    assert any(word in error(upload(text, name)).cause for word in ("nested", "limit"))


def test_teams_cannot_multiply_a_shared_member_without_limit():
    holdings = ", ".join(['[ sar:qualification "EMT" ]'] * 500)
    teams = '[] a sar:Team ; sar:name "U" ; sar:hasMember :a .' * 200
    assert "share their members" in error(turtle(member(f"sar:hasHolding {holdings}") + teams)).cause
