"""Sets each member against what their seat and the next one up require, and lists what expires."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from itertools import pairwise
from typing import Literal

from sargraph import vocabulary as v
from sargraph.assess.evaluation import Evaluation
from sargraph.assess.judging import Evaluator
from sargraph.assess.model import Assessment, TypeInfo
from sargraph.catalogue import CriteriaSet
from sargraph.catalogue.conditions import Condition, Has, mentions
from sargraph.catalogue.model import Term
from sargraph.planning.change_days import member_change_days
from sargraph.planning.crew_forecast import forecast_crews
from sargraph.planning.passing_days import Expiry, passing_days
from sargraph.prepare.holdings import qualifications_on
from sargraph.prepare.lookup import Lookup
from sargraph.prepare.members import PreparedMember
from sargraph.prepare.team import PreparedTeam
from sargraph.records.provenance import CellRef, Origin, Provenance

State = Literal["current", "expiring", "lapsed", "missing"]
NeededFor = Literal["seat", "next", "nothing"]

WITHIN_DAYS = 90  # what ends so soon is expiring, unless the user says otherwise


@dataclass(frozen=True)
class Item:
    """One requirement, or one dated credential that nothing requires, as it stands for one person."""

    label: str
    state: State
    expires: date | None  # the last day on which it counts, or counted
    cells: tuple[CellRef, ...]
    needed_for: NeededFor
    held_as: tuple[str, ...]  # the record's names for what shows it
    is_position: bool = False
    is_waived: bool = False


@dataclass(frozen=True)
class PersonReadiness:
    name: str
    positions: tuple[str, ...]  # the highest that the unit's kinds of team seat, even if one has lapsed
    next_position: str | None
    items: tuple[Item, ...]


@dataclass(frozen=True)
class CrewLoss:
    info: TypeInfo
    before: int
    after: int


@dataclass(frozen=True)
class Upcoming:
    """Something that runs out unrenewed, and the crews that go with it if nothing is renewed until then."""

    last_day: date
    expiry: Expiry
    costs: tuple[CrewLoss, ...]


@dataclass(frozen=True)
class Readiness:
    assessment: Assessment
    soon: date  # the last day of those that count as expiring
    people: tuple[PersonReadiness, ...]
    upcoming: tuple[Upcoming, ...]


def readiness_of(evaluation: Evaluation, soon: date) -> Readiness:
    """Return the readiness of everyone in a record, for the kinds of team that its evaluation leads with."""
    team, evaluator, types = evaluation.team, evaluation.evaluator, evaluation.own_types
    ladders = [
        resource_type for own in types for resource_type in evaluator.catalogue.definition_of(own).types
    ]
    asked, beyond = _qualifications_asked(types, evaluator), _qualifications_asked(ladders, evaluator)
    provenance = Provenance(team.record)
    as_listed = {member.name: index for index, member in enumerate(team.record.members)}
    members = sorted(team.members, key=lambda member: as_listed[member.record.name])
    people = (_Person(member, evaluator, soon, provenance).readiness(asked, beyond) for member in members)
    seated_first = sorted(people, key=lambda person: not person.positions)
    upcoming = tuple(upcoming_lapses(team, types, evaluator))
    return Readiness(evaluation.assessment, soon, tuple(seated_first), upcoming)


def _qualifications_asked(types: Sequence[CriteriaSet], evaluator: Evaluator) -> list[Term]:
    """Return the positions that the types seat, and what else they ask of people, the lowest first."""
    terms = evaluator.catalogue.terms
    named = {
        iri
        for resource_type in types
        for criterion in resource_type.encoded
        for iri in criterion.mentions & terms.keys()
    }
    asked = (terms[iri] for iri in named if terms[iri].kind == v.QUALIFICATION)
    return sorted(asked, key=lambda term: (sum(terms[iri].is_position for iri in term.closure), term.label))


def upcoming_lapses(
    team: PreparedTeam, types: Sequence[CriteriaSet], evaluator: Evaluator
) -> Iterator[Upcoming]:
    """Yield everything that will run out, the earliest first, with what it costs in crews of these types."""
    losses = [
        (after.day, after.causes, CrewLoss(forecast.info, before.count, after.count))
        for forecast in forecast_crews(team, types, evaluator, date.max)
        for before, after in pairwise(forecast.counts)
    ]
    for unit_day in passing_days(team, evaluator, date.max):
        day = unit_day.evaluator.as_of
        for expiry in unit_day.expiries:
            costs = tuple(loss for lost_on, causes, loss in losses if lost_on == day and expiry in causes)
            yield Upcoming(day - timedelta(days=1), expiry, costs)


class _Person:
    """One member, as prepared today and on each later day on which their qualifications change."""

    def __init__(
        self, member: PreparedMember, evaluator: Evaluator, soon: date, provenance: Provenance
    ) -> None:
        self._member, self._catalogue = member, evaluator.catalogue
        self._soon, self._provenance = soon, provenance
        self._held = set(map(str, member.node[v.HAS_QUALIFICATION]))
        self._lapsed = [inactive for inactive in member.credentials.inactive if inactive.lapsed]
        lookup = Lookup(evaluator.catalogue)
        self._listed = [
            (holding, term)
            for holding in member.record.qualifications
            for term in lookup.terms(v.QUALIFICATION, holding.name)
        ]
        days = {day for day in member_change_days(member.record, self._catalogue) if day > evaluator.as_of}
        waived = lookup.waived_cards(member.record)
        self._later = []
        for day in sorted(days):
            current = qualifications_on(day, self._listed, self._catalogue.terms, waived)
            held = evaluator.rules.qualifications(member.node, current)
            self._later.append((day, member.node.with_values({v.HAS_QUALIFICATION: held})))

    def readiness(self, asked: Sequence[Term], beyond: Sequence[Term]) -> PersonReadiness:
        """Return what the person holds and lacks.

        `asked` is what the unit's types ask of people, and `beyond` what any rank of their kinds does.
        """
        had = self._held.union(*(lapse.term.closure for lapse in self._lapsed if lapse.term.is_position))
        filled = [term for term in beyond if term.is_position and term.iri in had]
        own = [
            term for term in filled if not any(term.iri in above.closure - {above.iri} for above in filled)
        ]
        step_up = self._step_up(own, had, asked) or self._step_up(own, had, beyond)
        items: dict[frozenset[str], Item] = {}
        needs: list[tuple[NeededFor, Term]] = [("seat", term) for term in own]
        needs += [("seat", term) for term in asked if not term.is_position]
        needs += [("next", step_up)] if step_up else []
        for needed_for, term in needs:
            for label, condition in self._requirements(term):
                if (named := mentions(condition)) not in items:
                    items[named] = self._item(label, condition, needed_for)
        return PersonReadiness(
            self._member.record.name,
            tuple(term.label for term in own),
            step_up.label if step_up else None,
            (*items.values(), *self._other_items(list(items.values()))),
        )

    def _other_items(self, required: Sequence[Item]) -> Iterator[Item]:
        """Yield each credential that can end, unless a required item already shows its date."""
        labels = {item.label for item in required}
        ending = (term for holding, term in self._listed if holding.expires or holding.status != "active")
        for term in dict.fromkeys(term for term in ending if term.label not in labels):
            other = self._item(term.label, Has(v.HAS_QUALIFICATION, term.iri), "nothing")
            if term.is_position or not any(
                (item.state, item.expires) == (other.state, other.expires)
                and {*item.held_as} & {*other.held_as}
                for item in required
            ):
                yield other

    def _step_up(self, own: Sequence[Term], had: Collection[str], seated: Sequence[Term]) -> Term | None:
        """Return a position just above their own, or the lowest if they have none: the least far off."""
        above = [
            term
            for term in seated
            if term.is_position
            and term.iri not in had
            and (not own or any(card.iri in term.closure for card in own))
        ]
        nearest = [
            term for term in above if not any(level.iri in term.closure - {term.iri} for level in above)
        ]

        def lacking(position: Term) -> tuple[bool, int]:
            unmet = sum(
                not condition.test(self._member.node) for _, condition in self._requirements(position)
            )
            return position.iri not in self._catalogue.positions, unmet

        return min(nearest, key=lacking, default=None)

    def _requirements(self, term: Term) -> Iterator[tuple[str, Condition]]:
        yield term.label, Has(v.HAS_QUALIFICATION, term.iri)
        if position := self._catalogue.positions.get(term.iri):
            yield from ((criterion.label, criterion.condition) for criterion in position.encoded)

    def _item(self, label: str, condition: Condition, needed_for: NeededFor) -> Item:
        terms, member = self._catalogue.terms, self._member
        named = mentions(condition) & terms.keys()
        is_position = all(terms[iri].is_position for iri in named)
        is_met = bool(condition.test(member.node))

        def shows(term: Term) -> bool:
            """Return whether a holding shows the term. An ended position shows none of its cards."""
            return not named.isdisjoint(term.closure) and (is_met or is_position or not term.is_position)

        state: State
        if is_met:
            ends = (day - timedelta(days=1) for day, person in self._later if not condition.test(person))
            expires = next(ends, None)
            state = "expiring" if expires and expires <= self._soon else "current"
        else:
            lapses = [lapse for lapse in self._lapsed if shows(lapse.term)]
            expires = max((lapse.last_day for lapse in lapses if lapse.last_day), default=None)
            state = "lapsed" if lapses else "missing"
        names = tuple(dict.fromkeys(holding.name for holding, term in self._listed if shows(term)))
        origin = Origin.of_all(self._provenance.of_holding(member.record.name, name) for name in names)
        is_waived = state == "lapsed" and any(shows(card.term) for card in member.credentials.waived)
        return Item(label, state, expires, origin.cells, needed_for, names, is_position, is_waived)
