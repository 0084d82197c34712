"""A record seen as what teams can be made from: people with their dogs and kit, and the shared stock."""

from dataclasses import dataclass, field

from sargraph import vocabulary as v
from sargraph.allocate.model import Certifier, stock_of
from sargraph.allocate.pool import bare, provided_to
from sargraph.catalogue import Criterion
from sargraph.graph import Node
from sargraph.prepare.equipment import Kit
from sargraph.prepare.holdings import CurrentQualifications
from sargraph.prepare.members import PreparedMember
from sargraph.prepare.team import SECTION_PROPERTIES, PreparedTeam, properties_of
from sargraph.records.model import Dog, Member


@dataclass(frozen=True, eq=False)
class Candidate:
    """What joins a team as one: a member and their dogs, a dog with no handler, or the requestor's person."""

    member: Member | None
    node: Node  # as prepared, but with no equipment and not as the leader
    dogs: tuple[Dog, ...] = ()
    own: Kit = field(default_factory=lambda: Kit(()))
    carried: Kit = field(default_factory=lambda: Kit(()))  # their own, and the dogs'
    credentials: CurrentQualifications = field(default_factory=lambda: CurrentQualifications(frozenset(), ()))
    is_recruit: bool = False


class Roster:
    """A unit's candidates and stock. Unless taken `as_listed`, a section left open may hold anything."""

    def __init__(self, team: PreparedTeam, evaluator: Certifier, as_listed: bool = False) -> None:
        self.prepared, self.record, self.evaluator = team, team.record, evaluator
        self.unknown_properties = frozenset[str]() if as_listed else unknown_properties(team)
        self.stock = stock_of(team.stock)
        self._dogs = {dog.name: dog for dog in team.record.dogs}
        present = (member for member in team.members if not member.is_away)
        alone = (dog for dog in team.node.nodes(v.HAS_DOG) if self._dogs[dog.name].handler is None)
        self.candidates = (*map(self._person, present), *map(self._dog_alone, alone))
        self.provided = [Candidate(None, person) for person in provided_to(team.node)]

    def leaves_open(self, criterion: Criterion) -> bool:
        """Return whether a crew that the program proposed may fail a criterion only for want of facts."""
        return criterion.unencoded or not self.unknown_properties.isdisjoint(criterion.mentions)

    def _person(self, member: PreparedMember) -> Candidate:
        dogs = tuple(self._dogs[dog.name] for dog in member.node.nodes(v.HANDLES))
        own = Kit(member.own)
        of_dogs = [supply for dog in dogs for supply in self.prepared.of_dogs[dog.name]]
        carried = Kit([*member.own, *of_dogs]) if of_dogs else own
        return Candidate(member.record, bare(member.node), dogs, own, carried, member.credentials)

    def _dog_alone(self, dog: Node) -> Candidate:
        node = Node("", {v.HANDLES: [dog]}, dog.name)
        return Candidate(None, node, (self._dogs[dog.name],), carried=Kit(self.prepared.of_dogs[dog.name]))


def unknown_properties(team: PreparedTeam) -> frozenset[str]:
    """Return what a record cannot tell, because it leaves out a section."""
    stated = () if team.omitted.isdisjoint(SECTION_PROPERTIES) else (v.STATES,)
    return frozenset(stated).union(*map(properties_of, team.omitted))
