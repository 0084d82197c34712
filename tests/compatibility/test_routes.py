import re

import pytest

from tests.compatibility.pins import broken, broken_fields, fields_of, pinned
from tests.compatibility.shell import STORED, server

TEAMS = ("ridge.yaml", "every-key.yaml", "canine.yaml")
PAGES = "/ /check /types /types/nims-land-2 /terms/core/Team /crosswalk /teams /plan /query /docs /sign-in"


@pytest.fixture(scope="module")
def client(tmp_path_factory):
    with server(tmp_path_factory.mktemp("server") / "registry.sqlite") as running:
        yield running


def upload(*names):
    return {"files": [("files", (name, (STORED / name).read_bytes())) for name in names]}


def accepted(schema, schemas):
    """The types and the choices that a parameter takes."""
    schema = schemas[schema["$ref"].rpartition("/")[2]] if "$ref" in schema else schema
    yield from schema.get("enum", [schema["type"]] if schema.get("type", "null") != "null" else [])
    for each in schema.get("anyOf", ()):
        yield from accepted(each, schemas)


def route_lines(description):
    for path, methods in description["paths"].items():
        for method, route in methods.items():
            name = f"{method.upper()} {re.sub(r'{[^}]*}', '{}', path)}"
            yield name
            for each in route.get("parameters", ()):
                if each["in"] != "path":
                    parameter = f"{each['in']} {each['name']}"
                    for value in accepted(each["schema"], description["components"]["schemas"]):
                        yield f"{name} {parameter} takes {value}"
                    if each.get("required"):
                        yield f"{name} needs {parameter}"
            yield from (f"{name} reads {each}" for each in route.get("requestBody", {}).get("content", ()))
            for status, response in route["responses"].items():
                if status.startswith("2"):
                    yield from (f"{name} gives {status} {each}" for each in response.get("content", ["-"]))


def test_routes_and_parameters(client):
    today = set(route_lines(client.get("/openapi.json").json()))
    assert broken(pinned("routes", today), today) == []


def test_pages(client):
    answers = {path: client.get(path, headers={"Accept": "text/html"}) for path in PAGES.split()}
    assert [path for path, answer in answers.items() if answer.status_code >= 400] == []


def test_json_fields(client):
    today = set()

    def ask(name, method, path, status=200, **request):
        response = client.request(method, path, **request)
        assert response.status_code == status, (path, response.text)
        today.update(fields_of(response.json(), name))
        return response

    ask("submit", "POST", "/api/teams", 201, **upload(*TEAMS))
    ask("problem", "POST", "/api/teams", 409, **upload("ridge.yaml"))
    ask("problem", "POST", "/api/check", 422, json={"team": "Bad", "membres": []})
    ask("check", "POST", "/api/check", **upload(*TEAMS))
    ask("positions", "POST", "/api/positions", **upload(*TEAMS))
    ask("mission", "POST", "/api/mission", **upload("mission.yaml"))
    ask("muster", "POST", "/api/muster?type=nims-land-2", **upload("ridge.yaml"))
    ask("plan", "POST", "/api/plan", **upload("ridge.yaml", "canine.yaml"))
    ask("forecast", "POST", "/api/forecast?until=2030-01-01&as_of=2025-01-01", **upload(*TEAMS))
    ask("fill", "GET", "/api/fill?type=nims-land-2")
    ask("teams", "GET", "/api/teams")
    ask("teams", "GET", "/api/teams?limit=1")
    ask("team", "GET", "/api/teams/example-valley-dogs")
    etag = ask("team", "GET", "/api/teams/example-ridge").headers["ETag"]
    ask("problem", "PUT", "/api/teams/example-ridge", 428, json={"team": "Ridge"})
    ask("put", "PUT", "/api/teams/example-ridge", json={"team": "Ridge"}, headers={"If-Match": etag})
    ask("types", "GET", "/api/types")
    ask("type", "GET", "/api/types/nims-land-1")
    ask("crosswalk", "GET", "/api/crosswalks/nims-land-2/f1993")
    ask("crosswalk", "GET", "/api/crosswalks/nims-land-2/nims-land-1")
    ask("queries", "GET", "/api/queries")
    ask("query", "GET", "/api/queries/teams-meeting?type=nims-land-2")
    ask("sparql", "POST", "/sparql", data={"query": "SELECT ?team { ?team a sar:Team }"})
    assert client.delete("/api/teams/example-ridge").status_code == 204
    today = {line for line in today if not line.startswith("muster.teams[].")}  # those are records
    assert broken_fields(pinned("route-fields", today), today) == []
