"""Declares the classes and properties of other vocabularies. With no imports, OWL 2 needs that."""

from collections.abc import Iterator, Sequence

from pyoxigraph import NamedNode, Triple

from sargraph import vocabulary as v

_TYPE = NamedNode(v.TYPE)
_CLASS, _OBJECT, _DATA, _ANNOTATION = (
    NamedNode(v.OWL + name) for name in ("Class", "ObjectProperty", "DatatypeProperty", "AnnotationProperty")
)
_BUILT_IN = (v.OWL, v.RDF, v.RDFS, v.XSD)
_LEAD_TO_A_CLASS = {
    v.TYPE,
    *(v.RDFS + name for name in ("subClassOf", "domain", "range")),
    *(v.OWL + name for name in ("equivalentClass", "disjointWith")),
}
# As SKOS itself declares them. Any other stranger is an annotation, which can change no inference.
_SKOS_RELATIONS = ("inScheme", "hasTopConcept", "topConceptOf", "broader", "narrower", "related", "member")
_SKOS_MATCHES = ("exactMatch", "closeMatch", "broadMatch", "narrowMatch", "relatedMatch")
_KNOWN_KINDS = {
    NamedNode(v.SKOS + "notation"): _DATA,
    **{NamedNode(v.SKOS + name): _OBJECT for name in (*_SKOS_RELATIONS, *_SKOS_MATCHES)},
}


def missing_declarations(triples: Sequence[Triple]) -> Iterator[Triple]:
    declared = {
        each.subject: each.object
        for each in triples
        if each.predicate == _TYPE and each.object in (_CLASS, _OBJECT, _DATA, _ANNOTATION)
    }
    kinds = {each.predicate: _KNOWN_KINDS.get(each.predicate, _ANNOTATION) for each in triples}
    for each in triples:
        if isinstance(value := each.object, NamedNode):
            if each.predicate.value in _LEAD_TO_A_CLASS:
                kinds[value] = _CLASS
            elif each.predicate.value == v.RDFS + "subPropertyOf":
                own = declared.get(each.subject)
                kinds[value] = own if isinstance(own, NamedNode) else _ANNOTATION
    for term, kind in kinds.items():
        if term not in declared and not term.value.startswith(_BUILT_IN):
            yield Triple(term, _TYPE, kind)
