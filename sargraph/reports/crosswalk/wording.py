"""The sentences that the text, Markdown and HTML crosswalks share."""

from collections.abc import Iterable
from itertools import groupby

from sargraph.crosswalk.model import Entry, Relation, converse_of
from sargraph.crosswalk.questions.alignment import Correspondence
from sargraph.crosswalk.questions.comparison import Direction
from sargraph.crosswalk.questions.crosswalks import Crosswalk
from sargraph.crosswalk.questions.sides import Side
from sargraph.reports.crosswalk.grouping import Section
from sargraph.wording import listed

_MEANINGS: dict[Relation, str] = {
    "equivalent": "a team meets the first exactly when it meets the second",
    "within": "every team that meets the first meets the second",
    "contains": "every team that meets the second meets the first",
    "close": "the same purpose, but a team may meet either alone",
    "related": "they bear on each other, but one is no substitute for the other",
    "incompatible": "no team meets both",
    "none": "no counterpart",
}
_BETWEEN_POSITIONS: dict[Relation, str] = {
    "equivalent": "they are one position",
    "within": "whoever holds the first holds the second",
    "contains": "whoever holds the second holds the first",
    "close": "the same purpose, but a person may hold either alone",
    "related": _MEANINGS["related"],
    "none": _MEANINGS["none"],
}
_POSITION_VERBS: dict[Relation, str] = {
    "equivalent": "is",
    "within": "also counts as",
    "contains": "is held by every holder of",
    "close": "is close to",
    "related": "bears on",
}
_A_PERSON_IS_NO_TEAM = (
    "A person is not a team, so a position meets no type. Each reason says whether its holder may join such "
    "a crew, or can fill a seat in one."
)
PROVENANCE = (
    "Equivalent, within, contains and incompatible are proved from the criteria as encoded. The encoding and "
    "the other links are model-labelled, and no standards body has endorsed them."
)
PARTLY_ENCODED = (
    "A record meets a partly encoded type only by attesting the rows that are not encoded. The type's links "
    "rest on its encoded rows alone."
)


def title(crosswalk: Crosswalk) -> str:
    return f"{crosswalk.source.label} {'and' if crosswalk.comparison else 'to'} {crosswalk.target.label}"


def names(entries: Iterable[Entry]) -> str:
    """Name a team once for all its ranks: "Land SAR Team Type 2, Type 1; Cave SAR Team Type 2"."""
    parts = []
    for _, alike in groupby(entries, lambda entry: entry.group):
        first, *others = alike
        mark = "" if all(entry.complete for entry in (first, *others)) else " (partly encoded)"
        joiner = ", " if first.short_label != first.label else "; "  # positions have no ranks to shorten
        parts.append(joiner.join([first.label, *(entry.short_label for entry in others)]) + mark)
    return "; ".join(parts)


def subjects(section: Section) -> str:
    if section.is_remainder:
        return f"The other {len(section.subjects)}"
    return names(section.subjects)


def answers(crosswalk: Crosswalk) -> list[str]:
    """Return the sentences that lead a report on some types."""
    if crosswalk.comparison:
        (row,) = crosswalk.mappings
        return [_verdict(row.relation, crosswalk.source.label, crosswalk.target.label)]
    if crosswalk.position:
        return _position_answers(crosswalk, crosswalk.position)
    if not (found := crosswalk.candidates):
        return []
    groups = {
        "Sure to fill the order": found.sure,
        "Every such team also meets": found.implied,
        "That rests on an interpretation for": found.interpreted,
        "Linked with no promise, so check the team": found.possible,
    }
    lines = [f"{heading}: {names(entries)}." for heading, entries in groups.items() if entries]
    if not (found.sure or found.implied):
        lines.insert(
            0, f"No type in {found.offered.label} is sure to fill an order for {found.ordered.label}."
        )
    return lines


def _position_answers(crosswalk: Crosswalk, position: Side) -> list[str]:
    is_first = position is crosswalk.source
    other = crosswalk.target if is_first else crosswalk.source
    linked: dict[Relation, list[Entry]] = {}
    for row in crosswalk.mappings:
        if row.object:
            relation = row.relation if is_first else converse_of(row.relation)
            linked.setdefault(relation, []).append(row.object if is_first else row.subject)
    if not linked:
        return [f"No link is known between {position.label} and {other.label}."]
    lines = [
        f"{position.label} {_POSITION_VERBS[relation]}: {names(linked[relation])}."
        for relation in _POSITION_VERBS
        if relation in linked
    ]
    return [*lines, _A_PERSON_IS_NO_TEAM] if other.types else lines


def meanings(crosswalk: Crosswalk) -> dict[Relation, str]:
    return _MEANINGS if crosswalk.source.types or crosswalk.target.types else _BETWEEN_POSITIONS


def _verdict(relation: Relation, first: str, second: str) -> str:
    return {
        "equivalent": f"Equivalent: a team meets {first} exactly when it meets {second}.",
        "within": f"Within: every team that meets {first} meets {second}.",
        "contains": f"Contains: every team that meets {second} meets {first}.",
        "close": "Close: they serve the same purpose, but meeting one is no promise of the other.",
        "related": "Related: they bear on each other, but one is no substitute for the other.",
        "incompatible": "Incompatible: no team meets both.",
        "none": "No link: meeting one is no promise of the other.",
    }[relation]


def correspondence_heading(correspondence: Correspondence, crosswalk: Crosswalk) -> str:
    first, second = crosswalk.source.label, crosswalk.target.label
    return {
        "conflict": "What makes them incompatible",
        "first stricter": f"Where {first} is stricter",
        "second stricter": f"Where {second} is stricter",
        "different": "Where they differ, and neither is stricter",
        "only first": f"Only {first} asks for",
        "only second": f"Only {second} asks for",
        "shared": "What they share",
    }[correspondence]


def direction_heading(direction: Direction) -> str:
    return f"From {direction.held.label} to {direction.sought.label}"


def direction_sentence(direction: Direction) -> str:
    held, sought = _to_meet(direction.held), _to_meet(direction.sought)
    if direction.is_enough:
        return f"A team that meets {direction.held.label} lacks nothing."
    if direction.witness is None:
        return f"No record was found that meets {held} and falls short of {sought}, but nothing is proved."
    if direction.just_meets:
        return f"A team that just meets {held} falls short of {direction.sought.label}:"
    return f"A team that just meets {held} meets {sought} too, but another may fall short:"


def witness_caption(direction: Direction) -> str:
    return f"An invented record that meets {_to_meet(direction.held)} and not {direction.sought.label}"


def both_sentence(crosswalk: Crosswalk) -> str | None:
    record = crosswalk.comparison and crosswalk.comparison.meets_both
    if not record or crosswalk.mappings[0].relation in ("within", "contains", "equivalent"):
        return None
    both = listed(map(_to_meet, crosswalk.source.entries + crosswalk.target.entries))
    return f"One team can meet both {both}."


def _to_meet(entry: Entry) -> str:
    return entry.label if entry.complete else f"{entry.label} (with its lost rows attested)"


def caveats(crosswalk: Crosswalk) -> list[str]:
    entries = (*crosswalk.source.entries, *crosswalk.target.entries)
    return [PROVENANCE] if all(entry.complete for entry in entries) else [PARTLY_ENCODED, PROVENANCE]
