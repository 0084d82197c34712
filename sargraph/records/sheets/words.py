"""What the words and ticks in a cell say: yes, no, or a status."""

import re
from functools import lru_cache

from sargraph.catalogue.names import plain_words
from sargraph.records.model import Status

_TICKS = frozenset("✓✔☑✅√•●■☒*+")
_CROSSES = frozenset("✗✘❌☐□")
_DASHES = "-\N{EN DASH}\N{EM DASH}"


def phrases(text: str) -> frozenset[str]:
    """The comma-separated phrases of a text, folded as `fold` does."""
    return frozenset(map(fold, text.split(",")))


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """A text without case, accents, punctuation or spaces."""
    return plain_words(text).replace(" ", "")


_YES = phrases("x, xx, y, yes, true, ok, okay, done, have, has, held, checked, si")
_NO = phrases(
    "n, no, false, none, nil, null, n/a, not applicable, not held, not taken, not yet, not done,"
    "not started, missing, need, needs, needed, required, fail, failed, not certified, not qualified,"
    "not required"
)
_STATUSES: dict[Status, frozenset[str]] = {
    "active": phrases(
        "active, current, valid, complete, completed, pass, passed, certified, qualified, verified, approved,"
        "issued, licensed, on file, up to date, good, good standing, in good standing, renewed, awarded,"
        "expiring, expiring soon, expires soon, due soon, operational, deployable, available, mission ready,"
        "field ready, field qualified, member, full member, active member, full, regular, volunteer"
    ),
    "expired": phrases("expired, exp, lapsed, overdue, out of date, not current, past due, invalid"),
    "suspended": phrases("suspended, on hold, restricted"),
    "revoked": phrases("revoked, withdrawn, cancelled, canceled, decertified, denied, rejected"),
    "pending": phrases(
        "pending, pending verification, pending approval, unverified, in progress, in process, incomplete,"
        "scheduled, planned, enrolled, registered, applied, submitted, started, tbd, wip, waitlist"
    ),
    "trainee": phrases(
        "trainee, t, in training, training, student, candidate, probationary, probation, recruit, applicant"
    ),
}
_STATUS_OF = {word: status for status, words in _STATUSES.items() for word in words}
_ABSENT = phrases(
    "inactive, not active, former, former member, retired, resigned, left, quit, terminated, deceased,"
    "alumni, on leave, leave, leave of absence, loa, archived, deleted, disabled, removed, unavailable,"
    "non operational"
)
_SERVICEABLE = phrases(
    "new, like new, excellent, very good, fair, used, in service, serviceable, working, ready, in use,"
    "in stock, assigned, checked out, good condition"
)
_NEVER = phrases(
    "never, never expires, none, no expiry, no expiration, no expiry date, no expiration date,"
    "does not expire, doesn't expire, non expiring, lifetime, life, permanent, indefinite, no exp"
)


def yes_or_no(text: str) -> bool | None:
    """What a mark says, or None if the text is no mark."""
    sign = text.rstrip("\ufe0f")
    if sign in _TICKS or sign in ("1", "1.0"):
        return True
    if sign in _CROSSES or sign in ("0", "0.0") or is_dash(sign):
        return False
    if "?" in text or fold(text) not in _YES | _NO:
        return None
    return fold(text) in _YES


def status_of(text: str) -> Status | None:
    """The status that a word stands for. A yes is active; a no, like any doubt, is no status."""
    if yes_or_no(text):
        return "active"
    return None if "?" in text else _STATUS_OF.get(fold(text))


def is_dash(text: str) -> bool:
    return bool(text) and not text.strip(_DASHES)


def says_absent(text: str) -> bool:
    """Whether a status says that someone is not with the team now."""
    return fold(text) in _ABSENT


def says_serviceable(text: str) -> bool:
    return status_of(text) == "active" or fold(text) in _SERVICEABLE


def says_never(text: str) -> bool:
    return "?" not in text and fold(text) in _NEVER


def type_number(text: str) -> str | None:
    """The numeral of a text that is nothing but a type, such as "Type II" or "2"."""
    match = re.fullmatch(r"\(?(?:(?:type|t)[ -]?)?([1-5]|i{1,3}|iv|v)\)?", text, re.I)
    return match[1] if match else None
