"""A browser's request comes in, and a page goes out, made by `rendering` from a file in `templates/pages`.

`unit` is a unit's own page. It hands its `roster_form` on to `submitting`, which leads to the `stored_team`.
"""

from sargraph.web.pages import (
    administration,
    crosswalk,
    dispatches,
    editor,
    impact,
    orders,
    registry,
    reviews,
    signing_in,
    standards,
    stored_team,
    submitting,
    terms,
)
from sargraph.web.pages.unit import routes as unit

_OF_UPLOADS_AND_STANDARDS = (unit, standards, terms, crosswalk, editor, signing_in)
_OF_THE_REGISTRY = (registry, stored_team, submitting, reviews, administration, orders, impact, dispatches)
ROUTERS = [module.router for module in (*_OF_UPLOADS_AND_STANDARDS, *_OF_THE_REGISTRY)]
