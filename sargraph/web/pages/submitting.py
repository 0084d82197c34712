"""Stores the records that a report's page carries, once it is clear which team each is."""

import json
from dataclasses import replace

from fastapi import APIRouter, Request, Response
from fastapi.responses import RedirectResponse
from pydantic import ValidationError

from sargraph.api.registry_add import whole_batch
from sargraph.api.registry_review import compared_with_stored
from sargraph.assess import evaluate
from sargraph.records.model import SourcedRecord, TeamRecord
from sargraph.registry import Registry
from sargraph.registry.call_out import with_call_out_kept
from sargraph.registry.history import History, shares_members, stored_text
from sargraph.registry.identity import under_own_id
from sargraph.registry.refusals import ConflictError, NotPermittedError
from sargraph.registry.revising import as_revision_of, left_out, with_stored_parts
from sargraph.registry.rosters import Overlap
from sargraph.registry.teams import as_units
from sargraph.web.access import OWN_SITE_ONLY, ThisViewer, Viewer, holder_of, sign_in_browser, token_needed
from sargraph.web.pages.rendering import page, team_url
from sargraph.web.pages.roster_form import A_NEW_TEAM, Roster, RosterForm, carried_records
from sargraph.web.site import IN_TURN

router = APIRouter()


@router.post("/check/submit", dependencies=[OWN_SITE_ONLY, IN_TURN])
def submit(request: Request, form: Roster, viewer: ThisViewer) -> Response:
    secret = form.text("token") if viewer.is_public else ""
    holder = holder_of(secret, form.site) if viewer.is_public else viewer
    if holder is None:
        if not form.text("records"):
            raise token_needed()
        cause = "That is not the server's token or a unit's key, so nothing was stored."
        refusal = _page(request, viewer, whole_batch(form.records()), 401, problem=cause)
        refusal.headers.update(token_needed().headers or {})
        return refusal
    response = _next_step(request, form, holder)
    if secret and (holder.unit or not isinstance(response, RedirectResponse)):  # the next page needs it
        sign_in_browser(request, response, secret, holder)
    return response


def _next_step(request: Request, form: RosterForm, viewer: Viewer) -> Response:
    """Ask which team this is, then whether to replace what is stored, and then store it."""
    given = whole_batch(form.records())
    with form.site.registry() as registry:
        try:
            records = _identified(given, form, registry, viewer)
            stored = [registry.history(new.record.team_id).writable_by(viewer.unit) for new in records]
        except ValidationError:
            return _page(request, viewer, given, 422, asking=True, problem="That is not a usable name.")
        except NotPermittedError as error:
            problem = f"{error.cause}. Name the team below to submit it as yours."
            return _page(request, viewer, given, 403, asking=True, problem=problem)
        is_unnamed = any(sourced.named_after_file for sourced in records)
        is_unsettled = (
            len(records) == 1 and not form.text("revises") and (is_unnamed or not stored[0].entries)
        )
        offered = _teams_to_offer(records[0], form, registry, viewer) if is_unsettled else []
        if is_unnamed or offered:
            return _page(request, viewer, given, asking=True, offered=offered)
        return _replaced_or_stored(request, form, viewer, registry, list(zip(records, stored, strict=True)))


def _identified(
    given: list[SourcedRecord], form: RosterForm, registry: Registry, viewer: Viewer
) -> list[SourcedRecord]:
    """Return the records under the names and IDs that they would be stored by."""
    if len(given) == 1 and form.text("revises") not in ("", A_NEW_TEAM):
        stored = registry.existing(form.text("revises"), viewer.unit).latest.record
        revision = as_revision_of(given[0], stored)
        owner = {"organization": stored.organization} if viewer.unit else {}
        return [replace(revision, record=revision.record.model_copy(update=owner))]
    named = (_named(sourced, number, form, viewer) for number, sourced in enumerate(given))
    owned = [as_units(sourced, viewer.unit) if viewer.unit else sourced for sourced in named]
    with registry.reading() as connection:
        return [under_own_id(connection, sourced, viewer.unit) for sourced in owned]


def _named(sourced: SourcedRecord, number: int, form: RosterForm, viewer: Viewer) -> SourcedRecord:
    """Return a record under the names that the form gives it. A team with no name takes its unit's."""
    unit, team = form.text(f"unit_{number}"), form.text(f"team_{number}")
    if not (unit or team):
        return sourced
    names = TeamRecord(team=team or unit, organization=viewer.unit or unit or sourced.record.organization)
    own_id = sourced.record.id if names.team == sourced.record.team and not sourced.named_after_file else None
    update = {"team": names.team, "organization": names.organization, "id": own_id}
    return replace(sourced, record=sourced.record.model_copy(update=update), named_after_file=False)


def _teams_to_offer(
    sourced: SourcedRecord, form: RosterForm, registry: Registry, viewer: Viewer
) -> list[Overlap]:
    """Return the stored teams that a record may be the next roster of, the likeliest first."""
    found = form.site.worker.rosters.overlaps(registry, sourced.record, viewer.unit)
    if viewer.unit:
        return found if sourced.named_after_file or any(overlap.shared for overlap in found) else []
    return [overlap for overlap in found if overlap.is_mostly_the_same]


def _replaced_or_stored(
    request: Request,
    form: RosterForm,
    viewer: Viewer,
    registry: Registry,
    pairs: list[tuple[SourcedRecord, History]],
) -> Response:
    keeps, evaluator = form.text("keep") != "no", form.site.evaluator()
    tags = {history.id: history.tag for _, history in pairs}
    shown = json.dumps([tags, keeps])
    records, replacements = [], []
    for sourced, history in pairs:
        if not history.entries:
            records.append(sourced)
            continue
        old = history.latest.record
        missing = left_out(sourced.record, old)
        records.append(with_stored_parts(sourced, old, evaluator.catalogue) if missing and keeps else sourced)
        new = with_call_out_kept(replace(records[-1], record=records[-1].linked), history)
        if stored_text(new) != history.latest.text:
            replacements.append((new, old, missing))
    if replacements and form.text("confirmed") != shown:
        given = [sourced for sourced, _ in pairs]
        changes = [
            (
                compared_with_stored(evaluate(new, evaluator, ladder=True), old),
                shares_members(new, old),
                missing,
            )
            for new, old, missing in replacements
        ]
        return _page(request, viewer, given, replacements=changes, confirmed=shown, keeps=keeps)

    def is_as_it_was_read(team_id: str, tag: str | None) -> None:
        if tag != tags[team_id]:
            raise ConflictError(f'the stored team "{team_id}" has just changed', None, "Submit it again.")

    receipts = registry.add(records, is_as_it_was_read, unit=viewer.unit, exact_ids=True)
    several = "/reviews" if viewer.unit else "/teams"
    return RedirectResponse(team_url(receipts[0].id) if len(receipts) == 1 else several, 303)


def _page(
    request: Request, viewer: Viewer, records: list[SourcedRecord], status: int = 200, **values: object
) -> Response:
    """Return the page for submitting records.

    A browser cannot go back to an upload, so every step carries the records on.
    """
    values = {"asking": False, "problem": None, "offered": (), "replacements": ()} | values
    return page(
        request,
        "registry/submit.html",
        status,
        viewer=viewer,
        records=records,
        carried=carried_records(records),
        a_new_team=A_NEW_TEAM,
        **values,
    )
