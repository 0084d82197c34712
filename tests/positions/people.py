"""Runs `positions` on people who are given by their qualifications alone."""

from sargraph.api.positions import positions
from tests.support import DAY, member


def people(qualifications, position=(), **options):
    members = [member(f"Member {number}", *held) for number, held in enumerate(qualifications, 1)]
    (team,) = positions({"team": "T", "members": members}, position=position, as_of=DAY, **options).teams
    assert team.unknown_names == ()
    return team.people


def person(qualifications, position=(), **options):
    return people([qualifications], position, **options)[0]
