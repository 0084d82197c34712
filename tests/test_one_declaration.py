"""An option or a format is written in one place, and the package, the commands and the routes all take it."""

import inspect
import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import sargraph
from tests.support import EXAMPLES

TEAM = EXAMPLES / "teams" / "ridge.yaml"
NEW_OPTION = """    grace_days: Annotated[int, Option(0, "Days of grace.")]\n"""
NEW_FORMAT = """    def to_markdown(self) -> str:\n        return f"grace {GIVEN[-1]}"\n\n"""
# The new format prints the new option's value, as the settings of its plan had it.
NOTE_THE_VALUE = """
GIVEN, _plan_report = [], plan_report
def plan_report(source, settings, *rest):
    GIVEN.append(settings.options["grace_days"])
    return _plan_report(source, settings, *rest)
"""
USER = """
import inspect, json, sys
from contextlib import suppress
from pathlib import Path
from fastapi.testclient import TestClient
import sargraph
from sargraph.cli import main
from sargraph.web.app import create_app
from sargraph.web.settings import Settings

team, asked = Path(sys.argv[1]), {"type": "nims-land-2", "as_of": "2026-06-01"}
with suppress(SystemExit):
    main(["plan", str(team), "-t", asked["type"], "--grace-days", "2", "-o", "plan.md"])
client = TestClient(create_app(Settings(Path("registry.sqlite"), "token")), base_url="http://localhost")
sent = client.post(
    "/api/plan",
    params=asked | {"grace_days": 3, "format": "markdown"},
    files={"files": (team.name, team.read_bytes())},
)
print(json.dumps({
    "default": sargraph.plan(team, types=asked["type"]).to_markdown(),
    "function": sargraph.plan(team, types=asked["type"], grace_days=1).to_markdown(),
    "command": Path("plan.md").read_text(),
    "route": [sent.text, sent.headers["content-type"].split(";")[0]],
    "functions": [
        name for name in ("check", "convert", "impact", "sparql")
        if "grace_days" in inspect.signature(getattr(sargraph, name)).parameters
    ],
}))
"""


def insert(file, text, before):
    source = file.read_text("utf-8")
    assert source.count(before) == 1
    file.write_text(source.replace(before, text + before), "utf-8")


def test_one_line_adds_an_option_and_one_method_a_format(tmp_path):
    package = Path(sargraph.__file__).parent
    api = shutil.copytree(package / "api", tmp_path / "api", ignore=shutil.ignore_patterns("__pycache__"))
    insert(api / "options.py", NEW_OPTION, before="    require_evidence: ")
    insert(api / "plan.py", NEW_FORMAT, before="    def to_html")
    (api / "plan.py").write_text((api / "plan.py").read_text("utf-8") + NOTE_THE_VALUE, "utf-8")
    edited = f"import sys; sys.path.insert(0, {str(package.parent)!r}); import sargraph.api as api\n"
    edited += f"api.__path__[:] = [{str(api)!r}]\n"
    run = subprocess.run(
        [sys.executable, "-c", edited + USER, TEAM], cwd=tmp_path, capture_output=True, text=True, check=False
    )
    assert run.returncode == 0, run.stderr
    assert json.loads(run.stdout) == {
        "default": "grace 0",
        "function": "grace 1",
        "command": "grace 2",
        "route": ["grace 3", "text/markdown"],
        "functions": ["check", "impact", "sparql"],  # a conversion judges nothing
    }


@pytest.mark.parametrize(
    ("function", "name"), [(sargraph.check, "asof"), (sargraph.convert, "as_of"), (sargraph.plan, "loaded")]
)
def test_a_keyword_that_a_function_does_not_take_is_refused(function, name):
    with pytest.raises(TypeError, match=f"unexpected keyword argument '{name}'"):
        function(TEAM, **{name: None})


def test_a_signature_spells_its_options_out():
    signature = inspect.signature(sargraph.check)
    assert "require_evidence: bool = False" in str(signature)
    assert "**" not in str(signature)
    assert signature.return_annotation is sargraph.CheckReport
