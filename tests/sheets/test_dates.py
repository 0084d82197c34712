from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sargraph.sheets.grammar.dates import read_date
from tests.sheets.files import csv_bytes, holdings, one, said, to_confirm

ORDER = "column:dates:order"


def expiring(*dates, header="Expires", name="EMT"):
    return csv_bytes(
        [["Name", "Cert", header], *([f"P{number}", name, day] for number, day in enumerate(dates))]
    )


@pytest.mark.parametrize(
    "text",
    [
        *("2027-03-31", "2027/3/31", "2027.03.31", "20270331", "3/31/2027", "03-31-2027", "31.03.2027"),
        *("3/31/27", "31-Mar-27", "31MAR2027", "31 March 2027", "March 31, 2027", "Mar. 31st 2027"),
        *("Wednesday, March 31, 2027", "3/31/2027 11:59 PM", "2027-03-31T23:59:00Z", "2027-03-31 00:00:00"),
        *("46477", "46477.0", "exp. 3/31/2027", "'3/31/2027"),
    ],
)
def test_dates_as_people_type_them(text):
    (holding,) = holdings(expiring(text))
    assert (holding.expires, holding.status) == (date(2027, 3, 31), "active")


@given(st.dates(date(1950, 1, 1), date(2049, 12, 31)), st.sampled_from(["%d/%m/%Y", "%d.%m.%y", "%d %b %Y"]))
def test_any_day_first_date_is_read_back(day, form):
    assert read_date(day.strftime(form), "dmy").day == day


@pytest.mark.parametrize(
    "text",
    [
        *(
            "soon",
            "TBD",
            "?",
            "N/A",
            "-",
            "x",
            "yes",
            "0",
            "2/30/2027",
            "13/13/2027",
            "3/31",
            "3/31/227",
        ),
        *("3/31/20277", "1/0/1900", "#REF!", "3/31/2027?", "12", "2027-01-01; 2020-01-01", "no", "expired"),
    ],
)
def test_an_unreadable_expiry_is_never_no_expiry(text):
    assert [holding.status for holding in holdings(expiring(text))] in (["pending"], ["expired"])


def test_an_unreadable_date_is_reported_with_its_place():
    (notice,) = one(expiring("2027-01-01", "soon")).notices
    assert notice.startswith("roster.csv, row 3, column C: this cell under")


@pytest.mark.parametrize(
    ("name", "text"), [("EMT", ""), ("EMT", "Never"), ("EMT", "lifetime"), ("IS-100", "N/A")]
)
def test_ways_to_say_that_it_does_not_expire(name, text):
    (holding,) = holdings(expiring(text, name=name))
    assert (holding.expires, holding.status) == (None, "active")


@pytest.mark.parametrize(
    ("text", "day"),
    [
        ("3/2027", "2027-03-01"),
        ("Mar-27", "2027-03-01"),
        ("March 2027", "2027-03-01"),
        ("2027", "2027-01-01"),
        ("1/31/68", "1968-01-31"),
    ],
)
def test_a_partial_date_is_its_earliest_day_and_gives_a_notice(text, day):
    assert str(holdings(expiring(text))[0].expires) == day
    assert day in one(expiring(text)).notices[0]


@pytest.mark.parametrize(
    ("other", "asked", "month"),
    [
        ("25/12/2027", None, 4),
        ("12/25/2027", None, 3),
        ("", "dmy", 4),
        ("", "mdy", 3),
        ("25/12/2027", "mdy", 4),
    ],
)
def test_a_columns_own_values_settle_the_order_and_then_the_flag(other, asked, month):
    assert holdings(expiring("03/04/2027", other), asked)[0].expires.month == month
    assert ORDER not in to_confirm(one(expiring("03/04/2027", other), asked))


def test_an_unsettled_order_is_month_first_until_the_unit_says():
    content = expiring("03/04/2027")
    assert holdings(content)[0].expires == date(2027, 3, 4) and ORDER in to_confirm(one(content))
    answered = one(content, answers={ORDER: "day first"})
    assert answered.record.members[0].qualifications[0].expires == date(2027, 4, 3)
    assert ORDER not in to_confirm(answered)


def test_a_header_may_state_the_order():
    assert holdings(expiring("03/04/2027", header="Expires (dd/mm/yyyy)"))[0].expires == date(2027, 4, 3)


def test_a_column_of_both_orders_settles_nothing():
    found = holdings(expiring("25/12/2027", "12/25/2027", "03/04/2027"))
    assert [holding.status for holding in found] == ["active", "active", "pending"]


def test_an_expiry_before_the_issue_earns_nothing():
    (holding,) = holdings("Name,Cert,Issued,Expires\nAna,EMT,2031-01-01,2030-01-01\n")
    assert holding.status == "pending"


@pytest.mark.parametrize(
    ("content", "meaning"),
    [
        ("Name,EMT\nAna,2020-01-31\n", "completion"),
        ("Name,EMT completed\nAna,2020-01-31\nBo,2099-01-31\n", "completion"),
        ("Name,EMT expiry\nAna,2020-01-31\n", "expiry"),
        ("Name,EMT (exp.)\nAna,2020-01-31\n", "expiry"),
        ("Name,Expires: EMT\nAna,2020-01-31\n", "expiry"),
        ("Expiration dates\nName,EMT\nAna,2020-01-31\n", "expiry"),
        ("Name,EMT,CPR\nAna,2020-01-31,\nBo,,2099-01-31\n", "expiry"),
        ("Name,Cert,Date\nAna,EMT,2020-01-31\nBo,CPR,2099-01-31\n", "expiry"),
        ("Name,IS-100\nAna,2020-01-31\nBo,2021-01-31\nCy,2099-01-31\n", "completion"),
    ],
)
def test_the_report_says_what_a_wide_sheets_dates_mean(content, meaning):
    first = holdings(content)[0]
    assert (first.expires if meaning == "expiry" else first.issued) == date(2020, 1, 31)
    assert f"read as {meaning} dates" in said(one(content))


def test_a_course_keeps_its_completion_date_among_expiry_dates():
    course, card = holdings("Name,ICS 100,CPR\nAna,2020-01-31,2099-01-31\n")
    assert (course.issued, course.expires, card.expires) == (date(2020, 1, 31), None, date(2099, 1, 31))


@pytest.mark.parametrize(
    "content",
    [
        "Name,EMT,Expires,WFR,Expires\nAna,x,2020-01-31,x,2031-01-31\n",
        "Name,EMT,WFR,EMT exp,WFR exp\nAna,x,x,2020-01-31,2031-01-31\n",
        "Name,Cert 1,Expiry 1,Cert 2,Expiry 2\nAna,EMT,2020-01-31,WFR,2031-01-31\n",
        "Name,EMT,,WFR,\n,Issued,Expires,Issued,Expires\nAna,,2020-01-31,,2031-01-31\n",
        ",EMT,,WFR,\nName,Issued,Expires,Issued,Expires\nAna,,2020-01-31,,2031-01-31\n",
        "Name,Position,Position expires,Cert,Cert expires\nAna,EMT,2020-01-31,WFR,2031-01-31\n",
        "Name,Cert,Position,Position expires,Cert expires\nAna,EMT,WFR,2031-01-31,2020-01-31\n",
        'Name,Certs\nAna,"EMT (exp Jan 31, 2020), WFR, expires January 31, 2031"\n',
    ],
)
def test_each_expiry_goes_with_its_own_qualification(content):
    assert [(holding.name, holding.expires.year) for holding in holdings(content)] == [
        ("EMT", 2020),
        ("WFR", 2031),
    ]


def test_past_dates_under_an_unknown_header_are_asked_about():
    sourced = one(expiring("2020-01-31", header="Vervaldatum"))
    assert [(doubt.kind, doubt.about) for doubt in sourced.record.doubts] == [("column", ("Vervaldatum",))]
    assert not sourced.record.members
