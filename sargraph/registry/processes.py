"""Spreads slow work over fresh processes. A fork would be quicker, but is not safe in a server's threads."""

import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from typing import Any, TypeVar

_Task = TypeVar("_Task")
_Done = TypeVar("_Done")

_work: Callable[[Any], Any]  # in a child process


def map_in_processes(
    work: Callable[[_Task], _Done], tasks: Iterable[_Task], processes: int
) -> Iterator[_Done]:
    """Like `map`, and as lazy but for a few tasks. `work` is pickled once for each process."""
    if processes <= 1:
        yield from map(work, tasks)
        return
    pool = ProcessPoolExecutor(processes, multiprocessing.get_context("spawn"), _start, (work,))
    pending: deque[Future[_Done]] = deque()
    try:
        for task in tasks:
            pending.append(pool.submit(_run, task))
            if len(pending) > processes:
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()
    finally:
        pool.shutdown(cancel_futures=True)


def end_with_parent() -> None:
    """Leave Ctrl+C to the parent, and do not outlive one that is killed outright."""

    def watch() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=watch, daemon=True).start()


def _start(work: Callable[[Any], Any]) -> None:
    global _work
    _work = work
    end_with_parent()


def _run(task: object) -> Any:
    return _work(task)
