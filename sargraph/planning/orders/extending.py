"""Checks whether a dispatch's crews can stay out on further days."""

from collections import Counter
from collections.abc import Iterator, Sequence

from sargraph.allocate.model import stock_of
from sargraph.planning.orders.dispatched import names_among, possibly_sent_with, sent_with
from sargraph.planning.orders.filling import sources_of
from sargraph.planning.orders.picks import assessed
from sargraph.planning.orders.sources import OfferedTeam, OrderDays
from sargraph.prepare.equipment import supplies_of
from sargraph.prepare.lookup import Lookup
from sargraph.records.dispatch import Dispatch, DispatchedCrew
from sargraph.records.model import SourcedRecord, TeamRecord


class Extension:
    """A dispatch, beside the records and their other dispatches on the further days of `span`."""

    def __init__(self, dispatch: Dispatch, records: Sequence[SourcedRecord], span: OrderDays) -> None:
        self._dispatch, self._span, self._catalogue = dispatch, span, span.evaluator.catalogue
        self._sources = {source.listed.team_id: source for source in sources_of(records, span)}

    def clashes(self) -> Iterator[str]:
        """Yield the name of each crew whose people, dogs or stock another dispatch has on those days."""
        taken = Counter[tuple[str, object]]()
        for crew in self._dispatch.crews:
            source = self._sources[crew.team]
            names = names_among(source.listed, possibly_sent_with(crew, source.listed))
            stock = stock_of(supplies_of(crew.stock, Lookup(self._catalogue)))
            taken.update({(crew.team, item): units for item, units in stock.items()})
            at_home = stock_of(source.on_last_day.stock)
            shared = stock.keys() & stock_of(supplies_of(source.out.stock, Lookup(self._catalogue))).keys()
            lacks_stock = any(taken[crew.team, item] > at_home[item] for item in shared)
            if lacks_stock or set(names) & set(source.out.names):
                yield crew.name

    def warnings(self) -> Iterator[str]:
        """Yield a sentence for each crew that falls short on one of those days, or whose team is away."""
        for crew in self._dispatch.crews:
            source = self._sources[crew.team]
            if source.away_until:
                yield f"{crew.name} is marked as away on some of the further days, until {source.away_until}."
            need = tuple(map(self._catalogue.type, crew.type.split(" + ")))
            if not (then := assessed(self._record_of(crew, source), need, self._span)[-1]).ok:
                gaps = (gap for result in then.results for gap in result.gaps if gap.severity == "required")
                causes = "".join(f" {gap.message}." for gap in gaps)
                yield f"{crew.name} does not meet its type on {then.as_of}.{causes}"

    def _record_of(self, crew: DispatchedCrew, source: OfferedTeam) -> TeamRecord:
        """Return the crew's people and dogs as the roster now has them, with the stock that is at home."""
        names, record = names_among(source.listed, sent_with(crew)), source.record
        members = (
            member.model_copy(update={"leader": member.name == crew.leader})
            for member in record.members
            if member.name in names
        )
        dogs = (dog for dog in record.dogs if dog.name in names and dog.handler in (None, *names))
        return record.model_copy(update={"members": tuple(members), "dogs": tuple(dogs)})
