"""What the usual headers say, among them those of Resgrid's, D4H's and Sahana Eden's files."""

import re
from collections.abc import Iterable, Iterator
from enum import StrEnum
from functools import lru_cache

from sargraph.sheets.detect.thresholds import LONGEST_HEADER
from sargraph.sheets.detect.words import WORD_LISTS, has_only, mentions, words
from sargraph.sheets.grammar.marks import plainly_denies, says_no, says_serviceable, status_of
from sargraph.sheets.grammar.shapes import Span
from sargraph.sheets.grammar.words import Words, fold, plain
from sargraph.sheets.mapping import ASPECTS, DATES, LISTS, STATES, Column, Role, Table


class Vague(StrEnum):
    """What a header may say that is no role until the rest of the table is known."""

    NAME = "a name"  # of a person, a dog or an item
    GROUP = "a group"  # the team, unless another column is
    OWNER = "an owner"
    HANDLER = "a handler"
    SPECIALTY = "a specialty"  # a dog's disciplines, but nothing on a roster
    FIELD_HOURS = "field_hours"
    FREQUENCIES = "sar_frequencies"


Meaning = Role | Vague  # what a header says, before its table and its cells are looked at

OF_PEOPLE = frozenset[Meaning]({Role.PERSON, Role.ATTENDEES, Role.FIRST_NAME, Role.LAST_NAME, Role.MEMBER_ID})
HOLDING_WORDS = ("headers.holding", "headers.credential", "headers.topic")
UNITS = ("months", "years", "days")

_HINT = re.compile(r"\[([^\]]*)\]|\(([^)]*)\)")
_JOINER = re.compile(r"[/&]| and ", re.I)
_CAMEL_CASE = re.compile(r"(?<=[a-z])(?=[A-Z])")
_TERM = re.compile(
    r"[,;]? ?(?:(?:good|valid|renews?|lasts)(?: for)? |every )?"
    r"\b(\d\d?)[ -]?(y(?:rs?|ears?)|m(?:os?|onths?))\b\.?",
    re.I,
)
_NEGATING_PREFIX = re.compile(r"\b(?:un|non|in)(?=[a-z]{3})")
_FORBIDDING = re.compile(r"(?:do not|not?|never|cannot) (?!of\b)[a-z]", re.I)
_FOR, _AGAINST = ("headers.plainly_for", "headers.for"), ("headers.plainly_against", "headers.against")


def _spellings() -> Iterator[tuple[str, Meaning]]:
    for key, text in WORD_LISTS.texts.items():
        group, _, name = key.partition(".")
        for phrase in Words(text).phrases if group == "roles" else ():
            form = re.search(r"\{(\w+)\}", phrase)
            fillers = words(f"forms.{form[1]}").phrases if form else []
            phrases = [phrase.replace(form[0], word) for word in fillers] if form else [phrase]
            yield from ((fold(spelling), Vague.__members__.get(name) or Role[name]) for spelling in phrases)


_MEANINGS = dict(_spellings())


@lru_cache(maxsize=4096)
def role_of(header: str) -> Meaning | None:
    """Return what a header such as "Cert 2", "Expires (m/d/y)", "NameLast" or "What is your name?" says."""
    if not fold(header) or len(header) > LONGEST_HEADER:
        return None
    text = header.replace("#", " number")
    if meaning := _MEANINGS.get(fold(text)):
        return meaning
    bare = fold(_HINT.sub("", text))
    for hint in _HINT.finditer(text):
        inside = hint[1] or hint[2] or ""
        if _MEANINGS.get(bare) in (*LISTS, Role.QUANTITY, Role.EQUIPMENT) and _takes_away(inside):
            return None  # "Training (needed)"
        meaning = _MEANINGS.get(fold(inside))
        if meaning in (Role.ISSUED, Role.EXPIRES):
            return meaning if _MEANINGS.get(bare) in DATES or hint[1] else None
        if meaning and hint[1] and bare not in _MEANINGS:  # Resgrid's key, whatever the label's language
            return meaning
    if all(_MEANINGS.get(fold(part)) is Role.QUALIFICATIONS for part in _JOINER.split(text)):
        return Role.QUALIFICATIONS  # "Licenses & Certifications"
    numbered = _MEANINGS.get(re.sub(r"(?<!\d)\d\d?$", "", bare))
    is_one_of_several = numbered in (*LISTS, *ASPECTS, Role.EQUIPMENT)
    return _MEANINGS.get(bare) or (numbered if is_one_of_several else _reworded(text))


def _reworded(header: str) -> Meaning | None:
    """Return what a header says that is two outcomes, in two languages, noun first or a form's question."""
    outcomes = [part.strip() for part in header.strip("?").split("/")]
    if len(outcomes) == 2 and says_serviceable(outcomes[0]) and plainly_denies(outcomes[1]):
        return Role.STATUS  # "Go/No-go"
    english, _, other = header.partition(" / ")
    if other and not role_of(other) and polarity(other) is None and not _takes_away(other):
        return role_of(english)
    noun, *rest = plain(_CAMEL_CASE.sub(" ", header)).split() or [""]
    if noun == "name" and (meaning := _MEANINGS.get("".join([*rest, noun]))):
        return meaning
    if not re.search(r"\b(?:your?|my)\b", header, re.I):
        return None
    meaning = _MEANINGS.get(fold(words("headers.filler").removed_from(_HINT.sub("", header))))
    return Role.PERSON if meaning is Vague.NAME else None if meaning in STATES else meaning


def _takes_away(hint: str) -> bool:
    is_lapsed = status_of(hint) not in (None, "active") or says_no(hint)
    return is_lapsed or mentions(hint, "headers.wish", "headers.lapsed")


def roles_of(headers: Iterable[str]) -> set[Meaning]:
    return {meaning for header in headers if (meaning := role_of(header))}


def meanings_in(table: Table) -> set[Meaning]:
    return roles_of(column.header for column in table.columns)


def headed(table: Table, *meanings: Meaning | None) -> list[Column]:
    """Return the columns whose headers say one of some things, whatever roles they come to have."""
    return [column for column in table.columns if role_of(column.header) in meanings]


def stated_term(header: str) -> Span | None:
    """Return how long a qualification lasts by a header such as "CPR (good 2 yrs)"."""
    found = _TERM.search(header)
    return Span(int(found[1]), found[2][0].lower()) if found else None


def without_term(header: str) -> str:
    return " ".join(re.sub(r"\( ?\)", "", _TERM.sub("", header)).replace("(, ", "(").split()) or header


def unit_in(header: str) -> str:
    """Return the initial of the unit of time that a header names, if any."""
    return next((unit[0] for unit in UNITS if mentions(header, f"headers.{unit}")), "")


@lru_cache(maxsize=4096)
def subjects_and_aspects(header: str) -> tuple[tuple[str, Role], ...]:
    """Return each way to read a header as a subject and something about it, as "EMT" and "expiry date"."""
    if len(header) > LONGEST_HEADER:
        return ()
    cuts = [(header[: gap.start()], header[gap.end() :]) for gap in re.finditer(r"[\s_:(\[-]+", header)]
    readings = [*cuts, *((subject, aspect) for aspect, subject in reversed(cuts))]
    return tuple(
        (subject.strip(" )]"), meaning)
        for subject, aspect in readings
        if subject and isinstance(meaning := role_of(aspect), Role) and meaning in ASPECTS
    )


def kind_of_limit(header: str) -> Role:
    """Return whether the last days under a header are deadlines, ends of classes or plain expiry dates."""
    is_due = mentions(header, "headers.deadline") and has_only(header, "headers.deadline", "roles.DATE")
    if is_due or (plain(header).endswith(" by") and has_only(header, "headers.completion", "headers.ending")):
        return Role.DEADLINE
    return Role.END if has_only(header, "headers.ending", "roles.DATE") else Role.EXPIRES


def numbered(header: str) -> str:
    """Return a header with its "#" spelled out, and without the "No." of "No. of keys"."""
    return re.sub(r"^no\b(?= \w)", "", header.replace("#", " number"), flags=re.I)


def is_private(header: str) -> bool:
    return mentions(header, "headers.private") and not re.search(r"blood ?borne", header, re.I)


def says_not_had(header: str) -> bool:
    """Return whether a header says that what it lists is only wanted, or is against its row."""
    return mentions(header, "headers.wish") or polarity(header) is False


def is_of_leaving(header: str) -> bool:
    return mentions(header, "headers.leaving") and not mentions(header, "headers.expiry")


def is_of_others(header: str) -> bool:
    """Return whether a header such as "Certifier" or "Signed by" is about another than the row's member."""
    return mentions(header, "headers.others") or (plain(header).endswith("ed by") and not role_of(header))


@lru_cache(maxsize=4096)
def is_harmless(header: str) -> bool:
    """Return whether a header names something that takes no credit away, such as a size or a price."""
    if is_private(header) or _is_a_trifle(header):
        return True
    text = numbered(header)
    rest = words("headers.harmless").removed_from(text)
    is_about_more = mentions(rest, *_FOR, *_AGAINST, "headers.leaving", "headers.expiry", "headers.remarks")
    is_of_purchase = mentions(header, "headers.purchase") or "warranty" in plain(text)
    return rest != plain(text) and (not is_about_more or is_of_purchase)


def is_wholly_harmless(header: str) -> bool:
    """Return whether a header is harmless, and names nothing else besides."""
    if is_private(header) or _is_a_trifle(header):
        return True
    return is_harmless(header) and has_only(numbered(header), "headers.harmless", "headers.beside_harmless")


def _is_a_trifle(header: str) -> bool:
    return mentions(header, "headers.trifles") and not mentions(header, *_AGAINST)


@lru_cache(maxsize=4096)
def polarity(header: str) -> bool | None:
    """Return whether a yes below a header is good for its row, or None if the header does not tell."""
    rest = words(*_AGAINST, "headers.leaving").removed_from(_without_callouts(header))
    is_against, is_negated = rest != _without_callouts(header), mentions(rest, "headers.negation")
    if is_against:
        return None if is_negated or mentions(rest, *_FOR) else False
    if mentions(rest, *_FOR):
        return not is_negated
    return False if mentions(_NEGATING_PREFIX.sub("", rest), *_FOR) or _FORBIDDING.match(header) else None


def may_be_against(header: str) -> bool:
    """Return whether a header has a word against, which may be the one that decides, as in "Passed away"."""
    is_mixed = polarity(header) is None and mentions(_without_callouts(header), *_AGAINST, "headers.leaving")
    return polarity(header) is False or is_mixed


def _without_callouts(header: str) -> str:
    """Return a header without the "out" of "call-out", and the like, which deny nothing."""
    text = re.sub(r"\b(?:call|page)(?:ed)? (?:\w+ )?outs?\b", "callout", plain(header))
    return re.sub(r"\bsign(?:ed)? off\b", "approved", text).replace("yes no", "").strip()


def is_plain(header: str) -> bool:
    """Return whether a header says beyond doubt that its column lets rows count, or stops them."""
    plain_lists = ("headers.plainly_for", "headers.plainly_against", "headers.leaving")
    others = ("headers.beside_plain", "headers.negation")
    return mentions(header, *plain_lists) and has_only(header, *plain_lists, *others)
