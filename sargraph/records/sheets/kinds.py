"""Whether a table lists people, dogs, equipment or the details of teams."""

from collections.abc import Sequence

from sargraph import vocabulary as v
from sargraph.catalogue.names import NameIndex, plain_words
from sargraph.records.sheets.grid import Grid
from sargraph.records.sheets.headers import LISTS, PEOPLE_ROLES, Role, role_of, roles_of
from sargraph.records.sheets.table import Kind
from sargraph.records.sheets.titles import title_of

_TITLES = {
    Kind.DOGS: {"dog", "dogs", "canines", "animals"},
    Kind.EQUIPMENT: {"equipment", "gear", "inventory", "assets", "cache"},
    Kind.TEAM: {"capabilities", "capability"},
}


def is_titled(grid: Grid, kind: Kind) -> bool:
    return not _TITLES[kind].isdisjoint(plain_words(title_of(grid)).split())


def kind_of(grid: Grid, headers: list[str], values: Sequence[list[str]], names: NameIndex) -> Kind | None:
    roles = roles_of(headers)
    has_people = roles & {*PEOPLE_ROLES, Role.NAME}
    qualifies = roles.intersection(LISTS) or any(names.find(v.QUALIFICATION, each) for each in headers)
    is_roster = has_people and (qualifies or roles & {Role.LEADER, Role.FIELD_HOURS})
    has_dogs = roles & {Role.DOG, Role.NAME}
    if Role.HANDLER in roles and has_dogs and not (is_roster and Role.DOG in roles):
        return Kind.DOGS
    if is_roster:
        return Kind.PEOPLE
    if Role.ITEM in roles or roles >= {Role.EQUIPMENT, Role.QUANTITY}:
        return Kind.EQUIPMENT
    if has_dogs and (is_titled(grid, Kind.DOGS) or roles & {Role.DISCIPLINES, Role.SCENT}):
        return Kind.DOGS
    if Role.EQUIPMENT in roles and not roles & {Role.CAPABILITIES, Role.CLAIMS}:
        return Kind.EQUIPMENT
    naming = Role.NAME if Role.NAME in roles else Role.DESCRIPTION
    named = [each for at, header in enumerate(headers) if role_of(header) is naming for each in values[at]]
    if naming in roles and (kind := _kind_named(grid, roles, named, names)):
        return kind
    if has_people or has_dogs:
        return Kind.PEOPLE if has_people else Kind.DOGS
    is_about_team = roles & {Role.TEAM, Role.CAPABILITIES, Role.CLAIMS}
    return Kind.TEAM if is_about_team or are_mostly(v.CAPABILITY, headers, names) else None


def _kind_named(grid: Grid, roles: set[Role], named: list[str], names: NameIndex) -> Kind | None:
    """What a "Name" or "Description" column holds, if not people."""
    if (Role.QUANTITY in roles and is_titled(grid, Kind.EQUIPMENT)) or are_mostly(
        v.EQUIPMENT_KIND, named, names
    ):
        return Kind.EQUIPMENT
    return Kind.TEAM if is_titled(grid, Kind.TEAM) or are_mostly(v.CAPABILITY, named, names) else None


def are_mostly(kind: str, texts: Sequence[str], names: NameIndex) -> bool:
    return 2 * sum(bool(names.find(kind, each)) for each in texts) > len(texts)
