import json
import re
import shutil
import socket
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import httpx
import pytest

from tests.compatibility.pins import broken, broken_fields, fields_of, pinned
from tests.compatibility.shell import DAY, STORED, json_of, printed, run

RIDGE, EVERY_KEY = STORED / "ridge.yaml", STORED / "every-key.yaml"
TEAMS = (RIDGE, EVERY_KEY, STORED / "canine.yaml", STORED / "valley.yaml")
JUDGED = ("--as-of", DAY, "--profile", STORED / "profile.yaml")


def entries(page, heading):
    """Each entry under a heading of the help, as its first column and the rest."""
    section = re.search(rf"^{heading}:\n((?:  .*\n)+)", page, re.MULTILINE)
    for entry in re.split(r"^  (?=\S)", section[1] if section else "", flags=re.MULTILINE)[1:]:
        yield re.split(r"\s{2,}|\n", entry, maxsplit=1)


def command_lines(*words):
    name, page = " ".join(["sargraph", *words]), printed(*words, "--help")
    yield name
    for position, (argument, text) in enumerate(entries(page, "Arguments")):
        yield f"{name} argument {position}"
        if "..." in argument:
            yield f"{name} argument {position} may be repeated"
        if "[required]" in text:
            yield f"{name} needs argument {position}"
    for option, text in entries(page, "Options"):
        flags, value = re.fullmatch(r"(-[\w-]+(?:(?:,| /) -[\w-]+)*) ?(.*)", option).groups()
        for flag in re.findall(r"-[\w-]+", flags):
            yield f"{name} {flag}{' VALUE' if value else ''}"
            if flag.startswith("--") and "|" in value:
                yield from (f"{name} {flag} {choice}" for choice in value.strip("<>[]").split("|"))
            if flag.startswith("--") and "[required]" in text:
                yield f"{name} needs {flag}"
    for command, _ in entries(page, "Commands"):
        yield from command_lines(*words, command)


def test_commands_arguments_and_options():
    today = set(command_lines())
    assert broken(pinned("commands", today), today) == []


def test_exit_statuses():
    desert = ("check", STORED / "desert.yaml", "--as-of", DAY, "--profile", STORED / "high-desert")
    assert [run(*desert, "-t", each)[0] for each in ("hd-hasty-2", "hd-hasty-1", "no-such-type")] == [0, 1, 2]


def test_json_fields(tmp_path):
    bad = tmp_path / "bad.yaml"
    bad.write_text("team: Bad\nmembres: []\n")
    registry = ("--registry", tmp_path / "registry.sqlite")
    answers = [
        ("check", json_of("check", *TEAMS, bad, *JUDGED)),
        ("check-jsonl", json.loads(printed("check", RIDGE, *JUDGED, "-f", "jsonl").splitlines()[0])),
        ("positions", json_of("positions", *TEAMS, bad, *JUDGED)),
        ("mission", json_of("mission", STORED / "mission.yaml")),
        ("muster", json_of("muster", RIDGE, "-t", "nims-land-2", "--without", "Gus Ginkgo", *JUDGED[:2])),
        ("muster", json_of("muster", RIDGE, "--order", "2 nims-land-2", *JUDGED[:2])),
        ("plan", json_of("plan", *TEAMS[:3], bad, *JUDGED)),
        ("forecast", json_of("forecast", *TEAMS, bad, "--as-of", "2024-01-01", "--until", "2030-01-01")),
        ("fill", json_of("fill", *TEAMS, bad, "-t", "nims-land-2", *JUDGED)),
        ("crosswalk", json_of("crosswalk", "nims-land-2", "nims-land-1")),
        ("crosswalk", json_of("crosswalk", "nims-land-2", "f1993")),
        ("crosswalk", json_of("crosswalk", "F1993 Type I Kind A", "nims")),
        ("crosswalk", json_of("crosswalk", "f1848", "f1993")),
        ("types", json_of("types")),
        ("type", json_of("types", "nims-land-1")),
        ("type", json_of("types", "nims-canine-land-live")),
        ("queries", json_of("query")),
        ("query", json_of("query", "all-types")),
        ("registry-add", json_of("registry", "add", *TEAMS, *registry)),
        ("registry-list", json_of("registry", "list", *registry, *JUDGED)),
    ]
    today = {line for name, answer in answers for line in fields_of(answer, name)}
    today = {line for line in today if not line.startswith("muster.teams[].")}  # those are records
    assert broken_fields(pinned("command-fields", today), today) == []


def test_json_fields_of_publishing(tmp_path):
    oxigraph = shutil.which("oxigraph", path=Path(sys.executable).parent) or pytest.skip("no oxigraph")
    registry = ("--registry", tmp_path / "registry.sqlite")
    printed("registry", "add", RIDGE, *registry)
    with socket.create_server(("127.0.0.1", 0)) as free:
        address = f"127.0.0.1:{free.getsockname()[1]}"
    with subprocess.Popen([oxigraph, "serve", "--bind", address], stderr=subprocess.DEVNULL) as store:
        try:
            while store.poll() is None:
                with suppress(httpx.TransportError):
                    httpx.get(f"http://{address}/", trust_env=False)
                    break
                time.sleep(0.05)
            answer = json_of("registry", "publish", f"http://{address}/store", *registry)
        finally:
            store.terminate()
    today = set(fields_of(answer, "publish"))
    assert broken_fields(pinned("publishing-fields", today), today) == []
