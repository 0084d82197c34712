"""Dispatches as JSON and as text."""

from collections.abc import Iterator, Sequence
from datetime import date
from typing import Literal

from sargraph.records.dispatch import Dispatch, DispatchedCrew
from sargraph.reports import sentences
from sargraph.reports.json import Json, fields_json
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
        **fields_json(dispatch, "id", "incident", "request_number", "location"),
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
        days = sentences.days(dispatch.first, dispatch.until)
        heading = f"{dispatch.id}  {dispatch.incident}, {days}: {state_of(dispatch, today)}"
        yield ("\n" if number else "") + line(heading)
        labels = {order_line.type: order_line.label for order_line in dispatch.order}
        for crew in dispatch.crews:
            yield line(
                f"{crew.name} ({crew.team}): {labels[crew.type]}{', provisional' * (not crew.confirmed)}", 2
            )
            yield from packed("Members: ", [member.name for member in crew.members], 4)
            yield from packed("Dogs: ", crew.dogs, 4)


def _crew_json(crew: DispatchedCrew) -> Json:
    """Return a crew with the fields that it has in an order's `teams`."""
    return {
        "id": crew.team,
        **fields_json(crew, "crew", "name", "type", "personnel", "organization", "leader"),
        **fields_json(crew, "contact", "home_base", "confirmed"),
        "members": [member.model_dump() for member in crew.members],
        "dogs": [{"name": name} for name in crew.dogs],
        "stock": stock_json(crew.stock),
    }
