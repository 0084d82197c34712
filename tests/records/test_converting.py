import json
from dataclasses import replace

import pytest
import rdflib
from hypothesis import given, settings
from hypothesis import strategies as st
from ruamel.yaml import YAML

from sargraph.api.convert import convert
from sargraph.records.writing import record_data, records_yaml
from tests.records.support import record, summary, team_records, upload
from tests.support import EXAMPLES, assessed

RIDGE = EXAMPLES / "teams" / "ridge.yaml"
SUFFIXES = {
    "yaml": "yaml",
    "json": "json",
    "jsonl": "jsonl",
    "turtle": "ttl",
    "ntriples": "nt",
    "jsonld": "jsonld",
    "rdfxml": "rdf",
}
REALISTIC = team_records(
    names=st.sampled_from(["One", "Zwölf & <Co>", 'A "B"']),
    qualifications=st.sampled_from(["Land navigation", "emt", "Land SAR Technician Type 1", "Knots"]),
    items=st.sampled_from(["Two-way handheld radio", "Helmet", "Flight helmet", "Kite"]),
    capabilities=st.sampled_from(["Search", "Basic rope rescue", "Juggling"]),
)


def shuffled(data, random):
    if isinstance(data, dict):
        return {key: shuffled(data[key], random) for key in random.sample(list(data), len(data))}
    if isinstance(data, list):
        return [shuffled(part, random) for part in random.sample(data, len(data))]
    return data


def outcome(source):
    """All that is found. Only the order of the claims, and how often an unknown name is written, may vary."""
    team = assessed(source, "nm-task-force-4", "nims-canine-land-live", "f1993-type-4")
    unknown = {unknown.name for unknown in team.unknown_names}
    return replace(team, claims=sorted(team.claims), unknown_names=unknown, notices=())


@settings(max_examples=30)
@given(team_records())
def test_yaml_and_json_give_back_exactly_the_record(original):
    text = records_yaml([original])
    assert record(upload(text)) == original
    assert record(upload(json.dumps(record_data(original)), "a.json")) == original
    assert YAML(typ="safe", pure=True).load(text) == record_data(original)


@settings(max_examples=30)
@given(REALISTIC, st.sampled_from(list(SUFFIXES)), st.randoms(use_true_random=False))
def test_order_and_serialisation_do_not_change_an_assessment(original, to, random):
    text = convert(shuffled(record_data(original), random), format=to).text
    assert outcome(upload(text, f"team.{SUFFIXES[to]}")) == outcome(original)


@pytest.mark.parametrize(
    ("syntax", "suffix"), [("nt", "nt"), ("json-ld", "json"), ("xml", "xml"), ("trig", "trig")]
)
def test_another_tools_serialisation_gives_the_same_record(syntax, suffix):
    graph = rdflib.Graph().parse(data=convert(RIDGE, format="turtle").text, format="turtle")
    assert record(upload(graph.serialize(format=syntax), f"team.{suffix}")) == record(graph)
    assert assessed(graph) == assessed(RIDGE)


@pytest.mark.parametrize("suffix", SUFFIXES.values())
def test_the_outputs_suffix_chooses_the_format(cli, tmp_path, suffix):
    path = tmp_path / f"teams.{suffix}"
    assert cli("convert", EXAMPLES / "teams" / "air.yaml", RIDGE, "-o", path) == (0, "", "")
    assert summary(path) == ["Example Air Rescue One", "Example Ridge Search Team"]


def test_good_records_are_written_and_bad_ones_reported(cli, tmp_path):
    (tmp_path / "in.yaml").write_text("- team: A\n- taem: B\n")
    run = cli("convert", tmp_path / "in.yaml")
    assert (run.status, run.out) == (2, "team: A\n")
    assert "line 2" in run.err


def test_no_file_is_lost(cli, tmp_path):
    path = tmp_path / "team.yaml"
    path.write_text("team: A # a comment")
    assert cli("convert", path, "-o", path).status == 2
    assert cli("convert", tmp_path / "missing.yaml", "-o", path).status == 2
    assert cli("convert", path, "-o", tmp_path / "team.xlsx").status == 2
    assert [written.read_text() for written in tmp_path.iterdir()] == ["team: A # a comment"]


def test_two_teams_with_one_id_are_not_pooled_in_a_graph():
    converted = convert([{"team": "A"}, {"team": "a", "capabilities": ["Search"]}], format="turtle")
    assert "two teams" in converted.errors[0].cause
    assert "Search" not in converted.text


def test_a_name_that_xml_cannot_hold_is_refused():
    converted = convert([{"team": "A\x07"}, {"team": "B\\u"}], format="rdfxml")
    assert "control character" in converted.errors[0].cause
    assert summary(upload(converted.text, "a.rdf")) == ["B\\u"]


def test_a_registrys_history_survives():
    history = {
        "submitted": "2026-01-02T03:04:05+00:00",
        "earlier_revisions": [{"team": "A", "claims": ["gone"]}],
    }
    assert json.loads(convert({"team": "B", **history}, format="json").text) == {"team": "B", **history}
