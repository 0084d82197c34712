"""Checks a query before it runs: it must parse, and it may not call another server.

Oxigraph has no switch for SERVICE and does not expose its syntax tree. A second tokenizer could disagree
with its parser, so the parser itself is asked. Misspelling a word wherever it stands changes nothing in the
grammar of a string, IRI, comment or name, and breaks the query only where the word is a keyword.
"""

import re
from collections.abc import Mapping
from contextlib import suppress
from functools import cache
from typing import NamedTuple

from pyoxigraph import Literal, Store, Variable

from sargraph.errors import InputError, Place
from sargraph.vocabulary import BASE

BASE_IRI = BASE  # for relative IRIs, in a query with no BASE of its own

_IRI = r"""<(?P<iri>[^<>"{}|^`\\\s]*+)>"""
_NAME = r"(?P<prefix>[^\W\d][\w.-]*+)?:(?P<local>(?:[\w%-]|\.(?=[\w%-]))*+)"
# Only hints and messages rest on this reading of a query, so it need not agree with the parser everywhere.
TOKEN = re.compile(
    "|".join(
        [
            r"#.*+",
            r"""(?P<quote>["'])(?P<text>(?:(?!(?P=quote))[^\\\n]|\\.)*+)(?P=quote)?(?:@(?P<tag>[\w-]++))?""",
            r"(?i:prefix)\s++(?P<declared>[\w.-]*+):\s*+<(?P<namespace>[^<>\s]*+)>",
            r"(?i:base)\s*+<(?P<base>[^<>\s]*+)>",
            rf"(?:{_IRI}|{_NAME})",
            r"_:[\w-]*+|[?$]?\w[\w.-]*+",
            r"(?P<opening>[({])|(?P<closing>[)}])",
        ]
    )
)

_SPARE_LETTERS = "qzjxkwy"
_POSITION = re.compile(r"error at (\d+):(\d+): (.*)", re.DOTALL)
_SERVICE = re.compile(r"service(?:\s*silent)?", re.IGNORECASE | re.ASCII)
_UPDATE = re.compile(
    r"(?:\s|#[^\n]*+|(?:prefix|base)[^<]*+<[^>]*+>)*+(?:insert|delete|load|clear|create|drop|copy|move|add|with)\b",
    re.IGNORECASE,
)
_REASON = re.compile(r"\b[A-Z][A-Za-z]*(?: [A-Za-z*]+){3,}")
_COMMENT_LINE = re.compile(r"^[ \t]*#.*", re.MULTILINE)
_SHOWN = 40


class _Fault(NamedTuple):
    line: int
    column: int
    message: str


def check_query(text: str, prefixes: Mapping[str, str], file: str | None = None) -> None:
    """Raise `InputError` unless the text is a SPARQL query with no SERVICE clause."""
    if _UPDATE.match(text):
        raise InputError("this is an update, and only queries are run", Place(file))
    fault = _fault_without("service", text, prefixes)
    if fault is None:
        return
    if _is_at_service(fault, text, prefixes):
        cause = "SERVICE is not allowed: a query may not call another server"
        raise InputError(cause, Place(file, fault.line or None))
    place = Place(file, fault.line or None, column=str(fault.column) if fault.column else None)
    raise InputError(f"this is not valid SPARQL: {_explained(fault, text, prefixes)}", place)


def spells_service(text: str) -> bool:
    """Return whether the text may spell SERVICE. If not, the parser refuses all that `check_query` would."""
    return _spelling("service").search(text) is not None


def names_its_dataset(text: str, prefixes: Mapping[str, str]) -> bool:
    """Return whether a valid query has a FROM or FROM NAMED clause."""
    return "from" in text.lower() and _fault_without("from", text, prefixes) is not None


def _is_at_service(fault: _Fault, text: str, prefixes: Mapping[str, str]) -> bool:
    """Return whether the parser gets further with GRAPH, whose grammar is the same, to pick a message."""
    end_of_parse = _offset(fault, text)
    before = [match for match in _SERVICE.finditer(text) if match.start() < end_of_parse]
    if not before:
        return False
    start, end = before[-1].span()
    later = _fault_without("service", text[:start] + "GRAPH".ljust(end - start) + text[end:], prefixes)
    return later is None or later[:2] > fault[:2]


def _fault_without(keyword: str, text: str, prefixes: Mapping[str, str]) -> _Fault | None:
    """Return what is wrong with a query in a SPARQL that lacks the keyword."""
    everything = " ".join([text, *prefixes]).lower()
    # A spelling that the query does not use, so that no two names become one.
    letter = next(
        (letter for letter in _SPARE_LETTERS if keyword[:2] + letter + keyword[3:] not in everything), None
    )
    if letter is None:
        raise InputError(f'this query has too many names like "{keyword}" to be checked')
    spelling = _spelling(keyword)

    def misspell(match: re.Match[str]) -> str:
        first, second, third, *rest = match.groups()
        return "".join([first, second, letter.upper() if third.isupper() else letter, *rest])

    renamed = {spelling.sub(misspell, prefix): namespace for prefix, namespace in prefixes.items()}
    return _fault(spelling.sub(misspell, text), renamed)


@cache
def _spelling(keyword: str) -> re.Pattern[str]:
    return re.compile(
        "".join(f"({_written_any_way(letter)})" for letter in keyword), re.IGNORECASE | re.ASCII
    )


def _written_any_way(letter: str) -> str:
    """Return a pattern for a letter or its \\u escape, which SPARQL 1.1 allows even in a keyword."""
    return rf"{letter}|\\u(?:0000)?00(?:{ord(letter):x}|{ord(letter.upper()):x})"


def _fault(text: str, prefixes: dict[str, str]) -> _Fault | None:
    # Binding a variable that the query lacks stops it between parsing and evaluation.
    absent = {Variable("sargraph_parse_only"): Literal("")}
    try:
        with suppress(RuntimeError):
            Store().query(text, base_iri=BASE_IRI, prefixes=prefixes, substitutions=dict(absent.items()))
    except SyntaxError as error:
        located = _POSITION.match(error.msg)
        line, column, message = located.groups() if located else (0, 0, error.msg)
        return _Fault(int(line), int(column), message)
    except UnicodeEncodeError:
        return _Fault(0, 0, "It is not Unicode text")
    return None


def _explained(fault: _Fault, text: str, prefixes: Mapping[str, str]) -> str:
    """Return the parser's reason, if it has one, or else the text: its list of expectations misleads."""
    if "Prefix not found" in fault.message:
        tokens = list(TOKEN.finditer(text))
        known = {*prefixes, *(token["declared"] for token in tokens)}
        used = (token["prefix"] or "" for token in tokens if token["local"] is not None)
        missing = next((f": `{prefix[:_SHOWN]}:`" for prefix in used if prefix not in known), "")
        return f"a prefix is not declared{missing}"
    if reason := _REASON.search(fault.message):
        return reason[0]
    before = " ".join(_COMMENT_LINE.sub("", text[: _offset(fault, text)]).split())[-_SHOWN:]
    return f"the fault is in or just after `{before}`" if before else "it is empty"


def _offset(fault: _Fault, text: str) -> int:
    return sum(len(line) + 1 for line in text.split("\n")[: max(fault.line - 1, 0)]) + fault.column
