"""Rewrites records in another format."""

from dataclasses import dataclass
from typing import Literal, TypeAlias, Unpack

from sargraph.api.options import ProfileOptions, ReadingOptions, takes_options
from sargraph.api.settings import Settings, Sources
from sargraph.errors import InputError
from sargraph.records.accepting import reserve_id
from sargraph.records.formats import RECORD_FORMATS, codec_of
from sargraph.wording import listed

_WRITTEN = tuple(name for name, known in RECORD_FORMATS.items() if known.is_written)
RecordFormat: TypeAlias = Literal[_WRITTEN]  # type: ignore[valid-type]


@dataclass(frozen=True)
class Conversion:
    """The records that could be read, in the new format, and an error for each that could not."""

    text: str
    errors: tuple[InputError, ...]
    notices: tuple[str, ...]


class _Options(ReadingOptions, ProfileOptions, total=False):
    """The options of a conversion, which judges nothing."""


@takes_options
def convert(source: Sources, *, format: RecordFormat = "yaml", **options: Unpack[_Options]) -> Conversion:
    """Rewrite any input as records or as team graphs. `text` is empty if no record can be read."""
    return conversion(source, Settings(**options), format)


def conversion(source: Sources, settings: Settings, to: RecordFormat) -> Conversion:
    if to not in _WRITTEN:
        raise InputError(f'there is no format "{to}"', suggestion=f"Choose {listed(_WRITTEN, 'or')}.")
    catalogue, codec = settings.catalogue, codec_of(to)
    parts, errors, notices, ids = [], [], [], set[str]()
    for outcome in settings.records(source):
        try:
            if isinstance(outcome, InputError):
                raise outcome
            if RECORD_FORMATS[to].is_rdf:
                reserve_id(outcome, ids)
            parts.append(codec.write(outcome, catalogue))
            notices += [f"{outcome.record.team}: {notice}" for notice in (*outcome.reading, *outcome.notices)]
        except InputError as error:
            errors.append(error)
    return Conversion(codec.join(parts, catalogue) if parts else "", tuple(errors), tuple(notices))
