"""Fills an order for several crews."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from datetime import date

from sargraph.allocate.solver.program import Deadline
from sargraph.api.report import Report
from sargraph.api.settings import NEAR_MISSES, TIME_LIMIT, last_day_for, names_in, readable, seconds_for
from sargraph.assess.judging import Evaluator
from sargraph.documents.validation import FieldError
from sargraph.errors import BatchError, InputError
from sargraph.planning.order_text import read_needs
from sargraph.planning.orders.filling import fill_order
from sargraph.planning.orders.model import Choice, Supply
from sargraph.planning.orders.sources import OrderDays
from sargraph.records.coordinates import read_point
from sargraph.records.dispatch import Dispatch
from sargraph.records.model import SourcedRecord
from sargraph.reports.json import Json, error_json
from sargraph.reports.orders.dispatches import dispatch_json
from sargraph.reports.orders.forms import check_in_table, sheet_of
from sargraph.reports.orders.json import order_json
from sargraph.reports.orders.text import order_lines
from sargraph.reports.planning.text import report_text
from sargraph.reports.tabular import csv_text

MAX_DAYS = 3_660

_NO_CHOICE = Choice()


@dataclass(frozen=True)
class OrderReport(Report):
    """The crews for an order, and an error for each record that could not be read."""

    supply: Supply
    errors: tuple[InputError, ...] = ()
    dispatch: Dispatch | None = None  # if the crews were sent

    @property
    def ok(self) -> bool:
        """Return whether every record was read, and the whole order is filled."""
        return not self.errors and self.supply.is_filled

    def to_json(self) -> Json:
        sent = {"dispatch": dispatch_json(self.dispatch, date.today())} if self.dispatch else {}
        return {**order_json(self.supply), **sent, "errors": [error_json(error) for error in self.errors]}

    def to_text(self) -> str:
        return report_text([order_lines(self.supply, self.dispatch)])

    def to_html(self) -> str:
        """Return one self-contained page, which prints as an ICS 213RR's order lines and an ICS 211."""
        from sargraph.reports.orders.html import order_html

        return order_html(self.supply, self.dispatch or sheet_of(self.supply), self.errors)

    def to_csv(self) -> str:
        """Return the crews, in the columns of an ICS 211."""
        return csv_text(check_in_table(sheet_of(self.supply)))

    def notices_to_show(self) -> Iterable[str]:
        return self.supply.notices


def order_report(
    records: Iterable[SourcedRecord | InputError],
    evaluator: Evaluator,
    order: str | Mapping[str, int],
    until: date | str | None = None,
    near_misses: int = NEAR_MISSES,
    time_limit: float = TIME_LIMIT,
    choice: Choice = _NO_CHOICE,
) -> OrderReport:
    """Fill an order from the evaluator's day on, from records that are already read, such as a registry's."""
    needs, seconds = read_needs(order, evaluator.catalogue), seconds_for(time_limit)
    span = OrderDays(evaluator, checked_range(evaluator, until, near_misses))
    errors: list[InputError] = []
    offered = list(accepted(readable(records, errors)))
    if errors and not offered:
        raise BatchError(errors)
    return OrderReport(
        fill_order(offered, needs, span, choice, Deadline(seconds), near_misses), tuple(errors)
    )


def choice_for(
    near: object = None, use: str | Iterable[str] = (), without: str | Iterable[str] = ()
) -> Choice:
    """Return the choice that some arguments make. Raises `InputError` if `near` is not a place."""
    try:
        point = read_point(near) if near else None
    except FieldError as error:
        raise InputError(str(error), None, error.suggestion) from None
    return Choice(point, tuple(filter(None, names_in(use))), tuple(filter(None, names_in(without))))


def checked_range(evaluator: Evaluator, until: date | str | None, near_misses: int) -> date:
    """Return the last day of a request. Raise `InputError` if it or the number of near misses is wrong."""
    if near_misses < 0:
        raise InputError(f"the number of near misses cannot be {near_misses}")
    return bounded_last_day(evaluator.as_of, evaluator.as_of if until is None else until)


def bounded_last_day(first: date, until: date | str) -> date:
    last = last_day_for(until, first)
    if (last - first).days >= MAX_DAYS:
        raise InputError(f"an order may span at most {MAX_DAYS:,} days")
    return last


def accepted(records: Iterable[SourcedRecord]) -> Iterator[SourcedRecord]:
    """Yield the accepted records. A registry's export may also hold teams that were only submitted."""
    return (
        sourced for sourced in records if not (review := sourced.record.review) or review.state == "accepted"
    )
