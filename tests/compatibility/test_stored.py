"""Files that the release wrote or read. Every team in them is invented."""

import json
import sqlite3
from contextlib import closing

import pytest
import yaml

import sargraph
from tests.compatibility.shell import DAY, STORED, json_of, printed

LISTS = {"equipment": "item", "qualifications": "name"}


def typed(name):
    """A record as its author typed it, read without the product."""
    return json.loads(json.dumps(yaml.safe_load((STORED / name).read_text("utf-8")), default=str))


def holds(found, stored, key=None):
    """Whether all that was stored is there. Keys may have been added, and RDF keeps no order."""
    if key in LISTS and not isinstance(stored, list):
        found, stored = ({LISTS[key]: each} if isinstance(each, str) else each for each in (found, stored))
        found, stored = ({"quantity": 1, "status": "active"} | each for each in (found, stored))
    if isinstance(stored, dict):
        return all(name in found and holds(found[name], value, name) for name, value in stored.items())
    if isinstance(stored, list):
        return len(found) == len(stored) and all(any(holds(f, s, key) for f in found) for s in stored)
    return found == stored


def converted(name):
    conversion = sargraph.convert(STORED / name, format="json")
    assert not conversion.errors
    return json.loads(conversion.text)


@pytest.mark.parametrize("suffix", ["yaml", "json", "jsonl", "ttl", "nt", "jsonld", "rdf"])
def test_a_record_opens_whole(suffix):
    assert holds(converted(f"every-key.{suffix}"), typed("every-key.yaml"))


def test_a_filled_template_opens_whole():
    assert holds(converted("template.xlsx"), typed("template-filled.yaml"))


@pytest.mark.parametrize("stored", ["registry.sql", "registry-export.yaml"])
def test_a_registry_keeps_every_revision(stored, tmp_path):
    registry = ("--registry", tmp_path / "registry.sqlite")
    if stored == "registry.sql":
        with closing(sqlite3.connect(registry[1])) as connection:
            connection.executescript((STORED / stored).read_text("utf-8"))
    else:
        printed("registry", "add", STORED / stored, *registry)
    teams = {each["id"]: each for each in json_of("registry", "export", *registry)}
    first, second = teams["example-ridge"]["earlier_revisions"]
    assert holds(first, {"team": "Ridge", "members": [{"name": "Ana Alder"}]})
    assert holds(second, {"team": "Ridge", "members": [{"name": "Ben Birch"}]})
    assert holds(teams["example-ridge"], typed("ridge.yaml"))
    assert holds(teams["tamarack/1"], typed("every-key.yaml"))
    assert all(each["submitted"] for each in (first, second, *teams.values()))
    listed = json_of("registry", "list", *registry, "--as-of", DAY, "-t", "nims-land-2")["teams"]
    assert [(each["id"], each["revision"]) for each in listed] == [("example-ridge", 3)]
    (receipt,) = json_of("registry", "add", STORED / "ridge.yaml", *registry)["teams"]
    assert (receipt["revision"], receipt["outcome"]) == (3, "unchanged")


def test_a_mission_opens():
    report = sargraph.mission(STORED / "mission.yaml")
    assert report.type == 2
    assert not report.ok


@pytest.mark.parametrize(
    ("team", "profile", "type_id"),
    [("valley.yaml", "profile.yaml", "nims-land-2"), ("desert.yaml", "high-desert", "hd-hasty-2")],
)
def test_a_profile_still_applies(team, profile, type_id):
    (assessed,) = sargraph.check(STORED / team, types=type_id, profiles=STORED / profile, as_of=DAY).teams
    assert [(each.verdict, len(each.profiles)) for each in assessed.results] == [("meets", 1)]
