import io
import json
import pickle
import sys
from itertools import count, islice

import pytest

from sargraph.loading.batching import RECORDS_PER_PIECE
from sargraph.loading.finding import split_sources
from sargraph.loading.reading import ReadOptions, read_records
from tests.records.support import error, read, summary, upload
from tests.support import ROOT, assessed

TURTLE = '@prefix sar: <https://w3id.org/sargraph/core/> .\n[] a sar:Team ; sar:name "A" .'


@pytest.mark.parametrize(
    ("name", "text", "expected"),
    [
        ("a.yaml", "- team: A\n- taem: B\n- team: C", ["A", 2, "C"]),
        ("a.yaml", "- team: A\n- team: B\n  team: B\n- team: C", ["A", 3, "C"]),
        ("a.yaml", "- team: A\n- team: [B\n- team: C", ["A", 2, "C"]),
        ("a.yaml", "- team: &a A\n- {team: B, team: *a}\n- 7\n- {team: C, id: *a}", ["A", 2, 3, "C"]),
        ("a.yaml", "- {team: &a A, id: *a}\n- team: B\n id: wrongly indented", ["A", 3]),
        ("a.yml", "%YAML 1.2\n---\nteam: A\n...\n---\nteam: 'B\n--- # c\n- team: C\n---\n", ["A", 6, "C"]),
        ("a.json", '[{"team": "A"},\n{"team": "B", "team": "B"},\n7,\n{"team": "C"}]', ["A", 2, 3, "C"]),
        ("a.json", '[{"team": "A"},\n{"team": "B"},\n"id": "after a stray brace"}]', ["A", 3]),
        ("a.json", '{"team": "A"}\n{"team": "B"}', ["A", "B"]),
        ("a.json", '[{"team": "A"},\n', ["A", 1]),
        ("a.jsonl", '\ufeff{"team": "A"}\r\n\r\n{"team": \n{"team": "C"}', ["A", 3, "C"]),
        ("a.jsonl", b'{"team": "A"}\n\x00\x81\n{"team": "C"}', ["A", 2, "C"]),
        ("a.jsonl", '{"team": "A"}\n{"team": "É"}'.encode("utf-16"), ["A", "É"]),
    ],
)
def test_one_bad_record_hides_no_other(name, text, expected):
    assert summary(upload(text, name)) == expected


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.yaml", "# none\n"),
        ("a.yaml", "[]"),
        ("a.json", "[]"),
        ("a.json", ""),
        ("a.jsonl", "\n"),
        ("a.ttl", ""),
    ],
)
def test_an_empty_file_is_an_error(name, text):
    assert "no team record" in error(upload(text, name)).cause


def test_a_missing_or_foreign_file_hides_no_other(tmp_path):
    missing, sheet, foreign, good = read(
        tmp_path / "a.yaml", tmp_path / "a.csv", upload("%PDF", "a.pdf"), {"team": "A"}
    )
    assert missing.cause == sheet.cause == "there is no such file"
    assert ".xlsx" in foreign.suggestion
    assert good.record.team == "A"


@pytest.mark.parametrize(
    "text",
    [
        "# c\nteam: A",
        "{team: A}",
        '{"team": "A"}\n',
        '[\n{"team": "A"}]',
        TURTLE,
        "Team,Name,Qualification\nA,B,EMT",
    ],
)
def test_standard_input_is_told_by_its_content(monkeypatch, text):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(text.encode())))
    assert summary("-") == ["A"]


def test_a_folder_is_read_in_name_order_and_says_what_it_passed_over(tmp_path):
    (tmp_path / "more").mkdir()
    (tmp_path / "loop").symlink_to(tmp_path)
    files = {"b.yaml": "team: B", "a.ttl": TURTLE, "more/c.json": '{"team": "C"}', "notes.pdf": ""}
    for name, text in {**files, ".hidden.yaml": "[", "~$open.xlsx": "", "b.yaml~": ""}.items():
        (tmp_path / name).write_text(text)
    outcomes = read(tmp_path)
    assert [outcome.record.team for outcome in outcomes] == ["A", "B", "C"]
    (notice,) = [notice for outcome in outcomes for notice in outcome.notices]
    assert notice.endswith(": loop and notes.pdf.")


def test_an_empty_folder_is_an_error(tmp_path):
    assert "no team records" in error(tmp_path).cause


def test_spreadsheets_are_read_together_where_the_first_stands():
    roster = upload("Team,Name,Qualification\nB,Ann,EMT", "roster.csv")
    stock = upload("Team,Item,Quantity\nB,Litter,2", "equipment.csv")
    outcomes = read({"team": "A"}, roster, {"team": "C"}, stock)
    assert [outcome.record.team for outcome in outcomes] == ["A", "B", "C"]
    assert outcomes[1].record.equipment[0].quantity == 2


def test_endless_json_lines_are_read_lazily(monkeypatch, catalogue):
    numbers = count()

    class Endless:
        def readline(self, limit):
            return b'{"team": %d}\n' % next(numbers)

    monkeypatch.setattr(sys, "stdin", type("Input", (), {"buffer": Endless()}))
    assert [sourced.record.team for sourced in islice(read_records(["-"], catalogue), 2)] == ["0", "1"]
    assert next(numbers) <= RECORDS_PER_PIECE + 1


def test_pieces_can_be_read_in_another_process(catalogue):
    teams = [{"team": f"T{number}"} for number in range(RECORDS_PER_PIECE + 1)]
    sources = [
        upload(json.dumps(teams), "a.json"),
        upload("team: [", "b.yaml"),
        upload(TURTLE, "c.ttl"),
        "no.yaml",
    ]
    pieces = pickle.loads(pickle.dumps(list(split_sources(sources))))
    assert len(pieces) == 5
    apart = [outcome for piece in pieces for outcome in piece.read(catalogue, ReadOptions())]
    assert list(map(str, pickle.loads(pickle.dumps(apart)))) == list(map(str, read(*sources)))


@pytest.mark.parametrize(("language", "name"), [("yaml", "a.yaml"), ("turtle", "a.ttl")])
def test_the_manuals_examples_are_read_cleanly(language, name):
    manual = (ROOT / "docs" / "records.md").read_text("utf-8")
    example = manual.split(f"```{language}\n")[1].split("```")[0]
    team = assessed(upload(example, name))
    assert team.name.startswith("Example")
    assert team.notices == ()
