"""Readiness as one self-contained page. The web server shows the same sections inside its own pages."""

from collections.abc import Sequence

from sargraph.errors import InputError
from sargraph.planning.readiness import Readiness
from sargraph.reports.check.headline import headline
from sargraph.reports.html import render
from sargraph.reports.readiness import wording
from sargraph.reports.readiness.grid import grid_of

# What `readiness.html` needs besides the team.
PHRASES: dict[str, object] = {"readiness_words": wording, "grid_of": grid_of, "headline": headline}


def readiness_html(teams: Sequence[Readiness], errors: Sequence[InputError]) -> str:
    return render("readiness/report.html", teams=teams, errors=errors, **PHRASES)
