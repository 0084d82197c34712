"""Finds the teams that can fill a request."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from typing import Unpack, overload

from sargraph.api.fill_order import OrderReport, accepted, checked_range, choice_for, order_report
from sargraph.api.options import Options, takes_options
from sargraph.api.report import Report
from sargraph.api.settings import NEAR_MISSES, TIME_LIMIT, Settings, Sources, names_in, readable, types_for
from sargraph.assess.judging import Evaluator
from sargraph.errors import BatchError, CommandAdvice, InputError
from sargraph.planning.fill import Filling, Offer, OfferedCrew, fill_request
from sargraph.planning.orders.model import Choice
from sargraph.records.model import SourcedRecord
from sargraph.reports.check.anonymous import anonymous_result
from sargraph.reports.json import Json, error_json
from sargraph.reports.planning.ics211 import ics211_table
from sargraph.reports.planning.json import fill_json
from sargraph.reports.planning.text import fill_lines, report_text
from sargraph.reports.tabular import csv_text


@dataclass(frozen=True)
class FillReport(Report):
    """Who can fill a request, and an error for each record that could not be read."""

    filling: Filling
    errors: tuple[InputError, ...]

    @property
    def ok(self) -> bool:
        """Return whether every record was read, and some team meets the need."""
        return not self.errors and bool(self.filling.teams)

    def anonymous(self, may_see: Callable[[str | None], bool] = lambda _: False) -> "FillReport":
        """Return a copy with no personal data, but of the organizations that `may_see` passes.

        Errors go too, since they may quote a record.
        """
        teams, near = (
            tuple(offer if may_see(offer.organization) else _anonymous(offer) for offer in offers)
            for offers in (self.filling.teams, self.filling.near_misses)
        )
        return FillReport(replace(self.filling, teams=teams, near_misses=near), ())

    def to_json(self) -> Json:
        return {**fill_json(self.filling), "errors": [error_json(error) for error in self.errors]}

    def to_text(self) -> str:
        return report_text([fill_lines(self.filling)])

    def to_html(self) -> str:
        """Return one self-contained page."""
        from sargraph.reports.planning.html import planning_html

        return planning_html("Filling a request", "planning/fill.html", self)

    def to_csv(self) -> str:
        """Return the teams that meet the need, in the columns of an ICS 211."""
        return csv_text(ics211_table(self.filling))


class _OptionsOfBoth(Options, total=False):
    until: date | str | None
    near_misses: int
    time_limit: float
    near: str | Sequence[float] | None
    use: str | Iterable[str]
    without: str | Iterable[str]


@overload
def fill(source: Sources, *, types: str | Iterable[str], **options: Unpack[_OptionsOfBoth]) -> FillReport: ...
@overload
def fill(
    source: Sources, *, order: str | Mapping[str, int], **options: Unpack[_OptionsOfBoth]
) -> OrderReport: ...
@takes_options
def fill(
    source: Sources,
    *,
    types: str | Iterable[str] = (),
    until: date | str | None = None,
    near_misses: int = NEAR_MISSES,
    order: str | Mapping[str, int] | None = None,
    time_limit: float = TIME_LIMIT,
    near: str | Sequence[float] | None = None,
    use: str | Iterable[str] = (),
    without: str | Iterable[str] = (),
    **options: Unpack[Options],
) -> FillReport | OrderReport:
    """Pick crews for an `order`, or list the teams that meet all the `types`, from `as_of` through `until`.

    Without `until` the range is one day. At most `near_misses` other teams follow, with what they lack.
    An order draws first on the teams in `use`, then on those nearest to the coordinates `near`, and never on
    the teams or units in `without`.
    Raises `InputError` if an argument is wrong or no record can be read at all.
    """
    types, choice = names_in(types), choice_for(near, use, without)
    require_one_question(types, order, choice)
    settings = Settings(**options)
    if order is not None:
        return order_report(
            settings.records(source), settings.evaluator, order, until, near_misses, time_limit, choice
        )
    return fill_report(settings.records(source), settings.evaluator, types, until, near_misses)


def require_one_question(types: Sequence[str], order: object, choice: Choice) -> None:
    if order is None and choice != Choice():
        raise InputError("crews are chosen only for an order", suggestion='Give one, such as "1 ID".')
    if types and order is not None:
        raise InputError(
            "give either types or an order", suggestion='In an order, join types as "1 ID + ID".'
        )


def fill_report(
    records: Iterable[SourcedRecord | InputError],
    evaluator: Evaluator,
    types: str | Iterable[str],
    until: date | str | None = None,
    near_misses: int = NEAR_MISSES,
) -> FillReport:
    """Return what `fill` does, for records that are already read, such as a registry's."""
    need = types_for(types, evaluator.catalogue)
    if not need:
        raise InputError(
            "a request needs at least one type, or an order",
            suggestion=CommandAdvice("`sargraph types` lists them."),
        )
    last = checked_range(evaluator, until, near_misses)
    errors: list[InputError] = []
    filling = fill_request(accepted(readable(records, errors)), need, evaluator, last, near_misses)
    if errors and not filling.considered:
        raise BatchError(errors)
    return FillReport(filling, tuple(errors))


def _anonymous(offer: Offer) -> Offer:
    crews = tuple(OfferedCrew(crew.number, crew.personnel) for crew in offer.crews)
    return replace(offer, leader=None, crews=crews, results=tuple(map(anonymous_result, offer.results)))
