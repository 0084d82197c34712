"""Reads what is typed at a stop, and gives what that says of each of its lines."""

import re
import sys
from collections.abc import Iterable
from dataclasses import replace
from typing import Literal

from sargraph.cli.dialogue.screens import is_yes_or_no, line_screen, tagged
from sargraph.documents.fields import name_key
from sargraph.errors import InputError
from sargraph.questions.stops import Line, Stop
from sargraph.records.doubts import PlainReply, Reply
from sargraph.records.replies import DONT_KNOW, NO, NONE, NOT_EVERYONE, YES, in_usual_spelling
from sargraph.wording import printable

LineReplies = dict[str, Reply]  # by the key of the line
Action = Literal["quit", "skip", "back"]

_ACTIONS: dict[str, Action] = {"q": "quit", "quit": "quit", "s": "skip", "skip": "skip", "back": "back"}
_SHORT = {"y": YES, "n": NO, "?": DONT_KNOW}
_EXTENTS = (YES, NO, NONE, DONT_KNOW, "everyone", "nobody")
_NUMBERS = re.compile(r"[0-9]{1,5}(?:[, ]+[0-9]{1,5})*")
_ALL_BUT = re.compile(r"(?:not|all but|all except|yes,? (?:but not|except|not))\s+(.+)", re.IGNORECASE)
_SETTING = re.compile(r"([A-Za-z]{1,5}[0-9]{0,4})\s*=\s*")


class Command(Exception):  # noqa: N818
    """What was typed is no answer, but a command to quit, to skip the stop, or to go back."""

    def __init__(self, action: Action) -> None:
        self.action = action


def read_typed(tags: Iterable[str] = ()) -> str:
    """Return the next line of input. A tag, such as column S, is never taken for a command."""
    try:
        typed = input("> ").strip()
    except (EOFError, KeyboardInterrupt):
        print()
        raise Command("quit") from None
    if not sys.stdin.isatty():
        print(printable(typed))
    if typed in tags:
        return typed
    if action := _ACTIONS.get(typed.casefold()):
        raise Command(action)
    return _SHORT.get(typed.casefold()) or in_usual_spelling(typed)


def replies_at(stop: Stop, typed: str) -> LineReplies:
    """Return what some input says of a stop's lines. It may ask further, about a line that was picked."""
    if typed == DONT_KNOW and stop.form != "table":
        return dict.fromkeys((line.key for line in stop.open_lines), DONT_KNOW)
    if stop.form == "checklist":
        return _of_checklist(stop, typed)
    if stop.form == "choices" and len(stop.lines) == 1:
        return {stop.lines[0].key: _of_line(stop.lines[0], typed)}
    return _of_several(stop, typed)


def _of_several(stop: Stop, typed: str) -> LineReplies:
    lines = {tag.casefold(): line for tag, line in tagged(stop).items()}
    undecided = [line for line in stop.lines if not line.proposed]
    if typed.casefold() in (YES, NO) and is_yes_or_no(stop.lines):
        return dict.fromkeys((line.key for line in stop.open_lines), typed.casefold())
    if typed.casefold() in ("", YES) and stop.proposals:
        return stop.proposals
    if typed in ("", DONT_KNOW):
        raise Command("skip")
    headed = (line for line in stop.lines if line.label.strip('"').casefold() == typed.casefold())
    if picked := lines.get(typed.casefold()) or next(headed, None):
        print("\n".join(["", *line_screen(picked)]))
        return {picked.key: _of_line(picked, read_typed())}
    before, *settings = _SETTING.split(typed)
    if not before and settings[0].casefold() == "all" and stop.form == "choices" and not settings[2:]:
        return {line.key: _of_line(line, settings[1]) for line in stop.open_lines}
    if not before and all(tag.casefold() in lines for tag in settings[::2]):
        given = (
            (lines[tag.casefold()], text) for tag, text in zip(settings[::2], settings[1::2], strict=True)
        )
        return {line.key: _of_line(line, text.strip(" ,")) for line, text in given}
    if not undecided:
        raise InputError('Type "yes", or the letter of the line to change')
    if not _NUMBERS.fullmatch(typed):
        return {undecided[0].key: _of_line(undecided[0], typed)}
    numbers = re.findall("[0-9]+", typed)
    if len(numbers) > len(undecided):
        raise InputError('Type one number for each line that is marked "?"')
    chosen = {line.key: _of_line(line, number) for line, number in zip(undecided, numbers, strict=False)}
    return (stop.proposals if len(chosen) == len(undecided) else {}) | chosen


def _of_line(line: Line, typed: str) -> Reply:
    if line.people and typed.casefold() == "each":
        return {person: _of_person(line, person) for person in line.people}
    if typed.casefold() == YES and line.proposed and line.yes_is_proposal:
        return line.proposed
    return _plainly(line, typed)


def _of_person(line: Line, person: str) -> PlainReply:
    while True:
        print(printable(f"{line.person_labels.get(person, person)}:"))
        try:
            return _plainly(replace(line, proposed=None), read_typed())
        except InputError as error:
            print(f"{error.cause}.")


def _plainly(line: Line, typed: str) -> PlainReply:
    if not typed:
        if not line.proposed:
            raise Command("skip")
        return line.proposed
    if line.takes_count:
        return typed if typed.isdecimal() or typed.casefold() in _EXTENTS else _members(line, typed)
    if _NUMBERS.fullmatch(typed):
        picked = tuple(line.options[number - 1] for number in _numbers(typed, len(line.options)))
    else:
        picked = tuple(filter(None, map(str.strip, typed.split(";")))) if line.also_takes else (typed,)
    return picked[0] if len(picked) == 1 else picked


def _members(line: Line, typed: str) -> tuple[str, ...]:
    known = {name_key(person): person for person in line.people}
    names = [name for name in typed.split(";") if name.strip()]
    if unknown := [name.strip() for name in names if name_key(name) not in known]:
        raise InputError(
            f'Nobody on the roster is called "{unknown[0]}"', suggestion='Put ";" between names.'
        )
    return tuple(known[name_key(name)] for name in names)


def _of_checklist(stop: Stop, typed: str) -> LineReplies:
    word, is_proposed = typed.casefold(), bool(stop.proposals)
    if is_proposed and word in ("", YES):
        return stop.proposals
    if not word:
        raise Command("skip")
    if word in (YES, "all", NO, NONE):
        return dict.fromkeys((line.key for line in stop.lines), NO if word in (NO, NONE) else YES)
    everything = range(1, len(stop.lines) + 1)
    if word == NOT_EVERYONE and len(stop.lines) == 1:
        held = set[int]()
    elif all_but := _ALL_BUT.fullmatch(typed):
        held = set(everything).difference(_picked(stop, all_but[1]))
    else:
        held = set(_picked(stop, typed))
    return {
        line.key: YES if number in held else NOT_EVERYONE if NOT_EVERYONE in line.options else NO
        for number, line in zip(everything, stop.lines, strict=True)
    }


def _picked(stop: Stop, typed: str) -> list[int]:
    """Return the numbers of the lines that are named by number, or by name with semicolons between."""
    if _NUMBERS.fullmatch(typed):
        return _numbers(typed, len(stop.lines))
    numbers = {line.item.casefold(): number for number, line in enumerate(stop.lines, 1)}
    names = [name.strip().casefold() for name in typed.split(";")]
    if not numbers.keys() >= set(names):
        raise InputError('Type "yes", "no", or some numbers from the list')
    return [numbers[name] for name in names]


def _numbers(typed: str, most: int) -> list[int]:
    numbers = [int(number) for number in re.findall("[0-9]+", typed)]
    if not all(0 < number <= most for number in numbers):
        raise InputError(f"Choose from 1 to {most}")
    return numbers
