"""No record may refute an equivalent, within, contains or incompatible row."""

import os
from functools import cache
from itertools import product, zip_longest

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sargraph import vocabulary as v
from sargraph.catalogue import load_catalogue
from sargraph.crosswalk.witnesses.minimal_records import minimal_record, undated_evaluator
from sargraph.records.model import TeamRecord
from sargraph.records.writing import record_data
from tests.crosswalk.support import rows
from tests.standards.tables import TABLES, just_meeting

CATALOGUE = load_catalogue()
EVALUATOR = undated_evaluator(CATALOGUE)
EXAMPLES_PER_TYPE = int(os.environ.get("SARGRAPH_PROMISE_EXAMPLES", 10))
REFUTES = {
    "equivalent": lambda subject, other: subject != other,
    "within": lambda subject, other: subject and not other,
    "contains": lambda subject, other: other and not subject,
    "incompatible": lambda subject, other: subject and other,
}


@cache
def promises():
    standards = ("nims", "f1993", "f1848", "nm")
    found = (row for source, target in product(standards, repeat=2) for row in rows(source, target))
    return [(row["subject"], row["relation"], row["object"]) for row in found if row["relation"] in REFUTES]


@cache
def seed(type_id):
    """From the tables that were read apart from the shapes, where there is one."""
    if type_id in TABLES:
        return {**just_meeting(type_id), "attests": [type_id] if TABLES[type_id]["partial"] else []}
    return record_data(minimal_record([CATALOGUE.types[type_id]], CATALOGUE))


def met_by(record, *type_ids):
    """The types that it meets, and those whose encoded rows it meets: a promise must hold of both."""
    team = EVALUATOR.prepare(TeamRecord.model_validate(record))
    outcomes = EVALUATOR.judge(team, [CATALOGUE.types[type_id] for type_id in type_ids]).outcomes
    return (
        {resource_type.id for resource_type, outcome in outcomes.items() if outcome.is_met},
        {
            resource_type.id
            for resource_type, outcome in outcomes.items()
            if outcome.failures.keys().isdisjoint(resource_type.encoded)
        },
    )


def refuted(met, claimed):
    return [type_id for type_id in claimed if REFUTES[type_id[1]](type_id[0] in met, type_id[2] in met)]


def joined(first, second, share_people):
    """One team with all that two have: the same people doing both jobs, or the two crews side by side."""
    ours, theirs = first.get("members", []), second.get("members", [])
    pairs = (
        zip_longest(ours, theirs, fillvalue={})
        if share_people
        else [(criterion, {}) for criterion in ours + theirs]
    )
    members, names = [], {}
    for number, (one, other) in enumerate(pairs):
        lists = {key: [*one.get(key, []), *other.get(key, [])] for key in ("qualifications", "equipment")}
        members.append({**other, **one, **lists, "name": f"Person {number}"})
        names |= {id(one): f"Person {number}", id(other): f"Person {number}"}
    dogs = [
        {
            **dog,
            "handler": next(
                (names[id(member)] for member in team["members"] if member["name"] == dog.get("handler")),
                None,
            ),
        }
        for team in (first, second)
        for dog in team.get("dogs", [])
    ]
    keys = ("capabilities", "equipment", "attests")
    lists = {key: [*first.get(key, []), *second.get(key, [])] for key in keys}
    dogs = [{**dog, "name": f"Dog {number}"} for number, dog in enumerate(dogs)]
    return {"team": "Invented", **lists, "members": members, "dogs": dogs}


def labels(kind):
    return st.sampled_from(sorted(term.label for term in CATALOGUE.terms.values() if term.kind == kind))


def ids(prefix):
    return st.sampled_from([type_id for type_id in CATALOGUE.types if type_id.startswith(prefix)])


def with_a_dog(draw, record):
    dog = {
        "name": f"Extra dog {len(record['dogs'])}",
        "handler": draw(st.sampled_from([None, *(person["name"] for person in record["members"])])),
        "disciplines": draw(st.lists(labels(v.DISCIPLINE), max_size=2)),
        "scent_discriminating": draw(st.none() | st.booleans()),
    }
    return {**record, "dogs": [*record["dogs"], dog]}


def with_more_capabilities(draw, record):
    more = st.sampled_from(["Search", "Rescue"]) | labels(v.CAPABILITY)
    return {
        **record,
        "capabilities": [*(record["capabilities"] or ()), *draw(st.lists(more, min_size=1))[:3]],
    }


def with_claims(draw, record):
    return {**record, "claims": draw(st.lists(ids("f1993-type"), min_size=1, max_size=3, unique=True))}


def with_the_observer_provided(draw, record):
    members = [person for person in record["members"] if "Flight Observer" not in person["qualifications"]]
    return {**record, "members": members, "requestor_provides": ["Flight Observer"]}


def with_a_section_left_out(draw, record):
    if draw(st.booleans()):
        return {**record, "capabilities": None}
    key = draw(st.sampled_from(["equipment", "field_hours"]))
    members = [{**person, key: None} for person in record["members"]]
    return {**record, "members": members, **({"equipment": None} if key == "equipment" else {})}


def with_one_thing_fewer(draw, record):
    key = draw(st.sampled_from(["capabilities", "equipment", "members", "dogs"]))
    gone = draw(st.integers(0, max(len(record[key] or ()) - 1, 0)))
    return {
        **record,
        key: record[key] and [entry for index, entry in enumerate(record[key]) if index != gone],
    }


def cut_to_seven(draw, record):
    """New Mexico's limit, with the requestor making up the numbers."""
    return {**record, "members": record["members"][:7], "requestor_provides": ["Flight Observer"]}


def with_a_doubt_about_the_lists(draw, record):
    unknown = {"capabilities": [*(record["capabilities"] or ()), "Something unheard of"]}
    return {**record, **draw(st.sampled_from([unknown, {"attests": []}, {"members": []}]))}


def with_other_disciplines(draw, record):
    dogs = [
        {**dog, "disciplines": draw(st.lists(labels(v.DISCIPLINE), max_size=2))} for dog in record["dogs"]
    ]
    return {**record, "dogs": dogs}


def with_all_equipment_pooled(draw, record):
    own = [lot for person in record["members"] for lot in person.get("equipment") or ()]
    members = [{**person, "equipment": None} for person in draw(st.permutations(record["members"]))]
    return {**record, "members": members, "equipment": [*(record["equipment"] or ()), *own]}


CHANGES = (
    with_a_doubt_about_the_lists,
    with_other_disciplines,
    with_all_equipment_pooled,
    with_a_dog,
    with_more_capabilities,
    with_claims,
    with_the_observer_provided,
    with_a_section_left_out,
    with_one_thing_fewer,
    cut_to_seven,
)


@st.composite
def teams(draw, type_id):
    """A team that just meets the type, perhaps joined with others, and then changed a little."""
    others = draw(st.lists(ids("nm-") | ids("f1993-") | ids(""), max_size=2))
    record = joined(seed(type_id), {}, share_people=True)
    for other in others:
        record = joined(record, seed(other), draw(st.booleans()))
    for change in draw(st.lists(st.sampled_from(CHANGES), max_size=3)):
        record = change(draw, record)
    present = {None, *(person["name"] for person in record["members"])}
    record["dogs"] = [dog for dog in record["dogs"] if dog["handler"] in present]
    return record, others


@pytest.mark.parametrize("type_id", [rung.id for rung in CATALOGUE.current_types])
def test_no_generated_team_refutes_a_promise(type_id):
    reached = []

    @settings(max_examples=EXAMPLES_PER_TYPE)
    @given(teams(type_id))
    def try_to_refute(team):
        record, others = team
        met, nearly = met_by(record, type_id, *others)
        reached.append(type_id in met)
        assert refuted(met, promises()) == refuted(nearly, promises()) == []

    try_to_refute()
    assert any(reached), "a promise is tried only by a team that meets its type"


def test_these_teams_would_refute_the_tempting_promises():
    search_only = ("nims-helicopter-5", "within", "f1993-type-2")
    assert refuted(met_by(seed("nims-helicopter-4"))[0], [search_only]) == [search_only]
    apart = ("nims-canine-land-live", "incompatible", "nm-task-force-1")
    both = joined(seed(apart[0]), seed(apart[2]), share_people=True)
    assert refuted(met_by(both)[0], [apart]) == [apart]
