"""Decides a unit's verdict on a type: it meets the type if it can field one crew of it."""

from dataclasses import replace

from sargraph.allocate import AllocatedCrew, Allocation, allocate, crew_size, crew_types, nearest_crew
from sargraph.answers.needs import SECTION_OF
from sargraph.assess.gaps import is_sure_to_fail
from sargraph.assess.model import BestCrew, Crew, Fieldable, TypeResult, Verdict
from sargraph.assess.provenance.cells import CellTracer
from sargraph.assess.results import TeamResults, filled_seats, type_info
from sargraph.assess.verdicts import TeamVerdicts
from sargraph.catalogue import CriteriaSet
from sargraph.graph import Node
from sargraph.prepare.team import PreparedTeam, properties_of
from sargraph.scenarios.unconfirmed import UnconfirmedRequirements, crews_in_reach

_UNLISTED = "Equipment that the files do not list will be asked about once the gaps above are closed."


class UnitCrews:
    """Each type is allocated on its own, from the confirmed facts, when it is first asked about."""

    def __init__(self, verdicts: TeamVerdicts, tracer: CellTracer) -> None:
        self._verdicts, self._possible, self._tracer = verdicts, verdicts.possible, tracer
        self._team, self._evaluator = verdicts.possible.confirmed, verdicts.evaluator
        self._allocations: dict[CriteriaSet, Allocation] = {}
        self._nearest: dict[tuple[CriteriaSet, Node], TeamVerdicts] = {}
        self._descriptions: dict[CriteriaSet, tuple[Crew, TypeResult]] = {}

    def verdict(self, resource_type: CriteriaSet) -> Verdict:
        as_one_team = self._verdicts.verdict(resource_type)
        if as_one_team == "meets" or resource_type not in crew_types(self._evaluator.catalogue):
            return as_one_team
        allocation = self.allocation(resource_type)
        if allocation.crews:
            return "meets"
        is_open = as_one_team == "undetermined" or not allocation.proven or self._may_field(resource_type)
        return "undetermined" if is_open else "short"

    def allocation(self, resource_type: CriteriaSet) -> Allocation:
        """Return the crews that SHACL passes on the confirmed facts, and that no possible fact can break."""
        if resource_type not in self._allocations:
            whole = self._verdicts.known_outcome(resource_type)
            allocation = allocate(self._team, resource_type, self._evaluator, whole=whole)
            self._allocations[resource_type] = self._surviving(allocation)
        return self._allocations[resource_type]

    def fieldable(self, resource_type: CriteriaSet) -> Fieldable | None:
        allocation = self.allocation(resource_type)
        if not allocation.crews:
            return None
        info, crews = type_info(resource_type, self._evaluator.catalogue), map(self._crew, allocation.crews)
        return Fieldable(info, tuple(crews), allocation.proven, allocation.limited_by)

    def best_crew(self, resource_type: CriteriaSet) -> BestCrew | None:
        """Return the crew that comes nearest to a type, with its gaps, unless the unit can field one."""
        if (verdict := self.verdict(resource_type)) == "meets":
            return None
        if at_best := self.crew_at_best(resource_type):
            return at_best
        crew, result = self._nearest_described(resource_type)
        if verdict == "short" and self._team.record.is_transcribed:
            result = self._with_unlisted_open(result, resource_type, self._team)
        return BestCrew(crew, replace(result, verdict=verdict))

    def crew_at_best(self, resource_type: CriteriaSet) -> BestCrew | None:
        """Return the nearest crew once every answer goes its way, if that is short too, but of less.

        Where nothing will be asked, only the gaps that no answer could close are worth telling.
        """
        if not self._possible.is_open or self.verdict(resource_type) != "short":
            return None
        if not (at_best := self._at_best(resource_type)):
            return None
        _, result = self._nearest_described(resource_type)
        return at_best if at_best.result.gaps != result.gaps else None

    def _may_field(self, resource_type: CriteriaSet) -> bool:
        """Return whether a possible fact, or a section left out, may give a crew where there is none."""
        possible = self._possible
        if possible.bears_on_verdicts:
            if self._verdicts.awaits_unlisted_facts(resource_type):
                return True
            best_case = possible.graph(self._evaluator.catalogue.definition_of(resource_type))
            at_best = allocate(best_case, resource_type, self._evaluator, most=1)
            if at_best.crews or not at_best.proven:
                return True
            if self._verdicts.bounds(resource_type).may_break_a_crew() and self._is_in_reach(resource_type):
                return True  # the best case may then hold the very fact that spoils a crew
        unknown = frozenset().union(*map(properties_of, self._team.omitted))
        is_open = any(not criterion.mentions.isdisjoint(unknown) for criterion in resource_type.encoded)
        may_choose = is_open and len(self._team.members) > crew_size(resource_type)
        return (
            may_choose and self._nearest_verdicts(resource_type, self._team).verdict(resource_type) != "short"
        )

    def _is_in_reach(self, resource_type: CriteriaSet) -> bool:
        best_case = self._possible.with_open_names(self._evaluator.catalogue.definition_of(resource_type))
        return bool(crews_in_reach(self._possible.sourced, best_case, [resource_type]))

    def _surviving(self, allocation: Allocation) -> Allocation:
        if not (allocation.crews and self._possible.bears_on_verdicts):
            return allocation
        if not self._verdicts.bounds(allocation.type).may_break_a_crew():
            return allocation
        crews = tuple(
            crew for crew in allocation.crews if self._on_its_own(crew).verdict(crew.type) == "meets"
        )
        return replace(allocation, crews=crews, proven=allocation.proven and crews == allocation.crews)

    def _on_its_own(self, crew: AllocatedCrew) -> TeamVerdicts:
        """Return the verdicts on a crew as a team, with what is possible of its own members."""
        record = self._team.record
        members = (member for member in record.members if member.name in crew.members)
        own = {
            "members": tuple(
                member.model_copy(update={"leader": member.name in crew.leaders}) for member in members
            ),
            "dogs": tuple(dog for dog in record.dogs if dog.name in crew.dogs),
            "withheld": tuple(
                withheld.model_copy(update={"members": (), "dogs": ()}) for withheld in record.withheld
            ),
        }
        return TeamVerdicts(self._possible.of_crew(record.model_copy(update=own)), self._evaluator)

    def _crew(self, crew: AllocatedCrew) -> Crew:
        seats = self._tracer.seats(filled_seats(crew.outcome, self._team.declared), crew.type)
        dog_cells = tuple(map(self._tracer.of_dog, crew.dogs))
        return Crew(crew.members, crew.dogs, seats, self._tracer.items(crew), dog_cells)

    def _nearest_verdicts(self, resource_type: CriteriaSet, unit: PreparedTeam) -> TeamVerdicts:
        """Return the verdicts on the nearest crew in one graph of the unit, on that graph's facts alone."""
        if (key := (resource_type, unit.node)) not in self._nearest:
            crew = self._possible.of_crew(nearest_crew(unit, resource_type), unit)
            self._nearest[key] = TeamVerdicts(crew, self._evaluator)
        return self._nearest[key]

    def _nearest_described(self, resource_type: CriteriaSet) -> tuple[Crew, TypeResult]:
        if resource_type not in self._descriptions:
            verdicts = self._nearest_verdicts(resource_type, self._team)
            self._descriptions[resource_type] = _described(verdicts, resource_type, self._tracer)
        return self._descriptions[resource_type]

    def _at_best(self, resource_type: CriteriaSet) -> BestCrew | None:
        best_case = self._possible.with_open_names(self._evaluator.catalogue.definition_of(resource_type))
        is_settled = best_case is self._team and not best_case.record.is_transcribed
        if is_settled or self._is_in_reach(resource_type):
            return None
        crew, result = _described(self._nearest_verdicts(resource_type, best_case), resource_type)
        result = self._with_unlisted_open(result, resource_type, best_case)
        return BestCrew(crew, result, is_at_best=True) if result.verdict == "short" else None

    def _with_unlisted_open(
        self, result: TypeResult, resource_type: CriteriaSet, team: PreparedTeam
    ) -> TypeResult:
        """Return the result with unlisted things left open, so that they do not bury the deciding gap."""
        if any(allocation.crews for allocation in self._allocations.values()):
            return result
        asked = UnconfirmedRequirements(self._possible.sourced, team)
        needs = {
            criterion.iri: asked.for_one_crew(criterion, resource_type) or ()
            for criterion in resource_type.encoded
        }
        unlisted = {
            iri for iri in needs if any(SECTION_OF.get(need.group) == "equipment" for need in needs[iri])
        }
        gaps = tuple(
            replace(gap, omitted=("equipment",), why_open=_UNLISTED)
            if gap.criterion in unlisted and gap.is_certain
            else gap
            for gap in result.gaps
        )
        return replace(result, gaps=gaps) if any(map(is_sure_to_fail, gaps)) else result


def _described(
    verdicts: TeamVerdicts, resource_type: CriteriaSet, tracer: CellTracer | None = None
) -> tuple[Crew, TypeResult]:
    record = verdicts.possible.record
    members, dogs = (tuple(sorted(named.name for named in group)) for group in (record.members, record.dogs))
    return Crew(members, dogs), TeamResults(verdicts, tracer).result(resource_type)
