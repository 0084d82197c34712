import pytest

from sargraph.errors import InputError
from sargraph.records.model import SourcedRecord, TeamRecord
from sargraph.registry import Registry, review


@pytest.fixture
def submit(path, monkeypatch):
    monkeypatch.setattr(review, "MAX_TEAMS", 2)
    monkeypatch.setattr(review, "MAX_SUBMISSIONS", 2)

    def run(*teams, member="Ana", unit="Mesa"):
        records = [SourcedRecord(TeamRecord(team=team, members=[{"name": member}])) for team in teams]
        return [receipt.state for receipt in stored.add(records, unit=unit)]

    with Registry(path, create=True) as stored:
        yield run


def test_a_units_teams_are_limited_whether_accepted_or_not(submit, registry):
    with pytest.raises(InputError, match="limit of 2 teams"):
        submit("A", "B", "C")
    submit("A", "B")
    registry("review", "a", "--accept")
    with pytest.raises(InputError, match="limit of 2 teams"):
        submit("C")
    allowed = submit("A", member="Bo") + submit("C", unit="Butte") + submit("D", unit=None)
    assert allowed == ["pending", "pending", "accepted"]


def test_submissions_are_limited_until_one_is_accepted(submit, registry):
    for member in "Ana", "Bo":
        submit("A", member=member)
    with pytest.raises(InputError, match="limit of 2 submissions"):
        submit("A", member="Cy")
    registry("review", "a", "--accept")
    assert submit("A", member="Cy") == ["pending"]
