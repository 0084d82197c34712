"""Assessments as tables, for spreadsheets and Markdown."""

from collections.abc import Sequence

from sargraph.assess.model import Assessment, FilledSeat, Gap, TypeResult
from sargraph.errors import InputError
from sargraph.reports.check.wording import (
    best_types,
    certain_gaps,
    detailed_results,
    footing_lines,
    headline,
    profile_lines,
    supply_line,
)
from sargraph.reports.tabular import Cell, Listing, Table

_FILLED_BY = {"declared": " (declared)", "evidence": " (by evidence)", "provided": ""}


def standing(team: Assessment) -> str:
    """The headline, and any profile or attestation that it leans on."""
    return " ".join([headline(team), *footing_lines(team)])


def claims_standing(team: Assessment) -> str:
    """Whether the team's claims hold, in a few words."""
    failed = [claim for claim in team.claims if claim not in team.meets]
    if failed:
        return f"Not met: {', '.join(failed)}"
    return "Met" if team.claims else "None made"


def summary_table(teams: Sequence[Assessment]) -> Table:
    header = ("Team", "Organization", "As of", "Result", "Claims", "Best types met")
    rows = [
        (
            team.name,
            team.organization,
            team.as_of.isoformat(),
            standing(team),
            claims_standing(team),
            "; ".join(info.label for info in best_types(team)),
        )
        for team in teams
    ]
    return Table("Summary", header, rows)


def results_table(teams: Sequence[Assessment]) -> Table:
    """One row for each team and type reported on. A team with no such type still has a row."""
    header = (
        *("Team", "Team ID", "Organization", "As of", "All types met", "Profiles"),
        *("Type ID", "Type", "Claimed", "Verdict", "Gaps", "What is lacking", "Advice"),
        "Attested rows",
    )
    rows: list[Sequence[Cell]] = []
    for team in teams:
        about: tuple[Cell, ...] = (team.name, team.id, team.organization, team.as_of.isoformat())
        about += (" ".join(team.meets), " ".join(profile_lines(team)))
        results = [_result_cells(result, team) for result in detailed_results(team)]
        rows += [(*about, *cells) for cells in results or [[None] * (len(header) - len(about))]]
    return Table("Results", header, rows)


def gaps_table(teams: Sequence[Assessment]) -> Table:
    header = ("Team", "Type", "Severity", "Gap", "Need", "Have", "Who", "To close", "Source", "Basis")
    rows = [
        (
            *(team.name, result.info.label, gap.severity, gap.message, gap.need, gap.have),
            *(Listing.of(gap.who), gap.remedy, gap.source, gap.basis),
        )
        for team in teams
        for result in detailed_results(team)
        for gap in result.gaps
        if not gap.omitted
    ]
    return Table("Gaps", header, rows)


def seats_table(teams: Sequence[Assessment]) -> Table:
    rows = [
        (team.name, result.info.label, seat.label, seat.need, len(seat.occupants), occupants_of(seat))
        for team in teams
        for result in detailed_results(team)
        for seat in result.seats
    ]
    return Table("Seats", ("Team", "Type", "Seat", "Need", "Have", "Who"), rows)


def notices_table(teams: Sequence[Assessment], errors: Sequence[InputError]) -> Table:
    rows = [("Not checked", None, str(error)) for error in errors]
    notes = [("Notice", team.name, note) for team in teams for note in (*team.notices, *team.reading)]
    return Table("Notices", ("Kind", "Team", "Text"), [*rows, *notes])


def occupants_of(seat: FilledSeat) -> str:
    return Listing.of(each.name + _FILLED_BY[each.filled_by] for each in seat.occupants)


def _result_cells(result: TypeResult, team: Assessment) -> list[Cell]:
    lacking = [_sentence(gap) for gap in result.gaps if gap.severity == "required" and not gap.omitted]
    advice = [_sentence(gap) for gap in result.gaps if gap.severity == "advised" and gap.is_certain]
    return [
        result.type,
        result.info.label,
        "yes" if result.type in team.claims else "no",
        result.verdict,
        len(certain_gaps(result)),
        " ".join([*lacking, supply_line(result) or ""]).strip(),
        " ".join(advice),
        "; ".join(result.attested),
    ]


def _sentence(gap: Gap) -> str:
    return f"{gap.message} ({', '.join(gap.who)})." if gap.who and not gap.lapses else f"{gap.message}."
