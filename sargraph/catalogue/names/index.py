"""Finds terms by their names as people type them. A near miss is suggested, never matched."""

import re
import unicodedata
from collections.abc import Iterable, Mapping

from sargraph import vocabulary as v
from sargraph.catalogue.names.reading import NameReading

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
_COURSE_NUMBER = r"0?\d{3}(?:\.?[a-z]\b)?"
_COURSE_LIST = re.compile(
    rf"(\D{{1,20}}?){_COURSE_NUMBER}(?:(?:[\s/,&+]|and)+(?:-|\1)?{_COURSE_NUMBER})+", re.I
)
_COURSE = re.compile(rf"\D{{1,20}}{_COURSE_NUMBER}", re.I)
_DOUBT = re.compile("[?✗✘❌☐]")  # the only punctuation that changes what a name says
_REMEMBERED_NAMES = 10_000
_LEAST_SIMILARITY = 70
_SLIP_SIMILARITY = 80


def expand_course_list(name: str) -> list[str]:
    """Turn "ICS 100/200" into its courses. Any other name stands alone."""
    match = _COURSE_LIST.fullmatch(name.strip())
    if not match or re.search(r"\d -\d", name):  # "100 -400" may be a range
        return [name]
    return [match[1] + number for number in re.findall(_COURSE_NUMBER, name, re.I)]


def is_course(name: str) -> bool:
    """Whether a name is that of a numbered course, such as "IS-100.c", or a list of them."""
    return all(_COURSE.fullmatch(each) for each in expand_course_list(name))


def plain_words(name: str) -> str:
    """A name's words and numbers, without case, accents or punctuation."""
    plain = unicodedata.normalize("NFKD", name.replace("&", " and ")).casefold()
    return " ".join(_WORD.findall("".join(c for c in plain if not unicodedata.combining(c))))


class NameIndex:
    """Each kind of term has its own spellings, so "NVG" can be both a capability and an item."""

    def __init__(self, abbreviations: Mapping[str, str]) -> None:
        self._short_forms = {plain_words(full): plain_words(short) for full, short in abbreviations.items()}
        longest_first = sorted(self._short_forms, key=len, reverse=True)
        self._full_form = re.compile(rf"\b(?:{'|'.join(longest_first) or '(?!)'})\b")
        self._by_key: dict[str, dict[str, str]] = {}
        self._found: dict[tuple[str, str], str | None] = {}
        self._near: dict[tuple[str, str], tuple[str, ...]] = {}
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

    def key(self, name: str) -> str:
        """What is left of a name without case, punctuation, numeral style or the place of its type."""
        text = _ROMAN_NUMERAL.sub(lambda match: _ROMAN[match[0]], plain_words(name))
        text = _SPELLED_TYPE.sub(lambda match: f"type {_SPELLED_NUMBERS[match[1]]}", text)
        text = _LEADING_ZERO.sub("", text)
        text = self._full_form.sub(lambda match: self._short_forms[match[0]], text)
        text = _REPEATED_WORD.sub(r"\1", text)  # "Search and Rescue (SAR)"
        if typed := _TYPE_NUMBER.search(text):
            text = text[: typed.start()] + text[typed.end() :] + typed[1]
        return text.replace(" ", "")

    def find(self, kind: str, name: str) -> str | None:
        """The IRI of the term that a name or IRI stands for."""
        try:
            return self._found[kind, name]
        except KeyError:
            if len(self._found) > _REMEMBERED_NAMES:
                self._found.clear()
            found = self._found[kind, name] = self._look_up(kind, name)
            return found

    def read(self, kind: str, name: str) -> NameReading:
        """What a name earns, or else what it may mean."""
        parts = [name] if self.find(kind, name) else expand_course_list(name)
        terms = tuple(iri for part in parts if (iri := self.find(kind, part)))
        if len(terms) == len(parts):
            return NameReading("known", terms)
        return NameReading()

    def nearest(self, kind: str, name: str) -> tuple[str, ...]:
        """The IRIs of up to three terms whose spellings are most like a name."""
        near = self._near.get((kind, name))
        if near is None:
            from rapidfuzz import fuzz, process

            keys = self._by_key.get(kind, {})
            matches = process.extract(
                self.key(name), list(keys), scorer=fuzz.WRatio, score_cutoff=_LEAST_SIMILARITY, limit=12
            )
            close = (keys[key] for key, score, _ in matches if score >= matches[0][1] - 10)
            if len(self._near) > _REMEMBERED_NAMES:
                self._near.clear()
            near = self._near[kind, name] = tuple(dict.fromkeys(close))[:3]
        return near

    def is_near_miss(self, kind: str, name: str) -> bool:
        """Whether a name is within a slip or two of a known one."""
        from rapidfuzz import fuzz, process

        keys = list(self._by_key.get(kind, {}))
        return bool(
            process.extractOne(self.key(name), keys, scorer=fuzz.ratio, score_cutoff=_SLIP_SIMILARITY)
        )

    def _look_up(self, kind: str, name: str) -> str | None:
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
