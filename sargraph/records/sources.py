"""What records can be read from."""

from collections.abc import Mapping
from dataclasses import dataclass
from os import PathLike
from typing import TYPE_CHECKING, Any, Literal, TypeAlias

from sargraph.records.model import SourcedRecord, TeamRecord

if TYPE_CHECKING:
    import rdflib

DateOrder = Literal["mdy", "dmy"]


@dataclass(frozen=True)
class Upload:
    """A file's content, with the name that tells its format."""

    name: str
    content: bytes
    is_answers: bool = False  # it was sent as the answers, whatever it holds


RecordSource: TypeAlias = (
    "str | PathLike[str] | Mapping[str, Any] | rdflib.Graph | Upload | TeamRecord | SourcedRecord"
)
