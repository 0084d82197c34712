"""Simulates what differs on Windows and macOS. None of it has been run on either."""

import concurrent.futures
import json
import mimetypes
import os
import shutil
import subprocess
import sys

import openpyxl
import pytest
from fastapi.testclient import TestClient

from sargraph import cache, processes
from sargraph.cli import main
from sargraph.web.app import create_app
from sargraph.web.settings import Settings
from tests.support import DAY, ROOT, program


def test_spawned_workers_give_the_same_report(cli, tmp_path, monkeypatch):
    batch = tmp_path / "teams.jsonl"
    batch.write_text("".join(json.dumps({"team": f"Peña {number}"}) + "\n" for number in range(70)))
    asked = ("check", batch, "--as-of", DAY, "-t", "f1993-type-1", "-f", "jsonl")
    alone, methods = cli(*asked, "--jobs", 1).out, []

    def spawning(*arguments, start_method, **options):
        methods.append(start_method)
        return processes.map_in_processes(*arguments, start_method="spawn", **options)

    monkeypatch.setattr("sargraph.api.batches.map_in_processes", spawning)
    assert (cli(*asked, "--jobs", 2).out, len(methods), alone.count("Peña 69")) == (
        alone,
        1,
        alone.count("Peña 68"),
    )


def test_windows_gets_no_more_workers_than_it_can_wait_for(monkeypatch):
    def pool(size, *_):
        raise LookupError(size)

    monkeypatch.setattr(concurrent.futures, "ProcessPoolExecutor", pool)
    monkeypatch.setattr("sargraph.processes.sys", type("Windows", (), {"platform": "win32"}))
    with pytest.raises(LookupError, match=r"^61$"):
        list(processes.map_in_processes(abs, [1], 128, start_method="spawn"))


def test_a_windows_1252_console_and_no_resource_module(tmp_path):
    (tmp_path / "resource.py").write_text("raise ModuleNotFoundError('resource')")
    book = openpyxl.Workbook()
    for row in ["Team", "Name", "Qualification"], ["Łódź 犬", "Zoë", "EMT"]:
        book.active.append(row)
    book.save(tmp_path / "roster.xlsx")
    paths = os.pathsep.join(filter(None, [str(tmp_path), os.environ.get("PYTHONPATH")]))
    console = {"PYTHONIOENCODING": "cp1252", "PYTHONUTF8": "0", "PYTHONPATH": paths}
    command = [sys.executable, "-m", "sargraph", "check", tmp_path / "roster.xlsx", tmp_path / "犬.yaml"]
    run = subprocess.run(command, env=os.environ | console, capture_output=True)
    assert (run.returncode, "Łódź 犬" in run.stdout.decode()) == (2, True), run
    assert run.stderr.count(b"Error") == run.stderr.count(b"there is no such file") == 1


def test_a_pattern_that_the_shell_left_is_expanded(tmp_path, monkeypatch, capsys):
    class Windows:
        name = "nt"

        def __getattr__(self, name):
            return getattr(os, name)

    for name in "Ash", "Yew":
        (tmp_path / f"{name}.yaml").write_text(f"team: {name}")
    monkeypatch.setattr("typer.core.os", Windows())
    monkeypatch.setattr(sys, "argv", ["sargraph", "convert", str(tmp_path / "*.yaml")])
    with pytest.raises(SystemExit, match="0"):
        main()
    assert sorted(capsys.readouterr().out.split("---\n")) == ["team: Ash\n", "team: Yew\n"]


def test_a_file_that_excel_has_open_is_explained(cli, tmp_path, monkeypatch):
    def locked(*_):
        raise PermissionError(13, "Access is denied")

    monkeypatch.setattr("pathlib.Path.replace", locked)
    run = cli("export", "schema", "-o", tmp_path / "schema.json")
    assert (run.status, "Close it" in run.err, list(tmp_path.iterdir())) == (2, True, [])


def test_scripts_and_csv_downloads_are_served_as_windows_needs(tmp_path, monkeypatch):
    mimetypes.guess_type("a.js")
    for suffix in ".js", ".css":
        monkeypatch.setitem(mimetypes.types_map, suffix, "text/plain")
    client = TestClient(create_app(Settings(tmp_path / "registry.sqlite", "token")))
    assert client.get("/static/editor.js").headers["content-type"].startswith("text/javascript")
    assert client.get("/static/site.css").headers["content-type"].startswith("text/css")
    for path, is_marked in {
        "/api/crosswalks/f1993-type-1/f1848?format=csv": True,
        "/api/crosswalks/f1993-type-1/f1848?format=sssom": False,
        "/api/fill?type=f1993-type-1&format=csv": True,
    }.items():
        assert client.get(path).raise_for_status().content.startswith(b"\xef\xbb\xbf") == is_marked
    client.app.state.current.site.close()


def test_make_checks_the_version_before_it_makes_an_environment(tmp_path):
    for name in "Makefile", "pyproject.toml", "requirements.lock":
        shutil.copy(ROOT / name, tmp_path)
    (tmp_path / "old.py").write_text("import sys\nsys.version_info = (3, 9, 0)\nexec(sys.argv[2])")
    command = [program("make"), "demo", f"PYTHON={sys.executable} old.py"]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert "needs Python 3.11 or newer, and this is 3.9" in run.stderr
    assert not (tmp_path / ".venv").exists()


@pytest.mark.skipif(not hasattr(os, "geteuid"), reason="Windows does not tell a file's owner")
def test_the_cache_loads_only_what_this_user_and_this_code_stored(tmp_path, monkeypatch):
    def stored(content):
        cache._installation.cache_clear()
        return cache.cached("test", "key", lambda: content)

    monkeypatch.setenv("SARGRAPH_CACHE", str(tmp_path / "cache"))
    (tmp_path / "package" / "deep").mkdir(parents=True)
    with monkeypatch.context() as patch:
        patch.setattr(cache, "__file__", str(tmp_path / "package" / "cache.py"))
        assert (stored(b"first"), stored(b"unused")) == (b"first", b"first")
        (tmp_path / "package" / "deep" / "any.py").write_text("changed = True")
        assert stored(b"new code") == b"new code"
        patch.setattr(os, "geteuid", lambda: os.getuid() + 1)
        assert stored(b"other user") == b"other user"
    cache._installation.cache_clear()


def test_a_full_cache_drops_what_was_used_longest_ago(tmp_path, monkeypatch):
    monkeypatch.setenv("SARGRAPH_CACHE", str(tmp_path))
    monkeypatch.setattr(cache, "_KEPT_PER_NAME", 2)
    for key in "used", "idle", "used", "new":
        for entry in tmp_path.iterdir():
            os.utime(entry, (0, entry.stat().st_mtime - 60))
        cache.cached("test", key, lambda: b"kept")
    assert [cache.cached("test", key, lambda: b"rebuilt") for key in ("used", "idle")] == [
        b"kept",
        b"rebuilt",
    ]
