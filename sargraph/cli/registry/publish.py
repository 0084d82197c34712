"""The `registry publish` command."""

import os
from dataclasses import asdict
from typing import Annotated

import typer

from sargraph.api.options import JudgingOptions, ProfileOptions
from sargraph.api.settings import Settings
from sargraph.cli import options
from sargraph.cli.options import with_settings
from sargraph.cli.output import as_json, notify, write
from sargraph.cli.progress import with_progress
from sargraph.errors import InputError, Place
from sargraph.registry import Registry, registry_path
from sargraph.wording import counted

Url = Annotated[str, typer.Argument(metavar="URL", help="The store's Graph Store Protocol address.")]
PersonalData = Annotated[
    bool,
    typer.Option("--personal-data", help="Send the rosters too. A run without this withdraws them."),
]
Resend = Annotated[bool, typer.Option("--resend", help="Send every graph, as after a store is restored.")]


@with_settings(JudgingOptions, ProfileOptions)
def publish(
    url: Url,
    registry: options.RegistryPath = None,
    personal_data: PersonalData = False,
    resend: Resend = False,
    output_format: options.TextOrJson = "text",
    *,
    settings: Settings,
) -> None:
    """Bring an external SPARQL store into step with the registry.

    Credentials come from SARGRAPH_STORE_USER and SARGRAPH_STORE_PASSWORD, or from SARGRAPH_STORE_TOKEN.
    """
    from sargraph.registry.graph_store import Credentials, GraphStore
    from sargraph.registry.publishing import publish_registry

    evaluator = settings.evaluator
    path, credentials = registry_path(registry), Credentials.from_environment(os.environ)
    if not path.exists():
        raise InputError("there is no registry here", Place(str(path)), "`sargraph registry add` makes one.")
    with GraphStore(url, credentials) as store, Registry(path) as stored:
        if store.is_exposed and (personal_data or credentials != Credentials()):
            notify("This address is not encrypted, so others on the network can read what is sent.")
        done = publish_registry(
            stored, evaluator, store, personal_data=personal_data, resend=resend, watch=with_progress
        )
    if done.unconfirmed:
        promised = counted(done.unconfirmed, "change")
        notify(f"The store has accepted {promised}, but may not have made them. Run the command again.")
    if done.may_hold_others:
        notify(
            "Another registry published here before the store had a list of its graphs. Teams that this one"
            " never had may remain, with their people. To be sure, empty the store and publish again."
        )
    if output_format == "json":
        warnings = ("unconfirmed", "may_hold_others")
        write(as_json({key: value for key, value in asdict(done).items() if value or key not in warnings}))
    else:
        in_step = f"is in step, {'with' if personal_data else 'without'} personal data"
        write(
            f"{done.url} {'may not be in step' if done.unconfirmed or done.may_hold_others else in_step}.\n"
            f"{counted(done.sent, 'team')} sent, {done.removed} removed, {done.unchanged} unchanged."
            f" The standards were {'sent' if done.standards_sent else 'unchanged'}.\n"
        )
