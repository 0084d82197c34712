import os
import secrets
import socket
import sys
from pathlib import Path
from typing import Annotated

import typer

from sargraph.api.settings import Settings, paths_in
from sargraph.cli import options
from sargraph.cli.options import with_settings
from sargraph.cli.output import notify
from sargraph.errors import InputError
from sargraph.registry import registry_path
from sargraph.web.settings import Limits
from sargraph.web.settings import Settings as ServerSettings

Port = Annotated[int, typer.Option(min=0, max=65535, metavar="N", help="The port. 0 takes any free one.")]
Host = Annotated[str, typer.Option(metavar="ADDRESS", help="The address to listen on.")]
QuerySeconds = Annotated[float, typer.Option(min=0.1, metavar="N", help="The time limit of a SPARQL query.")]
RequestSeconds = Annotated[
    float,
    typer.Option(min=0.1, metavar="N", help="The time limit of other requests; with a key, 4 times it."),
]


@with_settings("profiles", "as_of", "require_evidence")
def command(
    settings: Settings,
    port: Port = 8000,
    host: Host = "127.0.0.1",
    registry: options.RegistryPath = None,
    query_seconds: QuerySeconds = Limits.query_seconds,
    request_seconds: RequestSeconds = Limits.request_seconds,
) -> None:
    """Serve the web pages, REST and SPARQL. Set SARGRAPH_TOKEN, or a token is made and shown."""
    from sargraph.web.app import create_app
    from sargraph.web.serving import server_for

    given = os.environ.pop("SARGRAPH_TOKEN", "").strip()  # the query workers have no need of it
    server = ServerSettings(
        registry=registry_path(registry),
        profiles=tuple(map(Path, paths_in(settings.options["profiles"]))),
        token=given or secrets.token_urlsafe(24),
        as_of=settings.day if settings.options["as_of"] else None,
        require_evidence=settings.options["require_evidence"],
        limits=Limits(query_seconds=query_seconds, request_seconds=request_seconds),
    )
    app = create_app(server)
    listener = _listen(host, port)
    address = f"[{host}]" if ":" in host else host
    print(f"Registry: {server.registry}", file=sys.stderr)
    print(f"Token: {'as set in SARGRAPH_TOKEN' if given else server.token}", file=sys.stderr)
    if host not in ("127.0.0.1", "::1", "localhost"):
        notify("Other machines can reach this server, and its traffic is not encrypted. Put it behind HTTPS.")
    print(f"Serving on http://{address}:{listener.getsockname()[1]}/ (Ctrl+C stops it)", file=sys.stderr)
    server_for(app, app.state.current.traffic, server.limits).run([listener])


def _listen(host: str, port: int) -> socket.socket:
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        listener = socket.create_server((host, port), family=family)
    except OSError as error:
        cause = f"cannot listen on {host}, port {port}: {error.strerror}"
        raise InputError(cause, suggestion="Choose another with --port or --host.") from None
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)  # or each small answer waits 40 ms
    return listener
