"""The positions' documents as plain tables, written from the sources and not from the shapes.

Each file in `tables/` maps a position's label to these keys, all optional:

    like          a position whose every requirement it shares ("Same as Type 2, plus")
    training_of   positions whose training it takes over
    currency_of   positions whose currency it must keep
    training      its own courses; for a choice, one of the alternatives
    other         its task book, experience, fitness and licences
    currency      what counts only for a time, with the months
    without       inherited names to leave out, because something listed implies or replaces them
    gives         the positions that the same evidence supports too; what those give follows
    partial       true if a row is not encoded, so that no evidence is enough
"""

from datetime import date
from pathlib import Path

from sargraph.documents import load_document
from tests.support import DAY

TABLES = {
    position: table
    for path in sorted((Path(__file__).parent / "tables").glob("*.yaml"))
    for position, table in load_document(path.read_bytes(), path.name).data.items()
}


def windows(position):
    return _gathered(position, "currency")


def needs(position):
    return [*_gathered(position, "training"), *_gathered(position, "other"), *windows(position)]


def gives(position):
    return {position}.union(*(gives(other) for other in TABLES.get(position, {}).get("gives", ())))


def evidence(position, issued=DAY):
    """Just what the table lists, as a member's qualifications."""
    dated = windows(position)
    return [{"name": name, "issued": issued} if name in dated else name for name in needs(position)]


def evidence_without(position, name):
    return [
        qualification
        for qualification, label in zip(evidence(position), needs(position), strict=True)
        if label != name
    ]


def months_before(months):
    day = date.fromisoformat(DAY)
    year, month = divmod(day.year * 12 + day.month - 1 - months, 12)
    return day.replace(year=year, month=month + 1)


def _gathered(position, key):
    table = TABLES[position]
    parents = [*filter(None, [table.get("like")]), *table.get(f"{key}_of", ())]
    found = {name: months for parent in parents for name, months in _gathered(parent, key).items()}
    own = table.get(key, ())
    found |= own if isinstance(own, dict) else dict.fromkeys(own)
    return {name: months for name, months in found.items() if name not in table.get("without", ())}
