"""A request under /api comes in, and the JSON that the same command prints goes out.

Each router takes `uploads` and `parameters`, calls `sargraph.api`, and answers by `downloads`.
A route's docstring is its description in `/docs`.
"""

from sargraph.web.rest import (
    checks,
    coordinating,
    dispatches,
    impact,
    orders,
    outlook,
    planning,
    queries,
    reviews,
    standards,
    teams,
)

_OF_UPLOADS_AND_STANDARDS = (checks, standards, queries, planning, impact)
_OF_THE_REGISTRY = (teams, reviews, orders, dispatches, outlook, coordinating)
ROUTERS = [module.router for module in (*_OF_UPLOADS_AND_STANDARDS, *_OF_THE_REGISTRY)]
