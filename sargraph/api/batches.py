"""Works through a batch of any size in little memory, and on every core once it proves to be large."""

import gc
import sys
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import chain, islice
from typing import TypeAlias, TypeVar

from sargraph.loading.finding import split_sources
from sargraph.loading.reading import ReadOptions, RecordSource
from sargraph.loading.unread_records import Piece
from sargraph.processes import map_in_processes

_Done = TypeVar("_Done")
_Work: TypeAlias = Callable[[Iterable[Piece]], Iterable[_Done]]

_DONE_ALONE = 32  # results, after which starting processes begins to pay
_RESULTS_PER_TASK = 32
_TASKS_AHEAD_PER_PROCESS = 4


def batch_results(
    work: _Work[_Done], sources: Iterable[RecordSource], reading: ReadOptions, processes: int
) -> Iterator[_Done]:
    """Yield what `work` makes of the sources' pieces, in order. It and its results must be picklable."""
    pieces, results = iter(split_sources(sources)), 0
    if reading.answers:  # only the whole input can show that an answer is unused
        yield from work(pieces)
        return
    for count, piece in enumerate(pieces):
        if results >= _DONE_ALONE and processes > 1:
            per_task = max(1, _RESULTS_PER_TASK * count // results)
            yield from _in_processes(work, _grouped(chain([piece], pieces), per_task), processes)
            return
        done = list(work([piece]))
        results += len(done)
        yield from done


def _grouped(pieces: Iterator[Piece], size: int) -> Iterator[list[Piece]]:
    while group := list(islice(pieces, size)):
        yield group


def _in_processes(work: _Work[_Done], tasks: Iterator[list[Piece]], processes: int) -> Iterator[_Done]:
    sys.stdout.flush()
    for results in map_in_processes(
        partial(_each_piece, work),
        tasks,
        processes,
        # A forked worker starts with the standards loaded and the first shapes compiled.
        start_method="fork" if sys.platform == "linux" else "spawn",
        set_up=gc.freeze,
        ahead_per_process=_TASKS_AHEAD_PER_PROCESS,
    ):
        yield from results


def _each_piece(work: _Work[_Done], pieces: list[Piece]) -> list[_Done]:
    return [result for piece in pieces for result in work([piece])]
