"""Makes a team's record from its draft."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from datetime import date
from functools import cache
from typing import Any, TypeVar

from sargraph.records.measures import with_number
from sargraph.records.model import Dog, Holding, Lot, Member, SourcedRecord, Status, TeamRecord, Transcription
from sargraph.sheets.extract.facts import Amount, Claim, Stock
from sargraph.sheets.grammar.dates import earliest
from sargraph.sheets.grammar.lists import Lists
from sargraph.sheets.grammar.person_names import folded_name
from sargraph.sheets.grammar.words import fold
from sargraph.sheets.mapping import NAMES, Role, Table
from sargraph.sheets.notes import NO_DOUBTS, Doubts
from sargraph.sheets.reconcile import sources
from sargraph.sheets.reconcile.dogs import settle_dog
from sargraph.sheets.reconcile.drafts import DogDraft, Owner, Person, TeamDraft
from sargraph.sheets.reconcile.gathering import ask_of_ignored_tables
from sargraph.sheets.reconcile.holdings import Reconciler, is_with_the_team
from sargraph.sheets.reconcile.ledger import Ledger
from sargraph.sheets.reconcile.stock import reconcile_stock
from sargraph.wording import some_of
from sargraph.work import stoppable

_Held = tuple[str, date | None, date | None, Status]  # a holding's name, dates and status
_Measured = TypeVar("_Measured", TeamRecord, Member, Dog)


class Assembler:
    """Makes one team's record, from the tables that gave it rows and those beside them that gave none."""

    def __init__(self, team: TeamDraft, tables: list[Table], lists: Lists, as_of: date) -> None:
        self._team, self._tables, self._lists, self._as_of = team, tables, lists, as_of
        ask_of_ignored_tables(team, tables)
        self._reconciler = Reconciler(lists, as_of, team.notes)
        self._ledger, self._sources = Ledger(tables, team.notes), sources.Sources()
        self._names = _distinct_names([person for person in team.people if is_with_the_team(person)])
        self._doubts = {
            person: person.doubts.union(*(facts.doubts for facts in person.rows)) for person in self._names
        }
        self._twins: dict[Person, list[tuple[Person, Doubts]]] = defaultdict(list)
        self._ranks: set[str] = set()
        self._holding = cache(_holding)  # many members hold the same

    def sourced(self, *, one_of_several: bool) -> SourcedRecord:
        """Return the record, with what there is to say of its tables and its rows."""
        team = self._team
        record = self._record(one_of_several=one_of_several)
        left_out = (person for person in team.people if person not in self._names)
        absent = [person.name for person in left_out if not any(facts.is_explained for facts in person.rows)]
        if absent:
            team.notes.warn(team.place, f"left out, as not active: {some_of(absent)}.", kind="left out")
        if len(team.organizations) > 1:
            team.notes.warn(team.place, f"{team.name} was read as one team, of several organizations.")
        notes = [*(table.notes for table in self._tables), team.notes]
        return SourcedRecord(
            record,
            team.place,
            reading=tuple(dict.fromkeys(line for own in notes for line in own.reading)),
            notices=tuple(dict.fromkeys(line for own in notes for line in own.notices)),
            named_after_file=not team.is_named and not team.id,
        )

    def _record(self, *, one_of_several: bool) -> TeamRecord:
        team, ledger = self._team, self._ledger
        dogs = [dog for namesakes in team.dogs.values() for dog in namesakes]
        stock = [entry for owner in (team, *team.people, *dogs) for entry in owner.stock or ()]
        reconcile_stock(stock, team.withdrawn, self._lists, team.notes)
        self._doubt_twins()
        sections: dict[str, Any] = {
            "members": [member for person in stoppable(self._names) if (member := self._member(person))],
            "dogs": [dog for name, draft in _distinct_dogs(dogs) if (dog := self._dog(draft, name))],
        }
        sections = {
            key: value for key, value in sections.items() if value or (key == "members" and team.people)
        }
        sections |= {"equipment": self._lots(team, None, NO_DOUBTS), "capabilities": self._capabilities()}
        had = {fold(entry.lot.item) for entry in stock if not entry.is_out and entry.lot.quantity}
        lacking = (
            entry.lot.item
            for entry in team.stock or ()
            if fold(entry.lot.item) not in had and not (entry.row.table.rests_on or entry.is_repeat)
        )
        own_tables = (table for table in self._tables if table.gives and not table.is_template)
        transcribed = Transcription(
            ranks=tuple(sorted(self._ranks)),
            out_of_use=tuple(entry.lot for entry in team.stock or () if entry.is_out and not entry.is_repeat),
            one_of_several=one_of_several,
            own_layout=any(table.decisions for table in own_tables),
        )
        record = TeamRecord(
            team=team.name,
            id=team.id,
            organization=next(iter(team.organizations.values())) if len(team.organizations) == 1 else None,
            claims=tuple(team.claims),
            requestor_provides=tuple(team.provided),
            lacks=tuple(dict.fromkeys([*team.lacks, *lacking])),
            doubts=ledger.doubts,
            withheld=ledger.withheld,
            answers=ledger.answers,
            to_confirm=ledger.to_confirm,
            transcribed=transcribed,
            **sections,
        )
        record = self._measured(record, None, team.amounts)
        record = record.model_copy(update={"provenance": self._sources.stored})
        title = "" if team.is_named or team.place.sheet else next(iter(team.tables)).unit_name
        return record.model_copy(update={"team": title, "id": record.team_id}) if title else record

    def _capabilities(self) -> tuple[str, ...] | None:
        if (listed := self._team.capabilities) is None:
            return None
        held = [capability for name, capability in listed.items() if name not in self._team.lacks]
        for capability in held:
            self._sources.add(None, "capabilities", capability.name, capability.row, capability.columns)
        return tuple(
            capability.name
            for capability in held
            if self._ledger.counts(capability.doubts, "capabilities", capability.name, capability.name)
        )

    def _measured(self, part: _Measured, owner: sources.Owner, amounts: Iterable[Amount]) -> _Measured:
        """Return a part of the record with its measures. Of two numbers for one measure, the lesser holds."""
        greatest_first = sorted(amounts, key=lambda amount: -amount.value)
        for key, amount in {str(amount.column.subject): amount for amount in greatest_first}.items():
            self._sources.add(owner, "measures", key, amount.row, [amount.column])
            part = with_number(part, key, float(amount.value))
        return part

    def _doubt_twins(self) -> None:
        """Of two who may be one, withhold the one with fewer claims, or the one that has not gone."""
        for person in self._team.people:
            for twin, doubts in person.twins:
                self._twins[person].append((twin, doubts))
                self._twins[twin].append((person, doubts))
                if here := [listing for listing in (person, twin) if listing in self._names]:
                    self._doubts[min(here, key=lambda listing: len(listing.claims))] |= doubts

    def _member(self, person: Person) -> Member | None:
        name, own, last_day = self._names[person], self._doubts[person], person.last_day
        owner: sources.Named = ("member", name)
        statuses = (facts.status for facts in reversed(person.rows) if facts.status != "active")
        status: Status = next(statuses, "active")
        firsts = {facts.row.table: facts.row for facts in reversed(person.rows) if facts.row.table.enrols}
        for table, row in firsts.items():
            self._sources.add(owner, "", "", row, table.having(*NAMES) or table.having(Role.MEMBER_ID))
        holdings: dict[_Held, Doubts] = {}
        for claim in self._reconciler.claims_of(person, self._twins.get(person, [])):
            held = _as_held(claim, status, last_day)
            doubts = (claim.doubts | claim.row_doubts) - own if held[-1] == "active" else NO_DOUBTS
            holdings[held] = min(doubts, holdings[held], key=len) if held in holdings else doubts
            self._sources.add(owner, "qualifications", claim.name, claim.row, claim.columns)
            if claim.is_rank:
                self._ranks.add(claim.name)
        waiting = self._ledger.open_among(own)
        sure = [
            self._holding(held)
            for held, doubts in holdings.items()
            if not doubts or self._keeps(owner, waiting, doubts, name, qualifications=(self._holding(held),))
        ]
        leads = person.leads or any(facts.leads for facts in person.rows)
        lots = self._lots(person, owner, waiting)
        member = Member(name=name, leader=leads, qualifications=tuple(sure), equipment=lots)
        member = self._measured(member, owner, (amount for facts in person.rows for amount in facts.amounts))
        return member if self._ledger.counts(own, "members", member, name) else None

    def _keeps(
        self, owner: sources.Named, waiting: Doubts, doubts: Doubts, subject: str, **fact: Any
    ) -> bool:
        """Return whether a fact stays with its member or dog, who is `waiting` on some doubts already."""
        if not doubts or (waiting and self._ledger.open_among(doubts) <= waiting):
            return True
        kind, name = owner
        if kind == "member":
            return self._ledger.counts(doubts | waiting, "of_members", Member(name=name, **fact), subject)
        return self._ledger.counts(doubts | waiting, "of_dogs", Dog(name=name, **fact), subject)

    def _lots(self, draft: Owner, owner: sources.Owner, waiting: Doubts) -> tuple[Lot, ...] | None:
        def counts(stock: Stock) -> bool:
            self._sources.add(owner, "equipment", stock.lot.item, stock.row, stock.columns)
            if owner is None:
                return self._ledger.counts(stock.doubts, "equipment", stock.lot, stock.lot.item)
            return self._keeps(owner, waiting, stock.doubts, stock.lot.item, equipment=(stock.lot,))

        if draft.stock is None:
            return None
        return tuple(stock.lot for stock in draft.stock if not stock.is_out and counts(stock))

    def _dog(self, draft: DogDraft, name: str) -> Dog | None:
        handler, settled = draft.handler, settle_dog(draft, self._as_of)
        if settled is None or (handler and handler not in self._names):
            return None
        if settled.expires and settled.expires < self._as_of:
            told = f"{name} does not count after {settled.expires}."
            self._team.notes.warn(self._team.place, told, "lapsed dog", name, "left out")
        owner: sources.Named = ("dog", name)
        table = settled.row.table
        limits = (column for column in table.having(Role.LAST_DAY) if column.is_of_dog)
        self._sources.add(owner, "", "", settled.row, [*table.having(Role.DOG), *limits])
        own = settled.doubts | (self._doubts[handler] if handler else NO_DOUBTS)
        waiting, disciplines = self._ledger.open_among(own), []
        for listed in settled.disciplines or ():
            self._sources.add(owner, "disciplines", listed.name, listed.row, listed.columns)
            if self._keeps(owner, waiting, listed.doubts, name, disciplines=(listed.name,)):
                disciplines.append(listed.name)
        sections: dict[str, Any] = {} if settled.disciplines is None else {"disciplines": disciplines}
        dog = Dog(
            name=name,
            handler=self._names[handler] if handler else None,
            scent_discriminating=settled.scent_discriminating,
            equipment=self._lots(draft, owner, waiting),
            expires=settled.expires,
            **sections,
        )
        dog = self._measured(dog, owner, settled.amounts)
        return dog if self._ledger.counts(own, "dogs", dog, name) else None


def _holding(held: _Held) -> Holding:
    return Holding(name=held[0], issued=held[1], expires=held[2], status=held[3])


def _as_held(claim: Claim, status: Status, last_day: date | None) -> _Held:
    """Return a claim as it is held, given its member's status and last day."""
    expires = earliest(claim.expires, last_day) if last_day else claim.expires
    if claim.issued and expires and expires < claim.issued:
        return claim.name, None, expires, "expired" if claim.status == "active" else claim.status
    return claim.name, claim.issued, expires, status if claim.status == "active" else claim.status


def _distinct_names(people: list[Person]) -> dict[Person, str]:
    counts, seen = Counter(folded_name(person.name) for person in people), Counter[str]()
    names = {}
    for person in people:
        seen[key := folded_name(person.name)] += 1
        is_plain = counts[key] == 1 or (seen[key] == 1 and not person.identifier)
        names[person] = person.name if is_plain else f"{person.name} ({person.identifier or seen[key]})"
    return names


def _distinct_dogs(dogs: list[DogDraft]) -> list[tuple[str, DogDraft]]:
    counts = Counter(folded_name(dog.name) for dog in dogs)
    return [
        (f"{dog.name} ({number})" if counts[folded_name(dog.name)] > 1 else dog.name, dog)
        for number, dog in enumerate(dogs, 1)
    ]
