"""Who a row is about, and whether they are with the team."""

from difflib import get_close_matches

from sargraph.errors import InputError, Place
from sargraph.records.model import Status
from sargraph.records.sheets.cells import checked_name, says_no
from sargraph.records.sheets.drafts import Person, TeamDraft, name_key
from sargraph.records.sheets.headers import DATES, Role
from sargraph.records.sheets.rows import member_id, person_name
from sargraph.records.sheets.table import Column, Notes, Row, Table
from sargraph.records.sheets.words import fold, says_absent, status_of, yes_or_no
from sargraph.wording import did_you_mean


def name_place(row: Row) -> Place:
    roles = (Role.PERSON, Role.FIRST_NAME, Role.LAST_NAME, Role.MEMBER_ID)
    return row.place(next(iter(row.table.having(*roles)), None))


def ids_are_of_people(table: Table, rows: list[Row]) -> bool:
    """A bare "ID" may only number the rows, and one person on six rows must not fill six seats."""
    if Role.ID not in table.first:
        return True
    names = [name_key(person_name(row)) for row in rows]
    ids = [identifier for row in rows if (identifier := member_id(row))]
    one_row_each = Role.ONE_QUALIFICATION in table.first or Role.QUALIFICATIONS not in table.first
    return len(set(ids)) < len(ids) or (one_row_each and 2 * len(set(names)) > len(names))


def enrol(team: TeamDraft, row: Row, identifier: str) -> Person:
    """The person on a roster's row, who is added if new."""
    name, place = person_name(row) or identifier, name_place(row)
    namesakes = team.by_name.setdefault(name_key(name), [])
    person = team.by_id.get(fold(identifier))
    if person and person not in namesakes:
        team.notes.warn(place, f"{name} has the ID of {person.name}, so they were read as one person.")
    elif not person and namesakes and not (identifier and namesakes[0].identifier):
        person = _only(namesakes, place)
    if person is None:
        person = Person(checked_name(name, place))
        team.people.append(person)
    if person not in namesakes:
        namesakes.append(person)
    if identifier:
        person.identifier = checked_name(identifier, place)
        team.by_id[fold(identifier)] = person
    return person


def matching_people(team: TeamDraft, name: str, identifier: str = "") -> list[Person]:
    """Those whom another table may mean. A name and an ID that point to different people match nobody."""
    namesakes = team.by_name.get(name_key(name), [])
    if person := team.by_id.get(fold(identifier)):
        return [person] if person in namesakes or not namesakes else []
    if identifier:
        return [each for each in namesakes if not each.identifier]
    return namesakes or ([team.by_id[fold(name)]] if fold(name) in team.by_id else [])


def find_person(team: TeamDraft, name: str, place: Place, identifier: str = "") -> Person:
    if people := matching_people(team, name, identifier):
        return _only(people, place)
    who = " with ID ".join(f'"{each[:60]}"' for each in (name, identifier) if each)
    near = did_you_mean(get_close_matches(name, [person.name for person in team.people], 2))
    raise InputError(
        f"{who} is not on the roster of {team.name}", place, near or "Add them, or drop the row."
    )


def _only(namesakes: list[Person], place: Place) -> Person:
    if len(namesakes) > 1:
        cause = f'more than one member is called "{namesakes[0].name}"'
        raise InputError(cause, place, 'Say which in a "Member ID" column.')
    return namesakes[0]


def is_barred(row: Row) -> bool:
    """Whether a status that can only be the member's own says that they are not with the team."""
    columns = row.table.having(Role.MEMBER_STATUS)
    if Role.QUALIFICATIONS not in row.table.first:
        columns += [column for column in row.table.having(Role.STATUS) if _is_general(row.table, column)]
    texts = [row.section, *(row[column] for column in columns)]
    return any(
        says_absent(text) or yes_or_no(text) is False or status_of(text) in ("suspended", "revoked")
        for text in texts
    )


def is_absent(row: Row) -> bool:
    """Whether a status that may be the member's says "inactive". It is theirs if all their rows say so."""
    for column in row.table.having(Role.STATUS, Role.HELD, Role.LAPSED):
        if not _is_general(row.table, column):
            continue
        if column.role is Role.LAPSED and says_absent(column.header) and yes_or_no(row[column]):
            return True
        if says_absent(row[column]) or ("active" in fold(column.header) and _is_unticked(row, column)):
            return True
    return False


def _is_unticked(row: Row, column: Column) -> bool:
    """A no under "Active", unless it stands among a certificate's own details."""
    listing = row.table.first.get(Role.QUALIFICATIONS)
    of_certificate = listing and listing.index < column.index and row.table.having(*DATES)
    return column.role is Role.HELD and says_no(row, column) and not of_certificate


def _is_general(table: Table, column: Column) -> bool:
    return not column.subject and sum(each.header == column.header for each in table.used) == 1


def member_status(row: Row, notes: Notes) -> Status:
    """A member who is a trainee, say, earns nothing by any qualification."""
    for column in row.table.having(Role.MEMBER_STATUS):
        if row[column] and not is_barred(row) and status_of(row[column]) is None:
            told = f'the status "{row[column][:60]}" is not known, so {person_name(row)} earns nothing.'
            notes.warn(row.place(column), told)
            return "pending"
        if (status := status_of(row[column])) and status != "active":
            return status
    return status_of(row.section) or "active"
