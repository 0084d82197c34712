"""States each criterion as plain facts, so that a query need not walk its shape."""

from collections.abc import Collection

from sargraph.cache import fingerprint
from sargraph.catalogue import Catalogue, CriteriaSet, Criterion
from sargraph.catalogue.conditions import Condition, Has, Not, conjuncts, disjuncts, mentions
from sargraph.catalogue.description import requirement_of
from sargraph.graph import Node, Value, to_turtle
from sargraph.query import vocabulary as q
from sargraph.query.criteria_measures import measures_of
from sargraph.query.needs import Need, Needs, filling_alone, named_needs
from sargraph.records.team_graph import optional


def criteria_facts(catalogue: Catalogue) -> str:
    """Return Turtle that gives each type and position all of its criteria, the included ones too."""
    sets, needs, places = catalogue.sets.values(), Needs(catalogue), _places_in_tables(catalogue)
    needs_of = {criterion: needs.of(criterion) for criterion in places}
    need_nodes = {need: _need(need, catalogue) for found in needs_of.values() for need in found}
    nodes = {
        criterion: _criterion(criterion, place, catalogue).with_values(
            {
                q.HAS_NEED: [need_nodes[need] for need in needs_of[criterion]],
                q.IS_FILLED_BY: filling_alone(criterion, catalogue),
            }
        )
        for criterion, place in places.items()
    }

    def owner(criteria_set: CriteriaSet) -> Node:
        required = (need for criterion in criteria_set.encoded for need in needs_of[criterion])
        values: dict[str, Collection[Value]] = {
            q.HAS_CRITERION: [nodes[criterion] for criterion in criteria_set.criteria],
            q.REQUIRES: sorted({need.term for need in required if need.is_outright}),
        }
        return Node(criteria_set.iri, values)

    return to_turtle(*map(owner, sets))


def terms_asked(criterion: Criterion, catalogue: Catalogue) -> list[str]:
    """Return the terms that count towards a criterion, in the order of their labels."""
    return sorted((need.term for need in named_needs(criterion, catalogue)), key=catalogue.label)


def _places_in_tables(catalogue: Catalogue) -> dict[Criterion, int]:
    """Return numbers that put any one set's criteria in order, with those of a row together."""
    rows: dict[str, dict[Criterion, None]] = {}
    for criteria_set in sorted(catalogue.sets.values(), key=lambda criteria_set: -len(criteria_set.criteria)):
        for criterion in criteria_set.criteria:
            rows.setdefault(criterion.source.iri, {})[criterion] = None
    in_order = (criterion for row in rows.values() for criterion in row)
    return {criterion: place for place, criterion in enumerate(in_order, 1)}


def _need(need: Need, catalogue: Catalogue) -> Node:
    """Return a need's node. Criteria that come to a term by one path share it, to keep the graph small."""
    values: dict[str, Collection[Value]] = {
        q.NEEDED_TERM: [need.term],
        q.NECESSITY: optional("outright" if need.is_outright else "one choice"),
        q.VIA: optional(need.path(catalogue)),
    }
    return Node(q.NEED_BASE + fingerprint([repr(need).encode()])[:12], values)


def _criterion(criterion: Criterion, place: int, catalogue: Catalogue) -> Node:
    needs = named_needs(criterion, catalogue)
    values: dict[str, Collection[Value]] = {
        q.REQUIREMENT: optional(requirement_of(criterion)),
        q.SEVERITY: optional("required" if criterion.required else "advised"),
        **measures_of(criterion),
        q.ASKS_FOR: sorted(need.term for need in needs if need.is_outright),
        q.ACCEPTS: sorted(need.term for need in needs if not need.is_outright),
        q.RULES_OUT: sorted(_terms_ruled_out(criterion.condition, catalogue.terms)),
        q.ROW: optional(criterion.source.passage or criterion.source.edition),
        q.CITATION: optional(str(criterion.source)),
        q.PLACE_IN_TABLE: optional(place),
    }
    return Node(criterion.iri, values)


def _terms_ruled_out(condition: Condition, terms: Collection[str]) -> set[str]:
    denied = [part.condition for part in conjuncts(condition) if isinstance(part, Not)]
    choices = [choice for part in denied for choice in disjuncts(part)]
    return {iri for choice in choices if isinstance(choice, Has) for iri in mentions(choice) if iri in terms}
