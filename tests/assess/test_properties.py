"""What must hold of any team, tried on generated teams of every definition."""

import json
from collections import Counter
from dataclasses import replace
from datetime import date
from itertools import pairwise
from random import Random

import pytest

import sargraph
from sargraph.assess.judging import Evaluator
from sargraph.records.model import TeamRecord
from sargraph.records.sources import Upload
from sargraph.validate.validation import validate
from sargraph.vocabulary import HAS_QUALIFICATION
from tests.assess.teams import ALL_TYPES, any_team, enriched, seeds, shuffled, team_near
from tests.positions.tables import TABLES as POSITIONS
from tests.positions.tables import evidence
from tests.support import DAY, member

SUFFIXES = {"yaml": "yaml", "turtle": "ttl", "ntriples": "nt", "jsonld": "jsonld", "rdfxml": "rdf"}
# Teams near half of the types, each of which is then tried against them all.
SEEDS = Random(0).sample(seeds(len(ALL_TYPES)), len(seeds(len(ALL_TYPES))) // 2)


@pytest.fixture(scope="module")
def evaluator(catalogue):
    return Evaluator(catalogue, date.fromisoformat(DAY))


def judged(record, evaluator, wanted=()):
    return evaluator.judge(evaluator.prepare(TeamRecord.model_validate(record)), wanted, with_ladders=True)


def failures(judgement):
    return {
        resource_type.id: {criterion.iri: who for criterion, who in outcome.failures.items()}
        for resource_type, outcome in judgement.outcomes.items()
    }


def reached(judgement):
    """The types with nothing lacking but rows that are not encoded."""
    return {
        resource_type.id
        for resource_type, outcome in judgement.outcomes.items()
        if all(criterion.unencoded for criterion in outcome.failures if criterion.required)
    }


@pytest.fixture(scope="module")
def in_full(evaluator):
    """Each team validated against every type, with no shortcut."""
    every_unit = replace(evaluator.catalogue.demand, counts_any_unit=True)
    slow = replace(evaluator, catalogue=replace(evaluator.catalogue, demand=every_unit), screen=False)
    return {seed: judged(any_team(seed), slow) for seed in SEEDS}


def test_the_generated_teams_both_reach_and_miss_their_types(in_full):
    hits = Counter(
        ALL_TYPES[seed % len(ALL_TYPES)] in reached(type_ids) for seed, type_ids in in_full.items()
    )
    assert min(hits[True], hits[False]) > len(in_full) / 4


def test_skipping_definitions_and_spare_units_changes_nothing(in_full, evaluator):
    for seed, full in in_full.items():
        assert len(full.outcomes) == len(evaluator.catalogue.current_types)
        quick = judged(
            any_team(seed), evaluator, [evaluator.catalogue.types[ALL_TYPES[seed % len(ALL_TYPES)]]]
        )
        assert len(quick.outcomes) < len(full.outcomes)
        assert {resource_type.id for resource_type in judged(any_team(seed), evaluator).met} == {
            resource_type.id for resource_type in full.met
        }, seed
        assert evaluator.judge(evaluator.prepare(full.team.record)).met == full.met, seed
        assert failures(quick).items() <= failures(full).items(), seed


def test_pythons_reading_of_each_shape_gives_the_engines_answer(in_full):
    # Screening, seating, issuing and the counts in a gap all rest on it.
    for seed, judgement in in_full.items():
        for resource_type, outcome in judgement.outcomes.items():
            for criterion in resource_type.criteria:
                focus = outcome.seating.node if criterion.on_seating else judgement.team.node
                assert criterion.condition.test(focus) is (criterion not in outcome.failures), (
                    seed,
                    criterion.iri,
                )


def test_evidence_gives_just_the_positions_whose_criteria_are_all_met(evaluator):
    positions = list(evaluator.catalogue.positions.values())
    for seed in seeds(12):
        random = Random(seed)
        listed = [
            qualification for name in random.sample(list(POSITIONS), 2) for qualification in evidence(name)
        ]
        person = member("A", *random.sample(listed, len(listed) - random.randint(0, 1)))
        (prepared,) = evaluator.prepare(TeamRecord.model_validate({"team": "T", "members": [person]})).members
        met = [
            position
            for position, outcome in validate(prepared.node, positions, "shacl").items()
            if outcome.is_met
        ]
        given = prepared.credentials.held.union(
            *(evaluator.catalogue.terms[resource_type.iri].closure for resource_type in met)
        )
        assert set(prepared.node[HAS_QUALIFICATION]) == given, seed


def test_a_higher_type_implies_the_lower(in_full, catalogue):
    ladders = [
        [rung.id for rung in definition.types]
        for definition in catalogue.definitions.values()
        if definition.ranked
    ]
    steps = {step for ladder in ladders for step in pairwise(ladder)}
    # In FEMA's table a sensor operator takes the observer's seat here.
    steps.remove(("nims-fixed-wing-3", "nims-fixed-wing-2"))
    for seed, judgement in in_full.items():
        types = reached(judgement)
        assert [higher for lower, higher in steps if higher in types and lower not in types] == [], seed


def test_more_stock_and_qualifications_lose_no_ranked_type(in_full, evaluator):
    for seed, before in in_full.items():
        ranked = [
            evaluator.catalogue.types[type_id]
            for type_id in reached(before)
            if type_id.startswith(("nims", "nm"))
        ]
        after = judged(enriched(any_team(seed), Random(seed)), evaluator, ranked)
        assert {resource_type.id for resource_type in ranked} <= reached(after), seed


def report(source, type_id):
    (team,) = sargraph.check(source, types=type_id, as_of=DAY).to_json()["teams"]
    return {**team, "notices": sorted(team["notices"])}


def test_order_does_not_matter():
    for seed in SEEDS:
        record, type_id = any_team(seed), ALL_TYPES[seed % len(ALL_TYPES)]
        assert report(shuffled(record, Random(seed)), type_id) == report(record, type_id), seed


@pytest.mark.parametrize("type_id", ["nims-canine-land-live", "nims-helicopter-4", "nm-task-force-2"])
def test_serialisation_does_not_matter(type_id):
    for seed in seeds(1):
        record = team_near(type_id, seed)
        expected = report(record, type_id)
        assert report(Upload("team.json", json.dumps(record).encode()), type_id) == expected
        for syntax, suffix in SUFFIXES.items():
            text = sargraph.convert(shuffled(record, Random(seed)), format=syntax).text
            assert report(Upload(f"team.{suffix}", text.encode()), type_id) == expected, (seed, syntax)
