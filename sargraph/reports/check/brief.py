"""What goes on the first printed page of a report. Each list is bounded, so that any unit fits."""

from collections.abc import Sequence
from datetime import date
from typing import NamedTuple

from sargraph.assess.model import Assessment, Fieldable, TypeInfo, TypeResult
from sargraph.planning.readiness import WITHIN_DAYS, Upcoming
from sargraph.reports.check import selection, wording
from sargraph.wording import capitalised, counted, listed, spelled

_MOST_ROWS = 5
_MOST_LIMITS = 3
_MOST_LAPSES = 4
_MOST_COSTLY = 2
_MOST_PROVENANCE = 2
_MOST_NAMED = 3


class Fielded(NamedTuple):
    """One row of what a unit can field."""

    standard: str
    types: str
    result: str
    is_own: bool


class Limit(NamedTuple):
    subject: str
    cause: str


def fielded(team: Assessment) -> list[Fielded]:
    """Return the unit's own crews, then what else it can field or meets, in each standard's words."""
    own, others = selection.own_crews(team), selection.other_crews(team)
    rows = [_crews_row(crews, is_own=crews in own) for crews in (*own, *others)]
    counted_kinds = {crews.info.definition for crews in (*own, *others)}
    met: dict[str, list[TypeInfo]] = {}
    for info in selection.best_types(team):
        if info.definition not in counted_kinds:
            met.setdefault(info.standard_label, []).append(info)
    of_standards = [
        Fielded(standard, _some([info.label for info in infos], most=_MOST_ROWS), "meets", is_own=False)
        for standard, infos in met.items()
    ][: _MOST_ROWS - 2]
    room = _MOST_ROWS - len(of_standards)
    if len(rows) > room:
        rest = rows[room - 1 :]
        standards = listed(dict.fromkeys(row.standard for row in rest))
        rows[room - 1 :] = [Fielded(standards, counted(len(rest), "further type"), "can field", is_own=False)]
    return [*rows, *of_standards]


def limits(team: Assessment) -> list[Limit]:
    """Return what stops one more crew, what each type that is not met lacks, and who has lost a seat."""
    found = [
        Limit(f"One more crew of {crews.info.label} needs", _some(crews.limited_by))
        for crews in selection.own_crews(team)
        if crews.limited_by
    ]
    found += [
        _shortfall(team, result) for result in selection.shown_results(team) if result.verdict != "meets"
    ]
    if len(found) > _MOST_LIMITS:
        found[_MOST_LIMITS - 1 :] = [Limit(f"{len(found) - _MOST_LIMITS + 1} more limits", "see below")]
    if team.lost_seats:
        found.append(Limit("Seats lost to a lapse", _some(list(map(str, team.lost_seats)), most=2)))
    return found


def lapsing(upcoming: Sequence[Upcoming], as_of: date) -> list[Upcoming]:
    """Return the first expiries that cost a crew, however far off, and the nearest of the others."""
    costly = [due for due in upcoming if due.costs][:_MOST_COSTLY]
    others = [due for due in _soon(upcoming, as_of) if due not in costly]
    return sorted([*costly, *others][:_MOST_LAPSES], key=lambda due: due.last_day)


def lapsing_line(upcoming: Sequence[Upcoming], as_of: date) -> str:
    """Return how much runs out soon, and how much of that the brief has no room for."""
    if not upcoming:
        return "The record gives no date on which anything runs out."
    soon, shown = _soon(upcoming, as_of), lapsing(upcoming, as_of)
    if not soon:
        return f"Nothing runs out in the next {WITHIN_DAYS} days."
    line = (
        f"{capitalised(spelled(len(soon), 'thing runs', 'things run'))} out in the next {WITHIN_DAYS} days."
    )
    if unshown := [due for due in soon if due not in shown]:
        costly = sum(bool(due.costs) for due in unshown)
        line += f" Not shown: {len(unshown)}, of which {costly or 'none'} would cost a crew."
    return line


def provenance(team: Assessment) -> list[str]:
    """Return whether the result is confirmed, and the chief things that it rests on."""
    confirmed = f"{wording.CONFIRMED}." if team.from_sheets else "No reading of a file is left to confirm."
    status = confirmed if team.confirmed else wording.to_confirm_line(team)
    waived = {note.subject for note in team.notes if note.kind == "waiver"}
    members = spelled(len(waived), "member")
    waivers = f"By a waiver, a lapsed card is accepted for {members}." if waived else ""
    lines = [waivers, *wording.reliance_lines(team), wording.answers_line(team), wording.reach_line(team)]
    given = list(filter(None, lines))
    more = " The appendix has more." if len(given) > _MOST_PROVENANCE else ""
    return [status + more, *given[:_MOST_PROVENANCE]]


def _crews_row(crews: Fieldable, is_own: bool) -> Fielded:
    count = ("" if crews.proven else "at least ") + counted(crews.count, "crew")
    return Fielded(crews.info.standard_label, crews.info.label, count, is_own)


def _shortfall(team: Assessment, result: TypeResult) -> Limit:
    label, gaps = result.info.label, selection.certain_gaps(result)
    if selection.is_only_unlisted(team, result):
        unlisted = _some([gap.label for gap in gaps]) or "all that it needs"
        return Limit(f"{label} is within reach", f"the files do not show {unlisted}")
    if selection.awaits_answers(team, result):
        return Limit(f"{label} is undetermined", "it waits on the unit's answers")
    if not gaps:
        unencoded = "part of the standard is not encoded, and must be checked by hand"
        return Limit(f"{label} is undetermined", (wording.supply_line(result) or unencoded).rstrip("."))
    return Limit(f"{label} needs", _some([f"{gap.label} (has {gap.have} of {gap.need})" for gap in gaps]))


def _soon(upcoming: Sequence[Upcoming], as_of: date) -> list[Upcoming]:
    return [due for due in upcoming if (due.last_day - as_of).days <= WITHIN_DAYS]


def _some(labels: Sequence[str], most: int = _MOST_NAMED) -> str:
    """Return such as "A; B; and 3 more". A label can hold commas of its own."""
    rest = len(labels[most:])
    return "; ".join(labels[:most]) + (f"; and {rest} more" if rest else "")
