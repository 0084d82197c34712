"""The process that holds a triple store and runs one query at a time."""

import io
from dataclasses import dataclass
from multiprocessing.connection import Connection
from pathlib import Path
from typing import IO, NamedTuple, cast

from pyoxigraph import Store

from sargraph.errors import InputError
from sargraph.query.running import Query, formats_for, run_query, write_results
from sargraph.query.store import knowledge_store, put_team, remove_team
from sargraph.registry import Registry
from sargraph.registry.results.verdicts import fact_changes, unit_facts
from sargraph.web.negotiation import MEDIA_TYPES, choose_format
from sargraph.web.settings import MEGABYTE
from sargraph.wording import listed

_LEAST_REPLACED = 50  # teams; for fewer, loading the store afresh is not worth its time


@dataclass(frozen=True)
class View:
    registry: Path
    knowledge: bytes
    personal: bool


@dataclass(frozen=True)
class Facts:
    """Where a replica finds the teams' facts."""

    context: str
    unsaved: tuple[tuple[str, str], ...] = ()  # the ID and Turtle of each team that a full disk kept out


@dataclass(frozen=True)
class Job:
    query: Query
    accept: str | None
    facts: Facts
    unit: str | None = None  # whose people the query may see


class Answer(NamedTuple):
    media_type: str
    content: bytes


class Refusal(NamedTuple):
    status: int
    cause: str
    suggestion: str | None = None


class _TooLargeError(Exception):
    pass


class _CappedBuffer(io.RawIOBase):
    def __init__(self, limit: int) -> None:
        self.content = bytearray()
        self._limit = limit

    def write(self, data: bytes) -> int:  # type: ignore[override]
        self.content += data
        if len(self.content) > self._limit:
            raise _TooLargeError
        return len(data)


class Replica:
    """A store that follows the registry, taking in only what has changed.

    Oxigraph never frees what is deleted from a store in memory. So one replica serves one unit for life, and
    a store in which much has been replaced is loaded afresh.
    """

    def __init__(self, view: View) -> None:
        self._view = view
        self._facts = Facts("")
        self._unit: str | None = None
        self._store = knowledge_store(view.knowledge)
        self._teams: set[str] = set()
        self._seen = self._replaced = 0

    def up_to_date(self, facts: Facts, unit: str | None = None) -> Store:
        """Return the store, brought up to date. With `unit`, it has that unit's people from then on."""
        assert self._unit in (None, unit)
        is_worn = self._replaced > max(len(self._teams), _LEAST_REPLACED)
        if is_worn or (self._teams and (facts.context != self._facts.context or self._lost_any(facts))):
            self._start_afresh()
        changes: dict[str, str | None] = {}
        with Registry(self._view.registry) as registry:  # not kept open: SQLite's locks do not survive a fork
            since = self._seen
            for change, team_id, turtle in fact_changes(registry, facts.context, self._view.personal, since):
                self._put(team_id, turtle)
                self._seen = max(self._seen, change)
            if unit:
                changes |= unit_facts(registry, facts.context, unit, since if self._unit else 0, self._seen)
        if self._seen != since or facts != self._facts or unit != self._unit or not since:
            changes |= facts.unsaved
        for team_id, turtle in changes.items():
            self._put(team_id, turtle)
        self._facts, self._unit = facts, unit
        return self._store

    def _lost_any(self, facts: Facts) -> bool:
        """Return whether a team that was unsaved no longer is, and so may be gone or stored."""
        return not dict(self._facts.unsaved).keys() <= dict(facts.unsaved).keys()

    def _start_afresh(self) -> None:
        self._store = Store()  # first, so that two stores are never held at once
        self._store = knowledge_store(self._view.knowledge)
        self._teams.clear()
        self._seen = self._replaced = 0

    def _put(self, team_id: str, turtle: str | None) -> None:
        self._replaced += team_id in self._teams
        if turtle is None:
            remove_team(self._store, team_id)
            self._teams.discard(team_id)
        else:
            put_team(self._store, team_id, turtle)
            self._teams.add(team_id)


def serve_jobs(connection: Connection, replica: Replica, result_bytes: int) -> None:
    while True:
        try:
            job: Job = connection.recv()
        except EOFError:
            return
        do_job(connection, replica, job, result_bytes)


def do_job(connection: Connection, replica: Replica, job: Job, result_bytes: int) -> None:
    """Send None once the store is up to date, and then the answer or a refusal."""
    store = replica.up_to_date(job.facts, job.unit)
    connection.send(None)
    connection.send(_answer(store, job, result_bytes))


def _answer(store: Store, job: Job, result_bytes: int) -> Answer | Refusal:
    try:
        results = run_query(store, job.query)
        offered = formats_for(results)
        name = choose_format(job.accept, offered)
        if name is None:
            accepted = listed((MEDIA_TYPES[offer][0] for offer in offered), "or")
            return Refusal(406, "this query's results come in no accepted format", f"Accept {accepted}.")
        buffer = _CappedBuffer(result_bytes)
        write_results(results, name, cast(IO[bytes], buffer))
        return Answer(MEDIA_TYPES[name][0], bytes(buffer.content))
    except _TooLargeError:
        limit = f"{result_bytes / MEGABYTE:g} MB"
        return Refusal(422, f"the query's results are larger than the limit of {limit}", "Add a LIMIT.")
    except InputError as error:
        return Refusal(400, str(error))
