"""One team and its assessment as facts to query, with what anyone may see kept apart from the rest."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass

from sargraph import vocabulary as v
from sargraph.assess.model import Assessment, Gap, TypeInfo, TypeResult
from sargraph.catalogue import Catalogue
from sargraph.graph import Node, Text, Value, to_turtle
from sargraph.query import vocabulary as q
from sargraph.query.roster_facts import roster_facts
from sargraph.records.model import TeamRecord
from sargraph.records.team_graph import numbered, optional, team_iri


@dataclass(frozen=True)
class TeamFacts:
    """Turtle with full IRIs and no blank nodes. Every subject is the team's IRI or lies under it.

    The day of the assessment is left out, so the text changes only when a fact does.
    """

    public: str  # team-level results, with nothing about any person
    personal: str  # the roster, the seating, and who is behind each gap


def team_facts(record: TeamRecord, assessment: Assessment, catalogue: Catalogue) -> TeamFacts:
    iri = team_iri(record.team_id)
    reported = (*assessment.results, *assessment.next, *assessment.ladder)
    results = {f"{iri}/result/{result.type}": result for result in reported}
    members = {member.name: at for at, member in numbered(f"{iri}/member", record.members)}
    people_in_results = (node for at, result in results.items() for node in _people_in(at, result, members))
    return TeamFacts(
        public=to_turtle(_team(iri, record, assessment, results, catalogue)),
        personal=to_turtle(*people_in_results, roster_facts(record, assessment, catalogue)),
    )


def _team(
    iri: str,
    record: TeamRecord,
    assessment: Assessment,
    results: Mapping[str, TypeResult],
    catalogue: Catalogue,
) -> Node:
    met = sorted(info.iri for info in assessment.met)
    nodes = {at: _result(at, result) for at, result in results.items()}
    claimed = set(assessment.claims)
    values: dict[str, Collection[Value]] = {
        v.TYPE: [v.TEAM, *met],
        v.IDENTIFIER: optional(record.team_id),
        v.NAME: optional(record.team),
        v.ORGANIZATION: optional(record.organization),
        v.CLAIMS: [catalogue.types[type_id].iri for type_id in assessment.claims],
        q.MEETS: met,
        q.BEST_TYPE: _best(assessment.met),
        q.HAS_RESULT: list(nodes.values()),
        q.FAILED_CLAIM: [
            nodes[at]
            for at, result in results.items()
            if result.type in claimed and result.verdict != "meets"
        ],
    }
    return Node(iri, values)


def _best(met: Iterable[TypeInfo]) -> list[str]:
    """The most capable type met on each ladder."""
    ranked = sorted((info for info in met if info.rank is not None), key=lambda info: -(info.rank or 0))
    return sorted({(info.standard, info.definition): info.iri for info in ranked}.values())


def _result(iri: str, result: TypeResult) -> Node:
    values: dict[str, Collection[Value]] = {
        v.TYPE: [q.RESULT],
        q.FOR_TYPE: [result.info.iri],
        q.VERDICT: [Text(result.verdict)],
        q.HAS_GAP: [_gap(at, gap) for at, gap in _gaps(iri, result)],
    }
    return Node(iri, values)


def _gaps(result_iri: str, result: TypeResult) -> list[tuple[str, Gap]]:
    return [(f"{result_iri}/gap/{number}", gap) for number, gap in enumerate(result.gaps, 1)]


def _gap(iri: str, gap: Gap) -> Node:
    values: dict[str, Collection[Value]] = {
        v.TYPE: [q.GAP],
        q.UNMET_CRITERION: [gap.criterion],
        q.SEVERITY: [Text(gap.severity)],
        q.NEED: [gap.need],
        q.HAVE: [gap.have],
        q.SUMMARY: [Text(gap.summary)],
    }
    return Node(iri, values)


def _people_in(iri: str, result: TypeResult, members: Mapping[str, str]) -> Iterator[Node]:
    for at, gap in _gaps(iri, result):
        yield Node(at, {q.CONCERNS: [members[name] for name in gap.who if name in members]})
    seated = [
        (seat.criterion, members[occupant.name])
        for seat in result.seats
        for occupant in seat.occupants
        if occupant.filled_by != "provided"
    ]
    assignments = [
        Node(f"{iri}/seating/{number}", {v.SEAT: [seat], v.OCCUPANT: [member]})
        for number, (seat, member) in enumerate(seated, 1)
    ]
    if assignments:
        yield Node(iri, {v.HAS_SEATING: [Node(f"{iri}/seating", {v.HAS_ASSIGNMENT: assignments})]})
