"""The docs pages that are made from the ontology."""

import re

import pytest
from rdflib import RDF, SKOS

from docs.generate import SAR, Standards, pages
from tests.support import ROOT


@pytest.fixture(scope="module")
def generated():
    return pages()


@pytest.mark.parametrize("name", ["catalogue.md", "interpretations.md"])
def test_the_committed_page_is_current(generated, name):
    is_current = (ROOT / "docs" / name).read_text("utf-8") == generated[name]
    assert is_current, "Run `make docs`."


def test_every_interpreted_criterion_is_on_the_page_with_its_reason(generated, catalogue):
    criteria = {criterion for criteria_set in catalogue.sets.values() for criterion in criteria_set.criteria}
    lines = generated["interpretations.md"].splitlines()
    interpreted = [criterion for criterion in criteria if criterion.basis == "interpreted"]
    assert interpreted
    for criterion in interpreted:
        assert any(criterion.label in line and criterion.rationale in line for line in lines), criterion.iri


def test_every_reading_and_hole_keeps_its_reason_and_the_passages_that_it_cites(generated):
    graph = Standards().graph
    entries, passage = [], ""
    for line in generated["interpretations.md"].splitlines():
        passage = line if line.startswith("- ") else passage
        entries.append(passage + line if line.startswith("  - ") else line)
    reasons = dict.fromkeys(graph.subjects(SAR.basis, SAR.Interpreted), SAR.rationale)
    reasons |= dict.fromkeys(graph.subjects(RDF.type, SAR.Hole), SKOS.definition)
    assert reasons
    for fact, reason in reasons.items():
        passages = (
            source for source in graph.objects(fact, SAR.source) if graph.value(source, SAR.inEdition)
        )
        texts = [graph.value(fact, reason), *(graph.value(source, SKOS.prefLabel) for source in passages)]
        assert any(all(text in entry for text in texts) for entry in entries), texts


def test_a_reading_that_many_positions_share_is_stated_once(generated):
    (line,) = re.findall(r".*\*should have\* Background check.*", generated["interpretations.md"])
    assert "; Land SAR Technician Type 2;" in line
    assert "; Helicopter SAR Pilot;" in line


@pytest.mark.parametrize(
    "text",
    [
        "Paramedic *counts as* Advanced EMT",
        "Flight helmet *counts as* Helmet",
        "Land operations *counts as* Urban operations",
        "Land Live *gives the team* Area search",
        "Hole: What a critical resource is",
        "Hole: Which F1848 type is scent-discriminating",
        "Water Air Scent Team Type VI or VII *is related to* ASTM F1993 Kind F",
    ],
)
def test_links_and_holes_are_on_the_page(generated, text):
    assert text in generated["interpretations.md"]


def test_the_catalogue_has_every_type_and_position_with_its_edition(generated, catalogue):
    page = generated["catalogue.md"]
    assert [type_id for type_id in catalogue.types if f"`{type_id}`" not in page] == []
    for position in map(catalogue.label, catalogue.typed_positions):
        family, _, number = position.partition(" Type ")
        assert re.search(re.escape(family) + (rf" Type [\d, and]*{number}" if number else ""), page), position
    assert re.search(r"`nims-land-2` \| 8-508-1173 \| 1\.5 \| 2025-09 \|.*\| yes \|", page)
    assert re.search(r"`nims-swiftwater-3` \| 8-508-1020 \| 1\.8 \| 2021-03 \|.*\| \[no\]", page)
