"""Runs `sargraph serve` on loopback, and talks to it with a client that takes little of the CPU."""

import json
import re
import secrets
import subprocess
import time
from collections.abc import Iterator
from contextlib import contextmanager
from http.client import HTTPConnection
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import urlencode

from benchmarks.bench import AS_OF, SARGRAPH, Bench
from sargraph.records.team_graph import team_iri

RUNAWAY = "SELECT (COUNT(*) AS ?n) { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i }"

_PATIENCE_SECONDS = 600


class RefusedError(Exception):
    """The server answered with an error."""


class Server(NamedTuple):
    port: int
    token: str
    pid: int

    def request(self, path: str, record: object = None, *, signed: bool = False) -> bytes:
        """A GET, or with a record a POST."""
        headers = {"Content-Type": "application/json"}
        if signed:
            headers["Authorization"] = f"Bearer {self.token}"
        method, body = ("GET", None) if record is None else ("POST", json.dumps(record).encode())
        connection = HTTPConnection("127.0.0.1", self.port, timeout=_PATIENCE_SECONDS)
        try:
            connection.request(method, path, body, headers)
            response = connection.getresponse()
            content = response.read()
        finally:
            connection.close()
        if response.status >= 300:
            raise RefusedError(f"{response.status} for {path:.60}: {content.decode():.300}")
        return content

    def submit(self, record: dict[str, Any]) -> int:
        """Add or revise a team, and return the number of the revision."""
        return json.loads(self.request("/api/teams?revise=true", record, signed=True))["teams"][0]["revision"]

    def select(self, query: str, *, signed: bool = False) -> list[tuple[str, ...]]:
        return rows_of(self.request(f"/sparql?{urlencode({'query': query})}", signed=signed))

    def shown(self, team_id: str, *, signed: bool = False) -> list[tuple[str, ...]]:
        """What SPARQL says of a team: its name, beside each type that it meets."""
        pattern = f"<{team_iri(team_id)}> sar:name ?name OPTIONAL {{ <{team_iri(team_id)}> sar:meets ?type }}"
        return self.select(f"SELECT ?name ?type {{ {pattern} }}", signed=signed)

    def run_away(self, *, signed: bool = False) -> None:
        """Ask a query that would never end. Raises unless the server stops it at a limit."""
        try:
            self.select(RUNAWAY, signed=signed)
        except RefusedError as error:
            if "was stopped at the" not in str(error):
                raise
        else:
            raise RuntimeError("the runaway query was answered")


def rows_of(content: bytes) -> list[tuple[str, ...]]:
    """Sorted, and with an empty text for what is unbound."""
    answer = json.loads(content)
    names, rows = answer["head"]["vars"], answer["results"]["bindings"]
    return sorted(tuple(row[name]["value"] if name in row else "" for name in names) for row in rows)


@contextmanager
def serving(bench: Bench, registry: Path) -> Iterator[Server]:
    token, log = secrets.token_urlsafe(), registry.with_suffix(".log")
    options = ["--port", "0", "--registry", registry, "--query-seconds", str(bench.sizes.query_seconds)]
    environment = bench.environment | {"SARGRAPH_TOKEN": token}
    with (
        log.open("wb") as errors,
        subprocess.Popen(
            [*SARGRAPH, "serve", *options, *AS_OF], stderr=errors, env=environment, cwd=bench.folder
        ) as process,
    ):
        try:
            while not (address := re.search(r"http://127\.0\.0\.1:(\d+)/", log.read_text("utf-8"))):
                if process.poll() is not None:
                    raise RuntimeError(f"the server did not start:\n{log.read_text('utf-8')}")
                time.sleep(0.02)
            yield Server(int(address[1]), token, process.pid)
        finally:
            process.terminate()
