"""Finds the lapsed holdings behind a gap, by asking whether renewing them would narrow it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from sargraph import vocabulary as v
from sargraph.assess.model import Gap, Lapse
from sargraph.catalogue import Criterion, Definition
from sargraph.catalogue.conditions import (
    asked_of_values,
)
from sargraph.graph import Node
from sargraph.prepare.holdings import CurrentQualifications
from sargraph.prepare.members import PreparedMember
from sargraph.prepare.qualifications import QualificationRules
from sargraph.prepare.seating import seat_personnel
from sargraph.prepare.team import PreparedTeam
from sargraph.validate.validation import ValidationResult


def lost_seats(team: PreparedTeam, kinds: Sequence[Definition]) -> tuple[Lapse, ...]:
    """Return the lapses that have taken from a member something that a seat of these kinds asks for."""
    seats = (seat for kind in kinds for resource_type in kind.types for seat in resource_type.seats)
    asked = {iri for seat in seats for iri in seat.mentions}
    lapses = (
        Lapse(member.node.name, credential.term.label, credential.reason, credential.last_day)
        for member in team.members
        for holding in member.credentials.inactive
        if holding.lapsed and (asked & holding.term.closure).difference(member.node[v.HAS_QUALIFICATION])
        for credential in [cause.credential for cause in holding.causes] or [holding]
    )
    return tuple(dict.fromkeys(lapses))


class LapseFinder:
    def __init__(self, team: PreparedTeam, rules: QualificationRules) -> None:
        self._team = team
        self._rules = rules
        self._renewed: dict[str, Node] = {}

    def explain(self, outcome: ValidationResult, gaps: dict[Criterion, Gap]) -> tuple[Gap, ...]:
        """Return the gaps, each with the lapses that cause it."""
        about_people = [criterion for criterion in gaps if v.HAS_QUALIFICATION in criterion.mentions]
        lapses: dict[Criterion, list[Lapse]] = {criterion: [] for criterion in about_people}
        for member in self._team.members:
            if about_people and member.credentials.inactive:
                for criterion, lapse in self._lapses(member, outcome, about_people):
                    lapses[criterion].append(lapse)
        return tuple(_with_lapses(gap, lapses.get(criterion, [])) for criterion, gap in gaps.items())

    def _lapses(
        self, member: PreparedMember, outcome: ValidationResult, unmet: Sequence[Criterion]
    ) -> Iterator[tuple[Criterion, Lapse]]:
        renewed = self._renew(member)
        gained = {
            str(iri) for iri in renewed[v.HAS_QUALIFICATION] if iri not in member.node[v.HAS_QUALIFICATION]
        }
        # Renewing for one seat can free somebody else for another, so any seat's terms may matter.
        for_seats = gained & {iri for seat in outcome.criteria_set.seats for iri in seat.mentions}
        team = self._swapped(renewed)
        reseated = seat_personnel(team, outcome.criteria_set) if for_seats else None
        for criterion in unmet:
            useful = gained & criterion.mentions
            if criterion.seat and outcome.seating:
                before = len(outcome.seating.occupants[criterion])
                narrows = reseated is not None and len(reseated.occupants[criterion]) > before
                useful = useful or for_seats
            else:
                narrows = bool(useful) and _helps(criterion, member.node, renewed, outcome)
            if narrows:
                yield from ((criterion, lapse) for lapse in self._holdings_behind(member, useful, gained))

    def _holdings_behind(self, member: PreparedMember, useful: set[str], gained: set[str]) -> Iterator[Lapse]:
        catalogue, wanted = self._rules.catalogue, set(useful)
        for iri in gained & catalogue.positions.keys():
            if not useful.isdisjoint(catalogue.terms[iri].closure):
                wanted.update(
                    *(
                        criterion.mentions
                        for criterion in catalogue.positions[iri].criteria
                        if criterion.required
                    )
                )
        for holding in member.credentials.inactive:
            if not wanted.isdisjoint(holding.term.closure & gained) or holding.term.iri in useful:
                for credential in [cause.credential for cause in holding.causes] or [holding]:
                    yield Lapse(
                        member.node.name, credential.term.label, credential.reason, credential.last_day
                    )

    def _renew(self, member: PreparedMember) -> Node:
        person, credentials = member.node, member.credentials
        if person.iri not in self._renewed:
            everything = CurrentQualifications(
                credentials.held.union(*(credential.term.closure for credential in credentials.inactive)), ()
            )
            qualifications = self._rules.qualifications(person, everything)
            self._renewed[person.iri] = person.with_values({v.HAS_QUALIFICATION: qualifications})
        return self._renewed[person.iri]

    def _swapped(self, renewed: Node) -> Node:
        people = {person.iri: person for person in (*self._team.node.nodes(v.HAS_PERSONNEL), renewed)}
        return self._team.node.with_values({v.HAS_PERSONNEL: list(people.values())})


def _helps(criterion: Criterion, before: Node, after: Node, outcome: ValidationResult) -> bool:
    """Return whether the person, once renewed, would count towards a criterion that is not a seat."""
    if (asked := asked_of_values(criterion.condition, criterion.mentions)) is None:
        return False
    if criterion.on_seating and outcome.seating:
        taken = [
            assignment
            for assignment in outcome.seating.node.nodes(v.HAS_ASSIGNMENT)
            if before in assignment[v.OCCUPANT]
        ]
        return any(
            not asked.test(assignment) and asked.test(assignment.with_values({v.OCCUPANT: [after]}))
            for assignment in taken
        )
    return bool(asked.test(after)) and not asked.test(before)


def _with_lapses(gap: Gap, lapses: list[Lapse]) -> Gap:
    if not (lapses := list(dict.fromkeys(lapses))):
        return gap
    who = tuple(dict.fromkeys([*gap.who, *(lapse.who for lapse in lapses)]))
    remedy = f"Renew the qualification, or correct its dates. Otherwise: {gap.remedy}"
    return replace(gap, who=who, lapses=tuple(lapses), remedy=remedy)
