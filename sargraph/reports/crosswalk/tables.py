"""A crosswalk as CSV and Markdown."""

from collections.abc import Iterable, Iterator, Sequence

from sargraph.crosswalk.model import Citation, CrosswalkRow, Entry
from sargraph.crosswalk.questions.alignment import Requirement
from sargraph.crosswalk.questions.comparison import Comparison
from sargraph.crosswalk.questions.crosswalks import Crosswalk
from sargraph.records.writing import records_yaml
from sargraph.reports.crosswalk import wording as words
from sargraph.reports.crosswalk.grouping import Footnotes, Item, with_remainder
from sargraph.reports.tabular import Table, csv_text, markdown_table, markdown_text


def crosswalk_csv(crosswalk: Crosswalk) -> str:
    """Return a line for each mapping or, for two types, for each point on which they are compared."""
    if crosswalk.comparison:
        header = ["standing", crosswalk.source.id, crosswalk.target.id, "sources"]
        lines = [
            _criterion_line(criterion.standing, criterion.first, criterion.second)
            for criterion in crosswalk.comparison.criteria
        ]
        return csv_text(Table("Criteria", header, lines))
    header = ["subject", "relation", "object", "basis", "why", "subject_label", "object_label", "sources"]
    lines = [_csv_line(row, row.subject, row.object) for row in crosswalk.mappings]
    lines += [_csv_line(row, None, row.subject) for row in crosswalk.unmatched]
    return csv_text(Table("Mappings", header, lines))


def _criterion_line(
    correspondence: str, first: Sequence[Requirement], second: Sequence[Requirement]
) -> list[str]:
    sources = (source for requirement in (*first, *second) for source in requirement.sources)
    return [correspondence, _texts(first), _texts(second), _joined(sources)]


def _csv_line(row: CrosswalkRow, subject: Entry | None, other: Entry | None) -> list[str]:
    first, second = (entry.id if entry else "" for entry in (subject, other))
    labels = (words.names([entry]) if entry else "" for entry in (subject, other))
    return [first, row.relation, second, row.basis, row.why, *labels, _joined(row.sources)]


def _texts(requirements: Iterable[Requirement]) -> str:
    return "; ".join(requirement.text for requirement in requirements)


def _joined(sources: Iterable[Citation]) -> str:
    return "; ".join(dict.fromkeys(source.text for source in sources))


def crosswalk_markdown(crosswalk: Crosswalk) -> str:
    notes = Footnotes()
    blocks = [f"# {markdown_text(words.title(crosswalk))}", *map(markdown_text, words.answers(crosswalk))]
    blocks += _rows_table("Mappings", crosswalk.mappings, notes)
    if crosswalk.comparison:
        blocks += _comparison(crosswalk, crosswalk.comparison, notes)
    blocks += _rows_table(f"With no counterpart in {crosswalk.source.label}", crosswalk.unmatched, notes)
    blocks += _rows_table("Positions, capabilities and equipment", crosswalk.terms, notes)
    blocks += [
        "## Relations",
        "\n".join(f"- **{word}**: {meaning}" for word, meaning in words.meanings(crosswalk).items()),
    ]
    blocks += [
        "## Sources",
        "\n".join(f"{number}. {markdown_text(source.text)}" for source, number in notes.numbers.items()),
    ]
    return "\n\n".join(block.rstrip("\n") for block in [*blocks, *words.caveats(crosswalk)]) + "\n"


def _rows_table(title: str, rows: Sequence[CrosswalkRow], notes: Footnotes) -> list[str]:
    named, others = with_remainder(rows)

    def why(link: CrosswalkRow | Item) -> str:
        return f"{link.why} {notes.cite(link.sources)}"

    lines = [[_named(row.subject), row.relation, _named(row.object), row.basis, why(row)] for row in named]
    if others:
        lines += [
            [words.subjects(others), item.relation, "", item.basis or "", why(item)] for item in others.items
        ]
    table = Table(title, ["From", "Relation", "To", "Basis", "Why"], lines)
    return [f"## {markdown_text(title)}", markdown_table(table)] if lines else []


def _named(entry: Entry | None) -> str:
    return f"{words.names([entry])} ({entry.id})" if entry else ""


def _comparison(crosswalk: Crosswalk, comparison: Comparison, notes: Footnotes) -> Iterator[str]:
    lines = [
        [criterion.standing, notes.cited(criterion.first), notes.cited(criterion.second)]
        for criterion in comparison.criteria
    ]
    header = ["Standing", f"First: {crosswalk.source.label}", f"Second: {crosswalk.target.label}"]
    yield from filter(None, [markdown_text(words.both_sentence(crosswalk))])
    yield from ["## Criteria", markdown_table(Table("Criteria", header, lines))]
    for direction in comparison.directions:
        yield f"## {markdown_text(words.direction_heading(direction))}"
        yield markdown_text(words.direction_sentence(direction))
        if direction.witness:
            yield "\n".join(f"- {markdown_text(gap.summary)}" for gap in direction.lacks)
            yield f"{markdown_text(words.witness_caption(direction))}:"
            yield "\n".join(f"    {line}" for line in records_yaml([direction.witness]).splitlines())
