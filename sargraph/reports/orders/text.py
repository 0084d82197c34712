from collections.abc import Iterator

from sargraph.planning.orders.model import Origin, SentCrew, Supply
from sargraph.reports.orders import wording
from sargraph.reports.text_layout import line, packed
from sargraph.wording import counted


def order_lines(supply: Supply) -> Iterator[str]:
    yield line(wording.headline(supply))
    if note := wording.search_note(supply):
        yield note
    for each in supply.lines:
        yield "\n" + line(f"{each.label}: {supply.fielded(each)} of {each.wanted}")
        for crew in supply.crews:
            if crew.line == each:
                yield from _crew(crew)
        if ways := [way for way in supply.nearest if way.line == each]:
            yield "  The nearest ways to one more"
        for way in ways:
            yield line(f"{way.origin.name} ({_about(way.origin)}): {wording.obstacle(way)}", 4)
            yield from (line(remedy, 6) for remedy in wording.remedies(way))


def _crew(crew: SentCrew) -> Iterator[str]:
    leader = f", led by {crew.leader}" if crew.leader else ""
    people = counted(crew.personnel, "person", "people")
    yield line(f"{crew.name} ({_about(crew.origin)}): {people}{leader}", 2)
    yield from packed("Members: ", [each.name for each in crew.members], 4)
    yield from packed("Dogs: ", crew.dogs, 4)
    for label, value in ("Home base", crew.origin.home_base), ("Contact", crew.origin.contact):
        if value:
            yield line(f"{label}: {value}", 4)
    yield from (line(note, 4) for note in wording.crew_notes(crew))


def _about(origin: Origin) -> str:
    return "; ".join(filter(None, [origin.id, origin.organization]))
