"""The ontology's axioms, as owlrl sees them, against the shapes."""

import re
import subprocess
import sys
from itertools import permutations

import pyoxigraph
import pytest

import sargraph
from sargraph import vocabulary as v
from sargraph.catalogue import load_catalogue
from sargraph.catalogue.files import TurtleFile, ontology_files
from sargraph.crosswalk.relations.between_types import relations_of
from sargraph.crosswalk.written_links import links_of
from sargraph.errors import InputError
from sargraph.query.knowledge import announce_build, knowledge_graph
from sargraph.query.reasoning import close, reasoned_ontology
from tests.crosswalk.support import PREFIXES
from tests.support import DAY, EXAMPLES, ROOT

ONTOLOGY = [file.content for file in ontology_files()]
SPARQL_PREFIXES = re.sub(r"@prefix (.*) \.", r"PREFIX \1", PREFIXES)


def select(triples, pattern):
    store = pyoxigraph.Store()
    store.load(triples, pyoxigraph.RdfFormat.N_TRIPLES)
    solutions = store.query(SPARQL_PREFIXES + pattern)
    return {tuple(term and term.value for term in solution) for solution in solutions}


def instance_of(*types):
    name = ":".join(resource_type.id for resource_type in types)
    return "".join(f"<urn:probe:{name}> a <{resource_type.iri}> .\n" for resource_type in types)


def across_standards(catalogue, relation):
    return [
        (first, second)
        for first, second in permutations(catalogue.types.values(), 2)
        if catalogue.definition_of(first).standard is not catalogue.definition_of(second).standard
        and (finding := relations_of(catalogue).between(first, second))
        and finding.relation == relation
    ]


@pytest.fixture(scope="module")
def reasoned(catalogue):
    return reasoned_ontology(catalogue)


@pytest.fixture(scope="module")
def examples(catalogue):
    """Each example team with the types that it meets, and an instance of every type."""
    paths = sorted([*EXAMPLES.glob("teams/*.yaml"), *EXAMPLES.glob("units/*.yaml")])
    graph = sargraph.export_team(paths, types="nims-land-2", as_of=DAY).serialize(format="nt")
    teams = sargraph.check(paths, as_of=DAY).teams
    met = [f"<{v.TEAM_BASE}{team.id}> a <{info.iri}> .\n" for team in teams for info in team.met]
    return [graph.encode(), "".join([*met, *map(instance_of, catalogue.types.values())]).encode()]


def test_the_ontology_is_consistent_with_the_example_teams_and_an_instance_of_each_type(examples):
    assert close([*ONTOLOGY, *examples]).contradictions == ()


def test_calling_helicopter_type_5_search_only_is_caught(examples):
    wrong = PREFIXES + "nims:HelicopterSarTeamType5 rdfs:subClassOf f1993:TypeII ."
    found = " ".join(close([*ONTOLOGY, *examples, wrong.encode()]).contradictions)
    assert "urn:probe:nims-helicopter-4" in found
    assert "urn:probe:nims-helicopter-5" not in found


def test_owlrl_derives_the_same_inclusions_as_the_shapes_prove(catalogue, reasoned):
    derived = select(
        reasoned,
        """SELECT ?a ?b { ?a a sar:ResourceType ; rdfs:subClassOf ?b ; sar:inDefinition/sar:inStandard ?one .
           ?b a sar:ResourceType ; sar:inDefinition/sar:inStandard ?other FILTER (?one != ?other) }""",
    )
    assert derived == {(first.iri, second.iri) for first, second in across_standards(catalogue, "within")}


def test_owlrl_finds_every_incompatible_pair_contradictory(catalogue):
    probes = [
        instance_of(*pair) for pair in across_standards(catalogue, "incompatible") if pair[0].id < pair[1].id
    ]
    found = " ".join(close([*ONTOLOGY, "".join(probes).encode()]).contradictions)
    assert set(re.findall(r"urn:probe:[\w:-]+", found)) == set(
        re.findall(r"urn:probe:[\w:-]+", "".join(probes))
    )


def test_every_strict_axiom_between_types_is_proved_by_the_shapes(catalogue):
    for (first, second), findings in links_of(catalogue).between.items():
        if first in catalogue.sets and second in catalogue.sets:
            for finding in findings:
                if finding.relation in ("equivalent", "within", "incompatible"):
                    proved = relations_of(catalogue).between(catalogue.sets[first], catalogue.sets[second])
                    assert proved.relation == finding.relation, (first, second)


def test_owlrl_types_a_team_from_its_capabilities():
    team = PREFIXES + "ex:team sar:hasCapability term:BasicRopeRescue , term:MissingAircraftSearch ."
    found = select(close([*ONTOLOGY, team.encode()]).triples, "SELECT ?id { ex:team a/sar:identifier ?id }")
    assert found == {("f1993-type-1",), ("f1993-kind-k",)}


def test_a_position_calls_for_the_guides_that_its_criteria_name(catalogue, reasoned):
    found = select(reasoned, "SELECT ?p ?g { ?p sar:callsForGuide ?g }")
    named = {
        (position.iri, iri)
        for position in catalogue.positions.values()
        for criterion in position.criteria
        for iri in criterion.mentions
        if re.search(r"/AstmF\d+Training$", iri)
    }
    assert found == named


def test_the_later_astm_editions_are_schemes_apart_with_only_loose_links(catalogue, reasoned):
    pattern = "SELECT ?scheme ?c { ?c skos:inScheme ?scheme FILTER REGEX(STR(?scheme), 'Scheme20') }"
    found = select(reasoned, pattern)
    assert {scheme.removeprefix(v.BASE) for scheme, _ in found} == {"f1848/Scheme2014", "f1993/Scheme2016"}
    concepts = {concept for _, concept in found}
    assert concepts.isdisjoint(catalogue.sets)
    links = links_of(catalogue).between
    assert {link.relation for pair in links if pair[0] in concepts for link in links[pair]} == {
        "close",
        "related",
    }


def test_the_first_build_is_announced_once_and_only_on_a_terminal(capsys, monkeypatch):
    for is_terminal in (False, True):
        monkeypatch.setattr(sys.stderr, "isatty", lambda answer=is_terminal: answer)
        announce_build.cache_clear()
        announce_build(), announce_build()
        assert capsys.readouterr().err.count("Building the knowledge graph") == is_terminal


def test_the_closure_has_no_trivia(reasoned):
    trivia = (
        "SELECT ?s { ?s ?p ?o FILTER (?s = ?o && ?p != sar:implies || ?p = owl:sameAs || ?o = owl:Thing) }"
    )
    assert select(reasoned, trivia) == set()


def test_a_profile_that_contradicts_the_ontology_is_refused():
    profile = TurtleFile("p.ttl", (PREFIXES + "ex:team a f1993:TypeI , f1993:TypeII .").encode(), "p")
    with pytest.raises(InputError, match="inconsistent"):
        reasoned_ontology(load_catalogue([profile]))


def test_the_rows_are_triples_in_both_directions(catalogue):
    found = select(
        knowledge_graph(catalogue),
        """SELECT ?subject ?relation ?object {
           ?row a sar:Mapping ; sar:mappingSubject/sar:identifier ?subject ;
           sar:mappingRelation/skos:prefLabel ?relation ; sar:towardStandard/sar:identifier ?toward ;
           sar:basis [] ; sar:rationale [] ; sar:source [] .
           OPTIONAL { ?row sar:mappingObject/sar:identifier ?object }
           FILTER (?toward IN ("nims", "f1993")) }""",
    )
    assert {
        ("nims-land-1", "within", "f1993-kind-a"),
        ("f1993-kind-a", "contains", "nims-land-1"),
        ("f1993-kind-f", "none", None),
    } <= found


def test_a_warm_call_imports_no_reasoner(catalogue):
    knowledge_graph(catalogue)
    script = """import sys
from sargraph.catalogue import load_catalogue
from sargraph.query.knowledge import knowledge_graph
knowledge_graph(load_catalogue())
print({"owlrl", "rdflib"} & set(sys.modules))"""
    assert (
        subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True, text=True).stdout
        == "set()\n"
    )
