"""How long mustering 500 people takes, against checking 500 teams."""

import random
import time
from collections.abc import Callable, Iterator
from typing import Any

from benchmarks.bench import Bench
from benchmarks.figures import Figure, duration, times
from sargraph.api.check import check
from sargraph.api.muster import muster

DAY = "2026-06-01"
TARGET = 5
TYPES = ("nims-land-2", "nims-land-1", "nm-task-force-2")

CAPABILITIES = [
    "Search", "Recovery", "Land operations", "Wilderness operations", "Snow and ice operations",
    "YDS class 3 terrain", "First aid and CPR", "Basic rope rescue",
]  # fmt: skip
PERSONAL_ITEMS = [
    "Land SAR PPE", "Intra-team communications", "Ground-to-air radio", "Device charger", "Handheld GPS",
    "Two-way handheld radio", "Mobile phone",
]  # fmt: skip
TEAM_ITEMS = [
    "Land SAR general equipment",
    "Litter basket",
    "Patient tie-in system",
    "Amateur handheld radio",
]
POSITIONS = {
    "Land SAR Strike Team/Task Force Leader": 14,
    "Land SAR Team Leader Type 1": 14,
    "Land SAR Team Leader Type 2": 10,
    "Land SAR Technician Type 1": 40,
    "Land SAR Technician Type 2": 22,
}
SKILLS = {"Land navigation": 0.5, "Field Team Leader training": 0.2, "Amateur radio license": 0.2, "EMT": 0.1}


def invented_unit(name: str, people: int, chance: random.Random) -> dict[str, Any]:
    """People who differ in position, skills, dates and kit, with too little stock to equip them all."""
    stock = [{"item": item, "quantity": people * 2 // 5, "sar_frequencies": 3} for item in PERSONAL_ITEMS]
    stock += [{"item": item, "quantity": people // 7 + 1} for item in TEAM_ITEMS]
    members = [_member(f"Member {number}", chance) for number in range(1, people + 1)]
    return {"team": name, "capabilities": CAPABILITIES, "equipment": stock, "members": members}


def _member(name: str, chance: random.Random) -> dict[str, Any]:
    (position,) = chance.choices(list(POSITIONS), list(POSITIONS.values()))
    expires = f"{chance.randint(2026, 2031)}-{chance.randint(1, 12):02}-28"
    skills = [skill for skill, share in SKILLS.items() if chance.random() < share]
    own = [item for item in PERSONAL_ITEMS if chance.random() < 0.5]
    return {
        "name": name,
        "field_hours": chance.choice([8, 12, 24, 24]),
        "qualifications": [{"name": position, "expires": expires}, *skills],
        "equipment": own + [item for item in TEAM_ITEMS if chance.random() < 0.02],
    }


def muster_and_check_seconds(type_id: str = TYPES[0], size: int = 500, seed: int = 1) -> tuple[float, float]:
    """CPU seconds to muster `size` people, with the way to one more team, and to check `size` teams."""
    chance = random.Random(seed)
    roster = invented_unit("Invented unit", size, chance)
    teams = [invented_unit(f"Invented team {number}", 9, chance) for number in range(size)]
    muster(teams[0], type=type_id, as_of=DAY)  # loads the standards and the solver

    def muster_to_the_end() -> None:
        report = muster(roster, type=type_id, as_of=DAY, time_limit=600)
        if not (report.muster.proven and report.muster.next and report.muster.next.outcome == "shortest"):
            raise RuntimeError("the muster did not finish, so its time means nothing")

    return _seconds(muster_to_the_end), _seconds(lambda: check(teams, types=type_id, as_of=DAY))


def _seconds(work: Callable[[], object]) -> float:
    start = time.process_time()
    work()
    return time.process_time() - start


def measure(bench: Bench) -> Iterator[Figure]:
    size = bench.sizes.mustered
    for type_id in TYPES:
        mustering, checking = muster_and_check_seconds(type_id, size)
        yield Figure(
            f"Mustering {size} people as `{type_id}`",
            duration(mustering),
            f"checking {size} teams: {duration(checking)}",
            times(mustering / checking),
            f"under {TARGET}",
            mustering / checking < TARGET,
        )
