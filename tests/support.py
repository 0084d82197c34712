"""Small helpers that tests of every stage share."""

import json
from pathlib import Path
from typing import NamedTuple

import sargraph

ROOT = Path(__file__).parent.parent
EXAMPLES = ROOT / "examples"
DAY = "2026-06-01"


class Run(NamedTuple):
    status: int
    out: str
    err: str

    def json(self):
        return json.loads(self.out)


def assessed(record, *types, **options):
    (team,) = sargraph.check(record, types=types, **{"as_of": DAY, **options}).teams
    return team


def result_for(record, type_id, **options):
    (result,) = assessed(record, type_id, **options).results
    return result


def required_gaps(result):
    return [gap for gap in result.gaps if gap.severity == "required" and gap.scope != "not encoded"]


def member(name, *qualifications, **fields):
    return {"name": name, "qualifications": list(qualifications), **fields}
