"""Musters, plans, forecasts and filled requests as plain text."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from sargraph.planning.fill import Filling, Offer
from sargraph.planning.forecast import Forecast
from sargraph.planning.muster import Muster
from sargraph.planning.plans import Plan, TeamPlans
from sargraph.reports.check.wording import DISCLAIMER, headline, verdict_phrase
from sargraph.reports.planning import wording as words
from sargraph.reports.text_layout import columns, line, packed
from sargraph.wording import capitalised, counted


def report_text(sections: Iterable[Iterable[str]]) -> str:
    return "\n\n".join([*("\n".join(lines) for lines in sections), DISCLAIMER]) + "\n"


def muster_lines(muster: Muster) -> Iterator[str]:
    yield line(f"{muster.name}: {words.muster_headline(muster)}")
    yield from map(line, words.muster_notes(muster))
    yield f"As of {muster.as_of}."
    for number, team in enumerate(muster.teams, 1):
        yield ""
        yield line(f"Team {number}, {team.result.info.label}: {verdict_phrase(team.result)}")
        for heading, content in words.team_rows(team):
            yield from packed(line(f"{heading}: "), content, 2)
    if muster.teams and muster.spare:
        yield ""
        yield from packed("In no team: ", muster.spare)
    if muster.next:
        yield f"\n{words.next_title(muster)}"
        yield from _plan(muster.next)
    yield from _reading(muster.reading)


def plans_lines(team: TeamPlans) -> Iterator[str]:
    yield line(f"{team.today.name}: {headline(team.today)}")
    yield from words.plans_notes(team)
    yield f"As of {team.today.as_of}."
    if not words.titled_plans(team):
        yield "\nThere is no next type to plan for. To choose one, add --type ID."
    for title, plan in words.titled_plans(team):
        yield ""
        yield line(title)
        yield from _plan(plan)
    yield from _reading(team.today.reading)


def forecast_lines(forecast: Forecast) -> Iterator[str]:
    yield line(f"{forecast.today.name}: {words.forecast_headline(forecast)}")
    yield from map(line, words.forecast_notes(forecast))
    yield f"From {forecast.today.as_of} through {forecast.until}.\n"
    for crews in forecast.crews:
        yield line(f"Crews of {crews.info.label}")
        for heading, lapses in words.crew_rows(crews):
            yield from (line(heading, 2), *(line(lapse, 4) for lapse in lapses))
        yield ""
    yield from columns(((t.info.label, words.periods_phrase(t, forecast)) for t in forecast.types), 2)
    for day, losses in groupby(forecast.losses, key=lambda loss: loss.day):
        yield f"\nLost on {day}"
        for loss in losses:
            yield line(capitalised(words.loss_phrase(loss)), 2)
            yield from (line(f"{cause}.", 4) for cause in (*loss.lapses, *(g.summary for g in loss.gaps)))
    if at_risk := [each for each in forecast.types if each.single_points]:
        yield "\nSingle points of failure today"
        for each in at_risk:
            yield from packed(line(f"{each.info.label}: "), each.single_points, 2)
    elif forecast.has_a_type_today:
        yield "\nNobody is a single point of failure today."
    yield from _reading(forecast.today.reading)


def fill_lines(filling: Filling) -> Iterator[str]:
    yield line(words.fill_headline(filling))
    if filling.teams:
        yield ""
    for offer in filling.teams:
        leader = f", led by {offer.leader}" if offer.leader else ""
        yield line(f"{_name(offer)}: {counted(offer.personnel, 'person', 'people')}{leader}", 2)
        yield from (line(sentence, 4) for sentence in words.offer_leanings(offer, filling))
    if filling.near_misses:
        yield "\nNear misses, which do not fill the request"
    for offer in filling.near_misses:
        yield line(f"{_name(offer)}: {words.short_phrase(offer, filling)}", 2)
        yield from (
            line(each, 4) for each in (*words.shortfalls(offer), *words.offer_leanings(offer, filling))
        )
    if filling.more_near_misses:
        yield f"\nNot shown: {counted(filling.more_near_misses, 'near miss', 'near misses')}."


def _plan(plan: Plan) -> Iterator[str]:
    yield line(words.plan_headline(plan), 2)
    for number, (sentence, heading, items) in enumerate(words.step_rows(plan), 1):
        yield line(f"{number:>3}. {sentence}", 2)
        yield from packed(f"{heading}: ", items, 7)
    yield from (line(note, 2) for note in words.plan_notes(plan))


def _name(offer: Offer) -> str:
    return f"{offer.name} ({'; '.join(filter(None, [offer.id, offer.organization]))})"


def _reading(notes: Sequence[str]) -> Iterator[str]:
    if notes:
        yield "\nHow the file was read"
        yield from (line(note, 2) for note in notes)
