"""Other ways to take a name that is not known as it stands: its noun first, a code beside it, or a slip."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from sargraph import vocabulary as v
from sargraph.catalogue.names.lexicon import LOWERING, UNLISTED, Lexicon, Span
from sargraph.catalogue.names.tokens import folded

_SHORTEST_SLIP = 5
_CATALOGUE_PARTS = re.compile(r"\s*(?:[,:\u2013\u2014]|\s-\s)\s*")
_CODE = r"(?P<code>(?P<letters>[A-Z]{1,6})(?:[- .]?(?P<number>\d{1,5})[A-Za-z]?)?)"
_CODE_BEFORE = re.compile(rf"{_CODE}(?:\s*[:\u2013\u2014]\s*|\s+-\s+|(?<=\d\d)\s+)(?P<title>.+)")
_CODE_AFTER = re.compile(rf"(?P<title>.+?)(?:\s*[(\[\u2013\u2014]\s*|\s+-\s+){_CODE}[)\]]?")
_SMALL_WORDS = ("a", "and", "for", "in", "of", "the", "to")


class Rewording(NamedTuple):
    spans: Sequence[Span]
    is_sure: bool  # it can mean nothing but what the name does


def rewordings(name: str, spans: Sequence[Span], lexicon: Lexicon, is_lowered: bool) -> Iterator[Rewording]:
    """Yield the rewordings that fit, the surest first. Only a change of order can lift a lowering word."""
    yield from _noun_last(name, spans, lexicon)
    if not is_lowered:
        yield from _without_code(name.strip(), lexicon)
        yield from _with_make(spans, lexicon)
        yield from _without_slips(name, spans, lexicon)


def _noun_last(name: str, spans: Sequence[Span], lexicon: Lexicon) -> Iterator[Rewording]:
    """Yield "survival kit" for "Kit, survival", if turning it round joins words into a phrase."""
    noun, *others = _CATALOGUE_PARTS.split(name)
    for words in ([*reversed(others), noun], [*others[:1], noun, *others[1:]]) if others else ():
        turned = lexicon.spans(lexicon.tokenize(" ".join(words)))
        if len(turned) < len(spans):
            yield Rewording(turned, is_sure=True)


def _without_code(name: str, lexicon: Lexicon) -> Iterator[Rewording]:
    """Yield a title without its initials or a leading course number. Any other number may be a level."""
    for pattern in (_CODE_BEFORE, _CODE_AFTER) if lexicon.kind != v.EQUIPMENT_KIND else ():
        if not (match := pattern.fullmatch(name)):
            continue
        words = re.findall(r"[^\W\d_]+", folded(match["title"]))
        initials = {
            "".join(word[0] for word in words if word not in left_out) for left_out in ((), _SMALL_WORDS)
        }
        is_initials, number = match["letters"].lower() in initials, match["number"] or ""
        code = lexicon.spans(lexicon.tokenize(match["code"]))
        # A listed code is one phrase, and names a course of its own.
        is_unlisted = len(code) > 1 and not code[0].phrase.roles and code[0].phrase.role not in LOWERING
        if is_initials or (number and is_unlisted):
            is_sure = not number or (pattern is _CODE_BEFORE and len(number) > 1)
            yield Rewording(lexicon.spans(lexicon.tokenize(match["title"])), is_sure)


def _with_make(spans: Sequence[Span], lexicon: Lexicon) -> Iterator[Rewording]:
    """Yield a model with its make, if only one maker has it. That is sure beside its number or family."""
    for index, span in enumerate(spans):
        if span.thing is None and len(span.phrase.models) == 1 and span.phrase.role is None:
            makes, model = span.phrase.models[0]
            is_numbered = any(
                after.is_number and len(after.text) > 2 for after in spans[index + 1 : index + 2]
            )
            has_family = any(other.thing and other.thing.terms == model.terms for other in spans)
            tokens = [token for part in spans for token in part.tokens]
            yield Rewording(lexicon.spans(tokens, makes), (is_numbered or has_family) and not span.is_number)


def _without_slips(name: str, spans: Sequence[Span], lexicon: Lexicon) -> Iterator[Rewording]:
    mended = folded(name)
    for typed in (span.text for span in spans if span.phrase is UNLISTED):
        mended = mended.replace(typed, _meant(typed, lexicon.words))
    if mended != folded(name):
        yield Rewording(lexicon.spans(lexicon.tokenize(mended)), is_sure=False)


def _meant(typed: str, words: Sequence[str]) -> str:
    """Return the listed word that is a keystroke away, if there is just one."""
    if len(typed) < _SHORTEST_SLIP or typed in words:
        return typed
    from rapidfuzz import distance, process

    near = process.extract(typed, words, scorer=distance.OSA.distance, score_cutoff=1)
    slips = [word for word, _, _ in near if _is_slip(typed, word)]
    return slips[0] if len(slips) == 1 else typed


def _is_slip(typed: str, word: str) -> bool:
    """Return whether a word may be a typo. A changed first letter, or any in a short word, seldom is."""
    is_changed = len(typed) == len(word) and sorted(typed) != sorted(word)
    return typed[0] == word[0] and not (is_changed and len(word) <= _SHORTEST_SLIP)
