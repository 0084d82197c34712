"""The generator of invented teams, and the reading of a validation report that the baselines rest on."""

import json
import os
import subprocess
import sys
from collections import Counter

import pytest
import shacl

import sargraph
from benchmarks.teams import DAY, invented_team, invented_teams
from benchmarks.verdicts import reported_verdicts
from sargraph.validate.portable import portable_shapes
from tests.standards.tables import just_meeting
from tests.support import ROOT

COUNT = 80


@pytest.fixture(scope="module")
def teams():
    return list(invented_teams(COUNT))


def test_a_seed_gives_the_same_teams_in_any_process_and_another_seed_revises_them(teams):
    command = [sys.executable, "-m", "benchmarks.teams", "8"]
    written = subprocess.check_output(command, cwd=ROOT, env=os.environ | {"PYTHONHASHSEED": "7"})
    assert list(map(json.loads, written.splitlines())) == teams[:8]
    revised = invented_team(1, seed=2)
    assert revised["id"] == teams[0]["id"]
    assert revised["members"] != teams[0]["members"]


def test_the_teams_are_valid_and_varied(teams):
    report = sargraph.check(teams, as_of=DAY)
    assert not report.errors
    assert len({team.id for team in report.teams}) == COUNT
    verdicts = Counter(result.verdict for team in report.teams for result in team.results)
    assert min(verdicts["meets"], verdicts["short"]) > COUNT / 5
    assert verdicts["undetermined"]
    assert len({type_id for team in report.teams for type_id in team.meets}) > 15
    assert len({len(team["members"]) for team in teams}) > 8
    assert 0 < sum(bool(team.unknown_names) for team in report.teams) < COUNT / 2


def test_a_validation_report_is_read_as_the_types_that_each_team_meets(catalogue):
    whole, unled = (just_meeting("nims-land-2") | {"id": name} for name in ("whole", "unled"))
    unled["members"] = [member | {"qualifications": []} for member in unled["members"]]
    engine = shacl.Shapes.from_turtle(portable_shapes(catalogue.types.values()))
    report = engine.validate_turtle(sargraph.export_team([whole, unled], as_of=DAY).serialize())
    met = reported_verdicts(report.turtle.encode(), ["whole", "unled"])
    assert met["whole"] - met["unled"] == {"nims-land-2"}
    assert "f1993-type-1" in met["unled"]
    assert "nims-land-1" not in met["whole"]
