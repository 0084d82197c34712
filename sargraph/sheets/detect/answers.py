"""Words each reading of a column as an answer, and overrules what is proposed by the unit's answers."""

import re
from dataclasses import replace
from typing import Literal

from sargraph.documents.validation import described
from sargraph.errors import InputError, Place
from sargraph.records.doubts import Question
from sargraph.records.replies import COUNTS, DOES_NOT_COUNT, DONT_KNOW, is_word
from sargraph.sheets.detect.by_header import measures_in
from sargraph.sheets.detect.ids import shared_id
from sargraph.sheets.detect.proposals import UNDECIDED, Context, TableProposal
from sargraph.sheets.mapping import ASPECTS, LISTS, OF_ONE_TERM, UNREAD, Column, Kind, Role, Table, Use
from sargraph.sheets.mapping.roles import ROLES
from sargraph.sheets.notes import Notes
from sargraph.wording import listed

_ROLES = {role.casefold(): role for role in Role if role is not Role.MEASURE}
_DATES_OF = re.compile(rf'({Role.ISSUED}|{Role.EXPIRES}) of "(.+)"', re.I | re.S)
_LISTING = (*LISTS, Role.EQUIPMENT, Role.STOCK, Role.DISCIPLINES, Role.CAPABILITIES)
_GIVING = (*_LISTING, *OF_ONE_TERM, Role.MEASURE)
_EARLIER = "of an earlier answer"


def known_answer(question_id: str, options: list[str], context: Context) -> str | None:
    """Return the option that the unit has chosen, unless it has not answered or does not know."""
    reply = context.options.answers.get(question_id)
    is_open = reply is None or is_word(reply, DONT_KNOW)
    return None if is_open else Notes(context.options).choice(question_id, options)


def answered_use(table_id: str, context: Context) -> Use | None:
    answer = known_answer(table_id, list(Use), context)
    return Use(answer) if answer else None


def with_earlier_answer(table: Table, proposal: TableProposal, context: Context) -> TableProposal:
    """Return a proposal as changed by "don't know", or by an answer on whether the table's rows count."""
    if is_word(context.options.answers.get(table.id), DONT_KNOW):
        is_needed = proposal.use in (Use.ROSTER, Use.WITHDRAWN)
        return proposal if is_needed else TableProposal(Use.IGNORED, reason="you do not know what it is")
    if proposal.earlier_id not in context.options.answers:
        return proposal
    answer = table.notes.choice(proposal.earlier_id, (COUNTS, DOES_NOT_COUNT))
    keep_answer(table, proposal.earlier_id, answer)
    if proposal.use is Use.SAME_STOCK:
        return TableProposal(Use.FURTHER_STOCK if answer == COUNTS else Use.SAME_STOCK, reason=_EARLIER)
    return TableProposal(proposal.use if answer == COUNTS else Use.IGNORED, reason=_EARLIER)


def keep_answer(table: Table, key: str, answer: str) -> None:
    """Keep an answer that has an effect, though it confirms nothing."""
    kind: Literal["column", "row"] = "column" if key.startswith("column:") else "row"
    table.notes.keep_answer(Question(key, kind, text=f"How is {table.grid.title} to be read?"), answer)


def label_of(role: Role, column: Column, context: Context) -> str:
    """Return a column's reading under some role, in the words of an answer. Dates name what they are of."""
    table = column.table
    if role is Role.MEASURE:
        return {measure.key: measure.label for measure in measures_in(table.kind, context)}[
            column.subject or ""
        ]
    if role is Role.LAST_DAY and column.scope == "dog":
        return f'{Role.EXPIRES} of "{table.first(Role.DOG)}"'
    owner = column.owners[0] if len(column.owners) == 1 else None
    name = column.subject or (owner and (owner.subject or str(owner)))
    return f'{role} of "{name}"' if name and role in (Role.ISSUED, Role.EXPIRES) else role.value


def options_of(column: Column, context: Context) -> list[str]:
    """Return every reading that a column could have. The last credits nothing."""
    table, options = column.table, list[str]()
    before = table.columns[column.index - 1].subject if column.index else None
    subjects = [column.subject or str(column), before]
    targets = dict.fromkeys(filter(None, [*subjects, *map(str, table.having(*LISTS, Role.DOG))]))
    for role in ROLES[table.kind]:
        if role is Role.MEASURE:
            options += [measure.label for measure in measures_in(table.kind, context)]
        elif role in (Role.ISSUED, Role.EXPIRES) and table.kind is Kind.PEOPLE:
            options += [role.value, *(f'{role} of "{target}"' for target in targets)]
        else:
            options.append(role.value)
    return options


def apply_answers(columns: list[Column], context: Context) -> None:
    """Overrule each column that has an answer. Dates come last, since another may make their list one."""
    replies = context.options.answers
    for column in sorted(columns, key=lambda column: bool(_DATES_OF.fullmatch(str(replies.get(column.id))))):
        if not (key := _answer_key(column, context)):
            continue
        answer = _reading_in(key, column, context)
        if answer == label_of(column.role, column, context) or _overrule(column, answer, context):
            context.answers[column] = answer
            context.columns[column] = replace(context.columns.get(column, UNDECIDED), reason=_EARLIER)
        if key != column.id:
            keep_answer(column.table, key, answer)


def _answer_key(column: Column, context: Context) -> str | None:
    """Return the ID of a column's own answer, or else that of one which release 0.1.0 would have taken."""
    proposal = context.columns.get(column, UNDECIDED)
    is_unsure = proposal.is_doubtful or proposal.role in UNREAD
    shared = shared_id(column.id) if is_unsure or not context.has_answered_tables else ""
    return next(filter(context.options.answers.__contains__, [column.id, shared, proposal.earlier_id]), None)


def _reading_in(key: str, column: Column, context: Context) -> str:
    """Return the reading that an answer names. Not to know a column is to take no credit from it."""
    reply, options = context.options.answers[key], options_of(column, context)
    if is_word(reply, DONT_KNOW) and column.role in UNREAD:
        return Role.EXCLUDE_FLAGGED.value
    if is_word(reply, DONT_KNOW):
        return label_of(Role.IGNORED if column.role in _GIVING else column.role, column, context)
    if isinstance(reply, str) and (named := _DATES_OF.fullmatch(reply)):
        return f'{named[1].lower()} of "{named[2]}"'
    for option in (*options, *_ROLES.values()):
        if is_word(reply, option.casefold()):
            return str(option)
    advice = "Answer " + listed((f'"{option}"' for option in options), "or") + "."
    place = Place(context.options.answers_file or "answers", field=key)
    raise InputError(f"{described(reply)} is not a reading of the column {column}", place, advice)


def _overrule(column: Column, answer: str, context: Context) -> bool:
    """Give a column the reading in an answer. Return False if that names a column that is not there."""
    if named := _DATES_OF.fullmatch(answer):
        return _make_dates_of(named[2], _ROLES[named[1]], column)
    table = column.table
    measures = {measure.label: measure.key for measure in measures_in(table.kind, context)}
    role = Role.MEASURE if answer in measures else _ROLES[answer.casefold()]
    term = None if column.role is Role.MEASURE else column.subject
    if role in OF_ONE_TERM:
        column.subject = term or str(column)
    else:
        column.subject = term if role in (*ASPECTS, Role.MUST_BE_CURRENT) else measures.get(answer)
    if role in ASPECTS and role is not column.role and not (column.subject or column.owners):
        column.owners = tuple(other for other in table.having(*LISTS) if other.index < column.index)[-1:]
    table.set_role(column, role)
    return True


def _make_dates_of(name: str, role: Role, column: Column) -> bool:
    table = column.table
    target = next((other for other in (column, *table.columns) if name in (other.subject, str(other))), None)
    if target is None and name not in str(column):  # a header names its card, whatever this month's cells are
        return False
    target = target or column
    column.subject, column.owners, column.scope = None, (), "subject"
    if target is not column and target.role is Role.DOG:
        column.scope, role = "dog", Role.LAST_DAY if role is Role.EXPIRES else role
    elif target is not column and target.role in LISTS:
        column.owners = (target,)
    else:
        column.subject = target.subject or name
    table.set_role(column, role)
    return True
