"""Validates one team's triples against the record shape."""

import re
from collections.abc import Iterator
from functools import cache

import shacl

from sargraph import vocabulary as v
from sargraph.catalogue.files import data_folder
from sargraph.graph import literal
from sargraph.records.rdf.parsing import Literal, Object
from sargraph.records.rdf.properties import RECORD_PROPERTIES
from sargraph.records.rdf.teams import TeamTriples

_PLAIN_IRI = re.compile(rf"(?:{re.escape(v.SAR)}|{re.escape(v.XSD)})[A-Za-z]+")


def shape_faults(team: TeamTriples) -> list[tuple[str, str]]:
    """Return each node that breaks the shape, with the message."""
    aliases: dict[str, str] = {}
    results = _shapes().validate_turtle("".join(_statements(team, aliases))).results
    nodes = {alias: node for node, alias in aliases.items()}
    # A literal in the place of a part is the fault of its owner, which has a result of its own.
    return sorted(
        (nodes[result.focus_node], result.message or "") for result in results if result.focus_node in nodes
    )


@cache
def _shapes() -> shacl.Shapes:
    return shacl.Shapes.from_turtle((data_folder("shapes") / "meta" / "record.ttl").read_text("utf-8"))


def _statements(team: TeamTriples, aliases: dict[str, str]) -> Iterator[str]:
    """Yield the record's own statements. Parts go by aliases, so that a result can name a blank one."""

    def written(value: Object) -> str:
        if isinstance(value, Literal):
            datatype = value.datatype if _PLAIN_IRI.fullmatch(value.datatype) else v.XSD + "string"
            return f"{literal(value.text.encode(errors='replace').decode())}^^<{datatype}>"
        if value.startswith("_:") and value not in team.nodes:
            return aliases.setdefault(value, f"_:node{len(aliases)}")
        alias = f"<{value}>" if _PLAIN_IRI.fullmatch(value) else f"<urn:node:{len(aliases)}>"
        return aliases.setdefault(value, alias)

    yield f"{written(team.root)} a <{v.TEAM}> .\n"
    for node, about in team.nodes.items():
        for prop in about.keys() & RECORD_PROPERTIES:
            yield f"{written(node)} <{prop}> {', '.join(map(written, about[prop]))} .\n"
