"""One team gives one assessment, whatever its format or layout."""

import json
from datetime import date

import pytest

import sargraph
from tests.sheets.files import csv_bytes
from tests.sheets.grid.books import ods, xls, xlsx
from tests.support import DAY, EXAMPLES, assessed

TECHNICIAN, LAPSED, CURRENT = "Land SAR Technician Type 2", date(2026, 5, 31), date(2026, 6, 1)
PEOPLE = {
    "Ana Alder": {"Land SAR Strike Team/Task Force Leader": None, "Land navigation": None},
    "Ben Birch": {"Land SAR Team Leader Type 2": CURRENT},
    "Cam Cedar": {TECHNICIAN: None, "EMT": LAPSED},
    "Dee Dogwood": {TECHNICIAN: CURRENT},
    "Eli Elm": {TECHNICIAN: None},
    "Fay Fir": {TECHNICIAN: LAPSED},
}
CAPABILITIES = ["Search", "Wilderness operations"]
RECORD = {
    "team": "Ridge",
    "claims": ["nims-land-2"],
    "capabilities": CAPABILITIES,
    "equipment": [{"item": "Two-way handheld radio", "quantity": 2, "sar_frequencies": 2}],
    "members": [
        {
            "name": name,
            "leader": name == "Ana Alder",
            "field_hours": 8,
            "qualifications": [
                {"name": qualification, "expires": day} for qualification, day in held.items()
            ],
            **({"equipment": ["Helmet"]} if name == "Ben Birch" else {}),
        }
        for name, held in PEOPLE.items()
    ],
    "dogs": [
        {"name": "Scout", "handler": "Eli Elm", "disciplines": ["Trailing"], "scent_discriminating": True}
    ],
}
OTHER_SHEETS = {
    "Team": [["Team", "Claims"], ["Ridge", "nims-land-2"]],
    "Capabilities": [["Capability"], *([capability] for capability in CAPABILITIES)],
    "Equipment": [
        ["Item", "Quantity", "SAR frequencies", "Owner"],
        ["Two-way handheld radio", 2, 2, None],
        ["Helmet", 1, None, "Ben Birch"],
    ],
    "Dogs": [
        ["Dog", "Handler", "Disciplines", "Scent discriminating"],
        ["Scout", "Eli Elm", "Trailing", "yes"],
    ],
}
WHO = ["Name", "Leader", "Field hours"]
HELD = list(dict.fromkeys(qualification for held in PEOPLE.values() for qualification in held))


def who(name):
    return [name, "yes" if name == "Ana Alder" else None, 8]


def in_a_cell(held):
    return ", ".join(
        f"{qualification} (expires {day})" if day else qualification for qualification, day in held.items()
    )


LAYOUTS = {
    "long": [
        [*WHO, "Qualification", "Expires"],
        *([*who(name), *holding] for name, held in PEOPLE.items() for holding in held.items()),
    ],
    "list": [[*WHO, "Qualifications"], *([*who(name), in_a_cell(held)] for name, held in PEOPLE.items())],
    "wide": [
        ["Expiry dates"],
        [*WHO, *HELD],
        *(
            [
                *who(name),
                *(held[qualification] or "x" if qualification in held else None for qualification in HELD),
            ]
            for name, held in PEOPLE.items()
        ),
    ],
}


def assessment(source):
    """The results, without the cells that their facts came from, which differ with the layout."""
    report = json.dumps(sargraph.check(source, as_of=DAY).to_json())
    (team,) = json.loads(report, object_hook=lambda part: part | {"cells": None})["teams"]
    return {key: team[key] for key in ("id", "name", "meets", "results")}


@pytest.fixture(scope="module")
def expected():
    found = assessment(RECORD)
    assert {"nm-task-force-3", "f1848-kind-f", "f1993-type-2"} <= set(found["meets"])
    assert found["results"][0]["verdict"] == "short"
    return found


def test_as_yaml_and_turtle(expected, tmp_path, cli):
    (tmp_path / "a.yaml").write_text(json.dumps(RECORD, default=str))
    (tmp_path / "a.xlsx").write_bytes(xlsx({"Members": LAYOUTS["long"], **OTHER_SHEETS}))
    assert cli("convert", tmp_path / "a.xlsx", "-o", tmp_path / "a.ttl").status == 0
    assert assessment(tmp_path / "a.yaml") == assessment(tmp_path / "a.ttl") == expected


@pytest.mark.parametrize(("suffix", "separator"), [("csv", ","), ("tsv", "\t")])
@pytest.mark.parametrize("layout", LAYOUTS)
def test_as_a_folder(layout, suffix, separator, expected, tmp_path):
    for title, rows in {"Members": LAYOUTS[layout], **OTHER_SHEETS}.items():
        (tmp_path / f"{title}.{suffix}").write_bytes(csv_bytes(rows, separator))
    assert assessment(tmp_path) == expected


@pytest.mark.parametrize("make", [xlsx, xls, ods])
@pytest.mark.parametrize("layout", LAYOUTS)
def test_as_a_workbook(layout, make, expected, tmp_path):
    path = tmp_path / f"unit.{make.__name__}"
    path.write_bytes(make({"Members": LAYOUTS[layout], **OTHER_SHEETS}))
    assert assessment(path) == expected


@pytest.mark.parametrize(
    ("example", "type_id", "verdict"),
    [
        ("ridge.csv", "nims-land-2", "meets"),
        ("ridge.csv", "nims-land-1", "short"),
        ("ridge-folder", "nims-land-2", "meets"),
        ("dog-team", "nims-canine-land-live", "meets"),
        ("layouts/one-row-each.csv", "nims-land-2", "undetermined"),
        ("layouts/list-in-a-cell.csv", "nims-land-2", "undetermined"),
        ("layouts/one-column-each.csv", "nims-land-2", "undetermined"),
    ],
)
def test_the_examples_hold_for_years_and_give_no_notice(example, type_id, verdict):
    team = assessed(EXAMPLES / "rosters" / example, type_id, as_of="2036-01-01")
    assert (team.results[0].verdict, team.notices) == (verdict, ())
