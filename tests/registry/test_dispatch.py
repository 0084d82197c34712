"""Dispatch on the command line: nobody and nothing is sent twice, and the rest of a unit stays free."""

import csv
import json
import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from datetime import date
from threading import Barrier

import pytest

import sargraph
from sargraph.api.dispatching import dispatch_order, heading_for
from sargraph.api.fill_order import order_report
from sargraph.assess.judging import Evaluator
from sargraph.registry import Registry
from tests.registry.teams import LAST_DAY, land_team, land_unit
from tests.standards.tables import just_meeting
from tests.support import DAY, ROOT

LAND, DOG = "nims-land-2", "nims-canine-land-live"


@pytest.fixture
def fill(cli, path):
    """Fill an order for some days of June 2026, and give its JSON."""

    def run(*options, order=LAND, days=(1, 7)):
        span = ("--from", f"2026-06-{days[0]:02}", "--until", f"2026-06-{days[1]:02}")
        asked = ("fill", "--order", order, *span, "--registry", path, "-f", "json")
        return cli(*asked, "--near-misses", "0", *options).json()

    return run


def people(*teams):
    return sorted(member["name"] for team in teams for member in team["members"])


def listed(registry, *options):
    return registry("dispatches", "-f", "json", *options).json()["dispatches"]


def test_each_order_gets_the_next_of_the_crews_that_check_gives(add, fill, registry):
    add(unit := land_unit())
    (checked,) = sargraph.check(unit, types=LAND, as_of=DAY).teams
    crews = next(fieldable.crews for fieldable in checked.can_field if fieldable.type == LAND)
    first, second = fill("--dispatch", "Lost hiker"), fill("--dispatch", "Overdue hunter", days=(7, 9))
    for number, answer in enumerate([first, second], 1):
        (team,) = answer["teams"]
        assert (team["crew"], people(team)) == (number, sorted(crews[number - 1].members))
    third = fill("--dispatch", "Flood", "--near-misses", "1", days=(7, 7))
    assert (third["teams"], "dispatch" in third) == ([], False)
    assert [(miss["obstacle"], miss["day"]) for miss in third["nearest"]] == [("dispatched", "2026-06-09")]
    assert people(*fill(days=(8, 8))["teams"]) == people(*first["teams"])
    assert [(sent["id"], sent["incident"], sent["until"]) for sent in listed(registry)] == [
        (first["dispatch"]["id"], "Lost hiker", "2026-06-07"),
        (second["dispatch"]["id"], "Overdue hunter", "2026-06-09"),
    ]


def test_stock_goes_with_a_crew_and_can_go_out_in_turn(add, fill):
    add(land_unit(crews=3, sets_of_stock=2))
    fill("--dispatch", "A", days=(1, 2))
    fill("--dispatch", "B", "--use", "mesa:2", days=(3, 4))
    assert len(fill(order=f"3 {LAND}", days=(2, 2))["teams"]) == 1
    (team,) = fill("--dispatch", "C", order=f"3 {LAND}", days=(1, 4))["teams"]
    assert (team["crew"], team["made_up"]) == (3, True)
    assert fill(days=(1, 1))["teams"] == []


def test_a_person_or_dog_who_is_out_is_out_of_every_record_of_their_unit(add, fill, cli, path):
    dogs = just_meeting(DOG) | {"team": "Dogs", "organization": "Mesa"}
    others = [member | {"name": f"Other {member['name']}"} for member in dogs["members"]]
    same_dog = [dog | {"handler": f"Other {dog['handler']}"} for dog in dogs["dogs"]]
    add(dogs, dogs | {"team": "Same people", "dogs": [dog | {"name": "Rex"} for dog in dogs["dogs"]]})
    add(dogs | {"team": "Same dog", "members": others, "dogs": same_dog})
    assert fill("--dispatch", "A", "--use", "dogs", order=DOG)["teams"][0]["id"] == "dogs"
    assert fill(order=DOG)["teams"] == []
    assert cli("fill", "--type", DOG, "--from", DAY, "--registry", path, "-f", "json").json()["teams"] == []


def test_orders_at_the_same_moment_share_nobody(add, path, catalogue):
    add(land_unit(crews=3))
    all_have_read = Barrier(4)

    def send(number):
        evaluator, waits = Evaluator(catalogue, date.fromisoformat(DAY)), [all_have_read]

        def pick(records):
            report = order_report(records, evaluator, LAND, near_misses=0)
            while waits:
                waits.pop().wait(60)
            return report

        with Registry(path) as stored:
            return dispatch_order(stored, heading_for({"incident": f"No. {number}"}), evaluator.as_of, pick)

    with ThreadPoolExecutor(4) as pool:
        sent = people(*(team for report in pool.map(send, range(4)) for team in report.to_json()["teams"]))
    assert len(sent) == len(set(sent)) == 18


def test_the_sheet_stays_as_it_was_sent_whatever_follows(add, fill, registry):
    add(land_unit(contact="555-0100"))
    answer = fill("--dispatch", "=Lost <hiker>")
    sent = answer["dispatch"]["id"]
    sheets = [registry("dispatches", sent, "-f", form).out for form in ("html", "csv")]
    (row,) = csv.DictReader(sheets[1].splitlines())
    assert sorted(row["Members"].split("; ")) == people(*answer["teams"])
    assert all(text in sheets[0] for text in ("=Lost &lt;hiker&gt;", "555-0100", *people(*answer["teams"])))
    assert registry("extend", sent.lower(), "--until", "2026-06-10").status == 0
    assert len(fill(order=f"2 {LAND}", days=(10, 10))["teams"]) == 1
    add(land_unit(crews=3, team="Renamed", contact="555-0199"))
    assert registry("release", sent).status == 0
    assert len(fill(order=f"3 {LAND}")["teams"]) == 3
    assert [registry("dispatches", sent, "-f", form).out for form in ("html", "csv")] == sheets
    assert (listed(registry), listed(registry, "--all")[0]["state"]) == ([], "released")
    assert [registry(*words).status for words in (["release", sent], ["release", "D0"])] == [2, 2]


@pytest.mark.parametrize("taken", ["people", "stock"])
def test_an_extension_may_not_take_what_another_dispatch_has(add, fill, registry, taken):
    add(land_unit(sets_of_stock=2 if taken == "people" else 1))
    if taken == "stock":  # the later crew is other people, since these are out until the 5th
        sent = fill("--dispatch", "A", days=(1, 2))
        away = people(*sent["teams"])
        unit = land_unit(sets_of_stock=1)
        add(unit | {"members": [member for member in unit["members"] if member["name"] not in away]})
        fill("--dispatch", "B", days=(5, 6))
        add(unit)
    else:
        sent = fill("--dispatch", "A", days=(1, 2))
        fill("--dispatch", "B", days=(5, 6))
    runs = [registry("extend", sent["dispatch"]["id"], "--until", f"2026-06-0{day}") for day in (5, 4)]
    assert [(run.status, run.err.count("another dispatch")) for run in runs] == [(2, 1), (0, 0)]


def test_an_extension_past_a_lapse_says_who_lapses(add, fill, registry):
    add(land_team())
    sent = fill("--dispatch", "A")["dispatch"]["id"]
    assert registry("extend", sent, "--until", LAST_DAY).err == ""
    warned = registry("extend", sent, "--until", "2026-09-03").err
    assert all(words in warned for words in ("does not meet its type on 2026-09-01", "Zebulon"))


@pytest.mark.parametrize("name", ["copy.yaml", "copy.json", "copy.jsonl", "copy.sqlite"])
def test_dispatches_are_in_exports_and_backups(add, fill, registry, cli, tmp_path, name):
    add(land_unit("ash", 1), land_unit("yew", 1))
    registry("release", fill("--dispatch", "Over")["dispatch"]["id"])
    sent = fill("--dispatch", "Both", order=f"2 {LAND}")["dispatch"]["id"]
    file, copy = tmp_path / name, ("--registry", tmp_path / "copy.sqlite")
    if name == "copy.sqlite":
        registry("backup", file)
    else:
        registry("export", "-o", file)
        assert cli("fill", file, "--order", LAND, "--from", DAY, "--near-misses", "0").status == 1
        assert ["unchanged" in cli("registry", "add", file, *copy).out for _ in range(2)] == [False, True]
    for words in ["--all", "-f", "json"], [sent, "-f", "html"]:
        assert cli("registry", "dispatches", *words, *copy).out == registry("dispatches", *words).out


def test_erasing_a_team_erases_its_people_from_dispatches_and_leaves_a_trace(add, fill, registry, path):
    add(land_team(contact="Zebulon 555-0100"), land_unit("yew", 1))
    sent = fill("--dispatch", "Both", order=f"2 {LAND}")["dispatch"]["id"]
    registry("lapses", "--as-of", DAY, "--days", "365")
    registry("remove", "ridge")
    assert not any(b"Zebulon" in file.read_bytes() for file in path.parent.glob("registry.*"))
    assert [team["id"] for team in listed(registry)[0]["teams"]] == ["yew"]
    assert "One further crew was sent" in registry("dispatches", sent, "-f", "html").out
    events = registry("log", "-f", "json").json()["events"]
    assert [(event["by"], event["action"], event["subject"]) for event in events[:2]] == [
        ("coordinator", "erased", "ridge"),
        ("coordinator", "dispatched", sent),
    ]


@pytest.mark.parametrize(
    "words",
    [
        ["--order", LAND, "--dispatch", " "],
        ["--type", LAND, "--dispatch", "A"],
        ["--order", LAND, "--dispatch", "A", "--from", "2026-01-01", "--until", "2036-01-09"],
        ["--order", LAND, "--dispatch", "A", ROOT / "examples/teams"],
        ["--order", LAND, "--dispatch", "A", "--near", "north of town"],
        ["--order", LAND, "--dispatch", "A", "--without", "Messa SAR"],
    ],
)
def test_a_faulty_order_dispatches_nobody(add, cli, registry, path, monkeypatch, words):
    add(land_unit())
    monkeypatch.setenv("SARGRAPH_REGISTRY", str(path))
    assert (cli("fill", *words).status, listed(registry)) == (2, [])


def test_a_terminal_is_asked_before_anything_is_destroyed(add, registry, monkeypatch):
    add(land_unit())
    registry("key", "add", "Mesa")
    monkeypatch.setattr("sys.stdin.isatty", lambda: True)
    monkeypatch.setattr("typer.confirm", lambda *_, **__: False)
    for words in ["remove", "mesa"], ["key", "revoke", "Mesa"]:
        assert [registry(*words, *more).status for more in ([], ["--yes"])] == [2, 0]


@pytest.mark.parametrize("release", ["release_0_1", "release_1083d2a"])
def test_a_released_registry_can_dispatch_and_has_its_history_in_the_log(registry, fill, path, release):
    with closing(sqlite3.connect(path)) as connection:
        script = ROOT / "tests/compatibility" / release / "stored/registry.sql"
        connection.executescript(script.read_text("utf-8"))
        (revisions,) = connection.execute("SELECT count(*) FROM revisions").fetchone()
    (team,) = fill("--dispatch", "A")["teams"]
    assert set(people(team)).isdisjoint(people(*fill("--use", team["id"])["teams"]))
    actions = [event["action"] for event in json.loads(registry("log", "-f", "json").out)["events"]]
    assert (actions[0], actions.count("stored") + actions.count("accepted")) == ("dispatched", revisions)


def test_a_registry_of_format_3_opens_whole(registry, fill, path, request):
    with closing(sqlite3.connect(path)) as connection:
        connection.executescript(request.path.with_name("format-3.sql").read_text("utf-8"))
    (sent,) = listed(registry)
    assert (sent["incident"], sent["until"], sent["teams"][0]["id"]) == ("Lost hiker", "2026-06-07", "kept")
    assert [len(fill(order=DOG, days=(day, day))["teams"]) for day in (7, 8)] == [0, 1]
    assert registry("call-out", "kept", "-f", "json").json()["coordinates"] == "36.41, -105.57"


@pytest.mark.parametrize("name", ["again.yaml", "again.ttl"])
def test_call_out_details_are_set_on_the_command_line_and_outlive_a_record(
    add, registry, cli, tmp_path, name
):
    add(land_unit(crews=1))
    cli("convert", tmp_path / "batch.json", "-o", tmp_path / name)
    registry(
        "call-out", "mesa", "--contact", "Pat", "--away", "2026-06-01..2026-06-03", "--away", "2026-07-04"
    )
    assert registry("add", tmp_path / name).status == 0
    details = registry("call-out", "mesa", "-f", "json").json()
    assert (details["contact"], [days["until"] for days in details["unavailable"]]) == (
        "Pat",
        ["2026-06-03", "2026-07-04"],
    )
    assert registry("call-out", "mesa", "--away", "", "-f", "json").json()["unavailable"] == []


def renamed(unit, names):
    new = {name: {"name": f"New {name}"} for name in names}
    return unit | {"members": [member | new.get(member["name"], {}) for member in unit["members"]]}


def test_someone_who_is_renamed_while_out_is_not_sent_twice(add, fill, registry, cli, tmp_path):
    add(unit := land_unit(crews=2, sets_of_stock=3))
    first = people(*fill("--dispatch", "A")["teams"])
    at_home = sorted({member["name"] for member in unit["members"]} - set(first))
    add(unit := renamed(unit, first))
    add(unit | {"team": "A further revision"})
    assert people(*fill(order=f"2 {LAND}")["teams"]) == at_home
    assert len(fill(order=f"2 {LAND}", days=(8, 9))["teams"]) == 2
    registry("export", "-o", export := tmp_path / "export.yaml")
    asked = ("fill", export, "--order", f"2 {LAND}", "--from", DAY, "-f", "json", "--near-misses", "0")
    assert people(*cli(*asked).json()["teams"]) == at_home


def test_a_newcomer_is_free_while_everyone_who_is_out_is_still_listed(add, fill):
    add(land_unit(crews=1, sets_of_stock=2))
    fill("--dispatch", "A")
    add(land_unit(crews=2))
    assert people(*fill()["teams"]) == [f"mesa {number}b" for number in range(1, 7)]


def test_a_dispatch_is_not_extended_over_another_that_has_its_people_under_new_names(add, fill, registry):
    add(unit := land_unit(crews=1, sets_of_stock=2))
    first = fill("--dispatch", "A", days=(1, 2))["dispatch"]["id"]
    add(renamed(unit, [member["name"] for member in unit["members"]]))
    fill("--dispatch", "B", days=(3, 4))
    assert "another dispatch has people" in registry("extend", first, "--until", "2026-06-03").err


def test_people_stay_out_of_their_units_other_teams_when_theirs_renames_the_unit(add, fill):
    add(unit := land_unit(crews=1), unit | {"id": "twin", "team": "Twin"})
    (team,) = fill("--dispatch", "A", "--use", "mesa")["teams"]
    add(unit | {"organization": "Mesa County SAR"})
    assert (team["id"], fill()["teams"]) == ("mesa", [])
