"""Makes teams of the rosters, and joins every other table to them. What is in doubt is an error."""

import re
from collections import Counter
from collections.abc import Iterator
from pathlib import PurePath

from sargraph.errors import InputError, Place
from sargraph.records.sheets.belonging import is_supplement, may_be_copies, teams_near
from sargraph.records.sheets.cells import checked_name
from sargraph.records.sheets.drafts import TeamDraft, name_key
from sargraph.records.sheets.gathering import Gatherer
from sargraph.records.sheets.headers import Role
from sargraph.records.sheets.people import matching_people
from sargraph.records.sheets.rows import person_name
from sargraph.records.sheets.table import Kind, Row
from sargraph.records.sheets.titles import is_general, own_words
from sargraph.records.sheets.words import fold
from sargraph.wording import did_you_mean

# Teams get their names before other rows cite them, and dogs come before the equipment that they own.
_JOINING_ORDER = (Kind.TEAM, Kind.PEOPLE, Kind.DOGS, Kind.EQUIPMENT)


class Joiner:
    def __init__(self, tables: list[Gatherer], failed_files: list[str]) -> None:
        self._failed_folders = {PurePath(file).parent for file in failed_files}
        self._teams: dict[tuple[str | None, ...], TeamDraft] = {}
        self.errors: list[InputError] = []
        self._rosters = [t for t in tables if t.table.kind is Kind.PEOPLE and not is_supplement(t, tables)]
        self._roster_counts = Counter(each.table.grid.file for each in self._rosters)
        for roster in self._rosters:
            self._enrol(roster)
        others = [each for each in tables if each not in self._rosters and each.rows]
        for each in sorted(others, key=lambda each: _JOINING_ORDER.index(each.table.kind)):
            self._join(each)

    @property
    def teams(self) -> list[TeamDraft]:
        return list(self._teams.values())

    def _enrol(self, roster: Gatherer) -> None:
        table, unplaced = roster.table, []
        has_teams = Role.TEAM in table.first or Role.TEAM_ID in table.first
        if not has_teams:
            self._team(roster, "", None)
        for row in roster.rows:
            names = list(_team_names(row))
            if has_teams and not names:
                unplaced.append(row)
            for name in names if has_teams else [""]:
                self._add(roster, row, self._team(roster, name, row), enrols=True)
        for row in unplaced:
            homes = self._having_member(roster, row, [team for team in self.teams if table in team.tables])
            if len(homes) == 1:
                self._add(roster, row, homes[0], enrols=True)
            else:
                table.notes.warn(row.place(Role.TEAM), "this row names no team, so it was left out.")

    def _team(self, source: Gatherer, name: str, row: Row | None) -> TeamDraft:
        """Two files never make one team, nor do two sheets unless their names say only what they list."""
        grid = source.table.grid
        siblings = self._roster_counts[grid.file] > 1
        sheet = grid.sheet if siblings and grid.sheet and not is_general(grid.sheet) else None
        key = (grid.file, sheet, name_key(name), fold(row.get(Role.TEAM_ID)) if row else "")
        if key not in self._teams:
            default = sheet if sheet and own_words(sheet) else " ".join(filter(None, [grid.stem, sheet]))
            place = Place(grid.file, sheet=sheet, row=row.index + 1 if row and name else None)
            self._teams[key] = TeamDraft(name or default.strip() or "Team", place=place, is_named=bool(name))
        team = self._teams[key]
        team.tables[source.table] = None
        return team

    def _add(self, source: Gatherer, row: Row, team: TeamDraft, *, enrols: bool) -> None:
        is_new = source.table not in team.tables
        team.tables[source.table] = None
        try:
            for other in team.tables if is_new else ():
                if may_be_copies(source.table, other):
                    cause = f"this may be another edition of {other.grid.title}, and both would be counted"
                    raise InputError(cause, source.table.grid.place(), "Give only one, or rename one.")
            checked_name(team.name, row.place(Role.TEAM))
            source.add(row, team, enrols=enrols)
        except InputError as error:
            team.error = team.error or error

    def _join(self, source: Gatherer) -> None:
        near = teams_near(source.table, self.teams)
        cited = {name_key(name) for row in source.rows for name in _team_names(row)}
        by_name: dict[str, list[TeamDraft]] = {}
        for team in teams_near(source.table, self.teams, by_title=False):
            for key in {name_key(team.name), name_key(team.id or team.name)}:
                by_name.setdefault(key, []).append(team)
        failures: dict[str, InputError] = {}  # the first row with each fault
        for row in source.rows:
            try:
                for name in list(_team_names(row)) or [""]:
                    if name and name_key(name) not in by_name:
                        by_name[name_key(name)] = [self._newly_named(source, row, name, near, len(cited))]
                    teams = by_name[name_key(name)] if name else near
                    self._add(source, row, self._only(source, row, teams, near), enrols=False)
            except InputError as error:
                failures.setdefault(error.cause, error)
        self.errors += failures.values()

    def _newly_named(
        self, source: Gatherer, row: Row, name: str, near: list[TeamDraft], cited: int
    ) -> TeamDraft:
        """The one roster with no team column takes the one name given, unless its file names another team."""
        if not self._rosters and not self._failed_folders:
            return self._team(source, name, row)
        if cited == 1 and len(near) == 1 and not near[0].is_named:
            team, words = near[0], own_words(near[0].name)

            if team.place.file == source.table.grid.file or words <= own_words(name):
                team.name, team.is_named = name, True
                return team
        known = [team.name for team in self.teams]
        advice = did_you_mean(known) if len(known) <= 3 else None
        raise InputError(f'no roster has a team called "{name[:60]}"', row.place(Role.TEAM), advice)

    def _only(self, source: Gatherer, row: Row, teams: list[TeamDraft], near: list[TeamDraft]) -> TeamDraft:
        if len(teams) > 1 and row.get(Role.TEAM_ID):
            teams = [team for team in teams if fold(team.id or "") == fold(row.get(Role.TEAM_ID))] or teams
        if len(teams) > 1 and teams is not near:
            teams = [team for team in teams if team in near] or teams
        if len(teams) > 1 and (person_name(row) or source.identifier(row)):
            teams = self._having_member(source, row, teams) or teams
        if len(teams) == 1 and not self._may_be_anothers(row, teams[0]):
            return teams[0]
        if teams:
            cause = "this row could belong to more than one team"
            raise InputError(cause, row.place(), 'Say which in a "Team" column.')
        what = PurePath(source.table.grid.file).name
        advice = 'Give it together with its roster, and name the team in a "Team" column.'
        if not self._rosters:
            advice = 'A roster has people down the side, in a column headed "Name". Give it with this one.'
        cause = f"{what} lists {source.table.kind.value}, but for no roster that was given"
        raise InputError(cause, source.table.grid.place(), advice)

    def _may_be_anothers(self, row: Row, team: TeamDraft) -> bool:
        """Whether nothing ties a row to the one team, while a roster beside it could not be read."""
        grid = row.table.grid
        if PurePath(grid.file).parent not in self._failed_folders or grid.file == team.place.file:
            return False
        return not (row.get(Role.TEAM) or person_name(row) or own_words(grid.stem))

    def _having_member(self, source: Gatherer, row: Row, teams: list[TeamDraft]) -> list[TeamDraft]:
        return [team for team in teams if matching_people(team, person_name(row), source.identifier(row))]


def _team_names(row: Row) -> Iterator[str]:
    """Under "Teams", a member may be on several."""
    column, text = row.table.first.get(Role.TEAM), row.get(Role.TEAM) or row.get(Role.TEAM_ID)
    for name in re.split("[;,\n]", text) if column and fold(column.header) == "teams" else [text]:
        if name.strip() and fold(name) not in ("none", "na", "unassigned") and name.strip("- "):
            yield " ".join(name.split())
