"""The first step: from a file's bytes to grids of text, with what the sheet shows.

`reading` tells the format from the content. CSV is read in `delimited`. Every other format has a module in
`workbook_formats`, which `workbooks` runs in a process of its own. Nothing here knows what a cell means.
"""

from sargraph.sheets.grid.model import Grid, column_letters, tidy
from sargraph.sheets.grid.reading import read_grids

__all__ = ["Grid", "column_letters", "read_grids", "tidy"]
