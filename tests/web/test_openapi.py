import re

import schemathesis
from hypothesis import given, settings
from hypothesis import strategies as st
from schemathesis import GenerationMode
from schemathesis.checks import not_a_server_error

from tests.web.server import AUTHORIZED, serving


def test_schemathesis_finds_no_server_error(tmp_path):
    with serving(tmp_path / "registry.sqlite") as server:
        schema = schemathesis.openapi.from_url(f"{server.url}/openapi.json")
        operations = [parsed.ok() for parsed in schema.get_all_operations()]
        # The saved queries' routes share one function, which /api/queries/{name} and this one exercise.
        operations = [
            one for one in operations if not re.match(r"/api/queries/(?!\{|types-requiring)", one.path)
        ]
        assert len(operations) > 10
        for operation in operations:

            @settings(max_examples=12)
            @given(st.one_of([operation.as_strategy(generation_mode=mode) for mode in GenerationMode]))
            def exercise(case):
                case.call_and_validate(headers=AUTHORIZED, checks=[not_a_server_error])

            exercise()
