"""A crosswalk as JSON."""

from collections.abc import Iterable

from sargraph.crosswalk.model import CrosswalkRow
from sargraph.crosswalk.questions.alignment import Requirement
from sargraph.crosswalk.questions.comparison import Comparison, Direction
from sargraph.crosswalk.questions.crosswalks import Candidates, Crosswalk
from sargraph.records.writing import record_data
from sargraph.reports.check.json import gap_json
from sargraph.reports.json import Json, fields_json


def crosswalk_json(crosswalk: Crosswalk) -> Json:
    found, comparison = crosswalk.candidates, crosswalk.comparison
    entries = (*crosswalk.source.entries, *crosswalk.target.entries)
    return {
        "from": crosswalk.source.id,
        "to": crosswalk.target.id,
        "mappings": list(map(_row, crosswalk.mappings)),
        "unmatched": list(map(_row, crosswalk.unmatched)),
        "terms": list(map(_row, crosswalk.terms)),
        "partly_encoded": sorted({entry.id for entry in entries if not entry.complete}),
        "candidates": found and _candidates(found),
        "comparison": comparison and _comparison(comparison),
    }


def _row(row: CrosswalkRow) -> Json:
    return {
        "subject": row.subject.id,
        "relation": row.relation,
        "object": row.object and row.object.id,
        "basis": row.basis,
        "why": row.why,
        "subject_label": row.subject.label,
        "object_label": row.object and row.object.label,
        "sources": [source.text for source in row.sources],
        "asserted_by": row.asserted_by,
    }


def _candidates(found: Candidates) -> dict[str, list[str]]:
    groups = fields_json(found, "sure", "implied", "possible", "interpreted")
    return {name: [entry.id for entry in entries] for name, entries in groups.items()}


def _comparison(comparison: Comparison) -> Json:
    return {
        "criteria": [
            {
                "standing": criterion.standing,
                "first": _requirements(criterion.first),
                "second": _requirements(criterion.second),
            }
            for criterion in comparison.criteria
        ],
        "directions": list(map(_direction, comparison.directions)),
        "meets_both": comparison.meets_both and record_data(comparison.meets_both),
    }


def _requirements(requirements: Iterable[Requirement]) -> list[Json]:
    return [
        {
            "criterion": requirement.criterion,
            "requirement": requirement.text,
            "sources": [source.text for source in requirement.sources],
        }
        for requirement in requirements
    ]


def _direction(direction: Direction) -> Json:
    return {
        "from": direction.held.id,
        "to": direction.sought.id,
        "implies": direction.is_enough or (False if direction.witness else None),
        "witness": direction.witness and record_data(direction.witness),
        "lacks": list(map(gap_json, direction.lacks)),
    }
