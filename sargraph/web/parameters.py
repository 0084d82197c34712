"""The query parameters that several routes share. They are named after the command line's options."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date
from typing import Annotated

from fastapi import Depends, Query

from sargraph.assess.judging import Judge
from sargraph.catalogue import CriteriaSet
from sargraph.errors import InputError
from sargraph.records.sources import DateOrder
from sargraph.web.problems import HttpError
from sargraph.web.site import Site, ThisSite

Types = Annotated[
    list[str], Query(alias="type", default_factory=list, description="A type ID. May be repeated.")
]
AsOf = Annotated[date | None, Query(description="The day to judge. Default: today.")]
DateOrderOfSheets = Annotated[
    DateOrder | None, Query(description="How a spreadsheet writes dates such as 03/04/2026.")
]


async def _judge(
    site: ThisSite,
    as_of: AsOf = None,
    require_evidence: Annotated[bool, Query(description="Fill seats from evidence only.")] = False,
) -> Judge:
    return site.judge(as_of, require_evidence)


AskedJudge = Annotated[Judge, Depends(_judge)]


@contextmanager
def found_or_404() -> Iterator[None]:
    """For looking up what an address names."""
    try:
        yield
    except InputError as error:
        raise HttpError(404, error.cause, error.suggestion) from None


def type_in_path(type_id: str, site: Site) -> CriteriaSet:
    with found_or_404():
        return site.catalogue.type(type_id)
