"""The sentences that an order's text and page share."""

from collections.abc import Iterator

from sargraph.planning.orders.model import NearMiss, Origin, SentCrew, Supply
from sargraph.reports.sentences import days, gap_messages, provenance_of
from sargraph.wording import counted, listed, spelled

PROVISIONAL = "Provisional: its unit has not confirmed how its spreadsheets were read."

_KM_IN_A_MILE = 1.609344


def headline(supply: Supply) -> str:
    when, count = days(supply.first_day, supply.last_day), sum(not crew.confirmed for crew in supply.crews)
    provisional = f" {spelled(count, 'crew is', 'crews are').capitalize()} provisional." if count else ""
    if supply.is_filled:
        return f"The order is filled {when}.{provisional}"
    missing = listed(f"{count} x {line.label}" for line, count in supply.missing())
    return f"The order is not filled {when}. Missing: {missing}.{provisional}"


def search_note(supply: Supply) -> str | None:
    records = counted(supply.considered, "record")
    if supply.is_filled:
        return None
    if supply.proven:
        return f"No other choice from the {records} fills more of it."
    cause = "The time limit ended the search" if supply.timed_out else "The search was not complete"
    return f"{cause}, so the {records} may fill more of it."


def crew_notes(crew: SentCrew) -> list[str]:
    """Return what a coordinator should know of how a crew came to count."""
    ordered, notes = {info.id for info in crew.line.types}, []
    if not crew.confirmed:
        notes.append(PROVISIONAL)
    if crew.is_made_up:
        notes.append("It is made up for this order, and is not a crew of its unit's own report.")
    notes += provenance_of(info for info in crew.met if info.id in ordered)
    if crew.rests_on_answers:
        notes.append("The unit's own answers bear on this.")
    return notes + [f"Some of this crew are also in {name}, which is unavailable." for name in crew.also_in]


def distance(origin: Origin) -> str | None:
    if (kilometres := origin.distance_km) is None:
        return None
    return f"{kilometres / _KM_IN_A_MILE:,.0f} mi ({kilometres:,.0f} km)"


def obstacle(miss: NearMiss) -> str:
    questions = spelled(miss.question_count, "open question")
    phrase = {
        "questions": f"may have a crew, if the answers to {questions} bear it out",
        "unavailable": f"has a crew, but is unavailable until {miss.day}",
        "dispatched": f"has a crew, but it is dispatched until {miss.day}",
        "lapse": f"has a crew at first, but not on {miss.day}",
        "undetermined": "undetermined",
        "steps": f"{spelled(miss.step_count, 'step')} from a crew",
        "gaps": "short",
    }[miss.obstacle]
    is_unsettled = miss.question_count and miss.obstacle != "questions"
    return f"{phrase} as its record stands, with {questions}" if is_unsettled else phrase


def remedies(miss: NearMiss) -> Iterator[str]:
    yield from (f"{step}." for step in miss.steps)
    for result in miss.results:
        lead = f"{result.info.label}: " if len(miss.line.types) > 1 else ""
        yield from gap_messages(result, lead)
        if result.to_supply:
            yield f"{lead}The record gives no {listed(result.to_supply, 'or')}."
