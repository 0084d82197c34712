"""A report names a profile wherever a result leans on it, and nowhere else."""

import pytest

from tests.positions.people import person
from tests.support import DAY, EXAMPLES, assessed, member, result_for

COUNTY = EXAMPLES / "profiles" / "county.yaml"
VALLEY = EXAMPLES / "profiles" / "valley-team.yaml"
TYPE = "nm-task-force-4"
SPELLINGS = "profile: Words\nspellings: {Map class: Land navigation, Looking: Search}"


def pair(*qualifications, **fields):
    members = [member("A", *qualifications, leader=True, field_hours=4), member("B", field_hours=4)]
    return {"team": "T", "equipment": ["Two-way handheld radio"], "members": members, **fields}


def test_the_example_team_meets_its_claim_only_under_the_example_profile(cli):
    assert cli("check", VALLEY, "--as-of", DAY).status == 1
    run = cli("check", VALLEY, "--as-of", DAY, "--profile", COUNTY)
    assert (run.status, run.err) == (0, "")
    assert 'This result leans on the profile "Example County".' in run.out
    assert "Member Six (by evidence)" in run.out


@pytest.mark.parametrize(
    ("qualifications", "profiles"),
    [(["Map class"], ("Words",)), (["Land navigation"], ()), (["Map class", "Land navigation"], ())],
)
def test_a_spelling_is_named_only_if_it_is_needed(written, qualifications, profiles):
    result = result_for(pair(*qualifications), TYPE, profiles=written(SPELLINGS))
    assert (result.verdict, result.profiles) == ("meets", profiles)


def test_a_type_that_is_met_but_not_reported_on_names_its_profile(cli, written):
    record = written("{team: T, claims: [nims-land-2], capabilities: [Looking]}", "team.yaml")
    arguments = "check", record, "--profile", written(SPELLINGS)
    (team,) = cli(*arguments, "-f", "json").json()["teams"]
    assert team["meets_with_profiles"]["f1993-type-2"] == ["Words"]
    assert 'Leans on the profile "Words": ASTM F1993 Type II' in cli(*arguments).out


def test_only_the_profile_that_matters_is_named(written):
    result = result_for(pair("SARTECH II"), TYPE, profiles=[written(SPELLINGS), COUNTY])
    assert (result.verdict, result.profiles) == ("meets", ("Example County",))


def test_profiles_that_stand_in_for_each_other_are_both_named(written):
    result = result_for(pair("SARTECH II", "Map class"), TYPE, profiles=[written(SPELLINGS), COUNTY])
    assert result.profiles == ("Example County", "Words")


def test_an_added_criterion_is_named_on_its_type_and_those_that_build_on_it():
    team = assessed(pair("Land navigation"), "nims-land-2", "nims-land-1", TYPE, profiles=COUNTY)
    assert [result.profiles for result in team.results] == [("Example County",), ("Example County",), ()]


def test_added_advice_is_named_only_where_it_shows(written):
    profile = written(f"criteria: {{{TYPE}: [{{capability: Search, advised: true}}]}}")
    assert result_for(pair("Land navigation", capabilities=[]), TYPE, profiles=profile).profiles == ("local",)
    assert result_for(pair("Land navigation", capabilities=["Search"]), TYPE, profiles=profile).profiles == ()


def test_what_is_accepted_for_a_refresher_has_the_refreshers_window(written):
    profile = written("accepts: {Skills camp: Land SAR refresher}")
    for issued, missing in [("2025-06-01", False), ("2025-05-31", True)]:
        found = person([{"name": "Skills camp", "issued": issued}], "Land SAR Technician", profiles=profile)
        assert ("Land SAR refresher" in found.results[0].missing) is missing
        assert bool(found.results[0].profiles) is not missing
