"""The saved queries over teams. The expected rows are worked out from the three records and the sources.

Ridge meets Land Type 2 and New Mexico's Type II. Air One claims Helicopter Type 3 without a hoist or a
basket. The dog team's technician lapsed on 2026-03-31.
"""

import pytest
from pyoxigraph import NamedNode, Store

from sargraph import vocabulary as v
from sargraph.query.knowledge import knowledge_graph
from sargraph.query.store import knowledge_store, put_team
from tests.query.support import AIR, DOGS, RIDGE, saved_rows
from tests.support import member


def test_teams_meeting(ask):
    assert ask("teams-meeting", "id") == [RIDGE]
    assert ask("teams-meeting", "id", type="nm-task-force-3") == [RIDGE]
    assert ask("teams-meeting", "id", type="f1993-type-1") == [AIR, RIDGE]
    assert ask("teams-meeting", "id", type="nims-helicopter-3") == []  # claimed, and not met


def test_teams_for_astm_request(ask):
    assert ask("teams-for-astm-request", "id typed_as") == [
        (RIDGE, "nims-land-2"),
        (RIDGE, "nm-task-force-2"),
    ]
    assert ask("teams-for-astm-request", "id typed_as", type="f1993-type-2") == [(DOGS, None)]
    assert ask("teams-for-astm-request", "id", kind="f1993-kind-k") == []


def test_teams_by_type(ask):
    once = """f1848-kind-a f1848-type-2 f1993-kind-b f1993-kind-l f1993-type-2 nims-helicopter-4
        nims-helicopter-5 nims-land-2 nm-task-force-2 nm-task-force-3 nm-task-force-4"""
    twice = [("f1993-kind-a", "2"), ("f1993-type-1", "2")]
    assert ask("teams-by-type", "id teams") == twice + [(word, "1") for word in once.split()]


def test_commonest_gaps(catalogue, facts_of):
    store = knowledge_store(knowledge_graph(catalogue))
    capabilities = {"a": [], "b": ["Search"], "c": ["Recovery"], "d": ["Search", "Rescue"]}
    for name, listed in capabilities.items():
        put_team(
            store, name, facts_of({"team": name, "claims": ["f1993-type-1"], "capabilities": listed}).public
        )
    rows = saved_rows(store, catalogue, "commonest-gaps", "requirement teams")
    assert rows == [("Rescue", "3"), ("Search", "2")]


def test_failed_claims(ask):
    rows = ask("failed-claims", "id claim verdict gap")
    assert [row[:3] for row in rows] == [
        (AIR, "nims-helicopter-3", "short"),
        (AIR, "nims-helicopter-3", "short"),
        (DOGS, "nims-canine-land-live", "short"),
    ]
    for row, lack in zip(rows, ["Human cargo hoist", "Rescue basket", "Technician"], strict=True):
        assert lack in row[3]


def test_a_claim_that_the_record_cannot_settle_is_listed_and_fills_no_request(catalogue, facts_of):
    store = knowledge_store(knowledge_graph(catalogue))
    put_team(store, "t", facts_of({"team": "t", "claims": ["f1993-type-2", "nims-land-1"]}).public)
    verdicts = set(saved_rows(store, catalogue, "failed-claims", "claim verdict"))
    assert verdicts == {("f1993-type-2", "undetermined"), ("nims-land-1", "short")}
    assert saved_rows(store, catalogue, "teams-by-type", "id") == []
    assert saved_rows(store, catalogue, "nearly-meeting", "id") == []


def test_nearly_meeting(ask):
    assert ask("nearly-meeting", "id gaps") == [(RIDGE, "3")]
    assert ask("nearly-meeting", "id", most="2") == []
    assert ask("nearly-meeting", "id gaps", type="nims-helicopter-3") == [(AIR, "2")]  # advice is not counted


def test_gaps_of_team(ask):
    assert sorted(ask("gaps-of-team", "type need have")) == [
        ("nims-land-1", "1", "0"),  # litter basket
        ("nims-land-1", "2", "1"),  # team leaders
        ("nims-land-1", "6", "4"),  # technicians
    ]
    assert ask("gaps-of-team", "severity", id=AIR) == ["required", "required", "advised"]


def test_teams_with(ask):
    assert ask("teams-with", "id") == [AIR]  # an air rescue litter is a litter
    assert ask("teams-with", "id", term="Helmet") == [AIR, DOGS]
    assert ask("teams-with", "id", term="Rescue") == [AIR, RIDGE]


def test_who_holds(ask):
    assert ask("who-holds", "id member") == [(AIR, "Ida Ironwood"), (RIDGE, "Cam Cedar")]
    holders = ask("who-holds", "member", qualification="Land SAR Technician Type 1")
    assert holders == ["Ana Alder", "Ben Birch", "Cam Cedar", "Dee Dogwood", "Eli Elm", "Fay Fir"]


def test_people_behind_gaps(ask):
    assert ask("people-behind-gaps", "id member") == [(DOGS, "Kit Koa")]


@pytest.mark.parametrize(
    ("start", "days", "expected"),
    [
        ("today", "90", []),
        ("2026-03-01", "29", []),
        ("2026-03-01", "30", [("2026-03-31", "Kit Koa")]),
        ("2026-03-31", "365", [("2026-03-31", "Kit Koa"), ("2027-03-31", "Cam Cedar")]),
        ("2026-04-01", "364", [("2027-03-31", "Cam Cedar")]),
    ],
)
def test_lapsing_soon(ask, start, days, expected):
    assert ask("lapsing-soon", "last_day member", **{"from": start, "days": days}) == expected


def test_lapsing_soon_passes_over_what_is_renewed_or_never_counted(catalogue, facts_of):
    ending = {"name": "EMT", "expires": "2026-06-30"}
    members = [
        member("Lapsing", ending),
        member("Late renewal", ending, {"name": "EMT", "issued": "2026-07-02"}),
        member("Renewed", ending, {"name": "EMT", "issued": "2026-07-01"}),
        member("Promoted", ending, "Paramedic"),
        member("Revoked", {**ending, "status": "revoked"}),
    ]
    dogs = [{"name": "Rex", "handler": "Renewed", "expires": "2026-07-31"}, {"name": "Undated"}]
    facts = facts_of({"team": "t", "members": members, "dogs": dogs})
    store = knowledge_store(knowledge_graph(catalogue))
    put_team(store, "t", facts.public + facts.personal)
    assert saved_rows(store, catalogue, "lapsing-soon", "member") == ["Lapsing", "Late renewal", "Renewed"]
    assert saved_rows(store, catalogue, "lapsing-soon", "qualification")[-1] == "Dog Rex"


def test_lapsing_soon_has_dogs_and_equipment(facts_of, catalogue, store):
    record = {
        "team": "Invented",
        "equipment": [{"item": "Litter", "expires": "2026-06-03"}],
        "members": [{"name": "Ann", "equipment": [{"item": "Helmet", "expires": "2026-06-04"}]}],
        "dogs": [{"name": "Rex", "handler": "Ann", "expires": "2026-06-02"}],
    }
    facts, alone = facts_of(record), Store()
    alone.extend(store.quads_for_pattern(None, NamedNode(v.SKOS + "prefLabel"), None))
    put_team(alone, "invented", facts.public + facts.personal)
    found = saved_rows(alone, catalogue, "lapsing-soon", "member qualification")
    assert found == [("Ann", "Dog Rex"), (None, "Litter"), ("Ann", "Helmet")]


def test_who_can_field(ask):
    """Ridge's seven people make one crew of six, and none of nine."""
    land = [row for row in ask("who-can-field", "type id crews") if row[0].startswith("nims-land")]
    assert land == [("nims-land-2", RIDGE, "1")]
