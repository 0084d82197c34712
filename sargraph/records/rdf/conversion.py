"""From one team's triples to its record."""

import json
from contextlib import suppress
from dataclasses import replace
from typing import Any

from sargraph import vocabulary as v
from sargraph.catalogue import Catalogue
from sargraph.documents import Document
from sargraph.documents.validation import described
from sargraph.errors import InputError, Place
from sargraph.records.accepting import about_team, record_in
from sargraph.records.model import SourcedRecord
from sargraph.records.rdf.parsing import Literal, Object
from sargraph.records.rdf.properties import KEYS, PARTS, RECORD_PROPERTIES, is_expected, probably_meant, short
from sargraph.records.rdf.ranks import with_ranks_as_typed
from sargraph.records.rdf.shape import shape_faults
from sargraph.records.rdf.teams import TeamTriples
from sargraph.records.same_as import SAME_AS, SameAs, is_own_iri
from sargraph.wording import listed

_TERM_KINDS = {
    v.LISTS_CAPABILITY: v.CAPABILITY,
    v.LISTS_DISCIPLINE: v.DISCIPLINE,
    v.REQUESTOR_PROVIDES: v.QUALIFICATION,
    v.OF_QUALIFICATION: v.QUALIFICATION,
    v.ITEM: v.EQUIPMENT_KIND,
}
_LISTS_OF_NAMES = {
    v.CLAIMS,
    v.STATES,
    v.LISTS_CAPABILITY,
    v.REQUESTOR_PROVIDES,
    v.LISTS_DISCIPLINE,
    v.ATTESTS,
    v.WAIVES,
    v.LACKS,
}
_LISTS_OF_JSON = {v.KEEPS_DOUBT, v.WITHHOLDS, v.KEEPS_ANSWER, v.AWAITS_CONFIRMATION, v.KEEPS_SOURCE}
_NUMBERS = {v.QUANTITY, v.SAR_FREQUENCIES, v.FIELD_HOURS}
_BOOLEANS = {v.IS_LEADER, v.IS_SCENT_DISCRIMINATING}
_PROPERTIES_SHOWN = 10


def record_of(team: TeamTriples, file: str | None, catalogue: Catalogue) -> SourcedRecord | InputError:
    try:
        ignored = _ignored_properties(team, file, catalogue)
        for node, message in shape_faults(team):
            raise InputError(message, _place(team, node, file))
    except InputError as error:
        return about_team(error, team.name_of(team.root))
    sourced = record_in(Document(_team_data(team, catalogue), file), catalogue)
    if isinstance(sourced, InputError):
        return sourced
    record, notices = with_ranks_as_typed(sourced.record, catalogue), team.notices
    if (unnamed := record.model_copy(update={"id": None})).team_id == record.id:
        record = unnamed
    if ignored:
        names = ignored[:_PROPERTIES_SHOWN] + ["others"] * (len(ignored) > _PROPERTIES_SHOWN)
        notices += (f"Ignored, as no part of a team record: {listed(names)}.",)
    return replace(sourced, record=record, notices=notices, same_as=_own_iris(team))


def _own_iris(team: TeamTriples) -> tuple[SameAs, ...]:
    links = []
    for node, kind in team.kinds:
        if (named := {v.TEAM: (), v.PERSON: ("member",), v.DOG: ("dog",)}.get(kind)) is not None:
            others = [iri for iri in team.nodes[node].get(SAME_AS, ()) if isinstance(iri, str)]
            name = dict.fromkeys(named, team.name_of(node))
            links += [SameAs(iri=iri, **name) for iri in {node, *others} if is_own_iri(iri)]
    return tuple(sorted(links, key=repr))


def _ignored_properties(team: TeamTriples, file: str | None, catalogue: Catalogue) -> list[str]:
    """Return the properties passed over. A misplaced or mistyped one is an error: it may be an expiry."""
    ignored = set()
    for node, kind in team.kinds:
        for prop in sorted(team.nodes[node].keys() - KEYS[kind].keys()):
            if prop in RECORD_PROPERTIES:
                homes = listed((short(other_kind) for other_kind in KEYS if prop in KEYS[other_kind]), "or")
                cause = f"{short(prop)} belongs on a {homes}, not on a {short(kind)}"
                raise InputError(cause, _place(team, node, file))
            if prop in catalogue.measures and (home := catalogue.measures[prop].subject) != kind:
                cause = f"{short(prop)} belongs on a {short(home)}, not on a {short(kind)}"
                raise InputError(cause, _place(team, node, file))
            if _measure_key(prop, catalogue):
                if len(team.nodes[node][prop]) > 1:
                    raise InputError(f"{short(prop)} may have only one value", _place(team, node, file))
                continue
            if is_expected(prop) or prop == SAME_AS:
                continue
            if meant := probably_meant(prop, kind):
                suggestion = f"Did you mean {short(meant)}, which is <{meant}>?"
                raise InputError(f"unknown property {short(prop)}", _place(team, node, file), suggestion)
            ignored.add(short(prop))
    return sorted(ignored)


def _place(team: TeamTriples, node: str, file: str | None) -> Place:
    if not node.startswith("_:"):
        return Place(file, field=f"<{node}>")
    if name := team.name_of(node):
        return Place(file, field=f"the node named {described(name)}")
    owner = team.name_of(team.owners.get(node, node))
    return Place(file, field=f"a blank node of {described(owner)}" if owner else "a blank node")


def _team_data(team: TeamTriples, catalogue: Catalogue) -> dict[str, Any]:
    data = _data(team, team.root, v.TEAM, catalogue)
    stated = data.pop("states", ())
    if v.CAPABILITIES_SECTION in stated:
        data.setdefault("capabilities", [])
    if v.MEMBERS_SECTION in stated:
        data.setdefault("members", [])
    if v.DISCIPLINES_SECTION in stated and not any("disciplines" in dog for dog in data.get("dogs", ())):
        for dog in data.get("dogs", ()):
            dog["disciplines"] = []
    owners = [*data.get("members", ()), *data.get("dogs", ())]
    if v.EQUIPMENT_SECTION in stated and not any("equipment" in owner for owner in owners):
        data.setdefault("equipment", [])
    return data


def _data(team: TeamTriples, node: str, kind: str, catalogue: Catalogue) -> dict[str, Any]:
    """Return a node as a record's data. Lists are sorted, so that a graph always gives the same record."""
    data: dict[str, Any] = {}
    for prop, key in KEYS[kind].items():
        if not (values := list(team.nodes[node].get(prop, ()))):
            continue
        if prop in PARTS:
            data[key] = sorted((_data(team, str(value), PARTS[prop], catalogue) for value in values), key=str)
        elif prop in _LISTS_OF_NAMES:
            data[key] = sorted(_text(prop, value, catalogue) for value in values)
        elif prop in _LISTS_OF_JSON:
            data[key] = [
                _from_json(text) for text in sorted(_text(prop, value, catalogue) for value in values)
            ]
        elif prop == v.TRANSCRIBED:
            data[key] = _from_json(_text(prop, values[0], catalogue))
        elif prop == v.LISTS_IN_PART:
            data[key] = [section for section, iri in v.SECTIONS.items() if iri in values]
        elif prop == v.HAS_HANDLER:
            data[key] = team.name_of(values[0])
        else:
            data[key] = _typed(prop, _text(prop, values[0], catalogue))
    for prop in sorted(team.nodes[node].keys() - KEYS[kind].keys()):
        if measure_key := _measure_key(prop, catalogue):
            [value] = team.nodes[node][prop]
            data.setdefault("measures", {})[measure_key] = _number(_text(prop, value, catalogue))
    return data


def _measure_key(prop: str, catalogue: Catalogue) -> str | None:
    if prop.startswith(v.UNDECLARED_MEASURE):
        return prop.removeprefix(v.UNDECLARED_MEASURE)
    return catalogue.measures[prop].key if prop in catalogue.measures else None


def _text(prop: str, value: Object, catalogue: Catalogue) -> str:
    """Return a literal's text, a known type's ID, a known term's label, or else the IRI."""
    if isinstance(value, Literal):
        return value.text
    if prop == v.CLAIMS and (claimed := catalogue.find_type(value)):
        return claimed.id
    term = catalogue.terms.get(value)
    return term.label if term and term.kind == _TERM_KINDS.get(prop) else value


def _from_json(text: str) -> object:
    """Return the data in a JSON text. Any other stays text, which the record's model refuses."""
    with suppress(ValueError, RecursionError):
        return json.loads(text)
    return text


def _typed(prop: str, text: str) -> object:
    if prop in _BOOLEANS:
        return text.strip() in ("true", "1")
    return _number(text) if prop in _NUMBERS else text


def _number(text: str) -> float | str:
    with suppress(ValueError):
        return float(text)
    return text
