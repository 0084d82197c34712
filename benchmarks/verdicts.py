"""Reads the types that each team meets, from sargraph's output or from any engine's validation report."""

import json
from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path

from pyoxigraph import RdfFormat, parse

from sargraph.catalogue import load_catalogue
from sargraph.records.team_graph import team_iri
from sargraph.vocabulary import SH

Verdicts = dict[str, set[str]]  # by team ID, the IDs of the types met


def checked_verdicts(output: Path) -> Verdicts:
    return {team["id"]: set(team["meets"]) for team in json.loads(output.read_bytes())["teams"]}


def reported_verdicts(report: bytes, team_ids: Iterable[str]) -> Verdicts:
    """A type is met unless one of its shapes is violated on the team or on its seating for that type."""
    violations = _violations(report)
    verdicts: Verdicts = {team_id: set() for team_id in team_ids}
    for resource_type in load_catalogue().types.values():
        shapes = {criterion.iri for criterion in resource_type.criteria}
        shapes |= {f"{resource_type.iri}-is-seated", f"{resource_type.iri}-one-seat-resource_type"}
        for team_id, met in verdicts.items():
            team = team_iri(team_id)
            if shapes.isdisjoint(violations[team]) and not violations[f"{team}/seating/{resource_type.id}"]:
                met.add(resource_type.id)
    return verdicts


def _violations(report: bytes) -> defaultdict[str, set[str]]:
    """By focus node, the shapes that it violates."""
    wanted = {f"{SH}{name}": name for name in ("focusNode", "sourceShape", "resultSeverity")}
    results, details = [], defaultdict[object, dict[str, str]](dict)
    for subject, predicate, value, _ in parse(report, RdfFormat.TURTLE):
        if predicate.value == f"{SH}result":
            results.append(value)
        elif predicate.value in wanted:
            details[subject][wanted[predicate.value]] = value.value
    violations = defaultdict[str, set[str]](set)
    for result in (details[node] for node in results):
        if result["resultSeverity"] == f"{SH}Violation":
            violations[result["focusNode"]].add(result["sourceShape"])
    return violations
