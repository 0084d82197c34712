"""Gives each file to the reader of its format, which its content tells."""

from collections.abc import Iterable
from dataclasses import replace

from sargraph.documents.encodings import decoded
from sargraph.documents.signatures import container_of, markup_of, other_kind_of
from sargraph.documents.text import within_limit
from sargraph.errors import InputError, Place
from sargraph.records.sources import Upload
from sargraph.sheets.grid.archives import format_of_archive, format_of_compound_file
from sargraph.sheets.grid.delimited import read_delimited
from sargraph.sheets.grid.model import Grid
from sargraph.sheets.grid.refusals import not_a_spreadsheet
from sargraph.sheets.grid.workbooks import Workbook, read_workbooks


def read_grids(files: Iterable[Upload]) -> dict[Upload, list[Grid] | InputError]:
    """Return, for each file in the order given, its sheets that hold anything, or its error."""
    opened = {file: _opened(file) for file in files}
    parsed = read_workbooks([opening for opening in opened.values() if isinstance(opening, Workbook)])
    return {
        file: _filled(next(parsed) if isinstance(opening, Workbook) else opening, file.name)
        for file, opening in opened.items()
    }


def _opened(file: Upload) -> Workbook | list[Grid] | InputError:
    name = file.name
    try:
        content = within_limit(file.content, name)
        if container := container_of(content):
            format_of = format_of_compound_file if container == "ole" else format_of_archive
            return Workbook(name, format_of(content, name), content)
        markup = markup_of(content)
        if kind := other_kind_of(content) or (markup in ("xml", "owl-xml") and "an XML document"):
            return not_a_spreadsheet(name, kind)
        text, notice = decoded(content, name)
        notices = (notice,) if notice else ()
        if markup:
            return Workbook(name, markup, text.encode(), notices)
        return [replace(read_delimited(text, name), notices=notices)]
    except InputError as error:
        return error


def _filled(grids: list[Grid] | InputError, name: str) -> list[Grid] | InputError:
    if isinstance(grids, InputError):
        return grids
    if filled := [grid for grid in grids if any(map(any, grid.rows)) or grid.unsaved]:
        return filled
    return InputError("this file is empty", Place(name))
