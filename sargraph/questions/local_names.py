"""Which of a unit's own names are worth a question, and what each might mean."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache

from sargraph import vocabulary as v
from sargraph.answers.names import (
    LocalName,
    is_listed_as_rank,
    local_names,
    may_end_a_position,
    name_id,
    unsettled,
)
from sargraph.answers.teams import fielded_definitions
from sargraph.catalogue import Catalogue, Definition
from sargraph.catalogue.names import plain_words
from sargraph.records.amending import with_facts
from sargraph.records.model import SourcedRecord, TeamRecord
from sargraph.records.replies import NONE

_FEW_OPTIONS = 8
# What a name that nobody knows is first taken for, as a rank and as something that only handlers have.
_PLAINEST_RANK, _PLAINEST_HANDLER = "Member", "Dog handler"


@dataclass(frozen=True)
class OpenName:
    """A name to ask about, with what it may mean in this unit."""

    name: LocalName
    options: tuple[str, ...]  # IRIs
    proposed: str | None  # an answer
    is_rank: bool = False


@dataclass(frozen=True)
class NameCandidate:
    """A name that may be worth a question, before the unit's kinds of team are known."""

    name: LocalName
    offered: tuple[str, ...]  # what the vocabulary says that it might mean, in any sort of unit
    is_rank: bool  # so that an authority might accept it as any position
    is_of_handlers: bool  # only those who handle a dog have it
    is_unknown: bool
    is_generic: bool  # it points to no sort of unit
    first_guess: tuple[str, ...]
    knows_teams: bool = False  # the unit has named its kinds of team, so a rank is offered their every job

    def opened(
        self, definitions: Sequence[Definition], widened: Collection[Definition], catalogue: Catalogue
    ) -> OpenName:
        """Return the name with the options that fit the unit. A rank may be any position of `widened`."""
        proposal, options = self.name.reading.proposal, list[str]()
        if 0 < len(self.offered) <= _FEW_OPTIONS and not (self.knows_teams and self.is_rank):
            options += self.offered
        seated = [iri for definition in definitions for iri in positions_of(definition, catalogue)]
        for definition in definitions:
            options += [iri for iri in self.offered if iri in positions_of(definition, catalogue)]
        if self.is_generic:
            proposal = tuple(options[: len(proposal)])
        elif self.is_rank and (self.knows_teams or not proposal):
            proposal = _seated_proposal(self.name, seated, catalogue)
        for definition in definitions:
            takes_any = self.is_rank and (self.knows_teams or definition in widened or not self.offered)
            # With no seats there are few qualifications to ask for, and units have their own words for them.
            takes_any |= self.is_unknown and definition in widened and not definition.types[0].seats
            if takes_any or (self.is_of_handlers and seats_handlers(definition)):
                options += positions_of(definition, catalogue)
        answer = _as_answer(self.name.kind, proposal, catalogue)
        return OpenName(self.name, tuple(dict.fromkeys([*proposal, *options])), answer, self.is_rank)


def candidates(sourced: SourcedRecord, record: TeamRecord, catalogue: Catalogue) -> list[NameCandidate]:
    """Return the unanswered names that may mean something. `record` includes what `sourced` withholds."""
    handlers = {dog.handler for dog in record.dogs}
    knows_teams = fielded_definitions(record, catalogue) is not None
    found = []
    for name in _open_names(sourced, record, catalogue):
        reading, is_listed = name.reading, is_listed_as_rank(name.spellings, record)
        offered = tuple(dict.fromkeys([*reading.proposal, *reading.options]))
        if is_listed and reading.terms:
            offered = (
                offered or _positions_called(name.typed, catalogue) or _licensed_by(reading.terms, catalogue)
            )
        may_seat = (
            name.kind == v.QUALIFICATION and not reading.is_lowered and bool(offered or not reading.terms)
        )
        is_rank = may_seat and (reading.is_rank or is_listed)
        is_of_handlers = may_seat and handlers.issuperset(name.holders)
        is_unknown = may_seat and sourced.record.is_transcribed and not (offered or reading.terms)
        if offered or is_rank or is_of_handlers or is_unknown:
            plain = _PLAINEST_HANDLER if is_of_handlers else _PLAINEST_RANK
            guess = offered[:1] or catalogue.names.read(v.QUALIFICATION, plain).options[:1]
            if not (is_rank or is_of_handlers or reading.proposal):
                guess = ()
            is_generic = not offered or (reading.is_rank and _is_usual(offered, catalogue))
            found.append(
                NameCandidate(
                    name, offered, is_rank, is_of_handlers, is_unknown, is_generic, guess, knows_teams
                )
            )
    return found


def open_ranks(
    sourced: SourcedRecord, definitions: Sequence[Definition], catalogue: Catalogue
) -> Iterator[OpenName]:
    """Yield each unanswered rank that is no position, with every position of the unit's kinds of team.

    Its proposal is what it counts as meanwhile, unless the vocabulary has a better one.
    """
    record = with_facts(sourced.record, sourced.record.withheld)
    seated = [iri for definition in definitions for iri in positions_of(definition, catalogue)]
    titles = () if sourced.transcribed.ranks else _short_titles(record, seated, catalogue)
    for name in _open_names(sourced, record, catalogue, titles):
        reading = name.reading
        is_rank = name.kind == v.QUALIFICATION and looks_like_rank(name.spellings, record, catalogue)
        if is_rank or name.typed in titles:
            proposal = _seated_proposal(name, seated, catalogue) if is_rank else ()
            proposed = _as_answer(name.kind, proposal or reading.terms, catalogue) or NONE
            yield OpenName(name, tuple(dict.fromkeys([*seated, *reading.terms])), proposed, is_rank=True)


def open_credentials(sourced: SourcedRecord, catalogue: Catalogue) -> Iterator[OpenName]:
    """Yield each unanswered name that could cost its holder a position. It need not gain them anything."""
    for name in _open_names(sourced, sourced.record, catalogue):
        if may_end_a_position(name, catalogue):
            proposal = name.reading.proposal
            options = tuple(dict.fromkeys([*proposal, *name.reading.options]))
            yield OpenName(name, options, _as_answer(name.kind, proposal, catalogue))


def looks_like_rank(spellings: Collection[str], record: TeamRecord, catalogue: Catalogue) -> bool:
    """Return whether a name stood among ranks or, in files with no such column, reads as a rank."""
    if record.transcribed and record.transcribed.ranks:
        return is_listed_as_rank(spellings, record)
    typed, read = next(iter(spellings)), catalogue.names.read
    reading, last_word = read(v.QUALIFICATION, typed), typed.rpartition(" ")[2]
    # Some ranks are also certificates, as "MRA Rescue Member" is.
    return reading.is_rank or (bool(reading.options) and read(v.QUALIFICATION, last_word).is_rank)


def _short_titles(record: TeamRecord, seated: Collection[str], catalogue: Catalogue) -> list[str]:
    """Return the credentials whose names are short for a seat's title, as "Remote pilot" is.

    Until the unit's kinds of team are known, any position's title will do.
    """
    names = {holding.name for member in record.members for holding in member.qualifications}
    return [
        name
        for name in sorted(names)
        if (terms := catalogue.names.read(v.QUALIFICATION, name).terms)
        and not any(catalogue.terms[iri].is_position for iri in terms)
        and any(iri in seated or not seated for iri in _positions_called(name, catalogue))
    ]


def _open_names(
    sourced: SourcedRecord, record: TeamRecord, catalogue: Catalogue, titles: Collection[str] = ()
) -> Iterator[LocalName]:
    """Return the names that await an answer.

    Whoever writes a record in known words means them. A sheet's rank is open unless it is a position.
    """
    read, terms = catalogue.names.read, catalogue.terms
    ranks = {
        name_id(v.QUALIFICATION, rank)
        for rank in (*sourced.transcribed.ranks, *titles)
        if not any(terms[iri].is_position for iri in read(v.QUALIFICATION, rank).terms)
    }
    names = local_names(record, catalogue, uncredited_only=not sourced.record.is_transcribed, also=ranks)
    return unsettled(names.values(), record)


def _seated_proposal(rank: LocalName, seated: Collection[str], catalogue: Catalogue) -> tuple[str, ...]:
    """Return a rank's proposal if the unit seats it, or else the one seated position that it is short for."""
    if rank.reading.proposal:
        return rank.reading.proposal if set(rank.reading.proposal) <= set(seated) else ()
    called = [iri for iri in _positions_called(rank.typed, catalogue) if iri in seated]
    return tuple(called) if rank.reading.terms and len(called) == 1 else ()


@lru_cache(maxsize=4096)
def _positions_called(rank: str, catalogue: Catalogue) -> tuple[str, ...]:
    """Return the positions whose titles have a rank in them, as "Remote Pilot-in-Command" has."""
    words = f" {plain_words(rank)} "
    positions = (term for term in catalogue.terms.values() if term.is_position)
    return tuple(term.iri for term in positions if words in f" {plain_words(term.label)} ")


def _licensed_by(iris: Collection[str], catalogue: Catalogue) -> tuple[str, ...]:
    """Return the positions that need one of some certificates as their licence, as a diver's does."""
    return tuple(
        term.iri
        for term in catalogue.terms.values()
        if term.is_position and any(not licences.isdisjoint(iris) for licences in term.licences)
    )


def seats_handlers(definition: Definition) -> bool:
    return any(v.HANDLES in seat.mentions for level in definition.types for seat in level.seats)


@lru_cache(maxsize=256)
def positions_of(definition: Definition, catalogue: Catalogue) -> Collection[str]:
    """Return what a definition's seats ask for, the plainest first. With no seats, each qualification."""
    seats = [seat for level in definition.types for seat in level.seats]
    criteria = seats or [criterion for level in definition.types for criterion in level.encoded]
    named = {iri for criterion in criteria for iri in criterion.mentions if iri in catalogue.terms}
    terms = (catalogue.terms[iri] for iri in named if catalogue.terms[iri].kind == v.QUALIFICATION)
    return [term.iri for term in sorted(terms, key=lambda term: (len(term.closure), term.label))]


def _is_usual(offered: Sequence[str], catalogue: Catalogue) -> bool:
    """Return whether a rank is first offered the same sort of unit as the plainest rank is."""
    plain = catalogue.names.read(v.QUALIFICATION, _PLAINEST_RANK).options[0]
    homes = (positions_of(definition, catalogue) for definition in catalogue.definitions.values())
    return len(offered) > _FEW_OPTIONS and any(offered[0] in home and plain in home for home in homes)


def _as_answer(kind: str, iris: Sequence[str], catalogue: Catalogue) -> str | None:
    """Return the labels of some terms as one answer, or the first alone if together they would misread."""
    labels = list(map(catalogue.label, iris))
    together = " and ".join(labels)
    if len(labels) > 1 and set(catalogue.names.read(kind, together).terms) != set(iris):
        return labels[0]
    return together or None
