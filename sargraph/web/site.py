"""What all requests to one server share."""

import threading
from collections.abc import AsyncIterator
from datetime import date
from functools import cached_property
from typing import Annotated

from fastapi import Depends, Request
from pyoxigraph import Store

from sargraph.api.settings import day_for
from sargraph.assess.judging import Judge
from sargraph.query.knowledge import knowledge_graph
from sargraph.query.store import knowledge_store
from sargraph.registry import Registry
from sargraph.registry.verdicts import refresh
from sargraph.web.gate import Gate
from sargraph.web.settings import Settings
from sargraph.web.sparql.pool import QueryPool
from sargraph.web.sparql.worker import View


class Site:
    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.catalogue = settings.catalogue
        self.limits = settings.limits
        self.reports = Gate(self.limits.reports_at_once, self.limits.waiting)
        # SQLite folds its log back in whenever the last connection closes, so one stays open.
        self._kept_open = Registry(settings.registry, create=True)
        self._refreshing = threading.Lock()
        self._knowledge = knowledge_graph(self.catalogue)
        # By whether they hold personal data. The others never load any.
        self.pools = {
            personal: QueryPool(View(settings.registry, self._knowledge, personal), self.limits)
            for personal in (False, True)
        }

    def close(self) -> None:
        for pool in self.pools.values():
            pool.close()
        self._kept_open.database.close()

    def judge(self, as_of: date | None = None, require_evidence: bool = False) -> Judge:
        day = day_for(as_of or self.settings.as_of)
        return Judge(self.catalogue, day, require_evidence=require_evidence or self.settings.require_evidence)

    def registry(self) -> Registry:
        return Registry(self.settings.registry)

    def fresh_context(self) -> str:
        """Bring the stored verdicts up to date, and return the key under which they are read."""
        with self._refreshing:
            return refresh(self._kept_open, self.judge())

    @cached_property
    def knowledge(self) -> Store:
        """The standards alone, for the server's own look-ups. Users' queries never run here."""
        return knowledge_store(self._knowledge)


async def site_of(request: Request) -> Site:
    site: Site = request.app.state.site
    return site


ThisSite = Annotated[Site, Depends(site_of)]


async def _take_turn(site: ThisSite) -> AsyncIterator[None]:
    async with site.reports:
        yield


# For routes that judge or plan. The turn ends before the response is sent, so a slow reader holds none.
IN_TURN = Depends(_take_turn, scope="function")
