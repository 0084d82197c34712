"""Runs queries in worker processes, and stops any that goes past a limit. Oxigraph itself has none."""

import multiprocessing
import time
from collections.abc import Callable
from contextlib import suppress

import psutil
from anyio import to_thread

from sargraph.query.running import Query
from sargraph.web.gate import Gate
from sargraph.web.problems import HttpError
from sargraph.web.settings import MEGABYTE, Limits
from sargraph.web.sparql.worker import Answer, Job, Refusal, View, serve_jobs

_WATCH_SECONDS = 0.02
_NARROW_IT = "Narrow it, or run it on your own machine with `sargraph query`."


class _Worker:
    def __init__(self, view: View, limits: Limits) -> None:
        starter = multiprocessing.get_context("spawn")  # a fork would copy the server's threads and token
        self._limits = limits
        self._connection, theirs = starter.Pipe()
        self._process = starter.Process(target=serve_jobs, args=(theirs, view, limits.result_bytes))
        self._process.daemon = True
        self._process.start()
        theirs.close()
        self._watched = psutil.Process(self._process.pid)

    def is_alive(self) -> bool:
        return self._process.is_alive()

    def stop(self) -> None:
        self._process.kill()
        self._process.join()

    def run(self, job: Job) -> Answer | Refusal:
        """Raises if the process is of no further use."""
        try:
            self._connection.send(job)
            self._connection.recv()  # the time that loading teams takes is not the query's fault
        except (EOFError, OSError):
            raise HttpError(503, "a query worker could not load the registry", "Try again.") from None
        try:
            self._watch()
            reply: Answer | Refusal = self._connection.recv()
        except (EOFError, OSError, psutil.Error):
            raise HttpError(422, "the query is too complex to run", _NARROW_IT) from None
        return reply

    def _watch(self) -> None:
        limits = self._limits
        deadline = time.monotonic() + limits.query_seconds
        ceiling = self._watched.memory_info().rss + limits.query_memory_bytes
        while not self._connection.poll(_WATCH_SECONDS):
            if time.monotonic() > deadline:
                cause = f"the query was stopped at the time limit of {limits.query_seconds:g} seconds"
                raise HttpError(422, cause, _NARROW_IT)
            if self._watched.memory_info().rss > ceiling:
                limit = f"{limits.query_memory_bytes / MEGABYTE:g} MB"
                raise HttpError(422, f"the query was stopped at the memory limit of {limit}", _NARROW_IT)


class QueryPool:
    def __init__(self, view: View, limits: Limits) -> None:
        self._view = view
        self._limits = limits
        self._gate = Gate(limits.query_workers, limits.waiting)
        self._idle: list[_Worker] = []

    def warm(self) -> None:
        """Start a worker ahead of the first query."""
        self._idle.append(_Worker(self._view, self._limits))

    def close(self) -> None:
        while self._idle:
            self._idle.pop().stop()

    async def run(self, query: Query, accept: str | None, fresh_context: Callable[[], str]) -> Answer:
        async with self._gate:
            reply = await to_thread.run_sync(lambda: self._run(Job(query, accept, fresh_context())))
        if isinstance(reply, Refusal):
            raise HttpError(*reply)
        return reply

    def _run(self, job: Job) -> Answer | Refusal:
        worker = self._take()
        try:
            reply = worker.run(job)
        except BaseException:
            worker.stop()
            raise
        self._idle.append(worker)
        return reply

    def _take(self) -> _Worker:
        """The worker used last, which has the least to catch up on."""
        with suppress(IndexError):
            while not (worker := self._idle.pop()).is_alive():
                pass
            return worker
        return _Worker(self._view, self._limits)
