"""The rules that know a column of people, dogs or capabilities by what it holds."""

from functools import partial

from sargraph import vocabulary as v
from sargraph.sheets.detect import headers
from sargraph.sheets.detect.headers import (
    HOLDING_WORDS,
    Vague,
    headed,
    is_harmless,
    is_private,
    polarity,
    role_of,
)
from sargraph.sheets.detect.proposals import Context, Proposal, are_marks, mostly
from sargraph.sheets.detect.terms import known_qualification
from sargraph.sheets.detect.thresholds import (
    CLEARLY_MOST,
    LONGEST_PACK,
    LONGEST_TOPIC,
    MOST,
    NEARLY_ALL,
    SAMPLE,
    SOME,
)
from sargraph.sheets.detect.words import could_warn, has_only, mentions, says, words
from sargraph.sheets.grammar.marks import type_number, yes_or_no
from sargraph.sheets.grammar.person_names import looks_like_a_name, name_and_remark, people_in
from sargraph.sheets.grammar.shapes import is_course_numbers, is_email, number
from sargraph.sheets.grammar.statements import read_statement
from sargraph.sheets.grammar.words import fold
from sargraph.sheets.mapping import ASPECTS, LISTS, NAMES, Column, Kind, Role

_OF_DOGS = (Role.DOG, Role.DISCIPLINES, Role.ONE_DISCIPLINE, Role.SCENT)
_DOGS_OWN: dict[object, Role] = {
    **dict.fromkeys((Role.STATUS, Role.HELD), Role.STATUS),
    **dict.fromkeys((Role.ISSUED, Role.DATE), Role.ISSUED),
    Role.EXPIRES: Role.LAST_DAY,
}


def people_across(column: Column, context: Context) -> Proposal | None:
    is_first = column is next((other for other in column.table.columns if other.values), None)
    return Proposal(Role.PERSON) if column.table.grid.transposed and is_first else None


def dog_beside_handler(column: Column, context: Context) -> Proposal | None:
    if role_of(column.header) is Role.DOG and not are_marks(column.values):
        return Proposal(Role.DOG)
    cells = (cell for other in column.table.columns for cell in other.values[:SAMPLE])
    is_partner = fold(column.header) == "partner" and any("handler" in cell.lower() for cell in cells)
    return Proposal(Role.DOG) if is_partner else None


def about_the_dog(column: Column, context: Context) -> Proposal | None:
    """On a handler's row, give the dog the columns that say so, and those that run on from its name."""
    header = column.header
    if not column.table.first(Role.DOG):
        return None
    says_dog = mentions(header, "headers.dog") and not mentions(header, "roles.HANDLER")
    meaning = role_of(words("headers.dog").removed_from(header) if says_dog else header)
    if role_of(header) in (Role.DISCIPLINES, Role.SCENT):
        return Proposal(Role(role_of(header) or ""))
    before = [other for other in column.table.columns[: column.index] if not _is_passed_over(other, context)]
    follows = any(other.role in _OF_DOGS or other.scope == "dog" for other in before[-1:])
    may_list_work = says_dog or follows or meaning is Vague.SPECIALTY
    if may_list_work and _holds_disciplines(column, context, says_dog=says_dog):
        if mentions(header, "headers.wish", "headers.lapsed"):
            return Proposal(Role.IGNORED, of_dog=True, is_harmless=True)
        return _as_list(column, Role.DISCIPLINES, is_sure=meaning is not None)
    if not (says_dog or follows) or known_qualification(column, context):
        return None
    if context.lists.is_known(v.DISCIPLINE, header):
        return Proposal(Role.ONE_DISCIPLINE, header)
    subjects = [subject for subject, _ in headers.subjects_and_aspects(header)]
    if says_dog or meaning in ASPECTS or any(has_only(subject, "headers.credential") for subject in subjects):
        role = Role.LAST_DAY if mentions(header, "headers.expiry") else _DOGS_OWN.get(meaning, Role.IGNORED)
        return Proposal(role, of_dog=True)
    return None


def _is_passed_over(column: Column, context: Context) -> bool:
    return context.is_free(column) and is_harmless(column.header) and not role_of(column.header)


def _holds_disciplines(column: Column, context: Context, *, says_dog: bool) -> bool:
    meaning = role_of(words("headers.dog").removed_from(column.header))
    says_dogs_list = says_dog and meaning in (*LISTS, Role.TYPE)
    is_headed = says_dogs_list or meaning in (Vague.SPECIALTY, Role.DISCIPLINES)
    if are_marks(column.values) or mostly(read_statement, column.values):
        return False
    share = context.share(v.DISCIPLINE, column)
    return is_headed or (share >= CLEARLY_MOST and share > context.share(v.QUALIFICATION, column))


def _as_list(column: Column, role: Role, *, is_sure: bool = False) -> Proposal:
    is_plain = is_sure or has_only(column.header, *HOLDING_WORDS, "forms.dog", "forms.gear")
    return Proposal(role, is_doubtful=not is_plain)


def codes_beside_a_list(column: Column, context: Context) -> Proposal | None:
    """Ignore a "Qual type" of "TRN" and "JOB", which says how the qualification beside it is held."""
    listing = headed(column.table, Role.QUALIFICATIONS)
    if column not in listing or not fold(column.header).endswith("type"):
        return None
    is_beside = any(context.share(v.QUALIFICATION, other) >= MOST for other in listing)
    return Proposal(Role.IGNORED) if is_beside and context.share(v.QUALIFICATION, column) < SOME else None


def hours_of_a_pack(column: Column, context: Context) -> Proposal | None:
    """Propose field hours for numbers under "Pack (hrs)", or ticks under "24-hour pack"."""
    header, cells = column.header, column.values
    is_of_a_pack = mentions(header, "headers.endurance") and not mentions(header, "headers.tally")
    if not is_of_a_pack or polarity(header) is False:
        return None
    in_hours = _names_hours(header) or mostly(_names_hours, cells)
    fits = any(map(str.isdigit, header)) if are_marks(cells) else mostly(_could_be_a_packs_hours, cells)
    return Proposal(Role.MEASURE, Vague.FIELD_HOURS.value) if in_hours and fits else None


def _names_hours(text: str) -> bool:
    return mentions(text, "headers.hours")


def _could_be_a_packs_hours(text: str) -> bool:
    hours = number(text) or 1
    return hours % 4 == 0 and hours <= LONGEST_PACK


def course_codes(column: Column, context: Context) -> Proposal | None:
    header = column.header
    is_headed = mentions(headers.numbered(header), "headers.numbering") or "code" in fold(header)
    is_beside = is_headed and column.table.first(Role.QUALIFICATIONS)
    are_known = is_beside and mostly(partial(context.lists.is_known, v.QUALIFICATION), column.values[:SAMPLE])
    return Proposal(Role.COURSE_CODE) if are_known else None


def _could_be_a_list(column: Column, context: Context) -> bool:
    header, cells = column.header, column.values

    def could_be_names(text: str) -> bool:
        if is_course_numbers(text):
            return mentions(header, "headers.courses", "headers.credential") or number(text) is None
        return not read_statement(text) and (any(map(str.isalpha, text)) or bool(type_number(text)))

    if is_private(header) or headers.is_of_others(header) or not mostly(could_be_names, cells, SOME):
        return False
    is_nameless = not column.table.having(*NAMES, Role.ATTENDEES)
    return not (is_nameless and not says(header, "headers.rank") and _names_people(column, context))


def ranks(column: Column, context: Context) -> Proposal | None:
    header = column.header
    if not _could_be_a_list(column, context):
        return None
    is_worded = all(len(cell) > 3 and not could_warn(cell) for cell in set(column.values))
    is_calling = mentions(header, "headers.calling") and has_only(header, "headers.calling", *HOLDING_WORDS)
    is_ranked = is_calling and context.share(v.QUALIFICATION, column) >= SOME
    return Proposal(Role.POSITIONS) if is_ranked or (says(header, "headers.rank") and is_worded) else None


def listed_qualifications(column: Column, context: Context) -> Proposal | None:
    header, cells = column.header, column.values
    if not _could_list_terms(column, context):
        return None
    may_need_header = len(header) < LONGEST_TOPIC and not mostly(looks_like_a_name, cells, NEARLY_ALL)
    in_full = (_with_header(header, cell) for cell in dict.fromkeys(cells) if may_need_header)
    share = max(context.share(v.QUALIFICATION, column), context.share_of(v.QUALIFICATION, in_full))
    says_held = bool(fold(header)) and "#" not in header and has_only(header, *HOLDING_WORDS, "headers.rank")
    says_rank, says_credential = mentions(header, "headers.rank"), mentions(header, "headers.credential")
    is_headed = says_held and (says_rank or says_credential) and polarity(header) is None
    if share < MOST and (not is_headed or mostly(lambda cell: len(cell) < 3, cells)):  # such as grades
        return None
    if mentions(header, "headers.lapsed") or polarity(header) is False:
        return Proposal(Role.LAPSED_LIST)
    says_only_rank = says_rank and has_only(header, "headers.rank", "headers.holding")
    are_ranks = says_only_rank or _share_of_ranks(column, context) > (0 if says_rank else MOST)
    is_sure = says_held or (says_credential and not column.table.having(*LISTS))
    return _as_list(column, Role.POSITIONS if are_ranks else Role.QUALIFICATIONS, is_sure=is_sure)


def listed_equipment(column: Column, context: Context) -> Proposal | None:
    if not _could_list_terms(column, context) or polarity(column.header) is False:
        return None
    return _as_list(column, Role.EQUIPMENT) if context.share(v.EQUIPMENT_KIND, column) > MOST else None


def _could_list_terms(column: Column, context: Context) -> bool:
    """Return whether a column could be a list, under a header that is not of goals or day jobs."""
    header = column.header
    if not _could_be_a_list(column, context):
        return False
    is_of_terms = mentions(header, "headers.credential", "headers.rank")
    is_a_status = mentions(header, "headers.of_member") and not is_of_terms
    is_aside = headers.is_wholly_harmless(header) and not has_only(header, *HOLDING_WORDS)
    is_aside &= context.share(v.QUALIFICATION, column) < NEARLY_ALL
    return not (is_a_status or is_aside or mentions(header, "headers.wish", "headers.remarks"))


def topic_of(header: str) -> str:
    """Return what a header adds to its entries: the "Rope" of "Rope level"."""
    topic = (word for word in header.split() if not has_only(word, "headers.holding", "headers.credential"))
    return " ".join(topic) or header


def _with_header(header: str, entry: str) -> str:
    return f"IS-{entry}" if is_course_numbers(entry) else f"{topic_of(header)} {entry}"


def _share_of_ranks(column: Column, context: Context) -> float:
    cells = list(dict.fromkeys(column.values))[:SAMPLE]
    return sum(context.lists.read(v.QUALIFICATION, cell).is_rank for cell in cells) / len(cells)


def people(column: Column, context: Context) -> Proposal | None:
    table = column.table
    if table.having(*NAMES, Role.ATTENDEES) or 2 * len(column.values) <= len(table.body):
        return None
    if table.kind is Kind.DOGS:
        is_handler = mentions(column.header, "headers.partner") and mostly(looks_like_a_name, column.values)
        return Proposal(Role.PERSON) if is_handler else None
    if not _names_people(column, context):
        return None
    has_several = any(len(people_in(cell)) > 1 for cell in column.values[:SAMPLE])
    return Proposal(Role.ATTENDEES if has_several else Role.PERSON)


def _names_people(column: Column, context: Context) -> bool:
    names = [name_and_remark(name)[0] for cell in column.values[:SAMPLE] for name in people_in(cell)]
    are_names = mostly(looks_like_a_name, names) and context.share_of(v.QUALIFICATION, names) < SOME
    return are_names and not is_harmless(column.header)


def logins(column: Column, context: Context) -> Proposal | None:
    table = column.table
    if table.having(*NAMES, Role.ATTENDEES, Role.MEMBER_ID) or 2 * len(column.values) <= len(table.body):
        return None
    are_logins = mostly(is_email, column.values) or mentions(column.header, "headers.login")
    return Proposal(Role.PERSON) if are_logins else None


def listed_work(column: Column, context: Context) -> Proposal | None:
    """Propose a list of what the row's dog or team can do."""
    is_of_dogs = column.table.kind is Kind.DOGS
    is_not_held = mentions(column.header, "headers.wish", "headers.lapsed", "headers.remarks")
    if is_not_held or context.share(v.DISCIPLINE if is_of_dogs else v.CAPABILITY, column) < MOST:
        return None
    return _as_list(column, Role.DISCIPLINES) if is_of_dogs else Proposal(Role.CAPABILITIES)


def ticks_of_a_checklist(column: Column, context: Context) -> Proposal | None:
    """Propose the one column of yeses and noes on a checklist as its answer, under a neutral header."""
    table, header = column.table, column.header
    if not table.having(Role.ITEM, Role.CAPABILITIES) or table.having(Role.HELD, Role.QUANTITY, Role.CLAIMS):
        return None
    marked = [other for other in table.columns if context.is_free(other) and are_marks(other.values)]
    is_neutral = polarity(header) is None and not mentions(header, "headers.wish") and not is_private(header)
    is_ticked = marked == [column] and 2 * sum(map(bool, map(yes_or_no, column.values))) > len(table.body)
    return Proposal(Role.HELD) if is_ticked and is_neutral else None
