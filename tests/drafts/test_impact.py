"""Drafts against invented land teams. By FEMA's table, a crew is two leaders and four technicians."""

import csv
import io
import json

import pytest

import sargraph
from tests.standards.tables import just_meeting
from tests.support import DAY

LAND_2, LAND_1 = "nims-land-2", "nims-land-1"
DRAFT = """
profile: Five and a litter
criteria:
  nims-land-2: [{team_equipment: Litter}]
changes:
  nims-land-2:
    - {criterion: Personnel, quantity: 5}
    - {criterion: Land SAR Technician Type 2, quantity: 3}
"""
TURTLE = """
@prefix ex: <https://example.org/> . @prefix nims: <https://w3id.org/sargraph/nims/> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . @prefix sar: <https://w3id.org/sargraph/core/> .
@prefix sh: <http://www.w3.org/ns/shacl#> .
ex:ten a sar:Criterion ; rdfs:label "Personnel" ; sar:criterionOf nims:LandSarTeamType2 ;
    sar:replaces nims:land-2-personnel ; sar:source nims:land-2025 ; sar:basis sar:Stated ;
    sh:path sar:hasMember ; sh:minCount 10 .
nims:LandSarTeamType2 sar:drops nims:land-ppe .
"""


def land(name, crews=1, less=0, litters=0):
    record = just_meeting(LAND_2)
    people = [
        {**one, "name": f"{one['name']} of {number}"} for number in range(crews) for one in record["members"]
    ]
    stock = [*record["equipment"] * crews, {"item": "Litter", "quantity": litters}]
    return {**record, "team": name, "claims": [], "members": people[: len(people) - less], "equipment": stock}


TEAMS = [
    land("Bare"),
    land("Ready", litters=1),
    land("Five", less=1, litters=1),
    land("=Double", crews=2, litters=1),
]


@pytest.fixture(scope="module")
def draft(tmp_path_factory):
    path = tmp_path_factory.mktemp("draft") / "draft.yaml"
    path.write_text(DRAFT)
    return path


@pytest.fixture(scope="module")
def report(draft):
    return sargraph.impact(TEAMS, profiles=draft, as_of=DAY)


def test_each_team_gains_or_loses_what_the_table_says(report):
    found = {team["id"]: (team["gains"], team["loses"]) for team in report.to_json()["teams"]}
    assert found == {"bare": ([], [LAND_2]), "ready": ([], []), "five": ([LAND_2], []), "double": ([], [])}


def test_each_change_names_its_criterion_and_its_crews(report):
    changes = {team["id"]: change for team in report.to_json()["teams"] for change in team["changes"]}
    assert {
        name: (change["before"]["crews"], change["after"]["crews"], change["criteria"])
        for name, change in changes.items()
    } == {
        "bare": (1, 0, ["Litter"]),
        "five": (0, 1, ["Land SAR Technician Type 2"]),
        "double": (2, 1, ["Litter"]),
    }


def test_the_totals_add_up(report):
    [total] = report.to_json()["totals"]["types"]
    assert [total[key] for key in ("teams_before", "teams_after", "crews_before", "crews_after")] == [
        3,
        3,
        4,
        3,
    ]


def test_every_format_tells_the_loss_and_keeps_names_as_text(report):
    assert "Loses: Land SAR Team Type 2" in report.to_text() and "Needs Litter" in report.to_html()
    rows = list(csv.DictReader(io.StringIO(report.to_csv())))
    assert [(row["Team"], row["Effect"]) for row in rows] == [
        ("Bare", "loses"),
        ("Five", "gains"),
        ("'=Double", "fewer crews"),
    ]


def test_only_impact_takes_a_draft(draft):
    with pytest.raises(sargraph.InputError, match="cannot change a criterion"):
        sargraph.check(TEAMS, profiles=draft)


def test_a_replacement_leaves_alone_a_higher_type_that_has_its_own(tmp_path):
    (tmp_path / "ten.ttl").write_text(TURTLE)
    [team] = sargraph.impact(just_meeting(LAND_1), profiles=tmp_path / "ten.ttl", as_of=DAY).teams
    assert (team.gains, team.loses) == ([], [LAND_2])  # nine people are still enough for Type 1


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("changes: {nims-land-2: [{criterion: Personel, quantity: 3}]}", 'Did you mean "Personnel"'),
        ("changes: {nims-land-1: [{criterion: Mobile phone, advised: true}]}", "Change it under nims-land-2"),
        ("changes: {nims-land-2: [{criterion: Search, quantity: 2}]}", "no quantity"),
        ("changes: {nims-land-2: [{criterion: Search}]}", "either drop"),
    ],
)
def test_a_change_that_could_do_nothing_is_refused(tmp_path, text, said):
    (tmp_path / "draft.yaml").write_text(text)
    with pytest.raises(sargraph.InputError, match=said):
        sargraph.impact(TEAMS, profiles=tmp_path / "draft.yaml")


def test_the_registry_gives_the_same_report_and_is_left_as_it_was(cli, tmp_path, draft, report):
    (tmp_path / "teams.json").write_text(json.dumps(TEAMS))
    registry = "--registry", tmp_path / "registry.sqlite"
    cli("registry", "add", tmp_path / "teams.json", *registry)
    listed = cli("registry", "list", *registry, "--as-of", DAY).out
    run = cli("impact", *registry, "--profile", draft, "--as-of", DAY, "--format", "json")
    assert (run.status, run.json()["totals"]["types"]) == (0, report.to_json()["totals"]["types"])
    assert cli("registry", "list", *registry, "--as-of", DAY).out == listed
