"""What a result rests on beside the record and the standards: profiles, attestations and answers."""

from collections.abc import Collection, Iterator, Mapping

from sargraph import vocabulary as v
from sargraph.assess.model import Assessment, TypeInfo
from sargraph.catalogue import Catalogue
from sargraph.graph import Node, Text, Value
from sargraph.query import vocabulary as q
from sargraph.records.doubts import Answer
from sargraph.records.team_graph import optional, team_iri


def public_provenance(info: TypeInfo, catalogue: Catalogue) -> dict[str, Collection[Value]]:
    """Return the provenance that may be published: of an answer only its kind, as it may name people."""
    return {
        q.RESTS_ON_PROFILE: list(map(Text, info.profiles)),
        q.RESTS_ON_ATTESTATION: [_unencoded_row(label, info, catalogue) for label in info.attested],
        q.RESTS_ON_ANSWER_KIND: list(map(Text, info.answers)),
    }


def attestation_facts(assessment: Assessment, catalogue: Catalogue) -> Iterator[Node]:
    """Yield the results that rest on an attestation, for a graph that holds no others."""
    team = team_iri(assessment.id)
    for info in (met for met in assessment.met if met.attested):
        result = f"{team}/result/{info.id}"
        rows = public_provenance(info, catalogue)[q.RESTS_ON_ATTESTATION]
        yield Node(team, {q.HAS_RESULT: [result]})
        yield Node(result, {q.FOR_TYPE: [info.iri], q.RESTS_ON_ATTESTATION: rows})


def answer_facts(assessment: Assessment, results: Mapping[str, str]) -> Iterator[Node]:
    """Yield the answers behind each result, which are personal data. `results` has IRIs by type ID."""
    team = team_iri(assessment.id)
    in_order = enumerate(sorted(assessment.answers, key=lambda answer: answer.id), 1)
    answers = {answer.id: _answer(f"{team}/answer/{number}", answer) for number, answer in in_order}
    for type_id, answer_ids in assessment.rests_on:
        if type_id in results:  # a type that only a crew meets may have none
            yield Node(
                results[type_id], {q.RESTS_ON_ANSWER: [answers[answer_id] for answer_id in answer_ids]}
            )


def _unencoded_row(label: str, info: TypeInfo, catalogue: Catalogue) -> str:
    """Return the unencoded row with a label. A ladder labels its rows alike, so the type's own come first."""
    sets = (catalogue.sets[info.iri], *catalogue.sets.values())
    return next(row.iri for criteria_set in sets for row in criteria_set.unencoded if row.label == label)


def _answer(iri: str, answer: Answer) -> Node:
    values: dict[str, Collection[Value]] = {
        v.TYPE: [q.ANSWER],
        q.QUESTION_ID: optional(answer.id),
        q.QUESTION_KIND: optional(answer.kind),
        q.QUESTION: optional(answer.text),
        q.REPLY: list(map(Text, answer.parts)),
    }
    return Node(iri, values)
