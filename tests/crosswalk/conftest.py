import pytest

from tests.crosswalk.support import STATE, profile_folder


@pytest.fixture(scope="session")
def state(tmp_path_factory):
    return profile_folder(tmp_path_factory.mktemp("state"), STATE)
