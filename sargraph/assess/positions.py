"""Person by person: the positions declared, those that the evidence supports, and the nearest."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace

from sargraph import vocabulary as v
from sargraph.answers.teams import fielded_definitions
from sargraph.assess.evidence import EvidenceGap, barring_lapses, evidence_gaps, lapse_of
from sargraph.assess.judging import Evaluator
from sargraph.assess.model import Verdict
from sargraph.assess.position_model import PersonPositions, PositionResult, TeamPositions
from sargraph.assess.provenance.attestations import rows_of_people
from sargraph.assess.provenance.profiles import profiles_behind
from sargraph.catalogue import CriteriaSet
from sargraph.prepare.members import PreparedMember
from sargraph.questions.local_names import positions_of
from sargraph.records.model import SourcedRecord
from sargraph.scenarios.indicators import indicated_definitions

_NEAREST_SHOWN = 3


def assess_positions(
    sourced: SourcedRecord, evaluator: Evaluator, asked: Sequence[CriteriaSet] = ()
) -> TeamPositions:
    record = sourced.record
    team = evaluator.prepare(record)
    others = {
        left_out: [_Person(member, other) for member in other.prepare(record).members]
        for left_out, other in evaluator.without_profiles.items()
    }
    catalogue = evaluator.catalogue
    kinds = fielded_definitions(record, catalogue) or indicated_definitions(team, catalogue)
    seated = {iri for kind in kinds for iri in positions_of(kind, catalogue)}
    people = [
        _reported(
            person := _Person(member, evaluator),
            {left_out: again[number] for left_out, again in others.items()},
            asked or person.worth_reporting(seated),
        )
        for number, member in enumerate(team.members)
    ]
    as_listed = {member.name: number for number, member in enumerate(record.members)}
    unknown = tuple(name for name in team.unknown_names if name.kind == "qualification")
    return TeamPositions(
        id=record.team_id,
        name=record.team,
        people=tuple(sorted(people, key=lambda person: as_listed[person.name])),
        unknown_names=unknown,
        uncredited_names=team.uncredited_names,
        reading=sourced.reading,
        notices=(*sourced.notices, *map(str, unknown), *map(str, team.uncredited_names)),
    )


class _Person:
    def __init__(self, member: PreparedMember, evaluator: Evaluator) -> None:
        self.member = member
        self.evaluator = evaluator
        self._terms = evaluator.catalogue.terms
        positions = evaluator.catalogue.typed_positions
        self.declared = member.credentials.held & positions
        # A declared position is judged without the declarations, so that none can vouch for itself.
        evident = replace(evaluator.rules, require_evidence=True).qualifications(
            member.node, member.credentials
        )
        self._undeclared = replace(member, node=member.node.with_values({v.HAS_QUALIFICATION: evident}))
        gained = positions.intersection(member.node[v.HAS_QUALIFICATION]) - self.declared
        self.supported = (evident & positions) | gained
        self.inactive = [
            inactive for inactive in member.credentials.inactive if inactive.term.iri in positions
        ]

    def result(self, position: CriteriaSet) -> PositionResult:
        iri = position.iri
        gaps = evidence_gaps(
            self._undeclared if iri in self.declared else self.member, position, self.evaluator
        )
        required = [gap for gap in gaps if gap.severity == "required"]
        barred_by = barring_lapses(self.member, position, self.evaluator)
        above = [
            position for position in self.highest(self.supported) if iri in self._terms[position].closure
        ]
        through = self._terms[above[0]].label if above and required else None
        return PositionResult(
            position=position.label,
            iri=iri,
            verdict="meets" if above else "short" if barred_by else _verdict_when_unmet(required),
            declared=iri in self.declared,
            through=through,
            barred_by=barred_by,
            gaps=() if through else gaps,
            profiles=(),
            attested=self._attested_rows(iri) if above else (),
        )

    def _attested_rows(self, position: str) -> tuple[str, ...]:
        node = self.member.node
        if not node[v.IS_ATTESTED]:
            return ()
        bare = node.with_values({v.IS_ATTESTED: ()})
        bare.values[v.HAS_QUALIFICATION] = self.evaluator.rules.qualifications(bare, self.member.credentials)
        if position in _Person(replace(self.member, node=bare), self.evaluator).supported:
            return ()
        return rows_of_people(
            [node.with_values({v.HAS_QUALIFICATION: self.supported})], self.evaluator.catalogue
        )

    def worth_reporting(self, seated: Collection[str]) -> list[CriteriaSet]:
        """Return the highest positions that are supported, declared or lapsed, then the nearest of the rest.

        The rest are those `seated` by the unit's own kinds of team, if the person holds or is near to any.
        """
        positions = self.evaluator.catalogue.positions
        own = [
            *self.highest(self.supported),
            *self.highest(self.declared),
            *(credential.term.iri for credential in self.inactive),
        ]
        covered = {iri for position in own for iri in self._terms[position].closure}
        progress = {
            position: self._progress(position) for iri, position in positions.items() if iri not in covered
        }
        nearest = sorted(
            (position for position in progress if progress[position]),
            key=lambda position: -progress[position],
        )
        if not covered.isdisjoint(seated) or any(position.iri in seated for position in nearest):
            nearest = [position for position in nearest if position.iri in seated]
        return [
            *(positions[iri] for iri in dict.fromkeys(own) if iri in positions),
            *nearest[:_NEAREST_SHOWN],
        ]

    def highest(self, positions: Collection[str]) -> list[str]:
        found: list[str] = []
        for iri in self._senior_first(positions):
            if not any(iri in self._terms[above].closure for above in found):
                found.append(iri)
        return found

    def labels(self, positions: Iterable[str]) -> tuple[str, ...]:
        return tuple(self._terms[iri].label for iri in self._senior_first(positions))

    def _senior_first(self, positions: Iterable[str]) -> list[str]:
        return sorted(positions, key=lambda iri: (-len(self._terms[iri].closure), self._terms[iri].label))

    def _progress(self, position: CriteriaSet) -> float:
        """Return the share of the required criteria that are met. It only chooses what to show."""
        met = [
            bool(criterion.condition.test(self.member.node))
            for criterion in position.criteria
            if criterion.required
        ]
        return sum(met) / len(met)


def _verdict_when_unmet(required: Sequence[EvidenceGap]) -> Verdict:
    return "undetermined" if required and not any(gap.is_certain for gap in required) else "short"


def _reported(
    person: _Person, others: dict[frozenset[str], _Person], positions: Sequence[CriteriaSet]
) -> PersonPositions:
    """Return what is reported of one person.

    `others` has the same person, judged with some profiles left out.
    """
    results = []
    for position in positions:
        result = person.result(position)
        changed = [
            left_out for left_out, other in others.items() if _gist(other.result(position)) != _gist(result)
        ]
        results.append(replace(result, profiles=profiles_behind(position, result.gaps, changed)))
    held = person.declared, person.supported
    changed = [left_out for left_out, other in others.items() if (other.declared, other.supported) != held]
    return PersonPositions(
        name=person.member.node.name,
        declared=person.labels(person.declared),
        supported=person.labels(person.supported),
        lapsed=tuple(lapse_of(person.member, credential) for credential in person.inactive),
        results=tuple(results),
        profiles=profiles_behind(None, (), changed),
    )


def _gist(result: PositionResult) -> object:
    required = [gap.criterion for gap in result.gaps if gap.severity == "required"]
    return result.verdict, result.declared, required
