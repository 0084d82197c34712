"""The words and marks of readiness. Each mark reads without its colour."""

from sargraph.planning.readiness import CrewLoss, Item, PersonReadiness, Readiness, State, Upcoming
from sargraph.wording import capitalised, counted, listed

MARKS: dict[State, str] = {"current": "\u2713", "expiring": "!", "lapsed": "\u2717", "missing": "\u2013"}
UNLISTED_NOTE = "What the files do not list costs nobody a position that the unit says they hold."
_HEADINGS: dict[str, State] = {"Lapsed": "lapsed", "Renew soon": "expiring", "Current": "current"}
_SHOWN_BEYOND = 5  # expiries after the days that count as soon


def cell_text(item: Item) -> str:
    """Return an item's mark and date, such as "! 2027-03-01"."""
    waived = "waived" if item.is_waived else ""
    return " ".join(filter(None, [MARKS[item.state], str(item.expires or ""), waived]))


def item_line(item: Item) -> str:
    """Return an item's label with its date, such as "CPR, until 2027-03-01"."""
    when = f", {'ended' if item.state == 'lapsed' else 'until'} {item.expires}" if item.expires else ""
    return f"{item.label}{when}{' (waived)' * item.is_waived}"


def slip_groups(person: PersonReadiness) -> list[tuple[str, State, list[Item]]]:
    """Return a member's items under headings, the most pressing first."""
    groups: list[tuple[str, State, list[Item]]] = [
        (heading, state, [item for item in person.items if item.state == state])
        for heading, state in _HEADINGS.items()
    ]
    missing = [item for item in person.items if item.state == "missing"]
    of_next = [item for item in missing if item.needed_for == "next" and item.label != person.next_position]
    groups.append(("Not on file", "missing", [item for item in missing if item.needed_for != "next"]))
    groups.append((f"Also needed for {person.next_position}", "missing", of_next))
    return [group for group in groups if group[2]]


def summary(readiness: Readiness) -> str:
    """Return how many people have something lapsed or expiring, in one sentence."""
    lapsed, expiring = (
        sum(any(item.state == state for item in person.items) for person in readiness.people)
        for state in ("lapsed", "expiring")
    )
    people = counted(len(readiness.people), "person", "people")
    return (
        f"Of {people}, {_some(lapsed)} a lapse, and {_some(expiring)} something ending by {readiness.soon}."
    )


def next_to_expire(readiness: Readiness) -> list[Upcoming]:
    """Return all that ends soon, a few after that, and the first that costs a crew."""
    soon = sum(upcoming.last_day <= readiness.soon for upcoming in readiness.upcoming)
    shown = list(readiness.upcoming[: max(soon, _SHOWN_BEYOND)])
    costly = next((upcoming for upcoming in readiness.upcoming if upcoming.costs), None)
    return shown if costly is None or costly in shown else [*shown, costly]


def cost_line(upcoming: Upcoming) -> str:
    """Return the crews that go with an expiry, or no text if none does."""
    return capitalised(listed(map(_loss, upcoming.costs)))


def _loss(loss: CrewLoss) -> str:
    return f"{loss.info.label} falls from {counted(loss.before, 'crew')} to {loss.after or 'none'}"


def _some(count: int) -> str:
    return f"{count} {'has' if count == 1 else 'have'}" if count else "none has"
