"""Musters, plans, forecasts and filled requests as plain text."""

from collections.abc import Iterable, Iterator
from itertools import groupby

from sargraph.planning.fill import Filling, Offer
from sargraph.planning.forecast import Forecast
from sargraph.planning.goals import TeamPlans
from sargraph.planning.muster import Muster
from sargraph.planning.plans import Plan
from sargraph.reports.check.headline import headline
from sargraph.reports.check.text import reading_lines
from sargraph.reports.check.wording import verdict_phrase
from sargraph.reports.planning import forecast_wording, plan_wording
from sargraph.reports.planning import wording as words
from sargraph.reports.sentences import DISCLAIMER
from sargraph.reports.text_layout import columns, line, packed
from sargraph.wording import counted


def report_text(sections: Iterable[Iterable[str]]) -> str:
    return "\n\n".join([*("\n".join(lines) for lines in sections), DISCLAIMER]) + "\n"


def muster_lines(muster: Muster) -> Iterator[str]:
    yield line(f"{muster.name}: {words.muster_headline(muster)}")
    yield from map(line, words.muster_notes(muster))
    yield f"As of {muster.as_of}."
    for title, team in zip(words.crew_titles(muster), muster.teams, strict=True):
        yield ""
        yield line(f"{title}: {verdict_phrase(team.result)}")
        for heading, content in words.team_rows(team):
            yield from packed(line(f"{heading}: "), content, 2)
    if muster.teams and muster.spare:
        yield ""
        yield from packed("In no crew: ", muster.spare)
    if muster.next:
        yield f"\n{words.next_title(muster)}"
        yield from _plan(muster.next)
    yield from reading_lines(muster.reading)


def plans_lines(team: TeamPlans) -> Iterator[str]:
    yield line(f"{team.today.name}: {headline(team.today)}")
    yield from plan_wording.team_notes(team)
    yield f"As of {team.today.as_of}."
    if not (sections := plan_wording.sections(team)):
        yield "\nThere is no next type to plan for. To choose one, add --type ID."
    for section in sections:
        yield ""
        yield line(f"{section.title} ({section.plan.types[0].id})")
        yield from [line(section.lead, 2)] if section.lead else []
        yield from (line(f"{gap.summary}.", 4) for gap in section.gaps)
        yield from [line(section.note, 2)] if section.note else []
        yield from _plan(section.plan)
    if team.renewals:
        yield "\nRenewals that are overdue, or due within a year"
        for course, people in plan_wording.renewals_by_course(team).items():
            yield from packed(line(f"{course}: "), people, 2)
    yield from reading_lines(team.today.reading)


def forecast_lines(forecast: Forecast) -> Iterator[str]:
    yield line(f"{forecast.today.name}: {forecast_wording.headline(forecast)}")
    yield from map(line, forecast_wording.notes(forecast))
    yield f"From {forecast.today.as_of} through {forecast.until}.\n"
    yield from columns(((row.info.label, row.phrase) for row in forecast_wording.rows(forecast)), 2)
    for day, setbacks in groupby(forecast_wording.setbacks(forecast), key=lambda setback: setback.day):
        yield f"\nLost on {day}"
        for setback in setbacks:
            yield line(setback.what, 2)
            yield from (line(f"{cause}.", 4) for cause in (*setback.lapses, *setback.gaps))
    if key_people := list(forecast_wording.key_people(forecast)):
        yield "\nSingle points of failure today"
        for lost, names in key_people:
            yield from packed(line(f"{lost}: "), names, 2)
    elif forecast_wording.has_key_people_to_tell(forecast):
        yield "\nNobody is a single point of failure today."
    yield from reading_lines(forecast.today.reading)


def fill_lines(filling: Filling) -> Iterator[str]:
    yield line(words.fill_headline(filling))
    if filling.teams:
        yield ""
    for offer in filling.teams:
        yield line(f"{_name(offer)}: {words.offer_phrase(offer)}", 2)
        yield from (line(crew, 4) for crew in words.offered_crews(offer))
        yield from (line(sentence, 4) for sentence in words.offer_provenance(offer, filling))
    if filling.near_misses:
        yield "\nNear misses, which do not fill the request"
    for offer in filling.near_misses:
        yield line(f"{_name(offer)}: {words.short_phrase(offer, filling)}", 2)
        yield from (
            line(sentence, 4)
            for sentence in (*words.shortfalls(offer), *words.offer_provenance(offer, filling))
        )
    if filling.more_near_misses:
        yield f"\nNot shown: {counted(filling.more_near_misses, 'near miss', 'near misses')}."


def _plan(plan: Plan) -> Iterator[str]:
    yield line(plan_wording.headline(plan), 2)
    for row in plan_wording.step_rows(plan):
        yield line(f"{row.numbers:>3}. {row.sentence}", 2)
        yield from packed("Not yet on record: ", row.lacks, 7)
    if courses := plan_wording.courses(plan):
        yield "  Who needs which course or other item"
        for course, people in courses.items():
            yield from packed(line(f"{course}: "), people, 4)
    yield from (line(note, 2) for note in plan_wording.notes(plan))


def _name(offer: Offer) -> str:
    return f"{offer.name} ({'; '.join(filter(None, [offer.id, offer.organization]))})"
