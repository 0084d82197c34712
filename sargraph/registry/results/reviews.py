"""What a review needs beside the verdict: the results of an open submission, and of the revision before.

They name people and are seldom read, so they are held in memory alone, and worked out again each day.
"""

import logging
import sqlite3
from collections.abc import Iterator
from typing import NamedTuple

from sargraph.assess import evaluate
from sargraph.assess.judging import Evaluator
from sargraph.assess.model import Assessment
from sargraph.cache import fingerprint
from sargraph.registry.database import Database
from sargraph.registry.history import Entry, History, read_history
from sargraph.registry.results.assessing import packed, unpacked
from sargraph.registry.results.versions import Version, VersionReader

_LOG = logging.getLogger(__name__)


class Assessed(NamedTuple):
    """One entry of a team's history: its assessment, and what the revision before it meets or can field."""

    assessment: Assessment
    types_before: tuple[str, ...] = ()


class _Result(NamedTuple):
    heeds: str | None
    assessment: bytes | None  # of a submission
    types: tuple[str, ...]  # of a revision


def types_of(assessment: Assessment) -> tuple[str, ...]:
    """Return the IDs of the types that a team meets or can field."""
    infos = (*assessment.met, *(crews.info for crews in assessment.can_field))
    return tuple(dict.fromkeys(info.id for info in infos))


def assess_now(database: Database, evaluator: Evaluator, history: History, entry: Entry) -> Assessed:
    """Return an entry's results, for a caller that has no worker."""
    reader, before = VersionReader(), history.revision_before(entry)
    with database.reading() as connection:
        version = reader.read_entry(connection, history.id, entry)
        earlier = before and reader.read_entry(connection, history.id, before)
    assessment = evaluate(version.record, evaluator, ladder=True).assessment
    return Assessed(assessment, _types(earlier, evaluator) if earlier else ())


class ReviewResults:
    """One day's results. The worker calls `follow` and `renew`, and any thread may read them."""

    def __init__(self, database: Database, evaluator: Evaluator, reader: VersionReader) -> None:
        self._database, self._evaluator, self._reader = database, evaluator, reader
        self._by_team: dict[str, dict[str, _Result]] = {}
        self._withdrawing: dict[int, str] = {}
        self._logged: int | None = None
        self.due: dict[str, None] = {}  # the IDs of the teams to renew, oldest first

    def assessment_of(self, team_id: str, submission: Entry) -> Assessment | None:
        result = self._result(team_id, submission)
        return result and unpacked(result.assessment, self._evaluator.as_of)

    def types_of(self, team_id: str, revision: Entry) -> tuple[str, ...] | None:
        result = self._result(team_id, revision)
        return result and result.types

    def follow(self, connection: sqlite3.Connection) -> None:
        """Note which teams are due. The log names each that has been written to, even if it is erased."""
        if self._logged is None:
            query = "SELECT team FROM submissions UNION ALL SELECT id FROM teams WHERE revision > 1"
            changed = connection.execute(query)
        else:
            changed = connection.execute("SELECT subject FROM log WHERE number > ?", [self._logged])
        self.due.update((team_id, None) for (team_id,) in changed)
        (self._logged,) = connection.execute("SELECT coalesce(max(number), 0) FROM log").fetchone()

    def follow_withdrawals(self, connection: sqlite3.Connection) -> None:
        """Make every team due if what the accepted records revoke or suspend has changed."""
        if (withdrawing := self._reader.withdrawing(connection)) != self._withdrawing:
            self.due.update(dict.fromkeys(self._by_team))
            self._withdrawing = withdrawing

    def renew(self, team_id: str) -> None:
        """Work out those of a team's results that are missing or no longer apply, and drop the rest."""
        with self._database.reading() as connection:
            entries = _reviewed(read_history(connection, team_id))
            versions = {entry: self._reader.read_entry(connection, team_id, entry) for entry in entries}
        results, earlier = {}, self._by_team.get(team_id, {})
        for entry, version in versions.items():
            result = earlier.get(_key(entry))
            try:
                is_current = result and result.heeds == version.heeds
                results[_key(entry)] = result if result and is_current else self._assess(entry, version)
            except Exception:  # a fault in one team must not keep back the rest
                _LOG.exception('A version of the team "%s" could not be assessed.', team_id)
        self._by_team[team_id] = results
        if not results:
            del self._by_team[team_id]
        self.due.pop(team_id, None)

    def _result(self, team_id: str, entry: Entry) -> _Result | None:
        return None if team_id in self.due else self._by_team.get(team_id, {}).get(_key(entry))

    def _assess(self, entry: Entry, version: Version) -> _Result:
        if entry.state == "accepted":
            return _Result(version.heeds, None, _types(version, self._evaluator))
        assessment = evaluate(version.record, self._evaluator, ladder=True).assessment
        return _Result(version.heeds, packed(assessment), ())


def _reviewed(history: History) -> Iterator[Entry]:
    """Yield the entries that the coordinator or the team's unit is shown beside the accepted revision."""
    if not history.entries:
        return
    owners = history.seen_by(history.organization) if history.organization else history
    for entry in history.latest, owners.latest, history.accepted:
        if entry:
            shown = entry, history.revision_before(entry)
            yield from (other for other in shown if other and other != history.accepted)


def _types(version: Version, evaluator: Evaluator) -> tuple[str, ...]:
    return types_of(evaluate(version.record, evaluator).without_questions)


def _key(entry: Entry) -> str:
    return fingerprint([entry.state.encode(), entry.text.encode()])
