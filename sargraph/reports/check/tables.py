"""Assessments as tables, for spreadsheets and Markdown."""

from collections.abc import Mapping, Sequence

from sargraph.assess.model import Assessment, Crew, FilledSeat, Gap, Occupant, TypeResult
from sargraph.errors import InputError
from sargraph.reports.check import selection, wording
from sargraph.reports.check.headline import headline
from sargraph.reports.tabular import Cell, Listing, Table
from sargraph.wording import spelled

CREW_HEADER = ("Seat or item", "Who, or how many", "Why", "Cells")

_FILLED_BY = {"declared": " (declared)", "evidence": " (by evidence)", "provided": ""}


def summary_line(team: Assessment) -> str:
    """Return the headline, with the profiles, attestations and waivers that it relies on."""
    return " ".join([headline(team), *wording.provenance_lines(team)])


def claims_line(team: Assessment, labels: Mapping[str, str] | None = None) -> str:
    """Return whether the team's claims hold, in a few words. One crew is enough for a claim.

    With `labels` it shows no IDs, and so only counts the claims that were not checked.
    """
    verdicts = {claim: team.verdict_of(claim) for claim in team.claims if team.reports_on(claim)}
    leads = {"short": "Not met", "undetermined": "Undetermined"}
    claims = {
        lead: [claim for claim in verdicts if verdicts[claim] == verdict] for verdict, lead in leads.items()
    }
    names = {claim: (labels or {}).get(claim, claim) for claim in verdicts}
    unmet = [
        f"{lead}: {', '.join(names[claim] for claim in found)}" for lead, found in claims.items() if found
    ]
    if unchecked := [claim for claim in team.claims if claim not in verdicts]:
        which = ", ".join(unchecked) if labels is None else spelled(len(unchecked), "claim")
        unmet.append(f"Not checked: {which}")
    return ". ".join(unmet) or ("Met" if team.claims else "None made")


def summary_table(teams: Sequence[Assessment]) -> Table:
    header = ("Team", "Organization", "As of", "Result", "Claims", "Best types met")
    rows = [
        (
            team.name,
            team.organization,
            team.as_of.isoformat(),
            summary_line(team),
            claims_line(team),
            "; ".join(info.label for info in selection.best_types(team)),
        )
        for team in teams
    ]
    return Table("Summary", header, rows)


def results_table(teams: Sequence[Assessment]) -> Table:
    """Return a row for each team and type, with crews first. A team with no such type still has a row."""
    header = (
        *("Team", "Team ID", "Organization", "As of", "All types met", "Profiles"),
        *("Type ID", "Type", "Claimed", "Verdict", "Gaps", "What is lacking", "Advice"),
        *("Attested rows", "Crews", "Crew members", "Limited by", "Status", "Result"),
    )
    rows: list[Sequence[Cell]] = []
    for team in teams:
        about: tuple[Cell, ...] = (team.name, team.id, team.organization, team.as_of.isoformat())
        about += (" ".join(team.meets), " ".join(wording.profile_lines(team)))
        status = ("confirmed" if team.confirmed else "provisional", headline(team))
        blank: list[Cell] = [None] * (len(header) - len(about) - len(status))
        rows += [(*about, *cells, *status) for cells in _types_cells(team) or [blank]]
    return Table("Results", header, rows)


def gaps_table(teams: Sequence[Assessment]) -> Table:
    header = ("Team", "Type", "Severity", "Gap", "Need", "Have", "Who", "To close", "Source", "Basis")
    rows = [
        (
            *(team.name, result.info.label, gap.severity, gap.message, gap.need, gap.have),
            *(Listing.of(gap.who), gap.remedy, gap.source, gap.basis),
        )
        for team in teams
        for result in selection.shown_results(team)
        for gap in result.gaps
        if not gap.omitted
    ]
    return Table("Gaps", header, rows)


def seats_table(teams: Sequence[Assessment]) -> Table:
    rows = [
        (team.name, result.info.label, seat.label, seat.need, len(seat.occupants), occupants_of(seat))
        for team in teams
        for result in selection.shown_results(team)
        for seat in selection.seats_to_show(team, result)
    ]
    return Table("Seats", ("Team", "Type", "Seat", "Need", "Have", "Who"), rows)


def crews_table(teams: Sequence[Assessment]) -> Table:
    rows = [
        (team.name, crews.info.label, f"Crew {number}", *row)
        for team in teams
        for crews in selection.own_crews(team)
        for number, crew in enumerate(crews.crews, 1)
        for row in crew_rows(crew)
    ]
    return Table("Crews", ("Team", "Type", "Crew", *CREW_HEADER), rows)


def crew_rows(crew: Crew) -> list[tuple[Cell, ...]]:
    """Return a row for each member, dog and counted item of a crew, under `CREW_HEADER`."""
    seated = [(seat.label, person) for seat in crew.seats for person in seat.occupants]
    return [
        *((seat, person.name, _why(person), wording.cells_in_brief(person.cells)) for seat, person in seated),
        *(("Member", name, None, None) for name in sorted(selection.unseated(crew))),
        *(("Dog", name, None, None) for name in crew.dogs),
        *(
            (
                item.label,
                item.quantity,
                "the unit's answer" if item.answers else "",
                wording.cells_in_brief(item.cells),
            )
            for item in crew.items
        ),
    ]


def notices_table(teams: Sequence[Assessment], errors: Sequence[InputError]) -> Table:
    rows = [("Not checked", None, str(error)) for error in errors]
    notes = [("Notice", team.name, note) for team in teams for note in (*team.notices, *team.reading)]
    asked = [("Question", team.name, question.text) for team in teams for question in team.questions]
    asked += [("To confirm", team.name, question.text) for team in teams for question in team.to_confirm]
    return Table("Notices", ("Kind", "Team", "Text"), [*rows, *notes, *asked])


def occupants_of(seat: FilledSeat) -> str:
    return Listing.of(person.name + _FILLED_BY[person.filled_by] for person in seat.occupants)


def _why(person: Occupant) -> str:
    return ": ".join(filter(None, [person.filled_by, "; ".join(person.holds)]))


def _types_cells(team: Assessment) -> list[list[Cell]]:
    results = {result.type: result for result in selection.detailed_results(team)}
    own = {crews.type: crews for crews in selection.own_crews(team)}
    fielded = own | {crews.type: crews for crews in team.can_field if crews.type in results}
    rows = []
    for type_id in dict.fromkeys([*fielded, *results]):
        result, crews = results.get(type_id), fielded.get(type_id)
        if result and (result.verdict == "meets" or not crews):
            cells = _result_cells(result, team)
        else:  # what everyone together lacks is no gap of the crews
            claimed = "yes" if type_id in team.claims else "no"
            cells = [type_id, fielded[type_id].info.label, claimed, team.verdict_of(type_id), 0, "", "", ""]
        if crews:
            members = " ".join(f"{names}." for names in wording.crew_lines(crews))
            cells += [crews.count, members, "; ".join(crews.limited_by)]
        else:
            were_sought = result and result.info.rank is not None and team.own_kinds
            cells += [0 if were_sought else None, None, None]
        rows.append(cells)
    return rows


def _result_cells(result: TypeResult, team: Assessment) -> list[Cell]:
    lacking = [_sentence(gap) for gap in result.gaps if gap.severity == "required" and not gap.omitted]
    advice = map(_sentence, selection.advice(result))
    return [
        result.type,
        result.info.label,
        "yes" if result.type in team.claims else "no",
        result.verdict,
        len(selection.certain_gaps(result)),
        " ".join([*lacking, wording.supply_line(result) or ""]).strip(),
        " ".join(advice),
        "; ".join(result.attested),
    ]


def _sentence(gap: Gap) -> str:
    return f"{gap.message} ({', '.join(gap.who)})." if gap.who and not gap.lapses else f"{gap.message}."
