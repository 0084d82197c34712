"""Tries the rules on a table's columns, in three rounds, with the unit's answers after the first."""

from dataclasses import replace

from sargraph.sheets.detect import answers, decisions, details, rules
from sargraph.sheets.detect.proposals import UNDECIDED, Context, Proposal
from sargraph.sheets.detect.rules import for_table
from sargraph.sheets.detect.suspects import mark_suspects
from sargraph.sheets.mapping import ASPECTS, LISTS, UNREAD, Column, Role, Table
from sargraph.work import stoppable

_OF_THINGS = (Role.EQUIPMENT, Role.CONDITION, Role.QUANTITY, Role.DISCIPLINES, Role.LAST_DAY, Role.SERIAL)
_OF_PEOPLE = (Role.TYPE, Role.MEMBER_STATUS, Role.LAPSED_LIST, Role.TERM, Role.COUNTDOWN)
_REPEATABLE = {*LISTS, *ASPECTS, *UNREAD, *_OF_THINGS, *_OF_PEOPLE}


def take(column: Column, proposal: Proposal, reason: str, context: Context) -> None:
    """Read a column as a rule proposes."""
    context.columns[column] = replace(proposal, reason=reason)
    column.table.set_role(column, proposal.role)
    column.subject, column.owners = proposal.subject, (proposal.owner,) if proposal.owner else ()
    column.scope = "dog" if proposal.of_dog else column.scope


def _has_room_for(proposal: Proposal, table: Table) -> bool:
    return bool(proposal.subject) or proposal.role in _REPEATABLE or not table.first(proposal.role)


def propose_roles(table: Table, context: Context) -> None:
    """Find the columns that give something, which is needed for telling the table's rows."""
    for rule in for_table(rules.COLUMNS, table):
        for column in stoppable(filter(context.is_free, table.filled)):
            if (proposal := rule.propose(column, context)) and _has_room_for(proposal, table):
                take(column, proposal, rule.reason, context)
    answers.apply_answers(table.filled, context)
    for rule in for_table(rules.COLUMN_REVISIONS, table):
        for column in table.used:
            if column not in context.answers and (proposal := rule.propose(column, context)):
                take(column, proposal, rule.reason, context)
                answers.apply_answers([column], context)
    # An answer may name a qualification that only a revision has found, such as that of the title.
    answers.apply_answers([column for column in table.filled if column not in context.answers], context)
    for column in table.filled:
        column.tells_apart = details.what_tells_apart(column)


def propose_for_unread(table: Table, context: Context) -> None:
    """Propose roles for the other columns, and which of their cells could be saying no."""
    for column in stoppable(table.filled):
        if column.is_used or context.columns.get(column, UNDECIDED).is_harmless:
            continue
        column.values = [row[column] for row in column.rows if row[column]]  # without headings and totals
        tried = ((rule, rule.propose(column, context)) for rule in for_table(rules.UNREAD_COLUMNS, table))
        proposal, reason = next((proposal, rule.reason) for rule, proposal in tried if proposal)
        if column in context.answers:
            context.columns[column] = replace(proposal, reason=context.columns[column].reason)
        else:
            take(column, proposal, reason, context)
        column.suspect, column.holds_remarks = proposal.suspect, proposal.role is Role.REMARKS
        # A remark or a "lost" stays in doubt when its column is ignored. A mere odd value does not.
        is_lasting = not proposal.is_doubtful and proposal.role is not Role.ASK_PER_ROW
        is_open = proposal.is_doubtful and column not in context.answers
        is_asked = column.role is Role.ASK_PER_ROW or (is_lasting and column.role is not Role.EXCLUDE_FLAGGED)
        if is_open or is_asked:
            column.flagged = proposal.flagged
        # In release 0.1.0, which asked of no tables, to ignore a column was to pass over all that it said.
        column.is_trusted = context.answers.get(column) == Role.IGNORED and not context.has_answered_tables


def finish(table: Table, context: Context) -> None:
    """Fill in how each column is parsed, and word the questions on them."""
    for column in table.filled:
        if column in context.dates:
            decisions.decide_dates(column, context)
        if not table.is_template and details.is_status_of_members(column):
            table.set_role(column, Role.MEMBER_STATUS)
    for column in table.filled:
        details.describe_column(column, context)
    mark_suspects(table, context)
    for column in table.filled if table.gives and table.body else ():
        decisions.decide_column(column, context)
