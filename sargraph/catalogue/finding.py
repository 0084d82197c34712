"""Finds types and positions by their document's ID or name, and says what a publisher has that is absent.

Few runs need this, so it is read from the Turtle when a name is first missed, and is no part of the cache.
"""

from dataclasses import dataclass
from functools import lru_cache

from sargraph import vocabulary as v
from sargraph.catalogue.compiling.triples import Triples
from sargraph.catalogue.model import Catalogue, CriteriaSet
from sargraph.errors import CommandAdvice, InputError, Place
from sargraph.wording import did_you_mean, listed

_ID = v.DCTERMS + "identifier"
_ONLY_DECLARED = "The position has no criteria here, so a record can only declare it."


@dataclass(frozen=True)
class Publication:
    """A document or a definition, with the types or positions that it defines."""

    iri: str
    label: str
    identifier: str  # its publisher's, such as an RTLT ID; empty if it has none
    names: frozenset[str]  # the keys of all that it is called
    defines: tuple[CriteriaSet, ...]
    why_absent: str = ""


def defined_by(name: str, catalogue: Catalogue) -> tuple[CriteriaSet, ...]:
    """Return the type or position of that name, or else all those of the document or definition so named."""
    if found := catalogue.find_type(name):
        return (found,)
    publication = _publication(name, catalogue)
    if publication and publication.defines:
        return publication.defines
    position = catalogue.positions.get(catalogue.names.find(v.QUALIFICATION, name) or "")
    return (position,) if position else ()


def defined_in(iri: str, catalogue: Catalogue) -> tuple[CriteriaSet, ...]:
    """Return the types or positions of the document or definition that has an IRI."""
    return next((found.defines for found in publications(catalogue) if found.iri == iri), ())


def one_type(name: str, catalogue: Catalogue, place: Place | None = None) -> CriteriaSet:
    """Return the one resource type that a name stands for, or raise an error that says what it names."""
    found = defined_by(name, catalogue)
    if types := [defined for defined in found if defined.kind == v.RESOURCE_TYPE]:
        if len(types) == 1 and types[0].label == catalogue.definition_of(types[0]).label:  # it has no rank
            return types[0]
        choices = f"Use {listed((resource_type.id for resource_type in types), 'or')}."
        raise InputError(f'there is no type "{name}": it names a whole document', place, choices)
    if found:
        advice = CommandAdvice(f'`sargraph types "{found[0].label}"` shows it.')
        raise InputError(f'there is no type "{name}": it names a position', place, advice)
    raise not_found(name, catalogue, place)


def one_position(name: str, catalogue: Catalogue) -> CriteriaSet:
    """Return the one position with criteria that a name stands for, or raise to say what it names."""
    cause = f'there is no position "{name}"'
    positions = [defined for defined in defined_by(name, catalogue) if defined.kind == v.POSITION]
    if len(positions) == 1:
        return positions[0]
    if absent := absence_of(name, cause, catalogue):
        raise absent
    nearest = (iri for iri in catalogue.names.nearest(v.QUALIFICATION, name) if iri in catalogue.positions)
    near = [position.label for position in positions] or map(catalogue.label, nearest)
    raise InputError(cause, suggestion=did_you_mean(near))


def not_found(name: str, catalogue: Catalogue, place: Place | None = None) -> InputError:
    """Return the error for a name that no type has, which says so if its publisher defines it."""
    cause = f'there is no type "{name}"'
    if absent := absence_of(name, cause, catalogue, place):
        return absent
    if (iri := catalogue.names.find(v.QUALIFICATION, name)) in catalogue.declared_only:
        return InputError(f"{cause}: {catalogue.label(iri or '')} is a position", place, _ONLY_DECLARED)
    near = did_you_mean(catalogue.sets[iri].id for iri in catalogue.names.nearest(v.RESOURCE_TYPE, name))
    return InputError(cause, place, near or CommandAdvice("`sargraph types` lists them."))


def absence_of(name: str, cause: str, catalogue: Catalogue, place: Place | None = None) -> InputError | None:
    """Return the error, after `cause`, for a name that its publisher defines and that is not encoded."""
    if (found := _publication(name, catalogue)) is None or not found.why_absent:
        return None
    return InputError(
        f"{cause} here: {found.label} ({found.identifier}) is not encoded", place, found.why_absent
    )


def _publication(name: str, catalogue: Catalogue) -> Publication | None:
    key = catalogue.names.key(name)
    return next((publication for publication in publications(catalogue) if key in publication.names), None)


@lru_cache(maxsize=8)
def publications(catalogue: Catalogue) -> tuple[Publication, ...]:
    """Return the documents that define something, then the definitions, then what is absent."""
    triples = Triples(catalogue.ontology_files())

    def publication(iri: str, defines: tuple[CriteriaSet, ...], why_absent: str = "") -> Publication:
        label, identifier = triples.label(iri), triples.text(iri, _ID) or ""
        names = {label, identifier, *triples.texts(iri, v.SKOS + "altLabel")}
        # "NIMS 509 Diver" is also called "Diver".
        names |= {label.removeprefix(f"{standard.label} ") for standard in catalogue.standards.values()}
        keys = frozenset(catalogue.names.key(name) for name in names if name)
        return Publication(iri, label, identifier, keys, defines, why_absent)

    by_document: dict[str, list[CriteriaSet]] = {}
    encoded = (defined.iri for defined in (*catalogue.types.values(), *catalogue.positions.values()))
    for iri in (*encoded, *sorted(catalogue.declared_only)):
        if document := triples.iri(triples.edition_of(iri), v.SAR + "editionOf"):
            by_document.setdefault(document, []).extend(filter(None, [catalogue.sets.get(iri)]))
    documents = (
        publication(iri, tuple(defined), "" if defined else _ONLY_DECLARED)
        for iri, defined in by_document.items()
    )
    definitions = (publication(iri, definition.types) for iri, definition in catalogue.definitions.items())
    absent = (
        publication(iri, (), triples.text(iri, v.SKOS + "definition") or "")
        for iri in triples.instances(v.SAR + "AbsentDefinition")
    )
    return (*documents, *definitions, *absent)
