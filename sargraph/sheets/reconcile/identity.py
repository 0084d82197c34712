"""Who is who: one person counts once, and two people never pool their training."""

from collections import defaultdict

from sargraph.errors import InputError
from sargraph.records.doubts import Question
from sargraph.records.model import MAX_ENTRIES
from sargraph.records.replies import is_word
from sargraph.sheets.extract.facts import Who
from sargraph.sheets.grammar.likeness import is_one_name, likeness, name_keys, share_a_word
from sargraph.sheets.grammar.person_names import folded_name
from sargraph.sheets.grammar.words import cell_slug, fold
from sargraph.sheets.mapping import Row
from sargraph.sheets.notes import row_question
from sargraph.sheets.reconcile.drafts import Person, TeamDraft

TWO, ONE, NEITHER = "two people", "one person", "count only the first"
_MOST_COMPARED = 40  # people who share a word of their names, or an address


class People:
    """The people of one team, and the ways to find them."""

    def __init__(self, team: TeamDraft) -> None:
        self._team, self._notes = team, team.notes
        self._by_name: dict[str, list[Person]] = defaultdict(list)
        self._by_id: dict[str, Person] = {}
        self._by_key: dict[tuple[str, ...], list[Person]] = defaultdict(list)

    def enrol(self, who: Who, row: Row) -> Person:
        """Return the person on a roster's row, who is added if new."""
        name = who.name or who.identifier
        person = self._same(who, name, row)
        twins = [] if person else self._twins(who, name, row)
        for other, question in twins:
            if is_word(self._notes.options.answers.get(question.id), ONE):
                self._notes.keep_answer(question, ONE)
                person = other
        if person is None:
            person, cell = Person(name), row.cell(row.table.name_column)
            for other, question in twins:
                doubts = self._notes.ask(question, cell, is_suspect=not _are_likely_two(who, other))
                person.twins.append((other, doubts))
            self._team.people.append(person)
        if len(self._team.people) > MAX_ENTRIES:
            cause = f"{self._team.name} is over the limit of {MAX_ENTRIES:,} members for one team"
            raise InputError(cause, row.place())
        self._index(person, who, name)
        return person

    def matching(self, who: Who) -> list[Person]:
        """Return the members whom another table plainly means: none if its name and ID point apart."""
        namesakes = self._by_name.get(folded_name(who.name), [])
        if person := self._by_id.get(fold(who.identifier)):
            return [person] if person in namesakes or not namesakes else []
        if who.identifier:
            return [namesake for namesake in namesakes if not namesake.identifier]
        mailed = self._by_key.get(("email", who.marks.get("email", "")), [])
        if len(mailed) == 1 and (not namesakes or mailed[0] in namesakes) and _is_own_address(who, mailed[0]):
            return mailed
        if len(namesakes) > 1:
            return [namesake for namesake in namesakes if not _differences(who, namesake)] or namesakes
        return namesakes or ([self._by_id[fold(who.name)]] if fold(who.name) in self._by_id else [])

    def find(self, who: Who) -> tuple[Person | None, Question | None]:
        """Return the member whom another table names, and a question if the name is only like theirs."""
        found, is_sure = self.matching(who), True
        if not found and not who.identifier:
            near = [person for person in self._near(who.name) if likeness(who.name, person.name)]
            short = [person for person in near if likeness(who.name, person.name) == "short"]
            found, is_sure = short or near, bool(short)
        if not found or (is_sure and len(found) == 1):
            return next(iter(found), None), None
        asked = f'Is "{who.name}" the member {found[0].name}, so that the row counts for them?'
        return found[0], row_question(found[0].name, f"is {who.name}", asked)

    def _same(self, who: Who, name: str, row: Row) -> Person | None:
        namesakes = self._by_name.get(folded_name(name), [])
        person = self._by_id.get(fold(who.identifier))
        if person and (person in namesakes or not who.name or share_a_word(name, person.name)):
            if person not in namesakes:
                told = f"{name} has the ID of {person.name}, so they were read as one person."
                self._notes.warn(row.place(), told, "one ID", name)
            return person
        fitting = [namesake for namesake in namesakes if not _differences(who, namesake)]
        if len(fitting) > 1:
            cause = f'more than one member is called "{name}"'
            raise InputError(cause, row.place(row.table.name_column), 'Say which in a "Member ID" column.')
        mailed = self._by_key.get(("email", who.marks.get("email", "")), [])
        for person in mailed[:_MOST_COMPARED] if not fitting else ():
            if is_one_name(name, person.name) and "ID" not in _differences(who, person):
                told = f"{name} has the email address of {person.name}, so they were read as one person."
                self._notes.warn(row.place(), told, "one email", name)
                return person
        return fitting[0] if fitting else None

    def _twins(self, who: Who, name: str, row: Row) -> list[tuple[Person, Question]]:
        """Return the members so far who may be the same person, each with the question on that."""
        namesakes = self._by_name.get(folded_name(name), [])[:_MOST_COMPARED]
        reasons = dict.fromkeys(namesakes, "have one name, but differ in other columns")
        if namesakes:
            told = f"two members are called {name}, and were kept apart."
            self._notes.warn(row.place(), told, "namesakes", name)
        for person in self._near(name):
            if likeness(name, person.name):
                reasons.setdefault(person, "have like names")
        for topic, mark in who.marks.items():
            sharing = self._by_key.get((topic, mark), [])
            for person in sharing if len(sharing) == 1 else ():
                is_same_first = name.split()[0] == person.name.split()[0] or " " not in name
                is_distinctive = {"phone": is_same_first, "birth": share_a_word(name, person.name)}
                if topic in ("email", "call sign") or is_distinctive.get(topic.partition(" ")[0]):
                    reasons.setdefault(person, "have the same " + ("phone" if "phone" in topic else topic))
        if other := self._by_id.get(fold(who.identifier)):
            reasons[other] = "have the same ID"
        return [(person, _twin_question(name, person.name, why)) for person, why in reasons.items()]

    def _near(self, name: str) -> list[Person]:
        found = (person for key in name_keys(name) for person in self._by_key.get(key, [])[-_MOST_COMPARED:])
        return list(dict.fromkeys(found))

    def _index(self, person: Person, who: Who, name: str) -> None:
        if person not in self._by_name[folded_name(name)]:
            self._by_name[folded_name(name)].append(person)
            for key in set(name_keys(name)):
                self._by_key[key].append(person)
        for topic, mark in who.marks.items():
            is_first = person.marks.setdefault(topic, mark) == mark
            if is_first and person not in self._by_key[topic, mark][-_MOST_COMPARED:]:
                self._by_key[topic, mark].append(person)
        if who.identifier:
            person.identifier = who.identifier
            self._by_id.setdefault(fold(who.identifier), person)


def _is_own_address(who: Who, person: Person) -> bool:
    """Return whether one address is one person's, and not a household's."""
    return " " not in who.name or " " not in person.name or bool(likeness(who.name, person.name))


def _differences(who: Who, person: Person) -> list[str]:
    differing = [topic for topic, mark in who.marks.items() if person.marks.get(topic, mark) != mark]
    has_other_id = who.identifier and person.identifier and fold(who.identifier) != fold(person.identifier)
    return ["ID", *differing] if has_other_id else differing


def _are_likely_two(who: Who, person: Person) -> bool:
    """Return whether two rows differ in their IDs, or in more than a phone and an address of one name."""
    differing = _differences(who, person)
    is_lasting = any(topic != "email" and not topic.startswith("phone") for topic in differing)
    shares_email = "email" in who.marks and person.marks.get("email") == who.marks["email"]
    shares_id = bool(who.identifier) and fold(who.identifier) == fold(person.identifier)
    has_other_name = folded_name(who.name) != folded_name(person.name)
    differ = "ID" in differing or (len(differing) > 1 and (is_lasting or has_other_name))
    return differ and not (shares_email or shares_id)


def _twin_question(one: str, other: str, why: str) -> Question:
    names = sorted((other, one), key=cell_slug)
    who = f"Two rows for {one}" if folded_name(one) == folded_name(other) else f"{other} and {one}"
    question_id, text = (
        f"row:{cell_slug(names[0])}:same-as-{cell_slug(names[1])}",
        f"{who} {why}. Are they two people?",
    )
    return Question(question_id, "row", tuple(dict.fromkeys(names)), text, NEITHER, (TWO, ONE, NEITHER))
