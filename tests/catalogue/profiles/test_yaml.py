import json
import re

import pytest
from rdflib import SKOS, Literal

import sargraph
from sargraph.reports.check.profile_block import profile_block
from tests.support import assessed, member, required_gaps, result_for

ADDED = """
terms: {qualifications: Radio course, equipment: [Thermos], capabilities: [Mounted search]}
criteria:
  nm-task-force-4:
    - capability: Mounted search
    - {team_equipment: Thermos, quantity: 4}
    - {team_equipment: Litter, advised: true}
    - {member_equipment: Headlamp, quantity: 2}
    - {members_with: EMT, quantity: 2}
    - everyone_with: Radio course
    - {seat: Land SAR Technician}
    - {seat: Land SAR Team Leader}
    - headcount: 3
"""


def just_enough():
    common = ["Radio course", "Land navigation"]
    return {
        "team": "T",
        "capabilities": ["Mounted search"],
        "equipment": [
            {"item": "Thermos", "quantity": 4},
            {"item": "Headlamp", "quantity": 6},
            "Two-way handheld radio",
        ],
        "members": [
            member("A", "EMT", "Land SAR Team Leader", *common, leader=True, field_hours=4),
            member("B", "Paramedic", "Land SAR Technician", *common, field_hours=4),
            member("C", *common, field_hours=4),
        ],
    }


@pytest.mark.parametrize("engine", ["shacl", "pyshacl"])
def test_a_team_can_meet_every_sort_of_added_criterion(written, engine):
    result = result_for(just_enough(), "nm-task-force-4", profiles=written(ADDED), engine=engine)
    assert (result.verdict, result.profiles) == ("meets", ("local",))
    assert [(gap.label, gap.severity) for gap in result.gaps] == [("Litter", "advised")]


@pytest.mark.parametrize(
    ("take_away", "label", "need", "have"),
    [
        (lambda team: team["capabilities"].clear(), "Mounted search", 1, 0),
        (lambda team: team["equipment"][0].update(quantity=3), "Thermos", 4, 3),
        (lambda team: team["equipment"][1].update(quantity=5), "Headlamp", 3, 2),
        (lambda team: team["members"][0]["qualifications"].pop(0), "EMT", 2, 1),
        (lambda team: team["members"][2]["qualifications"].pop(0), "Radio course", 3, 2),
        (lambda team: team["members"][1]["qualifications"].pop(1), "Land SAR Technician Type 2", 1, 0),
        (lambda team: team["members"].pop(), "Personnel", 3, 2),
    ],
)
def test_taking_away_one_thing_causes_that_gap(written, take_away, label, need, have):
    record = just_enough()
    take_away(record)
    (gap,) = required_gaps(result_for(record, "nm-task-force-4", profiles=written(ADDED)))
    assert (gap.label, gap.need, gap.have, gap.source) == (label, need, have, 'Local profile "local"')


def test_a_lower_number_does_not_weaken_the_standard(written):
    profile = written("criteria: {nm-task-force-4: [headcount: 1]}")
    record = just_enough() | {"members": just_enough()["members"][:1]}
    assert result_for(record, "nm-task-force-4", profiles=profile).verdict == "short"


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("profile: P\nspelings: {}", 2, 'Did you mean "spellings"'),
        ("spellings:\n  A: EMT\n  B: Paramedick", 3, 'Did you mean "Paramedic"'),
        ("spellings:\n  EMT: Paramedic", 2, '"EMT" already means "EMT"'),
        ("spellings:\n  Medic one: EMT\n  MEDIC-ONE: Paramedic", 3, 'already means "EMT"'),
        ("spellings:\n  '???': EMT", 2, "has no word or number"),
        ("accepts:\n  EMT: Litter", 2, 'the qualification "EMT" cannot count as the equipment "Litter"'),
        ("accepts:\n  Ours: false", 2, "expected a list"),
        ("criteria:\n  nims-land-9:\n    - headcount: 2", 2, 'there is no type "nims-land-9"'),
        ("criteria:\n  nims-land-2:\n    - headcount: 2\n    - seat: Litter", 4, "is not known"),
        ("criteria:\n  nims-land-2:\n    - {seat: EMT, capability: Search}", 3, "exactly one of"),
        ("criteria:\n  nims-land-2:\n    - {seat: EMT, quantity: 0}", 3, "at least 1"),
        ("criteria:\n  nims-land-2:\n    - {everyone_with: EMT, quantity: 2}", 3, "takes no quantity"),
        ("criteria:\n  nims-land-2:\n    - {seat: EMT, advized: true}", 3, 'Did you mean "advised"'),
    ],
)
def test_a_fault_is_given_with_its_file_line_and_cause(written, text, line, cause):
    path = written(text)
    with pytest.raises(sargraph.InputError) as raised:
        sargraph.check({"team": "T"}, profiles=path)
    assert (raised.value.place.file, raised.value.place.line) == (str(path), line)
    assert cause in str(raised.value)


def test_a_missing_profile_or_a_repeated_name_is_refused(written, tmp_path):
    twins = [written("profile: P", name) for name in ("a.yaml", "b.yaml")]
    for profiles, cause in [
        (tmp_path / "absent", "no such file"),
        (tmp_path, "not a profile"),
        (twins, "also"),
    ]:
        with pytest.raises(sargraph.InputError, match=cause):
            sargraph.check({"team": "T"}, profiles=profiles)


def test_punctuation_in_names_stays_text(written):
    odd = 'Bob\'s "A" <team> \\ ; [x] . # é'
    data = {
        "profile": odd,
        "accepts": {odd: "Land navigation"},
        "criteria": {"nm-task-force-4": [{"seat": odd}]},
    }
    path = written(json.dumps(data))
    result = result_for({"team": "T", "members": [member("A", odd)]}, "nm-task-force-4", profiles=path)
    assert result.profiles == (odd,)
    assert [(seat.label, len(seat.occupants)) for seat in result.seats] == [(odd, 1)]
    assert (None, SKOS.prefLabel, Literal(odd)) in sargraph.export_ontology(profiles=path)


def test_the_block_of_unknown_names_loads_and_credits_nothing_until_it_is_filled_in(written):
    names = ["Ground Pounder", 'a: "b" # c\\', "100", "null", "???", "zero\u200bwidth", "SARTECH II"]
    record = {
        "team": "T",
        "equipment": ["ground pounder"],
        "members": [member("A", *names), member("B", names[0])],
    }
    before = assessed(record, "nims-land-2")
    block = profile_block([before, before])
    assert block.lower().count("ground pounder") == 1
    assert "6 times" in block
    assert assessed(record, "nims-land-2", profiles=written(block)) == before
    filled = re.sub('(?i)(pounder":)', r"\1 Land SAR Technician", block)
    assert len(result_for(record, "nims-land-2", profiles=written(filled)).seats[-1].occupants) == 2


def test_a_profile_inside_a_folder_is_not_passed_over(written, tmp_path):
    written("", "state.ttl")
    written("team: An example", "a-team.yaml")
    county = written("criteria: {nims-land-2: [headcount: 9]}")
    with pytest.raises(sargraph.InputError, match="YAML profile is not read") as raised:
        sargraph.check({"team": "T"}, profiles=tmp_path)
    assert raised.value.place.file == str(county)


def test_a_spelling_written_backwards_is_shown_the_right_way(written):
    with pytest.raises(sargraph.InputError, match='write "Brain bucket: Helmet"'):
        sargraph.check({"team": "T"}, profiles=written("spellings: {Helmet: Brain bucket}"))
