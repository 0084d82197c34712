"""What the text and HTML reports of a plan say."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from sargraph.assess.model import Gap, TypeInfo
from sargraph.planning.goals import TeamPlans
from sargraph.planning.plans import Plan
from sargraph.planning.renewals import Renewal
from sargraph.planning.steps.model import Step
from sargraph.reports.check.selection import detailed_results
from sargraph.reports.sentences import limit_line, provenance_of
from sargraph.wording import capitalised, listed, spelled

_AS_ONE_TEAM = "everyone listed, taken as one team"


class Section(NamedTuple):
    title: str
    plan: Plan
    lead: str | None  # what the check says that the steps answer
    gaps: Sequence[Gap] = ()
    note: str | None = None


class StepRow(NamedTuple):
    """One step, or the same step for several people."""

    numbers: str  # such as "1" or "2-5"
    sentence: str
    lacks: Sequence[str]  # what is not yet on record


def headline(plan: Plan) -> str:
    """Return a sentence such as "Three steps to Land SAR Team Type 1."."""
    goal = _teams(plan.types)
    if plan.outcome == "timed out":
        return f"The time limit came before a way to {goal} was found."
    if plan.outcome == "none":
        return f"No steps were found that lead to {goal}."
    if plan.is_at_best:
        steps = f"At least {spelled(len(plan.steps), 'step')}" if plan.steps else "Perhaps no steps"
        return f"{steps} to {goal}."
    if not plan.steps:
        return f"Already meets {goal}." if plan.verdict == "meets" else f"Perhaps no steps to {goal}."
    return f"{capitalised(spelled(len(plan.steps), 'step'))} to {goal}."


def sections(team: TeamPlans) -> list[Section]:
    """Return a unit's ways to more crews. The way to one team of everyone follows on request."""
    found = [
        _section(crews.plan, "one more crew" if crews.fielded else "a first crew", team)
        for crews in team.crew_plans
    ]
    if not found:
        return [_section(plan, "", team) for plan in team.plans]
    whole = team.plans if team.today.asked else ()
    return found + [Section(f"{plan.types[0].label}: {_AS_ONE_TEAM}", plan, None) for plan in whole]


def gaps_closed(plan: Plan, team: TeamPlans) -> list[Gap]:
    """Return the gaps that `check` reports for the plan's type, where the unit has no crew of it."""
    return [gap for gap in _unmet(plan, team) if gap.is_certain]


def _unmet(plan: Plan, team: TeamPlans) -> list[Gap]:
    type_id = plan.types[0].id
    results = (
        result
        for result in detailed_results(team.today)
        if result.type == type_id and result.verdict == "short"
    )
    is_met = any(crews.type == type_id for crews in team.today.can_field)
    return [] if is_met else [gap for result in results for gap in result.gaps if gap.severity == "required"]


def _section(plan: Plan, aim: str, team: TeamPlans) -> Section:
    info, gaps, lead = plan.types[0], gaps_closed(plan, team), None
    limits = [label for crews in team.today.can_field if crews.type == info.id for label in crews.limited_by]
    note = None
    if gaps:
        lead = f"{capitalised(spelled(len(gaps), 'gap'))} to close:"
        if unlisted := [gap.label for gap in _unmet(plan, team) if gap.omitted]:
            note = f"The steps also allow for what the record does not list: {'; '.join(unlisted)}."
    elif limits and aim:
        lead = limit_line(limits)
    return Section(": ".join(filter(None, [info.label, aim])), plan, lead, gaps, note)


def step_rows(plan: Plan) -> Iterator[StepRow]:
    """Yield the steps in order. Those that differ only in whom they are for share a row."""
    alike: dict[Step, list[Step]] = defaultdict(list)
    for step in plan.steps:
        is_shared = step.action in ("qualify", "recruit", "field_hours", "stand_down")
        alike[replace(step, who=None, lacks=()) if is_shared else step].append(step)
    first = 1
    for steps in alike.values():
        last = first + len(steps) - 1
        names = [step.who or "" for step in steps]
        sentence = str(replace(steps[0], who=listed(names)))
        if steps[0].action == "stand_down" and steps[1:]:
            sentence = f"Leave {len(names)} members off the team: {listed(names)}"
        lacks = steps[0].lacks if not courses(plan) else ()
        yield StepRow(f"{first}-{last}" if steps[1:] else str(first), f"{sentence}.", lacks)
        first = last + 1


def courses(plan: Plan) -> dict[str, list[str]]:
    """Return who needs each course or other item, the most wanted first. One person's need no such table."""
    return people_by_course(plan) if sum(bool(step.lacks) for step in plan.steps) > 1 else {}


def people_by_course(plan: Plan) -> dict[str, list[str]]:
    people: dict[str, list[str]] = defaultdict(list)
    for step in plan.steps:
        if step.who and step.what and step.action in ("qualify", "renew"):
            for course in dict.fromkeys([*(step.lacks or [step.what]), *step.renews]):
                people[course].append(step.who)
    return dict(sorted(people.items(), key=lambda course: -len(course[1])))


def renewals_by_course(team: TeamPlans) -> dict[str, list[str]]:
    """Return, for each thing to renew, who is due and when, the soonest first."""
    due: dict[str, list[str]] = defaultdict(list)
    for renewal in team.renewals:
        due[renewal.what].append(_due_phrase(renewal))
    return due


def _due_phrase(renewal: Renewal) -> str:
    if renewal.is_overdue:
        return f"{renewal.who}, expired" + (f" on {renewal.due}" if renewal.due else "")
    lost = listed(info.label for info in renewal.costs)
    return f"{renewal.who}, by {renewal.due}" + (f", or a crew of {lost} is lost" if lost else "")


def team_notes(team: TeamPlans) -> list[str]:
    advice = "Answer the open questions first: the unit may have some of this already."
    return [advice] if team.today.questions else []


def notes(plan: Plan) -> Iterator[str]:
    if {"recruit", "equipment"} <= {step.action for step in plan.steps}:
        yield "The quantities allow for the new members."
    if plan.is_at_best:
        yield "This takes every doubt and local name in the unit's favour, so more may be needed."
    elif plan.steps:
        yield "No plan has fewer steps." if plan.outcome == "shortest" else "A shorter plan may exist."
    if plan.unlisted:
        missing = listed(plan.unlisted, "or")
        yield f"The record gives no {missing}, so the plan starts from none. List what the team has first."
    if plan.partly_listed:
        partial = listed(plan.partly_listed)
        yield f"The record shows only a part of its {partial}. Some steps may need only listing."
    if plan.steps and plan.verdict != "meets" and not plan.is_at_best:
        yield "After these steps the verdict is still undetermined."
    yield from (f"{gap.message} ({gap.source})." for gap in plan.gaps)
    yield from provenance_of(plan.types)


def _teams(types: Iterable[TypeInfo]) -> str:
    labels = Counter(info.label for info in types)
    return listed(label if labels.total() == 1 else f"{count} x {label}" for label, count in labels.items())
