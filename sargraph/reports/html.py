"""Renders the HTML templates. A report extends `base.html`, which makes it one self-contained page."""

from pathlib import Path

from jinja2 import ChoiceLoader, Environment, FileSystemLoader, PrefixLoader, StrictUndefined

from sargraph import wording
from sargraph.reports import sentences
from sargraph.reports.page_text import on_page

TEMPLATES = Path(__file__).with_name("templates")


def environment(*folders: Path) -> Environment:
    """Return an environment with the given folders' templates and the reports' own. It escapes every value.

    Those of a subject, in `SUBJECT/templates/`, go by `SUBJECT/NAME`.
    """
    subjects = {
        folder.parent.name: FileSystemLoader(folder) for folder in TEMPLATES.parent.glob("*/templates")
    }
    made = Environment(
        loader=ChoiceLoader([FileSystemLoader([*folders, TEMPLATES]), PrefixLoader(subjects)]),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    made.filters.update(
        capitalised=wording.capitalised,
        counted=wording.counted,
        listed=wording.listed,
        on_page=on_page,
        spelled=wording.spelled,
    )
    made.globals.update(sentences=sentences)
    return made


_REPORTS = environment()


def render(template: str, /, **values: object) -> str:
    return _REPORTS.get_template(template).render(values)
