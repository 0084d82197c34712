from datetime import date
from typing import Annotated, TypeAlias

import typer

from sargraph.api.dispatching import DispatchReport, extend_dispatch
from sargraph.api.report import formats_of
from sargraph.api.settings import Settings, day_for
from sargraph.cli import options
from sargraph.cli.options import with_settings
from sargraph.cli.output import as_json, tell, write
from sargraph.cli.registry.shared import Yes, existing, require_consent
from sargraph.cli.reporting import format_option, in_format
from sargraph.errors import InputError
from sargraph.registry import dispatches as stored_dispatches
from sargraph.reports.orders.dispatches import dispatch_json, dispatch_lines
from sargraph.reports.text_layout import line

DispatchId = Annotated[str, typer.Argument(metavar="ID", help="The dispatch's ID.")]
Format: TypeAlias = format_option(  # type: ignore[valid-type]
    formats_of(DispatchReport), "html and csv are one dispatch's sheet, as it was sent."
)


@with_settings("as_of")
def dispatches(
    settings: Settings,
    dispatch_id: Annotated[str | None, typer.Argument(metavar="[ID]", help="Default: list them.")] = None,
    with_released: Annotated[bool, typer.Option("--all", help="List the released ones too.")] = False,
    registry: options.RegistryPath = None,
    output_format: Format = "text",
    output: options.Output = None,
) -> None:
    """List who is out, for which incident and until when; or print one dispatch's sheet again."""
    today = settings.day
    with existing(registry) as stored:
        if dispatch_id is not None:
            report = DispatchReport(stored_dispatches.dispatch_with(stored, dispatch_id), today)
            write(in_format(report, output_format), output, private=True)
            return
        found = stored_dispatches.dispatches(stored, with_released=with_released)
    if output_format == "json":
        text = as_json({"dispatches": [dispatch_json(dispatch, today) for dispatch in found]})
    elif output_format == "text":
        text = "\n".join(dispatch_lines(found, today) if found else ["Nobody is dispatched."]) + "\n"
    else:
        raise InputError("a sheet is that of one dispatch", suggestion="Give its ID.")
    write(text, output, private=True)


@with_settings("require_evidence", "profiles")
def extend(
    settings: Settings,
    dispatch_id: DispatchId,
    until: Annotated[str, typer.Option("--until", metavar="DATE", help="The new last day.")],
    registry: options.RegistryPath = None,
    output_format: options.TextOrJson = "text",
) -> None:
    """Give a dispatch another last day, unless another dispatch has its people on one of the days."""
    with existing(registry) as stored:
        report = extend_dispatch(stored, dispatch_id, day_for(until), settings.evaluator)
    outcome = line(f"{report.dispatch.id}: out until {report.dispatch.until}") + "\n"
    write(as_json(report.to_json()) if output_format == "json" else outcome)
    tell(report.notices)


def release(
    dispatch_id: DispatchId,
    registry: options.RegistryPath = None,
    output_format: options.TextOrJson = "text",
    yes: Yes = False,
) -> None:
    """End a dispatch, so that its people, dogs and stock are free. Its sheet is kept."""
    require_consent(f"Release the crews of {dispatch_id}? That cannot be undone.", yes)
    with existing(registry) as stored:
        dispatch = stored_dispatches.release(stored, dispatch_id)
    is_json = output_format == "json"
    write(
        as_json(dispatch_json(dispatch, date.today())) if is_json else line(f"{dispatch.id}: released") + "\n"
    )
