import re
import sys
from dataclasses import replace
from pathlib import Path
from typing import Annotated

import typer

from sargraph.api.interview import Interview
from sargraph.api.settings import Settings
from sargraph.assess.model import Question
from sargraph.cli import options
from sargraph.cli.output import EXIT_NOT_MET, notify, write_answers
from sargraph.cli.settings import with_settings
from sargraph.errors import InputError
from sargraph.records.doubts import Reply
from sargraph.records.replies import replies_text
from sargraph.reports.check.text import summary_lines
from sargraph.reports.text_layout import line, paragraph

AnswersFile = Annotated[
    Path | None,
    typer.Option(
        "--answers",
        metavar="FILE",
        help="Where answers are kept. Default: answers.yaml, beside the first FILE.",
    ),
]

_SKIP, _QUIT = ("s", "skip"), ("q", "quit")
_YES_OR_NO = {"y": "yes", "n": "no"}


@with_settings(answers=AnswersFile)
def command(settings: Settings, files: options.Files, types: options.Types = None) -> None:
    """Answer the open questions on a unit's files, and see the verdict move."""
    if any(str(each) == "-" for each in files):
        raise InputError("the answers come from standard input, so the records cannot")
    saved = Path(
        str(settings.answers or (files[0] if files[0].is_dir() else files[0].parent) / "answers.yaml")
    )
    interview = Interview(files, replace(settings, answers=saved if saved.exists() else None), types or ())
    verdict = _summary(interview)
    print(verdict)
    if interview.open_questions:
        print(
            '\nType a number or an answer. "s" skips a question, and "q" stops. Each answer is saved at once.'
        )
    while questions := interview.open_questions:
        print("\n" + "\n".join(_question_lines(questions[0], len(questions))))
        if not _ask(interview, questions[0]):
            break
        if questions[0].id in interview.answers:
            write_answers(replies_text(interview.answers, as_json=saved.suffix.lower() == ".json"), saved)
            if verdict != (verdict := _summary(interview)):
                print("Now: " + verdict.partition("\n")[0])
    print("\n" + interview.report.to_text(), end="")
    if interview.answers:
        print(line(f"The answers are in {saved}. Give that to any command with --answers."))
    for team in interview.report.teams:
        for notice in team.notices:
            notify(f"{team.name}: {notice}")
    raise typer.Exit(0 if interview.report.ok else EXIT_NOT_MET)


def _summary(interview: Interview) -> str:
    return "\n".join(text for team in interview.report.teams for text in summary_lines(team))


def _choices(question: Question) -> tuple[str, ...]:
    return question.about if question.kind == "fact" and len(question.about) > 1 else question.options


def _question_lines(question: Question, count: int) -> list[str]:
    lines = paragraph(question.text, lead=f"[{count} open] ")
    if question.kind == "fact" and len(question.about) <= 1:
        return [*lines, "  yes or no"]
    for number, choice in enumerate(_choices(question), 1):
        lines.append(
            line(f"{number:>3}. {choice}" + " (proposed: press Enter)" * (choice == question.proposed))
        )
    if question.kind == "fact":
        lines.append('  "yes" for all, "no" for none, or the numbers of those that are so, such as 1 3')
    return lines


def _ask(interview: Interview, question: Question) -> bool:
    """False if the user has stopped."""
    while True:
        try:
            typed = input("> ").strip()
        except (EOFError, KeyboardInterrupt):
            return False
        if not sys.stdin.isatty():
            print(line(typed))
        if typed.casefold() in _QUIT:
            return False
        if typed.casefold() in _SKIP or not (typed or question.proposed):
            interview.skip(question)
            return True
        try:
            interview.answer(question, _reply(typed or question.proposed or "", question))
        except InputError as error:
            print(line(f"{error.cause}. {error.suggestion or ''}"))
        else:
            return True


def _reply(typed: str, question: Question) -> Reply:
    choices, is_list = _choices(question), _choices(question) is question.about
    if not re.fullmatch(r"[0-9][0-9, ]{0,200}", typed):
        return _YES_OR_NO.get(typed.casefold(), typed)
    numbers = [int(each) for each in re.findall("[0-9]+", typed)]
    if not all(0 < each <= len(choices) for each in numbers) or (len(numbers) > 1 and not is_list):
        raise InputError(f"Choose {'numbers' if is_list else 'one number'} from 1 to {len(choices)}")
    picked = tuple(choices[each - 1] for each in numbers)
    return picked if is_list else picked[0]
