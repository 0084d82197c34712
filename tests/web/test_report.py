"""The HTML report of a check: its brief, its crews and its appendix."""

import re
from dataclasses import replace
from datetime import timedelta

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

import sargraph
from sargraph.api.settings import Settings
from sargraph.assess.model import Lapse
from sargraph.notices import Notice
from sargraph.records.tables import row_around
from sargraph.reports.check.anonymous import anonymous_assessment
from sargraph.reports.check.html import PHRASES, assessments_html
from sargraph.reports.html import render
from tests.questions.units import (
    CHIEF,
    GENERAL,
    KIT,
    LAND,
    LEADER,
    TECHNICIAN,
    land_unit,
    ranked_roster,
    written,
)
from tests.reports.test_crews import CAPABILITIES
from tests.support import DAY, assessed

# The least that A4 and US Letter leave within the report's margins, in CSS pixels.
PRINTED = {"width": 672, "height": 934}
REMARK = "Bad knee since spring"
ROSTER = [
    ("Ada Ash", CHIEF, "2026-07-15", ""),
    ("Ben Birch", LEADER, "2030-01-01", REMARK),
    *((f"{name} Cedar", TECHNICIAN, "2030-01-01", "") for name in ("Cy", "Di", "Ed", "Flo")),
    ("Gil Gum", CHIEF, "2026-02-01", ""),
]
ANSWERS = {f"fact:capabilities:{CAPABILITIES}": "yes", "row:not-asked-any-more": "counts"}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("unit")
    written(folder / "roster.csv", ["Name", "Position", "Position expires", "Notes"], ROSTER)
    written(folder / "gear.csv", ["Item", "Quantity"], [(item, 6) for item in [GENERAL, *KIT]])
    return folder


@pytest.fixture(scope="module")
def answers(folder):
    return ANSWERS | {question.id: "counts" for question in assessed(folder, answers=ANSWERS).questions}


@pytest.fixture(scope="module")
def report(folder, answers):
    return sargraph.check(folder, as_of=DAY, answers=answers)


@pytest.fixture
def page(browser):
    with browser.new_context() as context:
        yield context.new_page()


def test_the_brief_says_what_is_fielded_what_limits_it_and_what_will_lapse(page, report):
    page.set_content(report.to_html())
    brief = page.locator(".brief")
    expect(brief.get_by_role("row", name="NIMS 508")).to_contain_text(["Land SAR Team Type 2 1 crew"])
    expect(brief.get_by_role("row", name="2026-07-15")).to_contain_text(
        re.compile("Ada Ash.*Land SAR Team Type 2 falls from 1 crew to none", re.S)
    )
    expect(brief).to_contain_text(f"One more crew of Land SAR Team Type 2 needs: {CHIEF}")
    expect(brief).to_contain_text(f"Gil Gum's {CHIEF} expired on 2026-02-01")
    expect(brief.get_by_role("heading", name="Provisional")).to_be_visible()


def test_the_text_report_tells_of_a_lapse_though_a_crew_is_fielded(folder, answers):
    text = sargraph.check(folder, types=LAND, as_of=DAY, answers=answers).to_text()
    assert f"Gil Gum's {CHIEF} expired on 2026-02-01" in " ".join(text.split())


def test_the_brief_of_any_unit_fits_one_printed_page(page, report):
    (team,), (due, *_) = report.teams, report.upcoming[0]
    long, (crews,) = "Wide Words " * 60, team.can_field
    infos = [
        replace(
            crews.info,
            id=f"t{number}",
            label=long,
            definition=f"{number}",
            standard_label=f"{number} {long}",
            attested=(f"{number}",),
        )
        for number in range(40)
    ]
    crowded = replace(
        team,
        name=long,
        organization=long,
        own_kinds=None,
        met=tuple(infos[20:]),
        can_field=tuple(replace(crews, info=info, limited_by=(long,) * 9) for info in infos[:20]),
        lost_seats=(Lapse(long, long, "expired", None),) * 30,
        notes=(Notice("waiver", long, long),),
    )
    lapse = replace(due.expiry, lapse=Lapse(long, long, "expired", None))
    days = (team.as_of + timedelta(offset) for offset in range(80))
    upcoming = [replace(due, last_day=day, expiry=lapse, costs=due.costs * 9) for day in days]
    page.set_viewport_size(PRINTED)
    page.emulate_media(media="print")
    page.set_content(assessments_html(team.as_of, [crowded], [], [upcoming]))
    box = page.locator(".brief").bounding_box()
    assert box["y"] + box["height"] <= PRINTED["height"]


def test_a_download_has_addresses_but_no_remarks_ids_or_commands(page, report):
    page.set_content(report.to_html())
    expect(page.locator(".crew").get_by_role("row", name="Ben Birch")).to_contain_text("roster.csv B3")
    text = page.locator("main").text_content()
    assert REMARK not in report.to_html()
    assert not re.search(r"nims-|fact:|row:|`| --[a-z]", text)


def test_on_a_units_page_a_seat_opens_its_row(page, folder, report):
    (sourced,) = Settings(as_of=DAY).records(folder)
    values = {"as_of": report.as_of, "teams": report.teams, "errors": (), "links_of_gap": None, **PHRASES}
    page.set_content(
        render(
            "check/check_report.html",
            on_page=True,
            row_of=lambda cell: row_around(sourced.tables, cell),
            **values,
        )
    )
    seat = page.locator(".crew").get_by_role("row", name="Ben Birch")
    seat.get_by_text("roster.csv B3").click()
    expect(seat.locator(".asked")).to_have_text([f"Position{LEADER}", "Position expires2030-01-01"])


def test_the_public_sees_the_brief_without_names_or_cells(report):
    public = assessments_html(report.as_of, [anonymous_assessment(report.teams[0])], [])
    assert "1 crew" in public
    assert [text for text in ("roster.csv", *(row[0] for row in ROSTER)) if text in public] == []


def test_nobody_is_seated_by_a_guess(tmp_path):
    """The unit is short even if its ranks mean the most that they can, so its gaps are measured that way."""
    report = sargraph.check(ranked_roster(tmp_path / "roster.csv", bronze=2), types=LAND, as_of=DAY)
    assert report.teams[0].best_crews[0].is_at_best
    assert not any(
        "declared" in text.lower() for text in (report.to_html(), report.to_text(), report.to_markdown())
    )


@pytest.mark.parametrize(("scheme", "width"), [("light", 1280), ("dark", 360)])
def test_axe_finds_nothing_and_nothing_overflows(page, report, scheme, width):
    page.set_viewport_size({"width": width, "height": 800})
    page.emulate_media(color_scheme=scheme)
    page.set_content(report.to_html().replace("<details", "<details open"))
    assert [fault["id"] for fault in Axe().run(page).response["violations"]] == []
    assert page.evaluate("document.documentElement.scrollWidth") <= width


def test_a_shortfall_is_never_green():
    unit = land_unit(technicians=3)
    reports = [
        sargraph.check(unit, types=LAND, as_of=DAY),
        sargraph.plan(unit, types=LAND, as_of=DAY),
        sargraph.forecast(unit, types=LAND, as_of=DAY, until="2027-01-01"),
        sargraph.muster(unit, type=LAND, as_of=DAY),
    ]
    assert ['class="answer short"' in report.to_html() for report in reports] == [True] * 4
