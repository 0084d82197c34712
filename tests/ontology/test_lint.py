import pytest
import shacl
from rdflib import OWL, RDF, RDFS, Graph, Namespace, URIRef

from sargraph import vocabulary as v
from sargraph.catalogue.files import criteria_files, ontology_files
from tests.support import ROOT

LINT = "https://w3id.org/sargraph/lint/"
SAR = Namespace(v.SAR)
CORE = (ROOT / "ontology" / "core.ttl").read_text("utf-8") + f"@prefix term: <{v.BASE}term/> .\n"
ROPE = 'term:Rope a sar:EquipmentKind ; skos:prefLabel "Rope"@en ; skos:definition "A rope."@en .\n'
CORD = ROPE.replace("Rope", "Cord")


@pytest.fixture(scope="module")
def everything():
    graph = Graph()
    for file in (*ontology_files(), *criteria_files()):
        graph.parse(data=file.content, format="turtle")
    return graph


def faults(turtle):
    shapes = shacl.Shapes.from_turtle((ROOT / "shapes" / "meta" / "ontology.ttl").read_text("utf-8"))
    results = shapes.validate_turtle(turtle).results
    return sorted(
        {(result.source_shape.strip("<>").removeprefix(LINT), result.focus_node) for result in results}
    )


def test_the_ontology_passes_its_lint_shapes(everything):
    assert faults(everything.serialize(format="nt")) == []


@pytest.mark.parametrize(
    ("turtle", "shape"),
    [
        (ROPE.replace('skos:prefLabel "Rope"@en ;', ""), "one-preferred-label"),
        (ROPE + 'term:Rope skos:prefLabel "Line"@en .', "one-preferred-label"),
        (ROPE.replace('skos:definition "A rope."@en', ""), "one-definition"),
        (ROPE + "term:Rope sar:implies term:Nothing .", "defined"),
        (ROPE + CORD + "term:Rope sar:implies term:Cord . term:Cord sar:implies term:Rope .", "no-cycle"),
        (ROPE + CORD + 'term:Cord skos:altLabel "Rope"@en .', "one-term-per-spelling"),
        (ROPE + CORD + "term:Rope sar:implies term:Cord .", "implications-are-founded"),
        (ROPE + "term:Rope sar:basis sar:Interpreted .", "has-rationale"),
        (ROPE + "term:Rope sar:source sar:Team .", "source-is-citable"),
    ],
)
def test_the_lint_shapes_catch_each_fault(turtle, shape):
    assert faults(CORE + ROPE + CORD) == []
    assert shape in {name for name, _ in faults(CORE + turtle)}


def test_every_iri_in_the_projects_namespaces_is_defined(everything):
    used = {term for triple in everything for term in triple if isinstance(term, URIRef)}
    defined = set(everything.subjects(RDF.type))
    assert {iri for iri in used - defined if iri.startswith(v.BASE)} == set()


def test_every_iri_that_python_uses_is_defined(everything):
    used = {value for value in vars(v).values() if isinstance(value, str) and value.startswith(v.SAR)}
    assert used - set(map(str, everything.subjects(RDF.type))) == {v.SAR}


def test_every_annotated_axiom_is_asserted_and_every_implication_annotated(everything):
    parts = OWL.annotatedSource, OWL.annotatedProperty, OWL.annotatedTarget
    annotated = {
        tuple(everything.value(axiom, part) for part in parts)
        for axiom in everything.subjects(RDF.type, OWL.Axiom)
    }
    named = {triple for triple in annotated if isinstance(triple[2], URIRef)}
    assert {triple for triple in named if triple not in everything} == set()
    assert set(everything.triples((None, SAR.implies, None))) - annotated == set()


def test_a_type_is_a_class_of_teams(everything):
    for resource_type in everything.subjects(RDF.type, SAR.ResourceType):
        assert (resource_type, RDF.type, OWL.Class) in everything
        assert SAR.Team in everything.transitive_objects(resource_type, RDFS.subClassOf), resource_type
