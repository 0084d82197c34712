"""The facts that a record may or may not have: withheld rows, meanings of local names, lapsed cards.

They fall into two groups. *Newcomers* are the members and dogs who may be on the team. Every other possible
fact is *favourable*, or else it is a lapsed holding. A `Case` takes each group whole or not at all, which
gives the four extremes between which every set of answers lies.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from sargraph import vocabulary as v
from sargraph.answers import answered
from sargraph.answers.lapsed_cards import card_question_id, with_cards_waived
from sargraph.answers.names import LocalName
from sargraph.catalogue import Catalogue, Definition
from sargraph.prepare.attestations import without_attestations
from sargraph.prepare.team import PreparedTeam
from sargraph.questions.lapsed_cards import lapsed_card_questions
from sargraph.questions.local_names import NameCandidate, OpenName, candidates
from sargraph.records.amending import merged, unanswered, with_facts
from sargraph.records.doubts import Facts, Question
from sargraph.records.model import Holding, Member, SourcedRecord, TeamRecord
from sargraph.records.replies import YES
from sargraph.scenarios.changes import GraphDiff, changes
from sargraph.work import lazy


class Case(NamedTuple):
    newcomers: bool
    favourable: bool  # otherwise only the lapsed holdings count


BEST_CASE = Case(newcomers=True, favourable=True)
WORST_CASE = Case(newcomers=False, favourable=False)


class PossibleFacts:
    """The graphs of one record. One that `is_closed` has only that of its confirmed facts."""

    def __init__(self, sourced: SourcedRecord, confirmed: PreparedTeam, *, is_closed: bool = False) -> None:
        self.sourced, self.record, self.confirmed = sourced, sourced.record, confirmed
        self.catalogue = confirmed.catalogue
        self._is_closed = is_closed
        self._has_newcomers = any(facts.members or facts.dogs for facts in self.record.withheld)
        self._graphs = [confirmed]
        self._by_meanings: dict[object, PreparedTeam] = {}
        self._by_kinds: dict[object, PreparedTeam] = {}
        self._changes: dict[tuple[int, int], GraphDiff] = {}

    @lazy
    def names(self) -> list[NameCandidate]:
        """Return the local names that await an answer."""
        return candidates(self.sourced, self._with_withheld(BEST_CASE), self.catalogue)

    @lazy
    def cards(self) -> list[Question]:
        """Return the questions on the lapsed cards that alone keep someone from a confirmed position."""
        return lapsed_card_questions(self.confirmed, self.catalogue)

    @property
    def is_open(self) -> bool:
        """Return whether anything that the record says awaits an answer."""
        return self.bears_on_verdicts or bool(self.names)

    @lazy
    def bears_on_verdicts(self) -> bool:
        """Return whether there are any possible facts."""
        if self._is_closed:
            return False
        is_doubted = bool(
            self.record.doubts or self.record.withheld or (self._names_are_possible and self.names)
        )
        return is_doubted or bool(self.cards)

    @property
    def _names_are_possible(self) -> bool:
        # Whoever writes a record in known words means them. Its other names are asked about, and no more.
        return self.record.is_transcribed or bool(self.record.doubts)

    @property
    def has_unread_column(self) -> bool:
        """Return whether a column awaits an answer before it is read at all, so that it may hold anything."""
        read = {doubt_id for facts in self.record.withheld for doubt_id in facts.doubts}
        return any(doubt.kind == "column" and doubt.id not in read for doubt in self.record.doubts)

    def names_for(self, definitions: Sequence[Definition], *, any_position: bool = True) -> list[OpenName]:
        """Return the names that could mean something to these kinds of team, each with all that it might."""
        wide = definitions if any_position else ()
        opened = (name.opened(definitions, wide, self.catalogue) for name in self.names)
        return [name for name in opened if name.options]

    def graph(self, definition: Definition, case: Case = BEST_CASE) -> PreparedTeam:
        """Return the graph of one case, as it bounds the verdicts on a definition's types."""
        return (
            self.with_open_names(definition, case)
            if self._names_are_possible
            else self.with_meanings((), case)
        )

    def with_open_names(self, definition: Definition, case: Case = BEST_CASE) -> PreparedTeam:
        """Return the same, with the open names of a written record too. Most definitions share one graph."""
        kinds = _kinds_with_seats(self.catalogue)
        if definition.ranked and definition not in kinds and self.names:
            kinds += (definition,)
        if (key := (kinds[-1:], case)) not in self._by_kinds:
            self._by_kinds[key] = self.with_meanings(self.names_for(kinds), case)
        return self._by_kinds[key]

    def with_meanings(self, names: Iterable[OpenName], case: Case = BEST_CASE) -> PreparedTeam:
        """Return the graph of a case in which some names mean all their options."""
        case = Case(case.newcomers and self._has_newcomers, case.favourable)
        names = [name for name in names if name.options and self._matters(name.name, case)]
        key = case, tuple((name.name.id, name.options) for name in names)
        if key not in self._by_meanings:
            meant = (name.name.meaning(self._highest(name.options)) for name in names)
            record = with_facts(self._with_withheld(case), (self._part(facts, case) for facts in meant))
            may_waive = case.favourable and (record is not self.record or self.cards)
            self._by_meanings[key] = self.graph_of(self._with_waivers(record) if may_waive else record)
        return self._by_meanings[key]

    def changes(self, definition: Definition, before: Case, after: Case) -> GraphDiff:
        """Return how two cases differ. What newcomers own stays theirs, but other kit may be issued."""
        graphs = self.graph(definition, before), self.graph(definition, after)
        key = id(graphs[0]), id(graphs[1])
        if key not in self._changes:
            self._changes[key] = changes(*graphs, kit_is_shared=before.newcomers == after.newcomers)
        return self._changes[key]

    @lazy
    def without_answers(self) -> PreparedTeam:
        """Return the graph of the confirmed facts, less those that answers gave."""
        answers = self.record.answers
        if not any(answer.gave for answer in answers):
            return self.confirmed
        return self.graph_of(unanswered(self.record, {answer.id for answer in answers}))

    @lazy
    def without_attestations(self) -> PreparedTeam:
        return self.graph_of(without_attestations(self.record))

    def of_crew(self, crew: TeamRecord, unit: PreparedTeam | None = None) -> "PossibleFacts":
        """Return a crew's own facts. Cut from a given graph of its `unit`, it has no others."""
        graph = (unit or self.confirmed).variant(crew)
        return PossibleFacts(replace(self.sourced, record=crew), graph, is_closed=unit is not None)

    def graph_of(self, record: TeamRecord) -> PreparedTeam:
        """Return the graph of the record with other facts. Equal records share one."""
        for team in self._graphs:
            if team.record is record or team.record == record:
                return team
        self._graphs.append(team := self.confirmed.variant(record))
        return team

    def _highest(self, iris: Sequence[str]) -> list[str]:
        """Return the labels of the terms that no other among them implies."""
        terms = [self.catalogue.terms[iri] for iri in iris]
        implied = {
            iri for term in terms for iri in term.closure if term.iri not in self.catalogue.terms[iri].closure
        }
        return [term.label for term in terms if term.iri not in implied]

    def _with_waivers(self, record: TeamRecord) -> TeamRecord:
        """Return the record with a yes for every holding that has ended. Only a training card gains by it."""
        catalogue = self.catalogue
        ended = {
            holding.name
            for member in record.members
            for holding in member.qualifications
            if self._has_ended(holding)
        }
        iris = {iri for name in ended for iri in catalogue.names.credit(v.QUALIFICATION, name).terms}
        cards = {
            card_question_id(catalogue.terms[iri]) for iri in iris if not catalogue.terms[iri].is_position
        }
        unanswered = cards.difference(answer.id for answer in record.answers)
        return with_cards_waived(record, dict.fromkeys(unanswered, YES), catalogue)

    def _has_lapse(self, facts: Facts) -> bool:
        """Return whether some facts give a member a holding that has ended, which may cost a seat."""
        return any(
            self._has_ended(holding) for member in facts.of_members for holding in member.qualifications
        )

    def _matters(self, name: LocalName, case: Case) -> bool:
        holdings = (entry for _, entry in name.uses if isinstance(entry, Holding))
        return case.favourable or any(map(self._has_ended, holdings))

    def _with_withheld(self, case: Case) -> TeamRecord:
        if not self.record.withheld:
            return self.record
        facts = [self._newcomers] * case.newcomers + [self._part(self._of_those_listed, case)]
        if all(part == Facts() for part in facts) and not case.favourable:
            return self.record
        record = with_facts(self.record, facts)
        if case.favourable:
            record = record.model_copy(update={"withheld": ()})
        # The answers on names and on what each member has cover what was withheld too.
        return answered(replace(self.sourced, record=record), {}, self.catalogue).record

    @lazy
    def _newcomers(self) -> Facts:
        """Return the possible members and dogs. One withheld twice may come with either entry alone."""
        withheld = merged(self.record.withheld)
        entries = Counter(member.name for member in (*self.record.members, *withheld.members))
        members = tuple(
            member if entries[member.name] == 1 else Member(name=member.name) for member in withheld.members
        )
        return Facts().model_copy(update={"members": members, "dogs": withheld.dogs})

    @lazy
    def _of_those_listed(self) -> Facts:
        """Return all that is withheld, but for what comes with a newcomer."""
        withheld = merged(self.record.withheld)
        repeated = (member for member in withheld.members if member not in self._newcomers.members)
        return withheld.model_copy(
            update={"members": (), "dogs": (), "of_members": (*withheld.of_members, *repeated)}
        )

    def _part(self, facts: Facts, case: Case) -> Facts:
        """Return the favourable facts, or else the lapsed holdings among them."""
        if not self._has_lapse(facts):
            return facts if case.favourable else Facts()
        members = []
        for member in facts.of_members:
            holdings = tuple(
                holding for holding in member.qualifications if self._has_ended(holding) != case.favourable
            )
            kept = member if case.favourable else Member(name=member.name)
            members.append(kept.model_copy(update={"qualifications": holdings}))
        return (facts if case.favourable else Facts()).model_copy(update={"of_members": tuple(members)})

    def _has_ended(self, holding: Holding) -> bool:
        is_expired = holding.expires is not None and holding.expires < self.confirmed.day
        return is_expired or holding.status in ("expired", "suspended", "revoked")


@lru_cache(maxsize=8)
def _kinds_with_seats(catalogue: Catalogue) -> tuple[Definition, ...]:
    kinds = dict.fromkeys(map(catalogue.definition_of, catalogue.current_types))
    return tuple(kind for kind in kinds if kind.ranked and kind.types[0].seats)
