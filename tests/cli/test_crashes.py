"""Status 1 says that a type is not met, so no failure may end with it."""

import json
import os
import subprocess
import sys
import time

import psutil
import pytest

from tests.support import EXAMPLES

PROGRAM = [sys.executable, "-m", "sargraph"]
TEAM = EXAMPLES / "teams" / "ridge.yaml"
on_linux = pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/full and signals")


class Panic(BaseException):
    """As a Rust library raises."""


@pytest.mark.parametrize("error", [KeyError("a\nb"), Panic("a\nb"), MemoryError(), OSError(5, "I/O error")])
def test_a_crash_is_one_line_and_leaves_the_old_file(cli, monkeypatch, tmp_path, error):
    def crash(*_, **__):
        yield "the first part"
        raise error

    monkeypatch.setattr("sargraph.cli.commands.check._streamed", crash)
    (report := tmp_path / "report.txt").write_text("old")
    run = cli("check", TEAM, "-o", report, may_crash=True)
    assert (run.status, run.err.count("\n"), run.err.startswith("Error: ")) == (2, 1, True)
    assert (report.read_text(), list(tmp_path.iterdir())) == ("old", [report])


@on_linux
def test_a_full_disk_or_a_closed_pipe_under_standard_output():
    reader, writer = os.pipe()
    os.close(reader)
    for target, said in (os.open("/dev/full", os.O_WRONLY), 1), (writer, 0):
        run = subprocess.run([*PROGRAM, "check", TEAM], stdout=target, stderr=subprocess.PIPE, text=True)
        os.close(target)
        assert (run.returncode, len(run.stderr.splitlines())) == (2, said), run.stderr


@on_linux
@pytest.mark.parametrize("victim", ["worker", "parent"])
def test_a_batch_and_its_workers_end_together(tmp_path, victim):
    batch = tmp_path / "teams.jsonl"
    batch.write_text("".join(json.dumps({"team": f"Team {number}"}) + "\n" for number in range(100_000)))
    command = [*PROGRAM, "check", batch, "--jobs", "2", "-o", tmp_path / "report.txt"]
    with psutil.Popen(command, stderr=subprocess.PIPE, text=True) as process:
        while len(workers := process.children()) < 2:
            assert process.poll() is None
            time.sleep(0.02)
        workers[0].kill() if victim == "worker" else process.terminate()
        said = process.communicate(timeout=60)[1]  # which waits for the workers too, as they share the pipe
    assert not (tmp_path / "report.txt").exists()
    if victim == "worker":
        assert (process.returncode, "Traceback" in said, "a worker process was ended" in said) == (
            2,
            False,
            True,
        )
