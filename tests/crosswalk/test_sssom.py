"""The SSSOM output, as the reference implementation reads it."""

import logging

import pytest
from sssom.constants import SchemaValidationType
from sssom.parsers import parse_sssom_table
from sssom.validators import validate

from sargraph.api.crosswalk import compare


def parsed(report, folder, caplog):
    path = folder / "rows.sssom.tsv"
    path.write_text(report.to_sssom(), "utf-8")
    # The parser's strict mode refuses all regular metadata, so look for the warnings that it stands for.
    mappings = parse_sssom_table(path)
    assert [logged.message for logged in caplog.records if logged.levelno >= logging.WARNING] == []
    validate(
        mappings,
        [SchemaValidationType.JsonSchema, SchemaValidationType.PrefixMapCompleteness],
        fail_on_error=True,
    )
    lines = [line for line in report.to_sssom().splitlines() if not line.startswith("#")]
    assert len(mappings.df) == len(lines) - 1  # the parser drops a malformed row in silence
    return mappings.df


@pytest.mark.filterwarnings("ignore")
def test_a_crosswalk_is_valid_and_claims_no_human_curation(tmp_path, caplog):
    table = parsed(compare("nims-land-1+nims-helicopter-5", "f1993"), tmp_path, caplog)
    found = {
        (row.subject_id, row.object_id): (row.predicate_id, row.mapping_justification)
        for row in table.itertuples()
    }
    assert found["nims:LandSarTeamType1", "f1993:KindA"] == ("rdfs:subClassOf", "semapv:LogicalReasoning")
    assert found["nims:LandSarTeamType1", "f1993:TypeII"] == ("owl:disjointWith", "semapv:LogicalReasoning")
    assert found["nims:HelicopterSarTeamType5", "f1993:TypeII"] == (
        "skos:closeMatch",
        "semapv:UnspecifiedMatching",
    )
    assert all(comment.startswith("Model-labelled") for comment in table.comment)


@pytest.mark.filterwarnings("ignore")
def test_a_profiles_crosswalk_is_valid_with_no_term_found_on_either_side(state, tmp_path, caplog):
    table = parsed(compare("f1993", "state", profiles=state), tmp_path, caplog)
    assert "sssom:NoTermFound" in set(table.subject_id) & set(table.object_id)
    assert "owl:equivalentClass" in set(table.predicate_id)
