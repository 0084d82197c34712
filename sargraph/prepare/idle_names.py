"""The names in a record that earn nothing: those that are unknown, and those that no criterion asks for."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from sargraph import vocabulary as v
from sargraph.catalogue import Catalogue
from sargraph.prepare.lookup import Lookup
from sargraph.records.model import Dog, Member, TeamRecord
from sargraph.wording import counted, did_you_mean, listed

_OPTIONS_SHOWN = 2


@dataclass(frozen=True)
class UnknownName:
    """A name that earned nothing, and what it may mean."""

    name: str
    kind: str
    count: int
    nearest: tuple[str, ...]

    def __str__(self) -> str:
        times = f" ({counted(self.count, 'time')})" if self.count > 1 else ""
        sentence = f'Unknown {self.kind} "{self.name}"{times} earns nothing.'
        return " ".join(filter(None, [sentence, did_you_mean(self.nearest)]))


@dataclass(frozen=True)
class UncreditedName:
    """A known qualification that no criterion asks for, nor anything that it implies."""

    name: str
    count: int

    def __str__(self) -> str:
        return (
            f'"{self.name}" is known, but no criterion asks for it.'
            " It earns nothing unless a profile says what it is accepted for."
        )


def name_notices(unknown: Sequence[UnknownName], uncredited: Sequence[UncreditedName]) -> list[str]:
    """Return the notices about names, with like ones on one line."""
    notices = []
    for kind in dict.fromkeys(entry.kind for entry in unknown):
        alike = [entry for entry in unknown if entry.kind == kind]
        quoted = (
            f'"{entry.name}"' + (f' (did you mean "{entry.nearest[0]}"?)' if entry.nearest else "")
            for entry in alike
        )
        notices.append(
            f"Unknown {kind} names earn nothing: {listed(quoted)}." if alike[1:] else str(alike[0])
        )
    if len(uncredited) < 2:
        return [*notices, *map(str, uncredited)]
    names = listed(f'"{entry.name}"' for entry in uncredited)
    return [*notices, f"Known, but no criterion asks for them: {names}. They earn nothing."]


def unknown_names(record: TeamRecord, catalogue: Catalogue) -> tuple[UnknownName, ...]:
    """Return each unknown name once, in its commonest spelling."""
    spellings: dict[tuple[str, str], Counter[str]] = {}
    for (kind, name), count in sorted(Counter(_names_in(record)).items()):
        for part in catalogue.names.credit(kind, name).unknown:
            spellings.setdefault((kind, catalogue.names.key(part) or part), Counter())[part] += count
    unknown = []
    for (kind, _), counts in sorted(spellings.items(), key=lambda entry: (entry[0][0], min(entry[1]))):
        name = max(sorted(counts), key=counts.__getitem__)
        reading = catalogue.names.read(kind, name)
        nearest = tuple(map(catalogue.label, reading.proposal or reading.options[:_OPTIONS_SHOWN]))
        noun = catalogue.label(kind).removesuffix("Kind").lower()
        unknown.append(UnknownName(name, noun, counts.total(), nearest))
    return tuple(unknown)


def uncredited_names(members: Sequence[Member], catalogue: Catalogue) -> tuple[UncreditedName, ...]:
    lookup, asked, positions = Lookup(catalogue), catalogue.asked_terms, catalogue.typed_positions
    held = Counter(term for name in _credentials_of(members) for term in lookup.terms(v.QUALIFICATION, name))
    return tuple(
        UncreditedName(term.label, count)
        for term, count in held.items()
        if asked.isdisjoint(term.closure) and positions.isdisjoint(term.closure)
    )


def _names_in(record: TeamRecord) -> Iterator[tuple[str, str]]:
    """Yield each use of a name, with its kind."""
    owners: list[TeamRecord | Member | Dog] = [record, *record.members, *record.dogs]
    yield from ((v.EQUIPMENT_KIND, lot.item) for owner in owners for lot in owner.equipment or ())
    yield from ((v.CAPABILITY, name) for name in record.capabilities or ())
    yield from ((v.DISCIPLINE, name) for dog in record.dogs for name in dog.disciplines or ())
    for name in (*_credentials_of(record.members), *record.requestor_provides):
        yield v.QUALIFICATION, name


def _credentials_of(members: Sequence[Member]) -> Iterator[str]:
    for member in members:
        yield from (holding.name for holding in member.qualifications)
        yield from member.waives
