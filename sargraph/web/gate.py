"""Bounds the work that runs at once and the work that waits."""

import anyio

from sargraph.web.problems import server_busy


class Gate:
    """A request waits here without holding a thread. One that finds the queue full is turned away."""

    def __init__(self, at_once: int, waiting: int) -> None:
        self._running = anyio.Semaphore(at_once)
        self._room = at_once + waiting

    async def __aenter__(self) -> None:
        if not self._room:
            raise server_busy()
        self._room -= 1
        try:
            await self._running.acquire()
        except BaseException:
            self._room += 1
            raise

    async def __aexit__(self, *_: object) -> None:
        self._running.release()
        self._room += 1
