"""An index of parsed Turtle that keeps the order in which things were written."""

import copy
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from typing import NamedTuple, TypeAlias

import pyoxigraph

from sargraph import vocabulary as v
from sargraph.catalogue.files import TurtleFile
from sargraph.errors import InputError, Place
from sargraph.graph import reachable

# An IRI, a blank node as "_:label", or a literal.
Object: TypeAlias = str | pyoxigraph.Literal

_INTEGER = pyoxigraph.NamedNode(v.XSD + "integer")
_RESTATABLE = {
    v.RDFS + "label",
    *(v.SAR + name for name in ("basis", "rationale", "remedy", "source", "validForMonths", "level")),
}


class Statement(NamedTuple):
    subject: str
    predicate: str
    value: Object


def is_blank(value: Object) -> bool:
    return isinstance(value, str) and value.startswith("_:")


def is_restatable(predicate: str) -> bool:
    """Return whether a draft's value for the property takes the place of the one that stands."""
    return predicate.startswith(v.SH) or predicate in _RESTATABLE


class Triples:
    def __init__(self, files: Iterable[TurtleFile]) -> None:
        self.prefixes: dict[str, str] = {}
        self.profile_statements: dict[Statement, TurtleFile] = {}
        self._about: dict[str, dict[str, list[Object]]] = {}
        self._subjects: dict[tuple[str, str], list[str]] = defaultdict(list)
        self._files: dict[str, TurtleFile] = {}
        for file in files:
            try:
                self._add(file)
            except SyntaxError as error:
                raise InputError(
                    f"this is not valid Turtle: {error.msg}", Place(file.name, error.lineno)
                ) from None

    def _add(self, file: TurtleFile) -> None:
        content = file.content.removeprefix(b"\xef\xbb\xbf")
        parser = pyoxigraph.parse(content, pyoxigraph.RdfFormat.TURTLE, rename_blank_nodes=True)
        restated = set()
        for quad in parser:
            subject, predicate, term = _key(quad.subject), quad.predicate.value, quad.object
            value = term if isinstance(term, pyoxigraph.Literal) else _key(term)
            values = self._about.setdefault(subject, {}).setdefault(predicate, [])
            if file.is_draft and is_restatable(predicate) and (subject, predicate) not in restated:
                restated.add((subject, predicate))
                values.clear()
            if value in values:
                continue
            values.append(value)
            self._files.setdefault(subject, file)
            if file.profile:
                self.profile_statements[Statement(subject, predicate, value)] = file
            if isinstance(value, str):
                self._subjects[predicate, value].append(subject)
        self.prefixes = parser.prefixes | self.prefixes

    def without(self, profiles: Collection[str], predicates: Collection[str]) -> "Triples":
        """Return a copy whose subjects lack the values that some profiles give them for some predicates."""
        rest = copy.copy(self)
        rest._about = dict(self._about)
        for (subject, predicate, value), file in self.profile_statements.items():
            if file.profile in profiles and predicate in predicates:
                kept = [other for other in rest.objects(subject, predicate) if other != value]
                rest._about[subject] = rest._about[subject] | {predicate: kept}
        return rest

    def about(self, subject: str) -> Mapping[str, list[Object]]:
        return self._about.get(subject, {})

    def objects(self, subject: str, predicate: str) -> list[Object]:
        return self.about(subject).get(predicate, [])

    def subjects(self, predicate: str, value: str) -> list[str]:
        return self._subjects.get((predicate, value), [])

    def having(self, predicate: str) -> list[str]:
        return [subject for subject, about in self._about.items() if predicate in about]

    def instances(self, class_iri: str) -> list[str]:
        """Return the instances of a class and of its subclasses."""
        classes = self.with_subclasses(class_iri)
        return list(dict.fromkeys(subject for iri in classes for subject in self.subjects(v.TYPE, iri)))

    def with_subclasses(self, class_iri: str) -> list[str]:
        return reachable([class_iri], lambda broader: self.subjects(v.RDFS + "subClassOf", broader))

    def iris(self, subject: str, predicate: str) -> list[str]:
        return [value for value in self.objects(subject, predicate) if isinstance(value, str)]

    def iri(self, subject: str, predicate: str) -> str | None:
        return next(iter(self.iris(subject, predicate)), None)

    def texts(self, subject: str, predicate: str) -> tuple[str, ...]:
        return tuple(value.value for value in self.objects(subject, predicate) if not isinstance(value, str))

    def text(self, subject: str, predicate: str) -> str | None:
        return next(iter(self.texts(subject, predicate)), None)

    def integer(self, subject: str, predicate: str) -> int | None:
        match self.objects(subject, predicate):
            case []:
                return None
            case [pyoxigraph.Literal(value=text, datatype=kind)] if text.isdecimal() and kind == _INTEGER:
                return int(text)
        raise self.error(subject, f"needs one whole number, without quotes, for {self.short(predicate)}")

    def label(self, subject: str) -> str:
        label = self.text(subject, v.SKOS + "prefLabel") or self.text(subject, v.RDFS + "label")
        if label is None:
            raise self.error(subject, "has no label", "Give it a skos:prefLabel.")
        return label

    def items(self, head: Object) -> list[Object]:
        """Return the members of an RDF list."""
        cells: list[str] = []
        while isinstance(head, str) and v.RDF + "first" in self.about(head) and head not in cells:
            cells.append(head)
            head = self.iri(head, v.RDF + "rest") or ""
        return [self.objects(cell, v.RDF + "first")[0] for cell in cells]

    def reachable(self, start: str, predicate: str) -> list[str]:
        return reachable([start], lambda subject: self.iris(subject, predicate))

    def edition_of(self, subject: str) -> str:
        """Return the edition that a subject cites, whole or by a passage, or else ""."""
        source = self.iri(subject, v.SAR + "source") or ""
        return self.iri(source, v.SAR + "inEdition") or source

    def file_of(self, subject: str) -> TurtleFile | None:
        """Return the file that first describes a subject."""
        return self._files.get(subject)

    def profile_of(self, subject: str) -> str | None:
        file = self.file_of(subject)
        return file.profile if file else None

    def short(self, iri: str) -> str:
        return v.prefixed(iri, self.prefixes) or f"<{iri}>"

    def error(self, subject: str, cause: str, suggestion: str | None = None) -> InputError:
        subject = self._named_ancestor(subject)
        return InputError(f"{self.short(subject)} {cause}", self.place(subject), suggestion)

    def place(self, subject: str, file: TurtleFile | None = None) -> Place:
        """Return the first line that opens with the subject, since the parser keeps no positions."""
        file = file or self.file_of(subject)
        if file is None:
            return Place()
        spellings = ([self.short(subject).encode()], [f"<{subject}>".encode()])
        lines = enumerate(file.content.splitlines(), 1)
        return Place(
            file.name, next((number for number, text in lines if text.split()[:1] in spellings), None)
        )

    def _named_ancestor(self, subject: str) -> str:
        """Return the subject in whose brackets a blank node stands, since a reader cannot find that node."""
        parents = {value: found[0] for (_, value), found in self._subjects.items() if is_blank(value)}
        while subject in parents:
            subject = parents.pop(subject)
        return subject


def _key(term: object) -> str:
    return term.value if isinstance(term, pyoxigraph.NamedNode) else str(term)
