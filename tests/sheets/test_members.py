"""Who counts as a member, and how many people some rows are."""

import pytest

from tests.sheets.files import active, error, one, said, teams


@pytest.mark.parametrize(
    "content",
    [
        "Name,Status,EMT\nAna,Active,x\nBo,Inactive,x\n",
        "Name,Status,EMT\nAna,,x\nBo,Suspended,x\n",
        "Name,Active,Certs\nAna,yes,EMT\nBo,no,EMT\n",
        "Name,Active,Certs\nAna,x,EMT\nBo,,EMT\n",
        "Name,Certs,Retired\nAna,EMT,\nBo,EMT,x\n",
        "Name,Status,Cert\nAna,Active,EMT\nBo,Retired,EMT\n,,WFR\n",
        "Name,Cert,Member status\nAna,EMT,\nBo,EMT,On leave\nBo,WFR,\n",
        "Name,Cert\nAna,EMT\nFormer members,\nBo,EMT\n",
    ],
)
def test_inactive_members_are_left_out_and_named(content):
    sourced = one(content)
    assert active(sourced) == {"Ana": ["EMT"]}
    assert "not active: Bo" in said(sourced)


@pytest.mark.parametrize(
    "content",
    [
        "Name,Status,EMT\nAna,Trainee,x\n",
        "Name,Status,Cert\nAna,Trainee,EMT\n,,WFR\n",
        "Name,Cert\nTrainees,\nAna,EMT\n",
    ],
)
def test_a_trainee_is_a_member_who_earns_nothing(content):
    assert active(one(content)) == {"Ana": []}


def test_a_member_whose_status_is_not_known_waits_for_an_answer():
    record = one("Name,Member status,Cert\nAna,Auxiliary,EMT\nAna,,WFR\n").record
    assert not record.members
    assert [(doubt.about, '"Auxiliary"' in doubt.text) for doubt in record.doubts] == [(("Ana",), True)]


def test_namesakes_with_different_ids_are_two_people():
    sourced = one("Member ID,Name,Cert\n7,Sam Lee,EMT\n9,Sam Lee,WFR\n7,sam lee,CPR\n")
    assert active(sourced) == {"Sam Lee (7)": ["EMT", "CPR"], "Sam Lee (9)": ["WFR"]}


def test_a_row_that_could_be_either_namesake_is_an_error():
    assert error("Member ID,Name,Cert\n7,Sam Lee,EMT\n9,Sam Lee,WFR\n,Sam Lee,CPR\n").place.row == 4


def test_one_id_is_one_person_however_the_name_is_spelled():
    assert active(one("ID,Name,Cert\n7,Sam Lee,EMT\n7,Samuel Lee,WFR\n")) == {"Sam Lee": ["EMT", "WFR"]}


def test_row_numbers_do_not_make_one_person_several():
    sourced = one("ID,Name,Cert\n1,Sam Lee,EMT\n2,Sam Lee,WFR\n")
    assert active(sourced) == {"Sam Lee": ["EMT", "WFR"]}
    assert "read as one person" in said(sourced)


def test_names_that_look_like_headers_or_footers_are_people():
    names = ["Member 1", "Member 11", "Ann Page", "Tom Key", "=1+1", "Li Count", "Team Member A", "101"]
    assert (
        list(active(one("Name,Role,Status\n" + "".join(f"{name},Member,Active\n" for name in names))))
        == names
    )


def test_a_member_with_nothing_but_a_name_is_a_member():
    names = ["Member One", "Volunteer 7", "Maria de la Cruz", "Staff Sgt. Bo Birch"]
    assert list(active(one("Name,Cert\nAna,EMT\n" + "".join(f"{name},\n" for name in names))))[1:] == names


def test_totals_below_a_wide_sheet_are_nobodys_marks():
    sourced = one("Name,EMT,WFR\nAna,x,\nBo,,\n,1,0\nQualified:,1,0\nHow many,1,0\n")
    assert active(sourced) == {"Ana": ["EMT"], "Bo": []}
    assert [cell.row for cell in sourced.tables[0].unread] == [5, 6]


def test_a_row_with_no_name_but_a_phone_of_its_own_is_not_the_person_above():
    assert active(one("Name,Phone,Cert\nAna,555-0101,WFR\n,555-0102,EMT\n")) == {"Ana": ["WFR"]}


def test_a_blank_team_is_the_one_above_only_where_teams_are_written_once():
    grouped = teams("Team,Name,Cert\nAlpha,Ana,EMT\n,Bo,EMT\nBravo,Cy,EMT\n")
    assert [list(active(sourced)) for sourced in grouped] == [["Ana", "Bo"], ["Cy"]]
    with_a_stray = one("Team,Name,Cert\nAlpha,Ana,EMT\nAlpha,Bo,EMT\n,Cy,EMT\n")
    assert list(active(with_a_stray)) == ["Ana", "Bo"]
    assert "row 4, column A: this row names no team" in said(with_a_stray)


@pytest.mark.parametrize(
    "content",
    [
        "Name,Leader,Cert\nAna,no,EMT\nBo,yes,EMT\n",
        "Name,Team leader,Cert\nAna,Bo,EMT\nBo,Bo,EMT\n",
        "Name,Role,Cert\nAna,Member,EMT\nBo,Team Leader,EMT\n",
    ],
)
def test_ways_to_mark_the_leader(content):
    assert [member.leader for member in one(content).record.members] == [False, True]
    sourced = one(content)
    assert [set(held) - set(sourced.transcribed.ranks) for held in active(sourced).values()] == [
        {"EMT"},
        {"EMT"},
    ]


def test_field_hours_are_the_least_stated():
    record = one('Name,Field hours,Cert\nAna,24 h,EMT\nAna,"12,5",WFR\nBo,,EMT\n').record
    assert [member.field_hours for member in record.members] == [12.5, None]
