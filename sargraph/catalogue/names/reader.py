"""Reads a name as one thing, or else as a list of them, or else in other words."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from sargraph import vocabulary as v
from sargraph.catalogue.names.accounting import AND, WITH
from sargraph.catalogue.names.lexicon import UNLISTED, Lexicon, Span
from sargraph.catalogue.names.reading import NameReading
from sargraph.catalogue.names.rewording import rewordings
from sargraph.catalogue.names.single import read_single

_MOST_WORDS = 40
_CROSSES = frozenset("✗✘❌☐✖✕🚫\u0336")


def read_words(name: str, lexicon: Lexicon) -> NameReading:
    tokens = lexicon.tokenize(name)
    if not _CROSSES.isdisjoint(name):
        return NameReading(is_lowered=True)
    if len(tokens) > _MOST_WORDS:
        return NameReading()
    spans = lexicon.spans(tokens)
    reading = _read(spans, lexicon)
    for rewording in rewordings(name, spans, lexicon, reading.is_lowered) if not reading.terms else ():
        again = _read(rewording.spans, lexicon)
        offers_more = (again.proposal and not reading.proposal) or (again.options and not reading.options)
        if again.terms or offers_more:
            reading = again if rewording.is_sure and not reading.is_rank else _doubted(again)
            break
    return _doubted(reading) if "?" in name else reading


def _read(spans: Sequence[Span], lexicon: Lexicon) -> NameReading:
    is_gear = lexicon.kind == v.EQUIPMENT_KIND
    whole, pieces = read_single(spans, is_gear=is_gear), _pieces(spans)
    if whole.terms or (whole.is_rank and whole.proposal) or len(pieces) < 2:
        return whole
    if any(span.phrase.role == "negating" for span in spans) or _shares_redirection(pieces, lexicon):
        return NameReading(is_rank=whole.is_rank, is_lowered=True)
    first_extra = next((index for index, piece in enumerate(pieces) if piece[0].text == WITH), len(pieces))
    readings = [read_single(_without_joint(piece), is_gear=is_gear) for piece in pieces]
    listed = _joined(readings[:first_extra], readings[first_extra:])
    if is_gear and any(piece[0].gap in ("slash", "comma") for piece in pieces[1:first_extra]):
        # "GPS/radio" may be either, and "Radio, truck" is no truck.
        return whole if any(piece[0].gap == "comma" for piece in pieces) else _doubted(listed)
    return listed


def _pieces(spans: Sequence[Span]) -> list[list[Span]]:
    """Return the parts of a list. Words that name nothing stay with the part before them."""
    cut: list[list[Span]] = []
    for span in spans:
        if not cut or span.gap in ("slash", "comma") or span.text in (AND, WITH):
            cut.append([])
        cut[-1].append(span)
    pieces: list[list[Span]] = []
    for part in cut:
        if not pieces or (_names_something(part) and _names_something(pieces[-1])):
            pieces.append([])
        pieces[-1] += part
    return pieces


def _names_something(spans: Iterable[Span]) -> bool:
    return any(span.thing and span.phrase.role != "harmless" for span in spans)


def _without_joint(piece: Sequence[Span]) -> Sequence[Span]:
    return piece[1:] if piece[0].text in (AND, WITH) else piece


def _shares_redirection(pieces: Sequence[Sequence[Span]], lexicon: Lexicon) -> bool:
    """Return whether a word redirects the other parts too, as in "canine first aid and CPR"."""
    words = (lexicon.phrases.get(token.text, UNLISTED) for span in pieces[0] for token in span.tokens[:1])
    return pieces[1][0].gap != "comma" and any(word.role == "redirecting" for word in words)


def _joined(main: Sequence[NameReading], extras: Sequence[NameReading]) -> NameReading:
    """Return one reading of all the parts. What comes "with" a thing can add credit, but takes none away."""
    is_rank = any(reading.is_rank for reading in main)
    # In "Team Leader, Treasurer", the office takes nothing from the rank.
    kept = [reading for reading in main if not (reading.is_lowered and reading.is_rank)]
    if not kept or any(reading.is_lowered for reading in kept):
        return NameReading(is_rank=is_rank, is_lowered=True)
    quantity = kept[0].quantity if len(kept) == 1 else 1
    parts = [*kept, *(extra for extra in extras if extra.reading == "known" and quantity == 1)]
    meant = tuple(dict.fromkeys(term for part in parts for term in part.terms or part.proposal))
    if all(reading.reading == "known" for reading in main) and NameReading() not in extras:
        return NameReading("known", meant, quantity)
    options = tuple(dict.fromkeys([*meant, *(term for reading in kept for term in reading.options)]))
    if meant and all(reading.reading != "unknown" or reading.is_rank for reading in kept):
        return NameReading("likely", (), quantity, meant, options, is_rank)
    return NameReading(options=options if is_rank else (), is_rank=is_rank)


def _doubted(reading: NameReading) -> NameReading:
    if reading.reading != "known":
        return reading
    return replace(reading, reading="likely", terms=(), proposal=reading.terms, options=reading.terms)
