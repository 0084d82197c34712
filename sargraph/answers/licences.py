"""Finds the licences that members need and do not list, and applies the unit's word on them."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from sargraph import vocabulary as v
from sargraph.answers.names import name_id
from sargraph.answers.needs import name_slug
from sargraph.catalogue import Catalogue
from sargraph.catalogue.model import Term
from sargraph.records.amending import facts_of, with_answers, without_facts
from sargraph.records.doubts import Answer, Replies
from sargraph.records.model import Holding, Member, TeamRecord
from sargraph.records.parts import NOT_YET_HELD
from sargraph.records.replies import YES, yes_or_no

LICENCE = "row:licence:"  # begins the ID


@dataclass(frozen=True)
class UnlistedLicence:
    member: Member
    licence: Term
    positions: tuple[Holding, ...]  # the member's, that need it

    @property
    def id(self) -> str:
        return f"{LICENCE}{name_slug(self.member.name)}:{name_slug(self.licence.label)}"

    @property
    def text(self) -> str:
        return f"Does {self.member.name} hold a current {self.licence.label}?"


def unlisted_licences(record: TeamRecord, catalogue: Catalogue) -> Iterator[UnlistedLicence]:
    """Yield each licence that a member's position needs, and that is listed only for others or as pending."""
    yield from _beside_positions(record, catalogue)
    yield from _taken_from_ranks(record, catalogue)


def _beside_positions(record: TeamRecord, catalogue: Catalogue) -> Iterator[UnlistedLicence]:
    anyones = _credentials((held for member in record.members for held in member.qualifications), catalogue)
    for member in record.members:
        own = _credentials(
            (held for held in member.qualifications if held.status not in NOT_YET_HELD), catalogue
        )
        missing: dict[str, dict[Holding, None]] = {}
        for holding in member.qualifications:
            for accepted in _licences_needed(holding, catalogue):
                if accepted.isdisjoint(own) and (of_others := accepted & anyones):
                    missing.setdefault(min(of_others), {})[holding] = None
        for iri, positions in missing.items():
            yield UnlistedLicence(member, catalogue.terms[iri], tuple(positions))


def _taken_from_ranks(record: TeamRecord, catalogue: Catalogue) -> Iterator[UnlistedLicence]:
    """Yield each licensed position, such as EMT, that is only a rank of a member's and is listed for others.

    Those with the very same rank and no date are not such others.
    """
    if not (ranks := record.transcribed and set(record.transcribed.ranks)):
        return
    of_ranks = {name_id(v.QUALIFICATION, rank) for rank in ranks}
    given = [answer.gave for answer in record.answers if answer.gave and answer.id in of_ranks]
    files = without_facts(record, given)
    listed = [holding for member in files.members for holding in member.qualifications]
    named = _licensed(listed, catalogue)
    carded = _licensed((held for held in listed if held.expires or held.name not in ranks), catalogue)
    for member, as_listed in zip(record.members, files.members, strict=True):
        own = _licensed(as_listed.qualifications, catalogue)
        for iri, holdings in _licensed(member.qualifications, catalogue).items():
            is_only_a_rank = all(holding.name in ranks for holding in own.get(iri, ()))
            is_bare = all(held.status == "active" and not (held.issued or held.expires) for held in holdings)
            if is_only_a_rank and is_bare and iri in (carded if iri in own else named):
                yield UnlistedLicence(member, catalogue.terms[iri], tuple(holdings))


def _licensed(holdings: Iterable[Holding], catalogue: Catalogue) -> dict[str, list[Holding]]:
    """Return those of some holdings that are positions which need a licence, by the position's IRI."""
    found = defaultdict(list)
    for holding in holdings:
        for term in _terms(holding, catalogue):
            if term.is_position and term.licences:
                found[term.iri].append(holding)
    return found


def with_licences_settled(record: TeamRecord, replies: Replies, catalogue: Catalogue) -> TeamRecord:
    """Return the record without the positions whose holders are not known to have the licence."""
    if not any(key.startswith(LICENCE) for key in replies):
        return record
    for unlisted in list(unlisted_licences(record, catalogue)):
        if (reply := replies.get(unlisted.id)) is None:
            continue
        said = yes_or_no(unlisted.id, reply)
        lost = None if said == YES else facts_of(unlisted.member, qualifications=unlisted.positions)
        answer = Answer(id=unlisted.id, kind="row", text=unlisted.text, answer=said, replaced=lost)
        record = with_answers(record, [answer])
    return record


def _terms(holding: Holding, catalogue: Catalogue) -> list[Term]:
    return [catalogue.terms[iri] for iri in catalogue.names.credit(v.QUALIFICATION, holding.name).terms]


def _credentials(holdings: Iterable[Holding], catalogue: Catalogue) -> set[str]:
    """Return what some holdings show beside positions, whether or not it is current."""
    terms = (term for holding in holdings for term in _terms(holding, catalogue))
    return set[str]().union(*(term.closure for term in terms if not term.is_position))


def _licences_needed(holding: Holding, catalogue: Catalogue) -> Iterator[frozenset[str]]:
    """Yield each group of licences of which a position needs one, unless it is itself in the group."""
    for term in _terms(holding, catalogue):
        for iri in term.closure:
            for licences in catalogue.terms[iri].licences:
                if not _are_positions(licences & term.closure, catalogue):
                    yield licences


def _are_positions(iris: frozenset[str], catalogue: Catalogue) -> bool:
    return any(catalogue.terms[iri].is_position for iri in iris)
