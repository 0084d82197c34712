"""Which cells of a column that is not understood could be saying no, by their shape."""

import re
from collections import Counter
from dataclasses import dataclass
from datetime import date, timedelta
from statistics import median

from sargraph.sheets.reading.cells.dates import read_date
from sargraph.sheets.reading.cells.marks import is_no_value, plainly_denies, says_serviceable, yes_or_no
from sargraph.sheets.reading.cells.shapes import fraction, is_harmless, mostly, number, span
from sargraph.sheets.reading.headers import is_plain, leaning, leans_both_ways
from sargraph.sheets.reading.table import UNSAVED, Role
from sargraph.sheets.words import has_only, mentions, plain, says, words

_CLAUSE = re.compile(r"[;,.]\s|\n| - ")
_DOMINANT, _NEARLY_ALL = 0.6, 0.8
_FAR_OLDER = timedelta(730)


@dataclass(frozen=True)
class Suspicion:
    cells: frozenset[str] = frozenset()  # where "" is a blank
    reading: Role | None = Role.EACH_ROW  # the likeliest, of those that credit no cell which denies
    is_sure: bool = False
    likeliest: frozenset[str] = frozenset()  # of the cells, where either a yes or a no could deny
    are_remarks: bool = False


def weigh(header: str, cells: list[str], as_of: date) -> Suspicion:
    """`cells` has one for each row, blank or not."""
    filled = [each for each in cells if each]
    is_numeric = all(number(each) is not None for each in filled) and not set(filled) <= {"0", "1"}
    if mostly(lambda each: yes_or_no(each) is not None, filled) and not is_numeric:
        return _of_marks(header, cells)
    takes_years = are_years(header, filled, as_of)
    if mostly(lambda each: read_date(each) and (takes_years or not each.isdigit()), filled, 0.49):
        return _of_dates(header, cells, as_of)
    if mostly(lambda each: _amount(each) is not None, filled):
        return _of_numbers(header, cells)
    return _of_words(header, cells)


def are_years(header: str, filled: list[str], as_of: date) -> bool:
    """Whether bare numbers are dates: the header says so, or they are near years, some yet to come."""
    years = [int(each) for each in filled if each.isdecimal() and len(each) == 4]
    are_near = (
        len(years) == len(filled) > 0 and as_of.year - 30 < min(years) and 0 < max(years) - as_of.year < 30
    )
    return are_near or mentions(header, "headers.leaving", "headers.expiry")


def _of_marks(header: str, cells: list[str]) -> Suspicion:
    lean, kinds = leaning(header), set(cells)
    yeses = {each for each in kinds if yes_or_no(each)}
    noes = {each for each in kinds if yes_or_no(each) is False}
    others, share = kinds - yeses - noes - {""}, sum(each in yeses for each in cells) / len(cells)
    if lean is not None:
        suspect = kinds - yeses if lean else yeses | others
        is_sure = is_plain(header) and not others and not (lean and "" in kinds and (noes or share < 0.5))
        are_many = 3 * sum(each in suspect for each in cells) > len(cells) and not is_plain(header)
        reading = Role.EACH_ROW if are_many else Role.NEEDS_YES if lean else Role.BARS
        return Suspicion(frozenset(suspect), reading, is_sure, frozenset(suspect))
    if share == 1 and len(cells) > 2:
        return Suspicion()
    filled = frozenset(kinds - {""})
    if not yeses or share == 1:
        return Suspicion(filled, likeliest=filled)
    if share <= 1 / 3:
        return Suspicion(filled, likeliest=frozenset(yeses | others))
    return Suspicion(frozenset(kinds), likeliest=frozenset(kinds - yeses))


def _of_dates(header: str, cells: list[str], as_of: date) -> Suspicion:
    kinds, lean = set(cells), leaning(header)
    days = {each: min(found) for each in kinds if (found := _days(each))}
    odd = {each for each in kinds - days.keys() if not is_no_value(each)}
    past = {each for each, day in days.items() if day < as_of}
    blanks = kinds - days.keys() - odd
    share = sum(each in days for each in cells) / len(cells)
    if lean is False or (lean is None and leans_both_ways(header)):
        leaves = mentions(header, "headers.leaving") and not mentions(header, "headers.expiry")
        suspect = past if leaves else set(days)
        return Suspicion(
            frozenset(suspect | odd),
            Role.LAST_DAY if leaves else Role.BARS,
            lean is False and is_plain(header),
        )
    if mentions(header, "headers.expiry") or plain(header).startswith("next"):
        return Suspicion(frozenset(past | odd), Role.LAST_DAY)
    if share < 0.5:
        return Suspicion(
            frozenset(kinds if lean else kinds - blanks), Role.NEEDS_YES if lean and past else Role.EACH_ROW
        )
    if len(past) < len(days):
        if 2 * sum(each in past for each in cells) > share * len(cells) and lean:  # one is not yet cleared
            return Suspicion(frozenset(days.keys() - past | odd | blanks), Role.APART)
        return Suspicion(frozenset(past | odd | blanks), Role.EACH_ROW if blanks or odd else Role.LAST_DAY)
    return _of_past_dates(header, cells, days, odd | blanks)


def _of_past_dates(header: str, cells: list[str], days: dict[str, date], undated: set[str]) -> Suspicion:
    """Dates that are all past most likely record an event. One that is missing or long ago stands apart."""
    ordered = sorted(days[each] for each in cells if each in days)
    middle = ordered[len(ordered) // 2]
    are_close = ordered[-1] - ordered[len(ordered) // 3] < _FAR_OLDER / 2
    stale = {each for each, day in days.items() if are_close and middle - day > _FAR_OLDER}
    is_event = re.search(r"ed\b|\blast\b|\bsince\b|^(?:date|when)$", plain(header))
    if not is_event and (len(ordered) < 3 or ordered[-1] - ordered[0] < 2 * _FAR_OLDER):
        return Suspicion(frozenset(cells), Role.LAST_DAY if len(ordered) < 3 else Role.EACH_ROW)
    return Suspicion(
        frozenset(undated | stale), Role.NEEDS_YES if leaning(header) and not stale else Role.EACH_ROW
    )


def _days(text: str) -> list[date]:
    return [typed.day for typed in (read_date(text, "mdy"), read_date(text, "dmy")) if typed]


def _amount(text: str) -> float | None:
    if (share := fraction(text)) is not None:
        return share
    found = span(text)
    return found[0] if found else number(text)


def _of_numbers(header: str, cells: list[str]) -> Suspicion:
    amounts = {each: amount for each in set(cells) if (amount := _amount(each)) is not None}
    filled = [amounts[each] for each in cells if each in amounts]
    odd = {each for each in cells if each and each not in amounts}
    if leaning(header) is False and not mentions(header, "headers.countdown"):
        return Suspicion(frozenset(odd | {each for each, n in amounts.items() if n}), Role.BARS)
    usual, times = Counter(filled).most_common(1)[0]
    is_uniform, middle = times >= _DOMINANT * len(cells), median(filled)
    is_tight = (
        len(filled) > 2 and 0.8 * middle <= sorted(filled)[len(filled) // 3] and max(filled) <= 1.3 * middle
    )

    def is_apart(text: str, amount: float) -> bool:
        if fraction(text) is not None and not (text.endswith("%") and usual < 1):
            return amount < 1
        if is_uniform or 2 * len(filled) < len(cells):
            return amount < 0 or (amount != usual if is_uniform else True)
        return amount <= 0 or ((is_tight or bool(leaning(header))) and amount < 0.8 * middle)

    suspect = odd | {each for each, amount in amounts.items() if is_apart(each, amount)}
    if "" in cells and len(filled) >= 0.8 * len(cells) and usual and (is_uniform or leaning(header)):
        suspect.add("")
    is_plainly_less = all(amounts.get(each, 0) < 0 or fraction(each) is not None for each in suspect)
    return Suspicion(frozenset(suspect), Role.APART if is_plainly_less else Role.EACH_ROW)


def could_warn(text: str) -> bool:
    if says_serviceable(text) or says(text, "cells.good"):
        return False
    return (
        text == UNSAVED
        or "?" in text
        or plainly_denies(text)
        or mentions(text, "cells.warning", "cells.gone")
    )


def is_benign(text: str) -> bool:
    if is_no_value(text) or says(text, "cells.nothing") or is_harmless(text) or says_serviceable(text):
        return True
    return not could_warn(text) and all(map(_is_benign_clause, filter(None, _CLAUSE.split(text))))


def _is_benign_clause(text: str) -> bool:
    """Such as "speaks Spanish", "medical director", "has a boat" or "new 2024"."""
    is_short = len(text.split()) <= 3 and mentions(text, "cells.benign")
    means = re.fullmatch(r"(?:has|new) (.+)", plain(text))
    is_of_means = means is not None and has_only(means[1], "headers.skills", "cells.shared", "cells.benign")
    return is_short or is_of_means or words("cells.benign_start").starts(text)


def _of_words(header: str, cells: list[str]) -> Suspicion:
    filled = [each for each in cells if each]
    kinds, lean = set(filled), leaning(header)
    if lean is False:
        return Suspicion(frozenset(each for each in kinds if yes_or_no(each) is not False), Role.BARS)
    if lean and plain(header).endswith(" by"):  # who signed it off
        blanks = {""} if len(filled) >= _NEARLY_ALL * len(cells) else set()
        return Suspicion(frozenset(set(cells) & blanks | set(filter(could_warn, kinds))))
    is_prose = mostly(lambda each: len(each.split()) > 3, list(kinds))
    if not (mentions(header, "headers.remarks") or is_prose or 2 * len(filled) < len(cells)):
        return _of_categories(cells, is_graded=bool(lean))
    if len(kinds) == 1 and len(filled) == len(cells) > 2:  # the same on every row sets none apart
        return Suspicion(frozenset(filter(could_warn, kinds)), are_remarks=True)
    return Suspicion(frozenset(each for each in kinds if not is_benign(each)), are_remarks=True)


def _of_categories(cells: list[str], *, is_graded: bool) -> Suspicion:
    """Words that warn, and those that few rows have where most have another."""
    counts = Counter(each.casefold() for each in cells if each)
    kinds, filled = set(cells) - {""}, counts.total()
    usual, times = counts.most_common(1)[0]
    warning = {each for each in kinds if could_warn(each) and (is_graded or not says(each, "cells.no_value"))}
    if 2 * sum(map(says_serviceable, cells)) >= filled or (is_graded and filled < 3):
        odd = kinds
    elif is_graded or (times > 1 and times >= _DOMINANT * filled):
        odd = {each for each in kinds if each.casefold() != usual}
    else:
        odd = {each for each in kinds if len(counts) <= 3 and 4 * counts[each.casefold()] <= filled}
    suspect = warning | {each for each in odd if not says_serviceable(each)}
    if "" in cells and (is_graded or odd == kinds or times >= _NEARLY_ALL * len(cells)):
        suspect.add("")
    return Suspicion(frozenset(suspect), Role.APART if suspect == warning else Role.EACH_ROW)
