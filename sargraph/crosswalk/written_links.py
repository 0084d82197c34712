"""What the ontology says across standards, as opposed to what follows from the shapes."""

import pickle
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

from sargraph import vocabulary as v
from sargraph.cache import cached
from sargraph.catalogue import Catalogue
from sargraph.catalogue.compiling.triples import Statement, Triples, is_blank
from sargraph.catalogue.model import Basis
from sargraph.crosswalk.model import PROMISES, Citation, Finding, Relation
from sargraph.vocabulary import OWL, RDFS, SAR, SKOS

_RELATIONS: dict[str, Relation] = {
    OWL + "equivalentClass": "equivalent",
    RDFS + "subClassOf": "within",
    OWL + "disjointWith": "incompatible",
    SKOS + "exactMatch": "close",
    SKOS + "closeMatch": "close",
    SKOS + "broadMatch": "related",
    SKOS + "narrowMatch": "related",
    SKOS + "relatedMatch": "related",
    SAR + "mayCoincideWith": "related",
}
_FIRM_BASES: dict[str | None, Basis] = {SAR + "Stated": "stated", SAR + "Derived": "derived"}


Pair = tuple[str, str]


@dataclass(frozen=True)
class Eligibility:
    """One edition of a guide lets those trained to it join some classes of crew."""

    guide: str
    classes: frozenset[str]
    conditions: tuple[str, ...]
    sources: tuple[Citation, ...]


@dataclass(frozen=True)
class Links:
    """Everything is keyed by IRI."""

    between: Mapping[Pair, tuple[Finding, ...]]  # under both orders of each pair
    coinciding: frozenset[frozenset[str]]  # pairs that are not to be called incompatible
    absences: Mapping[Pair, Finding]  # by type, definition or standard, and the other standard
    implications: Mapping[Pair, Finding]
    grants: Mapping[Pair, Finding]
    guides: Mapping[Pair, Finding]  # by position and guide
    eligibilities: tuple[Eligibility, ...]
    positions: Mapping[str, str]  # the standard that defines each
    position_descriptions: Mapping[str, str]  # also of those that no standard types
    citations: Mapping[str, tuple[Citation, ...]]  # the sources of each term and type

    def loose_link(self, first: str, second: str) -> Finding | None:
        """Return the first link between two things that promises nothing."""
        written = self.between.get((first, second), ())
        return next((link.with_reason() for link in written if link.relation not in PROMISES), None)


@lru_cache(maxsize=8)
def links_of(catalogue: Catalogue) -> Links:
    stored = cached("links", catalogue.fingerprint, lambda: pickle.dumps(_read_links(catalogue)))
    links: Links = pickle.loads(stored)
    return links


def _read_links(catalogue: Catalogue) -> Links:
    triples = Triples(catalogue.ontology_files())
    reader = _Reader(triples)
    between: dict[Pair, tuple[Finding, ...]] = defaultdict(tuple)
    for predicate, relation in _RELATIONS.items():
        for (first, second), finding in reader.findings(predicate, relation).items():
            between[first, second] += (finding,)
            between[second, first] += (finding.converse(),)
    standards = {iri: triples.iri(iri, SAR + "inStandard") for iri in triples.instances(v.POSITION)}
    return Links(
        between=dict(between),
        coinciding=frozenset(map(frozenset, reader.findings(SAR + "mayCoincideWith", "related"))),
        absences=reader.findings(SAR + "hasNoCounterpartIn", "none"),
        implications=reader.findings(SAR + "implies", "within"),
        grants=reader.findings(SAR + "grants", "within"),
        guides=reader.findings(SAR + "callsForGuide", "related"),
        eligibilities=tuple(map(reader.eligibility, triples.instances(SAR + "Eligibility"))),
        positions={iri: standard for iri, standard in standards.items() if standard},
        position_descriptions={iri: triples.text(iri, SKOS + "definition") or "" for iri in standards},
        citations={iri: reader.citations(iri) for iri in (*catalogue.terms, *catalogue.sets)},
    )


class _Reader:
    def __init__(self, triples: Triples) -> None:
        self._triples = triples
        parts = [OWL + name for name in ("annotatedSource", "annotatedProperty", "annotatedTarget")]
        self._axioms = {
            tuple(triples.iri(axiom, part) for part in parts): axiom for axiom in triples.having(parts[0])
        }

    def findings(self, predicate: str, relation: Relation) -> dict[Pair, Finding]:
        """Return the written links. One with no `owl:Axiom` counts as interpreted, and has no reason."""
        triples, found = self._triples, {}
        for subject in triples.having(predicate):
            for value in triples.iris(subject, predicate):
                if not (is_blank(subject) or is_blank(value)):
                    axiom = self._axioms.get((subject, predicate, value), "")
                    basis = _FIRM_BASES.get(triples.iri(axiom, SAR + "basis"), "interpreted")
                    why = triples.text(axiom, SAR + "rationale") or ""
                    file = triples.profile_statements.get(Statement(subject, predicate, value))
                    profile = file.profile if file else None
                    found[subject, value] = Finding(relation, basis, why, self.citations(axiom), profile)
        return found

    def eligibility(self, iri: str) -> Eligibility:
        triples = self._triples
        guide = triples.iri(iri, SAR + "underGuide")
        if guide is None or not self.citations(iri):
            raise triples.error(iri, "needs a sar:underGuide and a sar:source")
        classes = frozenset(triples.iris(iri, SAR + "eligibleFor"))
        return Eligibility(guide, classes, triples.texts(iri, SAR + "condition"), self.citations(iri))

    def citations(self, subject: str) -> tuple[Citation, ...]:
        return tuple(map(self._citation, self._triples.iris(subject, SAR + "source")))

    def _citation(self, iri: str) -> Citation:
        """Return the citation of a source, which in a profile may be a bare address."""
        parts = [*self._triples.iris(iri, SAR + "inEdition"), iri]
        return Citation(
            iri, ", ".join(self._triples.text(part, SKOS + "prefLabel") or part for part in parts)
        )
