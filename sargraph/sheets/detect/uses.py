"""The rules on what each table is to its unit: a roster, more about its people, stock, or nothing."""

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property, partial

from sargraph import vocabulary as v
from sargraph.sheets.detect.headers import is_plain
from sargraph.sheets.detect.proposals import Context, TableProposal
from sargraph.sheets.detect.thresholds import FEWEST_SAME_ITEMS, MOST, SAME_ITEMS, SHORT_TITLE
from sargraph.sheets.detect.titles import is_titled, lines_above, says_not_held, says_only
from sargraph.sheets.detect.words import has_only, mentions, words
from sargraph.sheets.grammar.person_names import folded_name, name_words
from sargraph.sheets.grammar.titles import edition_date, own_words, team_words, title_of
from sargraph.sheets.grammar.words import cell_slug, fold
from sargraph.sheets.grid import Grid
from sargraph.sheets.mapping import DATES, NAMES, Column, Kind, Role, Table, Use
from sargraph.sheets.mapping.items import item_name

_ADVERSE = ("titles.takes_away", "titles.doubtful")
_WITHDRAWING = ("titles.takes_away", "titles.paperwork", "titles.not_held", "cells.absent")
_ONLY_WHO = {*NAMES, *DATES, Role.ID, Role.MEMBER_ID, Role.ORGANIZATION, Role.SENT}
_DEFINITIONS = [frozenset(map(fold, phrase.split("|"))) for phrase in words("titles.definitions").phrases]


@dataclass
class Folder:
    """The tables of one folder. What is cached is first read once the tables that give nothing are known."""

    tables: list[Table]
    context: Context
    has_roster: bool  # some table, here or elsewhere, lists people for more than their gear

    def giving(self, kind: Kind) -> list[Table]:
        """Return the tables of a kind that nothing has set aside so far."""
        return [table for table in self.tables if table.kind is kind and self.context.may_give(table)]

    @cached_property
    def people(self) -> dict[Table, set[frozenset[str]]]:
        return {table: _person_keys(table) for table in self.giving(Kind.PEOPLE)}

    @cached_property
    def listing(self) -> dict[str, set[Table]]:
        """Return the tables of people that have each person's key, and those of each file."""
        tables = defaultdict(set)
        for table, people in self.people.items():
            for key in (table.grid.file, *(key for person in people for key in person)):
                tables[key].add(table)
        return dict(tables)

    @cached_property
    def rosters(self) -> list[Table]:
        """Return the tables that may each make a team, the likeliest first."""
        decided = self.context.tables
        tables = [table for table in self.people if table not in decided or table.use is Use.ROSTER]
        is_one_file = len({table.grid.file for table in tables}) == 1
        is_named = {table: bool(team_words(table.grid, is_one_file)) for table in tables}
        return sorted(tables, key=lambda table: (bool(table.person), is_named[table], -len(table.rows)))

    @cached_property
    def main_stock(self) -> dict[frozenset[str], Table]:
        """Return the chief inventory of each team, by the words of its title that name the team."""
        ranked = sorted(self.giving(Kind.EQUIPMENT), key=partial(_rank_as_stock, folder=self), reverse=True)
        return {self._team_of(table): table for table in reversed(ranked)}

    def chief_beside(self, table: Table) -> Table:
        return self.main_stock[self._team_of(table)]

    def _team_of(self, table: Table) -> frozenset[str]:
        if sum(roster.use is Use.ROSTER for roster in self.rosters) <= 1:
            return frozenset()
        return team_words(table.grid)


def hidden_sheet(grid: Grid, context: Context) -> bool:
    return grid.hidden


def sheet_set_aside(grid: Grid, context: Context) -> bool:
    name, has_others = grid.sheet or "", len(context.files[grid.file]) > 1
    return has_others and says_only(name, "set_aside") and not mentions(name, "titles.takes_away")


def definitions(grid: Grid, context: Context) -> bool:
    first_row = frozenset(map(fold, grid.rows[0]))
    lists_requirements = not first_row.isdisjoint(words("titles.requirements").folded)
    return context.has_company and (first_row in _DEFINITIONS or lists_requirements)


def titled_as_not_held(table: Table, folder: Folder) -> TableProposal | None:
    """Set aside a table with a title such as "On order", unless it is all that was given."""
    if not folder.context.has_company and table is folder.tables[0]:
        return None
    titles = [title_of(table.grid)] * folder.context.has_company + lines_above(table)
    inner = (title for title in titles if title != table.grid.stem)
    aside = [*filter(says_not_held, titles), *(title for title in inner if says_only(title, "set_aside"))]
    is_withdrawn = mentions(" ".join(aside), "titles.takes_away")
    return TableProposal(Use.WITHDRAWN if is_withdrawn else Use.IGNORED) if aside else None


def paperwork(table: Table, folder: Folder) -> TableProposal | None:
    if not folder.context.has_company or not says_only(title_of(table.grid), "paperwork"):
        return None
    attended = [column for column in table.columns if mentions(column.header, "headers.attendance")]
    others = [column for column in table.columns if column not in attended]
    only_names = all(column.role in _ONLY_WHO and not column.subject for column in others if column.is_used)
    gives_nothing = only_names and not any(is_plain(column.header) for column in others)
    return TableProposal(Use.IGNORED) if gives_nothing else None


def _adverse_title(table: Table) -> str:
    is_of_gear = table.kind is Kind.EQUIPMENT
    lines = (line for line in lines_above(table) if is_of_gear or len(line.split()) <= SHORT_TITLE)
    return next((title for title in (title_of(table.grid), *lines) if mentions(title, *_ADVERSE)), "")


def _plainly_titled_beside(table: Table, folder: Folder) -> list[Table]:
    return [other for other in folder.giving(table.kind) if not _adverse_title(other)]


def titled_as_withdrawn(table: Table, folder: Folder) -> TableProposal | None:
    """Propose that "Repairs", beside a plainly titled table of its kind, lists what is out."""
    title = _adverse_title(table)
    says_withdrawn = title and has_only(" ".join(own_words(title)), *_WITHDRAWING)
    return TableProposal(Use.WITHDRAWN) if says_withdrawn and _plainly_titled_beside(table, folder) else None


def earlier_edition(table: Table, folder: Folder) -> TableProposal | None:
    mine = edition_date(title_of(table.grid))
    later = (other for other in folder.tables if edition_date(title_of(other.grid)) > mine) if mine else ()
    is_superseded = any(other.rows and table.is_edition_of(other) for other in later)
    return TableProposal(Use.IGNORED) if is_superseded else None


def only_equips(table: Table) -> bool:
    return bool(table.first(Role.ONE_ITEM)) and _gives_little(table)


def _gives_little(table: Table) -> bool:
    return not (_qualifies(table) or table.first(Role.POSITIONS))


def _qualifies(table: Table) -> bool:
    return any(column.role is Role.QUALIFICATIONS or column.names_a_qualification for column in table.used)


def _headers(table: Table) -> list[str]:
    return [fold(column.header) for column in table.columns if column.header]


def _person_keys(table: Table) -> set[frozenset[str]]:
    """Return, for each person, the keys by which another table may know them, such as "B. Birch"."""
    emails = [column for column in table.columns if column.tells_apart == "email"]
    people = set()
    for row in table.rows:
        parts = name_words(row.name)
        short = f"{parts[0][0]} {parts[-1]}" if len(parts) > 1 else ""
        texts = (row.name, short, row.member_id, *(row[column] for column in emails))
        people.add(frozenset(map(folded_name, filter(None, texts))))
    return people - {frozenset()}


def about_the_same_people(table: Table, folder: Folder) -> TableProposal | None:
    homes = [{other for key in person for other in folder.listing[key]} for person in folder.people[table]]
    adds = any(
        _adds_to(table, other, sum(other in home for home in homes) / (len(homes) or 1))
        for other in folder.listing[table.grid.file].union(*homes)
        if other.rows and _rank_as_roster(other, folder) > _rank_as_roster(table, folder)
    )
    return TableProposal(Use.ABOUT_MEMBERS) if adds or (folder.has_roster and only_equips(table)) else None


def _rank_as_roster(table: Table, folder: Folder) -> tuple[int, ...]:
    """Return how likely a table is to be the roster. A table can only add to one that ranks higher."""
    grid, has_ranks = table.grid, bool(table.first(Role.POSITIONS))
    is_plain_one = not is_titled(grid, "credentials") and not only_equips(table) and not table.person
    return (
        table.use is not Use.ABOUT_MEMBERS or table not in folder.context.answers,
        is_plain_one and is_titled(grid, "roster"),
        is_plain_one and (has_ranks or _qualifies(table) or not is_titled(grid, "paperwork")),
        bool(table.first(Role.TEAM)),
        len(folder.people[table]),
        has_ranks,
        not _qualifies(table),
    )


def _adds_to(table: Table, roster: Table, shared: float) -> bool:
    """Return whether a table only says more about the people on another: a sheet of certificates, say."""
    same_file, by_title = table.grid.file == roster.grid.file, is_titled(table.grid, "credentials")
    mine, theirs = team_words(table.grid, same_file), team_words(roster.grid, same_file)
    if only_equips(roster):
        return False
    if (mine <= theirs or theirs <= mine) and not is_titled(roster.grid, "credentials"):
        gives_more = by_title or (_qualifies(table) and not _qualifies(roster))
        if (same_file and by_title and not mine) or (shared and gives_more):
            return True
    if _headers(table) == _headers(roster) or shared < MOST:
        return False
    is_lesser = not table.first(Role.POSITIONS) or not mine
    is_near = same_file or not theirs or mine == theirs or is_titled(roster.grid, "roster")
    return _gives_little(table) or _gives_little(roster) or bool(table.person) or (is_lesser and is_near)


def second_roster(table: Table, folder: Folder) -> TableProposal | None:
    """Propose rosters with one inventory as parts of one unit, unless their names are teams'."""
    rosters, stock = folder.rosters, folder.giving(Kind.EQUIPMENT)
    if table not in rosters[1:] or not stock or any(other.first(Role.TEAM) for other in folder.tables):
        return None
    file, logbooks = rosters[0].grid.file, [roster for roster in rosters if roster.person]
    is_one_workbook = all(roster.grid.file == file for roster in rosters)
    names = [team_words(roster.grid, is_one_workbook) for roster in rosters]
    is_divided = any(name & team_words(gear.grid, gear.grid.file == file) for gear in stock for name in names)
    titles = (title_of(roster.grid) for roster in rosters if not roster.person)
    are_sections = all(mentions(title, "people.sections", "titles.parts") for title in titles)
    if is_divided or not (any(names) or logbooks) or not (is_one_workbook or are_sections or not all(names)):
        return None
    earlier_id = f"row:{cell_slug(title_of(table.grid)[:200])}:part"
    return TableProposal(Use.MORE_MEMBERS, is_doubtful=logbooks != rosters, earlier_id=earlier_id)


def rosters_dogs_and_details(table: Table, folder: Folder) -> TableProposal | None:
    return TableProposal(next(use for use in Use if use.kind is table.kind))


def _rank_as_stock(table: Table, folder: Folder) -> tuple[int, ...]:
    answer = table.use if table in folder.context.answers else None
    is_plain_one = not (_adverse_title(table) or _signs_out(table))
    items = {fold(row.get(Role.ITEM) or row.get(Role.MODEL)) for row in table.rows}
    says_gear = is_titled(table.grid, "equipment")
    return answer is Use.EQUIPMENT, answer is None, is_plain_one, says_gear, len(items)


def chief_inventory(table: Table, folder: Folder) -> TableProposal | None:
    return TableProposal(Use.EQUIPMENT) if folder.chief_beside(table) is table else None


def _overlap(table: Table, folder: Folder) -> tuple[int, int, int]:
    """Return how many of a table's items the chief inventory has too, and how many items each has."""
    lists, chief = folder.context.lists, folder.chief_beside(table)
    mine, theirs = ({item_name(row, lists) for row in compared.rows} - {""} for compared in (table, chief))
    shared = sum(any(lists.are_alike(v.EQUIPMENT_KIND, item, other) for other in theirs) for item in mine)
    return shared, len(mine), len(theirs)


def _signs_out(table: Table) -> bool:
    texts = (title_of(table.grid), *lines_above(table), *(column.header for column in table.columns))
    return any(mentions(text, "headers.signing_out") for text in texts)


def signed_out_or_requested(table: Table, folder: Folder) -> TableProposal | None:
    is_priced = any(mentions(column.header, "headers.prices") for column in table.columns)
    is_kept = table.having(Role.SERIAL, Role.CONDITION, Role.STATUS) or is_titled(table.grid, "equipment")
    is_a_request = is_priced and not is_kept
    shared, mine, _ = _overlap(table, folder) if is_a_request or _signs_out(table) else (0, 1, 1)
    return TableProposal(Use.FURTHER_STOCK, True, Use.NO_STOCK) if shared > MOST * mine else None


def same_stock(table: Table, folder: Folder) -> TableProposal | None:
    if mentions(table.grid.sheet or table.grid.stem, "cells.shared"):  # it is another place's
        return None
    chief, (shared, mine, theirs) = folder.chief_beside(table), _overlap(table, folder)
    is_detail = table.first(Role.SERIAL) and not chief.first(Role.SERIAL) and shared > MOST * mine
    is_plain_list = not table.having(Role.SERIAL, *NAMES) and not chief.having(Role.SERIAL, *NAMES)
    is_recount = is_plain_list and shared >= max(FEWEST_SAME_ITEMS, SAME_ITEMS * min(mine, theirs))
    is_same = is_detail or is_recount
    return TableProposal(Use.SAME_STOCK, earlier_id="row:inventories:both") if is_same else None


def further_stock(table: Table, folder: Folder) -> TableProposal | None:
    return TableProposal(Use.FURTHER_STOCK)


def doubtful_title(table: Table, folder: Folder) -> TableProposal | None:
    """Doubt a table with a title such as "Not ready" or "Sign-up"."""
    aims = (line for line in lines_above(table) if mentions(line, "titles.aims") and "=" not in line)
    title = next(aims, "") or _adverse_title(table) * _stands_out(table, folder)
    if not title or not table.gives:
        return None
    nothing = Use.NO_STOCK if table.kind is Kind.EQUIPMENT else Use.IGNORED
    likelier, earlier_id = None if table.use is Use.ROSTER else nothing, f"row:{cell_slug(title[:200])}:title"
    return TableProposal(table.use, is_doubtful=True, likelier=likelier, earlier_id=earlier_id)


def _stands_out(table: Table, folder: Folder) -> bool:
    """Return whether an adverse title is not merely the name of a file that is its own unit's."""
    if not (title := _adverse_title(table)) or not (beside := _plainly_titled_beside(table, folder)):
        return title not in ("", table.grid.stem)
    names = {row.name for row in table.rows}
    shares_a_file = any(other.grid.file == table.grid.file for other in beside)
    shares_people = any(row.name in names for other in beside for row in other.rows)
    return table.kind is not Kind.PEOPLE or shares_a_file or shares_people


def titled_for_another_team(table: Table, folder: Folder) -> TableProposal | None:
    """Doubt "south-gear.csv" beside "north.csv", as another team's. "Trailer check" names no team."""
    own = team_words(table.grid)
    if len(own) != 1 or len(folder.rosters) != 1 or not table.gives or table.first(Role.TEAM):
        return None
    roster, column = folder.rosters[0], folder.rosters[0].first(Role.TEAM)
    named = team_words(roster.grid).union(*map(own_words, set(column.values) if column else ()))
    is_plain_one = has_only(" ".join(own), "headers.topic", "cells.shared", "headers.stocktake")
    if not named or own <= named or is_plain_one or table.grid.file == roster.grid.file:
        return None
    return TableProposal(table.use, is_doubtful=True, earlier_id=f"row:{cell_slug(table.grid.stem)}:title")


def makes_a_team(table: Table, folder: Folder) -> bool:
    """Return whether a table is a roster. Where there is none, one of dogs and handlers is."""
    stands_in = table.use is Use.DOGS and not folder.has_roster and bool(_person_keys(table))
    return table.use is Use.ROSTER or stands_in


def enrols(table: Table, folder: Folder) -> bool:
    """Return whether a table's people are members by it, as handlers are if most are on no roster."""
    handlers = _person_keys(table) if table.use is Use.DOGS else set()
    strangers = sum(not any(key in folder.listing for key in handler) for handler in handlers)
    return table.is_roster or table.use is Use.MORE_MEMBERS or strangers > max(1, MOST * len(handlers))


def sections_of_one_unit(folder: Folder) -> Column | None:
    """Return the one roster's column of teams, if they share an inventory as the sections of a unit do."""
    column = folder.rosters[0].first(Role.TEAM) if len(folder.rosters) == 1 else None
    if not column or len(set(map(fold, column.values))) < 2:
        return None
    teams = list(filter(None, map(own_words, set(column.values))))
    capabilities = (table for table in folder.tables if table.first(Role.CAPABILITIES))
    for table in (*folder.giving(Kind.EQUIPMENT), *capabilities):
        title = team_words(table.grid, table.grid.file == column.table.grid.file)
        is_shared = any(not row.get(Role.TEAM) and not row.name for row in table.rows)
        if table.gives and is_shared and not any(team <= title for team in teams):
            return column
    return None
