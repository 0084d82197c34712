"""The sentences that the text, Markdown and HTML crosswalks share."""

from collections.abc import Iterable
from itertools import groupby

from sargraph.crosswalk.model import Entry, Relation
from sargraph.crosswalk.questions.alignment import Standing
from sargraph.crosswalk.questions.comparison import Direction
from sargraph.crosswalk.questions.crosswalks import Crosswalk
from sargraph.wording import listed

MEANINGS: dict[Relation, str] = {
    "equivalent": "a team meets the first exactly when it meets the second",
    "within": "every team that meets the first meets the second",
    "contains": "every team that meets the second meets the first",
    "close": "the same purpose, but a team may meet either alone",
    "related": "they bear on each other, but one is no substitute for the other",
    "incompatible": "no team meets both",
    "none": "no counterpart",
}
PROVENANCE = (
    "Equivalent, within, contains and incompatible are proved from the criteria as encoded. The encoding and "
    "the other links are model-labelled, and no standards body has endorsed them."
)
PARTLY_ENCODED = "No record can be shown to meet a partly encoded type. Its links rest on its encoded rows."


def title(crosswalk: Crosswalk) -> str:
    return f"{crosswalk.source.label} {'and' if crosswalk.comparison else 'to'} {crosswalk.target.label}"


def names(entries: Iterable[Entry]) -> str:
    """Name a team once for all its ranks: "Land SAR Team Type 2, Type 1; Cave SAR Team Type 2"."""
    parts = []
    for _, alike in groupby(entries, lambda each: each.group):
        first, *others = alike
        mark = "" if all(each.complete for each in (first, *others)) else " (partly encoded)"
        parts.append(", ".join([first.label, *(each.short_label for each in others)]) + mark)
    return "; ".join(parts)


def answers(crosswalk: Crosswalk) -> list[str]:
    """The sentences that lead a report on some types."""
    if crosswalk.comparison:
        (row,) = crosswalk.mappings
        return [_verdict(row.relation, crosswalk.source.label, crosswalk.target.label)]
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


def standing_heading(standing: Standing, crosswalk: Crosswalk) -> str:
    first, second = crosswalk.source.label, crosswalk.target.label
    return {
        "conflict": "What makes them incompatible",
        "first stricter": f"Where {first} is stricter",
        "second stricter": f"Where {second} is stricter",
        "different": "Where they differ, and neither is stricter",
        "only first": f"Only {first} asks for",
        "only second": f"Only {second} asks for",
        "shared": "What they share",
    }[standing]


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
    return entry.label if entry.complete else f"the encoded rows of {entry.label}"


def caveats(crosswalk: Crosswalk) -> list[str]:
    entries = (*crosswalk.source.entries, *crosswalk.target.entries)
    return [PROVENANCE] if all(each.complete for each in entries) else [PARTLY_ENCODED, PROVENANCE]
