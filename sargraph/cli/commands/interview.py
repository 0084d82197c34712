import sys
from itertools import count
from pathlib import Path
from typing import Annotated

import typer

from sargraph.api.interview import Interview
from sargraph.api.settings import Settings
from sargraph.cli import options
from sargraph.cli.dialogue.asking import Command, read_typed, replies_at
from sargraph.cli.dialogue.screens import INTRODUCTION, stop_screen, tagged
from sargraph.cli.options import with_settings
from sargraph.cli.output import EXIT_NOT_MET, notify, write_answers
from sargraph.errors import InputError
from sargraph.questions.stops import Stop
from sargraph.records.replies import replies_text
from sargraph.reports.check.headline import headline
from sargraph.reports.check.text import is_in_text
from sargraph.reports.text_layout import line, paragraph
from sargraph.wording import capitalised

AnswersFile = Annotated[
    Path | None,
    typer.Option(
        "--answers",
        metavar="FILE",
        help="Where answers are kept. Default: answers.yaml, beside the first FILE.",
    ),
]

_MOST_PIPED_SLIPS = 3  # after which a stop is skipped, since piped input may never change


@with_settings(answers=AnswersFile)
def command(settings: Settings, files: options.Files, types: options.Types = None) -> None:
    """Confirm how a unit's files were read, answer what they leave open, and see the result."""
    if any(str(file) == "-" for file in files):
        raise InputError("the answers come from standard input, so the records cannot")
    folder = files[0] if files[0].is_dir() else files[0].parent
    saved = Path(str(settings.options["answers"] or folder / "answers.yaml"))
    interview = Interview(
        files, settings.reading_with(answers=saved if saved.exists() else None), types or ()
    )
    if interview.stops:
        print("\n".join(paragraph(INTRODUCTION)))
        _conduct(interview, saved)
        print()
    report = interview.report
    print(report.to_text(), end="")
    if interview.answers:
        print(line(f"The answers are in {saved}. Give that to any command with --answers."))
    for team in report.teams:
        for notice in (note for note in team.notes if not is_in_text(note, team)):
            notify(f"{team.name}: {notice}")
    raise typer.Exit(0 if report.ok else EXIT_NOT_MET)


def _conduct(interview: Interview, saved: Path) -> None:
    step, result = 0, _headlines(interview)
    last: Stop | None = None
    while stop := interview.next_stop(last):
        step += last is None or stop.id != last.id
        last, before = stop, interview.answers
        print("\n".join(["", *stop_screen(stop, step)]))
        try:
            _ask(interview, stop)
        except Command as command:
            match command.action:
                case "quit":
                    return
                case "skip":
                    interview.skip(stop)
                case "back":
                    interview.undo()
                    step, last = step - 1, None
        if interview.answers != before:
            write_answers(replies_text(interview.answers, as_json=saved.suffix.lower() == ".json"), saved)
            has_crews = any(team.can_field for team in interview.report.teams)
            if has_crews and result != (result := _headlines(interview)):
                print(f"Now: {result}")


def _ask(interview: Interview, stop: Stop) -> None:
    """Read input until some of it has taken effect."""
    for _attempt in count() if sys.stdin.isatty() else range(_MOST_PIPED_SLIPS):
        try:
            typed = read_typed(tagged(stop) if stop.form != "checklist" else ())
            name, _, reply = typed.partition(":")
            person = interview.person_id(name) if reply else None
            interview.answer({person: reply} if person else stop.replies(replies_at(stop, typed)))
        except InputError as error:
            print(line(f"{capitalised(error.cause)}. {error.suggestion or ''}"))
            if stop.form != "checklist" and stop.lines[1:]:
                print("Nothing has changed, and you are back at the whole step.")
        else:
            return
    raise Command("skip")


def _headlines(interview: Interview) -> str:
    return "\n".join(line(f"{team.name}: {headline(team)}") for team in interview.report.teams)
