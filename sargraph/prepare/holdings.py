"""Which of a person's holdings count on a given day."""

import calendar
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import MAXYEAR, date

from sargraph.catalogue.model import Term
from sargraph.records.model import Holding

_WITHDRAWN = ("expired", "suspended", "revoked")


@dataclass(frozen=True)
class IdleHolding:
    """A holding that earns nothing on the day, or less than it otherwise would."""

    term: Term
    reason: str  # completes a sentence about the holding: "expired on 2026-03-31"
    last_day: date | None  # set if time ran out on it
    lapsed: bool  # it once counted, as opposed to not counting yet


@dataclass(frozen=True)
class Standing:
    held: frozenset[str]  # the valid holdings' terms, and all that they imply
    idle: tuple[IdleHolding, ...]  # only those that no valid holding makes up for


def standing_on(day: date, holdings: Iterable[tuple[Holding, Term]], terms: Mapping[str, Term]) -> Standing:
    held: set[str] = set()
    idle: dict[str, IdleHolding] = {}
    for holding, term in holdings:
        pending = [term]
        for each in pending:  # an implied term may have a shorter window of its own
            fault = _fault(holding, each, day)
            if fault is None:
                held.add(each.iri)
                pending += [terms[iri] for iri in each.implies if terms[iri] not in pending]
            elif each.iri not in idle or _recency(fault) > _recency(idle[each.iri]):
                idle[each.iri] = fault
    return Standing(frozenset(held), tuple(idle[iri] for iri in sorted(idle.keys() - held)))


def last_day(holding: Holding, term: Term) -> date | None:
    """The last day on which a holding counts as a term: its expiry or the end of the term's window."""
    if term.valid_months is None or holding.issued is None:
        return holding.expires
    return min(_months_after(holding.issued, term.valid_months), holding.expires or date.max)


def _fault(holding: Holding, term: Term, day: date) -> IdleHolding | None:
    end = last_day(holding, term)
    if end is not None and end < day:
        return IdleHolding(term, f"expired on {end}", end, lapsed=True)
    if holding.status != "active":
        return IdleHolding(term, f"is marked {holding.status}", None, lapsed=holding.status in _WITHDRAWN)
    if holding.issued is not None and holding.issued > day:
        return IdleHolding(term, f"does not count until {holding.issued}", None, lapsed=False)
    if end is None and term.valid_months is not None:
        return IdleHolding(term, "has no date, so it cannot show currency", None, lapsed=False)
    return None


def _recency(idle: IdleHolding) -> tuple[bool, date, str]:
    return idle.lapsed, idle.last_day or date.max, idle.reason


def _months_after(start: date, months: int) -> date:
    year, month = divmod(start.year * 12 + start.month - 1 + months, 12)
    if year > MAXYEAR:
        return date.max
    return date(year, month + 1, min(start.day, calendar.monthrange(year, month + 1)[1]))
