"""Lists, marks and statuses: only what plainly says "held" earns anything."""

from datetime import date

import pytest

from tests.sheets.files import active, asked, csv_bytes, holdings, one


def listed(cell, header="Qualifications"):
    return csv_bytes([["Name", header], ["Ana", cell]])


@pytest.mark.parametrize(
    ("cell", "names"),
    [
        ("EMT; WFR|CPR\nAED,", ["EMT", "WFR", "CPR", "AED"]),
        ("EMT, WFR, and Basket weaving", ["EMT", "WFR", "Basket weaving"]),
        ("EMT/WFR", ["EMT", "WFR"]),
        ("EMT/Paramedic", ["EMT/Paramedic"]),
        ("First Aid / CPR, EMT", ["First Aid / CPR", "EMT"]),
        ("Land SAR Strike Team/Task Force Leader, EMT", ["Land SAR Strike Team/Task Force Leader", "EMT"]),
        ("EMT, Land SAR Technician, Type 1, WFR", ["EMT", "Land SAR Technician, Type 1", "WFR"]),
        ("Land SAR Technician, Type 3", ["Land SAR Technician, Type 3"]),
        ("ICS 100/200/700, EMT", ["ICS 100/200/700", "EMT"]),
        ("NIMS ICS 100, 200, and 800, EMT", ["NIMS ICS 100, 200, 800", "EMT"]),
        ("SAR Tech II (NASAR), EMT (Utah, Idaho)", ["SAR Tech II (NASAR)", "EMT (Utah, Idaho)"]),
        ("WFR, ICS 100/200", ["WFR", "ICS 100/200"]),
        ("none", []),
    ],
)
def test_lists_are_split_between_names(cell, names):
    assert active(one(listed(cell))) == {"Ana": names}


@pytest.mark.parametrize(
    "entry",
    [
        *(
            "EMT (expired)",
            "EMT - expired",
            "EMT expired 3/2020",
            "EMT, expired",
            "EMT; lapsed",
            "EMT [pending]",
        ),
        *("EMT (in progress)", "EMT trainee", "EMT (T)", "EMT: no", "EMT (exp)", "EMT (revoked 2024)"),
        *(
            "EMT, exp. soon",
            "EMT (inactive)",
            "EMT/CPR (suspended)",
            "EMT\n(not renewed)",
            "EMT, not current",
        ),
    ],
)
def test_a_remark_in_a_list_takes_the_credit_away(entry, catalogue):
    found = active(one(listed(f"WFR, {entry}")))["Ana"]
    assert found[0] == "WFR"
    assert not {"EMT", "CPR"} & set(found)


def test_dates_in_a_list():
    first, second = holdings(listed("EMT (exp 3/2027); Land SAR Tech 1 (4/13/2024 - 4/12/2027)"))
    assert (first.name, first.expires) == ("EMT", date(2027, 3, 1))
    assert (second.name, second.issued, second.expires) == (
        "Land SAR Tech 1",
        date(2024, 4, 13),
        date(2027, 4, 12),
    )


def test_one_qualification_to_a_row_is_not_split_at_a_comma():
    assert active(one(listed("Paramedic, refresher only", "Course"))) == {
        "Ana": ["Paramedic, refresher only"]
    }


@pytest.mark.parametrize(
    "mark", ["x", "X", "Y", "yes", "TRUE", "1", "✓", "✔️", "current", "Completed", "2020-01-31"]
)
def test_marks_that_say_yes(mark):
    assert active(one(listed(mark, "EMT"))) == {"Ana": ["EMT"]}


@pytest.mark.parametrize(
    "mark",
    [
        *(
            "",
            "no",
            "N",
            "N/A",
            "0",
            "FALSE",
            "-",
            "✗",
            "expired",
            "in progress",
            "pending",
            "T",
            "?",
            "x?",
            "-1",
        ),
        *(
            "ask Bo",
            "never",
            "scheduled 2020-01-31",
            "x (expired)",
            "needs renewal",
            "50%",
            "#N/A",
            "due 1/31/2099",
        ),
    ],
)
def test_marks_that_earn_nothing(mark):
    assert active(one(listed(mark, "EMT"))) == {"Ana": []}


@pytest.mark.parametrize("status", ["expired", "Suspended", "REVOKED", "pending", "trainee"])
def test_a_status_is_kept(status):
    assert holdings(f"Name,Cert,Status\nAna,EMT,{status}\n")[0].status == status.lower()


def test_an_unknown_status_earns_nothing_and_is_asked_about():
    sourced = one("Name,Cert,Status\nAna,EMT,under review\nAna,WFR,\n")
    assert active(sourced) == {"Ana": ["WFR"]}
    assert '"under review", under "Status"' in asked(sourced)[0]


@pytest.mark.parametrize(
    ("header", "good", "bad"),
    [
        ("Current?", "yes", "no"),
        ("Verified", "x", ""),
        ("Expired?", "no", "yes"),
        ("Suspended", "", "x"),
        ("Completed", "2020-01-31", "in progress"),
        ("Completed", "yes", "no"),
        ("Result", "pass", "fail"),
    ],
)
def test_other_columns_that_say_no(header, good, bad):
    assert active(one(f"Name,Cert,{header}\nAna,WFR,{good}\nAna,EMT,{bad}\n")) == {"Ana": ["WFR"]}


@pytest.mark.parametrize("header", ["Training (needed)", "Expired certs", "Courses needed"])
def test_a_list_of_what_is_lacking_is_not_read(header):
    assert active(one(f"Name,Certs,{header}\nAna,WFR,EMT\n")) == {"Ana": ["WFR"]}


def test_a_type_in_a_cell_of_its_own():
    assert active(one("Name,Position,Type\nAna,Land SAR Technician,III\nBo,EMT,\n")) == {
        "Ana": ["Land SAR Technician Type III"],
        "Bo": ["EMT"],
    }
    assert active(one("Name,Land SAR Technician\nAna,Type 1\nBo,3\n")) == {
        "Ana": ["Land SAR Technician Type 1"],
        "Bo": ["Land SAR Technician Type 3"],
    }


def test_a_wide_column_for_an_unknown_qualification_is_kept_so_that_it_is_reported():
    content = "Name,Paramedik,EMT,Chainsaw,WFR,County rope course,Joined\nAna,x,x,x,x,x,2099-01-31\n"
    assert active(one(content)) == {"Ana": ["Paramedik", "EMT", "Chainsaw", "WFR", "County rope course"]}
