"""Assesses records one after another, for a query or an export."""

from collections.abc import Iterable, Iterator, Sequence

from sargraph.assess import evaluate
from sargraph.assess.judging import Evaluator
from sargraph.catalogue import CriteriaSet
from sargraph.errors import InputError
from sargraph.query.team_facts import TeamFacts, team_facts
from sargraph.records.accepting import reserve_id
from sargraph.records.model import SourcedRecord


class AssessedTeams:
    """Turns records into dated facts, and keeps what there is to tell. Each gets a result for the `types`."""

    def __init__(self, evaluator: Evaluator, types: Sequence[CriteriaSet] = ()) -> None:
        self._evaluator = evaluator
        self._types = types
        self.ids: set[str] = set()
        self.errors: list[InputError] = []
        self.notices: list[str] = []

    def facts_of(self, records: Iterable[SourcedRecord | InputError]) -> Iterator[tuple[str, TeamFacts]]:
        for sourced in records:
            try:
                if isinstance(sourced, InputError):
                    raise sourced
                reserve_id(sourced, self.ids)
            except InputError as error:
                self.errors.append(error)
            else:
                yield sourced.record.team_id, self._facts(sourced)

    def _facts(self, sourced: SourcedRecord) -> TeamFacts:
        catalogue = self._evaluator.catalogue
        # The claims are judged whatever is asked, or a failed one would vanish.
        claims = filter(None, map(catalogue.find_type, sourced.record.claims))
        assessment = evaluate(
            sourced, self._evaluator, [*self._types, *claims] if self._types else ()
        ).without_questions
        self.notices += [f"{assessment.name}: {notice}" for notice in assessment.notices]
        listed = [resource_type.id for resource_type in self._types]
        return team_facts(sourced.linked, assessment, catalogue, listed=listed, dated=True)
