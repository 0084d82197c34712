"""The stops of an interview, as data that the terminal and the web page both show.

A stop is a table, or a group of like questions. It has a line for each thing to settle, and turns what a
person says of those lines into answers by question ID.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

from sargraph.answers.extents import shortest
from sargraph.answers.teams import TEAMS
from sargraph.records.doubts import PlainReply, Replies, Reply, texts_of
from sargraph.records.replies import COUNTS, DONT_KNOW, NO, NONE, YES, reply_for
from sargraph.records.tables import ShownCell

# A table and a list of choices are confirmed as proposed, or corrected a line at a time. A checklist is
# answered whole: any line that is not given is a no.
Form = Literal["table", "choices", "checklist"]


@dataclass(frozen=True)
class Line:
    """One column, name, cell, kind of team or item. Beside its `options`, it takes "don't know"."""

    key: str  # differs from that of every other line of the interview
    label: str  # its subject, in a few words
    questions: tuple[str, ...]  # the IDs that it answers
    options: tuple[str, ...]  # the last credits nothing
    proposed: str | None = None
    reading: str = ""  # the proposal in fuller words, where there are any
    text: str = ""  # the whole question, for when the line is shown alone
    detail: str = ""  # sample values, who has it, or what the term means
    letter: str = ""  # of its column
    rows: tuple[tuple[ShownCell, ...], ...] = ()  # the cells in question, each in its row; never to be stored
    people: tuple[str, ...] = ()  # those for whom the answer may be a mapping by person
    also_takes: str = ""  # a sentence on the answers that are typed, and not chosen
    person_labels: Mapping[str, str] = field(default_factory=dict)  # a handler's name, with the dog's work
    takes_count: bool = False  # a number is the answer itself, and not that of an option
    item: str = ""  # in a checklist, its name in an answer
    is_value: bool = False  # in a table: words in the column of its `letter`, or a title or footnote
    is_settled: bool = False  # it is answered already, and can still be corrected
    # Set if the line is about only some of a question's people: what has been said of the others.
    of_others: Mapping[str, PlainReply] | None = None

    @property
    def yes_is_proposal(self) -> bool:
        """Return whether a "yes" can only mean the proposal, as it cannot to "Does this row count?"."""
        return YES not in self.options and COUNTS not in self.options

    def answered(self, answers: Replies) -> "Line":
        """Return the line as settled, with its answer in place of the proposal."""
        said = answers.get(self.questions[0], "no longer matters")
        own = {person: reply_for(said, person) or () for person in self.people} if self.people else said
        of_others = said if isinstance(said, dict) and self.of_others is not None else self.of_others
        return replace(
            self, is_settled=True, proposed="; ".join(dict.fromkeys(texts_of(own))), of_others=of_others
        )

    def reply(self, said: Reply, so_far: Reply | None) -> Reply:
        """Return what to store for its question, for which other lines may have given something `so_far`."""
        if self.of_others is None:
            return said
        of_others = so_far if isinstance(so_far, dict) else self.of_others
        return {**of_others, **(said if isinstance(said, dict) else dict.fromkeys(self.people, said))}


@dataclass(frozen=True)
class Stop:
    id: str  # stays the same while any of its lines is open
    form: Form
    title: str
    advice: str  # why it is asked, and how to decide
    lines: tuple[Line, ...]
    is_optional: bool = False  # no result waits for it
    shown: Mapping[str, Reply] = field(default_factory=dict)  # what the files say; saved with any answer

    @property
    def open_lines(self) -> tuple[Line, ...]:
        return tuple(line for line in self.lines if not line.is_settled)

    @property
    def proposals(self) -> dict[str, Reply]:
        """Return what one "yes" says of each open line, by its key. A line with no proposal is left out."""
        return {line.key: line.proposed for line in self.open_lines if line.proposed}

    def following(self, shown: "Stop", answers: Replies) -> "Stop":
        """Return the stop with the lines and options that were `shown` in their places, answered or not."""
        if self.form != "choices":
            return self
        fresh = {line.key: line for line in self.lines}
        lines = [
            replace(fresh.pop(line.key), options=line.options)
            if line.key in fresh
            else line.answered(answers)
            for line in shown.lines
        ]
        return replace(self, lines=(*lines, *fresh.values()))

    def replies(self, said: Mapping[str, Reply]) -> dict[str, Reply]:
        """Return answers by question ID, from what was said of some lines, by their keys."""
        if self.form == "checklist":
            return {**self._of_checklist(said), **self.shown}
        replies: dict[str, Reply] = {}
        for line in (line for line in self.lines if line.key in said):
            replies |= {key: line.reply(said[line.key], replies.get(key)) for key in line.questions}
        return replies and {**replies, **self.shown}

    def _of_checklist(self, said: Mapping[str, Reply]) -> dict[str, Reply]:
        by_item: dict[str, dict[str, PlainReply]] = {}
        for line in self.lines:
            part = said.get(line.key, NO)
            if isinstance(part, dict):
                part = tuple(person for person, has_it in part.items() if has_it == YES)
            for question in line.questions:
                by_item.setdefault(question, {})[line.item] = part
        replies = {question: shortest(parts) for question, parts in by_item.items()}
        if replies.get(TEAMS, DONT_KNOW) != DONT_KNOW:  # a plain "yes" would not say which kinds there were
            replies[TEAMS] = tuple(kind for kind, part in by_item[TEAMS].items() if part == YES) or NONE
        return replies
