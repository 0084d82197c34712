"""Guesses which kinds of team a unit fields, until it says. That chooses what is reported and asked."""

from collections.abc import Iterable, Iterator, Sequence

from sargraph import vocabulary as v
from sargraph.answers.teams import kinds_of_team
from sargraph.catalogue import CriteriaSet, Definition
from sargraph.prepare.team import PreparedTeam
from sargraph.questions.local_names import NameCandidate, OpenName, positions_of, seats_handlers
from sargraph.records.doubts import texts_of
from sargraph.scenarios.indicators import indicated_definitions
from sargraph.scenarios.possible import PossibleFacts
from sargraph.scenarios.unconfirmed import crews_in_reach


def likely_kinds(possible: PossibleFacts) -> list[Definition]:
    """Return the definitions that concern a unit whose names may still be open, the likeliest first."""
    return _Guess(possible).definitions()


class _Guess:
    def __init__(self, possible: PossibleFacts) -> None:
        self._possible, self._catalogue = possible, possible.catalogue

    def definitions(self) -> list[Definition]:
        team = self._first_guess(name for name in self._possible.names if not name.is_generic)
        found = self._indicated(team)
        if not any(self._is_of_most(definition, team) for definition in found):
            team = self._first_guess(self._possible.names)
            found += self._indicated(team)
        ranked = list(kinds_of_team(self._catalogue))
        found += self._of_its_dogs(ranked)
        found += [kind for kind in ranked if kind.types[0].seats and self._reaches(team, kind.types)]
        found += self._of_its_answers(ranked, found)
        # A type with no seats is for the unit that is no other kind of team.
        of_most = [definition for definition in found if self._is_of_most(definition, team)]
        if self._possible.record.is_transcribed and not any(map(self._is_possible, of_most)):
            # Where it does look like one, though short, a third of its people must point the other way.
            ranked = [
                kind
                for kind in ranked
                if not of_most or 3 * _holders(kind.indicators, team) >= len(team.members)
            ]
            found += [
                kind for kind in ranked if not kind.types[0].seats and self._reaches(team, kind.types[:1])
            ]
        found = list(dict.fromkeys(found))
        is_of_dogs = 3 * len(team.record.dogs) >= len(team.members) and any(map(seats_handlers, found))
        kept = [
            kind
            for kind in found
            if self._is_possible(kind) or (seats_handlers(kind) if is_of_dogs else kind in of_most)
        ]
        return kept or found

    def _first_guess(self, names: Iterable[NameCandidate]) -> PreparedTeam:
        return self._possible.with_meanings(OpenName(name.name, name.first_guess, None) for name in names)

    def _reaches(self, team: PreparedTeam, types: Sequence[CriteriaSet]) -> bool:
        return bool(crews_in_reach(self._possible.sourced, team, types))

    def _is_possible(self, definition: Definition) -> bool:
        return self._reaches(self._possible.with_open_names(definition), definition.types)

    def _indicated(self, team: PreparedTeam) -> list[Definition]:
        return sorted(indicated_definitions(team, self._catalogue), key=lambda kind: -self._staff(kind, team))

    def _of_its_dogs(self, definitions: Iterable[Definition]) -> Iterator[Definition]:
        """Return the kinds of team that the dogs' disciplines point to, whatever the handlers are called."""
        record = self._possible.record
        if record.dogs or any(facts.dogs for facts in record.withheld):
            dogs = self._first_guess(self._possible.names).node.nodes(v.HAS_DOG)
            known = set[object]().union(*(dog[v.HAS_DISCIPLINE] for dog in dogs))
            yield from (
                kind for kind in definitions if seats_handlers(kind) and kind.types[0].mentions & known
            )

    def _of_its_answers(self, definitions: list[Definition], found: list[Definition]) -> list[Definition]:
        """Return the kinds of team whose positions the unit has accepted for its own ranks."""
        terms, read = self._catalogue.terms, self._catalogue.names.read

        def fit(iri: str, definition: Definition) -> int:
            seated = terms[iri].closure.intersection(positions_of(definition, self._catalogue))
            return max((len(terms[position].closure) for position in seated), default=0)

        answers = (answer for answer in self._possible.record.answers if answer.kind == "name")
        given = {
            iri
            for answer in answers
            for text in texts_of(answer.answer)
            for iri in read(v.QUALIFICATION, text).terms
        }
        fits = {iri: max((fit(iri, kind) for kind in found), default=0) for iri in given}
        homes = (kind for kind in definitions if kind.types[0].seats and not seats_handlers(kind))
        return [kind for kind in homes if any(fit(iri, kind) > fits[iri] for iri in given)]

    def _is_of_most(self, definition: Definition, team: PreparedTeam) -> bool:
        return bool(definition.types[0].seats) and 2 * self._staff(definition, team) > len(team.members)

    def _staff(self, definition: Definition, team: PreparedTeam) -> int:
        return _holders(definition.indicators.union(positions_of(definition, self._catalogue)), team)


def _holders(terms: frozenset[str], team: PreparedTeam) -> int:
    return sum(not terms.isdisjoint(person[v.HAS_QUALIFICATION]) for person in team.node.nodes(v.HAS_MEMBER))
