"""One day's work on a registry, in small steps: verdicts, each team's crews, each unit's, and reviews."""

import logging
import sqlite3
from collections import defaultdict
from collections.abc import Container, Generator, Iterator, Mapping
from datetime import timedelta
from typing import NamedTuple

from sargraph.assess.judging import Evaluator
from sargraph.assess.model import Assessment
from sargraph.registry.database import Database, StorageError, last_change
from sargraph.registry.history import Entry, History, read_history
from sargraph.registry.results.assessing import TeamSummary, Verdict, unpacked
from sargraph.registry.results.crew_counts import CrewCounter, CrewTimeline, TeamChangedError, TeamKey
from sargraph.registry.results.lapses import TeamLapse
from sargraph.registry.results.listing import Listed, listed
from sargraph.registry.results.overview import Overview
from sargraph.registry.results.reviews import Assessed, ReviewResults, types_of
from sargraph.registry.results.verdicts import Verdicts, packed_assessment
from sargraph.registry.results.versions import last_accepted_change

_LOG = logging.getLogger(__name__)
_HELD = timedelta(days=1)  # after the server's last use of its verdicts


class Progress(NamedTuple):
    seen: int = -1  # the last change to a team that has been taken in
    assessed: int = -1  # the last change before which every team has its verdict
    teams: int = 0
    unassessed: int = 0  # the teams that are not listed yet
    uncounted: int = 0  # those that are not in the totals yet, the unassessed among them


class Upkeep:
    """One thread calls its methods. Others may read `progress`, `overview`, `unassessed` and `unsaved`."""

    def __init__(self, database: Database, evaluator: Evaluator) -> None:
        self.day = evaluator.as_of
        self._database, self._verdicts = database, Verdicts(database, evaluator, _HELD)
        self.context = self._verdicts.context
        self._counter = CrewCounter(database, self.context, evaluator, self._verdicts.reader)
        self.reviews = ReviewResults(database, evaluator, self._verdicts.reader)
        self.overview, self.progress = Overview(self._counter.days), Progress()
        self.unassessed: dict[str, int] = {}  # each with the change at which it was found so, oldest first
        self.unsaved: Mapping[str, Verdict] = {}  # what a full disk has kept out of the registry
        self._seen = self._loaded = -1  # the last change to a team, and to a verdict, that was taken in
        self._batches: Generator[list[Verdict], None, None] | None = None
        self._keys: dict[str, TeamKey] = {}  # of the listed teams
        self._units: dict[object, set[str]] = defaultdict(set)  # the IDs of each one's teams
        self._timelines: dict[str, CrewTimeline] = {}
        self._uncounted: dict[str, None] = {}  # the teams with no timeline yet, in order
        self._unsummed: dict[object, int] = {}  # the units not in the totals, each with its number of teams
        self._teams_unsummed = 0

    def follow(self) -> None:
        """Take in what has changed in the registry, whoever changed it."""
        with self._database.reading() as connection:
            self.reviews.follow(connection)
            if (seen := last_accepted_change(connection)) == self._seen:
                return
            self.reviews.follow_withdrawals(connection)
            unsaved = self._verdicts.still_current(connection, list(self.unsaved.values()))
            self.unsaved = {verdict.team: verdict for verdict in unsaved}
            stale = dict.fromkeys(id_ for id_ in self._verdicts.stale(connection) if id_ not in self.unsaved)
            for (team_id,) in connection.execute("SELECT team FROM removals WHERE change > ?", [self._seen]):
                if team_id not in self.unsaved:
                    self._unlist(team_id)
                if team_id not in stale:
                    self.unassessed.pop(team_id, None)
            for team_id in stale:
                self._unlist(team_id)
                self.unassessed.setdefault(team_id, self._seen)
            self._list_stored(connection, stale)
        self._seen = seen
        self._report()

    def assess(self) -> None:
        """Assess the next batch of teams."""
        waiting = (team_id for team_id in list(self.unassessed) if team_id in self.unassessed)
        self._batches = self._batches or self._verdicts.assessed(waiting, len(self.unassessed))
        if not (batch := next(self._batches, [])):
            self._batches = None
        self._take_in(batch)

    def assess_team(self, team_id: str) -> None:
        """Assess one team out of turn, unless it has a verdict that can be read."""
        with self._database.reading() as connection:
            history = read_history(connection, team_id)
        if history.accepted and not self._accepted_assessment(self._database, history):
            self._take_in(next(self._verdicts.assessed([team_id], 1), []))

    def count(self) -> None:
        """Count the crews of one team or, once all are counted, of one unit."""
        try:
            if self._uncounted:
                self._count_team(next(iter(self._uncounted)))
            elif self._unsummed:
                self._count_unit(next(iter(self._unsummed)))
        except TeamChangedError:  # the next `follow` takes that in
            return
        self._report()

    def finish(self) -> None:
        """Do all the work there is, for a caller that has no worker."""
        self.follow()
        while self.progress.uncounted:
            self.assess() if self.unassessed else self.count()
            self.follow()
        self.save()

    def lapses(self, days: int) -> Iterator[TeamLapse]:
        """Yield the counted teams' lapses whose last valid day is so near. Any thread may call this."""
        for team_id, timeline in self._timelines.copy().items():
            key, row = self._keys.get(team_id), self.overview.rows.get(team_id)
            if key and row and self._timelines.get(team_id) is timeline:
                near = (lapse for lapse in timeline.lapses if 0 <= (lapse.last_day - self.day).days <= days)
                yield from (TeamLapse(row.team, key.change, lapse) for lapse in near)

    def save(self) -> None:
        """Store what is held only in memory, if the disk now has room, and renew the hold on the context."""
        try:
            if self.unsaved:
                self._verdicts.store(list(self.unsaved.values()))
                self.unsaved = {}
            if self._keys:
                self._verdicts.note_use(0 if self.unassessed else self._seen)
            self._counter.save()
        except StorageError as error:
            _LOG.error("Results are kept in memory until they can be stored. %s", error)

    def assessed(self, database: Database, history: History, entry: Entry) -> Assessed | None:
        """Return an entry's results, or None if they are not worked out yet. Any thread may call this."""
        before, accepted = history.revision_before(entry), None
        if history.accepted in (entry, before):
            accepted = self._accepted_assessment(database, history)
        assessment = accepted if entry == history.accepted else self.reviews.assessment_of(history.id, entry)
        if assessment is None or before is None:
            return Assessed(assessment) if assessment else None
        if before == history.accepted:
            return Assessed(assessment, types_of(accepted)) if accepted else None
        types = self.reviews.types_of(history.id, before)
        return None if types is None else Assessed(assessment, types)

    def close(self) -> None:
        if self._batches:
            self._batches.close()
        self._batches = None

    def _accepted_assessment(self, database: Database, history: History) -> Assessment | None:
        if history.id in self.unassessed:
            return None
        if (held := self.unsaved.get(history.id)) and held.team_change == history.change:
            return unpacked(held.assessment, self.day)
        return unpacked(packed_assessment(database, self.context, history.id, history.change), self.day)

    def _take_in(self, batch: list[Verdict]) -> None:
        for verdict in self._saved_or_held(batch):
            self._list(
                TeamKey(verdict.team, verdict.team_change, verdict.heeds, verdict.unit), verdict.summary
            )
        self._report()
        if not self.unassessed:
            self.close()
            self.save()

    def _saved_or_held(self, batch: list[Verdict]) -> list[Verdict]:
        try:
            return self._verdicts.store(batch)
        except StorageError as error:
            if not self.unsaved:
                _LOG.error("Results are kept in memory until they can be stored. %s", error)
        with self._database.reading() as connection:
            current = self._verdicts.still_current(connection, batch)
        self.unsaved = {**self.unsaved, **{verdict.team: verdict for verdict in current}}
        return current

    def _list_stored(self, connection: sqlite3.Connection, stale: Container[str]) -> None:
        query = (
            "SELECT summary, team, team_change, heeds, unit FROM verdicts WHERE context = ? AND change > ?"
        )
        for summary, *values in connection.execute(query, [self.context, self._loaded]):
            key = TeamKey(*values)
            if key.id not in stale and key.id not in self.unsaved and self._keys.get(key.id) != key:
                self._list(key, summary)
        self._loaded = last_change(connection)

    def _list(self, key: TeamKey, summary: str) -> None:
        self._unlist(key.id)
        self.overview.put(Listed(TeamSummary.from_json(summary)))
        self._keys[key.id], self._uncounted[key.id] = key, None
        self._units[key.group].add(key.id)
        self._sum_again(key.group)
        self.unassessed.pop(key.id, None)

    def _unlist(self, team_id: str) -> None:
        if key := self._keys.pop(team_id, None):
            self.overview.remove(team_id)
            self._timelines.pop(team_id, None)
            self._uncounted.pop(team_id, None)
            self._units[key.group].remove(team_id)
            self._sum_again(key.group)

    def _sum_again(self, unit: object) -> None:
        self.overview.set_crews(unit, ())
        self._teams_unsummed += len(self._units[unit]) - self._unsummed.pop(unit, 0)
        if self._units[unit]:
            self._unsummed[unit] = len(self._units[unit])
        else:
            del self._units[unit]

    def _count_team(self, team_id: str) -> None:
        summary = self.overview.rows[team_id].team
        timeline = self._timelines[team_id] = self._counter.of_team(self._keys[team_id], summary)
        self.overview.put(listed(summary, timeline, self.overview.days))
        del self._uncounted[team_id]

    def _count_unit(self, unit: object) -> None:
        teams = {self._keys[team_id]: self._timelines[team_id] for team_id in sorted(self._units[unit])}
        self.overview.set_crews(unit, self._counter.of_unit(teams))
        self._teams_unsummed -= self._unsummed.pop(unit)

    def _report(self) -> None:
        assessed, unassessed = next(iter(self.unassessed.values()), self._seen), len(self.unassessed)
        teams = len(self._keys) + unassessed
        self.progress = Progress(self._seen, assessed, teams, unassessed, self._teams_unsummed + unassessed)
