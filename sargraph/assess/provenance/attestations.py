"""Which verdicts rest on an attestation. It is found by comparing them with those on a graph with none."""

from collections.abc import Iterable

from sargraph import vocabulary as v
from sargraph.assess.judging import Evaluator, Judgement
from sargraph.catalogue import Catalogue, CriteriaSet
from sargraph.graph import Node
from sargraph.prepare.team import PreparedTeam


def attested_rows(
    judgement: Judgement, bare: PreparedTeam, evaluator: Evaluator
) -> dict[CriteriaSet, tuple[str, ...]]:
    """Return, for each type met only by attestation, the labels of its rows and then its people's."""
    team = judgement.team
    if bare.record is team.record:
        return {}
    unattested = evaluator.judge(bare, judgement.met).outcomes
    of_people = rows_of_people(team.node.nodes(v.HAS_MEMBER), evaluator.catalogue)
    found = {}
    for resource_type in judgement.met:
        missed = [criterion for criterion in unattested[resource_type].failures if criterion.required]
        own = [criterion.label for criterion in missed if criterion.unencoded]
        if missed:
            found[resource_type] = (*own, *(of_people if len(missed) > len(own) else ()))
    return found


def rows_of_people(people: Iterable[Node], catalogue: Catalogue) -> tuple[str, ...]:
    """Return the attested rows of the positions that they have."""
    rows = (
        row.label
        for person in people
        for iri, position in catalogue.positions.items()
        if iri in person[v.HAS_QUALIFICATION]
        for row in position.unencoded
        if row.iri in person[v.IS_ATTESTED]
    )
    return tuple(dict.fromkeys(rows))
