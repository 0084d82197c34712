"""What a file's name promises. A suffix that promises nothing, such as .txt or .bak, suits any format."""

from collections.abc import Sequence
from pathlib import Path

from sargraph.errors import InputError, Place
from sargraph.wording import listed

# The formats that each suffix may hold, the likeliest first. A format's own suffix comes before its others.
FORMATS = {
    ".html": ("html",),
    ".xlsx": ("xlsx",),
    ".csv": ("csv",),
    ".tsv": ("tsv", "sssom"),
    ".md": ("markdown", "md"),
    ".yaml": ("yaml",),
    ".json": ("json",),
    ".jsonl": ("jsonl",),
    ".ttl": ("turtle", "shacl"),
    ".nt": ("ntriples",),
    ".nq": ("nquads",),
    ".trig": ("trig",),
    ".jsonld": ("jsonld",),
    ".rdf": ("rdfxml",),
    ".xml": ("xml", "rdfxml"),
    ".sqlite": ("sqlite",),
    ".htm": ("html",),
    ".markdown": ("markdown", "md"),
    ".yml": ("yaml",),
    ".ndjson": ("jsonl",),
    ".owl": ("rdfxml",),
    ".n3": ("turtle", "shacl"),
    ".srj": ("json",),
    ".srx": ("xml",),
    ".sqlite3": ("sqlite",),
    ".db": ("sqlite",),
}
_NOT_TEXT = {"xlsx", "sqlite"}
_PAGES = ".pdf .doc .docx .odt .rtf .pages .ppt .pptx .odp .ps .xps .epub .png .jpg .jpeg .gif .svg .tif"
_SHEETS = ".xls .xlsm .xlsb .xltx .ods .fods .numbers .xslx .parquet"
_ARCHIVES = ".zip .gz .tgz .bz2 .xz .zst .7z .tar .rar"
NEVER_WRITTEN = f"{_PAGES} {_SHEETS} {_ARCHIVES}".split()


def format_for(output: Path, offered: Sequence[str], wanted: str, is_given: bool) -> str:
    """The format that was given, else the one that the name promises, else the default that is `wanted`."""
    suffix = output.suffix.lower()
    if suffix not in FORMATS and suffix not in NEVER_WRITTEN:
        return wanted
    fitting = [each for each in FORMATS.get(suffix, ()) if each in offered]
    if not fitting:
        cause = f'this command cannot write a "{suffix}" file'
        raise InputError(cause, Place(str(output)), _instead(suffix, offered))
    if is_given and wanted not in fitting and _NOT_TEXT.intersection([wanted, *fitting]):
        cause = f'a "{suffix}" file cannot hold the format {wanted}'
        raise InputError(
            cause, Place(str(output)), f"Leave out --format, or end the name in {_suffix(wanted)}."
        )
    return wanted if is_given else fitting[0]


def _instead(suffix: str, offered: Sequence[str]) -> str:
    advice = f"End the name in {listed(list(dict.fromkeys(map(_suffix, offered))), 'or')}."
    if suffix == ".pdf" and "html" in offered:
        return f"{advice} For a PDF, open the .html file in a browser and print it."
    if suffix in (".xlsx", *_SHEETS.split()) and "csv" in offered and "xlsx" not in offered:
        return f"{advice} A spreadsheet program opens the .csv file."
    return advice


def _suffix(format_name: str) -> str:
    return next((suffix for suffix, formats in FORMATS.items() if format_name in formats), ".txt")
