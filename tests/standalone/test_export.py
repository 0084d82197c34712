import subprocess
from datetime import date

import pyshacl
import pytest
from rdflib import OWL, RDF, RDFS, Graph

import sargraph
from sargraph.catalogue.files import criteria_files
from sargraph.standalone.document import standalone_shapes
from sargraph.standalone.shipping import FOLDER, shipped_files
from tests.standalone.boundary import meeting
from tests.support import DAY, program

TYPE = "nm-task-force-4"
EXPORT = ("export", "shapes", "--standalone", "--as-of", DAY, "--type")


def test_the_pyshacl_command_judges_what_convert_writes(cli, tmp_path):
    shapes, team = tmp_path / "shapes.ttl", tmp_path / "team.ttl"
    record = meeting(TYPE)
    record["members"][1]["field_hours"] = 3
    team.write_text(sargraph.convert(record, format="turtle").text)
    assert cli(*EXPORT, TYPE, "-o", shapes).status == 0
    run = subprocess.run(
        [program("pyshacl"), "-s", shapes, team], capture_output=True, text=True, check=False
    )
    assert run.returncode == 1
    assert "Results (1)" in run.stdout
    assert "SELECT" not in run.stdout
    assert "Second lacks equipment for 4 hours in the field" in run.stdout


def test_the_header_heads_the_file_and_is_in_the_graph(cli):
    text = cli(*EXPORT, "nims-helicopter-5").out
    assert text == cli(*EXPORT, "nims-helicopter-5").out
    assert text.startswith("# Standalone shapes for ")
    graph = Graph().parse(data=text, format="turtle")
    header = graph.value(graph.value(None, RDF.type, OWL.Ontology), RDFS.comment)
    assert "Only declared positions count" in header
    assert "whole sets of kit" not in header


def test_the_shipped_files_are_current(catalogue):
    """Run `make shapes` after a change to the ontology, the shapes or their translation."""
    files = dict(shipped_files(catalogue))
    assert {path.name for path in FOLDER.glob("*.ttl")} == files.keys()
    assert [name for name, turtle in files.items() if (FOLDER / name).read_text("utf-8") != turtle] == []


def test_only_the_types_with_too_many_rows_of_seats_are_not_shipped(catalogue):
    for known in catalogue.types.values():
        if not (catalogue.definition_of(known).is_superseded or (FOLDER / f"{known.id}.ttl").exists()):
            with pytest.raises(sargraph.InputError, match=f"{known.id} has no .* {len(known.seats)} rows"):
                standalone_shapes([known], catalogue, date(2026, 6, 1))


def test_the_untargeted_files_fail_any_graph_and_no_export_has_their_guard():
    written = [
        path for path in FOLDER.parent.glob("*/*.ttl") if path.parent.name not in ("meta", "standalone")
    ]
    assert [path.name for path in written if 'sh:targetNode "this file"' not in path.read_text("utf-8")] == []
    conforms, _, text = pyshacl.validate(
        Graph(), shacl_graph=Graph().parse(FOLDER.parent / "nims508/land.ttl")
    )
    assert not conforms
    assert "shapes/standalone/" in text
    assert not any(b'"this file"' in file.content for file in criteria_files())


def test_a_criterion_that_cannot_be_translated_is_refused_and_not_dropped(tmp_path):
    profile = tmp_path / "names.ttl"
    profile.write_text("""
        @prefix sar: <https://w3id.org/sargraph/core/> . @prefix sh: <http://www.w3.org/ns/shacl#> .
        @prefix nm: <https://w3id.org/sargraph/nm/> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
        <https://example.org/name> a sar:Criterion ; rdfs:label "A county name" ; sar:basis sar:Stated ;
            sar:criterionOf nm:TaskForceTypeIV ; sar:source nm:clause-b-2-a-4 ;
            sh:path sar:name ; sh:pattern "^C" .
    """)
    with pytest.raises(sargraph.InputError, match="A county name"):
        sargraph.export_shapes(TYPE, standalone=True, profiles=[profile])


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["--standalone"], "are for a type"),
        (["--as-of", DAY], "only standalone shapes"),
        (["--standalone", "--type", TYPE, "--as-of", "soon"], "not a date"),
    ],
)
def test_options_that_do_not_fit_are_errors(cli, arguments, said):
    run = cli("export", "shapes", *arguments)
    assert (run.status, run.out) == (2, "")
    assert said in run.err


def test_kit_that_depends_on_who_holds_a_seat_is_refused_and_not_dropped(tmp_path):
    profile = tmp_path / "leaders.ttl"
    profile.write_text("""
        @prefix sar: <https://w3id.org/sargraph/core/> . @prefix sh: <http://www.w3.org/ns/shacl#> .
        @prefix nm: <https://w3id.org/sargraph/nm/> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
        <https://example.org/kit> a sar:Criterion ; rdfs:label "A leader's snorkel" ; sar:basis sar:Stated ;
            sar:criterionOf <https://w3id.org/sargraph/nims/LandSarTeamType2> ; sar:source nm:clause-b-2-a-4 ;
            sh:path sar:hasAssignment ; sh:node [ sh:or (
                [ sh:not [ sh:path sar:occupant ; sh:qualifiedMinCount 1 ;
                           sh:qualifiedValueShape [ sh:path sar:isLeader ; sh:hasValue true ] ] ]
                [ sh:path sar:occupant ;
                  sh:node [ sh:path sar:hasItem ;
                            sh:hasValue <https://w3id.org/sargraph/term/Snorkel> ] ] ) ] .
    """)
    with pytest.raises(sargraph.InputError, match=r"no standalone shapes.*A leader's snorkel"):
        sargraph.export_shapes("nims-land-2", standalone=True, profiles=[profile])
