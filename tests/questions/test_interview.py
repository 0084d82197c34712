"""The interview, at the terminal and through JSON, on the files of an invented unit of 30."""

import io
import itertools
import json

import pytest
from openpyxl.comments import Comment

from sargraph.records.replies import read_replies
from tests.questions.units import CHIEF, LAND, LEADER, SURNAMES, TECHNICIAN, fielded, ranked_roster, written
from tests.sheets.grid.books import xlsx
from tests.support import DAY, assessed

NAMES = [f"{first} {last}" for first, last in itertools.product(("Ada", "Bram", "Cleo"), SURNAMES[:10])]
RANKS = ["Gold"] * 3 + ["Silver"] * 4 + ["Bronze"] * 17 + ["Recruit"] * 6
JOBS = {"Gold": CHIEF, "Silver": LEADER, "Bronze": TECHNICIAN}
REMARK = "moved to Idaho in April"


@pytest.fixture
def unit(tmp_path):
    """Of three who could lead a crew, one has moved away and one's CPR has lapsed. So there is one crew."""
    folder = tmp_path / "granite"
    folder.mkdir()
    remarks = {NAMES[0]: REMARK, NAMES[9]: "owns a trailer"}
    people = [
        (name, RANKS[number], f"555-01{number:02}", remarks.get(name, ""))
        for number, name in enumerate(NAMES)
    ]
    cards = [(name, "2025-01-05" if name == NAMES[1] else "2039-03-01") for name in NAMES[:24]]
    written(folder / "members.csv", ["Member", "Rank", "Phone", "Remarks"], people)
    written(folder / "cards.csv", ["Member", "CPR expires"], cards)
    written(folder / "cache.csv", ["Item", "Qty", "Shelf"], [("Handheld radio", 20, "A"), ("GPS", 18, "B")])
    return folder


@pytest.fixture
def interview(cli, monkeypatch):
    def interview(folder, *typed):
        monkeypatch.setattr("sys.stdin", io.StringIO("".join(f"{line}\n" for line in typed)))
        return cli("interview", folder, "--as-of", DAY)

    return interview


TRUTHFUL = [
    *["yes"] * 3,  # the tables
    "Land SAR Team",
    f"A={TECHNICIAN} B={LEADER} C={CHIEF} D=none",
    "A=does not count B=counts C=does not count",
    "no",  # lapsed cards
    "yes",  # capabilities and kit
    "not 1",  # those of Type 1
]


def test_a_unit_of_thirty_is_confirmed_in_a_few_steps_and_is_asked_only_what_is_new_next_month(
    unit, interview
):
    first = interview(unit, *TRUTHFUL)
    team = assessed(unit, answers=unit / "answers.yaml")
    assert (team.confirmed, team.questions, fielded(team)[LAND]) == (True, (), 1)
    assert (first.out.count("\n> "), "Gold | >> Remarks: " + REMARK in first.out) == (len(TRUTHFUL), True)
    assert "555-0100" not in first.out
    assert "Idaho" not in (unit / "answers.yaml").read_text()
    assert any("snow-and-ice" in answer.id for answer in team.answers)
    with (unit / "members.csv").open("a") as file:
        file.write("Dov Weaver,Bronze,555-0141,\nEdie Tanner,Bronze,555-0142,knee surgery\n")
    second = interview(unit, "does not count")
    assert (second.out.count("\nStep "), "knee surgery" in second.out) == (1, True)


def test_a_program_that_answers_each_entry_by_its_id_is_confirmed_too(cli, unit, tmp_path):
    def truth(entry):
        if entry["kind"] == "name":
            return JOBS.get(entry["about"][0], "none")
        if entry["kind"] == "row":
            return entry["options"][-1 if entry["about"] == [NAMES[0]] else 0]
        return entry["proposed"] or "yes"

    answers, saved = {}, tmp_path / "answers.json"
    for _ in range(5):
        saved.write_text(json.dumps({"answers": answers}))
        (team,) = json.loads(cli("check", unit, "--answers", saved, "--as-of", DAY, "-f", "json").out)[
            "teams"
        ]
        if not (entries := team["to_confirm"] + team["questions"]):
            break
        answers |= {entry["id"]: truth(entry) for entry in entries}
    counts = {crews["type"]: crews["count"] for crews in team["can_field"]}
    assert (team["confirmed"], team["questions"], counts[LAND]) == (True, [], 1)


def test_a_column_is_corrected_by_its_letter_and_an_answer_can_be_taken_back(unit, interview):
    run = interview(unit, "Z", "C", "field hours", "back", "C", "members' IDs", "quit")
    assert "or the letter of the line to change" in run.out
    assert list(read_replies(unit / "answers.yaml").values()) == ["members' IDs"]


def test_kit_that_not_everyone_has_and_an_absence_are_typed_in(tmp_path, interview):
    ranked_roster(tmp_path / "roster.csv", 2, 2, 8)
    ranks = f"A={TECHNICIAN} B={CHIEF} C={LEADER}"
    run = interview(
        tmp_path,
        "yes",
        "yes",
        ranks,
        "Kim Abbot: away until 2039-01-01",
        "not Mobile phone",
        "Kim Nobody",
        "6",
        "quit",
    )
    team = assessed(tmp_path / "roster.csv", answers=tmp_path / "answers.yaml")
    (crews,) = (crews for crews in team.can_field if crews.type == LAND)
    assert 'Nobody on the roster is called "Kim Nobody"' in run.out
    assert ["Kim Abbot" in crew.members for crew in crews.crews] == [False]


def test_piped_input_that_answers_nothing_comes_to_an_end_and_credits_nothing(tmp_path, interview):
    ranked_roster(tmp_path / "roster.csv")
    run = interview(tmp_path, *["Grand Vizier"] * 50)
    assert ('"Grand Vizier" is not an answer' in run.out, run.out.count("\n> ") < 10) == (True, True)
    assert not (tmp_path / "answers.yaml").exists()


def test_comments_and_a_sheet_that_is_passed_over_are_shown_before_they_are_waived(tmp_path, interview):
    def annotate(book):
        book["Members"]["A2"].comment = Comment("abroad", "Clerk")
        book["Members"]["B1"].comment = Comment("as hoped", "Clerk")

    sheets = {"Members": [["Name", "Position"], ["Ana Alder", LEADER]], "Scraps": [["Ana resigns"]]}
    (tmp_path / "unit.xlsx").write_bytes(xlsx(sheets, annotate))
    shown = " ".join(interview(tmp_path, *["yes"] * 5).out.split())
    saved = (tmp_path / "answers.yaml").read_text()
    for words in ("abroad", "as hoped", "Ana resigns"):
        assert words in shown and words not in saved
