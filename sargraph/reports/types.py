"""The catalogue's types, listed or one at a time, as text and JSON."""

from collections.abc import Iterator

from sargraph.assess.phrasing import how_to_attest
from sargraph.catalogue import Catalogue, CriteriaSet, Criterion
from sargraph.catalogue.description import bounds_in_words, bounds_of, has_numbers, requirement_of, scope_of
from sargraph.catalogue.model import Source
from sargraph.reports.json import Json, fields_json
from sargraph.reports.text_layout import columns, line, paragraph
from sargraph.vocabulary import POSITION


def type_summary(resource_type: CriteriaSet, catalogue: Catalogue) -> Json:
    definition = catalogue.definition_of(resource_type)
    return {
        "id": resource_type.id,
        "label": resource_type.label,
        "standard": definition.standard.id,
        "iri": resource_type.iri,
        "definition": definition.label,
        "rank": resource_type.level if definition.ranked else None,
        "complete": resource_type.is_complete,
    }


def type_json(resource_type: CriteriaSet, catalogue: Catalogue) -> Json:
    definition = catalogue.definition_of(resource_type)
    return type_summary(resource_type, catalogue) | {
        "description": resource_type.description,
        "source": str(definition.source) if definition.source else None,
        "overall_functions": list(definition.functions),
        "ordering_notes": list(definition.ordering_notes),
        "superseded": definition.is_superseded,
        "earlier_editions": [
            {
                "label": edition.label,
                "same_criteria": edition.has_same_criteria,
                "changes": list(edition.changes),
            }
            for edition in definition.earlier_editions
        ],
        "attests": [] if resource_type.is_complete else [resource_type.attested_as],
        "criteria": [_criterion_json(criterion) for criterion in resource_type.criteria],
    }


def _criterion_json(criterion: Criterion) -> Json:
    minimum, maximum = bounds_of(criterion)
    return {
        "criterion": criterion.iri,
        "label": criterion.label,
        "requirement": requirement_of(criterion),
        "scope": scope_of(criterion),
        "minimum": minimum,
        "maximum": maximum,
        "severity": "required" if criterion.required else "advised",
        "row": criterion.source.passage,
        "source": str(criterion.source),
        "basis": criterion.basis,
        "rationale": criterion.rationale,
        "profile": criterion.profile,
    }


def types_text(catalogue: Catalogue) -> str:
    lines = []
    for standard in catalogue.standards.values():
        rows = [
            (
                resource_type.id,
                resource_type.label + ("" if resource_type.is_complete else " (partly encoded)"),
            )
            for resource_type in catalogue.types.values()
            if catalogue.definition_of(resource_type).standard is standard
        ]
        if rows:
            lines += [line(standard.label), *paragraph(standard.description, 2), "", *columns(rows, 2), ""]
    lines.append("For one type's criteria: sargraph types ID. A name, a position or an RTLT ID will do too.")
    return "\n".join(lines) + "\n"


def _type_text(resource_type: CriteriaSet, catalogue: Catalogue) -> str:
    definition = catalogue.definition_of(resource_type)
    lines = [line(f"{resource_type.label} ({resource_type.id})"), *paragraph(resource_type.description)]
    if definition.source:
        lines.append(line(f"Source: {definition.source}"))
    if not resource_type.is_complete:
        lines += paragraph("This type is partly encoded, so it is met only by attestation.")
        lines.append(line(how_to_attest(resource_type)))
    lines += _criteria_lines(resource_type, definition.source, catalogue)
    for title, notes in (
        ("What it is for", definition.functions),
        ("When ordering", definition.ordering_notes),
        *((f"Since {edition}", edition.changes) for edition in definition.earlier_editions),
    ):
        if notes:
            lines += [
                "",
                *paragraph(title),
                *(wrapped for note in notes for wrapped in paragraph(note, 2, "- ")),
            ]
    return "\n".join(lines) + "\n"


def criteria_json(criteria_set: CriteriaSet, catalogue: Catalogue) -> Json:
    """Return a type or a position, with its criteria."""
    if criteria_set.kind != POSITION:
        return type_json(criteria_set, catalogue)
    return {
        **fields_json(criteria_set, "label", "iri", "description"),
        "complete": criteria_set.is_complete,
        "criteria": list(map(_criterion_json, criteria_set.criteria)),
    }


def criteria_text(criteria_set: CriteriaSet, catalogue: Catalogue) -> str:
    """Return a type or a position, with its criteria."""
    if criteria_set.kind != POSITION:
        return _type_text(criteria_set, catalogue)
    heading = [line(f"{criteria_set.label} (a position)"), *paragraph(criteria_set.description)]
    return "\n".join([*heading, *_criteria_lines(criteria_set, None, catalogue)]) + "\n"


def by_row(criteria_set: CriteriaSet) -> dict[Source, list[Criterion]]:
    rows: dict[Source, list[Criterion]] = {}
    for criterion in criteria_set.criteria:
        rows.setdefault(criterion.source, []).append(criterion)
    return rows


def _criteria_lines(criteria_set: CriteriaSet, home: Source | None, catalogue: Catalogue) -> Iterator[str]:
    """Yield the criteria row by row. A row from another document than `home` is cited in full."""
    for row, criteria in by_row(criteria_set).items():
        yield ""
        yield line(row.passage if row.passage and home and row.edition == home.edition else str(row))
        for criterion in criteria:
            prefix = "Not encoded: " if criterion.unencoded else "" if criterion.required else "Advised: "
            yield line(f"- {prefix}{requirement_of(criterion)}", 2)
            for key, bound in bounds_in_words(criterion, catalogue).items():
                yield line(f"Give {key}" + ("." if has_numbers(criterion.label) else f": {bound}."), 4)
            if criterion.basis != "stated" and criterion.rationale:
                yield from paragraph(criterion.rationale, 4, f"{criterion.basis.capitalize()}: ")
        for note in row.notes:
            yield from paragraph(note, 2, "Note: ")
