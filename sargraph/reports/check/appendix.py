"""Sums up the questions, answers and notices with which an HTML report ends."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from sargraph.assess.model import Assessment
from sargraph.notices import NoticeKind
from sargraph.records.doubts import Kind
from sargraph.reports.check import selection, wording
from sargraph.reports.page_text import on_page
from sargraph.wording import counted, listed

_MOST_PRINTED = 6
_NOTICE_TITLES: dict[NoticeKind, str] = {
    "left out": "Not counted",
    "name": "Names that earned nothing",
    "other": "Notices",
}
_ANSWERS_ON: dict[Kind, str] = {
    "name": "local names",
    "fact": "kit and skills",
    "row": "single rows",
    "column": "columns",
    "table": "tables",
    "teams": "the kinds of team",
}


class Group(NamedTuple):
    """Like entries under one title. Unless it `is_open`, no more than its summary is printed."""

    title: str
    summary: str
    entries: Sequence[str]
    is_open: bool = False


def groups(team: Assessment, with_questions: bool) -> list[Group]:
    """Return the groups that have something to say, the most pressing first."""
    relied_on = wording.reliance_lines(team)
    questions = list(map(wording.question_line, team.questions)) if with_questions else []
    found = [
        _listing("Open questions", questions, most=2 * _MOST_PRINTED),
        Group("Seats lost to a lapse", "", [f"{lapse}." for lapse in team.lost_seats], is_open=True),
        Group("Waivers", "", _notices(team, "waiver"), is_open=True),
        Group("In doubt", "some facts do not count until the unit confirms them", _notices(team, "doubt")),
        *(_listing(title, _notices(team, kind)) for kind, title in _NOTICE_TITLES.items()),
        Group("What the result rests on", "", [*relied_on, *wording.progress_lines(team)], bool(relied_on)),
        _other_types(team),
        _answers(team),
        Group("How the files were read", counted(len(team.reading), "note"), team.reading),
    ]
    return [group for group in found if group.entries]


def _listing(title: str, entries: Sequence[str], most: int = _MOST_PRINTED) -> Group:
    is_open = len(entries) <= most
    return Group(title, "" if is_open else counted(len(entries), "entry", "entries"), entries, is_open)


def _notices(team: Assessment, kind: NoticeKind) -> list[str]:
    return [on_page(notice) for notice in team.notes if notice.kind == kind]


def _other_types(team: Assessment) -> Group:
    dogs = wording.dog_lines(team)
    entries = [f"Can instead field {crews}." for crews in wording.also_fielded(team)]
    entries += [f"Also meets {info.label}." for info in selection.also_met(team)]
    return Group("Other types", "", [*entries, *dogs], is_open=bool(dogs))


def _answers(team: Assessment) -> Group:
    kinds = Counter(answer.kind for answer in team.answers)
    summary = listed(f"{kinds[kind]} on {subject}" for kind, subject in _ANSWERS_ON.items() if kind in kinds)
    entries = [*map(wording.answer_line, team.answers), *_notices(team, "unused answer")]
    return Group("The unit's answers", summary, entries)
