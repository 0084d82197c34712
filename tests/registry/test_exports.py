"""Whatever `registry export` writes, `add` restores, and nothing less than that."""

import json

import pytest
import yaml

from tests.support import EXAMPLES, member

FORMATS = ["yaml", "json", "jsonl"]
TEAMS = [
    {"team": name, "members": [member(f"Zoë {name}", "EMT")]}
    for name in ("Ash", "# End of the export.", "Yew")
]


@pytest.fixture
def restore(cli, tmp_path):
    """Add a file to a new registry. Gives the run, and what that registry then holds."""

    def run(file):
        copy = ("--registry", tmp_path / "copy.sqlite")
        added = cli("registry", "add", file, *copy)
        held = cli("registry", "export", "-f", "json", *copy).json()
        copy[1].unlink(missing_ok=True)
        return added, held

    return run


@pytest.mark.parametrize("form", FORMATS)
def test_no_part_of_an_export_restores(add, registry, restore, tmp_path, form):
    add(*TEAMS)
    file = tmp_path / f"backup.{form}"
    registry("export", "-o", file)
    whole = file.read_bytes().rstrip()
    line_ends = {at + more for at, byte in enumerate(whole) if byte == 10 for more in (0, 1)}
    for length in sorted({*line_ends, *range(0, len(whole), 29), len(whole) - 1}):
        file.write_bytes(whole[:length])
        added, held = restore(file)
        assert (added.status, held) == (2, []), whole[:length]
    file.write_bytes(whole)
    assert len(restore(file)[1]) == 3


@pytest.mark.parametrize("form", ["yaml", "jsonl"])
@pytest.mark.parametrize("encoding", ["utf-16", "utf-8-sig"])
def test_a_cut_is_told_in_what_powershell_saved(add, registry, restore, tmp_path, form, encoding):
    add(*TEAMS)
    lines, file = registry("export", "-f", form).out.splitlines(), tmp_path / f"backup.{form}"
    file.write_text("\r\n".join(lines), encoding)
    assert len(restore(file)[1]) == 3
    file.write_text("\r\n".join(lines[:-1]), encoding)
    assert "cut short" in restore(file)[0].err


@pytest.mark.parametrize("form", FORMATS)
def test_an_empty_export_restores_but_passes_no_check(add, registry, restore, cli, tmp_path, form):
    add({"team": "Ash"})
    registry("remove", "ash")
    registry("export", "-o", file := tmp_path / f"backup.{form}")
    added, held = restore(file)
    assert (added.status, held) == (0, [])
    assert cli("check", file).status == 2


@pytest.mark.parametrize("form", FORMATS)
@pytest.mark.parametrize("name", ["backup", "backup.bak", "backup.txt", "backup.json", "backup.jsonl"])
def test_an_export_restores_under_any_name(add, registry, restore, tmp_path, form, name):
    add(*TEAMS)
    assert registry("export", "-f", form, "-o", tmp_path / name).status == 0
    assert restore(tmp_path / name)[1] == registry("export", "-f", "json").json()


@pytest.mark.parametrize("form", FORMATS)
def test_no_limit_on_size_keeps_an_export_out(add, cli, registry, restore, tmp_path, monkeypatch, form):
    for revision in range(12):
        add(*(team | {"organization": f"Unit {revision}"} for team in TEAMS))
    registry("export", "-o", file := tmp_path / f"backup.{form}")
    for module in "loading.batching", "documents.text":
        monkeypatch.setattr(f"sargraph.{module}.MAX_BYTES", 500)
    monkeypatch.setattr("sargraph.documents.yaml_reader.MAX_VALUES", 50)
    assert restore(file)[1] == registry("export", "-f", "json").json()
    assert "larger than the limit" in cli("check", file).err

    stranger = {"team": "Large", "members": [member(f"Person {number}") for number in range(30)]}
    file.write_text(json.dumps(stranger))
    assert "limit" in restore(file)[0].err


def test_a_claim_of_a_profiles_type_restores_without_the_profile(registry, restore, tmp_path):
    (tmp_path / "team.json").write_text(json.dumps({"team": "Ash", "claims": ["hd-hasty-2"]}))
    assert registry("add", tmp_path / "team.json").status == 2
    registry("add", tmp_path / "team.json", "--profile", EXAMPLES / "standards" / "high-desert")
    registry("export", "-o", tmp_path / "backup.yaml")
    assert [team["claims"] for team in restore(tmp_path / "backup.yaml")[1]] == [["hd-hasty-2"]]


def test_other_programs_still_find_only_records(add, registry, cli):
    import jsonschema

    add(*TEAMS)
    names = sorted(team["team"] for team in TEAMS)
    lines = [json.loads(line) for line in registry("export", "-f", "jsonl").out.splitlines()]
    assert sorted(record["team"] for record in lines) == names
    assert sorted(record["team"] for record in yaml.safe_load_all(registry("export").out)) == names
    jsonschema.validate(lines, cli("export", "schema").json())
