"""Names the items in a list, and the one on a row of an inventory from the columns that tell what it is."""

import re

from sargraph import vocabulary as v
from sargraph.sheets.grammar.lists import Lists
from sargraph.sheets.grammar.marks import is_no_value
from sargraph.sheets.grammar.shapes import is_tag
from sargraph.sheets.mapping.model import Row
from sargraph.sheets.mapping.roles import Role

_GEAR = v.EQUIPMENT_KIND
_LONGEST_PART = 100
_REMARK = re.compile(r"(?P<item>.+?)(?: ?[(\[]([^()]+)[)\]]| [-\N{EN DASH}\N{EM DASH}] (.+)|([*?]+))")
_TIMES = "[x\N{MULTIPLICATION SIGN}]"
_FREQUENCIES = re.compile(r",? ?(?:\(|with )(\d{1,4}) (?:sar )?(?:frequenc(?:y|ies)|channels?)\)?$", re.I)
_PLAINLY_COUNTED = (
    re.compile(rf"(?P<count>\d{{1,4}}) ?{_TIMES} (?P<item>\D.*)", re.I),
    re.compile(rf"(?P<item>.+?\D)(?: {_TIMES} ?| ?\((?:{_TIMES}|qty:?) ?)(?P<count>\d{{1,4}})\)?", re.I),
)
_VAGUELY_COUNTED = (
    re.compile(r"(?P<count>\d{1,3}) (?P<item>.+)"),
    re.compile(r"(?P<item>.+?)(?:: ?|, | ?\()(?P<count>\d{1,3})\)?"),
)


def lots_in(text: str, lists: Lists, *, commas: bool = True) -> list[tuple[str, int, int | None]]:
    """Return each item, quantity and number of frequencies in "Helmet; Handheld radio x6 (3 frequencies)"."""
    lots = []
    for entry in lists.entries(_GEAR, text, commas):
        item, quantity, frequencies = " ".join(entry.split()), 1, None
        if match := _FREQUENCIES.search(item):
            item, frequencies = item[: match.start()] or item, int(match[1])
        for form in (*_PLAINLY_COUNTED, *_VAGUELY_COUNTED) if len(item) < 5 * _LONGEST_PART else ():
            match = None if lists.is_spelling(_GEAR, item) else form.fullmatch(item)
            is_item = lists.is_meant if form in _PLAINLY_COUNTED else lists.is_spelling
            if match and is_item(_GEAR, match["item"]):
                item, quantity = match["item"].strip(), int(match["count"])
        lots.append((item, quantity, frequencies))
    return lots


def item_name(row: Row, lists: Lists) -> str:
    """Return the item on a row, from its own cell or else from its make, model and kind."""
    make, model, kind, description = (
        "" if is_no_value(text := row.get(role)) or len(text) > _LONGEST_PART else " ".join(text.split())
        for role in (Role.MAKE, Role.MODEL, Role.ITEM_KIND, Role.DESCRIPTION)
    )
    product = model if make.casefold() in model.casefold() else f"{make} {model}".strip()
    if item := row.get(Role.ITEM):
        return _in_full(item, product if model else "", description, lists)
    whole = f"{product} {kind}".strip()
    lowered = (name for name in (product, whole) if name and lists.read(_GEAR, name).is_lowered)
    known = (name for name in (whole, product, kind) if name and lists.is_known(_GEAR, name))
    return next(lowered, None) or next(known, whole)


def _in_full(item: str, product: str, description: str, lists: Lists) -> str:
    """Return an item's name with what makes it more exact. Its own cell stays, so a battery is no radio."""
    own = lists.read(_GEAR, item)
    if own.is_lowered:
        return item
    for more in filter(None, [product, "" if own.terms else description]):
        found = lists.read(_GEAR, f"{more} {item}")
        if found.reading == "known" and found.terms != own.terms and lists.implies(found.terms, own.terms):
            return f"{more} {item}"
    is_numbered = own.reading == "unknown" and any(map(str.isdigit, item))  # such as "Rescue 1"
    is_described = bool(description) and (is_tag(item) or lists.is_known(_GEAR, description))
    return description if is_numbered and is_described else item


def item_and_remark(text: str, lists: Lists) -> tuple[str, str]:
    """Part an item from a remark such as "(broken)", which is empty if there is none."""
    is_whole = len(text) > 2 * _LONGEST_PART or lists.is_spelling(_GEAR, text)
    match = None if is_whole else _REMARK.fullmatch(text)
    if match and lists.is_meant(_GEAR, match["item"]):
        return match["item"], match[2] or match[3] or match[4]
    return text, ""


def subject_of(row: Row, item: str) -> str:
    """Return how a question names a row of an inventory."""
    tag = row.get(Role.SERIAL)
    return item[:200] if is_no_value(tag) else f"{item[:200]} {tag[:40]}"
