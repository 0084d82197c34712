"""The word files as a whole."""

import random
from collections import defaultdict

import pyoxigraph
import pytest

from sargraph import vocabulary as v
from sargraph.catalogue.compiling.triples import Triples
from sargraph.catalogue.files import ontology_files, word_files
from sargraph.catalogue.names.compiler import NAME
from tests.catalogue.names.support import GEAR, HELD, read

WORDS = Triples(word_files())
MEANT = {node: WORDS.iris(node, NAME + "means") for node in WORDS.having(NAME + "means")}
MODELS = [
    (f"{WORDS.text(product, NAME + 'make')} {model}", terms)
    for node, terms in MEANT.items()
    for product in WORDS.iris(node, NAME + "product")
    for model in WORDS.texts(product, NAME + "model")
]
NOUNS = [(noun, terms) for node, terms in MEANT.items() for noun in WORDS.texts(node, NAME + "noun")]


def closure(terms, catalogue):
    return set().union(*(catalogue.terms[iri].closure for iri in terms))


def test_every_iri_is_defined():
    everything = Triples([*ontology_files(), *word_files()])
    quads = [
        quad for file in word_files() for quad in pyoxigraph.parse(file.content, pyoxigraph.RdfFormat.TURTLE)
    ]
    used = {node.value for quad in quads for node in quad.triple if isinstance(node, pyoxigraph.NamedNode)}
    assert {iri for iri in used if iri.startswith(v.BASE) and not everything.iri(iri, v.TYPE)} == set()


def test_no_wording_credits_a_position_unless_it_is_a_licence(catalogue):
    credited = {
        catalogue.label(iri) for terms in MEANT.values() for iri in terms if iri in catalogue.typed_positions
    }
    assert credited <= {"EMT", "Advanced EMT", "Paramedic"}


def test_no_listed_name_is_hidden_by_another(catalogue):
    hidden = defaultdict(list)
    for name, terms in [*MODELS, *NOUNS]:
        reading = read(catalogue.terms[terms[0]].kind, name)
        if not closure(reading.terms, catalogue).issuperset(terms):
            hidden[terms[0]].append(name)
    assert dict(hidden) == {}


@pytest.mark.parametrize(
    ("kind", "forms"),
    [
        (
            GEAR,
            ["{} manual", "Sticker for {}", "{} (broken)", "Toy {}", "No {}", "{} thingummy", "{}, on order"],
        ),
        (HELD, ["{} candidate", "{} - expired", "Needs {}", "{} prep", "{} thingummy", "{} (in progress)"]),
    ],
)
def test_no_listed_name_survives_a_word_that_takes_it_away(kind, forms, catalogue):
    listed = [word for word in [*MODELS, *NOUNS] if catalogue.terms[word[1][0]].kind == kind]
    for name, terms in random.Random(1).sample(listed, 250):
        for form in forms:
            reading = read(kind, form.format(name))
            assert closure([*reading.terms, *reading.proposal], catalogue).isdisjoint(terms), form.format(
                name
            )
