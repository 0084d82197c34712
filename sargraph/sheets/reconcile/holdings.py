"""Sets a person's rows against each other: a later row overrules, and a contradiction is a doubt."""

from collections import defaultdict
from datetime import date
from itertools import product

from sargraph import vocabulary as v
from sargraph.sheets.extract.facts import WITHDRAWN, Claim, MemberFacts
from sargraph.sheets.grammar.lists import Lists
from sargraph.sheets.grammar.marks import says_no
from sargraph.sheets.grammar.words import mentions, plain
from sargraph.sheets.mapping import Role
from sargraph.sheets.notes import Doubts, Notes, row_question
from sargraph.sheets.reconcile.drafts import Person

_MOST_COMPARED = 50  # claims to one qualification


def is_with_the_team(person: Person) -> bool:
    """Return whether a person still counts. "Inactive" may be of one row, but a last "resigned" is not."""
    if not all(_is_reinstated(facts, person) for facts in person.rows if facts.is_barred):
        return False
    last = max(reversed(person.rows), key=lambda facts: facts.written or date.min)
    statuses = (last.row[column] for column in last.row.table.having(Role.STATUS))
    has_gone = any(mentions(status, "cells.gone") and status.lower() != "inactive" for status in statuses)
    if last.is_absent and (has_gone or not last.claims or last.row.table.first(Role.SENT)):
        return False
    return any(facts.row.table.enrols and not facts.is_absent for facts in person.rows)


def _is_reinstated(barred: MemberFacts, person: Person) -> bool:
    """Return whether a dated row of the same table follows one that bars a person, and gives a status."""
    return barred.written is not None and any(
        later.row.table is barred.row.table
        and not later.is_barred
        and (later.written or date.min) > barred.written
        and (later.row.get(Role.STATUS) or later.row.get(Role.MEMBER_STATUS))
        and later.row.get(Role.POSITIONS) == barred.row.get(Role.POSITIONS)
        and not later.row.get(Role.QUALIFICATIONS)
        for later in person.rows
    )


class Reconciler:
    def __init__(self, lists: Lists, as_of: date, notes: Notes) -> None:
        self._lists, self._as_of, self._notes = lists, as_of, notes

    def claims_of(self, person: Person, twins: list[tuple[Person, Doubts]]) -> list[Claim]:
        """Return what a person holds, once their rows and those of any likely double are compared."""
        claims = person.claims
        by_term = self._by_term(claims)
        repeated = [group for group in by_term.values() if len(group) > 1]
        for group in repeated:
            self._date_by_own_row(group)
            for claim in group:
                for other in group[-_MOST_COMPARED:]:
                    if other is not claim and claim.counts:
                        self._set_against(person, claim, other)
        self._doubt_by_likely_names(person, claims, by_term)
        for twin, doubts in twins:
            for term, group in self._by_term(twin.claims).items():
                if not all(theirs.counts and not self._has_run_out(theirs) for theirs in group):
                    for claim in by_term.get(term, ()):
                        claim.doubts |= doubts
        if len(person.rows) > 1:
            self._doubt_what_is_remarked_on(person, claims)
            self._doubt_what_was_not_repeated(person, by_term)
        lifted = {claim for group in repeated for claim in group if _is_lifted(claim, group)}
        return [claim for claim in claims if claim.held and claim not in lifted]

    def _by_term(self, claims: list[Claim]) -> dict[str, list[Claim]]:
        groups = defaultdict(list)
        for claim in claims:
            for term in self._lists.keys_of(claim.name):
                groups[term].append(claim)
        return groups

    def _date_by_own_row(self, group: list[Claim]) -> None:
        """Give an undated "EMT" the expiry of the EMT licence on the same row."""
        for claim in group:
            if claim.expires or claim.issued or len(self._lists.keys_of(claim.name)) > 1:
                continue
            beside = (other for other in group if other.row is claim.row)
            if cards := [other for other in beside if other.expires and other.columns[0].subject]:
                card = max(cards, key=lambda card: card.expires or date.min)
                claim.expires, claim.columns = card.expires, [*claim.columns, *card.columns]
                claim.doubts |= card.doubts

    def _has_run_out(self, claim: Claim) -> bool:
        return claim.expires is not None and claim.expires < self._as_of

    def _set_against(self, person: Person, claim: Claim, other: Claim) -> None:
        mine, theirs = claim.written or claim.issued, other.written or other.issued
        is_dated = mine is not None and theirs is not None and mine != theirs
        is_listed_after = other.row.table is not claim.row.table or other.row.index >= claim.row.index
        is_later = theirs > mine if mine and theirs and is_dated else is_listed_after
        withdraws = other.status in WITHDRAWN
        if is_dated and not is_later:
            return
        if is_later:
            claim.row_doubts |= other.row_doubts
        if is_later and (withdraws or (is_dated and other.status == "expired" and not claim.expires)):
            claim.status = other.status
            told = f"this row withdraws {claim.name} from {person.name}."
            self._notes.warn(other.row.place(), told, "withdraws", person.name, "left out")
            return
        is_renewed = claim.issued and other.expires and claim.issued >= other.expires
        has_lapsed = not is_renewed and (self._has_run_out(other) or (other.status == "expired" and is_later))
        is_denied = is_later and (not other.held or other.status in ("pending", "trainee"))
        if withdraws or (not claim.expires and (has_lapsed or (is_denied and not _is_untracked(other)))):
            claim.doubts |= self._contrary(person, claim, other)

    def _doubt_by_likely_names(
        self, person: Person, claims: list[Claim], by_term: dict[str, list[Claim]]
    ) -> None:
        """Doubt an undated "EMT" beside an "NREMT" that does not count, since the two may be one card."""
        for other in claims:
            if (other.counts and not self._has_run_out(other)) or _is_untracked(other):
                continue
            read = self._lists.read(v.QUALIFICATION, other.name)
            for term in read.proposal if read.reading == "likely" else ():
                for claim in by_term.get(term, ()):
                    if claim.counts and not claim.expires:
                        claim.doubts |= self._contrary(person, claim, other)

    def _doubt_what_is_remarked_on(self, person: Person, claims: list[Claim]) -> None:
        """Doubt an "EMT" where another row says such as "gave up EMT"."""
        readings = {claim: self._lists.read(v.QUALIFICATION, claim.name) for claim in claims}
        known = [claim for claim in claims if readings[claim].terms]
        unknown = (claim for claim in claims if not readings[claim].terms)
        worded = [claim for claim in unknown if claim.name[:1].islower() or readings[claim].is_lowered]
        for other, claim in product(worded[-_MOST_COMPARED:], known):
            if claim.row is not other.row and f" {plain(claim.name)} " in f" {plain(other.name)} ":
                claim.doubts |= self._contrary(person, claim, other)

    def _doubt_what_was_not_repeated(self, person: Person, by_term: dict[str, list[Claim]]) -> None:
        """Doubt what a form leaves out when it is sent again."""
        sent = [facts for facts in person.rows if facts.row.table.is_census]
        if len(sent) < 2:
            return
        last = max(reversed(sent), key=lambda facts: facts.written or date.min).row
        asked = f"{person.name} sent the form again, with less on it. Does what they left out still count?"
        doubts = self._notes.doubt(row_question(person.name, "sent again", asked), last.cell())
        for group in (group for group in by_term.values() if all(claim.row is not last for claim in group)):
            for claim in (claim for claim in group if claim.row.table is last.table):
                claim.doubts |= doubts

    def _contrary(self, person: Person, claim: Claim, other: Claim) -> Doubts:
        asked = (
            f"One row gives {person.name} {claim.name[:100]}, and {other.row.where} does not. Does it count?"
        )
        cells = (stated.row.cell(next(iter(stated.columns), None)) for stated in (other, claim))
        return self._notes.doubt(row_question(person.name, f"contrary {claim.name}", asked), *cells)


def _is_untracked(claim: Claim) -> bool:
    """Return whether a claim is an "N/A" or a dash, which only says that its sheet does not track it."""
    texts = (claim.row[column] for column in claim.columns if column.subject)
    return any(says_no(text) and not text.isalpha() for text in texts)


def _is_lifted(claim: Claim, group: list[Claim]) -> bool:
    """Return whether a withdrawal is followed by a dated row that surely gives the same thing back."""
    day = claim.written if claim.status in WITHDRAWN else None
    return day is not None and any(
        later.counts
        and not (later.doubts or later.row_doubts)
        and day < (later.written or day)
        and later.row.get(Role.STATUS)
        for later in group
    )
