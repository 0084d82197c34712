"""What stands in a column of names: a person, a person with a remark, or nobody."""

import re
from functools import lru_cache

from sargraph.sheets.grammar.marks import plainly_denies
from sargraph.sheets.grammar.words import REMEMBERED, mentions, plain, says, words

_LABEL = re.compile(
    r"(?:(?:grand|sub|team) ?)?totals?(?: .*)?|.* (?:sub)?totals?|(?:head ?)?count(?: of .*| \d+)?"
    r"|number of .*|\d+ (?:members?|people|persons|personnel|records?|rows?|items?)\b.*"
    r"|page \d+(?: of \d+)?|end of .*|e g .*"
)
_FOOTER = re.compile(
    r"^(?:[*#]|(?:last |report )?(?:updated|printed|generated|exported|prepared|revised|created|as of)\b"
    r"|confidential|for official)|: |\w ?= ?[a-z]|©|(?<!\S)(?:\S+ ){6}",
    re.I,
)
_REMARK = re.compile(
    r" ?[(\[]([^()\[\]]*)[)\]]?|(?: [-\N{EN DASH}]+ | ?(?:\N{EM DASH}|--) ?|[;:] |\n)(.+)$|([*†?!]+)"
)
_FULL_NAMES = {short: line.split()[0] for line in words("people.nicknames").phrases for short in line.split()}
_NAME = re.compile(r"[^\W\d_][^\d_@/:;()]*[ ,][^\d_@/:;()]+")


@lru_cache(maxsize=REMEMBERED)
def name_words(name: str) -> tuple[str, ...]:
    """Return a name's words, which are the same for "ANA  alder" and "Alder, Ana"."""
    last, comma, first = name.partition(",")
    if comma and not says(first, "people.generations", "people.affixes"):
        name = f"{first} {last}"
    return tuple(plain(name).split())


@lru_cache(maxsize=REMEMBERED)
def folded_name(name: str) -> str:
    """Return a name's letters in their spoken order, by which rows are matched before a record has it."""
    return re.sub(r"(?<!\d) | (?!\d)", "", " ".join(name_words(name))) or name.casefold()


@lru_cache(maxsize=REMEMBERED)
def name_and_remark(text: str) -> tuple[str, str]:
    """Part "Fay Fir - moved away" or "Fay Fir RETIRED". The remark is empty if there is none."""
    if "\n" in text and len(text.split()) == 2:
        text = " ".join(text.split())
    remarks = [(found[1] or found[2] or found[3] or "").strip() for found in _REMARK.finditer(text)]
    name = " ".join(_REMARK.sub(" ", text).split())
    if not name:
        return (inner, "*") if " " in (inner := text.strip("()[] ")) and inner != text else (text, "")
    parts = name.split()
    for cut in range(2, len(parts)):
        rest = " ".join(parts[cut:])
        if (len(rest) > 2 and plainly_denies(rest)) or (mentions(parts[cut], "cells.gone") and len(rest) > 3):
            return " ".join(parts[:cut]).rstrip(","), " ".join([rest, *remarks])
    return name, " ".join(remarks)


def full_name(first: str) -> str:
    return _FULL_NAMES.get(first, first)


def is_nickname(one: str, other: str) -> bool:
    """Return whether two first names could be one, as "Bob" and "Robert" could."""
    short, long = sorted(((plain(name).split() or [""])[0] for name in (one, other)), key=len)
    is_clipped = len(short) > 1 and (long.startswith(short) or (len(short) > 2 and long.endswith(short)))
    is_diminutive = short.endswith(("y", "ie")) and len(short) > 3 and short[:3] == long[:3]
    return is_clipped or is_diminutive or full_name(short) == full_name(long)


def is_label(text: str) -> bool:
    """Return whether what stands in place of a name is a word such as "Total" or "Vacant"."""
    is_sign = bool(text) and not plain(text)  # such as "?" or "-"
    is_caption = text.endswith(":") or text.startswith("# ")
    return is_sign or is_caption or says(text, "people.labels") or bool(_LABEL.fullmatch(plain(text)))


def is_vacancy(text: str) -> bool:
    return mentions(name_and_remark(text)[0], "people.vacancy")


def is_footer(text: str) -> bool:
    """Return whether the only text in a row is a note and not a name."""
    return bool(_FOOTER.search(text)) or (bool(text) and not any(map(str.isalpha, text)))


@lru_cache(maxsize=REMEMBERED)
def looks_like_a_name(text: str) -> bool:
    """Return whether a text is two to five capitalised words, none of them of a sentence or a job title."""
    parts = text.replace(",", " ").split()
    if not _NAME.fullmatch(text) or not 2 <= len(parts) <= 5 or parts[0].islower() or parts[-1].islower():
        return False
    long_words = " ".join(part for part in parts if len(part.strip(".")) > 1)
    return not mentions(long_words, "people.no_name") and not re.search(r"&| and ", text)


def is_whole_name(text: str) -> bool:
    """Return whether a text can be a name and no more: also one word, or a few that are all in one case."""
    parts = text.split()
    is_in_one_case = text in (text.lower(), text.upper()) and len(parts) <= 3
    return len(parts) == 1 or is_in_one_case or (looks_like_a_name(text) and sum(map(str.islower, parts)) < 3)


def has_further_words(name: str, most: int) -> bool:
    """Return whether a name has more than some words, beside initials, titles and such as "van" or "Jr".

    No grammar can tell a third name from a remark: "Ann Marie Fir" has the form of "Ann Fir Furloughed".
    """
    parts = [part for part in re.split(r"[\s,.]+", name) if len(part) > 1]
    own = [
        part for part in parts if not says(part, "people.affixes", "people.generations", "people.particles")
    ]
    has_prefix = name[:1].islower() and not name.split()[0].islower()  # such as "zz", to sort it last
    return len(own) > most or has_prefix


def people_in(cell: str) -> list[str]:
    """Return the names in a cell. A comma parts them only where each part is a whole name."""
    names = []
    for part in filter(None, map(str.strip, re.split(r"[;\n|]| (?:&|and|/) ", cell))):
        pieces = [piece.strip() for piece in part.split(",") if piece.strip()]
        names += pieces if all(" " in piece for piece in pieces) or len(pieces) > 2 else [part]
    return names
