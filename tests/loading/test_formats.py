import json
import subprocess
import sys

import pytest
import rdflib

import sargraph
from tests.records.support import error, read, record, summary, upload
from tests.support import ROOT

SAR = "https://w3id.org/sargraph/core/"
PREFIX = f"@prefix sar: <{SAR}> .\n"
TURTLE = PREFIX + '<urn:x:pine> a sar:Team ; sar:name "Pine" ; sar:hasMember [ sar:name "Ira" ] .'
OWL_XML = f"""<?xml version="1.0"?>
<Ontology xmlns="http://www.w3.org/2002/07/owl#" ontologyIRI="urn:x:pine"><Prefix name="s" IRI="{SAR}"/>
<ClassAssertion><Class IRI="{SAR}Team"/><NamedIndividual IRI="#pine"/></ClassAssertion>
<DataPropertyAssertion><DataProperty abbreviatedIRI="s:name"/><NamedIndividual IRI="#pine"/>
  <Literal xml:lang="en">Pine</Literal></DataPropertyAssertion>
<ObjectPropertyAssertion><ObjectInverseOf><ObjectProperty abbreviatedIRI="s:hasMember"/></ObjectInverseOf>
  <AnonymousIndividual nodeID="i"/><NamedIndividual IRI="#pine"/></ObjectPropertyAssertion>
<AnnotationAssertion><AnnotationProperty abbreviatedIRI="s:name"/><AnonymousIndividual nodeID="i"/>
  <Literal>Ira</Literal></AnnotationAssertion></Ontology>"""


def in_syntax(syntax):
    triples = rdflib.Graph().parse(data=TURTLE)
    if syntax == "nquads":
        return triples.serialize(format="nt").replace(" .\n", " <urn:x:graph> .\n")
    if syntax == "trig":
        return f"{PREFIX}<urn:x:graph> {{ {TURTLE.removeprefix(PREFIX)} }}"
    return OWL_XML if syntax == "owl-xml" else triples.serialize(format=syntax)


@pytest.mark.parametrize("syntax", ["turtle", "nt", "trig", "nquads", "xml", "json-ld", "owl-xml"])
def test_rdf_is_read_under_any_suffix(syntax):
    for suffix in ("owl", "rdf", "xml", "ttl", "nt", "nq", "trig", "jsonld", "json", "txt", "yaml"):
        found = record(upload(in_syntax(syntax), f"pine.{suffix}"))
        assert (found.team, [person.name for person in found.members]) == ("Pine", ["Ira"]), suffix


@pytest.mark.parametrize(
    ("text", "cause", "line"),
    [
        (TURTLE + "\n<urn:x:a> sar:name .", "not valid Turtle", 3),
        ("Prefix(:=<urn:x:>)\nOntology()", "functional syntax", None),
        ("Prefix: : <urn:x:>\nOntology: <urn:x>", "Manchester syntax", None),
        ("<!DOCTYPE html><html><body>Not found</body></html>", "web page", None),
        (OWL_XML.replace("s:hasMember", "t:hasMember"), "OWL/XML", None),
    ],
)
def test_a_refusal_names_the_syntax_that_the_file_has(text, cause, line):
    found = error(upload(text, "pine.owl"))
    assert cause in found.cause and found.place.line == line


@pytest.mark.parametrize(
    ("names", "chosen"),
    [
        ('"Pin"@fr, "Pine"@en-GB, "Kiefer"@de', "Pine"),
        ('"Pin"@fr, "Pinus"', "Pinus"),
        ('"Pin"@fr, "Kiefer"@de', "Kiefer"),
        ('"Pine"@en, "Fir"@en', None),
        ('"Pine", "Fir"', None),
        ('"Pine"@en, "Pin"@fr, "Sapin"@fr', None),
    ],
)
def test_one_name_in_several_languages_is_one_name(names, chosen):
    text = TURTLE.replace('"Pine"', names)
    for source in (upload(text, "pine.ttl"), rdflib.Graph().parse(data=text)):
        assert record(source).team == chosen if chosen else "exactly one sar:name" in error(source).cause


def test_a_qualification_may_be_translated_but_a_status_may_not():
    holding = '"Ira" ; sar:hasHolding [ sar:qualification "TEM"@es, "EMT"@en ; sar:status %s ]'
    (member,) = record(upload(TURTLE.replace('"Ira"', holding % '"revoked"@en'), "a.ttl")).members
    assert [(holding.name, holding.status) for holding in member.qualifications] == [("EMT", "revoked")]
    both = TURTLE.replace('"Ira"', holding % '"active"@en, "revoked"@fr')
    assert "one sar:status" in error(upload(both, "a.ttl")).cause


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.yaml", "```yaml\nteam: Pine\n```\n"),
        ("a.yaml", "\r\n~~~\r\nteam: Pine\r\n~~~"),
        ("a.yaml", "team: Pine\n```\n"),
        ("a.json", '```json\n{"team": "Pine"}\n```'),
        ("a.txt", "``` yaml\nteam: Pine\nclaims: [nims-land-1, nims-land-2]\n```"),
        ("a.ttl", f"```turtle\n{TURTLE}\n```"),
    ],
)
def test_a_record_pasted_with_its_code_fence_is_read(name, text):
    assert record(upload(text, name)).team == "Pine"


def test_a_fence_hides_nothing_and_moves_no_line(tmp_path):
    assert summary(upload("```yaml\nteam: Pine\nmembres: []\n```")) == [3]
    assert "code fence" in error(upload("```\nteam: Pine\n```\nmembers: [{name: Ira}]")).cause
    (path := tmp_path / "mission.yaml").write_text("```yaml\nmission: Lost dog\n```\n")
    assert "Lost dog" in sargraph.mission(path).to_text()


def test_a_record_in_a_legacy_encoding_gives_a_notice():
    (sourced,) = read(upload("team: Отряд Сосна".encode("cp1251")))
    assert sourced.record.team == "Отряд Сосна" and "guessed" in sourced.notices[0]


@pytest.mark.parametrize("name", ["answers.yaml", "replies.json"])
def test_answers_beside_a_team_are_no_team(tmp_path, cli, name):
    (team := tmp_path / "pine.yaml").write_text("team: Pine")
    (answers := tmp_path / name).write_text(json.dumps({"answers": {"name:qualification:scout": "none"}}))
    for sources in ([tmp_path], [answers, team]):
        (sourced,) = read(*sources)
        assert [name in notice and "--answers" in notice for notice in sourced.notices] == [True]
    assert "--answers" in error(answers).suggestion
    run = cli("convert", tmp_path, "--answers", answers)
    assert run.status == 0 and "was not used" not in run.err


@pytest.mark.parametrize(
    ("suffix", "syntax"), [("owl", "xml"), ("rdf", "xml"), ("jsonld", "json-ld"), ("nt", "nt")]
)
def test_an_exported_team_has_the_syntax_of_its_suffix_and_reads_back(tmp_path, cli, suffix, syntax):
    (team := tmp_path / "pine.yaml").write_text("team: Pine\nmembers: [{name: Ira, qualifications: [EMT]}]")
    run = cli("export", "team", team, "-t", "nims-land-2", "-o", exported := tmp_path / f"out.{suffix}")
    assert run.status == 0, run.err
    assert rdflib.Graph().parse(exported, format=syntax)
    assert record(exported).members == record(team).members


def test_a_format_that_is_added_to_the_table_is_offered_everywhere(tmp_path):
    (tmp_path / "pine.yaml").write_text("team: Pine\nmembers: [{name: Ira}, {name: Joan}]")
    (tmp_path / "out").mkdir()
    program = [sys.executable, "-m", "tests.loading.invented_format", tmp_path]
    found = json.loads(subprocess.run(program, cwd=ROOT, stdout=subprocess.PIPE, check=True).stdout)
    assert (tmp_path / "named.txt").read_text() == (tmp_path / "out/a.roll").read_text() == "Pine|Ira|Joan\n"
    assert found["read"] == {"team": "Pine", "members": [{"name": "Ira"}, {"name": "Joan"}]}
    assert found["uploaded"] == ["Fir"]
    assert found["download"]["content-type"].startswith("text/x-roll-call")
    assert found["download"]["content-disposition"] == 'attachment; filename="fir.roll"'
