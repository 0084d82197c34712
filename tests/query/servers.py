"""Starts real SPARQL servers on loopback, each in a folder of its own."""

import os
import socket
import subprocess
import time
from contextlib import contextmanager, suppress
from typing import NamedTuple

import httpx
from pyoxigraph import QueryResultsFormat, parse_query_results

from tests.support import program

_START_SECONDS = 180

_VIRTUOSO_INI = """
[Database]
DatabaseFile = virtuoso.db
TransactionFile = virtuoso.trx
[Parameters]
ServerPort = 127.0.0.1:{sql_port}
DisableUnixSocket = 1
NumberOfBuffers = 10000
[HTTPServer]
ServerPort = 127.0.0.1:{port}
ServerThreads = 4
"""


class Server(NamedTuple):
    graph_store: str
    endpoint: str
    environment: dict[str, str]

    def select(self, text):
        accept = {"Accept": QueryResultsFormat.JSON.media_type}
        response = httpx.post(
            self.endpoint, data={"query": text}, headers=accept, timeout=60, trust_env=False
        )
        assert response.is_success, response.text[:500]
        return parse_query_results(response.content, QueryResultsFormat.JSON)


@contextmanager
def oxigraph(folder):
    port = _free_port()
    command = [program("oxigraph"), "serve", "--union-default-graph", "--bind", f"127.0.0.1:{port}"]
    server = Server(f"http://127.0.0.1:{port}/store", f"http://127.0.0.1:{port}/query", {})
    with _running(command, folder, server):
        yield server


@contextmanager
def virtuoso(folder):
    port = _free_port()
    (folder / "virtuoso.ini").write_text(_VIRTUOSO_INI.format(port=port, sql_port=_free_port()))
    command = [program("virtuoso-t"), "+foreground", "+configfile", "virtuoso.ini"]
    first_account = {"SARGRAPH_STORE_USER": "dba", "SARGRAPH_STORE_PASSWORD": "dba"}  # of any new database
    root = f"http://127.0.0.1:{port}"
    server = Server(f"{root}/sparql-graph-crud-auth", f"{root}/sparql", first_account)
    with _running(command, folder, server):
        yield server


def _free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


@contextmanager
def _running(command, folder, server):
    log, environment = folder / "server.log", {**os.environ, "TZ": "UTC"}  # so that every NOW() has one date
    with (
        log.open("wb") as output,
        subprocess.Popen(command, cwd=folder, env=environment, stdout=output, stderr=output) as process,
    ):
        try:
            deadline = time.monotonic() + _START_SECONDS
            while not _answers(server):
                assert process.poll() is None and time.monotonic() < deadline, log.read_text()
                time.sleep(0.2)
            yield
        finally:
            process.kill()


def _answers(server):
    with suppress(httpx.TransportError):
        return httpx.get(server.endpoint, params={"query": "ASK {}"}, trust_env=False).is_success
    return False
