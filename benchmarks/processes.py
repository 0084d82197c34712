"""Times a whole process, and weighs it with all that it starts."""

import resource
import subprocess
import threading
import time
from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import psutil

_SAMPLE_SECONDS = 0.25


class Finished(NamedTuple):
    seconds: float
    peak_bytes: int
    cpu_seconds: float  # of the process, and of those that it waited for


def run_process(
    command: Sequence[object], environment: Mapping[str, str], output: Path, *, weigh: bool = False
) -> Finished:
    """Run in the output's folder. Status 1 is no failure: it only says that some team falls short."""
    log, sizes, ended = output.with_suffix(".log"), [0], threading.Event()

    def sample(pid: int) -> None:
        while not ended.wait(_SAMPLE_SECONDS):
            sizes.append(memory_of(pid))

    spent = _children_seconds()
    with output.open("wb") as out, log.open("wb") as err:
        start, words = time.perf_counter(), [str(word) for word in command]
        with subprocess.Popen(words, stdout=out, stderr=err, env=environment, cwd=output.parent) as process:
            if weigh:
                threading.Thread(target=sample, args=(process.pid,), daemon=True).start()
            status = process.wait()
            seconds = time.perf_counter() - start
            ended.set()
    said = log.read_text("utf-8", "replace")
    if status not in (0, 1) or "Traceback" in said or "Exception in thread" in said:
        raise RuntimeError(f"`{' '.join(words)}` ended with status {status}:\n{said[-2000:]}")
    return Finished(seconds, max(sizes), _children_seconds() - spent)


def _children_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def memory_of(pid: int, *, shared_once: bool = False) -> int:
    """The resident bytes of a process and its descendants. Only Linux can count shared pages once."""
    total = 0
    with suppress(psutil.Error):
        root = psutil.Process(pid)
        for process in (root, *root.children(recursive=True)):
            with suppress(psutil.Error):
                total += (
                    process.memory_full_info().pss
                    if shared_once and psutil.LINUX
                    else process.memory_info().rss
                )
    return total
