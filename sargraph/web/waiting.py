"""How a request waits for the background worker. No request assesses or counts stored teams itself."""

import math
from collections.abc import Callable
from contextlib import suppress
from typing import Annotated, NamedTuple

from anyio import to_thread
from fastapi import Depends, Query, Request

from sargraph.registry.history import Entry, History
from sargraph.registry.results.reviews import Assessed
from sargraph.registry.results.upkeep import Upkeep
from sargraph.registry.results.versions import last_accepted_change
from sargraph.web.access import ThisViewer
from sargraph.web.problems import HttpError, StillAssessingError, wants_page
from sargraph.web.site import Site, ThisSite
from sargraph.web.traffic import this_visit
from sargraph.work import WorkStopped

_MOST_TO_WAIT_FOR = 200  # teams; with more to do, a request takes what there is, and shows the progress
_MOST_TRIES = 5  # each is lost only if the team changes meanwhile, or cannot be assessed


AcceptedOnly = Annotated[bool, Query(description="Give the accepted revision, not a later submission.")]


class Waiter:
    """Waits until the worker has dealt with all that was stored when the request came."""

    def __init__(self, site: Site, change: int) -> None:
        self._site, self._worker, self._change = site, site.worker, change

    async def for_verdicts(self) -> Upkeep:
        """Return once every team is assessed. A list that lacked some would mislead a program."""
        return await self.until(lambda upkeep: upkeep.progress.assessed >= self._change)

    async def for_counts(self, seconds: float) -> Upkeep:
        """Wait that long at most, and only if little is left to do."""
        upkeep = await self.until(lambda _: True)
        if upkeep.progress.uncounted <= _MOST_TO_WAIT_FOR:
            await this_visit().wait_for_worker(lambda: not upkeep.progress.uncounted, seconds)
        return upkeep

    async def for_team(self, team_id: str, seconds: float) -> Upkeep:
        with self._worker.putting_first(team_id) as done:
            return await self.until(lambda _: done.is_set(), seconds)

    async def until(self, test: Callable[[Upkeep], bool], seconds: float = math.inf) -> Upkeep:
        """Return the worker's results once they pass the test, or raise when the time is up."""

        def is_ready() -> bool:
            upkeep = self._up_to_date()
            return upkeep is not None and test(upkeep)

        if not self._up_to_date():
            self._worker.wake()
        with suppress(WorkStopped):
            await this_visit().wait_for_worker(lambda: is_ready() or self._worker.is_closed, seconds)
        if (upkeep := self._up_to_date()) and test(upkeep):
            return upkeep
        cause = "the stored teams are being assessed"
        if upkeep and upkeep.progress.unassessed:
            cause += f", and {upkeep.progress.unassessed:,} of {upkeep.progress.teams:,} are left"
        raise StillAssessingError(cause)

    def _up_to_date(self) -> Upkeep | None:
        """Return the worker's results, once it has dropped every verdict that no longer applies."""
        upkeep = self._worker.upkeep
        is_of_today = upkeep and upkeep.day == self._site.evaluator().as_of
        return upkeep if upkeep and is_of_today and upkeep.progress.seen >= self._change else None


async def waiter_for(site: ThisSite) -> Waiter:
    def last_change() -> int:
        with site.registry() as registry, registry.reading() as connection:
            return last_accepted_change(connection)

    return Waiter(site, await to_thread.run_sync(last_change))


ThisWaiter = Annotated[Waiter, Depends(waiter_for)]


async def _all_assessed(waiter: ThisWaiter) -> Upkeep:
    return await waiter.for_verdicts()


async def counted(site: ThisSite, waiter: ThisWaiter) -> Upkeep:
    return await waiter.for_counts(site.limits.progress_seconds)


class ShownTeam(NamedTuple):
    history: History  # as the viewer may know it
    entry: Entry
    assessed: Assessed


async def _shown_team(
    request: Request,
    site: ThisSite,
    viewer: ThisViewer,
    waiter: ThisWaiter,
    team_id: str,
    accepted: AcceptedOnly = False,
) -> ShownTeam:
    def read(upkeep: Upkeep) -> ShownTeam | None:
        with site.registry() as registry:
            history = viewer.view_of(registry.history(team_id))
            entry = (accepted and history.accepted) or history.latest
            assessed = upkeep.assessed(registry, history, entry)
        return assessed and ShownTeam(history, entry, assessed)

    seconds = site.limits.progress_seconds if wants_page(request) else math.inf
    upkeep = await waiter.until(lambda _: True, seconds)
    for _ in range(_MOST_TRIES):
        if shown := await to_thread.run_sync(read, upkeep):
            return shown
        upkeep = await waiter.for_team(team_id, seconds)
    raise HttpError(500, f'the team "{team_id}" could not be assessed', "The server's log has the cause.")


AllAssessed = Annotated[Upkeep, Depends(_all_assessed)]
Counted = Annotated[Upkeep, Depends(counted)]
ThisTeam = Annotated[ShownTeam, Depends(_shown_team)]
