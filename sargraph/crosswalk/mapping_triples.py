"""Every crosswalk as plain triples, for SPARQL."""

from collections.abc import Iterator
from itertools import permutations
from urllib.parse import quote

from sargraph import vocabulary as v
from sargraph.catalogue import Catalogue
from sargraph.catalogue.model import Standard
from sargraph.crosswalk.model import CrosswalkRow
from sargraph.crosswalk.relations.entries import entries_of
from sargraph.crosswalk.relations.rows import rows_toward
from sargraph.graph import literal
from sargraph.vocabulary import SAR

_MAPPING_BASE = v.BASE + "mapping/"


def mapping_triples(catalogue: Catalogue) -> bytes:
    """Return each row between two standards, in both directions, as a `sar:Mapping` in N-Triples."""
    return "".join(
        statement
        for source, target in permutations(catalogue.standards.values(), 2)
        for row in rows_toward(entries_of(source, catalogue), target, catalogue)
        for statement in _statements(row, target)
    ).encode()


def _statements(row: CrosswalkRow, target: Standard) -> Iterator[str]:
    steps = [row.subject.id, target.id, *([row.object.id] if row.object else [])]
    iri = _MAPPING_BASE + "/".join(quote(step, safe=":") for step in steps)
    values = {
        v.TYPE: [SAR + "Mapping"],
        SAR + "mappingSubject": [row.subject.iri],
        SAR + "mappingRelation": [SAR + (row.relation.capitalize() if row.object else "NoCounterpart")],
        SAR + "mappingObject": [row.object.iri] if row.object else [],
        SAR + "towardStandard": [target.iri],
        SAR + "basis": [SAR + row.basis.capitalize()],
        SAR + "source": [source.iri for source in row.sources],
    }
    yield from (f"<{iri}> <{prop}> <{value}> .\n" for prop, objects in values.items() for value in objects)
    yield f"<{iri}> <{SAR}rationale> {literal(row.why)}@en .\n"
