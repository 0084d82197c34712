"""Picks the crew that comes nearest to a type, so that gaps are measured from it and not from everyone."""

from sargraph import vocabulary as v
from sargraph.allocate.criteria import crew_size
from sargraph.allocate.pool import bare, places_for
from sargraph.allocate.requirements import CHOSEN_LATER, Requirements, requirements_of
from sargraph.catalogue import CriteriaSet
from sargraph.graph import Node
from sargraph.prepare.matching import match
from sargraph.prepare.team import PreparedTeam
from sargraph.records.model import TeamRecord


def nearest_crew(team: PreparedTeam, resource_type: CriteriaSet) -> TeamRecord:
    """Return the crew that fills the most seats with the best equipped people. It has all of the stock."""
    requirements, people = requirements_of(resource_type), team.node.nodes(v.HAS_PERSONNEL)
    of_everyone = (rule for rule in requirements.kit_rules if rule.required and not rule.places)
    rules = {rule.condition for rule in (*requirements.member_rules, *of_everyone)}
    faults = [sum(rule.test(person) is False for rule in rules) for person in people]
    seats = resource_type.required_seats.values()
    costs = [
        {index: faults[index] for index, person in enumerate(people) if seat.occupant.test(person)}
        for seat in seats
    ]
    chosen = set(match([seat.need for seat in seats], costs))
    rest = sorted(
        range(len(people)), key=lambda index: (faults[index], -len(people[index][v.HAS_QUALIFICATION]))
    )
    for place in requirements.places:
        if place.required and not place.is_seat:
            fit = [index for index in rest if place.where.test(people[index], CHOSEN_LATER) is not False]
            fit.sort(key=lambda index: not place.where.test(people[index]))
            wanted = place.need - len(chosen.intersection(fit))
            chosen.update([index for index in fit if index not in chosen][: max(0, wanted)])
    chosen.update(
        [index for index in rest if index not in chosen][: max(0, crew_size(resource_type) - len(chosen))]
    )
    names, record = {people[index].name for index in chosen}, team.record
    members = tuple(member for member in record.members if member.name in names)
    if leaders := _leaders([people[index] for index in sorted(chosen)], requirements):
        members = tuple(member.model_copy(update={"leader": member.name in leaders}) for member in members)
    dogs = tuple(dog for dog in record.dogs if dog.handler is None or dog.handler in names)
    stock = record.equipment or (None if v.EQUIPMENT_SECTION in team.omitted else ())
    return record.model_copy(update={"members": members, "dogs": dogs, "equipment": stock, "withheld": ()})


def _leaders(crew: list[Node], requirements: Requirements) -> set[str]:
    """Return whom the crew would choose to lead it, if its type asks for a leader."""
    leaders = set()
    for place in (place for place in requirements.places if place.leads and place.required):
        ranks = {
            person.name: (place not in places_for(bare(person), requirements), not person[v.IS_LEADER])
            for person in crew
        }
        leaders.update(sorted(ranks, key=ranks.__getitem__)[: place.need])
    return leaders
