"""The answers file, `{"answers": {ID: ANSWER}}` in YAML or JSON, and the words that answers share.

An answer is a text, a list of texts, or a mapping from each person or item to one of those.
"""

import json
import re
from collections.abc import Callable, Mapping, Sequence
from datetime import date
from os import PathLike
from pathlib import Path
from typing import Any, TypeAlias

from sargraph.documents import Document, load_document, read_bytes
from sargraph.documents.fields import MAX_NAME_LENGTH, name_key
from sargraph.documents.validation import described
from sargraph.errors import InputError, Place
from sargraph.records.doubts import PlainReply, Replies, Reply
from sargraph.records.parts import MAX_ENTRIES
from sargraph.records.sources import Upload
from sargraph.wording import listed

AnswersSource: TypeAlias = "str | PathLike[str] | Mapping[str, Any] | Upload"

YES, NO, NONE = "yes", "no", "none"
COUNTS, DOES_NOT_COUNT = "counts", "does not count"  # the options of a question on a row
DONT_KNOW = "don't know"  # answers any question, and credits nothing
NOT_EVERYONE = "not everyone"  # leads to a question on how many have an item, or who
EVERYONE_ELSE = "everyone else"  # stands for the people whom an answer by person does not name
AWAY_UNTIL = "away until"  # is followed by the last day of the absence

_SPELLINGS = {
    DONT_KNOW: re.compile(r"(i )?(don\W?t|do not) know", re.IGNORECASE),
    NOT_EVERYONE: re.compile(r"not every(one|body)( has (it|them))?", re.IGNORECASE),
}
_LARGEST = 1_000_000  # bytes of an upload that is parsed merely to see whether it holds answers
_FIRST_KEY = re.compile(rb"""(?:\xef\xbb\xbf)?(?:\s|#[^\n]*\n|---)*+\{?\s*["']?answers["']?\s*:""")


def read_replies(source: "AnswersSource | None") -> dict[str, Reply]:
    """Return the answers in a file, or in a mapping with or without the key `answers`, less blank ones."""
    if source is None:
        return {}
    if isinstance(source, Mapping):
        return _replies(Document(dict(source) if "answers" in source else {"answers": source}))
    if isinstance(source, str | PathLike):
        source = Upload(str(source), read_bytes(Path(source)))
    if not isinstance(source, Upload):
        raise InputError(f"answers are a file or a mapping, not {described(source)}")
    return _replies(load_document(source.content, source.name))


def is_answers_file(upload: Upload) -> bool:
    if not upload.name.lower().endswith((".yaml", ".yml", ".json", ".txt")):
        return False
    if len(upload.content) > _LARGEST:
        return bool(_FIRST_KEY.match(upload.content))
    try:
        data = b"answers" in upload.content and load_document(upload.content, upload.name).data
    except InputError:
        return False
    return isinstance(data, Mapping) and list(data) == ["answers"]


def replies_text(replies: Replies, as_json: bool = False) -> str:
    answers = {key: reply_data(reply) for key, reply in replies.items()}
    if as_json:
        return json.dumps({"answers": answers}, indent=2, ensure_ascii=False) + "\n"
    lines = (f"  {_quoted(key)}: {_quoted(reply)}\n" for key, reply in answers.items())
    return "answers:\n" + "".join(lines) if answers else "answers: {}\n"


def reply_data(reply: Reply) -> str | list[str] | dict[str, Any]:
    """Return an answer in JSON's types."""
    if isinstance(reply, dict):
        return {key: reply_data(part) for key, part in reply.items()}
    return reply if isinstance(reply, str) else list(reply)


def is_word(reply: Reply | None, *words: str) -> bool:
    """Return whether an answer is one of some lower-case words, in any case."""
    return isinstance(reply, str) and reply.casefold() in words


def reply_for(reply: Reply, person: str) -> PlainReply | None:
    """Return what an answer says of one person, or None if it is by person and leaves them out."""
    if not isinstance(reply, dict):
        return reply
    if person in reply:
        return reply[person]
    parts = {name_key(name): part for name, part in reply.items()}
    return parts.get(name_key(person), parts.get(EVERYONE_ELSE))


def map_parts(reply: Reply, change: Callable[[PlainReply], PlainReply]) -> Reply:
    """Return an answer with a change made to it, or to what it says of each person."""
    return {name: change(part) for name, part in reply.items()} if isinstance(reply, dict) else change(reply)


def last_day_away(question: str, text: str) -> date | None:
    """Return the day in "away until 2026-09-01", or None for any other kind of answer."""
    if not text.casefold().startswith(AWAY_UNTIL):
        return None
    try:
        return date.fromisoformat(text[len(AWAY_UNTIL) :].strip(" :"))
    except ValueError:
        raise not_an_answer(
            question, text, f'Write the last day away as "{AWAY_UNTIL} YYYY-MM-DD".'
        ) from None


def chosen(question: str, reply: Reply, options: Sequence[str]) -> str:
    """Return the option that an answer names. "Don't know" is the last, which credits nothing."""
    if is_word(reply, DONT_KNOW):
        return options[-1]
    for option in options:
        if is_word(reply, option.casefold()):
            return option
    quoted = listed((f'"{option}"' for option in options), "or")
    raise not_an_answer(question, reply, f"Answer {quoted}.")


def yes_or_no(question: str, reply: Reply) -> str:
    """Return "yes", "no" or "don't know", and raise for any other answer."""
    return DONT_KNOW if is_word(reply, DONT_KNOW) else chosen(question, reply, (YES, NO))


def not_an_answer(question: str, reply: Reply, suggestion: str | None) -> InputError:
    return InputError(f'{described(reply)} is not an answer to "{question}"', suggestion=suggestion)


def _quoted(value: object) -> str:
    # JSON's quoting is YAML's too. Escapes keep out the characters that YAML forbids.
    text = json.dumps(value, ensure_ascii=False)
    return text if text.isprintable() else json.dumps(value)


def _replies(document: Document) -> dict[str, Reply]:
    data = document.data
    answers = data.get("answers") or {} if isinstance(data, Mapping) and list(data) == ["answers"] else None
    if not isinstance(answers, Mapping):
        advice = 'It holds the one key "answers", and under it each question\'s ID with its answer.'
        raise InputError("this is not an answers file", document.place(), advice)
    return {
        str(key): _reply(value, str(key), document.place("answers", key))
        for key, value in answers.items()
        if value not in (None, "", {})
    }


def _reply(value: object, question: str, place: Place) -> Reply:
    if isinstance(value, Mapping | list | tuple) and len(value) > MAX_ENTRIES:
        raise InputError(f"the answer to {described(question)} has over {MAX_ENTRIES:,} entries", place)
    if isinstance(value, Mapping):
        parts = ((key, part) for key, part in value.items() if part not in (None, ""))
        return {_text(key, question, place): _plain_reply(part, question, place) for key, part in parts}
    return _plain_reply(value, question, place)


def _plain_reply(value: object, question: str, place: Place) -> PlainReply:
    if isinstance(value, list | tuple):
        return tuple(_text(entry, question, place) for entry in value)
    return _text(value, question, place)


def _text(value: object, question: str, place: Place) -> str:
    if isinstance(value, bool):  # how YAML 1.1 reads yes and no
        return YES if value else NO
    if isinstance(value, date) or (isinstance(value, int) and value.bit_length() < 64):
        return str(value)
    if not (isinstance(value, str) and (text := value.strip())):
        raise InputError(
            f"the answer to {described(question)} has {described(value)} in place of text", place
        )
    if len(text) > MAX_NAME_LENGTH:
        raise InputError(f"the answer to {described(question)} is over {MAX_NAME_LENGTH} characters", place)
    return in_usual_spelling(text)


def in_usual_spelling(text: str) -> str:
    """Return "don't know" or "not everyone" for any spelling of those, and any other text as it is."""
    return next((word for word, spelling in _SPELLINGS.items() if spelling.fullmatch(text)), text)
