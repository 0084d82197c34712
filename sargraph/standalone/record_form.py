"""Shapes that refuse a graph which `check` would refuse to read, since the other shapes rely on its form."""

from collections.abc import Iterator
from urllib.parse import quote

from sargraph import vocabulary as v
from sargraph.catalogue.files import data_folder
from sargraph.graph import literal
from sargraph.prepare.withdrawals import WITHDRAWN
from sargraph.records.parts import MAX_MEASURE
from sargraph.records.rdf.properties import KEYS, PARTS, RECORD_PROPERTIES, defined_iris, short
from sargraph.standalone.attestations import attests_anything, one_of
from sargraph.standalone.header import Strictness
from sargraph.standalone.scope import Scope
from sargraph.standalone.sparql import block, text


def record_form(scope: Scope) -> str:
    """Return the shapes of a team graph's form, as Turtle that leaves its prefixes to be declared."""
    meta = data_folder("shapes") / "meta"
    written = "".join((meta / name).read_text("utf-8") for name in ("record.ttl", "standalone.ttl"))
    made = "".join([*_known_names(scope), *_measures(scope)])
    lines = [line for line in written.splitlines() if not line.startswith(("@prefix", "#"))]
    lines += [line.removeprefix(" " * 8) for line in made.splitlines()]
    return (
        "\n# The form of a team graph.\n"
        + "".join(f"{line}\n" for line in lines if line.strip())
        + _properties_in_place(scope)
    )


def _measures(scope: Scope) -> Iterator[str]:
    targets = {
        v.TEAM: "sh:targetClass sar:Team",
        v.PERSON: "sh:targetObjectsOf sar:hasMember",
        v.DOG: "sh:targetObjectsOf sar:hasDog",
    }
    for measure in scope.catalogue.measures.values():
        if measure.iri not in RECORD_PROPERTIES and measure.subject in targets:
            name = scope.name(measure.iri)
            yield f"""
        <{v.SAR}standalone-measure-{quote(measure.key)}> a sh:PropertyShape ;
            {targets[measure.subject]} ; sh:path {name} ; sh:maxCount 1 ;
            sh:minInclusive 0 ; sh:maxInclusive {MAX_MEASURE} ;
            sh:message {literal(f"There may be one {name}, a number from 0 to {MAX_MEASURE:,}")} .
    """


def _known_names(scope: Scope) -> Iterator[str]:
    catalogue = scope.catalogue
    claims = one_of([*catalogue.types, *(known.iri for known in catalogue.types.values())])
    yield f"""
        sar:standalone-claims a sh:PropertyShape ; sh:targetClass sar:Team ; sh:path sar:claims ;
            sh:message "sar:claims takes the IRI or the ID of a known type" ;
            {claims} .
        sar:standalone-team-attests a sh:PropertyShape ; sh:targetClass sar:Team ; sh:path sar:attests ;
            sh:message "sar:attests takes the ID of a type, or the IRI of an unencoded row" ;
            {attests_anything(catalogue, of_person=False)} .
        sar:standalone-member-attests a sh:PropertyShape ; sh:targetObjectsOf sar:hasMember ;
            sh:path sar:attests ;
            sh:message "A member's sar:attests takes a partly encoded position, or one of its rows" ;
            {attests_anything(catalogue, of_person=True)} .
    """
    # `check` applies the withdrawal of an unknown IRI to whatever it is likely to mean.
    if Strictness.WITHDRAWALS in scope.stricter:
        yield f"""
            sar:standalone-withdrawal a sh:NodeShape ; sh:targetSubjectsOf sar:status ;
                sh:message "This is revoked or suspended, and its sar:qualification is no known term" ;
                sh:or ( [ sh:path sar:status ; sh:not [ sh:pattern "{"|".join(WITHDRAWN)}" ; sh:flags "i" ] ]
                        [ sh:path sar:qualification ; sh:nodeKind sh:Literal ]
                        [ sh:path sar:qualification ;
                          {one_of(scope.known(v.QUALIFICATION))} ] ) .
        """


def _properties_in_place(scope: Scope) -> str:
    """Return the shape that refuses a property in the wrong place.

    A misplaced or mistyped property may be a lost expiry. Those that preparing writes are only ignored.
    """
    local_names = (
        iri.removeprefix(v.SAR) for iri in defined_iris() - RECORD_PROPERTIES if iri.startswith(v.SAR)
    )
    ignored = "|".join(sorted(name for name in local_names if name.isalpha() and name[0].islower()))
    steps = {
        v.TEAM: "",
        v.HOLDING: "sar:hasMember/sar:hasHolding",
        v.LOT: "(sar:hasMember|sar:hasDog)?/sar:hasLot",
    }
    steps = {kind: short(prop) for prop, kind in PARTS.items()} | steps
    # One pattern of all that is in place: "sar:Lot https://w3id.org/sargraph/core/item", and so on.
    branches, in_place, limits = [], [f".* {v.SAR}(?:{ignored})"], []
    for kind, keys in KEYS.items():
        names = sorted(key.removeprefix(v.SAR) for key in keys)
        measures = (iri for iri, measure in scope.catalogue.measures.items() if measure.subject == kind)
        in_place.append(f"{short(kind)} (?:{'|'.join([f'{v.SAR}(?:' + '|'.join(names) + ')', *measures])})")
        if kind in (v.HOLDING, v.LOT):
            limits.append(f"^{short(kind)} .*[/#:](?:{'|'.join(name for name in names if name != 'name')})$")
        reached = f"$this {steps[kind]} ?node . ?node" if steps[kind] else "$this"
        branches.append(f'{{ {reached} ?path ?value BIND ("{short(kind)}" AS ?kind) }}')
    query = "SELECT $this ?path ?value ?kind WHERE " + block(
        "\nUNION ".join(branches),
        'BIND (CONCAT(?kind, " ", STR(?path)) AS ?use)',
        f'FILTER (REGEX(?use, {text("|".join([f" {v.BASE}", *limits]))}, "i"))',
        f"FILTER (!REGEX(?use, {text('^(?:' + '|'.join(in_place) + ')$')}))",
    )
    iri = f"{v.SAR}standalone-properties-query"
    constraint = scope.sparql(query, "This property is mistyped, or does not belong on a {?kind}", iri)
    return f"sar:standalone-properties a sh:NodeShape ; sh:targetClass sar:Team ; {constraint} .\n"
