"""What a measure reports, and the table that shows it."""

from collections.abc import Iterable
from dataclasses import dataclass


class DisagreementError(Exception):
    """Two ways to one result differ, so comparing their times would mean nothing."""


@dataclass(frozen=True)
class Figure:
    measure: str
    ours: str
    baseline: str = ""
    result: str = ""
    target: str = ""
    holds: bool | None = None  # None where there is no target


def require_same(ours: object, theirs: object, what: str) -> None:
    if ours != theirs:
        raise DisagreementError(f"{what}: {ours!r:.300} against {theirs!r:.300}")


def duration(seconds: float) -> str:
    if seconds < 1:
        return f"{seconds * 1000:.{1 if seconds < 0.01 else 0}f} ms"
    return f"{seconds:.{2 if seconds < 10 else 0}f} s"


def times(ratio: float) -> str:
    return f"{ratio:,.{2 if ratio < 20 else 0}f} times"


def megabytes(size: int) -> str:
    return f"{size / 10**6:,.0f} MB"


def markdown_table(figures: Iterable[Figure]) -> str:
    verdicts = {True: "yes", False: "**no**", None: ""}
    rows = [("Measure", "sargraph", "Baseline", "Result", "Target", "Holds"), ("---",) * 6]
    rows += [
        (figure.measure, figure.ours, figure.baseline, figure.result, figure.target, verdicts[figure.holds])
        for figure in figures
    ]
    return "\n".join(f"| {' | '.join(row)} |" for row in rows)
