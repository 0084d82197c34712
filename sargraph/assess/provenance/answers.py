"""Which of a unit's answers a result rests on."""

from sargraph import vocabulary as v
from sargraph.catalogue import Catalogue, CriteriaSet
from sargraph.prepare.lookup import Lookup
from sargraph.records.doubts import Answer, Facts
from sargraph.records.measures import numbers_of
from sargraph.records.model import Dog, Member, Owner, TeamRecord


def answers_behind(
    record: TeamRecord, resource_type: CriteriaSet, catalogue: Catalogue
) -> tuple[Answer, ...]:
    """Return the answers behind a type that is lost without them: those that it draws on, or else all."""
    giving = [(answer, answer.gave) for answer in record.answers if answer.gave]
    asked = resource_type.mentions
    behind = [
        answer
        for answer, gave in giving
        if terms_in(gave, catalogue) & asked or resource_type.id in gave.attests
    ]
    return tuple(behind or (answer for answer, _ in giving))


def names_in(facts: Facts) -> dict[str, str]:
    """Return each name in some facts, with its kind."""
    owners: list[Facts | Member | Dog] = [
        facts,
        *facts.members,
        *facts.of_members,
        *facts.dogs,
        *facts.of_dogs,
    ]
    return {
        **{lot.item: v.EQUIPMENT_KIND for owner in owners for lot in owner.equipment or ()},
        **{
            holding.name: v.QUALIFICATION
            for person in (*facts.members, *facts.of_members)
            for holding in person.qualifications
        },
        **{name: v.DISCIPLINE for dog in (*facts.dogs, *facts.of_dogs) for name in dog.disciplines or ()},
        **dict.fromkeys(facts.capabilities, v.CAPABILITY),
    }


def terms_in(facts: Facts, catalogue: Catalogue) -> set[str]:
    """Return the terms and properties that some facts speak of."""
    lookup, people, dogs = (
        Lookup(catalogue),
        (*facts.members, *facts.of_members),
        (*facts.dogs, *facts.of_dogs),
    )
    terms = set[str]().union(*(lookup.closure(kind, [name]) for name, kind in names_in(facts).items()))
    said = {
        v.HAS_MEMBER: facts.members,
        v.HAS_DOG: facts.dogs or any(dog.handler for dog in dogs),
        v.HANDLES: facts.dogs or any(dog.handler for dog in dogs),
        v.IS_LEADER: any(person.leader for person in people),
        v.IS_SCENT_DISCRIMINATING: any(dog.scent_discriminating is not None for dog in dogs),
    }
    owners: list[Owner] = [*people, *dogs]
    keys = {key for owner in owners for key in numbers_of(owner)} | {
        measurement.key for measurement in facts.measures
    }
    terms.update(iri for iri, measure in catalogue.measures.items() if measure.key in keys)
    return terms | {prop for prop, is_said in said.items() if is_said}
