"""What the JSON of every report shares. Fields may be added in later releases, but none is changed."""

from typing import Any

from sargraph.errors import InputError

Json = dict[str, Any]


def error_json(error: InputError) -> Json:
    place = {name: value for name, value in vars(error.place).items() if value is not None}
    return {"message": str(error), "cause": error.cause, "suggestion": error.suggestion, **place}
