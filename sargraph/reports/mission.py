"""A mission's assessment, as text and as JSON."""

from collections.abc import Iterator
from dataclasses import asdict

from sargraph.missions.model import Commander, MissionAssessment
from sargraph.reports.check.json import gap_json
from sargraph.reports.check.text import gap_lines
from sargraph.reports.json import Json, fields_json
from sargraph.reports.sentences import ADVICE
from sargraph.reports.text_layout import columns, line
from sargraph.wording import capitalised, spelled


def mission_json(mission: MissionAssessment) -> Json:
    return {
        "mission": mission.name,
        **fields_json(mission, "type", "label", "chosen_type", "why", "verdict"),
        "gaps": [gap_json(gap) for gap in mission.gaps],
        "posts": [
            {"label": post.label, "holders": list(post.holders), "vacant": post.is_vacant}
            for post in mission.posts
        ],
        "commander": mission.commander and asdict(mission.commander),
        **fields_json(mission, "critical_resources", "other_resources", "factors", "notices"),
    }


def mission_text(mission: MissionAssessment) -> str:
    return "\n".join(_lines(mission)) + "\n"


def _lines(mission: MissionAssessment) -> Iterator[str]:
    required = [gap for gap in mission.gaps if gap.severity == "required"]
    verdict = "Meets the criteria" if mission.verdict == "meets" else spelled(len(required), "gap")
    yield line(f"{mission.name}: {mission.label}. {capitalised(verdict)}.")
    yield "\n  Why this type"
    yield from (line(reason, 4) for reason in mission.why)
    lists = {
        "Counted as critical": mission.critical_resources,
        "Not marked as air or critical": mission.other_resources,
        "Factors, which are not scored": mission.factors,
    }
    yield from (line(f"{title}: {'; '.join(names)}", 4) for title, names in lists.items() if names)
    yield "  Command posts"
    yield from columns(((post.label, ", ".join(post.holders) or "vacant") for post in mission.posts), 4)
    if mission.commander:
        yield line(_adequacy(mission.commander), 4)
    yield from gap_lines("Gaps", required)
    advice = [gap for gap in mission.gaps if gap.severity == "advised"]
    yield from gap_lines(ADVICE, advice)


def _adequacy(commander: Commander) -> str:
    if commander.adequate is None:
        return "The commander's type is not given."
    verdict = "is adequate for" if commander.adequate else "is too low for"
    return f"The commander's type, {commander.type}, {verdict} this mission."
