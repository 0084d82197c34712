"""Runs queries in worker processes, and stops any that goes past a limit. Oxigraph itself has none."""

import threading
import time
from collections.abc import Callable
from contextlib import suppress

import psutil
from anyio import to_thread

from sargraph.errors import InputError
from sargraph.query.running import Query
from sargraph.web.gate import Gate
from sargraph.web.problems import HttpError
from sargraph.web.settings import MEGABYTE, Limits
from sargraph.web.sparql.starting import Started, Starter, has_ended
from sargraph.web.sparql.worker import Answer, Job, Refusal, View

_WATCH_SECONDS = 0.02
_NARROW_IT = "Narrow it, or run it on your own machine with `sargraph query`."


class QueryPool:
    """`fresh_context` brings the stored verdicts up to date, and gives the key under which they are read."""

    def __init__(self, view: View, limits: Limits, fresh_context: Callable[[], str]) -> None:
        self._limits = limits
        self._fresh_context = fresh_context
        self._gate = Gate(limits.query_workers, limits.waiting)
        self._starter = Starter(view, limits.result_bytes)
        self._idle: list[Started] = []

    def warm(self) -> None:
        """Begin to assess and load the teams, ahead of the first query."""

        def ask() -> None:
            # A request will meet the same fault, and has someone to tell. Or else the server is stopping.
            with suppress(InputError, RuntimeError):
                self._run(Query("ASK {}"), None)

        threading.Thread(target=ask, daemon=True).start()

    def close(self) -> None:
        """A query under way is still answered. Its worker ends when the pool, and so its pipe, is dropped."""
        with suppress(IndexError):
            while True:
                self._idle.pop().stop()
        self._starter.close()

    async def run(self, query: Query, accept: str | None, unit: str | None = None) -> Answer:
        async with self._gate:
            reply = await to_thread.run_sync(self._run, query, accept, unit)
        if isinstance(reply, Refusal):
            raise HttpError(*reply)
        return reply

    def _run(self, query: Query, accept: str | None, unit: str | None = None) -> Answer | Refusal:
        worker = self._working_on(Job(query, accept, self._fresh_context(), unit))
        try:
            reply = _reply(worker, self._limits)
        except BaseException:
            worker.stop()
            raise
        self._idle.append(worker)
        return reply

    def _working_on(self, job: Job) -> Started:
        try:
            worker = self._take_idle() or self._starter.start(job.context)
            worker.connection.send(job)
            worker.connection.recv()  # the time that loading teams takes is not the query's fault
        except (EOFError, OSError, psutil.Error):
            raise HttpError(503, "a query worker could not load the registry", "Try again.") from None
        return worker

    def _take_idle(self) -> Started | None:
        """The worker used last, which has the least to catch up on."""
        with suppress(IndexError):
            while has_ended(worker := self._idle.pop()):
                pass
            return worker
        return None


def is_overdue(seconds: float, cpu_seconds: float, limit: float) -> bool:
    """A query that has mostly waited for a core gets longer, or runaways would make sound queries fail."""
    return seconds > limit and (cpu_seconds > limit / 2 or seconds > limit * 3)


def _cpu_seconds(worker: Started) -> float:
    times = worker.process.cpu_times()
    return float(times.user + times.system)


def _reply(worker: Started, limits: Limits) -> Answer | Refusal:
    """Raises if the worker is of no further use."""
    try:
        start, spent = time.monotonic(), _cpu_seconds(worker)
        ceiling = worker.process.memory_info().rss + limits.query_memory_bytes
        while not worker.connection.poll(_WATCH_SECONDS):
            if is_overdue(time.monotonic() - start, _cpu_seconds(worker) - spent, limits.query_seconds):
                cause = f"the query was stopped at the time limit of {limits.query_seconds:g} seconds"
                raise HttpError(422, cause, _NARROW_IT)
            if worker.process.memory_info().rss > ceiling:
                limit = f"{limits.query_memory_bytes / MEGABYTE:g} MB"
                raise HttpError(422, f"the query was stopped at the memory limit of {limit}", _NARROW_IT)
        reply: Answer | Refusal = worker.connection.recv()
    except (EOFError, OSError, psutil.Error):
        raise HttpError(422, "the query is too complex to run", _NARROW_IT) from None
    return reply
