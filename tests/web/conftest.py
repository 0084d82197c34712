from datetime import date

import pytest
from fastapi.testclient import TestClient
from playwright.sync_api import sync_playwright

from sargraph.registry.keys import add_key, revoke_key, unit_keys
from sargraph.web.app import create_app
from sargraph.web.settings import MEGABYTE, Limits, Settings
from tests.registry.teams import land_team
from tests.support import DAY, program
from tests.web.server import AUTHORIZED, TOKEN, serving
from tests.web.units import UNITS, bearer

SMALL_LIMITS = Limits(request_bytes=MEGABYTE, query_memory_bytes=64 * MEGABYTE, result_bytes=MEGABYTE)


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    """A real server that holds one team, `ridge`. A test removes what it adds."""
    with serving(tmp_path_factory.mktemp("server") / "registry.sqlite", "--query-seconds", "3") as running:
        running.client.post("/api/teams", json=land_team(), headers=AUTHORIZED).raise_for_status()
        yield running


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program("chromium"))


@pytest.fixture(scope="session")
def _app(tmp_path_factory):
    path = tmp_path_factory.mktemp("app") / "registry.sqlite"
    with TestClient(
        create_app(Settings(path, TOKEN, as_of=date.fromisoformat(DAY), limits=SMALL_LIMITS))
    ) as c:
        yield c


@pytest.fixture
def client(_app):
    """The server in this process, with small limits and an empty registry."""
    yield _app
    _app.cookies.clear()
    with _app.app.state.current.site.registry() as registry:
        registry.remove([sourced.record.team_id for sourced in registry.records()])


@pytest.fixture
def keys(client):
    with client.app.state.current.site.registry() as registry:
        yield {word: add_key(registry, unit).key for word, unit in UNITS.items()}
        for key in unit_keys(registry):
            revoke_key(registry, key.unit)
        registry.remove([record.team_id for record in registry.histories()])


@pytest.fixture
def aspen(keys):
    return bearer(keys["aspen"])


@pytest.fixture
def birch(keys):
    return bearer(keys["birch"])
