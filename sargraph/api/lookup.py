"""Shows how names are read."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from sargraph import vocabulary as v
from sargraph.api.options import Profiles
from sargraph.api.report import Report
from sargraph.api.settings import catalogue_for, names_in
from sargraph.catalogue import Catalogue
from sargraph.errors import InputError
from sargraph.reports.json import Json
from sargraph.reports.lookup import LookedUp, lookup_json, lookup_text
from sargraph.wording import listed

Kind = Literal["qualification", "equipment", "capability", "discipline"]

# In the order that settles a name which several kinds know equally well.
_KINDS = {
    "equipment": v.EQUIPMENT_KIND,
    "qualification": v.QUALIFICATION,
    "capability": v.CAPABILITY,
    "discipline": v.DISCIPLINE,
}


@dataclass(frozen=True)
class LookupReport(Report):
    """How each name is read, in the order given."""

    _names: tuple[LookedUp, ...]
    _catalogue: Catalogue
    _shows_kind: bool

    def to_json(self) -> Json:
        return lookup_json(self._names, self._catalogue, shows_kind=self._shows_kind)

    def to_text(self) -> str:
        return lookup_text(self._names, self._catalogue)

    def __repr__(self) -> str:
        return f"LookupReport({self.to_json()['names']})"


def lookup(names: str | Iterable[str], *, kind: Kind | None = None, profiles: Profiles = ()) -> LookupReport:
    """Say whether each name is known, likely or unknown, and which terms it stands for.

    Without `kind`, each name is read as the kind that knows it best. A wrong argument raises `InputError`.
    """
    return lookup_report(names_in(names), kind, catalogue_for(profiles))


def lookup_report(names: Iterable[str], kind: Kind | None, catalogue: Catalogue) -> LookupReport:
    if kind is not None and kind not in _KINDS:
        raise InputError(f'there is no kind "{kind}"', suggestion=f"Give {listed(sorted(_KINDS), 'or')}.")
    looked_up = tuple(_best(name, [kind] if kind else _KINDS, catalogue) for name in names)
    return LookupReport(looked_up, catalogue, kind is None)


def _best(name: str, kinds: Iterable[str], catalogue: Catalogue) -> LookedUp:
    if not isinstance(name, str):
        raise InputError(f"the name {name!r} is not text")

    def merit(found: LookedUp) -> tuple[bool, ...]:
        is_spelling, reading = bool(catalogue.names.find(_KINDS[found.kind], name)), found.reading
        marks = reading.terms, reading.proposal, reading.is_rank, reading.is_lowered, reading.options
        return is_spelling, *map(bool, marks)

    return max((LookedUp(name, kind, catalogue.names.read(_KINDS[kind], name)) for kind in kinds), key=merit)
