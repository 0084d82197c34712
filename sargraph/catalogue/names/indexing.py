"""Builds the index of spellings, refusing one that names two terms."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from sargraph import vocabulary as v
from sargraph.catalogue.compiling.triples import Triples
from sargraph.catalogue.files import NAMES_FOLDER, word_files
from sargraph.catalogue.model import CriteriaSet, Term
from sargraph.catalogue.names.index import NamedTerm, NameIndex
from sargraph.errors import InputError
from sargraph.vocabulary import SAR, SKOS


def name_index(triples: Triples, terms: Mapping[str, Term], types: Sequence[CriteriaSet]) -> NameIndex:
    names = NameIndex(
        {
            full: triples.text(iri, SAR + "shortForm") or ""
            for iri in triples.instances(SAR + "Abbreviation")
            for full in triples.texts(iri, SAR + "fullForm")
        }
    )
    plain = [term for term in terms.values() if _is_plain(term, triples)]
    named = [(term.kind, term.iri, [] if term in plain else [term.label]) for term in terms.values()]
    named += [
        (v.RESOURCE_TYPE, resource_type.iri, [resource_type.id, resource_type.label])
        for resource_type in types
    ]
    for kind, iri, spellings in named:
        if clash := names.add(kind, iri, [*spellings, *triples.texts(iri, SKOS + "altLabel")]):
            spelling, other = clash
            raise _clash(triples, names, spelling, iri, other)
    for term in plain:  # last, so that a profile which has the word already keeps it
        names.add(term.kind, term.iri, [term.label])
    names.plain_terms = frozenset(term.iri for term in plain)
    names.certificates = _certificates()
    for kind, described in _described(triples, terms).items():
        names.describe(kind, described)
    return names


def _is_plain(term: Term, triples: Triples) -> bool:
    file = triples.file_of(term.iri)
    return file is not None and not file.profile and file.name.startswith(NAMES_FOLDER)


def _described(triples: Triples, terms: Mapping[str, Term]) -> dict[str, dict[str, NamedTerm]]:
    local = {
        (subject, value.value)
        for subject, _, value in triples.profile_statements
        if not isinstance(value, str)
    }
    described: dict[str, dict[str, NamedTerm]] = defaultdict(dict)
    for iri, term in terms.items():
        spellings = [term.label, *triples.texts(iri, SKOS + "altLabel")]
        classes = {class_iri for implied in term.closure for class_iri in triples.iris(implied, v.TYPE)}
        described[term.kind][iri] = NamedTerm(
            topics=tuple(sorted(term.closure | classes)),
            spellings=tuple(spelling for spelling in spellings if (iri, spelling) not in local),
            local_spellings=tuple(spelling for spelling in spellings if (iri, spelling) in local),
        )
    return described


def _clash(triples: Triples, names: NameIndex, spelling: str, *rivals: str) -> InputError:
    """Return the error for a spelling of two terms, placed in the profile that gave it, if one did."""
    culprit, file = rivals[0], None
    for (subject, _, value), origin in triples.profile_statements.items():
        if subject in rivals and not isinstance(value, str) and names.key(value.value) == names.key(spelling):
            culprit, file = subject, origin
    rival = next(rival for rival in rivals if rival != culprit)
    cause = f'{triples.short(culprit)} shares the spelling "{spelling}" with {triples.short(rival)}'
    return InputError(cause, triples.place(culprit, file))


def _certificates() -> frozenset[str]:
    """Return the terms that may be accepted as a position, so that no other exact name needs the reader."""
    prop = "forHoldersOf"
    words = Triples(file for file in word_files() if prop.encode() in file.content)
    iri = f"{v.BASE}names/{prop}"
    return frozenset(term for node in words.having(iri) for term in words.iris(node, iri))
