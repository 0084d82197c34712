"""Someone who copies the names from FEMA's table is understood, and gets no more than they name."""

from pathlib import Path

import pytest
from ruamel.yaml import YAML

from sargraph import vocabulary as v
from tests.standards.tables import TABLES, just_meeting
from tests.support import assessed, member, required_gaps, result_for

WORDS = YAML(typ="safe").load(Path(__file__).with_name("femas_words.yaml"))


def cells(type_id):
    own = WORDS[type_id]
    base = cells(own["like"]) if "like" in own else {}
    lists = ("everyone", "capabilities", "team", "member")
    return base | own | {key: [*base.get(key, ()), *own.get(key, ())] for key in lists}


def copied(type_id):
    table = cells(type_id)
    names = [name for name, count in table["people"].items() for _ in range(count)]
    members = [
        member(f"M{number}", name, *table["everyone"], equipment=table["member"])
        for number, name in enumerate(names)
    ]
    members[0]["leader"] = table.get("leader", False)
    return {
        "team": "Invented team",
        "capabilities": table["capabilities"],
        "equipment": table["team"],
        "members": members,
        "dogs": [{**just_meeting(type_id)["dogs"][0], "handler": "M0"}] if table.get("dog") else [],
    }


def with_instead(type_id, listed, instead):
    """A team that just meets a type, with one thing exchanged wherever it is listed."""
    record = just_meeting(type_id)
    for holder in record, *record["members"]:
        holder["equipment"] = [
            {**lot, "item": instead} if lot["item"] == listed else lot for lot in holder["equipment"]
        ]
    record["capabilities"] = [
        instead if capability == listed else capability for capability in record["capabilities"]
    ]
    return record


@pytest.mark.parametrize("type_id", WORDS)
def test_a_record_copied_from_the_table_lacks_nothing(type_id):
    team = assessed(copied(type_id), type_id)
    (result,) = team.results
    assert [unknown.name for unknown in team.unknown_names] == []
    assert [gap.message for gap in required_gaps(result)] == []
    assert result.verdict == ("undetermined" if TABLES[type_id]["partial"] else "meets")


@pytest.mark.parametrize(
    ("type_id", "listed", "instead", "verdict"),
    [
        ("nims-canine-land-live", "Vehicle", "4x4", "meets"),
        ("nims-canine-land-live", "Helmet", "Caving helmet", "meets"),
        ("nims-canine-land-live", "Gloves", "Leather gloves", "meets"),
        ("nims-canine-land-live", "Protective clothing", "Flame protective outerwear", "meets"),
        ("nims-canine-land-live", "Rescue harness", "Sewn seat harness", "short"),
        ("nims-helicopter-4", "Litter", "Sked", "meets"),
        ("nims-helicopter-5", "Electronic direction finder", "Handheld direction finder", "meets"),
        ("nims-helicopter-5", "Flight helmet", "Caving helmet", "short"),
        ("nims-helicopter-4", "Litter", "Litter/stokes basket", "meets"),
        ("nims-cave-2", "Litter basket", "Litter/stokes basket", "short"),  # it may be any litter
        ("nims-land-1", "Litter basket", "Flexible stretcher", "short"),
        ("nims-cave-2", "Caving helmet", "Helmet", "short"),
        ("nims-mine-2", "Respiratory protection", "Particulate mask", "short"),
        ("nims-radio-direction-finding-2", "Handheld direction finder", "Direction finder", "short"),
    ],
)
def test_a_narrow_term_serves_for_a_general_one_and_not_the_other_way(type_id, listed, instead, verdict):
    assert result_for(with_instead(type_id, listed, instead), type_id).verdict == verdict


@pytest.mark.parametrize(
    ("capability", "classes"),
    [
        ("Alpine operations", {"type-4"}),
        ("Vertical cave operations", {"type-4", "kind-g"}),
        ("Swiftwater cave operations", {"type-4", "kind-g"}),
        ("Active mine operations", {"type-4", "kind-h"}),
        ("Beacon triangulation", {"type-2", "kind-l"}),
        ("Stillwater HRD", {"type-2", "kind-l"}),
        ("Search and rescue", {"type-1", "kind-l"}),
        ("Cave rescue", {"type-3", "kind-g"}),
        ("Mine rescue", {"type-3", "kind-h"}),
        ("Mountain rescue", {"type-3", "kind-l"}),
    ],
)
def test_a_capability_gives_the_f1993_classes_that_it_names(capability, classes):
    meets = assessed({"team": "Invented team", "capabilities": [capability]}).meets
    assert set(meets) == {f"f1993-{suffix}" for suffix in classes}


@pytest.mark.parametrize(("read_as", "other"), [("Headset", "HandiMike"), ("DualExternalHooks", "CargoHook")])
def test_a_choice_is_read_as_one_alternative_only_while_no_criterion_tells_them_apart(
    catalogue, read_as, other
):
    asked = [
        {iri.rpartition("/")[2] for iri in criterion.mentions}
        for resource_type in catalogue.types.values()
        for criterion in resource_type.criteria
    ]
    assert {other in names for names in asked if read_as in names} == {True}


ITEMS = YAML(typ="safe").load(Path(__file__).with_name("femas_items.yaml"))
KINDS = {"capability": v.CAPABILITY, "equipment": v.EQUIPMENT_KIND, "qualification": v.QUALIFICATION}


@pytest.mark.parametrize("kind", ITEMS)
def test_an_item_as_fema_words_it_is_known_with_its_quantity(catalogue, kind):
    misread = []
    for wording, meant in ITEMS[kind].items():
        reading = catalogue.names.read(KINDS[kind], wording)
        credited = {catalogue.label(iri) for term in reading.terms for iri in catalogue.terms[term].closure}
        quantity = next((label for label in meant if isinstance(label, int)), 1)
        if reading.quantity != quantity or not credited.issuperset(set(meant) - {quantity}):
            misread.append(wording)
    assert misread == []
