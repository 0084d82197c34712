import io
import json
from datetime import date

import openpyxl
import pytest
from fastapi.testclient import TestClient
from rdflib import SKOS, Graph, Literal, URIRef

from sargraph import vocabulary as v
from sargraph.query.knowledge import knowledge_graph
from sargraph.web.app import create_app
from sargraph.web.settings import Settings
from tests.registry.teams import LAST_DAY, land_team
from tests.support import DAY, EXAMPLES
from tests.web.server import AUTHORIZED, TOKEN, rows_of

RIDGE = EXAMPLES / "teams" / "ridge.yaml"


def files(path):
    return {"files": (path.name, path.read_bytes())}


@pytest.mark.parametrize(
    ("command", "path", "options"),
    [
        ("check", RIDGE, {"type": "nims-land-1"}),
        ("positions", RIDGE, {}),
        ("muster", RIDGE, {"type": "nims-land-2"}),
        ("plan", RIDGE, {}),
        ("forecast", RIDGE, {"until": "2028-01-01"}),
        ("mission", EXAMPLES / "missions" / "overdue-hiker.yaml", {}),
    ],
)
def test_a_route_answers_as_its_command_does(client, cli, command, path, options):
    flags = [argument for name, value in options.items() for argument in (f"--{name}", value)]
    flags += [] if command == "mission" else ["--as-of", DAY]
    response = client.post(f"/api/{command}", params=options, files=files(path))
    assert response.json() == cli(command, path, *flags, "-f", "json").json()
    assert client.get("/api/teams").json()["total"] == 0


@pytest.mark.parametrize(
    ("address", "command"),
    [
        ("/api/types", ["types"]),
        ("/api/types/nims-land-1", ["types", "nims-land-1"]),
        ("/api/crosswalks/nm/f1993", ["crosswalk", "nm", "f1993"]),
        ("/api/queries", ["query"]),
    ],
)
def test_the_standards_are_as_the_commands_give_them(client, cli, address, command):
    assert client.get(address).json() == cli(*command, "-f", "json").json()


def test_a_body_is_read_by_its_content_type(client):
    roster = "Name,Qualification\nAna,EMT\nBen,EMT\n"
    response = client.post(
        "/api/check?type=nims-land-2", content=roster, headers={"Content-Type": "text/csv"}
    )
    assert response.json()["teams"][0]["results"][0]["verdict"] == "short"
    assert client.post("/api/check", content=roster, headers={"Content-Type": "image/png"}).status_code == 415


def test_a_template_downloads_as_a_workbook_that_meets_nothing(client):
    response = client.get("/api/types/nims-land-2/template?format=xlsx")
    assert response.headers["content-disposition"] == 'attachment; filename="nims-land-2.xlsx"'
    assert openpyxl.load_workbook(io.BytesIO(response.content)).sheetnames
    checked = client.post("/api/check", files={"files": ("team.xlsx", response.content)})
    assert checked.json()["teams"][0]["meets"] == []


@pytest.mark.parametrize(
    ("method", "address", "status", "cause"),
    [
        ("GET", "/api/types/nims-lnad-2", 404, 'Did you mean "nims-land-2"'),
        ("GET", "/api/crosswalks/nims/nope", 404, '"nope"'),
        ("GET", "/api/queries/nope", 404, '"nope"'),
        ("GET", "/api/queries/criteria-of-type?type=nope", 422, 'no type "nope"'),
        ("GET", "/api/teams?limit=0", 422, "limit"),
        ("GET", "/api/nothing", 404, "Not Found"),
        ("POST", "/api/check?as_of=soon", 422, "as_of"),
    ],
)
def test_an_error_is_a_problem_with_its_cause(client, method, address, status, cause):
    response = client.request(method, address, json={"team": "T"})
    assert (response.status_code, response.headers["content-type"]) == (status, "application/problem+json")
    assert cause in response.json()["detail"]


def test_a_saved_query_takes_parameters(client):
    client.post("/api/teams", json=land_team(), headers=AUTHORIZED)
    assert len(rows_of(client.get("/api/queries/teams-meeting?type=f1993-type-1"))) == 1
    assert rows_of(client.get("/api/queries/teams-meeting?type=f1993-type-2")) == []


def test_a_request_is_filled_from_the_registry_and_names_nobody_without_the_token(client):
    record = land_team()
    record["members"][-1]["leader"] = True
    client.post("/api/teams", json=record, headers=AUTHORIZED)
    for until, count in (LAST_DAY, 1), ("2026-09-01", 0):
        for output_format in "json", "text", "html", "csv":
            asked = {"type": "nims-land-2", "until": until, "format": output_format}
            assert "Zebulon" not in client.get("/api/fill", params=asked).text
        answer = client.get("/api/fill", params=asked | {"format": "json"}, headers=AUTHORIZED)
        assert (len(answer.json()["teams"]), "Zebulon" in answer.text) == (count, True)


@pytest.mark.parametrize("media_type", ["text/turtle", "application/ld+json"])
def test_a_terms_page_serves_rdf_by_negotiation(client, media_type):
    response = client.get("/terms/term/Helmet", headers={"Accept": media_type})
    graph = Graph().parse(data=response.text, format=media_type)
    assert graph.value(URIRef(v.BASE + "term/Helmet"), SKOS.prefLabel) == Literal("Helmet", "en")
    assert "<h1>Helmet</h1>" in client.get("/terms/term/Helmet", headers={"Accept": "text/html"}).text
    assert client.get("/terms/team/ridge").status_code == 404


def test_a_users_text_stays_out_of_headers(client):
    carried = json.dumps([{"record": {"team": "T", "id": 'é"; x=1\\ y'}}])
    response = client.post("/check/download?format=csv", data={"records": carried})
    assert response.headers["content-disposition"] == f'attachment; filename="x-1-y-{DAY}.csv"'


def test_the_server_follows_an_edited_profile(tmp_path, monkeypatch, catalogue):
    # Reasoning anew over each profile is slow, and no team's verdict comes from it.
    monkeypatch.setattr("sargraph.web.site.knowledge_graph", lambda _: knowledge_graph(catalogue))
    profile, record = tmp_path / "county.yaml", land_team()
    record["members"][-1]["qualifications"] = ["Ground pounder"]
    profile.write_text("spellings: {Ground pounder: Land SAR Technician Type 2}")
    settings = Settings(tmp_path / "registry", TOKEN, (profile,), date.fromisoformat(DAY))
    with TestClient(create_app(settings)) as client:
        client.post("/api/teams", json=record, headers=AUTHORIZED)
        assert rows_of(client.get("/api/queries/failed-claims")) == []
        profile.write_text("spellings: [")
        assert client.get("/api/teams").status_code == 503
        profile.write_text("spellings: {Ground pounder: EMT}")
        assert client.get("/api/teams").json()["teams"][0]["failed_claims"] == ["nims-land-2"]
        assert rows_of(client.get("/api/queries/failed-claims")) != []


@pytest.mark.parametrize(
    ("address", "fields", "advice"),
    [
        ("/api/check?require-evidence=true", {}, 'Did you mean "require_evidence"?'),
        ("/api/mission?profile=county.yaml", {}, "It takes format."),
        ("/api/check", {"as_of": "2030-01-01"}, "Give parameters in the address."),
    ],
)
def test_a_parameter_that_would_be_ignored_is_refused(client, address, fields, advice):
    response = client.post(address, files=files(RIDGE), data=fields)
    assert (response.status_code, response.json()["errors"][0]["suggestion"]) == (422, advice)


@pytest.mark.parametrize(
    ("address", "readable"),
    [
        ("check", []),
        ("positions", []),
        ("check?format=text", [{"team": "C"}]),
        ("check?format=csv", [{"team": "C"}]),
    ],
)
def test_no_bad_record_goes_unmentioned(client, address, readable):
    response = client.post(f"/api/{address}", json=[{"team": "A", "x": 1}, {"team": "B", "y": 1}, *readable])
    assert (response.status_code, [error["field"] for error in response.json()["errors"]]) == (
        422,
        ["x", "y"],
    )


def test_head_gives_the_headers_of_get(server):
    head, get = server.client.head("/api/teams/ridge"), server.client.get("/api/teams/ridge")
    assert (head.status_code, head.headers["etag"], head.content) == (200, get.headers["etag"], b"")


def test_an_anonymous_gap_does_not_tell_of_a_lapse(client):
    record = land_team()
    record["members"][-1]["qualifications"][0]["status"] = "suspended"
    client.post("/api/teams", json=record, headers=AUTHORIZED)
    record["members"][-1]["qualifications"] = []
    client.post("/api/teams", json=record | {"id": "never-held"}, headers=AUTHORIZED)
    lapsed, never_held = (client.get(f"/api/teams/{team_id}").json() for team_id in ("ridge", "never-held"))
    assert lapsed["results"][0]["gaps"]
    assert lapsed["results"] == never_held["results"]
