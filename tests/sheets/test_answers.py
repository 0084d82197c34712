"""Each column's reading is shown, and an answer overrules it."""

import os
import random

import pytest

from sargraph.errors import InputError
from tests.sheets.files import active, one, outcomes
from tests.sheets.sound import PEOPLE, TECHNICIAN, assert_spoiled, roster_with, unit

CONTENT = "Name,Phone,EMT,Zorb,Expires\nAna Alder,555-0101,x,Paramedic,2020-01-31\nBo Birch,555-0102,x,WFR,\n"


def test_every_column_has_a_reading_among_its_options():
    columns = one(CONTENT).columns
    assert [(column.header, column.is_sure) for column in columns] == [
        ("Name", True),
        ("Phone", True),
        ("EMT", True),
        ("Zorb", False),
        ("Expires", True),
    ]
    assert all(column.reading in column.options for column in columns)


def test_any_option_of_any_kind_of_table_can_be_chosen():
    files = {
        "roster.csv": CONTENT,
        "dogs.csv": "Dog,Handler,Age\nRex,Ana Alder,3\n",
        "gear.csv": "Item,Box\nGPS,b\n",
    }
    for column in (column for column in one(files).columns if column.header in ("Zorb", "Age", "Box")):
        for option in column.options:
            found = outcomes(files, answers={column.id: option})
            errors = [outcome.cause for outcome in found if isinstance(outcome, InputError)]
            assert found and not [cause for cause in errors if "is not a reading" in cause]


def test_an_answer_overrules_a_column_that_was_not_asked_about():
    sourced = one(
        "Name,Certs,Training\nAna,EMT,WFR\n",
        answers={"column:members:training": "nothing that affects what counts"},
    )
    assert active(sourced) == {"Ana": ["EMT"]}
    assert [answer.id for answer in sourced.record.answers] == ["column:members:training"]


def test_an_answer_is_recorded_with_what_it_gave():
    record = one(CONTENT, answers={"column:members:zorb": "qualifications held"}).record
    (answer,) = record.answers
    assert not record.doubts
    assert [member.qualifications[0].name for member in answer.gave.of_members] == ["Paramedic", "WFR"]


def test_an_answer_that_is_no_reading_is_an_error():
    (error,) = outcomes(CONTENT, answers={"column:members:zorb": "cheese"})
    assert '"cheese" is not a reading of the column Zorb' in error.cause


def test_ids_outlive_the_order_of_rows_and_the_files_name():
    header, *rows = roster_with("Zorbed", "N", "Y")
    rows[0][0] += "*"
    first = one(unit([header, *rows])).record.doubts
    files = unit([header, ["Zed Yew", "EMT", "N"], *reversed(rows)])
    files["members 2027.csv"] = files.pop("roster.csv")
    assert {doubt.id for doubt in one(files).record.doubts} == {doubt.id for doubt in first}
    assert len(first) == 2


def test_an_answer_on_a_remark_does_not_outlive_the_remark():
    def ids(remark):
        return {doubt.id for doubt in one(unit(roster_with("Notes", "", remark))).record.doubts}

    assert ids("bad knee") == ids("Bad knee.") != ids("took a job in Tulsa")


def _word(draw):
    return "".join(draw.choice("bdfgkmpvz") + draw.choice("aeiou") for _ in range(3)).capitalize()


def _unknown_column(draw, rows, at):
    day = f"20{draw.randint(15, 25)}-0{draw.randint(1, 9)}-1{draw.randint(3, 9)}"
    usual, odd = draw.choice(
        [
            *(("yes", "no"), ("no", "yes"), ("", "x"), ("x", ""), ("", day), ("2029-01-31", day)),
            *(("12", "-1"), ("12", "3"), ("8 of 8", "5 of 8"), (_word(draw), _word(draw)), ("", _word(draw))),
        ]
    )
    index, cells = draw.randint(0, len(rows[0])), [_word(draw), *[usual] * (len(rows) - 1)]
    cells[at] = odd
    return [[*row[:index], cell, *row[index:]] for row, cell in zip(rows, cells, strict=True)]


def _contrary_row(draw, rows, at):
    name, position, *rest = rows[at]
    return [*rows, [name, f"{position} ({draw.choice(['revoked', 'suspended', 'lapsed'])})", *rest]]


def _duplicate(draw, rows, at):
    first, last = draw.choice([row[0] for row in rows[1:] if row is not rows[at]]).split()
    forms = [
        f"{last}, {first}",
        f"{first[0]}. {last}",
        f"{first} Q. {last}",
        f"{first} {last}e",
        f"{last} {first}",
    ]
    return [[draw.choice(forms), TECHNICIAN, *row[2:]] if row is rows[at] else row for row in rows]


@pytest.mark.parametrize("spoil", [_unknown_column, _contrary_row, _duplicate])
def test_nothing_that_spoils_a_sound_roster_goes_unquestioned(spoil):
    for seed in range(15 * int(os.environ.get("SARGRAPH_TEST_SEEDS", "1"))):
        draw = random.Random(seed)
        people = [[*person, f"555-01{draw.randint(10, 99)}"] for person in draw.sample(PEOPLE, len(PEOPLE))]
        rows = [["Name", draw.choice(["Position", "Qualification", "Certs"]), "Phone"], *people]
        assert_spoiled(unit(spoil(draw, rows, draw.randint(1, len(PEOPLE)))))
