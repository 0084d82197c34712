"""The values of an xlsx, xls or ods workbook, from python-calamine.

It gives an empty cell for a formula's error and for a formula never calculated, and knows nothing of how a
cell looks. Each format's module adds those.
"""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime

from python_calamine import CalamineError, CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from .sheet import Allowance, Fault, Sheet, UnreadableError, number_text


def sheets_by_name(content: bytes) -> dict[str, Sheet]:
    try:
        return dict(_sheets(CalamineWorkbook.from_filelike(io.BytesIO(content))))
    except PasswordError:
        raise UnreadableError(Fault.LOCKED) from None
    except CalamineError as error:
        raise UnreadableError(Fault.TOO_LARGE if "limit" in str(error).lower() else Fault.DAMAGED) from None


@contextmanager
def reading_formatting() -> Iterator[None]:
    """Refuse a workbook whose formatting cannot be read, since that may strike its values out."""
    try:
        yield
    except (UnreadableError, MemoryError, ImportError):
        raise
    except Exception:  # openpyxl and xlrd raise every kind
        raise UnreadableError(Fault.BAD_FORMATTING) from None


def _sheets(book: CalamineWorkbook) -> Iterator[tuple[str, Sheet]]:
    allowance = Allowance()
    for metadata in book.sheets_metadata:
        if metadata.typ == SheetTypeEnum.WorkSheet:
            source = book.get_sheet_by_name(metadata.name)
            sheet = Sheet(metadata.name, allowance, hidden=metadata.visible != SheetVisibleEnum.Visible)
            if source.end:
                sheet.reach(*source.end)
                sheet.rows = [list(map(_text, row)) for row in source.to_python(skip_empty_area=False)]
            for (top, left), (bottom, right) in source.merged_cell_ranges or ():
                sheet.merge(top, left, bottom - top + 1, right - left + 1)
            yield metadata.name, sheet


def _text(value: object) -> str:
    if isinstance(value, datetime):
        return value.date().isoformat()
    return number_text(value) if isinstance(value, float) else str(value)
