"""Assessments as one self-contained page. The web server shows the same sections inside its own pages."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from datetime import date

from sargraph.assess.model import Assessment, TypeResult
from sargraph.errors import InputError
from sargraph.planning.readiness import Upcoming
from sargraph.records.cells import CellRef
from sargraph.records.tables import ShownCell
from sargraph.reports.check import appendix, brief, selection, wording
from sargraph.reports.check.headline import headline
from sargraph.reports.check.profile_block import profile_entries
from sargraph.reports.check.tables import claims_line, summary_line
from sargraph.reports.html import render
from sargraph.reports.readiness.wording import cost_line

_Row = Sequence[ShownCell]


def assessments_html(
    as_of: date,
    teams: Sequence[Assessment],
    errors: Sequence[InputError],
    upcoming: Sequence[Sequence[Upcoming]] = (),
) -> str:
    values = {"as_of": as_of, "teams": teams, "errors": errors, "upcoming": upcoming}
    return render("check/check_report.html", **values, **PHRASES)


def _ladders(team: Assessment) -> dict[str, list[TypeResult]]:
    """Return each definition's rungs, the top one first. A single type is a ladder of one."""
    ladders: dict[str, list[TypeResult]] = {}
    best = {crew.result.type: crew.result for crew in team.best_crews}
    for rung in team.ladder:
        ladders.setdefault(rung.info.definition, []).insert(0, best.get(rung.type, rung))
    return ladders


def _claims(team: Assessment) -> str:
    labels = {result.type: result.info.label for result in team.every_result}
    return claims_line(team, labels)


def _rows_behind(cells: Iterable[CellRef], row_of: Callable[[CellRef], _Row]) -> list[_Row]:
    """Return each row that holds some of the cells once, with all of those marked."""
    rows: dict[tuple[tuple[str, str], ...], _Row] = {}
    for row in filter(None, map(row_of, cells)):
        texts = tuple((cell.header, cell.text) for cell in row)
        rows[texts] = [
            replace(cell, is_asked=cell.is_asked or earlier.is_asked)
            for cell, earlier in zip(row, rows.get(texts, row), strict=True)
        ]
    return list(rows.values())


# What `assessment.html` needs besides the assessments.
PHRASES: dict[str, object] = {
    "words": wording,
    "selection": selection,
    "headline": headline,
    "brief": brief,
    "appendix_groups": appendix.groups,
    "cost_line": cost_line,
    "ladders": _ladders,
    "rows_behind": _rows_behind,
    "summary_line": summary_line,
    "claims_line": _claims,
    "profile_entries": profile_entries,
}
