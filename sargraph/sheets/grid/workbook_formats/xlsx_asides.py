"""What an xlsx sheet says beside its cells' text: comments, and colours."""

import posixpath
from collections.abc import Callable, Iterator
from xml.etree.ElementTree import Element, fromstring

from .sheet import Cell

_PLAIN_FILLS = {"theme0", "rgbFFFFFF", "indexed9", "indexed64", "indexed65"}
_PLAIN_FONTS = {
    "theme1",
    "rgb000000",
    "indexed8",
    "indexed64",
    "theme10",
    "rgb0000FF",
    "rgb0563C1",
}  # and links


def comments_of(path: str, part: Callable[[str], bytes]) -> Iterator[tuple[Cell, str]]:
    """Excel writes a threaded comment as a plain one too."""
    folder, name = posixpath.split(path.lstrip("/").removeprefix("xl/"))
    links = part(f"{folder}/_rels/{name}.rels")
    for link in fromstring(links) if b"/comments" in links else ():
        if link.get("Type", "").endswith("/comments"):
            target = link.get("Target", "")
            found = part(target if target.startswith("/") else posixpath.normpath(f"{folder}/{target}"))
            for each in fromstring(found).iterfind(".//{*}comment") if found else ():
                yield _cell(each.get("ref", "A1")), "".join(t.text or "" for t in each.iterfind(".//{*}t"))


def colours_in(styles: bytes) -> dict[str, str]:
    """By the number of each style that is not black on white, a key that like colours share."""
    root = fromstring(styles) if styles else Element("")
    fills = [
        _colour(each.find("{*}patternFill[@patternType='solid']/{*}fgColor"), _PLAIN_FILLS)
        for each in root.iterfind("{*}fills/*")
    ]
    fonts = [_colour(each.find("{*}color"), _PLAIN_FONTS) for each in root.iterfind("{*}fonts/*")]
    of_fills, of_fonts = ({str(n): key for n, key in enumerate(each)} for each in (fills, fonts))
    found = [
        f"{of_fills.get(each.get('fillId', ''), '')} {of_fonts.get(each.get('fontId', ''), '')}"
        for each in root.iterfind("{*}cellXfs/{*}xf")
    ]
    return {str(number): key for number, key in enumerate(found) if key.strip() and key != found[0]}


def _colour(element: Element | None, plain: set[str]) -> str:
    if element is None:
        return ""
    name = "".join(key + element.get(key, "")[-6:] for key in ("rgb", "theme", "indexed") if element.get(key))
    tint = round(float(element.get("tint", 0)), 2)
    return "" if name in plain and not tint else name + (f"{tint:+}" if tint else "")


def _cell(reference: str) -> Cell:
    letters = reference.partition(":")[0].rstrip("0123456789")
    column = 0
    for letter in letters:
        column = column * 26 + ord(letter) - ord("A") + 1
    return int(reference.partition(":")[0][len(letters) :]) - 1, column - 1
