"""Checks a document against a pydantic model, and says what is wrong in plain words."""

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING, Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError

from sargraph.documents.document import Document, Steps, shortened
from sargraph.errors import InputError
from sargraph.wording import counted, listed, nearest

if TYPE_CHECKING:
    from pydantic_core import ErrorDetails

_Model = TypeVar("_Model", bound=BaseModel)

# By the start of pydantic's name for the error.
_EXPECTED = {
    "bool_": "true or false",
    "date_": "a date",
    "dict_": "keys with values",
    "finite_number": "a number",
    "float_": "a number",
    "int_": "a whole number",
    "list_": "a list",
    "model_": "keys with values",
    "string_type": "text",
    "string_unicode": "valid Unicode text",
    "tuple_": "a list",
}
_CAUSES = {
    "greater_than": "must be more than {gt:g}, not {value}",
    "greater_than_equal": "must be at least {ge:g}, not {value}",
    "less_than_equal": "{value} is over the limit of {le:g}",
    "literal_error": "expected {expected}, not {value}",
    "string_too_long": "this is over the limit of {max_length} characters",
    "string_too_short": "this must not be empty",
    "too_long": "this is over the limit of {max_length:,} entries",
    "too_short": "this must not be empty",
}


class FieldError(ValueError):
    """What a validator raises to give a suggestion, or to point inside the value that it checks."""

    def __init__(self, cause: str, *steps: str | int, suggestion: str | None = None) -> None:
        super().__init__(cause)
        self.steps = steps
        self.suggestion = suggestion


def validated(model: type[_Model], document: Document) -> _Model:
    try:
        return model.model_validate(document.data)
    except ValidationError as error:
        raise input_error(error, model, document) from None


def input_error(error: ValidationError, model: type[BaseModel], document: Document) -> InputError:
    """Return the first fault. A mistyped key goes first, since it also shows up as a missing one."""
    faults = error.errors(include_url=False)
    fault = min(faults, key=lambda fault: fault["type"] != "extra_forbidden")
    cause, steps, suggestion = _explained(fault, model)
    mistyped = fault["type"] == "extra_forbidden"
    others = sum(other is not fault and not (mistyped and other["type"] == "missing") for other in faults)
    if others:
        cause += f" (and {counted(others, 'more fault')} after that)"
    return InputError(cause, document.place(*_as_written(steps, document.data)), suggestion)


def described(value: object) -> str:
    if value is None:
        return "nothing"
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, Mapping):
        return "keys with values"
    if isinstance(value, list | tuple):
        return "a list"
    if isinstance(value, int) and value.bit_length() > 64:
        return "a huge number"
    return f'"{shortened(value)}"' if isinstance(value, str) else shortened(str(value))


def _explained(fault: "ErrorDetails", model: type[BaseModel]) -> tuple[str, Steps, str | None]:
    kind, steps, value, context = fault["type"], fault["loc"], fault["input"], fault.get("ctx", {})
    if kind in ("extra_forbidden", "invalid_key"):
        key, keys = str(steps[-1]), _keys_at(model, steps[:-1])
        suggestion = nearest(key, keys) or (f"The keys here are {listed(keys)}." if keys else None)
        return f'unknown key "{shortened(key)}"', (*steps[:-1], key), suggestion
    if kind == "missing":
        return f'the key "{steps[-1]}" is missing', steps[:-1], None
    if isinstance(raised := context.get("error"), FieldError):
        return str(raised), (*steps, *raised.steps), raised.suggestion
    if kind in _CAUSES:
        return _CAUSES[kind].format(value=described(value), **context), steps, None
    for start, expected in _EXPECTED.items():
        if kind.startswith(start):
            needs_quotes = kind == "string_type" and isinstance(value, bool | int | float | Mapping)
            suggestion = "If it is meant as text, put it in quotes." if needs_quotes else None
            return f"expected {expected}, not {described(value)}", steps, suggestion
    return str(raised or fault["msg"]), steps, None


def _keys_at(model: type[BaseModel], steps: Steps) -> list[str]:
    fields = {field.alias or name: field for name, field in model.model_fields.items()}
    for index, step in enumerate(steps):
        if step in fields:
            inner = next(_models_in(fields[str(step)].annotation), None)
            return _keys_at(inner, steps[index + 1 :]) if inner else []
    return list(fields)


def _models_in(annotation: Any) -> Iterator[type[BaseModel]]:
    if arguments := get_args(annotation):
        for argument in arguments:
            yield from _models_in(argument)
    elif isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation


def _as_written(steps: Steps, data: Any) -> Iterator[str | int]:
    """Leave out the steps that only a shorthand's long form has, and pydantic's names for union members."""
    for step in steps:
        in_list = isinstance(data, list | tuple) and isinstance(step, int) and step < len(data)
        if in_list or (isinstance(data, Mapping) and step in data):
            data = data[step]
            yield step
