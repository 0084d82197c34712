"""The readings that a column can be given, as users see them; and the answers that choose one."""

from sargraph.errors import InputError, Place
from sargraph.records.doubts import ColumnReading
from sargraph.records.options import ReadOptions
from sargraph.sheets.notes import Question
from sargraph.sheets.reading.table import ASPECTS, GATES, LISTS, Column, Kind, Role, Table
from sargraph.wording import listed

# Saved answers hold these words, so they must not change.
LABELS: dict[Role | None, str] = {
    None: "nothing that affects what counts",
    Role.TEAM: "the names of separate teams",
    Role.TEAM_ID: "the team's ID",
    Role.ORGANIZATION: "the organization",
    Role.CLAIMS: "the types claimed",
    Role.CAPABILITIES: "capabilities",
    Role.PROVIDED: "what the requestor provides",
    Role.STOCK: "the team's equipment",
    Role.PERSON: "members' names",
    Role.ATTENDEES: "lists of members",
    Role.FIRST_NAME: "first names",
    Role.MIDDLE_NAME: "middle names",
    Role.LAST_NAME: "last names",
    Role.SUFFIX: "suffixes of names",
    Role.MEMBER_ID: "members' IDs",
    Role.ID: "IDs of members or rows",
    Role.MEMBER_STATUS: "members' statuses",
    Role.LEADER: "who leads",
    Role.FIELD_HOURS: "field hours",
    Role.QUALIFICATIONS: "qualifications held",
    Role.POSITIONS: "ranks or positions",
    Role.LAPSED_LIST: "qualifications no longer held",
    Role.COURSE_CODE: "course codes",
    Role.TYPE: "the type of a position",
    Role.ISSUED: "completion dates",
    Role.EXPIRES: "expiry dates",
    Role.DATE: "dates",
    Role.TERM: "how long a qualification lasts",
    Role.COUNTDOWN: "the time that is left",
    Role.SENT: "when the row was written: the latest counts",
    Role.STATUS: "statuses",
    Role.HELD: "whether it is held",
    Role.LAPSED: "whether it has lapsed",
    Role.EQUIPMENT: "own equipment",
    Role.ITEM: "items",
    Role.DESCRIPTION: "descriptions of items",
    Role.MAKE: "makes",
    Role.MODEL: "models",
    Role.ITEM_KIND: "kinds of item",
    Role.SERIAL: "serial numbers or tags",
    Role.QUANTITY: "quantities: the least counts",
    Role.OUT_OF_USE: "how many are out of use",
    Role.FREQUENCIES: "SAR frequencies",
    Role.CONDITION: "conditions",
    Role.DOG: "dogs' names",
    Role.DISCIPLINES: "dogs' disciplines",
    Role.SCENT: "whether a dog is scent discriminating",
    Role.ONE_QUALIFICATION: "who holds the qualification in the header",
    Role.ONE_ITEM: "who has the item in the header",
    Role.ONE_CAPABILITY: "whether the team has the capability in the header",
    Role.ONE_DISCIPLINE: "which dogs have the discipline in the header",
    Role.NEEDS_YES: "a row counts only with a yes or a date here",
    Role.BARS: "a row with a yes or an entry here does not count",
    Role.LAST_DAY: "the last day on which a row counts",
    Role.EACH_ROW: "ask about each row in doubt",
    Role.APART: "the rows in doubt do not count",
}
_ROLES = {label.casefold(): role for role, label in LABELS.items()}
_OFFERED = {
    Kind.PEOPLE: (
        *(Role.PERSON, Role.FIRST_NAME, Role.LAST_NAME, Role.MEMBER_ID, Role.TEAM, *LISTS),
        *(Role.ONE_QUALIFICATION, Role.ISSUED, Role.EXPIRES, Role.TERM, Role.STATUS, Role.MEMBER_STATUS),
        *(
            Role.LEADER,
            Role.FIELD_HOURS,
            Role.EQUIPMENT,
            Role.ONE_ITEM,
            Role.DOG,
            Role.DISCIPLINES,
            Role.SENT,
        ),
    ),
    Kind.DOGS: (Role.DOG, Role.PERSON, Role.DISCIPLINES, Role.ONE_DISCIPLINE, Role.SCENT, Role.STATUS),
    Kind.EQUIPMENT: (
        *(Role.ITEM, Role.MAKE, Role.MODEL, Role.SERIAL, Role.QUANTITY, Role.OUT_OF_USE, Role.FREQUENCIES),
        *(Role.PERSON, Role.TEAM, Role.STATUS, Role.SENT),
    ),
    Kind.TEAM: (Role.TEAM, Role.CAPABILITIES, Role.ONE_CAPABILITY, Role.STOCK, Role.HELD, Role.STATUS),
}
_OF_ONE_TERM = (Role.ONE_QUALIFICATION, Role.ONE_ITEM, Role.ONE_CAPABILITY, Role.ONE_DISCIPLINE)


def column_question(
    id_: str, about: str, text: str, options: list[Role | None], proposed: Role | None, *releases: Role | None
) -> Question:
    """The last of the `options` credits nothing."""
    labels = tuple(LABELS[each] for each in reversed(dict.fromkeys(reversed(options))))
    return Question(id_, text, (about,), labels, LABELS[proposed], tuple(LABELS[each] for each in releases))


def _options(table: Table, column: Column) -> tuple[str, ...]:
    asked = column.question.options if column.question else ()
    own = [LABELS[each] for each in (column.role, *_OFFERED[table.kind], None, *GATES)]
    return tuple(dict.fromkeys([*own[1:], own[0], *asked]))


def apply_answer(
    table: Table, column: Column, options: ReadOptions, question: Question | None = None
) -> bool:
    """Overrule a column's reading, if there is an answer on it or on a question that it shares."""
    question = question or column.question
    ids = [each for each in (column.id, question and question.id) if each and each in options.answers]
    if not ids:
        return False
    answer = options.answers[ids[0]]
    if not isinstance(answer, str) or answer.casefold() not in _ROLES:
        choices = listed((f'"{each}"' for each in _options(table, column)), "or")
        cause = f'"{answer}" is not a reading of the column {column}'
        raise InputError(cause, Place(options.answers_file, field=ids[0]), f"Answer {choices}.")
    is_asked = question is not None and question.id == ids[0]
    text = question.text if question and is_asked else f'What is the column "{column}"?'
    column.question = Question(ids[0], text, answer=LABELS[role := _ROLES[answer.casefold()]])
    if role is not column.role:
        if role in _OF_ONE_TERM:
            column.subject = column.subject or str(column)
        elif role not in ASPECTS:
            column.subject = None
        elif not column.subject and not column.owner:
            column.owner = next((c for c in reversed(table.columns[: column.index]) if c.role in LISTS), None)
        column.role = role
        table.roles_changed()
    return True


def column_readings(table: Table) -> list[ColumnReading]:
    readings = []
    for column in table.columns:
        question = column.question or column.date_question
        is_open = question is not None and not question.answer
        reading = question.proposed if question and is_open else None
        if column.header or column.values:
            options = _options(table, column)
            label = reading or LABELS[column.role]
            readings.append(
                ColumnReading(column.id, table.grid.title, str(column), label, options, not is_open)
            )
    return readings
