"""Generated teams, judged by sargraph and by a separate reading of the five core documents."""

from collections import Counter

import pytest

from tests.assess import oracle
from tests.assess.teams import CORE_TYPES, core_team, seeds
from tests.support import DAY, assessed


@pytest.fixture(scope="module")
def expected():
    return {seed: oracle.verdicts(core_team(seed), DAY) for seed in seeds(480)}


def test_the_generated_teams_fall_on_every_side_of_every_type(expected):
    seen = Counter(pair for verdicts in expected.values() for pair in verdicts.items())
    assert len(expected[0]) == 38
    assert [
        type_id for type_id in expected[0] if not seen[type_id, "meets"] or not seen[type_id, "short"]
    ] == []
    assert [
        type_id for type_id in CORE_TYPES if seen[type_id, "meets"] < 5 or not seen[type_id, "undetermined"]
    ] == []


def test_an_unasked_check_meets_just_what_the_oracle_does(expected):
    for seed, verdicts in expected.items():
        team = assessed(core_team(seed), verdict_only=seed % 7 > 0)  # crews and questions are slow
        assert {unknown.name for unknown in team.unknown_names} <= {oracle.UNKNOWN}
        assert set(team.meets) == {type_id for type_id in verdicts if verdicts[type_id] == "meets"}, seed


def test_every_verdict_is_the_oracles(expected):
    # An omitted section is rare, and is where short and undetermined part.
    for seed, verdicts in expected.items():
        if seed % 13 == 0 or "undetermined" in verdicts.values():
            results = assessed(core_team(seed), *verdicts).results
            assert {result.type: result.verdict for result in results} == verdicts, seed
