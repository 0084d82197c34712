"""The planning reports as JSON."""

from collections.abc import Iterable

from sargraph.assess.model import Assessment, TypeInfo
from sargraph.planning.crew_forecast import CrewForecast
from sargraph.planning.fill import Filling, Offer
from sargraph.planning.forecast import Forecast, TypeForecast
from sargraph.planning.goals import TeamPlans
from sargraph.planning.losses import Loss
from sargraph.planning.muster import Muster
from sargraph.planning.plans import Plan
from sargraph.planning.renewals import Renewal
from sargraph.planning.steps.model import Step
from sargraph.records.writing import record_data
from sargraph.reports.check.headline import headline
from sargraph.reports.check.json import fieldable_json, gap_json, lapse_json, question_json, result_json
from sargraph.reports.json import Json, fields_json
from sargraph.reports.planning import forecast_wording, plan_wording
from sargraph.reports.planning import wording as words
from sargraph.reports.sentences import profiles_of


def muster_json(muster: Muster) -> Json:
    return {
        "as_of": muster.as_of.isoformat(),
        "headline": words.muster_headline(muster),
        "count": len(muster.teams),
        **fields_json(muster, "verdict", "proven", "timed_out", "to_supply"),
        "order": [
            {"type": line.info.id, "wanted": line.wanted, "fielded": line.fielded} for line in muster.order
        ],
        "can_field": [
            {"type": line.info.id, "count": line.can_field, "limited_by": list(line.limited_by)}
            for line in muster.order
            if line.can_field
        ],
        **_open_points(muster),
        "teams": [record_data(team.record) for team in muster.teams],
        "results": [result_json(team.result) for team in muster.teams],
        "without": list(muster.away),
        "spare": list(muster.spare),
        "next": muster.next and _plan(muster.next),
        "notices": [*muster.reading, *muster.notices],
    }


def plans_json(team: TeamPlans) -> Json:
    today = team.today
    return {
        **fields_json(today, "id", "name", "meets"),
        "headline": headline(today),
        **_unit(today),
        "crew_plans": [{"fielded": crews.fielded, **_closing(crews.plan, team)} for crews in team.crew_plans],
        "plans": [_closing(plan, team) for plan in team.plans],
        "renewals": list(map(_renewal, team.renewals)),
        "notices": [*today.reading, *today.notices],
    }


def forecast_json(forecast: Forecast) -> Json:
    today = forecast.today
    return {
        "id": today.id,
        "name": today.name,
        "headline": forecast_wording.headline(forecast),
        "meets": list(today.meets),
        **_unit(today),
        "crews": list(map(_crews, forecast.crews)),
        "types": list(map(_followed, forecast.types)),
        "losses": [_loss(loss) for loss in forecast.losses if loss.was == "meets"],
        "undetermined_losses": [_loss(loss) for loss in forecast.losses if loss.was != "meets"],
        "gains": [{"date": day.isoformat(), "type": info.id} for day, info in forecast.gains],
        "notices": [*today.reading, *today.notices],
    }


def fill_json(filling: Filling) -> Json:
    return {
        "types": [info.id for info in filling.need],
        "from": filling.first_day.isoformat(),
        "until": filling.last_day.isoformat(),
        "headline": words.fill_headline(filling),
        "considered": filling.considered,
        "teams": [
            {**_offer(offer), **_offered(offer), "meets": sorted(info.id for info in offer.met)}
            for offer in filling.teams
        ],
        "near_misses": [
            {
                **_offer(offer),
                "short_on": str(offer.short_on),
                "results": list(map(result_json, offer.results)),
            }
            for offer in filling.near_misses
        ],
        "more_near_misses": filling.more_near_misses,
    }


def _unit(today: Assessment) -> Json:
    """Return what `check` says of the unit on the first day."""
    return {
        "verdicts": {**dict(today.verdicts), **{crews.type: "meets" for crews in today.can_field}},
        "can_field": list(map(fieldable_json, today.can_field)),
        **_open_points(today),
    }


def _open_points(result: Assessment | Muster) -> Json:
    return {
        "confirmed": result.confirmed,
        "questions": list(map(question_json, result.questions)),
        "to_confirm": list(map(question_json, result.to_confirm)),
    }


def _crews(crews: CrewForecast) -> Json:
    return {
        "type": crews.info.id,
        "daily": crews.is_daily,
        "proven": crews.proven,
        "counts": [
            {
                "date": count.day.isoformat(),
                "count": count.count,
                "lapses": list(map(lapse_json, count.lapses)),
            }
            for count in crews.counts
        ],
        "single_points_of_failure": list(crews.single_points),
        "costs_a_crew": None if crews.costs_a_crew is None else list(crews.costs_a_crew),
    }


def _renewal(renewal: Renewal) -> Json:
    return {
        **fields_json(renewal, "who", "what", "due"),
        "overdue": renewal.is_overdue,
        "costs": [info.id for info in renewal.costs],
    }


def _closing(plan: Plan, team: TeamPlans) -> Json:
    return {**_plan(plan), "closes": list(map(gap_json, plan_wording.gaps_closed(plan, team)))}


def _plan(plan: Plan) -> Json:
    return {
        "types": [info.id for info in plan.types],
        "headline": plan_wording.headline(plan),
        "outcome": plan.outcome,
        "at_best": plan.is_at_best,
        "steps": [_step(step) for step in plan.steps],
        "courses": [{"what": what, "who": who} for what, who in plan_wording.people_by_course(plan).items()],
        "verdict": plan.verdict,
        "gaps": [gap_json(gap) for gap in plan.gaps],
        "unlisted": list(plan.unlisted),
        "profiles": profiles_of(plan.types),
        "attested": _attested(plan.types),
        "record": plan.record and record_data(plan.record),
    }


def _step(step: Step) -> Json:
    return {
        "action": step.action,
        "message": str(step),
        "who": step.who,
        "what": step.dog.name if step.dog else step.what,
        **fields_json(step, "quantity", "sar_frequencies", "field_hours"),
        "measures": {measurement.key: measurement.value for measurement in step.measures},
        **fields_json(step, "lacks", "reinstates", "attests", "renews", "due"),
    }


def _followed(followed: TypeForecast) -> Json:
    return {
        "type": followed.info.id,
        "label": followed.info.label,
        "periods": [
            {"from": period.first.isoformat(), "until": period.last.isoformat(), "verdict": period.verdict}
            for period in followed.periods
        ],
        "single_points_of_failure": list(followed.single_points),
        "profiles": list(followed.info.profiles),
        "attested": list(followed.info.attested),
    }


def _loss(loss: Loss) -> Json:
    return {
        "date": loss.day.isoformat(),
        "type": loss.info.id,
        "who": list(dict.fromkeys(lapse.who for lapse in loss.lapses)),
        "lapses": [lapse_json(lapse) for lapse in loss.lapses],
        "gaps": [gap_json(gap) for gap in loss.gaps],
    }


def _offer(offer: Offer) -> Json:
    return {
        **fields_json(offer, "id", "name", "organization", "leader", "personnel", "confirmed"),
        "profiles": profiles_of(offer.crews_meet or offer.met),
        "attested": _attested(offer.crews_meet or offer.met),
    }


def _offered(offer: Offer) -> Json:
    crews = [
        {
            **fields_json(crew, "number", "personnel", "leader", "members", "dogs"),
        }
        for crew in offer.crews
    ]
    return {"count": len(crews) or 1, "as_one_team": not offer.crews_meet, "crews": crews}


def _attested(infos: Iterable[TypeInfo]) -> list[str]:
    return list(dict.fromkeys(row for info in infos for row in info.attested))
