"""Spreadsheets made in memory, and what is read from them."""

import csv
import io
from datetime import date

from sargraph.catalogue import load_catalogue
from sargraph.errors import InputError
from sargraph.records.options import ReadOptions
from sargraph.records.sources import Upload
from sargraph.sheets.steps import read_spreadsheets


def csv_bytes(rows, separator=","):
    content = io.StringIO()
    csv.writer(content, delimiter=separator).writerows(rows)
    return content.getvalue().encode()


def outcomes(files, order=None, answers=None):
    """`files` is the content of roster.csv, or contents by file name."""
    named = files if isinstance(files, dict) else {"roster.csv": files}
    uploads = [
        Upload(name, content.encode() if isinstance(content, str) else content)
        for name, content in named.items()
    ]
    return list(
        read_spreadsheets(uploads, load_catalogue(), ReadOptions(order, answers or {}, date(2026, 6, 1)))
    )


def teams(files, order=None, answers=None):
    found = outcomes(files, order, answers)
    assert not [outcome for outcome in found if isinstance(outcome, InputError)]
    return found


def one(files, order=None, answers=None):
    (sourced,) = teams(files, order, answers)
    return sourced


def error(files):
    (found,) = [outcome for outcome in outcomes(files) if isinstance(outcome, InputError)]
    return found


def active(sourced):
    """The names of each member's active qualifications."""
    return {
        member.name: [holding.name for holding in member.qualifications if holding.status == "active"]
        for member in sourced.record.members
    }


def holdings(files, order=None):
    return [holding for member in one(files, order).record.members for holding in member.qualifications]


def asked(sourced):
    return [doubt.text for doubt in sourced.record.doubts]


def said(sourced):
    return "\n".join([*sourced.reading, *sourced.notices])


def facts(sourced):
    """The record without what it keeps of its spreadsheets."""
    return sourced.record.model_copy(update={"transcribed": None, "provenance": (), "to_confirm": ()})


def to_confirm(sourced):
    return {question.id: question for question in sourced.record.unconfirmed}


def confirming(files):
    """The answers of a unit that agrees with all that is proposed."""
    return {question.id: question.proposed for question in one(files).record.unconfirmed}
