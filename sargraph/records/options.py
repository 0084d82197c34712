"""What a user can say about how their files are to be read."""

from dataclasses import dataclass, field
from datetime import date
from typing import get_args

from sargraph.errors import InputError
from sargraph.records.doubts import Replies
from sargraph.records.sources import DateOrder


@dataclass(frozen=True)
class ReadOptions:
    date_order: DateOrder | None = None
    answers: Replies = field(default_factory=dict)
    as_of: date = field(default_factory=date.today)
    answers_file: str | None = None  # for errors
    is_restoring: bool = False  # a registry is reading, and takes back whatever one has exported

    def __post_init__(self) -> None:
        if self.date_order not in (None, *get_args(DateOrder)):
            raise InputError(f'"{self.date_order}" is not a date order', suggestion="Use mdy or dmy.")
