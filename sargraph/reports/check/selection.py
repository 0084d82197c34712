"""Chooses which results and crews a report shows, and in which order."""

from sargraph.assess.model import (
    Assessment,
    BestCrew,
    Crew,
    Fieldable,
    FilledSeat,
    Gap,
    TypeInfo,
    TypeResult,
    Verdict,
)

BEST_FIRST: tuple[Verdict, ...] = ("meets", "undetermined", "short")


def crews_to_name(assessment: Assessment) -> list[Fieldable]:
    """Return what a unit can field, unless that is just the one team that it is."""
    return own_crews(assessment) if assessment.differs_as_a_unit else []


def crews_to_show(assessment: Assessment) -> list[Fieldable]:
    """Return the crews to name, and one team's crew too where it has cells to show."""
    return own_crews(assessment) if assessment.from_sheets else crews_to_name(assessment)


def own_crews(assessment: Assessment) -> list[Fieldable]:
    """Return the crews of the unit's own kinds of team, the largest first. Of equal counts, the best type."""
    found = assessment.own_crews
    named = [
        crews
        for crews in found
        if crews.type in assessment.asked
        or not any(_is_above(other.info, crews.info) and other.count >= crews.count for other in found)
    ]
    by_rank = sorted(named, key=lambda crews: -(crews.info.rank or 0))
    sizes = {crews.info.definition: len(crews.crews[0].members) for crews in by_rank}
    return sorted(
        named, key=lambda crews: (-sizes[crews.info.definition], crews.info.definition, -crews.count)
    )


def fieldable(assessment: Assessment, result: TypeResult) -> Fieldable | None:
    """Return the crews that stand in a report for a result on everyone as one team, if there are any."""
    found = crews_to_show(assessment) if result.verdict == "meets" else assessment.can_field
    return next((crews for crews in found if crews.type == result.type), None)


def best_crew_of(assessment: Assessment, result: TypeResult) -> BestCrew | None:
    return next((best for best in assessment.best_crews if best.result is result), None)


def is_only_unlisted(assessment: Assessment, result: TypeResult) -> bool:
    """Return whether a type is short only of what the files do not list, which the unit is asked about."""
    return result.verdict == "short" and result.type in assessment.within_reach


def awaits_answers(assessment: Assessment, result: TypeResult) -> bool:
    """Return whether a result's gaps may be only what the files omit or were not understood to say."""
    is_asked = any(
        question.kind != "fact" and result.type in question.bears_on for question in assessment.questions
    )
    return (is_asked and result.verdict == "undetermined") or is_only_unlisted(assessment, result)


def shown_results(assessment: Assessment) -> list[TypeResult]:
    """Return the results that get a section of their own. Where crews meet a type, they stand in for it."""
    return [result for result in detailed_results(assessment) if not fieldable(assessment, result)]


def seats_to_show(assessment: Assessment, result: TypeResult) -> tuple[FilledSeat, ...]:
    """Return a result's seats, unless they were filled by guesses that the unit has not confirmed."""
    best = best_crew_of(assessment, result)
    return () if best and best.is_at_best else result.seats


def overall_verdict(assessment: Assessment) -> Verdict:
    """Return the tone of the headline: the worst verdict on what was asked, or else the best on any type."""

    def tone(type_id: str) -> Verdict:
        return "undetermined" if type_id in assessment.within_reach else assessment.verdict_of(type_id)

    if assessment.asked:
        return max(map(tone, assessment.asked), key=BEST_FIRST.index)
    verdicts = [tone(result.type) for result in detailed_results(assessment)]
    if assessment.own_crews or (assessment.met and not verdicts):
        return "meets"
    return min(verdicts, key=BEST_FIRST.index, default="short")


def _is_above(first: TypeInfo, second: TypeInfo) -> bool:
    return first.definition == second.definition and (first.rank or 0) < (second.rank or 0)


def also_met(assessment: Assessment) -> list[TypeInfo]:
    """Return the types met that the headline does not name."""
    featured = featured_results(assessment)
    named = {result.type for results in featured.values() for result in results}
    kinds = {*featured, *(crews.info.definition for crews in crews_to_name(assessment))}
    best = best_types(assessment)
    return [
        info for info in best if info.id not in named and (info.rank is None or info.definition not in kinds)
    ]


def other_crews(assessment: Assessment) -> list[Fieldable]:
    """Return the best type of each other kind of team of which only some members make a crew."""
    others = [
        crews
        for crews in assessment.can_field
        if not assessment.is_own(crews.info) and crews.type not in assessment.meets
    ]
    return [crews for crews in others if not any(_is_above(other.info, crews.info) for other in others)]


def best_types(assessment: Assessment) -> list[TypeInfo]:
    """Return the types met, less those below another on the same ladder."""
    return [info for info in assessment.met if not any(_is_above(other, info) for other in assessment.met)]


def detailed_results(assessment: Assessment) -> list[TypeResult]:
    """Return the results that were asked about, and those on the ladders of the unit's own kinds of team.

    A unit's gaps are those of its best crew, and not those of everyone listed.
    """
    best = {crew.result.type: crew.result for crew in assessment.best_crews if _differs(crew, assessment)}
    results = [best.pop(result.type, result) for result in (*assessment.results, *assessment.next)]
    results += best.values()
    if not assessment.asked:  # the best news first
        results.sort(key=lambda result: BEST_FIRST.index(assessment.verdict_of(result.type)))
    return [
        result
        for result in results
        if result.type in assessment.asked
        or (result.info.rank is not None and assessment.is_own(result.info))
    ]


def _differs(best: BestCrew, assessment: Assessment) -> bool:
    """Return whether the crew has another verdict or other gaps than everyone together has."""
    results = (
        result for result in (*assessment.results, *assessment.next) if result.type == best.result.type
    )
    return all((result.verdict, result.gaps) != (best.result.verdict, best.result.gaps) for result in results)


def certain_gaps(result: TypeResult) -> list[Gap]:
    return [gap for gap in result.gaps if gap.severity == "required" and gap.is_certain]


def advice(result: TypeResult) -> list[Gap]:
    """Return the advised criteria that a team surely fails."""
    return [gap for gap in result.gaps if gap.severity == "advised" and gap.is_certain]


def unseated(crew: Crew) -> list[str]:
    """Return the members of a crew who fill no seat."""
    seated = {occupant.name for seat in crew.seats for occupant in seat.occupants}
    return [name for name in crew.members if name not in seated]


def featured_results(assessment: Assessment) -> dict[str, list[TypeResult]]:
    by_definition: dict[str, list[TypeResult]] = {}
    for result in detailed_results(assessment):
        by_definition.setdefault(result.info.definition, []).append(result)
    return by_definition
