"""The names that earned nothing, as YAML that is ready to become a profile."""

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Protocol

from sargraph.prepare.idle_names import UncreditedName, UnknownName
from sargraph.wording import counted, did_you_mean, printable

_HEADING = """\
# These names earned nothing. To credit one, copy this block into a profile, write a known
# name after its colon, and run again with --profile. A name left blank still earns nothing.
"""


class _Team(Protocol):
    @property
    def unknown_names(self) -> tuple[UnknownName, ...]: ...

    @property
    def uncredited_names(self) -> tuple[UncreditedName, ...]: ...


def profile_block(teams: Iterable[_Team]) -> str:
    """Return the entries under a comment on how to use them, or no text if there is none."""
    entries = profile_entries(teams)
    return entries and _HEADING + entries


def profile_entries(teams: Iterable[_Team]) -> str:
    """Return each name once, over all the teams. Unedited, the entries credit nothing."""
    # A spreadsheet's keeper is asked about the names that matter, and needs no profile.
    teams = [team for team in teams if not getattr(team, "from_sheets", False)]
    sections = {
        "spellings": list(_spellings(name for team in teams for name in team.unknown_names)),
        "accepts": list(_acceptances(name for team in teams for name in team.uncredited_names)),
    }
    lines = [line for key, entries in sections.items() if entries for line in (f"{key}:", *entries)]
    return "".join(f"{line}\n" for line in lines)


def _spellings(unknown: Iterable[UnknownName]) -> Iterator[str]:
    by_name: dict[str, list[UnknownName]] = {}
    for name in unknown:
        by_name.setdefault(name.name.casefold(), []).append(name)
    for same in sorted(by_name.values(), key=lambda same: -sum(name.count for name in same)):
        kinds = " and ".join(dict.fromkeys(name.kind for name in same))
        times = counted(sum(name.count for name in same), "time")
        yield _entry(same[0].name, f"{kinds}, {times}. {did_you_mean(same[0].nearest) or ''}")


def _acceptances(uncredited: Iterable[UncreditedName]) -> Iterator[str]:
    counts: Counter[str] = Counter()
    for name in uncredited:
        counts[name.name] += name.count
    for written, count in counts.most_common():
        yield _entry(written, f"{counted(count, 'time')}. Known, but no criterion asks for it.")


def _entry(name: str, comment: str) -> str:
    # The escapes that `printable` writes are YAML's too.
    quoted = printable(name.replace("\\", "\\\\").replace('"', '\\"'))
    return f'  "{quoted}":   # {printable(comment)}'.rstrip()
