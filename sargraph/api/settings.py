"""Turns the arguments that most operations share into the objects that the stages use."""

from collections.abc import Iterable
from datetime import date, datetime
from os import PathLike
from typing import TypeAlias

from sargraph.catalogue import Catalogue, CriteriaSet, load_catalogue
from sargraph.catalogue.profiles import read_profiles
from sargraph.errors import InputError
from sargraph.records.reading import RecordSource

Profiles: TypeAlias = "str | PathLike[str] | Iterable[str | PathLike[str]]"
Sources: TypeAlias = "RecordSource | list[RecordSource] | tuple[RecordSource, ...]"


def catalogue_for(profiles: Profiles = ()) -> Catalogue:
    return load_catalogue(read_profiles([profiles] if isinstance(profiles, str | PathLike) else profiles))


def day_for(value: date | str | None) -> date:
    """A date, or text as YYYY-MM-DD. None is today."""
    if isinstance(value, str):
        try:
            return date.fromisoformat(value)
        except ValueError:
            raise InputError(f'"{value}" is not a date', suggestion="Write it as YYYY-MM-DD.") from None
    return value.date() if isinstance(value, datetime) else value or date.today()


def types_for(names: str | Iterable[str], catalogue: Catalogue) -> list[CriteriaSet]:
    return list(dict.fromkeys(map(catalogue.type, [names] if isinstance(names, str) else names)))


def as_list(sources: Sources) -> list[RecordSource]:
    return list(sources) if isinstance(sources, list | tuple) else [sources]
