"""What a coordinator, or the unit itself, is shown of a stored team. All of it may name people."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass
from itertools import takewhile
from typing import Any

from sargraph.api.roster_evidence import RosterRow, roster_rows
from sargraph.assess import Evaluation, evaluate
from sargraph.assess.judging import Evaluator
from sargraph.assess.model import Assessment, Fieldable, TypeResult
from sargraph.catalogue import CriteriaSet
from sargraph.records.differences import Difference, differences
from sargraph.records.doubts import Answer
from sargraph.records.model import TeamRecord
from sargraph.registry.history import COORDINATOR, Entry, History, is_same_unit
from sargraph.registry.results.reviews import Assessed, types_of
from sargraph.registry.rosters import Overlap
from sargraph.reports.check.headline import headline
from sargraph.reports.check.selection import own_crews
from sargraph.wording import counted
from sargraph.work import lazy


@dataclass(frozen=True)
class Comparison:
    """A record beside the one that it follows, if there is one."""

    record: TeamRecord
    before: TeamRecord | None
    evaluator: Evaluator
    assessment: Assessment
    types_before: Sequence[str]  # the IDs of those that `before` meets or can field
    returned: Entry | None = None  # the last submission that was sent back, if none was accepted since
    look_alikes: Sequence[Overlap] = ()  # for a new team, those that are mostly the same people

    @lazy
    def changes(self) -> list[Difference]:
        return differences(self.before, self.record) if self.before else []

    @property
    def changes_since_returned(self) -> list[Difference]:
        return differences(self.returned.record, self.record) if self.returned else []

    @property
    def headline(self) -> str:
        return headline(self.assessment)

    @property
    def reading(self) -> str:
        """Return a sentence on whether the unit has confirmed how its files were read."""
        if points := self.assessment.to_confirm:
            return f"The unit has yet to confirm {counted(len(points), 'point')} on how its files were read."
        if self.record.is_transcribed:
            return "The unit has confirmed how its spreadsheets were read."
        return "The record needs no confirming."

    @property
    def crews(self) -> list[Fieldable]:
        """Return the crews of the unit's own kinds of team."""
        return own_crews(self.assessment)

    @property
    def roster(self) -> list[RosterRow]:
        return roster_rows(self.record, self.evaluator)

    @property
    def answers(self) -> list[Answer]:
        """Return the answers that say something which the files do not."""
        return [answer for answer in self.record.answers if not _only_confirms(answer)]

    @property
    def confirmations(self) -> list[Answer]:
        """Return the answers that say how a table, a column or a cell is to be read."""
        return list(filter(_only_confirms, self.record.answers))

    @property
    def waivers(self) -> list[str]:
        """Return a sentence for each lapsed card in spite of which somebody is seated."""
        return [str(note) for note in self.assessment.notes if note.kind == "waiver"]

    @property
    def claims(self) -> list[TypeResult]:
        return [result for result in self.assessment.results if result.type in self.assessment.claims]

    @property
    def gained(self) -> list[CriteriaSet]:
        return self._only_in(types_of(self.assessment), self.types_before)

    @property
    def lost(self) -> list[CriteriaSet]:
        return self._only_in(self.types_before, types_of(self.assessment))

    @property
    def attestations(self) -> list[tuple[str | None, str]]:
        """Return each row that the unit vouches for, with the member whom it is about."""
        of_members = ((member.name, row) for member in self.record.members for row in member.attests)
        return [*((None, row) for row in self.record.attests), *of_members]

    def _only_in(self, first: Sequence[str], second: Sequence[str]) -> list[CriteriaSet]:
        types = self.evaluator.catalogue.types
        return [types[type_id] for type_id in first if type_id not in second] if self.before else []


def _only_confirms(answer: Answer) -> bool:
    return answer.kind not in ("name", "fact") and not answer.gave


def compared_with_stored(new: Evaluation, stored: TeamRecord) -> Comparison:
    """Return a record that is not submitted yet beside the stored one, which is judged now."""
    types_before = types_of(evaluate(stored, new.evaluator).without_questions)
    return Comparison(new.record, stored, new.evaluator, new.assessment, types_before)


def compared(
    history: History,
    entry: Entry,
    assessed: Assessed,
    evaluator: Evaluator,
    unit: str | None = None,
    look_alikes: Sequence[Overlap] = (),
) -> Comparison:
    """Return an entry beside the accepted revision before it, unless that is hidden from `unit`."""
    earlier = reversed(history.entries[: history.entries.index(entry)])
    since_accepted = takewhile(lambda other: other.state != "accepted", earlier)
    returned = next((other for other in since_accepted if other.reason), None)
    record, revision = entry.record, history.revision_before(entry)
    before = revision.record if revision else None
    if before and unit and not is_same_unit(before.organization, unit):  # the team has changed hands
        before = None
    return Comparison(record, before, evaluator, *assessed, returned, look_alikes)


def review_json(history: History, entry: Entry, comparison: Comparison) -> dict[str, Any]:
    return entry_json(entry) | {
        "accepted_revision": history.accepted and history.accepted.revision,
        "changes": [asdict(change) for change in comparison.changes],
        "changes_since_returned": comparison.returned
        and list(map(asdict, comparison.changes_since_returned)),
        "look_alikes": list(map(asdict, comparison.look_alikes)),
        "confirmed": comparison.assessment.confirmed,
        "waivers": comparison.waivers,
        "crews": [
            {"type": fieldable.type, "members": list(crew.members), "dogs": list(crew.dogs)}
            for fieldable in comparison.crews
            for crew in fieldable.crews
        ],
        "gained": [gained.id for gained in comparison.gained],
        "lost": [lost.id for lost in comparison.lost],
        "claims": [
            {
                "type": claim.type,
                "verdict": claim.verdict,
                "unit_verdict": comparison.assessment.verdict_of(claim.type),
                "by_answers": bool(claim.info.answers),
                "attested": list(claim.attested),
            }
            for claim in comparison.claims
        ],
        "answers": [
            {"id": given.id, "text": given.text, "answer": given.answer}
            for given in comparison.record.answers
        ],
        "attestations": [{"who": who, "row": row} for who, row in comparison.attestations],
    }


def entry_json(entry: Entry) -> dict[str, Any]:
    return {
        "state": entry.state,
        "revision": entry.revision,
        "submitted": entry.submitted,
        "submitted_by": entry.submitted_by,
        "decided": entry.decided_at,
        "decided_by": entry.decided_at and COORDINATOR,
        "reason": entry.reason,
    }
