"""Makes teams of the rosters, and joins every other table to them. What fits no one team is an error."""

import re
from collections import Counter
from pathlib import PurePath

from sargraph.errors import InputError, Place
from sargraph.records.options import ReadOptions
from sargraph.sheets.facts.model import checked_name
from sargraph.sheets.facts.rows import FactReader
from sargraph.sheets.notes import Notes, row_question
from sargraph.sheets.reading.belonging import may_be_copies, title_words
from sargraph.sheets.reading.cells.marks import is_no_value
from sargraph.sheets.reading.cells.person_names import name_key
from sargraph.sheets.reading.table import Kind, Role, Row, Table
from sargraph.sheets.reading.titles import edition_date, is_general, own_words
from sargraph.sheets.record.drafts import TeamDraft
from sargraph.sheets.record.gathering import Gatherer
from sargraph.sheets.words import fold, has_only
from sargraph.wording import did_you_mean

# Teams get their names before other rows cite them, and dogs come before the equipment that they own.
_JOINING_ORDER = (Kind.TEAM, Kind.PEOPLE, Kind.DOGS, Kind.EQUIPMENT)


class Joiner:
    def __init__(self, readers: list[FactReader], failed_files: list[str], options: ReadOptions) -> None:
        self._options = options
        self._failed_folders = {PurePath(file).parent for file in failed_files}
        self._teams: dict[tuple[str | None, ...], TeamDraft] = {}
        self._gatherers: dict[TeamDraft, Gatherer] = {}
        self.errors: list[InputError] = []
        self._rosters = [each for each in readers if each.table.is_roster]
        self._roster_counts = Counter(grid.file for grid in {each.table.grid for each in self._rosters})
        for roster in self._rosters:
            self._enrol(roster)
        others = [each for each in readers if not each.table.is_roster and each.table.rows]
        for each in sorted(others, key=lambda e: (e.table.withdraws, _JOINING_ORDER.index(e.table.kind))):
            if not _is_superseded(each.table, [other.table for other in others]):
                self._join(each)

    @property
    def teams(self) -> list[TeamDraft]:
        return list(self._teams.values())

    def _enrol(self, roster: FactReader) -> None:
        table, unplaced = roster.table, []
        has_teams = Role.TEAM in table.first or Role.TEAM_ID in table.first
        if not has_teams:
            self._team(table, "", None)
        alone = {name_key(row.get(Role.TEAM)) for row in table.rows}
        for row in table.rows:
            names = _team_names(row, alone)
            if has_teams and not names:
                unplaced.append(row)
            for name in names if has_teams else [""]:
                self._add(roster, row, self._team(table, name, row))
        own = [team for team in self.teams if table in team.tables] if unplaced else []
        for row in unplaced:
            homes = self._having_member(roster, row, own)
            if len(homes) == 1:
                self._add(roster, row, homes[0])
            else:
                table.notes.warn(row.place(Role.TEAM), "this row names no team, so it was left out.", "team")

    def _team(self, table: Table, name: str, row: Row | None) -> TeamDraft:
        """Two files never make one team, nor do two sheets unless their names say only what they list."""
        grid = table.grid
        siblings = self._roster_counts[grid.file] > 1
        sheet = (
            grid.sheet
            if siblings and grid.sheet and not is_general(grid.sheet) and not table.person
            else None
        )
        key = (grid.file, sheet, name_key(name), fold(row.get(Role.TEAM_ID)) if row else "")
        if key not in self._teams:
            default = sheet if sheet and own_words(sheet) else " ".join(filter(None, [grid.stem, sheet]))
            place = Place(grid.file, sheet=sheet, row=row.index + 1 if row and name else None)
            team = TeamDraft(name or default.strip() or "Team", place=place, is_named=bool(name))
            self._teams[key], self._gatherers[team] = team, Gatherer(team, self._options)
        self._teams[key].tables[table] = None
        return self._teams[key]

    def _add(self, source: FactReader, row: Row, team: TeamDraft) -> None:
        is_new = source.table not in team.tables
        team.tables[source.table] = None
        try:
            for other in team.tables if is_new else ():
                if may_be_copies(source.table, other):
                    cause = f"this may be another edition of {other.grid.title}, and both would be counted"
                    raise InputError(cause, source.table.grid.place(), "Give only one, or rename one.")
            checked_name(team.name, row.place(Role.TEAM))
            self._gatherers[team].add(source.of(row, Notes() if source.table.withdraws else team.notes))
        except InputError as error:
            team.error = team.error or error

    def _join(self, source: FactReader) -> None:
        table = source.table
        near = _teams_near(table, self.teams)
        by_name: dict[str, list[TeamDraft]] = {}
        for team in _teams_near(table, self.teams, by_title=False):
            for key in {name_key(team.name), name_key(team.id or team.name)}:
                by_name.setdefault(key, []).append(team)
        known = set(by_name)
        cited = {name_key(name) for row in table.rows for name in _team_names(row, known)}
        if len(cited) > 1 and len(near) == 1 and not near[0].is_named and not cited & known:
            by_name = dict.fromkeys(cited, near)  # the sections of one unit
        failures: dict[str, InputError] = {}  # the first row with each fault
        for row in table.rows:
            try:
                for name in _team_names(row, known) or [""]:
                    if name and name_key(name) not in by_name:
                        by_name[name_key(name)] = [self._newly_named(table, row, name, near, len(cited))]
                    teams = by_name[name_key(name)] if name else near
                    for team in self._homes(source, row, teams, near):
                        self._add(source, row, team)
            except InputError as error:
                failures.setdefault(error.cause, error)
        self.errors += [] if table.withdraws else failures.values()

    def _newly_named(self, table: Table, row: Row, name: str, near: list[TeamDraft], cited: int) -> TeamDraft:
        """The one roster with no team column takes the one name given, unless its file names another team."""
        if not self._rosters and not self._failed_folders and not table.withdraws:
            return self._team(table, name, row)
        if cited == 1 and len(near) == 1 and not near[0].is_named:
            team, words = near[0], own_words(near[0].name)
            if team.place.file == table.grid.file or words <= own_words(name):
                team.name, team.is_named = name, True
                return team
        known = [team.name for team in self.teams]
        advice = did_you_mean(known) if len(known) <= 3 else None
        raise InputError(f'no roster has a team called "{name[:60]}"', row.place(Role.TEAM), advice)

    def _homes(
        self, source: FactReader, row: Row, teams: list[TeamDraft], near: list[TeamDraft]
    ) -> list[TeamDraft]:
        """The one team of a row; or each team of a member who is on several of one roster's."""
        table = source.table
        if len(teams) > 1 and row.get(Role.TEAM_ID):
            teams = [team for team in teams if fold(team.id or "") == fold(row.get(Role.TEAM_ID))] or teams
        if len(teams) > 1 and teams is not near:
            teams = [team for team in teams if team in near] or teams
        if len(teams) > 1 and (row.name or row.member_id):
            homes = self._having_member(source, row, teams)
            if table.kind is Kind.PEOPLE and len({team.place.file for team in homes or teams}) == 1:
                return homes or teams[:1]
            teams = homes or teams
        if len(teams) == 1 and not self._may_be_anothers(row, teams[0]):
            return teams
        if not teams and self._failed_folders and not self._rosters:
            return []  # the roster's own error says all there is to say
        if teams:
            cause = "this row could belong to more than one team"
            raise InputError(cause, row.place(), 'Say which in a "Team" column.')
        advice = 'Give it together with its roster, and name the team in a "Team" column.'
        if not self._rosters:
            advice = 'A roster has people down the side, in a column headed "Name". Give it with this one.'
        cause = f"{PurePath(table.grid.file).name} lists {table.kind.value}, but for no roster that was given"
        raise InputError(cause, table.grid.place(), advice)

    def _may_be_anothers(self, row: Row, team: TeamDraft) -> bool:
        """Whether nothing ties a row to the one team, while a roster beside it could not be read."""
        grid = row.table.grid
        if not self._failed_folders or PurePath(grid.file).parent not in self._failed_folders:
            return False
        return grid.file != team.place.file and not (row.get(Role.TEAM) or row.name or own_words(grid.stem))

    def _having_member(self, source: FactReader, row: Row, teams: list[TeamDraft]) -> list[TeamDraft]:
        who = source.who(row)
        return [team for team in teams if self._gatherers[team].people.matching(who)]


def _is_superseded(table: Table, others: list[Table]) -> bool:
    """Whether there is a later edition of a dated list, as "Gear 2026" is of "Gear 2025"."""
    mine, folder = edition_date(table.grid), PurePath(table.grid.file).parent
    for other in others if mine else ():
        if (
            edition_date(other.grid) > mine
            and PurePath(other.grid.file).parent == folder
            and may_be_copies(table, other)
        ):
            other.notes.warn(table.grid.place(), f"ignored, since {other.grid.title} is a later edition.")
            return True
    return False


def _teams_near(table: Table, teams: list[TeamDraft], *, by_title: bool = True) -> list[TeamDraft]:
    """The teams of a table's workbook, or else of its folder, narrowed by what its title says."""
    grid = table.grid
    in_file = [team for team in teams if team.place.file == grid.file]
    folder = PurePath(grid.file).parent
    near = in_file or [team for team in teams if PurePath(team.place.file or "").parent == folder] or teams
    words = title_words(grid, bool(in_file))
    if not by_title or not words:
        return near
    titles = {team: title_words(next(iter(team.tables)).grid, bool(in_file)) for team in near}
    return (
        [team for team in near if words in (titles[team], own_words(team.name))]
        or [team for team in near if words <= titles[team] | own_words(team.name)]
        or [team for team in near if titles[team] and titles[team] <= words]
        or [team for team in near if in_file or not (titles[team] or team.is_named)]
        or ([_only_team(table, near[0], words)] if len(near) == 1 else [])
    )


def _only_team(table: Table, team: TeamDraft, words: frozenset[str]) -> TeamDraft:
    """Beside "north.csv", "south-gear.csv" may be another team's. "Trailer check" is no team's name."""
    is_plain = has_only(" ".join(words), "headers.topic", "cells.shared", "headers.stocktake")
    if len(words) == 1 and not is_plain and table.kind is not Kind.PEOPLE and not table.question:
        asked = f"{table.grid.title} may be named for another team than {team.name}. Does it count?"
        table.question = row_question(table.grid.stem, "title", asked)
    return team


def _team_names(row: Row, known: set[str]) -> list[str]:
    """A member may be on several: under "Teams", or where each part of the cell is a team's name."""
    column, text = row.table.first.get(Role.TEAM), row.get(Role.TEAM) or row.get(Role.TEAM_ID)
    parts = [each.strip() for each in re.split(r"[;,\n/|&+]| and ", text) if each.strip()]
    if column and fold(column.header) in ("teams", "groups"):
        parts = [each.strip() for each in re.split("[;,\n]", text)]
    elif not all(name_key(each) in known for each in parts):
        parts = [text]
    return [" ".join(each.split()) for each in parts if not is_no_value(each) and fold(each) != "unassigned"]
