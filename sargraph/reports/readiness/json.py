"""Readiness as JSON."""

from sargraph.planning.readiness import Item, Readiness, Upcoming
from sargraph.reports.json import Json, fields_json


def readiness_json(readiness: Readiness) -> Json:
    assessment = readiness.assessment
    return {
        **fields_json(assessment, "id", "name", "confirmed"),
        "can_field": [{"type": crews.type, "count": crews.count} for crews in assessment.can_field],
        "people": [
            {
                **fields_json(person, "name", "positions", "next_position"),
                "items": list(map(_item, person.items)),
            }
            for person in readiness.people
        ],
        "expiries": list(map(_upcoming, readiness.upcoming)),
    }


def _item(item: Item) -> Json:
    return {
        **fields_json(item, "label", "state", "expires"),
        "cells": [cell.as_json() for cell in item.cells],
        "needed_for": item.needed_for,
        "waived": item.is_waived,
    }


def _upcoming(upcoming: Upcoming) -> Json:
    return {
        "expires": upcoming.last_day.isoformat(),
        "kind": upcoming.expiry.kind,
        "who": upcoming.expiry.lapse.who,
        "label": upcoming.expiry.lapse.qualification,
        "costs": [
            {"type": loss.info.id, "before": loss.before, "after": loss.after} for loss in upcoming.costs
        ],
    }
