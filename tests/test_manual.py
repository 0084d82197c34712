import re
import shlex

import pytest

from tests.support import ROOT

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
