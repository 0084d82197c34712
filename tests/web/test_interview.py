"""A unit goes from its own files to a verdict in Chromium, at a phone's width, and without a script."""

import html
import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

import sargraph
from sargraph.records.sources import Upload
from tests.questions.units import CHIEF, LAND, LEADER, TECHNICIAN
from tests.sheets.sound import roster_with, unit
from tests.web.test_pages import MARKUP, assert_fits
from tests.web.test_reference_pages import serious_faults

UNIT = Path(__file__).parents[2] / "examples/units/alder-ridge"
RANKS = {"Searcher": TECHNICIAN, "Operations Chief": CHIEF, "Crew Leader": LEADER}
TWO_CREWS = "Can field two crews of Land SAR Team Type 2"


@pytest.fixture
def page(browser, server):
    faults = []
    with browser.new_context(base_url=server.url, viewport={"width": 375, "height": 800}) as context:
        tab = context.new_page()
        tab.on("pageerror", faults.append)
        tab.on("dialog", lambda dialog: (faults.append(dialog.message), dialog.dismiss()))
        tab.goto("/")
        yield tab
        assert_fits(tab)
    assert faults == []


def give(page, *files):
    for each in files:
        page.locator("input[type=file]").set_input_files(each)


def as_chosen(files):
    return [{"name": name, "mimeType": "text/csv", "buffer": content} for name, content in files.items()]


def checked_after(page, action):
    with page.expect_response("**/check"):
        action()
    expect(page.locator("main")).to_have_attribute("aria-busy", "false")


def press(page, name):
    checked_after(page, page.get_by_role("button", name=name).first.click)


def choose(page, label, option):
    checked_after(page, lambda: page.get_by_label(label).first.select_option(option))


def downloaded(page, name):
    with page.expect_download() as download:
        page.get_by_role("button", name=name).click()
    return Upload(download.value.suggested_filename, download.value.path().read_bytes())


def test_raw_files_are_answered_into_a_verdict_and_the_answers_serve_again(page):
    give(page, UNIT / "roster.csv", UNIT / "gear.csv")
    press(page, "Check the roster")
    expect(page.locator(".answer")).to_contain_text("undetermined")
    for rank, position in RANKS.items():
        choose(page, f'listed as "{rank}"', position)
    assert serious_faults(page) == {}
    assert "555-01" not in page.content()

    page.get_by_role("checkbox", name="Recovery").check()
    choose(page, "Land SAR general equipment", "yes")
    expect(page.get_by_role("checkbox", name="Recovery")).to_be_checked()
    press(page, "Only those ticked")
    expect(page.locator(".answer")).to_contain_text("Cannot field")
    checked_after(
        page, page.locator("li", has_text="as a capability").get_by_role("button", name="Change").click
    )
    press(page, "All of these")
    press(page, "All of these")
    expect(page.locator(".answer")).to_contain_text(TWO_CREWS)
    expect(page.get_by_role("link", name="Patient tie-in system")).to_be_visible()

    (team,) = sargraph.check(downloaded(page, "A workbook")).teams
    assert [each.count for each in team.can_field if each.type == LAND] == [2]
    answers = downloaded(page, "Download the answers")
    page.goto("/")
    give(page, [UNIT / "roster.csv", UNIT / "gear.csv"], *as_chosen({answers.name: answers.content}))
    press(page, "Check the roster")
    expect(page.locator(".answer")).to_contain_text(TWO_CREWS)
    expect(page.locator(".files li")).to_have_count(2)


def test_a_column_is_changed_and_a_bad_file_loses_nothing(page):
    give(page, as_chosen(unit(roster_with(f"{MARKUP} newsletter", "yes", "no"))))
    press(page, "Check the roster")
    expect(page.locator(".answer")).to_contain_text("Meets Land SAR Team Type 2")
    page.get_by_text("How each column was read").click()
    choose(page, "newsletter, in roster.csv", "a row counts only with a yes or a date here")
    expect(page.locator(".answer")).to_contain_text("Does not meet")

    checked_after(
        page, lambda: give(page, as_chosen({"old.yaml": b"answers: {'column:members:name': nonsense}"}))
    )
    expect(page.get_by_role("alert")).to_contain_text('"nonsense" is not a reading')
    press(page, "Remove old.yaml")
    expect(page.get_by_role("alert")).to_have_count(0)
    expect(page.locator(".answer")).to_contain_text("Does not meet")


def hidden_fields(response):
    first_form = response.text.partition("</form>")[0]
    found = re.findall(r'<input type="hidden" name="([^"]+)" value="([^"]*)"', first_form)
    return {name: html.unescape(value) for name, value in found}


def test_with_no_script_the_page_carries_the_record_and_its_answers(client):
    response = client.post("/check", files=[("files", (e.name, e.read_bytes())) for e in UNIT.iterdir()])
    ranks = {f"said:name:qualification:{rank.lower().replace(' ', '-')}": e for rank, e in RANKS.items()}
    response = client.post("/check", data=hidden_fields(response) | ranks)
    facts = re.findall(r'name="(?:said|held):(fact:[^"]+)"', response.text)
    response = client.post("/check", data=hidden_fields(response) | {"all": facts})
    assert TWO_CREWS in response.text
    assert response.text.count("<li>In doubt, and so not counted") == 1


def test_the_plan_page_keeps_its_form_after_a_mistyped_order_and_says_what_was_ignored(client):
    files = [("files", (each.name, each.read_bytes())) for each in UNIT.iterdir()]
    response = client.post("/plan?question=muster", files=files, data={"order": "2 nims-lnad-2"})
    assert response.status_code == 422
    for expected in ('role="alert"', 'value="2 nims-lnad-2"', 'name="records"', "Columns ignored: Radio #"):
        assert expected in response.text


def test_a_page_says_which_positions_the_training_supports(client):
    response = client.post(
        "/check/positions", files={"files": ("a.csv", b"Name,Course\n<b>Al</b> Oak,IS-100\n")}
    )
    assert "Evidence supports: none" in response.text
    assert "<b>Al" not in response.text
