import typer

from sargraph.cli.registry import call_out, copying, dispatches, keys, lapses, log, publish, review, teams

group = typer.Typer(help="The stored teams. These commands work while the server runs.", no_args_is_help=True)

group.command()(teams.add)
group.command("list")(teams.list_teams)
group.command()(teams.remove)
group.command()(review.review)
group.command("call-out")(call_out.call_out)
group.command()(dispatches.dispatches)
group.command()(dispatches.extend)
group.command()(dispatches.release)
group.command()(lapses.lapses)
group.command()(log.log)
group.command()(copying.export)
group.command()(copying.backup)
group.command()(publish.publish)
group.add_typer(keys.group, name="key")
