"""Turns the arguments that most operations share into the objects that the stages use."""

from collections.abc import Iterable, Iterator
from datetime import date, datetime
from functools import cached_property
from os import PathLike
from typing import TypeAlias, Unpack, cast

from sargraph.api.options import Options, Profiles, ReadingOptions, declared_in
from sargraph.assess.judging import Evaluator
from sargraph.catalogue import Catalogue, CriteriaSet, load_catalogue
from sargraph.catalogue.profiles import read_profiles
from sargraph.errors import InputError
from sargraph.loading.reading import ReadOptions, RecordSource, read_records
from sargraph.records.model import SourcedRecord
from sargraph.records.replies import read_replies

Sources: TypeAlias = "RecordSource | list[RecordSource] | tuple[RecordSource, ...]"

TIME_LIMIT = 60.0
NEAR_MISSES = 10
DEFAULTS = cast(Options, {name: option.default for name, (_, option) in declared_in(Options).items()})


class Settings:
    """The options that a user gave, and the objects that they make. Each shell builds one."""

    def __init__(self, *, loaded: Catalogue | None = None, **options: Unpack[Options]) -> None:
        """Take some options, and the defaults of the rest. `loaded` stands in place of `profiles`."""
        self.options: Options = DEFAULTS | options
        self._loaded = loaded

    @cached_property
    def catalogue(self) -> Catalogue:
        return self._loaded or catalogue_for(self.options["profiles"])

    @cached_property
    def day(self) -> date:
        return day_for(self.options["as_of"])

    @cached_property
    def evaluator(self) -> Evaluator:
        return Evaluator(self.catalogue, self.day, self.options["engine"], self.options["require_evidence"])

    @cached_property
    def reading(self) -> ReadOptions:
        answers = self.options["answers"]
        file = str(answers) if isinstance(answers, str | PathLike) else None
        return ReadOptions(self.options["date_order"], read_replies(answers), self.day, file)

    def reading_with(self, **options: Unpack[ReadingOptions]) -> "Settings":
        """Return the same settings, but for how files are read."""
        changed: Options = {**self.options, **options}
        return Settings(loaded=self.catalogue, **changed)

    def types(self, names: str | Iterable[str] | None) -> list[CriteriaSet]:
        return types_for(names, self.catalogue)

    def records(self, source: Sources, *, may_be_empty: bool = False) -> Iterator[SourcedRecord | InputError]:
        return read_records(as_list(source, may_be_empty=may_be_empty), self.catalogue, self.reading)


def catalogue_for(profiles: Profiles | None = ()) -> Catalogue:
    return load_catalogue(read_profiles(paths_in(profiles)))


def drafted(current: Catalogue, drafts: Profiles | None) -> Catalogue:
    """Return the catalogue with some drafts laid over it, which may relax what it says."""
    files = read_profiles(paths_in(drafts), current.profile_files, as_drafts=True)
    if files == current.profile_files:
        raise InputError("no draft was given")
    return load_catalogue(files)


def paths_in(profiles: Profiles | None) -> Iterable[str | PathLike[str]]:
    return [profiles] if isinstance(profiles, str | PathLike) else profiles or ()


def day_for(value: date | str | None) -> date:
    """Return the day that a date or a text as YYYY-MM-DD gives, or today for None."""
    if value is None or isinstance(value, date):
        return value.date() if isinstance(value, datetime) else value or date.today()
    try:
        return date.fromisoformat(value)
    except (TypeError, ValueError):
        raise InputError(f'"{value}" is not a date', suggestion="Write it as YYYY-MM-DD.") from None


def seconds_for(time_limit: float) -> float:
    if not time_limit > 0:  # which also refuses "nan"
        raise InputError(f"the time limit must be above 0 seconds, and is {time_limit:g}")
    return time_limit


def last_day_for(until: date | str, first: date) -> date:
    last = day_for(until)
    if last < first:
        raise InputError(f"the range ends on {last}, before it starts on {first}")
    return last


def names_in(names: str | Iterable[str] | None) -> list[str]:
    return [names] if isinstance(names, str) else list(names or ())


def types_for(names: str | Iterable[str] | None, catalogue: Catalogue) -> list[CriteriaSet]:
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
    """Yield the records that could be read, and add the rest to `errors`."""
    for sourced in records:
        if isinstance(sourced, InputError):
            errors.append(sourced)
        else:
            yield sourced
