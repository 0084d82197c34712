"""Names the item on a row of an inventory, from the columns that tell what it is."""

import re

from sargraph import vocabulary as v
from sargraph.sheets.facts.model import NO_QUESTIONS, Questions
from sargraph.sheets.notes import row_question
from sargraph.sheets.reading.cells.lists import Lists
from sargraph.sheets.reading.cells.marks import is_no_value, plainly_denies
from sargraph.sheets.reading.cells.shapes import is_tag
from sargraph.sheets.reading.columns.suspicion import could_warn
from sargraph.sheets.reading.table import Role, Row
from sargraph.sheets.words import mentions

_GEAR = v.EQUIPMENT_KIND
_LONGEST_PART = 100
_REMARK = re.compile(
    r"(?P<item>.+?)(?: ?[(\[](?P<inside>[^()]+)[)\]]"
    r"| [-\N{EN DASH}\N{EM DASH}] (?P<after>.+)|(?P<sign>[*?]+))"
)


def item_name(row: Row, lists: Lists) -> str:
    make, model, kind, description = (
        "" if is_no_value(text := row.get(role)) or len(text) > _LONGEST_PART else " ".join(text.split())
        for role in (Role.MAKE, Role.MODEL, Role.ITEM_KIND, Role.DESCRIPTION)
    )
    product = model if make.casefold() in model.casefold() else f"{make} {model}".strip()
    if item := row.get(Role.ITEM):
        return _in_full(item, product if model else "", description, lists)
    return _of_product(product, kind, lists)


def _in_full(item: str, product: str, description: str, lists: Lists) -> str:
    """The item's own cell always stays in its name, so that a battery is never taken for its radio."""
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


def _of_product(product: str, kind: str, lists: Lists) -> str:
    whole = f"{product} {kind}".strip()
    if product and lists.read(_GEAR, product).is_lowered:
        return product
    if lists.read(_GEAR, whole).is_lowered:
        return whole
    return next((each for each in (whole, product, kind) if each and lists.is_known(_GEAR, each)), whole)


def without_remarks(row: Row, item: str, lists: Lists) -> tuple[str, str, Questions]:
    """The item without a remark such as "(broken)"; and why that stops it from counting, or might."""
    match = None if lists.is_spelling(_GEAR, item) or len(item) > 200 else _REMARK.fullmatch(item)
    remark = (match["inside"] or match["after"] or match["sign"]) if match else ""
    if match and (match["sign"] or _could_deny(remark, lists)) and lists.is_meant(_GEAR, match["item"]):
        item = match["item"]
        if plainly_denies(remark):
            return item, f'it is marked "{remark}"', NO_QUESTIONS
    elif not mentions(row.get(Role.DESCRIPTION), "cells.mishap"):
        return item, "", NO_QUESTIONS
    asked = f"A remark stands beside {item} ({row.where}). Does it count?"
    return item, "", frozenset({row_question(subject_of(row, item), "remark", asked, remark)})


def _could_deny(remark: str, lists: Lists) -> bool:
    is_benign = mentions(remark, "cells.benign", "cells.benign_start")
    is_sentence = len(re.findall(r"\b[a-z]{2,}\b", remark)) > 2 and not is_benign
    return could_warn(remark) or (is_sentence and not lists.is_meant(_GEAR, remark))


def subject_of(row: Row, item: str) -> str:
    """How a question names a row of an inventory."""
    tag = row.get(Role.SERIAL)
    return item[:200] if is_no_value(tag) else f"{item[:200]} {tag[:40]}"
