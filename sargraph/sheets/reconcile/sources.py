"""Gathers the cells behind each fact of a record, as its provenance."""

from collections import defaultdict
from collections.abc import Iterable
from functools import cache
from pathlib import PurePath
from typing import Literal

from sargraph.records.cells import Source, entry_text
from sargraph.sheets.grid import Grid, column_letters
from sargraph.sheets.mapping import Column, Row

Named = tuple[Literal["member", "dog"], str]
Owner = Named | None  # None is the team
_Facts = dict[tuple[str, str], dict[str, None]]  # the addresses of each, by its section and name

_letters = cache(column_letters)


class Sources:
    def __init__(self) -> None:
        self._cells: dict[tuple[Owner, Grid], _Facts] = defaultdict(lambda: defaultdict(dict))

    def add(self, owner: Owner, section: str, name: str, row: Row, columns: Iterable[Column]) -> None:
        """Note that some of a row's cells say a fact. With no `section`, they name its owner."""
        grid = row.table.grid
        addresses = self._cells[owner, grid][section, name]
        for index in [column.index for column in columns if row.cells[column.index]] or [row.first_filled]:
            across, down = (row.index, index) if grid.transposed else (index, row.index)
            addresses[f"{_letters(across)}{down + 1}"] = None

    @property
    def stored(self) -> tuple[Source, ...]:
        sources = []
        for (owner, grid), facts in self._cells.items():
            sections: dict[str, tuple[str, ...]] = defaultdict(tuple)
            for (section, name), addresses in facts.items():
                sections[section] += (entry_text(" ".join(addresses), name),) if section else ()
            sections.pop("", None)
            cells = " ".join(facts.get(("", ""), ()))
            named = {"file": PurePath(grid.file).name, "sheet": grid.sheet, "cells": cells}
            sources.append(Source.model_validate({**named, **dict([owner] if owner else []), **sections}))
        return tuple(sources)
