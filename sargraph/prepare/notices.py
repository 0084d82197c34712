"""What a user should know of how a record was prepared, apart from its names."""

from collections.abc import Iterator

from sargraph import vocabulary as v
from sargraph.notices import Notice
from sargraph.prepare.attestations import needless_attestations
from sargraph.prepare.lookup import Lookup
from sargraph.prepare.members import withdrawn_terms
from sargraph.prepare.team import PreparedTeam, provided_positions
from sargraph.prepare.withdrawals import WITHDRAWN
from sargraph.records.measures import undeclared_notices
from sargraph.wording import counted, listed


def notices_on(team: PreparedTeam) -> tuple[str, ...]:
    present = [member.record for member in team.members if not member.is_away]
    return (
        *dict.fromkeys(_on_members(team)),
        *_on_what_is_refused(team),
        *needless_attestations(team.record, present, team.catalogue),
        *undeclared_notices(team.record.on(team.day), team.catalogue),
        *(_on_positions_set_aside(team) if team.rules.require_evidence else _on_waivers(team)),
    )


def _on_members(team: PreparedTeam) -> Iterator[str]:
    lookup = Lookup(team.catalogue)
    for member in team.members:
        name = member.record.name
        for holding in member.record.qualifications:
            if holding.status in WITHDRAWN and not lookup.terms(v.QUALIFICATION, holding.name):
                labels = listed(term.label for term in withdrawn_terms(holding, team.catalogue))
                effect = f"counts against {labels}" if labels else "takes nothing away"
                yield (
                    f'"{holding.name}" is marked {holding.status} and is not a known name, so it {effect}.'
                    " Name the credential exactly."
                )
        if member.is_away:
            yield Notice("left out", name, f"{name} is away until {member.record.away_until}.")


def _on_what_is_refused(team: PreparedTeam) -> Iterator[str]:
    catalogue = team.catalogue
    for name in dict.fromkeys(team.record.claims):
        if not catalogue.find_type(name):
            yield f'The claimed type "{name}" is not known.'
    for iri in provided_positions(team.record, catalogue):
        if iri not in catalogue.providable:
            allowed = listed(sorted(map(catalogue.label, catalogue.providable)), "or")
            yield f"The requestor cannot provide the seat of {catalogue.label(iri)}, only of {allowed}."


def _on_positions_set_aside(team: PreparedTeam) -> Iterator[str]:
    members = team.members
    if count := sum(
        not member.credentials.held.issubset(member.node[v.HAS_QUALIFICATION]) for member in members
    ):
        yield (
            f"Declared positions without complete evidence were set aside for {counted(count, 'member')}."
            " The report on positions shows what is missing."
        )


def _on_waivers(team: PreparedTeam) -> Iterator[str]:
    for member in team.members:
        for card in member.credentials.waived:
            text = f"{member.record.name} counts by a waiver: their {card.term.label} {card.reason}."
            yield Notice("waiver", member.record.name, text)
