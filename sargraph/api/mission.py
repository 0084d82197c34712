"""Types a mission, and checks its command staff."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import Any, TypeAlias

from sargraph.api.options import Profiles
from sargraph.api.report import Report
from sargraph.api.settings import catalogue_for
from sargraph.catalogue import Catalogue
from sargraph.documents import Document, load_document, read_bytes
from sargraph.missions.assessor import assess_mission
from sargraph.missions.model import MissionAssessment
from sargraph.records.sources import Upload
from sargraph.reports.json import Json
from sargraph.reports.mission import mission_json, mission_text
from sargraph.validate.engines import EngineName, require_engine

MissionSource: TypeAlias = str | PathLike[str] | Mapping[str, Any] | Upload


@dataclass(frozen=True)
class MissionReport(MissionAssessment, Report):
    """A mission's type and the reasons for it, its posts, and its gaps."""

    @property
    def ok(self) -> bool:
        return self.verdict == "meets"

    def to_json(self) -> Json:
        return mission_json(self)

    def to_text(self) -> str:
        return mission_text(self)

    def notices_to_show(self) -> Iterable[str]:
        return self.notices


def mission(source: MissionSource, *, profiles: Profiles = (), engine: EngineName = "shacl") -> MissionReport:
    """Type the mission in a YAML or JSON file, or in a dict. Raises `InputError` if it cannot be read."""
    return mission_report(source, catalogue_for(profiles), engine)


def mission_report(
    source: MissionSource, catalogue: Catalogue, engine: EngineName = "shacl"
) -> MissionReport:
    require_engine(engine)
    return MissionReport(**vars(assess_mission(_document(source), catalogue, engine)))


def _document(source: MissionSource) -> Document:
    if isinstance(source, Upload):
        return load_document(source.content, source.name)
    if isinstance(source, str | PathLike):
        return load_document(read_bytes(Path(source)), str(Path(source)))
    return Document(source)
