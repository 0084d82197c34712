"""Musters the teams that a roster can field at the same time."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Unpack

from sargraph.api.options import Options, takes_options
from sargraph.api.report import Report
from sargraph.api.settings import TIME_LIMIT, Settings, Sources, names_in, seconds_for
from sargraph.catalogue import CriteriaSet
from sargraph.errors import CommandAdvice, InputError
from sargraph.planning.muster import Muster, muster_roster
from sargraph.planning.order_text import read_order
from sargraph.planning.pooling import as_listed, one_roster
from sargraph.records.writing import records_yaml
from sargraph.reports.json import Json
from sargraph.reports.planning.json import muster_json
from sargraph.reports.planning.text import muster_lines, report_text


@dataclass(frozen=True)
class MusterReport(Report):
    """The teams that can go at once."""

    muster: Muster

    @property
    def ok(self) -> bool:
        """Return whether there is a team, or the whole order, and each team is known to meet its type."""
        return self.muster.verdict == "meets"

    def to_json(self) -> Json:
        return muster_json(self.muster)

    def to_text(self) -> str:
        return report_text([muster_lines(self.muster)])

    def to_html(self) -> str:
        """Return one self-contained page."""
        from sargraph.reports.planning.html import planning_html

        return planning_html(f"{self.muster.name}: muster", "planning/muster.html", self)

    def to_yaml(self) -> str:
        """Return the teams' records."""
        return records_yaml(team.record for team in self.muster.teams)

    def notices_to_show(self) -> Iterable[str]:
        return self.muster.notices


@takes_options
def muster(
    source: Sources,
    *,
    type: str | None = None,
    order: str | Mapping[str, int] | None = None,
    without: str | Iterable[str] = (),
    time_limit: float = TIME_LIMIT,
    **options: Unpack[Options],
) -> MusterReport:
    """Field as many teams of a `type` as possible, or else an `order`, from all the records together.

    `without` names the members and dogs who are away, and `time_limit` is in seconds.
    Raises `InputError` if an argument is wrong or any record cannot be read.
    """
    return muster_report(source, Settings(**options), type, order, without, time_limit)


def muster_report(
    source: Sources,
    settings: Settings,
    type: str | None = None,
    order: str | Mapping[str, int] | None = None,
    without: str | Iterable[str] = (),
    time_limit: float = TIME_LIMIT,
) -> MusterReport:
    """Return what `muster` does, under settings that are already made."""
    evaluator = settings.evaluator
    catalogue, seconds = evaluator.catalogue, seconds_for(time_limit)
    wanted: Mapping[CriteriaSet, int | None]
    if type is not None and order is None:
        wanted = {catalogue.type(type): None}
    elif order is not None and type is None:
        wanted = read_order(order, catalogue)
    else:
        raise InputError(
            "give either one type or an order", suggestion=CommandAdvice("`sargraph types` lists the types.")
        )
    records = []
    for sourced in settings.records(source):
        if isinstance(sourced, InputError):  # the best muster of part of a roster would mislead
            raise sourced
        records.append(sourced)
    roster = one_roster(records, catalogue)
    away = as_listed(names_in(without), roster.record)
    return MusterReport(muster_roster(roster, wanted, away, evaluator, seconds))
