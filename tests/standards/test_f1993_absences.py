"""F1993's classes that rest on what a crew lacks, and the crew that they are about."""

import pytest
from rdflib import DCTERMS, Graph, Namespace, URIRef

import sargraph
from sargraph import vocabulary as v
from sargraph.catalogue.files import ontology_files
from sargraph.records.sources import Upload
from tests.support import DAY, assessed, member

CLASSES = [
    *(f"f1993-type-{number}" for number in range(1, 5)),
    "f1993-kind-a",
    "f1993-kind-c",
    "f1993-kind-l",
]
TECHNICIAN = member("A", "Cave SAR Technician Type 2")


def verdicts(record):
    """The first letter of each verdict: the four types, then Kinds A, C and L."""
    letters = "".join(result.verdict[0] for result in assessed(record, *CLASSES).results)
    return f"{letters[:4]} {letters[4:]}"


def crew(*capabilities, **fields):
    return {"team": "Invented crew", "capabilities": list(capabilities), "members": [member("A")], **fields}


@pytest.mark.parametrize(
    ("record", "expected"),
    [
        (crew("Zymurgy"), "suuu ssu"),
        (crew("Search", "Zymurgy"), "suss ssu"),
        (crew("Search", "Rescue", "Wilderness", "Zymurgy"), "msss mss"),
        (crew("Search", incomplete=["capabilities"]), "uuss uuu"),
        (crew("Search"), "smss ssm"),
        (crew("Wilderness", members=[TECHNICIAN]), "uuuu mss"),
        (crew("Search", members=[TECHNICIAN]), "smss ssm"),
        (crew(members=[member("A", "Paramedic")]), "sssm sss"),
        (crew("Search", "Rescue", "Wilderness", members=[]), "ssss sss"),
        ({"team": "Invented crew", "capabilities": ["Search", "Rescue"]}, "msss ssm"),
        (crew("Search", "Mountain operations"), "smss ssm"),
        (crew("Mountain operations", "Technical rope rescue"), "ssms ssm"),
        (crew("Mountain operations", "High-angle rope rescue"), "ssms sms"),
    ],
)
def test_the_verdicts(record, expected):
    assert verdicts(record) == expected


def test_the_report_says_why_a_class_is_open():
    text = " ".join(sargraph.check(crew("Zymurgy"), types="f1993-type-4", as_of=DAY).to_text().split())
    assert "capabilities are not known" in text
    assert "gives no capabilities" not in text


@pytest.mark.parametrize(("syntax", "suffix"), [("yaml", "yaml"), ("turtle", "ttl")])
@pytest.mark.parametrize(
    "said", [{}, {"members": []}, {"dogs": [{"name": "D", "disciplines": []}]}, {"dogs": [{"name": "D"}]}]
)
def test_converting_keeps_an_empty_list_apart_from_one_left_out(syntax, suffix, said):
    record = {"team": "T", "capabilities": ["Search"], **said}
    converted = Upload(f"team.{suffix}", sargraph.convert(record, format=syntax).text.encode())
    before, after = (
        assessed(source, "f1993-type-2", "f1848-kind-a").results for source in (record, converted)
    )
    assert [result.verdict for result in after] == [result.verdict for result in before]


def test_every_position_of_femas_search_and_rescue_category_rules_out_type_4(catalogue):
    graph, sar = Graph(), Namespace(v.SAR)
    for file in ontology_files():
        if file.name.startswith("ontology/nims509/") and "evidence" not in file.name:
            graph.parse(data=file.content)
    ids = {
        catalogue.label(iri): str(graph.value(URIRef(iri), sar.source / sar.editionOf / DCTERMS.identifier))
        for iri in catalogue.typed_positions
    }
    positions = [label for label, fema_id in ids.items() if fema_id.startswith("8-509")]
    assert len(positions) > 40
    assert [position for position in positions if assessed(crew(members=[member("A", position)])).meets] == []
