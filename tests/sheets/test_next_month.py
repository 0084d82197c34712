"""What a confirmed unit changes next month is either parsed whole or asked about."""

import pytest

from sargraph.answers import answered
from tests.sheets.files import active, confirming, holdings, one, to_confirm
from tests.sheets.sound import PEOPLE, TECHNICIAN, is_whole, roster_with, unit

IGNORED = "nothing that affects what counts"


def after(files, changed):
    """The changed files, read with the answers that confirmed the first."""
    return one(changed, answers=confirming(files))


def with_last(name):
    return unit([["Name", "Position"], *PEOPLE[:-1], [name, TECHNICIAN]])


@pytest.mark.parametrize(
    "name",
    [
        *("Noor Teak Furloughed", "Noor Teak, Sick", "Teak, Noor OUT", "Ex Noor Teak", "zzNoor Teak"),
        *("Noor Teak-Resigned", "Noor Teak.Left", 'Noor "gone" Teak', "Noor Teak (x)"),
    ],
)
def test_further_words_in_a_name_are_asked_about_once(name):
    (question,) = to_confirm(after(unit(), with_last(name))).values()
    assert [(cell.row, cell.column) for cell in question.cells] == [(7, "A")]
    answers = confirming(unit())
    assert not is_whole(with_last(name), {**answers, question.id: "does not count"})
    assert is_whole(with_last(name), {**answers, question.id: "counts"})


@pytest.mark.parametrize(
    "name", ["Omar Ash", "Ash, Omar J.", "Dr. Omar Ash Jr.", "Omar van der Ash", "Omar Ash-Yew", "OMAR ASH"]
)
def test_a_new_name_asks_nothing(name):
    assert not to_confirm(after(unit(), with_last(name)))


@pytest.mark.parametrize(
    ("content", "cell"),
    [
        ("Last,First,Cert\n{},Ana,EMT\n", "Alder"),
        ("Dog,Handler,Discipline,Breed\n{},Ana Alder,Trailing,\n", "Rex"),
        ("Dog,Handler,Discipline,Breed\nRex,{},Trailing,\n", "Ana Alder"),
    ],
)
def test_further_words_in_a_surname_or_a_dogs_name_are_asked_about(content, cell):
    assert len(to_confirm(after(content.format(cell), content.format(f"{cell} Furloughed")))) == 1


def test_a_long_name_in_the_template_needs_no_confirming():
    assert not to_confirm(one("Name,Qualification\nAna Maria Alder Birch,EMT\n"))


@pytest.mark.parametrize("again", ["Mona Spruce", "M. Spruce", "Spruce M"])
def test_a_person_entered_again_under_a_new_id_is_asked_about(again):
    def numbered(people):
        return unit([["Member ID", "Name", "Position"], *([f"B{at}", *row] for at, row in enumerate(people))])

    files, answers = numbered([*PEOPLE[:-1], [again, TECHNICIAN]]), confirming(numbered(PEOPLE))
    (question,) = to_confirm(one(files, answers=answers)).values()
    assert (question.proposed, is_whole(files, answers)) == ("two people", True)
    assert not one(files, answers={**answers, question.id: "two people"}).record.unconfirmed
    for answer in ("one person", "count only the first"):
        assert not is_whole(files, {**answers, question.id: answer})


@pytest.mark.parametrize(
    ("name", "is_asked"),
    [
        *((name, True) for name in ("roster 2019", "roster 2025-03-01", "roster 2030", "old roster")),
        *((name, False) for name in ("roster 2026", "roster Jan 2027", "roster (2)")),
    ],
)
def test_a_table_renamed_for_another_time_is_asked_about(name, is_asked):
    files = unit()
    files[f"{name}.csv"] = files.pop("roster.csv")
    asked = to_confirm(after(unit(), files))
    assert len(asked) == is_asked
    assert is_whole(files, {**confirming(unit()), **dict.fromkeys(asked, "does not count")}) != is_asked


@pytest.mark.parametrize("cell", ["2026-03-31", "applied", "no", "waiting on the state"])
@pytest.mark.parametrize("header", ["EMT exp", "NREMT exp"])
def test_a_card_that_does_not_count_holds_back_the_job_of_that_name(header, cell):
    content = f"Name,Position,{header}\nAna Alder,EMT,2031-01-31\nBo Birch,EMT,{{}}\n"
    record = after(content.format("2031-01-31"), content.format(cell)).record
    current = [
        member.name
        for member in record.members
        for held in member.qualifications
        if held.name == "EMT" and held.status == "active" and str(held.expires) != "2026-03-31"
    ]
    assert set(current) == {"Ana Alder"}


def test_the_words_of_a_doubtful_column_are_asked_about_with_it():
    files = unit(roster_with("Assessment", "Competent", "Not yet competent"))
    assert not to_confirm(after(files, files)) and not is_whole(files, confirming(files))


def test_a_doubtful_column_of_marks_leaves_only_its_rows_to_ask_about():
    files = unit(roster_with("Zorbed", "yes", "no"))
    assert [question.about for question in to_confirm(after(files, files)).values()] == [("Noor Teak",)]


@pytest.mark.parametrize("heading", ["ON LEAVE", "Inactive members"])
def test_a_heading_that_is_read_as_a_status_is_no_remark_on_the_whole_table(heading):
    rows = [["Name", "Position"], *PEOPLE, [heading, ""], ["Will Amos", TECHNICIAN]]
    assert to_confirm(one(unit(rows))).keys() == to_confirm(one(unit())).keys()
    record = after(unit(), unit(rows)).record
    assert [member.name for member in record.members] == [name for name, _ in PEOPLE]


@pytest.mark.parametrize("remark", ["Scout retired 12/28", "torn ACL"])
def test_a_remark_on_a_handlers_row_can_rule_out_the_dog_alone(remark, catalogue):
    content = "Name,Cert,K9,K9 discipline,Notes\nJill Adair,CPR,Scout,Area search,{}\nMilo Dorn,EMT,,,\n"
    files = content.format(remark)
    asked = {question.about: question.id for question in to_confirm(one(files)).values()}
    answers = confirming(files) | {asked["Jill Adair",]: "counts"}
    for reply, dogs in ("counts", ["Scout"]), ("does not count", []):
        given = answers | {asked["Scout",]: reply}
        record = answered(one(files, answers=given), given, catalogue).record
        assert (len(record.members), [dog.name for dog in record.dogs]) == (2, dogs)


def test_confirming_a_class_list_keeps_its_people_apart():
    content = 'Class,Students\nCPR,"Ana Alder, Bo Birch"\nWFR,Bo Birch\n'
    assert active(after(content, content)) == {"Ana Alder": ["CPR"], "Bo Birch": ["CPR", "WFR"]}


@pytest.mark.parametrize(
    "cell", ["EMT #44120 exp 3/31/2026", "EMT (#44120, exp 3/31/2026)", "EMT No. E-44120 good to 3/31/2026"]
)
def test_a_cards_number_does_not_hide_its_expiry(cell):
    (held,) = holdings(f'Name,Certs\nAna Alder,"{cell}"\n')
    assert (held.name, str(held.expires)) == ("EMT", "2026-03-31")


@pytest.mark.parametrize(
    "rows",
    [["D-1,S501"] * 2, ["D-1,S501"] * 3, ["D-1,S501", "D-2,S501", "D-2,"], ["D-1,", *["D-1,S501"] * 2]],
)
def test_a_pasted_row_with_two_tags_counts_once(rows):
    gear = "Item,Asset tag,Serial\n" + "".join(f"GPS,{row}\n" for row in rows)
    record = one({"roster.csv": "Name,Cert\nAna Alder,EMT\n", "gear.csv": gear}).record
    assert [lot.quantity for lot in record.equipment] == [1]


def test_an_ignored_table_that_says_a_member_has_gone_is_asked_about():
    def with_dues(last):
        return unit(dues=[["Name", "Paid", "Year"], *([name, "yes", 2026] for name, _ in PEOPLE[:-1]), last])

    answers = confirming(with_dues(["Noor Teak", "yes", 2026])) | {"table:dues": IGNORED}
    assert not to_confirm(one(with_dues(["Noor Teak", "late", 2026]), answers=answers))
    files = with_dues(["Noor Teak", "resigned", 2026])
    (question,) = to_confirm(one(files, answers=answers)).values()
    assert question.about == ("Noor Teak",) and not is_whole(
        files, {**answers, question.id: "does not count"}
    )
