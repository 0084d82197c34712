import re

import pyshacl
import pytest

import sargraph
from tests.positions.tables import evidence
from tests.standards.tables import just_meeting
from tests.support import DAY, EXAMPLES, ROOT, assessed, member, required_gaps, result_for

STANDARD = EXAMPLES / "standards" / "high-desert"
MESA = EXAMPLES / "standards" / "mesa-team.yaml"
PREFIXES = """@prefix ex: <https://example.org/> . @prefix nims: <https://w3id.org/sargraph/nims/> .
@prefix nims509: <https://w3id.org/sargraph/nims509/> . @prefix sar: <https://w3id.org/sargraph/core/> .
@prefix sh: <http://www.w3.org/ns/shacl#> . @prefix skos: <http://www.w3.org/2004/02/skos/core#> .
"""
CRITERION = """ex:c a sar:Criterion ; skos:prefLabel "C" ; sar:criterionOf nims:LandSarTeamType2 ;
    sar:source nims:land-2025 ; sar:basis sar:Stated ; """


@pytest.mark.parametrize("engine", ["shacl", "pyshacl"])
def test_a_folder_of_turtle_adds_a_standard(engine):
    lower, higher = assessed(MESA, "hd-hasty-2", "hd-hasty-1", profiles=STANDARD, engine=engine).results
    assert (lower.type, lower.verdict, lower.profiles) == ("hd-hasty-2", "meets", ("high-desert",))
    assert [occupant.filled_by for occupant in lower.seats[0].occupants] == ["evidence"]
    assert [(gap.label, gap.need, gap.have) for gap in required_gaps(higher)] == [("EMT", 1, 0)]


def test_the_added_position_has_its_window():
    assert result_for(MESA, "hd-hasty-2", profiles=STANDARD, as_of="2027-03-15").verdict == "meets"
    assert result_for(MESA, "hd-hasty-2", profiles=STANDARD, as_of="2027-03-16").verdict == "short"


@pytest.mark.parametrize(("type_id", "conforms"), [("hd-hasty-2", True), ("hd-hasty-1", False)])
def test_stock_pyshacl_agrees_on_the_exports(type_id, conforms):
    data = sargraph.export_team(MESA, types=type_id, as_of=DAY, profiles=STANDARD)
    shapes = sargraph.export_shapes(type_id, profiles=STANDARD)
    assert pyshacl.validate(data, shacl_graph=shapes, allow_warnings=True)[0] is conforms


def test_a_link_that_is_not_proved_is_shown_as_the_profiles():
    rows = sargraph.compare("hd-hasty-2", "nims-land-2", profiles=STANDARD).to_json()["mappings"]
    assert [(row["relation"], row["asserted_by"]) for row in rows] == [("related", "high-desert")]
    assert rows[0]["why"].startswith('The profile "high-desert" asserts this link')


def test_an_edition_with_criteria_of_its_own_joins_a_standard(tmp_path):
    (tmp_path / "old.ttl").write_text(f"""{PREFIXES}
        ex:old a sar:Edition ; skos:prefLabel "Invented edition" ; sar:editionOf nims:land-document .
        nims:land-2017 sar:revises ex:old .
        ex:Land a sar:Definition ; skos:prefLabel "Old" ; sar:inStandard nims:Standard ; sar:source ex:old .
        ex:Two a sar:ResourceType ; skos:prefLabel "Old land team" ; sar:identifier "nims-land-old" ;
            sar:inDefinition ex:Land ; sar:includes nims:LandSarTeamType2 ; sar:drops nims:land-ppe .""")
    record = just_meeting("nims-land-2")
    for one in record["members"]:
        one["equipment"] = [lot for lot in one["equipment"] if "PPE" not in str(lot)]
    old, today = assessed(record, "nims-land-old", "nims-land-2", profiles=tmp_path / "old.ttl").results
    assert (old.info.standard, old.verdict, today.verdict) == ("nims", "meets", "short")


def test_a_yaml_profile_can_build_on_it_in_either_order(written):
    county = written("criteria: {hd-hasty-2: [headcount: 4]}")
    result = result_for(MESA, "hd-hasty-2", profiles=[county, STANDARD])
    assert (result.verdict, result.profiles) == ("short", ("high-desert", "local"))


def test_the_docs_page_shows_the_example_as_it_is(cli, monkeypatch):
    page = (ROOT / "docs" / "adding-a-standard.md").read_text("utf-8")
    turtle = "".join(path.read_text("utf-8") for path in STANDARD.iterdir())
    excerpts = [
        part for block in re.findall(r"```turtle\n(.*?)```", page, re.S) for part in block.split("\n\n")
    ]
    assert excerpts
    assert [excerpt for excerpt in excerpts if excerpt not in turtle] == []
    ((command, shown),) = re.findall(r"```console\n\$ sargraph (.*?)\n(.*?)```", page, re.S)
    monkeypatch.chdir(ROOT)
    assert shown in cli(*command.split()).out


@pytest.mark.parametrize(
    ("turtle", "cause"),
    [
        ("nims:land-2-personnel sh:minCount 1 .", "cannot change its sh:minCount"),
        ("nims:land-2-personnel sh:deactivated true .", "cannot change its sh:deactivated"),
        ("nims:land-ppe sh:severity sh:Warning .", "cannot change its sh:severity"),
        ("nims:LandSarTeamType2 sar:includes nims:LandSarTeamType1 .", "cannot change its sar:includes"),
        ("nims509:LandSarRefresher sar:validForMonths 99 .", "cannot change its sar:validForMonths"),
        (
            'ex:e a sar:Edition ; skos:prefLabel "E" ; sar:editionOf ex:typo .',
            "not defined as a sar:Document",
        ),
        ("nims:LandSarTeamType2 sar:drops nims:land-ppe .", "cannot change its sar:drops"),
        ("ex:Type3 a sar:ResourceType ; sar:inDefinition nims:LandSarTeam .", "cannot join"),
        (
            CRITERION + "sar:replaces nims:land-ppe ; sh:path sar:hasMember ; sh:minCount 1 .",
            "cannot replace",
        ),
        (CRITERION + "sh:path sar:hasMember ; sh:mincount 9 .", "not a SHACL Core constraint"),
        (CRITERION + "sh:path sar:hasItem ; sh:hasValue ex:Typo .", "which is not defined"),
        (CRITERION + 'sh:path sar:name ; sh:pattern "(" .', "cannot be run"),
        (CRITERION + 'sh:node [ sh:path sar:hasMember ; sh:minCount "9" ] .', "ex:c needs one whole number"),
        (CRITERION + "sh:and [ sh:path sar:hasMember ; sh:minCount 9 ] .", "needs a list"),
        ('ex:S a sar:Standard ; skos:prefLabel "S" ; sar:identifier "nims" .', "another standard has"),
        ('nims509:Emt skos:altLabel "Paramedic" .', "shares the spelling"),
        ("ex:c sh:targetClass sar:Team ; sh:path sar:hasMember ; sh:minCount 9 .", "no type would run"),
        ("ex:c sh:property [ sh:path sar:hasMember ; sh:minCount 9 ] .", "ex:c is a shape that no type"),
        ('ex:Q a sar:Qualification ; skos:prefLabel "Q" ; sar:validForMonth 6 .', "sar:validForMonth, which"),
        ('ex:Q a sar:Qualifcation ; skos:prefLabel "Q" .', "sar:Qualifcation, which is not defined"),
        (CRITERION + "sh:path sar:fieldHours ; sh:minInclusive 48 .", "asks a sar:Team for sar:fieldHours"),
        (
            CRITERION + "sh:path sar:hasDog ; sh:node [ sh:path sar:fieldHours ; sh:minInclusive 48 ] .",
            "asks a sar:Dog for sar:fieldHours",
        ),
        ("ex:a ex:b ; .", "not valid Turtle"),
    ],
)
def test_turtle_that_would_weaken_or_break_the_standards_is_refused(written, turtle, cause):
    path = written(PREFIXES + turtle, "state.ttl")
    with pytest.raises(sargraph.InputError, match=cause) as raised:
        sargraph.check({"team": "T"}, types="nims-land-2", profiles=path)
    assert (raised.value.place.file, raised.value.place.line) == (str(path), 4)


def test_a_criterion_added_to_a_position_holds_evidence_to_it_and_is_named(written):
    added = CRITERION.replace("nims:LandSarTeamType2", "nims509:LandSarTechnicianType2")
    path = written(PREFIXES + added + "sh:path sar:hasQualification ; sh:hasValue nims509:Emt .", "state.ttl")
    record = {"team": "T", "members": [member("A", *evidence("Land SAR Technician Type 2"))]}
    result = result_for(record, "nims-land-2", profiles=path)
    assert (result.seats[-1].occupants, result.profiles) == ((), ("state",))
