"""Lines up the criteria of two types, from their shapes."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, get_args

from sargraph import vocabulary as v
from sargraph.catalogue import CriteriaSet, Criterion
from sargraph.catalogue.description import requirement_of, scope_of
from sargraph.crosswalk.model import Citation
from sargraph.crosswalk.prover.premises import Premise, premise_of
from sargraph.crosswalk.relations.between_types import Relations

Correspondence = Literal[
    "conflict", "first stricter", "second stricter", "different", "only first", "only second", "shared"
]
_SHOWN_IN_ORDER: tuple[Correspondence, ...] = get_args(Correspondence)


@dataclass(frozen=True)
class Requirement:
    text: str
    criterion: str | None  # None for what a type gives a team, or what several criteria add up to
    sources: tuple[Citation, ...]


@dataclass(frozen=True)
class Alignment:
    """What the first type asks on one point, beside what the second asks."""

    standing: Correspondence  # named as in the JSON
    first: tuple[Requirement, ...]
    second: tuple[Requirement, ...]


_Line = tuple[Correspondence, Sequence[Premise], Sequence[Premise]]


def align(first: CriteriaSet, second: CriteriaSet, relations: Relations) -> tuple[Alignment, ...]:
    """Return two types' criteria side by side, with each criterion in at least one line."""
    aligner = _Aligner(first, second, relations)
    lines: list[_Line] = []
    for step in (aligner.conflicts, aligner.covered, aligner.different, aligner.lone):
        for line in step():
            lines.append(line)
            aligner.placed.update(premise.criterion for premise in (*line[1], *line[2]))
    return tuple(
        Alignment(correspondence, _requirements(left), _requirements(right))
        for correspondence, left, right in sorted(lines, key=lambda line: _SHOWN_IN_ORDER.index(line[0]))
    )


class _Aligner:
    def __init__(self, first: CriteriaSet, second: CriteriaSet, relations: Relations) -> None:
        self._first = first
        self._second = second
        self._prover = relations.prover
        self._terms = relations.catalogue.terms
        self.placed: set[Criterion | None] = set()

    def conflicts(self) -> Iterator[_Line]:
        for conflict in self._prover.conflicts(self._first, self._second):
            if conflict.limit.criterion not in self.placed:
                sides = [[conflict.limit], conflict.against]
                left, right = sides if conflict.limiting is self._first else sides[::-1]
                yield "conflict", left, right

    def covered(self) -> Iterator[_Line]:
        for criterion in self._unplaced(self._first):
            if criterion in self._second.criteria:
                yield "shared", [premise_of(criterion)], [premise_of(criterion)]
        for criterion in self._unplaced(self._second):
            if support := self._support(self._first, criterion):
                mutual = all(
                    premise.criterion is None or self._support(self._second, premise.criterion)
                    for premise in support
                )
                yield "shared" if mutual else "first stricter", support, [premise_of(criterion)]
        for criterion in self._unplaced(self._first):
            if support := self._support(self._second, criterion):
                yield "second stricter", [premise_of(criterion)], support

    def different(self) -> Iterator[_Line]:
        """Yield the criteria that are about the same thing, of which neither satisfies the other."""
        for criterion in self._unplaced(self._first):
            others = self._unplaced(self._second)
            if alike := [other for other in others if self._are_alike(criterion, other)]:
                yield "different", [premise_of(criterion)], list(map(premise_of, alike))

    def lone(self) -> Iterator[_Line]:
        for criterion in self._unplaced(self._first):
            yield "only first", [premise_of(criterion)], []
        for criterion in self._unplaced(self._second):
            yield "only second", [], [premise_of(criterion)]

    def _unplaced(self, resource_type: CriteriaSet) -> Iterator[Criterion]:
        """Yield the criteria in no line yet, less the rules on what a record may claim or must list."""
        return (
            criterion
            for criterion in resource_type.criteria
            if criterion not in self.placed
            and v.CLAIMS not in criterion.mentions
            and not criterion.leaves_open
        )

    def _support(self, resource_type: CriteriaSet, criterion: Criterion) -> list[Premise] | None:
        is_comparable = criterion.required and not (criterion.unencoded or criterion.leaves_open)
        return self._prover.covers(resource_type, criterion) if is_comparable else None

    def _are_alike(self, one: Criterion, other: Criterion) -> bool:
        if one.required != other.required:
            return False
        if scope_of(one) == scope_of(other) == "personnel":
            return True
        return not (one.mentions & other.mentions).isdisjoint(self._terms)


def _requirements(premises: Iterable[Premise]) -> tuple[Requirement, ...]:
    return tuple(dict.fromkeys(map(_requirement, premises)))


def _requirement(premise: Premise) -> Requirement:
    criterion = premise.criterion
    if criterion is None:
        return Requirement(premise.text, None, premise.sources)
    prefix = "Not encoded: " if criterion.unencoded else "" if criterion.required else "Advised: "
    return Requirement(prefix + requirement_of(criterion), criterion.iri, premise.sources)
