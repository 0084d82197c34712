"""Finds the spreadsheet cells and the answers behind each fact of a record.

A record stores its provenance beside its facts, as one `Source` for each owner and sheet. It holds addresses
and the names that the record has anyway, and never what else a cell says.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from sargraph.catalogue.names import plain_words
from sargraph.documents.fields import name_key
from sargraph.records.cells import CellRef, Source, read_entry
from sargraph.records.doubts import Facts
from sargraph.records.measures import numbers_of
from sargraph.records.model import Dog, Member, Owner, TeamRecord
from sargraph.records.parts import KEY_OF_KIND, entry_name

__all__ = ["CellRef", "Origin", "Provenance"]

_OwnerKey = tuple[Literal["team", "member", "dog"], str]
_Key = tuple[_OwnerKey, str, str]  # the section is "" for the owner itself

_TEAM: _OwnerKey = ("team", "")


@dataclass(frozen=True)
class Origin:
    """Where a fact came from. Both parts are empty for one that was typed into a record."""

    cells: tuple[CellRef, ...] = ()
    answers: tuple[str, ...] = ()  # their IDs

    @staticmethod
    def of_all(origins: Iterable["Origin"]) -> "Origin":
        """Return the cells and answers of several facts, each once."""
        origins = list(origins)
        cells = dict.fromkeys(cell for origin in origins for cell in origin.cells)
        return Origin(tuple(cells), tuple(dict.fromkeys(id_ for origin in origins for id_ in origin.answers)))


class Provenance:
    """Looks facts up by the names that the record gives them. Make one for a record, and keep it."""

    def __init__(self, record: TeamRecord) -> None:
        self._record = record

    def of_member(self, member: str) -> Origin:
        """Return the cells that name a member."""
        return self._origin((_owner(member, None), "", ""))

    def of_holding(self, member: str, name: str) -> Origin:
        """Return the cells that give a member a qualification and date it. `name` is the `Holding.name`."""
        return self._origin((_owner(member, None), "qualifications", name))

    def of_lot(self, item: str, *, member: str | None = None, dog: str | None = None) -> Origin:
        """Return the cells that name and count the lots of an item. With no owner, it is shared stock."""
        return self._origin((_owner(member, dog), "equipment", item))

    def of_discipline(self, dog: str, name: str) -> Origin:
        """Return the cells that give a dog a discipline."""
        return self._origin((_owner(None, dog), "disciplines", name))

    def of_entry(self, owner: Owner, key: str, name: str = "") -> Origin:
        """Return the cells of what a team, member or dog lists under a key, or with no key its own."""
        return self._origin((_key_of(owner), key, name))

    def _origin(self, key: _Key) -> Origin:
        answers, replaced = self._answered.get(key, ((), ()))
        cells = (cell for each_key in (key, *replaced) for cell in self._cells(each_key))
        return Origin(tuple(dict.fromkeys(cells)), answers)

    def _cells(self, key: _Key) -> Iterator[CellRef]:
        owner, section, name = key
        for source in self._sources.get(owner, ()):
            if not section:
                yield from source.cells_at(source.cells)
                continue
            for addresses, listed in map(read_entry, getattr(source, section)):
                if listed == name:
                    yield from source.cells_at(addresses)

    @cached_property
    def _sources(self) -> dict[_OwnerKey, list[Source]]:
        sources = defaultdict(list)
        for source in self._record.provenance:
            sources[_owner(source.member, source.dog)].append(source)
        return sources

    @cached_property
    def _answered(self) -> dict[_Key, tuple[tuple[str, ...], tuple[_Key, ...]]]:
        """Return, for each fact that answers gave, their IDs and the files' facts that it came from."""
        found: dict[_Key, tuple[tuple[str, ...], tuple[_Key, ...]]] = {}
        for answer in self._record.answers:
            for key in _keys(answer.gave) if answer.gave else ():
                ids, replaced = found.get(key, ((), ()))
                local = self._local_names(key, answer.id) if answer.kind == "name" else ()
                found[key] = (ids if answer.id in ids else (*ids, answer.id), (*replaced, *local))
        return found

    def _local_names(self, key: _Key, answer_id: str) -> Iterator[_Key]:
        """Yield the owner's entries that an answer on a local name is about. Its ID ends in that name."""
        owner, section, _ = key
        letters = _letters(answer_id.split(":", 2)[-1])
        for source in self._sources.get(owner, ()) if section else ():
            names = (read_entry(entry)[1] for entry in getattr(source, section))
            yield from ((owner, section, name) for name in names if _letters(name) == letters)


def _letters(text: str) -> str:
    return plain_words(text).replace(" ", "")


def _owner(member: str | None, dog: str | None) -> _OwnerKey:
    if dog:
        return "dog", name_key(dog)
    return ("member", name_key(member)) if member else _TEAM


def _key_of(owner: Owner | Facts) -> _OwnerKey:
    if isinstance(owner, Member | Dog):
        return "dog" if isinstance(owner, Dog) else "member", name_key(owner.name)
    return _TEAM


def _keys(facts: Facts) -> Iterator[_Key]:
    """Yield the key of everything that some facts say."""
    added: list[Member | Dog] = [*facts.members, *facts.dogs]
    yield from ((_key_of(part), "", "") for part in added)
    parts: list[Facts | Member | Dog] = [facts, *added, *facts.of_members, *facts.of_dogs]
    for part in parts:
        owner = _key_of(part)
        for section in KEY_OF_KIND.values():
            for entry in vars(part).get(section) or ():
                yield owner, section, entry_name(entry)
        if not isinstance(part, Facts):
            yield from ((owner, "measures", key) for key in numbers_of(part))
