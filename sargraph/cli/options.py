"""The arguments and options that several commands share. `with_settings` adds those of `api.options`."""

import inspect
from collections.abc import Callable
from functools import wraps
from pathlib import Path
from typing import Annotated, Any, Literal

import typer

from sargraph.api.options import Options, declared_in, keyword, with_parameters
from sargraph.api.settings import Settings

Command = Callable[..., Any]

Files = Annotated[
    list[Path], typer.Argument(metavar="FILE...", help="Team records or rosters, or folders of them.")
]
Types = Annotated[
    list[str] | None, typer.Option("--type", "-t", metavar="ID", help="A type ID. May be repeated.")
]
TextOrJson = Annotated[Literal["text", "json"], typer.Option("--format", "-f", help="The output format.")]
Output = Annotated[
    Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write to a file, not standard output.")
]
RegistryPath = Annotated[
    Path | None,
    typer.Option(
        "--registry",
        metavar="PATH",
        help="The registry's file. Default: SARGRAPH_REGISTRY, or else one in your data folder.",
    ),
]
EMPTY_REGISTRY = "The registry has no teams. Add some with `sargraph registry add`, or give files."
TimeLimit = Annotated[
    float, typer.Option("--time-limit", metavar="SECONDS", help="When to stop looking for a better answer.")
]
Jobs = Annotated[
    int | None, typer.Option("--jobs", min=1, metavar="N", help="Processes for a batch. Default: one a core.")
]


def with_settings(*taken: type | str, **instead: object) -> Callable[[Command], Command]:
    """Replace a command's parameter `settings` by options from `api.options`, which then make it up.

    `taken` has groups of options or names of single ones, and by default all. `instead` gives an option
    another annotation, where this command has its own flag or help for it.
    """
    wanted = taken or [Options]
    names = [name for item in wanted for name in ([item] if isinstance(item, str) else declared_in(item))]
    added = [_parameter(name, instead.get(name)) for name in names]

    def decorate(command: Command) -> Command:
        @wraps(command)
        def run(**arguments: Any) -> Any:
            return command(settings=Settings(**{name: arguments.pop(name) for name in names}), **arguments)

        own = dict(inspect.signature(command).parameters)
        del own["settings"]
        return with_parameters(run, [*own.values(), *added])

    return decorate


def _parameter(name: str, annotation: object) -> inspect.Parameter:
    kind, option = declared_in(Options)[name]
    flag = option.flag or "--" + name.replace("_", "-")
    taken = option.command_type or kind, typer.Option(flag, metavar=option.metavar, help=option.help)
    # Typer wants None as the default of an option that may be repeated.
    return keyword(name, annotation or Annotated[taken], None if option.default == () else option.default)
