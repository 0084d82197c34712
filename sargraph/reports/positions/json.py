"""People's positions as JSON."""

from sargraph.assess.position_model import PersonPositions, PositionResult, TeamPositions
from sargraph.reports.check.json import gap_json, lapse_json, unknown_name_json
from sargraph.reports.json import Json, fields_json


def positions_json(team: TeamPositions) -> Json:
    return {
        "id": team.id,
        "name": team.name,
        "people": [_person(person) for person in team.people],
        "unknown_names": [unknown_name_json(unknown) for unknown in team.unknown_names],
        "notices": [*team.reading, *team.notices],
    }


def _person(person: PersonPositions) -> Json:
    return {
        **fields_json(person, "name", "declared", "supported"),
        "lapsed": [lapse_json(lapse) for lapse in person.lapsed],
        "profiles": list(person.profiles),
        "results": [_result(result) for result in person.results],
    }


def _result(result: PositionResult) -> Json:
    return {
        **fields_json(result, "position", "iri", "verdict", "declared", "through"),
        "barred_by": [lapse_json(lapse) for lapse in result.barred_by],
        **fields_json(result, "profiles", "attested", "missing"),
        "gaps": [
            gap_json(gap) | {"enter": list(gap.enter), "valid_for_months": gap.valid_for_months}
            for gap in result.gaps
        ],
    }
