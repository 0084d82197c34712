"""Knows a roster's columns by what they hold: names, course numbers, ranks, certificates and dogs."""

import re
from functools import partial

from sargraph import vocabulary as v
from sargraph.sheets.reading.cells.lists import Lists
from sargraph.sheets.reading.cells.marks import are_marks, status_of, type_number, yes_or_no
from sargraph.sheets.reading.cells.person_names import looks_like_a_name, name_and_remark
from sargraph.sheets.reading.cells.remarks import read_remark
from sargraph.sheets.reading.cells.shapes import is_course_numbers, is_email, is_phone, is_tag, mostly, number
from sargraph.sheets.reading.columns.choices import LABELS, column_question
from sargraph.sheets.reading.columns.suspicion import could_warn
from sargraph.sheets.reading.columns.terms import HOLDING_WORDS
from sargraph.sheets.reading.headers import is_harmless, is_private, leaning, role_of, subjects_and_aspects
from sargraph.sheets.reading.table import ASPECTS, LISTS, NAMES, Column, Role, Table
from sargraph.sheets.words import fold, has_only, mentions, says, words

_OF_DOGS: dict[Role | None, Role] = {
    **dict.fromkeys((Role.STATUS, Role.HELD), Role.STATUS),
    **dict.fromkeys((Role.ISSUED, Role.DATE), Role.ISSUED),
}
_WHO = (*NAMES, Role.ATTENDEES)


def read_by_values(table: Table, lists: Lists) -> None:
    _read_dog(table.columns, lists)
    for column in table.columns:
        if not column.role and _gives_field_hours(column):
            column.role = Role.FIELD_HOURS
        if not column.role and _gives_course_codes(column, table, lists):
            column.role = Role.COURSE_CODE
        if not column.role and column.values and not column.of_dog and not is_private(column.header):
            _read_list(column, table, lists)
    if not table.person:
        _find_people(table, lists)
    for column in table.columns:
        column.tells_apart = "" if column.role else _what_tells_apart(column)


def _gives_field_hours(column: Column) -> bool:
    """Such as numbers under "Pack (hrs)", or ticks under "24-hour pack"."""
    header = column.header
    in_hours = mentions(header, "headers.hours") or mostly(
        lambda e: mentions(e, "headers.hours"), column.values
    )
    is_headed = in_hours and mentions(header, "headers.endurance")
    if not is_headed or mentions(header, "headers.tally") or leaning(header) is False:
        return False
    if are_marks(column.values):
        return any(map(str.isdigit, header))
    return mostly(lambda each: (number(each) or 1) % 4 == 0 and (number(each) or 0) <= 96, column.values)


def _gives_course_codes(column: Column, table: Table, lists: Lists) -> bool:
    beside = table.around(column)
    is_beside = any(each.role is Role.QUALIFICATIONS for each in beside)
    is_headed = mentions(column.header.replace("#", " number"), "headers.numbering") or "code" in fold(
        column.header
    )
    return is_beside and is_headed and mostly(partial(lists.is_known, v.QUALIFICATION), column.values[:50])


def read_as_list(column: Column, role: Role, *, is_sure: bool, is_proposed: bool) -> None:
    column.role = role
    if not is_sure and not has_only(column.header, *HOLDING_WORDS, "forms.dog", "forms.gear"):
        text = (
            f'The column "{column}" seems to name {LABELS[role].removesuffix(" held")}. Are they held today?'
        )
        proposed = role if is_proposed else None
        column.question = column_question(column.id, str(column), text, [role, None], proposed, role)


def _read_list(column: Column, table: Table, lists: Lists) -> None:
    header, values = column.header, column.values
    if are_marks(values) or not mostly(lambda each: _could_be_names(each, header), values, 0.4):
        return
    is_nameless = not table.person and not any(each.role in _WHO for each in table.columns)
    if is_nameless and not says(header, "headers.rank") and _names_people(column, lists):
        return
    is_worded = all(len(each) > 3 and not could_warn(each) for each in values)
    is_calling = says(header, "headers.calling") and _share_of_ranks(column, lists) >= 0.3
    if is_calling or (says(header, "headers.rank") and is_worded):
        column.role = Role.POSITIONS
    elif _could_list_terms(header):
        _read_terms(column, table, lists)


def _says_held(header: str) -> bool:
    return bool(fold(header)) and "#" not in header and has_only(header, *HOLDING_WORDS, "headers.rank")


def _could_list_terms(header: str) -> bool:
    is_status = mentions(header, "headers.of_member") and not mentions(
        header, "headers.credential", "headers.rank"
    )
    is_other = is_status or mentions(header, "headers.wish", "headers.remarks")
    return not is_other and (_says_held(header) or not is_harmless(header))


def _read_terms(column: Column, table: Table, lists: Lists) -> None:
    header, values, lean = column.header, column.values, leaning(column.header)
    may_need_header = len(header) < 30 and not mostly(looks_like_a_name, values, 0.9)
    in_full = [with_header(header, each) for each in values] if may_need_header else []
    is_headed = _says_held(header) and mentions(header, "headers.credential", "headers.rank")
    are_known = max(lists.share(v.QUALIFICATION, values), lists.share(v.QUALIFICATION, in_full)) >= 0.5
    are_codes = mostly(lambda each: len(each) < 3, values)  # such as grades
    if not are_known and (not is_headed or lean is not None or are_codes):
        if lists.share(v.EQUIPMENT_KIND, values) > 0.5:
            is_named = lists.is_meant(v.EQUIPMENT_KIND, header) or mentions(header, "forms.gear")
            read_as_list(column, Role.EQUIPMENT, is_sure=False, is_proposed=is_named and lean is None)
    elif mentions(header, "headers.lapsed") or lean is False:
        column.role = Role.LAPSED_LIST
    else:
        says_rank = mentions(header, "headers.rank") and has_only(header, "headers.rank", "headers.holding")
        role = Role.POSITIONS if says_rank or _share_of_ranks(column, lists) > 0.5 else Role.QUALIFICATIONS
        is_only = not any(each.role in LISTS or each.subject for each in table.columns)
        is_proposed = is_only or mentions(header, *HOLDING_WORDS, "headers.rank")
        read_as_list(column, role, is_sure=_says_held(header), is_proposed=is_proposed)


def _could_be_names(text: str, header: str) -> bool:
    if is_course_numbers(text):
        return mentions(header, "headers.courses", "headers.credential") or number(text) is None
    return not read_remark(text, "mdy") and (any(map(str.isalpha, text)) or bool(type_number(text)))


def with_header(header: str, entry: str) -> str:
    """What an entry names together with its header: "IS-100" for "100", and "Rope Tech" under "Rope"."""
    if is_course_numbers(entry):
        return f"IS-{entry}"
    topic = " ".join(w for w in header.split() if not has_only(w, "headers.holding", "headers.credential"))
    return f"{topic or header} {entry}"


def _share_of_ranks(column: Column, lists: Lists) -> float:
    cells = list(dict.fromkeys(column.values))[:100]
    return sum(lists.read(v.QUALIFICATION, each).is_rank for each in cells) / len(cells)


def _read_dog(columns: list[Column], lists: Lists) -> None:
    """The columns of a dog on its handler's row: those that say so, and those that run on from its name."""
    has_handlers = any("handler" in each.lower() for column in columns for each in column.values[:50])
    for column in columns if has_handlers else ():
        if not column.role and fold(column.header) == "partner":
            column.role = Role.DOG
    dog = next((each for each in columns if each.role is Role.DOG), None)
    follows = False
    for column in columns if dog else ():
        header = column.header
        says_dog = mentions(header, "headers.dog") and not mentions(header, "roles.HANDLER")
        role = role_of(words("headers.dog").removed_from(header)) if says_dog else role_of(header)
        if column is dog or column.role in (Role.DISCIPLINES, Role.SCENT):
            follows = True
        elif (says_dog or follows or role is Role.SPECIALTY) and _holds_disciplines(
            column, says_dog, role, lists
        ):
            column.role, column.subject, follows = None, None, True
            if not mentions(header, "headers.wish", "headers.lapsed"):
                read_as_list(column, Role.DISCIPLINES, is_sure=role is not None, is_proposed=True)
        elif (says_dog or follows) and not column.subject and lists.is_known(v.DISCIPLINE, header):
            column.role, column.subject = Role.ONE_DISCIPLINE, header
        elif (says_dog and not column.subject) or (follows and not column.subject and _is_dogs(header, role)):
            expires = role is Role.EXPIRES or mentions(header, "headers.expiry")
            column.of_dog = True
            column.role = Role.LAST_DAY if expires else _OF_DOGS.get(role)
        else:
            follows = follows and not column.role and is_harmless(header)


def _is_dogs(header: str, role: Role | None) -> bool:
    """Whether a header such as "Recert due" or "Cert exp" names nothing that a person holds."""
    subjects = [subject for subject, _ in subjects_and_aspects(header)]
    return role in ASPECTS or any(has_only(each, "headers.credential") for each in subjects)


def _holds_disciplines(column: Column, says_dog: bool, role: Role | None, lists: Lists) -> bool:
    is_headed = role in (Role.SPECIALTY, Role.DISCIPLINES) or (says_dog and role in (*LISTS, Role.TYPE))
    if are_marks(column.values) or mostly(lambda each: read_remark(each, "mdy"), column.values):
        return False
    share = lists.share(v.DISCIPLINE, column.values)
    return is_headed or (share >= 0.7 and share > lists.share(v.QUALIFICATION, column.values))


def _find_people(table: Table, lists: Lists) -> None:
    """With no header for them, people are in the column that holds names, or else emails or logins."""
    columns = table.columns
    for column in (each for each in columns if each.role is Role.PERSON):
        cells = (people_in(each) for each in column.values)
        if fold(column.header).endswith(("s", "people", "who")) and any(
            len(e) > 1 and looks_like_a_name(e[0]) for e in cells
        ):
            column.role = Role.ATTENDEES
    if any(each.role in _WHO for each in columns):
        return
    if table.grid.transposed:
        first = next((each for each in columns if each.values), columns[0])
        first.role, first.question, first.header = Role.PERSON, None, first.header or "Name"
        return
    free = [each for each in columns if not each.role and 2 * len(each.values) > len(table.body)]
    for column in free:
        if _names_people(column, lists):
            has_several = any(len(people_in(each)) > 1 for each in column.values[:50])
            column.role = Role.ATTENDEES if has_several else Role.PERSON
            return
    if not any(each.role is Role.MEMBER_ID for each in columns):
        emails = (e for e in free if mostly(is_email, e.values) or mentions(e.header, "headers.login"))
        if found := next(emails, None):
            found.role = Role.PERSON


def _names_people(column: Column, lists: Lists) -> bool:
    names = [name_and_remark(name)[0] for cell in column.values[:50] for name in people_in(cell)]
    are_names = mostly(looks_like_a_name, names) and lists.share(v.QUALIFICATION, names) < 0.3
    return are_names and not is_harmless(column.header)


def people_in(cell: str) -> list[str]:
    """The names in a cell. A comma parts them only where each part is a whole name."""
    parts = [each.strip() for each in re.split(r"[;\n|]| (?:&|and|/) ", cell)]
    names = []
    for part in filter(None, parts):
        pieces = [each.strip() for each in part.split(",") if each.strip()]
        names += pieces if all(" " in each for each in pieces) or len(pieces) > 2 else [part]
    return names


def _says_whose_id(header: str) -> bool:
    of_training = mentions(
        header, "headers.credential", "headers.taught", "headers.of_product", "headers.responses"
    )
    return mentions(header, "roles.ID") and not of_training


def _what_tells_apart(column: Column) -> str:
    values = column.values[:200]
    if not values or mentions(column.header, "headers.of_another"):
        return ""
    if mostly(is_email, values):
        return "email"
    if mostly(is_phone, values):
        return f"phone {fold(column.header)}"
    if any(status_of(each) or yes_or_no(each) is not None for each in values if not each.isdigit()):
        return ""
    for topic in ("birth", "call_sign"):
        if mentions(column.header.replace("#", " number"), f"headers.{topic}"):
            return topic.replace("birth", "birth date").replace("_", " ")
    is_placed = column.index < 2 or _says_whose_id(column.header)
    is_identifier = is_placed and all(map(is_tag, values)) and len(set(values)) > 0.8 * len(values)
    is_counter = values == [str(each + 1) for each in range(len(values))]
    return (
        fold(column.header)
        if mentions(column.header, "headers.tells_apart") or (is_identifier and not is_counter)
        else ""
    )
