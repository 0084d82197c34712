"""Proposes a mapping for some grids. All the reader's guesses are here, and an answer overrules each.

`tables` takes a folder through these, in order:

    layout, parting   where each table lies, and its headers
    columns           each column's role, and then the unit's `answers`, which are saved by `ids`
    rows              which lines are rows, and which are headings, totals or footnotes
    uses              what each table is to the unit
    dates, details    how each column's cells are parsed
    suspects          which cells could be saying no
    decisions         the questions that put all of that to the unit

`rules` is the one table of the rules on tables and columns, and names the module of each. They return
`proposals`, and go by `thresholds` and by the `words` in `headers` and `titles`.
"""

from sargraph.sheets.detect.tables import detect

__all__ = ["detect"]
