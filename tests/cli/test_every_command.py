"""Walks all the commands, so that one which is added is held to the same rules."""

import ast
import inspect
import pkgutil
import re
import shutil
from pathlib import Path

import pytest

import sargraph.cli
from sargraph.cli import _application, commands
from sargraph.cli.guard.command import formats_of
from sargraph.cli.guard.suffixes import FORMATS
from tests.support import DAY, EXAMPLES

TEAM = EXAMPLES / "teams" / "canine.yaml"
# What each command that writes a file needs besides.
ARGUMENTS = {
    "check": [TEAM, "-t", "f1993-type-1"],
    "convert": [TEAM],
    "crosswalk": ["f1993-type-1", "f1993-type-2"],
    "export graph": [TEAM],
    "export ontology": [],
    "export schema": [],
    "export shapes": ["-t", "f1993-type-1"],
    "export team": [TEAM],
    "fill": [TEAM, "-t", "f1993-type-1"],
    "forecast": [TEAM, "--until", "2099-01-01"],
    "impact": [TEAM, "--profile", EXAMPLES / "profiles" / "county.yaml"],
    "lookup": ["WFR"],
    "mission": [next((EXAMPLES / "missions").glob("*.yaml"))],
    "muster": [TEAM, "-t", "f1993-type-1", "--as-of", DAY],
    "plan": [TEAM, "-t", "f1993-type-1"],
    "positions": [TEAM],
    "query": ["SELECT ?one { BIND (1 AS ?one) }"],
    "readiness": [TEAM],
    "registry backup": [],
    "registry dispatches": [],
    "registry export": [],
    "registry lapses": [],
    "template": ["f1993-type-1"],
}
WITH_CSV = (
    "check",
    "crosswalk",
    "fill",
    "impact",
    "query",
    "readiness",
    "registry dispatches",
    "registry lapses",
)


def walk(application, *words):
    for command in application.registered_commands:
        yield (
            " ".join([*words, command.name or command.callback.__name__.replace("_", "-")]),
            command.callback,
        )
    for group in application.registered_groups:
        yield from walk(group.typer_instance, *words, group.name or group.typer_instance.info.name)


ALL = dict(walk(_application(module.name for module in pkgutil.iter_modules(commands.__path__))))
WRITERS = sorted(name for name, run in ALL.items() if "output" in inspect.signature(run).parameters)


@pytest.fixture
def write_to(cli, command):
    flag = [] if command == "registry backup" else ["-o"]
    return lambda file, *more: cli(*command.split(), *ARGUMENTS[command], *more, *flag, file)


def test_every_command_is_guarded_and_none_writes_by_itself():
    assert all(run.is_guarded for run in ALL.values())
    for file in Path(sargraph.cli.__file__).parent.rglob("*.py"):
        called = {
            node.attr for node in ast.walk(ast.parse(file.read_bytes())) if isinstance(node, ast.Attribute)
        }
        assert not called & {"write_text", "write_bytes", "touch", "rename", "copyfile"}, file
    for name, run in ALL.items():
        for parameter in inspect.signature(run).parameters.values():
            flags = [vars(marker) for marker in getattr(parameter.annotation, "__metadata__", ())]
            assert parameter.name == "output" or "'--output'" not in str(flags), name


@pytest.mark.parametrize("command", WRITERS)
def test_every_format_has_a_suffix(command):
    assert set(formats_of(ALL[command])) <= {"text"}.union(*FORMATS.values())


@pytest.mark.parametrize("command", WRITERS)
def test_a_suffix_that_cannot_be_written_is_refused_with_those_that_can(command, write_to, tmp_path):
    unwritable = [".pdf", ".DOCX", ".xls", ".ods"] + [".xlsx"] * (
        command not in ("check", "readiness", "template")
    )
    unwritable += [".csv"] * (command not in WITH_CSV)
    for suffix in unwritable:
        run = write_to(tmp_path / f"out{suffix}")
        assert (run.status, run.out, list(tmp_path.iterdir())) == (2, "", []), suffix
        assert re.search(r"cannot write .* End the name in \.\w+", run.err), suffix


@pytest.mark.parametrize("command", WRITERS)
def test_no_registry_or_profile_or_answers_are_replaced(command, write_to, cli, tmp_path, monkeypatch):
    monkeypatch.setenv("SARGRAPH_REGISTRY", str(tmp_path / "default"))
    for registry in "default", "unnamed":
        cli("registry", "add", TEAM, "--registry", tmp_path / registry)
    shutil.copy(EXAMPLES / "profiles" / "county.yaml", tmp_path / "county.yaml")
    (tmp_path / "link").symlink_to(tmp_path / "unnamed")
    (tmp_path / "answers.json").write_text('{"answers": {"name:qualification:x": "none"}}')
    before = {file: file.read_bytes() for file in tmp_path.iterdir()}
    names = ["default", "unnamed", "unnamed-wal", "link", "county.yaml", "answers.json"]
    for name in names:
        run = write_to(tmp_path / name)
        assert (run.status, "overwrit" in run.err) == (2, True), name
    assert {file: file.read_bytes() for file in tmp_path.iterdir()} == before


@pytest.mark.parametrize(
    "command", [writer for writer in WRITERS if "profiles" in ALL[writer].__annotations__]
)
def test_a_file_in_a_folder_of_profiles_is_not_replaced(command, write_to, tmp_path):
    folder = shutil.copytree(EXAMPLES / "standards" / "high-desert", tmp_path / "profile")
    run = write_to(folder / "standard.ttl", "--profile", folder)
    assert (run.status, "overwrite this input" in run.err) == (2, True)


def test_answers_are_never_saved_over_another_file(cli, tmp_path):
    for source in TEAM, EXAMPLES / "profiles" / "county.yaml":
        file = Path(shutil.copy(source, tmp_path))
        assert cli("interview", TEAM, "--answers", file).status == 2
        assert file.read_bytes() == source.read_bytes()
