"""What a result rests on beside the record and the standards: profiles, attestations and answers."""

from collections.abc import Collection, Mapping

from sargraph.assess.model import TypeInfo
from sargraph.graph import Node, Text, Value
from sargraph.query import vocabulary as q
from sargraph.records.model import TeamRecord


def rests_on_anything(info: TypeInfo) -> bool:
    return bool(info.profiles)


def public_grounds(info: TypeInfo) -> dict[str, Collection[Value]]:
    return {q.RESTS_ON_PROFILE: list(map(Text, info.profiles))}


def answer_facts(record: TeamRecord, results: Mapping[str, TypeInfo]) -> list[Node]:
    return []
