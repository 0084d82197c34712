from dataclasses import asdict
from typing import Annotated

import typer

from sargraph.cli import options
from sargraph.cli.output import as_json, notify, write
from sargraph.cli.registry.shared import Yes, existing, require_consent
from sargraph.registry import Registry, registry_path
from sargraph.registry.keys import add_key, revoke_key, unit_keys
from sargraph.reports.text_layout import columns, line

group = typer.Typer(help="The keys with which units submit their own teams.", no_args_is_help=True)

Unit = Annotated[str, typer.Argument(metavar="UNIT", help="The unit, as its records' organization.")]


@group.command()
def add(
    unit: Unit, registry: options.RegistryPath = None, output_format: options.TextOrJson = "text"
) -> None:
    """Make a unit's key. It is shown this once."""
    with Registry(registry_path(registry), create=True) as stored:
        made = add_key(stored, unit)
    write(as_json(asdict(made)) if output_format == "json" else f"{made.key}\n")
    notify(f'Give this key to "{made.unit}". It cannot be shown again.')


@group.command("list")
def list_keys(registry: options.RegistryPath = None, output_format: options.TextOrJson = "text") -> None:
    """List the units that have a key."""
    with existing(registry) as stored:
        keys = unit_keys(stored)
    if output_format == "json":
        write(as_json({"keys": [asdict(key) for key in keys]}))
    else:
        rows = [("Unit", "Key made"), *((key.unit, key.created[:10]) for key in keys)]
        write("\n".join(columns(rows)) + "\n" if keys else "No keys.\n")


@group.command()
def revoke(
    unit: Unit,
    registry: options.RegistryPath = None,
    output_format: options.TextOrJson = "text",
    yes: Yes = False,
) -> None:
    """End a unit's key at once, in signed-in browsers too. Its teams stay."""
    require_consent(f'Revoke the key of "{unit}"? It cannot be brought back.', yes)
    with existing(registry) as stored:
        name = revoke_key(stored, unit)
    write(as_json({"revoked": name}) if output_format == "json" else line(f"{name}: key revoked") + "\n")
