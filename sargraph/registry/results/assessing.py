"""Turns one accepted record into the verdict that is stored for it."""

import io
import json
import logging
import pickle
import zlib
from dataclasses import asdict, dataclass, is_dataclass, replace
from datetime import date, timedelta
from typing import NamedTuple, Self

from pydantic import BaseModel

from sargraph.assess import evaluate
from sargraph.assess.judging import Evaluator
from sargraph.assess.model import Assessment
from sargraph.documents.fields import name_key
from sargraph.planning.change_days import change_days
from sargraph.planning.passing_days import passing_days
from sargraph.query.team_facts import team_facts
from sargraph.registry.results.versions import Version
from sargraph.reports.check.tables import summary_line

_LOG = logging.getLogger(__name__)


@dataclass(frozen=True)
class CrewCount:
    type: str
    count: int
    proven: bool


@dataclass(frozen=True)
class TeamSummary:
    """A stored team's result. It says nothing about any person."""

    id: str
    name: str
    organization: str | None
    revision: int
    submitted: str
    headline: str
    claims: list[str]
    failed_claims: list[str]  # those that it neither meets nor fields a crew of
    meets: list[str]  # with everyone as one team
    next_lapse: str | None  # the last day of the first qualification to run out
    undetermined_claims: list[str]  # those of `failed_claims` that more data might show to hold
    can_field: list[CrewCount]
    confirmed: bool  # otherwise the result is provisional

    @classmethod
    def from_json(cls, text: str) -> Self:
        data = json.loads(text)
        return cls(**data | {"can_field": [CrewCount(**crews) for crews in data["can_field"]]})

    @property
    def short_claims(self) -> list[str]:
        return [claim for claim in self.failed_claims if claim not in self.undetermined_claims]

    @property
    def types(self) -> set[str]:
        """Return the IDs of the types that it meets or can field."""
        return {*self.meets, *(crews.type for crews in self.can_field)}


class Verdict(NamedTuple):
    """A row of the table `verdicts`, less its context and the number that it gets on being stored."""

    team: str
    team_change: int
    heeds: str | None
    unit: str | None
    first_day: str
    last_day: str
    next_lapse: str | None
    claims_hold: bool
    summary: str
    public_facts: str = ""
    personal_facts: str = ""
    assessment: bytes | None = None


def verdicts_of(evaluator: Evaluator, teams: list[Version]) -> list[Verdict]:
    return [_verdict_or_failure(evaluator, team) for team in teams]


def packed(assessment: Assessment) -> bytes:
    return zlib.compress(pickle.dumps(assessment), 1)


def unpacked(stored: bytes | None, day: date) -> Assessment | None:
    """Return a packed assessment as of a day within its span, or None if it must be worked out again."""
    if stored is None:
        return None
    try:
        assessment: Assessment = _ResultsOnly(io.BytesIO(zlib.decompress(stored))).load()
        return replace(assessment, as_of=day)
    except Exception as error:  # a damaged pickle can raise anything
        _LOG.warning("A stored assessment could not be read, and is worked out again. %r", error)
        return None


class _ResultsOnly(pickle.Unpickler):
    """A registry may come from elsewhere, so nothing is built from it but dates and this package's data."""

    def find_class(self, module: str, name: str) -> type:
        if (module, name) == ("datetime", "date"):
            return date
        found: type | None = super().find_class(module, name) if module.startswith("sargraph.") else None
        is_own = isinstance(found, type) and found.__module__.startswith("sargraph.")
        if found and is_own and (is_dataclass(found) or issubclass(found, str | tuple | BaseModel)):
            return found
        raise pickle.UnpicklingError(f"{module}.{name} is no part of an assessment")


def _verdict_or_failure(evaluator: Evaluator, team: Version) -> Verdict:
    """Return the verdict. A record that cannot be judged meets nothing, and is tried again daily."""
    try:
        return _verdict(evaluator, team)
    except Exception:
        _LOG.exception('The team "%s" could not be assessed.', team.id)
    data, day = json.loads(team.text), evaluator.as_of.isoformat()
    about = team.id, data["team"], data.get("organization"), team.revision, team.submitted
    summary = TeamSummary(*about, "It could not be assessed.", [], [], [], None, [], [], confirmed=False)
    unit = summary.organization and name_key(summary.organization)
    return Verdict(team.id, team.change, team.heeds, unit, day, day, None, True, json.dumps(asdict(summary)))


def _verdict(evaluator: Evaluator, team: Version) -> Verdict:
    record, catalogue, today = team.record, evaluator.catalogue, evaluator.as_of
    evaluation = evaluate(record, evaluator, ladder=True)
    assessment, days_ahead = evaluation.assessment, passing_days(evaluation.team, evaluator, date.max)
    lapses = (expiry.lapse for day in days_ahead for expiry in day.expiries if expiry.kind == "person")
    without_ladder = replace(assessment, ladder=())
    verdicts = {claim: assessment.verdict_of(claim) for claim in assessment.claims}
    summary = TeamSummary(
        id=assessment.id,
        name=assessment.name,
        organization=assessment.organization,
        revision=team.revision,
        submitted=team.submitted,
        headline=summary_line(without_ladder),
        claims=list(assessment.claims),
        failed_claims=[claim for claim, verdict in verdicts.items() if verdict != "meets"],
        meets=list(assessment.meets),
        next_lapse=next((str(lapse.last_day) for lapse in lapses if lapse.last_day), None),
        undetermined_claims=[claim for claim, verdict in verdicts.items() if verdict == "undetermined"],
        can_field=[CrewCount(crews.type, crews.count, crews.proven) for crews in assessment.can_field],
        confirmed=assessment.confirmed,
    )
    changes, facts = change_days(record, catalogue), team_facts(record, without_ladder, catalogue)
    return Verdict(
        team=team.id,
        team_change=team.change,
        heeds=team.heeds,
        unit=record.organization and name_key(record.organization),
        first_day=max((day for day in changes if day <= today), default=date.min).isoformat(),
        last_day=min((day - timedelta(1) for day in changes if day > today), default=date.max).isoformat(),
        next_lapse=summary.next_lapse,
        claims_hold=not summary.failed_claims,
        summary=json.dumps(asdict(summary)),
        public_facts=facts.public,
        personal_facts=facts.personal,
        assessment=packed(assessment),
    )
