import csv
import io

import pytest
from rdflib import RDF, Dataset, Graph, Literal, Namespace, URIRef
from rdflib.plugins.stores.sparqlstore import SPARQLStore
from rdflib.query import Result
from SPARQLWrapper import JSON, POST, SPARQLWrapper

from sargraph import vocabulary as v
from tests.web.server import TOKEN, rows_of

SAR = Namespace(v.SAR)
SD = Namespace("http://www.w3.org/ns/sparql-service-description#")
RIDGE = v.TEAM_BASE + "ridge"
NAMES = f"SELECT ?name {{ ?team a <{v.TEAM}> ; <{v.NAME}> ?name }}"
CONSTRUCT = f"CONSTRUCT WHERE {{ <{RIDGE}> <{v.NAME}> ?name }}"
DIRECT = {"Content-Type": "application/sparql-query"}
FOUND = [{"name": "Team ridge"}]


def test_get_and_both_forms_of_post(server):
    client = server.client
    assert rows_of(client.get("/sparql", params={"query": NAMES, "format": "json"})) == FOUND
    assert rows_of(client.post("/sparql", data={"query": NAMES})) == FOUND
    assert rows_of(client.post("/sparql/", content=NAMES, headers=DIRECT)) == FOUND


def test_a_form_is_decoded_once(server):
    assert server.select('SELECT ("50%25 + é" AS ?text) {}') == [{"text": "50%25 + é"}]


@pytest.mark.parametrize(
    ("accept", "expected"),
    [
        ("*/*", "application/sparql-results+json"),
        ("application/json", "application/sparql-results+json"),
        ("text/csv;q=0.5, application/sparql-results+xml", "application/sparql-results+xml"),
        ("application/sparql-results+json;q=0, */*", "application/sparql-results+xml"),
        ("text/turtle, text/csv;q=0.1", "text/csv"),
        ("text/tab-separated-values", "text/tab-separated-values"),
    ],
)
def test_a_table_is_negotiated(server, accept, expected):
    response = server.client.get("/sparql", params={"query": NAMES}, headers={"Accept": accept})
    assert response.headers["content-type"].partition(";")[0] == expected
    if expected == "text/csv":
        assert list(csv.DictReader(io.StringIO(response.text))) == FOUND
    else:
        rows = Result.parse(io.BytesIO(response.content), content_type=expected)
        assert [row.name for row in rows] == [Literal("Team ridge")]


@pytest.mark.parametrize(
    "media_type", ["text/turtle", "application/n-triples", "application/ld+json", "application/rdf+xml"]
)
def test_a_graph_is_negotiated(server, media_type):
    response = server.client.get("/sparql", params={"query": CONSTRUCT}, headers={"Accept": media_type})
    assert response.headers["content-type"].startswith(media_type)
    graph = Graph().parse(data=response.text, format=media_type)
    assert set(graph) == {(URIRef(RIDGE), SAR.name, Literal("Team ridge"))}


def test_dataset_parameters_choose_the_graphs_and_override_from(server):
    def rows(query, **dataset):
        graphs = {f"{name}-graph-uri": iri for name, iri in dataset.items()}
        return rows_of(server.client.post("/sparql", params=graphs, content=query, headers=DIRECT))

    assert rows(NAMES, default=RIDGE) == rows(NAMES.replace("{", "FROM <urn:x> {"), default=RIDGE) == FOUND
    assert rows(NAMES, default="urn:nothing") == rows(NAMES, named=RIDGE) == []
    assert rows("SELECT DISTINCT ?g { GRAPH ?g { ?s ?p ?o } }", named=RIDGE) == [{"g": RIDGE}]


def test_the_default_graph_joins_the_standards_and_the_teams(server):
    query = f"""SELECT ?id {{ <{RIDGE}> sar:meets ?type . ?type sar:identifier ?id ; sar:level 2 .
        FILTER EXISTS {{ ?criterion sar:criterionOf ?type }}
        FILTER EXISTS {{ ?row sar:mappingSubject ?type }} }}"""
    assert server.select(query) == [{"id": "nims-land-2"}]


def test_the_service_description(server):
    graph = Graph().parse(data=server.client.get("/sparql").text, format="turtle")
    service = graph.value(predicate=RDF.type, object=SD.Service)
    assert graph.value(service, SD.endpoint) == URIRef(f"{server.url}/sparql")
    assert (service, SD.feature, SD.UnionDefaultGraph) in graph


@pytest.mark.parametrize(
    ("method", "request_parts", "status"),
    [
        ("GET", {"params": {"other": "1"}}, 400),
        ("GET", {"params": {"query": [NAMES, NAMES]}}, 400),
        ("GET", {"params": {"query": "SELECT nonsense"}}, 400),
        ("GET", {"params": {"query": NAMES, "default-graph-uri": "not an IRI"}}, 400),
        ("GET", {"params": {"query": NAMES}, "headers": {"Accept": "text/turtle"}}, 406),
        ("POST", {"data": {"update": "CLEAR ALL"}}, 400),
        ("POST", {"data": {"query": "DROP ALL"}}, 400),
        ("POST", {"content": "CLEAR ALL", "headers": {"Content-Type": "application/sparql-update"}}, 400),
        ("POST", {"content": NAMES.encode("utf-16"), "headers": DIRECT}, 400),
        ("POST", {"content": NAMES, "headers": {"Content-Type": "text/plain"}}, 415),
        ("POST", {"content": NAMES + " " * 100_000, "headers": DIRECT}, 413),
        ("PUT", {"params": {"query": NAMES}}, 405),
    ],
)
def test_a_bad_request_is_a_problem(server, method, request_parts, status):
    response = server.client.request(method, "/sparql", **request_parts)
    assert (response.status_code, response.headers["content-type"]) == (status, "application/problem+json")
    assert server.select(NAMES) == FOUND


def test_other_sites_may_read_but_not_with_cookies(server):
    origin = {"Origin": "https://elsewhere.example"}
    response = server.client.get("/sparql", params={"query": NAMES}, headers=origin)
    assert response.headers["access-control-allow-origin"] == "*"
    assert "access-control-allow-credentials" not in response.headers
    asking = origin | {
        "Access-Control-Request-Method": "POST",
        "Access-Control-Request-Headers": "content-type",
    }
    assert server.client.options("/sparql", headers=asking).status_code == 200
    assert server.client.options("/api/teams", headers=asking).status_code == 400


def test_sparqlwrapper_works_unchanged(server):
    wrapper = SPARQLWrapper(f"{server.url}/sparql")
    wrapper.setQuery(CONSTRUCT)
    assert len(wrapper.queryAndConvert()) == 1
    wrapper.setQuery(f'ASK {{ ?person <{v.NAME}> "Zebulon Private" }}')
    wrapper.setReturnFormat(JSON)
    assert wrapper.queryAndConvert()["boolean"] is False
    wrapper.setMethod(POST)
    wrapper.setCredentials("anyone", TOKEN)
    assert wrapper.queryAndConvert()["boolean"] is True


def test_rdflibs_store_works_unchanged(server):
    graph = Graph(SPARQLStore(f"{server.url}/sparql"))
    assert graph.value(URIRef(RIDGE), SAR.name) == Literal("Team ridge")
    assert [str(row.name) for row in graph.query(NAMES)] == ["Team ridge"]


def test_an_rdflib_dataset_asks_the_default_graph(server):
    assert [str(row.name) for row in Dataset(SPARQLStore(f"{server.url}/sparql")).query(NAMES)] == [
        "Team ridge"
    ]


def test_a_byte_order_mark_is_not_part_of_the_query(server):
    assert rows_of(server.client.post("/sparql", data={"query": "\ufeff" + NAMES})) == FOUND


def test_a_control_character_leaves_xml_well_formed(server):
    graph = Graph(SPARQLStore(f"{server.url}/sparql"))
    assert [str(row.name) for row in graph.query('SELECT ("a\vb" AS ?name) {}')] == ["a\ufffdb"]
