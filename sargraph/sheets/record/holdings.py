"""Sets a person's rows against each other: a later row overrules, and a contradiction is a doubt."""

from collections import defaultdict
from datetime import date
from functools import partial

from sargraph import vocabulary as v
from sargraph.sheets.facts.model import Claim, Questions
from sargraph.sheets.notes import Notes, Question, row_question
from sargraph.sheets.reading.cells.lists import Lists
from sargraph.sheets.reading.cells.marks import yes_or_no
from sargraph.sheets.reading.columns.suspicion import could_warn
from sargraph.sheets.reading.table import Role, Table
from sargraph.sheets.record.drafts import Person
from sargraph.sheets.words import mentions, plain


def is_with_the_team(person: Person) -> bool:
    """A row that says "inactive" may be about its qualification. A last "resigned" is not."""
    if any(facts.is_barred for _, facts in person.rows) and not _is_reinstated(person):
        return False
    last, facts = max(reversed(person.rows), key=lambda each: each[1].written or date.min)
    has_gone = any(
        mentions(last[each], "cells.gone") and last[each].lower() != "inactive"
        for each in last.table.having(Role.STATUS)
    )
    if facts.is_absent and (has_gone or not facts.claims or Role.SENT in last.table.first):
        return False
    return any(row.table.enrols and not facts.is_absent for row, facts in person.rows)


def _is_reinstated(person: Person) -> bool:
    """Whether a dated row of the same table follows each one that bars them, and gives a status."""
    return all(
        facts.written
        and any(
            other.table is row.table
            and not later.is_barred
            and (later.written or date.min) > facts.written
            and (other.get(Role.STATUS) or other.get(Role.MEMBER_STATUS))
            and other.get(Role.POSITIONS) == row.get(Role.POSITIONS)
            and not other.get(Role.QUALIFICATIONS)
            for other, later in person.rows
        )
        for row, facts in person.rows
        if facts.is_barred
    )


class Reconciler:
    def __init__(self, lists: Lists, as_of: date, notes: Notes) -> None:
        self._lists, self._as_of, self._notes = lists, as_of, notes
        self._is_census: dict[Table, bool] = {}

    def claims_of(self, person: Person, twins: list[tuple[Person, Question]]) -> list[Claim]:
        claims = person.claims
        by_term = self._by_term(claims)
        for group in by_term.values():
            for claim in group if len(group) > 1 else ():
                for other in group[-50:]:
                    if other is not claim and _counts(claim):
                        self._set_against(person, claim, other)
        for twin, question in twins:
            for term, group in self._by_term(twin.claims).items():
                if not all(_counts(each) and not self._has_run_out(each) for each in group):
                    for claim in by_term.get(term, ()):
                        claim.questions |= {question}
        if len(person.rows) > 1:
            self._doubt_what_is_remarked_on(person, claims)
            self._doubt_what_was_not_repeated(person, by_term)
        lifted = {each for group in by_term.values() for each in group if _is_lifted(each, group)}
        return [each for each in claims if each.held and each not in lifted]

    def _doubt_what_is_remarked_on(self, person: Person, claims: list[Claim]) -> None:
        """In another row, "gave up EMT" earns nothing, and may also withdraw it."""
        read = partial(self._lists.read, v.QUALIFICATION)
        worded = (each for each in claims if each.name[:1].islower() or could_warn(each.name))
        for other in [each for each in worded if not read(each.name).terms][-50:]:
            for claim in (each for each in claims if each.row is not other.row and read(each.name).terms):
                if f" {plain(claim.name)} " in f" {plain(other.name)} ":
                    claim.questions |= {_contrary(person, claim, other)}

    def _by_term(self, claims: list[Claim]) -> dict[str, list[Claim]]:
        groups = defaultdict(list)
        for claim in claims:
            terms = self._lists.read(v.QUALIFICATION, claim.name).terms
            for term in terms or [self._lists.names.key(claim.name)]:
                groups[term].append(claim)
        return groups

    def _has_run_out(self, claim: Claim) -> bool:
        return claim.expires is not None and claim.expires < self._as_of

    def _set_against(self, person: Person, claim: Claim, other: Claim) -> None:
        mine, theirs = claim.written or claim.issued, other.written or other.issued
        is_dated = mine is not None and theirs is not None and mine != theirs
        is_listed_after = other.row.table is not claim.row.table or other.row.index >= claim.row.index
        is_later = theirs > mine if mine and theirs and is_dated else is_listed_after
        withdraws = other.status in ("revoked", "suspended")
        if is_dated and not is_later:
            return
        if is_later:
            claim.row_questions |= other.row_questions
        if is_later and (withdraws or (is_dated and other.status == "expired" and not claim.expires)):
            claim.status = other.status
            told = f"this row withdraws {claim.name} from {person.name}."
            self._notes.warn(other.row.place(), told, "withdraws", person.name)
            return
        is_open_ended = not claim.expires and not (
            claim.issued and other.expires and claim.issued >= other.expires
        )
        has_lapsed = is_open_ended and (self._has_run_out(other) or (other.status == "expired" and is_later))
        is_denied = (
            is_later and not claim.expires and (not other.held or other.status in ("pending", "trainee"))
        )
        if withdraws or has_lapsed or (is_denied and not self._is_unticked(other)):
            claim.questions |= {_contrary(person, claim, other)}

    def _is_unticked(self, claim: Claim) -> bool:
        """An "N/A" or a dash only says that this sheet does not track it."""
        texts = [claim.row[each] for each in claim.row.table.columns if each.subject == claim.name]
        return any(yes_or_no(each) is False and not each.isalpha() for each in texts)

    def _doubt_what_was_not_repeated(self, person: Person, by_term: dict[str, list[Claim]]) -> None:
        """A form that is sent again may leave out what is no longer held."""
        sent = [(row, facts) for row, facts in person.rows if self._lists_all(row.table)]
        if len(sent) < 2:
            return
        last, _ = max(reversed(sent), key=lambda each: each[1].written or date.min)
        asked = (
            f"{person.name} sent the form again, and left out some of what they gave before. Does that "
            "still count?"
        )
        question: Questions = frozenset({row_question(person.name, "sent again", asked)})
        for group in by_term.values():
            if all(each.row is not last for each in group):
                for claim in (each for each in group if each.row.table is last.table):
                    claim.questions |= question

    def _lists_all(self, table: Table) -> bool:
        """Whether each response is meant to be whole, as opposed to one for each new certificate."""
        if table not in self._is_census:
            sent = table.first.get(Role.SENT)
            is_mostly_once = len({row.name for row in table.rows}) > 0.6 * len(table.rows)
            if sent and not mentions(sent.header, "headers.logging"):
                is_whole = (
                    is_mostly_once or len(table.rows) < 4 or not table.having(Role.ISSUED, Role.EXPIRES)
                )
            else:
                is_whole = is_mostly_once and any(
                    mentions(e.header, "headers.responses") for e in table.columns
                )
            self._is_census[table] = is_whole
        return self._is_census[table]


def _contrary(person: Person, claim: Claim, other: Claim) -> Question:
    asked = f"One row gives {person.name} {claim.name[:100]}, and another does not ({other.row.where})."
    return row_question(person.name, f"contrary {claim.name}", f"{asked} Does it count?")


def _counts(claim: Claim) -> bool:
    return claim.held and claim.status == "active"


def _is_lifted(claim: Claim, group: list[Claim]) -> bool:
    """Whether a withdrawal is followed by a dated row that surely gives the same thing back."""
    day = claim.written if claim.status in ("revoked", "suspended") else None
    return day is not None and any(
        _counts(each)
        and not (each.questions or each.row_questions)
        and day < (each.written or day)
        and each.row.get(Role.STATUS)
        for each in group
    )
