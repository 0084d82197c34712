"""Crosswalks between standards, and comparisons of types."""

from dataclasses import dataclass

from sargraph.api.options import Profiles
from sargraph.api.report import Report
from sargraph.api.settings import catalogue_for
from sargraph.catalogue import Catalogue
from sargraph.crosswalk.model import CrosswalkRow
from sargraph.crosswalk.questions.crosswalks import Crosswalk, crosswalk_between
from sargraph.crosswalk.questions.sides import side_named
from sargraph.reports.crosswalk.json import crosswalk_json
from sargraph.reports.crosswalk.sssom import crosswalk_sssom
from sargraph.reports.crosswalk.tables import crosswalk_csv, crosswalk_markdown
from sargraph.reports.crosswalk.text import crosswalk_text
from sargraph.reports.json import Json


@dataclass(frozen=True)
class CrosswalkReport(Report):
    """How the types on one side stand to those on the other."""

    crosswalk: Crosswalk

    @property
    def mappings(self) -> tuple[CrosswalkRow, ...]:
        return self.crosswalk.mappings

    def to_json(self) -> Json:
        return crosswalk_json(self.crosswalk)

    def to_text(self) -> str:
        return crosswalk_text(self.crosswalk)

    def to_csv(self) -> str:
        return crosswalk_csv(self.crosswalk)

    def to_markdown(self) -> str:
        return crosswalk_markdown(self.crosswalk)

    def to_html(self) -> str:
        """Return one self-contained page."""
        from sargraph.reports.crosswalk.html import crosswalk_html

        return crosswalk_html(self.crosswalk)

    def to_sssom(self) -> str:
        """Return SSSOM/TSV, with its metadata embedded."""
        return crosswalk_sssom(self.crosswalk)


def compare(source: str, target: str, *, profiles: Profiles = ()) -> CrosswalkReport:
    """Compare two sides, each a standard, a type, several types joined by "+", or a position.

    Two single types are also compared criterion by criterion. Raises `InputError` for an unknown name.
    """
    return compare_in(catalogue_for(profiles), source, target)


def compare_in(catalogue: Catalogue, source: str, target: str) -> CrosswalkReport:
    return CrosswalkReport(
        crosswalk_between(side_named(source, catalogue), side_named(target, catalogue), catalogue)
    )
