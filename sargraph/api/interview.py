"""Takes a unit through its open questions, a stop at a time."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from sargraph.answers.people import person_id
from sargraph.api.check import CheckReport
from sargraph.api.settings import Settings, readable
from sargraph.assess import Evaluation, evaluate
from sargraph.documents.fields import name_key
from sargraph.errors import BatchError, InputError
from sargraph.questions.grouping import stops_of
from sargraph.questions.next_type import next_type_questions
from sargraph.questions.stops import Line, Stop
from sargraph.records.doubts import Replies, Reply
from sargraph.records.replies import read_replies
from sargraph.records.sources import RecordSource


def stops_for(evaluation: Evaluation) -> list[Stop]:
    """Return all that one team is still to be asked. Answering a stop can change those after it."""
    sourced, catalogue = evaluation.sourced, evaluation.evaluator.catalogue
    questions = (*evaluation.questions, *evaluation.to_confirm)
    fielded = [catalogue.types[crews.type] for crews in evaluation.assessment.can_field]
    optional = next_type_questions(fielded, questions, sourced, catalogue)
    return stops_of(questions, optional, sourced, evaluation.evaluator.as_of, catalogue)


class Interview:
    """The files are read again after each answer, since one about a column changes what they say."""

    def __init__(
        self, sources: Sequence[RecordSource], settings: Settings, types: Iterable[str] = ()
    ) -> None:
        self._sources, self._settings = list(sources), settings
        self._types = settings.types(types)
        self._skipped: set[str] = set()
        self._history: list[dict[str, Reply]] = []
        self._take(dict(settings.reading.answers))

    @property
    def report(self) -> CheckReport:
        checked = [(evaluation.record, evaluation.assessment) for evaluation in self.evaluations]
        return CheckReport.of(checked, (), self._settings.evaluator)

    @property
    def stops(self) -> list[Stop]:
        """Return the open stops of every team, without the lines that were skipped."""
        stops = (
            replace(stop, lines=tuple(line for line in stop.lines if not self._is_passed(line)))
            for evaluation in self.evaluations
            for stop in stops_for(evaluation)
        )
        return [stop for stop in stops if stop.open_lines]

    def next_stop(self, last: Stop | None) -> Stop | None:
        """Return the rest of the stop that was shown last, or else the first that is open."""
        stops = self.stops
        same = next((stop for stop in stops if last and stop.id == last.id), None)
        return same.following(last, self.answers) if same and last else next(iter(stops), None)

    def answer(self, replies: Replies) -> None:
        """Take some answers. If any is not valid, raise `InputError` and keep none."""
        before = self.answers
        self._take(before | read_replies({"answers": replies}))
        self._history.append(before)

    def person_id(self, name: str) -> str | None:
        """Return the ID under which to say something of a member, or None if nobody has that name."""
        members = (member for evaluation in self.evaluations for member in evaluation.record.members)
        return next(
            (person_id(member.name) for member in members if name_key(member.name) == name_key(name)), None
        )

    def skip(self, stop: Stop) -> None:
        """Leave a stop's lines open, and do not put them again."""
        self._skipped.update(line.key for line in stop.lines)

    def undo(self) -> None:
        """Take back the answers that were given last, if this interview has taken any."""
        if self._history:
            self._take(self._history.pop())

    def _is_passed(self, line: Line) -> bool:
        """Return whether a line is not to be put again: skipped, or still open though just answered."""
        is_answered = bool(self._history) and all(
            key in self.answers and self.answers[key] != self._history[0].get(key) for key in line.questions
        )
        return line.key in self._skipped or (is_answered and not line.is_settled and line.of_others is None)

    def _take(self, answers: dict[str, Reply]) -> None:
        settings = self._settings.reading_with(answers={"answers": answers})
        errors: list[InputError] = []
        records = list(readable(settings.records(self._sources), errors))
        if errors:
            raise BatchError(errors) if records else errors[0]
        self.evaluations = [
            evaluate(sourced, settings.evaluator, self._types, ladder=True) for sourced in records
        ]
        self.answers = answers
