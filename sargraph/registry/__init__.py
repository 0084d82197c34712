"""The stored teams: one SQLite file that is the system of record.

1. `database` opens the file, whose tables are in `schema`. `backup` copies it.
2. A record comes in through `teams`, from the coordinator or with one of the `keys`. `identity` and
   `rosters` tell which team it is, and `revising` adds what its files leave out.
3. It joins that team's `history`. A unit's waits there for `review`, but its `call_out` details do not.
4. `results` works out what the accepted records can field, which `publishing` sends to a `graph_store`.

`dispatches` holds who is out. Every write is noted in the `log`, or raises one of the `refusals`.
"""

from sargraph.registry.database import registry_path
from sargraph.registry.teams import Registry

__all__ = ["Registry", "registry_path"]
