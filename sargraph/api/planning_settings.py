"""The arguments that the planning operations share."""

from datetime import date

from sargraph.api.settings import day_for
from sargraph.errors import InputError

TIME_LIMIT = 60.0
NEAR_MISSES = 10


def seconds_for(time_limit: float) -> float:
    if not time_limit > 0:  # which also refuses "nan"
        raise InputError(f"the time limit must be above 0 seconds, and is {time_limit:g}")
    return time_limit


def last_day_for(until: date | str, first: date) -> date:
    last = day_for(until)
    if last < first:
        raise InputError(f"the range ends on {last}, before it starts on {first}")
    return last
