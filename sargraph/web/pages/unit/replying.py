"""Turns what a person filled in at a stop into answers, and an earlier answer back into what they chose.

A form carries its stop. So an answer does not depend on what the page has shown since it was given.
"""

from collections.abc import Mapping
from dataclasses import replace

from pydantic import TypeAdapter, ValidationError

from sargraph.answers.people import person_id
from sargraph.answers.teams import TEAMS
from sargraph.errors import InputError
from sargraph.questions.stops import Line, Stop
from sargraph.records.doubts import PlainReply, Replies, Reply
from sargraph.records.replies import AWAY_UNTIL, DOES_NOT_COUNT, NO, YES
from sargraph.web.pages.roster_form import RosterForm
from sargraph.wording import some_of

_STOP = TypeAdapter(Stop)


def carried_stop(stop: Stop) -> str:
    """Return a stop as a form's hidden field, without its cells or its wording."""
    lines = tuple(replace(line, options=(), rows=(), text="", detail="", reading="") for line in stop.lines)
    return _STOP.dump_json(replace(stop, advice="", lines=lines), exclude_defaults=True).decode()


def replies_after(form: RosterForm) -> dict[str, Reply]:
    """Return the form's answers with what the pressed button adds, and without what it takes back."""
    saved = form.text("save")
    forgotten = {*form.texts("forget"), *form.texts(f"replaces:{saved}")}
    replies = {key: reply for key, reply in form.replies.items() if key not in forgotten}
    if carried := form.text(f"stop:{saved}"):
        stop = _read_stop(carried)
        replies |= stop.replies(_replies_at(stop, form))
    if form.text("mark_absent") and form.text("absent"):
        until = form.text("absent_until")
        replies[person_id(form.text("absent"))] = f"{AWAY_UNTIL} {until}" if until else DOES_NOT_COUNT
    return replies


def chosen_before(line: Line, earlier: Replies) -> Reply | None:
    """Return what an earlier answer said of one line."""
    reply = next((earlier[key] for key in line.questions if key in earlier), None)
    if not line.item or reply is None:
        return reply
    if isinstance(reply, dict):
        return reply.get(line.item)
    if isinstance(reply, tuple) or line.questions == (TEAMS,):
        return YES if line.item in reply else NO
    return reply


def _read_stop(carried: str) -> Stop:
    try:
        return _STOP.validate_json(carried)
    except ValidationError:
        raise InputError("the page's questions are damaged", suggestion="Reload the page.") from None


def _replies_at(stop: Stop, form: RosterForm) -> Mapping[str, Reply]:
    said = {line.key: reply for line in stop.lines if (reply := _reply_to(line, form)) is not None}
    if stop.form == "table":
        changed = {line.key for line in stop.lines if said.get(line.key, line.proposed) != line.proposed}
        if stop.id in changed:  # its columns were read for another kind of table
            return {stop.id: said[stop.id]}
        wanted = changed.union(line.key for line in stop.open_lines)
        return {key: reply for key, reply in said.items() if key in wanted}
    # A line that is left out of a checklist counts as a no, which nobody has said.
    if stop.id != TEAMS and stop.form == "checklist" and len(said) < len(stop.lines):
        unanswered = some_of((f'"{line.label}"' for line in stop.lines if line.key not in said), 2)
        raise InputError(f"nothing is chosen for {unanswered}", suggestion="Answer each, and save again.")
    return said


def _reply_to(line: Line, form: RosterForm) -> Reply | None:
    """Return the form's reply to one line, if it has any.

    What is typed or ticked goes before what is chosen, and a person's own answer before everyone's.
    """
    away = form.text(f"away:{line.key}")
    of_all: PlainReply = (
        (away and f"{AWAY_UNTIL} {away}")
        or tuple(form.texts(f"ticked:{line.key}"))
        or form.text(f"typed:{line.key}")
        or form.text(f"line:{line.key}")
    )
    own = {person: form.text(f"person:{number}:{line.key}") for number, person in enumerate(line.people)}
    if any(own.values()):
        return {person: reply or of_all for person, reply in own.items() if reply or of_all}
    return of_all or None
