import json

import pytest


@pytest.fixture
def path(tmp_path):
    return tmp_path / "registry.sqlite"


@pytest.fixture
def registry(cli, path):
    """Run a registry command on this test's file."""
    return lambda *arguments: cli("registry", *arguments, "--registry", path)


@pytest.fixture
def add(registry, tmp_path):
    def run(*records):
        (tmp_path / "batch.json").write_text(json.dumps(records))
        return registry("add", tmp_path / "batch.json")

    return run
