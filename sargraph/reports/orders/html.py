"""An answer, and the sheet that hands it on, as HTML. The server's pages include the same bodies."""

from collections.abc import Sequence

from sargraph.errors import InputError
from sargraph.planning.orders.model import Supply
from sargraph.records.dispatch import Sheet
from sargraph.reports.html import render
from sargraph.reports.orders import forms, wording

# What each body needs besides `supply`. They are styled by orders/style.css.
PHRASES: dict[str, object] = {"ordering": wording, "forms": forms}


def order_html(supply: Supply, sheet: Sheet, errors: Sequence[InputError]) -> str:
    """Return one self-contained page, which prints as the sheet alone."""
    return render("orders/report.html", supply=supply, sheet=sheet, errors=errors, **PHRASES)


def sheet_html(sheet: Sheet) -> str:
    return render("orders/report.html", supply=None, sheet=sheet, errors=(), **PHRASES)
