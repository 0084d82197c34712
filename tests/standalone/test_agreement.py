"""Stock pySHACL and `check` give the same verdicts. `compare.py` does this for every type."""

import pytest
from rdflib import Literal

import sargraph
from tests.standalone.boundary import boundary_teams, meeting
from tests.standalone.judges import (
    SAR,
    as_typed,
    checked,
    conforming,
    graph_of,
    messages,
    shapes_of,
    validated,
)
from tests.support import DAY, member

RIGHT_DOG = "nims-canine-disaster-human-remains-2"
DRONES = "nims-suas-2"
TASK_FORCE = "nm-task-force-2"
COLLAPSE = "nims-structural-collapse-search-3"

_RECENT = """
@prefix sar: <https://w3id.org/sargraph/core/> . @prefix sh: <http://www.w3.org/ns/shacl#> .
@prefix nm: <https://w3id.org/sargraph/nm/> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
<https://example.org/refresher> a sar:Criterion ; rdfs:label "A refresher" ;
    sar:criterionOf nm:TaskForceTypeIV ; sar:source nm:clause-b-2-a-4 ; sar:basis sar:Stated ;
    sh:path sar:hasMember ; sh:qualifiedMinCount 1 ;
    sh:qualifiedValueShape [ sh:path sar:hasQualification ; sh:hasValue <%s> ] .
"""


def verdicts(type_id, records, folder, shapes=None, **options):
    """The teams that meet the type, and those that conform."""
    graph = graph_of([{**record, "team": name} for name, record in records.items()])
    met, errors = checked(graph, type_id, folder, **options)
    assert not errors
    return met, conforming(graph, validated(graph, shapes or shapes_of(type_id)))


def changed(type_id, *, stock=(), without=None, holds=None, **fields):
    """`without` and `holds` give, by a member's place, the items to take away and the holdings to add."""
    record = {**meeting(type_id), **fields}
    record["equipment"] += [{"item": item, "quantity": quantity} for item, quantity in dict(stock).items()]
    for place, items in (without or {}).items():
        person = record["members"][place]
        assert set(items) <= {lot["item"] for lot in person["equipment"]}
        person["equipment"] = [lot for lot in person["equipment"] if lot["item"] not in items]
    for place, holdings in (holds or {}).items():
        record["members"][place]["qualifications"] += holdings
    return record


def holding(type_id, *qualifications):
    """A team that meets the type, but that its first member has these holdings alone."""
    record = meeting(type_id)
    record["members"][0]["qualifications"] = list(qualifications)
    return record


def position(type_id, place=0):
    return meeting(type_id)["members"][place]["qualifications"][0]


def one_in_two_seats():
    record = changed(DRONES, holds={0: [position(DRONES, -1)]})
    record["members"][-1]["qualifications"] = []
    return record


def eyes_and_ears(second):
    without = {0: ["Eye protection"]}
    without.setdefault(second, []).append("Hearing protection")
    return changed(RIGHT_DOG, stock={"Eye and hearing protection": 1}, without=without)


@pytest.mark.parametrize(
    ("type_id", "store", "seed"),
    [
        (TASK_FORCE, "oxigraph", 2),
        (DRONES, "rdflib", 2),
        ("nims-fixed-wing-4", "oxigraph", 0),
        ("nims-mountain-1", "oxigraph", 0),
        ("f1848-kind-b", "oxigraph", 0),
        ("f1993-kind-e", "oxigraph", 3),
    ],
)
def test_seeded_boundary_teams_get_the_same_verdict(type_id, store, seed, tmp_path):
    graph = as_typed(graph_of(list(boundary_teams(type_id, 4, seed))), seed=0)
    met, _ = checked(graph, type_id, tmp_path)
    assert 0 < len(met) < 4
    assert conforming(graph, validated(graph, shapes_of(type_id), store)) == met


def test_one_unit_serves_two_needs_only_in_one_person(tmp_path):
    teams = {"One lacks both": eyes_and_ears(0), "Each lacks one": eyes_and_ears(1)}
    assert verdicts(RIGHT_DOG, teams, tmp_path) == ({"One lacks both"},) * 2


def test_the_specialists_own_dog_must_be_the_right_one_and_in_service(tmp_path):
    (dog,), other = meeting(RIGHT_DOG)["dogs"], meeting(RIGHT_DOG)["members"][1]["name"]
    changes = {
        "Last day": {"expires": DAY},
        "Suspended": {"status": "suspended"},
        "Trails": {"disciplines": ["Trailing"]},
        "Another's": {"handler": other},
    }
    teams = {name: changed(RIGHT_DOG, dogs=[{**dog, **change}]) for name, change in changes.items()}
    assert verdicts(RIGHT_DOG, teams, tmp_path) == ({"Last day"},) * 2


def test_a_declaration_does_not_outlive_a_withdrawn_credential(tmp_path):
    pilot, licence = position("nims-helicopter-5"), "FAA rotorcraft-helicopter certificate"
    revoked = {"name": licence, "status": "revoked", "issued": "2025-03-01"}
    holdings = {
        "Revoked": [pilot, revoked],
        "Issued before": [pilot, revoked, {"name": licence, "issued": "2025-03-01"}],
        "Issued again": [pilot, revoked, {"name": licence, "issued": "2025-03-02"}],
        "Stood on": [pilot, {"name": "ATP", "status": "revoked"}],
        "Not known": [pilot, {"name": "Pilot license", "status": "suspended"}],
        "Unrelated": [pilot, {"name": "Amateur radio license", "status": "revoked"}],
        "Position": [{"name": pilot, "issued": "2020-01-01"}, {**revoked, "name": pilot}],
    }
    teams = {name: holding("nims-helicopter-5", *arguments) for name, arguments in holdings.items()}
    assert verdicts("nims-helicopter-5", teams, tmp_path) == ({"Issued again", "Unrelated"},) * 2


def test_a_whole_set_of_kit_does_for_its_pieces(tmp_path):
    pieces = ["Hard hat", "Reflective vest", "Gloves", "Eye protection", "Protective clothing", "Footwear"]
    loose, bare = (
        dict.fromkeys([*pieces, "Particulate mask"], 1),
        {0: ["Mission-appropriate PPE"], 1: ["Mission-appropriate PPE"]},
    )
    teams = {
        "A set and its pieces": changed(
            COLLAPSE, without=bare, stock={**loose, "Mission-appropriate PPE": 1}
        ),
        "No gloves": changed(
            COLLAPSE, without=bare, stock={**loose, "Gloves": 0, "Mission-appropriate PPE": 1}
        ),
        "Pieces for one": changed(COLLAPSE, without=bare, stock=loose),
    }
    assert verdicts(COLLAPSE, teams, tmp_path) == ({"A set and its pieces"},) * 2


def test_kit_counts_for_whoever_can_be_seated_as_a_diver(tmp_path):
    dive = "nims-dive-4"
    diver, kit = position(dive, 1), meeting(dive)["members"][1]["equipment"]
    item = kit[-1]["item"]

    def leader_has_the_kit(**changes):
        record = changed(dive, without={1: [item]}, **changes)
        record["members"][0]["equipment"] = kit
        return record

    teams = {
        "The leader must lead": leader_has_the_kit(holds={0: [diver]}),
        "They can swap": leader_has_the_kit(holds={0: [diver], 1: [position(dive)]}),
    }
    assert verdicts(dive, teams, tmp_path) == ({"They can swap"},) * 2


def test_a_class_follows_from_the_type_that_grants_it(tmp_path):
    rescuers = changed("nims-canine-land-human-remains", capabilities=["Rescue"])
    teams = {"Granted Search": rescuers, "Not granted": {**rescuers, "equipment": []}}
    assert verdicts("f1993-type-1", teams, tmp_path) == ({"Granted Search"},) * 2
    assert verdicts("f1993-type-3", teams, tmp_path) == ({"Not granted"},) * 2


def test_no_absence_follows_from_what_is_not_fully_known(tmp_path):
    crew = {"capabilities": [], "members": [member("A", "CPR")]}
    teams = {
        "Untrained": crew,
        "Silent": {"members": crew["members"]},
        "Unknown name": {**crew, "capabilities": ["Juggling"]},
        "In part": {**crew, "incomplete": ["capabilities"]},
        "Nobody": {**crew, "members": []},
        "A technician": {**crew, "members": [member("A", "Land SAR Technician Type 1")]},
    }
    assert verdicts("f1993-type-4", teams, tmp_path) == ({"Untrained"},) * 2


def test_a_position_by_evidence_is_never_taken_to_be_absent(catalogue, tmp_path):
    technician = catalogue.position("Land SAR Technician Type 2")
    asked = {iri for criterion in technician.encoded for iri in criterion.mentions if iri in catalogue.terms}
    evidence = [{"name": catalogue.label(iri), "issued": DAY} for iri in sorted(asked)]
    teams = {"Evidence": {"capabilities": [], "members": [member("A", *evidence)]}}
    assert verdicts("f1993-type-4", teams, tmp_path) == (set(), set())


def test_a_withheld_member_who_could_lose_the_type_keeps_it_from_conforming(tmp_path):
    doubt = {"id": "row:x", "kind": "row", "text": "Does X count?", "options": ["yes", "no"]}
    withheld = [{"doubts": ["row:x"], "members": [{"name": "X"}]}]
    teams = {"Sure": meeting(TASK_FORCE), "In doubt": changed(TASK_FORCE, doubts=[doubt], withheld=withheld)}
    assert verdicts(TASK_FORCE, teams, tmp_path) == ({"Sure"},) * 2


def test_a_term_counts_only_within_its_window(catalogue, tmp_path):
    (refresher,) = (term for term in catalogue.terms.values() if term.iri.endswith("/LandSarRefresher"))
    profile = tmp_path / "recent.ttl"
    profile.write_text(_RECENT % refresher.iri)
    dates = {
        "A year to the day": {"issued": "2025-06-01"},
        "A day more": {"issued": "2025-05-31", "expires": "2030-01-01"},
        "Only an expiry": {"expires": DAY},
        "Undated": {},
    }
    holds = {name: {0: [{"name": refresher.label, **fields}]} for name, fields in dates.items()}
    teams = {name: changed(TASK_FORCE, holds=held) for name, held in holds.items()}
    shapes = sargraph.export_shapes(TASK_FORCE, standalone=True, as_of=DAY, profiles=[profile])
    found = verdicts(TASK_FORCE, teams, tmp_path, shapes, profiles=[profile])
    assert found == ({"A year to the day", "Only an expiry"},) * 2


LAND, LEADER = "nims-land-2", "Land SAR Strike Team/Task Force Leader"
LAPSED = {"expires": "2026-05-31"}


def test_a_lapsed_credential_takes_the_seat(tmp_path):
    cpr, old_licence = {"name": "CPR", **LAPSED}, {"name": "EMT authority to practice", **LAPSED}
    holdings = {
        "Fitness": [{"name": "Arduous fitness", **LAPSED}],
        "Marked": [{"name": "Arduous fitness", "status": "expired"}],
        "Too old": [{"name": "Land SAR refresher", "issued": "2025-05-31"}],
        "Card": [cpr],
        "Higher card": [{"name": "Wilderness First Aid", **LAPSED}],
        "Medic lapsed too": [cpr, "EMT", old_licence],
        "+Renewed": [cpr, {"name": "CPR", "expires": DAY}],
        "+Medic": [cpr, "EMT"],
        "+Paramedic": [cpr, "Paramedic", old_licence],
        "+Undated": ["Land SAR refresher"],
        "+Unrelated": [{"name": "Amateur radio license", **LAPSED}],
    }
    teams = {name: holding(LAND, LEADER, *more) for name, more in holdings.items()}
    for name, card, more in ("+Waived", "CPR", "Card"), ("Not waivable", "Arduous fitness", "Fitness"):
        teams[name] = holding(LAND, LEADER, *holdings[more])
        teams[name]["members"][0]["waives"] = [card]
    for name, back in ("Away", DAY), ("+Back", "2026-05-31"):
        teams[name] = meeting(LAND)
        teams[name]["members"][0]["away_until"] = back
    assert verdicts(LAND, teams, tmp_path) == ({name for name in teams if name.startswith("+")},) * 2


def test_a_window_of_calendar_months_runs_to_the_end_of_the_month(tmp_path):
    issued = {"In June": "2024-06-01", "In May": "2024-05-31"}
    course = "Part 107 recurrent training"
    teams = {
        name: changed(DRONES, holds={0: [{"name": course, "issued": day}]}) for name, day in issued.items()
    }
    shapes = sargraph.export_shapes(DRONES, standalone=True, as_of="2026-06-30")
    graph = graph_of([{**record, "team": name} for name, record in teams.items()])
    assert conforming(graph, validated(graph, shapes)) == {"In June"}


def test_one_person_fills_one_seat(tmp_path):
    assert verdicts(DRONES, {"Short": one_in_two_seats()}, tmp_path) == (set(), set())


def test_a_credential_named_as_text_lapses_by_its_age(tmp_path):
    issued = {"A year to the day": "2025-06-01", "A day more": "2025-05-31"}
    graph = graph_of(
        [
            {**holding(LAND, LEADER, {"name": "Land SAR refresher", "issued": day}), "team": name}
            for name, day in issued.items()
        ]
    )
    for card in list(graph.subjects(SAR.issued)):
        graph.set((card, SAR.qualification, Literal("Land SAR refresher")))
    report = validated(graph, shapes_of(LAND))
    assert checked(graph, LAND, tmp_path)[0] == conforming(graph, report) == {"A year to the day"}
    (message,) = messages(report)
    assert "Land SAR refresher of 2025-05-31 is not current" in message


def test_nothing_is_asked_of_a_member_who_is_away(tmp_path):
    for type_id in LAND, TASK_FORCE:
        teams = {name: meeting(type_id) for name in (DAY, "2026-05-31")}
        for back, record in teams.items():
            record["members"].append({"name": "Spare", "away_until": back})
        assert verdicts(type_id, teams, tmp_path) == ({DAY},) * 2
