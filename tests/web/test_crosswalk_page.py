import pytest
from playwright.sync_api import expect, sync_playwright

from tests.support import program


@pytest.fixture(scope="module")
def page(server):
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program("chromium")).new_page(base_url=server.url)


@pytest.mark.parametrize("width", [1280, 390])
def test_the_matrix_keeps_both_headers_in_view_and_folds_its_reasons(page, width):
    page.set_viewport_size({"width": width, "height": 700})
    page.goto("/crosswalk?source=nims&target=f1993")
    expect(page.get_by_role("link", name="SSSOM")).to_be_in_viewport()
    row = page.locator(".matrix tbody tr", has_text="Mine SAR Team Type 1")
    row.locator("td").last.scroll_into_view_if_needed()
    expect(row.locator("th")).to_be_in_viewport()
    expect(page.locator(".matrix thead th").last).to_be_in_viewport()
    reason = page.locator(".reasons").get_by_text("Work in inactive mines").first
    expect(reason).to_be_hidden()
    page.locator("summary", has_text="Mine SAR Team").click()
    expect(reason).to_be_visible()


def test_a_position_can_be_chosen_and_downloaded(page, server):
    page.goto("/crosswalk?source=nims-dive-4&target=f1993")
    page.get_by_label("From").select_option(label="Boat Operator (SAR)")
    page.get_by_role("button", name="Compare").click()
    expect(page.locator(".answer")).to_contain_text("Boat Operator (SAR) bears on", timeout=30_000)
    download = server.client.get(page.get_by_role("link", name="JSON").get_attribute("href"))
    assert download.json()["from"] == "nims509:BoatOperator"
