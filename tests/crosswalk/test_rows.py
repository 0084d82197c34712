"""Rows that were worked out from the sources."""

from itertools import permutations

import pytest

from sargraph.api.crosswalk import compare
from tests.crosswalk.support import relations, rows
from tests.support import assessed

STANDARDS = ("nims", "f1993", "f1848", "nm")
CONVERSE = {"within": "contains", "contains": "within"}


def linked(table, relation, other):
    return {subject for (subject, target), found in table.items() if (target, found) == (other, relation)}


@pytest.mark.parametrize(
    ("subject", "classes"),
    [
        ("nims-land-2", "type-1 kind-b"),
        ("nims-land-1", "type-1 kind-a kind-b"),
        ("nims-helicopter-5", ""),
        ("nims-helicopter-4", "type-1"),
        ("nims-helicopter-1", "type-1"),
        ("nims-canine-land-live", ""),
        ("nims-canine-water-human-remains-1", ""),
        ("nims-canine-disaster-human-remains-2", "kind-d"),
        ("nims-cave-2", "type-1 kind-g"),
        ("nims-mine-1", "type-1 kind-h"),
        ("nims-mountain-1", "type-1"),
        ("nims-stillwater-1", "type-1"),
        ("nims-radio-direction-finding-1", "kind-a kind-b"),
        ("nims-suas-1", ""),
        ("nims-dive-4", "type-1"),
        ("nims-dive-1", "type-1"),
        ("nims-animal-1", ""),
        ("nims-swiftwater-3", "type-1 kind-e"),
        ("nims-structural-collapse-search-1", "kind-d"),
        ("nims-usr-task-force-4", "type-1 kind-d"),
        ("nims-fixed-wing-1", ""),
        ("nims-usr-incident-support-1", ""),
    ],
)
def test_the_f1993_classes_that_a_nims_team_is_sure_to_have(subject, classes):
    found = {other for (_, other), relation in relations(subject, "f1993").items() if relation == "within"}
    assert found == {f"f1993-{suffix}" for suffix in classes.split()}


@pytest.mark.parametrize(
    ("kind", "teams"),
    [
        ("a", "land-live"),
        ("c", "land-human-remains water-human-remains-2 water-human-remains-1 disaster-human-remains-2 "
              "disaster-human-remains-1"),
        ("d", "disaster-live-2 disaster-live-1 disaster-human-remains-2 disaster-human-remains-1"),
        ("e", ""),
        ("h", "water-human-remains-2 water-human-remains-1"),
    ],
)  # fmt: skip
def test_the_canine_teams_of_each_f1848_kind(kind, teams):
    found = linked(relations("nims", "f1848"), "within", f"f1848-kind-{kind}")
    assert found == {f"nims-canine-{suffix}" for suffix in teams.split()}


def test_helicopter_type_5_is_only_close_to_type_2_since_type_4_teams_meet_it():
    table = relations("nims", "f1993")
    assert table["nims-helicopter-5", "f1993-type-2"] == "close"
    assert table["nims-helicopter-4", "f1993-type-2"] == "incompatible"
    assert table["nims-land-2", "f1993-type-2"] == "incompatible"


def test_flying_is_no_link_to_the_kind_that_looks_for_aircraft():
    subjects = {subject for subject, other in relations("nims", "f1993") if other == "f1993-kind-k"}
    assert subjects == {"nims-radio-direction-finding-2", "nims-radio-direction-finding-1"}


def test_dogs_and_crews_are_linked_by_meaning_and_never_strictly():
    table = relations("f1848", "f1993")
    assert set(table.values()) == {"close", "related", "none"}
    assert linked(table, "close", "f1993-kind-j") == {"f1848-kind-c", "f1848-kind-e"}
    assert ("f1848-kind-c", "f1993-kind-c") not in table
    assert linked(table, "none", None) == {"f1848-type-1", "f1848-type-2"}


def test_new_mexico_excludes_exactly_the_teams_of_more_than_seven():
    table = relations("nims", "nm")
    large = {"land-1", "mountain-1", "swiftwater-1", "swiftwater-2", "stillwater-1", "stillwater-2"}
    large |= {"dive-3", "dive-2", "dive-1", "animal-2", "animal-1"}
    large |= {f"usr-{team}-{rank}" for team in ("task-force", "incident-support") for rank in "1234"}
    for rank in "1234":
        assert linked(table, "incompatible", f"nm-task-force-{rank}") == {
            f"nims-{suffix}" for suffix in large
        }
    assert not {"equivalent", "within", "contains"} & set(table.values())


def test_a_row_is_interpreted_only_if_it_leans_on_an_interpretation():
    bases = {(row["subject"], row["object"]): row["basis"] for row in rows("nims", "f1993")}
    assert bases["nims-land-1", "f1993-kind-a"] == "derived"
    assert bases["nims-land-1", "f1993-kind-b"] == "interpreted"
    assert bases["nims-land-1", "f1993-kind-l"] == "derived"  # wilderness is enough to rule it out
    assert bases["nims-land-2", "f1993-kind-l"] == "interpreted"


@pytest.mark.parametrize(("source", "target"), list(permutations((*STANDARDS, "nims509"), 2)))
def test_every_type_appears_with_evidence_and_both_directions_agree(catalogue, source, target):
    report, backward = compare(source, target).to_json(), relations(target, source)
    ids = {
        name: {
            resource_type.id
            for resource_type in catalogue.types.values()
            if resource_type.id.startswith(f"{name}-")
        }
        for name in (source, target)
    }
    assert ids[source] <= {row["subject"] for row in report["mappings"]}
    assert ids[target] <= {row["object"] for row in report["mappings"]} | {
        unmatched["subject"] for unmatched in report["unmatched"]
    }
    for row in report["mappings"] + report["terms"]:
        assert row["why"].endswith(".") and row["sources"], row
        assert (row["relation"] == "none") == (row["object"] is None)
    turned = {
        (row["object"], row["subject"]): CONVERSE.get(row["relation"], row["relation"])
        for row in report["mappings"]
        if row["object"]
    }
    assert turned == {pair: relation for pair, relation in backward.items() if relation != "none"}


@pytest.mark.parametrize(
    ("order", "sure", "possible"),
    [
        ("f1993-type-1+f1993-kind-a", ["nims-land-1"], []),
        ("f1993-type-1 + f1993-kind-g", ["nims-cave-2", "nims-cave-1"], []),
        ("f1993-type-2+f1993-kind-a", [], ["nims-canine-land-live", "nims-radio-direction-finding-1"]),
        ("f1993-kind-f", [], []),
    ],
)
def test_the_nims_teams_that_fill_an_astm_order(order, sure, possible):
    found = compare(order, "nims").to_json()["candidates"]
    assert (found["sure"], found["implied"], found["possible"]) == (sure, [], possible)


@pytest.mark.parametrize(
    ("kind", "sure", "possible"),
    [
        ("c", "", "mountain"),
        ("e", "swiftwater", "stillwater canine-water-human-remains dive animal cave"),
        ("j", "", "canine-land-human-remains canine-water-human-remains canine-disaster-human-remains dive"),
        ("k", "", "radio-direction-finding"),
    ],
)
def test_a_team_that_fema_asks_less_of_than_the_clause_is_only_possible(kind, sure, possible):
    found = compare(f"f1993-kind-{kind}", "nims").to_json()["candidates"]
    for key, expected in (("sure", sure), ("possible", possible)):
        assert {type_id.removeprefix("nims-").rstrip("-1234") for type_id in found[key]} == set(
            expected.split()
        )


def test_a_swiftwater_team_is_sure_only_with_a_word_on_ice():
    reasons = [row["why"] for row in rows("f1993-kind-e", "nims") if row["relation"] == "contains"]
    assert len(reasons) == 3 and all("Ice is not covered" in why for why in reasons)


@pytest.mark.parametrize(
    ("capabilities", "is_kind_e"),
    [
        (["Inland water operations"], True),
        (["Swiftwater rescue"], True),
        (["Swiftwater operations", "Search"], False),
        (["Stillwater rescue"], False),
    ],
)
def test_check_gives_kind_e_on_the_same_terms(capabilities, is_kind_e):
    meets = assessed({"team": "Invented team", "capabilities": capabilities}).meets
    assert ("f1993-kind-e" in meets, "f1993-kind-l" in meets) == (is_kind_e, not is_kind_e)


def test_searchers_in_the_mountains_are_not_called_impossible():
    report = compare("f1993-type-2", "f1993-kind-c").to_json()
    (row,) = report["mappings"]
    assert (row["relation"], row["basis"]) == ("related", "interpreted")
    assert "conflict" not in {line["standing"] for line in report["comparison"]["criteria"]}
    assert compare("F1993 Type II Kind C", "nims").to_json()["candidates"]["sure"] == []


def test_an_answer_says_when_it_leans_on_an_interpretation():
    def interpreted(source, target):
        return compare(source, target).to_json()["candidates"]["interpreted"]

    # FEMA states wilderness for Land Type 1. That its land environment is urban is this project's reading.
    assert interpreted("f1993-type-1+f1993-kind-a", "nims") == []
    assert interpreted("f1993-type-1+f1993-kind-b", "nims") == ["nims-land-2", "nims-land-1"]
    assert interpreted("nims-land-1", "f1993") == ["f1993-kind-b"]


def test_an_unclassified_crew_searches_or_rescues_so_it_is_never_type_4():
    assert relations("f1993-kind-l", "f1993-type-4") == {("f1993-kind-l", "f1993-type-4"): "incompatible"}


def test_a_guide_makes_a_position_eligible_on_its_conditions_and_promises_nothing():
    found = [
        row for row in rows("nims509", "f1993") if row["subject"] == "nims509:CanineSearchSpecialistLandLive"
    ]
    reasons = {row["object"].removeprefix("f1993-"): row["why"] for row in found}
    # F1847-14 names Types I and II and Kinds A to E, I and J. F2209-14 adds Kind K.
    assert set(reasons) == {"type-1", "type-2", *(f"kind-{letter}" for letter in "abcdeijk")}
    assert {row["relation"] for row in found} == {"related"}
    assert "mountain or alpine endorsement" in reasons["kind-c"]
    assert "mountain or alpine endorsement" not in reasons["kind-a"]


def test_terms_are_linked_across_standards():
    terms = compare("nims", "nm").to_json()["terms"]
    found = {(row["subject_label"], row["object_label"]): row["relation"] for row in terms}
    assert found["Two-way handheld radio", "Two-way handheld radio"] == "equivalent"
    assert found["EMT", "Basic medical training"] == "within"
    assert found["Land SAR Team Leader Type 2", "Field Team Leader training"] == "close"
