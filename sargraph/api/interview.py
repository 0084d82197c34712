"""Puts a unit's open questions one after another."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from sargraph.api.check import CheckReport, check_records
from sargraph.api.settings import Settings, types_for
from sargraph.assess.model import Question
from sargraph.errors import BatchError
from sargraph.records.doubts import Reply
from sargraph.records.sources import RecordSource


class Interview:
    """The files are read again after each answer, since one about a column changes what they say."""

    def __init__(
        self, sources: Sequence[RecordSource], settings: Settings, types: Iterable[str] = ()
    ) -> None:
        self._sources, self._settings = list(sources), settings
        self._types = types_for(types, settings.catalogue)
        self._skipped: set[str] = set()
        self.answers: dict[str, Reply] = dict(settings.reading.answers)
        self.report = self._checked(self.answers)

    @property
    def open_questions(self) -> list[Question]:
        questions = {each.id: each for team in self.report.teams for each in team.questions}
        return [
            each for key, each in questions.items() if key not in self._skipped and key not in self.answers
        ]

    def answer(self, question: Question, reply: Reply) -> None:
        """Raises `InputError`, and keeps nothing, if that is no answer to it."""
        answers = self.answers | {question.id: reply}
        self.report, self.answers = self._checked(answers), answers

    def skip(self, question: Question) -> None:
        self._skipped.add(question.id)

    def _checked(self, answers: dict[str, Reply]) -> CheckReport:
        settings = replace(self._settings, answers={"answers": answers}, loaded=self._settings.catalogue)
        report = check_records(settings.records(self._sources), settings.judge, self._types)
        if report.errors:
            raise BatchError(list(report.errors))
        return report
