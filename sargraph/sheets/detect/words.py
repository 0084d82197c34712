"""Matches texts against the lists that guesses are made from, and tells whether one could be saying no."""

import re
from functools import lru_cache

from sargraph.sheets.detect.thresholds import SENTENCE
from sargraph.sheets.grammar.marks import is_no_value, plainly_denies, says_serviceable
from sargraph.sheets.grammar.shapes import is_particular
from sargraph.sheets.grammar.words import REMEMBERED, WordLists, plain
from sargraph.sheets.mapping import UNSAVED

_CLAUSE = re.compile(r"[;,.]\s|\n| - ")

WORD_LISTS = WordLists("sargraph.sheets.grammar", "sargraph.sheets.detect")
words, says, mentions = WORD_LISTS.words, WORD_LISTS.says, lru_cache(REMEMBERED)(WORD_LISTS.mentions)


def has_only(text: str, *names: str) -> bool:
    """Return whether a text has no word but those of some lists, those of a form's question, and numbers."""
    return not words(*names, "headers.filler").removed_from(text).strip("0123456789 ")


@lru_cache(maxsize=4096)
def could_warn(text: str) -> bool:
    if says_serviceable(text) or says(text, "cells.good"):
        return False
    is_unsure = text == UNSAVED or "?" in text
    return is_unsure or plainly_denies(text) or mentions(text, "cells.warning", "cells.gone")


def sounds_benign(text: str) -> bool:
    """Return whether a remark is such as "speaks Spanish", "medical director" or "has a boat"."""
    if is_no_value(text) or says(text, "cells.nothing") or is_particular(text) or says_serviceable(text):
        return True
    return not could_warn(text) and all(map(_is_benign_clause, filter(None, _CLAUSE.split(text))))


def _is_benign_clause(text: str) -> bool:
    is_short = len(text.split()) < SENTENCE and mentions(text, "cells.benign")
    means = re.fullmatch(r"(?:has|new) (.+)", plain(text))
    is_of_means = means is not None and has_only(means[1], "headers.skills", "cells.shared", "cells.benign")
    return is_short or is_of_means or next(words("cells.benign_start").parts(text), ("", False))[1]
