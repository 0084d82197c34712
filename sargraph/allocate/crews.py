"""Makes up a unit's crews: a greedy try, the bound, and the integer program behind them."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache

from sargraph import vocabulary as v
from sargraph.allocate.bound import bound_of, limits_on, may_field
from sargraph.allocate.criteria import SECONDS
from sargraph.allocate.greedy import Lineup, line_up
from sargraph.allocate.model import AllocatedCrew, Certifier, ProposedCrew, stock_of
from sargraph.allocate.nearest import nearest_crew
from sargraph.allocate.pool import Pool
from sargraph.allocate.records import certify_record, without
from sargraph.allocate.requirements import CHOSEN_LATER
from sargraph.allocate.solver.program import Deadline
from sargraph.answers.facts import asked_needs, denials
from sargraph.catalogue import Catalogue, CriteriaSet
from sargraph.catalogue.conditions import mentions
from sargraph.prepare.team import PreparedTeam
from sargraph.records.model import TeamRecord
from sargraph.validate.validation import ValidationResult
from sargraph.work import lazy

_FEW_CREWS = (4, 12)


@dataclass(frozen=True)
class Allocation:
    """The crews of one type that a unit can field at once, with nobody and nothing in two."""

    type: CriteriaSet
    crews: tuple[AllocatedCrew, ...]
    proven: bool  # there can be no more
    team: PreparedTeam = field(repr=False)
    evaluator: Certifier = field(repr=False)
    timed_out: bool = False
    pool: Pool | None = field(default=None, repr=False)  # if the allocator has made one

    @property
    def count(self) -> int:
        return len(self.crews)

    @lazy
    def limited_by(self) -> tuple[str, ...]:
        """Return the labels of the criteria that stop one more crew."""
        return tuple(dict.fromkeys(self._each_short())) or self._short_together()

    def _each_short(self) -> Iterator[str]:
        pool, crews = self.pool, self.count + 1
        if pool is None or pool.requirements.member_rules:  # each of those is a need of its own
            pool = Pool(self.team, self.type, screened=False)
        limits = [limit for limit in limits_on(pool, crews) if limit.label]
        # A yes to "do you have two?" does not say that there is no third, so other limits go first.
        vouched = _vouched_for(self.team.record, self.evaluator.catalogue)
        known = [
            limit
            for limit in limits
            if not (vouched and limit.condition and vouched & mentions(limit.condition))
        ]
        yield from filter(None, (limit.label for limit in known or limits))
        for rule in pool.requirements.member_rules:
            passed = [
                rule.condition.test(person.node, CHOSEN_LATER) is not False for person in pool.people.values()
            ]
            if sum(passed) < min(len(passed), crews * pool.size):
                yield rule.label

    def _short_together(self) -> tuple[str, ...]:
        """Return what the best crew of those left over lacks, for when no one need is short alone."""
        names = [name for crew in self.crews for name in (*crew.members, *crew.dogs)]
        stock = [item.lot(units) for crew in self.crews for item, units in crew.stock.items()]
        rest = self.team.variant(without(self.team.record, names, stock, self.team.catalogue))
        outcome = self.evaluator.certify(rest.variant(nearest_crew(rest, self.type)), self.type)
        return tuple(dict.fromkeys(criterion.label for criterion in outcome.failures if criterion.required))


def allocate(
    team: PreparedTeam,
    resource_type: CriteriaSet,
    evaluator: Certifier,
    *,
    whole: ValidationResult | None = None,
    most: int | None = None,
    deadline: Deadline | None = None,
) -> Allocation:
    """Return as many crews as there can be, each of which SHACL has passed.

    `whole` is the outcome for everyone as one team, which spares judging a crew of everyone again.
    `most` ends the search early, for a caller who only counts: the crews may then be other people.
    """
    pool = Pool(team, resource_type) if may_field(team, resource_type) else None
    if not (pool and (bound := bound_of(pool))):
        return Allocation(resource_type, (), True, team, evaluator)
    sought = min(bound, most or bound)
    crews = tuple(certified(line_up(pool, sought), evaluator, whole))
    if len(crews) == sought:
        return Allocation(resource_type, crews, sought == bound, team, evaluator, pool=pool)
    found = solved(pool, sought, crews, evaluator, deadline)
    return replace(found, proven=found.count == bound) if found.count == sought else found


def solved(
    pool: Pool,
    sought: int,
    drafted: Sequence[AllocatedCrew],
    evaluator: Certifier,
    deadline: Deadline | None = None,
) -> Allocation:
    """Return up to so many crews from the integer program, or the drafted ones if it finds no more.

    A large unit first has only a few of its crews made up again, with those who are spare.
    """
    from sargraph.allocate.solver.crew_search import CrewSearch
    from sargraph.allocate.solver.roster import Roster

    team, crews, deadline = pool.team, drafted, deadline or Deadline(SECONDS)
    for broken in (*(few for few in _FEW_CREWS if 2 * few <= len(drafted)), len(team.members)):
        kept = dearest_first(crews, pool)[broken:]
        roster = Roster(pool.left_by(kept) if kept else team, evaluator, as_listed=True)
        search = CrewSearch(roster, {pool.type: sought - len(kept)}, deadline).run(
            to_beat=len(crews) - len(kept)
        )
        crews = max(crews, [*kept, *search.certified], key=len)
        if len(crews) == sought:
            return Allocation(pool.type, tuple(crews), True, team, evaluator)
    if not (crews or search.proven):  # everyone together may pass a shape that the search cannot read
        crews = _everyone(team, pool.type, evaluator)
    return Allocation(pool.type, tuple(crews), search.proven, team, evaluator, search.timed_out)


def dearest_first(crews: Sequence[AllocatedCrew], pool: Pool) -> list[AllocatedCrew]:
    """Return the crews in the order in which to break them up: by their versatile people and their stock."""

    def cost(crew: AllocatedCrew) -> tuple[list[int], int]:
        versatility = sorted((len(pool.people[name].places) for name in crew.members), reverse=True)
        return versatility[:2], crew.stock.total()  # beside its most senior, a second is one to spare

    return sorted(crews, key=cost, reverse=True)


def certified(
    lineups: Iterable[Lineup], evaluator: Certifier, whole: ValidationResult | None = None
) -> Iterator[AllocatedCrew]:
    """Yield the crews that SHACL passes, up to the first that it does not."""
    for lineup in lineups:
        draft, unit = lineup.draft(), lineup.pool.team
        if whole and whole.is_met and _is_everyone(draft, unit):
            outcome = whole
        elif _can_be_cut_out(draft.type, evaluator.catalogue):
            outcome = evaluator.certify(lineup.prepared(), draft.type)
        else:
            outcome = certify_record(draft, unit, evaluator)[1]
        if not outcome.is_met:
            return
        yield AllocatedCrew(**vars(draft), outcome=outcome)


def _vouched_for(record: TeamRecord, catalogue: Catalogue) -> set[str]:
    """Return the items of which the unit has said yes to every number that it was asked about."""
    denied = {need.subject for need, _ in denials(record, catalogue)}
    return {need.subject for need in asked_needs(record, catalogue)} - denied


def _is_everyone(draft: ProposedCrew, unit: PreparedTeam) -> bool:
    return len(draft.members) == len(unit.members) and len(draft.dogs) == len(unit.of_dogs)


def _everyone(team: PreparedTeam, resource_type: CriteriaSet, evaluator: Certifier) -> list[AllocatedCrew]:
    members = [member.record for member in team.members]
    leaders = frozenset(member.name for member in members if member.leader)
    names, dogs = tuple(member.name for member in members), tuple(sorted(team.of_dogs))
    draft = ProposedCrew(resource_type, names, dogs, leaders, stock_of(team.stock))
    outcome = certify_record(draft, team, evaluator)[1]
    return [AllocatedCrew(**vars(draft), outcome=outcome)] if outcome.is_met else []


@lru_cache(maxsize=1024)
def _can_be_cut_out(resource_type: CriteriaSet, catalogue: Catalogue) -> bool:
    """Return whether a part of the unit's prepared graph says all that the crew's own record would."""
    criteria = [
        criterion
        for other in (resource_type, *catalogue.granting(resource_type))
        for criterion in other.criteria
    ]
    is_plain = all(criterion.readable and v.STATES not in criterion.mentions for criterion in criteria)
    return is_plain and not _is_leading_evidence(catalogue)


@lru_cache(maxsize=8)
def _is_leading_evidence(catalogue: Catalogue) -> bool:
    """Return whether some position asks whether its holder leads."""
    criteria = (criterion for position in catalogue.positions.values() for criterion in position.criteria)
    return any(v.IS_LEADER in criterion.mentions for criterion in criteria)
