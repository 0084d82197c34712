"""What the text and HTML reports of a forecast say. A unit's crews come before everyone as one team."""

from collections.abc import Iterator
from datetime import date, timedelta
from itertools import pairwise
from typing import NamedTuple

from sargraph.assess.model import Lapse, TypeInfo, Verdict
from sargraph.planning.crew_forecast import CrewForecast
from sargraph.planning.forecast import Forecast, Period, TypeForecast
from sargraph.planning.losses import Loss
from sargraph.reports.check.selection import own_crews
from sargraph.reports.planning.wording import caveats, gives
from sargraph.reports.sentences import provenance_of
from sargraph.wording import capitalised, counted, listed, spelled

_MOST_IN_HEADLINE = 3


class Bar(NamedTuple):
    first: date
    last: date
    verdict: Verdict
    crews: int = 0  # where they are counted


class Row(NamedTuple):
    """One type on the timeline."""

    info: TypeInfo
    phrase: str
    bars: list[Bar]


class Setback(NamedTuple):
    """A day on which a type or a crew is lost."""

    day: date
    info: TypeInfo
    what: str
    lapses: tuple[Lapse, ...]
    gaps: tuple[str, ...] = ()


def headline(forecast: Forecast) -> str:
    changing_first = sorted(_crews(forecast), key=lambda crews: len(crews.counts) == 1)
    sentences = [_crews_sentence(crews, forecast) for crews in changing_first[:_MOST_IN_HEADLINE]]
    undetermined = [info.label for info in _undetermined(forecast)]
    if _losses(forecast) and not sentences:
        sentences.append(_first_loss(forecast))
    elif not sentences and not undetermined:
        has_a_type = any(followed.periods for followed in forecast.types)
        sentences.append(
            f"{'Loses no type' if has_a_type else 'Has no type to lose'} up to {forecast.until}."
        )
    if undetermined:
        sentences.append(f"{listed(undetermined)} {'is' if len(undetermined) == 1 else 'are'} undetermined.")
    return " ".join([*sentences, *caveats(forecast.today)])


def tone(forecast: Forecast) -> Verdict:
    """Return the verdict whose colour the headline takes."""
    if _undetermined(forecast) or setbacks(forecast):
        return "undetermined"
    return "meets" if any(row.bars for row in rows(forecast)) else "short"


def notes(forecast: Forecast) -> Iterator[str]:
    today, type_ids = forecast.today, {followed.info.id for followed in forecast.types}
    if sections := gives(result for result in (*today.results, *today.ladder) if result.type in type_ids):
        yield f"The record {sections}, so only the rest of the criteria are followed."
    if today.questions:
        yield "Only what is sure today is followed. Answer the open questions to see the rest."
    causes = (cause for crews in forecast.crews for count in crews.counts for cause in count.causes)
    if cards := sorted({cause.lapse.qualification for cause in causes if cause.may_be_waived}):
        yield (
            f"A lapsed card for {listed(cards)} is taken to cost its holder the seat."
            " The authority having jurisdiction may allow otherwise."
        )
    if not all(crews.proven for crews in forecast.crews):
        yield "The counts are sure, but there may be more crews on some days."
    if len(_crews(forecast)) > 1:
        yield "Each type is counted on its own, so the same people may be in the crews of two."
    if _crews(forecast):
        has_others = any(followed.periods for followed in _whole(forecast))
        others = " A type with no count of crews is judged on everyone as one team." if has_others else ""
        yield f"Crews are picked from the unit, which is not taken as one team.{others}"
    yield from provenance_of(followed.info for followed in forecast.types)


def rows(forecast: Forecast) -> list[Row]:
    """Return the timeline, with the crews first."""
    found = [Row(crews.info, _counts_phrase(crews), _bars(crews, forecast)) for crews in _crews(forecast)]
    for followed in _whole(forecast):
        bars = [Bar(period.first, period.last, period.verdict) for period in followed.periods]
        found.append(Row(followed.info, _periods_phrase(followed, forecast), bars))
    shown = {row.info.id for row in found}
    return found + [Row(info, "undetermined", []) for info in _undetermined(forecast) if info.id not in shown]


def setbacks(forecast: Forecast) -> list[Setback]:
    """Return every loss of a crew or a type, in order of date."""
    found = [
        Setback(now.day, crews.info, f"{crews.info.label}: {_fewer(before.count, now.count)}", now.lapses)
        for crews in _crews(forecast)
        for before, now in pairwise(crews.counts)
        if now.count < before.count
    ]
    for loss in _losses(forecast):
        gaps = tuple(gap.summary for gap in loss.gaps if gap.lapses or loss.was == "meets")
        found.append(Setback(loss.day, loss.info, capitalised(_loss_phrase(loss)), loss.lapses, gaps))
    return sorted(found, key=lambda setback: setback.day)


def key_people(forecast: Forecast) -> Iterator[tuple[str, tuple[str, ...]]]:
    """Yield what is lost without any one of some members and dogs, and their names."""
    for crews in _crews(forecast):
        if crews.costs_a_crew:
            yield crews.info.label + ("" if crews.single_points else ", one crew fewer"), crews.costs_a_crew
    yield from (
        (followed.info.label, followed.single_points)
        for followed in _whole(forecast)
        if followed.single_points
    )


def has_key_people_to_tell(forecast: Forecast) -> bool:
    """Return whether there is anything to lose today. A unit that has nothing must not be called safe."""
    first = forecast.today.as_of
    return any(
        bar.first == first and bar.verdict == "meets" for row in rows(forecast) for bar in row.bars
    ) or any(key_people(forecast))


def _crews(forecast: Forecast) -> list[CrewForecast]:
    """Return the counts in the order of `check`. One team's would only repeat how it fares as a whole."""
    ranks = {crews.type: rank for rank, crews in enumerate(own_crews(forecast.today))}
    shown = forecast.crews if forecast.is_unit else ()
    return sorted(shown, key=lambda crews: ranks.get(crews.info.id, len(ranks)))


def _whole(forecast: Forecast) -> list[TypeForecast]:
    """Return the types that are told of everyone as one team, for want of a better answer."""
    told = {crews.info.id for crews in _crews(forecast)}
    undetermined = {info.id for info in _undetermined(forecast)}
    outlasting = {loss.info.id for loss in forecast.losses if not loss.is_short_as_a_unit}

    def is_told(followed: TypeForecast) -> bool:
        type_id = followed.info.id
        if any(period.verdict == "meets" for period in followed.periods):
            return True
        if type_id in undetermined:
            return bool(followed.periods) and type_id not in outlasting
        return type_id in forecast.today.asked  # and not every rung above one that is undetermined

    return [followed for followed in forecast.types if followed.info.id not in told and is_told(followed)]


def _losses(forecast: Forecast) -> list[Loss]:
    shown = {followed.info.id for followed in _whole(forecast)}
    return [loss for loss in forecast.losses if loss.info.id in shown]


def _undetermined(forecast: Forecast) -> list[TypeInfo]:
    """Return the types asked about that are undetermined today, and the ranked ones reported on."""
    today = forecast.today
    results = (*today.results, *(best.result for best in today.best_crews))
    infos = {
        result.type: result.info for result in results if today.verdict_of(result.type) == "undetermined"
    }
    return [info for info in infos.values() if info.id in today.asked or info.rank is not None]


def _crews_sentence(crews: CrewForecast, forecast: Forecast) -> str:
    first, *later = crews.counts
    now = f"Can field {spelled(first.count, 'crew') if first.count else 'no crew'} of {crews.info.label}"
    if not later:
        return f"{now} through {forecast.until}."
    # The day on which the type is lost is told, however many changes come before it.
    end = next((number for number, count in enumerate(later, 1) if not count.count), len(later))
    *others, last = (f"{count.count or 'none'} from {count.day}" for count in later[:end])
    if len(others) >= _MOST_IN_HEADLINE:
        others, last = others[:1], f"after {spelled(len(others) - 1, 'further change')}, {last}"
    return ", ".join([f"{now} today", *others, f"and {last}."])


def _first_loss(forecast: Forecast) -> str:
    losses = _losses(forecast)
    lost = listed(_loss_phrase(loss) for loss in losses if loss.day == losses[0].day)
    later = len({loss.day for loss in losses}) - 1
    more = f" More is lost on {spelled(later, 'later day')}." if later else ""
    return f"Loses {lost} on {losses[0].day}.{more}"


def _counts_phrase(crews: CrewForecast) -> str:
    first, *later = crews.counts
    if not later:
        return f"{counted(first.count, 'crew')} throughout"
    steps = [f"{count.count or 'none'} from {count.day}" for count in later]
    if len(later) > _MOST_IN_HEADLINE:  # the list of losses has every day
        steps = [f"{steps[-1]}, after {counted(len(later), 'change')}"]
    return ", ".join([f"{counted(first.count, 'crew')} today", *steps])


def _bars(crews: CrewForecast, forecast: Forecast) -> list[Bar]:
    ends = [*(count.day - timedelta(days=1) for count in crews.counts[1:]), forecast.until]
    return [
        Bar(crew_count.day, end, "meets", crew_count.count)
        for crew_count, end in zip(crews.counts, ends, strict=True)
        if crew_count.count
    ]


def _fewer(before: int, now: int) -> str:
    return f"from {counted(before, 'crew')} to {now or 'none'}"


def _loss_phrase(loss: Loss) -> str:
    return loss.info.label if loss.was == "meets" else f"any chance of {loss.info.label}"


def _periods_phrase(followed: TypeForecast, forecast: Forecast) -> str:
    def phrase(period: Period) -> str:
        whole = (period.first, period.last) == (forecast.today.as_of, forecast.until)
        days = "throughout" if whole else f"from {period.first} through {period.last}"
        return f"{'met' if period.verdict == 'meets' else period.verdict} {days}"

    return listed(map(phrase, followed.periods)) or "not met on any day"
