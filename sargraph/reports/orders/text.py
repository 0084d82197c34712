"""An answer to an order as plain text."""

from collections.abc import Iterator

from sargraph.planning.orders.model import Origin, SentCrew, Supply
from sargraph.records.dispatch import Dispatch
from sargraph.reports.orders import wording
from sargraph.reports.sentences import party
from sargraph.reports.text_layout import line, packed
from sargraph.wording import counted


def order_lines(supply: Supply, dispatch: Dispatch | None = None) -> Iterator[str]:
    yield line(wording.headline(supply))
    if note := wording.search_note(supply):
        yield note
    if dispatch:
        yield line(
            f"Dispatch {dispatch.id} sends {counted(len(dispatch.crews), 'crew')} to {dispatch.incident}."
        )
    for ordered in supply.lines:
        yield "\n" + line(f"{ordered.label}: {supply.fielded(ordered)} of {ordered.wanted}")
        for crew in supply.crews:
            if crew.line == ordered:
                yield from _crew(crew)
        if misses := [miss for miss in supply.nearest if miss.line == ordered]:
            yield "  The nearest ways to one more"
        for miss in misses:
            yield line(f"{miss.origin.name} ({_about(miss.origin)}): {wording.obstacle(miss)}", 4)
            yield from (line(remedy, 6) for remedy in wording.remedies(miss))


def _crew(crew: SentCrew) -> Iterator[str]:
    yield line(f"{crew.name} ({_about(crew.origin)}): {party(crew.personnel, crew.leader)}", 2)
    yield from packed("Members: ", [member.name for member in crew.members], 4)
    yield from packed("Dogs: ", crew.dogs, 4)
    origin = crew.origin
    details = {
        "Home base": origin.home_base,
        "Straight-line distance": wording.distance(origin),
        "Contact": origin.contact,
    }
    for label, value in details.items():
        if value:
            yield line(f"{label}: {value}", 4)
    yield from (line(note, 4) for note in wording.crew_notes(crew))


def _about(origin: Origin) -> str:
    return "; ".join(filter(None, [origin.id, origin.organization]))
