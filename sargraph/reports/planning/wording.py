"""What the reports of a muster and a request say, and the sentences that a forecast shares with them."""

from collections.abc import Iterable, Iterator

from sargraph.assess.model import Assessment, TypeResult
from sargraph.planning.fill import Filling, Offer
from sargraph.planning.muster import Muster, MusteredTeam
from sargraph.records.model import Lot
from sargraph.reports.check.selection import advice
from sargraph.reports.sentences import (
    PROVISIONAL,
    caveat,
    days,
    gap_messages,
    limit_line,
    party,
    provenance_of,
)
from sargraph.wording import capitalised, counted, listed, noun_for


def caveats(result: Assessment | Muster) -> list[str]:
    """Return a sentence, if any is needed, on the open questions and on what is still to confirm."""
    clause = caveat(len(result.questions), result.confirmed)
    return [f"{capitalised(clause)}."] if clause else []


def muster_headline(muster: Muster) -> str:
    """Return sentences such as "Can field 2 x Land SAR Team Type 2 at once."."""
    return " ".join([*_muster_news(muster), *caveats(muster)])


def _muster_news(muster: Muster) -> list[str]:
    certain = all(team.result.verdict == "meets" for team in muster.teams)
    fielded = listed(f"{line.fielded} x {line.info.label}" for line in muster.order if line.fielded)
    can = "Can field" if certain else "Has the people for"
    sentences = [f"{can} {fielded}{' at once' * (len(muster.teams) > 1)}."] if fielded else []
    if not certain:
        sentences.append("The rest is undetermined.")
    first = muster.order[0]
    if first.wanted is None and first.is_open:
        return [f"{first.info.label} is undetermined."]
    if first.wanted is None:
        return sentences or [f"{'Cannot field a' if muster.proven else 'Found no'} {first.info.label}."]
    if muster.next is None:
        return ["The order is filled.", *sentences] if certain else sentences
    lacking = listed(
        f"{(line.wanted or 1) - line.fielded} x {line.info.label}"
        for line in muster.order
        if not line.is_filled
    )
    is_short = muster.verdict == "short"
    return [
        f"The order is short of {lacking}." if is_short else f"{lacking} of the order is undetermined.",
        *sentences,
    ]


def muster_notes(muster: Muster) -> Iterator[str]:
    if muster.away:
        yield f"Left out as away: {'; '.join(muster.away)}."
    if muster.next and muster.timed_out:
        yield "This is not proven best: the time limit came first."
    elif muster.next and (muster.questions or any(line.is_open for line in muster.order)):
        yield "Only what is sure is mustered. Answers, or a fuller record, may give more."
    elif muster.next and muster.proven:
        yield "This is proven best: no other choice of people and stock gives more teams."
    elif muster.next:
        yield "This is not proven best: the shapes rejected teams for reasons that the solver cannot read."
    for line in muster.order if muster.next else ():
        if line.limited_by and line.fielded == line.can_field != line.wanted:
            yield limit_line(line.limited_by, f"crew of {line.info.label}")
    if muster.to_supply:
        sections = gives(team.result for team in muster.teams)
        yield f"The roster {sections}. Supply that to have the rest mustered."
    gaps = (gap for team in muster.teams for gap in team.result.gaps if gap.scope == "not encoded")
    yield from dict.fromkeys(f"{gap.message} ({gap.source})." for gap in gaps)
    yield from provenance_of(team.result.info for team in muster.teams)


def crew_titles(muster: Muster) -> list[str]:
    """Return each crew's title. They are numbered within each type, as `check` numbers them."""
    types = [team.result.info for team in muster.teams]
    return [
        f"Crew {[earlier.id for earlier in types[: index + 1]].count(info.id)}, {info.label}"
        for index, info in enumerate(types)
    ]


def next_title(muster: Muster) -> str:
    if muster.order[0].wanted is not None:
        return "What blocks the order"
    return "For one more crew" if muster.teams else "For a first crew"


def team_rows(team: MusteredTeam) -> Iterator[tuple[str, list[str]]]:
    """Yield what a mustered team is made of, as headings and contents."""
    record, seats = team.record, team.result.seats
    seated = {occupant.name for seat in seats for occupant in seat.occupants}
    rows = [
        ("Leader", [member.name for member in record.members if member.leader]),
        *((seat.label, [occupant.name for occupant in seat.occupants]) for seat in seats),
        (
            "Also" if seats else "Members",
            [member.name for member in record.members if member.name not in seated],
        ),
        ("Dogs", [dog.name + (f" (with {dog.handler})" if dog.handler else "") for dog in record.dogs]),
        ("From stock", list(map(_lot, record.equipment or ()))),
        ("Advice", [gap.summary for gap in advice(team.result)]),
    ]
    return ((heading, items) for heading, items in rows if items)


def fill_headline(filling: Filling) -> str:
    count, need = len(filling.teams), listed(info.label for info in filling.need)
    when = days(filling.first_day, filling.last_day)
    teams = f"{count or 'None'} of {counted(filling.considered, 'team')}"
    if not any(offer.is_unit for offer in filling.teams):
        return f"{teams} {noun_for(count or 1, 'meets', 'meet')} {need} {when}."
    crews = sum(len(offer.crews) or 1 for offer in filling.teams)
    return f"{teams} can field {need} {when}: {counted(crews, 'crew')} in all."


def offer_phrase(offer: Offer) -> str:
    """Return what a team or a unit sends, such as "6 people, led by Ana" or "2 crews"."""
    return counted(len(offer.crews), "crew") if offer.is_unit else party(offer.personnel, offer.leader)


def offered_crews(offer: Offer) -> list[str]:
    return [
        f"Crew {crew.number}: {party(crew.personnel, crew.leader)}" for crew in offer.crews if offer.is_unit
    ]


def shortfalls(offer: Offer) -> Iterator[str]:
    for result in offer.results:
        lead = f"{result.info.label}: " if len(offer.results) > 1 else ""
        yield from gap_messages(result, lead)
        if result.to_supply:
            yield f"{lead}The record {gives([result])}, so the rest is undetermined."


def short_phrase(offer: Offer, filling: Filling) -> str:
    if offer.short_on != filling.first_day:
        return f"meets the need at first, but not on {offer.short_on}"
    return "short" if any(result.verdict == "short" for result in offer.results) else "undetermined"


def offer_provenance(offer: Offer, filling: Filling) -> list[str]:
    needed = {info.id for info in filling.need}
    infos = (*offer.met, *offer.crews_meet, *(result.info for result in offer.results))
    provisional = [] if offer.confirmed else [f"{capitalised(PROVISIONAL)}."]
    return [*provisional, *provenance_of(info for info in infos if info.id in needed)]


def gives(results: Iterable[TypeResult]) -> str:
    """Return words such as "gives no equipment", for the sections that leave the results open."""
    gaps = [gap for result in results for gap in result.gaps if gap.severity == "required"]
    absent = {section for gap in gaps if not gap.why_open for section in gap.omitted}
    partial = {section for gap in gaps for section in gap.omitted} - absent
    phrases = {"gives no": listed(sorted(absent), "or"), "shows only a part of its": listed(sorted(partial))}
    return " and ".join(f"{verb} {sections}" for verb, sections in phrases.items() if sections)


def _lot(lot: Lot) -> str:
    frequencies = lot.sar_frequencies
    detail = "" if frequencies is None else f" ({counted(frequencies, 'SAR frequency', 'SAR frequencies')})"
    return f"{lot.quantity} x {lot.item}{detail}"
