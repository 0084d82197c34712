"""An answer for those who may see only some organizations' people. It is built from what may be shown."""

from collections.abc import Callable
from dataclasses import replace

from sargraph.planning.orders.model import NearMiss, Origin, SentCrew, Supply
from sargraph.reports.check.anonymous import anonymous_result

MaySee = Callable[[str | None], bool]  # given a team's organization


def as_seen(supply: Supply, may_see: MaySee) -> Supply:
    def crew_seen(crew: SentCrew) -> SentCrew:
        if may_see(crew.origin.organization):
            return crew
        public = _origin(crew.origin), crew.number, crew.line, crew.personnel, crew.met, crew.rests_on_answers
        return SentCrew(*public, confirmed=crew.confirmed, is_made_up=crew.is_made_up)

    def miss_seen(miss: NearMiss) -> NearMiss:
        if may_see(miss.origin.organization):
            return miss
        return NearMiss(
            origin=_origin(miss.origin),
            line=miss.line,
            obstacle="unavailable" if miss.obstacle == "dispatched" else miss.obstacle,
            day=miss.day,
            step_count=miss.step_count,
            results=tuple(map(anonymous_result, miss.results)),
            question_count=miss.question_count,
        )

    crews, spares = (tuple(map(crew_seen, part)) for part in (supply.crews, supply.spares))
    return replace(supply, crews=crews, spares=spares, nearest=tuple(map(miss_seen, supply.nearest)))


def _origin(origin: Origin) -> Origin:
    return Origin(origin.id, origin.name, origin.organization, origin.home_base, None, origin.distance_km)
