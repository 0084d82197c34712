"""Runs the application in uvicorn, with the limits that uvicorn lacks."""

import asyncio
import socket

import uvicorn
from starlette.types import ASGIApp
from uvicorn.protocols.http.h11_impl import H11Protocol

from sargraph.web.settings import Limits
from sargraph.web.traffic import Traffic


def server_for(app: ASGIApp, traffic: Traffic, limits: Limits) -> uvicorn.Server:
    class Connection(H11Protocol):
        """Closes when a request's headers are too long in coming. The middleware times its body."""

        _timer: asyncio.TimerHandle

        def connection_made(self, transport: asyncio.Transport) -> None:  # type: ignore[override]
            super().connection_made(transport)
            self._timer = self.loop.call_later(limits.silence_seconds, self._close_if_idle)

        def on_response_complete(self) -> None:
            self._timer.cancel()
            self._timer = self.loop.call_later(limits.silence_seconds, self._close_if_idle)
            super().on_response_complete()

        def connection_lost(self, exc: Exception | None) -> None:
            self._timer.cancel()
            super().connection_lost(exc)

        def _close_if_idle(self) -> None:
            if not self.cycle or self.cycle.response_complete:
                self.transport.close()

    class Server(uvicorn.Server):
        async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
            traffic.stop_all(after=limits.grace_seconds)
            await super().shutdown(sockets)

    config = uvicorn.Config(
        app,
        http=Connection,
        log_level="warning",
        access_log=False,  # a query in an address may name a person
        timeout_graceful_shutdown=limits.grace_seconds * 2,
    )
    return Server(config)
