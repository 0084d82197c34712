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

# An IRI of any other form might be read as words, and so earn any term.
WEB_IRI = "^https?://[^,;]*$"

_PREFIXED = re.compile(r"[A-Za-z][A-Za-z0-9]*:[A-Za-z][A-Za-z0-9]*")
_KEYWORDS = ("minus", "service", "values")  # pySHACL refuses a query with a word that ends in one


class InexpressibleError(Exception):
    """Its text completes the sentence "The type has no standalone shapes, because"."""


@dataclass(frozen=True)
class Scope:
    catalogue: Catalogue
    day: date
    stricter: set[Strictness] = field(default_factory=set)  # what the header must own up to

    def implying(self, *iris: object) -> frozenset[str]:
        """The terms that count as any of these."""
        return frozenset().union(*(_implying(iri, self.catalogue) for iri in iris))

    def known(self, kind: str) -> list[str]:
        return [term.iri for term in self.catalogue.terms.values() if term.kind == kind]

    def name(self, iri: str) -> str:
        return _name(iri, self.catalogue)

    def among(self, variable: str, iris: Iterable[str]) -> str:
        return f"{variable} IN ({', '.join(map(self.name, sorted(iris)))})"

    def sparql(self, query: str, message: str = "", iri: str | None = None) -> str:
        """A constraint that each row of the query violates.

        One with an IRI ends its statement. pySHACL's report then names it, and does not print the query.
        """
        used = (each for each in sorted(self.catalogue.prefixes.items()) if f"{each[0]}:" in query)
        prologue = "".join(f"PREFIX {prefix}: <{namespace}>\n" for prefix, namespace in used)
        said = f"sh:message {literal(message)} ; " if message else ""
        body = f"a sh:SPARQLConstraint ; {said}sh:select {literal(prologue + query)}"
        return f"sh:sparql <{iri}> .\n<{iri}> {body}" if iri else f"sh:sparql [ {body} ]"

    def in_service(self, node: str) -> str:
        """Filters that pass a holding, lot or dog which is active and has not expired."""
        return (
            f"FILTER NOT EXISTS {{ {node} sar:status ?status FILTER (!{says('?status', 'active')}) }}\n"
            f'FILTER NOT EXISTS {{ {node} sar:expires ?end FILTER ({day_of("?end")} < "{self.day}") }}'
        )


@lru_cache(maxsize=4096)
def _implying(iri: object, catalogue: Catalogue) -> frozenset[str]:
    return frozenset(term.iri for term in catalogue.terms.values() if iri in term.closure)


@lru_cache(maxsize=4096)
def _name(iri: str, catalogue: Catalogue) -> str:
    short = v.prefixed(iri, catalogue.prefixes) or ""
    return short if _PREFIXED.fullmatch(short) and not short.lower().endswith(_KEYWORDS) else f"<{iri}>"


def day_of(variable: str) -> str:
    """A date as text, which sorts as dates do. It is the same whatever the datatype."""
    return f"SUBSTR(STR({variable}), 1, 10)"


def says(variable: str, *words: str) -> str:
    return f'REGEX(STR({variable}), "^ *({"|".join(words)}) *$", "i")'


def is_wording(variable: str) -> str:
    return f'(!isIRI({variable}) || !REGEX(STR({variable}), "{WEB_IRI}"))'


def block(*lines: str) -> str:
    """A group in braces, indented."""
    inner = "".join(f"  {line}\n" for each in lines for line in each.splitlines())
    return f"{{\n{inner}}}"


def either(parts: Iterable[str]) -> str:
    return _joined(" || ", list(parts)) or "false"


def both(parts: Iterable[str]) -> str:
    return _joined(" && ", list(parts)) or "true"


def _joined(operator: str, parts: list[str]) -> str:
    """No needless brackets: rdflib spends most of its time parsing them."""
    return f"({operator.join(parts)})" if len(parts) > 1 else "".join(parts)


def in_list(iris: Iterable[str]) -> str:
    return f"sh:in ( {' '.join(f'<{iri}>' for iri in sorted(iris))} )"
