"""Writes the pages that are made from the ontology: `python -m docs.generate`."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from rdflib import DCTERMS, OWL, RDF, RDFS, SH, SKOS, Graph, Namespace, URIRef
from rdflib.term import Node

from sargraph import vocabulary as v
from sargraph.catalogue import Catalogue, CriteriaSet, Definition, load_catalogue
from sargraph.catalogue.files import criteria_files, ontology_files
from sargraph.reports.rdf import merged

SAR = Namespace(v.SAR)
NOTICE = "<!-- Generated from the ontology by `make docs`. Edit the Turtle, not this page. -->"

_LINK_WORDS: dict[Node, str] = {
    SAR.implies: "counts as",
    SAR.standsOn: "does not outlive",
    SAR.grants: "gives the team",
    SAR.includes: "includes",
    SAR.hasNoCounterpartIn: "has no counterpart in",
    RDFS.subClassOf: "is within",
    OWL.equivalentClass: "is equivalent to",
    OWL.disjointWith: "is incompatible with",
    SKOS.closeMatch: "is close to",
    SKOS.relatedMatch: "is related to",
}
_WITHIN_A_STANDARD = (None, SAR.implies, SAR.standsOn, SAR.grants, SAR.includes)
_CROSSWALKS = "Crosswalks"
_OTHER_SOURCES = "Other sources"
_SHARED = "Shared by several documents of"
_SHARED_FROM = 3  # documents
_EDITION_COLUMNS = ("RTLT ID", "Version", "Date", "Known holes")
_NUMERAL = r"(\d|[IV]+)"

_INTERPRETATIONS = """\
Where a source leaves something open, sargraph has to choose. This page lists every such reading, and every
**hole**: something that a source loses, leaves undefined or contradicts. No source states these readings.
They are [model-labelled](glossary.md#other-words), so your authority may read a document otherwise, and
its [profile](profiles.md) can credit or ask for more. A report marks a gap that rests on one as
"(interpreted)".

Each entry stands under its document, and under the row or clause that it rests on. A reading that several
documents share stands once, at the head of their standard. [The catalogue](catalogue.md) gives the edition
behind each RTLT ID. The saved queries `interpreted-facts` and `holes-in-sources` have the same facts."""

_CATALOGUE = """\
These are the definitions and positions that sargraph knows, with the edition of each. `sargraph types ID`
shows the criteria. An RTLT ID is a document's number in FEMA's Resource Typing Library Tool.

A type or position is **complete** if no row of its source had to be left out. A partly encoded one is met
only by [attestation](rules.md#attestations)."""

_EDITIONS = """\
Reports cite the edition that is encoded. These model-labelled comparisons say how earlier ones differ.

FEMA 508-8 is a standard of its own, since its Types I to IV are not today's types of the same number. A team
is judged by it only with `--type` or a claim."""


class Standards:
    """The ontology and the criteria, as written and as compiled."""

    def __init__(self) -> None:
        self.graph: Graph = merged((file.content for file in (*ontology_files(), *criteria_files())), {})
        self.catalogue: Catalogue = load_catalogue()
        described = (*self.catalogue.definitions.values(), *self.catalogue.positions.values())
        self._catalogued = {self.edition_of(URIRef(entry.iri)) for entry in described}

    def text(self, node: Node | None, *properties: URIRef) -> str:
        values = (self.graph.value(node, predicate) for predicate in properties if node is not None)
        return str(next(filter(None, values), ""))

    def label(self, node: Node | None) -> str:
        return self.text(node, SKOS.prefLabel, RDFS.label)

    def sources(self, node: Node) -> list[Node]:
        return sorted(self.graph.objects(node, SAR.source), key=str)

    def edition(self, source: Node) -> Node:
        return self.graph.value(source, SAR.inEdition) or source

    def edition_of(self, node: Node) -> Node:
        """The edition of the first source that a node cites."""
        return self.edition(self.sources(node)[0])

    def rtlt_id(self, edition: Node) -> str:
        return self.text(self.graph.value(edition, SAR.editionOf), DCTERMS.identifier)

    def short_name(self, edition: Node) -> str:
        """An edition's name in a citation, which is brief if the catalogue describes that edition."""
        if edition not in self._catalogued:
            return self.label(edition)
        number = self.rtlt_id(edition)
        return f"RTLT {number}" if number else re.split(r" \(|, ", self.label(edition))[0]

    def standard_of(self, node: Node | None) -> str | None:
        """Each standard keeps its documents and types in a namespace of its own."""
        folder = str(node).rpartition("/")[0]
        for standard in self.catalogue.standards.values():
            if standard.iri.rpartition("/")[0] == folder:
                return standard.label
        return None

    def edition_cells(self, iri: str) -> list[str]:
        """RTLT ID, version, date and holes of the edition behind a definition or position."""
        edition = self.edition_of(URIRef(iri))
        count = sum(self.edition_of(hole) == edition for hole in self.graph.subjects(RDF.type, SAR.Hole))
        link = f"[{count}](interpretations.md#{_anchor(self.label(edition))})" if count else ""
        version, date = self.text(edition, SAR.version), self.text(edition, SAR.published)
        return [self.rtlt_id(edition), version, date, link]


class Statement(NamedTuple):
    """One reading in words, such as "Cave SAR Team Type 2", "needs", "Rescue"."""

    subject: str
    verb: str
    target: str


class Entry(NamedTuple):
    """A hole, or all the readings that have one reason."""

    sentences: list[str]
    why: str
    citations: list[str]


def pages() -> dict[str, str]:
    """The text of each page, by file name."""
    standards = Standards()
    contents = {"interpretations.md": _interpretations(standards), "catalogue.md": _catalogue(standards)}
    return {name: "\n\n".join([NOTICE, *blocks]) + "\n" for name, blocks in contents.items()}


def _interpretations(standards: Standards) -> Iterator[str]:
    graph = standards.graph
    shared = _shared_criteria(standards)
    sections: dict[str, dict[str, list[Node]]] = defaultdict(lambda: defaultdict(list))
    for fact in {*graph.subjects(RDF.type, SAR.Hole), *graph.subjects(SAR.basis, SAR.Interpreted)}:
        section, heading = _place(fact, standards)
        sections[section][f"{_SHARED} {section}" if fact in shared else heading].append(fact)
    order = sorted(sections, key=lambda name: (name == _CROSSWALKS, name == _OTHER_SOURCES, name))
    yield from ("# Interpretations and holes in the sources", _INTERPRETATIONS)
    yield "Sections: " + " · ".join(f"[{section}](#{_anchor(section)})" for section in order)
    for section in order:
        yield f"## {section}"
        leading = (section, f"{_SHARED} {section}")
        for heading in sorted(sections[section], key=lambda name: (name not in leading, name)):
            if heading != section:
                yield f"### {heading}"
            entries = _entries(sections[section][heading], heading, standards)
            yield _crosswalk_table(entries) if section == _CROSSWALKS else _list_by_passage(entries)


def _list_by_passage(entries: Iterable[Entry]) -> str:
    """The entries of one document, each under the row or clause that it rests on."""
    lines: dict[str, list[str]] = defaultdict(list)
    for entry in entries:
        lines["; ".join(entry.citations)].append(f"  - **{'. '.join(entry.sentences)}.** {entry.why}")
    return "\n".join(line for passage in sorted(lines) for line in (f"- {passage}", *lines[passage]))


def _crosswalk_table(entries: Iterable[Entry]) -> str:
    rows = ([_lines(entry.sentences), entry.why, _lines(entry.citations)] for entry in entries)
    return _table(["What", "Why", "Source"], rows)


def _shared_criteria(standards: Standards) -> set[Node]:
    """The interpreted criteria whose reason recurs in several documents."""
    by_reason: dict[str, list[Node]] = defaultdict(list)
    for fact in standards.graph.subjects(SAR.basis, SAR.Interpreted):
        if (fact, SAR.criterionOf, None) in standards.graph:
            by_reason[standards.text(fact, SAR.rationale)].append(fact)
    return {
        criterion
        for criteria in by_reason.values()
        if len(set(map(standards.edition_of, criteria))) >= _SHARED_FROM
        for criterion in criteria
    }


def _place(fact: Node, standards: Standards) -> tuple[str, str]:
    """The section and heading under which a reader would look for a fact."""
    graph = standards.graph
    if graph.value(fact, OWL.annotatedProperty) in _WITHIN_A_STANDARD:
        section = standards.standard_of(standards.sources(fact)[0]) or _OTHER_SOURCES
        return section, standards.label(standards.edition_of(fact))
    ends = [
        standards.standard_of(graph.value(fact, end)) for end in (OWL.annotatedSource, OWL.annotatedTarget)
    ]
    if None in ends:
        return _CROSSWALKS, "Qualifications, capabilities and equipment"
    first, second = sorted(map(str, ends))
    return (
        _CROSSWALKS,
        f"Within {first} and its later editions" if first == second else f"{first} and {second}",
    )


def _entries(facts: Iterable[Node], heading: str, standards: Standards) -> list[Entry]:
    """The entries under one heading, with the holes first."""
    holes = []
    by_reason: dict[str, list[Node]] = defaultdict(list)
    for fact in facts:
        if (fact, RDF.type, SAR.Hole) in standards.graph:
            what, why = f"Hole: {standards.label(fact)}", standards.text(fact, SKOS.definition)
            holes.append(Entry([what], why, _citations([fact], heading, standards)))
        else:
            by_reason[standards.text(fact, SAR.rationale)].append(fact)
    readings = (
        Entry(
            _sentences(_under_heading(_statement(fact, standards), heading) for fact in alike),
            why,
            _citations(alike, heading, standards),
        )
        for why, alike in by_reason.items()
    )
    return sorted(holes) + sorted(readings)


def _citations(facts: Iterable[Node], heading: str, standards: Standards) -> list[str]:
    """Each edition that the facts cite, with its passages. The heading's own edition goes unnamed."""
    passages: dict[str, set[str]] = defaultdict(set)
    for fact in facts:
        for source in standards.sources(fact):
            edition = standards.edition(source)
            is_shared = heading.startswith(_SHARED) and edition == standards.edition_of(fact)
            name = "" if is_shared or standards.label(edition) == heading else standards.short_name(edition)
            passages[name] |= set() if source == edition else {standards.label(source)}
    return sorted(
        ", ".join(filter(None, [name, "; ".join(sorted(cited))])) or "The whole document"
        for name, cited in passages.items()
    )


def _statement(fact: Node, standards: Standards) -> Statement:
    graph, label = standards.graph, standards.label
    if link := graph.value(fact, OWL.annotatedProperty):
        subject, target = (
            label(graph.value(fact, end)) for end in (OWL.annotatedSource, OWL.annotatedTarget)
        )
        return Statement(subject, _LINK_WORDS.get(link) or label(link), target or "its definition in OWL")
    if owner := graph.value(fact, SAR.criterionOf):
        required = graph.value(fact, SH.severity) != SH.Warning
        return Statement(label(owner), "needs" if required else "should have", label(fact))
    return Statement(label(fact), "", "")


def _under_heading(statement: Statement, heading: str) -> Statement:
    """The statement without the names that the heading, or its own subject, has just given."""
    subject, verb, target = statement
    family = _family(subject)
    if family != subject and f" {family} (" in heading:
        subject = subject.removeprefix(f"{family} ")
    elif family != subject and family == _family(target):
        target = f"its{target.removeprefix(family)}"
    if document := re.fullmatch(r"(.*?) \(.*\)", heading):
        subject = subject.removeprefix(f"{document[1]} ")
    return Statement(subject, verb, target)


def _sentences(statements: Iterable[Statement]) -> list[str]:
    """The statements, with each subject and each thing that is said of it written once."""
    targets: dict[tuple[str, str], set[str]] = defaultdict(set)
    for subject, verb, target in statements:
        targets[subject, verb].add(target)
    subjects: dict[str, list[str]] = defaultdict(list)
    for (subject, verb), names in targets.items():
        subjects[f"*{verb}* {'; '.join(sorted(names))}" if verb else ""].append(subject)
    sentences = []
    for said, names in subjects.items():
        families = _by_family(names, "or")
        if len(families) > 2:
            sentences.append(f"Each of these {said}: {'; '.join(families)}")
        else:
            sentences.extend(f"{family} {said}".strip() for family in families)
    return sorted(sentences)


def _family(name: str) -> str:
    """The name without its type: "Diver" for "Diver Type 2"."""
    return re.sub(rf" Type {_NUMERAL}$", "", name)


def _by_family(names: Iterable[str], conjunction: str = "and") -> list[str]:
    """The names, with the types of one family joined, as in "Diver Type 1, 2 and 3"."""
    numerals: dict[str, list[str]] = defaultdict(list)
    for name in sorted(set(names)):
        if typed := re.fullmatch(rf"(.*\bType) {_NUMERAL}", name):
            numerals[typed[1]].append(typed[2])
        else:
            numerals[name] = []
    return [f"{family} {_listed(types, conjunction)}".strip() for family, types in numerals.items()]


def _listed(words: Sequence[str], conjunction: str) -> str:
    return f"{', '.join(words[:-1])} {conjunction} {words[-1]}" if len(words) > 1 else "".join(words)


def _catalogue(standards: Standards) -> Iterator[str]:
    catalogue = standards.catalogue
    definitions = sorted(
        catalogue.definitions.values(), key=lambda entry: (entry.standard.label, entry.label)
    )
    positions = sorted(catalogue.positions.values(), key=lambda position: position.label)
    yield from ("# Catalogue", _CATALOGUE)
    yield from _definitions(definitions, standards)
    yield from _editions(definitions)
    yield from _positions(positions, standards)
    yield from _declared_positions(standards)
    yield from _absent(standards)
    yield from _unencoded_rows([*catalogue.types.values(), *positions])


def _definitions(definitions: Iterable[Definition], standards: Standards) -> Iterator[str]:
    yield "## Definitions"
    rows = (
        [
            definition.label,
            ", ".join(sorted(f"`{resource_type.id}`" for resource_type in definition.types)),
            *standards.edition_cells(definition.iri),
            _completeness(definition.types),
        ]
        for definition in definitions
    )
    yield _table(["Definition", "Type IDs", *_EDITION_COLUMNS, "Complete"], rows)


def _editions(definitions: Iterable[Definition]) -> Iterator[str]:
    yield from ("## Earlier editions", _EDITIONS)
    rows = (
        [str(edition), "<br>".join(edition.changes)]
        for definition in definitions
        for edition in definition.earlier_editions
    )
    yield _table(["Earlier edition", "What has changed since"], rows)


def _positions(positions: Iterable[CriteriaSet], standards: Standards) -> Iterator[str]:
    yield "## Positions with criteria"
    yield "A record may declare one of these, or list [the evidence](positions.md) for it."
    names: dict[tuple[str, ...], list[str]] = defaultdict(list)
    for position in positions:
        names[*standards.edition_cells(position.iri), _completeness([position])].append(position.label)
    rows = ([_lines(_by_family(labels)), *cells] for cells, labels in names.items())
    yield _table(["Position", *_EDITION_COLUMNS, "Complete"], rows)


def _declared_positions(standards: Standards) -> Iterator[str]:
    yield "## Positions that can only be declared"
    yield "No criteria are encoded for these, so no evidence supports them."
    names: dict[str, list[str]] = defaultdict(list)
    for iri in standards.catalogue.declared_only:
        editions = (standards.label(standards.edition(source)) for source in standards.sources(URIRef(iri)))
        names[_lines(editions)].append(standards.catalogue.label(iri))
    rows = ([_lines(_by_family(labels)), editions] for editions, labels in names.items())
    yield _table(["Positions", "Named in"], sorted(rows))


def _absent(standards: Standards) -> Iterator[str]:
    yield "## Definitions that are absent"
    yield "FEMA has or names these teams and positions, and they are not encoded."
    names: dict[str, list[str]] = defaultdict(list)
    for node in standards.graph.subjects(RDF.type, SAR.AbsentDefinition):
        name = f"{standards.label(node)} ({standards.text(node, DCTERMS.identifier)})"
        names[standards.text(node, SKOS.definition)].append(name)
    yield _table(["Name and RTLT ID", "Why"], sorted([_lines(absent), why] for why, absent in names.items()))


def _unencoded_rows(criteria_sets: Iterable[CriteriaSet]) -> Iterator[str]:
    yield "## What is not encoded"
    yield "Check these rows in the source document, and then [attest](rules.md#attestations) them."
    names: dict[tuple[str, str], list[str]] = defaultdict(list)
    for criteria_set in criteria_sets:
        for criterion in criteria_set.criteria:
            if criterion.unencoded:
                names[criterion.label, str(criterion.source)].append(criteria_set.label)
    rows = ([_lines(_by_family(labels)), *cells] for cells, labels in names.items())
    yield _table(["Of", "Rows", "Source"], sorted(rows))


def _completeness(criteria_sets: Sequence[CriteriaSet]) -> str:
    partial = [criteria_set.short_label for criteria_set in criteria_sets if not criteria_set.is_complete]
    if not partial:
        return "yes"
    which = "" if len(partial) == len(criteria_sets) else f": {', '.join(_by_family(partial))}"
    return f"[no](#what-is-not-encoded){which}"


def _lines(texts: Iterable[str]) -> str:
    return "<br>".join(sorted(set(texts)))


def _table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join("| " + " | ".join(cell.replace("|", r"\|") for cell in line) + " |" for line in lines)


def _anchor(heading: str) -> str:
    return re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")


if __name__ == "__main__":
    for name, text in pages().items():
        Path(__file__).with_name(name).write_text(text, "utf-8")
