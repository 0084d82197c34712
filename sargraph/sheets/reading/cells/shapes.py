"""Numbers, and what else a cell can be known for by its shape alone."""

import re
from collections.abc import Callable, Sequence

from sargraph.sheets.reading.cells.dates import read_date

_THOUSANDS = re.compile(r"(?<=\d),(?=\d{3}\b)")
_NUMBER = re.compile(
    r"x? ?([-\N{MINUS SIGN}]?\d{1,9}(?:[.,]\d+)?(?:e[+-]?\d\d?)?)\+?[ -]?"
    r"(?:x|h|hrs?|hours?|ea|each|pcs|units?|pairs?|pr|sets?|kits?|rolls?|boxes)?\.?",
    re.I,
)
_MONTHS_OF = {
    "month": 1,
    "quarter": 3,
    "semiannual": 6,
    "year": 12,
    "annual": 12,
    "biennial": 24,
    "triennial": 36,
}
_SPAN = re.compile(
    r"(?:every )?(-?\d{1,4}(?:\.\d+)?)[ -]?(d|days?|m|mos?|mths?|months?|y|yrs?|years?)?\.?", re.I
)
_FRACTION = re.compile(r"(\d{1,4}) ?(?:/|of|out of) ?(\d{1,4})|(\d{1,3}(?:\.\d+)?) ?%", re.I)
_EMAIL = re.compile(r"[^@\s]+@[^@\s]+\.\w+")
_PHONE = re.compile(r"\+?[\d(][\d ().-]{5,18}\d(?: ?(?:x|ext\.?) ?\d+)?")
_OTHER_HARMLESS = re.compile(
    r"(?:https?://|www\.)\S+|[$€£] ?[\d,.]+|(?:a|b|ab|o) ?(?:[+-]|pos|neg)\w*|x{0,3}[sl]|m|[2-4]xl"
    r"|\d+ (?:\w+ ){1,4}(?:st|street|rd|road|ave|avenue|ln|lane|dr|drive|way|ct|blvd|hwy|trail)\b.*"
    r"|[\d.]+ ?(?:mm|cm|m|ft|in|lbs?|kg|oz|l|gal|w|kn|hp|mhz|'|\")",
    re.I,
)
_TAG = re.compile(r"(?=.*\d)[A-Za-z#]{0,6}[ -]?[A-Za-z\d][A-Za-z\d./-]{0,24}")
_COURSE_NUMBERS = re.compile(r"(?:\d{3}(?:\.?[a-d])?(?:[\s,;/&+]|and|$)+){1,20}", re.I)


def number(text: str) -> float | None:
    if bracketed := re.fullmatch(r"\((\d{1,9})\)", text):  # an accountant's minus
        return -int(bracketed[1])
    match = _NUMBER.fullmatch(_THOUSANDS.sub("", text))
    return float(match[1].replace(",", ".").replace("\N{MINUS SIGN}", "-")) if match else None


def span(text: str) -> tuple[float, str] | None:
    """A length of time such as "24" or "2 yrs", and the initial of its unit if it has one."""
    if months := _MONTHS_OF.get(text.lower().removesuffix("ly")):
        return months, "m"
    match = _SPAN.fullmatch(text)
    return (float(match[1]), (match[2] or "")[:1].lower()) if match else None


def fraction(text: str) -> float | None:
    """The share that "7 of 12" or "60%" stands for."""
    if not (match := _FRACTION.fullmatch(text)) or read_date(text):
        return None
    return float(match[3]) / 100 if match[3] else int(match[1]) / (int(match[2]) or 1)


def is_email(text: str) -> bool:
    return "@" in text and len(text) < 255 and bool(_EMAIL.fullmatch(text))


def is_phone(text: str) -> bool:
    return bool(_PHONE.fullmatch(text)) and sum(map(str.isdigit, text)) >= 7 and not read_date(text)


def is_harmless(text: str) -> bool:
    """An address of any kind, a price, a size, a measure or a blood group."""
    return is_email(text) or is_phone(text) or bool(_OTHER_HARMLESS.fullmatch(text))


def is_tag(text: str) -> bool:
    """Such as "R-01", "0188" or "KD5ABC"."""
    return bool(_TAG.fullmatch(text)) and (text.isdigit() or not read_date(text))


def is_course_numbers(text: str) -> bool:
    return len(text) < 200 and bool(_COURSE_NUMBERS.fullmatch(text))


def mostly(test: Callable[[str], object], values: Sequence[str], share: float = 0.5) -> bool:
    return sum(bool(test(each)) for each in values) > share * len(values)
