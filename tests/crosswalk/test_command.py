import csv
import io

import pytest

from sargraph.api.crosswalk import compare
from sargraph.reports.crosswalk.html import crosswalk_values
from sargraph.reports.html import render
from tests.crosswalk.support import HOSTILE_LABEL, rows

FORMATS = ("text", "json", "csv", "markdown", "html", "sssom")


@pytest.mark.parametrize("output_format", FORMATS)
@pytest.mark.parametrize(
    ("source", "target", "expected"),
    [
        ("f1993", "nims", "Kind F (marine water)"),
        ("nims", "f1993", "Kind F (marine water)"),  # it has no counterpart, and still appears
        ("New Mexico", "nims509", "Land SAR Team Leader Type 2"),
        ("NIMS 508", "f1993-kind-g", "Cave SAR Team Type 2"),
        ("nims-land-2", "nm-task-force-2", "Land navigation"),
        ("Remote PIC", "nims", "Small Unmanned Aircraft System Team Type 2"),
        ("f1993-kind-g", "Cave SAR Technician Type 2", "Cave SAR Team Type 2"),
    ],
)
def test_each_sort_of_call_works_in_each_format(cli, source, target, expected, output_format):
    run = cli("crosswalk", source, target, "--format", output_format)
    assert (run.status, run.err) == (0, "")
    assert expected in " ".join(run.out.split())


@pytest.mark.parametrize(
    "order", ["f1993-type-1+f1993-kind-a", "ASTM F1993 Type I Kind A", "f1993 type 1, kind a"]
)
def test_the_coordinators_question_is_answered_first(cli, order):
    run = cli("crosswalk", order, "nims")
    assert run.out.splitlines()[2] == "Sure to fill the order: Land SAR Team Type 1."


def test_csv_has_the_rows_of_the_json(cli, tmp_path):
    cli("crosswalk", "nims", "f1993", "-o", tmp_path / "rows.csv")
    lines = list(csv.DictReader((tmp_path / "rows.csv").read_text("utf-8-sig").splitlines()))
    keys = ("subject", "relation", "object", "basis", "why")
    assert [[line[key] or None for key in keys] for line in lines if line["subject"]] == [
        [row[key] for key in keys] for row in rows("nims", "f1993")
    ]


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("nim", 'Did you mean "nims"?'),
        ("nims-land-3", '"nims-land-2"'),
        ("astm", '"f1848" or "f1993"'),
        ("ASTM Type I Kind A", "Write f1848-type-1+f1848-kind-a for Scent-discriminating dog"),
        ("ASTM Type I Kind A", "Write f1993-type-1+f1993-kind-a for"),
        ("NIMS Type I Kind A", "no standard or type"),
        ("", "The standards are"),
        ("f1993-type-1+", 'no standard or type ""'),
        ("f1993-type-1+f1993-type-2", "exclude each other"),
    ],
)
def test_a_bad_name_is_explained(cli, name, message):
    run = cli("crosswalk", name, "nm")
    assert (run.status, run.out) == (2, "")
    assert message in run.err


@pytest.mark.parametrize("sides", [("state", "f1993"), ("state-both", "nims-land-2")])
def test_a_profiles_text_stays_text(state, sides):
    report = compare(*sides, profiles=state)
    assert HOSTILE_LABEL in " ".join(report.to_text().split())
    assert "<script>" not in report.to_html()
    assert "<script>" not in report.to_markdown()
    for text, delimiter in ((report.to_csv(), ","), (report.to_sssom(), "\t")):
        assert not any(
            cell.startswith("=")
            for line in csv.reader(io.StringIO(text), delimiter=delimiter)
            for cell in line
        )


def test_the_output_never_overwrites_a_profile(cli, tmp_path):
    profile = tmp_path / "county.yaml"
    profile.write_text("profile: County\n", "utf-8")
    run = cli("crosswalk", "nims", "nm", "--profile", profile, "-o", profile)
    assert run.status == 2 and "overwrite" in run.err
    assert profile.read_text("utf-8") == "profile: County\n"


def test_the_page_needs_nothing_else():
    page = compare("nims", "f1993").to_html()
    assert "http" not in page and "<script" not in page


def test_a_matrix_that_is_turned_to_fit_still_reads_from_row_to_column():
    values = crosswalk_values(compare("f1993", "nims").crosswalk, lambda first, second: f"/{first}/{second}")
    label = "Land SAR Team Type 1: within: ASTM F1993 Kind A (wilderness)"
    assert f'<a href="/nims-land-1/f1993-kind-a" aria-label="{label}">' in render(
        "crosswalk/content.html", **values
    )


@pytest.mark.parametrize("output_format", ["text", "markdown", "html"])
def test_that_a_team_needs_no_dog_is_said_once(cli, output_format):
    without_dogs = [row for row in rows("nims", "f1848") if "need have none" in row["why"]]
    said = " ".join(cli("crosswalk", "nims", "f1848", "--format", output_format).out.split())
    assert said.count("need have none") == 1
    assert f"The other {len(without_dogs)}" in said
    assert "Cave SAR Team" not in said
