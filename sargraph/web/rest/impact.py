"""Says what a draft would do to the registry's teams, or to uploaded ones."""

from collections.abc import Sequence
from datetime import date
from typing import Annotated

from fastapi import APIRouter, File, Response, UploadFile

from sargraph.api.impact import ImpactReport, impact_report
from sargraph.api.report import formats_of
from sargraph.api.settings import Settings
from sargraph.catalogue import load_catalogue
from sargraph.catalogue.profiles.reading import with_draft
from sargraph.records.sources import RecordSource, Upload
from sargraph.web.access import NEEDS_TOKEN, OWN_SITE_ONLY
from sargraph.web.downloads import document, offered
from sargraph.web.parameters import AskedSettings, Types, format_of
from sargraph.web.site import IN_TURN, Site, ThisSite

# A draft is compiled, and the report names people, so both are for the coordinator alone.
FOR_THE_COORDINATOR = [OWN_SITE_ONLY, NEEDS_TOKEN, IN_TURN]

router = APIRouter(tags=["Planning"], dependencies=FOR_THE_COORDINATOR)


@router.post("/impact", responses=offered(*formats_of(ImpactReport)))
def impact(
    site: ThisSite,
    settings: AskedSettings,
    types: Types,
    draft: Annotated[UploadFile, File(description="A profile or standard, as .yaml or .ttl.")],
    output_format: Annotated[str, format_of(ImpactReport)],
    files: Annotated[list[UploadFile] | None, File(description="Default: the registry's teams.")] = None,
) -> Response:
    """Which teams would gain or lose which types and crews under a draft. Nothing is stored."""
    uploads = [uploaded(part) for part in files or ()]
    return document(impact_of(uploaded(draft), site, settings, uploads, types), output_format)


def uploaded(part: UploadFile) -> Upload:
    return Upload(part.filename or "", part.file.read())


def impact_of(
    draft: Upload, site: Site, settings: Settings, uploads: Sequence[Upload] = (), types: Sequence[str] = ()
) -> ImpactReport:
    """Return the report on the uploaded teams or else the registry's, with the server's profiles in force."""
    catalogue = load_catalogue(with_draft(site.catalogue.profile_files, draft.name, draft.content))
    sources: Sequence[RecordSource] = uploads
    if not uploads:
        with site.registry() as registry:
            sources = list(registry.records(since=date.max))  # a crew that is out today still counts
    return impact_report(sources, settings, catalogue, types)
