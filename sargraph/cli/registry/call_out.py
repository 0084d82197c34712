from typing import Annotated

import typer

from sargraph.cli import options
from sargraph.cli.output import as_json, write
from sargraph.cli.registry.shared import existing
from sargraph.registry.call_out import details_json, read_details
from sargraph.reports.sentences import days
from sargraph.reports.text_layout import columns

_CLEAR = 'Give "" to clear it.'
Away = Annotated[
    list[str] | None,
    typer.Option("--away", metavar="FROM..UNTIL", help=f"All its days away; may be repeated. {_CLEAR}"),
]


def call_out(
    team_id: Annotated[str, typer.Argument(metavar="ID", help="The team's ID.")],
    contact: Annotated[str | None, typer.Option(metavar="TEXT", help=f"Whom to call. {_CLEAR}")] = None,
    home_base: Annotated[str | None, typer.Option(metavar="TEXT", help="Where it sets out from.")] = None,
    coordinates: Annotated[str | None, typer.Option(metavar="LAT,LON", help="Those of its base.")] = None,
    away: Away = None,
    registry: options.RegistryPath = None,
    output_format: options.TextOrJson = "text",
) -> None:
    """Show or change a team's contact, base and days away. A change needs no review."""
    absences = [_absence(text) for text in away if text.strip()] if away else None
    written = {
        "contact": contact,
        "home_base": home_base,
        "coordinates": coordinates,
        "unavailable": absences,
    }
    details = read_details({key: value for key, value in written.items() if value is not None})
    with existing(registry) as stored:
        history = stored.change_call_out(team_id, details) if details else stored.existing(team_id)
    record = (history.accepted or history.latest).record
    if output_format == "json":
        write(as_json({"id": team_id, **details_json(record)}))
        return
    shown = {
        "Contact": record.contact,
        "Home base": record.home_base,
        "Coordinates": record.coordinates,
        "Away": "; ".join(days(absence.first, absence.until) for absence in record.unavailable),
    }
    write("\n".join(columns((label, value or "-") for label, value in shown.items())) + "\n")


def _absence(text: str) -> dict[str, str]:
    first, _, until = text.partition("..")
    return {"from": first, "until": until or first}
