from typing import Annotated, Literal

import typer

from sargraph.api.options import JudgingOptions, ProfileOptions
from sargraph.api.settings import Settings
from sargraph.cli import options
from sargraph.cli.options import with_settings
from sargraph.cli.output import as_json, write
from sargraph.cli.progress import with_progress
from sargraph.cli.registry.shared import existing
from sargraph.registry.results.lapses import (
    MOST_DAYS,
    USUAL_DAYS,
    cost_phrase,
    in_words,
    lapse_json,
    lapse_table,
    visible,
)
from sargraph.registry.results.upkeep import Upkeep
from sargraph.registry.results.verdicts import refresh
from sargraph.reports.tabular import csv_text
from sargraph.reports.text_layout import line

Days = Annotated[int, typer.Option(metavar="N", min=0, max=MOST_DAYS, help="How many days ahead to look.")]
Format = Annotated[
    Literal["text", "json", "csv"], typer.Option("--format", "-f", help="Or go by the output's suffix.")
]


@with_settings(JudgingOptions, ProfileOptions)
def lapses(
    settings: Settings,
    days: Days = USUAL_DAYS,
    registry: options.RegistryPath = None,
    output_format: Format = "text",
    output: options.Output = None,
) -> None:
    """List every lapse of a credential, a dog or gear, with the crews that it costs."""
    evaluator = settings.evaluator
    with existing(registry) as stored:
        refresh(stored, evaluator, with_progress)
        upkeep = Upkeep(stored, evaluator)
        upkeep.finish()
        found = list(in_words(stored, visible(upkeep.lapses(days), lambda _: True)))
    if output_format == "json":
        text = as_json(
            {"as_of": evaluator.as_of.isoformat(), "days": days, "lapses": list(map(lapse_json, found))}
        )
    elif output_format == "csv":
        text = csv_text(lapse_table(found, evaluator.catalogue))
    else:
        lines = []
        for lapse in found:
            provisional = "" if lapse.team.confirmed else " (provisional)"
            lines.append(
                line(f"{lapse.last_day}  {lapse.team.name}{provisional}: {lapse.who}'s {lapse.what}")
            )
            lines += (line(f"Crews of {cost_phrase(cost, evaluator.catalogue)}", 14) for cost in lapse.costs)
        text = "\n".join(lines or [f"Nothing lapses within {days} days."]) + "\n"
    write(text, output, private=True)
