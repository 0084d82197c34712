"""Turns a query's arguments, as people type them, into RDF terms."""

import re
from collections.abc import Sequence
from datetime import date

from pyoxigraph import Literal, NamedNode

from sargraph import vocabulary as v
from sargraph.catalogue import Catalogue
from sargraph.catalogue.finding import defined_by
from sargraph.catalogue.names import plain_words
from sargraph.errors import InputError, Place
from sargraph.wording import did_you_mean, listed

_TERM_KINDS = {
    "item": (v.EQUIPMENT_KIND,),
    "qualification": (v.QUALIFICATION,),
    "capability": (v.CAPABILITY,),
    "term": (v.EQUIPMENT_KIND, v.QUALIFICATION, v.CAPABILITY, v.DISCIPLINE),
}
KINDS = ("type", "standard", "team", *_TERM_KINDS, "date", "integer", "text", "any")

_CLASS_NAMES = {
    v.EQUIPMENT_KIND: "item",
    v.QUALIFICATION: "qualification",
    v.CAPABILITY: "capability",
    v.DISCIPLINE: "discipline",
}
_MOST_OFFERED = 8

_QUALIFIED = re.compile(rf"(.+) \(({'|'.join(_CLASS_NAMES.values())})\)")
_INTEGER = re.compile(r"-?[0-9]{1,9}")
_DATE = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2}")


def term_for(value: str, kind: str, catalogue: Catalogue, as_of: date, place: Place) -> NamedNode | Literal:
    value = value.strip()
    if value != value.encode(errors="replace").decode():
        raise InputError("this is not Unicode text", place)
    match _evident_kind(value, catalogue) if kind == "any" else kind:
        case "type":
            return NamedNode(catalogue.type(_expanded(value, catalogue), place).iri)
        case "standard":
            return _standard(value, catalogue, place)
        case "date":
            return _date(value, as_of, place)
        case "integer":
            if not _INTEGER.fullmatch(value):
                raise InputError(f'"{value}" is not a whole number of at most nine digits', place)
            return Literal(int(value))
        case "iri":
            return _iri(value, catalogue, place)
        case "text" | "team":
            return Literal(value[1:-1] if kind == "any" and _is_quoted(value) else value)
        case other:
            return _term(value, other, catalogue, place)


def _evident_kind(value: str, catalogue: Catalogue) -> str:
    """Return what a value is, for a variable that no comment describes."""
    tests = {
        "text": _is_quoted(value),
        "iri": _expanded(value, catalogue) != value or value.startswith(("http://", "https://")),
        "integer": _INTEGER.fullmatch(value),
        "date": _DATE.fullmatch(value),
        "standard": value in catalogue.standards,
        "type": catalogue.find_type(value),
        "term": _found(value, _TERM_KINDS["term"], catalogue),
    }
    return next((kind for kind, holds in tests.items() if holds), "text")


def _is_quoted(value: str) -> bool:
    return len(value) > 1 and value[0] == value[-1] == '"'


def _expanded(value: str, catalogue: Catalogue) -> str:
    """Return the IRI that `<...>` or a prefixed name stands for. Any other value is left as it is."""
    if value.startswith("<") and value.endswith(">"):
        return value[1:-1]
    prefix, colon, local = value.partition(":")
    return catalogue.prefixes[prefix] + local if colon and prefix in catalogue.prefixes else value


def _iri(value: str, catalogue: Catalogue, place: Place) -> NamedNode:
    try:
        return NamedNode(_expanded(value, catalogue))
    except ValueError:
        raise InputError(f'"{value}" is not an IRI', place) from None


def _standard(value: str, catalogue: Catalogue, place: Place) -> NamedNode:
    for standard in catalogue.standards.values():
        if value.casefold() in (standard.id.casefold(), standard.label.casefold(), standard.iri.casefold()):
            return NamedNode(standard.iri)
    raise InputError(f'there is no standard "{value}"', place, f"Use {listed(catalogue.standards, 'or')}.")


def _date(value: str, as_of: date, place: Place) -> Literal:
    try:
        day = as_of if value == "today" else date.fromisoformat(value)
    except ValueError:
        raise InputError(f'"{value}" is not a date', place, "Write it as YYYY-MM-DD.") from None
    return Literal(day.isoformat(), datatype=NamedNode(v.XSD + "date"))


def _found(value: str, kinds: Sequence[str], catalogue: Catalogue) -> list[str]:
    return [iri for kind in kinds if (iri := catalogue.names.find(kind, _expanded(value, catalogue)))]


def _read(value: str, kinds: Sequence[str], catalogue: Catalogue) -> list[str]:
    """Return the term that a name means, as in a record. An item's likely meaning will do for a query."""
    readings = {kind: catalogue.names.read(kind, value) for kind in kinds}
    if known := [iri for reading in readings.values() for iri in reading.terms]:
        return known
    item = readings.get(v.EQUIPMENT_KIND)
    if item is None or item.is_lowered:
        return []
    ending = f" {value.casefold()}"
    return list(item.proposal) or [
        iri for iri in item.options if catalogue.label(iri).casefold().endswith(ending)
    ]


def _term(value: str, kind: str, catalogue: Catalogue, place: Place) -> NamedNode:
    classes = _TERM_KINDS[kind]
    if qualified := _QUALIFIED.fullmatch(value):
        value, classes = (
            qualified[1],
            tuple(term_class for term_class in classes if _CLASS_NAMES[term_class] == qualified[2]),
        )
    found = _found(value, classes, catalogue) or _read(value, classes, catalogue)
    if not found and v.QUALIFICATION in classes:
        found = [position.iri for position in defined_by(value, catalogue) if position.kind == v.POSITION]
    if labelled := [iri for iri in found if catalogue.label(iri).casefold() == value.casefold()]:
        found = labelled
    elif len(classes) > 1 and found and catalogue.asked_terms.isdisjoint(found):
        found += _asked_with_word(value, classes, catalogue)  # to a roster, "rope" is a course
    if len(found) == 1:
        return NamedNode(found[0])
    near = found or [iri for term_class in classes for iri in catalogue.names.nearest(term_class, value)]
    cause = f'"{value}" names more than one term' if found else f'there is no {kind} "{value}"'
    names = (typed_name(iri, catalogue) for iri in near[: _MOST_OFFERED if found else 4])
    raise InputError(cause, place, did_you_mean(names))


def _asked_with_word(value: str, classes: Sequence[str], catalogue: Catalogue) -> list[str]:
    """Return the terms that a criterion names and whose label has the words, the shortest first."""
    asked = (catalogue.terms[iri] for iri in sorted(catalogue.asked_terms))
    words = f" {plain_words(value)} "
    having = [term for term in asked if term.kind in classes and words in f" {plain_words(term.label)} "]
    return [term.iri for term in sorted(having, key=lambda term: len(term.label))]


def typed_name(iri: str, catalogue: Catalogue) -> str:
    """Return what to type for a term: its label, with its class if another class has the same label."""
    term = catalogue.terms[iri]
    namesakes = [other for other in _found(term.label, _TERM_KINDS["term"], catalogue) if other != iri]
    is_shared = any(catalogue.label(other).casefold() == term.label.casefold() for other in namesakes)
    return f"{term.label} ({_CLASS_NAMES[term.kind]})" if is_shared else term.label


def terms_of_kind(kind: str, catalogue: Catalogue) -> list[str]:
    """Return the IRIs of all that a parameter of a kind can name. Dates, numbers and text have none."""
    if kind in ("type", "standard"):
        return [named.iri for named in (catalogue.types if kind == "type" else catalogue.standards).values()]
    return [iri for iri, term in catalogue.terms.items() if term.kind in _TERM_KINDS.get(kind, ())]
