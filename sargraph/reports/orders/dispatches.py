"""Dispatches as JSON and as text. Fields may be added in later releases, but none is removed or changed."""

from collections.abc import Iterator, Sequence
from datetime import date
from typing import Literal

from sargraph.records.dispatch import Dispatch, DispatchedCrew
from sargraph.reports.json import Json
from sargraph.reports.orders import wording
from sargraph.reports.orders.json import stock_json
from sargraph.reports.text_layout import line, packed

State = Literal["out", "planned", "ended", "released"]


def state_of(dispatch: Dispatch, today: date) -> State:
    if dispatch.released:
        return "released"
    if today < dispatch.first:
        return "planned"
    return "out" if today <= dispatch.until else "ended"


def dispatch_json(dispatch: Dispatch, today: date) -> Json:
    return {
        "id": dispatch.id,
        "incident": dispatch.incident,
        "request_number": dispatch.request_number,
        "location": dispatch.location,
        "from": dispatch.first.isoformat(),
        "until": dispatch.until.isoformat(),
        "ordered_until": dispatch.ordered_until.isoformat(),
        "state": state_of(dispatch, today),
        "sent": dispatch.sent.isoformat(),
        "released": dispatch.released and dispatch.released.isoformat(),
        "teams": list(map(_crew_json, dispatch.crews)),
    }


def dispatch_lines(dispatches: Sequence[Dispatch], today: date) -> Iterator[str]:
    for number, dispatch in enumerate(dispatches):
        days = wording.days(dispatch.first, dispatch.until)
        heading = f"{dispatch.id}  {dispatch.incident}, {days}: {state_of(dispatch, today)}"
        yield "\n" * bool(number) + line(heading)
        labels = {order_line.type: order_line.label for order_line in dispatch.order}
        for crew in dispatch.crews:
            yield line(
                f"{crew.name} ({crew.team}): {labels[crew.type]}{', provisional' * (not crew.confirmed)}", 2
            )
            yield from packed("Members: ", [member.name for member in crew.members], 4)
            yield from packed("Dogs: ", crew.dogs, 4)


def _crew_json(crew: DispatchedCrew) -> Json:
    """Return a crew with the fields that it has in an order's `teams`."""
    same = {
        "name",
        "organization",
        "home_base",
        "contact",
        "crew",
        "type",
        "leader",
        "personnel",
        "confirmed",
    }
    return {
        "id": crew.team,
        **crew.model_dump(include=same),
        "members": [member.model_dump() for member in crew.members],
        "dogs": [{"name": name} for name in crew.dogs],
        "stock": stock_json(crew.stock),
    }
