"""Expected values are from part A of the New Mexico policy."""

import pytest

from sargraph.api.mission import mission
from sargraph.errors import InputError
from tests.support import EXAMPLES

POSTS = [
    "Incident Commander",
    "Safety Officer",
    "Public Information Officer",
    "Liaison Officer",
    "Operations Section Chief",
    "Planning Section Chief",
    "Logistics Section Chief",
    "Finance/Administration Section Chief",
]
AIR = {"name": "Helicopter", "air": True}
CRITICAL = {"name": "Cave team", "critical": True}

both_engines = pytest.mark.parametrize("engine", ["shacl", "pyshacl"])


def staff(posts=POSTS, commander_type=1):
    entries = [{"role": post, "name": f"Person {POSTS.index(post)}"} for post in posts]
    return [{**entry, "type": commander_type} if entry["role"] == POSTS[0] else entry for entry in entries]


def assess(engine="shacl", **fields):
    return mission({"mission": "Invented", "staff": staff(), **fields}, engine=engine)


@both_engines
@pytest.mark.parametrize(
    ("resources", "expected"),
    [
        ([], 4),
        (["Ground team", {"name": "Dogs", "critical": False}], 4),
        ([AIR], 3),
        ([CRITICAL, "Ground team"], 3),
        ([{**AIR, "critical": True}], 3),
        ([{**AIR, "critical": False}], 3),
        ([CRITICAL, CRITICAL], 2),
        ([AIR, CRITICAL], 2),
        ([AIR, AIR], 2),
        ([CRITICAL] * 9, 2),
    ],
)
def test_critical_resources_set_the_type(engine, resources, expected):
    report = assess(engine, resources=resources)
    assert (report.type, report.verdict, report.gaps) == (expected, "meets", ())
    assert "A.4" in report.why[0]


@both_engines
@pytest.mark.parametrize("chosen", [1, 2, 3, 4])
@pytest.mark.parametrize(("critical", "least"), [(0, 4), (1, 3), (2, 2)])
def test_commanders_may_raise_the_type_and_not_lower_it(engine, chosen, critical, least):
    report = assess(engine, type=chosen, resources=[CRITICAL] * critical)
    assert report.type == min(chosen, least)
    assert report.verdict == ("short" if chosen > least else "meets")
    assert ["typed lower" in gap.message for gap in report.gaps] == [True] * (chosen > least)


@pytest.mark.parametrize(("level", "posts"), [(4, POSTS[:1]), (3, POSTS[:1]), (2, POSTS), (1, POSTS)])
def test_each_type_needs_its_posts_and_no_others(level, posts):
    assert assess(type=level, staff=staff(posts)).gaps == ()
    for vacant in posts:
        record = {"type": level, "staff": staff([post for post in posts if post != vacant])}
        report = assess(**record)
        assert report.verdict == "short"
        assert [(gap.label, gap.severity, gap.need, gap.have) for gap in report.gaps] == [
            (vacant, "required", 1, 0)
        ]
        assert [post.label for post in report.posts if post.is_vacant] == [vacant]
        assert assess("pyshacl", **record) == report


@both_engines
def test_one_person_fills_one_post(engine):
    doubled = [*staff(POSTS[:-1]), {"role": POSTS[-1], "name": " person  0"}]
    (gap,) = assess(engine, type=2, staff=doubled).gaps
    assert (gap.label, gap.who) == (POSTS[-1], ("Person 0",))


def test_people_named_for_several_posts_are_seated_so_that_all_are_filled():
    entries = [*staff(POSTS[:1] + POSTS[3:]), *({"role": post, "name": "A"} for post in POSTS[1:3])]
    assert assess(type=2, staff=[*entries, {"role": POSTS[1], "name": "B"}]).ok


@pytest.mark.parametrize("name", [None, "TBD", "Vacant", "(vacant)", "T.B.D.", "To be determined", "???"])
def test_a_placeholder_fills_no_post(name):
    report = assess(staff=[{"role": POSTS[0], "name": name}])
    assert (report.verdict, report.commander) == ("short", None)


@both_engines
@pytest.mark.parametrize("own", [1, 2, 3, 4, None])
@pytest.mark.parametrize("level", [1, 2, 3, 4])
def test_a_commander_of_too_low_a_type_is_advice(engine, level, own):
    report = assess(engine, type=level, staff=staff(commander_type=own))
    adequate = own and own <= level
    assert (report.verdict, report.commander.type, report.commander.adequate) == ("meets", own, adequate)
    assert [(gap.severity, gap.who) for gap in report.gaps] == (
        [] if adequate else [("advised", ("Person 0",))]
    )


def test_of_two_commanders_the_adequate_one_is_seated():
    entries = [
        {"role": "IC", "name": "A", "type": "IV"},
        {"role": "incident commander", "name": "B", "type": "Type III"},
    ]
    assert assess(resources=[AIR], staff=entries).commander.name == "B"


def test_all_thirteen_factors_are_shown_and_none_is_scored():
    factors = [
        *["subject's profile", "subject's location", "impact on life and property", "safety", "terrain"],
        *["weather", "cascading events", "crime scene", "political sensitivity", "jurisdiction"],
        *["availability of resources", "urgency", "critical resources"],
    ]
    report = assess(factors=factors)
    assert (report.type, len(report.factors), report.notices) == (4, 13, ())


def test_an_unknown_role_or_factor_gets_a_notice_and_earns_nothing():
    report = assess(factors=["wether"], staff=[{"role": "Incident Comander", "name": "A"}])
    assert (report.verdict, report.factors) == ("short", ("wether",))
    assert "Weather" in report.notices[0]
    assert 'mean "Incident Commander"' in report.notices[1]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("type: 5", "Give 1, 2, 3 or 4"),
        ("type: true", "not true"),
        ("resorces: []", 'Did you mean "resources"?'),
        ("resources: [{name: H, critcal: true}]", 'Did you mean "critical"?'),
        ("staff: [{role: IC, name: A, type: 0}]", 'no type "0"'),
        ("staff: [{role: IC, name: A, type: 1}, {role: PIO, name: A, type: 2}]", "two different types"),
    ],
)
def test_bad_input_is_refused_at_its_line(cli, tmp_path, text, words):
    (tmp_path / "m.yaml").write_text(f"mission: M\n{text}")
    run = cli("mission", tmp_path / "m.yaml")
    assert (run.status, run.out) == (2, "")
    assert "m.yaml, line 2" in run.err
    assert words in run.err


def test_an_unknown_engine_is_refused():
    with pytest.raises(InputError, match="no engine"):
        assess("other")


def test_the_examples_on_the_command_line(cli):
    met = cli("mission", EXAMPLES / "missions" / "overdue-hiker.yaml")
    assert met.status == 0
    assert met.out.startswith("Example overdue hiker: New Mexico Mission Type III. Meets the criteria.")
    short = cli("mission", EXAMPLES / "missions" / "cave-rescue.yaml", "--format", "json")
    assert (short.status, short.json()["type"], short.json()["verdict"]) == (1, 2, "short")
    assert [gap["severity"] for gap in short.json()["gaps"]] == ["required"] * 3 + ["advised"]


def test_a_profile_can_add_a_rule(tmp_path):
    (tmp_path / "county.ttl").write_text("""
        @prefix nm: <https://w3id.org/sargraph/nm/> . @prefix sar: <https://w3id.org/sargraph/core/> .
        @prefix sh: <http://www.w3.org/ns/shacl#> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
        <urn:example:rule> a sar:Criterion ; rdfs:label "A recorded factor" ;
            sar:criterionOf nm:MissionTypeIII ; sar:source nm:clause-a-1 ; sar:basis sar:Stated ;
            sh:path sar:hasFactor ; sh:minCount 1 .""")
    record = {"mission": "M", "resources": [AIR], "staff": staff(POSTS[:1])}
    assert [gap.label for gap in mission(record, profiles=tmp_path).gaps] == ["A recorded factor"]
    assert mission({**record, "factors": ["weather"]}, profiles=tmp_path).ok
