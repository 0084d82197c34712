import shutil

import pytest
from fastapi.testclient import TestClient

from sargraph.registry import Registry
from sargraph.web.app import create_app
from sargraph.web.settings import Settings
from tests.web.server import AUTHORIZED, TOKEN


@pytest.fixture
def path(tmp_path):
    return tmp_path / "registry.sqlite"


@pytest.fixture
def post(path):
    app = create_app(Settings(path, TOKEN))
    yield lambda name: TestClient(app).post("/api/teams", json={"team": name}, headers=AUTHORIZED).status_code
    app.state.current.site.close()


def stored(path):
    with Registry(path) as registry:
        return [sourced.record.team for sourced in registry.records()]


def test_an_acknowledged_write_is_in_the_file_itself(post, path):
    assert post("A") == 201
    assert stored(shutil.copyfile(path, path.with_name("copy"))) == ["A"]


def test_no_write_is_acknowledged_while_the_file_is_missing_or_another(post, path):
    post("A")
    moved = path.rename(path.with_name("moved"))
    assert (post("B"), path.exists()) == (503, False)
    shutil.copyfile(moved, path)
    assert post("C") == 503
    moved.replace(path)
    assert (post("D"), stored(path)) == (201, ["A", "D"])


def test_an_old_copy_that_is_put_back_under_a_running_server_is_noticed_and_left_whole(post, path):
    post("A")
    old = path.read_bytes()
    post("B")
    path.write_bytes(old)
    assert (post("C"), stored(path)) == (503, ["A"])
