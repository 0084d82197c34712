"""The rules that the usual layouts do not reach, and the way of a roster through the steps."""

import cProfile
import pstats
from datetime import date
from pathlib import Path

import pytest

import sargraph
from tests.sheets.files import asked, one, to_confirm

EXAMPLES = Path(__file__).parents[2] / "examples"
ROSTER = "Name,Cert\nAna Alder,EMT\nBo Birch,WFR\n"
QUANTITIES = "quantities: the least counts"


def beside_roster(content, name="extra.csv"):
    return one({"roster.csv": ROSTER, name: content})


def proposal_for(header, sourced):
    columns = (question for question in to_confirm(sourced).values() if question.kind == "column")
    return next(question.proposed for question in columns if question.about == (header,))


@pytest.mark.parametrize("answers", [None, EXAMPLES / "answers/alder-ridge.yaml"])
def test_a_roster_goes_down_the_steps_once(answers):
    profile = cProfile.Profile()
    profile.runcall(sargraph.check, EXAMPLES / "units/alder-ridge", as_of=date(2026, 6, 1), answers=answers)
    calls = {
        f"{Path(file).parent.name}/{Path(file).stem}:{function}": counts[1]
        for (file, _, function), counts in pstats.Stats(profile).stats.items()
    }
    tables, rows = 2, 14 + 9  # its members, and its lots
    expected = {
        "grid/delimited:read_delimited": tables,
        "detect/tables:detect": 1,
        "detect/columns:propose_roles": tables,
        "extract/rows:of": rows,
        "reconcile/assembly:sourced": 1,
    }
    assert {step: calls[step] for step in expected} == expected


@pytest.mark.parametrize(
    ("content", "header", "proposed"),
    [
        ("Name,Cert,Pack (hrs)\nAna,EMT,24\nBo,WFR,48\n", "Pack (hrs)", "field hours"),
        ("Name,Cert,24-hour pack\nAna,EMT,x\nBo,WFR,\n", "24-hour pack", "field hours"),
        ('Name,Cert,Brings\nAna,EMT,"Helmet, Headlamp"\nBo,WFR,Helmet\n', "Brings", "own equipment"),
        ("Name,Position,Medical,Med exp\nAna,Scout,WFR,2031-01-31\n", "Med exp", 'expiry dates of "Medical"'),
        ("Name,Cert,Level\nAna,EMT,Scout\n", "Level", "ranks or positions"),
    ],
)
def test_a_column_of_a_roster(content, header, proposed):
    assert proposal_for(header, one(content)) == proposed


@pytest.mark.parametrize(
    ("content", "header", "proposed"),
    [
        ("Item,2024,2025\nGPS,6,4\nHelmet,9,9\n", "2025", QUANTITIES),
        ("Item,2024,2025\nGPS,6,4\nHelmet,9,9\n", "2024", "nothing that affects what counts"),
        ("Item,In stock now\nGPS,6\nHelmet,9\n", "In stock now", QUANTITIES),
        ('Item,Qty,Contents\nTruck,1,"GPS, Helmet"\n', "Contents", "own equipment"),
        ("Item,Qty,Sticker\nGPS,1,A-101\nGPS,1,A-102\n", "Sticker", "serial numbers or tags"),
        ("Dog,Trailing\nRex,x\nMax,\n", "Trailing", "which dogs have the discipline in the header"),
        ("Dog,Handler,Works\nRex,Ana Alder,Trailing\n", "Works", "dogs' disciplines"),
        ("Organization,We do\nElk County,Basic rope rescue\n", "We do", "capabilities"),
    ],
)
def test_a_column_of_another_table(content, header, proposed):
    assert proposal_for(header, beside_roster(content)) == proposed


@pytest.mark.parametrize(
    ("gear", "count"),
    [
        ("Item,Qty\nGPS (broken),4\nGPS,1\n", 1),
        ("Item,Qty\nGPS (lent to the fire station),4\nGPS,1\n", 1),
        ("Item,Qty\nGPS,4\nGPS,-1\n", 0),
    ],
)
def test_stock_that_a_remark_or_another_row_may_take_away(gear, count):
    assert sum(lot.quantity for lot in beside_roster(gear, "gear.csv").record.equipment) == count


def test_stock_that_is_also_on_a_list_of_repairs_is_asked_about():
    files = {"roster.csv": ROSTER, "gear.csv": "Item,Qty\nGPS,4\n", "repairs.csv": "Item,Qty\nGPS,1\n"}
    assert not one(files).record.equipment and "also listed" in asked(one(files))[0]


@pytest.mark.parametrize("dog", ["Rex (retired)", "Rex (sore paw)", "Rex*"])
def test_a_remark_beside_a_dog_holds_it_back(dog):
    assert not beside_roster(f"Dog,Handler,Discipline\n{dog},Ana Alder,Trailing\n", "dogs.csv").record.dogs
