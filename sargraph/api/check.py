"""Checks team records against the standards."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Unpack

from sargraph.api.options import Options, takes_options
from sargraph.api.report import TeamsReport, each_team
from sargraph.api.settings import Settings, Sources
from sargraph.assess import evaluate
from sargraph.assess.judging import Evaluator
from sargraph.assess.model import Assessment
from sargraph.catalogue import CriteriaSet
from sargraph.errors import InputError
from sargraph.records.model import SourcedRecord, TeamRecord
from sargraph.reports.check import tables
from sargraph.reports.check.json import assessment_json
from sargraph.reports.check.markdown import assessments_markdown
from sargraph.reports.check.profile_block import profile_block
from sargraph.reports.check.selection import own_crews
from sargraph.reports.check.text import assessment_text
from sargraph.reports.json import Json
from sargraph.reports.sentences import DISCLAIMER
from sargraph.reports.tabular import csv_text, xlsx_bytes
from sargraph.work import lazy

if TYPE_CHECKING:
    from sargraph.planning.readiness import Upcoming


@dataclass(frozen=True)
class CheckReport(TeamsReport[Assessment]):
    """Each team's assessment. It is `ok` if every asked or claimed type is met."""

    records: tuple[TeamRecord, ...] = field(default=(), repr=False, compare=False)  # one for each team
    evaluator: Evaluator | None = field(default=None, repr=False, compare=False)

    @classmethod
    def of(
        cls,
        checked: Sequence[tuple[TeamRecord, Assessment]],
        errors: Iterable[InputError],
        evaluator: Evaluator,
    ) -> "CheckReport":
        """Return the report on some records, each of which is given with its assessment."""
        records, teams = tuple(record for record, _ in checked), tuple(team for _, team in checked)
        return cls(evaluator.as_of, teams, tuple(errors), records, evaluator)

    @lazy
    def upcoming(self) -> "tuple[tuple[Upcoming, ...], ...]":
        """Return each team's expiries and the crews that they cost, given `records` and `evaluator`."""
        from sargraph.planning.readiness import upcoming_lapses

        if not (self.records and (evaluator := self.evaluator)):
            return ()
        fielded = (
            [evaluator.catalogue.types[crews.type] for crews in own_crews(team)] for team in self.teams
        )
        return tuple(
            tuple(upcoming_lapses(evaluator.prepare(record), types, evaluator))
            for record, types in zip(self.records, fielded, strict=True)
        )

    @property
    def confirmed(self) -> bool:
        """Return whether no team's result is provisional."""
        return all(team.confirmed for team in self.teams)

    def to_text(self) -> str:
        return "\n".join(
            filter(None, [*map(assessment_text, self.teams), profile_block(self.teams), DISCLAIMER + "\n"])
        )

    def to_html(self) -> str:
        """Return one self-contained page."""
        from sargraph.reports.check.html import assessments_html

        return assessments_html(self.as_of, self.teams, self.errors, self.upcoming)

    def to_markdown(self) -> str:
        return assessments_markdown(self.teams, self.errors)

    def to_csv(self) -> str:
        """Return one row for each team and type reported on."""
        return csv_text(tables.results_table(self.teams))

    def to_xlsx(self) -> bytes:
        """Return a workbook: a summary, then results, gaps, seats, notices and crews."""
        sheets = (tables.summary_table, tables.results_table, tables.gaps_table, tables.seats_table)
        return xlsx_bytes(
            [
                *(sheet(self.teams) for sheet in sheets),
                tables.notices_table(self.teams, self.errors),
                tables.crews_table(self.teams),
            ]
        )

    def _passes(self, team: Assessment) -> bool:
        return team.ok

    def _team_json(self, team: Assessment) -> Json:
        return assessment_json(team)


@takes_options
def check(
    source: Sources,
    *,
    types: str | Iterable[str] = (),
    verdict_only: bool = False,
    **options: Unpack[Options],
) -> CheckReport:
    """Type each team in a path, a dict or an `rdflib.Graph`, or in a list of those.

    With `verdict_only`, each record is judged as one team, with no crews, questions or other types.
    Raises `InputError` if an argument is wrong or no record can be read at all. Otherwise each bad record
    is in the report's `errors`.
    """
    settings = Settings(**options)
    return check_records(
        settings.records(source), settings.evaluator, settings.types(types), verdict_only=verdict_only
    )


def check_records(
    records: Iterable[SourcedRecord | InputError],
    evaluator: Evaluator,
    types: Sequence[CriteriaSet] = (),
    *,
    verdict_only: bool = False,
) -> CheckReport:
    """Return what `check` does, for records that are already read."""

    def checked(sourced: SourcedRecord) -> tuple[TeamRecord, Assessment]:
        evaluation = evaluate(sourced, evaluator, types, ladder=not verdict_only)
        return sourced.record, evaluation.verdicts_only if verdict_only else evaluation.assessment

    return CheckReport.of(*each_team(records, checked), evaluator)
