"""A unit goes from its own files to a confirmed result in Chromium at a phone's width, and loses nothing."""

import html
import re

import pytest
from playwright.sync_api import expect

import sargraph
from sargraph.records.sources import Upload
from tests.support import DAY, EXAMPLES
from tests.web.server import AUTHORIZED
from tests.web.test_pages import MARKUP, assert_fits
from tests.web.test_reference_pages import serious_faults

UNIT, ANSWERS = EXAMPLES / "units/alder-ridge", EXAMPLES / "answers/alder-ridge.yaml"
FILES = [UNIT / "roster.csv", UNIT / "gear.csv"]
RANKS = {
    "Searcher": "Land SAR Technician Type 2",
    "Operations Chief": "Land SAR Strike Team/Task Force Leader",
    "Crew Leader": "Land SAR Team Leader Type 2",
    "Probationary": "none",
}
# Two chiefs, two leaders, eight searchers on call and twelve radios. One searcher needs a waiver.
TWO_CREWS, ONE_CREW = (f"Can field {count} of Land SAR Team Type 2" for count in ("two crews", "one crew"))


@pytest.fixture
def page(browser, server):
    faults = []
    with browser.new_context(base_url=server.url, viewport={"width": 375, "height": 800}) as context:
        context.on("weberror", lambda fault: faults.append(fault.error))
        yield context.new_page()
    assert faults == []


def settle(page):
    expect(page.locator("main")).to_have_attribute("aria-busy", "false")


def press(page, name, within=None):
    (within or page).get_by_role("button", name=name).first.click()
    settle(page)


def give(page, *files):
    chosen = [
        {"name": name, "mimeType": "text/plain", "buffer": content}
        for name, content in (
            file if isinstance(file, tuple) else (file.name, file.read_bytes()) for file in files
        )
    ]
    page.locator("input[type=file]").set_input_files(chosen)
    settle(page)


def start(page, *files):
    page.goto("/")
    give(page, *files)
    press(page, "Continue")


def stop(page, title):
    return page.locator("fieldset", has=page.locator("legend", has_text=title))


def choose_ranks(page):
    for rank, position in RANKS.items():
        page.get_by_role("combobox", name=f'"{rank}"').select_option(position)


def downloaded(page, name):
    with page.expect_download() as download:
        page.get_by_role("button", name=name, exact=True).click()
    return Upload(download.value.suggested_filename, download.value.path().read_bytes())


def assert_sound(page):
    assert serious_faults(page) == {}
    assert_fits(page)
    assert "555-01" not in page.content()


def test_raw_files_go_through_each_step_to_a_confirmed_result(page):
    start(page, *FILES)
    expect(page.get_by_role("cell", name="Nora Aspen")).to_be_visible()
    expect(page.get_by_label('"Rank" hold')).to_have_value("ranks or positions")
    assert_sound(page)
    press(page, "Confirm this table")
    press(page, "Confirm this table")
    choose_ranks(page)
    assert_sound(page)
    press(page, "Save", stop(page, "Which kinds of team"))
    press(page, "Save", stop(page, "What your ranks"))  # with the choices from before the other's reply
    for _ in range(4):
        if "result" not in page.url:
            waiting = page.locator("fieldset.stop:not(:has(legend .source))").first
            for yes in waiting.get_by_role("radio", name="Yes").all():
                yes.check()
            press(page, "Save", waiting)
    expect(page.locator(".answer")).to_contain_text(TWO_CREWS)
    expect(page.locator(".answer")).not_to_contain_text("provisional")
    assert_sound(page)
    answers = downloaded(page, "Download the answers")
    assert b'"Coffee urn": "1"' in answers.content  # for all that is known, the team's own gear
    (team,) = sargraph.check(UNIT, answers=answers, as_of=DAY).teams
    assert (team.confirmed, [crews.count for crews in team.can_field if crews.type == "nims-land-2"]) == (
        True,
        [2],
    )

    press(page, "People and gear")
    press(page, "Change", page.locator("tr", has_text="card has lapsed"))
    expect(page.get_by_role("radio", name="Yes")).to_be_checked()
    page.get_by_role("radio", name="No", exact=True).check()
    press(page, "Save")
    expect(page.locator(".answer")).to_contain_text(ONE_CREW)


def test_work_survives_a_reload_back_a_menu_link_and_a_closed_tab(page):
    start(page, *FILES, ANSWERS)
    press(page, "Readiness")
    page.reload()
    expect(page.get_by_role("heading", name="Next to expire")).to_be_visible()
    page.evaluate("history.back()")
    expect(page.locator(".answer")).to_contain_text(TWO_CREWS)
    page.get_by_role("link", name="Standards").click()
    expect(page.get_by_role("button", name="Readiness")).to_have_count(0)
    again = page.context.new_page()
    page.close()
    again.goto("/")
    expect(again.locator(".answer")).to_contain_text(TWO_CREWS)

    press(again, "Files")
    again.evaluate("() => { window.confirm = () => true }")
    again.get_by_role("button", name="Forget my files").click()
    expect(again.get_by_role("heading", name="What can your unit field?")).to_be_visible()
    settle(again)
    expect(again.locator(".files li")).to_have_count(0)
    assert "Searcher" not in again.evaluate("JSON.stringify(localStorage)")


def test_a_second_answer_before_the_first_reply_drops_neither(page):
    start(page, *FILES)
    press(page, "Names")
    choose_ranks(page)
    page.reload()
    expect(page.get_by_role("combobox", name='"Searcher"')).to_have_value(RANKS["Searcher"])
    held = []
    page.route("**/check", lambda route: held.append(route), times=1)
    for title in "Which kinds of team", "What your ranks":
        stop(page, title).get_by_role("button", name="Save").click()
    held[0].continue_()
    settle(page)
    press(page, "Names")
    expect(page.locator(".said")).to_contain_text("Which kinds of team")
    expect(page.locator(".said")).to_contain_text(RANKS["Searcher"])


def test_a_wrong_key_a_bad_answers_file_and_a_newer_roster_lose_nothing(page):
    start(page, *FILES, ANSWERS)
    page.get_by_label("The server's token").fill("wrong")
    page.get_by_role("button", name="Submit to the registry").click()
    expect(page.get_by_role("alert")).to_contain_text("nothing was stored")
    page.go_back()
    expect(page.locator(".answer")).to_contain_text(TWO_CREWS)

    press(page, "Files")
    give(page, ("old.yaml", b"answers: {'column:members:rank': nonsense}"))
    press(page, "Continue")
    expect(page.get_by_role("alert")).to_contain_text("nonsense")
    expect(page.locator(".answer")).to_contain_text(TWO_CREWS)

    press(page, "Files")
    press(page, "Remove old.yaml")
    newer = (
        FILES[0]
        .read_text()
        .replace("Sue Linden", MARKUP.replace('"', "'"))
        .replace("Nora Aspen,Operations Chief", "Nora Aspen,Searcher")
    )
    give(page, ("roster july.csv", newer.encode()))
    press(page, "It replaces roster.csv")
    press(page, "Continue")
    press(page, "Result")
    expect(page.locator(".answer")).to_contain_text(ONE_CREW)
    press(page, "People and gear")  # which asks about the marks in that name
    expect(page.locator("main")).to_contain_text("</textarea><b>Co</b>")


def test_every_view_is_of_the_same_unit_and_answers(page):
    start(page, *FILES, ANSWERS)
    for view, shown in ("Plan", "Patient tie-in system"), ("Muster", "Crew 2"), ("Forecast", "two crews"):
        press(page, view)
        expect(page.locator("main")).to_contain_text(shown)
        assert_fits(page)
    press(page, "Readiness")
    expect(page.locator(".grid tr", has_text="Vic Poplar").locator(".lapsed")).to_contain_text(
        "2025-04-30 waived"
    )
    assert_sound(page)
    assert b"Sue Linden: Wilderness First Aid expires" in downloaded(page, "Calendar of expiries").content


def hidden_fields(response, form="unit"):
    fields = response.text.partition(f'id="{form}"')[2].partition("</form>")[0]
    found = re.findall(r'<input type="hidden" name="([^"]+)" value="([^"]*)"', fields)
    return {html.unescape(name): html.unescape(value) for name, value in found}


def uploads(*paths):
    return [("files", (path.name, path.read_bytes())) for path in paths]


def test_with_no_script_the_page_carries_the_record_and_its_answers(client):
    names = client.post("/check", files=uploads(*FILES), data={"go": "names"})
    assert "555-01" not in names.text
    ranks = {f"line:name:qualification:{rank.lower().replace(' ', '-')}": job for rank, job in RANKS.items()}
    saved = client.post("/check", data=hidden_fields(names) | ranks | {"save": "ranks"})
    people = client.post("/check", data=hidden_fields(saved) | {"go": "people"})
    assert "The unit can do: Recovery" in people.text
    refused = client.post("/check", data=hidden_fields(people) | {"save": "facts"})
    assert (refused.status_code, hidden_fields(refused)["replies"]) == (422, hidden_fields(people)["replies"])


def test_a_mistyped_order_keeps_its_form(client):
    response = client.post("/plan?question=muster", files=uploads(*FILES), data={"order": "2 nims-lnad-2"})
    assert response.status_code == 422
    for expected in ('role="alert"', 'value="2 nims-lnad-2"', 'name="records"'):
        assert expected in response.text


def test_with_a_key_next_months_roster_alone_is_asked_only_what_is_new(client, aspen):
    def check(*files, **fields):
        return client.post("/check", files=files, data={"go": "next", **fields}, headers=aspen)

    first = check(*uploads(*FILES, ANSWERS))
    stored = client.post(
        "/check/submit", data=hidden_fields(first, "actions") | {"team_0": "Ground"}, headers=aspen
    )
    assert "Pending review" in stored.text
    roster = FILES[0].read_text().replace("Omar Beech", "Ola Birch")
    again = check(("files", ("july.csv", roster.encode())))
    for expected in ('data-step="result"', TWO_CREWS, "Ola Birch", "What changed", "leave out its gear list"):
        assert expected in again.text
    assert "provisional" not in again.text.partition('class="answer')[2].partition("</p>")[0]
    assert TWO_CREWS not in check(("files", ("july.csv", roster.encode())), keep="no").text
    assert "no longer have" not in again.text
    gear = FILES[1].read_bytes().replace(b"Coffee urn,1", b"Coffee urn,0")
    assert (
        "no longer have"
        in check(("files", ("july.csv", roster.encode())), ("files", ("gear.csv", gear))).text
    )
    asked = check(("files", ("july.csv", roster.replace("On leave", "Tier C").encode())))
    assert "Tier C" in asked.text
    assert asked.text.count('class="card stop"') <= 2  # that word, and the optional stop
    assert client.get("/api/teams", headers=AUTHORIZED).json()["teams"] == []  # it waits for review
