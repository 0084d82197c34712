"""What all requests to one server share."""

from collections.abc import AsyncIterator, Iterator
from contextlib import contextmanager, suppress
from datetime import date
from functools import cached_property
from pathlib import Path
from typing import Annotated, Any, Unpack

import anyio
from fastapi import Depends, Request
from pyoxigraph import Store

from sargraph.api.options import JudgingOptions
from sargraph.api.settings import DEFAULTS, catalogue_for, day_for
from sargraph.api.settings import Settings as ApiSettings
from sargraph.assess.judging import Evaluator
from sargraph.errors import InputError
from sargraph.query.knowledge import knowledge_graph
from sargraph.query.store import knowledge_store
from sargraph.registry import Registry
from sargraph.registry.database import StorageError
from sargraph.registry.results.worker import Worker
from sargraph.web.problems import HttpError
from sargraph.web.settings import Settings
from sargraph.web.sign_ins import SignIns
from sargraph.web.sparql.pool import QueryPool
from sargraph.web.sparql.worker import View
from sargraph.web.traffic import Rank, Traffic, Turns, this_visit
from sargraph.work import Work


class Site:
    def __init__(self, settings: Settings, traffic: Traffic) -> None:
        self.settings = settings
        self.catalogue = catalogue_for(settings.profiles)
        self.limits = settings.limits
        self.turns = {rank: Turns(self.limits.reports_at_once, self.limits.waiting) for rank in Rank}
        # SQLite folds its log back in whenever the last connection closes, so one stays open.
        self._kept_open = Registry(settings.registry, create=True)
        self._last_change = 0
        self.worker = Worker(self.registry, self.evaluator, traffic.has_work_above_worker)
        self._knowledge = knowledge_graph(self.catalogue)
        # Only the coordinator's workers load everyone. A unit's adds its own people to what is public.
        self.pools = {
            rank: QueryPool(View(settings.registry, self._knowledge, rank == Rank.COORDINATOR), self.limits)
            for rank in (Rank.PUBLIC, Rank.UNIT, Rank.COORDINATOR)
        }

    def close(self) -> None:
        self.worker.close()
        for pool in self.pools.values():
            pool.close()
        self._kept_open.close()

    def asked(self, **options: Unpack[JudgingOptions]) -> ApiSettings:
        """Return how to read and judge for a request, whose options lie over the server's own."""
        chosen: dict[str, Any] = {
            "as_of": self.settings.as_of,
            "require_evidence": self.settings.require_evidence,
        }
        chosen |= {name: value for name, value in options.items() if value != DEFAULTS.get(name)}
        chosen["as_of"] = day_for(chosen["as_of"])  # so that the whole request is about one day
        return ApiSettings(loaded=self.catalogue, **chosen)

    def evaluator(self, as_of: date | None = None) -> Evaluator:
        return self.asked(as_of=as_of).evaluator

    @contextmanager
    def registry(self) -> Iterator[Registry]:
        """Open the registry. Raise if the file is no longer the one that the server started on."""
        self._kept_open.require_in_place()
        with Registry(self.settings.registry) as registry:
            self._kept_open.require_in_place(registry)
            self._note_last_change(registry)
            yield registry
            self._note_last_change(registry)

    def _note_last_change(self, registry: Registry) -> None:
        seen = self._last_change  # before the file is read, as other threads raise it
        change = registry.last_change()
        if change < seen:
            cause = "the registry's file was overwritten with an older copy while in use"
            raise StorageError(cause, None, "Start the server again.")
        self._last_change = max(self._last_change, change)

    @cached_property
    def knowledge(self) -> Store:
        """Return the standards alone, for the server's own look-ups. Users' queries never run here."""
        return knowledge_store(self._knowledge)


class CurrentSite:
    """Makes the site again when a profile is edited, so that no verdict rests on its old text."""

    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._reloading = anyio.Lock()
        self._stamps = self._profile_stamps()
        self.traffic = Traffic()
        self.sign_ins = SignIns(settings.limits.sign_in_seconds)
        self.site = Site(settings, self.traffic)

    async def get(self) -> Site:
        if self._profile_stamps() != self._stamps:
            async with self._reloading:
                await anyio.to_thread.run_sync(self._reload)
        return self.site

    def _reload(self) -> None:
        if (stamps := self._profile_stamps()) != self._stamps:
            with self.site.registry():  # raises if the file is missing, which a new site would make afresh
                pass
            try:
                with Work().as_current():  # it is for every request, so it does not end with this one
                    replacement = Site(self._settings, self.traffic)
            except InputError as error:
                raise HttpError(503, f"a profile of this server has an error: {error}") from None
            self.site.close()
            self.site, self._stamps = replacement, stamps
            replacement.worker.wake()

    def _profile_stamps(self) -> list[tuple[Path, int, int]]:
        stamps = []
        for profile in self._settings.profiles:
            for path in sorted(profile.rglob("*.ttl")) if profile.is_dir() else [profile]:
                with suppress(OSError):
                    status = path.stat()
                    stamps.append((path, status.st_mtime_ns, status.st_size))
        return stamps


async def site_of(request: Request) -> Site:
    current: CurrentSite = request.app.state.current
    return await current.get()


ThisSite = Annotated[Site, Depends(site_of)]


def _registry(site: ThisSite) -> Iterator[Registry]:
    with site.registry() as registry:
        yield registry


# A route names it after any wait for the worker, so that a request which waits holds no connection.
ThisRegistry = Annotated[Registry, Depends(_registry, scope="function")]


async def _take_turn(site: ThisSite) -> AsyncIterator[None]:
    async with site.turns[this_visit().rank].take():
        yield


# For routes that judge or plan. The turn ends before the response is sent, so a slow reader holds none.
IN_TURN = Depends(_take_turn, scope="function")
