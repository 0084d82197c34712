"""Who is who: one person counts once, and two people never pool their training."""

from collections import defaultdict

from sargraph.errors import InputError, Place
from sargraph.records.options import ReadOptions
from sargraph.sheets.facts.model import Who
from sargraph.sheets.notes import Question, row_question
from sargraph.sheets.reading.cells.person_names import name_key
from sargraph.sheets.record.drafts import Person, TeamDraft
from sargraph.sheets.record.likeness import is_one_name, keys, likeness, share_a_word
from sargraph.sheets.words import fold, slug

TWO, ONE, NEITHER = "two people", "one person", "count only the first"
_MOST_COMPARED = 40  # people who share a word of their names, or an address


class People:
    """The people of one team, and the ways to find them."""

    def __init__(self, team: TeamDraft, options: ReadOptions) -> None:
        self._team, self._options = team, options
        self._by_name: dict[str, list[Person]] = defaultdict(list)
        self._by_id: dict[str, Person] = {}
        self._by_key: dict[tuple[str, ...], list[Person]] = defaultdict(list)

    def enrol(self, who: Who, place: Place) -> Person:
        """The person on a roster's row, who is added if new."""
        name = who.name or who.identifier
        person = self._same(who, name, place)
        twins = [] if person else self._twins(who, name, place)
        for other, question in twins:
            if str(self._options.answers.get(question.id)).casefold() == ONE:
                self._team.answered[Question(question.id, question.text, answer=ONE)] = None
                person = other
        if person is None:
            person = Person(name, twins=twins)
            self._team.people.append(person)
        self._index(person, who, name)
        return person

    def matching(self, who: Who) -> list[Person]:
        """Those whom another table plainly means. A name and an ID that point apart match nobody."""
        namesakes = self._by_name.get(name_key(who.name), [])
        if person := self._by_id.get(fold(who.identifier)):
            return [person] if person in namesakes or not namesakes else []
        if who.identifier:
            return [each for each in namesakes if not each.identifier]
        mailed = self._by_key.get(("email", who.marks.get("email", "")), [])
        if len(mailed) == 1 and (not namesakes or mailed[0] in namesakes) and self._may_be(who, mailed[0]):
            return mailed
        if len(namesakes) > 1:
            return [each for each in namesakes if not _differences(who, each)] or namesakes
        return namesakes or ([self._by_id[fold(who.name)]] if fold(who.name) in self._by_id else [])

    def find(self, who: Who) -> tuple[Person | None, Question | None]:
        """The member whom another table names, and the doubt if the name is only like theirs."""
        found, is_sure = self.matching(who), True
        if not found and not who.identifier:
            near = {each: kind for each in self._near(who.name) if (kind := likeness(who.name, each.name))}
            short = [each for each, kind in near.items() if kind == "short"]
            found, is_sure = short or list(near), bool(short)
        if not found:
            return None, None
        if is_sure and len(found) == 1:
            return found[0], None
        asked = f'Is "{who.name}" the member {found[0].name}, so that the row counts for them?'
        return found[0], row_question(found[0].name, f"is {who.name}", asked)

    def _may_be(self, who: Who, person: Person) -> bool:
        """Whether one address is one person's, and not a household's."""
        is_login = " " not in who.name or " " not in person.name
        return is_login or bool(likeness(who.name, person.name))

    def _same(self, who: Who, name: str, place: Place) -> Person | None:
        namesakes = self._by_name.get(name_key(name), [])
        person = self._by_id.get(fold(who.identifier))
        if person and (person in namesakes or not who.name or share_a_word(name, person.name)):
            if person not in namesakes:
                told = f"{name} has the ID of {person.name}, so they were read as one person."
                self._team.notes.warn(place, told, "one ID", name)
            return person
        fitting = [each for each in namesakes if not _differences(who, each)]
        if len(fitting) > 1:
            raise InputError(
                f'more than one member is called "{name}"', place, 'Say which in a "Member ID" column.'
            )
        mailed = self._by_key.get(("email", who.marks.get("email", "")), [])
        for each in mailed[:_MOST_COMPARED] if not fitting else ():
            if is_one_name(name, each.name) and "ID" not in _differences(who, each):
                told = f"{name} has the email address of {each.name}, so they were read as one person."
                self._team.notes.warn(place, told, "one email", name)
                return each
        return fitting[0] if fitting else None

    def _twins(self, who: Who, name: str, place: Place) -> list[tuple[Person, Question]]:
        """Those already enrolled who may be the same person."""
        namesakes = self._by_name.get(name_key(name), [])[:_MOST_COMPARED]
        reasons = dict.fromkeys(namesakes, "have one name, but differ in other columns")
        if namesakes:
            self._team.notes.warn(
                place, f"two members are called {name}, and were kept apart.", "namesakes", name
            )
        for each in self._near(name):
            if likeness(name, each.name):
                reasons.setdefault(each, "have like names")
        for topic, mark in who.marks.items():
            sharing = self._by_key.get((topic, mark), [])
            for each in sharing if len(sharing) == 1 else ():
                is_same_first = name.split()[0] == each.name.split()[0] or " " not in name
                is_telling = {"phone": is_same_first, "birth": share_a_word(name, each.name)}
                if topic in ("email", "call sign") or is_telling.get(topic.partition(" ")[0]):
                    reasons.setdefault(each, "have the same " + ("phone" if "phone" in topic else topic))
        reasons = {each: why for each, why in reasons.items() if not _are_plainly_two(who, each)}
        if other := self._by_id.get(fold(who.identifier)):
            reasons[other] = "have the same ID"
        return [(each, _twin_question(name, each.name, why)) for each, why in reasons.items()]

    def _near(self, name: str) -> list[Person]:
        found = (each for key in keys(name) for each in self._by_key.get(key, [])[-_MOST_COMPARED:])
        return list(dict.fromkeys(found))

    def _index(self, person: Person, who: Who, name: str) -> None:
        if person not in self._by_name[name_key(name)]:
            self._by_name[name_key(name)].append(person)
            for key in set(keys(name)):
                self._by_key[key].append(person)
        for topic, mark in who.marks.items():
            if (
                person.marks.setdefault(topic, mark) == mark
                and person not in self._by_key[topic, mark][-_MOST_COMPARED:]
            ):
                self._by_key[topic, mark].append(person)
        if who.identifier:
            person.identifier = who.identifier
            self._by_id.setdefault(fold(who.identifier), person)


def _differences(who: Who, person: Person) -> list[str]:
    differing = [topic for topic, mark in who.marks.items() if person.marks.get(topic, mark) != mark]
    has_other_id = who.identifier and person.identifier and fold(who.identifier) != fold(person.identifier)
    return ["ID", *differing] if has_other_id else differing


def _are_plainly_two(who: Who, person: Person) -> bool:
    """One person may well have two addresses or phones. Two IDs, or that and more, make two."""
    differing = _differences(who, person)
    lasting = [each for each in differing if each != "email" and not each.startswith("phone")]
    is_shared = any(person.marks.get(topic) == mark for topic, mark in who.marks.items() if topic == "email")
    has_other_name = name_key(who.name) != name_key(person.name)
    return not is_shared and ("ID" in differing or (len(differing) > 1 and (bool(lasting) or has_other_name)))


def _twin_question(one: str, other: str, why: str) -> Question:
    names = sorted((other, one), key=slug)
    who = f"Two rows for {one}" if name_key(one) == name_key(other) else f"{other} and {one}"
    id_ = f"row:{slug(names[0])}:same-as-{slug(names[1])}"
    return Question(
        id_, f"{who} {why}. Are they two people?", tuple(dict.fromkeys(names)), (TWO, ONE, NEITHER)
    )
