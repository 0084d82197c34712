"""Assesses a record as a unit: its crews, what is within reach, and the open questions."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from sargraph import vocabulary as v
from sargraph.answers import answered, doubt_notice
from sargraph.answers.facts import YES
from sargraph.answers.names import KIND_WORDS, name_id
from sargraph.assess.assessor import assess, type_info
from sargraph.assess.doubting import verdict_in
from sargraph.assess.judging import Judge
from sargraph.assess.model import Assessment, BestCrew, Fieldable, Question, Tally, TypeInfo, TypeResult
from sargraph.assess.resting import answers_behind
from sargraph.catalogue import Catalogue, CriteriaSet
from sargraph.planning.fielding import best_crew, can_field, crew_size, crew_types
from sargraph.prepare.lookup import name_notices
from sargraph.prepare.team import PreparedTeam
from sargraph.questions.asking import Stakes
from sargraph.questions.facts import fact_questions
from sargraph.questions.prospects import Prospects
from sargraph.questions.wants import Wants
from sargraph.records.amending import unanswered
from sargraph.records.model import Dog, Member, SourcedRecord, TeamRecord


def survey(
    sourced: SourcedRecord, judge: Judge, types: Sequence[CriteriaSet] = (), *, ladder: bool = False
) -> Assessment:
    """What `assess` says of the record as one team, and beside it what it comes to as a unit."""
    catalogue, team = judge.catalogue, judge.prepare(sourced.record)
    claims = list(filter(None, map(catalogue.find_type, sourced.record.claims)))
    prospects = Prospects(sourced, team, judge, types or claims)
    is_unsettled = prospects.is_open or sourced.from_sheets
    hinted = prospects.definitions if is_unsettled and not (types or claims) else ()
    today = assess(sourced, judge, types, ladder=ladder, team=team, indicated=hinted)
    fieldable, counted = _fieldable(team, judge, today, types)
    prospects.left_out = [each for each in crew_types(catalogue) if not each.seats and each not in counted]
    today = replace(
        today,
        can_field=fieldable,
        columns=sourced.columns,
        from_sheets=sourced.from_sheets,
        tally=_tally(team, catalogue) if sourced.from_sheets else None,
    )
    if is_unsettled or any(each.verdict == "undetermined" for each in today.results):
        today = _with_questions(today, prospects)
    if sourced.record.answers:
        today = _with_answers(today, prospects)
    return replace(
        _with_settled_names_unsaid(today), best_crews=tuple(_best_crews(today, prospects, counted))
    )


def _tally(team: PreparedTeam, catalogue: Catalogue) -> Tally:
    record, read = team.record, catalogue.names.read
    owners: list[TeamRecord | Member | Dog] = [record, *record.members, *record.dogs]
    items = {
        iri for o in owners for lot in o.equipment or () for iri in read(v.EQUIPMENT_KIND, lot.item).terms
    }
    held = {
        iri for m in record.members for h in m.qualifications for iri in read(v.QUALIFICATION, h.name).terms
    }
    return Tally(len(record.members), len(record.dogs), len(held), len(items))


def _with_settled_names_unsaid(today: Assessment) -> Assessment:
    """A name that has an answer, or a spreadsheet's that has a question, needs no notice as well."""
    ids = {each.id for each in today.questions if today.from_sheets} | {each.id for each in today.answers}
    if not ids:
        return today
    kinds = {word: kind for kind, word in KIND_WORDS.items()}
    unknown = [each for each in today.unknown_names if name_id(kinds[each.kind], each.name) not in ids]
    said = name_notices(today.unknown_names, today.uncredited_names)
    notices = (*(each for each in today.notices if each not in said), *name_notices(unknown, ()))
    return replace(today, notices=notices)


def _fieldable(
    team: PreparedTeam, judge: Judge, today: Assessment, asked: Sequence[CriteriaSet]
) -> tuple[tuple[Fieldable, ...], list[CriteriaSet]]:
    """The crews, and the types that were counted.

    A type with no seats fits some part of almost any team. So it is counted only where it is reported on,
    and not to split up a record that is plainly one team of another type.
    """
    by_id, types = judge.catalogue.types, crew_types(judge.catalogue)
    reported = {by_id[each.type].definition for each in today.results}
    seated = [e for e in types if e.seats and (not asked or e.definition in reported or e.id in today.meets)]
    found = can_field(team, judge, seated, today.meets)
    is_one_team = bool(found) and all(each.count == 1 and each.type in today.meets for each in found)
    wanted = {by_id[each].definition for each in today.asked} if is_one_team else reported
    counted = [each for each in types if not each.seats and each.definition in wanted]
    merely_met = [e for e in types if not e.seats and e not in counted and e.id in today.meets]
    found += can_field(team, judge, counted, today.meets) + can_field(team, judge, merely_met, today.meets, 1)
    return found, [*seated, *counted]


def _with_questions(today: Assessment, prospects: Prospects) -> Assessment:
    on_the_files = list(Stakes(prospects, today).questions()) if prospects.is_open else []
    facts = fact_questions(prospects, today)
    on_the_files.sort(key=lambda each: (each.kind != "column", -len(each.bears_on), -each.weight))
    reach = _within_reach(today, prospects, facts)
    today = replace(today, questions=(*on_the_files, *facts), reachable=tuple(reach))
    if not on_the_files:
        return today
    asked, doubts = {each.id for each in on_the_files}, prospects.sourced.record.doubts
    notices = [each for each in today.notices if each != doubt_notice(doubts)]
    if unasked := [each for each in doubts if each.id not in asked]:
        notices.insert(0, doubt_notice(unasked))
    waiting = _awaiting(today, prospects, on_the_files)
    return _with_results(
        replace(today, notices=tuple(notices)),
        {e.type: replace(e, verdict="undetermined") for e in _results(today) if e.type in waiting},
    )


def _within_reach(today: Assessment, prospects: Prospects, facts: list[Question]) -> Iterator[TypeInfo]:
    judge, has = prospects.judge, {*today.meets, *(each.type for each in today.can_field)}
    types = [each for each in prospects.reach if each.id not in has]
    if not types or not (facts or prospects.proposed is not prospects.sourced):
        return
    hoped = answered(prospects.proposed, {each.id: YES for each in facts}, judge.catalogue)
    team = judge.prepare(hoped.record)
    met = assess(hoped, judge, types, team=team).meets
    ranked = [each for each in types if each.id not in met and each in crew_types(judge.catalogue)]
    fielded = {each.type for each in can_field(team, judge, ranked, most=1)}
    yield from (type_info(each, judge.catalogue) for each in types if each.id in met or each.id in fielded)


def _awaiting(today: Assessment, prospects: Prospects, questions: list[Question]) -> set[str]:
    """The types of which the team, as listed, may fall short only for want of these answers."""
    judge, by_id = prospects.judge, prospects.catalogue.types
    at_stake = {type_id for each in questions for type_id in each.bears_on}
    types = [
        by_id[each.type] for each in _results(today) if each.verdict == "short" and each.type in at_stake
    ]
    unread = {e.id for e in prospects.sourced.record.doubts} - {
        doubt for each in prospects.sourced.record.withheld for doubt in each.doubts
    }
    if not types or any(each.id in unread and each.kind == "column" for each in questions):
        return {each.id for each in types}
    judgement = judge.judge(prospects.utmost, types)
    may_confirm = prospects.sourced.from_sheets
    return {
        each.id
        for each in types
        if verdict_in(judgement, each, judge) != "short" or (may_confirm and each in prospects.reach)
    }


def _with_answers(today: Assessment, prospects: Prospects) -> Assessment:
    """A denial settles what an omitted section left open, and each result names the answers behind it."""
    record, judge, by_id = prospects.sourced.record, prospects.judge, prospects.catalogue.types
    wants = Wants(prospects.sourced, prospects.sure, judge)
    denied = {each.type: _with_denials(each, by_id[each.type], wants) for each in _results(today)}
    bare = judge.prepare(unanswered(record, {each.id for each in record.answers}))
    met = {each.id for each in today.met if not each.answers}
    without = {e.type: e.count for e in can_field(bare, judge, [by_id[e.type] for e in today.can_field], met)}
    rests_on = dict(today.rests_on) | {
        each.type: tuple(answer.id for answer in answers_behind(record, by_id[each.type], judge.catalogue))
        for each in today.can_field
        if each.count > without.get(each.type, 0)
    }
    return replace(_with_results(today, denied), rests_on=tuple(rests_on.items()))


def _with_denials(result: TypeResult, resource_type: CriteriaSet, wants: Wants) -> TypeResult:
    criteria = {each.iri: each for each in resource_type.encoded}
    gaps = tuple(
        replace(gap, omitted=())
        if gap.omitted
        and gap.criterion in criteria
        and wants.is_denied(criteria[gap.criterion], resource_type)
        else gap
        for gap in result.gaps
    )
    return result if gaps == result.gaps else replace(result, gaps=gaps, verdict="short")


def _best_crews(today: Assessment, prospects: Prospects, counted: list[CriteriaSet]) -> Iterator[BestCrew]:
    """For each definition reported on, the crew nearest to the asked type or the next one up."""
    catalogue = prospects.catalogue
    fielded = {each.type for each in today.can_field}
    goals = [catalogue.types[each.type] for each in (*today.results, *today.next)]
    for definition in dict.fromkeys(map(catalogue.definition_of, goals)):
        best = max((n for n, each in enumerate(definition.types) if each.id in fielded), default=None)
        wanted = [each for each in goals if each in definition.types and each.id not in fielded]
        if best is not None and not today.asked:
            wanted = list(definition.types[best + 1 : best + 2])
        yield from filter(None, (_best_crew(each, today, prospects) for each in wanted if each in counted))


def _best_crew(resource_type: CriteriaSet, today: Assessment, prospects: Prospects) -> BestCrew | None:
    team, judge = prospects.sure, prospects.judge
    is_reported = any(each.type == resource_type.id for each in (*today.results, *today.next))
    is_whole = is_reported and len(team.members) <= crew_size(resource_type)
    is_beyond = (
        prospects.is_open and resource_type in prospects.types and resource_type not in prospects.reach
    )
    if is_whole and not is_beyond:
        return None
    crew, result = best_crew(team, resource_type, judge)
    if is_beyond:  # nothing will be asked, so only the gaps that no answer could close are worth telling
        hoped, at_best = best_crew(prospects.utmost, resource_type, judge)
        if at_best.verdict == "short" and at_best.gaps != result.gaps:
            return BestCrew(hoped, at_best, is_at_best=True)
    if (
        is_whole
        or result.verdict == "meets"
        or (result.verdict == "short" and _only_omits(resource_type, today))
    ):
        return None
    return BestCrew(crew, _as_open_as(result, resource_type, today, prospects))


def _only_omits(resource_type: CriteriaSet, today: Assessment) -> bool:
    """Whether everyone together has no sure gap, so that a smaller crew would be no better."""
    gaps = [gap for each in _results(today) if each.type == resource_type.id for gap in each.gaps]
    return bool(gaps) and not any(gap.severity == "required" and gap.is_certain for gap in gaps)


def _as_open_as(
    result: TypeResult, resource_type: CriteriaSet, today: Assessment, prospects: Prospects
) -> TypeResult:
    if any(each.kind != "fact" and result.type in each.bears_on for each in today.questions):
        return replace(result, verdict="undetermined")
    if prospects.sourced.record.answers:
        return _with_denials(result, resource_type, Wants(prospects.sourced, prospects.sure, prospects.judge))
    return result


def _results(today: Assessment) -> tuple[TypeResult, ...]:
    return (*today.results, *today.next, *today.ladder)


def _with_results(today: Assessment, changed: dict[str, TypeResult]) -> Assessment:
    def swapped(results: tuple[TypeResult, ...]) -> tuple[TypeResult, ...]:
        return tuple(changed.get(each.type, each) for each in results)

    return replace(
        today, results=swapped(today.results), next=swapped(today.next), ladder=swapped(today.ladder)
    )
