"""The stored teams: one SQLite file that is the system of record.

A record comes in through `teams`, from the coordinator or with one of the `keys`. A unit's waits in the
team's `history` for `review`. Accepted records get `verdicts`, which `views` and `publishing` read.
"""

from sargraph.registry.database import registry_path
from sargraph.registry.refusals import UnknownTeamError
from sargraph.registry.teams import Registry

__all__ = ["Registry", "UnknownTeamError", "registry_path"]
