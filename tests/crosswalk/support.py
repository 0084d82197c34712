"""Helpers for the crosswalk tests, and an invented state standard to try them on."""

from sargraph.api.crosswalk import compare

PREFIXES = "".join(
    f"@prefix {prefix}: <{iri}> .\n"
    for prefix, iri in {
        "owl": "http://www.w3.org/2002/07/owl#",
        "rdfs": "http://www.w3.org/2000/01/rdf-schema#",
        "sh": "http://www.w3.org/ns/shacl#",
        "skos": "http://www.w3.org/2004/02/skos/core#",
        "sar": "https://w3id.org/sargraph/core/",
        "ex": "https://example.org/state#",
        **{name: f"https://w3id.org/sargraph/{name}/" for name in ("f1993", "nims", "nims509", "nm", "term")},
    }.items()
)
HOSTILE_LABEL = "=1+1 <script>alert(1)</script> | *team*"


def _capability(name):
    return f"sh:path sar:hasCapability ; sh:hasValue term:{name}"


def _seat(criterion, need, position):
    occupant = f"sh:property [ sh:path sar:hasQualification ; sh:hasValue nims509:{position} ]"
    return f"""sh:path sar:hasAssignment ; sh:qualifiedMinCount {need} ; sh:qualifiedValueShape [ sh:property
        [ sh:path sar:seat ; sh:hasValue ex:{criterion} ] ,
        [ sh:path sar:occupant ; sh:node [ {occupant} ] ] ]"""


_SOMEONE_IF_LISTED = """sh:or ( [ sh:path sar:hasMember ; sh:minCount 1 ]
    [ sh:not [ sh:path sar:states ; sh:hasValue sar:MembersSection ] ] )"""
_TYPES = {
    "both": [_capability("Rescue"), _capability("Search"), _SOMEONE_IF_LISTED],
    "hasty": [_seat("hasty-0", 5, "LandSarTechnicianType2"), _seat("hasty-1", 1, "LandSarTeamLeaderType2")],
    # Each seat alone is within Land Type 2's six people. The two together are not.
    "heavy": [_seat("heavy-0", 6, "LandSarTechnicianType2"), _seat("heavy-1", 2, "LandSarTeamLeaderType2")],
    "radio": ["sh:path sar:hasItem ; sh:hasValue term:TwoWayHandheldRadio"],
    "pair": ["sh:path sar:hasMember ; sh:maxCount 2"],
    "named": ['sh:path sar:organization ; sh:minCount 1 ; sh:pattern "^State"'],  # Python cannot read it
    "torn": [_capability("Search")],
}

STATE = (
    PREFIXES
    + """
ex:Standard a sar:Standard ; skos:prefLabel "Invented state" ; sar:identifier "state" .
ex:rules a sar:Edition ; skos:prefLabel "Invented rules" .
ex:Teams a sar:Definition ; skos:prefLabel "State teams" ; sar:inStandard ex:Standard .
ex:torn-rows a sar:UnencodedCriterion ; rdfs:label "Lost rows" ; sar:criterionOf ex:torn ;
    sar:source ex:rules ; sar:basis sar:Stated ; sh:in () .
ex:pair rdfs:subClassOf f1993:TypeI .
ex:radio skos:relatedMatch f1993:KindK .
"""
    + "".join(
        f"""ex:{name} a sar:ResourceType ; sar:identifier "state-{name}" ; sar:inDefinition ex:Teams ;
            sar:source ex:rules ; skos:prefLabel "{HOSTILE_LABEL if name == "both" else name}" .\n"""
        + "".join(
            f"""ex:{name}-{index} a sar:Criterion ; rdfs:label "{name} {index}" ; sar:criterionOf ex:{name} ;
                sar:source ex:rules ; sar:basis sar:Stated ; {shape} .\n"""
            for index, shape in enumerate(shapes)
        )
        for name, shapes in _TYPES.items()
    )
)


def profile_folder(folder, turtle):
    (folder / "profile.ttl").write_text(turtle, "utf-8")
    return folder


def rows(source, target, **options):
    return compare(source, target, **options).to_json()["mappings"]


def relations(source, target, **options):
    """Each row's relation, by its subject and object."""
    return {(row["subject"], row["object"]): row["relation"] for row in rows(source, target, **options)}
