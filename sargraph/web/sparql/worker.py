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
from sargraph.registry.views import fact_changes, unit_facts
from sargraph.web.negotiation import MEDIA_TYPES, choose_format
from sargraph.web.settings import MEGABYTE
from sargraph.wording import listed


@dataclass(frozen=True)
class View:
    registry: Path
    knowledge: bytes
    personal: bool


@dataclass(frozen=True)
class Job:
    query: Query
    accept: str | None
    context: str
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
    """A store that follows the registry, taking in only what has changed."""

    def __init__(self, view: View) -> None:
        self._view = view
        self._store = knowledge_store(view.knowledge)
        self._context = ""
        self._seen = 0
        self._with_people: list[tuple[str, str, str]] = []

    def up_to_date(self, context: str, unit: str | None = None) -> Store:
        """With `unit`, the store has that unit's people until the next call."""
        while self._with_people:
            team_id, public, _ = self._with_people.pop()
            put_team(self._store, team_id, public)
        if self._seen and context != self._context:
            self._store, self._seen = knowledge_store(self._view.knowledge), 0
        self._context = context
        with Registry(self._view.registry) as registry:  # not kept open: SQLite's locks do not survive a fork
            for change, team_id, turtle in fact_changes(registry, context, self._view.personal, self._seen):
                if turtle is None:
                    remove_team(self._store, team_id)
                else:
                    put_team(self._store, team_id, turtle)
                self._seen = max(self._seen, change)
            if unit:
                self._with_people = unit_facts(registry, context, unit, self._seen)
        for team_id, public, personal in self._with_people:
            put_team(self._store, team_id, public + personal)
        return self._store


def serve_jobs(connection: Connection, replica: Replica, result_bytes: int) -> None:
    while True:
        try:
            job: Job = connection.recv()
        except EOFError:
            return
        do_job(connection, replica, job, result_bytes)


def do_job(connection: Connection, replica: Replica, job: Job, result_bytes: int) -> None:
    """Send None once the store is up to date, and then the answer or a refusal."""
    store = replica.up_to_date(job.context, job.unit)
    connection.send(None)
    connection.send(_answer(store, job, result_bytes))


def _answer(store: Store, job: Job, result_bytes: int) -> Answer | Refusal:
    try:
        results = run_query(store, job.query)
        offered = formats_for(results)
        name = choose_format(job.accept, offered)
        if name is None:
            accepted = listed((MEDIA_TYPES[each][0] for each in offered), "or")
            return Refusal(406, "this query's results come in no accepted format", f"Accept {accepted}.")
        buffer = _CappedBuffer(result_bytes)
        write_results(results, name, cast(IO[bytes], buffer))
        return Answer(MEDIA_TYPES[name][0], bytes(buffer.content))
    except _TooLargeError:
        limit = f"{result_bytes / MEGABYTE:g} MB"
        return Refusal(422, f"the query's results are larger than the limit of {limit}", "Add a LIMIT.")
    except InputError as error:
        return Refusal(400, str(error))
