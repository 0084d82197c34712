import pyoxigraph
from rdflib import OWL, RDF, URIRef

import sargraph
from tests.compatibility.pins import broken, pinned
from tests.compatibility.shell import DAY, STORED, json_of

BASE = "https://w3id.org/sargraph/"
SORTS_OF_TERM = ("Capability", "Discipline", "EquipmentKind", "Qualification", "Position", "ResourceType")
SORTS = {OWL.Class, OWL.ObjectProperty, OWL.DatatypeProperty} | {
    URIRef(f"{BASE}core/{each}") for each in SORTS_OF_TERM
}


def test_iris():
    today = set()
    for graph in (sargraph.export_ontology(), sargraph.export_shapes()):
        for iri in graph.subjects(unique=True):
            if iri.startswith(BASE) and (name := iri.removeprefix(BASE)):
                sorts = SORTS.intersection(graph.objects(iri, RDF.type))
                today.update([name, *(f"{name} a {each.rpartition('/')[2]}" for each in sorts)])
    assert broken(pinned("iris", today), today) == []


def test_type_ids_and_their_iris():
    question = "SELECT ?id ?type { ?type a sar:ResourceType ; sar:identifier ?id }"
    rows = json_of("query", question)["results"]["bindings"]
    today = {each["id"] for each in json_of("types")}
    today.update(f"{row['id']['value']} is {row['type']['value']}" for row in rows)
    assert broken(pinned("types", today), today) == []


def test_what_sparql_sees_of_a_team():
    question = "SELECT DISTINCT ?iri { { ?s ?iri ?o } UNION { ?s a ?iri } FILTER STRSTARTS(STR(?iri), '%s') }"
    data = [f"--data={STORED / name}" for name in ("ridge.yaml", "every-key.yaml", "canine.yaml")]
    rows = json_of("query", question % f"{BASE}core/", *data, "--as-of", DAY)["results"]["bindings"]
    today = {row["iri"]["value"].removeprefix(BASE) for row in rows}
    assert broken(pinned("queried-iris", today), today) == []


def test_saved_queries():
    today = set()
    for query in json_of("query"):
        name = query["name"]
        today.add(name)
        today.update(f"{name} takes {each['name']}, a {each['kind']}" for each in query["parameters"])
        today.update(f"{name} needs {p['name']}" for p in query["parameters"] if p["default"] is None)
        columns = getattr(pyoxigraph.Store().query(query["text"]), "variables", ())
        today.update(f"{name} column {position} is {each}" for position, each in enumerate(columns))
    assert broken(pinned("queries", today), today) == []
