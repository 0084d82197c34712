"""What every translation needs: the catalogue, the day, and a way to write terms and queries."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import date
from functools import lru_cache

from sargraph import vocabulary as v
from sargraph.catalogue import Catalogue
from sargraph.graph import literal
from sargraph.standalone.header import Strictness
from sargraph.standalone.sparql import day_of, text

_PREFIXED = re.compile(r"[A-Za-z][A-Za-z0-9]*:[A-Za-z][A-Za-z0-9]*")
_KEYWORDS = ("minus", "service", "values")  # pySHACL refuses a query with a word that ends in one
_NOT_PLAIN = re.compile(r"[^\w .,/&'-]+")  # what a pattern, or the strings that it is asked of, would misread


class InexpressibleError(Exception):
    """Its text completes the sentence "The type has no standalone shapes, because"."""


@dataclass(frozen=True)
class Scope:
    catalogue: Catalogue
    day: date | None  # None leaves it to the data, or else to the engine's clock
    stricter: set[Strictness] = field(default_factory=set)  # what the header must own up to

    @property
    def binding_day(self) -> str:
        """Return the lines that bind ?day, as text. They follow a pattern that has $this."""
        if self.day:
            return f'BIND ("{self.day}" AS ?day)'
        return (
            f"OPTIONAL {{ $this sar:assessedOn ?given }}\nBIND ({day_of('COALESCE(?given, NOW())')} AS ?day)"
        )

    def implying(self, *iris: object) -> frozenset[str]:
        """Return the terms that count as any of these."""
        return frozenset().union(*(_implying(iri, self.catalogue) for iri in iris))

    def known(self, kind: str) -> list[str]:
        return [term.iri for term in self.catalogue.terms.values() if term.kind == kind]

    def name(self, iri: str) -> str:
        return _name(iri, self.catalogue)

    def among(self, variable: str, iris: Iterable[str]) -> str:
        return f"{variable} IN ({', '.join(map(self.name, sorted(iris)))})"

    def in_list(self, iris: Iterable[str]) -> str:
        return f"sh:in ( {' '.join(map(self.name, sorted(iris)))} )"

    def prefixes_in(self, written: str) -> list[tuple[str, str]]:
        """Return the prefixes that some Turtle or SPARQL may use, with their namespaces."""
        known = sorted({"rdf": v.RDF, **self.catalogue.prefixes}.items())
        return [pair for pair in known if f"{pair[0]}:" in written]

    def sparql(self, query: str, message: str = "", iri: str | None = None) -> str:
        """Return a constraint that each row of the query violates.

        One with an IRI ends its statement. pySHACL's report then names it, and does not print the query.
        """
        prologue = "".join(
            f"PREFIX {prefix}: <{namespace}>\n" for prefix, namespace in self.prefixes_in(query)
        )
        labelled = f"sh:message {literal(message)} ; " if message else ""
        escaped = (prologue + query).replace("\\", "\\\\").replace('"""', '\\"\\"\\"')
        body = f'a sh:SPARQLConstraint ; {labelled}sh:select """\n{escaped}\n"""'
        return f"sh:sparql <{iri}> .\n<{iri}> {body}" if iri else f"sh:sparql [ {body} ]"


class Labels:
    """The terms that one query knows. It calls them by their labels, so that its messages can too."""

    def __init__(self, catalogue: Catalogue) -> None:
        self._catalogue = catalogue
        self._known: dict[str, str] = {}

    def any_of(self, iris: Iterable[str]) -> str:
        """Return a regular expression's alternatives for the labels of some terms."""
        labels = {iri: " ".join(_NOT_PLAIN.sub(" ", self._catalogue.label(iri)).split()) for iri in iris}
        self._known |= labels
        return "|".join(sorted(label.replace(".", "[.]") for label in labels.values()))

    def of(self, variable: str) -> str:
        """Return the label of a variable's IRI, or "" if no pattern so far has its term."""
        listing = "".join(
            f"<{iri.removeprefix(v.BASE)}>{label}" for iri, label in sorted(self._known.items())
        )
        key = f'CONCAT("<", REPLACE(STR({variable}), "^{v.BASE}", ""), ">")'
        return f'STRBEFORE(STRAFTER({text(listing + "<")}, {key}), "<")'


@lru_cache(maxsize=4096)
def _implying(iri: object, catalogue: Catalogue) -> frozenset[str]:
    return frozenset(term.iri for term in catalogue.terms.values() if iri in term.closure)


@lru_cache(maxsize=4096)
def _name(iri: str, catalogue: Catalogue) -> str:
    short = v.prefixed(iri, catalogue.prefixes) or ""
    return short if _PREFIXED.fullmatch(short) and not short.lower().endswith(_KEYWORDS) else f"<{iri}>"
