"""The sentences that the text and HTML reports of musters, plans, forecasts and requests share."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from sargraph.assess.model import TypeInfo, TypeResult
from sargraph.planning.crew_forecast import CrewForecast
from sargraph.planning.fill import Filling, Offer
from sargraph.planning.forecast import Forecast, Period, TypeForecast
from sargraph.planning.losses import Loss
from sargraph.planning.muster import Muster, MusteredTeam
from sargraph.planning.plans import Plan, TeamPlans
from sargraph.records.model import Lot
from sargraph.reports.check.wording import attestation_lines, profile_line
from sargraph.wording import capitalised, counted, listed, noun_for, spelled


def muster_headline(muster: Muster) -> str:
    """Such as "Can field 2 x Land SAR Team Type 2 at once."."""
    certain = all(team.result.verdict == "meets" for team in muster.teams)
    fielded = listed(f"{line.fielded} x {line.info.label}" for line in muster.order if line.fielded)
    can = "Can field" if certain else "Has the people for"
    sentences = [f"{can} {fielded}{' at once' * (len(muster.teams) > 1)}."] if fielded else []
    if not certain:
        sentences.append("The rest is undetermined.")
    if muster.order[0].wanted is None:
        nothing = f"{'Cannot field a' if muster.proven else 'Found no'} {muster.order[0].info.label}."
        return " ".join(sentences) or nothing
    if muster.next is None:
        return " ".join(["The order is filled." if certain else "", *sentences]).strip()
    lacking = listed(
        f"{(e.wanted or 1) - e.fielded} x {e.info.label}" for e in muster.order if not e.is_filled
    )
    return " ".join([f"The order is short of {lacking}.", *sentences])


def muster_notes(muster: Muster) -> Iterator[str]:
    if muster.away:
        yield f"Left out as away: {'; '.join(muster.away)}."
    if muster.next and muster.proven:
        yield "This is proven best: no other choice of people and stock gives more teams."
    elif muster.next and muster.timed_out:
        yield "This is not proven best: the time limit came first."
    elif muster.next:
        yield "This is not proven best: the shapes rejected teams for reasons that the solver cannot read."
    if muster.to_supply:
        gives = _gives(team.result for team in muster.teams)
        yield f"The roster {gives}. Supply that to have the rest mustered."
    gaps = (gap for team in muster.teams for gap in team.result.gaps if gap.scope == "not encoded")
    yield from dict.fromkeys(f"{gap.message} ({gap.source})." for gap in gaps)
    yield from leanings(team.result.info for team in muster.teams)


def next_title(muster: Muster) -> str:
    if muster.order[0].wanted is not None:
        return "What blocks the order"
    return "For one more team" if muster.teams else "For a first team"


def team_rows(team: MusteredTeam) -> Iterator[tuple[str, list[str]]]:
    """What a mustered team is made of, as headings and contents."""
    record, seats = team.record, team.result.seats
    seated = {occupant.name for seat in seats for occupant in seat.occupants}
    rows = [
        ("Leader", [member.name for member in record.members if member.leader]),
        *((seat.label, [occupant.name for occupant in seat.occupants]) for seat in seats),
        ("Also" if seats else "Members", [m.name for m in record.members if m.name not in seated]),
        ("Dogs", [dog.name + (f" (with {dog.handler})" if dog.handler else "") for dog in record.dogs]),
        ("From stock", list(map(_lot, record.equipment or ()))),
        ("Advice", [gap.summary for gap in team.result.gaps if gap.severity == "advised" and gap.is_certain]),
    ]
    return ((heading, items) for heading, items in rows if items)


def plan_headline(plan: Plan) -> str:
    """Such as "Three steps to Land SAR Team Type 1."."""
    goal = _teams(plan.types)
    if plan.outcome == "timed out":
        return f"The time limit came before a way to {goal} was found."
    if plan.outcome == "none":
        return f"No steps were found that lead to {goal}."
    if plan.is_at_best:
        steps = f"At least {spelled(len(plan.steps), 'step')}" if plan.steps else "Perhaps no steps"
        return f"{steps} to {goal}."
    if not plan.steps:
        return f"Already meets {goal}."
    return f"{capitalised(spelled(len(plan.steps), 'step'))} to {goal}."


def step_rows(plan: Plan) -> Iterator[tuple[str, str, Sequence[str]]]:
    """Each step's sentence, then a heading and a list to go below it. Those who stand down share a row."""
    leaving = [step.who or "" for step in plan.steps if step.action == "stand_down"]
    for step in plan.steps:
        if step.action != "stand_down" or len(leaving) == 1:
            yield f"{step}.", "Not yet on record", step.lacks
    if len(leaving) > 1:
        yield f"Leave {len(leaving)} members off the team, which is one step each.", "Leave off", leaving


def plans_notes(team: TeamPlans) -> list[str]:
    if not team.today.questions:
        return []
    return ["Answer the open questions first: the unit may have some of this already."]


def titled_plans(team: TeamPlans) -> list[tuple[str, Plan]]:
    """A unit is shown the way to more crews, and on request that to one team of everyone."""
    crews = [(each.plan, "one more crew" if each.fielded else "a first crew") for each in team.crew_plans]
    whole = [(plan, "everyone listed, taken as one team" * bool(crews)) for plan in team.plans]
    is_shown = not crews or team.today.asked
    return [
        (": ".join(filter(None, [f"{plan.types[0].label} ({plan.types[0].id})", aim])), plan)
        for plan, aim in (*crews, *(whole if is_shown else ()))
    ]


def plan_notes(plan: Plan) -> Iterator[str]:
    if {"recruit", "equipment"} <= {step.action for step in plan.steps}:
        yield "The quantities allow for the new members."
    if plan.is_at_best:
        yield "This takes every doubt and local name in the unit's favour, so more may be needed."
    elif plan.steps:
        yield "No plan has fewer steps." if plan.outcome == "shortest" else "A shorter plan may exist."
    if plan.unlisted:
        sections = listed(plan.unlisted, "or")
        yield f"The record gives no {sections}, so the plan starts from none. List what the team has first."
    if plan.partly_listed:
        sections = listed(plan.partly_listed)
        yield f"The record shows only a part of its {sections}. Some steps may need only listing."
    if plan.steps and plan.verdict != "meets" and not plan.is_at_best:
        yield "After these steps the verdict is still undetermined."
    yield from (f"{gap.message} ({gap.source})." for gap in plan.gaps)
    yield from leanings(plan.types)


def forecast_headline(forecast: Forecast) -> str:
    crews = [_crews_sentence(each, forecast) for each in forecast.crews]
    has_more = forecast.losses or not crews
    return " ".join([*crews, *([_as_one_team(forecast)] if has_more else [])])


def crew_rows(crews: CrewForecast) -> Iterator[tuple[str, list[str]]]:
    """Each count's day and number, and the lapses that lowered it."""
    for each in crews.counts:
        when = "From" if crews.is_daily else "On"
        yield f"{when} {each.day}: {counted(each.count, 'crew')}", [f"{lapse}." for lapse in each.lapses]


def _crews_sentence(crews: CrewForecast, forecast: Forecast) -> str:
    first, *later = crews.counts
    now = f"Can field {spelled(first.count, 'crew')} of {crews.info.label}"
    if not (change := next((each for each in later if each.count != first.count), None)):
        return f"{now} {'through' if crews.is_daily else 'today and on'} {forecast.until}."
    when = "from" if crews.is_daily else "by"
    return f"{now} today, and {change.count or 'none'} {when} {change.day}."


def _as_one_team(forecast: Forecast) -> str:
    if forecast.losses:
        first = forecast.losses[0].day
        lost = listed(map(loss_phrase, (loss for loss in forecast.losses if loss.day == first)))
        later = len({loss.day for loss in forecast.losses}) - 1
        return f"Loses {lost} on {first}." + f" More is lost on {spelled(later, 'later day')}." * (later > 0)
    if any(each.periods for each in forecast.types):
        return f"Loses no type up to {forecast.until}."
    return f"Has no type to lose up to {forecast.until}."


def forecast_notes(forecast: Forecast) -> Iterator[str]:
    today, followed = forecast.today, {each.info.id for each in forecast.types}
    results = [result for result in (*today.results, *today.ladder) if result.type in followed]
    if gives := _gives(results):
        yield f"The record {gives}, so only the rest of the criteria are followed."
    if forecast.crews and forecast.types:
        yield "For the types, losses and single points of failure, everyone listed is taken as one team."
    yield from leanings(each.info for each in forecast.types)


def loss_phrase(loss: Loss) -> str:
    return loss.info.label if loss.was == "meets" else f"any chance of {loss.info.label}"


def periods_phrase(followed: TypeForecast, forecast: Forecast) -> str:
    def phrase(period: Period) -> str:
        whole = (period.first, period.last) == (forecast.today.as_of, forecast.until)
        days = "throughout" if whole else f"from {period.first} through {period.last}"
        return f"{'met' if period.verdict == 'meets' else period.verdict} {days}"

    return listed(map(phrase, followed.periods)) or "not met on any day"


def fill_headline(filling: Filling) -> str:
    count, need = len(filling.teams), listed(info.label for info in filling.need)
    one_day = filling.first_day == filling.last_day
    days = f"on {filling.first_day}" if one_day else f"from {filling.first_day} through {filling.last_day}"
    teams = f"{count or 'None'} of {counted(filling.considered, 'team')}"
    return f"{teams} {noun_for(count or 1, 'meets', 'meet')} {need} {days}."


def shortfalls(offer: Offer) -> Iterator[str]:
    for result in offer.results:
        lead = f"{result.info.label}: " * (len(offer.results) > 1)
        gaps = (gap for gap in result.gaps if gap.severity == "required" and not gap.omitted)
        yield from (f"{lead}{gap.message}." for gap in gaps)
        if result.to_supply:
            yield f"{lead}The record {_gives([result])}, so the rest is undetermined."


def short_phrase(offer: Offer, filling: Filling) -> str:
    if offer.short_on != filling.first_day:
        return f"meets the need at first, but not on {offer.short_on}"
    return "short" if any(result.verdict == "short" for result in offer.results) else "undetermined"


def offer_leanings(offer: Offer, filling: Filling) -> list[str]:
    needed = {info.id for info in filling.need}
    return leanings(i for i in (*offer.met, *(result.info for result in offer.results)) if i.id in needed)


def leanings(infos: Iterable[TypeInfo]) -> list[str]:
    """One sentence if any of the results leans on a profile, and one for each that rests on attestation."""
    infos = list(infos)
    sentence = profile_line(sorted({name for info in infos for name in info.profiles}))
    return [*filter(None, [sentence]), *attestation_lines(infos)]


def _gives(results: Iterable[TypeResult]) -> str:
    """Such as "gives no equipment", for the sections that leave the results open."""
    gaps = [gap for result in results for gap in result.gaps if gap.severity == "required"]
    absent = {section for gap in gaps if not gap.why_open for section in gap.omitted}
    partial = {section for gap in gaps for section in gap.omitted} - absent
    phrases = {"gives no": listed(sorted(absent), "or"), "shows only a part of its": listed(sorted(partial))}
    return " and ".join(f"{verb} {sections}" for verb, sections in phrases.items() if sections)


def _teams(types: Iterable[TypeInfo]) -> str:
    labels = Counter(info.label for info in types)
    return listed(label if labels.total() == 1 else f"{count} x {label}" for label, count in labels.items())


def _lot(lot: Lot) -> str:
    frequencies = lot.sar_frequencies
    detail = "" if frequencies is None else f" ({counted(frequencies, 'SAR frequency', 'SAR frequencies')})"
    return f"{lot.quantity} x {lot.item}{detail}"
