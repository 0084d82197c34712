import pytest
from hypothesis import strategies as st

from sargraph.catalogue import load_catalogue
from sargraph.errors import InputError
from sargraph.loading.reading import Upload, read_records
from sargraph.records.model import TeamRecord


def read(*sources):
    return list(read_records(sources, load_catalogue()))


def upload(text, name="team.yaml"):
    return Upload(name, text.encode() if isinstance(text, str) else text)


def record(source):
    (outcome,) = read(source)
    if isinstance(outcome, InputError):
        pytest.fail(str(outcome))
    return outcome.record


def error(source):
    (outcome,) = read(source)
    assert isinstance(outcome, InputError)
    return outcome


def summary(*sources):
    """Each team's name, or the line of the error that stands in its place."""
    return [
        sourced.place.line if isinstance(sourced, InputError) else sourced.record.team
        for sourced in read(*sources)
    ]


_TRAPS = ["no", "1e3", "089", "0o7", "~", "null", "True", "2026-01-01", "a: b", "#1", "*x", "-", "<<", "1_0"]
_ANY_NAME = st.sampled_from(_TRAPS) | st.text(min_size=1, max_size=8).filter(str.strip)


def _lists(entries, **options):
    return st.lists(entries, max_size=4, **options)


def _parts(optional, **required):
    return st.fixed_dictionaries(required, optional=optional)


def team_records(names=_ANY_NAME, qualifications=None, items=None, capabilities=None):
    holdings = _parts(
        {
            "issued": st.sampled_from(["2020-02-29", "2026-05-31"]),
            "expires": st.sampled_from(["2026-05-31", "2026-06-01"]),
            "status": st.sampled_from(["active", "revoked"]),
        },
        name=names if qualifications is None else qualifications,
    )
    counts = {"quantity": st.integers(0, 3), "sar_frequencies": st.integers(0, 3)}
    lots = _lists(_parts(counts, item=names if items is None else items))
    member = {
        "leader": st.booleans(),
        "field_hours": st.sampled_from([0, 1e-7, 7.5, 24]),
        "qualifications": _lists(holdings),
        "equipment": lots,
    }
    dog = {
        "disciplines": _lists(st.just("Trailing")),
        "scent_discriminating": st.booleans(),
        "equipment": lots,
    }
    team = {
        "id": names,
        "organization": names,
        "claims": _lists(st.sampled_from(["nm-task-force-4", "nims-canine-land-live"]), unique=True),
        "capabilities": _lists(names if capabilities is None else capabilities),
        "equipment": lots,
        "members": _lists(
            _parts(member, name=st.sampled_from("ABCD")), unique_by=lambda entry: entry["name"]
        ),
        "dogs": st.lists(_parts(dog, name=names), max_size=1),
    }
    return _parts(team, team=names).map(TeamRecord.model_validate)
