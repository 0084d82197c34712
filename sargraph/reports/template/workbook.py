"""A workbook to fill in for one type.

What the type asks for is listed but not ticked, so that an untouched workbook meets nothing.
"""

import io
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, get_args

from xlsxwriter import Workbook
from xlsxwriter.utility import xl_range_abs

from sargraph import vocabulary as v
from sargraph.catalogue import Catalogue, CriteriaSet
from sargraph.records.model import Status, TeamRecord
from sargraph.reports.template.record import criterion_line
from sargraph.reports.template.record_rows import Row, rows_of

_ROWS = 500  # that get drop-down lists and date formats
_YES_OR_NO = ("Yes", "No")
_MEMBERS, _DATE = "members", "date"
_INSTRUCTIONS_WIDTH = 110
_STEPS = (
    "1. On the Team sheet, give the team's name.",
    "2. On Members, list everyone who deploys, one to a row. Field hours are how long their pack lasts.",
    "3. On Qualifications, give one row to each qualification that a member holds. A blank date is no limit.",
    "4. On Capabilities, answer Yes or No, and add any others below.",
    "5. On Equipment, answer Yes or No and give the quantity. Leave the owner blank for shared stock. For "
    "an item that each member needs, give a quantity that covers them all, or one row for each owner.",
    "6. On Dogs, list any search dogs. A handler is one of the members.",
    "7. Save the workbook. Drop it on sargraph's Check page, or run: sargraph check FILE",
    "A sheet that you leave alone counts as not known. You may type names that the lists do not have.",
)


@dataclass(frozen=True)
class _Field:
    header: str
    width: int
    choices: Sequence[str] = ()
    holds: str | None = None
    filled: Sequence[object] = ()


def workbook_template(
    resource_type: CriteriaSet, catalogue: Catalogue, record: TeamRecord | None = None
) -> bytes:
    """Return a workbook to fill in for a type. With a `record`, it starts from what that surely has."""
    content = io.BytesIO()
    options = {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
    with Workbook(content, options) as book:
        _write_instructions(book, resource_type)
        sheets = _sheets(resource_type, catalogue)
        if record:
            sheets = {
                title: _with_rows(sheets[title], rows) for title, rows in rows_of(record, catalogue).items()
            }
        written = {title: book.add_worksheet(title) for title in sheets}
        choices = _write_choices(book, [field.choices for fields in sheets.values() for field in fields])
        for title, fields in sheets.items():
            _write_fields(book, written[title], fields, choices)
    return content.getvalue()


def _sheets(resource_type: CriteriaSet, catalogue: Catalogue) -> dict[str, list[_Field]]:
    mentioned = [iri for criterion in resource_type.criteria for iri in sorted(criterion.mentions)]
    terms = [catalogue.terms[iri] for iri in dict.fromkeys(mentioned) if iri in catalogue.terms]

    def asked(kind: str) -> tuple[str, ...]:
        return tuple(term.label for term in terms if term.kind == kind)

    def known(kind: str) -> tuple[str, ...]:
        """Return the labels of a kind's terms, with those that the type asks for first."""
        labels = sorted(term.label for term in catalogue.terms.values() if term.kind == kind)
        return tuple(dict.fromkeys([*asked(kind), *labels]))

    def measures(subject: str) -> list[_Field]:
        """Return a field for each measure that the type asks for. Every workbook has field hours."""
        wanted = (
            measure
            for measure in catalogue.measures_of(subject).values()
            if measure.iri in (*mentioned, v.FIELD_HOURS)
        )
        return [_Field(measure.header, len(measure.header) + 2) for measure in wanted]

    return {
        "Team": [
            _Field("Team", 36),
            _Field("Organization", 36),
            _Field("Claims", 30, tuple(catalogue.types), filled=[resource_type.id]),
            _Field("Requestor provides", 30, tuple(sorted(map(catalogue.label, catalogue.providable)))),
            *measures(v.TEAM),
        ],
        "Members": [_Field("Name", 32), _Field("Leader", 10, _YES_OR_NO), *measures(v.PERSON)],
        "Qualifications": [
            _Field("Name", 32, holds=_MEMBERS),
            _Field("Qualification", 56, known(v.QUALIFICATION)),
            _Field("Issued", 13, holds=_DATE),
            _Field("Expires", 13, holds=_DATE),
            _Field("Status", 13, get_args(Status)),
        ],
        "Capabilities": [
            _Field("Capability", 56, known(v.CAPABILITY), filled=asked(v.CAPABILITY)),
            _Field("Have it?", 10, _YES_OR_NO),
        ],
        "Equipment": [
            _Field("Item", 56, known(v.EQUIPMENT_KIND), filled=asked(v.EQUIPMENT_KIND)),
            _Field("Have it?", 10, _YES_OR_NO),
            _Field("Quantity", 10),
            _Field("SAR frequencies", 17),
            _Field("Owner", 32, holds=_MEMBERS),
        ],
        "Dogs": [
            _Field("Dog", 20),
            _Field("Handler", 32, holds=_MEMBERS),
            _Field("Disciplines", 32, known(v.DISCIPLINE)),
            _Field("Scent discriminating", 21, _YES_OR_NO),
            *measures(v.DOG),
        ],
    }


def _with_rows(fields: list[_Field], rows: list[Row]) -> list[_Field]:
    """Return the fields with these rows above what the type asks for, and any column that only they need."""
    headers = [field.header for field in fields]
    more = dict.fromkeys(key for row in rows for key, value in row.items() if value and key not in headers)
    is_one_row = "Claims" in headers
    return [
        field
        if is_one_row and field.filled
        else replace(field, filled=[*(row.get(field.header) for row in rows), *field.filled])
        for field in [*fields, *(_Field(header, 13) for header in more)]
    ]


def _write_instructions(book: Workbook, resource_type: CriteriaSet) -> None:
    sheet = book.add_worksheet("Instructions")
    sheet.hide_gridlines(2)
    sheet.set_column(0, 0, _INSTRUCTIONS_WIDTH, book.add_format({"text_wrap": True, "valign": "top"}))
    sheet.write_string(0, 0, resource_type.label, book.add_format({"bold": True, "font_size": 16}))
    sections = {"How to fill it in": list(_STEPS), "What the type asks for": [], "What it advises": []}
    for criterion in resource_type.criteria:
        title = "What the type asks for" if criterion.required else "What it advises"
        sections[title].append(criterion_line(criterion))
    if not resource_type.is_complete:
        sections["What the type asks for"].append(
            "Once you have checked the team against what is not encoded, `sargraph interview FILE` asks you"
            f" to attest it. In a YAML record, write: attests: [{resource_type.attested_as}]"
        )
    row, heading = 2, book.add_format({"bold": True, "bottom": 1})
    for title, lines in sections.items():
        if lines:
            sheet.write_string(row, 0, title, heading)
            sheet.write_column(row + 1, 0, lines)
            row += len(lines) + 2


def _write_choices(book: Workbook, lists: list[Sequence[str]]) -> dict[Sequence[str], str]:
    """Put the lists on a hidden sheet, since one written into a drop-down is limited to 255 characters."""
    sheet = book.add_worksheet("Lists")
    sheet.hide()
    ranges = {}
    for column, choices in enumerate(dict.fromkeys(filter(None, lists))):
        sheet.write_column(0, column, choices)
        ranges[choices] = f"=Lists!{xl_range_abs(0, column, len(choices) - 1, column)}"
    return ranges


def _write_fields(
    book: Workbook, sheet: Any, fields: list[_Field], choices: Mapping[Sequence[str], str]
) -> None:
    heading = book.add_format({"bold": True, "bottom": 1, "bg_color": "#EEF1EC"})
    dates = book.add_format({"num_format": "yyyy-mm-dd"})
    sheet.freeze_panes(1, 0)
    for column, field in enumerate(fields):
        sheet.set_column(column, column, field.width, dates if field.holds == _DATE else None)
        sheet.write_string(0, column, field.header, heading)
        sheet.write_column(1, column, field.filled)
        members = f"=Members!{xl_range_abs(1, 0, _ROWS, 0)}" if field.holds == _MEMBERS else None
        if source := choices.get(field.choices, members):
            rule = {"validate": "list", "source": source, "show_error": False}
            sheet.data_validation(1, column, _ROWS, column, rule)
