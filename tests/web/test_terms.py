import csv
import io
import re

import pytest
from rdflib import RDFS, Graph, URIRef

from sargraph import vocabulary as v
from tests.registry.teams import land_team
from tests.web.server import AUTHORIZED

HTML = {"Accept": "text/html"}


def links(client, address):
    response = client.get(address, headers=HTML)
    assert response.status_code == 200
    return re.findall(r'href="(/terms/[\w-]+/[^"]+)"', response.text)


def test_the_index_lists_every_term_and_a_namespace_its_own(client, catalogue):
    assert {iri.replace(v.BASE, "/terms/") for iri in catalogue.terms} <= set(links(client, "/terms/"))
    core = links(client, "/terms/core/")
    assert {"/terms/core/Team", "/terms/core/hasCriterion"} <= set(core)
    assert all(link.startswith("/terms/core/") for link in core)
    assert (URIRef(v.TEAM), RDFS.label, None) in Graph().parse(data=client.get("/terms/core/").text)


@pytest.mark.parametrize(
    ("words", "first"),
    [
        ("helmet", "term/Helmet"),
        ("emergency medical technician", "nims509/Emt"),
        ("sar:hasCriterion", "core/hasCriterion"),
        ("fieldHours", "core/fieldHours"),
        ("nims-land-2", "nims/LandSarTeamType2"),
        ("helmet aircrew", "term/FlightHelmet"),
    ],
)
def test_a_search_puts_what_is_meant_first(client, words, first):
    assert links(client, f"/terms/?q={words}")[0] == f"/terms/{first}"


def test_a_search_that_finds_nothing_says_so_and_stays_text(client):
    text = client.get("/terms/", params={"q": '"><zzz>'}, headers=HTML).text
    assert "No matches" in text
    assert "<zzz>" not in text


def test_a_criterion_leads_to_its_position_which_says_who_asks_for_it(client):
    assert "/terms/nims509/LandSarTechnicianType2" in links(client, "/types/nims-land-2")
    assert "/terms/nims/LandSarTeamType2" in links(client, "/terms/nims509/LandSarTechnicianType2")
    text = client.get("/terms/nm/task-force-1-radios", headers=HTML).text
    assert "place in table" not in text
    assert "Violation" not in text


def test_a_saved_querys_csv_is_for_spreadsheets_and_the_endpoints_is_exact(client):
    client.put("/api/teams/f", json=land_team("f", team="=1+2 Peña"), headers=AUTHORIZED).raise_for_status()
    wanted = {"Accept": "text/csv"}
    saved = client.get("/api/queries/teams-meeting", headers=wanted).content
    assert saved.startswith(b"\xef\xbb\xbf")
    assert [row["name"] for row in csv.DictReader(io.StringIO(saved.decode("utf-8-sig")))] == ["'=1+2 Peña"]
    exact = client.get("/sparql", params={"query": "SELECT ?name { ?t sar:name ?name }"}, headers=wanted)
    assert exact.content.decode() == "name\r\n=1+2 Peña\r\n"


def test_a_value_that_the_editor_writes_in_stays_one_value(client):
    (saved,) = [query for query in client.get("/api/queries").json() if query["name"] == "gaps-of-team"]
    text = saved["text"].replace("?type ?verdict ?severity ?need ?have ?gap ?citation", "", 1)
    text = re.sub(r"(?s)  \?team sar:identifier.*", "}", text)
    for value in 'x" } ?s ?p ?o { \\1\n#', "second":
        text = client.post("/query/filled", json={"text": text, "arguments": {"id": value}}).json()
        (row,) = client.post("/sparql", data={"query": text}).json()["results"]["bindings"]
        assert row["id"]["value"] == value
    assert (
        client.post("/query/filled", json={"text": text, "arguments": {"id": "x" * 201}}).status_code == 413
    )


@pytest.mark.parametrize("term", ["Helmet", "Is100"])
def test_a_terms_page_lists_the_types_that_the_saved_query_finds(client, catalogue, term):
    rows = client.get("/api/queries/types-requiring", params={"term": f"term:{term}"}).json()["results"]
    found = {catalogue.types[row["id"]["value"]].iri for row in rows["bindings"]}
    shown = {link.replace("/terms/", v.BASE) for link in links(client, f"/terms/term/{term}")}
    assert catalogue.types["nims-helicopter-4"].iri in found
    assert found == shown & {known.iri for known in catalogue.types.values()}


def test_a_terms_page_reads_a_link_from_its_own_end_and_shows_no_bare_iri(client):
    text = client.get("/terms/nims509/Emt", headers=HTML).text
    assert re.search(r"<dt>implied by</dt>\s*<dd>[^/]*/terms/nims509/AdvancedEmt", text)
    assert "sargraph/mapping/" not in text


def test_a_types_page_marks_what_is_new_and_is_found_by_its_documents_id(client):
    text = client.get("/types/nims-land-1", headers=HTML).text
    marked = re.findall(r'<li>\s*<span class="tag new">(\w+)</span>\s*<a [^>]*>([^<]*)', text)
    assert {("changed", "At least 9 people"), ("new", "Litter basket")} <= set(marked)
    assert len(marked) == 8
    assert "/crosswalk?source=nims-land-2&amp;target=nims-land-1" in text
    assert client.get("/types/8-508-1173", headers=HTML).url.path == "/types/nims-land-2"
    assert "/terms/nims/absent-8-508-1215" in links(client, "/terms/?q=8-508-1215")


def test_the_api_description_has_a_field_for_each_parameter_of_a_saved_query(client):
    route = client.get("/openapi.json").json()["paths"]["/api/queries/nims-for-astm"]["get"]
    assert [field["name"] for field in route["parameters"]] == ["type", "kind"]
