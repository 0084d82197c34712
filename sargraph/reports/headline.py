"""The sentences with which every report of an assessment opens."""

from collections.abc import Sequence

from sargraph.assess.model import Assessment, Gap, TypeInfo, TypeResult
from sargraph.wording import capitalised, listed, noun_for, spelled

DISCLAIMER = (
    "This report says whether a record meets the criteria. Only the authority having jurisdiction certifies."
)


def headline(assessment: Assessment) -> str:
    """Such as "Meets Land SAR Team Type 2. Three gaps to Type 1."."""
    sentences = []
    for definition, results in _featured(assessment).items():
        met = [info for info in best_types(assessment) if info.definition == definition]
        if met and met[0].rank is None:
            met = [result.info for result in results if result.verdict == "meets"]
        if met:
            sentences.append(f"Meets {listed(info.label for info in met)}.")
        on_ladder = bool(met) and met[0].rank is not None
        sentences += [_shortfall(result, on_ladder) for result in results if result.verdict != "meets"]
    return " ".join(sentences) or ("Meets no ranked type." if assessment.met else "Meets no type.")


def also_met(assessment: Assessment) -> list[TypeInfo]:
    """The types met that the headline does not name."""
    featured = _featured(assessment)
    named = {result.type for results in featured.values() for result in results}
    return [
        info
        for info in best_types(assessment)
        if info.id not in named and (info.rank is None or info.definition not in featured)
    ]


def best_types(assessment: Assessment) -> list[TypeInfo]:
    """The types met, less those below another on the same ladder."""
    return [
        info
        for info in assessment.met
        if not any(
            other.definition == info.definition and (other.rank or 0) < (info.rank or 0)
            for other in assessment.met
        )
    ]


def detailed_results(assessment: Assessment) -> list[TypeResult]:
    """The results that get a section of their own: those asked about, and those on a ladder."""
    results = (*assessment.results, *assessment.next)
    return [result for result in results if result.info.rank is not None or result.type in assessment.asked]


def certain_gaps(result: TypeResult) -> list[Gap]:
    return [gap for gap in result.gaps if gap.severity == "required" and gap.is_certain]


def verdict_phrase(result: TypeResult) -> str:
    if result.verdict == "short":
        return f"short, with {spelled(len(certain_gaps(result)), 'gap')}"
    return "meets the criteria" if result.verdict == "meets" else "undetermined"


def supply_line(result: TypeResult) -> str | None:
    """One line in place of every gap that lies in a section left out of the record."""
    if not result.to_supply:
        return None
    return f"The record gives no {listed(result.to_supply, 'or')}. Supply that to have the rest checked."


def profile_line(profiles: Sequence[str]) -> str | None:
    """For a result's `profiles`."""
    return f"This result leans on {_the_profiles(profiles)}." if profiles else None


def profile_lines(assessment: Assessment) -> list[str]:
    """One sentence for each group of types, met or reported on, that lean on the same profiles."""
    groups: dict[tuple[str, ...], list[str]] = {}
    for info in dict.fromkeys([*assessment.met, *(result.info for result in detailed_results(assessment))]):
        if info.profiles:
            groups.setdefault(info.profiles, []).append(info.label)
    return [f"Leans on {_the_profiles(names)}: {'; '.join(labels)}." for names, labels in groups.items()]


def _the_profiles(names: Sequence[str]) -> str:
    quoted = [f'"{name}"' for name in names]
    return f"the {noun_for(len(names), 'profile')} {listed(quoted)}"


def _featured(assessment: Assessment) -> dict[str, list[TypeResult]]:
    by_definition: dict[str, list[TypeResult]] = {}
    for result in detailed_results(assessment):
        by_definition.setdefault(result.info.definition, []).append(result)
    return by_definition


def _shortfall(result: TypeResult, on_ladder: bool) -> str:
    gaps = spelled(len(certain_gaps(result)), "gap")
    if result.verdict == "undetermined":
        return f"{result.info.short_label if on_ladder else result.info.label} is undetermined."
    if on_ladder:
        return f"{capitalised(gaps)} to {result.info.short_label}."
    return f"Does not meet {result.info.label}: {gaps}."
