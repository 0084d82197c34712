import csv
import io
import json
import re
from html.parser import HTMLParser

import openpyxl
import pytest
from markdown_it import MarkdownIt
from rdflib import SH, Graph

from tests.registry.teams import land_team
from tests.support import DAY, EXAMPLES

RIDGE = EXAMPLES / "teams" / "ridge.yaml"
HEADLINE = "Meets Land SAR Team Type 2. Three gaps to Type 1."
AWKWARD = [
    "=1+1",
    "+1",
    "-1",
    "@SUM(A1)",
    "<script>x</script>",
    "a|b *c* [d](e) `f` &amp;",
    "1. one",
    "http://x",
]


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.texts, self.addresses = set(), [], []
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.addresses += [value for name, value in attributes if name in ("src", "href")]

    def handle_data(self, data):
        self.texts.append(data.strip())


@pytest.fixture
def awkward(tmp_path):
    """A team for each awkward text, which is its name, its organization and a member's who is in a gap."""
    teams = [land_team(f"t{number}", team=text, organization=text) for number, text in enumerate(AWKWARD)]
    for team in teams:
        team["members"][0] |= {"name": team["team"], "equipment": []}
    (tmp_path / "teams.json").write_text(json.dumps(teams))
    return tmp_path / "teams.json"


def test_html_is_one_page_with_the_verdict_ladder_seats_gaps_sources_and_date(cli):
    html = cli("check", RIDGE, "--as-of", DAY, "-f", "html").out
    text = " ".join(Page(html).texts)
    for expected in (
        HEADLINE,
        "19 of 19 criteria",
        "20 of 24 criteria",
        "Ana Alder",
        "Litter basket",
        "8-508-1173",
        DAY,
    ):
        assert expected in text
    assert Page(html).addresses == ["data:,"]
    assert not re.search(r"url\(|@import|<script", html)


def test_names_stay_text_in_html_and_markdown(cli, awkward):
    markdown = MarkdownIt("commonmark").enable("table").render(cli("check", awkward, "-f", "markdown").out)
    for page in Page(cli("check", awkward, "-f", "html").out), Page(markdown):
        assert all(page.texts.count(text) >= 2 for text in AWKWARD)
        assert "script" not in page.tags
        assert all(address.startswith(("#", "data:")) for address in page.addresses)


def test_no_csv_cell_starts_a_formula(cli, awkward):
    rows = list(csv.DictReader(io.StringIO(cli("check", awkward, "--as-of", DAY, "-f", "csv").out)))
    assert [row["Team"] for row in rows] == [f"'{text}" for text in AWKWARD[:4]] + AWKWARD[4:]
    assert {(row["Type ID"], row["Verdict"], row["Gaps"]) for row in rows} == {("nims-land-2", "short", "7")}


def test_a_workbook_has_a_summary_and_only_text_where_a_user_wrote(cli, awkward, tmp_path):
    assert cli("check", awkward, "--as-of", DAY, "-o", tmp_path / "report.xlsx").status == 1
    book = openpyxl.load_workbook(tmp_path / "report.xlsx")
    assert book.sheetnames == ["Summary", "Results", "Gaps", "Seats", "Notices", "Crews"]
    assert [cell.value for cell in book["Summary"]["A"][1:]] == AWKWARD
    cells = [cell for sheet in book for row in sheet for cell in row]
    assert [cell for cell in cells if cell.data_type == "f" or cell.hyperlink] == []


def test_the_w3c_report_has_a_result_for_each_unmet_criterion(cli):
    report = Graph().parse(data=cli("check", RIDGE, "-t", "nims-land-1", "--as-of", DAY, "-f", "shacl").out)
    shapes = {str(shape).rpartition("/")[2] for shape in report.objects(None, SH.sourceShape)}
    assert shapes == {"land-1-personnel", "land-1-team-leaders", "land-1-technicians", "land-litter-basket"}
    assert [literal.value for literal in report.objects(None, SH.conforms)] == [False]


@pytest.mark.parametrize("output_format", ["text", "json", "html", "markdown", "csv"])
def test_every_format_names_a_profile_that_a_verdict_leans_on(cli, output_format):
    team, profile = (EXAMPLES / "profiles" / name for name in ("valley-team.yaml", "county.yaml"))
    report = cli("check", team, "--profile", profile, "--as-of", DAY, "-f", output_format).out
    assert ('"profiles": [\n' if output_format == "json" else "Leans on the profile") in report
