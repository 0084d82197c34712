"""Runs each query in a worker process, which can be stopped without harm to the others.

A fork of a large store takes a copy of all that it reads. So there, a query that is known to end soon runs in
the keeper, which copies nothing. So does one that was crowded out of its fork only for how much it reads.
A unit's query never runs there: its people are loaded only into a worker that serves no other unit.
"""

import math
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress

import psutil
from anyio import to_thread

from sargraph.errors import InputError
from sargraph.query.running import Query
from sargraph.web.problems import HttpError
from sargraph.web.settings import Limits
from sargraph.web.sparql.memory import ALLOWANCE, give_back_large_blocks
from sargraph.web.sparql.starting import Started, Starter, has_ended
from sargraph.web.sparql.watching import CrowdedOutError, Spent, await_reply
from sargraph.web.sparql.worker import Answer, Facts, Job, Refusal, View
from sargraph.web.traffic import Turns, this_visit

_KNOWN_QUERIES = 10_000
_QUICK_SHARE = 0.2  # of the time limit
_IDLE_SHARE = 0.1  # of the shared memory, that a waiting fork may hold


class QueryPool:
    def __init__(self, view: View, limits: Limits) -> None:
        give_back_large_blocks()
        self._limits = limits
        self._turns = Turns(limits.query_workers, limits.waiting)
        self._starter = Starter(view, limits.result_bytes, limits.large_store_bytes)
        self._quick: set[int] = set()  # the hashes of the texts of queries that have ended soon
        self._stopped: set[int] = set()  # and of those that have cost the keeper its store
        self._idle: list[tuple[str | None, Started]] = []  # each with the unit whose people it holds
        self._choosing = threading.Lock()

    def warm(self, facts: Facts) -> None:
        """Begin to load the teams, ahead of the first query."""

        def ask() -> None:
            # A request will meet the same fault, and has someone to tell. Or else the server is stopping.
            with suppress(InputError, RuntimeError):
                self._run(Job(Query("ASK {}"), None, facts))

        threading.Thread(target=ask, daemon=True).start()

    def close(self) -> None:
        """Close the pool. A query under way is still answered, and its worker ends with its pipe."""
        self._stop_idle()
        self._starter.close()

    async def run(self, job: Job) -> Answer:
        visit = this_visit()
        async with self._turns.take():
            visit.work.allow(math.inf)  # a query has limits of its own
            with visit.waiting():
                reply = await to_thread.run_sync(self._run, job)
        if isinstance(reply, Refusal):
            raise HttpError(*reply)
        return reply

    def _run(self, job: Job) -> Answer | Refusal:
        with ALLOWANCE.query():
            query, spent, reply = job.query, Spent(), None
            in_keeper = not job.unit and hash(query.text) in self._quick and self._starter.is_large
            while reply is None:
                try:
                    reply = self._in_keeper(job, spent) if in_keeper else self._in_worker(job, spent)
                except CrowdedOutError as crowded:
                    in_keeper = not job.unit and crowded.reads_much and hash(query.text) not in self._stopped
                    spent = Spent() if in_keeper else spent
        if len(self._quick) >= _KNOWN_QUERIES:
            self._quick.clear()
        is_quick = spent.cpu_seconds < self._limits.query_seconds * _QUICK_SHARE
        (self._quick.add if is_quick else self._quick.discard)(hash(query.text))
        return reply

    def _in_keeper(self, job: Job, spent: Spent) -> Answer | Refusal:
        with self._starter.keeper() as keeper:
            self._stop_idle()  # or they would keep the old copy of each page that it reads
            with _loading():
                keeper.connection.send(job)
                keeper.connection.recv()
            try:
                return await_reply(keeper, self._limits, spent, is_keeper=True)
            except BaseException:
                self._quick.discard(hash(job.query.text))
                self._stopped.add(hash(job.query.text))
                keeper.stop()
                raise

    def _in_worker(self, job: Job, spent: Spent) -> Answer | Refusal:
        with _loading():
            worker = self._take_idle(job.unit) or self._starter.start(Facts(job.facts.context))
            worker.connection.send(job)
            worker.connection.recv()  # the time that loading teams takes is not the query's fault
        try:
            reply = await_reply(worker, self._limits, spent)
        except BaseException:
            worker.stop()
            raise
        most = self._limits.shared_memory_bytes * _IDLE_SHARE
        if worker.footprint and (self._starter.is_busy or worker.footprint.measure() > most):
            worker.stop()
        else:
            self._keep_idle(job.unit, worker)
        return reply

    def _keep_idle(self, unit: str | None, worker: Started) -> None:
        with self._choosing:
            self._idle.append((unit, worker))
        self._stop_idle(keep=self._limits.query_workers)

    def _stop_idle(self, keep: int = 0) -> None:
        with self._choosing:
            while len(self._idle) > keep:
                self._idle.pop(0)[1].stop()

    def _take_idle(self, unit: str | None) -> Started | None:
        """Return the unit's worker that was used last, which has the least to catch up on."""
        with self._choosing:
            own = [worker for owner, worker in self._idle if owner == unit]
            for worker in own[::-1]:
                self._idle.remove((unit, worker))
                if not has_ended(worker):
                    return worker
        return None


@contextmanager
def _loading() -> Iterator[None]:
    try:
        yield
    except (EOFError, OSError, psutil.Error):
        raise HttpError(503, "a query worker could not load the registry", "Try again.") from None
