"""What the knowledge graph says of one thing, as a reader would have it."""

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from pyoxigraph import BlankNode, Literal, NamedNode, Quad, Store

from sargraph import vocabulary as v
from sargraph.query import vocabulary as q

LABELS = (v.SKOS + "prefLabel", v.RDFS + "label")
DEFINITIONS = (v.SKOS + "definition", q.REQUIREMENT, v.DCTERMS + "description")

_ASKING = (q.ASKS_FOR, q.ACCEPTS)
# Shown elsewhere on the page, or only of use to a program. The RDF has them all.
_NOT_LISTED = (
    *LABELS,
    *DEFINITIONS,
    *_ASKING,
    q.PLACE_IN_TABLE,
    q.ROW,
    q.CITATION,
    v.SAR + "searchText",
    q.HAS_NEED,
    q.NEEDED_TERM,
    q.REQUIRES,
    v.SAR + "mappingObject",
    v.SAR + "mappingSubject",
    v.RDFS + "isDefinedBy",
    v.SH,
)
_TRUE_OF_MANY = (v.OWL + "NamedIndividual", v.SKOS + "Concept", v.SAR + "Term", v.SH)
_VOCABULARIES = ("http://www.w3.org/", "http://purl.org/")
_IN_WORDS = {
    v.TYPE: "is a",
    v.RDFS + "subClassOf": "subclass of",
    v.SKOS + "altLabel": "also called",
    v.SKOS + "inScheme": "in scheme",
    v.SKOS + "scopeNote": "note",
}

# What a property says when it is read from its value back to its subject.
_FROM_THE_OTHER_END = {
    v.TYPE: "has instance",
    v.RDFS + "subClassOf": "has subclass",
    v.SAR + "cites": "cited by",
    v.SAR + "editionOf": "has edition",
    v.SAR + "grants": "granted by",
    v.SAR + "implies": "implied by",
    v.SAR + "includes": "included by",
    v.SAR + "inDefinition": "has type",
    v.SAR + "indicatedBy": "indicates",
    v.SAR + "inEdition": "has passage",
    v.SAR + "mentions": "mentioned by",
    v.SAR + "replaces": "replaced by",
    v.SAR + "source": "source of",
    v.SAR + "standsOn": "stood on by",
    q.HAS_CRITERION: "criterion of",
    q.IS_FILLED_BY: "fills, by itself",
    q.RULES_OUT: "ruled out by",
}


class Shown(NamedTuple):
    text: str
    iri: str | None  # set if it has a page


class Demand(NamedTuple):
    """One criterion's need of a term, as the saved query `types-requiring` gives it."""

    criterion: Shown
    how: str  # "outright", "one choice" or "advised"
    via: str  # empty if the criterion names the term itself
    citation: str


class Link(NamedTuple):
    """A row of a crosswalk."""

    relation: str
    other: Shown
    why: str


class TermView(NamedTuple):
    iri: str
    label: str
    definition: str
    citation: str
    statements: list[tuple[Shown, list[Shown]]]
    types: dict[Shown, list[Demand]]  # those that need it
    positions: dict[Shown, list[Demand]]
    links: list[Link]
    references: list[tuple[Shown, list[Shown]]]


def view_of(store: Store, node: NamedNode) -> TermView:
    """Return a term's view, without a set's own criteria, which the page has from the catalogue."""
    own = [quad for quad in store.quads_for_pattern(node, None, None) if _is_listed(quad, _ASKING)]
    own = [quad for quad in own if quad.predicate.value != q.HAS_CRITERION]
    incoming = [quad for quad in store.quads_for_pattern(None, None, node) if _is_listed(quad)]
    incoming = [quad for quad in incoming if quad.predicate.value != v.SAR + "criterionOf"]
    references = _grouped(store, ((quad.predicate, quad.subject) for quad in incoming), _inverse)
    return TermView(
        iri=node.value,
        label=_shown(store, node).text,
        definition=text_of(store, node, DEFINITIONS),
        citation=text_of(store, node, [q.CITATION]),
        statements=_grouped(store, ((quad.predicate, quad.object) for quad in own), _shown),
        types=_demands(store, node, v.RESOURCE_TYPE),
        positions=_demands(store, node, v.POSITION),
        links=sorted(
            _links(store, node), key=lambda link: (link.relation == "incompatible", link.other.text)
        ),
        references=references,
    )


def cited_by(store: Store, edition: NamedNode) -> list[Shown]:
    """Return the outside standards that an edition cites."""
    return sorted(
        (_shown(store, cited) for cited in _objects(store, edition, v.SAR + "cites")), key=_in_order
    )


def description_of(store: Store, node: NamedNode) -> list[Quad]:
    """Return a node's statements, and those of the blank nodes that they lead to."""
    subjects: list[NamedNode | BlankNode] = [node]
    quads = []
    for subject in subjects:
        for quad in store.quads_for_pattern(subject, None, None):
            quads.append(Quad(*quad.triple))
            if isinstance(quad.object, BlankNode) and quad.object not in subjects:
                subjects.append(quad.object)
    return quads


def texts_of(store: Store, node: NamedNode, properties: Iterable[str]) -> list[str]:
    quads = (quad for prop in properties for quad in store.quads_for_pattern(node, NamedNode(prop), None))
    return [quad.object.value for quad in quads if isinstance(quad.object, Literal)]


def text_of(store: Store, node: NamedNode, properties: Iterable[str]) -> str:
    return next(iter(texts_of(store, node, properties)), "")


def _is_listed(quad: Quad, kept: tuple[str, ...] = ()) -> bool:
    if quad.predicate.value == v.TYPE and isinstance(quad.object, NamedNode):
        return not quad.object.value.startswith(_TRUE_OF_MANY)
    return quad.predicate.value in kept or not quad.predicate.value.startswith(_NOT_LISTED)


def _subjects(store: Store, prop: str, value: NamedNode) -> list[NamedNode]:
    quads = store.quads_for_pattern(None, NamedNode(prop), value)
    return [quad.subject for quad in quads if isinstance(quad.subject, NamedNode)]


def _objects(store: Store, node: NamedNode, prop: str) -> list[NamedNode]:
    quads = store.quads_for_pattern(node, NamedNode(prop), None)
    return [quad.object for quad in quads if isinstance(quad.object, NamedNode)]


def _demands(store: Store, term: NamedNode, owner_class: str) -> dict[Shown, list[Demand]]:
    """Return the types or positions that need a term, each with its firmest, most direct need first."""
    found: dict[Shown, list[Demand]] = {}
    label = text_of(store, term, LABELS)
    for need in _subjects(store, q.NEEDED_TERM, term):
        via, necessity = text_of(store, need, [q.VIA]), text_of(store, need, [q.NECESSITY])
        for criterion in _subjects(store, q.HAS_NEED, need):
            how = "advised" if text_of(store, criterion, [q.SEVERITY]) == "advised" else necessity
            asked = Shown(text_of(store, criterion, [q.REQUIREMENT]), criterion.value)
            demand = Demand(asked, how, via * (via != label), text_of(store, criterion, [q.CITATION]))
            for owner in _subjects(store, q.HAS_CRITERION, criterion):
                if NamedNode(owner_class) in _objects(store, owner, v.TYPE):
                    found.setdefault(_shown(store, owner), []).append(demand)
    return {
        owner: sorted(found[owner], key=lambda demand: (demand.how != "outright", len(demand.via), demand))
        for owner in sorted(found, key=_in_order)
    }


def _links(store: Store, node: NamedNode) -> Iterator[Link]:
    for row in _subjects(store, v.SAR + "mappingSubject", node):
        (relation,) = _objects(store, row, v.SAR + "mappingRelation")
        others = _objects(store, row, v.SAR + "mappingObject")
        others = others or _objects(store, row, v.SAR + "towardStandard")
        why = text_of(store, row, [v.SAR + "rationale"])
        yield from (Link(_shown(store, relation).text, _shown(store, other), why) for other in others)


def _grouped(
    store: Store, pairs: Iterable[tuple[NamedNode, object]], named: Callable[[Store, NamedNode], Shown]
) -> list[tuple[Shown, list[Shown]]]:
    groups: dict[NamedNode, set[Shown]] = {}
    for predicate, value in pairs:
        if isinstance(value, NamedNode | Literal):
            groups.setdefault(predicate, set()).add(_with_owner(store, value))
    shown = [(named(store, prop), sorted(values, key=_in_order)) for prop, values in groups.items()]
    return sorted(shown, key=lambda group: _in_order(group[0]))


def _inverse(store: Store, prop: NamedNode) -> Shown:
    forward = _shown(store, prop)
    return forward._replace(text=_FROM_THE_OTHER_END.get(prop.value, f"is the \u201c{forward.text}\u201d of"))


def _in_order(shown: Shown) -> tuple[str, str]:
    return shown.text.casefold(), shown.iri or ""


def _with_owner(store: Store, value: NamedNode | Literal) -> Shown:
    """Return a value as it is shown. Many criteria share a label, so each is shown with its type."""
    shown = _shown(store, value)
    owners = _objects(store, value, v.SAR + "criterionOf") if isinstance(value, NamedNode) else []
    owner = min((_shown(store, owner).text for owner in owners), default=None)
    return shown._replace(text=f"{shown.text} ({owner})") if owner else shown


def _shown(store: Store, value: NamedNode | Literal) -> Shown:
    if isinstance(value, Literal):
        return Shown(value.value, None)
    label = text_of(store, value, (*LABELS, v.DCTERMS + "title"))
    if label:
        return Shown(label, value.value)
    last_part = value.value.replace("#", "/").rpartition("/")[2]
    return Shown(
        _IN_WORDS.get(value.value, last_part if value.value.startswith(_VOCABULARIES) else value.value), None
    )
