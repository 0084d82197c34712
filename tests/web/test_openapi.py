import pytest
import schemathesis
from hypothesis import settings
from schemathesis.checks import not_a_server_error

from tests.web.server import AUTHORIZED, serving


@pytest.fixture(scope="module")
def api(tmp_path_factory):
    with serving(tmp_path_factory.mktemp("fuzzed") / "registry.sqlite") as server:
        yield schemathesis.openapi.from_url(f"{server.url}/openapi.json")


schema = schemathesis.pytest.from_fixture("api")


@schema.parametrize()
@settings(max_examples=10)
def test_no_request_causes_a_server_error(case):
    case.call_and_validate(headers=AUTHORIZED, checks=[not_a_server_error])
