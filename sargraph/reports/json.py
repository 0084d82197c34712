"""What the JSON of every report shares. Later releases may add fields, but none is removed or changed."""

from datetime import date
from typing import Any

from sargraph.errors import InputError

Json = dict[str, Any]


def error_json(error: InputError) -> Json:
    place = {name: value for name, value in vars(error.place).items() if value is not None}
    return {"message": str(error), "cause": error.cause, "suggestion": error.suggestion, **place}


def fields_json(source: object, *names: str) -> Json:
    """Return some attributes under their own names, with a list for a tuple and text for a date."""
    fields = {}
    for name in names:
        value = getattr(source, name)
        if isinstance(value, tuple):
            value = list(value)
        elif isinstance(value, date):
            value = value.isoformat()
        fields[name] = value
    return fields
