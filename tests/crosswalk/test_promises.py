"""No record may refute an equivalent, within, contains or incompatible row."""

from functools import cache
from itertools import product, zip_longest

from hypothesis import given, settings
from hypothesis import strategies as st

from sargraph import vocabulary as v
from sargraph.catalogue import load_catalogue
from sargraph.crosswalk.premises import binding
from sargraph.crosswalk.specimens import minimal_record, undated_judge
from sargraph.records.model import TeamRecord
from sargraph.records.writing import record_data
from tests.crosswalk.support import rows
from tests.standards.tables import TABLES, just_meeting

CATALOGUE = load_catalogue()
JUDGE = undated_judge(CATALOGUE)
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
        return just_meeting(type_id)
    return record_data(minimal_record([CATALOGUE.types[type_id]], CATALOGUE))


def met_by(record, *type_ids):
    """A partly encoded type counts once its encoded rows are met, or its promises would never be tried."""
    team = JUDGE.prepare(TeamRecord.model_validate(record))
    outcomes = JUDGE.judge(team, [CATALOGUE.types[each] for each in type_ids]).outcomes
    return {
        each.id for each, outcome in outcomes.items() if outcome.failures.keys().isdisjoint(binding(each))
    }


def refuted(met, claimed):
    return [each for each in claimed if REFUTES[each[1]](each[0] in met, each[2] in met)]


def joined(first, second, share_people):
    """One team with all that two have: the same people doing both jobs, or the two crews side by side."""
    ours, theirs = first.get("members", []), second.get("members", [])
    pairs = (
        zip_longest(ours, theirs, fillvalue={}) if share_people else [(each, {}) for each in ours + theirs]
    )
    members, names = [], {}
    for number, (one, other) in enumerate(pairs):
        lists = {key: [*one.get(key, []), *other.get(key, [])] for key in ("qualifications", "equipment")}
        members.append({**other, **one, **lists, "name": f"Person {number}"})
        names |= {id(one): f"Person {number}", id(other): f"Person {number}"}
    dogs = [
        {
            **dog,
            "handler": next((names[id(m)] for m in team["members"] if m["name"] == dog.get("handler")), None),
        }
        for team in (first, second)
        for dog in team.get("dogs", [])
    ]
    lists = {key: [*first.get(key, []), *second.get(key, [])] for key in ("capabilities", "equipment")}
    dogs = [{**dog, "name": f"Dog {number}"} for number, dog in enumerate(dogs)]
    return {"team": "Invented", **lists, "members": members, "dogs": dogs}


def labels(kind):
    return st.sampled_from(sorted(term.label for term in CATALOGUE.terms.values() if term.kind == kind))


def ids(prefix):
    return st.sampled_from([each for each in CATALOGUE.types if each.startswith(prefix)])


@st.composite
def teams(draw):
    type_ids = [draw(ids("nims-")), *draw(st.lists(ids("nm-") | ids("f1993-") | ids(""), max_size=2))]
    record = joined(seed(type_ids[0]), {}, share_people=True)
    for type_id in type_ids[1:]:
        record = joined(record, seed(type_id), draw(st.booleans()))
    for key in draw(st.lists(st.sampled_from(["capabilities", "equipment", "members", "dogs"]), max_size=2)):
        if len(record[key]) > 1:
            del record[key][draw(st.integers(0, len(record[key]) - 1))]
    present = {each["name"] for each in record["members"]}
    record["dogs"] = [dog for dog in record["dogs"] if dog["handler"] in {None, *present}]
    record["capabilities"] += draw(st.lists(labels(v.CAPABILITY), max_size=2))
    record["claims"] = draw(st.lists(ids("f1993-type"), max_size=2, unique=True))
    record["requestor_provides"] = draw(st.sampled_from([[], ["Flight Observer"]]))
    return record, type_ids


@settings(max_examples=120)
@given(teams())
def test_no_generated_team_refutes_a_promise(team):
    record, type_ids = team
    assert refuted(met_by(record, *type_ids), promises()) == []


def test_every_promise_is_tried_on_a_team_that_meets_its_type():
    for type_id in CATALOGUE.types:
        met = met_by(seed(type_id), type_id)
        assert type_id in met
        assert refuted(met, promises()) == []


def test_these_teams_would_refute_the_tempting_promises():
    search_only = ("nims-helicopter-5", "within", "f1993-type-2")
    assert refuted(met_by(seed("nims-helicopter-4")), [search_only]) == [search_only]
    apart = ("nims-canine-land-live", "incompatible", "nm-task-force-1")
    both = joined(seed(apart[0]), seed(apart[2]), share_people=True)
    assert refuted(met_by(both), [apart]) == [apart]
