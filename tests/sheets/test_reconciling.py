"""Rows are set against each other: one person or thing counts once, and a later row overrules."""

from datetime import date

import pytest

from tests.sheets.files import active, asked, csv_bytes, holdings, one, said, teams
from tests.sheets.grid.books import xlsx
from tests.sheets.sound import GEAR, PEOPLE, TECHNICIAN, assert_sound, assert_spoiled, is_whole, unit


def with_last(name):
    return [["Name", "Position"], *PEOPLE[:-1], [name, TECHNICIAN]]


@pytest.mark.parametrize(
    "name",
    [
        *(
            "Spruce, Mona",
            "Spruce Mona",
            "M. Spruce",
            "Mona K. Spruce",
            "Mona Spruse",
            "Mona Spruce-Ash",
            "Mona",
        ),
        *("Bill Rowan", "Noor Teak (on leave)", "Noor Teak*", "Noor Teak RETIRED", "Noor Teak [in Ohio now]"),
        *("(Noor Teak)", "Open slot", "New recruit", "Tech 4", "Yet to be named", "Mutual aid"),
    ],
)
def test_a_sixth_name_that_may_be_no_sixth_person(name):
    assert_spoiled(unit(with_last(name)))


@pytest.mark.parametrize(
    "name", ["Noor O'Neil-Teak", "Mary Jo van der Berg", "Noor Teak, RN", "Tom Spruce", "李明"]
)
def test_a_sixth_name_that_is_one(name):
    files = unit(with_last(name))
    assert is_whole(files) and not asked(one(files))


def test_like_names_are_one_person_or_two_as_the_answer_says():
    content = "Name,Cert\nRobert Ash,EMT\nBob Ash,WFR\n"
    (doubt,) = one(content).record.doubts
    assert (doubt.about, doubt.options[:2]) == (("Bob Ash", "Robert Ash"), ("two people", "one person"))
    joined = one(content, answers={doubt.id: "one person"})
    assert active(joined) == {"Robert Ash": ["EMT", "WFR"]}
    assert [answer.id for answer in joined.record.answers] == [doubt.id] and not joined.record.doubts


def test_one_address_under_two_names():
    assert active(one("Name,Email,Cert\nAl Ash,a@example.org,EMT\nAl B. Ash,a@example.org,WFR\n")) == {
        "Al Ash": ["EMT", "WFR"]
    }
    sourced = one("Name,Email,Cert\nAl Ash,a@example.org,EMT\nAl Yew,a@example.org,WFR\n")
    assert len(sourced.record.members) == 1 and len(asked(sourced)) == 1
    assert "example.org" not in repr(sourced)


def test_namesakes_whom_other_columns_tell_apart_pool_nothing():
    two = one("Worker,Name,Email,Cert\n0412,Al Ash,a@example.org,EMT\n0977,Al Ash,b@example.org,WFR\n")
    assert active(two) == {"Al Ash": ["EMT"], "Al Ash (2)": ["WFR"]}
    same = one("Name,Email,Cert\nAl Ash,a@example.org,EMT\nAl Ash,a@example.org,WFR\n")
    assert active(same) == {"Al Ash": ["EMT", "WFR"]}


@pytest.mark.parametrize("order", [list, reversed])
@pytest.mark.parametrize("word", ["Suspended", "Pulled", "Resigned"])
def test_a_later_row_of_a_log_withdraws_what_an_earlier_gave(word, order):
    def log(day):
        rows = [*(["2025-03-15", *person, "Granted"] for person in PEOPLE), [day, *PEOPLE[-1], word]]
        return unit([["Date", "Member", "Qualification", "Action"], *order(rows)])

    assert_spoiled(log("2026-02-15"))
    assert_sound(log("2024-02-15"))


def test_a_renewal_stands_beside_the_card_that_it_replaced():
    sourced = one("Name,Cert,Expires,Status\nAna,EMT,2028-01-31,Active\nAna,EMT,2024-01-31,Expired\n")
    assert active(sourced) == {"Ana": ["EMT"]} and not asked(sourced)


def test_an_undated_mention_does_not_outlive_the_card():
    assert_spoiled(unit(certificates=[["Name", "Cert", "Expires"], [*PEOPLE[-1], "2025-01-31"]]))
    assert is_whole(unit(certificates=[["Name", "Cert", "Expires"], [*PEOPLE[-1], "2029-01-31"]]))


@pytest.mark.parametrize("again", ["IS-100", f"{TECHNICIAN} (expired)"])
def test_a_form_that_is_sent_again(again):
    def form(text):
        rows = [["2026-01-15 10:00", *person] for person in PEOPLE]
        return unit(
            [["Timestamp", "Your name", "Certifications"], *rows, ["2026-04-15 09:00", "Noor Teak", text]]
        )

    assert_spoiled(form(again))
    assert is_whole(form(f"IS-100, {TECHNICIAN}"))


def test_a_member_who_is_also_listed_as_gone():
    assert_spoiled(unit(**{"on leave": [["Name", "Since"], ["Noor Teak", "2026-01-15"]]}))
    assert is_whole(unit(**{"on leave": [["Name", "Since"], ["Zed Yew", "2026-01-15"]]}))


def inventory(header, *gps):
    return unit(
        gear=[
            ["Item", "Qty", header],
            *([item, 6, ""] for item in GEAR[:-1]),
            *([GEAR[-1], *cells] for cells in gps),
        ]
    )


@pytest.mark.parametrize("header", ["Inventory date", "Date", "Seen"])
def test_two_counts_of_one_stock(header):
    assert_spoiled(inventory(header, (3, "2025-04-15"), (3, "2026-04-15")))


def test_two_purchases_and_two_places_are_added():
    assert is_whole(inventory("Purchased", (3, "2025-04-15"), (3, "2026-04-15")))
    assert is_whole(inventory("Location", (3, "Truck"), (3, "Barn")))


@pytest.mark.parametrize("header", ["S/N", "Asset tag", "Sticker"])
def test_one_number_on_two_rows(header):
    assert_spoiled(inventory(header, *((1, f"GP-{number}") for number in (11, 12, 13, 14, 15, 12))))
    assert is_whole(inventory(header, *((1, f"GP-{number}") for number in range(11, 17))))


def test_two_lists_of_the_same_items():
    half = [["Item", "Qty"], *([item, 3] for item in GEAR)]
    files = unit(gear=half, **{"gear spring": half})
    assert_spoiled(files)
    assert is_whole(files, {"table:gear-spring": "further stock"})
    assert is_whole(files, {"row:inventories:both": "counts"})


def test_the_later_of_two_dated_editions_counts():
    sheets = {"Roster": [["Name", "Cert"], ["Ana", "EMT"]]}
    sheets |= {f"Gear {year}": [["Item", "Qty"], ["GPS", count]] for year, count in ((2026, 2), (2025, 5))}
    assert [lot.quantity for lot in one({"unit.xlsx": xlsx(sheets)}).record.equipment] == [2]


def test_a_member_of_several_teams():
    found = teams("Name,Squad,Cert\nAna,Red / Blue,EMT\nBo,Red,EMT\nCy,Blue,EMT\nDi,Search and Rescue,EMT\n")
    assert {sourced.record.team: list(active(sourced)) for sourced in found} == {
        "Red": ["Ana", "Bo"],
        "Blue": ["Ana", "Cy"],
        "Search and Rescue": ["Di"],
    }


def test_teams_that_share_an_inventory_may_be_one_unit():
    files = unit(
        [
            ["Name", "Position", "Team"],
            *([*person, f"Squad {number % 2}"] for number, person in enumerate(PEOPLE)),
        ]
    )
    assert not is_whole(files)
    assert_sound(files)


@pytest.mark.parametrize(
    ("header", "term", "last_day"),
    [("Term (years)", "2", date(2026, 3, 14)), ("Valid for", "18 months", date(2025, 9, 14))],
)
def test_a_term_gives_the_expiry(header, term, last_day):
    assert holdings(f"Name,Cert,Earned,{header}\nAna,CPR,2024-03-15,{term}\n")[0].expires == last_day


def test_a_header_may_state_the_term():
    assert holdings("Name,Cert,Certified (valid 2 years)\nAna,CPR,2024-03-15\n")[0].expires == date(
        2026, 3, 14
    )


@pytest.mark.parametrize(
    "last_rows",
    [[["Noor Teak", f"{TECHNICIAN}*"]], [PEOPLE[-1], [], ["Note: Noor Teak is off until further notice"]]],
)
def test_a_footnote_that_may_take_a_member_away(last_rows):
    assert_spoiled(unit([["Name", "Position"], *PEOPLE[:-1], *last_rows]))


def test_a_total_and_a_negative_row_add_nothing():
    assert_spoiled(inventory("Location", (2, "Truck"), (1, "Barn"), (3, "Total")))
    assert_spoiled(inventory("Location", (6, "Truck"), (-2, "Truck")))


def test_a_deadline_and_a_courses_last_day_are_no_expiry():
    done, open_ = holdings(
        "Name,Course,Deadline,Completed\nAna,IS-200,2026-02-01,2026-01-20\nBo,IS-200,2026-12-01,\n"
    )
    assert (done.status, done.expires, open_.status) == ("active", None, "pending")
    (taught,) = holdings("Name,Class,Start,End\nAna,WFR,2026-05-28,2026-06-05\n")
    assert (taught.issued, taught.expires) == (date(2026, 6, 5), None)
    (card,) = holdings("Name,Class,Start,End\nAna,WFR,2023-05-28,2026-05-27\n")
    assert card.expires == date(2026, 5, 27)


def test_a_blank_among_completion_dates():
    assert_spoiled(
        unit(
            [
                ["Name", "Course", "Passed on"],
                *([*person, "2025-01-15"] for person in PEOPLE[:-1]),
                PEOPLE[-1],
            ]
        )
    )


def test_a_units_files_share_one_order_of_day_and_month():
    roster, cards = "Name,Joined\nAna,25/03/2019\n", "Name,Cert,Expires\nAna,EMT,02/09/2026\n"
    assert holdings({"roster.csv": roster, "certs.csv": cards})[0].expires == date(2026, 9, 2)
    _, other = teams({"north.csv": "Name,Cert,Expires\nBo,EMT,25/03/2027\n", "south.csv": cards})
    assert other.record.members[0].qualifications[0].expires == date(2026, 2, 9)


def test_one_header_has_one_meaning_in_a_workbook():
    sheets = {
        "East": [["Name", "WFR"], ["Ana", "2099-01-31"]],
        "West": [["Name", "WFR"], ["Bo", "2020-01-31"]],
    }
    _, west = teams({"unit.xlsx": xlsx(sheets)})
    assert west.record.members[0].qualifications[0].expires == date(2020, 1, 31)


def test_like_notices_are_one_line():
    sourced = one(csv_bytes([["Name", "Field hours"], *([name, "all day"] for name, _ in PEOPLE)]))
    assert len(sourced.notices) == 1 and "Noor Teak" in said(sourced)
