"""A crew that is picked for an order, and what some picks leave of a source."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from sargraph.allocate import StockItem, without
from sargraph.allocate.model import stock_of
from sargraph.assess import evaluate
from sargraph.assess.model import Assessment
from sargraph.planning.change_days import days_to_judge
from sargraph.planning.orders.dispatched import Identity, everyone_in, names_among
from sargraph.planning.orders.sources import Need, OfferedTeam, OrderDays
from sargraph.records.model import TeamRecord
from sargraph.work import lazy

Opening = tuple[OfferedTeam, Need]  # room for one crew


@dataclass(frozen=True, eq=False)
class Pick:
    source: OfferedTeam
    need: Need
    record: TeamRecord
    stock: Counter[StockItem]

    @lazy
    def identities(self) -> set[Identity]:
        return everyone_in(self.record)

    @lazy
    def assessments(self) -> list[Assessment]:
        return assessed(self.record, self.need, self.source.span)

    @property
    def lasts(self) -> bool:
        """Return whether the shapes pass it on every day."""
        return self.assessments[-1].ok

    @property
    def number(self) -> int | None:
        """Return the number under which `check` gives the same people and dogs, if it does."""
        names = [sorted(part.name for part in parts) for parts in (self.record.members, self.record.dogs)]
        for resource_type in self.need:
            for number, crew in enumerate(self.source.numbered_crews(resource_type), 1):
                if [sorted(crew.members), sorted(crew.dogs)] == names:
                    return number
        return None


def assessed(record: TeamRecord, need: Need, span: OrderDays) -> list[Assessment]:
    """Return a crew's assessment on each day that may differ from the one before, until it fails."""
    found = []
    for day in days_to_judge(record, span.evaluator, span.last):
        found.append(evaluate(record, span.judge_on(day), need).team_assessment)
        if not found[-1].ok:
            break
    return found


def busy_in(source: OfferedTeam, picks: Iterable[Pick]) -> set[Identity]:
    """Return the people and dogs of a source's pool who are in some picks."""
    return set[Identity]().union(*(pick.identities for pick in picks if pick.source.pool == source.pool))


def spare_stock(source: OfferedTeam, picks: Iterable[Pick]) -> Counter[StockItem]:
    return stock_of(source.on_last_day.stock) - _drawn(source, picks)


def left_of(source: OfferedTeam, picks: Sequence[Pick]) -> TeamRecord:
    """Return what a source has at home beside some picks. If they take nothing, that is `source.record`."""
    if not (names := names_among(source.record, busy_in(source, picks))):
        return source.record
    stock = [item.lot(units) for item, units in _drawn(source, picks).items()]
    return without(source.record, names, stock, source.span.evaluator.catalogue)


def _drawn(source: OfferedTeam, picks: Iterable[Pick]) -> Counter[StockItem]:
    return sum((pick.stock for pick in picks if pick.source is source), Counter[StockItem]())
