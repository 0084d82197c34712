"""Questions that a researcher would write from the manual, and what is said when they find nothing."""

import sys
from datetime import date

import pytest

import sargraph
from sargraph.query.hints import hints_for
from sargraph.query.running import Query, run_query
from tests.query.support import AIR, DOGS, RIDGE, TEAM_FILES
from tests.support import DAY, EXAMPLES


@pytest.fixture
def select(store, catalogue):
    def rows(text):
        return {
            tuple(cell and cell.value for cell in row) for row in run_query(store, Query(text, {}, prefixes))
        }

    prefixes = catalogue.prefixes
    return rows


def test_hours_in_the_field_are_a_number(select):
    asked = """SELECT ?id ?hours ?min { ?type sar:identifier ?id ; sar:hasCriterion ?c .
        ?c sar:measures sar:fieldHours ; sar:atLeast ?hours ; sar:minimum ?min }"""
    hours = {4: "4", 3: "8", 2: "12", 1: "24"}  # New Mexico's clauses B.2.a to B.2.d
    assert select(asked) >= {(f"nm-task-force-{level}", needed, needed) for level, needed in hours.items()}


def test_radios_have_a_count_and_a_number_of_frequencies(select):
    asked = """SELECT ?radios ?frequencies { nm:TaskForceTypeI sar:hasCriterion ?c .
        ?c sar:counts sar:hasUnit ; sar:minimum ?radios ;
        sar:measures sar:sarFrequencies ; sar:atLeast ?frequencies }"""
    assert select(asked) == {("2", "3")}


def test_what_is_asked_of_one_person_is_not_asked_of_each(select):
    assert select("SELECT ?scope { ?c sar:asksFor term:FieldTeamLeaderTraining ; sar:scope ?scope }") == {
        ("leader",)
    }
    seats = select("SELECT ?scope { nims:helicopter-pilot-nvg-training sar:appliesToSeat/sar:scope ?scope }")
    assert seats == {("seat",)}


def test_a_seat_holders_kit_has_its_own_number(select):
    asked = (
        "SELECT ?least { nims:dive-diver-dive-cutting-device sar:counts sar:hasUnit ; sar:minimum ?least }"
    )
    assert select(asked) == {("2",)}


def test_the_dog_of_a_type_has_its_truth_value(select):
    asked = """SELECT ?id ?value { ?c sar:measures sar:isScentDiscriminating ; sar:equals ?value ;
        sar:criterionOf/sar:identifier ?id FILTER STRSTARTS(?id, "f1848") }"""
    assert select(asked) == {("f1848-type-1", "true"), ("f1848-type-2", "false")}


def test_every_team_gets_a_result_for_each_type_named_and_keeps_its_failed_claims(cli):
    types = ["nims-land-1", "nims-helicopter-1", "nm-task-force-4"]
    query = "SELECT ?id ?type { ?team sar:identifier ?id ; sar:hasResult/sar:forType/sar:identifier ?type }"
    run = cli(
        "query", query, "--data", EXAMPLES / "teams", "-f", "csv", *(f"--type={type_id}" for type_id in types)
    )
    expected = [f"{team},{type_id}" for team in (AIR, DOGS, RIDGE) for type_id in types]
    assert sorted(run.out.split()[1:]) == sorted(expected)
    failed = [
        sargraph.sparql("failed-claims", TEAM_FILES, as_of=DAY, types=asked).rows for asked in ((), types)
    ]
    assert failed[0] == failed[1] != []


def test_equipment_and_dogs_that_do_not_count_are_not_had(facts_of):
    lots = [{"item": "Litter", "expires": "2020-01-01"}, "Helmet"]
    facts = facts_of({"team": "T", "equipment": lots, "dogs": [{"name": "Rex", "status": "suspended"}]})
    assert "Helmet" in facts.personal
    assert "Litter" not in facts.personal
    assert "Rex" not in facts.personal


@pytest.mark.parametrize(
    ("pattern", "words"),
    [
        ('?t skos:prefLabel "EMT"', 'Write "EMT"@en'),
        ("?t rdfs:label ?l FILTER (?l = 'Litter')", 'Write "Litter"@en'),
        ('?t skos:prefLabel "Litter"@en-US', 'Write "Litter"@en'),
        ('?t sar:identifier "nims-land-1"@en', 'Write "nims-land-1".'),
        ("?t sar:hasCriteria ?c.", "sar:hasCriteria is in no triple. Did you mean"),
        ("?t a sar:resourcetype", "sar:ResourceType"),
        ("?t sar:asksFor sar:Litter", "term:Litter"),
        ("?t sar:prefLabel ?l", "skos:prefLabel"),
        ("?t <core/minimun> ?n", "sar:minimum"),
        ("?t skos:preflabel ?l", "skos:prefLabel"),
        ('?t sar:identifier "nims-lnad-1"', 'Did you mean "nims-land-1"?'),
        ("?t my:hasGaps ?g", "my:hasGaps is in no triple"),
    ],
)
def test_a_slip_gets_a_hint(store, catalogue, pattern, words):
    text = f"PREFIX my: <https://example.org/#> SELECT * {{ {pattern} }}"
    (hint,) = hints_for(Query(text, prefixes=catalogue.prefixes), store)
    assert words in hint


def test_a_sound_query_gets_none(store, catalogue):
    text = """PREFIX unused: <https://example.org/> # not sar:hasCriteria, nor "EMT"
        SELECT * { GRAPH <graph/knowledge> { _:c sar:minimum ?n ; sar:scope "seat" ; sar:row "sar:nothing" }
        FILTER (xsd:integer(?n) < 3 && ?n > 1e3 && NOW() > "2020-01-01T00:00:00"^^xsd:dateTime) }"""
    assert hints_for(Query(text, prefixes=catalogue.prefixes), store) == []


@pytest.mark.parametrize("form", ["SELECT *", "SELECT (COUNT(*) AS ?n)", "ASK", "CONSTRUCT WHERE"])
def test_each_form_of_finding_nothing_is_explained(form):
    (notice,) = sargraph.sparql(form + " { ?t sar:hasCriteria ?c }").notices
    assert "sar:hasCriterion" in notice


def test_a_slip_that_gives_too_many_rows_is_pointed_out():
    report = sargraph.sparql("SELECT * { ?t a sar:Standard FILTER NOT EXISTS { ?t skos:preflabel [] } }")
    assert report.rows
    assert report.notices == ('skos:preflabel is in no triple. Did you mean "skos:prefLabel"?',)


def test_text_that_is_compared_as_a_string_needs_no_tag(store, catalogue):
    text = 'SELECT * { ?t skos:prefLabel ?l FILTER (STR(?l) = "EMT" && CONTAINS(?l, "Litter")) }'
    assert hints_for(Query(text, prefixes=catalogue.prefixes), store) == []


def test_an_undeclared_prefix_is_named():
    with pytest.raises(sargraph.InputError, match="not declared: `foaf:`"):
        sargraph.sparql("SELECT * { ?t sar:name ?n ; foaf:name ?n }")


def test_a_saved_query_says_what_no_rows_mean():
    report = sargraph.sparql("nims-for-astm", arguments={"kind": "f1993-kind-f"})
    assert (report.rows, len(report.notices)) == ([], 1)
    assert report.notices[0].startswith("No NIMS team answers this order.")


def test_missing_teams_and_missing_results_are_explained():
    query = "SELECT * { ?team sar:hasResult/sar:forType nm:TaskForceTypeI }"
    assert "--data" in sargraph.sparql(query).notices[-1]
    assert "--type" in sargraph.sparql(query, TEAM_FILES[0]).notices[-1]


def test_values_are_typed_beside_the_rows_of_text():
    report = sargraph.sparql("""SELECT ?n ?x ?day ?ok ?text ?odd { VALUES (?n ?x ?day ?ok ?text ?odd) {
        (10 1.5 "2026-03-01"^^xsd:date true "<b>7</b>"@en "soon"^^xsd:date)
        (9 UNDEF "9999-12-31"^^xsd:date UNDEF "7" UNDEF) (UNDEF 2.5 UNDEF false UNDEF UNDEF) } }""")
    first = {"n": 10, "x": 1.5, "day": date(2026, 3, 1), "ok": True, "text": "<b>7</b>", "odd": "soon"}
    assert report.typed_rows[0] == first
    assert (report.typed_rows[1]["text"], report.typed_rows[1]["x"], report.rows[0]["n"]) == ("7", None, "10")
    frame = report.to_dataframe()
    assert list(frame.columns) == report.columns == list(first)
    assert (frame["n"].sum(), str(frame["n"].dtype), frame["day"].min().month) == (19, "Int64", 3)
    assert "<td>&lt;b&gt;7&lt;/b&gt;</td>" in report._repr_html_()


def test_an_empty_result_keeps_its_columns_and_pandas_stays_optional(monkeypatch):
    report = sargraph.sparql('SELECT ?term ?why { ?term skos:prefLabel "EMT" }')
    assert list(report.to_dataframe().columns) == ["term", "why"]
    monkeypatch.setitem(sys.modules, "pandas", None)
    assert "<th>why</th>" in report._repr_html_()
    assert "language tag" in report._repr_html_()
    with pytest.raises(ImportError, match="pip install pandas"):
        report.to_dataframe()
