from datetime import date

from sargraph.planning.change_days import change_days
from sargraph.records.model import TeamRecord
from tests.support import member


def days_of(catalogue, *qualifications):
    record = TeamRecord.model_validate({"team": "Example", "members": [member("One", *qualifications)]})
    return change_days(record, catalogue)


def test_a_holding_changes_things_on_its_first_day_and_the_day_after_its_last(catalogue):
    holding = {"name": "EMT", "issued": "2026-02-01", "expires": "2026-12-31"}
    assert days_of(catalogue, holding) == [date(2026, 2, 1), date(2027, 1, 1)]


def test_undated_unknown_and_endless_holdings_change_nothing(catalogue):
    unknown = {"name": "Juggling", "expires": "2026-12-31"}
    assert days_of(catalogue, "EMT", unknown, {"name": "EMT", "expires": "9999-12-31"}) == []
