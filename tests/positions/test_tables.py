from datetime import timedelta

import pytest

from tests.positions.people import people, person
from tests.positions.tables import TABLES, evidence, evidence_without, gives, months_before, needs, windows


def is_partial(position):
    return TABLES[position].get("partial", False)


def required_gaps(result):
    return [gap for gap in result.gaps if gap.severity == "required" and gap.is_certain]


@pytest.mark.parametrize("position", TABLES)
def test_just_what_the_table_lists_supports_the_position_and_no_other(position):
    found = person(evidence(position), position)
    (result,) = found.results
    assert [gap.message for gap in required_gaps(result)] == []
    assert result.verdict == ("undetermined" if is_partial(position) else "meets")
    assert set(found.supported) == gives(position) - ({position} if is_partial(position) else set())


@pytest.mark.parametrize("position", TABLES)
def test_taking_away_any_one_thing_causes_exactly_that_gap(position):
    names = needs(position)
    found = people([evidence_without(position, name) for name in names], position)
    for name, checked in zip(names, found, strict=True):
        (result,) = checked.results
        gaps = required_gaps(result)
        assert result.verdict == "short", name
        assert position not in checked.supported
        assert len(gaps) == 1, (name, [gap.label for gap in gaps])
        assert name in gaps[0].enter or name in gaps[0].label


@pytest.mark.parametrize("position", [position for position in TABLES if windows(position)])
def test_currency_counts_through_the_last_day_of_its_window_and_no_longer(position):
    for name, months in windows(position).items():
        days = months_before(months), months_before(months) - timedelta(days=1)
        rest = evidence_without(position, name)
        in_time, late = people([[*rest, {"name": name, "issued": day}] for day in days], position)
        assert required_gaps(in_time.results[0]) == [], name
        (gap,) = required_gaps(late.results[0])
        assert [(lapse.qualification, str(lapse.last_day)) for lapse in gap.lapses] == [(name, "2026-05-31")]


@pytest.mark.parametrize("position", [position for position in TABLES if not is_partial(position)])
def test_entering_the_missing_names_is_enough(position):
    (result,) = person([], position).results
    entered = [{"name": name, "issued": months_before(0)} for name in result.missing]
    assert position in person(entered, position).supported


def test_every_position_with_criteria_has_a_table(catalogue):
    assert {position.label for position in catalogue.positions.values()} == TABLES.keys()
