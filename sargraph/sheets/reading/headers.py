"""What the usual headers mean, among them those of Resgrid's, D4H's and Sahana Eden's files."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache

from sargraph.sheets import words as lists
from sargraph.sheets.reading.cells.marks import plainly_denies, says_serviceable, status_of, yes_or_no
from sargraph.sheets.reading.table import ASPECTS, DATES, LISTS, STATES, Role
from sargraph.sheets.words import Words, fold, has_only, mentions, plain, words

PEOPLE_ROLES = frozenset({Role.PERSON, Role.ATTENDEES, Role.FIRST_NAME, Role.LAST_NAME, Role.MEMBER_ID})

_LONGEST_HEADER = 160
_HINT = re.compile(r"\[([^\]]*)\]|\(([^)]*)\)")
_JOINER = re.compile(r"[/&]| and ", re.I)
_NEGATING_PREFIX = re.compile(r"\b(?:un|non|in)(?=[a-z]{3})")
_FORBIDDING = re.compile(r"(?:do not|not?|never|cannot) (?!of\b)[a-z]", re.I)
_FOR, _AGAINST = ("headers.plainly_for", "headers.for"), ("headers.plainly_against", "headers.against")


def _spellings(synonyms: str) -> Iterator[str]:
    for phrase in Words(synonyms).phrases:
        form = re.search(r"\{(\w+)\}", phrase)
        if form:
            yield from (phrase.replace(form[0], each) for each in words(f"forms.{form[1]}").phrases)
        else:
            yield phrase


_ROLES = {fold(each): Role[name] for name, text in lists.LISTS["roles"].items() for each in _spellings(text)}


@lru_cache(maxsize=4096)
def role_of(header: str) -> Role | None:
    """The role of a header such as "Cert 2", "Expires (m/d/y)", "Person [person]" or "What is your name?"."""
    if not fold(header) or len(header) > _LONGEST_HEADER:
        return None
    text = header.replace("#", " number")
    if role := _ROLES.get(fold(text)):
        return role
    bare = fold(_HINT.sub("", text))
    for hint in _HINT.finditer(text):
        inside = hint[1] or hint[2] or ""
        if _ROLES.get(bare) in (*LISTS, Role.QUANTITY, Role.EQUIPMENT) and _takes_away(inside):
            return None  # "Training (needed)"
        said = _ROLES.get(fold(inside))
        if said in (Role.ISSUED, Role.EXPIRES):
            return said if _ROLES.get(bare) in DATES or hint[1] else None
        if said and hint[1] and bare not in _ROLES:  # Resgrid's key, whatever the label's language
            return said
    if all(_ROLES.get(fold(each)) is Role.QUALIFICATIONS for each in _JOINER.split(text)):
        return Role.QUALIFICATIONS  # "Licenses & Certifications"
    numbered = _ROLES.get(re.sub(r"(?<!\d)\d\d?$", "", bare))
    if role := _ROLES.get(bare) or (numbered if numbered in (*LISTS, *ASPECTS, Role.EQUIPMENT) else None):
        return role
    outcomes = [each.strip() for each in text.strip("?").split("/")]
    if len(outcomes) == 2 and says_serviceable(outcomes[0]) and plainly_denies(outcomes[1]):
        return Role.STATUS  # "Go/No-go"
    english, _, other = text.partition(" / ")
    if other and not role_of(other) and leaning(other) is None and not _takes_away(other):
        return role_of(english)  # the same in a second language
    return _asked_for(_HINT.sub("", text))


def _asked_for(question: str) -> Role | None:
    if not re.search(r"\b(?:your?|my)\b", question, re.I):
        return None
    role = _ROLES.get(fold(words("headers.filler").removed_from(question)))
    return Role.PERSON if role is Role.NAME else None if role in STATES else role


def _takes_away(hint: str) -> bool:
    return (
        status_of(hint) not in (None, "active")
        or yes_or_no(hint) is False
        or mentions(hint, "headers.wish", "headers.lapsed")
    )


def roles_of(headers: Iterable[str]) -> set[Role]:
    return {role for header in headers if (role := role_of(header))}


def subjects_and_aspects(header: str) -> list[tuple[str, Role]]:
    """Each way to read a header as a subject and something about it, such as "EMT" and "expiry date"."""
    if len(header) > _LONGEST_HEADER:
        return []
    cuts = [(header[: gap.start()], header[gap.end() :]) for gap in re.finditer(r"[\s_:(\[-]+", header)]
    readings = [*cuts, *((subject, aspect) for aspect, subject in reversed(cuts))]
    return [
        (subject.strip(" )]"), role)
        for subject, aspect in readings
        if subject and (role := role_of(aspect)) is not None and role in ASPECTS
    ]


def is_deadline(header: str) -> bool:
    """Such as "Due date" or "Finish by"."""
    is_due = mentions(header, "headers.deadline") and has_only(header, "headers.deadline", "roles.DATE")
    return is_due or (
        plain(header).endswith(" by") and has_only(header, "headers.completion", "headers.ending")
    )


def is_private(header: str) -> bool:
    return mentions(header, "headers.private") and not re.search(r"blood ?borne", header, re.I)


def is_harmless(header: str) -> bool:
    """Whether a header names something that takes no credit away, such as a size or a price."""
    if is_private(header) or _is_a_trifle(header):
        return True
    text = _numbered(header)
    rest = words("headers.harmless").removed_from(text)
    is_about_more = mentions(rest, *_FOR, *_AGAINST, "headers.leaving", "headers.expiry", "headers.remarks")
    is_of_purchase = mentions(header, "headers.purchase") or "warranty" in plain(text)
    return rest != plain(text) and (not is_about_more or is_of_purchase)


def is_wholly_harmless(header: str) -> bool:
    """Whether it names nothing else besides."""
    return (
        is_private(header)
        or _is_a_trifle(header)
        or (
            is_harmless(header) and has_only(_numbered(header), "headers.harmless", "headers.beside_harmless")
        )
    )


def _is_a_trifle(header: str) -> bool:
    return mentions(header, "headers.trifles") and not mentions(header, *_AGAINST)


def _numbered(header: str) -> str:
    return re.sub(r"^no\b(?= \w)", "", header.replace("#", " number"), flags=re.I)


def leaning(header: str) -> bool | None:
    """Whether a yes below a header is good for its row. None if the header does not tell."""
    rest = words(*_AGAINST, "headers.leaving").removed_from(_without_callouts(header))
    is_against, is_negated = rest != _without_callouts(header), mentions(rest, "headers.negation")
    if is_against:
        return None if is_negated or mentions(rest, *_FOR) else False
    if mentions(rest, *_FOR):
        return not is_negated
    return False if mentions(_NEGATING_PREFIX.sub("", rest), *_FOR) or _FORBIDDING.match(header) else None


def leans_both_ways(header: str) -> bool:
    """Such as "Passed away", where the word against may be the one that decides."""
    return leaning(header) is None and mentions(_without_callouts(header), *_AGAINST, "headers.leaving")


def _without_callouts(header: str) -> str:
    """The "out" of "call-out", the "off" of "signed off" and the "no" of "yes/no" deny nothing."""
    text = re.sub(r"\b(?:call|page)(?:ed)? (?:\w+ )?outs?\b", "callout", plain(header))
    return re.sub(r"\bsign(?:ed)? off\b", "approved", text).replace("yes no", "").strip()


def is_plain(header: str) -> bool:
    """Whether a header says beyond doubt that its column lets rows count, or stops them."""
    plain_lists = ("headers.plainly_for", "headers.plainly_against", "headers.leaving")
    return mentions(header, *plain_lists) and has_only(
        header, *plain_lists, "headers.beside_plain", "headers.negation"
    )
