from sargraph.api.plan import PlanReport, plan_report
from sargraph.api.settings import TIME_LIMIT, Settings
from sargraph.cli import options
from sargraph.cli.options import with_settings
from sargraph.cli.reporting import writes_report


@with_settings()
@writes_report(PlanReport, "yaml is the resulting records.")
def command(
    settings: Settings,
    files: options.Files,
    types: options.Types = None,
    time_limit: options.TimeLimit = TIME_LIMIT,
) -> PlanReport:
    """Name the fewest steps to a team's next type."""
    return plan_report(list(files), settings, types or (), time_limit)
