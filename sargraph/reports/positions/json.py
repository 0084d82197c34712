"""People's positions as JSON. Fields may be added in later releases, but none is removed or changed."""

from sargraph.assess.position_model import PersonPositions, PositionResult, TeamPositions
from sargraph.reports.check.json import gap_json, lapse_json, unknown_name_json
from sargraph.reports.json import Json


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
        "name": person.name,
        "declared": list(person.declared),
        "supported": list(person.supported),
        "lapsed": [lapse_json(lapse) for lapse in person.lapsed],
        "profiles": list(person.profiles),
        "results": [_result(result) for result in person.results],
    }


def _result(result: PositionResult) -> Json:
    return {
        "position": result.position,
        "iri": result.iri,
        "verdict": result.verdict,
        "declared": result.declared,
        "through": result.through,
        "barred_by": [lapse_json(lapse) for lapse in result.barred_by],
        "profiles": list(result.profiles),
        "attested": list(result.attested),
        "missing": list(result.missing),
        "gaps": [
            gap_json(gap) | {"enter": list(gap.enter), "valid_for_months": gap.valid_for_months}
            for gap in result.gaps
        ],
    }
