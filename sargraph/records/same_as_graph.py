"""Links the IRIs that sargraph mints to those of a record's author."""

from sargraph.documents.fields import name_key
from sargraph.graph import Node
from sargraph.records.model import TeamRecord
from sargraph.records.same_as import SAME_AS
from sargraph.records.team_graph import numbered, team_iri


def team_links(record: TeamRecord) -> list[Node]:
    own = [link.iri for link in record.same_as if not (link.member or link.dog)]
    return [Node(team_iri(record.team_id), {SAME_AS: own})]


def roster_links(record: TeamRecord) -> list[Node]:
    """Return the links of the members and dogs. They are personal data, since an IRI identifies someone."""
    team = team_iri(record.team_id)
    members = {name_key(member.name): iri for iri, member in numbered(f"{team}/member", record.members)}
    dogs = {name_key(dog.name): iri for iri, dog in numbered(f"{team}/dog", record.dogs)}
    minted = [
        members.get(name_key(link.member or "")) or dogs.get(name_key(link.dog or ""))
        for link in record.same_as
    ]
    return [Node(iri, {SAME_AS: [link.iri]}) for iri, link in zip(minted, record.same_as, strict=True) if iri]


def all_links(record: TeamRecord) -> list[Node]:
    return [*team_links(record), *roster_links(record)] if record.same_as else []
