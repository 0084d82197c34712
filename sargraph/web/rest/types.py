"""The types, and a record to fill in for each."""

from typing import Any

from fastapi import APIRouter

from sargraph.reports.types import type_json, type_summary
from sargraph.web.parameters import type_in_path
from sargraph.web.site import ThisSite

router = APIRouter(prefix="/types", tags=["Standards"])


@router.get("")
def list_types(site: ThisSite) -> list[dict[str, Any]]:
    """Every type of every standard."""
    return [type_summary(each, site.catalogue) for each in site.catalogue.types.values()]


@router.get("/{type_id}")
def fetch_type(type_id: str, site: ThisSite) -> dict[str, Any]:
    """One type, with its criteria."""
    return type_json(type_in_path(type_id, site), site.catalogue)
