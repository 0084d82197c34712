"""The last rules on columns that give nothing, by what they hold: marks, dates, numbers or words."""

import re
from collections import Counter
from datetime import date
from statistics import median

from sargraph.sheets.detect import headers
from sargraph.sheets.detect.flagging import as_remarks, denying, filtering
from sargraph.sheets.detect.headers import is_of_leaving, is_plain, polarity
from sargraph.sheets.detect.proposals import Context, Proposal, mostly
from sargraph.sheets.detect.thresholds import FAR_OLDER, MOST, NEARLY_ALL, SENTENCE, SOME, USUAL
from sargraph.sheets.detect.words import could_warn, mentions, says
from sargraph.sheets.grammar.dates import read_date
from sargraph.sheets.grammar.marks import is_mark, is_no_value, says_no, says_serviceable, yes_or_no
from sargraph.sheets.grammar.shapes import fraction, number, span
from sargraph.sheets.grammar.words import plain
from sargraph.sheets.mapping import Column, Role

_EVENT = re.compile(r"ed\b|\b(?:last|since|date|day|time|when|on)\b")


def second_count(column: Column, context: Context) -> Proposal | None:
    """Propose numbers beside a quantity as how many work, or as how many do not."""
    header, table = column.header, column.table
    rows = [row for row in table.rows if row[column]]
    is_a_life = mentions(header, "headers.term") and polarity(header) is None
    are_dates = _are_years(column, context.as_of) and all(map(read_date, column.values))
    are_numbers = all(number(row[column]) is not None for row in rows)
    if not (table.first(Role.QUANTITY) and are_numbers) or is_a_life or are_dates:
        return None
    counts = [(row[column], number(row[column]) or 0, number(row.get(Role.QUANTITY)) or 1) for row in rows]
    if negative := {text for text, count, _ in counts if count < 0}:
        return denying(column, Role.EXCLUDE_FLAGGED, negative)
    if 2 * sum(count > quantity for _, count, quantity in counts) > len(counts):
        return Proposal(Role.IGNORED)
    mostly_agree = 2 * sum(count == quantity for _, count, quantity in counts) > len(table.rows)
    if polarity(header) is False or (polarity(header) is None and not mostly_agree):
        taken = (text for text, count, _ in counts if count)
        return filtering(column, Role.OUT_OF_USE, taken, is_sure=is_plain(header))
    lesser = {text for text, count, quantity in counts if count < quantity} | set(column.cells) & {""}
    return filtering(column, Role.QUANTITY, lesser, is_sure=is_plain(header))


def marks(column: Column, context: Context) -> Proposal | None:
    header, filled, texts = column.header, column.values, set(column.cells)
    is_numeric = all(number(cell) is not None for cell in filled) and not set(filled) <= {"0", "1"}
    if is_numeric or not mostly(is_mark, filled):
        return None
    yeses, noes = ({text for text in texts if yes_or_no(text) is mark} for mark in (True, False))
    others, share = texts - yeses - noes - {""}, sum(cell in yeses for cell in filled) / len(column.rows)
    if polarity(header) is False:
        return filtering(column, Role.EXCLUDE_IF_SET, yeses | others, is_sure=is_plain(header) and not others)
    if polarity(header):
        is_blank_unclear = "" in texts and (noes or share < MOST)
        is_sure = is_plain(header) and not (others or is_blank_unclear)
        return filtering(column, Role.REQUIRE_YES, texts - yeses, is_sure=is_sure)
    if not yeses or texts == yeses:
        return denying(column, Role.ASK_PER_ROW, texts - yeses - {""})
    if share <= 1 / 3:
        return denying(column, Role.ASK_PER_ROW, texts - {""}, yeses | others)
    return denying(column, Role.ASK_PER_ROW, texts, texts - yeses)


def _are_years(column: Column, as_of: date) -> bool:
    """Return whether bare numbers are dates: the header says so, or they are near years, some yet to come."""
    years = [int(cell) for cell in column.values if cell.isdecimal() and len(cell) == 4]
    are_all = len(years) == len(column.values)
    are_near = are_all and as_of.year - 30 < min(years) and 0 < max(years) - as_of.year < 30
    return are_near or mentions(column.header, "headers.leaving", "headers.expiry")


def dates(column: Column, context: Context) -> Proposal | None:
    header, cells, takes_years = column.header, column.cells, _are_years(column, context.as_of)
    if mostly(lambda cell: not (read_date(cell) and (takes_years or not cell.isdigit())), column.values):
        return None
    readings = {text: (read_date(text, "mdy"), read_date(text, "dmy")) for text in set(cells)}
    days = {text: min(first.day, other.day) for text, (first, other) in readings.items() if first and other}
    odd = {text for text in readings.keys() - days.keys() if not is_no_value(text)}
    blanks = readings.keys() - days.keys() - odd
    past = {text for text, day in days.items() if day < context.as_of}
    dated = [cell for cell in cells if cell in days]
    if headers.may_be_against(header):
        role, suspect = (Role.LAST_DAY, past) if is_of_leaving(header) else (Role.EXCLUDE_IF_SET, set(days))
        return filtering(column, role, suspect | odd, is_sure=polarity(header) is False and is_plain(header))
    if mentions(header, "headers.expiry") or plain(header).startswith("next"):
        return filtering(column, Role.LAST_DAY, past | odd, is_sure=False)
    if len(dated) < MOST * len(cells):
        role = Role.REQUIRE_YES if polarity(header) and past else Role.ASK_PER_ROW
        return denying(column, role, cells if polarity(header) else set(cells) - blanks)
    if len(past) == len(days):  # they record an event, and one that is missing or long ago stands apart
        ordered = sorted(map(days.__getitem__, dated))
        is_event = _EVENT.search(plain(header)) or mentions(header, "headers.starting", "headers.completion")
        if not is_event and ordered[-1] - ordered[0] < 2 * FAR_OLDER and not polarity(header):
            return denying(column, Role.LAST_DAY, cells)  # they may as well be expiry dates
        are_close = ordered[-1] - ordered[len(ordered) // 3] < FAR_OLDER / 2
        middle = ordered[len(ordered) // 2]
        stale = {text for text, day in days.items() if are_close and middle - day > FAR_OLDER}
        role = Role.REQUIRE_YES if polarity(header) and not stale else Role.ASK_PER_ROW
        return denying(column, role, odd | blanks | stale)
    if polarity(header) and mostly(past.__contains__, dated):  # someone is not yet cleared
        return denying(column, Role.EXCLUDE_FLAGGED, days.keys() - past | odd | blanks)
    if blanks or odd:
        return denying(column, Role.ASK_PER_ROW, past | odd | blanks)
    return filtering(column, Role.LAST_DAY, past, is_sure=False)


def _amount(text: str) -> float | None:
    if (share := fraction(text)) is not None:
        return share
    found = span(text)
    return found.amount if found else number(text)


def numbers(column: Column, context: Context) -> Proposal | None:
    header, cells = column.header, column.cells
    amounts = {text: amount for text in set(cells) if (amount := _amount(text)) is not None}
    if not mostly(amounts.__contains__, column.values):
        return None
    odd = set(column.values) - amounts.keys()
    filled = sorted(amounts[cell] for cell in cells if cell in amounts)
    if polarity(header) is False and not mentions(header, "headers.countdown"):
        return denying(column, Role.EXCLUDE_IF_SET, odd | {text for text in amounts if amounts[text]})
    (usual, times), middle = Counter(filled).most_common(1)[0], median(filled)
    is_uniform = times >= USUAL * len(cells)
    lower, highest = filled[len(filled) // 3], filled[-1]
    is_tight = len(filled) > 2 and NEARLY_ALL * middle <= lower and highest <= (1 + SOME) * middle

    def stands_out(text: str, amount: float) -> bool:
        if fraction(text) is not None and not (text.endswith("%") and usual < 1):
            return amount < 1
        if is_uniform or len(filled) < MOST * len(cells):
            return amount < 0 or amount != usual or not is_uniform
        return amount <= 0 or ((is_tight or bool(polarity(header))) and amount < NEARLY_ALL * middle)

    suspect = odd | {text for text, amount in amounts.items() if stands_out(text, amount)}
    if "" in cells and len(filled) >= NEARLY_ALL * len(cells) and usual and (is_uniform or polarity(header)):
        suspect.add("")
    is_plainly_less = all(amounts.get(text, 0) < 0 or fraction(text) is not None for text in suspect)
    return denying(column, Role.EXCLUDE_FLAGGED if is_plainly_less else Role.ASK_PER_ROW, suspect)


def other_words(column: Column, context: Context) -> Proposal | None:
    """Propose words as remarks, or else as categories, of which the rare or warning ones are suspect."""
    cells, texts, is_graded = column.cells, set(column.values), bool(polarity(column.header))
    if polarity(column.header) is False:
        return denying(column, Role.EXCLUDE_IF_SET, (text for text in texts if not says_no(text)))
    are_sentences = mostly(lambda text: len(text.split()) >= SENTENCE, list(texts))
    if are_sentences or len(column.values) < MOST * len(cells):
        return as_remarks(column)
    counts = Counter(cell.casefold() for cell in column.values)
    (usual, times), filled = counts.most_common(1)[0], len(column.values)
    warning = {text for text in texts if could_warn(text) and (is_graded or not says(text, "cells.no_value"))}
    if 2 * sum(map(says_serviceable, column.values)) >= filled or (is_graded and filled < 3):
        odd = texts
    elif is_graded or (times > 1 and times >= USUAL * filled):
        odd = {text for text in texts if text.casefold() != usual}
    else:
        odd = {text for text in texts if len(counts) <= 3 and 4 * counts[text.casefold()] <= filled}
    suspect = warning | {text for text in odd if not says_serviceable(text)}
    if "" in cells and (is_graded or odd == texts or times >= NEARLY_ALL * len(cells)):
        suspect.add("")
    return denying(column, Role.EXCLUDE_FLAGGED if suspect == warning else Role.ASK_PER_ROW, suspect)
