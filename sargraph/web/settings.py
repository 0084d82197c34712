"""What a server is started with."""

from dataclasses import dataclass, field
from datetime import date
from pathlib import Path

MEGABYTE = 2**20


@dataclass(frozen=True)
class Limits:
    request_bytes: int = 16 * MEGABYTE
    query_characters: int = 100_000
    query_seconds: float = 10
    query_memory_bytes: int = 1024 * MEGABYTE
    shared_memory_bytes: int = 192 * MEGABYTE  # for all the queries on large stores, while several run
    large_store_bytes: int = 200 * MEGABYTE  # of the process that holds one
    result_bytes: int = 32 * MEGABYTE
    query_workers: int = 4  # for each of the two views, started as they are needed
    reports_at_once: int = 4  # for each of the public, the units and the coordinator
    waiting: int = 64  # requests that may queue for each kind of work
    requests_at_once: int = 256
    solver_seconds: float = 10
    request_seconds: float = 30  # without a key
    progress_seconds: float = 10  # that a request waits for the worker, before it tells the progress
    silence_seconds: float = 20  # in the middle of a request
    upload_seconds: float = 300
    grace_seconds: int = 5  # for the requests in progress when the server is told to stop
    sign_in_seconds: int = 12 * 3600
    form_parts: int = 20_000

    def seconds_for(self, *, has_key: bool) -> float:
        return self.request_seconds * (4 if has_key else 1)


@dataclass(frozen=True)
class Settings:
    registry: Path
    token: str
    profiles: tuple[Path, ...] = ()
    as_of: date | None = None  # None follows the calendar
    require_evidence: bool = False
    limits: Limits = field(default_factory=Limits)
