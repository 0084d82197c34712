"""What every report has, whatever it is about."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import date
from typing import Generic, TypeVar

from sargraph.api.settings import readable
from sargraph.errors import BatchError, InputError
from sargraph.records.model import SourcedRecord
from sargraph.reports.json import Json, error_json

_Team = TypeVar("_Team")


class Report(ABC):
    """An operation's result. With a method `to_NAME`, its command and its route offer the format NAME."""

    @property
    def ok(self) -> bool:
        """Return whether the command would exit with 0."""
        return True

    @abstractmethod
    def to_text(self) -> str:
        """Return what the command prints."""

    @abstractmethod
    def to_json(self) -> Json:
        """Return what the command prints with `--format json`."""

    def notices_to_show(self) -> Iterable[str]:
        """Return the notices that the command prints after the report."""
        return ()


@dataclass(frozen=True)
class TeamsReport(Report, Generic[_Team]):
    """A result for each team, and an error for each record that could not be read."""

    as_of: date
    teams: tuple[_Team, ...]
    errors: tuple[InputError, ...]

    @property
    def ok(self) -> bool:
        """Return whether every record was read, and no team fails what was asked."""
        return not self.errors and all(map(self._passes, self.teams))

    def to_json(self) -> Json:
        return {
            "as_of": self.as_of.isoformat(),
            **self._overall_json(),
            "teams": list(map(self._team_json, self.teams)),
            "errors": list(map(error_json, self.errors)),
        }

    def _passes(self, team: _Team) -> bool:
        return True

    def _overall_json(self) -> Json:
        return {}

    @abstractmethod
    def _team_json(self, team: _Team) -> Json: ...


def formats_of(report_class: type[Report]) -> tuple[str, ...]:
    """Return the names of a report's formats: text, json, and the rest in the order of their methods."""
    methods = (name for base in reversed(report_class.__mro__) for name in vars(base))
    return tuple(dict.fromkeys(name.removeprefix("to_") for name in methods if name.startswith("to_")))


def each_team(
    records: Iterable[SourcedRecord | InputError], work: Callable[[SourcedRecord], _Team]
) -> tuple[tuple[_Team, ...], tuple[InputError, ...]]:
    """Return what `work` makes of each record, and the errors. Raise `BatchError` if all are errors."""
    errors: list[InputError] = []
    teams = tuple(map(work, readable(records, errors)))
    if errors and not teams:
        raise BatchError(errors)
    return teams, tuple(errors)
