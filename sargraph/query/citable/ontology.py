"""What stock tools look for in an ontology, derived from its files so that it cannot fall behind them."""

from collections.abc import Iterable, Iterator, Sequence

from pyoxigraph import Literal, NamedNode, Triple

from sargraph import vocabulary as v
from sargraph.cache import fingerprint
from sargraph.catalogue import Catalogue
from sargraph.catalogue.compiling.triples import Triples
from sargraph.query.citable.declarations import missing_declarations
from sargraph.query.citable.triples import n_triples, stable_triples

ONTOLOGY = NamedNode(v.BASE)
SCHEME_BASE = v.BASE + "scheme/"
VERSION_IRI = NamedNode(v.OWL + "versionIRI")

_TYPE, _PREFERRED = NamedNode(v.TYPE), NamedNode(v.SKOS + "prefLabel")
_BUILT_IN = (v.OWL, v.RDF, v.RDFS, v.SH, v.XSD)


def ontology_documents(catalogue: Catalogue) -> list[bytes]:
    """Return the whole ontology: its files, those of the profiles, and all that is derived from them."""
    return [*(file.content for file in catalogue.ontology_files()), derived_annotations(catalogue)]


def derived_annotations(catalogue: Catalogue) -> bytes:
    """Return N-Triples of the version IRI, the citation, the schemes, the labels and the declarations."""
    files = catalogue.ontology_files()
    written, index = stable_triples(file.content for file in files), Triples(files)
    derived = [*_version(written, index), *_schemes(index)]
    derived += _for_each_term([*written, *derived], index)
    derived += missing_declarations([*written, *derived])
    return n_triples(derived)


def _version(written: Iterable[Triple], index: Triples) -> Iterator[Triple]:
    """Yield the version. Its IRI ends in a digest of the content, so it never names two ontologies."""
    number = index.text(v.BASE, v.OWL + "versionInfo")
    iri = f"{v.BASE}version/{number}/{fingerprint([n_triples(written)])[:12]}"
    creator, title = (index.text(v.BASE, v.DCTERMS + name) for name in ("creator", "title"))
    citation = Literal(f"{creator}. {title}. Version {number}. {iri}")
    yield Triple(ONTOLOGY, VERSION_IRI, NamedNode(iri))
    yield Triple(ONTOLOGY, NamedNode(v.DCTERMS + "bibliographicCitation"), citation)


def _schemes(index: Triples) -> Iterator[Triple]:
    """Yield a scheme for each of the core's classes of term. A position is among the qualifications too."""
    for class_iri in index.with_subclasses(v.SAR + "Term")[1:]:
        if not (class_iri.startswith(v.SAR) and (terms := index.instances(class_iri))):
            continue
        scheme, name = NamedNode(SCHEME_BASE + class_iri.removeprefix(v.SAR)), index.label(class_iri)
        definition = Literal(f"Every term of the class {name}.", language="en")
        yield Triple(scheme, _TYPE, NamedNode(v.SKOS + "ConceptScheme"))
        yield Triple(scheme, _PREFERRED, Literal(f"{name} scheme", language="en"))
        yield Triple(scheme, NamedNode(v.SKOS + "definition"), definition)
        for term in (NamedNode(iri) for iri in terms if not iri.startswith("_:")):
            yield Triple(term, _TYPE, NamedNode(v.SKOS + "Concept"))
            yield Triple(term, NamedNode(v.SKOS + "inScheme"), scheme)


def _for_each_term(triples: Sequence[Triple], index: Triples) -> Iterator[Triple]:
    for triple in triples:
        if not isinstance(term := triple.subject, NamedNode):
            continue
        if triple.predicate == _PREFERRED:
            yield Triple(term, NamedNode(v.RDFS + "label"), triple.object)
            if term.value.startswith(v.BASE) and not index.profile_of(term.value):
                yield Triple(term, NamedNode(v.RDFS + "isDefinedBy"), ONTOLOGY)
        elif triple.predicate == _TYPE and not str(triple.object)[1:].startswith(_BUILT_IN):
            yield Triple(term, _TYPE, NamedNode(v.OWL + "NamedIndividual"))
