"""Small invented records that meet some types, or meet one and not another. The shapes check each."""

from collections.abc import Iterator, Sequence
from datetime import date
from itertools import islice

from sargraph.assess.judging import Evaluator
from sargraph.catalogue import Catalogue, CriteriaSet
from sargraph.catalogue.conditions import Condition
from sargraph.crosswalk.prover.negation import negation
from sargraph.crosswalk.witnesses.draft_records import record_of
from sargraph.crosswalk.witnesses.drafts import Choices, Draft
from sargraph.records.model import TeamRecord

_MOST_ATTEMPTS = 40


def minimal_record(
    types: Sequence[CriteriaSet], catalogue: Catalogue, *, failing: CriteriaSet | None = None
) -> TeamRecord | None:
    """Return a record that just meets all the types and not `failing`, or None if none is found.

    It attests the lost rows of those that are partly encoded, and fails an encoded row of `failing`.
    """
    evaluator = undated_evaluator(catalogue)
    for record in _candidates(types, failing, catalogue):
        outcomes = evaluator.judge(evaluator.prepare(record), [*types, *filter(None, [failing])]).outcomes
        falls_short = not failing or not outcomes[failing].failures.keys().isdisjoint(failing.encoded)
        if falls_short and all(outcomes[resource_type].is_met for resource_type in types):
            # `check` judges a superseded type only where it is claimed.
            claims = [met.id for met in types if catalogue.definition_of(met).is_superseded]
            return record.model_copy(update={"claims": (*record.claims, *claims)})
    return None


def undated_evaluator(catalogue: Catalogue) -> Evaluator:
    """Return an evaluator for invented records, which have no dates, so that any day will do."""
    return Evaluator(catalogue, date.today())


def _candidates(
    types: Sequence[CriteriaSet], failing: CriteriaSet | None, catalogue: Catalogue
) -> Iterator[TeamRecord]:
    """Yield the plainest record, then its alternatives, then ways of breaking a criterion of `failing`."""
    breakable = failing.encoded if failing else []
    breaches = ([negation(criterion.condition)] for criterion in breakable if not criterion.on_seating)
    seen: set[TeamRecord] = set()
    for extra in [[], *breaches]:
        for record in islice(_variants(types, extra, catalogue), _MOST_ATTEMPTS):
            if record not in seen:
                seen.add(record)
                yield record


def _variants(
    types: Sequence[CriteriaSet], extra: list[Condition], catalogue: Catalogue
) -> Iterator[TeamRecord]:
    attests = [resource_type.attested_as for resource_type in types if not resource_type.is_complete]
    pending: list[Choices] = [{}]
    for choices in pending:
        draft = Draft(catalogue, choices)
        draft.build(types, extra)
        yield record_of(draft.team, attests, catalogue)
        varied = ({**choices, fork: index} for fork in draft.forks for index in range(1, len(fork.parts)))
        pending += [other for other in varied if other not in pending]
