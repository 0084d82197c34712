"""A unit of six that just meets Land Type 2, and ways to spoil it."""

from datetime import date

import sargraph
from sargraph.answers.doubts import with_doubts_settled
from sargraph.catalogue import load_catalogue
from sargraph.records.sources import Upload
from tests.sheets.files import csv_bytes, one

DAY = date(2026, 6, 1)
TECHNICIAN = "Land SAR Technician Type 2"
PEOPLE = [
    ["Ines Oak", "Land SAR Task Force Leader"],
    ["Joel Pine", "Land SAR Team Leader Type 2"],
    *([name, TECHNICIAN] for name in ("Kara Quince", "Liam Rowan", "Mona Spruce", "Noor Teak")),
]
GEAR = [
    *("Land SAR general equipment", "Land SAR PPE", "Intra-team communications", "Ground-to-air radio"),
    *("Device charger", "Mobile phone", "Two-way handheld radio", "Handheld GPS"),
]
CAPABILITIES = [
    *("Land operations", "Search", "Recovery", "YDS class 2 terrain", "First aid and CPR"),
    "Basic rope rescue",
]


def unit(roster=None, gear=None, **others):
    """Each part is rows, or the content of a file."""
    parts = {
        "roster": roster or [["Name", "Position"], *PEOPLE],
        "gear": gear or [["Item", "Quantity"], *([item, 6] for item in GEAR)],
        "capabilities": [["Capability"], *([capability] for capability in CAPABILITIES)],
        **others,
    }
    return {
        f"{name}.csv": part if isinstance(part, bytes) else csv_bytes(part) for name, part in parts.items()
    }


def roster_with(header, usual, last, listed_as="Position"):
    """The roster with one more column, in which the last member differs."""
    return [["Name", listed_as, header], *([*person, usual] for person in PEOPLE[:-1]), [*PEOPLE[-1], last]]


def gear_with(header, usual, last):
    """The inventory with one more column, in which the GPS units differ."""
    return [["Item", "Quantity", header], *([item, 6, usual] for item in GEAR[:-1]), [GEAR[-1], 6, last]]


def verdict(files, answers=None):
    uploads = [Upload(name, content) for name, content in files.items()]
    (team,) = sargraph.check(uploads, types=["nims-land-2"], as_of=DAY, answers=answers).to_json()["teams"]
    return team["results"][0]["verdict"]


def proposals(files):
    return {doubt.id: doubt.proposed for doubt in one(files).record.doubts if doubt.proposed}


def is_whole(files, answers=None):
    """Whether the record seats all six and has six GPS units, which is quicker to tell than its verdict."""
    record = with_doubts_settled(one(files, answers=answers).record, answers or {}, load_catalogue())[0].on(
        DAY
    )
    seated = [
        member
        for member in record.members
        if any(
            holding.name.startswith("Land SAR")
            and holding.status == "active"
            and (holding.issued or DAY) <= DAY <= (holding.expires or DAY)
            for holding in member.qualifications
        )
    ]
    return len(seated) >= 6 and sum(lot.quantity for lot in record.equipment if lot.item == GEAR[-1]) >= 6


def assert_spoiled(files):
    assert not is_whole(files)
    assert not is_whole(files, proposals(files))


def assert_sound(files):
    """It counts in full, at once or when its questions are answered in its favour."""
    answers = {doubt.id: doubt.favourable[0] for doubt in one(files).record.doubts}
    assert is_whole(files, answers)
