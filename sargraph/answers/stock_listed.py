"""Keeps the counts that the inventory showed when the unit answered on its equipment.

A unit that says "everyone has protective gear" may mean the row "PPE kit, 8". Only the earlier count can show
that such a row has since shrunk or gone.
"""

from collections import Counter
from collections.abc import Iterable

from sargraph import vocabulary as v
from sargraph.answers.needs import SECTION_OF, Need, team_slug
from sargraph.catalogue import Catalogue
from sargraph.catalogue.names import plain_words
from sargraph.errors import InputError
from sargraph.records.amending import unanswered, with_answers
from sargraph.records.doubts import Answer, Replies, Reply
from sargraph.records.model import SourcedRecord, TeamRecord
from sargraph.records.parts import MAX_ENTRIES

STOCK_LISTED = "stock-listed"  # is the ID, or begins it where one input holds several teams

_TEXT = "What did the inventory list when the unit answered on its equipment?"
_MOST_DIGITS = 9


def stock_to_keep(sourced: SourcedRecord, needs: Iterable[Need], catalogue: Catalogue) -> dict[str, Reply]:
    """Return what to save beside the answers on some needs: the counts of the items that they may rest on.

    An earlier count that is higher stays, since an earlier answer may still rest on it.
    """
    record = sourced.record
    needs = [need for need in needs if SECTION_OF.get(need.group) == "equipment"]
    if not (needs and record.is_transcribed):
        return {}
    files = unanswered(record, {answer.id for answer in record.answers if answer.kind == "fact"})
    counts = earlier_stock(record) | Counter(
        {
            item: count
            for item, count in _usable(files).items()
            if any(_may_rest_on(need, item, catalogue) for need in needs)
        }
    )
    kept: Reply = {item: str(count) for item, count in list(counts.items())[:MAX_ENTRIES]}
    return {_key(sourced): kept} if kept else {}


def with_stock_listed(sourced: SourcedRecord, replies: Replies) -> TeamRecord:
    """Return the record with the earlier counts among its answers."""
    if (reply := replies.get(key := _key(sourced))) is None:
        return sourced.record
    if not (isinstance(reply, dict) and all(map(_is_a_count, reply.values()))):
        cause = f'"{key}" does not give each item a whole number'
        raise InputError(cause, suggestion="Mend that line, or delete it.")
    return with_answers(sourced.record, [Answer(id=key, kind="table", text=_TEXT, answer=reply)])


def fallen(files: TeamRecord, need: Need, granted: int, catalogue: Catalogue) -> dict[str, int]:
    """Return the units lost of each item that a need may rest on, where fewer than `granted` are left."""
    if not (earlier := earlier_stock(files)):
        return {}
    now = _usable(files)
    return {
        item: lost
        for item, lost in (earlier - now).items()
        if now[item] < granted and _may_rest_on(need, item, catalogue)
    }


def is_needed(item: str, need: Need, catalogue: Catalogue) -> bool:
    """Return whether an item is known to be what is needed."""
    terms = catalogue.names.credit(v.EQUIPMENT_KIND, item).terms
    return any(need.subject in catalogue.terms[iri].closure for iri in terms)


def sounds_needed(item: str, need: Need, catalogue: Catalogue) -> bool:
    """Return whether an unknown name is proposed as what is needed, or has the last word of its label."""
    proposal = catalogue.names.read(v.EQUIPMENT_KIND, item).proposal
    noun = plain_words(catalogue.label(need.subject)).split()[-1].removesuffix("s")
    is_proposed = any(need.subject in catalogue.terms[iri].closure for iri in proposal)
    return is_proposed or noun in (word.removesuffix("s") for word in plain_words(item).split())


def _may_rest_on(need: Need, item: str, catalogue: Catalogue) -> bool:
    """Return whether an answer may mean an item. A team's cache or kit can go by any name at all."""
    if catalogue.names.read(v.EQUIPMENT_KIND, item).terms:
        return is_needed(item, need, catalogue)
    return need.group == "team-equipment" or sounds_needed(item, need, catalogue)


def _usable(files: TeamRecord) -> Counter[str]:
    """Return the shared stock in use. What an answer has renamed counts under its own name too."""
    counts = Counter[str]()
    replaced = (answer.replaced for answer in files.answers if answer.kind == "name" and answer.replaced)
    renamed = (lot for facts in replaced for lot in facts.equipment)
    for lot in (*(files.equipment or ()), *renamed):
        counts[lot.item] += lot.quantity * (lot.status == "active")
    return counts


def earlier_stock(record: TeamRecord) -> Counter[str]:
    """Return the counts that a record has kept, by item."""
    said = next((answer.answer for answer in record.answers if answer.id.startswith(STOCK_LISTED)), None)
    parts = said.items() if isinstance(said, dict) else ()
    return Counter({item: int(str(count)) for item, count in parts if _is_a_count(count)})


def _is_a_count(reply: Reply) -> bool:
    return isinstance(reply, str) and reply.isdecimal() and len(reply) <= _MOST_DIGITS


def _key(sourced: SourcedRecord) -> str:
    return "@".join(filter(None, [STOCK_LISTED, team_slug(sourced)]))
