"""Every command, format, route and saved query gives one answer on the same unit.

FEMA's Land SAR Team Type 2 seats one task force leader, one team leader and four technicians, each with kit.
"""

import csv
import io
import json
import re
from random import Random
from typing import NamedTuple

import openpyxl
import pytest

import sargraph
from tests.assess.teams import seeds
from tests.questions.units import CHIEF, KIT, LAND, LEADER, RANKS, TECHNICIAN, land_unit, written
from tests.support import DAY, assessed
from tests.web.server import AUTHORIZED

DOUBTFUL = "Lee Oxbow", "CPR", "may be suspended"
LABEL = "Land SAR Team Type 2"


class Unit(NamedTuple):
    files: list
    verdict: str
    count: int
    confirmed: bool = True
    answers: object = None
    profile: object = None

    @property
    def options(self):
        return {"as_of": DAY, "answers": self.answers, "profiles": [self.profile] * bool(self.profile)}

    @property
    def flags(self):
        return ["--answers", self.answers] * bool(self.answers) + ["--profile", self.profile] * bool(
            self.profile
        )


def _unit(kind, seed, folder):
    random, scale = Random(f"{kind}/{seed}"), 6 if kind == "large" else 1
    chiefs, leaders, technicians = (random.randint(*span) * scale for span in ((1, 2), (2, 3), (7, 9)))
    kit = 5 if seed % 2 != (kind == "profile") else random.randint(7, 13) * scale
    count = min(chiefs, (chiefs + leaders + technicians) // 6, kit // 6)
    verdict = "meets" if count else "short"
    if kind in ("unsettled", "settled"):
        ranks = ["Gold"] * chiefs + ["Silver"] * leaders + ["Bronze"] * technicians
        people = [
            (f"Kim {chr(ord('A') + number) * 2}ley{chr(ord('a') + number) * 3}", rank, "")
            for number, rank in enumerate(ranks)
        ]
        files = [
            written(folder / "roster.csv", ["Member", "Rank", "Notes"], [*people, DOUBTFUL]),
            written(folder / "gear.csv", ["Description", "Qty"], [(item, kit) for item in KIT]),
        ]
        if kind == "unsettled":
            return Unit(files, "undetermined", 0, confirmed=False)
        return Unit(files, verdict, count, answers=_answers(files, folder / "answers.json"))
    record, profile = land_unit(chiefs, leaders, technicians, others=2, kit=kit, claims=[LAND]), None
    if kind == "profile":
        (profile := folder / "county.json").write_text(json.dumps({"spellings": RANKS}))
        local = {CHIEF: "Gold", LEADER: "Silver", TECHNICIAN: "Bronze"}
        for member in record["members"]:
            member["qualifications"] = [local.get(name, name) for name in member["qualifications"]]
    (folder / "unit.json").write_text(json.dumps(record))
    return Unit([folder / "unit.json"], verdict, count, profile=profile)


def _answers(files, path):
    """The unit has no more kit than it lists, and everything else that it is asked about."""
    answers = {}
    while questions := [*(team := assessed(files, answers=answers)).to_confirm, *team.questions]:
        for question in questions:
            if question.kind == "fact":
                answers[question.id] = [about for about in question.about if about not in KIT] or "no"
            else:
                reply = "Land SAR Team" if question.kind == "teams" else question.proposed
                answers[question.id] = RANKS.get(next(iter(question.about), ""), reply)
    path.write_text(json.dumps({"answers": answers}))
    return path


def _said(team):
    """The verdict, count and state that a JSON report gives."""
    count = sum(found["count"] for found in team["can_field"] if found["type"] == LAND)
    return team["verdicts"][LAND], count, team["confirmed"]


def _crews(team):
    return [sorted(crew["members"]) for crew in team["crews"] if crew["type"] == LAND]


def _row(rows):
    (row,) = (row for row in rows if row["Type ID"] == LAND)
    return row["Verdict"], int(row["Crews"]), row["Status"] == "confirmed"


def _sheet_rows(content, title):
    header, *rows = openpyxl.load_workbook(io.BytesIO(content))[title].values
    return [dict(zip(header, row, strict=True)) for row in rows]


@pytest.fixture(
    scope="module",
    params=[(kind, seed) for kind in ("unsettled", "settled", "large", "profile") for seed in seeds(1)],
    ids=str,
)
def unit(request, tmp_path_factory):
    return _unit(*request.param, tmp_path_factory.mktemp("unit"))


@pytest.fixture(scope="module")
def report(unit):
    return sargraph.check(unit.files, types=LAND, **unit.options)


def test_every_format_of_check(unit, report, cli):
    truth, (team,) = unit[1:4], report.to_json()["teams"]
    assert _said(team) == truth
    assert _row(csv.DictReader(io.StringIO(report.to_csv()))) == truth
    assert _row(_sheet_rows(report.to_xlsx(), "Results")) == truth
    for text in report.to_text(), report.to_markdown(), report.to_html(), report.to_csv():
        assert team["headline"] in text
        assert all(", ".join(crew) in text or all(name in text for name in crew) for crew in _crews(team))
    assert ("provisional" in team["headline"]) != unit.confirmed
    assert bool(re.match(f"Can field [a-z0-9]+ crews? of {LABEL}", team["headline"])) == bool(unit.count)
    assert team["headline"].count(". ") <= 1
    arguments = "check", *unit.files, *unit.flags, "--as-of", DAY, "-f", "json"
    (unasked,) = cli(*arguments).json()["teams"]
    assert _crews(unasked) == _crews(team)
    assert unit.count or unit.verdict == unasked["verdicts"][LAND]
    (quick,) = cli(*arguments, "--type", LAND, "--verdict-only").json()["teams"]
    assert (quick["results"], quick["confirmed"], quick["crews"]) == (team["results"], unit.confirmed, [])


@pytest.mark.parametrize("record_format", ["json", "turtle"])
def test_converting_first(unit, report, record_format, tmp_path):
    path, options = (
        tmp_path / f"unit.{record_format.replace('turtle', 'ttl')}",
        unit.options | {"answers": None},
    )
    read_with = {key: unit.options[key] for key in ("answers", "profiles")}
    path.write_text(sargraph.convert(unit.files, format=record_format, **read_with).text, encoding="utf-8")
    (team,), (converted,) = (
        report.to_json()["teams"],
        sargraph.check(path, types=LAND, **options).to_json()["teams"],
    )
    same = "headline", "verdicts", "can_field", "crews", "confirmed"
    assert [converted[key] for key in same] == [team[key] for key in same]
    assert converted["results"][0]["verdict"] == team["results"][0]["verdict"]
    assert {question["id"] for question in converted["questions"]} == {
        question["id"] for question in team["questions"]
    }


def test_every_plan(unit, report):
    truth, crews = unit[1:4], _crews(report.to_json()["teams"][0])
    muster = sargraph.muster(unit.files, type=LAND, **unit.options).to_json()
    assert (muster["verdict"], muster["count"], muster["confirmed"]) == truth
    assert [sorted(member["name"] for member in team["members"]) for team in muster["teams"]] == crews
    for answer in (
        sargraph.plan(unit.files, types=LAND, **unit.options),
        sargraph.forecast(unit.files, types=LAND, until=DAY, **unit.options),
    ):
        assert _said(answer.to_json()["teams"][0]) == truth
    offers = sargraph.fill(unit.files, types=LAND, **unit.options).to_json()["teams"]
    assert [sorted(crew["members"]) for offer in offers for crew in offer["crews"]] == crews


def test_sparql_and_the_saved_queries(unit, report):
    def rows(query):
        return sargraph.sparql(query, unit.files, types=LAND, **unit.options).rows

    (result,) = rows(
        "PREFIX sar: <https://w3id.org/sargraph/core/> SELECT * { ?team sar:hasResult ?result ;"
        f' sar:isConfirmed ?confirmed . ?result sar:forType/sar:identifier "{LAND}" ;'
        " sar:verdict ?as_one_team ; sar:unitVerdict ?verdict }"
    )
    count = sum(int(row["crews"]) for row in rows("who-can-field") if row["type"] == LAND)
    assert (result["verdict"], count, result["confirmed"] == "true") == unit[1:4]
    assert result["as_one_team"] == report.teams[0].results[0].verdict
    assert {row["verdict"] for row in rows("failed-claims")} == (
        {unit.verdict} - {"meets"} if report.teams[0].claims else set()
    )


def test_the_saved_queries_on_everyone_as_one_team(unit, report):
    def rows(query, **arguments):
        return sargraph.sparql(query, unit.files, types=LAND, arguments=arguments, **unit.options).rows

    (team,) = report.teams
    verdict = team.results[0].verdict
    for query in "teams-meeting", "what-verdicts-rest-on":
        assert {row["id"] for row in rows(query, type=LAND)} == ({team.id} if verdict == "meets" else set())
    assert {row["id"] for row in rows("teams-by-type")} == set(team.meets)
    assert bool(rows("teams-for-astm-request")) == ({"f1993-type-1", "f1993-kind-a"} <= set(team.meets))
    gaps = [row for row in rows("gaps-of-team", id=team.id) if row["type"] == LAND]
    assert {row["verdict"] for row in gaps} <= {verdict}
    assert verdict != "short" or gaps
    if unit.verdict != "undetermined":
        assert bool(rows("nearly-meeting", type=LAND, most=99)) == (not unit.count)
        assert any(row["stated_for"].startswith("Land SAR") for row in rows("commonest-gaps")) or unit.count


def test_the_routes_and_the_registry(unit, report, client):
    if unit.profile:
        pytest.skip("a server's profiles are fixed when it starts")
    truth, crews = unit[1:4], _crews(report.to_json()["teams"][0])
    files = [("files", (path.name, path.read_bytes())) for path in filter(None, [*unit.files, unit.answers])]
    (checked,) = client.post(f"/api/check?type={LAND}", files=files).json()["teams"]
    assert (_said(checked), _crews(checked)) == (truth, crews)
    assert (
        _row(csv.DictReader(io.StringIO(client.post(f"/api/check?type={LAND}&format=csv", files=files).text)))
        == truth
    )
    assert client.post(f"/api/muster?type={LAND}", files=files).json()["verdict"] == unit.verdict
    (receipt,) = client.post("/api/teams", files=files, headers=AUTHORIZED).json()["teams"]
    for headers, named in (AUTHORIZED, crews), ({}, []):
        stored = client.get(f"/api/teams/{receipt['id']}", headers=headers).json()
        stored = stored.get("assessment", stored)
        assert (_said(stored), _crews(stored)) == (truth, named)
    (listed,) = client.get("/api/teams").json()["teams"]
    assert listed["failed_claims"] == [LAND] * (bool(listed["claims"]) and not unit.count)
    assert sum(found["count"] for found in listed["can_field"] if found["type"] == LAND) == unit.count
