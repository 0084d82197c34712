"""Makes a unit's page at one of its steps or views."""

from functools import partial

from fastapi import Request, Response

from sargraph.api.registry_add import whole_batch
from sargraph.api.registry_review import compared_with_stored
from sargraph.assess.model import Gap
from sargraph.catalogue import Catalogue
from sargraph.errors import InputError, causes_of
from sargraph.query.criteria_facts import terms_asked
from sargraph.records.replies import replies_text
from sargraph.records.tables import row_around
from sargraph.registry.identity import OwnTeam, own_teams
from sargraph.reports.check import html as check_html
from sargraph.reports.planning import html as planning_html
from sargraph.reports.readiness import html as readiness_html
from sargraph.web.access import Viewer
from sargraph.web.pages.rendering import page, term_url
from sargraph.web.pages.roster_form import A_NEW_TEAM, RosterForm, carried_records
from sargraph.web.pages.unit.reading import UnitReading, read_unit
from sargraph.web.pages.unit.replying import carried_stop, chosen_before, replies_after
from sargraph.web.pages.unit.steps import STEPS, asking_again, next_step, steps_of
from sargraph.web.pages.unit.views import VIEWS, forecast_end
from sargraph.web.problems import status_of
from sargraph.web.site import Site

_MOST_LINKS = 6
_SETTINGS = ("type", "as_of", "date_order", "require_evidence", "revises")  # shown at the first step
# The fields that go with every request, until they are changed.
_KEPT = (*_SETTINGS, "keep", "replies", "taken", *(name for view in VIEWS.values() for name in view.fields))


def unit_page(request: Request, form: RosterForm, viewer: Viewer, wanted: str) -> Response:
    """Return the step that is wanted, or after an answer the next that is open.

    An answer that cannot be taken is refused by itself, and a bad file leads back to the files.
    """
    kept, problem = {name: form.text(name) for name in _KEPT}, None
    try:
        reading = read_unit(form, viewer, replies_after(form))
    except InputError as error:
        try:
            reading, problem = read_unit(form, viewer, form.earlier_replies), error
        except InputError as in_files:
            return step_page(request, form.site, viewer, "files", kept, in_files)
    kept |= {"replies": replies_text(reading.replies, as_json=True), "taken": reading.taken}
    reopened = form.text("reopen")
    others = {key: reply for key, reply in reading.replies.items() if key != reopened}
    steps = steps_of((read_unit(form, viewer, others) if reopened else reading).evaluations)
    is_moving_on = wanted not in (*STEPS, *VIEWS) or (form.text("save") and not problem)
    current, report = next_step(steps, wanted) if is_moving_on else wanted, None
    try:
        report = VIEWS[current].report(whole_batch(reading.found), form) if current in VIEWS else None
    except InputError as error:
        problem = error
    values = _shown_of(reading) | {
        "steps": steps,
        "report": report,
        "reopened": reopened,
        "asked_again": asking_again(steps, reopened) if reopened else (),
        "taken_in": [file.name for file in form.files if file not in form.sent.files],
    }
    return step_page(request, form.site, viewer, current, kept, problem, **values)


def step_page(
    request: Request,
    site: Site,
    viewer: Viewer,
    current: str,
    kept: dict[str, str],
    problem: InputError | None = None,
    **values: object,
) -> Response:
    stored_teams: list[OwnTeam] = []
    if viewer.unit and current == "files":
        with site.registry() as registry:
            stored_teams = own_teams(registry, viewer.unit)
    visible = VIEWS[current].fields if current in VIEWS else _SETTINGS if current == "files" else ()
    return page(
        request,
        "unit/page.html",
        status_of(problem),
        **{"reading": None, "taken_in": []} | values,
        current=current,
        kept=dict.fromkeys(_KEPT, "") | kept,
        unseen={name: value for name, value in kept.items() if name not in visible},
        problems=causes_of(problem) if problem else (),
        stored_teams=stored_teams,
        a_new_team=A_NEW_TEAM,
        step_titles=STEPS,
        views=VIEWS,
    )


def _shown_of(reading: UnitReading) -> dict[str, object]:
    """Return what the steps and views show of a unit that has been read."""
    form, evaluations = reading.form, reading.evaluations
    first, tables = evaluations[0], [table for found in evaluations for table in found.sourced.tables]
    return {
        **planning_html.PHRASES | readiness_html.PHRASES | check_html.PHRASES,
        "reading": reading,
        "checked": reading.report,
        "carried": partial(carried_records, reading.found),
        "keeps_files": bool(form.files and form.text("keeps_files")),
        "comparison": reading.stored and partial(compared_with_stored, first, reading.stored),
        "members": [member.name for found in evaluations for member in found.record.members],
        "forecast_end": forecast_end(form),
        "carried_stop": carried_stop,
        "chosen_before": partial(chosen_before, earlier=reading.replies),
        "row_of": partial(row_around, tables),
        "links_of_gap": partial(_links_of_gap, form.site.catalogue),
    }


def _links_of_gap(catalogue: Catalogue, type_id: str, gap: Gap) -> dict[str, str]:
    """Return the address of each term that would close a gap, by its label."""
    criteria = (
        criterion for criterion in catalogue.types[type_id].criteria if criterion.iri == gap.criterion
    )
    terms = [iri for criterion in criteria for iri in terms_asked(criterion, catalogue)]
    return {catalogue.label(iri): term_url(iri) for iri in terms[:_MOST_LINKS]}
