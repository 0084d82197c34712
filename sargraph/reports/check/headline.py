"""The one or two sentences with which every report on a unit opens."""

from sargraph.assess.model import Assessment, TypeInfo, TypeResult
from sargraph.reports.check.selection import (
    best_crew_of,
    best_types,
    certain_gaps,
    crews_to_name,
    featured_results,
    fieldable,
    is_only_unlisted,
)
from sargraph.reports.check.wording import WITHIN_REACH, so_many_crews
from sargraph.reports.sentences import caveat
from sargraph.wording import capitalised, listed, spelled

_MOST_IN_HEADLINE = 3


def headline(assessment: Assessment) -> str:
    """Return one or two sentences on the unit's own kinds of team, with the best news first.

    Such as "Meets Land SAR Team Type 2. Three gaps to Type 1.".
    """
    news, shortfalls = _good_news(assessment), _shortfalls(assessment)
    unsettled = caveat(len(assessment.questions), assessment.confirmed)
    if not news:
        first, second = shortfalls or [_nothing_met(assessment)], [unsettled]
    elif assessment.confirmed:
        first, second = news, [*shortfalls, unsettled]
    else:  # the second sentence is for the caveat alone
        meets_all = all(assessment.verdict_of(type_id) == "meets" for type_id in assessment.asked)
        first, second = news if meets_all else [*news, *shortfalls], [unsettled]
    sentences = ("; ".join(filter(None, clauses)) for clauses in (first, second))
    return " ".join(f"{capitalised(sentence)}." for sentence in sentences if sentence)


def _good_news(assessment: Assessment) -> list[str]:
    fielded, met = crews_to_name(assessment), list[TypeInfo]()
    for definition, results in featured_results(assessment).items():
        if not any(crews.info.definition == definition for crews in fielded):
            ranked = [
                info
                for info in best_types(assessment)
                if info.definition == definition and info.rank is not None
            ]
            met += ranked or [result.info for result in results if result.verdict == "meets"]
    news = []
    if fielded:
        more = ", among others" if len(fielded) > _MOST_IN_HEADLINE else ""
        news.append(f"can field {listed(map(so_many_crews, fielded[:_MOST_IN_HEADLINE]), 'or')}{more}")
    if met:
        news.append(f"meets {listed(info.label for info in met)}")
    return news


def _shortfalls(assessment: Assessment) -> list[str]:
    """Return a clause for each type asked about and not met, or else for the first few of the others."""
    has = {info.definition for info in assessment.met if info.rank is not None}
    has |= {crews.info.definition for crews in assessment.can_field}
    featured = featured_results(assessment)
    unmet = [
        result
        for results in featured.values()
        for result in results
        if result.verdict != "meets" and not fieldable(assessment, result)
    ]
    most = 1 if has & featured.keys() else _MOST_IN_HEADLINE
    chosen = [result for result in unmet if result.type in assessment.asked] or unmet[:most]
    # "Type 1" is clear only where one kind of team has been named.
    return [
        _shortfall(result, result.info.definition in has, len(featured) == 1, assessment) for result in chosen
    ]


def _nothing_met(assessment: Assessment) -> str:
    if assessment.met:
        return "meets no ranked type"
    return "nothing that was read points to a type" if assessment.from_sheets else "meets no type"


def _shortfall(result: TypeResult, is_step_up: bool, is_only_kind: bool, assessment: Assessment) -> str:
    gaps = spelled(len(certain_gaps(result)), "gap")
    label = result.info.short_label if is_step_up and is_only_kind else result.info.label
    if is_only_unlisted(assessment, result) or (
        result.type in assessment.within_reach and not assessment.asked
    ):
        return f"{label} is {WITHIN_REACH}"
    if result.verdict == "undetermined":
        return f"{label} is undetermined"
    if is_step_up:
        return f"{gaps} to {label}"
    if best_crew_of(assessment, result):
        return f"cannot field {label}: {gaps} for the best crew"
    as_one_team = " as one team" if assessment.own_kinds is None else ""  # no crews were sought
    return f"does not meet {label}{as_one_team}: {gaps}"
