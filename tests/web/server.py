"""Runs `sargraph serve` as a user would, on a free port of loopback."""

import os
import re
import subprocess
import sys
import threading
from contextlib import contextmanager
from typing import NamedTuple

import httpx

from tests.support import DAY, ROOT

TOKEN = "a-test-token"
AUTHORIZED = {"Authorization": f"Bearer {TOKEN}"}


class Server(NamedTuple):
    url: str
    registry: os.PathLike
    process: subprocess.Popen
    banner: str
    client: httpx.Client

    def select(self, query, headers=None):
        response = self.client.post("/sparql", data={"query": query}, headers=headers)
        assert response.status_code == 200, response.text
        return rows_of(response)


def rows_of(response):
    return [
        {name: term["value"] for name, term in row.items()} for row in response.json()["results"]["bindings"]
    ]


@contextmanager
def serving(registry, *options, token=TOKEN):
    command = [
        sys.executable,
        "-m",
        "sargraph",
        "serve",
        "--port",
        "0",
        "--registry",
        registry,
        "--as-of",
        DAY,
    ]
    log = registry.with_name("server.log")
    with subprocess.Popen(
        [*command, *options],
        cwd=ROOT,
        env=os.environ | {"SARGRAPH_TOKEN": token},
        stderr=subprocess.PIPE,
        text=True,
    ) as process:
        try:
            banner = ""
            while not (address := re.search(r"Serving on (http://[\d.:]+)", banner)):
                line = process.stderr.readline()
                assert line, banner
                banner += line
            threading.Thread(target=lambda: log.write_text(process.stderr.read()), daemon=True).start()
            with httpx.Client(base_url=address[1], timeout=120, trust_env=False) as client:
                yield Server(address[1], registry, process, banner, client)
        finally:
            process.terminate()
