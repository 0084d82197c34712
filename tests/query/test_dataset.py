import os
import subprocess
import sys

import pytest
from pyoxigraph import NamedNode, RdfFormat, Store
from rdflib import OWL, SH, Graph, Literal, Namespace, URIRef

import sargraph
from sargraph import vocabulary as v
from sargraph.query.knowledge import _build, knowledge_graph
from sargraph.query.running import Query, run_query
from sargraph.query.saved import saved_query
from tests.query.support import RIDGE, TEAM_FILES, comparable
from tests.support import DAY

SAR = Namespace(v.SAR)
PREFIXES = {"sar": v.SAR, "owl": v.OWL, "dcterms": v.DCTERMS, "void": "http://rdfs.org/ns/void#"}
UNIT, ANA, REX = (f"https://example.org/{ending}" for ending in ("unit/7", "people/ana", "dogs/rex"))
SUBMITTED = f"""@prefix sar: <{v.SAR}> .
    <{UNIT}> a sar:Team ; sar:name "Seven" ; sar:claims "nims-land-2" ; sar:contact "Call 555-0100" ;
        sar:hasMember <{ANA}> , [ sar:name "Aaron Blank" ] ; sar:hasDog <{REX}> .
    <{ANA}> sar:name " Ana Private " . <{REX}> sar:name "Rex" ; sar:hasHandler <{ANA}> ."""


@pytest.fixture
def submitted(tmp_path):
    (tmp_path / "seven.ttl").write_text(SUBMITTED)
    return tmp_path / "seven.ttl"


@pytest.fixture
def exported(cli, tmp_path):
    def export(*arguments, name="graph.trig"):
        run = cli("export", "graph", "--as-of", DAY, "-o", tmp_path / name, *arguments)
        assert run.status == 0, run.err
        store = Store()
        store.load(path=tmp_path / name)
        return store

    return export


@pytest.fixture
def few_standards(monkeypatch, catalogue):
    """Only the ontology's header, for the tests that are about teams."""
    lines = knowledge_graph(catalogue).splitlines(keepends=True)
    header = b"".join(line for line in lines if line.startswith(f"<{v.BASE}> ".encode()))
    monkeypatch.setattr("sargraph.query.citable.dataset.knowledge_graph", lambda _: header)


def values(store, text):
    return sorted(tuple(cell.value for cell in row) for row in run_query(store, Query(text, {}, PREFIXES)))


def test_one_file_answers_the_saved_queries_and_describes_itself(exported, store):
    dataset = exported(*TEAM_FILES, name="graph.ttl")
    for name in "nims-for-astm", "criteria-of-type", "failed-claims", "teams-by-type":
        query = Query(saved_query(name).text)
        assert comparable(run_query(dataset, query)) == comparable(run_query(store, query)) != []
    assert list(dataset.named_graphs()) == []
    described = (
        "SELECT ?day { ?d a void:Dataset ; dcterms:date ?day ; dcterms:conformsTo/^owl:versionIRI ?o }"
    )
    assert values(dataset, described) == [(DAY,)]
    undated = "SELECT ?r { ?r a sar:Result FILTER NOT EXISTS { ?r sar:assessedOn ?day } }"
    assert values(dataset, undated) == []
    assert values(dataset, "SELECT DISTINCT ?day { ?r a sar:Result ; sar:assessedOn ?day }") == [(DAY,)]


@pytest.mark.usefixtures("few_standards")
@pytest.mark.parametrize("name", ["graph.trig", "graph.nq"])
def test_each_team_is_a_named_graph_of_the_size_described(exported, name):
    dataset = exported(*TEAM_FILES, name=name)
    sizes = values(dataset, "SELECT ?g (COUNT(*) AS ?n) { GRAPH ?g { ?s ?p ?o } } GROUP BY ?g")
    name = "<http://www.w3.org/ns/sparql-service-description#name>"
    assert values(dataset, f"SELECT ?g ?n {{ ?d void:subset [ {name} ?g ; void:triples ?n ] }}") == sizes
    assert len(sizes) == 4
    assert dataset.contains_named_graph(NamedNode(v.TEAM_BASE + RIDGE))


@pytest.mark.usefixtures("few_standards")
def test_people_come_only_on_request_and_a_contact_never(exported, submitted):
    public, personal = (
        exported(submitted, *more).dump(format=RdfFormat.N_QUADS).decode()
        for more in ([], ["--personal-data"])
    )
    assert UNIT in public
    for private in "Ana Private", ANA, "Rex", REX:
        assert private in personal
        assert private not in public
    assert "Call 555" not in public + personal


def test_an_authors_iris_join_the_results(submitted):
    query = f"""SELECT ?verdict ?name ?dog {{ ?team owl:sameAs <{UNIT}> ; sar:hasResult/sar:verdict ?verdict .
        ?member owl:sameAs <{ANA}> ; sar:name ?name . [ owl:sameAs <{REX}> ; sar:name ?dog ] }}"""
    report = sargraph.sparql(query, submitted, types="nims-land-2")
    assert report.rows == [{"verdict": "short", "name": "Ana Private", "dog": "Rex"}]


def test_they_are_in_each_graph_that_is_written_and_outlast_converting(cli, submitted):
    again = submitted.with_name("again.ttl")
    assert cli("convert", submitted, "-o", again).status == 0
    second = sargraph.convert(again, format="turtle")
    assert (second.text, second.notices) == (again.read_text(), ())
    converted = Graph().parse(again)
    assert converted.value(converted.value(None, OWL.sameAs, URIRef(ANA)), SAR.name) == Literal("Ana Private")
    report = Graph().parse(data=cli("check", submitted, "-f", "shacl").out, format="turtle")
    assert URIRef(UNIT) in set(report.objects(None, SH.focusNode / OWL.sameAs))
    assert (None, OWL.sameAs, URIRef(UNIT)) in sargraph.export_team(submitted, types="nims-land-2")


@pytest.mark.usefixtures("few_standards")
def test_the_registry_keeps_them_through_an_export(cli, exported, submitted):
    first, second, backup = (
        submitted.with_name(file_name) for file_name in ("1.sqlite", "2.sqlite", "teams.yaml")
    )
    assert cli("registry", "add", submitted, "--registry", first).status == 0
    assert cli("registry", "export", "--registry", first, "-o", backup).status == 0
    assert cli("registry", "add", backup, "--registry", second).status == 0
    for more, iris in ([], [UNIT]), (["--personal-data"], [REX, ANA, UNIT]):
        linked = values(exported("--registry", second, *more), "SELECT ?iri { ?minted owl:sameAs ?iri }")
        assert linked == [(iri,) for iri in iris]


@pytest.mark.parametrize("iri", [v.TEAM_BASE + RIDGE, v.SAR + "Team", v.OWL + "Thing"])
def test_no_record_becomes_another_team_or_a_term(submitted, iri):
    submitted.write_text(SUBMITTED + f"<{UNIT}> <{v.OWL}sameAs> <{iri}> .")
    linked = Graph().parse(data=sargraph.convert(submitted, format="turtle").text, format="turtle")
    assert set(map(str, linked.objects(None, OWL.sameAs))) == {UNIT, ANA, REX}


@pytest.mark.parametrize("iri", ["unit 7", "https://example.org/> . <a:s> <a:p> <a:o", v.TEAM_BASE + RIDGE])
def test_a_typed_iri_must_be_one_and_the_authors_own(iri):
    (error,) = sargraph.convert({"team": "T", "same_as": [{"iri": iri}]}, format="turtle").errors
    assert "IRI of your own" in str(error)


@pytest.mark.usefixtures("few_standards")
def test_the_registrys_teams_are_the_default(cli, exported, tmp_path, monkeypatch):
    teams = "SELECT ?id { ?team a sar:Team ; sar:identifier ?id }"
    assert values(exported(), teams) == []
    registry = tmp_path / "registry.sqlite"
    assert cli("registry", "add", TEAM_FILES[-1], "--registry", registry).status == 0
    assert values(exported("--registry", registry), teams) == [(RIDGE,)]
    assert (None, SAR.identifier, Literal(RIDGE)) in sargraph.export_graph(registry=registry)
    monkeypatch.setenv("SARGRAPH_REGISTRY", str(registry))
    assert values(exported(), teams) == [(RIDGE,)]
    assert values(exported("--no-teams"), teams) == []


def test_a_bad_record_leaves_no_dataset(cli, tmp_path):
    (tmp_path / "bad.yaml").write_text("team: T\nmembres: []\n")
    run = cli("export", "graph", TEAM_FILES[0], tmp_path / "bad.yaml", "-o", tmp_path / "graph.ttl")
    assert (run.status, (tmp_path / "graph.ttl").exists()) == (2, False)
    assert "membres" in run.err


def test_the_bytes_depend_on_neither_the_process_nor_the_order_of_the_files(cli, catalogue):
    arguments = ["export", "graph", "--personal-data", "--as-of", DAY, "-f", "trig"]
    command = [sys.executable, "-m", "sargraph", *arguments, *reversed(TEAM_FILES)]
    other = subprocess.run(command, check=True, capture_output=True, env=os.environ | {"PYTHONHASHSEED": "7"})
    assert other.stdout.decode() == cli(*arguments, *TEAM_FILES).out
    assert _build(catalogue) == knowledge_graph(catalogue)
