"""`sargraph query` and `sargraph.sparql`, as their users meet them."""

import csv
import io
import json
import socket

import pytest
import rdflib
from rdflib.query import Result

import sargraph
from tests.query.support import AIR, RIDGE, TEAM_FILES
from tests.support import DAY, EXAMPLES, ROOT

SAR = rdflib.Namespace("https://w3id.org/sargraph/core/")
NAMES = "SELECT ?name { ?team a sar:Team ; sar:name ?name } ORDER BY ?name"


@pytest.fixture
def query(cli, monkeypatch):
    monkeypatch.delenv("COLUMNS", raising=False)
    return lambda *arguments: cli("query", *arguments, "--as-of", DAY)


@pytest.fixture
def quick(query, monkeypatch):
    """Without the standards, which take most of a run to load."""
    monkeypatch.setattr("sargraph.api.query.knowledge_graph", lambda _: b"")
    return query


@pytest.fixture
def file(tmp_path):
    def write(name, content):
        (tmp_path / name).write_text(content if isinstance(content, str) else json.dumps(content), "utf-8")
        return tmp_path / name

    return write


def column(run, name):
    return [row[name]["value"] for row in run.json()["results"]["bindings"]]


def test_every_saved_query_is_listed(query):
    names = sorted(path.stem for path in (ROOT / "queries").glob("*.rq"))
    listing = query().out
    assert len(names) >= 20
    assert all(f"\n  {name}  " in listing for name in names)
    assert "-p type=f1993-type-1 -p kind=f1993-kind-a" in listing
    listed = {entry["name"]: entry for entry in query("--format", "json").json()}
    assert list(listed) == names
    assert [parameter["name"] for parameter in listed["lapsing-soon"]["parameters"]] == ["from", "days"]


def test_show_prints_the_file(query):
    assert query("who-holds", "--show").out == (ROOT / "queries" / "who-holds.rq").read_text("utf-8")


def test_a_table_says_how_its_arguments_were_understood(query):
    run = query("what-counts-as", "--param", "term=land sar team leader type ii")
    assert (run.status, run.err) == (0, "")
    assert run.out.splitlines()[1:] == [
        "  term = Land SAR Team Leader Type 2",
        "",
        "relation       label",
        "-------------  --------------------------------------",
        "implies        Land SAR Technician Type 2",
        "is implied by  Land SAR Strike Team/Task Force Leader",
        "is implied by  Land SAR Team Leader Type 1",
        "",
        "3 rows.",
    ]


def test_a_table_fits_the_terminal(quick, monkeypatch):
    monkeypatch.setenv("COLUMNS", "40")
    run = quick('SELECT ?id ?why { VALUES (?id ?why) { ("a-b" "' + "word " * 12 + '") ("c" "short") } }')
    assert run.out.splitlines()[2:5] == [
        "a-b  " + " ".join(["word"] * 7),
        " " * 5 + " ".join(["word"] * 5),
        "c    short",
    ]


def test_control_characters_do_not_reach_the_terminal(quick):
    assert "\x1b" not in quick(r'SELECT ?x { BIND ("\u001B[2J" AS ?x) }').out


def test_an_argument_is_a_term_and_never_part_of_the_query(quick, file):
    odd = '" } UNION { ?team sar:name ?name } # \\'
    data = file("teams.json", [{"team": odd, "id": "odd"}, {"team": "Plain"}])
    own = file("own.rq", "SELECT ?name ?id { ?team sar:name ?name ; sar:identifier ?id }")
    assert column(quick(own, "-p", f"name={odd}", "--data", data, "-f", "json"), "id") == ["odd"]


@pytest.mark.parametrize(
    ("typed", "term"),
    [
        ("7", rdflib.Literal(7)),
        ('"7"', rdflib.Literal("7")),
        ("2026-06-01", rdflib.Literal("2026-06-01", datatype=rdflib.XSD.date)),
        ("f1993-kind-a", rdflib.URIRef("https://w3id.org/sargraph/f1993/KindA")),
        ("litter basket", rdflib.URIRef("https://w3id.org/sargraph/term/LitterBasket")),
        ("sar:Team", SAR.Team),
        ("<urn:x>", rdflib.URIRef("urn:x")),
        ("other words", rdflib.Literal("other words")),
    ],
)
def test_an_undeclared_argument_is_what_it_looks_like(quick, typed, term):
    run = quick("SELECT ?x { OPTIONAL { ?x ?p ?o } }", "-p", f"x={typed}", "-f", "json")
    assert list(Result.parse(io.StringIO(run.out), format="json")) == [(term,)]


def test_a_file_of_ones_own_may_declare_parameters(quick, file):
    text = '# How many?\n# Parameter ?n (integer, default "1"): A number.\nSELECT ?n ?twice {\n'
    own = file("own.rq", "\ufeff" + text + "VALUES ?n { 1 }\nBIND (2 * ?n AS ?twice) }")
    assert column(quick(own, "-f", "json"), "twice") == ["2"]
    assert column(quick(own, "-p", "n=21", "-f", "json"), "twice") == ["42"]


def test_data_may_be_spreadsheets_and_records_together(quick):
    data = ["--data", EXAMPLES / "rosters" / "ridge.csv", "--data", TEAM_FILES[0]]
    run = quick("teams-meeting", "-p", "type=f1993-type-1", *data, "-f", "json")
    assert run.status == 0
    assert column(run, "name") == ["Example Air Rescue One", "Example Ridge Search Team"]


def test_a_bad_record_is_reported_and_the_rest_are_answered(quick, file):
    data = file("teams.yaml", "- team: Good\n- team: Bad\n  members: 7\n- team: Twin\n  id: good\n")
    run = quick(NAMES, "--data", data, "-f", "json")
    assert (run.status, column(run, "name")) == (2, ["Good"])
    assert f"{data}, line 3" in run.err
    assert 'two teams have the ID "good"' in run.err


def test_with_no_usable_record_there_is_no_answer(quick, tmp_path):
    run = quick("failed-claims", "--data", tmp_path / "absent.yaml")
    assert (run.status, run.out) == (2, "")
    assert "absent.yaml" in run.err


def test_a_query_about_teams_says_when_there_are_none(quick):
    run = quick("failed-claims")
    assert run.status == 0
    assert "--data" in run.err


def test_a_mistyped_team_is_not_a_team_without_gaps(quick):
    run = quick("gaps-of-team", "-p", "id=example-rige", "--data", TEAM_FILES[2])
    assert (run.status, run.out) == (2, "")
    assert f'"{RIDGE}"' in run.err


def test_a_record_cannot_state_its_own_verdict(quick, file):
    text = f"""@prefix sar: <{SAR}> . @prefix nims: <https://w3id.org/sargraph/nims/> .
        <urn:t> a sar:Team, nims:LandSarTeamType2 ; sar:name "T" ; sar:meets nims:LandSarTeamType2 ."""
    asked = "SELECT ?name ?type { ?team sar:name ?name OPTIONAL { ?team sar:meets ?type } }"
    assert quick(asked, "--data", file("team.ttl", text), "-f", "csv").out == "name,type\r\nT,\r\n"


@pytest.mark.parametrize("name", ["json", "xml", "csv", "tsv"])
def test_rdflib_reads_each_results_format(quick, file, name):
    awkward = 'Équipe, "<b>" & 犬'
    run = quick(NAMES, "--data", file("team.json", {"team": awkward}), "--format", name)
    assert list(Result.parse(io.BytesIO(run.out.encode()), format=name)) == [(rdflib.Literal(awkward),)]


@pytest.mark.parametrize(
    ("name", "parser"),
    [("text", "turtle"), ("turtle", "turtle"), ("ntriples", "nt"), ("jsonld", "json-ld"), ("rdfxml", "xml")],
)
def test_rdflib_reads_each_graph_format(quick, name, parser):
    run = quick('CONSTRUCT { <urn:t> sar:name "犬" } {}', "--format", name)
    assert set(rdflib.Graph().parse(data=run.out, format=parser)) == {
        (rdflib.URIRef("urn:t"), SAR.name, rdflib.Literal("犬"))
    }


def test_ask(quick):
    assert quick("ASK { ?team rdf:type sar:Team }").out == "false\n"
    assert quick("ASK {}", "-f", "json").json()["boolean"] is True


def test_no_csv_cell_starts_a_formula(quick):
    asked = 'SELECT ?x { VALUES ?x { "=1+1" "+a" "@b" "-c" "\\t=d" "=e"^^xsd:integer -3 -0.5 "a=b" } }'
    cells = [cell for (cell,) in csv.reader(io.StringIO(quick(asked, "-f", "csv").out))]
    assert cells == ["x", "'=1+1", "'+a", "'@b", "'-c", "'\t=d", "'=e", "-3", "-0.5", "a=b"]
    assert column(quick(asked, "-f", "json"), "x")[0] == "=1+1"


def test_output_goes_to_a_file_but_never_over_an_input(quick, file, tmp_path):
    own, data = file("own.rq", NAMES), file("team.yaml", "team: T")
    for taken in own, data:
        assert "would overwrite" in quick(own, "--data", data, "-o", taken).err
    assert quick(own, "--data", data, "-f", "tsv", "-o", tmp_path / "out.tsv").out == ""
    assert (tmp_path / "out.tsv").read_text() == '?name\n"T"\n'


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["failed-claim"], 'no saved query "failed-claim". Did you mean "failed-claims"'),
        (["absent.rq"], "absent.rq: cannot read this file"),
        (["teams-meeting", "-p", "type"], "Write it as NAME=VALUE"),
        (["teams-meeting", "-p", "kind=a"], 'no parameter "kind". It takes type'),
        (["teams-meeting", "-p", "type=a", "-p", "type=b"], "given twice"),
        (["teams-meeting", "-p", "type=nims-land-9"], "at parameter type: "),
        (["types-requiring", "-p", "term=Liter basket"], 'Did you mean "Litter basket"'),
        (["no-counterpart", "-p", "other=iso"], 'no standard "iso"'),
        (["lapsing-soon", "-p", "days=1 } #"], "at parameter days: "),
        (["lapsing-soon", "-p", "from=6/1/26"], "YYYY-MM-DD"),
        (["SELECT ?a { ?a ?b ?c }", "-p", "c=1"], "Add ?c to its SELECT clause"),
        (["SELECT * { ?a nope:b ?c }"], "a prefix is not declared"),
        (["ASK {}", "-f", "turtle"], "Use json, xml, csv or tsv"),
        (["DESCRIBE <urn:x>", "-f", "csv"], "Use turtle, "),
    ],
)
def test_a_wrong_call_says_why(quick, arguments, said):
    run = quick(*arguments)
    assert (run.status, run.out) == (2, "")
    assert said in run.err


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("# A question?\nSELECT ?a {\n  ?a ?b , ?c\n}", "line 3, column "),
        ("# A question?\n# Parameter ?a (colour)\nASK {}", "line 2: this parameter cannot be read"),
        ("", "it is empty"),
    ],
)
def test_a_fault_in_a_file_has_its_place(quick, file, text, said):
    own = file("own.rq", text)
    run = quick(own)
    assert run.status == 2
    assert run.err.startswith(f"Error: {own}") and said in run.err


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("SELECT * {\n SERVICE <URL> { ?s ?p ?o } }", "line 2: SERVICE is not allowed"),
        ("SELECT * { BIND (<URL> AS ?u) service silent ?u { ?s ?p ?o } }", "SERVICE is not allowed"),
        ("ASK { FILTER EXISTS { # a comment\nSERVICE<URL>{} } }", "SERVICE is not allowed"),
        (r"ASK { \u0053ERVICE <URL> {} }", "Error: "),
        ("SELECT * FROM <URL> { ?s ?p ?o }", "FROM is not allowed"),
        ("SELECT * from named <URL> { GRAPH ?g { ?s ?p ?o } }", "FROM is not allowed"),
        ("LOAD <URL>", "this is an update"),
        ("PREFIX a: <URL>\n# a comment\nINSERT DATA { a:s a:p a:o }", "this is an update"),
        ("DELETE WHERE { ?s ?p ?o }", "this is an update"),
        ("DROP ALL", "this is an update"),
    ],
)
def test_a_query_reaches_nothing_outside_and_changes_nothing(quick, text, said):
    with socket.create_server(("127.0.0.1", 0)) as mock:
        run = quick(text.replace("URL", f"http://127.0.0.1:{mock.getsockname()[1]}/"))
        mock.setblocking(False)
        with pytest.raises(BlockingIOError):
            mock.accept()
    assert (run.status, run.out) == (2, "")
    assert said in run.err


@pytest.mark.parametrize("word", ["service", "SERVICE", "from", "load"])
def test_those_words_are_legal_in_a_string_a_name_or_a_comment(quick, word):
    text = f"""PREFIX {word}: <urn:{word}:> # {word} <urn:x> {{}}
        SELECT ?{word} {{ VALUES ?{word} {{ "Forest {word} <urn:x> {{}}" {word}:{word} }} }}"""
    assert column(quick(text, "-f", "json"), word) == [f"Forest {word} <urn:x> {{}}", f"urn:{word}:{word}"]


def test_from_python():
    report = sargraph.sparql(
        "nearly-meeting", TEAM_FILES, arguments={"type": "nims-helicopter-3", "most": 2}, as_of=DAY
    )
    assert [(row["id"], row["gaps"]) for row in report.rows] == [(AIR, "2")]
    assert report.errors == ()
    with pytest.raises(sargraph.InputError, match="no saved query"):
        sargraph.sparql("no-such-query")
