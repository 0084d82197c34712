"""What invented teams are made of: made-up names, and what the standards ask for."""

from functools import cache
from random import Random

from pyoxigraph import RdfFormat, parse

from sargraph import vocabulary as v
from sargraph.catalogue.conditions import AllOf, AnyOf, Condition, Has
from sargraph.catalogue.files import ontology_files
from sargraph.catalogue.loading import load_catalogue
from sargraph.crosswalk.witnesses.minimal_records import minimal_record
from sargraph.records.model import TeamRecord

_SKOS = "http://www.w3.org/2004/02/skos/core#"
_GIVEN = "Ana Ben Cam Dee Eli Fay Gus Hal Ida Jo Kit Luz Max Nia Oto Pia Quin Raúl Sam Tess Uma Vic Wen Zoë"
_TREES = "Alder Birch Cedar Dogwood Elm Fir Ginkgo Hazel Juniper Koa Larch Maple Oak Piñon Rowan Spruce Yew"

PEOPLE = [f"{given} {tree}" for given in _GIVEN.split() for tree in _TREES.split()]
PLACES = [
    f"{tree} {land}" for tree in _TREES.split() for land in ("Ridge", "Valley", "Mesa", "Creek", "Peak")
]
DOGS = ["Scout", "Juno", "Pip", "Ranger", "Tansy", "Bramble"]

# How often each is listed though the team's type does not ask for it. No standard knows the last two of each.
SKILLS = {
    "CPR": 0.4, "First aid": 0.3, "ICS-100": 0.3, "IS-700": 0.2, "Land navigation": 0.25, "EMT": 0.08,
    "Wilderness First Responder": 0.1, "Amateur radio license": 0.12, "Field Team Leader training": 0.06,
    "Land SAR Technician Type 1": 0.08, "Paramedic": 0.02, "County driver course": 0.015,
    "Land navigaton": 0.005,
}  # fmt: skip
CAPABILITIES = {
    "Search": 0.6, "Rescue": 0.4, "Wilderness operations": 0.4, "Snow and ice operations": 0.2,
    "YDS class 3 terrain": 0.2, "Basic rope rescue": 0.2, "Mounted patrol at fairs": 0.03, "Serach": 0.01,
}  # fmt: skip
ITEMS = {
    "Litter basket": 0.3, "Patient tie-in system": 0.3, "Vehicle": 0.4, "First aid kit": 0.5,
    "Amateur handheld radio": 0.25, "Spare batteries": 0.3, "Coffee urn": 0.05, "Liter basket": 0.02,
}  # fmt: skip
DISCIPLINES = {"Area search": 0.6, "Trailing": 0.3, "Tracking": 0.15}


@cache
def least_team(type_id: str) -> TeamRecord:
    catalogue = load_catalogue()
    record = minimal_record([catalogue.type(type_id)], catalogue)
    if record is None:
        raise LookupError(f"no team was found that meets {type_id}")
    return record


@cache
def next_type_up(type_id: str) -> str:
    """The next more capable type, or the same one at the top."""
    catalogue = load_catalogue()
    ladder = [rung.id for rung in catalogue.definition_of(catalogue.type(type_id)).types]
    return ladder[min(ladder.index(type_id) + 1, len(ladder) - 1)]


def evidence_for(qualification: str, chance: Random) -> list[str]:
    """The courses and records that earn a position. Any other qualification stands for itself."""
    catalogue = load_catalogue()
    position = catalogue.positions.get(catalogue.names.find(v.QUALIFICATION, qualification) or "")
    criteria = [criterion for criterion in position.criteria if criterion.required] if position else []
    terms = [term for criterion in criteria for term in _one_way_to_meet(criterion.condition, chance)]
    return [catalogue.label(term) for term in terms] or [qualification]


@cache
def valid_months(qualification: str) -> int | None:
    catalogue = load_catalogue()
    iri = catalogue.names.find(v.QUALIFICATION, qualification)
    return catalogue.terms[iri].valid_months if iri else None


def other_spellings(label: str) -> list[str]:
    return _spellings().get(label, [])


def _one_way_to_meet(condition: Condition, chance: Random) -> list[str]:
    match condition:
        case Has(v.HAS_QUALIFICATION, term):
            return [str(term)]
        case AllOf(parts):
            return [term for part in parts for term in _one_way_to_meet(part, chance)]
        case AnyOf(parts):
            return _one_way_to_meet(chance.choice(parts), chance)
    return []


@cache
def _spellings() -> dict[str, list[str]]:
    """The ontology's other labels for each preferred one."""
    terms, found = load_catalogue().terms, dict[str, list[str]]()
    for file in ontology_files():
        for subject, predicate, label, _ in parse(file.content, RdfFormat.TURTLE):
            if predicate.value == f"{_SKOS}altLabel" and subject.value in terms:
                found.setdefault(terms[subject.value].label, []).append(label.value)
    return found
