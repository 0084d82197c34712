"""Which tables make a team and which only add to one, as far as their files, names and people show."""

from collections import defaultdict
from functools import lru_cache
from pathlib import PurePath

from sargraph.sheets.grid import Grid
from sargraph.sheets.notes import Question, row_question
from sargraph.sheets.reading.cells.person_names import name_key, name_words
from sargraph.sheets.reading.columns.choices import column_question
from sargraph.sheets.reading.table import Kind, Role, Table
from sargraph.sheets.reading.titles import is_titled, own_words, title_of, without_edition
from sargraph.sheets.words import fold, has_only, mentions

_ADVERSE = ("titles.takes_away", "titles.doubtful")
_WITHDRAWING = ("titles.takes_away", "titles.paperwork", "titles.not_held", "cells.absent")


def by_folder(tables: list[Table]) -> list[list[Table]]:
    folders = defaultdict(list)
    for table in tables:
        folders[PurePath(table.grid.file).parent].append(table)
    return list(folders.values())


def find_rosters(tables: list[Table]) -> None:
    has_roster = any(each.kind is Kind.PEOPLE and not _only_equips(each) for each in tables)
    for folder in by_folder(tables):
        _weigh_titles(folder)
        listing = [each for each in folder if each.kind is Kind.PEOPLE and not each.withdraws]
        people = {each: _people(each) for each in listing}
        standing = {each: _standing(each, len(people[each])) for each in listing}
        sharing: dict[str, set[Table]] = defaultdict(set)  # by person, and by file
        for table in listing:
            for key in (table.grid.file, *(key for person in people[table] for key in person)):
                sharing[key].add(table)
        for table in listing:
            homes = [{other for key in person for other in sharing[key]} for person in people[table]]
            near = sharing[table.grid.file].union(*homes)
            adds = any(
                _adds_to(table, other, sum(other in each for each in homes) / (len(homes) or 1))
                for other in near
                if standing[other] > standing[table] and other.rows
            )
            table.is_roster = table.enrols = not adds and not (has_roster and _only_equips(table))
        for table in (each for each in folder if each.kind is Kind.DOGS and not each.withdraws):
            handlers = _people(table)
            strangers = sum(not any(key in sharing for key in each) for each in handlers)
            table.is_roster = bool(handlers) and not has_roster
            table.enrols = table.is_roster or (strangers > 1 and 2 * strangers > len(handlers))
        _question_parts(folder)
        _question_sections(folder)


def _weigh_titles(folder: list[Table]) -> None:
    """Beside a plainly titled table of its kind, "Repairs" lists what is out, and "Not ready" may."""
    titles = {each: [title_of(each.grid), *(e for e in each.above if len(e.split()) < 5)] for each in folder}
    plain = [each for each in folder if not mentions(" ".join(titles[each]), *_ADVERSE)]
    for table in folder:
        beside = [each for each in plain if each.kind is table.kind and not each.withdraws]
        title = next((each for each in titles[table] if mentions(each, *_ADVERSE)), None)
        aims = (each for each in table.above if mentions(each, "titles.aims") and "=" not in each)
        if (aim := next(aims, None)) or (title and not beside and title != table.grid.stem):
            table.question = _title_question(aim or title or "")
        if not title or not beside or table.withdraws:
            continue
        if has_only(" ".join(own_words(title)), *_WITHDRAWING):
            table.withdraws = True
            table.notes.explain(f"{table.grid.title}: ignored, because of its title.")
        elif table.kind is not Kind.PEOPLE or any(
            each.grid.file == table.grid.file
            or {row.name for row in each.rows} & {row.name for row in table.rows}
            for each in beside
        ):
            table.question = _title_question(title)


def _title_question(title: str) -> Question:
    return row_question(title[:200], "title", f'Do the rows under the title "{title[:200]}" count?')


def _only_equips(table: Table) -> bool:
    return Role.ONE_ITEM in table.first and not _qualifies(table) and Role.POSITIONS not in table.first


def _qualifies(table: Table) -> bool:
    return any(
        each.role is Role.QUALIFICATIONS or (each.subject and each.role is not Role.ONE_ITEM)
        for each in table.used
    )


def _people(table: Table) -> set[frozenset[str]]:
    """For each person, the keys by which another table may know them: "B. Birch" may be "Birch, Ben"."""
    emails = [each for each in table.columns if each.tells_apart == "email"]
    people = set()
    for row in table.rows:
        parts = name_words(row.name)
        short = f"{parts[0][0]} {parts[-1]}" if len(parts) > 1 else ""
        texts = (row.name, short, row.member_id, *(row[each] for each in emails))
        people.add(frozenset(map(name_key, filter(None, texts))))
    return people - {frozenset()}


def _standing(table: Table, people: int) -> tuple[int, ...]:
    """A table can only add to one of a higher standing."""
    grid = table.grid
    is_plain = not is_titled(grid, "credentials") and not _only_equips(table) and not table.person
    gives = _qualifies(table) or Role.POSITIONS in table.first
    is_listed = is_plain and is_titled(grid, "roster")
    return (
        is_listed,
        is_plain and (gives or not is_titled(grid, "paperwork")),
        Role.TEAM in table.first,
        people,
        Role.POSITIONS in table.first,
        not _qualifies(table),
    )


def _adds_to(candidate: Table, roster: Table, shared: float) -> bool:
    """Whether a table only says more about the people on another: a sheet of certificates, say."""
    mine, theirs = candidate.grid, roster.grid
    same_file, by_title = mine.file == theirs.file, is_titled(mine, "credentials")
    a, b = title_words(mine, same_file), title_words(theirs, same_file)
    if _only_equips(roster):
        return False
    if (a <= b or b <= a) and not is_titled(theirs, "credentials"):
        if same_file and by_title and not a:
            return True
        if shared and (by_title or (_qualifies(candidate) and not _qualifies(roster))):
            return True
    if _headers(candidate) == _headers(roster) or shared < 0.5:
        return False
    gives_little = any(Role.POSITIONS not in e.first and not _qualifies(e) for e in (candidate, roster))
    is_lesser = Role.POSITIONS not in candidate.first or not a
    return (
        gives_little
        or bool(candidate.person)
        or (is_lesser and (same_file or not b or a == b or is_titled(theirs, "roster")))
    )


def _headers(table: Table) -> list[str]:
    return [fold(each.header) for each in table.columns if each.header]


@lru_cache(maxsize=4096)
def _own_words(stem: str | None, sheet: str | None) -> frozenset[str]:
    return own_words(stem, sheet)


def title_words(grid: Grid, same_file: bool) -> frozenset[str]:
    return _own_words(None if same_file else grid.stem, grid.sheet)


def _question_parts(folder: list[Table]) -> None:
    """Rosters with one inventory between them may be parts of one unit, unless their names are teams'."""
    rosters = [each for each in folder if each.is_roster and each.kind is Kind.PEOPLE]
    stock = [each for each in folder if each.kind is Kind.EQUIPMENT and not each.withdraws]
    if len(rosters) < 2 or not stock or any(Role.TEAM in each.first for each in folder):
        return
    same_file = len({each.grid.file for each in rosters}) == 1
    names = {each: title_words(each.grid, same_file) for each in rosters}
    is_shared = all(not title_words(e.grid, e.grid.file == rosters[0].grid.file) for e in stock)
    are_parts = not all(names.values()) or all(
        each.person or mentions(title_of(each.grid), "people.sections", "titles.parts") for each in rosters
    )
    are_tabs = same_file and all(each.grid.file != rosters[0].grid.file for each in stock)
    logbooks = [each for each in rosters if each.person]
    if not (is_shared and (any(names.values()) or logbooks) and (are_parts or are_tabs)):
        return
    _, *others = sorted(rosters, key=lambda each: (bool(each.person), bool(names[each]), -len(each.rows)))
    for table in others:
        asked = f"{table.grid.title} is a second roster. Do its people count, as members of the same unit?"
        table.is_roster = False
        if logbooks != rosters:
            table.question = table.question or row_question(title_of(table.grid)[:200], "part", asked)


def _question_sections(folder: list[Table]) -> None:
    """Teams that share one inventory are most likely the sections of one unit."""
    rosters = [each for each in folder if each.is_roster]
    column = rosters[0].first.get(Role.TEAM) if len(rosters) == 1 else None
    if not column or column.is_answered or len({fold(each) for each in column.values}) < 2:
        return
    named = [own_words(each) for each in set(column.values)]
    for table in folder:
        is_stock = table.kind is Kind.EQUIPMENT or Role.CAPABILITIES in table.first
        is_shared = any(not row.get(Role.TEAM) and not row.name for row in table.rows)
        own = title_words(table.grid, table.grid.file == rosters[0].grid.file)
        if is_stock and is_shared and not any(each and each <= own for each in named):
            text = (
                f'The teams under "{column}" share {table.grid.title}. If they are one unit, the column is '
                "nothing that affects what counts. Is it?"
            )
            column.question = column_question(column.id, str(column), text, [None, Role.TEAM], None, None)
            column.role, column.suspect = None, frozenset([*column.values, ""])
            rosters[0].roles_changed()
            return


def may_be_copies(one: Table, other: Table) -> bool:
    """Whether two lists are editions of one, such as last year's and this year's, and must not be added."""
    a, b = one.grid, other.grid
    if a is b or one.kind is not other.kind or one.kind is Kind.PEOPLE or one.withdraws or other.withdraws:
        return False
    sheets = {without_edition(each.sheet or "") for each in (a, b)}
    if a.file == b.file:
        return len(sheets) == 1 and sheets != {""}
    return len(sheets) == 1 and without_edition(a.stem) == without_edition(b.stem)
