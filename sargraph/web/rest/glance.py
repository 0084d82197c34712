"""The crews that the registry's teams can field, today and over twelve months."""

from datetime import date

from fastapi import APIRouter
from pydantic import BaseModel

from sargraph.registry import Registry
from sargraph.registry.outlooks import Outlooks, outlooks
from sargraph.web.site import IN_TURN, Site, ThisSite

router = APIRouter(tags=["Registry"], dependencies=[IN_TURN])

_MOST_TO_WAIT_FOR = 200  # teams; with more to count, a request does a little and does not keep its asker
_BRIEF_SECONDS = 2


class Glance(BaseModel):
    days: list[date]
    crews: dict[str, list[int]]
    uncounted: int


@router.get("/glance")
def glance(site: ThisSite) -> Glance:
    """By type, the crews that can be fielded on each of `days`. Ask again while teams are `uncounted`."""
    with site.registry() as registry:
        found = counted(site, registry, site.fresh_context())
    return Glance(days=list(found.days), crews=found.crews, uncounted=found.uncounted)


def counted(site: Site, registry: Registry, context: str) -> Outlooks:
    def seconds(teams: int) -> float:
        return site.limits.solver_seconds if teams <= _MOST_TO_WAIT_FOR else _BRIEF_SECONDS

    return outlooks(registry, context, site.judge(), seconds)
