"""Prepares one member's entry for one day: which credentials count, and what equipment is their own."""

from dataclasses import dataclass
from datetime import date

from sargraph import vocabulary as v
from sargraph.catalogue import Catalogue
from sargraph.catalogue.model import Term
from sargraph.graph import Node
from sargraph.prepare.equipment import Supply, supplies_of
from sargraph.prepare.holdings import CurrentQualifications, qualifications_on
from sargraph.prepare.lapses import InactiveCredential
from sargraph.prepare.lookup import Lookup
from sargraph.prepare.withdrawals import WITHDRAWN
from sargraph.records.model import Holding, Member


@dataclass(frozen=True)
class PreparedMember:
    node: Node
    record: Member
    credentials: CurrentQualifications
    own: tuple[Supply, ...] = ()  # their equipment, before any is issued
    is_away: bool = False

    def stands_for(self, member: Member) -> bool:
        """Return whether another entry for this person would be prepared in the same way."""
        known = self.record
        return (
            known.qualifications == member.qualifications
            and known.equipment == member.equipment
            and (known.waives, known.away_until) == (member.waives, member.away_until)
        )


def prepare_member(node: Node, member: Member, day: date, catalogue: Catalogue) -> PreparedMember:
    """Return a member as prepared. One who is away holds nothing, and a gap can say why."""
    lookup = Lookup(catalogue)
    holdings = [
        (holding, term)
        for holding in member.qualifications
        for term in lookup.terms(v.QUALIFICATION, holding.name) or withdrawn_terms(holding, catalogue)
    ]
    if member.is_away_on(day):
        reason = f"does not count while they are away, until {member.away_until}"
        terms = dict.fromkeys(term for _, term in holdings)
        inactive = tuple(InactiveCredential(term, reason, None, lapsed=False) for term in terms)
        return PreparedMember(node, member, CurrentQualifications(frozenset(), inactive), is_away=True)
    credentials = qualifications_on(day, holdings, catalogue.terms, lookup.waived_cards(member))
    return PreparedMember(node, member, credentials, tuple(supplies_of(member.equipment, lookup)))


def withdrawn_terms(holding: Holding, catalogue: Catalogue) -> tuple[Term, ...]:
    """Return all that a holding with an unknown name may mean if it is withdrawn, and otherwise nothing."""
    if holding.status not in WITHDRAWN:
        return ()
    reading = catalogue.names.read(v.QUALIFICATION, holding.name)
    return tuple(catalogue.terms[iri] for iri in reading.proposal or reading.options)
