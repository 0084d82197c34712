"""An answer for those who may see only some organizations' people. It is built from what may be shown."""

from collections.abc import Callable
from dataclasses import replace

from sargraph.planning.orders.model import Origin, SentCrew, Supply, Way
from sargraph.reports.check.anonymous import anonymous_result

MaySee = Callable[[str | None], bool]  # given a team's organization


def as_seen(supply: Supply, may_see: MaySee) -> Supply:
    def crew(each: SentCrew) -> SentCrew:
        if may_see(each.origin.organization):
            return each
        return SentCrew(
            _origin(each.origin), each.number, each.line, each.personnel, each.met, each.rests_on_answers
        )

    def way(each: Way) -> Way:
        if may_see(each.origin.organization):
            return each
        results = tuple(map(anonymous_result, each.results))
        return Way(
            _origin(each.origin),
            each.line,
            each.obstacle,
            each.day,
            each.step_count,
            (),
            results,
            each.question_count,
        )

    crews, spares = (tuple(map(crew, each)) for each in (supply.crews, supply.spares))
    return replace(supply, crews=crews, spares=spares, nearest=tuple(map(way, supply.nearest)), notices=())


def _origin(origin: Origin) -> Origin:
    return Origin(origin.id, origin.name, origin.organization, origin.home_base, contact=None)
