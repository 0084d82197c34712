"""The docs pages that are made from the ontology."""

import re

import pytest

from docs.generate import pages
from tests.support import ROOT


@pytest.fixture(scope="module")
def generated():
    return pages()


@pytest.mark.parametrize("name", ["catalogue.md", "interpretations.md"])
def test_the_committed_page_is_current(generated, name):
    is_current = (ROOT / "docs" / name).read_text("utf-8") == generated[name]
    assert is_current, "Run `make docs`."


def test_every_interpreted_criterion_is_on_the_page_with_its_reason(generated, catalogue):
    criteria = {criterion for each in catalogue.sets.values() for criterion in each.criteria}
    lines = generated["interpretations.md"].splitlines()
    interpreted = [each for each in criteria if each.basis == "interpreted"]
    assert interpreted
    for each in interpreted:
        assert any(each.label in line and each.rationale in line for line in lines), each.iri


@pytest.mark.parametrize(
    "text",
    [
        "Paramedic *counts as* Advanced EMT",
        "Flight helmet *counts as* Helmet",
        "Land operations *counts as* Urban operations",
        "Land Live *gives the team* Area search",
        "**Hole:** What a critical resource is",
        "**Hole:** Which F1848 type is scent-discriminating",
    ],
)
def test_links_and_holes_are_on_the_page(generated, text):
    assert text in generated["interpretations.md"]


def test_the_catalogue_has_every_type_and_position_with_its_edition(generated, catalogue):
    page = generated["catalogue.md"]
    assert [each for each in catalogue.types if f"`{each}`" not in page] == []
    assert [each for each in catalogue.typed_positions if catalogue.label(each) not in page] == []
    assert re.search(r"`nims-land-2` \| 8-508-1173 \| 1\.5 \| 2025-09 \|.*\| yes \|", page)
    assert re.search(r"`nims-swiftwater-3` \| 8-508-1020 \| 1\.8 \| 2021-03 \|.*\| \[no\]", page)
