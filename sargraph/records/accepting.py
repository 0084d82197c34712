"""From plain data to a record, or to the error that stands in its place."""

from collections.abc import Callable, Mapping
from dataclasses import replace

from sargraph import vocabulary as v
from sargraph.catalogue import Catalogue
from sargraph.catalogue.unencoded_rows import unencoded_rows
from sargraph.documents import Document, validated
from sargraph.documents.fields import Part
from sargraph.documents.validation import described
from sargraph.errors import CommandAdvice, InputError, Place
from sargraph.records.exports import COUNT_KEY
from sargraph.records.model import Dog, Member, SourcedRecord, TeamRecord

_MODELS: dict[str, type[Part]] = {v.TEAM: TeamRecord, v.PERSON: Member, v.DOG: Dog}
_OWNERS = {"members": v.PERSON, "dogs": v.DOG}


def record_in(
    document: Document, catalogue: Catalogue, is_restoring: bool = False
) -> SourcedRecord | InputError:
    """Return the record in a document, or the error that says why it holds none."""
    data = document.data
    if not isinstance(data, Mapping | TeamRecord):
        cause = f"expected a team record, not {described(data)}"
        return InputError(cause, document.place(), 'A record starts with "team:" and the name of the team.')
    if isinstance(data, Mapping) and isinstance(data.get(COUNT_KEY), Mapping):  # it is about the file
        document = replace(document, data={key: data[key] for key in data if key != COUNT_KEY})
    try:
        record = validated(TeamRecord, replace(document, data=_gathered(document.data, v.TEAM, catalogue)))
    except InputError as error:
        return about_team(error, data.get("team") if isinstance(data, Mapping) else None)
    sourced = SourcedRecord(record, document.place())
    if is_restoring and record.submitted:  # its claims may be of a profile that is not at hand
        return sourced
    if refusal := _unknown_attestation(record, document, catalogue):
        return about_team(refusal, record.team)
    return with_known_claims(sourced, catalogue, lambda index: document.place("claims", index))


def _gathered(written: object, subject: str, catalogue: Catalogue) -> object:
    """Return the data with the declared measures that stand among its other keys moved under `measures`."""
    if not isinstance(written, dict):
        return written
    data = dict(written)
    for key in _OWNERS.keys() & data.keys() if subject == v.TEAM else ():
        if isinstance(data[key], list):
            data[key] = [_gathered(owner, _OWNERS[key], catalogue) for owner in data[key]]
    loose = (data.keys() & catalogue.measures_of(subject).keys()) - _MODELS[subject].model_fields.keys()
    if loose and isinstance(measures := data.get("measures") or {}, dict):
        data["measures"] = {key: data.pop(key) for key in sorted(loose)} | measures
    return data


def _unknown_attestation(record: TeamRecord, document: Document, catalogue: Catalogue) -> InputError | None:
    owners: dict[tuple[str | int, ...], tuple[str, ...]] = {(): record.attests}
    owners |= {("members", number): member.attests for number, member in enumerate(record.members)}
    for steps, entries in owners.items():
        for index, entry in enumerate(entries):
            try:
                unencoded_rows(catalogue).named(entry, of_person=bool(steps))
            except InputError as error:
                return InputError(error.cause, document.place(*steps, "attests", index), error.suggestion)
    return None


def with_known_claims(
    sourced: SourcedRecord, catalogue: Catalogue, place_of: Callable[[int], Place] | None = None
) -> SourcedRecord | InputError:
    """Return the record, or an error for a mistyped claim, which would otherwise go unchecked."""
    for index, claim in enumerate(sourced.record.claims):
        try:
            catalogue.type(claim)
        except InputError as error:
            place = place_of(index) if place_of else sourced.place
            return about_team(InputError(error.cause, place, error.suggestion), sourced.record.team)
    return sourced


def reserve_id(sourced: SourcedRecord, taken: set[str]) -> None:
    """Add a team's ID to those taken, or raise: in one graph, two teams would pool people and equipment."""
    team_id = sourced.record.team_id
    if team_id in taken:
        raise InputError(f'two teams have the ID "{team_id}"', sourced.place, "Give each an id.")
    taken.add(team_id)


def about_team(error: InputError, name: object) -> InputError:
    if not isinstance(name, str) or not name.strip():
        return error
    return InputError(f"team {described(name)}: {error.cause}", error.place, error.suggestion)


def no_record(place: Place) -> InputError:
    return InputError(
        "this is empty: it holds no team record", place, CommandAdvice("`sargraph template` writes one.")
    )
