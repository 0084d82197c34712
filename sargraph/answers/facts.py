"""Adds what a unit has confirmed: capabilities, kit, field hours, a dog's discipline, an attestation."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import assert_never

from sargraph import vocabulary as v
from sargraph.answers.contradictions import (
    STILL_HELD,
    Contradiction,
    contradiction,
    id_prefix,
    stock_out_of_use,
)
from sargraph.answers.extents import Extent, as_reply, extents
from sargraph.answers.needs import SECTION_OF, Asked, Group, Need, asked_by, name_slug, team_slug
from sargraph.answers.people import members_named
from sargraph.answers.stock_listed import earlier_stock
from sargraph.catalogue import Catalogue
from sargraph.records.amending import facts_of, merged, unanswered, with_answers, with_facts, without_facts
from sargraph.records.doubts import Answer, Facts, Replies
from sargraph.records.measures import narrowed, with_hours_as_answered
from sargraph.records.model import MAX_QUANTITY, Dog, Lot, Owner, SourcedRecord, TeamRecord
from sargraph.records.replies import DONT_KNOW, NO, NOT_EVERYONE, YES, yes_or_no
from sargraph.records.team_graph import stated_sections

_Extents = dict[Need, Extent]


def with_facts_confirmed(
    sourced: SourcedRecord, replies: Replies, catalogue: Catalogue, its_own: Collection[str] = ()
) -> TeamRecord:
    """Return the record with the answers on facts that are meant for it, and the IDs in `its_own`."""
    record, team = sourced.record, name_slug(sourced.record.team_id)
    for key, reply in replies.items():
        if not (asked := asked_by(key, catalogue)):
            continue
        is_for_it = asked.team == team if asked.team else not team_slug(sourced) or not record.is_transcribed
        if key in its_own or (is_for_it and may_be_asked(asked.group, sourced)):
            said = extents(key, asked, reply, catalogue)
            record, granted = _still_granted(record, _granted(said), sourced.record, replies, catalogue)
            record = _with_answer(record, key, asked, said, granted, catalogue)
    return record


def may_be_asked(group: Group, sourced: SourcedRecord) -> bool:
    """Return whether a group may be asked of. Unlike a spreadsheet, a record means a section it gives."""
    section, record = SECTION_OF.get(group), sourced.record
    if record.is_transcribed or section is None:
        return True
    return section in record.incomplete or v.SECTIONS[section] not in stated_sections(record)


def denials(record: TeamRecord, catalogue: Catalogue) -> list[tuple[Need, str]]:
    """Return each need that the unit has not granted in full, with the slug of the dog it was asked of."""
    return [
        (_denied(need, extent), asked.dog)
        for asked, need, extent in _stored_extents(record, catalogue)
        if extent not in (YES, NOT_EVERYONE)
    ]


def held_by_some(record: TeamRecord, catalogue: Catalogue) -> set[Need]:
    """Return the needs of which the unit has said "not everyone"."""
    return {need for _, need, extent in _stored_extents(record, catalogue) if extent == NOT_EVERYONE}


def asked_needs(record: TeamRecord, catalogue: Catalogue) -> set[Need]:
    """Return every need that the unit has answered on."""
    return {need for _, need, _ in _stored_extents(record, catalogue)}


def open_contradictions(record: TeamRecord, catalogue: Catalogue) -> list[Contradiction]:
    """Return what the files say against the unit's answers on equipment, less what it has answered again."""
    facts = {answer.id for answer in record.answers if answer.kind == "fact"}
    if not (facts and record.is_transcribed and (stock_out_of_use(record) or earlier_stock(record))):
        return []
    files, answered = unanswered(record, facts), {answer.id for answer in record.answers}
    granted = _granted({need: extent for _, need, extent in _stored_extents(record, catalogue)})
    found = filter(None, (contradiction(files, need, extent, catalogue) for need, extent in granted.items()))
    return list({entry.id: entry for entry in found if entry.id not in answered}.values())


def _denied(need: Need, extent: Extent) -> Need:
    """Return the need that an answer denies. A count of equipment denies one more than itself."""
    if need.group == "team-equipment" and isinstance(extent, int):
        return replace(need, amount=extent + 1)
    return need


def _stored_extents(record: TeamRecord, catalogue: Catalogue) -> Iterator[tuple[Asked, Need, Extent]]:
    """Yield each need that was answered, with how far it is granted. One that is no longer held is not."""
    refusals = [
        answer.id for answer in record.answers if answer.id.startswith(STILL_HELD) and answer.answer != YES
    ]
    for answer in record.answers:
        if asked := asked_by(answer.id, catalogue):
            for need, extent in extents(answer.id, asked, answer.answer, catalogue).items():
                is_refused = any(key.startswith(id_prefix(catalogue.label(need.subject))) for key in refusals)
                yield asked, need, NO if is_refused else extent


def units(owners: Sequence[Owner], need: Need, catalogue: Catalogue) -> int:
    """Return how many units for a need the owners list, whether or not those count today."""
    return sum(
        _units_in(lot, need, catalogue)
        for owner in owners
        for lot in owner.equipment or ()
        if (lot.sar_frequencies or 0) >= need.frequencies
    )


def units_by_kind(owner: Owner, frequencies: int, catalogue: Catalogue) -> dict[str, int]:
    """Return how many units of each kind of item an owner lists with at least so many frequencies."""
    counts: dict[str, int] = {}
    for lot in owner.equipment or ():
        if (lot.sar_frequencies or 0) >= frequencies:
            for kind, count in _units_named(lot.item, lot.quantity, catalogue).items():
                counts[kind] = counts.get(kind, 0) + count
    return counts


def _granted(said: _Extents) -> _Extents:
    return {need: extent for need, extent in said.items() if extent not in (NO, DONT_KNOW, NOT_EVERYONE)}


def _still_granted(
    record: TeamRecord, granted: _Extents, files: TeamRecord, replies: Replies, catalogue: Catalogue
) -> tuple[TeamRecord, _Extents]:
    """Return the record with its answers on what the files contradict, and the needs that stay granted."""
    kept = dict(granted)
    for need, extent in granted.items():
        if not (found := contradiction(files, need, extent, catalogue)):
            continue
        said = yes_or_no(found.id, replies[found.id]) if found.id in replies else None
        if said and all(answer.id != found.id for answer in record.answers):
            record = with_answers(record, [Answer(id=found.id, kind="row", text=found.text, answer=said)])
        if (said or found.proposed) != YES:
            del kept[need]
    return record, kept


def _with_answer(
    record: TeamRecord, key: str, asked: Asked, said: _Extents, needs: _Extents, catalogue: Catalogue
) -> TeamRecord:
    dogs = [dog for dog in record.dogs if name_slug(dog.name) == asked.dog]
    if asked.dog and not dogs:
        return record
    section = SECTION_OF.get(asked.group)
    if needs and section and v.SECTIONS[section] not in stated_sections(record):
        record = record.model_copy(update={"incomplete": tuple(dict.fromkeys([*record.incomplete, section]))})
    gave, replaced = [], []
    # The most specific first, since a flight helmet makes a plain one needless.
    for need in sorted(
        needs, key=lambda need: (-_breadth(need, catalogue), -need.frequencies, -need.least, need)
    ):
        extent = needs[need]
        if isinstance(extent, int):  # nobody is named, so the units are stock that any member can be issued
            amount = extent * need.amount if need.group == "member-equipment" else extent
            need = replace(need, group="team-equipment", amount=min(amount, MAX_QUANTITY))
        radios = list(_retuned(record, need, catalogue))
        untuned = [facts_of(owner, equipment=(lot,)) for owner, lot in radios]
        tuned = [
            facts_of(owner, equipment=(lot.model_copy(update={"sar_frequencies": need.frequencies}),))
            for owner, lot in radios
        ]
        record = with_facts(without_facts(record, untuned), tuned)
        dogs = [dog for dog in record.dogs if name_slug(dog.name) == asked.dog]
        more = list(_additions(record, need, extent, dogs, catalogue))
        record = with_facts(record, more)
        gave += [*tuned, *more]
        replaced += untuned
    answer = Answer(
        id=key,
        kind="fact",
        text=asked.text(catalogue, dogs[0].name if dogs else ""),
        answer=as_reply(said, asked, catalogue),
        gave=merged(gave) if gave else None,
        replaced=merged(replaced) if replaced else None,
    )
    return record.model_copy(update={"answers": (*record.answers, answer)})


def _breadth(need: Need, catalogue: Catalogue) -> int:
    return len(catalogue.terms[need.subject].closure) if need.subject in catalogue.terms else 0


def _units_in(lot: Lot, need: Need, catalogue: Catalogue) -> int:
    return _units_named(lot.item, lot.quantity, catalogue).get(need.subject, 0)


@lru_cache(maxsize=16_384)
def _units_named(item: str, quantity: int, catalogue: Catalogue) -> dict[str, int]:
    credit = catalogue.names.credit(v.EQUIPMENT_KIND, item, quantity)
    return {kind: credit.units for iri in credit.terms for kind in catalogue.terms[iri].closure}


@lru_cache(maxsize=256)  # one answer gives every member the same
def _lot(item: str, quantity: int, frequencies: int) -> Lot:
    return Lot(item=item, quantity=quantity, sar_frequencies=frequencies or None)


def _retuned(record: TeamRecord, need: Need, catalogue: Catalogue) -> Iterator[tuple[Owner, Lot]]:
    """Yield the listed radios that an answer on frequencies is about, so that they do not count twice."""
    owners: list[Owner] = [record, *record.members]
    missing = need.amount - units(owners, need, catalogue) if need.frequencies else 0
    lots = [(owner, lot) for owner in owners for lot in owner.equipment or ()]
    for owner, lot in lots:
        is_untuned = lot.sar_frequencies is None and lot.status == "active"
        if missing > 0 and is_untuned and (count := _units_in(lot, need, catalogue)):
            missing -= count
            yield owner, lot


def _additions(
    record: TeamRecord, need: Need, extent: Extent, dogs: list[Dog], catalogue: Catalogue
) -> Iterator[Facts]:
    label = catalogue.label(need.subject)
    members = members_named(record, extent) if isinstance(extent, tuple) else record.members
    match need.group:
        case "capabilities":
            yield facts_of(record, capabilities=(label,))
        case "attests":
            yield facts_of(record, attests=(need.subject,))
        case "dog":
            yield from (facts_of(dog, disciplines=(label,)) for dog in dogs)
        case "field-hours":
            yield from (
                facts_of(member, field_hours=need.amount) for member in members if member.field_hours is None
            )
        case "team-measure" | "member-measure" | "dog-measure":
            people = [with_hours_as_answered(member, record, catalogue) for member in members]
            measured: Sequence[Owner] = [record] if need.group == "team-measure" else dogs or people
            for owner in measured:
                if measurement := narrowed(owner, need.key, need.least, need.most):
                    yield facts_of(owner, measures=(measurement,))
        case "team-equipment" | "member-equipment":
            # What the files list as broken or expired stays so: an answer given earlier does not mend it.
            owners: Sequence[Owner] = [record] if need.group == "team-equipment" else members
            for owner in owners:
                counted = [owner, *members] if isinstance(extent, int) else [owner]
                if (more := need.amount - units(counted, need, catalogue)) > 0:
                    yield facts_of(owner, equipment=(_lot(label, more, need.frequencies),))
        case _:
            assert_never(need.group)
