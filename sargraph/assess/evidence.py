"""What evidence one person lacks for one position."""

from dataclasses import dataclass, replace
from typing import assert_never

from sargraph import vocabulary as v
from sargraph.assess.gaps import gaps_of
from sargraph.assess.judging import Evaluator
from sargraph.assess.model import Gap, Lapse
from sargraph.catalogue import CriteriaSet, Criterion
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
from sargraph.graph import Node
from sargraph.prepare.lapses import InactiveCredential
from sargraph.prepare.members import PreparedMember
from sargraph.validate.validation import validate


@dataclass(frozen=True)
class EvidenceGap(Gap):
    """An unmet criterion of a position, and what to enter in the record once it is made good."""

    enter: tuple[str, ...] = ()  # all of these names; where there is a choice, the shortest
    valid_for_months: int | None = None  # set if the entry needs a date


def evidence_gaps(
    member: PreparedMember, position: CriteriaSet, evaluator: Evaluator
) -> tuple[EvidenceGap, ...]:
    """Return the position's unmet criteria, the required ones first. See also `barring_lapses`."""
    outcome = validate(member.node, [position], evaluator.engine)[position]
    gaps = gaps_of(outcome, member.node, evaluator.catalogue)
    return tuple(_detailed(gap, criterion, member, evaluator) for criterion, gap in gaps.items())


def barring_lapses(member: PreparedMember, position: CriteriaSet, evaluator: Evaluator) -> tuple[Lapse, ...]:
    """Return the lapsed declarations that no evidence makes up for: of this position, or of one below it."""
    barring = evaluator.rules.barred(member.credentials) & evaluator.catalogue.terms[position.iri].closure
    return tuple(
        lapse_of(member, credential)
        for credential in member.credentials.inactive
        if credential.term.iri in barring
    )


def lapse_of(member: PreparedMember, credential: InactiveCredential) -> Lapse:
    return Lapse(member.node.name, credential.term.label, credential.reason, credential.last_day)


def _detailed(gap: Gap, criterion: Criterion, member: PreparedMember, evaluator: Evaluator) -> EvidenceGap:
    terms = [
        evaluator.catalogue.terms[iri]
        for iri in lacking_qualifications(criterion.condition, member.node) or ()
    ]
    lacking = criterion.mentions.difference(member.node[v.HAS_QUALIFICATION])
    lapsed = [
        inactive for inactive in member.credentials.inactive if not lacking.isdisjoint(inactive.term.closure)
    ]
    personal = replace(
        gap, who=(member.node.name,), lapses=tuple(lapse_of(member, inactive) for inactive in lapsed)
    )
    return EvidenceGap(
        **vars(personal),
        enter=tuple(term.label for term in terms),
        valid_for_months=min((term.valid_months for term in terms if term.valid_months), default=None),
    )


def lacking_qualifications(condition: Condition, person: Node) -> list[str] | None:
    """Return the fewest qualifications that would satisfy a condition, or None if none alone can."""
    if condition.test(person):
        return []
    match condition:
        case Has(v.HAS_QUALIFICATION, str(iri)):
            return [iri]
        case AnyOf(parts):
            return min(
                filter(None, (lacking_qualifications(part, person) for part in parts)), key=len, default=None
            )
        case AllOf(parts):
            needs = [lacking_qualifications(part, person) for part in parts]
            return None if None in needs else list(dict.fromkeys(iri for need in needs for iri in need or ()))
        case Has() | InRange() | Count() | Every() | Not() | OneOf() | Opaque():
            return None
        case _:
            assert_never(condition)
