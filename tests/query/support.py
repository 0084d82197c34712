"""Three invented teams, and ways to read a query's rows."""

import re
from datetime import date

from sargraph.query.running import run_query
from sargraph.query.saved import saved_query
from tests.support import DAY, EXAMPLES

TEAM_FILES = [EXAMPLES / "teams" / f"{name}.yaml" for name in ("air", "canine", "ridge")]
AIR, DOGS, RIDGE = "example-air-one", "example-valley-dogs", "example-ridge"

_CORE_TYPE = re.compile(r"nims-(land-\d|helicopter-\d|canine-land-live)|nm-task-force-\d|f1993-.*|f1848-.*")


def saved_rows(store, catalogue, name, columns, **arguments):
    """The named columns of each row, as text, in the query's order. One column gives a flat list."""
    query = saved_query(name).bind(arguments, catalogue, date.fromisoformat(DAY))
    names = columns.split()
    rows = [tuple(row[name] and row[name].value for name in names) for row in run_query(store, query)]
    return rows if len(names) > 1 else [value for (value,) in rows]


def core(rows):
    """The rows that start with a type of the five core documents, which the expectations come from."""
    return [row for row in rows if _CORE_TYPE.fullmatch(row if isinstance(row, str) else row[0])]


def comparable(solutions):
    """Rows as text and in a fixed order, since engines sort and type literals in their own ways."""
    names = [variable.value for variable in solutions.variables]
    return sorted(sorted((name, row[name].value) for name in names if row[name]) for row in solutions)
