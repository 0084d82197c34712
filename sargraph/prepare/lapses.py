"""Which declared positions a person loses with a credential that has expired."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Set
from dataclasses import dataclass
from datetime import date
from typing import Literal

from sargraph.catalogue.model import Requirement, Term

# A training card is "open" until the authority has said whether it fields people whose card has lapsed.
Ruling = Literal["license", "required", "open", "waived"]


@dataclass(frozen=True)
class InactiveCredential:
    """A holding that earns nothing on the day, or less than it otherwise would."""

    term: Term
    reason: str  # completes a sentence about the holding: "expired on 2026-03-31"
    last_day: date | None  # set if time ran out on it
    lapsed: bool  # it once counted, as opposed to not counting yet
    is_expired: bool = False
    causes: tuple["LapsedRequirement", ...] = ()  # of a position, the expired credentials that end it


@dataclass(frozen=True)
class LapsedRequirement:
    """An expired credential that a position requires, with no valid holding in its place."""

    credential: InactiveCredential
    ruling: Ruling


def lapsed_requirements(
    held: Set[str], inactive: Iterable[InactiveCredential], waived: Collection[str], terms: Mapping[str, Term]
) -> dict[str, list[LapsedRequirement]]:
    """Return the lapsed requirements of each position held, with those of the positions below it."""
    expired: dict[str, list[InactiveCredential]] = {}
    for entry in inactive:
        credentials = [entry] if entry.is_expired else [cause.credential for cause in entry.causes]
        # A card shows the lower levels on it too. A position that has ended says nothing of any card.
        for iri in [entry.term.iri] if entry.term.is_position else entry.term.closure:
            if credentials and iri not in held:
                expired.setdefault(iri, []).extend(credentials)
    positions = [terms[iri] for iri in sorted(held) if terms[iri].is_position] if expired else []
    valid = set(held).union(*_licenses_declared(positions, expired, terms))
    own = {
        position.iri: [
            LapsedRequirement(credential, ruling_on(requirement, iri, credential.term, waived, terms))
            for requirement in position.requirements
            if valid.isdisjoint(requirement.credentials)
            for iri in sorted(requirement.credentials)
            for credential in expired.get(iri, ())
        ]
        for position in positions
    }
    return {
        position.iri: list(dict.fromkeys(lapses))
        for position in positions
        if (lapses := [lapse for iri in sorted(position.closure) for lapse in own.get(iri, ())])
    }


def ended_by(position: Term, lapses: Iterable[LapsedRequirement]) -> InactiveCredential | None:
    """Return the position as a credential that no longer counts, unless every lapse is waived."""
    causes = tuple(lapse for lapse in lapses if lapse.ruling != "waived")
    if not causes:
        return None
    first = min(causes, key=lambda cause: (cause.ruling == "open", cause.credential.last_day or date.max))
    reason = f"does not count, because their {first.credential.term.label} {first.credential.reason}"
    return InactiveCredential(position, reason, first.credential.last_day, lapsed=True, causes=causes)


def _licenses_declared(
    positions: Iterable[Term], expired: Collection[str], terms: Mapping[str, Term]
) -> Iterator[frozenset[str]]:
    """Yield the licences that positions vouch for. A paramedic's takes the place of an old one as an EMT."""
    for position in positions:
        for requirement in position.requirements:
            if requirement.kind == "license" and len(requirement.credentials) == 1:
                yield from (terms[iri].closure for iri in requirement.credentials if iri not in expired)


def ruling_on(
    requirement: Requirement, required: str, card: Term, waived: Collection[str], terms: Mapping[str, Term]
) -> Ruling:
    """Return the ruling on a lapsed card. A profile speaks for the authority, so it beats a waiver."""
    if requirement.kind != "training":
        return "license" if requirement.kind == "license" else "required"
    levels = [terms[iri] for iri in card.closure if required in terms[iri].closure]
    choices = {level.counts_when_lapsed for level in levels}
    if False in choices:
        return "required"
    return "waived" if True in choices or any(level.iri in waived for level in levels) else "open"
