"""The sentences that reports on different subjects share."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import date

from sargraph.assess.model import Gap, TypeInfo, TypeResult
from sargraph.wording import counted, listed, noun_for, spelled

DISCLAIMER = (
    "This report says whether a record meets the criteria. Only the authority having jurisdiction certifies."
)
ADVICE = "Advice, which does not change the verdict"
PROVISIONAL = "the result is provisional until the unit confirms how its files were read"


def caveat(open_questions: int, confirmed: bool) -> str:
    """Return a clause on the open questions and on what is still to confirm, or no text if all is settled."""
    clauses = []
    if open_questions:
        clauses.append(f"{spelled(open_questions, 'question is', 'questions are')} open")
    if not confirmed:
        clauses.append(PROVISIONAL)
    return ", and ".join(clauses)


def days(first: date, last: date) -> str:
    return f"on {first}" if first == last else f"from {first} through {last}"


def party(personnel: int, leader: str | None) -> str:
    """Return such as "6 people, led by Ana"."""
    return counted(personnel, "person", "people") + (f", led by {leader}" if leader else "")


def limit_line(limits: Sequence[str], crew: str = "crew") -> str:
    return f"One more {crew} is limited by: {'; '.join(limits)}." if limits else ""


def gap_source(gap: Gap) -> str:
    return gap.source + (" (interpreted)" if gap.basis == "interpreted" else "")


def gap_messages(result: TypeResult, lead: str) -> Iterator[str]:
    """Yield a sentence for each required gap, except those in a section that the record leaves out."""
    return (f"{lead}{gap.message}." for gap in result.gaps if gap.severity == "required" and not gap.omitted)


def profiles_of(infos: Iterable[TypeInfo]) -> list[str]:
    """Return the names of the profiles on which any of the results relies."""
    return sorted({name for info in infos for name in info.profiles})


def the_profiles(names: Sequence[str]) -> str:
    quoted = [f'"{name}"' for name in names]
    return f"the {noun_for(len(names), 'profile')} {listed(quoted)}"


def profile_line(profiles: Sequence[str]) -> str | None:
    """Return a sentence that names the profiles on which a result relies, if there are any."""
    return f"This result leans on {the_profiles(profiles)}." if profiles else None


def attestation_line(rows: Sequence[str], what: str = "This result") -> str | None:
    """Return a sentence that names the attested rows on which a result rests, if there are any."""
    if not rows:
        return None
    return f"{what} rests on the unit's attestation of rows that are not encoded: {'; '.join(rows)}."


def attestation_lines(infos: Iterable[TypeInfo]) -> list[str]:
    """Return a sentence for each of the types that is met only by attestation."""
    return list(dict.fromkeys(filter(None, (attestation_line(info.attested, info.label) for info in infos))))


def provenance_of(infos: Iterable[TypeInfo]) -> list[str]:
    """Return a sentence if any result relies on a profile, and one for each that rests on attestation."""
    infos = list(infos)
    return [*filter(None, [profile_line(profiles_of(infos))]), *attestation_lines(infos)]
