"""Cuts a name into words, and keeps what stood between them."""

import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from typing import Literal, NamedTuple

# Before a word: nothing or a hyphen; a space; a slash or plus; a comma; or a dash, colon or opening bracket.
Gap = Literal["glued", "space", "slash", "comma", "break"]

_TOKEN = re.compile(r"([\W_]*)([^\W\d_]+|\d+(?:\.\d+)?)(?=([\d'\u2019]?))")
_ROMAN = {"i": "1", "ii": "2", "iii": "3", "iv": "4", "v": "5"}
_REWRITES = (
    (re.compile(r"(?<=\w)['\u2019]s\b"), ""),
    (re.compile(r"\bw/o\b"), " without "),
    (re.compile(r"\bw/"), " with "),
    (re.compile(r"\b(?:[a-z]\.){2,}"), lambda initials: initials[0].replace(".", "") + " "),
    (re.compile("&"), " and "),
    (re.compile("\u00d7"), " x "),
)
_GAPS: tuple[tuple[Gap, re.Pattern[str]], ...] = (
    ("glued", re.compile(r"^[-.\u2010-\u2013]?$")),
    ("comma", re.compile("[,;|\n]")),
    ("slash", re.compile(r"[/+]")),
    ("break", re.compile(r"[-(\[:\u2013\u2014]")),
)
_PLURALS = (
    (re.compile(r"(?<=..)ies$"), "y"),
    (re.compile(r"(?<=ss|sh|ch|.x)es$"), ""),
    (re.compile(r"(?<=..[^su])s$"), ""),
)


class Token(NamedTuple):
    text: str  # in the singular, with numerals as digits
    gap: Gap
    is_plural: bool = False

    @property
    def is_number(self) -> bool:
        return self.text[0].isdecimal()


def folded(name: str) -> str:
    """Return the name without case or accents."""
    plain = unicodedata.normalize("NFKD", name.replace("\u2122", "")).casefold()
    return "".join(letter for letter in plain if not unicodedata.combining(letter))


def key_of(tokens: Iterable[Token]) -> str:
    """Return the tokens as one key, with spaces only between numbers, since "head lamp" is "headlamp"."""
    key = ""
    for token in tokens:
        key += " " * (token.is_number and key[-1:].isdecimal()) + token.text
    return key


class Tokenizer:
    def __init__(self, short_forms: Mapping[str, str]) -> None:
        self._short_forms = {
            tuple(token.text for token in _cut(full)): [token.text for token in _cut(short)]
            for full, short in short_forms.items()
            if short
        }
        self._longest = max(map(len, self._short_forms), default=0)

    def __call__(self, name: str) -> list[Token]:
        tokens, shortened, index = _cut(name), [], 0
        while index < len(tokens):
            size, words = self._short_form(tokens[index : index + self._longest + 1])
            for number, word in enumerate(words):
                singular = _singular(word)
                shortened.append(Token(singular, "space" if number else tokens[index].gap, singular != word))
            index += size
        return shortened

    def _short_form(self, tokens: Sequence[Token]) -> tuple[int, list[str]]:
        texts = tuple(token.text for token in tokens)
        for size in range(len(texts), 0, -1):
            if short := self._short_forms.get(texts[:size]):
                return size, short
        return 1, [texts[0]]


def _cut(name: str) -> list[Token]:
    text = folded(name)
    for pattern, replacement in _REWRITES:
        text = pattern.sub(replacement, text)
    tokens: list[Token] = []
    for between, word, joined in _TOKEN.findall(text):
        gap: Gap = next((gap for gap, pattern in _GAPS if pattern.search(between)), "space")
        if word[0].isdecimal():
            word = word.lstrip("0") or "0"
        elif (between or not tokens) and not joined:  # the letters of "66i" and "V80" are no numerals
            word = _ROMAN.get(word, word)
        tokens.append(Token("0" + word if word[0] == "." else word, gap if tokens else "space"))
    return tokens


def _singular(word: str) -> str:
    for pattern, ending in _PLURALS if word.endswith("s") else ():
        if pattern.search(word):
            return pattern.sub(ending, word)
    return word
