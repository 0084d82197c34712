"""An answer to an order as JSON."""

from collections.abc import Iterable
from dataclasses import asdict

from sargraph.planning.orders.model import Line, NearMiss, SentCrew, Supply
from sargraph.records.model import Lot
from sargraph.reports.check.json import result_json
from sargraph.reports.json import Json, fields_json
from sargraph.reports.orders import wording
from sargraph.reports.sentences import profiles_of


def order_json(supply: Supply) -> Json:
    return {
        "from": supply.first_day.isoformat(),
        "until": supply.last_day.isoformat(),
        "headline": wording.headline(supply),
        "filled": supply.is_filled,
        **fields_json(supply, "proven", "timed_out", "considered"),
        "order": [
            _line(line) | {"wanted": line.wanted, "fielded": supply.fielded(line)} for line in supply.lines
        ],
        "teams": list(map(_crew, supply.crews)),
        "missing": [_line(line) | {"count": count} for line, count in supply.missing()],
        "nearest": list(map(_near_miss, supply.nearest)),
        "notices": list(supply.notices),
    }


def stock_json(stock: Iterable[Lot]) -> list[Json]:
    return [{"item": lot.item, "quantity": lot.quantity} for lot in stock]


def _line(line: Line) -> Json:
    return {"type": line.id, "types": [info.id for info in line.types]}


def _crew(crew: SentCrew) -> Json:
    return {
        **asdict(crew.origin),
        "crew": crew.number or 1,
        **_line(crew.line),
        "leader": crew.leader,
        "personnel": crew.personnel,
        "members": [asdict(member) for member in crew.members],
        "dogs": [{"name": name} for name in crew.dogs],
        "meets": sorted(info.id for info in crew.met),
        "profiles": profiles_of(crew.met),
        "meets_by_attestation": {info.id: list(info.attested) for info in crew.met if info.attested},
        "rests_on_answers": crew.rests_on_answers,
        "also_in_unavailable": list(crew.also_in),
        "confirmed": crew.confirmed,
        "made_up": crew.is_made_up,
        "stock": stock_json(crew.stock),
    }


def _near_miss(miss: NearMiss) -> Json:
    return {
        **asdict(miss.origin),
        **_line(miss.line),
        "obstacle": miss.obstacle,
        "message": wording.obstacle(miss),
        **fields_json(miss, "day", "step_count", "question_count"),
        "steps": [{"action": step.action, "message": str(step), "who": step.who} for step in miss.steps],
        "results": list(map(result_json, miss.results)),
    }
