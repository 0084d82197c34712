"""The SHACL for each kind of criterion that a YAML profile can add, in the forms that the standards use."""

from sargraph import vocabulary as v
from sargraph.catalogue.profiles.model import AddedCriterion

KIND_BY_KEY = {
    "capability": v.CAPABILITY,
    "team_equipment": v.EQUIPMENT_KIND,
    "member_equipment": v.EQUIPMENT_KIND,
    "members_with": v.QUALIFICATION,
    "everyone_with": v.QUALIFICATION,
    "seat": v.QUALIFICATION,
}


def headcount(least: int) -> str:
    return f"sh:path sar:hasMember ; sh:minCount {least}"


def constraints(criterion: AddedCriterion, iri: str, term: str) -> str:
    """Return the SHACL constraints of the criterion `iri`, which asks for `term`."""
    qualified = _has("sar:hasQualification", term)
    equipped = _has("sar:hasItem", term)
    if criterion.quantity > 1:
        equipped = _at_least(criterion.quantity, "sar:hasUnit", _has("sar:countsAs", term))
    return {
        "capability": _has("sar:hasCapability", term),
        "team_equipment": equipped,
        "member_equipment": _every("sar:hasMember", equipped),
        "members_with": _at_least(criterion.quantity, "sar:hasMember", qualified),
        "everyone_with": _every("sar:hasMember", qualified),
        "seat": _at_least(
            criterion.quantity, "sar:hasAssignment", _has("sar:seat", iri), _every("sar:occupant", qualified)
        ),
    }[criterion.key]


def _has(path: str, iri: str) -> str:
    return f"sh:path {path} ; sh:hasValue <{iri}>"


def _every(path: str, constraint: str) -> str:
    return f"sh:path {path} ; sh:node [ sh:property [ {constraint} ] ]"


def _at_least(number: int, path: str, *constraints: str) -> str:
    properties = " , ".join(f"[ {constraint} ]" for constraint in constraints)
    shape = f"[ sh:property {properties} ]"
    return f"sh:path {path} ; sh:qualifiedMinCount {number} ; sh:qualifiedValueShape {shape}"
