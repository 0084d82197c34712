"""The 20 query cases of the W3C's SPARQL 1.1 Protocol suite, by name, restated on our own graphs."""

import io
from urllib.parse import urlencode

import pytest
from rdflib import Graph
from rdflib.query import Result

from sargraph import vocabulary as v
from tests.registry.teams import land_team
from tests.web.server import AUTHORIZED

ONE, TWO, THREE = (v.TEAM_BASE + name for name in ("one", "two", "three"))
ABSENT = v.TEAM_BASE + "absent"
FORM, DIRECT = "application/x-www-form-urlencoded", "application/sparql-query"
IN_DEFAULT = f"ASK {{ <{ONE}> a ?x . <{TWO}> a ?y }}"
NAMED = f"GRAPH ?g {{ <{ONE}> a ?x }} GRAPH ?h {{ <{TWO}> a ?y }}"


def request(method, body=None, media_type=None, *, query=(), default=(), named=()):
    parameters = {"query": query, "default-graph-uri": default, "named-graph-uri": named}
    headers = {"Content-Type": media_type} if media_type else {}
    url = f"/sparql/?{urlencode(parameters, doseq=True)}"
    return {"method": method, "url": url, "content": body, "headers": headers}


def posted(query, **graphs):
    return request("POST", query, DIRECT, **graphs)


TRUE = {
    "query_get": request("GET", query="ASK {}", default=ABSENT),
    "query_post_form": request("POST", urlencode({"query": "ASK {}"}), FORM, default=ABSENT),
    "query_post_direct": posted("ASK {}"),
    "query_content_type_ask": posted("ASK {}", default=ABSENT),
    "query_dataset_default_graphs_get": request("GET", query=IN_DEFAULT, default=[ONE, TWO]),
    "query_dataset_default_graphs_post": posted(IN_DEFAULT, default=[ONE, TWO]),
    "query_dataset_named_graphs_get": request("GET", query=f"ASK {{ {NAMED} }}", named=[ONE, TWO]),
    "query_dataset_named_graphs_post": posted(f"ASK {{ {NAMED} }}", named=[ONE, TWO]),
    "query_dataset_full": posted(f"ASK {{ <{THREE}> a ?z {NAMED} }}", default=THREE, named=[ONE, TWO]),
    "query_multiple_dataset": posted(f"ASK FROM <{THREE}> {{ {NAMED} }}", named=[ONE, TWO]),
}
GRAPHS = {
    "query_content_type_describe": (posted("DESCRIBE <urn:example:nothing>", default=ABSENT), 0),
    "query_content_type_construct": (posted("CONSTRUCT { <a> <b> 7 } WHERE {}", default=ABSENT), 1),
}
REFUSED = {
    "bad_query_method": request("PUT", None, FORM, query="ASK {}", default=ABSENT),
    "bad_multiple_queries": request("GET", query=["ASK {}", "SELECT * {}"]),
    "bad_query_wrong_media_type": request("POST", "ASK {}", "text/plain"),
    "bad_query_missing_form_type": request("POST", urlencode({"query": "ASK {}"})),
    "bad_query_missing_direct_type": request("POST", "ASK {}"),
    "bad_query_non_utf8": request("POST", "ASK {}".encode("utf-16"), f"{DIRECT}; charset=UTF-16"),
    "bad_query_syntax": request("GET", query="ASK {"),
}


@pytest.fixture(scope="module")
def send(server):
    names = [iri.removeprefix(v.TEAM_BASE) for iri in (ONE, TWO, THREE)]
    for name in names:
        server.client.put(f"/api/teams/{name}", json=land_team(name), headers=AUTHORIZED).raise_for_status()
    yield lambda parts: server.client.request(**parts)
    for name in names:
        server.client.delete(f"/api/teams/{name}", headers=AUTHORIZED)


def media_type_of(response):
    assert response.status_code == 200, response.text
    return response.headers["content-type"].partition(";")[0]


def result_of(response):
    return Result.parse(io.BytesIO(response.content), content_type=media_type_of(response))


@pytest.mark.parametrize("name", TRUE)
def test_it_is_true(send, name):
    assert result_of(send(TRUE[name])).askAnswer is True


def test_query_content_type_select(send):
    assert [row.n.value for row in result_of(send(posted("SELECT (7 AS ?n) {}", default=ABSENT)))] == [7]


@pytest.mark.parametrize("name", GRAPHS)
def test_it_is_a_graph(send, name):
    parts, size = GRAPHS[name]
    response = send(parts)
    assert len(Graph().parse(data=response.text, format=media_type_of(response))) == size


@pytest.mark.parametrize("name", REFUSED)
def test_it_is_refused(send, name):
    assert 400 <= send(REFUSED[name]).status_code < 500


def test_a_graph_left_out_of_the_dataset_is_not_seen(send):
    assert result_of(send(posted(IN_DEFAULT, default=ONE))).askAnswer is False
