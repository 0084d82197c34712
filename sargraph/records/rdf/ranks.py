"""Gives ranks back their typed names, which a graph has only in its sources."""

from collections import defaultdict

from sargraph import vocabulary as v
from sargraph.catalogue import Catalogue
from sargraph.records.cells import read_entry
from sargraph.records.model import Member, TeamRecord


def with_ranks_as_typed(record: TeamRecord, catalogue: Catalogue) -> TeamRecord:
    """Return the record with each unanswered rank that reads as a certificate under the name in its cell.

    Under the certificate's label it would earn the same, but the unit would no longer be asked what it means.
    """
    labels = {}
    for rank in record.transcribed.ranks if record.transcribed else ():
        terms = [catalogue.terms[iri] for iri in catalogue.names.credit(v.QUALIFICATION, rank).terms]
        if len(terms) == 1 and not terms[0].is_position:
            labels[rank] = terms[0].label
    if not labels:
        return record
    typed: dict[str | None, set[str]] = defaultdict(set)
    for source in record.provenance:
        typed[source.member] |= {name for _, name in map(read_entry, source.qualifications) if name in labels}
    for answer in record.answers:
        for member in answer.replaced.of_members if answer.replaced else ():
            typed[member.name] -= {holding.name for holding in member.qualifications}
    members = tuple(
        _renamed(member, {rank: labels[rank] for rank in sorted(typed[member.name])})
        for member in record.members
    )
    return record.model_copy(update={"members": members})


def _renamed(member: Member, labels: dict[str, str]) -> Member:
    """Return a member with one holding renamed for each rank. One with dates is more likely a real card."""
    held = list(member.qualifications)
    for rank, label in labels.items():
        if places := [index for index, holding in enumerate(held) if holding.name == label]:
            place = min(places, key=lambda index: bool(held[index].issued or held[index].expires))
            held[place] = held[place].model_copy(update={"name": rank})
    return member.model_copy(update={"qualifications": tuple(held)}) if labels else member
