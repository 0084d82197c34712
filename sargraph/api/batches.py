"""Works through a batch of any size in little memory, and on every core once it proves to be large."""

import gc
import os
import signal
import sys
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, islice
from typing import Any, TypeVar

from sargraph.records.pieces import Piece

_Done = TypeVar("_Done")

_DONE_ALONE = 32  # results, after which starting processes begins to pay
_RESULTS_PER_TASK = 32
_TASKS_AHEAD_PER_PROCESS = 4

_work: Callable[[Piece], list[Any]]  # in a worker process


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def each_result(
    work: Callable[[Piece], list[_Done]], pieces: Iterable[Piece], processes: int
) -> Iterator[_Done]:
    """The results of every piece, in order. `work` and what it returns must be picklable."""
    rest, results = iter(pieces), 0
    for count, piece in enumerate(rest):
        if results >= _DONE_ALONE and processes > 1:
            per_task = max(1, _RESULTS_PER_TASK * count // results)
            yield from _in_processes(work, _grouped(chain([piece], rest), per_task), processes)
            return
        done = work(piece)
        results += len(done)
        yield from done


def _grouped(pieces: Iterator[Piece], size: int) -> Iterator[list[Piece]]:
    while group := list(islice(pieces, size)):
        yield group


def _in_processes(
    work: Callable[[Piece], list[_Done]], tasks: Iterator[list[Piece]], processes: int
) -> Iterator[_Done]:
    import multiprocessing
    from concurrent.futures import Future, ProcessPoolExecutor

    # A forked worker starts with the standards loaded and the first shapes compiled.
    starter = multiprocessing.get_context("fork" if sys.platform == "linux" else "spawn")
    sys.stdout.flush()
    pool = ProcessPoolExecutor(processes, starter, _start_worker, (work,))
    pending: deque[Future[list[_Done]]] = deque()
    try:
        for task in tasks:
            pending.append(pool.submit(_run_task, task))
            if len(pending) > processes * _TASKS_AHEAD_PER_PROCESS:
                yield from pending.popleft().result()
        while pending:
            yield from pending.popleft().result()
    finally:
        pool.shutdown(cancel_futures=True)


def _start_worker(work: Callable[[Piece], list[Any]]) -> None:
    global _work
    _work = work
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    gc.freeze()


def _run_task(pieces: list[Piece]) -> list[Any]:
    return [result for piece in pieces for result in _work(piece)]
