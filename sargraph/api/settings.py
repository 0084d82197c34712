"""Turns the arguments that most operations share into the objects that the stages use."""

from collections.abc import Iterable, Iterator
from datetime import date, datetime
from os import PathLike
from typing import TypeAlias

from sargraph.catalogue import Catalogue, CriteriaSet, load_catalogue
from sargraph.catalogue.profiles import read_profiles
from sargraph.errors import InputError
from sargraph.records.model import SourcedRecord
from sargraph.records.reading import RecordSource

Profiles: TypeAlias = "str | PathLike[str] | Iterable[str | PathLike[str]]"
Sources: TypeAlias = "RecordSource | list[RecordSource] | tuple[RecordSource, ...]"


def catalogue_for(profiles: Profiles = ()) -> Catalogue:
    paths = [profiles] if isinstance(profiles, str | PathLike) else profiles or ()
    return load_catalogue(read_profiles(paths))


def day_for(value: date | str | None) -> date:
    """A date, or text as YYYY-MM-DD. None is today."""
    if value is None or isinstance(value, date):
        return value.date() if isinstance(value, datetime) else value or date.today()
    try:
        return date.fromisoformat(value)
    except (TypeError, ValueError):
        raise InputError(f'"{value}" is not a date', suggestion="Write it as YYYY-MM-DD.") from None


def names_in(names: str | Iterable[str]) -> list[str]:
    return [names] if isinstance(names, str) else list(names or ())


def types_for(names: str | Iterable[str], catalogue: Catalogue) -> list[CriteriaSet]:
    return list(dict.fromkeys(map(catalogue.type, names_in(names))))


def as_list(sources: Sources, *, may_be_empty: bool = False) -> list[RecordSource]:
    if not isinstance(sources, list | tuple):
        return [sources]
    if not sources and not may_be_empty:  # a search for files that found none must not pass
        raise InputError("no records were given")
    return list(sources)


def readable(
    records: Iterable[SourcedRecord | InputError], errors: list[InputError]
) -> Iterator[SourcedRecord]:
    """Pass the records on, and add the rest to `errors`."""
    for each in records:
        if isinstance(each, InputError):
            errors.append(each)
        else:
            yield each
