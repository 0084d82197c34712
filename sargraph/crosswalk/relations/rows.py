"""The rows of a crosswalk: every link from some entries to others, and "none" where there is no match."""

from collections.abc import Iterator, Sequence

from sargraph.catalogue import Catalogue
from sargraph.catalogue.model import Standard
from sargraph.crosswalk.model import RELATIONS, CrosswalkRow, Entry, Finding, row_of
from sargraph.crosswalk.relations.between_terms import term_to_term
from sargraph.crosswalk.relations.between_types import Relations, relations_of
from sargraph.crosswalk.relations.entries import entries_of
from sargraph.crosswalk.relations.position_to_type import position_to_type


def rows_toward(
    subjects: Sequence[Entry], standard: Standard, catalogue: Catalogue
) -> Iterator[CrosswalkRow]:
    relations, objects = relations_of(catalogue), entries_of(standard, catalogue)
    for subject in subjects:
        rows = rows_between([subject], objects, catalogue)
        if not any(row.is_counterpart for row in rows):
            rows.append(row_of(subject, _absence(subject, standard, relations), None))
        yield from sorted(rows, key=lambda row: RELATIONS.index(row.relation))


def rows_between(
    subjects: Sequence[Entry], objects: Sequence[Entry], catalogue: Catalogue
) -> list[CrosswalkRow]:
    relations = relations_of(catalogue)
    return [
        row_of(subject, finding, other)
        for subject in subjects
        for other in objects
        if other != subject and (finding := _finding(subject, other, relations))
    ]


def row_for_pair(subject: Entry, other: Entry, catalogue: Catalogue) -> CrosswalkRow:
    relations = relations_of(catalogue)
    cited = (citation for entry in (subject, other) for citation in relations.links.citations[entry.iri])
    sources = tuple(dict.fromkeys(cited))
    noun = "type" if subject.id in catalogue.types else "position"
    same = Finding("equivalent", "stated", f"They are one {noun}.", sources)
    if finding := same if subject == other else _finding(subject, other, relations):
        return row_of(subject, finding, other)
    why = f"No link to {other.label} follows from the criteria that are encoded, and none is recorded."
    return row_of(subject, Finding("none", "derived", why, sources), None)


def _finding(subject: Entry, other: Entry, relations: Relations) -> Finding | None:
    catalogue = relations.catalogue
    first, second = catalogue.types.get(subject.id), catalogue.types.get(other.id)
    if first and second:
        return relations.between(first, second)
    if resource_type := first or second:
        position = other if first else subject
        return position_to_type(position.iri, resource_type, relations)
    return term_to_term(subject.iri, other.iri, catalogue)


def _absence(subject: Entry, standard: Standard, relations: Relations) -> Finding:
    """Return the reason given for the type, else for its definition, else for its standard."""
    catalogue, links = relations.catalogue, relations.links
    if resource_type := catalogue.types.get(subject.id):
        definition = catalogue.definition_of(resource_type)
        owners = [subject.iri, definition.iri, definition.standard.iri]
    else:
        owners = [subject.iri, links.positions.get(subject.iri, subject.iri)]
    for owner in owners:
        if finding := links.absences.get((owner, standard.iri)):
            return finding.with_reason()
    why = f"No match in {standard.label} follows from the criteria that are encoded, and none is recorded."
    return Finding("none", "derived", why, links.citations[subject.iri])
