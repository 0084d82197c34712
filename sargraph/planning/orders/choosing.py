"""Applies a coordinator's choice to the sources: which are ruled out, and which come first."""

import math
from collections.abc import Sequence

from sargraph.documents.fields import name_key
from sargraph.errors import InputError
from sargraph.planning.orders.model import Choice
from sargraph.planning.orders.sources import OfferedTeam
from sargraph.records.coordinates import read_point
from sargraph.wording import nearest


def chosen(sources: Sequence[OfferedTeam], choice: Choice) -> list[OfferedTeam]:
    """Return the sources that are not ruled out, each with its distance and the crews asked of it."""
    ruled_out = {source for name in choice.without for source in _named(name, sources)}
    for wanted in choice.use:
        name, _, number = wanted.rpartition(":")
        is_numbered = name and number.isdecimal() and len(number) < 5
        for source in _named(name if is_numbered else wanted, sources):
            source.asked_for.append(int(number) if is_numbered else 0)
    for source in sources:
        if choice.near and (base := source.listed.coordinates):
            source.distance_km = round(read_point(base).kilometres_to(choice.near), 1)
    return [source for source in sources if source not in ruled_out]


def precedence(source: OfferedTeam) -> tuple[bool, float]:
    """Return a sort key that puts those asked for first, and then the nearest."""
    return not source.asked_for, math.inf if source.distance_km is None else source.distance_km


def _named(name: str, sources: Sequence[OfferedTeam]) -> list[OfferedTeam]:
    """Return the team with an ID or, failing that, the teams with a name or an organization."""
    if by_id := [source for source in sources if source.listed.team_id == name]:
        return by_id
    names = {source: (source.listed.team, source.listed.organization or "") for source in sources}
    if found := [source for source in sources if name_key(name) in map(name_key, names[source])]:
        return found
    known = {text for source in sources for text in (source.listed.team_id, *names[source]) if text}
    raise InputError(f'there is no team or unit "{name}" to choose from', None, nearest(name, sorted(known)))
