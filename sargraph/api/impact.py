"""Says what a draft profile or standard would do to some teams."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import Unpack

from sargraph.api.batches import batch_results
from sargraph.api.options import EngineOptions, JudgingOptions, Profiles, ReadingOptions, takes_options
from sargraph.api.report import TeamsReport
from sargraph.api.settings import Settings, Sources, as_list, drafted, types_for
from sargraph.assess import evaluate
from sargraph.assess.judging import Evaluator
from sargraph.catalogue import Catalogue, CriteriaSet
from sargraph.drafts.comparing import TeamImpact, compare_team
from sargraph.drafts.revision import Revision, revision_of
from sargraph.errors import BatchError, InputError
from sargraph.loading.reading import ReadOptions, read_pieces
from sargraph.loading.unread_records import Piece
from sargraph.records.model import SourcedRecord
from sargraph.records.sources import RecordSource
from sargraph.reports.impact import wording
from sargraph.reports.impact.documents import draft_json, impact_csv, impact_json, impact_text
from sargraph.reports.json import Json

_Compared = TeamImpact | InputError


@dataclass(frozen=True)
class ImpactReport(TeamsReport[TeamImpact]):
    """What a draft would do to each team. A loss is an answer, so the report is still `ok`."""

    revision: Revision

    def to_text(self) -> str:
        return impact_text(self.teams, self.revision, self.as_of)

    def to_html(self) -> str:
        """Return one self-contained page."""
        from sargraph.reports.html import render

        return render("impact/report.html", report=self, words=wording, most_teams=None)

    def to_csv(self) -> str:
        """Return one row for each team and type that changes."""
        return impact_csv(self.teams)

    def _overall_json(self) -> Json:
        return draft_json(self.teams, self.revision)

    def _team_json(self, team: TeamImpact) -> Json:
        return impact_json(team)


class _Options(JudgingOptions, ReadingOptions, EngineOptions, total=False):
    """All the options but `profiles`, which here names the draft."""


@takes_options
def impact(
    source: Sources,
    *,
    profiles: Profiles,
    in_force: Profiles = (),
    types: str | Iterable[str] = (),
    **options: Unpack[_Options],
) -> ImpactReport:
    """Say which teams would gain or lose which types and crews under the draft in `profiles`, and why.

    `in_force` are the profiles that apply today. Raises `InputError` if an argument or the draft is wrong,
    or if no record can be read at all.
    """
    settings = Settings(profiles=in_force, **options)
    return impact_report(as_list(source), settings, drafted(settings.catalogue, profiles), types)


def impact_report(
    sources: Iterable[RecordSource],
    settings: Settings,
    draft: Catalogue,
    types: str | Iterable[str] = (),
    processes: int = 1,
    progress: Callable[[Iterator[_Compared]], Iterable[_Compared]] = iter,
) -> ImpactReport:
    """Return the same report for today's settings and a catalogue that has the draft."""
    revision, asked = revision_of(settings.catalogue, draft), types_for(types, draft)
    revision = replace(revision, reached=tuple(asked)) if asked else revision
    evaluators = settings.evaluator, replace(settings.evaluator, catalogue=draft)
    compare = _Comparer(*evaluators, revision.reached, revision.changes_credit, settings.reading)
    results = list(progress(batch_results(compare, sources, settings.reading, processes)))
    teams = tuple(result for result in results if isinstance(result, TeamImpact))
    errors = [result for result in results if isinstance(result, InputError)]
    if errors and not teams:
        raise BatchError(errors)
    return ImpactReport(settings.day, teams, tuple(errors), revision)


@dataclass(frozen=True)
class _Comparer:
    """What each process does with its pieces of the input."""

    today: Evaluator
    drafted: Evaluator
    types: Sequence[CriteriaSet]
    changes_credit: bool
    reading: ReadOptions

    def __call__(self, unread: Iterable[Piece]) -> Iterator[_Compared]:
        pieces = list(unread)

        @cache
        def as_read_today() -> dict[str, SourcedRecord]:
            records = read_pieces(pieces, self.today.catalogue, self.reading)
            return {read.record.team_id: read for read in records if isinstance(read, SourcedRecord)}

        for sourced in read_pieces(pieces, self.drafted.catalogue, self.reading):
            if isinstance(sourced, InputError):
                yield sourced
                continue
            # How a spreadsheet is read depends on the names that are known.
            is_reread = self.changes_credit and sourced.record.is_transcribed
            before = as_read_today().get(sourced.record.team_id, sourced) if is_reread else sourced
            yield compare_team(evaluate(before, self.today), evaluate(sourced, self.drafted), self.types)
