"""Refuses a criterion that no record could meet, or that asks about something which no record can show."""

from collections.abc import Iterable, Mapping
from typing import assert_never

from sargraph import vocabulary as v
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
from sargraph.catalogue.model import Criterion, Term

_TERM_KINDS = {
    v.COUNTS_AS: v.EQUIPMENT_KIND,
    v.HAS_CAPABILITY: v.CAPABILITY,
    v.HAS_DISCIPLINE: v.DISCIPLINE,
    v.HAS_ITEM: v.EQUIPMENT_KIND,
    v.HAS_QUALIFICATION: v.QUALIFICATION,
    v.LISTS_CAPABILITY: v.CAPABILITY,
}
_PREPARED = {
    *_TERM_KINDS,
    *(v.TYPE, v.STATES, v.CLAIMS, v.IS_KNOWN_IN_PART, v.IS_ATTESTED, v.IS_GRANTED, v.HAS_UNIT),
    *(v.HAS_MEMBER, v.HAS_PERSONNEL, v.PROVIDED_AS, v.IS_LEADER),
    *(v.HAS_DOG, v.HANDLES, v.IS_SCENT_DISCRIMINATING),
    *(v.HAS_SEATING, v.HAS_ASSIGNMENT, v.SEAT, v.OCCUPANT),
}


def require_prepared_paths(triples: Triples, criterion: Criterion, paths: Iterable[str]) -> None:
    """Refuse a path that no prepared graph has, which would fail every team or else pass every team."""
    for path in sorted(set(paths) - _PREPARED - set(triples.instances(v.SAR + "Measure"))):
        if path.startswith(v.SAR) and not criterion.readable:
            continue  # such a shape is run on the record's own triples too
        raise triples.error(
            criterion.iri,
            f"asks for {triples.short(path)}, which no record can show",
            "For a number, make that property a sar:Measure, with a sar:recordKey, a sar:unit and an"
            " rdfs:domain. For anything else, ask for a capability, a qualification or an item.",
        )


def why_unmeetable(condition: Condition, terms: Mapping[str, Term]) -> str | None:
    """Return a reason why nothing could satisfy the condition, if one is plain from its form."""
    match condition:
        case AllOf(parts):
            return next(filter(None, (why_unmeetable(part, terms) for part in parts)), None)
        case AnyOf(parts):
            reasons = [why_unmeetable(part, terms) for part in parts]
            return reasons[0] if reasons and all(reasons) else None
        case Has(path, value) if path in _TERM_KINDS:
            term, kind = terms.get(str(value)), _TERM_KINDS[path]
            if term is None or term.kind != kind:
                return f'"{term.label if term else value}" is no sar:{kind.removeprefix(v.SAR)}'
        case InRange(minimum=least, maximum=most) | Count(minimum=least, maximum=most) if (
            most is not None and least > most
        ):
            return f"it asks for at least {least:g} and at most {most:g}"
        case Count(where=inner, minimum=least) if least:
            return why_unmeetable(inner, terms)
        case Every(condition=inner):
            return why_unmeetable(inner, terms)
        case Has() | InRange() | Count() | Not() | OneOf() | Opaque():
            pass
        case _:
            assert_never(condition)
    return None
