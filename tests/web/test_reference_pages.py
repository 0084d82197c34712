"""The editor in Chromium, and axe-core on the site's pages."""

import csv
import io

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
        each["id"]: each["nodes"][0]["html"]
        for each in violations
        if each["impact"] in ("serious", "critical")
    }


def run(page, text=None):
    if text:
        page.evaluate("text => document.querySelector('.CodeMirror').CodeMirror.setValue(text)", text)
    page.get_by_role("button", name="Run", exact=True).click()


@pytest.mark.parametrize("address", PAGES.split())
def test_axe_finds_nothing_serious(page, address):
    assert page.goto(address).ok
    assert serious_faults(page) == {}


def test_a_saved_query_has_fields_and_starts_from_a_stored_team(page):
    page.goto("/query")
    page.get_by_label("Saved queries").select_option("gaps-of-team")
    expect(page.get_by_label("The team's ID")).to_have_value("ridge")
    page.get_by_label("Saved queries").select_option("criteria-of-type")
    page.get_by_label("The type").select_option("nm-task-force-1")
    run(page)
    expect(page.locator(".yasr tbody")).to_contain_text("24 hours")
    assert serious_faults(page) == {}
    with page.expect_popup() as opened:
        page.locator(".yasr tbody a").first.click()
    expect(opened.value.get_by_role("heading", level=1)).to_have_text("New Mexico Task Force Type I")


def test_what_cannot_be_answered_is_said_in_words(page):
    page.goto("/query")
    page.get_by_label("Saved queries").select_option("who-holds")
    expect(page.get_by_role("button", name="Run", exact=True)).to_be_disabled()
    expect(page.get_by_text("This query is about people")).to_be_visible()
    page.get_by_label("Saved queries").select_option("types-requiring")
    expect(page.locator("#parameters input")).to_have_value("Litter")
    page.locator("#parameters input").fill("Zeppelin")
    run(page)
    expect(page.get_by_role("alert")).to_contain_text('no term "Zeppelin"')
    run(page, "SELECT * { ?s ?p }")
    expect(page.locator(".yasr").get_by_role("alert")).to_contain_text("Line 1")
    expect(page.locator(".yasr")).not_to_contain_text("about:blank")
    run(page, 'SELECT * { ?person sar:holds/skos:prefLabel "EMT" }')
    expect(page.locator(".yasr .note")).to_contain_text(['"EMT"@en', "sign in"])


def test_the_download_is_for_spreadsheets(page):
    page.goto("/query")
    run(page, r"""SELECT ?x { VALUES ?x { "=1+2" " @a" "-1" -1.5 "Peña, \"P\"" } }""")
    expect(page.locator(".yasr tbody tr")).to_have_count(5)
    with page.expect_download() as download:
        page.locator(".yasr_downloadIcon").click()
    content = download.value.path().read_bytes()
    assert content.startswith(b"\xef\xbb\xbfx")
    rows = [row["x"] for row in csv.DictReader(io.StringIO(content.decode("utf-8-sig")))]
    assert rows == ["'=1+2", "' @a", "'-1", "-1.5", 'Peña, "P"']
