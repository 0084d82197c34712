"""Results with no personal data, for readers who may see teams but not their members."""

from dataclasses import replace

from sargraph.assess.model import Assessment, Occupant, TypeResult

_SOMEBODY = Occupant("A member", "declared")


def anonymous_assessment(assessment: Assessment) -> Assessment:
    """Notices go too: they quote what was typed about people."""
    return replace(
        assessment,
        results=tuple(map(anonymous_result, assessment.results)),
        next=tuple(map(anonymous_result, assessment.next)),
        ladder=tuple(map(anonymous_result, assessment.ladder)),
        dogs=(),
        unknown_names=(),
        uncredited_names=(),
        reading=(),
        notices=(),
    )


def anonymous_result(result: TypeResult) -> TypeResult:
    seats = (
        replace(seat, occupants=tuple(o if o.filled_by == "provided" else _SOMEBODY for o in seat.occupants))
        for seat in result.seats
    )
    gaps = (replace(gap, who=(), lapses=()) for gap in result.gaps)
    return replace(result, gaps=tuple(gaps), seats=tuple(seats))
