"""Tells the format of a record, or that it is a spreadsheet, from a file's name or its media type."""

from pathlib import PurePath

from sargraph.documents.signatures import WORKBOOK_FORMATS
from sargraph.records.formats import RECORD_FORMATS
from sargraph.wording import listed

SUFFIX_BY_MEDIA_TYPE = {
    **{media: known.suffixes[0] for known in RECORD_FORMATS.values() for media in known.media_types},
    "text/csv": ".csv",
    "text/tab-separated-values": ".tsv",
    **{known.media_type: known.suffixes[0] for known in WORKBOOK_FORMATS},
}
_FORMAT_BY_SUFFIX = {
    **{suffix: name for name, known in RECORD_FORMATS.items() for suffix in known.suffixes},
    **{suffix: "spreadsheet" for known in WORKBOOK_FORMATS for suffix in known.suffixes},
    **dict.fromkeys((".csv", ".tsv"), "spreadsheet"),
}
_LABELS = dict.fromkeys(known.label for known in RECORD_FORMATS.values())
KNOWN_FORMATS = f"Give a spreadsheet (.csv, .tsv, .xlsx, .xls, .ods), {listed(_LABELS, 'or')}."


def format_by_name(name: str) -> str | None:
    """Return the name of the format that a file's suffix stands for, or "spreadsheet"."""
    return _FORMAT_BY_SUFFIX.get(PurePath(name).suffix.lower())
