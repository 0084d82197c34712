"""Waits for a query's answer, and stops it at a limit. Oxigraph itself has none."""

import time
from dataclasses import dataclass

import psutil

from sargraph.web.problems import HttpError
from sargraph.web.settings import MEGABYTE, Limits
from sargraph.web.sparql.memory import ALLOWANCE
from sargraph.web.sparql.starting import Started
from sargraph.web.sparql.worker import Answer, Refusal
from sargraph.work import checkpoint

_WATCH_SECONDS = 0.02
_NARROW_IT = "Narrow it, or run it on your own machine with `sargraph query`."


@dataclass
class Spent:
    """The time that one query has taken, in all its tries."""

    seconds: float = 0
    cpu_seconds: float = 0


class CrowdedOutError(Exception):
    """A fork gave way for the sake of memory, though its query holds little."""

    def __init__(self, reads_much: bool) -> None:
        self.reads_much = reads_much


def is_overdue(seconds: float, cpu_seconds: float, limit: float) -> bool:
    """Return whether time is up.

    A query that mostly waited for a core gets longer, or runaways would fail it.
    """
    return seconds > limit and (cpu_seconds > limit / 2 or seconds > limit * 3)


def await_reply(
    worker: Started, limits: Limits, spent: Spent, *, is_keeper: bool = False
) -> Answer | Refusal:
    """Wait for a worker's reply. Raise if the worker is of no further use."""
    try:
        start, cpu_start = time.monotonic() - spent.seconds, _cpu_seconds(worker) - spent.cpu_seconds
        resident = worker.process.memory_info().rss
        with ALLOWANCE.counting(worker.footprint):
            while not worker.connection.poll(_WATCH_SECONDS):
                if not is_keeper:  # to stop the keeper would cost its store
                    checkpoint()
                spent.seconds, spent.cpu_seconds = time.monotonic() - start, _cpu_seconds(worker) - cpu_start
                if is_overdue(spent.seconds, spent.cpu_seconds, limits.query_seconds):
                    cause = f"the query was stopped at the time limit of {limits.query_seconds:g} seconds"
                    raise HttpError(422, cause, _NARROW_IT)
                _hold_memory(worker, worker.process.memory_info().rss - resident, limits, is_keeper)
        reply: Answer | Refusal = worker.connection.recv()
    except (EOFError, OSError, psutil.Error):
        raise HttpError(422, "the query is too complex to run", _NARROW_IT) from None
    return reply


def _hold_memory(worker: Started, grown: int, limits: Limits, is_keeper: bool) -> None:
    if grown > limits.query_memory_bytes:
        limit = f"{limits.query_memory_bytes / MEGABYTE:g} MB"
        raise HttpError(422, f"the query was stopped at the memory limit of {limit}", _NARROW_IT)
    footprint, shared = worker.footprint, limits.shared_memory_bytes
    if footprint and ALLOWANCE.must_give_way(footprint, shared):
        if footprint.grown < max(footprint.own / 6, shared / 16):
            raise CrowdedOutError(reads_much=footprint.own > footprint.total / 2)
    elif not (is_keeper and grown > shared and ALLOWANCE.applies):
        return
    cause = f"the query was stopped at the memory limit of {shared / MEGABYTE:g} MB for a busy server"
    raise HttpError(422, cause, f"{_NARROW_IT} Or try it when the server is quiet.")


def _cpu_seconds(worker: Started) -> float:
    times = worker.process.cpu_times()
    return float(times.user + times.system)
