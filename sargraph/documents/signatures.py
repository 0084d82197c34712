"""Knows kinds of file by how they start, whatever their names say."""

import re
from typing import Literal, NamedTuple

from sargraph.documents.text import declared_encoding

Container = Literal["zip", "ole"]
Markup = Literal["html", "excel-xml", "owl-xml", "xml"]


class WorkbookFormat(NamedTuple):
    name: str  # of its module in `sheets/grid/workbook_formats`
    suffixes: tuple[str, ...]
    media_type: str
    part: str = ""  # by which a zip archive is known to be one


_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
WORKBOOK_FORMATS = (
    WorkbookFormat("xlsx", (".xlsx", ".xlsm"), _XLSX, "xl/workbook.xml"),
    WorkbookFormat("ods", (".ods",), "application/vnd.oasis.opendocument.spreadsheet", "content.xml"),
    WorkbookFormat("xls", (".xls",), "application/vnd.ms-excel"),
)

_CONTAINERS: dict[bytes, Container] = {b"PK\x03\x04": "zip", b"\xd0\xcf\x11\xe0": "ole"}
_OTHER_KINDS = {
    rb"%PDF-": "a PDF document",
    rb"\x89PNG|\xff\xd8\xff|GIF8[79]a": "a picture",
    rb"\{\\rtf": "a Rich Text document",
    rb"\x1f\x8b|7z\xbc\xaf|Rar!\x1a": "a compressed archive",
    rb"SQLite format 3": "a database",
    rb"MIME-Version:": "an email or a single-file web page",
}
_START_LENGTH = 16_384
_ROOT = re.compile(
    r"(?:\s++|<\?.*?\?>|<!--.*?-->)*+<(!doctype\s+)?(?:[\w.-]+:)?([\w.-]+)(?=[\s>/])", re.S | re.I
)
_HTML_STARTS = r"html|head|body|meta|title|link|style|script|table|div|span|center|font|form|br|p|b|h\d"


def container_of(content: bytes) -> Container | None:
    return _CONTAINERS.get(content[:4])


def other_kind_of(content: bytes) -> str | None:
    """Return what to call a file that holds no records in any form that is read."""
    return next((kind for start, kind in _OTHER_KINDS.items() if re.match(start, content)), None)


def markup_of(content: bytes) -> Markup | None:
    start = content[:_START_LENGTH].decode(declared_encoding(content) or "utf-8", "replace").lstrip("\ufeff")
    if not (root := _ROOT.match(start)):
        return None
    if re.fullmatch(_HTML_STARTS, root[2], re.I):
        return "html"
    if root[2] == "Workbook" and "urn:schemas-microsoft-com:office:spreadsheet" in start:
        return "excel-xml"
    if root[2] == "Ontology" and ":about" not in start:
        return "owl-xml"
    return "xml" if root[1] or "<?xml" in root[0] or "xmlns" in start else None
