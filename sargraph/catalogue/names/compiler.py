"""Compiles the Turtle in `ontology/names/words`, and the terms' own spellings, into a lexicon."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, get_args

from sargraph import vocabulary as v
from sargraph.catalogue.compiling.triples import Triples
from sargraph.catalogue.files import word_files
from sargraph.catalogue.names.index import NamedTerm
from sargraph.catalogue.names.lexicon import UNLISTED, Lexicon, Meaning, Role
from sargraph.catalogue.names.tokens import Tokenizer, key_of
from sargraph.graph import reachable

NAME = v.BASE + "names/"
_AS_WRITTEN = Tokenizer({})


def compile_lexicon(kind: str, terms: Mapping[str, NamedTerm], short_forms: Mapping[str, str]) -> Lexicon:
    return _Compiler(kind, terms, short_forms).lexicon()


class _Compiler:
    def __init__(self, kind: str, terms: Mapping[str, NamedTerm], short_forms: Mapping[str, str]) -> None:
        self._kind, self._terms = kind, terms
        self._triples = triples = Triples(word_files())
        synonyms = {
            full: triples.text(node, v.SAR + "shortForm") or ""
            for node in triples.instances(NAME + "Synonyms")
            for full in triples.texts(node, v.SAR + "fullForm")
        }
        self._tokenize = Tokenizer({**synonyms, **short_forms})
        self._phrases: dict[str, dict[str, Any]] = defaultdict(dict)
        self._words: set[str] = set()
        self._wordings = self._of_kind("Wording")
        self._narrower: dict[str, set[str]] = defaultdict(set)
        for node in self._wordings:
            for wider in self._iris(node, "narrows"):
                self._narrower[wider].update([node, *self._iris(node, "means")])
        self._combines = any(self._is(node, "combines") for node in self._of_kind("Modifiers"))

    def lexicon(self) -> Lexicon:
        self._add_spellings(local=False)
        for node in self._of_kind("Modifiers"):
            self._add_modifiers(node)
        for node in self._wordings:
            self._add_wording(node)
        self._add_spellings(local=True)
        accepted_as = {
            held: self._meaning(node) for node in self._wordings for held in self._iris(node, "forHoldersOf")
        }
        phrases = {key: UNLISTED._replace(**senses) for key, senses in self._phrases.items() if senses}
        return Lexicon(self._kind, self._tokenize, phrases, sorted(self._words), accepted_as)

    def _add_spellings(self, *, local: bool) -> None:
        """Add the built-in spellings, which word files overrule, or a profile's, which overrule both."""
        meant = [(node, term) for node in self._wordings for term in self._iris(node, "means")]
        combining = {term for node, term in meant if self._is(node, "combines")}
        serves = {term: served for node, term in meant if (served := self._iris(node, "serves"))}
        for iri, term in self._terms.items():
            meaning = Meaning(
                terms=(iri,),
                is_sure=True,
                options=(),
                own=frozenset({iri}),
                topics=frozenset(term.topics),
                narrower=self._narrower_terms([iri]),
                serves=frozenset(serves.get(iri, ())),
                combines=self._combines or iri in combining,
            )
            for spelling in term.local_spellings if local else term.spellings:
                for key in self._keys([spelling, spelling.replace(" Type ", " ")], mendable=True):
                    self._phrases[key] = {"noun": meaning}

    def _add_modifiers(self, node: str) -> None:
        about = frozenset(self._iris(node, "about"))
        for role in get_args(Role):
            for key in self._keys(self._texts(node, role), mendable=role in ("negating", "redirecting")):
                if about:
                    self._append(key, "roles", (about, role))
                else:
                    self._phrases[key]["role"] = role
        for key in self._keys(self._texts(node, "onlyAlone")):
            self._phrases[key].pop("noun", None)
        for key in self._keys(self._texts(node, "countWord")):
            self._phrases[key]["quantity"] = self._triples.integer(node, NAME + "count")

    def _add_wording(self, node: str) -> None:
        meaning = self._meaning(node)
        for key in self._keys(self._texts(node, "noun"), mendable=True):
            self._phrases[key]["noun"] = meaning
        for key in self._keys(self._texts(node, "cue"), mendable=True):
            self._append(key, "cues", (frozenset(self._iris(node, "narrows")), meaning))
        for product in self._iris(node, "product"):
            makes = frozenset(self._keys(self._texts(product, "make")))
            family = meaning.topics.intersection(self._terms)
            for key in makes:
                self._phrases[key]["make_of"] = family.union(self._phrases[key].get("make_of", ()))
            for key in self._keys(self._texts(product, "model")):
                self._append(key, "models", (makes, meaning))
        for cues, narrower in self._ranks_by_field(node, meaning):
            for key in self._keys(cues, mendable=True):
                self._append(key, "cues", (frozenset({node}), narrower))

    def _ranks_by_field(self, node: str, rank: Meaning) -> Iterator[tuple[Iterable[str], Meaning]]:
        """Yield each field's cues, such as "swiftwater", and the rank with its positions first."""
        for field in self._triples.instances(NAME + "Field") if self._iris(node, "tier") else ():
            first = self._positions(node, [field])
            proposes = self._is(node, "proposes") or self._is(node, "proposesInField")
            options = tuple(dict.fromkeys([*first, *rank.options]))
            terms = first[:1] if proposes else ()
            # Any further field, as in "swiftwater flood", is then only a word of this one.
            own = frozenset({field})
            topics = own.union([NAME + "Rank"], *(self._terms[term].topics for term in terms))
            yield (
                self._texts(field, "cue"),
                rank._replace(terms=terms, options=options, own=own, topics=topics),
            )

    def _positions(self, node: str, fields: Iterable[str]) -> tuple[str, ...]:
        tiers = self._list(node, NAME + "tier")
        found = (term for field in fields for tier in tiers for term in self._list(field, tier))
        return tuple(dict.fromkeys(term for term in found if term in self._terms))

    def _meaning(self, node: str) -> Meaning:
        means, suggests = self._iris(node, "means"), self._iris(node, "suggests")
        options = self._positions(node, self._triples.instances(NAME + "Field"))
        options += tuple(term for term in self._list(node, NAME + "offers") if term in self._terms)
        terms = tuple(means or suggests or options[: self._is(node, "proposes")])
        own = frozenset([node, *means])
        is_rank = NAME + "Rank" in self._triples.iris(node, v.TYPE)
        classes = [NAME + "Rank"] * is_rank
        return Meaning(
            terms=terms,
            is_sure=bool(means),
            options=options,
            own=own,
            topics=own.union(classes, *(self._terms[term].topics for term in terms)),
            narrower=self._narrower_terms(own),
            serves=frozenset(self._iris(node, "serves")),
            combines=self._combines or self._is(node, "combines"),
            is_rank=is_rank,
        )

    def _narrower_terms(self, start: Iterable[str]) -> frozenset[str]:
        direct = [node for wider in start for node in self._narrower[wider]]
        return frozenset(reachable(direct, lambda wider: self._narrower[wider])).intersection(self._terms)

    def _of_kind(self, name: str) -> list[str]:
        """Return a class's wordings of this kind: by their terms, or if they have none, as they state."""

        def fits(node: str) -> bool:
            terms = [*self._iris(node, "means"), *self._iris(node, "suggests")]
            if terms:
                return all(term in self._terms for term in terms)
            about = self._iris(node, "about")
            return self._kind in self._iris(node, "kind") or any(term in self._terms for term in about)

        return list(filter(fits, self._triples.instances(NAME + name)))

    def _keys(self, phrases: Iterable[str], *, mendable: bool = False) -> list[str]:
        phrases = list(dict.fromkeys(phrases))
        if mendable:
            self._words.update(token.text for token in _AS_WRITTEN(" ".join(phrases)) if not token.is_number)
        return list(filter(None, dict.fromkeys(key_of(self._tokenize(phrase)) for phrase in phrases)))

    def _append(self, key: str, sense: str, value: object) -> None:
        self._phrases[key][sense] = (*self._phrases[key].get(sense, ()), value)

    def _list(self, node: str, predicate: str) -> list[str]:
        return list(map(str, self._triples.items(self._triples.iri(node, predicate) or "")))

    def _iris(self, node: str, name: str) -> list[str]:
        return self._triples.iris(node, NAME + name)

    def _texts(self, node: str, name: str) -> tuple[str, ...]:
        return self._triples.texts(node, NAME + name)

    def _is(self, node: str, name: str) -> bool:
        return self._triples.text(node, NAME + name) == "true"
