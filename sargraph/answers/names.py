"""Finds the names in a record, and gives local ones the meaning that the unit says they have."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache

from sargraph import vocabulary as v
from sargraph.catalogue import Catalogue
from sargraph.catalogue.names import NameReading, plain_words
from sargraph.records.amending import facts_of, merged, with_answers, with_facts
from sargraph.records.doubts import Answer, Facts, PlainReply, Replies, texts_of
from sargraph.records.model import Holding, Lot, Member, Owner, TeamRecord
from sargraph.records.parts import KEY_OF_KIND, NOT_YET_HELD, entry_name
from sargraph.records.replies import (
    DONT_KNOW,
    NO,
    NONE,
    is_word,
    last_day_away,
    map_parts,
    not_an_answer,
    reply_for,
)
from sargraph.wording import did_you_mean

KIND_WORDS = {
    v.QUALIFICATION: "qualification",
    v.EQUIPMENT_KIND: "equipment",
    v.CAPABILITY: "capability",
    v.DISCIPLINE: "discipline",
}
_CREDENTIAL_NOUNS = {"training", "course", "certificate", "certification", "licence", "license"}

_Entry = Holding | Lot | str
_Use = tuple[Owner, _Entry]  # an entry, and whose it is


@dataclass
class LocalName:
    """A name that earns nothing as it stands, in all its spellings, and each place where it is used."""

    id: str
    kind: str
    reading: NameReading
    spellings: dict[str, None] = field(default_factory=dict)
    uses: list[_Use] = field(default_factory=list)

    @property
    def typed(self) -> str:
        return next(iter(self.spellings))

    @property
    def holders(self) -> tuple[str, ...]:
        """Return the names of the members who have it."""
        return tuple(dict.fromkeys(owner.name for owner, _ in self.uses if isinstance(owner, Member)))

    def meaning(self, labels: Sequence[str]) -> Facts:
        """Return the same entries, with their dates and numbers, under other names."""
        return _as_facts(
            self.kind, ((owner, _renamed(entry, label)) for owner, entry in self.uses for label in labels)
        )


def local_names(
    record: TeamRecord, catalogue: Catalogue, *, uncredited_only: bool = False, also: Collection[str] = ()
) -> dict[str, LocalName]:
    """Return the names that may mean more than they earn, by the IDs of their questions.

    `uncredited_only` leaves out the certificates that earn something as they stand. The IDs in `also` are
    kept whatever their names earn.
    """
    found: dict[str, LocalName] = {}
    for kind, owner, entry in _entries(record):
        name = entry_name(entry)
        if _is_local(kind, name, catalogue, uncredited_only) or (also and name_id(kind, name) in also):
            if (key := name_id(kind, name)) not in found:
                found[key] = LocalName(key, kind, catalogue.names.read(kind, name))
            found[key].spellings[name] = None
            found[key].uses.append((owner, entry))
    return found


def with_names_settled(record: TeamRecord, replies: Replies, catalogue: Catalogue) -> TeamRecord:
    """Return the record with each local name that has an answer under the terms that it means."""
    if not any(key.startswith("name:") for key in replies):
        return record
    # A name that only withheld facts have keeps its answer, for when they are released.
    everything = with_facts(record, record.withheld)
    waiting = local_names(everything, catalogue, also=replies) if record.withheld else {}
    names = {key: replace(name, uses=[]) for key, name in waiting.items()}
    names |= local_names(record, catalogue, also=replies)
    answers = [
        _answer(name, replies, is_job_title(name, record, catalogue), catalogue)
        for key, name in names.items()
        if key in replies
    ]
    return with_answers(record, answers)


def unsettled(names: Iterable[LocalName], record: TeamRecord) -> Iterator[LocalName]:
    """Yield each name with the uses that no answer covers. One by person covers only those whom it names."""
    said = {answer.id: answer.answer for answer in record.answers}
    for name in names:
        if name.id not in said:
            yield name
        elif uses := [use for use in name.uses if reply_for(said[name.id], _name_of(use[0])) is None]:
            yield replace(name, uses=uses)


def is_job_title(name: LocalName, record: TeamRecord, catalogue: Catalogue) -> bool:
    """Return whether a rank, such as "Remote Pilot", merely sounds like the certificate it is read as."""
    nouns = {plain_words(catalogue.label(iri)).rpartition(" ")[2] for iri in name.reading.terms}
    unsaid = (nouns & _CREDENTIAL_NOUNS).difference(plain_words(name.typed).split())
    return bool(unsaid) and is_listed_as_rank(name.spellings, record)


def may_end_a_position(name: LocalName, catalogue: Catalogue) -> bool:
    """Return whether a name that can lapse is likely a position of its holder's, or what one requires."""
    likely = {iri for proposed in name.reading.proposal for iri in catalogue.terms[proposed].closure}
    for owner, entry in name.uses if likely else ():
        if isinstance(owner, Member) and isinstance(entry, Holding) and _is_limited(entry):
            credits = (catalogue.names.credit(v.QUALIFICATION, held.name) for held in owner.qualifications)
            held = (catalogue.terms[iri] for credit in credits for iri in credit.terms)
            for term in (catalogue.terms[iri] for highest in held for iri in highest.closure):
                rests_on = {term.iri}.union(*(requirement.credentials for requirement in term.requirements))
                if term.is_position and not likely.isdisjoint(rests_on):
                    return True
    return False


def is_listed_as_rank(spellings: Iterable[str], record: TeamRecord) -> bool:
    """Return whether a name stood in a spreadsheet's column of ranks or positions."""
    return record.transcribed is not None and not set(spellings).isdisjoint(record.transcribed.ranks)


def _name_of(owner: Owner) -> str:
    return owner.team if isinstance(owner, TeamRecord) else owner.name


@lru_cache(maxsize=10_000)
def name_id(kind: str, name: str) -> str:
    # "EMT?" and "Tech II+" must not take the answer that was given for the plain name.
    marks = "".join(sorted(set(name) & set("?+*✗✘❌☐")))
    return f"name:{KIND_WORDS[kind]}:{plain_words(name).replace(' ', '-')}{marks}"


@lru_cache(maxsize=10_000)
def _is_local(kind: str, name: str, catalogue: Catalogue, uncredited_only: bool) -> bool:
    terms = catalogue.names.credit(kind, name).terms if uncredited_only else ()
    if not _earns_nothing(NameReading("known", terms), catalogue):
        return False
    reading = catalogue.names.read(kind, name)
    return bool(reading.proposal or reading.options) or _earns_nothing(reading, catalogue)


def _earns_nothing(reading: NameReading, catalogue: Catalogue) -> bool:
    """Return whether no criterion asks for what a name is read as, nor for anything that it implies."""
    closure = frozenset().union(*(catalogue.terms[iri].closure for iri in reading.terms))
    return closure.isdisjoint(catalogue.asked_terms) and closure.isdisjoint(catalogue.typed_positions)


def _answer(name: LocalName, replies: Replies, is_title: bool, catalogue: Catalogue) -> Answer:
    said = map_parts(replies[name.id], lambda part: _in_labels(name, part, catalogue))
    gave, replaced = list[_Use](), list[_Use]()
    for owner, entry in name.uses:
        if (part := reply_for(said, _name_of(owner))) is None:
            continue
        labels = [label for text in texts_of(part) for label in _labels(name, text, catalogue)]
        limited = _limited_elsewhere(owner, entry, replies, catalogue) if labels else set()
        new = (label for label in labels if limited.isdisjoint(catalogue.names.read(name.kind, label).terms))
        gave += [(owner, _renamed(entry, label)) for label in new]
        # A known certificate stays beside what it is accepted as. An item must not, or it would count twice.
        if is_title or (labels and (not name.reading.terms or name.kind == v.EQUIPMENT_KIND)):
            replaced.append((owner, entry))
    return Answer(
        id=name.id,
        kind="name",
        text=f'What does "{name.typed}" count as?',
        answer=said,
        gave=_as_facts(name.kind, gave) if gave else None,
        replaced=_as_facts(name.kind, replaced) if replaced else None,
    )


def _limited_elsewhere(owner: Owner, entry: _Entry, replies: Replies, catalogue: Catalogue) -> set[str]:
    """Return the terms that an undated entry cannot give, as its owner lists them with an end or as pending.

    An undated "Medic" that means EMT is the member's own EMT licence, and so must not count when that does
    not. The licence may be under a local name too.
    """
    if not (isinstance(owner, Member) and isinstance(entry, Holding)) or _is_limited(entry) or entry.issued:
        return set()
    read, limited = catalogue.names.read, set[str]()
    for held in filter(_is_limited, owner.qualifications):
        # A known certificate that is only accepted as a position is not that position, and ends no other.
        reply = reply_for(replies.get(name_id(v.QUALIFICATION, held.name), ()), owner.name) or ()
        meant = (iri for text in texts_of(reply) for iri in read(v.QUALIFICATION, text).terms)
        limited.update(read(v.QUALIFICATION, held.name).terms or meant)
    return limited


def _is_limited(holding: Holding) -> bool:
    return bool(holding.expires) or holding.status in ("expired", *NOT_YET_HELD)


def _in_labels(name: LocalName, reply: PlainReply, catalogue: Catalogue) -> PlainReply:
    """Return an answer with each text that means one term as that term's label."""
    if not isinstance(reply, str):
        return tuple(str(_in_labels(name, text, catalogue)) for text in reply) or NONE
    labels = _labels(name, reply, catalogue)
    return labels[0] if len(labels) == 1 else reply if labels else reply.casefold()


def _labels(name: LocalName, text: str, catalogue: Catalogue) -> list[str]:
    if is_word(text, NONE, NO, DONT_KNOW) or last_day_away(name.id, text):
        return []
    if meant := catalogue.names.read(name.kind, text).terms:
        return list(map(catalogue.label, meant))
    near = did_you_mean(map(catalogue.label, catalogue.names.nearest(name.kind, text)))
    advice = f'Answer with a known {KIND_WORDS[name.kind]} name, or "{NONE}".'
    raise not_an_answer(name.id, text, near or advice)


def _entries(record: TeamRecord) -> Iterator[tuple[str, Owner, _Entry]]:
    for owner in record.owners:
        for kind, key in KEY_OF_KIND.items():
            for entry in owner.__dict__.get(key) or ():
                yield kind, owner, entry


def _renamed(entry: _Entry, label: str) -> _Entry:
    if isinstance(entry, str):
        return label
    return entry.model_copy(update={"name" if isinstance(entry, Holding) else "item": label})


def _as_facts(kind: str, uses: Iterable[_Use]) -> Facts:
    by_owner: dict[int, tuple[Owner, list[_Entry]]] = {}  # by identity, since hashing a record is slow
    for owner, entry in uses:
        by_owner.setdefault(id(owner), (owner, []))[1].append(entry)
    return merged(
        facts_of(owner, **{KEY_OF_KIND[kind]: tuple(entries)}) for owner, entries in by_owner.values()
    )
