"""Walks every route and page as the public, each unit and the coordinator, for personal data and for work."""

import io
import re
import threading
import zipfile
from datetime import date
from html import unescape
from itertools import product

import pytest
from fastapi.testclient import TestClient

from sargraph import vocabulary as v
from sargraph.assess.judging import Evaluator
from sargraph.query.saved import saved_queries
from sargraph.registry.keys import add_key
from sargraph.web import app as application
from sargraph.web.settings import Limits, Settings
from tests.support import DAY
from tests.web.server import AUTHORIZED, TOKEN
from tests.web.units import UNITS, bearer, marked_team, private_mark

TEAMS = [f"{word}{suffix}" for word in UNITS for suffix in ("", "-short", "-new")]
FORMATS = ("json", "text", "html", "csv")
EVERYTHING = f'SELECT * {{ GRAPH ?g {{ ?s ?p ?o }} FILTER STRSTARTS(STR(?g), "{v.TEAM_BASE}") }}'
IN_PATHS = {
    "team_id": TEAMS,
    "type_id": ["nims-land-2"],
    "name": [f"{name}?team=aspen" if name == "team-gaps" else name for name in saved_queries()],
}
ORDERS = ("/api/fill", "/plan/fill", "/plan/fill/sheet")  # whoever asks for these asks for work
QUERIES = {
    "/teams": ["show=lapsing", "show=failed", "format=csv", "search=private"],
    "/teams/{team_id}": ["accepted=true"],
    "/api/teams/{team_id}": ["accepted=true"],
    "/api/lapses": ["days=365", "days=365&format=csv"],
    "/lapses": ["days=365"],
    "/api/dispatches/{dispatch_id}": [f"format={name}" for name in FORMATS],
    "/sparql": [f"query={EVERYTHING}"],
    "/api/fill": [
        *(f"type=nims-land-2&format={format_name}" for format_name in FORMATS),
        *(f"order=3 nims-land-2&format={format_name}" for format_name in FORMATS),
        "order=nims-land-2&until=2026-09-09",
    ],
    "/plan/fill": ["type=nims-land-2", "order=3 nims-land-2"],
}


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    """Each unit has a revised team with a submission, one that falls short, and one that was returned."""
    settings = Settings(
        tmp_path_factory.mktemp("walk") / "r.sqlite",
        TOKEN,
        as_of=date.fromisoformat(DAY),
        limits=Limits(solver_seconds=300, progress_seconds=300),
    )
    with TestClient(application.create_app(settings)) as client:
        with client.app.state.current.site.registry() as registry:
            keys = {word: add_key(registry, unit).key for word, unit in UNITS.items()}
        for word, key in keys.items():
            short = marked_team(word, f"{word}-short", "x")
            short["members"][-1]["qualifications"][0]["expires"] = "2026-01-31"
            for revisions in [marked_team(word, marks="w")], [marked_team(word), short]:
                client.post("/api/teams?revise=true", json=revisions, headers=AUTHORIZED).raise_for_status()
            sent = [
                marked_team(word, team_id, "y", team=f"{private_mark(word)} unaccepted")
                for team_id in (word, f"{word}-new")
            ]
            client.post("/api/teams?revise=true", json=sent, headers=bearer(key)).raise_for_status()
            reason = {"reason": f"{private_mark(word)} 3 has left"}
            client.post(f"/api/reviews/{word}-new/return", json=reason, headers=AUTHORIZED).raise_for_status()
        order = {"order": "nims-land-2", "incident": "Drill", "from": "2026-06-20"}
        sent = client.post("/api/dispatches", json=order, headers=AUTHORIZED).json()["dispatch"]
        IN_PATHS["dispatch_id"] = [sent["id"]]
        yield client, keys


def routes(router, prefix=""):
    """Each method and path. Some releases of FastAPI keep an included router whole."""
    for route in router.routes:
        if inner := getattr(route, "original_router", None):
            yield from routes(inner, prefix + route.include_context.prefix)
        for method in getattr(route, "methods", None) or ():
            yield method, prefix + route.path_format


def addresses(path):
    names = re.findall(r"{(\w+)}", path)
    values = IN_PATHS.get(names[0], ["nims-land-2"]) if names else [""]
    for value in values:
        address = re.sub(r"{\w+}", value, path)
        yield from (address, *(f"{address}?{query}" for query in QUERIES.get(path, ())))


def text_of(response):
    if not zipfile.is_zipfile(content := io.BytesIO(response.content)):
        return f"{response.headers} {response.text}"
    with zipfile.ZipFile(content) as book:
        return " ".join(book.read(name).decode(errors="replace") for name in book.namelist())


def walk(client, may_write):
    """Writes are tried with a record of nobody's, so whatever comes back was stored."""
    for method, path in sorted(set(routes(client.app))):
        if method == "GET":
            yield from (client.get(link, headers={"Accept": "text/html, */*"}) for link in addresses(path))
        elif method != "HEAD" and path != "/sign-out":
            for team_id in may_write:
                address, record = path.replace("{team_id}", team_id), {"team": "Nobody's", "id": team_id}
                yield client.request(method, address, json=record)
                if not path.startswith("/api/"):
                    form = {
                        "team_id": team_id,
                        "tag": "0",
                        "records": f'[{{"record": {{"team": "{team_id}"}}}}]',
                    }
                    yield client.request(method, address, data=form)
    ticks = re.findall(r'name="crew" value="(.*?)"', client.get("/plan/fill?order=2 nims-land-2").text)
    for format_name in "html", "csv":
        asked = {"order": "2 nims-land-2", "crew": list(map(unescape, ticks)), "format": format_name}
        sheet = client.get("/plan/fill/sheet", params=asked)
        assert all(f"Team {word}" in sheet.text for word in UNITS)
        yield sheet


def test_the_walk_finds_every_route(site):
    client, _ = site
    documented = {
        (method.upper(), path)
        for path, methods in client.app.openapi()["paths"].items()
        for method in methods
    }
    assert documented | {("GET", "/keys"), ("POST", "/check/submit")} <= set(routes(client.app))


def test_no_get_but_an_order_judges_a_stored_record(site, monkeypatch):
    (client, keys), prepare, judged = site, Evaluator.prepare, []

    def noted(evaluator, record, *arguments, **options):
        if record.organization in UNITS.values() and threading.current_thread().name != "worker":
            judged.append(record.team_id)
        return prepare(evaluator, record, *arguments, **options)

    monkeypatch.setattr(Evaluator, "prepare", noted)
    client.cookies.clear()
    judging, answered = set(), set()
    for path in {path for method, path in routes(client.app) if method == "GET"}:
        for address, headers in product(addresses(path), [{}, bearer(keys["aspen"]), AUTHORIZED]):
            is_known = path in judging or (path in answered and path.startswith("/api/queries/"))
            if not is_known and client.get(address, headers=headers).is_success:
                answered.add(path)
            if judged:
                judging.add(path)
                judged.clear()
    assert {"/api/fill"} <= judging <= set(ORDERS)
    assert {"/teams/{team_id}", "/api/teams/{team_id}", "/dispatches/{dispatch_id}", "/lapses"} <= answered


@pytest.mark.parametrize("role", ["public", *UNITS, "coordinator"])
def test_nobody_meets_a_person_or_contact_that_is_not_theirs(site, role):
    client, keys = site
    client.cookies.clear()
    if role != "public":
        client.post("/sign-in", data={"token": keys.get(role, TOKEN)}).raise_for_status()
    theirs = {word for word in UNITS if role in (word, "coordinator")}
    others = [team_id for team_id in TEAMS if team_id.split("-")[0] not in theirs and "-short" not in team_id]
    met = {word: set() for word in UNITS}
    for response in walk(client, others[:2]):
        text = text_of(response).lower()
        assert response.status_code < 500, response.url
        assert not any(key.lower() in text for key in (*keys.values(), TOKEN)), response.url
        for word in UNITS:
            if private_mark(word).lower() in text:
                met[word].add(response.url.path)
    assert {word: paths for word, paths in met.items() if word not in theirs and paths} == {}
    for word in theirs:
        assert {f"/teams/{word}", "/api/fill", "/sparql", "/reviews", "/plan/fill/sheet"} <= met[word]
