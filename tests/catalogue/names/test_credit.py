"""A known name earns the same wherever a record goes."""

import json

import pytest
from rdflib import Graph

import sargraph
from tests.support import assessed, member

GAPS = "nims-helicopter-1"


def radio_gaps(record):
    (result,) = assessed(record, GAPS).results
    return [(gap.have, gap.need) for gap in result.gaps if "VHF aviation" in gap.label]


def with_stock(item, quantity=1):
    return {"team": "Air", "equipment": [{"item": item, "quantity": quantity}]}


def test_the_count_in_a_wording_multiplies_the_lot():
    assert radio_gaps(with_stock("VHF aviation radio")) == [(1, 2)]
    assert radio_gaps(with_stock("Dual VHF aviation radios")) == []


def through_rdf(record, tmp_path):
    turtle = sargraph.convert(record, format="turtle").text
    (tmp_path / "team.ttl").write_text(turtle, "utf-8")
    return json.loads(sargraph.convert(tmp_path / "team.ttl", format="json").text), turtle


@pytest.mark.parametrize(
    ("item", "listed", "units"),
    [("4 Petzl helmets", 3, 12), ("4 Petzl helmets", 4, 4), ("Petzl helmets", 5, 5)],
)
def test_rdf_holds_the_term_and_its_units(item, listed, units, tmp_path):
    record, turtle = through_rdf(with_stock(item, listed), tmp_path)
    assert record["equipment"] == [{"item": "Helmet", "quantity": units}]
    assert "https://w3id.org/sargraph/term/Helmet" in set(map(str, Graph().parse(data=turtle).objects()))


def test_rdf_has_a_holding_for_each_term_and_keeps_what_is_not_known_as_text(tmp_path):
    held = [{"name": "WFA/CPR", "expires": "2030-01-31"}, "ICS 100/999", "Team Leader"]
    record, _ = through_rdf({"team": "T", "members": [member("Ana", *held)]}, tmp_path)
    found = [
        holding if isinstance(holding, str) else tuple(holding.values())
        for holding in record["members"][0]["qualifications"]
    ]
    dated = {("Wilderness First Aid", "2030-01-31"), ("CPR", "2030-01-31")}
    assert set(found) == {"IS-100", "ICS 999", "Team Leader", *dated}


def test_a_notice_suggests_only_what_is_close():
    team = assessed({"team": "T", "equipment": ["Sextant", "Radio lanyard", "Acme helmet", "Compass"]})
    nearest = {unknown.name: unknown.nearest for unknown in team.unknown_names}
    assert nearest == {"Sextant": (), "Radio lanyard": (), "Acme helmet": ("Helmet",)}


def test_a_profiles_own_spelling_overrules_the_built_in_words(tmp_path):
    words, profile = ["Compass", "Ham radio", "Bike helmet"], tmp_path / "ours.yaml"
    profile.write_text(json.dumps({"spellings": dict.fromkeys(words, "Litter wheel")}), "utf-8")
    names = [*words, *(f"Red {word}" for word in words)]
    report = sargraph.lookup(names, kind="equipment", profiles=profile).to_json()
    assert [entry["terms"] for entry in report["names"]] == [["Litter wheel"]] * 6
