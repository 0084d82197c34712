"""Chooses the types that an assessment reports on, counts crews of and asks about. No verdict changes."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from sargraph.allocate import crew_types
from sargraph.allocate.bound import may_field
from sargraph.answers.teams import fielded_definitions
from sargraph.assess.crews import UnitCrews
from sargraph.assess.judging import Judgement
from sargraph.assess.verdicts import TeamVerdicts
from sargraph.catalogue import CriteriaSet, Definition
from sargraph.scenarios.indicators import indicated_definitions
from sargraph.scenarios.kinds import likely_kinds
from sargraph.validate.validation import ValidationResult
from sargraph.work import lazy


class Reported(NamedTuple):
    met: Sequence[CriteriaSet]  # by everyone as one team
    results: Sequence[CriteriaSet]
    next: Sequence[CriteriaSet] = ()
    ladder: Sequence[CriteriaSet] = ()


class ReportScope:
    """The `types` were asked about by name. With `ladder`, every rank of their kinds is reported on too."""

    def __init__(
        self, verdicts: TeamVerdicts, crews: UnitCrews, types: Sequence[CriteriaSet], ladder: bool
    ) -> None:
        self._verdicts, self._crews, self._possible = verdicts, crews, verdicts.possible
        self._evaluator, self._catalogue = verdicts.evaluator, verdicts.evaluator.catalogue
        self.types, self._ladder = list(dict.fromkeys(types)), ladder
        self.claims = list(
            dict.fromkeys(filter(None, map(self._catalogue.find_type, self._possible.record.claims)))
        )
        self.asked = self.types or self.claims

    @lazy
    def reported(self) -> Reported:
        """Return what is asked and the step above a claim, or else the unit's best and next types."""
        team, asked = self._possible.confirmed, self.asked
        if self.types and not self._ladder:
            return Reported(self._met(self._evaluator.judge(team, asked)), asked)
        kinds = [] if asked else self._named_kinds or self._indicated_kinds
        if asked:  # no other ladder is reported on
            ladders = {rung for named in asked for rung in self._catalogue.definition_of(named).types}
            judgement = self._evaluator.judge(team, ladders)
        else:
            judgement = self._evaluator.judge(team, [kind.types[0] for kind in kinds], with_ladders=True)
        met = self._met(judgement)
        concerned = {*kinds, *map(self._catalogue.definition_of, asked or met)}
        kinds = [kind for kind in self._catalogue.definitions.values() if kind in concerned]
        suggested = [rung for kind in kinds for rung in _best_and_next(kind, judgement.outcomes)]
        steps_up = [rung for rung in suggested if rung not in met and rung not in asked]
        rungs = [rung for kind in kinds if self._ladder and kind.ranked for rung in kind.types]
        return Reported(met, asked or suggested, steps_up if asked and not self.types else (), rungs)

    @lazy
    def own_kinds(self) -> list[Definition]:
        """Return the kinds of team that a report leads with: asked about, named by the unit, or found."""
        kind_of, reported = self._catalogue.definition_of, self.reported
        if self.types or self._named_kinds:
            return list(
                dict.fromkeys([*(() if self.types else self._named_kinds), *map(kind_of, self.asked)])
            )
        seated = [rung for rung in self.fielded if rung.seats]
        # A type with no seats fits some part of almost any team, so it leads only where no other can.
        ranked = (rung for rung in reported.results if kind_of(rung).ranked and (rung.seats or not seated))
        return list(dict.fromkeys(map(kind_of, [*self.asked, *ranked, *seated])))

    @lazy
    def counted(self) -> list[CriteriaSet]:
        """Return the types whose crews are counted. One with no seats must be met or reported on."""
        kinds, met = {reported.definition for reported in self.reported.results}, self.reported.met
        rungs = sorted(crew_types(self._catalogue), key=lambda rung: not rung.seats)
        return [
            rung
            for rung in rungs
            if rung.definition in kinds or rung in met or (rung.seats and not self.types)
        ]

    @lazy
    def fielded(self) -> list[CriteriaSet]:
        """Return those of them of which the unit has a crew."""
        team = self._possible.confirmed
        return [rung for rung in self.counted if may_field(team, rung) and self._count(rung)]

    @lazy
    def to_ask_about(self) -> list[CriteriaSet]:
        """Return the types that a question may be asked for. One with no seats must be the unit's own."""
        kinds = [] if self.asked else self._named_kinds or self._indicated_kinds
        kinds = [kind for kind in kinds if kind.types[0].seats or not kind.ranked or kind in self.own_kinds]
        return self.asked or [rung for kind in kinds for rung in kind.types]

    def goals(self) -> Iterator[CriteriaSet]:
        """Yield, for each of the unit's own kinds of team, the types asked about or else the next one up."""
        goals = [rung for rung in (*self.reported.results, *self.reported.next) if rung in self.counted]
        for kind in filter(
            self.own_kinds.__contains__, dict.fromkeys(map(self._catalogue.definition_of, goals))
        ):
            fielded = [number for number, rung in enumerate(kind.types) if self._count(rung)]
            if fielded and not self.asked:
                yield from kind.types[fielded[-1] + 1 : fielded[-1] + 2]
            else:
                yield from (goal for goal in goals if goal in kind.types)

    def _met(self, judgement: Judgement) -> list[CriteriaSet]:
        self._verdicts.keep(judgement)
        return [passed for passed in judgement.met if self._verdicts.verdict(passed) == "meets"]

    def _count(self, resource_type: CriteriaSet) -> int:
        return self._crews.allocation(resource_type).count

    @lazy
    def _named_kinds(self) -> list[Definition]:
        return fielded_definitions(self._possible.record, self._catalogue) or []

    @lazy
    def _indicated_kinds(self) -> list[Definition]:
        record = self._possible.record
        is_plain = not (record.is_transcribed or record.withheld or self._possible.names)
        guessed = [] if is_plain else likely_kinds(self._possible)
        return guessed or indicated_definitions(self._possible.confirmed, self._catalogue)


def _best_and_next(
    definition: Definition, outcomes: Mapping[CriteriaSet, ValidationResult]
) -> Sequence[CriteriaSet]:
    """Return a ladder's best type reached and the one above it, or else the unranked types met."""
    types = definition.types
    if not definition.ranked:
        return [
            resource_type
            for resource_type in types
            if resource_type in outcomes and outcomes[resource_type].is_met
        ]
    unmet = [
        [criterion for criterion in outcomes[resource_type].failures if criterion.required]
        for resource_type in types
    ]
    # A partly encoded type that is not attested is still reached once only its unencoded rows are left.
    reached = [
        index for index, failed in enumerate(unmet) if all(criterion.unencoded for criterion in failed)
    ]
    if reached:
        return types[reached[-1] : reached[-1] + 2]
    # A higher type may have other seats than the lowest, and not just more.
    seated = (
        resource_type
        for resource_type, failed in zip(types, unmet, strict=True)
        if not any(criterion.seat for criterion in failed)
    )
    return [next(seated, types[0])]
