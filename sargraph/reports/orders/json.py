"""Fields may be added in later releases, but none is removed or changed."""

from dataclasses import asdict

from sargraph.planning.orders.model import Line, SentCrew, Supply, Way
from sargraph.reports.check.json import Json, result_json
from sargraph.reports.orders import wording


def order_json(supply: Supply) -> Json:
    return {
        "from": supply.first_day.isoformat(),
        "until": supply.last_day.isoformat(),
        "headline": wording.headline(supply),
        "filled": supply.is_filled,
        "proven": supply.proven,
        "timed_out": supply.timed_out,
        "considered": supply.considered,
        "order": [_line(e) | {"wanted": e.wanted, "fielded": supply.fielded(e)} for e in supply.lines],
        "teams": list(map(_crew, supply.crews)),
        "missing": [_line(line) | {"count": count} for line, count in supply.missing()],
        "nearest": list(map(_way, supply.nearest)),
        "notices": list(supply.notices),
    }


def _line(line: Line) -> Json:
    return {"type": line.id, "types": [each.id for each in line.types]}


def _crew(crew: SentCrew) -> Json:
    return {
        **asdict(crew.origin),
        "crew": crew.number or 1,
        **_line(crew.line),
        "leader": crew.leader,
        "personnel": crew.personnel,
        "members": [asdict(each) for each in crew.members],
        "dogs": [{"name": name} for name in crew.dogs],
        "meets": sorted(each.id for each in crew.met),
        "profiles": sorted({name for each in crew.met for name in each.profiles}),
        "meets_by_attestation": {each.id: list(each.attested) for each in crew.met if each.attested},
        "rests_on_answers": crew.rests_on_answers,
        "also_in_unavailable": list(crew.also_in),
    }


def _way(way: Way) -> Json:
    return {
        **asdict(way.origin),
        **_line(way.line),
        "obstacle": way.obstacle,
        "message": wording.obstacle(way),
        "day": way.day and way.day.isoformat(),
        "step_count": way.step_count,
        "question_count": way.question_count,
        "steps": [{"action": each.action, "message": str(each), "who": each.who} for each in way.steps],
        "results": list(map(result_json, way.results)),
    }
