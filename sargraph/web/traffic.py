"""Bounds every request: how many there are, how large, how slow to arrive, and how long they may work.

The public, the units and the coordinator each have their own room and their own turns, and the work of a
lower rank gives way to that of a higher. So nobody can crowd out those above them.
"""

import asyncio
import time
from collections import Counter
from collections.abc import AsyncIterator, Awaitable, Callable, Iterator
from contextlib import asynccontextmanager, contextmanager
from contextvars import ContextVar
from enum import IntEnum
from typing import assert_never

import anyio
from starlette.requests import Request
from starlette.responses import Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from sargraph.web.problems import HttpError, server_busy
from sargraph.web.settings import MEGABYTE, Limits
from sargraph.work import Cause, Work, WorkStopped

_LOOK_SECONDS = 0.1  # how often a request that waits sees whether it has been stopped
_MOST_WORKING = 8  # of one rank, so that all ranks together leave some of the 40 threads free


class Rank(IntEnum):
    BACKGROUND = 0
    PUBLIC = 1
    UNIT = 2
    COORDINATOR = 3


class Traffic:
    """The requests in progress. Other threads only read it."""

    def __init__(self) -> None:
        self.visits: set[Visit] = set()
        self.working = dict.fromkeys(Rank, 0)
        self.awaiting_worker = dict.fromkeys(Rank, 0)
        self._lines: dict[Rank, list[anyio.Event]] = {rank: [] for rank in Rank}

    async def let_in(self, visit: "Visit") -> None:
        """Wait, in order of arrival, until few enough of that rank are at work."""
        line, called = self._lines[visit.rank], anyio.Event()
        line.append(called)
        try:
            self.call_next(visit.rank)
            await _await_call(called, visit)
        finally:
            line.remove(called)

    def call_next(self, rank: Rank) -> None:
        if self._lines[rank] and self.working[rank] < _MOST_WORKING:
            self._lines[rank][0].set()

    def has_work_above(self, rank: Rank) -> bool:
        return any(count for other, count in self.working.items() if other > rank)

    def has_work_above_worker(self) -> bool:
        """Return whether any work outranks the background worker.

        The background worker takes the highest rank of those who wait for it.
        """
        ranks = (rank for rank, count in self.awaiting_worker.items() if count)
        return self.has_work_above(max(ranks, default=Rank.BACKGROUND))

    def stop_all(self, after: float = 0) -> None:
        for visit in self.visits:
            visit.work.stop(Cause.SHUTDOWN, after)


class Visit:
    """One request in progress."""

    def __init__(self, rank: Rank, traffic: Traffic) -> None:
        self.rank = rank
        self.work = Work(lambda: traffic.has_work_above(rank))
        self._traffic = traffic

    @contextmanager
    def in_progress(self) -> Iterator[None]:
        self._traffic.visits.add(self)
        token = _VISIT.set(self)
        try:
            with self.work.as_current(), self._counted(self._traffic.working, 1):
                yield
        finally:
            _VISIT.reset(token)
            self._traffic.visits.remove(self)
            self.work.stop(Cause.UNWANTED)  # a cancelled request leaves its thread running

    @contextmanager
    def waiting(self) -> Iterator[None]:
        """Mark a request as only waiting, so that nothing gives way to it."""
        with self._counted(self._traffic.working, -1):
            yield

    async def wait_for_worker(self, is_ready: Callable[[], bool], seconds: float) -> bool:
        """Return whether `is_ready` came true in that time. The wait holds no thread."""
        if is_ready():
            return True
        every = 0.002
        with self.waiting():
            with self._counted(self._traffic.awaiting_worker, 1), anyio.move_on_after(seconds):
                while not is_ready():
                    self.work.raise_if_stopped()
                    await anyio.sleep(every)
                    every = min(every * 1.5, _LOOK_SECONDS)
            await self._traffic.let_in(self)  # or all who waited would go to work at once
        return is_ready()

    @contextmanager
    def _counted(self, counts: dict[Rank, int], change: int) -> Iterator[None]:
        counts[self.rank] += change
        self._traffic.call_next(self.rank)
        try:
            yield
        finally:
            counts[self.rank] -= change
            self._traffic.call_next(self.rank)


_VISIT = ContextVar[Visit]("visit")
this_visit = _VISIT.get


class Turns:
    """Turns at one kind of work. A request waits without a thread, or is turned away if too many wait."""

    def __init__(self, at_once: int, waiting: int) -> None:
        self._at_once, self._room = at_once, at_once + waiting
        self._line: list[anyio.Event] = []  # the first few have their turns

    @asynccontextmanager
    async def take(self) -> AsyncIterator[None]:
        """Hold a turn. The request's time limit bounds its wait, and starts again with its turn."""
        if len(self._line) >= self._room:
            raise server_busy()
        visit, called = this_visit(), anyio.Event()
        self._line.append(called)
        try:
            if len(self._line) > self._at_once:
                with visit.waiting():
                    await _await_call(called, visit)
            visit.work.allow(visit.work.seconds)
            yield
        finally:
            self._line.remove(called)
            for waiter in self._line[: self._at_once]:
                waiter.set()


async def _await_call(called: anyio.Event, visit: Visit) -> None:
    try:
        while not called.is_set():
            visit.work.raise_if_stopped()
            with anyio.move_on_after(_LOOK_SECONDS):
                await called.wait()
    except WorkStopped:
        raise server_busy() from None


class Bounds:
    """The middleware. It reads each body whole before any route sees it."""

    def __init__(
        self,
        app: ASGIApp,
        limits: Limits,
        traffic: Traffic,
        rank_of: Callable[[Request], Awaitable[Rank]],
        refusal: Callable[[Request, Exception], Awaitable[Response]],
    ) -> None:
        self._app, self._limits, self._traffic = app, limits, traffic
        self._rank_of, self._refusal = rank_of, refusal
        self._admitted = Counter[tuple[Rank, bool]]()

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        request = Request(scope)
        visit = Visit(await self._rank_of(request), self._traffic)
        try:
            with self._room_for(request, visit.rank), visit.in_progress():
                with visit.waiting():
                    body = await self._body(request, receive, visit.work)
                    visit.work.allow(self._limits.seconds_for(has_key=visit.rank > Rank.PUBLIC))
                    await self._traffic.let_in(visit)
                return await self._run(scope, body, receive, send, visit.work)
        except WorkStopped as stopped:
            error = _explained(stopped.cause, visit)
        except HttpError as raised:
            error = raised
        return await (await self._refusal(request, error))(scope, receive, send)

    @contextmanager
    def _room_for(self, request: Request, rank: Rank) -> Iterator[None]:
        room = rank, request.method == "GET"  # so that stalled uploads keep nobody from reading
        if self._admitted[room] >= self._limits.requests_at_once:
            raise server_busy()
        self._admitted[room] += 1
        try:
            yield
        finally:
            self._admitted[room] -= 1

    async def _body(self, request: Request, receive: Receive, work: Work) -> bytes:
        declared, body, limits = request.headers.get("content-length", ""), bytearray(), self._limits
        self._check_size(int(declared) if declared.isdecimal() else 0)
        began = last_heard = time.monotonic()
        while (now := time.monotonic()) < last_heard + limits.silence_seconds:
            if now > began + limits.upload_seconds:
                raise _too_slow(f"the upload took longer than the limit of {limits.upload_seconds:g} seconds")
            work.raise_if_stopped()
            with anyio.move_on_after(_LOOK_SECONDS):
                message = await receive()
                if message["type"] != "http.request":
                    raise WorkStopped(Cause.UNWANTED)
                body += message.get("body", b"")
                self._check_size(len(body))
                if not message.get("more_body"):
                    return bytes(body)
                last_heard = time.monotonic()
        raise _too_slow(
            f"the upload was silent for longer than the limit of {limits.silence_seconds:g} seconds"
        )

    def _check_size(self, size: int) -> None:
        if size > self._limits.request_bytes:
            limit = f"{self._limits.request_bytes / MEGABYTE:g} MB"
            raise HttpError(413, f"this request is larger than the limit of {limit}", "Send it in parts.")

    async def _run(self, scope: Scope, body: bytes, receive: Receive, send: Send, work: Work) -> None:
        async def hang_up() -> Message:
            message = await receive()
            work.stop(Cause.UNWANTED)
            return message

        async def replay() -> Message:
            return unread.pop() if unread else await asyncio.shield(listening)

        unread: list[Message] = [{"type": "http.request", "body": body}]
        listening = asyncio.create_task(hang_up())
        try:
            await self._app(scope, replay, send)
        finally:
            listening.cancel()


def _too_slow(cause: str) -> HttpError:
    return HttpError(408, cause, "Nothing was stored. Send it again.", {"Connection": "close"})


def _explained(cause: Cause, visit: Visit) -> HttpError:
    match cause:
        case Cause.TIME_LIMIT:
            limit = f"the request was stopped at the time limit of {visit.work.seconds:g} seconds"
            advice = "Ask for less, or sign in" if visit.rank == Rank.PUBLIC else "Ask for less"
            return HttpError(422, limit, f"Nothing was stored. {advice}. The command line has no such limit.")
        case Cause.SHUTDOWN | Cause.UNWANTED:  # in the second case, nobody is there to read it
            headers = {"Retry-After": "10", "Connection": "close"}
            return HttpError(503, "the server is stopping", "Nothing was stored. Try again shortly.", headers)
        case _:
            assert_never(cause)
