"""What a question of fact asks for, and its ID, which spells that out.

`fact:team-equipment:litter-basket+2*vhf-aviation-radio` lists what was asked, so that a "yes" to it covers
those things and no more, whatever a later roster lacks.
"""

import math
import re
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal, assert_never, get_args

from sargraph import vocabulary as v
from sargraph.catalogue import Catalogue
from sargraph.catalogue.model import Measure
from sargraph.catalogue.names import plain_words
from sargraph.graph import literal
from sargraph.records.model import MAX_QUANTITY, Section, SourcedRecord

Group = Literal[
    "capabilities",
    "team-equipment",
    "member-equipment",
    "field-hours",
    "team-measure",
    "member-measure",
    "dog",
    "dog-measure",
    "attests",
]

GROUPS: tuple[Group, ...] = get_args(Group)
SECTION_OF: dict[Group, Section] = {
    "capabilities": "capabilities",
    "team-equipment": "equipment",
    "member-equipment": "equipment",
    "field-hours": "field_hours",
}

OF_EACH_MEMBER: tuple[Group, ...] = ("member-equipment", "field-hours", "member-measure")
OF_ONE_DOG: tuple[Group, ...] = ("dog", "dog-measure")
MEASURE_GROUPS: dict[str, Group] = {v.TEAM: "team-measure", v.PERSON: "member-measure", v.DOG: "dog-measure"}

_KIND_OF = {
    "capabilities": v.CAPABILITY,
    "team-equipment": v.EQUIPMENT_KIND,
    "member-equipment": v.EQUIPMENT_KIND,
    "dog": v.DISCIPLINE,
}
_ID = re.compile(r"fact:([a-z-]+):(?:([^:@]+):)?([^:@]+)(?:@(.+))?")
_ENTRY = re.compile(r"(?:([0-9]{1,5})\*)?([^*/]+)(?:/([0-9]{1,4}))?")
_NUMBER = r"([0-9]{1,9}(?:\.[0-9]+)?)"
_RANGE = re.compile(rf"([a-z0-9_]+)={_NUMBER}\.\.{_NUMBER}?")  # sweep=40.. or wait=0..30
_HOURS = "hours"
_WHO = "who"  # stands in an ID where a dog's name would


@dataclass(frozen=True, order=True)
class Need:
    group: Group
    subject: str  # a term's or a measure's IRI, or the ID of the type to attest; nothing for hours
    amount: int = 1  # units, or hours
    frequencies: int = 0
    # For a measure: its key, and the range that it must lie in.
    key: str = ""
    least: float = 0
    most: float = math.inf

    def covers(self, other: "Need") -> bool:
        same = (self.group, self.subject) == (other.group, other.subject)
        is_within = other.least <= self.least and self.most <= other.most
        return same and is_within and self.amount >= other.amount and self.frequencies >= other.frequencies

    def label(self, catalogue: Catalogue) -> str:
        if self.group == "field-hours":
            return f"{self.amount} hours in the field"
        if self.key:
            return catalogue.measures[self.subject].bounded(self.least, self.most)
        if self.group == "attests":
            return catalogue.types[self.subject].label
        name = catalogue.label(self.subject)
        return f"{name} with {self.frequencies} or more SAR frequencies" if self.frequencies else name

    def wording(self, catalogue: Catalogue) -> str:
        is_counted = self.amount > 1 and self.group != "field-hours"
        return f"{self.amount} x {self.label(catalogue)}" if is_counted else self.label(catalogue)


@dataclass(frozen=True)
class Asked:
    """What the ID of a question of fact spells out."""

    needs: tuple[Need, ...]  # all of one group
    dog: str = ""  # the slug of its name
    team: str = ""  # the slug of its ID, where the same answers may be given for other teams too
    asks_who: bool = False  # it follows "not everyone", and has one need

    @property
    def group(self) -> Group:
        return self.needs[0].group

    @property
    def id(self) -> str:
        entries = "+".join(sorted(map(_entry, self.needs)))
        parts = ["fact", self.group, _WHO if self.asks_who else self.dog, entries]
        return ":".join(filter(None, parts)) + (f"@{self.team}" if self.team else "")

    def text(self, catalogue: Catalogue, dog: str = "") -> str:
        things = "; ".join(need.wording(catalogue) for need in self.needs)
        which = "Which of these does" if self.needs[1:] else "Does"
        match self.group:
            case "capabilities":
                return f"{which} your unit train for and take on: {things}?"
            case "team-equipment":
                return f"{which} your unit have, in working order: {things}?"
            case "member-equipment" if self.asks_who:
                return f"Not everyone has {things}. How many members do? Give the number, or their names."
            case "member-equipment":
                return f"{which} every field member carry, their own or the unit's: {things}?"
            case "field-hours" if self.asks_who:
                return f"Not everyone carries enough for {things}. Who does? Give their names."
            case "field-hours":
                return f"Does every field member carry enough food, water and clothing for {things}?"
            case "member-measure" if self.asks_who:
                return f"Not everyone has {things}. Who does? Give their names."
            case "team-measure" | "member-measure" | "dog-measure":
                who = {"team-measure": "your team", "member-measure": "every field member"}
                return f"{which} {who.get(self.group, f'the dog {dog}')} have: {things}?"
            case "dog":
                return f"Is the dog {dog} trained for: {things}?"
            case "attests":
                return (
                    f"sargraph cannot check these requirements of {things}: {self._rows(catalogue)}. Have you"
                    " read them in the standard's own document, and does your unit meet them?"
                )
        assert_never(self.group)

    def _rows(self, catalogue: Catalogue) -> str:
        attested = catalogue.types.get(self.needs[0].subject)
        return "; ".join(row.label for row in attested.unencoded) if attested else ""


def asked_by(question: str, catalogue: Catalogue) -> Asked | None:
    """Return what an ID asks for, or None unless it is a question of fact about known things."""
    match = _ID.fullmatch(question)
    group = next((known for known in GROUPS if match and known == match[1]), None)
    if not (match and group):
        return None
    asks_who = group in OF_EACH_MEMBER and match[2] == _WHO
    if not asks_who and (group in OF_ONE_DOG) != bool(match[2]):
        return None
    needs = [_need(group, entry, catalogue) for entry in match[3].split("+")]
    known = tuple(filter(None, needs))
    if len(known) < len(needs) or ((group == "attests" or asks_who) and len(known) > 1):
        return None
    return Asked(known, "" if asks_who else match[2] or "", match[4] or "", asks_who)


def name_slug(name: str) -> str:
    """Return the name of a member, a dog, a team or a term as a part of a question's ID."""
    # The slug of a cell, in `sheets/grammar/words.py`, spells out "#" and cuts a long text: "Rex #2" is
    # "rex-2" here and "rex-number-2" there. Users' answers files hold IDs of both, so neither can change.
    return plain_words(name).replace(" ", "-") or name.encode(errors="replace").hex()


def team_slug(sourced: SourcedRecord) -> str:
    """Return the team's part of an ID: nothing for a unit's own spreadsheets, whose name may change."""
    is_alone = sourced.record.is_transcribed and not sourced.transcribed.one_of_several
    return "" if is_alone else name_slug(sourced.record.team_id)


def _entry(need: Need) -> str:
    if need.key:
        return f"{need.key}={literal(need.least)}..{'' if need.most == math.inf else literal(need.most)}"
    name = need.subject if need.group == "attests" else _term_slug(need.subject) or _HOURS
    return f"{need.amount}*" * (need.amount > 1) + name + f"/{need.frequencies}" * bool(need.frequencies)


def measure_need(measure: Measure, least: float, most: float | None) -> Need:
    most = math.inf if most is None else most
    return Need(MEASURE_GROUPS[measure.subject], measure.iri, key=measure.key, least=least, most=most)


def _need(group: Group, entry: str, catalogue: Catalogue) -> Need | None:
    if subject := next((subject for subject in MEASURE_GROUPS if MEASURE_GROUPS[subject] == group), None):
        ranged = _RANGE.fullmatch(entry)
        measure = ranged and catalogue.measures_of(subject).get(ranged[1])
        if not (ranged and measure):
            return None
        return measure_need(measure, float(ranged[2]), float(ranged[3]) if ranged[3] else None)
    if not (match := _ENTRY.fullmatch(entry)) or not 0 < int(match[1] or 1) <= MAX_QUANTITY:
        return None
    if group == "attests":
        attested = catalogue.types.get(match[2])
        subject = match[2] if attested and not attested.is_complete else None
    elif group == "field-hours":
        subject = "" if match[2] == _HOURS else None
    else:
        subject = _terms_by_slug(catalogue).get((_KIND_OF[group], match[2]))
    return None if subject is None else Need(group, subject, int(match[1] or 1), int(match[3] or 0))


def _term_slug(iri: str) -> str:
    """Return a term's part of an ID. It is made from the IRI, which never changes, and not from the label."""
    words = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", re.split("[/#]", iri)[-1])
    return plain_words(words).replace(" ", "-")


@lru_cache(maxsize=8)
def _terms_by_slug(catalogue: Catalogue) -> dict[tuple[str, str], str]:
    return {(term.kind, _term_slug(iri)): iri for iri, term in catalogue.terms.items()}
