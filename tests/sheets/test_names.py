"""Names as people type them."""

import pytest

from sargraph import vocabulary as v
from sargraph.catalogue.names import expand_course_list
from tests.support import assessed, member

SPELLINGS = {
    "Land SAR Technician Type 1": [
        *("land sar technician type 1", "LAND-SAR TECHNICIAN (TYPE I)", "Land SAR Technician, Type 1"),
        *(
            "Type I Land SAR Technician",
            "Land SAR Type 1 Technician",
            "Land S.A.R. Tech. I",
            "Land SAR Tech T1",
        ),
        *(
            "Land Search and Rescue Technician 1",
            "Land Search & Rescue (SAR) Tech Type One",
            "Land SAR Tech TypeI",
        ),
        "NIMS Type 1 Land SAR Technician",
    ],
    "Land SAR Technician Type 2": ["Land SAR Tech", "Land SAR Tech II", "Land SAR Technician Ⅱ"],
    "Land SAR Team Leader Type 2": ["Land SAR Team Lead 2"],
    "IS-100": [
        "ICS-100",
        "ics100",
        "I.S. 100",
        "I.C.S. 100",
        "IS-100.c",
        "IS100C",
        "FEMA IS-0100.c",
        "NIMS ICS 100",
    ],
    "NASAR SARTECH II": ["SARTEC II", "SAR Tech 2", "SAR Tech II (NASAR)", "Nasar Sartech II", "SARTECH2"],
    "EMT": ["E.M.T.", "EMT Basic", "NREMT-EMT", "STATE-EMT", "EMT - Emergency Medical Technician"],
    "Paramedic": ["EMT-P", "EMT Paramedic", "NREMT-P"],
    "Amateur radio license": ["HAM Radio technician", "HRO - Ham Radio Operator", "Amateur radio licence"],
    "First aid/CPR": ["First Aid / CPR", "Basic First Aid/CPR", "FA-CPR"],
}


@pytest.mark.parametrize(
    ("label", "typed"), [(label, spelling) for label in SPELLINGS for spelling in SPELLINGS[label]]
)
def test_spellings(label, typed, catalogue):
    assert catalogue.label(catalogue.names.find(v.QUALIFICATION, typed)) == label


@pytest.mark.parametrize(
    "typed",
    [
        *("ICS 100/200/700", "I.S. 100 / 200/ 700", "NIMS ICS 100, 200, and 700", "ICS-100, -200 and -700"),
        *("ICS 100 / ICS 200 / ICS 700", "IS-100.c, 200.c & 700.b"),
    ],
)
def test_lists_of_courses(typed, catalogue):
    found = [catalogue.names.find(v.QUALIFICATION, course) for course in expand_course_list(typed)]
    assert list(map(catalogue.label, found)) == ["IS-100", "IS-200", "IS-700"]


@pytest.mark.parametrize(
    ("typed", "suggested"),
    [
        ("ISC-100", "IS-100"),
        ("Land SAR Technican Type 1", "Land SAR Technician Type 1"),
        ("Land SAR Technician Type 3", "Land SAR Technician Type 2"),
        ("MOUNTED SARTECH III", "NASAR SARTECH III"),
        ("Paramedik", "Paramedic"),
        ("Paramedic?", "Paramedic"),
        ("CPR Instructor", "CPR"),
    ],
)
def test_a_near_miss_is_suggested_and_never_credited(typed, suggested, catalogue):
    assert catalogue.names.find(v.QUALIFICATION, typed) is None
    assert suggested in map(catalogue.label, catalogue.names.nearest(v.QUALIFICATION, typed))


def test_an_unknown_name_is_listed_once_with_its_count():
    team = assessed(
        {"team": "Ridge", "members": [member("Ana", "Basket weaving"), member("Bo", "BASKET-WEAVING")]}
    )
    assert [unknown.count for unknown in team.unknown_names] == [2]
