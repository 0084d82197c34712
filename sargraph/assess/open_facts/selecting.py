"""Selects the doubts and names to ask about: those that a criterion which is still short mentions."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from sargraph import vocabulary as v
from sargraph.answers.names import KIND_WORDS, name_id
from sargraph.assess.model import Assessment, Question
from sargraph.assess.open_facts.shortages import short_of_people
from sargraph.assess.provenance.answers import names_in, terms_in
from sargraph.catalogue import CriteriaSet
from sargraph.questions.local_names import OpenName
from sargraph.questions.wording import name_question
from sargraph.records.amending import merged
from sargraph.records.doubts import Facts, texts_of
from sargraph.scenarios.proposals import Proposals
from sargraph.scenarios.unconfirmed import UnconfirmedRequirements


class QuestionSelector:
    """With `whole_roster`, it also asks what could spoil everyone as one team, though no crew is short."""

    def __init__(self, proposals: Proposals, assessment: Assessment, *, whole_roster: bool) -> None:
        self._proposals, self._possible, self._catalogue = proposals, proposals.possible, proposals.catalogue
        self._assessment, self._whole_roster = assessment, whole_roster
        self._results = {result.type: result for result in (*assessment.results, *assessment.next)}
        self._open = [
            resource_type
            for resource_type in map(self._catalogue.types.__getitem__, self._results)
            if self._is_open(resource_type)
        ]
        reach = dict.fromkeys(self._open, 1) | proposals.reach
        self._short_of = {
            resource_type: self._terms(resource_type, reach[resource_type])
            for resource_type in dict.fromkeys([*proposals.reach, *reach])
        }
        self._names = self._open_names()
        self._meanings = {name.name.id: name.options for name in self._names} | dict(self._answered_names())

    def questions(self) -> list[Question]:
        """Return the questions that bear on some type. An undetermined type is never left with none."""
        withheld = defaultdict(list)
        for facts in self._possible.record.withheld:
            for doubt_id in facts.doubts:
                withheld[doubt_id].append(facts)
        questions = [self._on_doubt(doubt, withheld[doubt.id]) for doubt in self._possible.record.doubts]
        names = [(name, self._types_affected(self._meaning(name))) for name in self._names]
        cards = list(map(self._on_card, self._possible.cards))
        covered = set[str]().union(
            *(question.bears_on for question in (*questions, *cards)), *(types for _, types in names)
        )
        left = tuple(
            resource_type.id
            for resource_type in self._open
            if resource_type.id not in covered and self._results[resource_type.id].is_doubted
        )
        record = self._possible.record
        questions += (
            name_question(name, types, record, self._catalogue) for name, types in names if types or left
        )
        return [
            replace(question, bears_on=(*question.bears_on, *left))
            for question in (*questions, *cards)
            if question.bears_on or left
        ]

    def _is_open(self, resource_type: CriteriaSet) -> bool:
        """Return whether possible facts leave a type undetermined, for the whole team or for the unit."""
        result, verdict = self._results[resource_type.id], self._assessment.verdict_of(resource_type.id)
        return result.is_doubted or (self._possible.bears_on_verdicts and verdict == "undetermined")

    def _open_names(self) -> list[OpenName]:
        """Return the names with their usual options, and with all where only those settle an open type."""
        usual, reach = self._proposals.names, self._proposals.reach
        beyond = [
            self._catalogue.definition_of(resource_type)
            for resource_type in self._open
            if resource_type not in reach
        ]
        names = {name.name.id: name for name in usual}
        for wide in self._possible.names_for(list(dict.fromkeys(beyond))) if beyond else ():
            name = names.get(wide.name.id, wide)
            names[wide.name.id] = replace(name, options=tuple(dict.fromkeys([*name.options, *wide.options])))
        return list(names.values())

    def _answered_names(self) -> Iterator[tuple[str, tuple[str, ...]]]:
        """Yield what each answered name means, since withheld facts still have it as it was typed."""
        for answer in self._possible.record.answers if self._possible.record.withheld else ():
            for kind in (kind for kind, word in KIND_WORDS.items() if answer.id.startswith(f"name:{word}:")):
                read = (self._catalogue.names.read(kind, text) for text in texts_of(answer.answer))
                yield answer.id, tuple(iri for reading in read for iri in reading.terms)

    def _terms(self, resource_type: CriteriaSet, most: int) -> set[str]:
        """Return the terms and properties of which a type is short, for so many crews."""
        result, named = self._results.get(resource_type.id), resource_type.mentions
        fielded = sum(found.count for found in self._assessment.can_field if found.type == resource_type.id)
        gaps = {gap.criterion: gap for gap in result.gaps if gap.severity == "required"} if result else {}
        terms = {
            iri for criterion in resource_type.encoded if criterion.iri in gaps for iri in criterion.mentions
        }
        terms -= {v.HAS_MEMBER, v.HAS_PERSONNEL}  # which every rule about members names
        if (
            self._whole_roster
            and result
            and result.is_doubted
            and not any(gap.is_certain for gap in gaps.values())
        ):
            terms |= {v.HAS_MEMBER, *named}
        if fielded >= most or not self._catalogue.definition_of(resource_type).ranked:
            return terms
        confirmed = self._possible.confirmed
        terms.update(short_of_people(confirmed.node, resource_type, most))
        unconfirmed = UnconfirmedRequirements(self._possible.sourced, confirmed)
        needs = unconfirmed.of(resource_type, most)
        if not needs and (needs is None or not terms):  # it is short, and there is no telling of what
            return {*terms, *[v.HAS_MEMBER] * self._whole_roster, v.HAS_DOG, *named - {v.HAS_MEMBER}}
        if any(need.group == "dog" for need in needs):
            terms |= {v.HAS_DOG, *(iri for iri in named if iri in self._catalogue.terms)}
        return terms | {need.subject or v.FIELD_HOURS for need in needs}

    def _types_affected(self, facts: Facts) -> tuple[str, ...]:
        """Return the IDs of the types on which some facts bear."""
        terms = terms_in(facts, self._catalogue)
        for name, kind in names_in(facts).items():
            terms |= self._closure(self._meanings.get(name_id(kind, name), ()))
        terms |= self._supported(terms, {member.name for member in facts.of_members})
        return self._short_of_any(terms)

    def _short_of_any(self, terms: set[str]) -> tuple[str, ...]:
        return tuple(resource_type.id for resource_type, short in self._short_of.items() if terms & short)

    def _supported(self, terms: set[str], people: set[str]) -> set[str]:
        """Return the positions that these people would gain by evidence of which the terms are a part."""
        confirmed = {member.node.name: member.node for member in self._possible.confirmed.members}
        gained = {
            str(iri)
            for member in self._proposals.offered.members
            if (name := member.node.name) in people
            for iri in set(member.node[v.HAS_QUALIFICATION]) - member.credentials.held
            if name not in confirmed or iri not in confirmed[name][v.HAS_QUALIFICATION]
        }
        positions = self._catalogue.positions
        return self._closure(iri for iri in gained & positions.keys() if terms & positions[iri].mentions)

    def _closure(self, iris: Iterable[str]) -> set[str]:
        return set[str]().union(*(self._catalogue.terms[iri].closure for iri in iris))

    def _on_doubt(self, doubt: Question, withheld: Sequence[Facts]) -> Question:
        facts, assessment = merged(withheld), self._assessment
        bears_on = self._types_affected(facts)
        # What an unread column holds is not known, so it may bear on any type.
        if (
            doubt.kind == "column"
            and not withheld
            and (not assessment.can_field or any(self._short_of.values()))
        ):
            bears_on = tuple(
                resource_type.id
                for resource_type in self._proposals.types
                if resource_type.id not in assessment.meets
            )
        return replace(doubt, bears_on=bears_on, weight=sum(len(entries) for _, entries in facts))

    def _on_card(self, card: Question) -> Question:
        members = self._possible.confirmed.members
        ended = (
            position.term.iri
            for member in members
            for position in member.credentials.inactive
            if any(cause.credential.term.label in card.about for cause in position.causes)
        )
        return replace(card, bears_on=self._short_of_any(self._closure(ended)))

    def _meaning(self, name: OpenName) -> Facts:
        return name.name.meaning(tuple(map(self._catalogue.label, name.options)))
