"""Refuses the slips in a profile's Turtle that would otherwise drop a requirement without a word."""

from typing import assert_never

from sargraph import vocabulary as v
from sargraph.catalogue.compiling.shape_reader import CORE_CONSTRAINTS
from sargraph.catalogue.compiling.triples import Triples
from sargraph.catalogue.conditions import (
    AllOf,
    AnyOf,
    Condition,
    Count,
    Every,
    Has,
    InRange,
    Not,
    OneOf,
    Opaque,
)
from sargraph.vocabulary import SAR, SH

_CONSTRAINTS = frozenset(SH + name for name in (*CORE_CONSTRAINTS, "sparql"))
_CITED_CLASSES = {SAR + "editionOf": "Document", SAR + "inEdition": "Edition", SAR + "revises": "Edition"}


def refuse_mistakes(triples: Triples) -> None:
    """Raise an error for a property that is not defined, a shape of no type, or a citation of nothing."""
    _require_defined_properties(triples)
    _require_no_unused_shape(triples)
    _require_defined_sources(triples)


def _require_defined_properties(triples: Triples) -> None:
    for subject, predicate, value in triples.profile_statements:
        word = value if predicate == v.TYPE else predicate
        if isinstance(word, str) and word.startswith(SAR) and not triples.iri(word, v.TYPE):
            raise triples.error(subject, f"uses {triples.short(word)}, which is not defined")


def _require_no_unused_shape(triples: Triples) -> None:
    statements = triples.profile_statements
    nested = {value for _, predicate, value in statements if predicate.startswith((SH, v.RDF + "first"))}
    for subject, predicate, _ in statements:
        is_used = subject in nested or triples.objects(subject, SAR + "criterionOf")
        if predicate in _CONSTRAINTS and not is_used:
            raise triples.error(subject, "is a shape that no type would run", "Give it a sar:criterionOf.")


def _require_defined_sources(triples: Triples) -> None:
    for subject, predicate, value in triples.profile_statements:
        kind = _CITED_CLASSES.get(predicate)
        if kind and not (isinstance(value, str) and SAR + kind in triples.iris(value, v.TYPE)):
            named = triples.short(value) if isinstance(value, str) else str(value)
            cause = f"has the {triples.short(predicate)} {named}, which is not defined as a sar:{kind}"
            raise triples.error(subject, cause, f'Add: {named} a sar:{kind} ; skos:prefLabel "Its title" .')


def require_fitting_paths(triples: Triples, criterion: str, condition: Condition, judged: str | None) -> None:
    """Refuse a path that the focus node cannot have, since having no values passes most constraints."""
    match condition:
        case AllOf(parts) | AnyOf(parts):
            for part in parts:
                require_fitting_paths(triples, criterion, part, judged)
        case Not(inner):
            require_fitting_paths(triples, criterion, inner, judged)
        case Has(path) | InRange(path):
            _require_domain(triples, criterion, path, judged)
        case Count(path, inner) | Every(path, inner):
            _require_domain(triples, criterion, path, judged)
            require_fitting_paths(triples, criterion, inner, triples.iri(path, v.RDFS + "range"))
        case OneOf() | Opaque():
            pass
        case _:
            assert_never(condition)


def _require_domain(triples: Triples, criterion: str, path: str, judged: str | None) -> None:
    domain = triples.iri(path, v.RDFS + "domain")
    if domain is None or judged is None:
        return
    above_judged, above_domain = (
        triples.reachable(class_iri, v.RDFS + "subClassOf") for class_iri in (judged, domain)
    )
    if domain not in above_judged and judged not in above_domain:
        short = triples.short
        raise triples.error(
            criterion,
            f"asks a {short(judged)} for {short(path)}, which only a {short(domain)} has",
            "Nest the shape under the path that leads there, such as sar:hasMember.",
        )
