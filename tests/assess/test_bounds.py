"""A verdict holds under every set of answers, which is checked here by trying them all."""

from datetime import date
from itertools import product
from random import Random

import pytest

from sargraph.answers import answered
from sargraph.api.settings import Settings
from sargraph.assess import evaluate
from sargraph.records.model import SourcedRecord, TeamRecord
from tests.assess.teams import seeds
from tests.standards.tables import just_meeting
from tests.support import DAY, member

DRONE, PART_107 = "nims-suas-2", "FAA Part 107 remote pilot certificate"

_HEAD = """
@prefix ex: <https://example.org/ex/> . @prefix term: <https://w3id.org/sargraph/term/> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . @prefix sar: <https://w3id.org/sargraph/core/> .
@prefix sh: <http://www.w3.org/ns/shacl#> . @prefix skos: <http://www.w3.org/2004/02/skos/core#> .
ex:book a sar:Document ; skos:prefLabel "Invented rules" .
ex:rules a sar:Edition ; skos:prefLabel "Invented rules (2026)" ; sar:editionOf ex:book .
ex:Standard a sar:Standard ; skos:prefLabel "Invented state" ; sar:identifier "ex" .
ex:Red a sar:Qualification ; skos:prefLabel "Red badge" .
ex:Blue a sar:Qualification ; skos:prefLabel "Blue badge" .
"""
_RED, _BLUE = (f"[ sh:path sar:hasQualification ; sh:hasValue ex:{badge} ]" for badge in ("Red", "Blue"))
_GPS = "[ sh:path sar:hasItem ; sh:hasValue term:HandheldGps ]"
_RESCUE = "[ sh:path sar:hasCapability ; sh:hasValue term:Rescue ]"


def _so_many(where, least, most=None):
    limit = f"; sh:qualifiedMaxCount {most}" * (most is not None)
    return f"sh:path sar:hasMember ; sh:qualifiedValueShape {where} ; sh:qualifiedMinCount {least} {limit}"


_RULES = {
    "not-one": [f"sh:or ( [ {_so_many(_RED, 0, 0)} ] [ {_so_many(_RED, 2)} ] )"],
    "just-one": [_so_many(_RED, 1, 1)],
    "none": [f"sh:path sar:hasMember ; sh:node [ sh:not {_BLUE} ]", "sh:path sar:hasMember ; sh:minCount 2"],
    "if-then": [f"sh:path sar:hasMember ; sh:node [ sh:or ( [ sh:not {_RED} ] {_BLUE} ) ]"],
    "kit": [f"sh:path sar:hasMember ; sh:node {_GPS}", _so_many(_RED, 1)],
    "holder": [_so_many(f"[ sh:and ( {_RED} {_GPS} ) ]", 1), f"sh:not {_RESCUE}"],
    "opaque": [f"sh:xone ( [ {_so_many(_RED, 1)} ] [ {_so_many(_BLUE, 1)} ] )"],
}


@pytest.fixture(scope="module")
def evaluator(tmp_path_factory):
    path, lines = tmp_path_factory.mktemp("bounds") / "odd.ttl", [_HEAD]
    for name, rules in _RULES.items():
        lines += [
            f'ex:of-{name} a sar:Definition ; skos:prefLabel "Of {name}" ; sar:inStandard ex:Standard ;',
            f'sar:source ex:rules . ex:{name} a sar:ResourceType ; skos:prefLabel "Odd {name}" ;',
            f'sar:identifier "ex-{name}" ; sar:inDefinition ex:of-{name} ; sar:level 1 .',
        ]
        lines += [
            f'ex:{name}-{number} a sar:Criterion ; sar:criterionOf ex:{name} ; rdfs:label "Rule {number}" ;'
            f" sar:source ex:rules ; sar:basis sar:Stated ; {rule} ."
            for number, rule in enumerate(rules)
        ]
    path.write_text("\n".join(lines))
    return Settings(as_of=DAY, profiles=[path]).evaluator


def _doubted(members, withheld, **fields):
    doubts = [
        {"id": f"q{number}", "kind": "row", "text": "Does it count?", "options": ["yes", "no"]}
        for number in range(len(withheld))
    ]
    held_back = [{"doubts": [f"q{number}"], **facts} for number, facts in enumerate(withheld)]
    written = {"team": "Invented", "members": members, "doubts": doubts, "withheld": held_back, **fields}
    return SourcedRecord(TeamRecord.model_validate(written))


def _any_team(random):
    def badges():
        return random.sample(["Red badge", "Blue badge"], random.choice([0, 1, 1, 2]))

    def any_facts(number):
        return random.choice(
            [
                {"members": [member(f"New {number}", *badges())]},
                {"of_members": [member(random.choice("AB"), *badges())]},
                {"equipment": ["Handheld GPS"]},
                {"capabilities": ["Rescue"]},
            ]
        )

    stock = [{"item": "Handheld GPS", "quantity": random.randint(0, 3)}]
    members = [member(name, *badges()) for name in "AB"]
    return _doubted(members, list(map(any_facts, range(3))), equipment=stock, capabilities=[])


def _every_answer(sourced, evaluator):
    ids = [doubt.id for doubt in sourced.record.doubts]
    for replies in product(["yes", "no"], repeat=len(ids)):
        yield evaluate(
            answered(sourced, dict(zip(ids, replies, strict=True)), evaluator.catalogue), evaluator
        )


def test_no_answer_overturns_a_verdict_under_any_polarity(evaluator):
    types, decided = [evaluator.catalogue.type(f"ex-{name}") for name in _RULES], set()
    for seed in seeds(40):
        sourced = _any_team(Random(seed))
        evaluation, settled = evaluate(sourced, evaluator), list(_every_answer(sourced, evaluator))
        for resource_type, level in product(types, ["team_verdict", "verdict"]):
            verdict = getattr(evaluation, level)(resource_type)
            outcomes = {getattr(other, level)(resource_type) for other in settled}
            assert verdict == "undetermined" or outcomes <= {verdict}, (seed, resource_type.id, level)
            decided.add((resource_type.id, verdict))
    # Calling everything undetermined would be sound too.
    assert {
        (f"ex-{name}", verdict)
        for name in ("just-one", "none", "if-then", "kit", "holder")
        for verdict in ("meets", "short")
    } <= decided


def test_a_type_that_only_one_of_two_answers_would_break_is_undetermined_and_asked_about(evaluator):
    red = [{"of_members": [member(name, "Red badge")]} for name in "AB"]
    not_one = evaluator.catalogue.type("ex-not-one")
    evaluation = evaluate(_doubted([member("A"), member("B")], red), evaluator, [not_one])
    assert evaluation.team_verdict(not_one) == "undetermined"
    assert [question.id for question in evaluation.questions] == ["q0", "q1"]


def test_a_licence_that_may_have_expired_leaves_its_holders_seat_open(evaluator):
    written = just_meeting(DRONE)
    pilot = next(
        person for person in written["members"] if "Remote Pilot-in-Command" in person["qualifications"]
    )
    expired = member(pilot["name"], {"name": PART_107, "expires": date(2026, 1, 1)})
    sourced, drone = (
        _doubted(written.pop("members"), [{"of_members": [expired]}], **written),
        evaluator.catalogue.type(DRONE),
    )
    assert [other.verdict(drone) for other in _every_answer(sourced, evaluator)] == ["short", "meets"]
    assert evaluate(sourced, evaluator).verdict(drone) == "undetermined"
