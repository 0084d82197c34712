"""Puts together the crosswalk between two sides."""

from collections.abc import Sequence
from dataclasses import dataclass

from sargraph.catalogue import Catalogue
from sargraph.crosswalk.model import PROMISES, RELATIONS, CrosswalkRow, Entry, Relation
from sargraph.crosswalk.questions.comparison import Comparison, compare_types
from sargraph.crosswalk.questions.sides import Side
from sargraph.crosswalk.relations.between_terms import term_rows
from sargraph.crosswalk.relations.rows import row_for_pair, rows_between, rows_toward


@dataclass(frozen=True)
class Candidates:
    """What a standard offers for an order that is stated in some other types."""

    ordered: Side
    offered: Side
    implied: tuple[Entry, ...]  # every team that was ordered meets these
    sure: tuple[Entry, ...]  # every team of such a type meets all that was ordered
    possible: tuple[Entry, ...]  # linked to all that was ordered, but with no promise
    interpreted: tuple[Entry, ...]  # the implied and sure types whose promise rests on an interpretation


@dataclass(frozen=True)
class Crosswalk:
    source: Side
    target: Side
    mappings: tuple[CrosswalkRow, ...]
    unmatched: tuple[CrosswalkRow, ...]  # the other way: the target's entries that have no counterpart
    terms: tuple[CrosswalkRow, ...]  # positions, capabilities and equipment
    candidates: Candidates | None  # when some types are set against a standard
    comparison: Comparison | None  # when each side is one type

    @property
    def position(self) -> Side | None:
        """Return the side that is one position, if there is any."""
        return next((side for side in (self.source, self.target) if side.is_position), None)


def crosswalk_between(source: Side, target: Side, catalogue: Catalogue) -> Crosswalk:
    linked = [] if source.id == target.id else term_rows(source.types, target.types, catalogue)
    terms = tuple(sorted(linked, key=lambda row: RELATIONS.index(row.relation)))
    if not (source.standard or target.standard) and (source.is_position or target.is_position):
        rows = (
            row_for_pair(first, second, catalogue) for first in source.entries for second in target.entries
        )
        return Crosswalk(source, target, tuple(rows), (), (), None, None)
    if not (source.standard or target.standard) and len(source.types) == len(target.types) == 1:
        (first,), (second,) = source.types, target.types
        loose = tuple(row for row in terms if row.relation not in PROMISES)  # the comparison has the rest
        row = row_for_pair(source.entries[0], target.entries[0], catalogue)
        return Crosswalk(source, target, (row,), (), loose, None, compare_types(first, second, catalogue))
    backward = _rows(target, source, catalogue)
    forward = _rows(source, target, catalogue)
    unmatched = tuple(row for row in backward if row.relation == "none")
    candidates = _candidates(source, target, backward) or _candidates(target, source, forward)
    if candidates:  # every narrower term of a whole standard would bury the answer
        terms = tuple(row for row in terms if row.relation not in ("within", "contains"))
    return Crosswalk(source, target, forward, unmatched, terms, candidates, None)


def _rows(source: Side, target: Side, catalogue: Catalogue) -> tuple[CrosswalkRow, ...]:
    if target.standard:
        return tuple(rows_toward(source.entries, target.standard, catalogue))
    return tuple(rows_between(source.entries, target.entries, catalogue))


def _candidates(ordered: Side, offered: Side, rows: Sequence[CrosswalkRow]) -> Candidates | None:
    """Return the offered types that could fill an order. `rows` lead from the offered to the ordered."""
    if ordered.standard or ordered.is_position or not (offered.standard and offered.types):
        return None
    found: dict[tuple[Entry, Entry | None], Relation] = {
        (entry, entry): "equivalent" for entry in ordered.entries
    }
    found |= {(row.subject, row.object): row.relation for row in rows if row.is_counterpart}
    linked = [entry for entry in offered.entries if all((entry, other) in found for other in ordered.entries)]
    sure = [
        entry
        for entry in linked
        if all(found[entry, other] in ("within", "equivalent") for other in ordered.entries)
    ]
    implied = [
        entry
        for entry in offered.entries
        if any(found.get((entry, other)) in ("contains", "equivalent") for other in ordered.entries)
    ]
    possible = [entry for entry in linked if entry not in sure and entry not in implied]
    interpreted = _interpreted(sure, implied, rows)
    return Candidates(ordered, offered, tuple(implied), tuple(sure), tuple(possible), interpreted)


def _interpreted(
    sure: Sequence[Entry], implied: Sequence[Entry], rows: Sequence[CrosswalkRow]
) -> tuple[Entry, ...]:
    """Return the types that rest on interpretation: any link of a sure type, or all of an implied one."""

    def are_interpreted(entry: Entry, relation: Relation) -> set[bool]:
        own = (row for row in rows if row.subject == entry and row.relation in (relation, "equivalent"))
        return {row.basis == "interpreted" for row in own}

    found = [entry for entry in sure if True in are_interpreted(entry, "within")]
    found += [entry for entry in implied if are_interpreted(entry, "contains") == {True}]
    return tuple(dict.fromkeys(found))
