"""Drop a unit's files, answer its questions, and download the report."""

from functools import partial
from typing import Annotated

from fastapi import APIRouter, Query, Request, Response

from sargraph import vocabulary as v
from sargraph.api.check import check_records
from sargraph.api.positions import positions_report
from sargraph.api.registry_add import whole_batch
from sargraph.assess.model import Gap, Question
from sargraph.catalogue import Catalogue
from sargraph.query.criteria_facts import terms_asked
from sargraph.records.replies import replies_text
from sargraph.reports.check.html import PHRASES
from sargraph.reports.template.workbook import workbook_template
from sargraph.web.downloads import CheckFormat, document, written
from sargraph.web.pages.rendering import page, term_url
from sargraph.web.pages.roster_form import Roster
from sargraph.web.site import IN_TURN

router = APIRouter()

_MOST_LINKS = 6
_Links = dict[str, str]  # addresses by their labels


@router.get("/")
@router.get("/check")
def upload(request: Request, chosen: Annotated[str, Query(alias="type")] = "") -> Response:
    return page(request, "upload.html", chosen=chosen)


@router.post("/check", dependencies=[IN_TURN])
def report(request: Request, form: Roster) -> Response:
    """The page's script sends the files again with each answer, so that nothing need be stored."""
    records, catalogue = form.records(), form.site.catalogue
    checked = check_records(records, form.judge, form.types)
    replies = replies_text(form.replies, as_json=True) if form.replies else ""
    return page(
        request,
        "report.html",
        **vars(checked),
        **PHRASES,
        carried=form.carried(records) | {"type": form.text("type")},
        replies=replies,
        replied=form.replies,
        keeps_files=bool(form.files and form.text("keeps_files")),
        answers_files=[each.name for each in form.files if each not in form.sent.files],
        date_order=form.text("date_order"),
        links_of_gap=partial(_links_of_gap, catalogue),
        links_of_fact=partial(_links_of_fact, catalogue),
        positions=sorted(map(catalogue.label, catalogue.typed_positions)),
    )


@router.post("/check/download", dependencies=[IN_TURN])
def download(form: Roster, output_format: Annotated[CheckFormat, Query(alias="format")]) -> Response:
    checked = check_records(form.records(), form.judge, form.types)
    name = checked.teams[0].id if len(checked.teams) == 1 else "teams"
    return document(checked, output_format, f"{name} {checked.as_of}")


@router.post("/check/answers")
def answers(form: Roster) -> Response:
    return written(replies_text(form.replies), "yaml", "answers")


@router.post("/check/workbook", dependencies=[IN_TURN])
def workbook(form: Roster, type_id: Annotated[str, Query(alias="type")]) -> Response:
    record, catalogue = whole_batch(form.records())[0].record, form.site.catalogue
    return written(workbook_template(catalogue.type(type_id), catalogue, record), "xlsx", record.team_id)


@router.post("/check/positions", dependencies=[IN_TURN])
def positions(request: Request, form: Roster) -> Response:
    found = positions_report([*whole_batch(form.records())], form.settings)
    return page(request, "positions.html", text=found.to_text())


def _links_of_gap(catalogue: Catalogue, type_id: str, gap: Gap) -> _Links:
    criteria = (each for each in catalogue.types[type_id].criteria if each.iri == gap.criterion)
    terms = [iri for each in criteria for iri in terms_asked(each, catalogue)]
    return {catalogue.label(iri): term_url(iri) for iri in terms[:_MOST_LINKS]}


def _links_of_fact(catalogue: Catalogue, question: Question) -> _Links:
    kinds = (v.CAPABILITY, v.EQUIPMENT_KIND, v.DISCIPLINE)
    found = ((label, catalogue.names.find(kind, label)) for label in question.about for kind in kinds)
    return {label: term_url(iri) for label, iri in found if iri}
