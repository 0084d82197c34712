"""Sorts a team's facts into those that count, those that wait on doubts, and those that answers gave."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from itertools import filterfalse
from typing import Any, Literal

from sargraph.records.doubts import Answer, Facts, Question, Withheld
from sargraph.sheets.mapping import Role, Table, Use
from sargraph.sheets.notes import Doubts, Notes
from sargraph.wording import some_of

Section = Literal["members", "dogs", "of_members", "of_dogs", "equipment", "capabilities"]

_MOST_ABOUT = 200
# To give one of these answers is the same as never to release what the doubt withholds.
_REFUSALS = {
    Role.IGNORED,
    Role.REQUIRE_YES,
    Role.EXCLUDE_IF_SET,
    Role.LAST_DAY,
    Role.EXCLUDE_FLAGGED,
    Use.NO_STOCK,
}


class Ledger:
    def __init__(self, tables: Iterable[Table], notes: Notes) -> None:
        tables = list(tables)
        self._notes = [*(table.notes for table in tables), notes]
        self._decisions = [decision for table in tables for decision in table.decisions]
        doubtful = (decision.question for decision in self._decisions if decision.is_doubtful)
        self._doubtful = {question.id: question for question in doubtful}
        self._answered = {decision.question.id for decision in self._decisions} - self._doubtful.keys()
        self._withheld: dict[Doubts, dict[str, list[Any]]] = defaultdict(lambda: defaultdict(list))
        self._given: dict[str, dict[str, list[Any]]] = defaultdict(lambda: defaultdict(list))
        self._subjects: dict[str, dict[str, None]] = {question_id: {} for question_id in self._doubtful}

    def open_among(self, doubts: Doubts) -> Doubts:
        return doubts - self._answered if doubts else doubts

    def counts(self, doubts: Doubts, section: Section, fact: object, subject: str) -> bool:
        """Return whether a fact goes in the record. If not, it is withheld."""
        if waiting := self.open_among(doubts):
            self._withheld[waiting][section].append(fact)
            for question_id in sorted(waiting):
                self._subjects.setdefault(question_id, {})[subject] = None
            return False
        for question_id in doubts:
            self._given[question_id][section].append(fact)
        return True

    @property
    def withheld(self) -> tuple[Withheld, ...]:
        return tuple(
            Withheld.model_validate({**facts, "doubts": sorted(doubts)})
            for doubts, facts in self._withheld.items()
        )

    @property
    def doubts(self) -> tuple[Question, ...]:
        """Return the questions on which something waits. One that several rows share goes on to name them."""
        asked = {
            key: notes.with_cells(notes.doubts[key])
            for notes in self._notes
            for key in self._subjects.keys() & notes.doubts
        }
        doubts = []
        for question_id, subjects in self._subjects.items():
            question = self._doubtful.get(question_id) or asked[question_id]
            if subjects and (question.kind != "row" or not question.about):
                text = f"{question.text} It bears on {some_of(subjects)}."
                question = replace(question, about=question.about or tuple(subjects)[:_MOST_ABOUT], text=text)
            doubts.append(question)
        return tuple(doubts)

    @property
    def to_confirm(self) -> tuple[Question, ...]:
        """Return the open parts of the mapping and the unread cells. Their `releases` confirm them."""
        questions = {}
        for question in (decision.question for decision in self._decisions if not decision.answer):
            if question.proposed in _REFUSALS and question.proposed not in question.releases:
                question = replace(question, releases=(*question.releases, str(question.proposed)))
            questions[question.id] = question
        for notes in self._notes:
            for key in filterfalse(self._subjects.__contains__, notes.to_confirm):
                questions[key] = notes.with_cells(notes.to_confirm[key])
        return tuple(questions.values())

    @property
    def answers(self) -> tuple[Answer, ...]:
        """Return the answers that the reader has used. Those on which something waits are applied later."""
        kept = (answer for notes in self._notes for answer in notes.answers.values())
        answers = {answer.id: answer for answer in kept if answer.id not in self._subjects}
        for decision in self._decisions:
            if decision.answer:
                question, key = decision.question, decision.question.id
                gave = Facts.model_validate(self._given[key]) if key in self._given else None
                text = f'What is {"the column " * (question.kind == "column")}"{question.about[0]}"?'
                answers[key] = Answer(
                    id=key, kind=question.kind, text=text, answer=decision.answer, gave=gave
                )
        for notes in self._notes:  # a doubt on which nothing waits any more
            replies = notes.options.answers
            for key in notes.doubts.keys() & replies.keys() - self._subjects.keys() - answers.keys():
                answers[key] = Answer(id=key, kind="row", text=notes.doubts[key].text, answer=replies[key])
        return tuple(answers[key] for key in sorted(answers))
