"""Shapes that refuse a graph which `check` would refuse to read, since the other shapes rely on its form."""

from collections.abc import Iterator

from sargraph import vocabulary as v
from sargraph.catalogue.files import data_folder
from sargraph.graph import literal
from sargraph.prepare.withdrawals import WITHDRAWN
from sargraph.records.rdf.properties import KEYS, PARTS, RECORD_PROPERTIES, defined_iris, short
from sargraph.standalone.attestations import attests_anything
from sargraph.standalone.header import Strictness
from sargraph.standalone.scope import Scope, block, in_list


def record_form(scope: Scope) -> list[str]:
    """Turtle documents."""
    meta = data_folder("shapes") / "meta"
    written = [(meta / name).read_text("utf-8") for name in ("record.ttl", "standalone.ttl")]
    return [*written, "".join([*_known_names(scope), _properties_in_place(scope)])]


def _known_names(scope: Scope) -> Iterator[str]:
    catalogue = scope.catalogue
    ids = " ".join(map(literal, catalogue.types))
    yield f"""
        sar:standalone-claims a sh:PropertyShape ; sh:targetClass sar:Team ; sh:path sar:claims ;
            sh:message "sar:claims takes the IRI or the ID of a known type" ;
            sh:or ( [ {in_list(each.iri for each in catalogue.types.values())} ] [ sh:in ( {ids} ) ] ) .
        sar:standalone-team-attests a sh:PropertyShape ; sh:targetClass sar:Team ; sh:path sar:attests ;
            sh:message "sar:attests takes the ID of a type, or the IRI of an unencoded row" ;
            {attests_anything(catalogue, of_person=False)} .
        sar:standalone-member-attests a sh:PropertyShape ; sh:targetObjectsOf sar:hasMember ;
            sh:path sar:attests ;
            sh:message "A member's sar:attests takes a partly encoded position, or one of its rows" ;
            {attests_anything(catalogue, of_person=True)} .
    """
    if (
        Strictness.WITHDRAWALS in scope.stricter
    ):  # `check` heeds a withdrawal of what the IRI is likely to mean
        yield f"""
            sar:standalone-withdrawal a sh:NodeShape ; sh:targetSubjectsOf sar:status ;
                sh:message "This is revoked or suspended, and its sar:qualification is no known term" ;
                sh:or ( [ sh:path sar:status ; sh:not [ sh:pattern "{"|".join(WITHDRAWN)}" ; sh:flags "i" ] ]
                        [ sh:path sar:qualification ; sh:nodeKind sh:Literal ]
                        [ sh:path sar:qualification ; {in_list(scope.known(v.QUALIFICATION))} ] ) .
        """


def _properties_in_place(scope: Scope) -> str:
    """A misplaced or mistyped property may be a lost expiry. Those that preparing writes are only ignored."""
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
    branches = []
    for kind, keys in KEYS.items():
        limits = "|".join(sorted(each.removeprefix(v.SAR) for each in keys if each != v.NAME))
        foreign = f' || REGEX(STR(?path), "[/#:]({limits})$", "i")' if kind in (v.HOLDING, v.LOT) else ""
        branches.append(
            block(
                f"$this {steps[kind]} ?node . ?node ?path ?value ."
                if steps[kind]
                else "$this ?path ?value .",
                f"FILTER (!({scope.among('?path', keys)}))",
                f'FILTER (STRSTARTS(STR(?path), "{v.BASE}"){foreign})',
                f'BIND ("{short(kind)}" AS ?kind)',
            )
        )
    query = "SELECT $this ?path ?value ?kind WHERE " + block(
        " UNION ".join(branches), f'FILTER (!REGEX(STR(?path), "^{v.SAR}({ignored})$"))'
    )
    iri = f"{v.SAR}standalone-properties-query"
    constraint = scope.sparql(query, "This property is mistyped, or does not belong on a {?kind}", iri)
    return f"sar:standalone-properties a sh:NodeShape ; sh:targetClass sar:Team ; {constraint} .\n"
