"""The answers file: `{"answers": {ID: ANSWER}}`, in YAML or JSON."""

import json
from collections.abc import Mapping
from os import PathLike
from pathlib import Path
from typing import Any, TypeAlias

from sargraph.documents import Document, load_document, read_bytes
from sargraph.documents.validation import described
from sargraph.errors import InputError
from sargraph.records.doubts import Replies, Reply
from sargraph.records.sources import Upload

AnswersSource: TypeAlias = "str | PathLike[str] | Mapping[str, Any] | Upload"

_LARGEST = 1_000_000  # bytes of an upload that is looked into


def read_replies(source: "AnswersSource | None") -> dict[str, Reply]:
    """From a file, or from a mapping with or without the key `answers`. A blank answer is none."""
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
    if not upload.name.lower().endswith((".yaml", ".yml", ".json", ".txt")) or len(upload.content) > _LARGEST:
        return False
    try:
        data = b"answers" in upload.content and load_document(upload.content, upload.name).data
    except InputError:
        return False
    return isinstance(data, Mapping) and list(data) == ["answers"]


def replies_text(replies: Replies, as_json: bool = False) -> str:
    answers = {key: reply if isinstance(reply, str) else list(reply) for key, reply in replies.items()}
    if as_json:
        return json.dumps({"answers": answers}, indent=2, ensure_ascii=False) + "\n"
    lines = (f"  {_quoted(key)}: {_quoted(reply)}\n" for key, reply in answers.items())
    return "answers:\n" + "".join(lines) if answers else "answers: {}\n"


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
        str(key): _reply(key, value, document) for key, value in answers.items() if value not in (None, "")
    }


def _reply(key: str, value: object, document: Document) -> Reply:
    if isinstance(value, bool):  # how YAML 1.1 reads yes and no
        return "yes" if value else "no"
    if isinstance(value, str) and value.strip():
        return value.strip()
    if isinstance(value, list | tuple) and all(isinstance(each, str) and each.strip() for each in value):
        return tuple(each.strip() for each in value)
    cause = f'the answer to "{key}" is {described(value)}, and not text or a list of texts'
    raise InputError(cause, document.place("answers", key))
