"""Finds terms by their exact spellings, and hands any other name to the reader."""

import pickle
import re
import unicodedata
from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

from sargraph import vocabulary as v
from sargraph.cache import cached, fingerprint
from sargraph.catalogue.files import word_files
from sargraph.catalogue.names.courses import expand_course_list
from sargraph.catalogue.names.reading import Credit, NameReading

if TYPE_CHECKING:
    from sargraph.catalogue.names.lexicon import Lexicon

_WORD = re.compile(r"[^\W\d_]+|\d+")
_ROMAN = {"i": "1", "ii": "2", "iii": "3", "iv": "4", "v": "5"}
# "I.S. 100" and "I C S" are initials, not numerals.
_ROMAN_NUMERAL = re.compile(r"(?<= )(?:ii|iii|iv)\b|(?<= )[iv]\b(?! [a-z]\b)")
_TYPE_NUMBER = re.compile(r"\b(?:type|t) (\d)\b")
_REPEATED_WORD = re.compile(r"\b([a-z]{2,})(?: \1\b)+")
_VERSION_LETTER = re.compile(r"(?<=\d{3})[a-z]$")
_SPELLED_NUMBERS = {"one": "1", "two": "2", "three": "3", "four": "4", "five": "5", **_ROMAN}
_SPELLED_TYPE = re.compile(rf"\btype ?({'|'.join(_SPELLED_NUMBERS)})\b")
_LEADING_ZERO = re.compile(r"\b0(?=\d{3}\b)")  # FEMA's transcripts write IS-0100
_DOUBT = re.compile("[?✗✘❌☐]")  # the only punctuation that changes what a name says
_MOST_WORDS_SEARCHED = 12
_LEAST_SIMILARITY = 70
_SLIP_SIMILARITY = 80

_remembered = lru_cache(maxsize=10_000)  # rosters repeat their names


class NamedTerm(NamedTuple):
    topics: tuple[str, ...]  # itself, all that it implies, and their classes
    spellings: tuple[str, ...]
    local_spellings: tuple[str, ...]  # those that a profile gives


def plain_words(name: str) -> str:
    """Return a name's words and numbers, without case, accents or punctuation."""
    plain = unicodedata.normalize("NFKD", name.replace("&", " and ")).casefold()
    if not plain.isascii():
        plain = "".join(letter for letter in plain if not unicodedata.combining(letter))
    return " ".join(_WORD.findall(plain))


class NameIndex:
    """Each kind of term has its own spellings, so "NVG" can be both a capability and an item."""

    def __init__(self, abbreviations: Mapping[str, str]) -> None:
        self._abbreviations = dict(abbreviations)
        self._terms: dict[str, bytes] = {}  # by kind, and pickled, since most runs never need them
        self._lexicons: dict[str, Lexicon] = {}
        self.certificates: frozenset[str] = frozenset()  # terms that may be accepted as some position
        self.plain_terms: frozenset[str] = frozenset()  # a profile may take their labels for its own
        self._short_forms = {plain_words(full): plain_words(short) for full, short in abbreviations.items()}
        longest_first = sorted(self._short_forms, key=len, reverse=True)
        self._full_form = re.compile(rf"\b(?:{'|'.join(longest_first) or '(?!)'})\b")
        self._by_key: dict[str, dict[str, str]] = {}
        self._kinds: dict[str, str] = {}

    def add(self, kind: str, iri: str, spellings: Iterable[str]) -> tuple[str, str] | None:
        """Index a term. If another term has one of its spellings, return that spelling and term."""
        self._kinds[iri] = kind
        keys = self._by_key.setdefault(kind, {})
        for spelling in spellings:
            holder = keys.setdefault(self.key(spelling), iri)
            if holder != iri:
                return spelling, holder
        return None

    def describe(self, kind: str, terms: Mapping[str, NamedTerm]) -> None:
        """Give the reader what it needs to find these terms inside longer names."""
        self._terms[kind] = pickle.dumps(dict(terms))

    def key(self, name: str) -> str:
        """Return a name without its case, punctuation, numeral style or the place of its type."""
        text = _ROMAN_NUMERAL.sub(lambda match: _ROMAN[match[0]], plain_words(name))
        text = _SPELLED_TYPE.sub(lambda match: f"type {_SPELLED_NUMBERS[match[1]]}", text)
        text = _LEADING_ZERO.sub("", text)
        text = self._full_form.sub(lambda match: self._short_forms[match[0]], text)
        text = _REPEATED_WORD.sub(r"\1", text)  # "Search and Rescue (SAR)"
        if typed := _TYPE_NUMBER.search(text):
            text = text[: typed.start()] + text[typed.end() :] + typed[1]
        return text.replace(" ", "")

    @_remembered
    def find(self, kind: str, name: str) -> str | None:
        """Return the IRI of the term that a name or IRI stands for."""
        if self._kinds.get(name) == kind:
            return name
        if _DOUBT.search(name):
            return None
        keys, key = self._by_key.get(kind, {}), self.key(name)
        if key in keys:
            return keys[key] if key else None
        if kind == v.EQUIPMENT_KIND:
            return keys.get(key.removesuffix("s")) or keys.get(key.removesuffix("es"))
        return keys.get(_VERSION_LETTER.sub("", key))

    @_remembered
    def read(self, kind: str, name: str) -> NameReading:
        """Return what a name earns, or else what it may mean."""
        found = self.find(kind, name)
        if kind not in self._terms or (found and found not in self.certificates):
            return NameReading("known", (found,)) if found else NameReading()
        from sargraph.catalogue.names.reader import read_words

        lexicon = self._lexicon(kind)
        if found:
            reading = NameReading("known", (found,))
        elif kind == v.QUALIFICATION and len(courses := expand_course_list(name)) > 1:
            reading = self._read_courses(courses) or read_words(name, lexicon)
        else:
            reading = read_words(name, lexicon)
        if accepted := next(filter(None, map(lexicon.accepted_as.get, reading.terms)), None):
            return replace(reading, proposal=accepted.terms, options=accepted.options)
        return reading

    @_remembered
    def credit(self, kind: str, name: str, listed: int = 1) -> Credit:
        """Return what `listed` units of a name earn. An exact spelling does not load the reader."""
        if iri := self.find(kind, name):
            return Credit((iri,), listed)
        reading = self.read(kind, name)
        parts = expand_course_list(name) if kind == v.QUALIFICATION else [name]
        unknown = tuple(part for part in parts if not self.read(kind, part).terms)
        if reading.terms and len(unknown) == len(parts):  # known only as a whole
            unknown = ()
        # "12 helmets" with a quantity of 12 says one thing twice.
        is_repeated = reading.quantity == listed and str(listed) in plain_words(name).split()
        times = reading.quantity if reading.terms and not is_repeated else 1
        return Credit(reading.terms, listed * times, unknown)

    @_remembered
    def nearest(self, kind: str, name: str) -> tuple[str, ...]:
        """Return up to three terms that are close to a name that had to be exact, such as an argument."""
        return tuple(dict.fromkeys(self._nearest(kind, name)))[:3]

    def _nearest(self, kind: str, name: str) -> list[str]:
        from rapidfuzz import fuzz, process

        keys, is_term = self._by_key.get(kind, {}), kind in self._terms
        scorer, least = (fuzz.ratio, _SLIP_SIMILARITY) if is_term else (fuzz.WRatio, _LEAST_SIMILARITY)
        matches = process.extract(self.key(name), list(keys), scorer=scorer, score_cutoff=least, limit=12)
        close = [keys[key] for key, score, _ in matches if score >= matches[0][1] - 10]
        if not is_term:
            return close
        reading, lexicon = self.read(kind, name), self._lexicon(kind)
        spans = lexicon.spans(lexicon.tokenize(name)[:_MOST_WORDS_SEARCHED])
        # A longer name of a certificate is about it, as a longer name of an item need not be.
        things = [span.thing for span in spans if span.thing and kind == v.QUALIFICATION]
        within = [term for thing in things if thing.is_sure for term in thing.terms]
        return [*reading.terms, *reading.proposal, *close, *within, *reading.options]

    def _read_courses(self, courses: Iterable[str]) -> NameReading | None:
        """Return the reading of several course numbers. An unknown one takes nothing from the rest."""
        terms = dict.fromkeys(term for course in courses for term in self.read(v.QUALIFICATION, course).terms)
        return NameReading("known", tuple(terms)) if terms else None

    def _lexicon(self, kind: str) -> "Lexicon":
        def build() -> bytes:
            from sargraph.catalogue.names.compiler import compile_lexicon

            return pickle.dumps(compile_lexicon(kind, pickle.loads(self._terms[kind]), self._abbreviations))

        if kind not in self._lexicons:
            settings = repr([kind, self._abbreviations]).encode()
            key = fingerprint([settings, self._terms[kind], *(file.content for file in word_files())])
            self._lexicons[kind] = pickle.loads(cached(f"names-{kind.rpartition('/')[2]}", key, build))
        return self._lexicons[kind]

    def is_near_miss(self, kind: str, name: str) -> bool:
        """Return whether a name is within a slip or two of a known one."""
        from rapidfuzz import fuzz, process

        keys = list(self._by_key.get(kind, {}))
        return bool(
            process.extractOne(self.key(name), keys, scorer=fuzz.ratio, score_cutoff=_SLIP_SIMILARITY)
        )
