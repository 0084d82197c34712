"""Takes a record and a unit's answers, and gives the record that the answers make of it.

An ID says what was asked, so an answer takes effect without its question being asked again.

1. `doubts`: a reading is confirmed, and a favourable answer lets withheld facts count.
2. `teams`: the kinds of team that the unit fields are kept.
3. `names`: a local name becomes the term that it was said to mean, for everyone or by person.
4. `people`: a member is held at a level, is away, or is left out.
5. `licences` and `lapsed_cards`: a position goes with a licence that is not held, and a card is waived.
6. `facts`: what the unit confirmed is added. `needs` reads and writes the IDs of those questions, and
   `extents` reads their answers. `contradictions` finds those that newer files speak against, with the
   counts that `stock_listed` has kept.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from sargraph.answers.contradictions import STILL_HELD
from sargraph.answers.doubts import with_doubts_settled, with_readings_confirmed
from sargraph.answers.facts import with_facts_confirmed
from sargraph.answers.lapsed_cards import with_cards_waived
from sargraph.answers.licences import LICENCE, with_licences_settled
from sargraph.answers.names import local_names, with_names_settled
from sargraph.answers.people import PERSON, absences_in, with_people_settled
from sargraph.answers.stock_listed import STOCK_LISTED, with_stock_listed
from sargraph.answers.teams import with_teams_named
from sargraph.catalogue import Catalogue
from sargraph.documents.document import shortened
from sargraph.errors import InputError, Place
from sargraph.notices import Notice, kind_of
from sargraph.records.amending import unanswered, with_facts
from sargraph.records.doubts import Question, Replies, Reply
from sargraph.records.model import SourcedRecord, TeamRecord
from sargraph.records.options import ReadOptions
from sargraph.wording import counted, some_of

_DOUBTS_SHOWN, _IDS_SHOWN, _LONGEST_ID = 2, 6, 200


def answered(sourced: SourcedRecord, replies: Replies, catalogue: Catalogue) -> SourcedRecord:
    """Return the record with the answers in effect.

    The answers that it has already are taken back and given anew, so that a later one can replace them.
    Only those on doubts stay, since the record no longer has their questions.
    """
    earlier = replayable(sourced.record)
    record = with_readings_confirmed(unanswered(sourced.record, earlier), replies)
    record, of_people = with_doubts_settled(record, replies, catalogue)
    replies = {**earlier, **absences_in(replies), **of_people, **replies}
    record = with_teams_named(record, replies, catalogue)
    record = with_names_settled(record, replies, catalogue)
    record = with_people_settled(record, replies, catalogue)
    record = with_licences_settled(record, replies, catalogue)
    sourced = replace(sourced, record=with_cards_waived(record, replies, catalogue))
    sourced = replace(sourced, record=with_stock_listed(sourced, replies))
    return replace(sourced, record=with_facts_confirmed(sourced, replies, catalogue, earlier))


def replayable(record: TeamRecord) -> dict[str, Reply]:
    """Return those of a record's answers that can be given again without its files."""
    return {
        answer.id: answer.answer
        for answer in record.answers
        if answer.kind in ("name", "fact", "teams")
        or answer.id.startswith((PERSON, LICENCE, STILL_HELD, STOCK_LISTED))
    }


def answered_records(
    records: Iterable[SourcedRecord | InputError], catalogue: Catalogue, options: ReadOptions
) -> Iterator[SourcedRecord | InputError]:
    """Yield each record with its answers and a notice of its open doubts. The last names unused answers."""
    if not options.answers:
        yield from (read if isinstance(read, InputError) else _with_notice(read) for read in records)
        return
    unused, last = list(options.answers), None
    for read in records:
        if isinstance(read, InputError):
            yield read
            continue
        try:
            sourced = _with_notice(answered(read, options.answers, catalogue))
        except InputError as error:
            yield InputError(error.cause, Place(options.answers_file or "answers"), error.suggestion)
            continue
        open_ids = [question.id for question in sourced.record.to_confirm]
        if not sourced.tables and (corrected := [key for key in open_ids if key in options.answers]):
            sourced = replace(sourced, notices=(*sourced.notices, _correction_notice(corrected)))
        used = {
            *open_ids,
            *(answer.id for answer in sourced.record.answers),
            *(column.id for column in sourced.columns),
        }
        unused = [key for key in unused if key not in used]
        if unused and read.record.withheld:  # a name may be only in rows that were said not to count
            named = local_names(with_facts(read.record, read.record.withheld), catalogue, also=unused)
            unused = [key for key in unused if key not in named]
        yield from filter(None, [last])
        last = sourced
    if last:
        yield replace(last, notices=(*last.notices, _unused_notice(unused))) if unused else last


def doubt_notice(doubts: Sequence[Question]) -> Notice:
    texts = [doubt.text for doubt in doubts]
    more = [f"And {len(texts) - _DOUBTS_SHOWN} more."] * (len(texts) > _DOUBTS_SHOWN)
    text = " ".join(["In doubt, and so not counted:", *texts[:_DOUBTS_SHOWN], *more])
    return Notice("doubt", doubts[0].id, text)


def _correction_notice(ids: Sequence[str]) -> Notice:
    shown = some_of([shortened(key, _LONGEST_ID) for key in ids], _IDS_SHOWN)
    text = f"A record cannot be read anew without its spreadsheets. Give those to correct {shown}."
    on_page = "A record cannot be read anew without its spreadsheets. Give those to correct how it was read."
    return Notice("other", ids[0], text, on_page)


def _unused_notice(ids: Sequence[str]) -> Notice:
    shown = some_of([shortened(key, _LONGEST_ID) for key in ids], _IDS_SHOWN)
    text = f"No question uses {counted(len(ids), 'answer')} any more: {shown}."
    on_page = "Some of the answers fit no question on these files, and were not used."
    return Notice("unused answer", ids[0], text, on_page)


def _with_notice(sourced: SourcedRecord) -> SourcedRecord:
    """Return the record with a notice of the doubts that it has now.

    A record that was read before has the notice of the doubts that it had then.
    """
    doubts = sourced.record.doubts
    others = (notice for notice in sourced.notices if kind_of(notice) != "doubt")
    notices = (doubt_notice(doubts), *others) if doubts else tuple(others)
    return sourced if notices == sourced.notices else replace(sourced, notices=notices)
