import pytest


@pytest.fixture
def written(tmp_path):
    """Write a profile, and give its path."""

    def write(text, name="local.yaml"):
        path = tmp_path / name
        path.write_text(text, encoding="utf-8")
        return path

    return write
