"""Small helpers that tests of every stage share."""

import json
import os
import shutil
import sys
from pathlib import Path
from typing import NamedTuple

import pytest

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


def program(name):
    """The path of an outside program. Without it a test is skipped, or fails where all are required."""
    found = shutil.which(name, path=Path(sys.executable).parent) or shutil.which(name)
    if found is None:
        stop = pytest.fail if os.environ.get("SARGRAPH_REQUIRE_ALL_TESTS") == "1" else pytest.skip
        stop(f"{name} is not installed")
    return found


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
