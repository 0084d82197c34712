"""Submits, lists, fetches and deletes the registry's teams."""

from dataclasses import asdict, replace
from typing import Annotated, Any
from urllib.parse import quote

from fastapi import APIRouter, Header, Query, Request, Response
from pydantic import BaseModel

from sargraph.api.registry_add import revision_of, twin_notices, whole_batch
from sargraph.api.registry_review import compared, entry_json, review_json
from sargraph.api.settings import types_for
from sargraph.documents.fields import MAX_NAME_LENGTH
from sargraph.records.model import SourcedRecord
from sargraph.records.writing import record_data
from sargraph.registry.history import Precondition
from sargraph.registry.results.assessing import TeamSummary
from sargraph.registry.results.overview import Search
from sargraph.registry.teams import Receipt
from sargraph.reports.check.anonymous import anonymous_assessment
from sargraph.reports.check.json import assessment_json
from sargraph.web.access import WRITES, ThisViewer
from sargraph.web.parameters import Limit, Offset, Types
from sargraph.web.problems import HttpError
from sargraph.web.site import IN_TURN, ThisRegistry, ThisSite
from sargraph.web.uploads import UPLOAD_BODY, SentToStore
from sargraph.web.waiting import AcceptedOnly, AllAssessed, ThisTeam

router = APIRouter(prefix="/teams", tags=["Registry"])

IfMatch = Annotated[str | None, Header(description="The ETag of the revision that the change is based on.")]
Revise = Annotated[bool, Query(description="Let a record revise the stored team with its ID.")]
Replace = Annotated[bool, Query(alias="replace", description="The same, even if it has other members.")]
Revises = Annotated[str | None, Query(description="Store a roster as this team's next, with what it omits.")]
_CHANGES = [*WRITES, IN_TURN]


class TeamList(BaseModel):
    as_of: str
    total: int
    teams: list[TeamSummary]
    next: str | None


class Stored(BaseModel):
    id: str
    revision: int
    outcome: str
    etag: str
    notices: list[str]
    review: dict[str, str]


class Submission(BaseModel):
    teams: list[Stored]


@router.get("")
def list_teams(
    request: Request,
    site: ThisSite,
    upkeep: AllAssessed,
    types: Types,
    failed_claims: Annotated[bool, Query(description="Only teams with a claim that fails.")] = False,
    offset: Offset = 0,
    limit: Limit = 100,
) -> TeamList:
    """Team-level results in order of ID; with `type`, of the teams that meet it or field a crew of it."""
    type_ids = [resource_type.id for resource_type in types_for(types, site.catalogue)]
    view = "failed or undetermined" if failed_claims else ""
    total, rows = upkeep.overview.find(Search(type_ids, view, offset=offset, limit=limit))
    teams = [row.team for row in rows]
    following = str(request.url.include_query_params(offset=offset + limit))
    as_of = upkeep.day.isoformat()
    return TeamList(as_of=as_of, total=total, teams=teams, next=following if offset + limit < total else None)


@router.post("", status_code=201, dependencies=_CHANGES, openapi_extra=UPLOAD_BODY)
def submit_teams(
    site: ThisSite,
    registry: ThisRegistry,
    viewer: ThisViewer,
    sent: SentToStore,
    response: Response,
    revise: Revise = False,
    may_replace: Replace = False,
    revises: Revises = None,
) -> Submission:
    """Store new teams, all or none. What a unit's key stores is pending until the coordinator accepts it."""
    if revises:
        records = [revision_of(registry, revises, sent.files, sent.settings, viewer.unit)]
    else:
        records = whole_batch(sent.records())
    precondition = None if revise or may_replace or revises else _must_be_new
    receipts = registry.add(
        records, precondition, unit=viewer.unit, may_replace=may_replace, exact_ids=bool(revises)
    )
    twins = twin_notices(registry, site.worker.rosters, receipts, records, viewer.unit)
    if len(receipts) == 1:
        response.headers["Location"] = f"/api/teams/{quote(receipts[0].id, safe='')}"
        response.headers["ETag"] = _etag(receipts[0].tag)
    return Submission(teams=[_stored(*pair, twins) for pair in zip(receipts, records, strict=True)])


@router.get("/{team_id:path}")
def fetch_team(
    site: ThisSite, viewer: ThisViewer, shown: ThisTeam, response: Response, accepted: AcceptedOnly = False
) -> dict[str, Any]:
    """A team's assessment today.

    Its unit and the coordinator get its people, `record` and `history`, and its latest submission even if
    `review.state` is not yet `accepted`.
    """
    history, entry, assessed = shown
    if accepted and not history.accepted:
        raise HttpError(404, f'the team "{history.id}" has no accepted revision')
    response.headers["ETag"] = _etag(history.tag_showing(entry))
    about = {
        "as_of": str(assessed.assessment.as_of),
        "revision": entry.revision,
        "submitted": entry.submitted,
    }
    if not viewer.sees_people_of(history.organization):
        team = replace(assessed.assessment, ladder=())
        crews = [
            {"type": found.type, "count": found.count, "proven": found.proven} for found in team.can_field
        ]
        public = {"can_field": crews, "review": {"state": entry.state}}
        return about | assessment_json(anonymous_assessment(team)) | public
    comparison = compared(history, entry, assessed, site.evaluator(), viewer.unit)
    private = {
        "record": record_data(entry.record),
        "review": review_json(history, entry, comparison),
        "history": list(map(entry_json, history.entries)),
    }
    return about | assessment_json(comparison.assessment) | private


@router.put(
    "/{team_id:path}",
    dependencies=_CHANGES,
    openapi_extra=UPLOAD_BODY,
    responses={201: {"model": Stored, "description": "A new team"}},
)
def put_team(
    team_id: str,
    site: ThisSite,
    registry: ThisRegistry,
    viewer: ThisViewer,
    sent: SentToStore,
    response: Response,
    if_match: IfMatch = None,
) -> Stored:
    """Store one team under this ID. Revising a stored team needs its ETag in If-Match."""
    sourced = _with_id(whole_batch(sent.records()), team_id)
    (receipt,) = registry.add(
        [sourced], must_match(if_match) or _needs_etag, unit=viewer.unit, may_replace=True, exact_ids=True
    )
    twins = twin_notices(registry, site.worker.rosters, [receipt], [sourced], viewer.unit)
    response.status_code = 201 if receipt.outcome == "added" else 200
    response.headers["ETag"] = _etag(receipt.tag)
    return _stored(receipt, sourced, twins)


@router.delete("/{team_id:path}", status_code=204, dependencies=_CHANGES)
def delete_team(team_id: str, registry: ThisRegistry, viewer: ThisViewer, if_match: IfMatch = None) -> None:
    """Erase a team, with its people and every revision."""
    registry.remove([team_id], must_match(if_match), unit=viewer.unit)


def _etag(tag: str | None) -> str:
    return f'"{tag}"'


def _stored(receipt: Receipt, sourced: SourcedRecord, twins: dict[str, str]) -> Stored:
    return Stored(
        **asdict(receipt),
        etag=_etag(receipt.tag),
        notices=[*sourced.reading, *sourced.notices, *filter(None, [twins.get(receipt.id)])],
        review={"state": receipt.state},
    )


def _with_id(records: list[SourcedRecord], team_id: str) -> SourcedRecord:
    if len(records) != 1:
        raise HttpError(422, f"this address takes one team, not {len(records)}")
    record = records[0].record
    if record.id not in (None, team_id) and not records[0].named_after_file:
        raise HttpError(422, f'the record has the id "{record.id}", not that of this address')
    if record.team_id == team_id:
        return records[0]
    if not team_id.isprintable() or team_id != team_id.strip() or not 0 < len(team_id) <= MAX_NAME_LENGTH:
        raise HttpError(422, "this address does not end in a usable ID")
    return replace(records[0], record=record.model_copy(update={"id": team_id}))


def _must_be_new(team_id: str, tag: str | None) -> None:
    if tag is not None:
        suggestion = "Revise it with PUT and its ETag, or add `revise=true`."
        raise HttpError(409, f'the registry already has a team "{team_id}"', suggestion)


def _needs_etag(team_id: str, tag: str | None) -> None:
    if tag is not None:
        raise HttpError(428, f'the registry already has a team "{team_id}"', "Send its ETag in If-Match.")


def must_match(if_match: str | None) -> Precondition | None:
    if if_match is None:
        return None

    def precondition(team_id: str, tag: str | None) -> None:
        if tag is None or {_etag(tag), "*"}.isdisjoint(map(str.strip, if_match.split(","))):
            raise HttpError(412, f'the team "{team_id}" has changed since that ETag', "Fetch it again.")

    return precondition
