"""A YAML record to fill in for one type.

Whatever could earn a team anything is commented out, so that an untouched template meets nothing. Advice to
the reader has two hashes, so that taking one from every line leaves it as a comment.
"""

from collections.abc import Iterable, Iterator
from typing import Any

from sargraph import vocabulary as v
from sargraph.catalogue import Catalogue, CriteriaSet, Criterion
from sargraph.catalogue.description import requirement_of
from sargraph.crosswalk.witnesses.minimal_records import minimal_record
from sargraph.documents.yaml_writer import yaml_text
from sargraph.records.writing import record_data
from sargraph.reports.text_layout import paragraph

_INTRODUCTION = (
    'The lines that start with "# " are a team that has just what this type asks for. Take the "# " from '
    "those that are true of your team, put in your own names and numbers, and add what else you have. A "
    'section that you leave out counts as not known, and "[]" states that there is nothing. Then run: '
    "sargraph check FILE"
)
_ADVICE = {
    "capabilities": "What the team can do.",
    "measures": "The team's own numbers.",
    "equipment": (
        "The team's shared stock. For an item that each member needs, give a quantity that covers them all, "
        "or list it under each member's own equipment."
    ),
    "members": (
        "Everyone who deploys. One person fills one seat. A qualification with dates is written like this: "
        "{name: NAME, issued: 2025-04-01, expires: 2027-03-31}"
    ),
    "dogs": "A dog's handler is one of the members.",
}


def record_template(resource_type: CriteriaSet, catalogue: Catalogue) -> str:
    required = [criterion for criterion in resource_type.criteria if criterion.required]
    advised = [criterion for criterion in resource_type.criteria if not criterion.required]
    blocks = [
        [*_advice(f"A team record for {resource_type.label}."), "##", *_advice(_INTRODUCTION)],
        yaml_text({"team": "Your team's name", "claims": [resource_type.id]}).splitlines(),
        *(_section(key, value) for key, value in _sections(resource_type, catalogue).items()),
        _criteria("What the type asks for:", required),
        _attesting(resource_type),
        _criteria("What it advises:", advised),
    ]
    return "\n\n".join(filter(None, map("\n".join, blocks))) + "\n"


def _sections(resource_type: CriteriaSet, catalogue: Catalogue) -> dict[str, Any]:
    example = minimal_record([resource_type], catalogue)
    data = record_data(example) if example else {}
    # An empty list is kept only where stating that there is nothing is what the type asks for.
    needs_statement = any(
        {v.STATES, v.CAPABILITIES_SECTION} <= criterion.mentions for criterion in resource_type.criteria
    )
    return {
        key: data[key]
        for key in _ADVICE
        if data.get(key) or (key == "capabilities" and key in data and needs_statement)
    }


def _section(key: str, value: object) -> list[str]:
    return [*_advice(_ADVICE[key]), *(f"# {line}" for line in yaml_text({key: value}).splitlines())]


def criterion_line(criterion: Criterion) -> str:
    unencoded = " (not encoded: check it in the source document)" if criterion.unencoded else ""
    return requirement_of(criterion) + unencoded


def _criteria(title: str, criteria: list[Criterion]) -> Iterator[str]:
    if criteria:
        yield from _advice(title)
    for criterion in criteria:
        yield from _advice(criterion_line(criterion), "  - ")


def _attesting(resource_type: CriteriaSet) -> list[str]:
    """Return the lines that attest, commented out twice, since nobody should attest by accident."""
    if resource_type.is_complete:
        return []
    text = "Check your team in the source document against what is not encoded. If it is met, add this line:"
    return [*_advice(text), f"## attests: [{resource_type.attested_as}]"]


def _advice(text: str, lead: str = "") -> Iterable[str]:
    return [f"## {line}" for line in paragraph(text, lead=lead)]
