"""The default SHACL engine is held to pySHACL's results."""

from datetime import date

import pytest

import sargraph
from sargraph.assess.judging import Evaluator
from sargraph.catalogue import load_catalogue
from sargraph.records.model import TeamRecord
from sargraph.validate.validation import validate
from tests.assess.teams import ALL_TYPES, seeds, team_near
from tests.support import DAY, EXAMPLES

DEFINITIONS = {definition.types[0].id: definition for definition in load_catalogue().definitions.values()}


@pytest.mark.parametrize("definition", DEFINITIONS.values(), ids=DEFINITIONS)
def test_both_engines_find_the_same_in_every_type_of_a_definition(definition, catalogue):
    evaluator = Evaluator(catalogue, date.fromisoformat(DAY))
    near = [resource_type.id for resource_type in definition.types if resource_type.id in ALL_TYPES] or [
        "nims-canine-land-live"
    ]
    for seed in seeds(1):
        record = team_near(near[seed % len(near)], seed)
        # pySHACL's time grows with the people. A bare newcomer fails what the others pass.
        record["members"] = [*record["members"][:7], {"name": "Newcomer"}]
        names = {person["name"] for person in record["members"]}
        record["dogs"] = [dog for dog in record["dogs"] if dog.get("handler") in names]
        record["dogs"].append({"name": "Stray", "disciplines": ["Tracking"], "scent_discriminating": True})
        team = evaluator.prepare(TeamRecord.model_validate(record))
        default, reference = (
            {
                resource_type: outcome.failures
                for resource_type, outcome in validate(team.node, definition.types, name).items()
            }
            for name in ("shacl", "pyshacl")
        )
        assert default == reference, seed


def test_both_engines_give_the_same_reports():
    teams = [EXAMPLES / "teams" / "canine.yaml", *(team_near("nm-task-force-2", seed) for seed in seeds(1))]
    default, reference = (sargraph.check(teams, as_of=DAY, engine=name) for name in ("shacl", "pyshacl"))
    assert default.teams == reference.teams
