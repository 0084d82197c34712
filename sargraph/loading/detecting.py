"""Tells a file's format from its content. Its name decides only where the content could be either."""

import re
from pathlib import PurePath

from sargraph.documents.signatures import container_of, markup_of
from sargraph.documents.text import declared_encoding
from sargraph.errors import InputError, Place
from sargraph.loading.formats import KNOWN_FORMATS, format_by_name
from sargraph.records.formats import RDF_SYNTAXES, RECORD_FORMATS

START_LENGTH = 65_536  # bytes that tell whether a file is a spreadsheet

# Read when they are named, but passed over in a folder, where they are more likely notes or reports.
_TELL_NOTHING = {"", ".txt", ".htm", ".html", ".n3", ".owx"}
_COMMENTS = re.compile(r"(?:\s*+(?:#|```|~~~).*+)*+\s*+")
_TURTLE = re.compile(
    r"@prefix\s|@base\s|(?i:prefix\s+[\w.-]*:|base)\s*<|<\w+:[^\s<>]*>\s+(?:<|a\s)|_:\S+\s+<"
)
_JSON = re.compile(r'[\[\s]*+\{\s*"')
_YAML = re.compile(r"[-\[{%]|[\"']?\w+[\"']?\s*:\s")
_JSON_LD_KEYWORD = re.compile(r'"@(?:context|graph|id|type)"\s*:')
_OTHER_OWL = {
    "functional": re.compile(r"(?:Prefix|Ontology)\s*\("),
    "Manchester": re.compile(r"Prefix:\s|Ontology:\s"),
}


def require_readable_name(name: str) -> None:
    if not format_by_name(name) and (suffix := _suffix(name)) not in _TELL_NOTHING:
        raise InputError(f'records cannot be read from a "{suffix}" file', Place(name), KNOWN_FORMATS)


def may_be_spreadsheet(name: str) -> bool:
    """Return whether a file is worth an early look, to be read with the other spreadsheets."""
    return format_by_name(name) == "spreadsheet" or _suffix(name) in {".xml", *_TELL_NOTHING}


def is_spreadsheet(content: bytes, name: str) -> bool:
    named, markup = format_by_name(name), markup_of(content)
    if container_of(content) or markup == "excel-xml":
        return True
    start = content[:START_LENGTH].decode(declared_encoding(content) or "utf-8", "replace")
    body = _body(start.lstrip("\ufeff"))
    if _TURTLE.match(body) or markup == "owl-xml" or (markup == "xml" and "22-rdf-syntax-ns#" in start):
        return False
    if named:
        return named == "spreadsheet"
    return markup == "html" or not (
        body.startswith("<") or _YAML.match(body) or not re.search("[,;\t]", body)
    )


def is_json_lines(first_line: bytes, name: str) -> bool:
    """Return whether a file can be read a line at a time."""
    if declared_encoding(first_line) not in (None, "utf-8-sig") or first_line.startswith((b"```", b"~~~")):
        return False
    if named := format_by_name(name):
        return named == "jsonl"
    is_whole = re.fullmatch(rb'\{\s*".*\}\s*', first_line) is not None
    return is_whole and not _JSON_LD_KEYWORD.search(first_line.decode("latin-1"))


def format_of(text: str, name: str) -> str:
    """Return the format of a text that is no spreadsheet. Parsing tells Turtle's relatives apart."""
    named, body = format_by_name(name), _body(text)
    markup = None if _TURTLE.match(body) else markup_of(text[:START_LENGTH].encode(errors="replace"))
    if markup == "html":
        advice = "If it is a download, fetch the file itself. If it holds a roster, end its name in .html."
        raise InputError("this is a web page, and not the format that its name says", Place(name), advice)
    if markup:
        return "rdfxml"
    if _JSON.match(body) and _JSON_LD_KEYWORD.search(text):
        return "jsonld"
    if named in RDF_SYNTAXES or _TURTLE.match(body) or (not named and body.startswith("<")):
        return _rdf_syntax(body, name)
    if named and named in RECORD_FORMATS:
        return named
    return "json" if not named and _JSON.match(body) else "yaml"


def _rdf_syntax(body: str, name: str) -> str:
    for syntax, start in _OTHER_OWL.items():
        if start.match(body):
            advice = "Save it as Turtle, RDF/XML or OWL/XML."
            raise InputError(f"this is OWL in {syntax} syntax, which is not read", Place(name), advice)
    match format_by_name(name):
        case "trig" | "ntriples" | "nquads" as named:
            return named
        case "jsonld" if not _TURTLE.match(body):
            return "jsonld"
        case "rdfxml" if re.match(r"<[\w:.-]+(?:\s|/>|>\s*<[\w:.-]+[\s>])", body):
            return "rdfxml"
    return "turtle"


def _body(text: str) -> str:
    return _COMMENTS.sub("", text[:START_LENGTH], count=1)


def _suffix(name: str) -> str:
    return PurePath(name).suffix.lower()
