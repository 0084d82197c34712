"""Ask for an order, choose the crews, and dispatch them or get the sheet that hands them on."""

import hmac
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date
from itertools import zip_longest
from typing import Annotated

from fastapi import APIRouter, Depends, Request, Response
from fastapi.responses import RedirectResponse
from starlette.datastructures import FormData, QueryParams

from sargraph.api.dispatching import dispatch_order, headed, heading_for
from sargraph.api.fill_order import OrderReport, choice_for, order_report
from sargraph.api.settings import day_for
from sargraph.errors import InputError
from sargraph.planning.order_text import read_needs
from sargraph.planning.orders.model import SentCrew, Supply
from sargraph.records.dispatch import Heading
from sargraph.records.model import SourcedRecord
from sargraph.registry.identity import team_names
from sargraph.reports.orders.anonymous import as_seen
from sargraph.reports.orders.forms import sheet_of
from sargraph.reports.orders.html import PHRASES
from sargraph.reports.planning import html as planning_html
from sargraph.web.access import COORDINATOR_WRITES, ThisViewer, Viewer
from sargraph.web.downloads import document
from sargraph.web.pages.rendering import page
from sargraph.web.problems import HttpError, as_input_error, status_of
from sargraph.web.rest.orders import filled
from sargraph.web.site import IN_TURN, Site, ThisSite
from sargraph.web.uploads import form_of

router = APIRouter(prefix="/plan/fill")

_SPARES = 10  # for each line; any other team can be asked for by name
_FEWEST_ROWS = 2


@dataclass(frozen=True)
class _OrderForm:
    """The page's one form. Every button sends all of it, so none can act on days that have been changed."""

    site: Site
    viewer: Viewer
    fields: QueryParams | FormData

    def texts(self, name: str) -> list[str]:
        return [value.strip() for value in self.fields.getlist(name) if isinstance(value, str)]

    def text(self, name: str) -> str:
        return next(filter(None, self.texts(name)), "")

    @property
    def rows(self) -> list[tuple[str, str, str]]:
        """Return each line that is filled in: a count, a type, and another type that the crew must meet."""
        rows = zip_longest(self.texts("count"), self.texts("line"), self.texts("also"), fillvalue="")
        return [row for row in rows if row[1] or row[2]]

    @property
    def order(self) -> str:
        lines = (f"{count} {' & '.join(filter(None, types))}" for count, *types in self.rows)
        return self.text("order") or ", ".join(lines)

    @property
    def days(self) -> tuple[date, date]:
        first = day_for(self.text("from")) if self.text("from") else self.site.evaluator().as_of
        return first, day_for(self.text("until")) if self.text("until") else first

    @property
    def heading(self) -> Heading:
        names = {"incident": "incident", "request_number": "number", "location": "location"}
        return heading_for({key: self.text(name) for key, name in names.items()})

    def supply(self, records: Iterator[SourcedRecord] | None = None) -> Supply:
        """Return the answer with everyone's people. Only `as_seen` may be shown."""
        if not self.order:
            raise InputError("choose a type for the order")
        first, last = self.days
        if records is None:
            with self.site.registry() as registry:
                records = registry.records(first)
        choice = replace(
            choice_for(self.text("near"), self.texts("use"), self.texts("without")), spares=_SPARES
        )
        evaluator, seconds = self.site.evaluator(first), self.site.limits.solver_seconds
        return order_report(records, evaluator, self.order, last, time_limit=seconds, choice=choice).supply

    def tick_of(self, crew: SentCrew) -> str:
        """Return a value that stands for exactly these people, and tells nothing of who they are."""
        same = (crew.origin.id, crew.line.id, sorted(member.name for member in crew.members), crew.dogs)
        return hmac.digest(self.site.settings.token.encode(), ascii(same).encode(), "sha256").hex()[:16]

    def ticked(self, records: Iterator[SourcedRecord] | None = None) -> Supply:
        """Return the answer with the ticked crews alone. Raises unless each of them can still go."""
        supply, ticks = self.supply(records), set(self.texts("crew"))
        offered = (*supply.crews, *supply.spares)
        crews = [
            crew
            for line in supply.lines
            for crew in offered
            if crew.line == line and self.tick_of(crew) in ticks
        ]
        if len(crews) < len(ticks):
            cause = "a ticked crew is no longer on offer for these days, so nothing was sent"
            raise HttpError(409, cause, "These are the crews that can go now.")
        return replace(supply, crews=tuple(crews), spares=())


async def _order_form(request: Request, site: ThisSite, viewer: ThisViewer) -> _OrderForm:
    fields = await form_of(request, site) if request.method == "POST" else request.query_params
    return _OrderForm(site, viewer, fields)


Form = Annotated[_OrderForm, Depends(_order_form)]


@router.get("", dependencies=[IN_TURN])
def fill(request: Request, form: Form) -> Response:
    return _page(request, form)


@router.get("/sheet", dependencies=[IN_TURN])
def sheet(request: Request, form: Form) -> Response:
    try:
        supply, heading = as_seen(form.ticked(), form.viewer.sees_people_of), form.heading
    except InputError as error:
        return _page(request, form, error)
    if form.text("format") == "csv":
        return document(OrderReport(supply), "csv", "ics-211")
    return page(request, "registry/sheet.html", **PHRASES, sheet=headed(sheet_of(supply), heading))


@router.post("/dispatch", dependencies=[*COORDINATOR_WRITES, IN_TURN])
def dispatch(request: Request, form: Form) -> Response:
    try:
        with form.site.registry() as registry:
            sent = dispatch_order(
                registry, form.heading, form.days[0], lambda records: OrderReport(form.ticked(records))
            ).dispatch
        if sent is None:
            raise InputError("tick the crews to dispatch")
    except InputError as error:
        return _page(request, form, error)
    return RedirectResponse(f"/dispatches/{sent.id}", 303)


def _page(request: Request, form: _OrderForm, error: InputError | None = None) -> Response:
    """Return the form as it was filled in, with its answer and any error."""
    site, need, rows = form.site, list(filter(None, form.texts("type"))), form.rows
    supply = report = None
    try:
        if form.order or "line" in form.fields:
            needs = read_needs(form.order, site.catalogue) if form.order else {}
            rows = [
                (str(count), types[0].id, types[-1].id if types[1:] else "") for types, count in needs.items()
            ]
            supply = form.supply()
        elif need:
            first, last = form.days
            report = filled(site, form.viewer, site.evaluator(first), need, last)
        elif "type" in form.fields:
            raise InputError("choose the type that is needed")
    except InputError as raised:
        error = raised
    ticks = list(map(form.tick_of, (*supply.crews, *supply.spares))) if supply else []
    seen = supply and as_seen(supply, form.viewer.sees_people_of)
    with site.registry() as registry:
        names = team_names(registry) if form.order else {}
    error = error and as_input_error(error)
    return page(
        request,
        "registry/fill.html",
        status_of(error),
        **PHRASES | planning_html.PHRASES,
        form=form,
        supply=seen,
        tick_values=dict(zip((*seen.crews, *seen.spares), ticks, strict=True)) if seen else {},
        still_ticked=set(form.texts("crew")) if error and status_of(error) != 409 else set(),
        team_names=names,
        rows=rows + [("1", "", "")] * max(1, _FEWEST_ROWS - len(rows)),
        report=report,
        need=need,
        error=error,
        first=form.text("from") or site.evaluator().as_of,
    )
