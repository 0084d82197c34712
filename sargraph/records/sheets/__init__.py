"""Reads team records from the spreadsheets that units keep.

file -> grid of text -> table with known columns -> rows -> team drafts -> records
"""

from sargraph.records.sheets.reading import read_spreadsheets

__all__ = ["read_spreadsheets"]
