"""Once a column has its role, proposes the rest: what it is about, and how its cells are parsed."""

import re
from collections import Counter, defaultdict

from sargraph import vocabulary as v
from sargraph.sheets.detect import headers
from sargraph.sheets.detect.aspects import lists_like, sources_in
from sargraph.sheets.detect.by_values import topic_of
from sargraph.sheets.detect.proposals import Context, mostly
from sargraph.sheets.detect.thresholds import CLOSE, LONGEST_TOPIC, NEAR, NEARLY_ALL, SAMPLE, SOME, USUAL
from sargraph.sheets.detect.words import has_only, mentions, says
from sargraph.sheets.grammar.dates import read_date
from sargraph.sheets.grammar.marks import is_mark, status_of, yes_or_no
from sargraph.sheets.grammar.person_names import folded_name
from sargraph.sheets.grammar.shapes import is_email, is_phone, is_tag
from sargraph.sheets.grammar.words import fold
from sargraph.sheets.mapping import ASPECTS, DATES, LIMITS, LISTS, STATES, Column, Kind, Role, Scope, Table

_OF_TRAINING = ("headers.credential", "headers.taught", "headers.of_product", "headers.responses")
_OF_ONE_CARD = (Role.REQUIRE_YES, Role.EXCLUDE_IF_SET, Role.LAST_DAY)  # filters that a header can tie to one
_LIMITS = (*LIMITS, Role.TERM, Role.COUNTDOWN)


def what_tells_apart(column: Column) -> str:
    """Return what a column holds, if that differs from one person to the next or from one lot to the next."""
    header, cells = headers.numbered(column.header), column.values[: 10 * SAMPLE]
    if column.table.kind is Kind.EQUIPMENT:
        return _what_tells_lots_apart(column)
    is_of_member = column.table.kind is Kind.PEOPLE and not mentions(header, "headers.of_another")
    if column.is_used or not cells or not is_of_member:
        return ""
    if mostly(is_email, cells):
        return "email"
    if mostly(is_phone, cells):
        return f"phone {fold(header)}"
    if any(status_of(cell) or is_mark(cell) for cell in set(cells) if not cell.isdigit()):
        return ""
    for topic, words_of_it in (("birth date", "headers.birth"), ("call sign", "headers.call_sign")):
        if mentions(header, words_of_it):
            return topic
    is_of_training = mentions(header, *_OF_TRAINING)
    is_placed = column.index < 2 or (mentions(header, "roles.ID") and not is_of_training)
    is_counter = cells == [str(index + 1) for index in range(len(cells))]
    is_identifier = is_placed and all(map(is_tag, cells)) and len(set(cells)) > NEARLY_ALL * len(cells)
    is_distinctive = mentions(header, "headers.tells_apart") or (is_identifier and not is_counter)
    return fold(header) if is_distinctive else ""


def _what_tells_lots_apart(column: Column) -> str:
    header = column.header
    if column.role is Role.SERIAL:
        return "serial" if mentions(header, "headers.serial") else ""
    if mentions(header, "headers.place"):
        return "place"
    if column.is_used:
        return ""
    if mostly(read_date, column.values) and not mentions(header, "headers.purchase", "headers.expiry"):
        return "day"
    return "count" if mentions(header, "headers.stocktake") else ""


def describe_rows(table: Table) -> None:
    """Propose whether a person has many rows, and whether each is a whole form."""
    people, sent = len({folded_name(row.name) for row in table.rows}), table.first(Role.SENT)
    is_listed = table.kind is Kind.PEOPLE and table.having(Role.QUALIFICATIONS, Role.COURSE_CODE)
    table.is_long = bool(is_listed) and (not table.is_roster or people < NEARLY_ALL * len(table.rows))
    is_mostly_once = people > USUAL * len(table.rows)
    if sent and not mentions(sent.header, "headers.logging"):
        table.is_census = is_mostly_once or len(table.rows) < 4 or not table.having(Role.ISSUED, Role.EXPIRES)
    else:
        is_a_form = any(mentions(column.header, "headers.responses") for column in table.columns)
        table.is_census = is_mostly_once and is_a_form


def is_status_of_members(column: Column) -> bool:
    """Return whether a plain "Status" is the member's, and not that of the qualification on the row."""
    table = column.table
    is_general = column.role is Role.STATUS and not (column.subject or column.owners or column.scope == "dog")
    is_alone = sum(other.header == column.header for other in table.columns) == 1
    if not (table.kind is Kind.PEOPLE and is_general and is_alone) or says(column.header, "headers.outcome"):
        return False
    is_one_row_each = table.is_roster and len({row.name for row in table.rows}) == len(table.rows)
    has_list = table.having(Role.QUALIFICATIONS, Role.COURSE_CODE)
    return not has_list or (is_one_row_each and bool(table.first(Role.POSITIONS)))


def describe_column(column: Column, context: Context) -> None:
    header, table, role = column.header, column.table, column.role
    column.is_private = headers.is_private(header) and not column.is_used
    column.term, column.unit = headers.stated_term(header), headers.unit_in(header)
    column.is_until = mentions(header, "headers.expiry")
    column.holds_remarks |= role is Role.REMARKS
    if column.scope != "dog":
        column.scope = _scope(column)
    if table.kind is Kind.PEOPLE and column.scope != "dog":
        column.is_of_one_list = bool(column.owners)
        column.owners = column.owners or tuple(_owners(column))
    if role is Role.MEASURE and (stated := re.search(r"\d{1,3}", header)):
        column.ticked_amount = int(stated[0])
    if role in (*LISTS, Role.COURSE_CODE, Role.LAPSED_LIST):
        column.topic = topic_of(str(column)) if 0 < len(header) <= LONGEST_TOPIC else ""
        column.splits_at_commas = _holds_lists(column, context)
    elif role is Role.ITEM:
        column.splits_at_commas = headers.role_of(header) not in (Role.ITEM, Role.DESCRIPTION)
    is_a_dogs_card = role is Role.DISCIPLINES and table.enrols and mentions(header, "headers.credential")
    column.holds_ranks = role is Role.POSITIONS or is_a_dogs_card or _is_a_ticked_rank(column, context)


def _scope(column: Column) -> Scope:
    """Return whether a column is about the member, as it is if it says so or never varies by row."""
    table, header = column.table, column.header
    if column.role is Role.HELD:
        is_of_a_card = table.first(Role.QUALIFICATIONS) and table.having(*DATES) and not _is_personal(column)
        is_of_member = not sources_in(table) or (mentions(header, "headers.of_member") and not is_of_a_card)
    else:
        is_headed = mentions(header, "headers.of_member", "headers.leaving")
        is_of_member = not table.is_long or is_headed or _is_personal(column)
    return "subject" if is_of_member else "row"


def _is_personal(column: Column) -> bool:
    """Return whether a roster repeats a column's cell on each of a person's rows, or has only one each."""
    table, texts = column.table, defaultdict(set)
    for row in table.rows if table.is_roster else ():
        texts[row.name].add(row[column])
    return table.is_roster and not column.is_used and all(len(own) == 1 for own in texts.values())


def _owners(column: Column) -> list[Column]:
    """Return the columns whose qualifications a column is about, beside any that its header names."""
    table, role, header = column.table, column.role, column.header
    if column.subject:
        return lists_like(column.subject, table) if role in DATES else []
    sources = [other for other in sources_in(table) if other.role in (*LISTS, Role.ONE_QUALIFICATION)]
    if role not in (*ASPECTS, *_LIMITS, Role.TYPE):  # such as "CPR card seen"
        if column.is_used and role not in _OF_ONE_CARD:
            return []
        names = {other: fold(other.subject or other.header) for other in sources_in(table)}
        return [other for other, name in names.items() if len(name) > 2 and fold(header).startswith(name)][:1]
    sources += [] if table.first(Role.QUALIFICATIONS) else table.having(Role.COURSE_CODE)
    before = sorted((other for other in sources if other.index < column.index), key=lambda other: other.index)
    neighbour = before[-1:] or sorted(sources, key=lambda other: other.index)[:1]
    is_alone = Counter(other.role for other in table.columns if _is_general(other, column))[role] == 1
    if role is Role.LAPSED or (role in STATES and (is_alone or not before)):
        return sources_in(table)  # a lone one that takes away applies to all that it might
    listing = [other for other in sources if other.role is Role.QUALIFICATIONS]
    is_its_neighbours = role is Role.EXPIRES and _dates_its_neighbour_alone(column, before)
    if not is_alone or role is Role.TYPE or is_its_neighbours:
        return neighbour
    if role in _LIMITS:
        return list(dict.fromkeys(listing + neighbour)) if listing else sources
    return listing if len(listing) == 1 else neighbour


def _is_general(other: Column, column: Column) -> bool:
    is_unnamed = not other.is_of_one_list and (other.index < column.index or not other.owners)
    return other is column or (is_unnamed and not other.subject and other.scope != "dog")


def _dates_its_neighbour_alone(column: Column, before: list[Column]) -> bool:
    """Return whether an "Expires" is of the list before it alone, as it is where lists have one each."""
    table = column.table
    is_near = bool(before) and before[-1].role in LISTS and column.index - before[-1].index <= NEAR
    is_paired = any(
        other.owners and not other.subject and (other.is_of_one_list or other.index > column.index)
        for other in table.having(Role.EXPIRES)
    )
    return is_near and (is_paired or any(other.index > column.index for other in table.having(*LISTS)))


def _holds_lists(column: Column, context: Context) -> bool:
    """Return whether commas part a column's entries. "Paramedic, lapsed in May" is one entry."""
    header, lists = column.header, context.lists
    is_one_each = has_only(header, "forms.credential", "roles.NAME", "roles.POSITIONS")
    if fold(header).endswith("s") or not (is_one_each or mentions(header, "roles.NAME", "roles.POSITIONS")):
        return True
    is_known = lists.is_entry if is_one_each else lists.is_meant
    cells = (lists.entries(v.QUALIFICATION, cell) for cell in set(column.values) if "," in cell)
    return any(sum(is_known(v.QUALIFICATION, entry) for entry in entries) > 1 for entries in cells)


def _is_a_ticked_rank(column: Column, context: Context) -> bool:
    """Return whether ticks under an unknown name are likely a rank's, since a column close by is one."""

    def is_ticked(other: Column) -> bool:
        return other.role is Role.ONE_QUALIFICATION and mostly(yes_or_no, other.values, SOME)

    if not is_ticked(column) or context.lists.is_known(v.QUALIFICATION, column.subject or ""):
        return False
    close = column.table.columns[max(0, column.index - CLOSE) : column.index + CLOSE + 1]
    names = (other.subject or "" for other in close if is_ticked(other))
    return any(context.lists.read(v.QUALIFICATION, name).is_rank for name in names)
