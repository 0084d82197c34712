"""Starts query workers.

Loading a large registry takes many seconds, and a worker is killed whenever its query runs away. So on
Linux one process, the keeper, holds the loaded store, and each worker is a fork of it: ready at
once, and sharing its memory. Elsewhere each worker loads a store of its own.
"""

import multiprocessing
import os
import select
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from multiprocessing.connection import Connection
from multiprocessing.process import BaseProcess
from multiprocessing.reduction import recv_handle, send_handle
from typing import NamedTuple, NoReturn

import psutil

from sargraph.processes import end_with_parent
from sargraph.web.sparql.memory import Footprint
from sargraph.web.sparql.worker import Facts, Job, Replica, View, do_job, serve_jobs

CAN_FORK = sys.platform == "linux"


class Started(NamedTuple):
    connection: Connection
    process: psutil.Process
    stop: Callable[[], None]
    footprint: Footprint | None = None  # of a fork of a large store


class Starter:
    def __init__(self, view: View, result_bytes: int, large_bytes: int = sys.maxsize) -> None:
        self._settings = view, result_bytes
        self._large_bytes = large_bytes
        self.is_large = False
        self._keeper: Started | None = None
        self._asking = threading.Lock()

    def start(self, facts: Facts) -> Started:
        """Start a worker. Raise `EOFError`, `OSError` or `psutil.Error` if the registry does not load."""
        if not CAN_FORK:
            return _spawned(_work_alone, *self._settings)
        with self.keeper() as keeper:
            ours, theirs = multiprocessing.Pipe()
            with theirs:
                keeper.connection.send(facts)
                send_handle(keeper.connection, theirs.fileno(), keeper.process.pid)
            worker = psutil.Process(keeper.connection.recv())
            self.is_large = keeper.process.memory_info().rss > self._large_bytes
            footprint = Footprint(worker, keeper.process) if self.is_large else None

        def stop() -> None:
            with suppress(psutil.NoSuchProcess):
                worker.kill()

        return Started(ours, worker, stop, footprint)

    @contextmanager
    def keeper(self) -> Iterator[Started]:
        """Lend the keeper to this thread alone. It takes a job as a worker does."""
        with self._asking:
            if self._keeper is None or has_ended(self._keeper):
                self._keeper = _spawned(_keep_store, *self._settings)
            yield self._keeper

    @property
    def is_busy(self) -> bool:
        return self._asking.locked()

    def close(self) -> None:
        """End the keeper. Workers that are running carry on."""
        if self._keeper:
            self._keeper.stop()


def has_ended(idle: Started) -> bool:
    """Return whether the process has ended.

    An idle one says nothing, so anything to read is the end of its pipe.
    """
    try:
        return idle.connection.poll()
    except OSError:
        return True


def _spawned(target: Callable[[Connection, View, int], None], view: View, result_bytes: int) -> Started:
    starter = multiprocessing.get_context("spawn")  # a fork would copy the server's threads and token
    ours, theirs = starter.Pipe()
    process: BaseProcess = starter.Process(target=target, args=(theirs, view, result_bytes), daemon=True)
    with theirs:
        process.start()

    def stop() -> None:
        process.kill()
        process.join()

    return Started(ours, psutil.Process(process.pid), stop)


def _work_alone(connection: Connection, view: View, result_bytes: int) -> None:
    end_with_parent()
    serve_jobs(connection, Replica(view), result_bytes)


def _keep_store(connection: Connection, view: View, result_bytes: int) -> None:
    """Hold the store. Given facts and a pipe, fork a worker and send its process ID. Given a job, do it."""
    end_with_parent()  # its thread only waits, so a fork finds no lock held
    signal.signal(signal.SIGCHLD, signal.SIG_IGN)  # so that a stopped worker leaves no zombie
    replica = Replica(view)
    with suppress(EOFError, ConnectionError):  # the server has gone
        while True:
            asked = connection.recv()
            if isinstance(asked, Job):
                do_job(connection, replica, asked, result_bytes)
                continue
            with Connection(recv_handle(connection)) as jobs:
                replica.up_to_date(asked)
                if not (pid := os.fork()):
                    connection.close()
                    _work_as_fork(jobs, replica, result_bytes)
            connection.send(pid)


def _work_as_fork(connection: Connection, replica: Replica, result_bytes: int) -> NoReturn:
    def work() -> None:
        try:
            serve_jobs(connection, replica, result_bytes)
        finally:
            os._exit(0)

    try:
        # Oxigraph seeds its random numbers once a thread. In this one, every fork would draw the same UUIDs.
        threading.Thread(target=work).start()
        hang_up = select.poll()
        hang_up.register(connection, select.POLLHUP)
        hang_up.poll()  # a server that is killed outright must not leave a runaway query behind
    finally:
        os._exit(1)
