"""Runs a page's `console` blocks as its reader would.

A command follows `$ `, and what is typed at it follows `> `. The other lines are what it prints, in that
order, where `...` stands for anything.
"""

import io
import re
import shlex
import shutil
import subprocess
import sys
from contextlib import ExitStack
from datetime import date
from pathlib import Path
from urllib.parse import urlsplit

from fastapi.testclient import TestClient

from sargraph.web.app import create_app
from sargraph.web.settings import Settings


def steps_in(page):
    for block in re.findall(r"^```console\n(.*?)^```", page.read_text("utf-8"), re.MULTILINE | re.DOTALL):
        for step in re.split(r"^\$ ", block.replace("\\\n", ""), flags=re.MULTILINE)[1:]:
            command, *shown = step.splitlines()
            yield command, shown


def first_not_printed(shown, printed):
    """Columns may be wider or narrower than on the page."""
    position = 0
    for line in shown:
        parts = [r" +".join(map(re.escape, part.split())) for part in line.split("...")]
        pattern = re.compile(f"^ *{'.*'.join(parts)} *$", re.MULTILINE)
        if line != "...":
            if not (found := pattern.search(printed, position)):
                return line
            position = found.end()
    return None


class Shell(ExitStack):
    """The few things that the pages ask of a shell. The server runs in this process, on no port."""

    def __init__(self, cli, monkeypatch):
        super().__init__()
        self._cli, self._monkeypatch, self._variables = cli, monkeypatch, {}

    def run(self, command, typed=()):
        if assignment := re.fullmatch(r"(\w+)=\$\((.*)\)", command):
            self._variables[assignment[1]] = self._cli(*shlex.split(assignment[2])[1:]).out.strip()
            return ""
        match shlex.split(re.sub(r"\$(\w+)", lambda name: self._variables[name[1]], command)):
            case ["export", setting]:
                self._monkeypatch.setenv(*setting.split("="))
                self._variables.update([setting.split("=")])
            case ["cp", "-r", source, target]:
                shutil.copytree(source, target)
            case ["sargraph", "serve", "--as-of", day, "&"]:
                self._serve(day)
            case ["sargraph", *arguments]:
                self._monkeypatch.setattr("sys.stdin", io.StringIO("".join(f"{reply}\n" for reply in typed)))
                run = self._cli(*arguments)
                assert run.status == 0, run.err
                assert "was not used" not in run.err
                assert "-o" not in arguments or Path(arguments[arguments.index("-o") + 1]).stat().st_size
                return run.out + run.err
            case ["curl", *options, url]:
                return self._post(url, list(zip(options[::2], options[1::2], strict=True)))
            case ["pyshacl", *arguments]:
                program = [sys.executable, "-m", "pyshacl", *arguments]
                return subprocess.run(program, capture_output=True, text=True, check=True).stdout
            case _:
                raise AssertionError(f"the tests cannot run: {command}")
        return ""

    def _serve(self, day):
        settings = Settings(
            Path(self._variables["SARGRAPH_REGISTRY"]), token="t", as_of=date.fromisoformat(day)
        )
        self._client = self.enter_context(TestClient(create_app(settings)))

    def _post(self, url, options):
        headers = dict(value.split(": ") for flag, value in options if flag == "-H")
        fields = [value.split("=@") for flag, value in options if flag == "-F"]
        files = [(field, (Path(path).name, Path(path).read_bytes())) for field, path in fields]
        return self._client.post(urlsplit(url).path, files=files, headers=headers).raise_for_status().text
