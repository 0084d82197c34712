"""One run of `check`: judges a batch on every core, and tells the user about each record as it comes."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from os import PathLike
from typing import Generic, NamedTuple, TypeVar

from sargraph.api.batches import batch_results
from sargraph.assess import evaluate
from sargraph.assess.judging import Evaluator
from sargraph.assess.model import Assessment
from sargraph.catalogue import CriteriaSet
from sargraph.cli.output import EXIT_BAD_INPUT, EXIT_NOT_MET, notify, report_error
from sargraph.cli.progress import with_progress
from sargraph.errors import InputError
from sargraph.loading.reading import ReadOptions, read_pieces
from sargraph.loading.unread_records import Piece
from sargraph.records.model import SourcedRecord, TeamRecord
from sargraph.reports.check.streams import Names
from sargraph.reports.check.text import is_in_text

_Kept = TypeVar("_Kept")


class _Checked(NamedTuple, Generic[_Kept]):
    kept: _Kept
    ok: bool
    confirmed: bool
    notices: list[str]
    names: Names


@dataclass(frozen=True)
class Checker(Generic[_Kept]):
    """What each process does with its pieces. `keep` makes what is sent back, so that little need be."""

    evaluator: Evaluator
    types: Sequence[CriteriaSet]
    reading: ReadOptions
    keep: Callable[[TeamRecord, Assessment], _Kept]
    format_name: str = "text"
    verdict_only: bool = False

    def __call__(self, pieces: Iterable[Piece]) -> Iterator[_Checked[_Kept] | InputError]:
        records = read_pieces(pieces, self.evaluator.catalogue, self.reading)
        return (record if isinstance(record, InputError) else self._checked(record) for record in records)

    def _checked(self, sourced: SourcedRecord) -> _Checked[_Kept]:
        evaluation = evaluate(sourced, self.evaluator, self.types, ladder=self.format_name == "html")
        team = evaluation.verdicts_only if self.verdict_only else evaluation.assessment
        notes = (note for note in team.notes if not (self.format_name == "text" and is_in_text(note, team)))
        notices = [f"{team.name}: {note}" for note in notes]
        names = Names(team.unknown_names, team.uncredited_names, team.from_sheets)
        return _Checked(self.keep(sourced.linked, team), team.ok, team.confirmed, notices, names)


class CheckRun:
    def __init__(self, files: Iterable[PathLike[str]], processes: int) -> None:
        self._files = files
        self._processes = processes
        self._all_met = self._all_confirmed = True
        self.errors: list[InputError] = []
        self.names: list[Names] = []

    def exit_status(self, require_confirmed: bool) -> int:
        is_good = self._all_met and (self._all_confirmed or not require_confirmed)
        return EXIT_BAD_INPUT if self.errors else 0 if is_good else EXIT_NOT_MET

    def teams(self, checker: Checker[_Kept]) -> Iterator[_Kept]:
        done = batch_results(checker, self._files, checker.reading, self._processes)
        for checked in with_progress(done):
            if isinstance(checked, InputError):
                self.errors.append(checked)
                report_error(checked)
                continue
            self._all_met &= checked.ok
            self._all_confirmed &= checked.confirmed
            if checked.names.unknown_names or checked.names.uncredited_names:
                self.names.append(checked.names)
            yield checked.kept
            for notice in checked.notices:
                notify(notice)
