"""The formats of a check that can be written team by team, so that a batch of any size fits in memory."""

import json
from collections.abc import Callable, Iterable, Sequence
from datetime import date
from typing import NamedTuple

from pydantic_core import to_json

from sargraph.assess.model import Assessment
from sargraph.errors import InputError
from sargraph.prepare.idle_names import UncreditedName, UnknownName
from sargraph.reports.check.json import assessment_json
from sargraph.reports.check.profile_block import profile_block
from sargraph.reports.check.tables import results_table
from sargraph.reports.check.text import assessment_text
from sargraph.reports.json import error_json
from sargraph.reports.sentences import DISCLAIMER
from sargraph.reports.tabular import csv_lines, csv_text


class Names(NamedTuple):
    """All that the end of a report needs to know about a team."""

    unknown_names: tuple[UnknownName, ...]
    uncredited_names: tuple[UncreditedName, ...]
    from_sheets: bool


class Stream(NamedTuple):
    opening: Callable[[date], str]
    team: Callable[[Assessment], str]
    between: str
    closing: Callable[[Iterable[Names], Sequence[InputError]], str]


def _nothing(*_: object) -> str:
    return ""


def _text_closing(names: Iterable[Names], _: Sequence[InputError]) -> str:
    return "".join(f"\n{part}" for part in (profile_block(names), DISCLAIMER + "\n") if part)


def _json_opening(as_of: date) -> str:
    return f'{{\n  "as_of": "{as_of}",\n  "teams": [\n'


def _json_team(team: Assessment) -> str:
    # The standard library indents in Python, which would take as long as validating the team.
    return "    " + to_json(assessment_json(team), indent=2).decode().replace("\n", "\n    ")


def _json_closing(_: Iterable[Names], errors: Sequence[InputError]) -> str:
    listed = json.dumps([error_json(error) for error in errors], indent=2).replace("\n", "\n  ")
    return f'\n  ],\n  "errors": {listed}\n}}\n'


def _json_line(team: Assessment) -> str:
    return to_json({"as_of": team.as_of, **assessment_json(team)}).decode() + "\n"


def _csv_opening(_: date) -> str:
    return csv_text(results_table([]))


def _csv_team(team: Assessment) -> str:
    return csv_lines(results_table([team]).rows)


STREAMS = {
    "text": Stream(_nothing, assessment_text, "\n", _text_closing),
    "json": Stream(_json_opening, _json_team, ",\n", _json_closing),
    "jsonl": Stream(_nothing, _json_line, "", _nothing),
    "csv": Stream(_csv_opening, _csv_team, "", _nothing),
}
