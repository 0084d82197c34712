"""An assessment as JSON. Every team of a batch comes this way, so no field goes through `fields_json`."""

from collections.abc import Sequence

from sargraph.assess.model import (
    Assessment,
    Crew,
    Fieldable,
    FilledSeat,
    Gap,
    Lapse,
    Question,
    TypeResult,
    Verdict,
)
from sargraph.prepare.idle_names import UnknownName
from sargraph.records.cells import CellRef
from sargraph.records.replies import reply_data
from sargraph.reports.check.headline import headline
from sargraph.reports.json import Json


def assessment_json(assessment: Assessment) -> Json:
    return {
        "id": assessment.id,
        "name": assessment.name,
        "organization": assessment.organization,
        "headline": headline(assessment),
        "confirmed": assessment.confirmed,
        "verdicts": _verdicts(assessment),
        "claims": list(assessment.claims),
        "meets": list(assessment.meets),
        "meets_with_profiles": {info.id: list(info.profiles) for info in assessment.met if info.profiles},
        "meets_by_attestation": {info.id: list(info.attested) for info in assessment.met if info.attested},
        "results": [result_json(result) for result in assessment.results],
        "next": [result_json(result) for result in assessment.next],
        "dogs": [
            {"name": dog.name, "meets": sorted(info.id for info in dog.types)} for dog in assessment.dogs
        ],
        "unknown_names": [unknown_name_json(name) for name in assessment.unknown_names],
        "notices": [*assessment.reading, *assessment.notices],
        "can_field": [fieldable_json(crews) for crews in assessment.can_field],
        "crews": [
            crew_json(crews.type, crew)
            for crews in assessment.can_field
            for crew in crews.crews
            if crew.members
        ],
        "best_crews": [
            _crew(best.crew) | {"at_best": best.is_at_best} | result_json(best.result)
            for best in assessment.best_crews
        ],
        "within_reach": list(assessment.within_reach),
        "questions": [question_json(question) for question in assessment.questions],
        "to_confirm": list(map(question_json, assessment.to_confirm)),
        "answers": {answer.id: reply_data(answer.answer) for answer in assessment.answers},
        "rests_on_answers": {type_id: list(ids) for type_id, ids in assessment.rests_on},
    }


def _verdicts(assessment: Assessment) -> dict[str, Verdict]:
    """Return the unit's verdict on each type that is reported on or fielded, if its crews were sought."""
    results = (*assessment.results, *assessment.next, *(best.result for best in assessment.best_crews))
    decided, fielded = dict(assessment.verdicts), (crews.type for crews in assessment.can_field)
    return {
        result.type: decided[result.type] for result in results if result.type in decided
    } | dict.fromkeys(fielded, "meets")


def fieldable_json(fieldable: Fieldable) -> Json:
    return {
        "type": fieldable.type,
        "count": fieldable.count,
        "proven": fieldable.proven,
        "limited_by": list(fieldable.limited_by),
    }


def crew_json(type_id: str, crew: Crew) -> Json:
    items = [
        {
            "label": item.label,
            "quantity": item.quantity,
            "cells": _cells(item.cells),
            "answers": list(item.answers),
        }
        for item in crew.items
    ]
    return {"type": type_id, **_crew(crew), "seats": list(map(_seat, crew.seats)), "items": items}


def question_json(question: Question) -> Json:
    return {
        "id": question.id,
        "kind": question.kind,
        "about": list(question.about),
        "text": question.text,
        "proposed": question.proposed,
        "options": list(question.options),
        "cells": _cells(question.cells),
    }


def _crew(crew: Crew) -> Json:
    return {"members": list(crew.members), "dogs": list(crew.dogs)}


def result_json(result: TypeResult) -> Json:
    return {
        "type": result.type,
        "label": result.info.label,
        "verdict": result.verdict,
        "profiles": list(result.profiles),
        "attested": list(result.attested),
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


def _seat(seat: FilledSeat) -> Json:
    occupants = [
        {"name": person.name, "filled_by": person.filled_by, "cells": _cells(person.cells)}
        for person in seat.occupants
    ]
    return {"criterion": seat.criterion, "label": seat.label, "need": seat.need, "occupants": occupants}


def _cells(cells: Sequence[CellRef]) -> list[Json]:
    return [cell.as_json() for cell in cells] if cells else []
