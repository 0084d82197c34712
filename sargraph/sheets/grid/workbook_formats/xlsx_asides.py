"""What an xlsx sheet says beside its cells' text: comments, and colours."""

import posixpath
import re
from collections.abc import Callable, Iterator
from colorsys import rgb_to_hls
from xml.etree.ElementTree import Element, fromstring

from .sheet import GREY, RED, Cell

_WHITE = {"theme0", "rgbFFFFFF", "indexed9", "indexed65"}
_BLACK = {"theme1", "rgb000000", "indexed8"}
_PLAIN_FILLS = {*_WHITE, "indexed64"}
_PLAIN_FONTS = {*_BLACK, "indexed64", "theme10", "rgb0000FF", "rgb0563C1"}  # the last three are of links
_GREYS = {*_WHITE, *_BLACK, "theme2", "indexed22", "indexed23", "indexed55"}
_REDS = {"indexed2", "indexed10"}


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
    """By the number of each style that is not black on white, the names of its fill and its font."""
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
    if name in plain and not tint:
        return ""
    return _hue(name) or name + (f"{tint:+}" if tint else "")


def _hue(name: str) -> str:
    """Red or grey, which alone need no legend."""
    if not re.fullmatch("rgb[0-9A-Fa-f]{6}", name):
        return GREY if name in _GREYS else RED if name in _REDS else ""
    hue, _, saturation = rgb_to_hls(*(each / 255 for each in bytes.fromhex(name[-6:])))
    return GREY if saturation < 0.1 else RED if min(hue, 1 - hue) < 0.04 else ""


def _cell(reference: str) -> Cell:
    letters = reference.partition(":")[0].rstrip("0123456789")
    column = 0
    for letter in letters:
        column = column * 26 + ord(letter) - ord("A") + 1
    return int(reference.partition(":")[0][len(letters) :]) - 1, column - 1
