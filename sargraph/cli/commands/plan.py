from sargraph.api.planning import plan_report
from sargraph.api.planning_settings import TIME_LIMIT
from sargraph.api.settings import catalogue_for, day_for
from sargraph.assess.judging import Judge
from sargraph.cli import options
from sargraph.cli.output import protect_inputs
from sargraph.cli.planning import FormatWithRecords, TimeLimit, finish, format_for


def command(
    files: options.Files,
    types: options.Types = None,
    time_limit: TimeLimit = TIME_LIMIT,
    as_of: options.AsOf = None,
    output_format: FormatWithRecords = None,
    output: options.Output = None,
    profiles: options.Profiles = None,
    require_evidence: options.RequireEvidence = False,
    date_order: options.DateOrder = None,
    engine: options.Engine = "shacl",
) -> None:
    """Name the fewest steps to a team's next type."""
    chosen = format_for(output_format, output, "yaml")
    protect_inputs([*files, *(profiles or ())], output)
    judge = Judge(catalogue_for(profiles or ()), day_for(as_of), engine, require_evidence)
    report = plan_report(list(files), judge, types or (), time_limit, date_order)
    notices = (f"{team.today.name}: {notice}" for team in report.teams for notice in team.today.notices)
    finish(report, chosen, output, notices, report.errors)
