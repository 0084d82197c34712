"""Sorts a unit's open stops and given answers into the steps of its page."""

from collections.abc import Sequence
from dataclasses import dataclass

from sargraph.answers.stock_listed import STOCK_LISTED
from sargraph.answers.teams import TEAMS
from sargraph.api.interview import stops_for
from sargraph.assess import Evaluation
from sargraph.questions.grouping import table_stop
from sargraph.questions.stops import Stop
from sargraph.records.doubts import Answer, Kind
from sargraph.web.pages.unit.sheet import Sheet, sheet_of

STEPS = {
    "files": "Files",
    "columns": "Columns",
    "names": "Names",
    "people": "People and gear",
    "result": "Result",
}

_STEP_OF_STOP = {"columns": "columns", TEAMS: "names", "ranks": "names", "names": "names"}
_STEP_OF_ANSWER: dict[Kind, str] = {
    "table": "columns",
    "column": "columns",
    "teams": "names",
    "name": "names",
}


@dataclass(frozen=True)
class Step:
    """What one step asks, and what it has been told."""

    sheets: list[Sheet]
    stops: list[Stop]
    answers: list[Answer]

    @property
    def open_count(self) -> int:
        """Return how many tables and groups of questions a result still waits for."""
        tables = sum(bool(sheet.stop.open_lines) for sheet in self.sheets)
        return tables + sum(not stop.is_optional for stop in self.stops)


def steps_of(evaluations: Sequence[Evaluation]) -> dict[str, Step]:
    steps = {name: Step([], [], []) for name in STEPS}
    tables = {(table.id, table.title): table for found in evaluations for table in found.sourced.tables}
    asked = [stop for found in evaluations for stop in stops_for(found)]
    of_tables = {stop.title: stop for stop in asked if stop.form == "table"}
    for table in tables.values():
        settled = table_stop(table)
        steps["columns"].sheets.append(sheet_of(table, of_tables.get(settled.title, settled)))
    on_sheets = {line.key for sheet in steps["columns"].sheets for line in sheet.stop.lines}
    for stop in (stop for stop in asked if stop.form != "table"):
        # Where several teams have the same stop, they are asked in turn.
        stops = steps[_STEP_OF_STOP.get(stop.id, "people")].stops
        if all(other.id != stop.id for other in stops):
            stops.append(stop)
    answers = {answer.id: answer for found in evaluations for answer in found.record.answers}
    for key, answer in answers.items():
        if key not in on_sheets and not key.startswith(STOCK_LISTED):
            steps[_STEP_OF_ANSWER.get(answer.kind, "people")].answers.append(answer)
    return steps


def next_step(steps: dict[str, Step], current: str) -> str:
    """Return the current step while it has anything open, then the first that has, and at last the result."""
    return next((name for name in (current, *steps) if name in steps and steps[name].open_count), "result")


def asking_again(steps: dict[str, Step], question_id: str) -> list[Stop]:
    """Return the stops that put a question again. One on facts may list others now, under another ID."""
    stops = [stop for step in steps.values() for stop in step.stops]
    same = [stop for stop in stops if any(question_id in line.questions for line in stop.lines)]
    is_fact = question_id.startswith("fact:")
    return same or [stop for stop in stops if is_fact and stop.form == "checklist" and stop.id != TEAMS][:1]
