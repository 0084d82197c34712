"""The editor in Chromium, and axe-core on the site's pages."""

import csv
import io
import re

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect, sync_playwright

from tests.support import program

PAGES = "/ /types /types/nims-land-1 /terms/?q=rope /terms/term/Helmet /teams /teams/ridge /plan /sign-in"


@pytest.fixture(scope="module")
def page(server):
    faults = []
    with sync_playwright() as playwright:
        tab = playwright.chromium.launch(executable_path=program("chromium")).new_page(base_url=server.url)
        tab.on("pageerror", faults.append)
        expect.set_options(timeout=30_000)
        yield tab
    assert faults == []


def serious_faults(page):
    violations = Axe().run(page).response["violations"]
    return {
        violation["id"]: violation["nodes"][0]["html"]
        for violation in violations
        if violation["impact"] in ("serious", "critical")
    }


def run(page, text=None):
    if text:
        page.evaluate("text => document.querySelector('.CodeMirror').CodeMirror.setValue(text)", text)
    page.get_by_role("button", name="Run", exact=True).click()


@pytest.mark.parametrize("address", PAGES.split())
def test_axe_finds_nothing_serious(page, address):
    assert page.goto(address).ok
    assert serious_faults(page) == {}


def results(page):
    return page.get_by_role("region", name="Results")


def open_afresh(page, address="/query"):
    page.goto("/types")
    page.evaluate("sessionStorage.clear()")
    page.goto(address)


def downloaded(page, link):
    with page.expect_download() as download:
        page.get_by_role("link", name=link).click()
    return download.value.suggested_filename, download.value.path().read_bytes()


def test_a_saved_query_offers_the_values_that_fit_and_says_what_no_rows_mean(page):
    open_afresh(page, "/query#saved=gaps-of-team")
    expect(page.get_by_label("The team's ID")).to_have_value("ridge")
    page.get_by_label("Saved queries").select_option("nims-for-astm")
    page.get_by_label("The ASTM kind").select_option("f1993-kind-f")
    assert page.get_by_label("The ASTM type").locator("option").count() == 6  # four of F1993, two of F1848
    run(page)
    expect(results(page).locator(".note")).to_have_text([re.compile("^No NIMS team answers this order")])
    page.get_by_label("The ASTM kind").select_option("f1993-kind-a")
    expect(results(page)).to_have_text("")
    run(page)
    expect(results(page).locator("thead")).to_have_text("fitidlabelto_typeto_kind")
    assert serious_faults(page) == {}
    assert downloaded(page, "Download as CSV")[0] == "nims-for-astm-f1993-type-1-f1993-kind-a.csv"


def test_a_query_is_kept_in_the_address_and_across_the_site(page):
    text = 'SELECT ?type { ?type sar:identifier "nims-land-2" } # 100% & more'
    open_afresh(page)
    page.locator(".CodeMirror").click()
    page.keyboard.press("Control+A")
    page.keyboard.insert_text(text)
    page.keyboard.press("Control+Enter")
    expect(results(page).locator("tbody")).to_have_text("nims:LandSarTeamType2")
    link = page.get_by_role("link", name="Copy a link").get_attribute("href")
    name, content = downloaded(page, "Download the query")
    assert (name, content.decode()) == ("query.rq", f"PREFIX sar: <https://w3id.org/sargraph/core/>\n{text}")
    results(page).locator("tbody a").click()
    page.get_by_role("link", name="SPARQL", exact=True).click()
    expect(page.locator(".CodeMirror")).to_contain_text(text)
    open_afresh(page, link)
    expect(results(page).locator("tbody")).to_have_text("nims:LandSarTeamType2")


def test_run_works_again_after_a_refusal_or_a_failure_and_shows_that_it_runs(page):
    open_afresh(page, "/query#saved=who-holds")
    expect(page.get_by_role("button", name="Run", exact=True)).to_be_disabled()
    expect(page.get_by_text("This query is about people")).to_be_visible()
    page.get_by_label("Saved queries").select_option("types-requiring")
    field = page.locator("#parameters input")
    field.fill("Zeppelin")
    run(page)
    expect(page.get_by_role("alert")).to_contain_text('no term "Zeppelin"')
    field.fill("Litter")
    held = []
    page.route("/sparql", lambda route: held.append(route), times=1)
    with page.expect_request("/sparql"):
        run(page)
    expect(results(page)).to_have_text("Running…")
    held[0].abort()
    expect(page.get_by_role("alert")).to_contain_text("could not be reached")
    run(page)
    expect(results(page).locator("tbody")).to_contain_text("nims-land-1")


def test_what_cannot_be_answered_is_said_in_words(page):
    open_afresh(page, "/query#query=")
    for text, said in [
        ("SELECT * { ?s ?p }", "Line 1"),
        ('SELECT * { ?person sar:holds/skos:prefLabel "EMT" }', re.compile('"EMT"@en.*sign in', re.S)),
        ("ASK { ?s skos:preflabel ?o }", 'Did you mean "skos:prefLabel"'),
        ("CONSTRUCT WHERE { ?s rdf:type sar:Teamm }", re.compile("No triples.*sar:Team", re.S)),
    ]:
        run(page, text)
        expect(results(page)).to_contain_text(said)


def test_the_download_is_for_spreadsheets(page):
    open_afresh(page, "/query#query=")
    run(page, r"""SELECT ?x { VALUES ?x { "=1+2" " @a" "-1" -1.5 "Peña, \"P\"" } }""")
    _, content = downloaded(page, "Download as CSV")
    assert content.startswith(b"\xef\xbb\xbfx")
    rows = [row["x"] for row in csv.DictReader(io.StringIO(content.decode("utf-8-sig")))]
    assert rows == ["'=1+2", "' @a", "'-1", "-1.5", 'Peña, "P"']


def test_the_crosswalk_takes_a_type_and_a_kind_together(page):
    page.goto("/crosswalk?source=nm&target=nims-land-1")
    expect(page.get_by_label("Of the kind, for the source")).to_be_hidden()
    page.get_by_label("From").select_option("f1993-type-1")
    page.get_by_label("Of the kind, for the source").select_option("f1993-kind-a")
    page.locator("select[name=target]").select_option("nims")
    page.get_by_role("button", name="Compare").click()
    expect(page.locator(".answer")).to_contain_text("Sure to fill the order: Land SAR Team Type 1")
    expect(page.get_by_label("Of the kind, for the source")).to_have_value("f1993-kind-a")
    assert downloaded(page, "SSSOM")[0] == "crosswalk-f1993-type-1-f1993-kind-a-to-nims.sssom.tsv"
