import json
import re
import shlex

import pytest
from fastapi.testclient import TestClient

import sargraph
from sargraph.web.app import create_app
from sargraph.web.settings import Settings
from tests.support import ROOT
from tests.web.server import TOKEN

NAMES = ["Stokes basket, titanium", "Acme helmet", "Helmet bag"]
EXPECTED = {
    "names": [
        {"name": NAMES[0], "reading": "known", "terms": ["Litter basket", "Litter"]},
        {"name": NAMES[1], "reading": "likely", "terms": ["Helmet"]},
        {"name": NAMES[2], "reading": "unknown", "terms": []},
    ]
}


def test_the_command_the_function_and_the_route_agree(cli, tmp_path):
    assert json.loads(cli("lookup", *NAMES, "--kind", "equipment", "--format", "json").out) == EXPECTED
    assert sargraph.lookup(NAMES, kind="equipment").to_json() == EXPECTED
    with TestClient(
        create_app(Settings(tmp_path / "r.sqlite", TOKEN)), base_url="http://localhost"
    ) as client:
        assert client.get("/api/lookup", params={"name": NAMES, "kind": "equipment"}).json() == EXPECTED
        assert client.get("/api/lookup", params={"name": "x", "kind": "gear"}).status_code == 422
        assert client.get("/api/lookup").status_code == 422


def test_without_a_kind_each_name_is_read_as_the_kind_that_knows_it():
    names = sargraph.lookup(["NOLS WFR", "Garmin Rino", "Night search", "Live find", "Teapot"]).to_json()[
        "names"
    ]
    assert [entry["kind"] for entry in names] == [
        "qualification",
        "equipment",
        "capability",
        "discipline",
        None,
    ]


@pytest.mark.parametrize(
    ("names", "kind", "cause"), [("CPR", "course", 'no kind "course"'), ([7], None, "not text")]
)
def test_a_wrong_argument_is_an_error(names, kind, cause):
    with pytest.raises(sargraph.InputError, match=cause):
        sargraph.lookup(names, kind=kind)


def test_a_name_cannot_drive_the_terminal(cli):
    assert "\x1b" not in cli("lookup", "Helmet\x1b[2J").out


def test_the_manuals_example_is_what_the_command_prints(cli):
    page = (ROOT / "docs" / "names.md").read_text("utf-8")
    command, printed = re.search(r"\$ sargraph (.*?)\n(.*?)```", page, re.DOTALL).groups()
    assert cli(*shlex.split(command)).out == printed
