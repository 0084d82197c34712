"""One team and its assessment as facts to query, with what anyone may see kept apart from the rest."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass

from sargraph import vocabulary as v
from sargraph.assess.model import Assessment, Gap, TypeInfo, TypeResult
from sargraph.catalogue import Catalogue
from sargraph.graph import Node, Text, Value, to_turtle
from sargraph.query import vocabulary as q
from sargraph.query.crew_facts import crew_facts, fielding_facts, seating_facts
from sargraph.query.provenance import answer_facts, public_provenance
from sargraph.query.roster_facts import roster_facts
from sargraph.records.model import TeamRecord
from sargraph.records.same_as_graph import roster_links, team_links
from sargraph.records.team_graph import numbered, optional, team_iri


@dataclass(frozen=True)
class TeamFacts:
    """Turtle with full IRIs and no blank nodes. Every subject is the team's IRI or lies under it."""

    public: str  # team-level results, with nothing about any person
    personal: str  # the roster, the seating, who is behind each gap, and the answers


def team_facts(
    record: TeamRecord,
    assessment: Assessment,
    catalogue: Catalogue,
    *,
    listed: Collection[str] = (),
    dated: bool = False,
) -> TeamFacts:
    """Return a team's facts. `listed` limits `sar:hasResult` to some of the types that are reported.

    Unless it is `dated`, the text changes only when a fact does, so a store need not be sent it daily.
    """
    iri = team_iri(record.team_id)
    results = {result.type: result for result in (*assessment.results, *assessment.next, *assessment.ladder)}
    # A type that is met on somebody's word always gets a result, which says so.
    on_trust = {info.id: info for info in assessment.met if info.profiles or info.attested or info.answers}
    nodes = {info.id: _result(iri, info, "meets", "meets", (), catalogue) for info in on_trust.values()}
    for type_id, result in results.items():
        unit_verdict = assessment.verdict_of(type_id)
        nodes[type_id] = _result(iri, result.info, result.verdict, unit_verdict, result.gaps, catalogue)
    shown = [type_id for type_id in nodes if not listed or type_id in on_trust or type_id in listed]
    claimed = sorted(results.keys() & assessment.claims)
    failed = [type_id for type_id in claimed if assessment.verdict_of(type_id) != "meets"]
    kept = {type_id: node for type_id, node in nodes.items() if type_id in shown or type_id in failed}
    team = _team(iri, record, assessment, catalogue)
    team.values[q.HAS_RESULT] = [nodes[type_id] for type_id in shown]
    team.values[q.FAILED_CLAIM] = [nodes[type_id] for type_id in failed]
    days = [Node(node.iri, {q.ASSESSED_ON: [assessment.as_of]}) for node in (team, *kept.values()) if dated]
    members = {member.name: member_iri for member_iri, member in numbered(f"{iri}/member", record.members)}
    people: list[Node] = []
    for type_id, node in kept.items():
        people += _people_in(node, results[type_id], members) if type_id in results else ()
    answers = answer_facts(assessment, {type_id: nodes[type_id].iri for type_id in on_trust})
    return TeamFacts(
        public=to_turtle(team, *days, *team_links(record)),
        personal=to_turtle(
            *people,
            *crew_facts(record, assessment),
            *answers,
            *roster_links(record),
            roster_facts(record, assessment, catalogue),
        ),
    )


def _team(iri: str, record: TeamRecord, assessment: Assessment, catalogue: Catalogue) -> Node:
    met = sorted(info.iri for info in assessment.met)
    values: dict[str, Collection[Value]] = {
        v.TYPE: [v.TEAM, *met],
        v.IDENTIFIER: optional(record.team_id),
        v.NAME: optional(record.team),
        v.ORGANIZATION: optional(record.organization),
        v.CLAIMS: [catalogue.types[type_id].iri for type_id in assessment.claims],
        q.MEETS: met,
        q.BEST_TYPE: _best(assessment.met),
        q.IS_CONFIRMED: [assessment.confirmed],
        q.CAN_FIELD: sorted(crews.info.iri for crews in assessment.can_field),
        q.HAS_FIELDING: [fielding_facts(iri, crews) for crews in assessment.can_field],
    }
    return Node(iri, values)


def _best(met: Iterable[TypeInfo]) -> list[str]:
    """Return the most capable type met on each ladder."""
    ranked = sorted((info for info in met if info.rank is not None), key=lambda info: -(info.rank or 0))
    return sorted({(info.standard, info.definition): info.iri for info in ranked}.values())


def _result(
    team: str, info: TypeInfo, verdict: str, unit_verdict: str, gaps: Iterable[Gap], catalogue: Catalogue
) -> Node:
    iri = f"{team}/result/{info.id}"
    values: dict[str, Collection[Value]] = {
        v.TYPE: [q.RESULT],
        q.FOR_TYPE: [info.iri],
        q.VERDICT: [Text(verdict)],
        q.UNIT_VERDICT: [Text(unit_verdict)],
        q.HAS_GAP: [_gap(f"{iri}/gap/{number}", gap) for number, gap in enumerate(gaps, 1)],
        **public_provenance(info, catalogue),
    }
    return Node(iri, values)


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


def _people_in(result_node: Node, result: TypeResult, members: Mapping[str, str]) -> Iterator[Node]:
    """Yield whom each of a result's gaps concerns, and then its seating."""
    for gap_node, gap in zip(result_node.nodes(q.HAS_GAP), result.gaps, strict=True):
        yield Node(gap_node.iri, {q.CONCERNS: [members[name] for name in gap.who if name in members]})
    yield from seating_facts(result_node.iri, result.seats, members)
