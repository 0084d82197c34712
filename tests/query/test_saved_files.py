"""What holds of every file in `queries/`."""

import pickle
import re
from datetime import UTC, datetime
from functools import cache
from pathlib import Path

import pytest
import rdflib
from pyoxigraph import RdfFormat, serialize

from sargraph.query.choices import choices_for
from sargraph.query.running import Query, run_query
from sargraph.query.saved import saved_queries
from tests.query.support import comparable

each_query = pytest.mark.parametrize("saved", saved_queries().values(), ids=list(saved_queries()))


@pytest.fixture(scope="module")
def rdflib_graph(store):
    """Without the shapes and the OWL class expressions, which no saved query reads and which load slowly."""
    triples = (quad.triple for quad in store if "/ns/shacl#" not in quad.predicate.value)
    graph = rdflib.Graph(store="SimpleMemory")  # the default store keeps track of contexts, at a price
    return graph.parse(data=serialize(triples, format=RdfFormat.N_TRIPLES), format="nt")


@pytest.fixture(scope="module")
def rows_of(store):
    return cache(lambda text: comparable(run_query(store, Query(text))))


@each_query
def test_it_is_documented_and_tested(saved):
    assert saved.question.endswith("?")
    assert saved.description
    tests = "".join(path.read_text("utf-8") for path in Path(__file__).parent.glob("test_*_queries.py"))
    assert f"def test_{saved.name.replace('-', '_')}(" in tests


@each_query
def test_its_parameters_offer_their_defaults_and_it_says_what_no_rows_mean(saved, store, catalogue):
    assert saved.if_empty or not saved.parameters or saved.name == "criteria-of-type"
    for parameter in saved.parameters:
        choices = choices_for(parameter, store, catalogue)
        assert parameter.default in choices or not (choices or parameter.values)


@each_query
def test_its_text_has_the_defaults_that_its_comment_gives(saved, store, rows_of, catalogue):
    today = datetime.now(UTC).date()  # as NOW() has it
    bound = pickle.loads(pickle.dumps(saved.bind({}, catalogue, today)))
    assert bound.bindings.keys() == {parameter.name for parameter in saved.parameters}
    assert not any(re.search(rf"VALUES \?{name}\b|AS \?{name}\)", bound.text) for name in bound.bindings)
    assert comparable(run_query(store, bound)) == rows_of(saved.text)


@each_query
def test_rdflib_gives_the_same_rows(saved, rows_of, rdflib_graph):
    theirs = sorted(
        sorted((name, str(value)) for name, value in row.asdict().items())
        for row in rdflib_graph.query(saved.text)
    )
    assert theirs == rows_of(saved.text)
