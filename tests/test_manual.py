import re
import shlex
import shutil

import pytest

from sargraph.records.replies import read_replies
from tests.console import Shell, first_not_printed, steps_in
from tests.support import EXAMPLES, ROOT

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md")), *sorted(ROOT.glob("examples/**/*.md"))]
README = PAGES[0].read_text("utf-8")


def anchors(page):
    headings = re.findall(r"^#+ (.+)$", page.read_text("utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())
def test_its_links_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)", page.read_text("utf-8")):
        target = page.parent / path if path else page
        assert target.exists(), path
        assert not anchor or anchor in anchors(target), f"{path}#{anchor}"
    for picture in re.findall(r'<img src="([^"]+)"', page.read_text("utf-8")):
        assert (page.parent / picture).exists(), picture


def test_the_readme_lists_every_page():
    assert {page.name for page in ROOT.glob("docs/*.md")} == set(re.findall(r"\(docs/([\w-]+\.md)", README))


@pytest.mark.parametrize(
    "command", re.findall(r"(?:^|\| `)sargraph ([^`\n]*[/-][^`\n]*)", README, re.MULTILINE)
)
def test_the_readmes_commands_run(cli, command, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    run = cli(*(ROOT / word if word.startswith("examples/") else word for word in shlex.split(command)))
    assert run.status in (0, 1), run.err
    assert run.out or any(tmp_path.iterdir())


@pytest.fixture
def follow(cli, tmp_path, monkeypatch):
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("COLUMNS", raising=False)

    def follow(page):
        steps = list(steps_in(ROOT / page))
        assert steps
        with Shell(cli, monkeypatch) as shell:
            for command, shown in steps:
                printed = shell.run(command, [line[2:] for line in shown if line.startswith("> ")])
                assert first_not_printed(shown, printed) is None, f"$ {command}\n{printed}"

    return follow


@pytest.mark.parametrize(
    "page",
    ["README.md", "docs/coordinator.md", "docs/researcher.md", "docs/positions.md", "docs/profiles.md"],
)
def test_its_commands_print_what_it_shows(follow, page):
    follow(page)


def test_the_tutorial_prints_what_it_shows_and_ends_with_the_example_answers(follow):
    follow("docs/tutorial.md")
    assert read_replies("alder-ridge/answers.yaml") == read_replies("examples/answers/alder-ridge.yaml")


def test_a_line_that_is_changed_or_out_of_order_is_noticed():
    printed = "Meets   Type 2.\nThree gaps.\n"
    assert first_not_printed(["Meets Type 2.", "...", "Three ..."], printed) is None
    assert first_not_printed(["Meets Type 1."], printed) == "Meets Type 1."
    assert first_not_printed(["Three gaps.", "Meets ..."], printed) == "Meets ..."
