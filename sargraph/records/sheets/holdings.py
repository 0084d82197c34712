"""Reads the qualifications in a table's rows. Whatever is in doubt earns nothing, and gives a notice."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date

from sargraph import vocabulary as v
from sargraph.catalogue.names import NameIndex, is_course
from sargraph.errors import Place
from sargraph.records.model import Holding, Status
from sargraph.records.sheets.cells import checked_name, says_no
from sargraph.records.sheets.column_dates import ColumnDates
from sargraph.records.sheets.dates import read_date
from sargraph.records.sheets.headers import DATES, Role
from sargraph.records.sheets.lists import Lists
from sargraph.records.sheets.remarks import Remark, read_remark
from sargraph.records.sheets.slots import Slot, find_slots
from sargraph.records.sheets.table import Column, Notes, Row, Table
from sargraph.records.sheets.words import fold, phrases, says_never, status_of, type_number, yes_or_no
from sargraph.records.sources import DateOrder

LEADER_TITLES = phrases("leader, team leader, lead, team lead")
_PLAIN_TITLES = LEADER_TITLES | phrases("member, team member, volunteer")


@dataclass
class _Claim:
    """All that a row says about one qualification."""

    name: str
    place: Place
    held: bool = True
    status: Status = "active"
    issued: list[date] = field(default_factory=list)
    expires: list[date] = field(default_factory=list)
    dated: list[tuple[Column, date]] = field(default_factory=list)
    doubt: tuple[Place, str] | None = None


class Holdings:
    def __init__(
        self, table: Table, rows: list[Row], names: NameIndex, lists: Lists, order: DateOrder | None
    ):
        self._table = table
        self._lists = lists
        self._dates = ColumnDates(table, order)
        slots = find_slots(table, names)
        self._has_lists = {slot.source: self._holds_lists(slot.source) for slot in slots if slot.source}
        self._claims = {row: [each for slot in slots for each in self._read(row, slot)] for row in rows}
        dated = [claim for claims in self._claims.values() for claim in claims if claim.dated]
        self._dates_expire = {
            of_courses: self._dates.mean_expiry(
                (each for claim in dated if is_course(claim.name) == of_courses for each in claim.dated),
                of_courses=of_courses,
            )
            for of_courses in (False, True)
        }
        for role, meaning in ((Role.ISSUED, "completion"), (Role.EXPIRES, "expiry")):
            if headed := ", ".join(str(column) for column in table.having(role) if column.subject):
                table.notes.explain(f"{table.grid.title}: dates under {headed} were read as {meaning} dates.")

    def of(self, row: Row, notes: Notes) -> Iterator[Holding]:
        for claim in self._claims[row]:
            expire = claim.dated and not claim.expires and self._dates_expire[is_course(claim.name)]
            (claim.expires if expire else claim.issued).extend(day for _, day in claim.dated)
            issued, expires = min(claim.issued, default=None), min(claim.expires, default=None)
            if issued and expires and expires < issued:
                issued, claim.doubt = None, (claim.place, "the expiry date is before the issue date")
            status = claim.status
            if claim.doubt and status == "active":
                status, (place, cause) = "pending", claim.doubt
                notes.warn(place, f"{cause}, so {claim.name} is taken as pending and earns nothing.")
            yield Holding(
                name=checked_name(claim.name, claim.place), issued=issued, expires=expires, status=status
            )

    def _holds_lists(self, column: Column) -> bool:
        """Under "Qualification", "Paramedic, lapsed in May" is one entry, unless other cells are lists."""
        return fold(column.header).endswith("s") or any(
            sum(
                self._lists.is_entry(v.QUALIFICATION, each)
                for each in self._lists.entries(v.QUALIFICATION, text)
            )
            > 1
            for text in set(self._table.values(column))
            if "," in text
        )

    def _read(self, row: Row, slot: Slot) -> Iterator[_Claim]:
        for name, remark in self._named(row, slot):
            claim = _Claim(name, row.place(slot.source or slot.aspects[0]))
            if remark and slot.source:
                self._add(
                    claim, read_remark(remark, self._dates.order(slot.source)), row, slot.source, remark
                )
            for column in slot.aspects:
                self._add_aspect(claim, row, column)
            if claim.held:
                yield claim

    def _named(self, row: Row, slot: Slot) -> list[tuple[str, str]]:
        """Each qualification that a slot names in a row, with the remark in the same cell."""
        text = row[slot.source] if slot.source else ""
        if slot.subject is None:
            entries = self._lists.entries(v.QUALIFICATION, text, slot.source and self._has_lists[slot.source])
            named = [self._lists.name_and_remark(v.QUALIFICATION, entry) for entry in entries]
            return [each for each in named if fold(each[0]) not in _PLAIN_TITLES]
        if (number := type_number(text)) and text != "1":
            return [(f"{slot.subject} Type {number}", "")]
        own = [row[column] for column in slot.aspects if column.subject and column.role is not Role.LAPSED]
        is_given = text or any(each and yes_or_no(each) is not False for each in own)
        return [(slot.subject, " ".join(text.split()))] if is_given else []

    def _add_aspect(self, claim: _Claim, row: Row, column: Column) -> None:
        text, order = row[column], self._dates.order(column)
        if column.role is Role.HELD and says_no(row, column):
            claim.held = False
        elif not text:
            return
        elif column.role is Role.TYPE:
            number = type_number(text)
            claim.name += f" Type {number}" if number else "" if yes_or_no(text) is False else f" {text}"
        elif column.role is Role.EXPIRES:
            self._add(claim, _expiry(text, order, claim.name), row, column, text)
        elif column.role is Role.LAPSED:
            self._add(claim, _lapse(text, order, column), row, column, text)
        elif column.role is Role.ISSUED and (typed := read_date(text, order)):
            self._add(claim, Remark(issued=typed), row, column, text)
        else:
            self._add(claim, read_remark(text, order), row, column, text)

    def _add(self, claim: _Claim, remark: Remark | None, row: Row, column: Column, text: str) -> None:
        if remark is None:
            what = (
                "a date" if column.role in DATES else "a status" if not column.subject else "a mark or a date"
            )
            if read_remark(text, "mdy") and not self._dates.order(column):
                what = "a date in a column that mixes day-first and month-first dates"
            claim.doubt = row.place(column), f'"{text[:60]}" cannot be read as {what}'
            return
        claim.held &= remark.held
        if claim.status == "active":
            claim.status = remark.status
        if remark.issued:
            claim.issued.append(self._dates.accept(remark.issued, row, column))
        if remark.expires:
            claim.expires.append(self._dates.accept(remark.expires, row, column))
        if remark.dated:
            claim.dated.append((column, self._dates.accept(remark.dated, row, column)))


def _expiry(text: str, order: DateOrder | None, name: str) -> Remark | None:
    """Only a date or a plain "never" will do: "N/A" may mean that nobody knows."""
    if says_never(text) or (is_course(name) and fold(text) in ("na", "")):
        return Remark()
    remark = read_remark(text, order)
    if remark and (remark.status != "active" or remark.expires or remark.dated):
        return Remark(remark.held, remark.status, remark.issued, remark.expires or remark.dated)
    return None


def _lapse(text: str, order: DateOrder | None, column: Column) -> Remark | None:
    """A cell under a header such as "Expired" or "Suspended"."""
    if yes_or_no(text) is False:
        return Remark()
    status = status_of(column.header.rstrip("?").split()[-1])
    if status == "expired" and (typed := read_date(text, order)):
        return Remark(expires=typed)
    return Remark(status=status if status and status != "active" else "expired")
