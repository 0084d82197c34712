"""What a verdict rests on is a fact, and the public learns only the kind of an answer."""

import sargraph
from sargraph.api.settings import Settings
from sargraph.query.assessed_teams import AssessedTeams
from sargraph.query.knowledge import knowledge_graph
from sargraph.query.store import knowledge_store, put_team
from tests.query.support import saved_rows
from tests.standards.tables import just_meeting
from tests.support import DAY, EXAMPLES


def grounds(source, type_id, **options):
    report = sargraph.sparql(
        "what-verdicts-rest-on", source, arguments={"type": type_id}, as_of=DAY, **options
    )
    return [(row["rests_on"], row.get("which")) for row in report.rows]


def answered_crew():
    """A crew that has its one capability only by an answer, whose every text names a person."""
    answer = {
        "id": "row:ana-hidden",
        "kind": "row",
        "text": "Does Ana Hidden's row count?",
        "answer": "Ana does",
    }
    return {
        "team": "T",
        "members": [{"name": "Ana Hidden"}],
        "capabilities": ["Search"],
        "contact": "Zed Contact",
        "answers": [answer | {"gave": {"capabilities": ["Search"]}}],
        "doubts": [
            {"id": "row:dee", "kind": "row", "text": "Is Dee Doubted active?", "options": ["yes", "no"]}
        ],
        "withheld": [{"doubts": ["row:dee"], "members": [{"name": "Dee Doubted"}]}],
    }


def test_what_verdicts_rest_on():
    assert grounds(just_meeting("nims-land-2"), "nims-land-2") == [("the record alone", None)]
    assert grounds(answered_crew(), "f1993-type-2", types="nims-land-1") == [("answers", "row")]


def test_an_attestation_names_its_rows():
    record = just_meeting("nims-stillwater-2") | {"attests": ["nims-stillwater-2"]}
    query = """SELECT ?row { ?result sar:forType nims:StillwaterSarTeamType2 ; sar:restsOnAttestation ?row .
        nims:StillwaterSarTeamType2 sar:hasCriterion ?row . ?row sar:scope "not encoded" }"""
    assert len(sargraph.sparql(query, record, as_of=DAY).rows) == 1
    ((rests_on, rows),) = grounds(record, "nims-stillwater-2")
    assert rests_on == "attestation"
    assert "boat" in rows


def test_a_profile_is_named():
    settings = Settings(as_of=DAY, profiles=EXAMPLES / "profiles" / "county.yaml")
    records = settings.records(EXAMPLES / "profiles" / "valley-team.yaml")
    ((_, facts),) = AssessedTeams(settings.evaluator).facts_of(records)
    assert 'restsOnProfile> "Example County"' in facts.public


def test_the_public_facts_hold_no_answer_and_none_hold_a_contact_or_a_doubt(facts_of):
    facts = facts_of(answered_crew())
    assert "restsOnAnswerKind" in facts.public
    assert not any(word in facts.public.lower() for word in ("ana", "hidden"))
    assert all(text in facts.personal for text in ("row:ana-hidden", "Ana Hidden's row", "Ana does"))
    assert not any(word in facts.public + facts.personal for word in ("Zed", "Dee", "row:dee"))


def test_the_lists_of_teams_mark_an_attested_type(catalogue, facts_of):
    store, river = knowledge_store(knowledge_graph(catalogue)), "nims-swiftwater-3"
    put_team(store, "r", facts_of(just_meeting(river) | {"attests": [river]}).public)

    def rows(name, columns, **arguments):
        return saved_rows(store, catalogue, name, columns, **arguments)

    assert rows("teams-meeting", "rests_on", type=river) == ["attestation"]
    assert rows("teams-meeting", "rests_on", type="f1993-type-1") == [None]
    assert rows("teams-for-astm-request", "typed_as rests_on", kind="f1993-kind-e") == [
        (river, "attestation")
    ]
    counts = dict(rows("teams-by-type", "id by_attestation"))
    assert (counts[river], counts["f1993-type-1"]) == ("1", None)
