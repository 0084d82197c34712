"""What is said of each person's positions. These classes are part of the public API."""

from dataclasses import dataclass

from sargraph.assess.evidence import EvidenceGap
from sargraph.assess.model import Lapse, Verdict
from sargraph.prepare.idle_names import UncreditedName, UnknownName


@dataclass(frozen=True)
class PositionResult:
    """One person's evidence against one position's criteria. Declaring the position is not evidence."""

    position: str
    iri: str
    verdict: Verdict
    declared: bool
    through: str | None  # the higher position whose evidence supports it, if its own is not complete
    barred_by: tuple[Lapse, ...]  # lapsed declarations, which evidence does not revive
    gaps: tuple[EvidenceGap, ...]
    profiles: tuple[str, ...]
    attested: tuple[str, ...] = ()  # the unencoded rows without whose attestation it would not be met

    @property
    def missing(self) -> tuple[str, ...]:
        """Return the names that the required gaps ask to have entered."""
        required = (gap for gap in self.gaps if gap.severity == "required")
        return tuple(dict.fromkeys(name for gap in required for name in gap.enter))


@dataclass(frozen=True)
class PersonPositions:
    """In `declared` and `supported`, a position comes before those that it implies."""

    name: str
    declared: tuple[str, ...]
    supported: tuple[str, ...]
    lapsed: tuple[Lapse, ...]  # declarations that do not count on the day
    results: tuple[PositionResult, ...]  # those asked about; or else the person's own, and the nearest
    profiles: tuple[str, ...]  # those on which `declared` or `supported` relies


@dataclass(frozen=True)
class TeamPositions:
    id: str
    name: str
    people: tuple[PersonPositions, ...]
    unknown_names: tuple[UnknownName, ...]
    uncredited_names: tuple[UncreditedName, ...]
    reading: tuple[str, ...]
    notices: tuple[str, ...]
