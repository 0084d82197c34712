"""States each criterion as plain facts, so that a query need not walk its shape."""

from collections.abc import Collection

from sargraph.catalogue import Catalogue, Criterion
from sargraph.catalogue.conditions import AllOf, AnyOf, Condition, Count, Every, Has, Not, conjuncts, mentions
from sargraph.catalogue.description import requirement_of
from sargraph.graph import Node, Value, to_turtle
from sargraph.query import vocabulary as q
from sargraph.query.criteria_measures import measures_of
from sargraph.records.team_graph import optional


def criteria_facts(catalogue: Catalogue) -> str:
    """Turtle that gives each type and position all of its criteria, the included ones too."""
    sets = catalogue.sets.values()
    criteria = dict.fromkeys(criterion for each in sets for criterion in each.criteria)
    places = _places_in_tables(catalogue)
    nodes = {each: _criterion(each, places[each], catalogue.terms) for each in criteria}
    return to_turtle(*(Node(each.iri, {q.HAS_CRITERION: [nodes[c] for c in each.criteria]}) for each in sets))


def terms_asked(criterion: Criterion, catalogue: Catalogue) -> list[str]:
    """The terms that count towards a criterion, in the order of their labels."""
    return sorted(_terms_asked(criterion.condition, catalogue.terms)[1], key=catalogue.label)


def _places_in_tables(catalogue: Catalogue) -> dict[Criterion, int]:
    """Numbers that put the criteria of any one set in order, with the criteria of a row together."""
    rows: dict[str, dict[Criterion, None]] = {}
    for each in sorted(catalogue.sets.values(), key=lambda each: -len(each.criteria)):
        for criterion in each.criteria:
            rows.setdefault(criterion.source.iri, {})[criterion] = None
    in_order = (criterion for row in rows.values() for criterion in row)
    return {criterion: place for place, criterion in enumerate(in_order, 1)}


def _criterion(criterion: Criterion, place: int, terms: Collection[str]) -> Node:
    needed, helpful = _terms_asked(criterion.condition, terms)
    values: dict[str, Collection[Value]] = {
        q.REQUIREMENT: optional(requirement_of(criterion)),
        q.SEVERITY: optional("required" if criterion.required else "advised"),
        **measures_of(criterion),
        q.ASKS_FOR: sorted(needed),
        q.ACCEPTS: sorted(helpful - needed),
        q.RULES_OUT: sorted(_terms_ruled_out(criterion.condition, terms)),
        q.ROW: optional(criterion.source.passage or criterion.source.edition),
        q.CITATION: optional(str(criterion.source)),
        q.PLACE_IN_TABLE: optional(place),
    }
    return Node(criterion.iri, values)


def _terms_asked(condition: Condition, terms: Collection[str]) -> tuple[set[str], set[str]]:
    """The terms without which a condition fails, and all the terms that count towards it."""
    match condition:
        case Has(value=str(value)) if value in terms:
            return {value}, {value}
        case Count(where=inner, minimum=minimum) if minimum:
            return _terms_asked(inner, terms)
        case Every(condition=inner):
            return _terms_asked(inner, terms)
        case AllOf(parts) if parts:
            needed, helpful = zip(*(_terms_asked(part, terms) for part in parts), strict=True)
            return set().union(*needed), set().union(*helpful)
        case AnyOf(parts):
            # "Not the leader, or trained" asks for the training, of those to whom it applies.
            choices = [_terms_asked(part, terms) for part in parts if not isinstance(part, Not)]
            if choices and all(helpful for _, helpful in choices):
                needed, helpful = zip(*choices, strict=True)
                return set.intersection(*needed), set().union(*helpful)
    return set(), set()


def _terms_ruled_out(condition: Condition, terms: Collection[str]) -> set[str]:
    denied = [part.condition for part in conjuncts(condition) if isinstance(part, Not)]
    choices = [each for part in denied for each in (part.parts if isinstance(part, AnyOf) else [part])]
    return {iri for each in choices if isinstance(each, Has) for iri in mentions(each) if iri in terms}
