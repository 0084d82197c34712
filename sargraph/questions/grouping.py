"""Puts a unit's open questions into stops, so that like things are asked once."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from datetime import date

from sargraph.answers.needs import asked_by, name_slug
from sargraph.answers.stock_listed import stock_to_keep
from sargraph.answers.teams import kinds_of_team
from sargraph.catalogue import Catalogue
from sargraph.documents.document import shortened
from sargraph.questions.lines import QuestionLines
from sargraph.questions.stops import Form, Line, Stop
from sargraph.records.doubts import Question
from sargraph.records.model import SourcedRecord
from sargraph.records.replies import NO, YES
from sargraph.records.tables import ColumnView, TableView, row_around
from sargraph.wording import counted

_LONGEST_HEADING = 200

# Each stop after the tables and the teams, in the order of asking: its title, and its advice.
_STOPS = {
    "columns": ("How your files were read", "Check that each was understood as you meant it."),
    "ranks": (
        "What your ranks count as",
        "The standards name jobs, such as technician or team leader. Only your agency can say which job each"
        " of your ranks is qualified for. Type 1 is the highest level, so choose the lower one if in doubt.",
    ),
    "rows": (
        "Cells that need a look",
        "A remark or an odd value can mean that a person or an item cannot be sent. Where one might be a no,"
        ' "does not count" is proposed: change that if it is harmless.',
    ),
    "licences": (
        "Licences that are not listed",
        "These jobs need a licence. Your files list it for others, or only as pending for these people.",
    ),
    "lost": (
        "Equipment that you may no longer have",
        "You said that you have these, and your files list them as out of use, as none or as fewer.",
    ),
    "cards": (
        "Cards that have run out",
        "For these courses, FEMA leaves it to your agency whether the card must be current.",
    ),
    "names": (
        "Words that need a meaning",
        "These were not recognised for certain. They earn nothing until you say what they are.",
    ),
    "facts": (
        "What your files do not show",
        "A roster does not say what a unit trains for, and an inventory seldom lists what members own."
        " Count only equipment that works.",
    ),
    "who": ("Who has it", "Only those who have it can make up a crew."),
    "attests": ("Requirements to check yourself", "Answer yes only if you have read them and meet them."),
}
_NEXT_TYPE = (
    "What else your unit can do",
    "No result waits for this. It shows what you lack for the next type up.",
)
# Option words are stored in answers files and cannot change, so the less plain ones are shown in other words.
_PLAINER = {
    "nothing that affects what counts": "ignored",
    "quantities: the least counts": "quantities (if two columns differ, the lower counts)",
    "ask about each row in doubt": "may rule a row out: you will be asked about those rows",
    "the rows in doubt do not count": "rules out each row whose cell is blank or could be a no",
}


def stops_of(
    questions: Iterable[Question],
    optional: Sequence[Question],
    sourced: SourcedRecord,
    day: date,
    catalogue: Catalogue,
) -> list[Stop]:
    """Return the stops for some questions, in the order of asking. Of two with one ID, the first is asked."""
    by_id: dict[str, Question] = {}
    for question in questions:
        by_id.setdefault(question.id, question)
    lines = QuestionLines(sourced, day, catalogue)
    stops = [stop for table in sourced.tables if (stop := table_stop(table, by_id)).open_lines]
    shown = {key for stop in stops for line in stop.lines for key in line.questions}
    groups: dict[str, list[Question]] = {name: [] for name in _STOPS}
    for question in by_id.values():
        if question.kind == "teams":
            stops.append(_teams_stop(question, catalogue))
        elif question.id not in shown:
            groups[lines.stop_of(question)].append(question)
    groups["rows"].sort(
        key=lambda question: [(cell.file, cell.sheet or "", cell.row) for cell in question.cells[:1]]
    )
    for name, group in groups.items():
        if group:
            form: Form = "checklist" if name == "facts" else "choices"
            asked = filter(None, (asked_by(question.id, catalogue) for question in group))
            stock = stock_to_keep(sourced, (need for entry in asked for need in entry.needs), catalogue)
            stops.append(Stop(name, form, *_STOPS[name], lines.of_stop(name, group), shown=stock))
    if optional:
        further = lines.of_stop("facts", optional)
        stops.append(Stop("next-type", "checklist", *_NEXT_TYPE, further, is_optional=True))
    return stops


def table_stop(table: TableView, questions: Mapping[str, Question] | None = None) -> Stop:
    """Return a table's stop, with those of the open `questions` that are on words which count meanwhile.

    The stop of a confirmed table has no open line, and serves to correct it.
    """
    own = (questions[key] for key in table.question_ids if questions and key in questions)
    values: dict[tuple[str, str], Line] = {}  # a cell that lists several words has a question on each
    for line in filter(None, (_value_line(question, table) for question in own if question.kind == "row")):
        first = values.get((line.letter, line.label))
        values[line.letter, line.label] = (
            replace(first, questions=first.questions + line.questions) if first else line
        )
    # A table that is passed over has no columns to show, so its first row tells what it is.
    first_row = "" if table.columns else shortened(" | ".join(filter(None, table.headers)), _LONGEST_HEADING)
    whole = Line(
        table.id,
        "The table as a whole",
        (table.id,),
        table.options,
        table.reading,
        text=f"What is {table.title}?",
        detail=counted(table.row_count, "row") + (f' under "{first_row}"' if first_row else ""),
        is_settled=table.is_confirmed,
    )
    lines = sorted(
        [*map(_column_line, table.columns), *values.values()],
        key=lambda line: (len(line.letter), line.letter),
    )
    advice = "Check that each column was understood as you meant it."
    return Stop(table.id, "table", f"How {table.title} was read", advice, (whole, *lines))


def _value_line(question: Question, table: TableView) -> Line | None:
    """Return the line of a question on a title, or on words that rows share. One on a single row has none."""
    letters: dict[tuple[str, ...], str] = {(column.header,): column.letter for column in table.columns}
    letters[(table.title,)] = ""
    row = row_around([table], question.cells[0]) if question.about in letters and question.cells else ()
    if not row:
        return None
    letter = letters[question.about]
    words = " | ".join(cell.text for cell in row if cell.is_asked or not letter) or "(blank)"
    return Line(
        question.id,
        f'"{words}"',
        (question.id,),
        question.options,
        question.proposed,
        text=question.text,
        letter=letter,
        rows=(row,),
        is_value=True,
    )


def _column_line(column: ColumnView) -> Line:
    label = column.header or "(no heading)"
    return Line(
        column.id,
        label,
        (column.id,),
        column.options,
        column.reading,
        _PLAINER.get(column.reading, column.about),
        f'What does the column "{label}" hold?',
        "; ".join(column.samples),
        column.letter,
        is_settled=column.is_confirmed,
    )


def _teams_stop(question: Question, catalogue: Catalogue) -> Stop:
    kinds = {kind.label: kind for kind in kinds_of_team(catalogue)}
    lines = tuple(
        Line(
            f"{question.id}:{name_slug(label)}",
            label,
            (question.id,),
            (YES, NO),
            YES if label in question.about else NO,
            detail=kinds[label].description,
            item=label,
        )
        for label in question.options
        if label in kinds
    )
    advice = (
        "Choose every kind that you send. This decides what you are asked, and what the report leads with."
    )
    return Stop(question.id, "checklist", question.text, advice, lines)
