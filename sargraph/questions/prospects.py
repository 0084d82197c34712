"""What a record could come to: with its proposals accepted, and with every open point going its way."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from sargraph import vocabulary as v
from sargraph.answers import answered
from sargraph.answers.names import LocalName, earns_nothing, local_names
from sargraph.assess.judging import Judge
from sargraph.assess.relevance import indicated_definitions
from sargraph.catalogue import Catalogue, CriteriaSet, Definition
from sargraph.planning.fielding import crew_types, staffed_crews
from sargraph.prepare.team import PreparedTeam
from sargraph.questions.wants import CONFIRMABLE, Wants
from sargraph.records.amending import with_facts
from sargraph.records.model import SourcedRecord

_FEW_OPTIONS = 8
_PLAINEST_RANK = "Member"  # what a rank that nobody knows is first taken for


@dataclass(frozen=True)
class OpenName:
    name: LocalName
    options: tuple[str, ...]  # IRIs
    proposed: str | None  # an answer


class Prospects:
    def __init__(
        self, sourced: SourcedRecord, sure: PreparedTeam, judge: Judge, asked: Sequence[CriteriaSet]
    ):
        self.sourced, self.sure, self.judge, self.catalogue = sourced, sure, judge, judge.catalogue
        record = sourced.record
        favoured = {each.id: each.favourable[0] for each in record.doubts}
        self._released = answered(sourced, favoured, self.catalogue).record if favoured else record
        settled = {each.id for each in record.answers}
        names = [
            each for key, each in local_names(self._released, self.catalogue).items() if key not in settled
        ]
        self._names = [each for each in names if self._is_worth_asking(each)]
        self._asked = asked
        self.left_out: Collection[CriteriaSet] = ()  # to be set before `types` is read

    @property
    def is_open(self) -> bool:
        """Whether anything that the record does say awaits an answer."""
        return bool(self._names or self.sourced.record.doubts)

    @cached_property
    def definitions(self) -> list[Definition]:
        """Those that concern the unit, the likeliest first."""
        if self._asked:
            return list(dict.fromkeys(map(self.catalogue.definition_of, self._asked)))
        first = {each.id: _offered(each)[:1] or self._plainest for each in self._names}
        specific = {each.id: first[each.id] for each in self._names if not self._is_generic(each)}
        teams = [self._meaning(specific), *([self._meaning(first)] if first != specific else [])]
        found = [each for team in teams for each in indicated_definitions(team, self.catalogue)]
        found.sort(key=lambda each: -_holders(each, teams[0]))
        found += self._staffed(teams[0], with_a_dog=False)
        if self._released.dogs:  # a dog points to its team, whatever its handler is called
            found += self._staffed(self._meaning({e.id: _offered(e) for e in self._names}), with_a_dog=True)
        return list(dict.fromkeys(found))

    @cached_property
    def types(self) -> list[CriteriaSet]:
        """Those at stake. Where a type was asked about, the ones below it are not."""
        types = (each for definition in self.definitions for each in definition.types)
        return list(self._asked) or [each for each in types if each not in self.left_out]

    @cached_property
    def names(self) -> list[OpenName]:
        return [each for each in map(self._opened, self._names) if each.options]

    @cached_property
    def utmost(self) -> PreparedTeam:
        """With every doubt in its favour, and every name meaning all that it might."""
        return self._meaning({each.name.id: each.options for each in self.names})

    @cached_property
    def proposed(self) -> SourcedRecord:
        """With every proposal accepted."""
        doubts = self.sourced.record.doubts
        replies = {each.id: each.proposed for each in doubts if each.proposed}
        replies |= {e.name.id: e.proposed for e in self.names if e.proposed}
        return answered(self.sourced, replies, self.catalogue) if replies else self.sourced

    @cached_property
    def reach(self) -> dict[CriteriaSet, int]:
        """At most how many crews of each type the answers could give, where that is any."""
        wants = Wants(replace(self.sourced, record=self.utmost.record), self.utmost, self.judge)
        staffed = {each: staffed_crews(self.utmost.node, each, CONFIRMABLE) for each in self.types}
        return {each: most for each, most in staffed.items() if most and wants.of(each) is not None}

    def prepared(self, sourced: SourcedRecord) -> PreparedTeam:
        return self.sure if sourced.record is self.sure.record else self.judge.prepare(sourced.record)

    def _meaning(self, meanings: Mapping[str, Sequence[str]]) -> PreparedTeam:
        labels = {key: list(map(self.catalogue.label, iris)) for key, iris in meanings.items() if iris}
        facts = [each.meaning(labels[each.id]) for each in self._names if each.id in labels]
        return self.prepared(replace(self.sourced, record=with_facts(self._released, facts)))

    def _staffed(self, team: PreparedTeam, with_a_dog: bool) -> Iterable[Definition]:
        wants = Wants(replace(self.sourced, record=team.record), team, self.judge)
        held = set[object]().union(*(each[v.HAS_QUALIFICATION] for each in team.node.nodes(v.HAS_MEMBER)))
        for each in crew_types(self.catalogue):
            terms = _seat_terms(each)
            if terms.isdisjoint(held) or (with_a_dog and v.HANDLES not in terms):
                continue
            if staffed_crews(team.node, each, CONFIRMABLE) and wants.of(each) is not None:
                yield self.catalogue.definition_of(each)

    def _is_worth_asking(self, name: LocalName) -> bool:
        if not (self.sourced.from_sheets or earns_nothing(name.reading, self.catalogue)):
            return False  # whoever writes a record in known words means them
        is_rank = not self.sourced.ranks.isdisjoint(name.spellings) or name.reading.is_rank
        return bool(_offered(name)) or (is_rank and not name.reading.is_lowered and not name.reading.terms)

    def _is_generic(self, name: LocalName) -> bool:
        """Whether it is a rank that any sort of unit might have, and that names no field of its own."""
        offered = _offered(name)
        if not offered or not name.reading.is_rank or len(offered) <= _FEW_OPTIONS:
            return not offered
        homes = (_positions(each, self.catalogue) for each in self.catalogue.definitions.values())
        return any(offered[0] in each and self._plainest[0] in each for each in homes)

    @cached_property
    def _plainest(self) -> tuple[str, ...]:
        return self.catalogue.names.read(v.QUALIFICATION, _PLAINEST_RANK).options[:1]

    def _opened(self, name: LocalName) -> OpenName:
        offered, proposal = _offered(name), name.reading.proposal
        if offered and len(offered) <= _FEW_OPTIONS:
            return OpenName(name, offered, self._as_answer(name.kind, proposal))
        by_definition = [
            [iri for iri in offered or seated if iri in seated]
            for seated in (_positions(each, self.catalogue) for each in self.definitions)
        ]
        options = [iri for each in by_definition for iri in each]
        if self._is_generic(name):
            proposal = tuple(options[: len(proposal)])
        return OpenName(
            name, tuple(dict.fromkeys([*proposal, *options])), self._as_answer(name.kind, proposal)
        )

    def _as_answer(self, kind: str, iris: Sequence[str]) -> str | None:
        """Several terms are one answer if their labels together read as just those."""
        labels = list(map(self.catalogue.label, iris))
        together = " and ".join(labels)
        if set(self.catalogue.names.read(kind, together).terms) == set(iris):
            return together or None
        return labels[0]


def _offered(name: LocalName) -> tuple[str, ...]:
    return tuple(dict.fromkeys([*name.reading.proposal, *name.reading.options]))


def _holders(definition: Definition, team: PreparedTeam) -> int:
    terms = definition.indicators.union(*map(_seat_terms, definition.types))
    return sum(not terms.isdisjoint(each[v.HAS_QUALIFICATION]) for each in team.node.nodes(v.HAS_MEMBER))


@lru_cache(maxsize=1024)
def _seat_terms(resource_type: CriteriaSet) -> frozenset[str]:
    return frozenset().union(*(each.mentions for each in resource_type.seats))


@lru_cache(maxsize=256)
def _positions(definition: Definition, catalogue: Catalogue) -> Collection[str]:
    """What a definition's seats ask for, the plainest first. With no seats, each qualification named."""
    criteria = [each for t in definition.types for each in t.seats] or [
        each for t in definition.types for each in t.encoded
    ]
    named = {iri for each in criteria for iri in each.mentions if iri in catalogue.terms}
    terms = (catalogue.terms[iri] for iri in named if catalogue.terms[iri].kind == v.QUALIFICATION)
    return [each.iri for each in sorted(terms, key=lambda term: (len(term.closure), term.label))]
