"""Puts each table and column to the unit as a question, with what is proposed and why."""

from dataclasses import replace

from sargraph.records.doubts import Question
from sargraph.records.replies import DONT_KNOW, is_word
from sargraph.records.sources import DateOrder
from sargraph.sheets.detect import template
from sargraph.sheets.detect.answers import keep_answer, known_answer, label_of, options_of
from sargraph.sheets.detect.ids import PLAIN_USES
from sargraph.sheets.detect.proposals import UNDECIDED, Context, Proposal
from sargraph.sheets.grammar.dates import read_date
from sargraph.sheets.grammar.marks import plainly_denies
from sargraph.sheets.mapping import ASPECTS, STATES, UNREAD, Column, Decision, Role, Table, Use
from sargraph.wording import counted

_ORDER_ID = "column:dates:order"
_PAST_DATES_ID = "column:members:past-dates"  # under which release 0.1.0 asked of several columns at once
_ORDERS: dict[str, DateOrder] = {"month first": "mdy", "day first": "dmy"}
_MEANINGS = [Role.ISSUED.value, Role.EXPIRES.value]
_USES = {
    Use.ROSTER: "a list of your members",
    Use.MORE_MEMBERS: "more members of the same unit",
    Use.ABOUT_MEMBERS: "more about the members on your roster, such as their training",
    Use.DOGS: "a list of your dogs",
    Use.EQUIPMENT: "a list of the equipment that you have",
    Use.FURTHER_STOCK: "more equipment that you have, to be added to your other list",
    Use.SAME_STOCK: "the same equipment as on your other list, so that nothing is counted twice",
    Use.NO_STOCK: "no equipment of its own, as a request or a sign-out sheet is",
    Use.TEAM: "details of your team, such as what it can do",
    Use.WITHDRAWN: "a list of people or things that no longer count",
    Use.IGNORED: "something that has no bearing on who or what counts",
}


def decide_table(table: Table, context: Context, *, is_beside_template: bool) -> None:
    proposal, title = context.tables[table], table.grid.title
    proposed, rows = proposal.likelier or proposal.use, counted(len(table.rows or table.body), "row")
    text = f"{title} has {rows}, and looks like {_USES[proposed]}, because {proposal.reason}. "
    text += "Nothing in it counts until you say. " * proposal.is_doubtful + "Is that what it is?"
    cell = table.cell(table.header_row, min((column.index for column in table.filled), default=0))
    options, releases = tuple(map(str, Use)), (proposal.use.value,)
    question = Question(table.id, "table", (title,), text, proposed.value, options, releases=releases)
    is_template = table.is_template and table.use in PLAIN_USES and not proposal.is_doubtful
    is_its_notes = is_beside_template and table.grid.sheet in template.OTHER_SHEETS
    is_needed = bool(table.body or not table.gives) and not (is_template or is_its_notes)
    question = replace(question, cells=(cell,))
    table.decision = Decision(question, context.answers.get(table), proposal.is_doubtful, is_needed)
    table.reason, table.rests_on = proposal.reason, frozenset([table.id] * proposal.is_doubtful)


def decide_column(column: Column, context: Context) -> None:
    proposal, answered = context.columns.get(column, UNDECIDED), context.answers.get(column)
    # Lists of members have been parted into a row for each by now, and must be parted again when confirmed.
    role = Role.ATTENDEES if proposal.role is Role.ATTENDEES else column.role
    reading = answered or label_of(role, column, context)
    proposed = answered or label_of(proposal.likelier or role, column, context)
    is_doubtful = proposal.is_doubtful and answered is None
    text = f'the column "{column}" looks like {column.in_words(proposed)}, because {proposal.reason}. '
    if is_doubtful:
        waiting = "What it lists does" if column.is_used else "The rows that it may rule out do"
        text += f"{waiting} not count until you say. "
    options = options_of(column, context)
    options = [*dict.fromkeys(label for label in (proposed, reading) if label not in options), *options]
    question = _question(column.id, column, f"{text}What does it hold?", options, proposed, reading)
    reply = context.options.answers.get(column.id)
    answer = None if reply is None or is_word(reply, DONT_KNOW) else answered
    is_unmistakable = column.table.is_template or column.role not in (*ASPECTS, Role.LAST_DAY)
    is_templates = is_unmistakable and template.has_template_header(column, context)
    is_needed = is_doubtful or bool(answered) or not is_templates
    column.decisions.insert(0, Decision(question, answer, is_doubtful, is_needed))
    is_overruled = proposal.is_doubtful or (column.is_used and proposal.role in UNREAD)
    if is_doubtful or (answer and is_overruled):
        column.rests_on |= {column.id}


def _question(
    key: str, column: Column, text: str, options: list[str], proposed: str, reading: str
) -> Question:
    """Return a question on a column, whose facts are those of some `reading` until it is answered."""
    table = column.table
    cells, text = (table.cell(table.header_row, column.index),), f"In {table.grid.title}, {text}"
    return Question(
        key, "column", (str(column),), text, proposed, tuple(options), releases=(reading,), cells=cells
    )


def decide_dates(column: Column, context: Context) -> None:
    """Settle what a column's bare dates mean. If it has nothing else, that becomes a part of its role."""
    meaning, own_id = context.dates[column], f"{column.id}:dates"
    answer = known_answer(own_id, _MEANINGS, context)
    if earlier := meaning.is_doubtful and known_answer(_PAST_DATES_ID, _MEANINGS, context):
        keep_answer(column.table, _PAST_DATES_ID, earlier)
    answered = answer or earlier
    role = Role(answered) if answered else Role.EXPIRES if meaning.are_expiries else Role.ISSUED
    is_doubtful = meaning.is_doubtful and not answered
    reading = Role.ISSUED if is_doubtful else role  # so that the facts which wait are those of completions
    if answered or is_doubtful:
        column.expiring = frozenset([meaning.of_courses] if reading is Role.EXPIRES else [])
    if not answer and _is_only_dates(column, context):
        column.table.set_role(column, reading)
        proposal = Proposal(reading, is_doubtful=is_doubtful, likelier=role, reason=meaning.reason)
        context.columns[column] = proposal
        return
    text = f'the column "{column}" seems to have {role}, because {meaning.reason}. What are its dates?'
    question = _question(own_id, column, text, _MEANINGS, role.value, reading.value)
    column.decisions.append(Decision(question, answer, is_doubtful))
    column.rests_on |= {own_id} if is_doubtful else set()


def _is_only_dates(column: Column, context: Context) -> bool:
    """Return whether a column gives nothing but dates of one meaning. In a log, they also order the rows."""
    if column in context.answers or context.columns[column].is_doubtful:
        return False
    orders_rows = not column.subject and column.table.having(*STATES, Role.MEMBER_STATUS, Role.POSITIONS)
    is_dates = column.role is Role.DATE and not orders_rows and (column.subject or not column.expiring)
    are_dates = all(read_date(cell, column.order) or plainly_denies(cell) for cell in set(column.values))
    return are_dates and bool(is_dates or column.role is Role.ONE_QUALIFICATION)


def answered_order(context: Context) -> DateOrder | None:
    return _ORDERS.get(known_answer(_ORDER_ID, list(_ORDERS), context) or "")


def decide_order(column: Column, context: Context) -> None:
    """Ask once for a unit whether the day or the month comes first, where no date shows it."""
    text = "nothing shows whether a date such as 03/04/2027 is in March or in April. Which comes first?"
    question = _question(_ORDER_ID, column, text, list(_ORDERS), "month first", "month first")
    column.decisions.append(Decision(question, known_answer(_ORDER_ID, list(_ORDERS), context)))
