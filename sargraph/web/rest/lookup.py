"""How names are read."""

from typing import Annotated, Any

from fastapi import APIRouter, Query

from sargraph.api.lookup import Kind, lookup_report
from sargraph.web.site import IN_TURN, ThisSite

_MOST_NAMES = 200

router = APIRouter(tags=["Standards"])


@router.get("/lookup", dependencies=[IN_TURN])
def look_up(
    site: ThisSite,
    names: Annotated[
        list[str], Query(alias="name", max_length=_MOST_NAMES, description="A name. May be repeated.")
    ],
    kind: Annotated[Kind | None, Query(description="Default: the kind that fits each name best.")] = None,
) -> dict[str, Any]:
    """Whether each name is known, likely or unknown, and the terms that it stands for."""
    return lookup_report(names, kind, site.catalogue).to_json()
