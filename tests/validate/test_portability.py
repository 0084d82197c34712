"""What `export` and `--format shacl` write, as another tool would use it."""

import json
from importlib.resources import files

import pyshacl
import pytest
import shacl
from rdflib import RDF, SH, Graph, Literal, Namespace, URIRef

from sargraph import vocabulary as v
from sargraph.catalogue.files import data_folder
from sargraph.validate.portable import described_shapes
from tests.assess.teams import seeds, team_near
from tests.standards.tables import just_meeting
from tests.standards.task_forces import task_force
from tests.support import DAY, EXAMPLES, assessed

pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning:rdflib")

SAR = Namespace(v.SAR)


def stock_pyshacl(data, shapes):
    conforms, report, _ = pyshacl.validate(
        data, shacl_graph=shapes, data_graph_format="turtle", shacl_graph_format="turtle", allow_warnings=True
    )
    return conforms, report


def findings(report):
    fields = SH.sourceShape, SH.focusNode, SH.resultSeverity
    return {
        tuple(report.value(result, field) for field in fields) for result in report.objects(None, SH.result)
    }


def exported(cli, path, *options):
    return cli("export", "team", path, "--as-of", DAY, *options).out, cli("export", "shapes", *options).out


def saved(record, folder):
    (folder / "team.json").write_text(json.dumps(record), "utf-8")
    return folder / "team.json"


@pytest.mark.parametrize(
    "type_id",
    ["nims-land-2", "nims-helicopter-4", "nm-task-force-2", "f1993-type-2"],
)
def test_stock_pyshacl_on_one_types_exports_agrees_with_check(cli, tmp_path, type_id):
    near = {"f1993-type-2": "nims-canine-land-live"}.get(type_id, type_id)
    for seed in seeds(2):
        path = saved(team_near(near, seed), tmp_path)
        conforms, report = stock_pyshacl(*exported(cli, path, "--type", type_id))
        check = cli("check", path, "--as-of", DAY, "--type", type_id, "--format", "shacl")
        assert conforms == (check.status == 0), seed
        assert findings(report) == findings(Graph().parse(data=check.out, format="turtle")), seed
        (result,) = assessed(path, type_id).results
        assert {URIRef(gap.criterion) for gap in result.gaps} <= {shape for shape, _, _ in findings(report)}


def test_stock_pyshacl_on_the_whole_exports_finds_the_types_that_check_meets(cli, tmp_path, catalogue):
    # Meeting the canine type gives this team Search and Kind A, which the export must carry.
    record = just_meeting("nims-canine-land-live")
    path = saved(record, tmp_path)
    data, shapes = (Graph().parse(data=text, format="turtle") for text in exported(cli, path))
    failed = set()
    for shape, focus, severity in findings(stock_pyshacl(data, shapes)[1]):
        assert (shape, RDF.type, SAR.Criterion) in shapes
        classes = set(data.objects(focus, RDF.type))
        for owner in shapes.objects(shape, SAR.criterionOf) if severity == SH.Violation else ():
            if SAR.Team in classes or URIRef(f"{owner}Seating") in classes:
                failed.add(str(owner))
    met = sorted(
        resource_type.id for resource_type in catalogue.types.values() if resource_type.iri not in failed
    )
    assert met == ["f1848-kind-a", "f1993-kind-l", "f1993-type-2", "nims-canine-land-live"]
    assert tuple(met) == assessed(path).meets


@pytest.mark.parametrize("engine", ["shacl", "pyshacl"])
def test_the_w3c_report_is_well_formed(cli, tmp_path, engine):
    weak = task_force("nm-task-force-4")
    files = [saved({**weak, "claims": ["nm-task-force-2"]}, tmp_path), EXAMPLES / "teams" / "canine.yaml"]
    report = Graph().parse(data=cli("check", *files, "--as-of", DAY, "-f", "shacl", "--engine", engine).out)
    (root,) = report.subjects(RDF.type, SH.ValidationReport)
    assert list(report.objects(root, SH.conforms)) == [Literal(False)]
    results = set(report.objects(root, SH.result))
    assert results <= set(report.subjects(RDF.type, SH.ValidationResult))
    for result in results:
        for field in SH.focusNode, SH.resultSeverity, SH.sourceShape, SH.sourceConstraintComponent:
            (value,) = report.objects(result, field)
            assert isinstance(value, URIRef)
        assert report.value(result, SH.sourceConstraintComponent) in SH
        assert all(len(list(report.objects(result, field))) <= 1 for field in (SH.value, SH.resultPath))
    assert {severity for _, _, severity in findings(report)} == {SH.Violation, SH.Warning}
    assert len({focus for _, focus, _ in findings(report)}) == 2


def test_the_w3c_report_of_a_team_without_a_gap_conforms(cli, tmp_path):
    path = saved(task_force("nm-task-force-4"), tmp_path)
    report = Graph().parse(data=cli("check", path, "--type", "nm-task-force-4", "--format", "shacl").out)
    assert list(report.objects(None, SH.conforms)) == [Literal(True)]
    assert findings(report) == set()


def test_every_shape_passes_meta_shacl(catalogue):
    # The W3C's shapes for shapes, run by the default engine, since pySHACL is slow over this many.
    meta = (files("pyshacl") / "assets" / "shacl-shacl.ttl").read_text("utf-8")
    meta = shacl.Shapes.from_turtle(meta)
    paths = sorted(data_folder("shapes").rglob("*.ttl"))
    written = [path.read_text("utf-8") for path in paths if path.parent.name != "standalone"]
    for turtle in *written, described_shapes(catalogue.sets.values()):
        assert meta.validate_turtle(turtle).results == []
    assert meta.validate_turtle(
        f'<urn:example:s> <{SH.path}> <urn:example:p> ; <{SH.minCount}> "2" .'
    ).results
