"""The command line: a thin shell over the API.

Each module in `commands` is one command, and has either a function `command` or a Typer group `group`.
"""

import io
import os
import pkgutil
import sys
from collections.abc import Iterable
from importlib import import_module

import typer

from sargraph.cli import commands
from sargraph.cli.output import EXIT_BAD_INPUT, report_error
from sargraph.errors import InputError, causes_of


def main(arguments: list[str] | None = None) -> None:
    arguments = sys.argv[1:] if arguments is None else arguments
    if isinstance(sys.stdout, io.TextIOWrapper):
        # JSON and Turtle are UTF-8 whatever the locale, and CSV ends its own lines.
        sys.stdout.reconfigure(encoding="utf-8", errors="replace", newline="")
    names = [module.name for module in pkgutil.iter_modules(commands.__path__)]
    try:
        # Importing only the command that was named keeps start-up short.
        _application(set(arguments[:1]).intersection(names) or names)(arguments, prog_name="sargraph")
    except InputError as error:
        for each in causes_of(error):
            report_error(each)
        sys.exit(EXIT_BAD_INPUT)
    except BrokenPipeError:  # the reader, such as `head`, has seen enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(1)


def _application(names: Iterable[str]) -> typer.Typer:
    application = typer.Typer(
        add_completion=False,
        no_args_is_help=True,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
        context_settings={"help_option_names": ["-h", "--help"]},
    )
    application.callback()(_root)
    for name in names:
        module = import_module(f"{commands.__name__}.{name}")
        if hasattr(module, "group"):
            application.add_typer(module.group, name=name)
        else:
            application.command(name)(module.command)
    return application


def _show_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"sargraph {version('sargraph')}")
        raise typer.Exit


def _root(
    version: bool = typer.Option(False, "--version", callback=_show_version, help="Show the version."),
) -> None:
    """Type search and rescue teams against NIMS, ASTM and New Mexico's standards.

    Exit status: 0 done, and every asked or claimed type is met; 1 one is not; 2 bad input.
    """
