"""The facts that a record may or may not have: withheld rows, meanings of local names, lapsed cards.

They fall into two groups. *Newcomers* are the members and dogs who may be on the team. Every other possible
fact is *favourable*, or else it is a lapsed holding. A `Reading` takes each group whole or not at all, which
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
from sargraph.assess.changes import Changes, changes
from sargraph.assess.judging import Evaluator
from sargraph.catalogue import Catalogue, Definition
from sargraph.prepare.team import PreparedTeam
from sargraph.questions.lapsed_cards import lapsed_card_questions
from sargraph.questions.local_names import Candidate, OpenName, candidates
from sargraph.records.amending import merged, with_facts
from sargraph.records.doubts import Facts, Question
from sargraph.records.model import Holding, Member, SourcedRecord, TeamRecord
from sargraph.records.replies import YES
from sargraph.work import lazy


class Reading(NamedTuple):
    newcomers: bool
    favourable: bool  # otherwise only the lapsed holdings count


BEST_CASE = Reading(newcomers=True, favourable=True)


class PossibleFacts:
    def __init__(
        self,
        sourced: SourcedRecord,
        confirmed: PreparedTeam,
        evaluator: Evaluator,
        *,
        is_closed: bool = False,
    ) -> None:
        """A record that `is_closed` is judged on its confirmed facts alone."""
        self._is_closed = is_closed
        self.sourced, self.record, self.confirmed, self.evaluator = (
            sourced,
            sourced.record,
            confirmed,
            evaluator,
        )
        self._graphs: dict[object, PreparedTeam] = {}
        self._bounding: dict[object, PreparedTeam] = {}
        self._changes: dict[tuple[int, int], Changes] = {}
        self._has_newcomers = any(facts.members or facts.dogs for facts in self.record.withheld)
        self._prepared = [confirmed]

    @property
    def doubts(self) -> tuple[Question, ...]:
        return self.record.doubts

    @lazy
    def names(self) -> list[Candidate]:
        """Return the local names that await an answer."""
        return candidates(self.sourced, self._with_withheld(BEST_CASE), self.evaluator.catalogue)

    @lazy
    def cards(self) -> list[Question]:
        """Return the questions on the lapsed cards that alone keep someone from a confirmed position."""
        return lapsed_card_questions(self.confirmed, self.evaluator.catalogue)

    @property
    def is_open(self) -> bool:
        """Return whether anything that the record says awaits an answer."""
        return self.bears_on_verdicts or bool(self.names)

    @lazy
    def bears_on_verdicts(self) -> bool:
        """Return whether there are any possible facts."""
        if self._is_closed:
            return False
        is_doubted = bool(self.doubts or self.record.withheld or (self._names_are_possible and self.names))
        return is_doubted or bool(self.cards)

    @property
    def _names_are_possible(self) -> bool:
        """Whoever writes a record in known words means them. Its other names are asked about, and no more."""
        return self.record.is_transcribed or bool(self.doubts)

    @property
    def has_unread_column(self) -> bool:
        """Return whether a column awaits an answer before it is read at all, so that it may hold anything."""
        read = {doubt_id for facts in self.record.withheld for doubt_id in facts.doubts}
        return any(doubt.kind == "column" and doubt.id not in read for doubt in self.doubts)

    def names_for(self, definitions: Sequence[Definition], *, any_position: bool = True) -> list[OpenName]:
        """Return the names that could mean something to these kinds of team, each with all that it might."""
        wide = definitions if any_position else ()
        opened = (name.opened(definitions, wide, self.evaluator.catalogue) for name in self.names)
        return [name for name in opened if name.options]

    def graph(self, definition: Definition, reading: Reading = BEST_CASE) -> PreparedTeam:
        """Return one of the graphs that bound the verdicts on a definition's types."""
        return (
            self.hoped_for(definition, reading) if self._names_are_possible else self.graph_with((), reading)
        )

    def hoped_for(self, definition: Definition, reading: Reading = BEST_CASE) -> PreparedTeam:
        """Return the same, with the open names of a written record too. Most definitions share one graph."""
        kinds = _kinds_with_seats(self.evaluator.catalogue)
        if definition.ranked and definition not in kinds and self.names:
            kinds += (definition,)
        if (key := (kinds[-1:], reading)) not in self._bounding:
            self._bounding[key] = self.graph_with(self.names_for(kinds), reading)
        return self._bounding[key]

    def graph_with(self, names: Iterable[OpenName], reading: Reading = BEST_CASE) -> PreparedTeam:
        """Return the graph of a reading in which some names mean all their options."""
        reading = Reading(reading.newcomers and self._has_newcomers, reading.favourable)
        names = [name for name in names if name.options and self._matters(name.name, reading)]
        key = reading, tuple((name.name.id, name.options) for name in names)
        if key not in self._graphs:
            meant = (name.name.meaning(self._highest(name.options)) for name in names)
            record = with_facts(self._with_withheld(reading), (self._part(facts, reading) for facts in meant))
            may_waive = reading.favourable and (record is not self.record or self.cards)
            self._graphs[key] = self.prepared(self._with_waivers(record) if may_waive else record)
        return self._graphs[key]

    def changes(self, definition: Definition, before: Reading, after: Reading) -> Changes:
        """Return how two readings differ. What newcomers own stays theirs, but other kit may be issued."""
        graphs = self.graph(definition, before), self.graph(definition, after)
        key = id(graphs[0]), id(graphs[1])
        if key not in self._changes:
            self._changes[key] = changes(*graphs, kit_is_shared=before.newcomers == after.newcomers)
        return self._changes[key]

    def prepared(self, record: TeamRecord) -> PreparedTeam:
        """Return a variant of the record as a graph. Each is prepared once."""
        for team in self._prepared:
            if team.record is record or team.record == record:
                return team
        self._prepared.append(team := self.confirmed.variant(record))
        return team

    def _highest(self, iris: Sequence[str]) -> list[str]:
        """Return the labels of the terms that no other among them implies."""
        terms = [self.evaluator.catalogue.terms[iri] for iri in iris]
        implied = {
            iri
            for term in terms
            for iri in term.closure
            if term.iri not in self.evaluator.catalogue.terms[iri].closure
        }
        return [term.label for term in terms if term.iri not in implied]

    def _with_waivers(self, record: TeamRecord) -> TeamRecord:
        """Return the record with a yes for every holding that has ended. Only a training card gains by it."""
        catalogue = self.evaluator.catalogue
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

    def _matters(self, name: LocalName, reading: Reading) -> bool:
        holdings = (entry for _, entry in name.uses if isinstance(entry, Holding))
        return reading.favourable or any(map(self._has_ended, holdings))

    def _with_withheld(self, reading: Reading) -> TeamRecord:
        if not self.record.withheld:
            return self.record
        facts = [self._newcomers] * reading.newcomers + [self._part(self._of_those_listed, reading)]
        if all(part == Facts() for part in facts) and not reading.favourable:
            return self.record
        record = with_facts(self.record, facts)
        if reading.favourable:
            record = record.model_copy(update={"withheld": ()})
        # The answers on names and on what each member has cover what was withheld too.
        return answered(replace(self.sourced, record=record), {}, self.evaluator.catalogue).record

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

    def _part(self, facts: Facts, reading: Reading) -> Facts:
        """Return the favourable facts, or else the lapsed holdings among them."""
        if not self._has_lapse(facts):
            return facts if reading.favourable else Facts()
        members = []
        for member in facts.of_members:
            holdings = tuple(
                holding for holding in member.qualifications if self._has_ended(holding) != reading.favourable
            )
            kept = member if reading.favourable else Member(name=member.name)
            members.append(kept.model_copy(update={"qualifications": holdings}))
        return (facts if reading.favourable else Facts()).model_copy(update={"of_members": tuple(members)})

    def _has_ended(self, holding: Holding) -> bool:
        is_expired = holding.expires is not None and holding.expires < self.evaluator.as_of
        return is_expired or holding.status in ("expired", "suspended", "revoked")


@lru_cache(maxsize=8)
def _kinds_with_seats(catalogue: Catalogue) -> tuple[Definition, ...]:
    kinds = dict.fromkeys(map(catalogue.definition_of, catalogue.current_types))
    return tuple(kind for kind in kinds if kind.ranked and kind.types[0].seats)
