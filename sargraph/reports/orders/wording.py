"""The sentences that an order's text and page share."""

from collections.abc import Iterator

from sargraph.planning.orders.model import SentCrew, Supply, Way
from sargraph.reports.planning.wording import leanings
from sargraph.wording import counted, listed, spelled


def headline(supply: Supply) -> str:
    if supply.is_filled:
        return f"The order is filled {days(supply)}."
    missing = listed(f"{count} x {line.label}" for line, count in supply.missing())
    return f"The order is not filled {days(supply)}. Missing: {missing}."


def days(supply: Supply) -> str:
    first, last = supply.first_day, supply.last_day
    return f"on {first}" if first == last else f"from {first} through {last}"


def search_note(supply: Supply) -> str | None:
    records = counted(supply.considered, "record")
    if supply.is_filled:
        return None
    if supply.proven:
        return f"No other choice from the {records} fills more of it."
    cause = "The time limit ended the search" if supply.timed_out else "The search was not complete"
    return f"{cause}, so the {records} may fill more of it."


def crew_notes(crew: SentCrew) -> list[str]:
    ordered = {each.id for each in crew.line.types}
    answers = ["The unit's own answers bear on this."] * crew.rests_on_answers
    away = [f"Some of this crew are also in {name}, which is unavailable." for name in crew.also_in]
    return [*leanings(each for each in crew.met if each.id in ordered), *answers, *away]


def obstacle(way: Way) -> str:
    questions = spelled(way.question_count, "open question")
    phrase = {
        "questions": f"may have a crew, if the answers to {questions} bear it out",
        "unavailable": f"has a crew, but is unavailable until {way.day}",
        "lapse": f"has a crew at first, but not on {way.day}",
        "undetermined": "undetermined",
        "steps": f"{spelled(way.step_count, 'step')} from a crew",
        "gaps": "short",
    }[way.obstacle]
    is_unsettled = way.question_count and way.obstacle != "questions"
    return f"{phrase} as its record stands, with {questions}" if is_unsettled else phrase


def remedies(way: Way) -> Iterator[str]:
    yield from (f"{step}." for step in way.steps)
    for result in way.results:
        lead = f"{result.info.label}: " * (len(way.line.types) > 1)
        gaps = (gap for gap in result.gaps if gap.severity == "required" and not gap.omitted)
        yield from (f"{lead}{gap.message}." for gap in gaps)
        if result.to_supply:
            yield f"{lead}The record gives no {listed(result.to_supply, 'or')}."
