"""Says in one line why a command could not finish."""

import os
import sys
from contextlib import suppress

from sargraph.cli.guard.command import ReaderGoneError
from sargraph.cli.output import report_error
from sargraph.errors import InputError, Place, causes_of

_LONGEST = 300  # characters of a library's message


def report_failure(error: BaseException) -> None:
    _flush_or_drop_output()
    if isinstance(error, ReaderGoneError | BrokenPipeError):  # such as `head`, which has seen enough
        return
    with suppress(OSError):  # standard error may be on the same full disk
        if os.environ.get("SARGRAPH_TRACEBACK"):
            import traceback

            traceback.print_exception(error)
        for cause in causes_of(_explained(error)):
            report_error(cause)


def _explained(error: BaseException) -> InputError:
    from concurrent.futures import BrokenExecutor

    if isinstance(error, InputError):
        return error
    if isinstance(error, BrokenExecutor):
        return InputError("a worker process was ended, perhaps for lack of memory", suggestion="Try again.")
    if isinstance(error, MemoryError):
        return InputError("there is not enough memory")
    if isinstance(error, OSError) and error.strerror:
        place = Place(str(error.filename)) if error.filename else None
        return InputError(f"cannot finish: {error.strerror}", place)
    message = " ".join(str(error).split())[:_LONGEST]
    cause = f"sargraph failed unexpectedly ({type(error).__name__}: {message})"
    return InputError(cause, suggestion="Set SARGRAPH_TRACEBACK=1 to see where, and please report it.")


def _flush_or_drop_output() -> None:
    """Flush the output, or drop it if that fails, so that Python does not fail on it again as it exits."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
