"""The record vocabulary, and what to say of a property that is outside it."""

import re
from functools import cache

import pyoxigraph

from sargraph import vocabulary as v
from sargraph.catalogue.files import ontology_files
from sargraph.records.rdf.guards import UNDEFINED_KEYS
from sargraph.wording import closest

_VALIDITY = {v.EXPIRES: "expires", v.STATUS: "status"}
# By class, each property and the key that it fills in a record.
KEYS = {
    v.TEAM: {
        v.NAME: "team",
        v.IDENTIFIER: "id",
        v.ORGANIZATION: "organization",
        v.CLAIMS: "claims",
        v.STATES: "states",
        v.LISTS_CAPABILITY: "capabilities",
        v.REQUESTOR_PROVIDES: "requestor_provides",
        v.HAS_LOT: "equipment",
        v.HAS_MEMBER: "members",
        v.HAS_DOG: "dogs",
        v.ATTESTS: "attests",
        v.CONTACT: "contact",
        v.HOME_BASE: "home_base",
        v.BASE_COORDINATES: "coordinates",
        v.HAS_ABSENCE: "unavailable",
        v.LISTS_IN_PART: "incomplete",
        v.LACKS: "lacks",
        v.KEEPS_DOUBT: "doubts",
        v.WITHHOLDS: "withheld",
        v.KEEPS_ANSWER: "answers",
        v.AWAITS_CONFIRMATION: "to_confirm",
        v.KEEPS_SOURCE: "provenance",
        v.TRANSCRIBED: "transcribed",
    },
    v.PERSON: {
        v.NAME: "name",
        v.IS_LEADER: "leader",
        v.FIELD_HOURS: "field_hours",
        v.HAS_HOLDING: "qualifications",
        v.AWAY_UNTIL: "away_until",
        v.WAIVES: "waives",
        v.ATTESTS: "attests",
        v.HAS_LOT: "equipment",
    },
    v.DOG: {
        v.NAME: "name",
        v.HAS_HANDLER: "handler",
        v.LISTS_DISCIPLINE: "disciplines",
        v.IS_SCENT_DISCRIMINATING: "scent_discriminating",
        **_VALIDITY,
        v.HAS_LOT: "equipment",
    },
    v.HOLDING: {v.OF_QUALIFICATION: "name", v.ISSUED: "issued", **_VALIDITY},
    v.LOT: {v.ITEM: "item", v.QUANTITY: "quantity", v.SAR_FREQUENCIES: "sar_frequencies", **_VALIDITY},
    v.ABSENCE: {v.ABSENT_FROM: "from", v.ABSENT_UNTIL: "until"},
}
# The properties that lead to a part of a record, with the part's class.
PARTS = {
    v.HAS_MEMBER: v.PERSON,
    v.HAS_DOG: v.DOG,
    v.HAS_HOLDING: v.HOLDING,
    v.HAS_LOT: v.LOT,
    v.HAS_ABSENCE: v.ABSENCE,
}
RECORD_PROPERTIES = frozenset(prop for keys in KEYS.values() for prop in keys)


def short(iri: str) -> str:
    if iri.startswith(UNDEFINED_KEYS):
        return f'"{iri.removeprefix(UNDEFINED_KEYS)}"'
    return f"sar:{iri.removeprefix(v.SAR)}" if iri.startswith(v.SAR) else f"<{iri}>"


def is_expected(prop: str) -> bool:
    """Return whether a property outside the record vocabulary is one that an exported graph may well have."""
    return prop == v.TYPE or (prop.startswith(v.BASE) and prop in defined_iris())


def probably_meant(prop: str, kind: str) -> str | None:
    """Return the record property of which this is a misspelling, or the same name in a wrong namespace."""
    name = _local_name(prop)
    by_name = {_local_name(known): known for known in KEYS[kind]}
    if not prop.startswith((v.BASE, UNDEFINED_KEYS)):
        # Other vocabularies have their own "name" and the like. Only a lost limit could flatter a team.
        return by_name.get(name) if kind in (v.HOLDING, v.LOT) and name != "name" else None
    return next((by_name[near] for near in closest(name, by_name, cutoff=0.75)), None)


def _local_name(iri: str) -> str:
    return re.split("[/#:]", iri)[-1][:100].lower()


@cache
def defined_iris() -> frozenset[str]:
    quads = (
        quad
        for file in ontology_files()
        for quad in pyoxigraph.parse(file.content, pyoxigraph.RdfFormat.TURTLE)
    )
    return frozenset(quad.subject.value for quad in quads if isinstance(quad.subject, pyoxigraph.NamedNode))
