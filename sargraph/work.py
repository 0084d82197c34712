"""Lets whoever started a piece of work stop it, or make it give way to more urgent work.

Python cannot stop a thread from outside, so every long loop calls `checkpoint`. Only the server starts
`Work`. Anywhere else a checkpoint does nothing.
"""

import math
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from enum import Enum, auto
from typing import Generic, TypeVar, cast

_Item = TypeVar("_Item")
_Owner = TypeVar("_Owner")

# Work that gives way still runs a little, since the urgent work may be waiting for a lock that it holds.
_SHARE_SECONDS, _PAUSE_SECONDS = 0.003, 0.06
_LOOK_SECONDS = 0.005  # how often paused work sees whether it may go on


class Cause(Enum):
    TIME_LIMIT = auto()
    UNWANTED = auto()
    SHUTDOWN = auto()


class WorkStopped(BaseException):
    """Like `KeyboardInterrupt`, it is no `Exception`, so that nothing takes it for a fault of the input."""

    def __init__(self, cause: Cause) -> None:
        self.cause = cause


class Work:
    def __init__(self, must_give_way: Callable[[], bool] = bool) -> None:
        self.seconds = math.inf
        self.paused_seconds = 0.0
        self._must_give_way = must_give_way
        self._end = self._stop = math.inf
        self._next_pause = 0.0
        self._stopped_by = Cause.UNWANTED
        self._is_stoppable = True

    @contextmanager
    def as_current(self) -> Iterator[None]:
        token = _CURRENT.set(self)
        try:
            yield
        finally:
            _CURRENT.reset(token)

    def allow(self, seconds: float) -> None:
        """Set the time limit, counted from now."""
        self.seconds, self._end = seconds, time.monotonic() + seconds

    def stop(self, cause: Cause, after: float = 0) -> None:
        """End the work at its next checkpoint, or at the first after so many seconds. Any thread may."""
        self._stop, self._stopped_by = min(self._stop, time.monotonic() + after), cause

    def seconds_left(self) -> float:
        return min(self._end, self._stop) - time.monotonic() if self._is_stoppable else math.inf

    def see_through(self) -> None:
        self._is_stoppable = False

    def raise_if_stopped(self) -> None:
        if self.seconds_left() <= 0:
            raise WorkStopped(self._stopped_by if self._stop <= self._end else Cause.TIME_LIMIT)

    def checkpoint(self) -> None:
        if time.monotonic() < self._next_pause:
            return
        self.raise_if_stopped()
        start = time.monotonic()
        while self._must_give_way() and time.monotonic() < start + _PAUSE_SECONDS:
            time.sleep(_LOOK_SECONDS)
            self.raise_if_stopped()
        self.paused_seconds += time.monotonic() - start
        self._next_pause = time.monotonic() + _SHARE_SECONDS


_CURRENT = ContextVar[Work | None]("work", default=None)


def checkpoint() -> None:
    """Raise `WorkStopped` if the current work must end, and pause if it must give way."""
    if work := _CURRENT.get():
        work.checkpoint()


def stoppable(items: Iterable[_Item]) -> Iterator[_Item]:
    """Yield the items, with a checkpoint before each."""
    for item in items:
        checkpoint()
        yield item


def see_through() -> None:
    """Keep the current work from being stopped. Once it has stored something, its answer must say so."""
    if work := _CURRENT.get():
        work.see_through()


def seconds_left() -> float:
    """Return how long the current work may go on, for a library call that has no checkpoints."""
    work = _CURRENT.get()
    return work.seconds_left() if work else math.inf


def working_time() -> float:
    """Return a clock that stands still while the work gives way, so that giving way costs no proof."""
    work = _CURRENT.get()
    return time.monotonic() - (work.paused_seconds if work else 0)


class lazy(Generic[_Owner, _Item]):  # noqa: N801
    """A `cached_property` for slow work. In Python 3.11, that has one lock for all of a class's instances."""

    def __init__(self, compute: Callable[[_Owner], _Item]) -> None:
        self._compute = compute
        self.__doc__ = compute.__doc__

    def __get__(self, instance: _Owner, owner: type | None = None) -> _Item:
        if instance is None:  # looked up on the class, as `help` does
            return cast(_Item, self)
        value = vars(instance)[self._compute.__name__] = self._compute(instance)
        return value
