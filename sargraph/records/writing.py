"""Writes records as plain data and as YAML. Reading either gives the same record back."""

from collections.abc import Iterable
from dataclasses import fields as dataclass_fields
from datetime import date
from typing import Any

from sargraph.documents.fields import Part
from sargraph.records.cells import CellRef
from sargraph.records.doubts import Question
from sargraph.records.model import Holding, Lot, TeamRecord
from sargraph.records.parts import Measurement


def record_data(part: Part | Question) -> dict[str, Any]:
    """Return a record or a part in JSON's types, with no defaults, and a bare name where that says all."""
    if isinstance(part, Question):
        values = ((field, getattr(part, field.name)) for field in dataclass_fields(part))
        return {field.name: _plain(value) for field, value in values if value != field.default}
    fields = type(part).model_fields
    return {
        fields[key].alias or key: _plain(value)
        for key, value in part
        if value != fields[key].default or is_given(part, key)
    }


def records_yaml(records: Iterable[TeamRecord]) -> str:
    """Return one YAML document for each record."""
    from sargraph.documents.yaml_writer import yaml_text

    return "---\n".join(yaml_text(record_data(record)) for record in records)


def is_given(part: Part, key: str) -> bool:
    """Return whether an empty list was stated, for the lists that are also empty when they are left out."""
    return key in ("members", "disciplines") and key in part.model_fields_set


def _plain(value: object) -> object:
    if isinstance(value, tuple) and value and isinstance(value[0], Measurement):
        return {measurement.key: _plain(measurement.value) for measurement in value}
    if isinstance(value, tuple):
        return [_plain(entry) for entry in value]
    if isinstance(value, dict):
        return {key: _plain(part) for key, part in value.items()}
    if isinstance(value, Holding | Lot):
        fields = record_data(value)
        return fields if len(fields) > 1 else next(iter(fields.values()))
    if isinstance(value, CellRef):
        return value.as_json()
    if isinstance(value, Part | Question):
        return record_data(value)
    if isinstance(value, float) and value.is_integer():
        return int(value)
    return value.isoformat() if isinstance(value, date) else value
