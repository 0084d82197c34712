"""The standards, and each type as a table like its document's."""

from typing import NamedTuple

from fastapi import APIRouter, Request, Response

from sargraph.catalogue import Catalogue, CriteriaSet, Criterion
from sargraph.catalogue.model import Source
from sargraph.reports.types import by_row
from sargraph.web.pages.rendering import page
from sargraph.web.parameters import type_in_path
from sargraph.web.site import ThisSite

router = APIRouter()


class _Cell(NamedTuple):
    type: CriteriaSet
    same_as: CriteriaSet | None  # the type below, if this one asks for all that it does in the row
    criteria: list[Criterion]  # beyond those
    everything: list[Criterion]


@router.get("/types")
def standards(request: Request) -> Response:
    return page(request, "standards.html")


@router.get("/types/{type_id}")
def one_type(request: Request, type_id: str, site: ThisSite) -> Response:
    chosen = type_in_path(type_id, site)
    definition = site.catalogue.definition_of(chosen)
    columns = _columns(chosen, site.catalogue)
    values = {"chosen": chosen, "definition": definition, "columns": columns, "rows": _rows(columns)}
    return page(request, "type.html", **values)


def _columns(chosen: CriteriaSet, catalogue: Catalogue) -> list[CriteriaSet]:
    """A ladder stands side by side, Type 1 first. Types that are not ranks are not set out like one."""
    definition = catalogue.definition_of(chosen)
    return list(reversed(definition.types)) if definition.ranked else [chosen]


def _rows(columns: list[CriteriaSet]) -> dict[Source, list[_Cell]]:
    tables = {each: by_row(each) for each in columns}
    rows: dict[Source, list[_Cell]] = {row: [] for table in tables.values() for row in table}
    for row, cells in rows.items():
        for each, lower in zip(columns, [*columns[1:], None], strict=True):
            own, below = tables[each].get(row, []), tables[lower].get(row, []) if lower else []
            if below and set(below) <= set(own):
                cells.append(_Cell(each, lower, [c for c in own if c not in below], own))
            else:
                cells.append(_Cell(each, None, own, own))
    return rows
