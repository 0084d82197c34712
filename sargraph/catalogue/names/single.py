"""Reads a name as one thing: known only if every word is accounted for."""

from collections.abc import Sequence

from sargraph import vocabulary as v
from sargraph.catalogue.names.accounting import FOR, OR, WITH, Account
from sargraph.catalogue.names.counts import count_in
from sargraph.catalogue.names.lexicon import LOWERING, Span
from sargraph.catalogue.names.reading import NameReading

_YEARS = range(1950, 2100)
_MOST_LEFT_OVER = 3


def read_single(spans: Sequence[Span], *, is_gear: bool) -> NameReading:
    things = [span.thing for span in spans if span.thing]
    is_rank = bool(things) and all(thing.is_rank for thing in things)
    lowered = NameReading(is_rank=is_rank, is_lowered=True)
    # In "case for a radio" and "works with a medic", the head comes first.
    end = next((index for index, span in enumerate(spans) if span.text in (FOR, WITH)), len(spans))
    accounts = [
        Account(spans, index, thing, is_gear=is_gear)
        for index in reversed(range(end))
        if (thing := spans[index].thing)
    ]
    if not accounts:
        is_lowered = any(span.thing or span.phrase.role in LOWERING for span in spans)
        return lowered if is_lowered else NameReading()
    whole = [account for account in accounts if not account.having("left", "rival", "lowering")]
    account = min(whole, key=_doubts) if whole else _likeliest(accounts, is_gear)
    count = count_in(spans, account.head) if is_gear else 1
    if account.having("lowering") or account.meaning.is_lowered or not count:
        return lowered
    meanings = [*account.others, account.meaning]
    terms = tuple(dict.fromkeys(term for meaning in meanings for term in meaning.terms))
    options = tuple(dict.fromkeys([*terms, *account.meaning.options]))
    if whole and all(meaning.is_sure for meaning in meanings) and not account.having("weakening"):
        return NameReading("known", terms, count)
    is_rank = account.meaning.is_rank
    if terms and _may_propose(account, is_gear):
        return NameReading("likely", (), count if whole else 1, terms, options, is_rank)
    is_other_thing = not whole and not is_rank and (is_gear or _trails(account))
    return NameReading(options=() if is_other_thing else options, is_rank=is_rank)


def _doubts(account: Account) -> tuple[bool, bool, int, int]:
    """Return a key that sorts first the reading that credits least: "trailing (live find)" is trailing."""
    meaning = account.meaning
    return not meaning.is_lowered, not meaning.is_sure, len(account.others), len(account.having("weakening"))


def _likeliest(accounts: Sequence[Account], is_gear: bool) -> Account:
    """Return the likeliest reading. English puts the head last, and an inventory before the first comma."""
    if not is_gear:
        return min(accounts, key=lambda account: len(account.having("left", "rival")))
    spans = accounts[0].spans
    nouns = [account for account in accounts if spans[account.head].phrase.role != "harmless"] or accounts
    breaks = (index for index, span in enumerate(spans) if span.gap in ("comma", "break"))
    stop = next((index for index in breaks if index > nouns[-1].head), len(spans))
    return min((noun for noun in nouns if noun.head < stop), key=lambda account: len(account.having("rival")))


def _may_propose(account: Account, is_gear: bool) -> bool:
    spans, left = account.spans, account.having("left", "rival")
    if _trails(account) or len(left) > _MOST_LEFT_OVER or any(span.text == OR for span in spans):
        return False
    if is_gear:
        # An unlisted model of "radio" may as well be a mobile one.
        is_unlisted = bool(account.having("code")) and any(span.phrase.make_of for span in spans)
        is_vague = spans[account.head].phrase.role == "harmless"
        is_outdone = any(index > account.head or account.meaning.serves for index in account.having("rival"))
        return not ((is_unlisted and not account.meaning.is_sure) or (left and is_vague) or is_outdone)
    numbers = [spans[index].text for index in left if spans[index].is_number]
    is_dated = any(len(number) == 4 and number.isdecimal() and int(number) in _YEARS for number in numbers)
    is_level = bool(numbers) and not is_dated
    words = [spans[index].text for index in left if not spans[index].is_number]
    # A position fills a seat by itself, and "upgrading to WFR" is not an issuer's name.
    is_seat = account.meaning.is_rank or v.POSITION in account.meaning.topics
    is_risky = any(is_seat or word.endswith("ing") for word in words)
    return not (is_level or is_risky or account.having("rival"))


def _trails(account: Account) -> bool:
    """Return whether an unknown word follows a noun, and so may be the true head, as in "radio lanyard"."""
    after_thing = False
    for index, span in enumerate(account.spans):
        if span.gap not in ("glued", "space") or span.text == WITH:
            after_thing = False
        if after_thing and account.verdicts.get(index) == "left" and not span.is_number:
            return True
        after_thing |= index == account.head or span.thing in account.others
    return False
