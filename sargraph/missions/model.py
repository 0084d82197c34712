"""What the assessment of a mission says."""

from dataclasses import dataclass

from sargraph.assess.model import Gap, Verdict


@dataclass(frozen=True)
class Post:
    """A post that the mission's type requires."""

    label: str
    holders: tuple[str, ...]
    is_vacant: bool


@dataclass(frozen=True)
class Commander:
    name: str
    type: int | None
    adequate: bool | None  # None if the record gives them no type


@dataclass(frozen=True)
class MissionAssessment:
    name: str
    type: int  # 1 is the highest
    label: str
    chosen_type: int | None
    why: tuple[str, ...]
    verdict: Verdict
    gaps: tuple[Gap, ...]
    posts: tuple[Post, ...]
    commander: Commander | None
    critical_resources: tuple[str, ...]
    other_resources: tuple[str, ...]
    factors: tuple[str, ...]
    notices: tuple[str, ...]
