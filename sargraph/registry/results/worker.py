"""The server's one background thread, which keeps verdicts and counts of crews up to date."""

import logging
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, closing, contextmanager, suppress

from sargraph.assess.judging import Evaluator
from sargraph.registry.database import Database, StorageError
from sargraph.registry.results.upkeep import Upkeep
from sargraph.registry.rosters import StoredRosters
from sargraph.work import Cause, Work, WorkStopped

_LOG = logging.getLogger(__name__)
_IDLE_SECONDS = 1  # between two looks for a new day, or for what a command has stored
_SAVE_SECONDS = 5  # while it counts
_HOLD_SECONDS = 600  # while it rests
_RETRY_SECONDS = 30


class Worker:
    """`evaluator` gives that of the present day. The worker pauses whenever `must_give_way` says so."""

    def __init__(
        self,
        open_database: Callable[[], AbstractContextManager[Database]],
        evaluator: Callable[[], Evaluator],
        must_give_way: Callable[[], bool] = bool,
    ) -> None:
        self.upkeep: Upkeep | None = None
        self.rosters = StoredRosters()
        self._wanted: dict[threading.Event, str] = {}  # the IDs of teams that somebody waits for, in order
        self._open_database, self._evaluator, self._must_give_way = open_database, evaluator, must_give_way
        # Only a shutdown stops the first. A change to an accepted team stops the others, which start again.
        self._assessing, self._reviewing, self._counting = (Work(must_give_way) for _ in range(3))
        self._woken, self._closed = threading.Event(), threading.Event()
        self._starting = threading.Lock()
        self._thread = threading.Thread(target=self._run, name="worker", daemon=True)

    @property
    def is_closed(self) -> bool:
        return self._closed.is_set()

    def wake(self) -> None:
        """Have it take in what has changed now, even in the middle of a long count. This also starts it."""
        with self._starting:
            if self._thread.ident is None:
                self._thread.start()
        for work in self._reviewing, self._counting:
            work.stop(Cause.UNWANTED)
        self._woken.set()

    @contextmanager
    def putting_first(self, team_id: str) -> Iterator[threading.Event]:
        """Have it deal with one team next. The event is set once that team's results are up to date."""
        done = threading.Event()
        self._wanted[done] = team_id
        self._counting.stop(Cause.UNWANTED)
        self._woken.set()
        try:
            yield done
        finally:
            self._wanted.pop(done, None)

    def close(self) -> None:
        self._closed.set()
        self._woken.set()
        for work in self._assessing, self._reviewing, self._counting:
            work.stop(Cause.SHUTDOWN)
        if self._thread.is_alive():
            self._thread.join(2)

    def _run(self) -> None:
        while not self._closed.is_set():
            try:
                with self._open_database() as database, self._assessing.as_current():
                    self._work_through_day(database)
            except WorkStopped:
                return
            except Exception as error:
                _LOG.error(
                    "Verdicts cannot be renewed. %s", error, exc_info=not isinstance(error, StorageError)
                )
                self._closed.wait(_IDLE_SECONDS)
                self._rest(_RETRY_SECONDS)

    def _work_through_day(self, database: Database) -> None:
        with closing(Upkeep(database, self._evaluator())) as upkeep:
            self.upkeep, saved = upkeep, time.monotonic()
            while not self._closed.is_set() and self._evaluator().as_of == upkeep.day:
                self._reviewing, self._counting = Work(self._must_give_way), Work(self._must_give_way)
                wanted = self._wanted.copy()  # first, so that `follow` takes in all that its askers saw
                database.require_in_place()
                upkeep.follow()
                self.rosters.follow(database)
                had_work = upkeep.progress.uncounted
                self._step(upkeep, wanted)
                has_finished = had_work and not upkeep.progress.uncounted
                if has_finished or time.monotonic() > saved + (_SAVE_SECONDS if had_work else _HOLD_SECONDS):
                    upkeep.save()
                    saved = time.monotonic()

    def _step(self, upkeep: Upkeep, wanted: dict[threading.Event, str]) -> None:
        if wanted:
            done, team_id = next(iter(wanted.items()))
            upkeep.assess_team(team_id)
            with suppress(WorkStopped), self._reviewing.as_current():
                upkeep.reviews.renew(team_id)
                self._wanted.pop(done, None)
                done.set()
        elif upkeep.progress.unassessed:
            upkeep.assess()
        elif upkeep.progress.uncounted:
            with suppress(WorkStopped), self._counting.as_current():
                upkeep.count()
        elif upkeep.reviews.due:
            with suppress(WorkStopped), self._counting.as_current():
                upkeep.reviews.renew(next(iter(upkeep.reviews.due)))
        else:
            self._rest(_IDLE_SECONDS)

    def _rest(self, seconds: float) -> None:
        self._woken.wait(seconds)
        self._woken.clear()
