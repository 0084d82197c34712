"""Words the questions on single cells. None quotes free text, since a remark may be private."""

from dataclasses import replace
from datetime import date

from sargraph.records.doubts import Question
from sargraph.records.replies import COUNTS, DOES_NOT_COUNT
from sargraph.sheets.grammar.shapes import has_stray_signs
from sargraph.sheets.grammar.titles import undated_words, words_of_another_time
from sargraph.sheets.grammar.words import cell_slug, plain
from sargraph.sheets.mapping import Aside, Column, Role, Row, Scope, Table
from sargraph.sheets.notes import digest, row_question, shared_question
from sargraph.wording import listed

About = Scope | Column  # what a cell bears on

ROW_DOES_NOT_COUNT = "the whole row does not count"
_LONGEST_STATUS = 3  # words, beyond which it is a remark


def column_question(column: Column, topic: str, text: str) -> Question:
    """Return one question for all the rows that have the same in a column."""
    return shared_question(f"{cell_slug(str(column))}:{topic}", text)


def value_question(column: Column, part: str) -> Question:
    """Return the question on some unread words, for all the rows that have them."""
    what = "have words that are not known" if column.is_used else "say something that is not read"
    where = f'Under "{column}" in {column.table.grid.title}'
    text = f"{where}, some cells {what if part else 'are blank'}. Do the rows with them count?"
    key = digest(part.casefold().encode().hex() if has_stray_signs(part) or not plain(part) else part)
    return replace(column_question(column, f"value:{key}", text), about=(str(column),))


def unreadable_question(column: Column, cell: str) -> Question:
    text = f'Some cells under "{column}" in {column.table.grid.title} are no date or mark. Do they count?'
    options = (COUNTS, DOES_NOT_COUNT, ROW_DOES_NOT_COUNT)
    return replace(value_question(column, cell), text=text, options=options)


def status_question(column: Column, text: str) -> Question:
    asked = f'"{text[:60]}", under "{column}", is not a status that is known. Do the rows with it count?'
    question = column_question(column, cell_slug(f"is {text[:60]}"), asked)
    is_plain = len(text.split()) <= _LONGEST_STATUS or column.table.notes.is_answered(question)
    return question if is_plain else replace(value_question(column, text), about=())


def flagged_question(row: Row, columns: list[Column], subject: str, about: About) -> Question:
    """Return the question on the cells that flag one row. Its answer holds while they stay the same."""
    whom = row.get(Role.DOG) if about == "dog" else subject
    what = "" if about in ("subject", "dog") else "that row" if about == "row" else f"their {about}"
    cells, headers = " ".join(row[column] for column in columns), listed(f'"{column}"' for column in columns)
    has = f"something under {headers} that is not read" if cells.strip() else f"nothing under {headers}"
    topic = " ".join([*map(str, columns), what and row.get(Role.QUALIFICATIONS)[:60]])
    text = f"{whom} has {has} ({row.where}). Does {what or whom} still count?"
    return row_question(whom, topic, text, cells)


def remark_question(row: Row, subject: str, remark: str = "") -> Question:
    text = f"A remark or a mark stands beside {subject} ({row.where}). Does {subject} still count?"
    return row_question(subject, "remark", text, remark)


def aside_question(table: Table, aside: Aside) -> Question | None:
    """Return the question on a line that is no row. A change of its dates or numbers asks nothing new."""
    if not (words := " ".join(undated_words(aside.text))):
        return None
    text = (
        f"{table.grid.title} has a line that is not one of its rows, such as a title or a footnote. "
        "If it rules someone or something out, say so in their own row. Do the rows count as they stand?"
    )
    return replace(shared_question(f"line:{digest(words)}", text), about=(table.grid.title,))


def edition_question(table: Table, as_of: date) -> Question | None:
    """Return the question on a name such as "Roster 2019", since a table's ID leaves out its edition."""
    grid = table.grid
    words = words_of_another_time(f"{grid.stem} {grid.sheet or ''}", as_of)
    if not words or table.is_template or not table.gives:
        return None
    text = f'The name of {grid.title} says "{words[0]}", so it may not be today\'s list. Do its rows count?'
    return shared_question(f"{table.id.removeprefix('table:')}:edition:{'-'.join(words)}", text)
