"""Shows each question on a name, a row or a fact as the lines of a stop."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date
from functools import cached_property

from sargraph import vocabulary as v
from sargraph.answers.contradictions import STILL_HELD
from sargraph.answers.doubts import has_stock, people_in
from sargraph.answers.facts import units
from sargraph.answers.licences import LICENCE
from sargraph.answers.names import local_names, name_id, unsettled
from sargraph.answers.needs import OF_EACH_MEMBER, Asked, Need, asked_by, name_slug
from sargraph.answers.people import positions_named
from sargraph.catalogue import Catalogue
from sargraph.prepare.lookup import Lookup
from sargraph.questions.local_names import looks_like_rank
from sargraph.questions.stops import Line
from sargraph.records.amending import with_facts
from sargraph.records.doubts import Question
from sargraph.records.model import Dog, SourcedRecord, TeamRecord
from sargraph.records.replies import AWAY_UNTIL, NO, NONE, NOT_EVERYONE, YES
from sargraph.records.tables import ShownCell, row_around
from sargraph.wording import listed, some_of

_MOST_ROWS, _MOST_PEOPLE = 3, 3  # shown for one line
_ITEM_LEADS = {
    "capabilities": "The unit can do: ",
    "team-equipment": "The unit has: ",
    "member-equipment": "Every field member has: ",
    "field-hours": "Every field member carries enough for: ",
    "team-measure": "The team has: ",
    "member-measure": "Every field member has: ",
    "dog-measure": "The dog {dog} has: ",
    "dog": "The dog {dog} is trained for: ",
}


class QuestionLines:
    """Makes the lines of one record's questions."""

    def __init__(self, sourced: SourcedRecord, day: date, catalogue: Catalogue) -> None:
        self._sourced, self._record, self._catalogue = sourced, sourced.record, catalogue
        self._day = day
        self._members = {member.name for member in self._record.members}
        self._answers = {answer.id: answer.answer for answer in self._record.answers}

    def stop_of(self, question: Question) -> str:
        """Return the name of the stop at which a question is asked, unless its table's stop has it."""
        if question.kind == "name":
            return "ranks" if self._is_rank(question) or self._offers_a_position(question) else "names"
        if question.id.startswith(LICENCE):
            return "licences"
        if question.id.startswith(STILL_HELD):
            return "lost"
        if question.kind != "fact":
            return "rows" if question.kind == "row" else "columns"
        if not (asked := asked_by(question.id, self._catalogue)):
            return "cards"
        return "who" if asked.asks_who else "attests" if asked.group == "attests" else "facts"

    def of_stop(self, name: str, questions: Sequence[Question]) -> tuple[Line, ...]:
        """Return the lines of the questions that `stop_of` has put in one stop."""
        if name == "facts":
            return tuple(self._items(questions))
        if name not in ("ranks", "names"):
            return tuple(map(self._choice, questions))
        lines = tuple(line for question in questions for line in self._of_name(question))
        return _with_one_menu(lines, self._catalogue) if name == "ranks" else lines

    def _choice(self, question: Question) -> Line:
        people, also_takes = people_in(question, self._record) if question.kind == "row" else (), ""
        if question.id.startswith((LICENCE, STILL_HELD)):
            question = replace(question, proposed=None)  # it must not pass unread
        elif question.kind == "row" and (people or self._members.intersection(question.about)):
            also_takes = f'"{AWAY_UNTIL} YYYY-MM-DD", or the lower job that they do count for'
        elif question.kind == "row" and self._is_of_stock(question):
            also_takes = 'such as "only 4" if just some of them can be used'
        asks_who = self.stop_of(question) == "who"
        if asks_who:
            also_takes = 'how many have it, their names with ";" between, or "no" for nobody'
            people = tuple(member.name for member in self._record.members)
        rows, (*_, query) = self._rows(question), question.text.split(". ")
        is_plain_from_row = len(rows) == 1 and bool(question.about) and question.about[0] in query
        return Line(
            question.id,
            query if is_plain_from_row and question.kind == "row" else question.text,
            (question.id,),
            question.options,
            question.proposed,
            text=question.text,
            rows=rows,
            takes_count=asks_who,
            people=people if len(people) > 1 else (),
            also_takes=also_takes,
        )

    def _is_of_stock(self, question: Question) -> bool:
        items = {lot.item for lot in self._record.equipment or ()}
        return has_stock(question, self._record) or not items.isdisjoint(question.about)

    def _of_name(self, question: Question) -> Iterator[Line]:
        """Yield a name's line. Handlers have one for each kind of dog work, since their jobs differ by it."""
        holders, earlier = self._holders.get(question.id, ()), self._answers.get(question.id)
        by_work: dict[str, list[str]] = {}
        for person in holders:
            by_work.setdefault(self._dog_work(person), []).append(person)
        handlers = sum(len(people) for work, people in by_work.items() if work)
        is_by_person = len(by_work.keys() - {""}) > 1 or isinstance(earlier, dict)
        is_split = is_by_person and 2 * handlers > len(holders) and self._is_rank(question)
        label, proposed = f'"{question.about[0]}"', question.proposed
        if not self._is_rank(question) and self._offers_a_position(question):
            # To take a certificate as enough for a job is the agency's choice, so it must not pass unread.
            label, proposed = f"{label}: is that alone enough for a job?", None
        is_in_part = is_split or isinstance(earlier, dict)
        for work, people in by_work.items() if is_split else [("", list(holders))]:
            yield Line(
                f"{question.id}#{name_slug(work)}" if work else question.id,
                f"{label} with a dog for {work}" if work else label,
                (question.id,),
                question.options,
                proposed,
                text="" if is_split else question.text,
                detail=some_of(people, _MOST_PEOPLE),
                rows=() if is_split else self._rows(question)[:1],
                people=tuple(people) if len(people) > 1 or is_in_part else (),
                also_takes="the name of anything else that the standards know",
                person_labels={person: self._with_dogs(person) for person in people},
                of_others=(earlier if isinstance(earlier, dict) else {}) if is_in_part else None,
            )

    def _is_rank(self, question: Question) -> bool:
        return looks_like_rank(question.about, self._record, self._catalogue)

    def _offers_a_position(self, question: Question) -> bool:
        return bool(positions_named(question.options[0], self._catalogue))

    def _dog_work(self, person: str) -> str:
        return listed(sorted({work for dog in self._dogs.get(person, ()) for work in dog.disciplines}))

    def _with_dogs(self, person: str) -> str:
        dogs = listed(dog.name for dog in self._dogs.get(person, ()))
        return f"{person}, who handles {dogs}" if dogs else person

    @cached_property
    def _dogs(self) -> dict[str | None, list[Dog]]:
        by_handler: dict[str | None, list[Dog]] = {}
        for dog in self._everything.dogs:
            by_handler.setdefault(dog.handler, []).append(dog)
        return by_handler

    @cached_property
    def _everything(self) -> TeamRecord:
        return with_facts(self._record, self._record.withheld)

    @cached_property
    def _holders(self) -> dict[str, tuple[str, ...]]:
        """Return the members whose use of each name is unanswered, by the ID of its question."""
        ranks = {name_id(v.QUALIFICATION, rank) for rank in self._sourced.transcribed.ranks}
        names = local_names(self._everything, self._catalogue, also=ranks).values()
        return {name.id: name.holders for name in unsettled(names, self._record)}

    def _rows(self, question: Question) -> tuple[tuple[ShownCell, ...], ...]:
        first_in_row = {(cell.file, cell.sheet, cell.row): cell for cell in reversed(question.cells)}
        cells = list(reversed(first_in_row.values()))[:_MOST_ROWS]
        return tuple(row for cell in cells if (row := row_around(self._sourced.tables, cell)))

    def _items(self, questions: Sequence[Question]) -> Iterator[Line]:
        """Yield a line for each need, however many questions have it."""
        asking: dict[tuple[Need, str], list[Question]] = {}
        for question in questions:
            asked = asked_by(question.id, self._catalogue) or Asked(())
            for need in sorted(
                asked.needs, key=lambda need: question.about.index(need.label(self._catalogue))
            ):
                asking.setdefault((need, asked.dog), []).append(question)
        dogs = {name_slug(dog.name): dog.name for dog in self._everything.dogs}
        owners = self._record.on(self._day).owners
        for (need, dog), of_need in asking.items():
            is_personal, term = need.group in OF_EACH_MEMBER, self._catalogue.terms.get(need.subject)
            wording, count = need.wording(self._catalogue), units(owners, need, self._catalogue)
            if count and need.group.endswith("equipment"):  # so that a "yes" is knowingly for more
                wording += f" (your files list only {count})"
            yield Line(
                f"{of_need[0].id}#{name_slug(need.wording(self._catalogue))}",
                _ITEM_LEADS[need.group].format(dog=dogs.get(dog, dog)) + wording,
                tuple(question.id for question in of_need),
                (YES, NOT_EVERYONE, NO) if is_personal else (YES, NO),
                detail=term.definition if term else "",
                item=need.label(self._catalogue),
            )


def _with_one_menu(lines: Sequence[Line], catalogue: Catalogue) -> tuple[Line, ...]:
    """Return ranks that all offer the same jobs, in an order that answering some of them does not change.

    Each ladder of jobs is together, with its lowest first.
    """
    offered = {option for line in lines for option in line.options if option != NONE}
    covered = {job: Lookup(catalogue).closure(v.QUALIFICATION, [job]) for job in offered}

    def place(job: str) -> tuple[str, int, str]:
        lowest = min(covered[job], key=lambda iri: (len(catalogue.terms[iri].closure), iri), default=job)
        return catalogue.label(lowest), len(covered[job]), job

    return tuple(replace(line, options=(*sorted(offered, key=place), NONE)) for line in lines)
