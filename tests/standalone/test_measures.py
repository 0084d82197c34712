"""Upper limits on a measure, however a profile writes them, and members who are away."""

import pytest
from rdflib import Graph

import sargraph
from tests.catalogue.test_measures import CRITERION, HEAD, MEASURES
from tests.standalone.judges import checked, conforming, messages, validated
from tests.support import DAY

DECLARED = MEASURES.partition("ex:two")[0]


def over(path):
    return f"[ sh:path {path} ; sh:minCount 1 ; sh:minInclusive 31 ]"


def none_of(path, shape):
    return f"sh:path {path} ; sh:qualifiedMaxCount 0 ; sh:qualifiedValueShape {shape}"


def team(name, number, **member):
    """Every measure of the team, of its one member and of its dog is the same number."""
    return {
        "team": name,
        "sweep_ha": number,
        "members": [{"name": "Ana", "callout": number, "field_hours": number, **member}],
        "dogs": [{"name": "Rex", "handler": "Ana", "depth": number}],
    }


def judged(constraint, records, folder, edit=str):
    """The graph, the teams that meet a type with this one criterion, and pySHACL's report."""
    profile = folder / "snow.ttl"
    profile.write_text(f'{HEAD}{DECLARED} ex:c {CRITERION} rdfs:label "a limit" ; {constraint} .')
    conversion = sargraph.convert(records, format="turtle", profiles=[profile])
    assert not conversion.errors
    graph = Graph().parse(data=edit(conversion.text))
    shapes = sargraph.export_shapes("ex-snow", standalone=True, as_of=DAY, profiles=[profile])
    return graph, checked(graph, "ex-snow", folder, profiles=[profile])[0], validated(graph, shapes)


def verdicts(constraint, records, folder):
    graph, met, report = judged(constraint, records, folder)
    return met, conforming(graph, report)


@pytest.mark.parametrize(
    "ceiling",
    [
        "sh:path ex:sweep ; sh:minCount 1 ; sh:maxInclusive 30",
        f"sh:not {over('ex:sweep')}",
        f"sh:path sar:hasMember ; sh:node [ sh:not {over('ex:callout')} ]",
        f"sh:path sar:hasMember ; sh:qualifiedMinCount 1 ;"
        f" sh:qualifiedValueShape [ sh:not {over('sar:fieldHours')} ]",
        none_of("sar:hasMember", over("ex:callout")),
        none_of("sar:hasDog", over("ex:depth")),
    ],
)
def test_only_a_number_that_is_given_is_under_a_ceiling(ceiling, tmp_path):
    teams = [team("Under", 30), team("Over", 31), team("Not given", None)]
    assert verdicts(ceiling, teams, tmp_path) == ({"Under"},) * 2


def test_a_yes_to_field_hours_is_under_no_ceiling(tmp_path):
    ceiling = (
        "sh:path sar:hasMember ; sh:node [ sh:path sar:fieldHours ; sh:minCount 1 ; sh:maxInclusive 24 ]"
    )
    gave = {"of_members": [{"name": "Ana", "field_hours": 24}]}
    answer = {"id": "fact:field-hours:24*hours", "kind": "fact", "text": "24?", "answer": "yes", "gave": gave}
    answered = team("At least 24", 24) | {"answers": [answer]}
    assert verdicts(ceiling, [answered, team("Just 24", 24)], tmp_path) == ({"Just 24"},) * 2


@pytest.mark.parametrize("number", ["1000000001", '"INF"^^<http://www.w3.org/2001/XMLSchema#double>', "true"])
def test_a_number_that_check_refuses_does_not_conform(number, tmp_path):
    floor, record = "sh:path ex:sweep ; sh:minCount 1 ; sh:minInclusive 1", {"team": "T", "sweep_ha": 777}
    _, met, report = judged(floor, record, tmp_path, lambda turtle: turtle.replace("777", number))
    assert not met
    assert any("a number from 0 to" in message for message in messages(report))


@pytest.mark.parametrize(
    "asked",
    [
        "sh:path sar:hasMember ; sh:minCount 1",
        "sh:path sar:hasPersonnel ; sh:minCount 1",
        "sh:path sar:hasMember ; sh:qualifiedMinCount 1 ;"
        " sh:qualifiedValueShape [ sh:not [ sh:path sar:isLeader ; sh:hasValue true ] ]",
    ],
)
def test_a_member_who_is_away_is_not_counted(asked, tmp_path):
    teams = [team("Away", 1, away_until=DAY), team("Back", 1, away_until="2026-05-31")]
    assert verdicts(asked, teams, tmp_path) == ({"Back"},) * 2
