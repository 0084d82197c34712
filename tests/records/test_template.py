import re

import pytest

from sargraph.api.template import template
from sargraph.catalogue import load_catalogue
from tests.records.support import record, upload
from tests.support import assessed, required_gaps


@pytest.mark.parametrize("type_id", load_catalogue().types)
def test_a_template_meets_nothing_until_it_is_uncommented(type_id, catalogue):
    text = template(type_id)
    untouched = assessed(upload(text))
    assert (untouched.claims, untouched.meets) == ((type_id,), ())
    filled = assessed(upload(re.sub(r"(?m)^# ?", "", text)))
    assert required_gaps(filled.results[0]) == []
    assert (type_id in filled.meets) == catalogue.types[type_id].is_complete
    assert filled.unknown_names == ()


def test_a_template_lists_alternatives_and_advice(cli):
    run = cli("template", "nims-helicopter-4")
    asked, advised = run.out.split("What it advises:")
    assert "Dual external hooks" in asked
    assert "Backup harness" in asked
    assert "NVG training" in advised


def test_the_outputs_suffix_chooses_the_format(cli, tmp_path):
    assert cli("template", "nims-land-2", "-o", tmp_path / "team.yaml").status == 0
    assert record(tmp_path / "team.yaml").claims == ("nims-land-2",)
    assert cli("template", "nims-land-2", "-o", tmp_path / "team.xlsx").status == 0
    assert (tmp_path / "team.xlsx").read_bytes().startswith(b"PK")
    assert cli("template", "nims-land-2", "-o", tmp_path / "team.csv").status == 2


def test_an_unknown_type_gets_a_suggestion(cli):
    run = cli("template", "nims-lnad-2")
    assert run.status == 2
    assert "nims-land-2" in run.err
