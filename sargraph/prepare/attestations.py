"""The unencoded criteria that a record attests, for the team and for each member."""

from collections.abc import Iterable

from sargraph.catalogue import Catalogue
from sargraph.catalogue.unencoded_rows import unencoded_rows
from sargraph.records.model import Member, TeamRecord


class Attestations:
    """The team's word on a position's rows holds for every member."""

    def __init__(self, record: TeamRecord, catalogue: Catalogue) -> None:
        self._catalogue = catalogue
        rows = self._rows(record.attests, of_person=False)
        self._of_everyone = rows and rows & unencoded_rows(catalogue).of_people
        self.of_team = rows - self._of_everyone

    def of_member(self, member: Member) -> frozenset[str]:
        if not member.attests:
            return self._of_everyone
        return self._of_everyone | self._rows(member.attests, of_person=True)

    def _rows(self, entries: Iterable[str], of_person: bool) -> frozenset[str]:
        return frozenset().union(
            *(unencoded_rows(self._catalogue).named(entry, of_person) for entry in entries)
        )


def needless_attestations(record: TeamRecord, members: Iterable[Member], catalogue: Catalogue) -> list[str]:
    """Return a notice for each attestation that names no unencoded row."""
    entries = [(entry, False) for entry in record.attests]
    entries += [(entry, True) for member in members for entry in member.attests]
    needless = (
        entry for entry, of_person in entries if not unencoded_rows(catalogue).named(entry, of_person)
    )
    return [
        f'"{entry}" is fully encoded, so attesting it changes nothing.' for entry in dict.fromkeys(needless)
    ]


def without_attestations(record: TeamRecord) -> TeamRecord:
    """Return the record without its attestations: the very same object, if it has none."""
    if not (record.attests or any(member.attests for member in record.members)):
        return record
    members = tuple(member.model_copy(update={"attests": ()}) for member in record.members)
    return record.model_copy(update={"attests": (), **({"members": members} if members else {})})
