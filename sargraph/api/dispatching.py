"""Sends crews from a registry, and keeps them out for longer.

Crews are picked outside the registry's lock, which would hold up every other writer. The write then checks
that no other dispatch came between. If one did, they are picked again, so two orders never share anyone.
"""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from datetime import date, timedelta
from typing import Any, TypeVar

from sargraph.api.fill_order import OrderReport, bounded_last_day
from sargraph.api.report import Report
from sargraph.assess.judging import Evaluator
from sargraph.documents import Document, validated
from sargraph.errors import InputError
from sargraph.planning.orders.extending import Extension
from sargraph.planning.orders.sources import OrderDays
from sargraph.records.dispatch import Dispatch, Heading, Sheet
from sargraph.records.model import SourcedRecord
from sargraph.registry import Registry, dispatches
from sargraph.registry.refusals import ConflictError, OvertakenError
from sargraph.reports.orders.dispatches import dispatch_json, dispatch_lines
from sargraph.reports.orders.forms import check_in_table, sheet_of
from sargraph.reports.tabular import csv_text
from sargraph.wording import listed

_Result = TypeVar("_Result")
_MOST_TRIES = 100  # each is lost only to another writer who got through


@dataclass(frozen=True)
class DispatchReport(Report):
    """One dispatch. Its HTML and CSV are the sheet as it was sent."""

    dispatch: Dispatch
    today: date
    notices: tuple[str, ...] = ()

    def to_json(self) -> dict[str, Any]:
        return dispatch_json(self.dispatch, self.today) | {"notices": list(self.notices)}

    def to_text(self) -> str:
        return "\n".join(dispatch_lines([self.dispatch], self.today)) + "\n"

    def to_csv(self) -> str:
        return csv_text(check_in_table(self.dispatch))

    def to_html(self) -> str:
        from sargraph.reports.orders.html import sheet_html

        return sheet_html(self.dispatch)


def heading_for(written: Mapping[str, str | None]) -> Heading:
    """Return a sheet's heading from its keys, of which any may be blank."""
    return validated(Heading, Document({key: text for key, text in written.items() if text and text.strip()}))


def headed(sheet: Sheet, heading: Heading) -> Sheet:
    return sheet.model_copy(update=dict(heading))


def dispatch_order(
    registry: Registry, heading: Heading, first: date, fill: Callable[[Iterator[SourcedRecord]], OrderReport]
) -> OrderReport:
    """Have `fill` pick crews from the stored records, and send them, even if they are fewer than ordered."""
    if not heading.incident:
        raise InputError("a dispatch needs the name of its incident")

    def attempt(seen_change: int) -> OrderReport:
        report = fill(registry.records(first))
        if not report.supply.crews:
            return report
        sheet = headed(sheet_of(report.supply), heading)
        return replace(report, dispatch=dispatches.send(registry, sheet, seen_change))

    return _until_not_overtaken(registry, attempt)


def extend_dispatch(
    registry: Registry, dispatch_id: str, until: date, evaluator: Evaluator
) -> DispatchReport:
    """Give a dispatch another last day. Raises `ConflictError` if another has any of it on a further day.

    A crew that falls short on a further day is still out, so that is only a notice.
    """

    def attempt(seen_change: int) -> DispatchReport:
        dispatch, notices = dispatches.dispatch_with(registry, dispatch_id), tuple[str, ...]()
        bounded_last_day(dispatch.first, until)
        if until > dispatch.until and not dispatch.released:
            span = OrderDays(replace(evaluator, as_of=dispatch.until + timedelta(1)), until)
            extension = Extension(dispatch, list(registry.records(span.first)), span)
            if clashing := list(extension.clashes()):
                cause = f"another dispatch has people, dogs or stock of {listed(clashing)} by {until}"
                raise ConflictError(cause, None, "Release that one first, or choose an earlier day.")
            notices = tuple(extension.warnings())
        extended = dispatches.extend(registry, dispatch.id, until, seen_change)
        return DispatchReport(extended, evaluator.as_of, notices)

    return _until_not_overtaken(registry, attempt)


def _until_not_overtaken(registry: Registry, attempt: Callable[[int], _Result]) -> _Result:
    for _ in range(_MOST_TRIES):
        try:
            return attempt(registry.last_change())
        except OvertakenError:
            continue
    raise OvertakenError
