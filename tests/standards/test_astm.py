"""ASTM F1993-99's classes of crews, and F1848-98's classes of dogs."""

import json
import re

import pytest

from tests.assess.oracle import F1848_KINDS, F1993_KINDS
from tests.standards.tables import just_meeting
from tests.support import assessed, required_gaps, result_for

TYPES = {
    "f1993-type-1": ["Search", "Rescue"],
    "f1993-type-2": ["Search"],
    "f1993-type-3": ["Rescue"],
    "f1993-type-4": [],
}
DOGS = [
    {"name": "Ash", "disciplines": ["Trailing", "Cadaver search"], "scent_discriminating": True},
    {"name": "Birch", "disciplines": ["Area search"], "scent_discriminating": False},
    {"name": "Cedar"},
]


def crew(*capabilities, **fields):
    return {"team": "Invented crew", "capabilities": list(capabilities), **fields}


def met(record, prefix):
    return [type_id for type_id in assessed(record).meets if type_id.startswith(prefix)]


@pytest.fixture
def report(cli, tmp_path):
    def run(record, *options):
        (tmp_path / "team.json").write_text(json.dumps(record), "utf-8")
        return cli("check", tmp_path / "team.json", *options)

    return run


@pytest.mark.parametrize(("type_id", "trained"), TYPES.items())
def test_a_crew_has_one_type_and_each_difference_from_another_is_a_gap(type_id, trained):
    team = assessed(crew(*trained), *TYPES)
    assert met(crew(*trained), "f1993-type") == [type_id]
    for result in team.results:
        differences = set(trained) ^ set(TYPES[result.type])
        assert {re.search("Search|Rescue", gap.label)[0] for gap in result.gaps} == differences
        assert len(result.gaps) == len(differences)
        assert all(gap.source.endswith(f"5.1.{result.type[-1]}") for gap in result.gaps)
        assert result.verdict == ("short" if differences else "meets")


@pytest.mark.parametrize(
    ("capability", "type_id"),
    [
        ("Basic rope rescue", "f1993-type-3"),
        ("Evidence and remains search", "f1993-type-2"),
        ("Missing aircraft search", "f1993-type-2"),
        ("Recovery", "f1993-type-4"),
    ],
)
def test_an_implied_capability_counts(capability, type_id):
    assert met(crew(capability), "f1993-type") == [type_id]


def test_with_no_capabilities_given_every_type_is_undetermined():
    team = assessed({"team": "T"}, *TYPES)
    assert {(result.verdict, result.to_supply) for result in team.results} == {
        ("undetermined", ("capabilities",))
    }
    assert team.meets == ()


def test_a_claim_of_two_types_is_a_gap_that_cites_clause_4_4(report):
    run = report(crew("Search", "Rescue", claims=["f1993-type-1", "f1993-type-2"]), "--format", "json")
    (team,) = run.json()["teams"]
    cited = [(result["type"], gap["source"]) for result in team["results"] for gap in result["gaps"]]
    assert ("f1993-type-2", "ASTM F1993-99, clause 4.4") in cited
    assert [result["verdict"] for result in team["results"]] == ["meets", "short"]
    assert run.status == 1


def test_a_claim_of_several_kinds_is_no_gap():
    claims = ["f1993-type-2", "f1993-kind-a", "f1993-kind-g"]
    team = assessed(crew("Search", "Wilderness operations", "Cave operations", claims=claims))
    assert team.meets == tuple(sorted(claims))
    assert [result.gaps for result in team.results] == [(), (), ()]


@pytest.mark.parametrize("claims", [[], ["f1993-type-2"], ["f1993-type-3"], ["f1848-type-2"]])
def test_no_report_offers_a_step_up_from_an_astm_type(claims, report):
    record = crew("Search", claims=claims, dogs=DOGS[1:])
    team = assessed(record)
    assert (team.next, team.ladder) == ((), ())
    assert {result.info.rank for result in team.results} == {None}
    assert {result.type for result in team.results if result.verdict != "meets"} <= set(claims)
    assert not re.search(r"gaps? to Type|\b(next|higher|best)\b", report(record).out, re.IGNORECASE)


@pytest.mark.parametrize(("number", "letter"), list(enumerate(F1993_KINDS, 1)))
def test_each_kind_of_crew_comes_from_one_capability(number, letter):
    type_id, capability = f"f1993-kind-{letter}", F1993_KINDS[letter]
    rope = "High-angle rope rescue"  # which only Kind C asks for besides
    assert met(crew("Search", capability, *[rope] * (letter == "c")), "f1993-kind") == [type_id]
    (gap,) = result_for(crew(rope, *set(F1993_KINDS.values()) - {capability}), type_id).gaps
    assert (gap.label, gap.source) == (capability, f"ASTM F1993-99, clause 6.1.{number}")


@pytest.mark.parametrize(
    ("capabilities", "gaps"),
    [
        (["Search"], []),
        (["Rescue"], []),
        ([], ["Search or Rescue"]),
        (["Search", "Land operations"], ["None of Kinds A to K"]),
    ],
)
def test_kind_l_searches_or_rescues_and_has_no_other_kind(capabilities, gaps):
    assert [gap.label for gap in result_for(crew(*capabilities), "f1993-kind-l").gaps] == gaps


def test_a_helicopter_team_is_not_kind_k():
    assert met(just_meeting("nims-helicopter-5"), "f1993") == ["f1993-kind-l", "f1993-type-2"]
    assert met(just_meeting("nims-helicopter-4"), "f1993") == ["f1993-kind-l", "f1993-type-1"]


@pytest.mark.parametrize(("letter", "discipline"), F1848_KINDS.items())
def test_each_kind_of_dog_comes_from_one_discipline_and_gives_its_crew_no_class(letter, discipline):
    type_id, others = (
        f"f1848-kind-{letter}",
        [type_id for type_id in F1848_KINDS.values() if type_id != discipline],
    )
    assert assessed({"team": "T", "dogs": [{"name": "D", "disciplines": [discipline]}]}).meets == (type_id,)
    result = result_for({"team": "T", "dogs": [{"name": "D", "disciplines": others}]}, type_id)
    (gap,) = required_gaps(result)
    assert (result.verdict, discipline in gap.label) == ("short", True)


def test_each_dog_has_its_own_classes_and_the_team_has_them_all():
    team = assessed({"team": "T", "dogs": DOGS})
    assert {dog.name: sorted(dog_class.id for dog_class in dog.types) for dog in team.dogs} == {
        "Ash": ["f1848-kind-c", "f1848-kind-f", "f1848-type-1"],
        "Birch": ["f1848-kind-a", "f1848-type-2"],
        "Cedar": [],
    }
    assert team.meets == tuple(sorted(dog_class.id for dog in team.dogs for dog_class in dog.types))


@pytest.mark.parametrize(("type_id", "others"), [("f1848-type-1", DOGS[1:]), ("f1848-type-2", DOGS[::2])])
def test_without_such_a_dog_its_type_is_not_met(type_id, others):
    (gap,) = result_for({"team": "T", "dogs": others}, type_id).gaps
    assert (gap.basis, "scent_discriminating" in gap.label) == ("interpreted", True)


def assert_numerals_are_flagged(text):
    after = re.findall(r"(?:F1848 |dog \()Type II?\b(.{0,17})", " ".join(text.split()))
    assert set(after) == {", numeral assumed"}


@pytest.mark.parametrize("output_format", ["text", "json", "markdown", "html", "csv"])
def test_a_report_flags_f1848s_numerals(report, output_format):
    record = {"team": "T", "dogs": DOGS[:1], "claims": ["f1848-type-1", "f1848-type-2"]}
    assert_numerals_are_flagged(report(record, "--format", output_format).out)


@pytest.mark.parametrize("command", [["types"], ["types", "f1848-type-1"], ["template", "f1848-type-2"]])
def test_other_commands_flag_f1848s_numerals(cli, command):
    assert_numerals_are_flagged(cli(*command).out)
