import io
from datetime import date

import openpyxl
import pytest

import sargraph
from sargraph.records.model import TeamRecord
from sargraph.records.sources import Upload
from sargraph.reports.template.workbook import workbook_template
from tests.sheets.files import facts, one
from tests.sheets.grid.books import saved


@pytest.fixture
def book(catalogue):
    return openpyxl.load_workbook(io.BytesIO(workbook_template(catalogue.type("nm-task-force-3"), catalogue)))


def test_untouched_it_is_valid_and_meets_nothing_for_every_type(catalogue):
    files = [
        Upload(f"{name}.xlsx", workbook_template(resource_type, catalogue))
        for name, resource_type in catalogue.types.items()
    ]
    report = sargraph.check(files)
    assert not report.errors
    assert [(team["meets"], team["results"][0]["type"]) for team in report.to_json()["teams"]] == [
        ([], name) for name in catalogue.types
    ]


def test_it_has_instructions_and_drop_down_lists(book):
    assert book["Instructions"]["A1"].value == "New Mexico Task Force Type III"
    rules = {
        str(validation.sqref): validation.formula1
        for validation in book["Qualifications"].data_validations.dataValidation
    }
    sheet, cells = rules["B2:B501"].split("!")
    assert book[sheet][cells][0][0].value == "Land navigation"


def test_filled_in_it_gives_the_record(book):
    book["Team"]["A2"], book["Team"]["B2"] = "Ridge", "County SAR"
    book["Members"].append(["Ana", "Yes", 8])
    book["Members"].append(["Bo", "No", 12])
    book["Qualifications"].append(["Bo", "Land navigation", date(2025, 4, 1), date(2031, 3, 4), "active"])
    book["Capabilities"].append(["Search", "Yes"])
    book["Capabilities"].append(["Rescue", "No"])
    book["Equipment"]["B2"], book["Equipment"]["C2"], book["Equipment"]["D2"] = "Yes", 2, 3
    book["Equipment"].append(["Helmet", "Yes", None, None, "Ana"])
    book["Dogs"].append(["Scout", "Bo", "Trailing", "Yes"])
    sourced = one({"team.xlsx": saved(book)})
    navigation = {"name": "Land navigation", "issued": "2025-04-01", "expires": "2031-03-04"}
    assert sourced.notices == ()
    assert not [line for line in sourced.reading if "no column" in line]
    assert facts(sourced) == TeamRecord.model_validate(
        {
            "team": "Ridge",
            "organization": "County SAR",
            "claims": ["nm-task-force-3"],
            "capabilities": ["Search"],
            "lacks": ["Rescue"],
            "equipment": [{"item": "Two-way handheld radio", "quantity": 2, "sar_frequencies": 3}],
            "members": [
                {"name": "Ana", "leader": True, "field_hours": 8, "equipment": ["Helmet"]},
                {"name": "Bo", "field_hours": 12, "qualifications": [navigation]},
            ],
            "dogs": [
                {"name": "Scout", "handler": "Bo", "disciplines": ["Trailing"], "scent_discriminating": True}
            ],
        }
    )
