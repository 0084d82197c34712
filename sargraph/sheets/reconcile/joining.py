"""Makes teams of the rosters, and joins every other table to them. What fits no one team is an error."""

import re
from collections import Counter
from pathlib import PurePath

from sargraph.errors import InputError, Place
from sargraph.records.options import ReadOptions
from sargraph.sheets.extract.facts import checked_name
from sargraph.sheets.extract.rows import RowReader
from sargraph.sheets.grammar.marks import is_no_value
from sargraph.sheets.grammar.person_names import folded_name
from sargraph.sheets.grammar.titles import is_general, own_words, team_words
from sargraph.sheets.grammar.words import fold
from sargraph.sheets.mapping import Kind, Role, Row, Table, Use
from sargraph.sheets.notes import Notes
from sargraph.sheets.reconcile.drafts import TeamDraft
from sargraph.sheets.reconcile.gathering import Gatherer
from sargraph.wording import did_you_mean
from sargraph.work import stoppable

# Teams get their names before other rows cite them, and dogs come before the equipment that they own.
_JOINING_ORDER = (Kind.TEAM, Kind.PEOPLE, Kind.DOGS, Kind.EQUIPMENT)


class Joiner:
    def __init__(self, readers: list[RowReader], failed_files: list[str], options: ReadOptions) -> None:
        self._options = options
        self._failed_folders = {PurePath(file).parent for file in failed_files}
        self._teams: dict[tuple[str | None, ...], TeamDraft] = {}
        self._gatherers: dict[TeamDraft, Gatherer] = {}
        self.errors: list[InputError] = []
        self._rosters = [reader for reader in readers if reader.table.is_roster]
        self._roster_counts = Counter(grid.file for grid in {reader.table.grid for reader in self._rosters})
        for roster in self._rosters:
            self._enrol(roster)
        others = [reader for reader in readers if not reader.table.is_roster and reader.table.rows]
        for reader in sorted(others, key=_turn):
            self._join(reader)

    @property
    def teams(self) -> list[TeamDraft]:
        return list(self._teams.values())

    def _enrol(self, roster: RowReader) -> None:
        table, unplaced = roster.table, []
        has_teams = bool(table.having(Role.TEAM, Role.TEAM_ID))
        if not has_teams:
            self._team(table, "", None)
        alone = {folded_name(row.get(Role.TEAM)) for row in table.rows}
        for row in stoppable(table.rows):
            names = _team_names(row, alone) if has_teams else [""]
            unplaced += [row] * (not names)
            for name in names:
                self._add(roster, row, self._team(table, name, row))
        own = [team for team in self.teams if table in team.tables] if unplaced else []
        for row in unplaced:
            if len(homes := self._having_member(roster, row, own)) == 1:
                self._add(roster, row, homes[0])
            else:
                table.notes.warn(row.place(Role.TEAM), "this row names no team, so it was left out.", "team")

    def _team(self, table: Table, name: str, row: Row | None) -> TeamDraft:
        """Return a roster's team of some name. Files never share one, and sheets only if plainly named."""
        grid = table.grid
        is_one_of_several = self._roster_counts[grid.file] > 1 and not table.person
        sheet = grid.sheet if is_one_of_several and grid.sheet and not is_general(grid.sheet) else None
        key = (grid.file, sheet, folded_name(name), fold(row.get(Role.TEAM_ID)) if row else "")
        if key not in self._teams:
            default = sheet if sheet and own_words(sheet) else " ".join(filter(None, [grid.stem, sheet]))
            place = Place(grid.file, sheet=sheet, row=row.index + 1 if row and name else None)
            title = name or default.strip() or "Team"
            team = TeamDraft(title, place=place, notes=Notes(self._options), is_named=bool(name))
            self._teams[key], self._gatherers[team] = team, Gatherer(team)
        self._teams[key].tables[table] = None
        return self._teams[key]

    def _add(self, source: RowReader, row: Row, team: TeamDraft) -> None:
        table = source.table
        is_new, team.tables[table] = table not in team.tables, None
        try:
            for other in team.tables if is_new and table.gives else ():
                is_answered = any(listing.decision and listing.decision.answer for listing in (table, other))
                if other.gives and table.is_edition_of(other) and not is_answered:
                    cause = f"this may be another edition of {other.grid.title}, and both would be counted"
                    raise InputError(cause, table.grid.place(), "Give only one, or rename one.")
            checked_name(team.name, row, Role.TEAM)
            if not team.error:
                self._gatherers[team].add(source.of(row, team.notes if table.gives else Notes(self._options)))
        except InputError as error:
            team.error = team.error or error

    def _join(self, source: RowReader) -> None:
        table = source.table
        beside = _teams_beside(table, self.teams)
        near = _narrowed_by_title(table, beside)
        by_name: dict[str, list[TeamDraft]] = {}
        for team in beside:
            for key in {folded_name(team.name), folded_name(team.id or team.name)}:
                by_name.setdefault(key, []).append(team)
        known = set(by_name)
        cited = {folded_name(name) for row in table.rows for name in _team_names(row, known)}
        if len(cited) > 1 and len(near) == 1 and not near[0].is_named and not cited & known:
            by_name = dict.fromkeys(cited, near)  # the sections of one unit
        failures: dict[str, InputError] = {}  # the first row with each fault
        for row in stoppable(table.rows):
            try:
                for name in _team_names(row, known) or [""]:
                    if name and folded_name(name) not in by_name:
                        by_name[folded_name(name)] = [self._newly_named(row, name, near, len(cited))]
                    for team in self._homes(source, row, by_name[folded_name(name)] if name else near, near):
                        self._add(source, row, team)
            except InputError as error:
                failures.setdefault(error.cause, error)
        self.errors += [] if table.use is Use.WITHDRAWN else failures.values()

    def _newly_named(self, row: Row, name: str, near: list[TeamDraft], cited: int) -> TeamDraft:
        """Return the team for a name that no roster has: a new one, or the one team that has no name yet."""
        table = row.table
        if not self._rosters and not self._failed_folders and table.gives:
            return self._team(table, name, row)
        if cited == 1 and len(near) == 1 and not near[0].is_named:
            team = near[0]
            if team.place.file == table.grid.file or own_words(team.name) <= own_words(name):
                team.name, team.is_named = name, True
                return team
        advice = did_you_mean(team.name for team in self.teams) if len(self._teams) <= 3 else None
        raise InputError(f'no roster has a team called "{name[:60]}"', row.place(Role.TEAM), advice)

    def _homes(
        self, source: RowReader, row: Row, teams: list[TeamDraft], near: list[TeamDraft]
    ) -> list[TeamDraft]:
        """Return the one team of a row; or each team of a member who is on several of one roster's."""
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
        cause = f"{PurePath(table.grid.file).name} lists {table.kind}, but for no roster that was given"
        raise InputError(cause, table.grid.place(), advice)

    def _may_be_anothers(self, row: Row, team: TeamDraft) -> bool:
        """Return whether nothing ties a row to the one team, while a roster beside it could not be read."""
        grid = row.table.grid
        if not self._failed_folders or PurePath(grid.file).parent not in self._failed_folders:
            return False
        return grid.file != team.place.file and not (row.get(Role.TEAM) or row.name or own_words(grid.stem))

    def _having_member(self, source: RowReader, row: Row, teams: list[TeamDraft]) -> list[TeamDraft]:
        who = source.who(row)
        return [team for team in teams if self._gatherers[team].people.matching(who)]


def _turn(reader: RowReader) -> tuple[int, ...]:
    table = reader.table
    return not table.gives, _JOINING_ORDER.index(table.kind), not table.enrols


def _teams_beside(table: Table, teams: list[TeamDraft]) -> list[TeamDraft]:
    """Return the teams of a table's workbook, or else of its folder."""
    file, folder = table.grid.file, PurePath(table.grid.file).parent
    in_file = [team for team in teams if team.place.file == file]
    return in_file or [team for team in teams if PurePath(team.place.file or "").parent == folder] or teams


def _narrowed_by_title(table: Table, teams: list[TeamDraft]) -> list[TeamDraft]:
    """Return the teams that a table's title fits best."""
    is_in_file = any(team.place.file == table.grid.file for team in teams)
    if len(teams) == 1 or not (words := team_words(table.grid, is_in_file)):
        return teams
    titles = {team: team_words(next(iter(team.tables)).grid, is_in_file) for team in teams}
    return (
        [team for team in teams if words in (titles[team], own_words(team.name))]
        or [team for team in teams if words <= titles[team] | own_words(team.name)]
        or [team for team in teams if titles[team] and titles[team] <= words]
        or [team for team in teams if is_in_file or not (titles[team] or team.is_named)]
    )


def _team_names(row: Row, known: set[str]) -> list[str]:
    """Return a row's teams. It has several under "Teams", or where each part of the cell is a team."""
    column, text = row.table.first(Role.TEAM), row.get(Role.TEAM) or row.get(Role.TEAM_ID)
    if not text:
        return []
    parts = [part.strip() for part in re.split(r"[;,\n/|&+]| and ", text) if part.strip()]
    if column and fold(column.header) in ("teams", "groups"):
        parts = [part.strip() for part in re.split("[;,\n]", text)]
    elif not all(folded_name(part) in known for part in parts):
        parts = [text]
    return [" ".join(part.split()) for part in parts if not is_no_value(part) and fold(part) != "unassigned"]
