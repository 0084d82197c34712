"""Why a query may have found nothing. SPARQL answers a mistyped name with no rows, and no error."""

import re
from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from difflib import get_close_matches
from itertools import chain, islice
from typing import Any
from urllib.parse import urljoin

from pyoxigraph import Literal, NamedNode, Store

from sargraph import vocabulary as v
from sargraph.query import vocabulary as q
from sargraph.query.running import Query
from sargraph.query.syntax import BASE_IRI
from sargraph.wording import did_you_mean

_MOST_HINTS = 5
_MOST_TERMS = 100
_IRI = r"""<(?P<iri>[^<>"{}|^`\\\s]*+)>"""
_NAME = r"(?P<prefix>[^\W\d][\w.-]*+)?:(?P<local>(?:[\w%-]|\.(?=[\w%-]))*+)"
# Only hints rest on this reading of a query, so it need not agree with the parser in every corner.
_TOKEN = re.compile(
    "|".join(
        [
            r"#.*+",
            r"""(?P<quote>["'])(?P<text>(?:(?!(?P=quote))[^\\\n]|\\.)*+)(?P=quote)?(?:@(?P<tag>[\w-]++))?""",
            r"(?i:prefix)\s++(?P<declared>[\w.-]*+):\s*+<(?P<namespace>[^<>\s]*+)>",
            r"(?i:base)\s*+<(?P<base>[^<>\s]*+)>",
            rf"(?:{_IRI}|{_NAME})",
            r"_:[\w-]*+|[?$]?\w[\w.-]*+",
        ]
    )
)
_FUNCTIONS = (v.XSD, "http://www.w3.org/2005/xpath-functions")
_OF_PEOPLE = {
    v.PERSON,
    v.HAS_MEMBER,
    v.HAS_HOLDING,
    v.HAS_DOG,
    v.HAS_ITEM,
    q.CONCERNS,
    q.HOLDS,
    q.RESTS_ON_ANSWER,
}
_OF_TEAMS = {v.TEAM, v.NAME, q.MEETS, q.HAS_RESULT, q.FOR_TYPE, q.HAS_GAP, *_OF_PEOPLE}
_NAMES_THINGS = (v.SKOS + "prefLabel", v.RDFS + "label")


def found_nothing(results: Mapping[str, Any]) -> bool:
    """Of W3C JSON results: false, no rows, or the one row of zeros that counting no rows gives."""
    if "boolean" in results:
        return not results["boolean"]
    rows = results["results"]["bindings"]
    return len(rows) <= 1 and all(term["value"] == "0" for row in rows for term in row.values())


def hints_for(query: Query, store: Store, *, has_teams: bool = True) -> list[str]:
    """Unless the store `has_teams`, nothing is said of an IRI that a team's graph could hold."""
    prefixes = dict(query.prefixes)
    terms = dict.fromkeys([*_terms_in(query.text, prefixes), *query.bindings.values()])
    iris = [each for each in terms if isinstance(each, NamedNode)][:_MOST_TERMS]
    texts = [each for each in terms if isinstance(each, Literal)][:_MOST_TERMS]
    hints = chain(
        (_about_iri(each, store, prefixes, has_teams) for each in iris),
        (_about_text(each, iris, store) for each in texts),
    )
    return list(islice(filter(None, hints), _MOST_HINTS))


def hints_about_teams(query: Query, has_teams: bool, has_types: bool) -> list[str]:
    used = _used_in(query)
    if not has_teams and used & _OF_TEAMS:
        return ["The query asks about teams, and none were given. Name their records with --data."]
    if q.FOR_TYPE in used and not has_types:
        return ["A team has results only for the types that concern it. Name others with --type."]
    return []


def is_about_people(query: Query) -> bool:
    return bool(_used_in(query) & _OF_PEOPLE)


def _used_in(query: Query) -> set[str]:
    return {term.value for term in _terms_in(query.text, dict(query.prefixes))}


def _terms_in(text: str, prefixes: dict[str, str]) -> Iterator[NamedNode | Literal]:
    """Adds the query's own prefixes to `prefixes`."""
    base = BASE_IRI
    for token in _TOKEN.finditer(text):
        with suppress(KeyError, ValueError):
            if token["base"] is not None:
                base = token["base"]
            elif token["declared"] is not None:
                prefixes[token["declared"]] = token["namespace"]
            elif token["text"]:
                yield Literal(token["text"], language=token["tag"])
            elif token["iri"] is not None:
                yield NamedNode(token["iri"] if ":" in token["iri"] else urljoin(base, token["iri"]))
            elif token["local"] is not None:
                yield NamedNode(prefixes[token["prefix"] or ""] + token["local"])


def _about_iri(iri: NamedNode, store: Store, prefixes: Mapping[str, str], has_teams: bool) -> str | None:
    in_each_place = ([iri if place == chosen else None for place in range(4)] for chosen in range(4))
    if iri.value.startswith(_FUNCTIONS) or any(_holds(store, *pattern) for pattern in in_each_place):
        return None
    if not has_teams and (iri.value.startswith(v.TEAM_BASE) or not iri.value.startswith(v.BASE)):
        return None

    def shown(each: str) -> str:
        return v.prefixed(each, prefixes) or f"<{each}>"

    return " ".join(
        filter(None, [f"{shown(iri.value)} is in no triple.", did_you_mean(map(shown, _near(iri, store)))])
    )


def _near(iri: NamedNode, store: Store) -> list[str]:
    """The known IRIs with the closest last part, which finds a right name in a wrong namespace too."""

    def last_part(each: str) -> str:
        return re.split("[/#]", each)[-1].casefold()

    subjects = (quad.subject for quad in store.quads_for_pattern(None, NamedNode(v.TYPE), None))
    known = {each.value for each in subjects if isinstance(each, NamedNode)} | set(_NAMES_THINGS)
    known = {each for each in known if not each.startswith(v.BASE + "mapping/")}
    close = get_close_matches(last_part(iri.value)[:100], set(map(last_part, known)), n=1, cutoff=0.8)
    return sorted(each for each in known if last_part(each) in close)[:2]


def _about_text(text: Literal, iris: Collection[NamedNode], store: Store) -> str | None:
    """Looks under the properties that the query names: "Litter" is a label with a tag, and a row without."""

    def is_found(value: Literal) -> bool:
        return (
            any(_holds(store, None, each, value) for each in iris)
            if iris
            else _holds(store, None, None, value)
        )

    if text.datatype.value not in (v.XSD + "string", v.RDF + "langString") or is_found(text):
        return None
    if is_found(english := Literal(text.value, language="en")):
        return f"{text} lacks the language tag of the data. Write {english}, or compare it with STR(?label)."
    if is_found(plain := Literal(text.value)):
        return f"{text} has no language tag in the data. Write {plain}."
    return None


def _holds(store: Store, *pattern: Any) -> bool:
    return next(store.quads_for_pattern(*pattern), None) is not None
