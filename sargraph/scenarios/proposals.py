"""What a record could come to by the answers that it is offered, for the unit's own kinds of team."""

from collections.abc import Iterable, Sequence

from sargraph.answers import answered
from sargraph.catalogue import CriteriaSet
from sargraph.prepare.team import PreparedTeam
from sargraph.questions.local_names import OpenName
from sargraph.records.model import SourcedRecord
from sargraph.records.replies import YES
from sargraph.scenarios.possible import PossibleFacts
from sargraph.scenarios.unconfirmed import crews_in_reach
from sargraph.work import lazy


class Proposals:
    """The answers on offer for some types. Where a type was asked about, the lower ones are left out."""

    def __init__(self, possible: PossibleFacts, types: Sequence[CriteriaSet]) -> None:
        self.possible, self.types, self.catalogue = possible, types, possible.catalogue
        self.definitions = list(dict.fromkeys(map(self.catalogue.definition_of, types)))

    @lazy
    def names(self) -> list[OpenName]:
        """Return what each name may mean: a rank's usual positions, and others where those lead nowhere."""
        possible = self.possible
        usual = possible.names_for(self.definitions, any_position=False)
        may_widen = any(name.is_rank or name.is_unknown for name in possible.names)
        if may_widen and not crews_in_reach(possible.sourced, possible.with_meanings(usual), self.types):
            return possible.names_for(self.definitions)
        return usual

    @lazy
    def offered(self) -> PreparedTeam:
        """Return the graph with every doubt in its favour, and every name meaning all that it is offered."""
        return self.possible.with_meanings(self.names)

    @lazy
    def reach(self) -> dict[CriteriaSet, int]:
        """Return at most how many crews of each type the answers could give, where that is any."""
        return crews_in_reach(self.possible.sourced, self.offered, self.types)

    @lazy
    def accepted(self) -> SourcedRecord:
        """Return the record with every proposal accepted, and every lapsed card waived."""
        possible = self.possible
        replies = {doubt.id: doubt.proposed for doubt in possible.record.doubts if doubt.proposed}
        replies |= {name.name.id: name.proposed for name in self.names if name.proposed}
        replies |= {card.id: card.favourable[0] for card in possible.cards}
        return answered(possible.sourced, replies, self.catalogue) if replies else possible.sourced

    def graph(self, confirmed_facts: Iterable[str] = ()) -> PreparedTeam:
        """Return that record's graph, with a yes to each of some questions on facts that no file lists."""
        replies = dict.fromkeys(confirmed_facts, YES)
        sourced = answered(self.accepted, replies, self.catalogue) if replies else self.accepted
        return self.possible.graph_of(sourced.record)
