"""What the reader has to say and to ask, and what the unit has answered."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from sargraph.cache import fingerprint
from sargraph.errors import InputError, Place
from sargraph.notices import Notice, NoticeKind
from sargraph.records.cells import CellRef
from sargraph.records.doubts import Answer, Question
from sargraph.records.options import ReadOptions
from sargraph.records.replies import COUNTS, DOES_NOT_COUNT, chosen, is_word
from sargraph.sheets.grammar.words import cell_slug, plain
from sargraph.wording import some_of

Doubts = frozenset[str]  # the IDs of the questions that a fact rests on
NO_DOUBTS: Doubts = frozenset()

FEW_ROWS = 3  # that are asked about one by one, where more that are alike share a question

_MOST_CELLS = 200  # that one question lists


def row_question(subject: str, topic: str, text: str, cells: str = "") -> Question:
    """Return a question on one person or thing. An answer on some `cells` holds only while they stay."""
    suffix = f":{digest(cells)[:4]}" if cells else ""
    key = f"{cell_slug(subject)}:{cell_slug(topic)}{suffix}"
    return replace(shared_question(key, text), about=(subject,))


def shared_question(key: str, text: str) -> Question:
    """Return one question for all the rows that have the same. The record says whom it is about."""
    return Question(f"row:{key}", "row", (), text, DOES_NOT_COUNT, (COUNTS, DOES_NOT_COUNT))


def digest(text: str) -> str:
    """Return what stands for a remark in an ID, so that its words are stored nowhere."""
    return fingerprint([plain(text).encode()])[:8]


@dataclass
class Notes:
    """Each thing is said and asked once, and like notices are one line."""

    options: ReadOptions
    reading: dict[str, None] = field(default_factory=dict)
    sentences: list[str] = field(default_factory=list)  # notices that name their own place
    doubts: dict[str, Question] = field(default_factory=dict)  # what rests on these is withheld
    to_confirm: dict[str, Question] = field(default_factory=dict)  # these are taken as proposed
    answers: dict[str, Answer] = field(default_factory=dict)  # those that the reader itself has used
    _cells: dict[str, dict[CellRef, None]] = field(default_factory=dict)
    _notices: dict[object, tuple[NoticeKind, str, dict[str, None]]] = field(default_factory=dict)

    def is_answered(self, question: Question) -> bool:
        return question.id in self.options.answers

    def doubt(self, question: Question, *cells: CellRef) -> Doubts:
        """Return what a fact must carry to be withheld until a question is answered in its favour."""
        self.doubts.setdefault(question.id, question)
        self._point(question, cells)
        return frozenset([question.id])

    def ask(self, question: Question, cell: CellRef, *, is_suspect: bool) -> Doubts:
        """Ask about an unread cell. Unless it is suspect, its row counts until the unit says otherwise."""
        reply, counts = self.options.answers.get(question.id), question.options[0]
        if is_suspect or not (reply is None or is_word(reply, counts)):
            return self.doubt(question, cell)
        self.settle(replace(question, proposed=counts), cell)
        return NO_DOUBTS

    def settle(self, question: Question, cell: CellRef) -> str:
        """Return the unit's answer to a question, or else its proposal, which is then still to confirm."""
        reply = self.options.answers.get(question.id)
        if reply is None:
            self.to_confirm.setdefault(question.id, question)
            self._point(question, [cell])
            return question.proposed or question.options[-1]
        answer = self.choice(question.id, question.options)
        self.keep_answer(question, answer)
        return answer

    def choice(self, question_id: str, options: Iterable[str]) -> str:
        """Return the option that the answers file names."""
        try:
            return chosen(question_id, self.options.answers[question_id], list(options))
        except InputError as error:
            place = Place(self.options.answers_file or "answers", field=question_id)
            raise InputError(error.cause, place, error.suggestion) from None

    def keep_answer(self, question: Question, answer: str) -> None:
        if question.id not in self.answers:
            kept = Answer(id=question.id, kind=question.kind, text=question.text, answer=answer)
            self.answers[question.id] = kept

    def with_cells(self, question: Question) -> Question:
        return replace(question, cells=tuple(self._cells.get(question.id, question.cells)))

    def _point(self, question: Question, cells: Iterable[CellRef]) -> None:
        known = self._cells.setdefault(question.id, dict.fromkeys(question.cells))
        if len(known) < _MOST_CELLS:
            known.update(dict.fromkeys(cells))

    def explain(self, text: str) -> None:
        self.reading[text] = None

    def warn(
        self, place: Place, text: str, like: str = "", who: str = "", kind: NoticeKind = "other"
    ) -> None:
        """Add a notice. Later ones of a sheet that are `like` it only add `who` they are about."""
        key = (place.file, place.sheet, like) if like else (place, text)
        self._notices.setdefault(key, (kind, f"{place}: {text}", {}))[2][who or f"row {place.row}"] = None

    def leave_out(self, place: Place, who: str, reason: str) -> None:
        """Say that the files themselves keep someone or something from counting."""
        self.warn(place, f"{who} does not count, because {reason}.", reason, who, "left out")

    @property
    def notices(self) -> list[str]:
        notices = list(self.sentences)
        for kind, text, (subject, *others) in self._notices.values():
            more = f" The like goes for {some_of(others)}." if others else ""
            notices.append(Notice(kind, subject, text + more))
        return notices
