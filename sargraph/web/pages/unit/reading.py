"""Reads and evaluates a unit's files. With its key, they are next month's roster of a stored team."""

from dataclasses import dataclass

from sargraph.api.check import CheckReport
from sargraph.api.registry_add import whole_batch
from sargraph.api.settings import readable
from sargraph.assess import Evaluation, evaluate
from sargraph.cache import fingerprint
from sargraph.errors import InputError
from sargraph.records.amending import unanswered
from sargraph.records.doubts import Replies
from sargraph.records.model import SourcedRecord, TeamRecord
from sargraph.records.replies import replies_text
from sargraph.registry.identity import own_teams
from sargraph.registry.revising import as_revision_of, left_out, stored_replies, with_stored_parts
from sargraph.web.access import Viewer
from sargraph.web.pages.roster_form import A_NEW_TEAM, RosterForm
from sargraph.work import lazy


@dataclass(frozen=True)
class UnitReading:
    form: RosterForm
    found: list[SourcedRecord | InputError]
    replies: Replies
    taken: str  # marks the stored answers that `replies` has taken in, so that it does so once
    stored: TeamRecord | None = None  # the team that the files revise
    stored_only: tuple[str, ...] = ()  # in words, what that has and the files leave out

    @lazy
    def evaluations(self) -> list[Evaluation]:
        evaluator, types = self.form.evaluator, self.form.types
        return [evaluate(sourced, evaluator, types, ladder=True) for sourced in readable(self.found, [])]

    @lazy
    def report(self) -> CheckReport:
        evaluator = self.form.evaluator
        errors = tuple(error for error in self.found if isinstance(error, InputError))
        teams = tuple(evaluation.assessment for evaluation in self.evaluations)
        records = tuple(evaluation.record for evaluation in self.evaluations)
        return CheckReport(evaluator.as_of, teams, errors, records, evaluator)


def read_unit(form: RosterForm, viewer: Viewer, replies: Replies) -> UnitReading:
    """Return the files as those answers make them, and raise `InputError` if nothing can be read."""
    found, taken = form.records(replies), form.text("taken")
    first = found[0]
    if len(found) > 1 or isinstance(first, InputError) or not (stored := _revised(first, form, viewer)):
        return UnitReading(form, found, replies, taken)
    if (mark := fingerprint([replies_text(stored_replies(stored)).encode()])) != taken:
        replies = {**replies, **stored_replies(stored)}
        first = whole_batch(form.records(replies))[0]
    sourced = as_revision_of(first, stored)
    # An answer that has been taken back on the page must not return with the stored gear.
    kept = unanswered(stored, {answer.id for answer in stored.answers} - replies.keys())
    stored_only = tuple(left_out(sourced.record, kept))
    if stored_only and form.text("keep") != "no":
        sourced = with_stored_parts(sourced, kept, form.site.catalogue)
    return UnitReading(form, [sourced], replies, mark, stored, stored_only)


def _revised(sourced: SourcedRecord, form: RosterForm, viewer: Viewer) -> TeamRecord | None:
    """Return the unit's own team that was chosen, or else the one with mostly the same people."""
    chosen = form.text("revises")
    if not viewer.unit or chosen == A_NEW_TEAM:
        return None
    with form.site.registry() as registry:
        if chosen not in {team.id for team in own_teams(registry, viewer.unit)}:
            others = form.site.worker.rosters.overlaps(registry, sourced.record, viewer.unit)
            chosen = next((other.id for other in others if other.is_mostly_the_same), "")
        return registry.existing(chosen, viewer.unit).latest.record if chosen else None
