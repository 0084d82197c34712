from sargraph.api.plan import plan_report
from sargraph.api.settings import TIME_LIMIT, Settings
from sargraph.cli import options
from sargraph.cli.planning import FormatWithRecords, TimeLimit, finish
from sargraph.cli.settings import with_settings


@with_settings()
def command(
    settings: Settings,
    files: options.Files,
    types: options.Types = None,
    time_limit: TimeLimit = TIME_LIMIT,
    output_format: FormatWithRecords = "text",
    output: options.Output = None,
) -> None:
    """Name the fewest steps to a team's next type."""
    report = plan_report(list(files), settings, types or (), time_limit)
    notices = (f"{team.today.name}: {notice}" for team in report.teams for notice in team.today.notices)
    finish(report, output_format, output, notices, report.errors)
