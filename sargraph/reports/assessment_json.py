"""An assessment as JSON. Fields may be added in later releases, but none is removed or changed."""

from typing import Any

from sargraph.assess.model import Assessment, FilledSeat, Gap, Lapse, TypeResult
from sargraph.errors import InputError
from sargraph.prepare.lookup import UnknownName
from sargraph.reports.headline import headline

Json = dict[str, Any]


def assessment_json(assessment: Assessment) -> Json:
    return {
        "id": assessment.id,
        "name": assessment.name,
        "organization": assessment.organization,
        "headline": headline(assessment),
        "claims": list(assessment.claims),
        "meets": list(assessment.meets),
        "meets_with_profiles": {info.id: list(info.profiles) for info in assessment.met if info.profiles},
        "results": [result_json(result) for result in assessment.results],
        "next": [result_json(result) for result in assessment.next],
        "dogs": [
            {"name": dog.name, "meets": sorted(info.id for info in dog.types)} for dog in assessment.dogs
        ],
        "unknown_names": [unknown_name_json(each) for each in assessment.unknown_names],
        "notices": [*assessment.reading, *assessment.notices],
    }


def result_json(result: TypeResult) -> Json:
    return {
        "type": result.type,
        "label": result.info.label,
        "verdict": result.verdict,
        "profiles": list(result.profiles),
        "to_supply": list(result.to_supply),
        "seats": [_seat(seat) for seat in result.seats],
        "gaps": [gap_json(gap) for gap in result.gaps],
    }


def gap_json(gap: Gap) -> Json:
    return {
        "criterion": gap.criterion,
        "label": gap.label,
        "scope": gap.scope,
        "severity": gap.severity,
        "need": gap.need,
        "have": gap.have,
        "who": list(gap.who),
        "message": gap.message,
        "remedy": gap.remedy,
        "source": gap.source,
        "basis": gap.basis,
        "lapses": [lapse_json(lapse) for lapse in gap.lapses],
        "omitted": list(gap.omitted),
        "also_closes": list(gap.also_closes),
    }


def lapse_json(lapse: Lapse) -> Json:
    return {
        "who": lapse.who,
        "qualification": lapse.qualification,
        "reason": lapse.reason,
        "last_day": lapse.last_day and lapse.last_day.isoformat(),
    }


def unknown_name_json(unknown: UnknownName) -> Json:
    return {
        "name": unknown.name,
        "kind": unknown.kind,
        "count": unknown.count,
        "nearest": list(unknown.nearest),
    }


def error_json(error: InputError) -> Json:
    place = {name: value for name, value in vars(error.place).items() if value is not None}
    return {"message": str(error), "cause": error.cause, "suggestion": error.suggestion, **place}


def _seat(seat: FilledSeat) -> Json:
    occupants = [{"name": each.name, "filled_by": each.filled_by} for each in seat.occupants]
    return {"criterion": seat.criterion, "label": seat.label, "need": seat.need, "occupants": occupants}
