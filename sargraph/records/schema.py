"""The JSON Schema of a file of records, generated from the model."""

from typing import Any

from pydantic.json_schema import GenerateJsonSchema

from sargraph import vocabulary as v
from sargraph.records.exports import COUNT_KEY
from sargraph.records.model import TeamRecord


class _Generator(GenerateJsonSchema):
    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


def record_schema() -> dict[str, Any]:
    generated = TeamRecord.model_json_schema(schema_generator=_Generator)
    record = {"$ref": generated["$ref"]}
    generated["$defs"]["TeamRecord"]["properties"][COUNT_KEY] = {
        "type": "object",
        "description": "On the first line of a registry's export: its format, and how many teams it has.",
    }
    return {
        "$schema": _Generator.schema_dialect,
        "$id": v.BASE + "team-record.schema.json",
        "title": "sargraph team record",
        "description": "One team record, or a list of them.",
        "if": {"type": "array"},
        "then": {"items": record, "minItems": 1},
        "else": record,
        "$defs": generated["$defs"],
    }
