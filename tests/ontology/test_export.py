"""What a stock OWL tool needs of the exported ontology. A profile checker applies the same rules."""

import os
import re
import subprocess
import sys
import tomllib

import pytest
from rdflib import (
    DCTERMS,
    ORG,
    OWL,
    PROV,
    RDF,
    RDFS,
    SKOS,
    VANN,
    XSD,
    BNode,
    Graph,
    Literal,
    Namespace,
    URIRef,
)

import sargraph
from sargraph import vocabulary as v
from sargraph.reports.rdf import graph_bytes
from tests.support import EXAMPLES, ROOT

SAR = Namespace(v.SAR)
ONTOLOGY = URIRef(v.BASE)
BUILT_IN = (str(OWL), str(RDF), str(RDFS), str(XSD))
PROPERTY_KINDS = {OWL.AnnotationProperty, OWL.DatatypeProperty, OWL.ObjectProperty}


@pytest.fixture(scope="module")
def ontology():
    return sargraph.export_ontology()


def foreign(terms):
    return {term for term in terms if isinstance(term, URIRef) and not str(term).startswith(BUILT_IN)}


def kinds(graph, prop):
    return set(graph.objects(prop, RDF.type)) & PROPERTY_KINDS


def test_every_property_is_declared_as_one_kind_and_used_as_that(ontology):
    for prop in foreign([*ontology.predicates(), *ontology.objects(None, RDFS.subPropertyOf)]):
        assert len(kinds(ontology, prop)) == 1, prop
        is_literal = {isinstance(node, Literal) for node in ontology.objects(None, prop)}
        wrong = {OWL.ObjectProperty: True, OWL.DatatypeProperty: False}.get(*kinds(ontology, prop))
        assert wrong not in is_literal, prop
    for below, above in ontology.subject_objects(RDFS.subPropertyOf):
        assert kinds(ontology, below) == kinds(ontology, above), below


def test_every_class_is_declared(ontology):
    ways = RDF.type, RDFS.subClassOf, RDFS.domain, RDFS.range, OWL.equivalentClass, OWL.disjointWith
    used = foreign(node for way in ways for node in ontology.objects(None, way))
    assert {SKOS.Concept, SKOS.ConceptScheme, ORG.Role} <= used
    assert used - set(ontology.subjects(RDF.type, OWL.Class)) == set()


def test_class_expressions_stand_where_owl_2_rl_allows_them(ontology):
    def built_with(expression):
        return {prop for node in ontology.cbd(expression).subjects() for prop in ontology.predicates(node)}

    only_below = {OWL.unionOf, OWL.someValuesFrom, OWL.oneOf}
    only_above = {OWL.allValuesFrom, OWL.complementOf, OWL.maxCardinality, OWL.maxQualifiedCardinality}
    never = {OWL.minCardinality, OWL.minQualifiedCardinality, OWL.cardinality, OWL.qualifiedCardinality}
    assert not never & set(ontology.predicates())
    barred = {OWL.equivalentClass: only_below | only_above, OWL.disjointWith: only_above}
    barred |= dict.fromkeys([RDFS.subClassOf, RDFS.domain, RDFS.range], only_below)
    for prop, constructs in barred.items():
        for subject, expression in ontology.subject_objects(prop):
            assert not (isinstance(expression, BNode) and built_with(expression) & constructs), subject


def test_only_datatypes_of_owl_2_are_used(ontology):
    allowed = {XSD.boolean, XSD.decimal, XSD.integer, XSD.string, XSD.dateTime, XSD.anyURI}
    named = {node for node in ontology.objects() if isinstance(node, URIRef) and node.startswith(str(XSD))}
    of_values = {node.datatype for node in ontology.objects() if isinstance(node, Literal)} - {None}
    assert named | of_values <= allowed


def test_each_property_has_a_range_or_says_that_it_takes_a_date(ontology):
    for kind in OWL.DatatypeProperty, OWL.ObjectProperty:
        for prop in ontology.subjects(RDF.type, kind):
            if prop.startswith(v.BASE) and not ontology.value(prop, RDFS.range):
                assert "xsd:date" in ontology.value(prop, SKOS.scopeNote, default=""), prop


def test_the_header_is_enough_to_cite(ontology):
    version = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["version"]
    header = dict(ontology.predicate_objects(ONTOLOGY))
    assert list(ontology.subjects(RDF.type, OWL.Ontology)) == [ONTOLOGY]
    assert {DCTERMS.title, DCTERMS.creator, DCTERMS.created, VANN.preferredNamespacePrefix} <= header.keys()
    assert (str(header[OWL.versionInfo]), str(header[VANN.preferredNamespaceUri])) == (version, v.SAR)
    assert header[OWL.versionIRI] in header[DCTERMS.bibliographicCitation]
    assert OWL.imports not in header


def test_a_profile_changes_the_version_and_its_terms_are_not_claimed(ontology):
    extended = sargraph.export_ontology(profiles=EXAMPLES / "standards" / "high-desert")
    added = set(extended.subjects(SKOS.prefLabel)) - set(ontology.subjects())
    assert extended.value(ONTOLOGY, OWL.versionIRI) != ontology.value(ONTOLOGY, OWL.versionIRI)
    assert added
    assert all(extended.value(node, RDFS.label) for node in added)
    assert not any(extended.value(node, RDFS.isDefinedBy) for node in added)


def test_everything_has_a_label_and_each_term_a_scheme(ontology, catalogue):
    for thing, label in ontology.subject_objects(SKOS.prefLabel):
        assert (thing, RDFS.label, label) in ontology
        assert ((thing, RDFS.isDefinedBy, ONTOLOGY) in ontology) == thing.startswith(v.BASE)
    for term in catalogue.terms.values():
        scheme = URIRef(term.kind.replace("/core/", "/scheme/"))
        assert (URIRef(term.iri), SKOS.inScheme, scheme) in ontology
        assert (scheme, RDF.type, SKOS.ConceptScheme) in ontology


def test_it_is_aligned_with_terms_that_org_and_prov_have(ontology):
    assert (SAR.Position, RDFS.subClassOf, ORG.Role) in ontology
    assert (SAR.editionOf, RDFS.subPropertyOf, PROV.specializationOf) in ontology
    for vocabulary in ORG, PROV, DCTERMS, SKOS, VANN:
        used = {node for node in ontology.all_nodes() if str(node).startswith(str(vocabulary))}
        assert used <= set(dir(vocabulary))


@pytest.mark.parametrize(("name", "parser"), [("s.owl", "xml"), ("s.jsonld", "json-ld"), ("s.nt", "nt")])
def test_the_suffix_chooses_the_syntax(cli, tmp_path, name, parser):
    def named(graph):
        return {triple for triple in graph if not any(isinstance(node, BNode) for node in triple)}

    assert cli("export", "shapes", "--type", "nm-task-force-4", "-o", tmp_path / name).status == 0
    read, shapes = Graph().parse(tmp_path / name, format=parser), sargraph.export_shapes("nm-task-force-4")
    assert (len(read), named(read)) == (len(shapes), named(shapes))


def test_another_process_writes_the_same_bytes(ontology):
    command = [sys.executable, "-m", "sargraph", "export", "ontology"]
    other = subprocess.run(command, check=True, capture_output=True, env=os.environ | {"PYTHONHASHSEED": "7"})
    assert other.stdout == graph_bytes(ontology, "turtle")


def test_a_suffix_that_is_no_rdf_is_refused(cli, tmp_path):
    run = cli("export", "ontology", "-o", tmp_path / "o.pdf")
    assert (run.status, list(tmp_path.iterdir())) == (2, [])
    assert ".ttl" in run.err


def test_the_blank_nodes_of_two_exports_stay_apart(ontology):
    shapes = sargraph.export_shapes("nims-land-2")
    assert {node for node in shapes.all_nodes() & ontology.all_nodes() if isinstance(node, BNode)} == set()


def test_the_manuals_diagram_agrees_with_the_domains_and_ranges(ontology):
    diagram = re.search(r"(?s)```mermaid(.*?)```", (ROOT / "docs" / "ontology.md").read_text("utf-8"))[1]
    arrows = re.findall(r'(\w+) -- "?([\w, ]+?)"? --> (?=(\w+))', diagram)
    assert len(arrows) == diagram.count("-->")
    for start, names, end in arrows:
        for prop in (SAR[name] for name in names.split(", ")):
            assert kinds(ontology, prop), prop
            for side, name in (RDFS.domain, start), (RDFS.range, end):
                above = set(ontology.transitive_objects(SAR[name], RDFS.subClassOf))
                assert set(ontology.objects(prop, side)) <= above, prop
