"""Wrong arguments, and batches with nothing to read."""

import pytest

import sargraph
from tests.support import DAY, EXAMPLES

RIDGE = EXAMPLES / "rosters" / "ridge.csv"


@pytest.mark.parametrize("function", [sargraph.check, sargraph.positions, sargraph.plan, sargraph.convert])
def test_an_empty_list_of_records_is_an_error_and_not_a_pass(function):
    with pytest.raises(sargraph.InputError, match="no records"):
        function([])


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [({"date_order": "MDY"}, "not a date order"), ({"as_of": 20260601}, "not a date")],
)
def test_a_wrong_value_is_an_input_error(arguments, cause):
    with pytest.raises(sargraph.InputError, match=cause):
        sargraph.check(RIDGE, **arguments)


def test_none_is_the_same_as_leaving_a_list_out():
    given = sargraph.check(RIDGE, as_of=DAY, types=None, profiles=None)
    assert given.to_json() == sargraph.check(RIDGE, as_of=DAY).to_json()


@pytest.mark.parametrize(
    "command", [["plan"], ["forecast", "--until", "2099-01-01"], ["fill", "--type", "nims-land-2"]]
)
def test_every_bad_record_is_reported_when_none_can_be_read(cli, tmp_path, command):
    files = [tmp_path / "one.yaml", tmp_path / "two.yaml"]
    for file in files:
        file.write_text("team: [", encoding="utf-8")
    run = cli(*command, *files)
    assert run.status == 2
    assert all(file.name in run.err for file in files)
