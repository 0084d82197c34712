"""The saved queries about single standards. The expected rows are read off the source documents."""

import pytest

from sargraph.errors import InputError
from tests.query.support import core

COMMUNICATIONS = [
    "Intra-team communications",
    "Ground-to-air radio",
    "Device charger",
    "Handheld GPS",
    "Two-way handheld radio",
    "Mobile phone",
]


def test_all_types(ask):
    assert dict(core(ask("all-types", "id rank"))) == {
        **{f"f1848-kind-{letter}": None for letter in "abcdefgh"},
        **{f"f1848-type-{number}": None for number in "12"},
        **{f"f1993-kind-{letter}": None for letter in "abcdefghijkl"},
        **{f"f1993-type-{number}": None for number in "1234"},
        **{f"nims-helicopter-{number}": number for number in "12345"},
        **{f"nims-land-{number}": number for number in "12"},
        **{f"nm-task-force-{number}": number for number in "1234"},
        "nims-canine-land-live": "1",
    }


def test_criteria_of_type(ask):
    rows = ask("criteria-of-type", "requirement min scope", type="nims-land-2")
    capabilities = ["Land operations", "Search", "Rescue", "Recovery", "YDS class 2 terrain"]
    assert rows == [
        ("At least 6 people", "6", "personnel"),
        ("1 x Land SAR Strike Team/Task Force Leader", "1", "seat"),
        ("1 x Land SAR Team Leader Type 2", "1", "seat"),
        ("4 x Land SAR Technician Type 2", "4", "seat"),
        *[(name, "1", "capability") for name in [*capabilities, "First aid and CPR", "Basic rope rescue"]],
        ("Land SAR general equipment", "1", "team equipment"),
        *[(f"Each member: {name}", "1", "member equipment") for name in ["Land SAR PPE", *COMMUNICATIONS]],
    ]


def test_criteria_of_type_shows_limits_and_advice(ask):
    rows = ask("criteria-of-type", "row min max severity", type="nm-task-force-2")
    assert ("clause B.2.a.1", "2", "7", "required") in rows
    assert [row for row, *_, severity in rows if severity == "advised"] == ["clause B.2.c.6"]


def test_criteria_of_position(ask):
    rows = ask("criteria-of-position", "row requirement severity", position="Land SAR Technician")
    courses = [name for row, name, _ in rows if row == "Training" and name.startswith("IS-")]
    assert courses == ["IS-100", "IS-200", "IS-700", "IS-800"]
    assert ("Physical/medical fitness", "Arduous fitness", "required") in rows


def test_types_requiring(ask):
    assert core(ask("types-requiring", "id requirement", term="Litter basket")) == [
        *[(f"nims-helicopter-{number}", "Air rescue litter") for number in "123"],
        ("nims-land-1", "Litter basket"),
    ]


def test_types_requiring_tells_a_choice_from_a_need(ask):
    assert core(ask("types-requiring", "id how", term="cargo hook")) == [
        (f"nims-helicopter-{number}", "one choice") for number in "1234"
    ]
    assert core(ask("types-requiring", "id how scope", term="Helicopter SAR Crew Chief")) == [
        (f"nims-helicopter-{number}", "outright", "seat") for number in "12"
    ]


def test_types_requiring_leaves_out_those_that_forbid(ask):
    found = ask("types-requiring", "id", term="Rescue")
    assert {found_id for found_id in found if found_id.startswith("f1993-type")} == {
        "f1993-type-1",
        "f1993-type-3",
    }


def test_types_requiring_follows_a_seat_to_its_positions_criteria(ask):
    found = ask("types-requiring", "id how via", term="ASTM F2209")
    path = "Canine Search Specialist - Land Live, which requires ASTM F2209 training"
    assert ("nims-canine-land-live", "outright", path) in found
    assert "nims-land-2" not in [row[0] for row in found]  # its technician has F2209 only as a reference
    assert {"nims-land-1", "nims-land-2", "nims-helicopter-5"} <= set(
        ask("types-requiring", "id", term="IS-100")
    )


def test_a_term_stays_outright_only_if_every_choice_needs_it(ask):
    """The canine team's second seat takes a land or a mountain technician, and both need IS-100."""

    def of_second_seat(term):
        rows = ask("types-requiring", "id requirement how", term=term)
        return [how for id_, seat, how in rows if id_ == "nims-canine-land-live" and "Mountain" in seat]

    assert of_second_seat("IS-100") == ["outright"]
    assert of_second_seat("Land SAR Technician Type 1") == ["one choice"]


def test_types_requiring_finds_one_way_to_meet_a_broad_criterion(ask):
    assert ask("types-requiring", "id how", term="Contaminated water diving") == [
        ("nims-dive-1", "one choice")
    ]


@pytest.mark.parametrize(("typed", "said"), [("rope", "Life safety rope"), ("AED", r"AED \(item\)")])
def test_a_word_with_several_meanings_is_not_guessed(ask, typed, said):
    with pytest.raises(InputError, match=said):
        ask("types-requiring", "id", term=typed)


def test_a_shared_name_is_told_apart_by_its_sort(ask):
    assert "nims-land-2" in ask("types-requiring", "id", term="AED (qualification)")


def test_positions_requiring(ask):
    found = ask("positions-requiring", "position", qualification="F2209")
    assert "Canine Search Specialist - Land Live" in found
    assert "Land SAR Technician Type 2" not in found


def test_types_that_can(ask):
    night = dict(ask("types-that-can", "id how", words="Night"))
    assert (night["nims-helicopter-2"], night["nims-fixed-wing-4"]) == ("always", "described")
    assert "nims-helicopter-3" not in night
    assert {"nims-land-1", "nims-mountain-1"} <= set(ask("types-that-can", "id", words="snow"))
    assert ask("types-that-can", "id how", words="contaminated-water") == [("nims-dive-1", "one choice")]


def test_criteria_with_words(ask):
    medical = set(ask("criteria-with-words", "id", scope="seat"))
    assert {"nims-helicopter-1", "nims-dive-4", "nims-usr-task-force-1"} <= medical
    assert "nims-land-1" not in medical
    assert ("nims-canine-land-live", "1") in ask("criteria-with-words", "id min", words="Dog,")


def test_most_required(ask):
    rows = ask("most-required", "term definitions types positions")
    assert ("Patient tie-in system", "0") in [(row[0], row[3]) for row in rows]
    assert ("Land SAR PPE", "1", "2", "0") in rows


def test_cited_standards(ask):
    cited = set(ask("cited-standards", "cited", words="8-508-1173"))
    assert {"ASTM F2209", "ASTM F2890", "MRA Policy 105.1"} < cited
    assert "OSHA 29 CFR 1910.410" not in cited


def test_what_rests_on(ask):
    found = ask("what-rests-on", "sort name via")
    assert ("type", "Land SAR Team Type 2", "Land SAR PPE") in found
    assert ("position", "Canine Search Specialist - Land Live", "ASTM F2209 training") in found
    assert any(sort == "document" and "8-509-1193" in name for sort, name, _ in found)
    assert "Remote Pilot-in-Command" in ask("what-rests-on", "name", standard="14 CFR 107")


def test_documents(ask):
    assert ask("documents", "id version", words="8-508-1173") == [
        ("nims-land-1", "1.5"),
        ("nims-land-2", "1.5"),
    ]
    assert ask("documents", "identifier defines", words="waterborne") == [("8-508-1215", None)]


def test_a_seat_that_needs_a_second_qualification_is_not_offered(ask):
    found = ask("seats-for-position", "id", position="EMT")
    assert "nims-helicopter-1" in found
    assert "nims-swiftwater-2" not in found  # its EMTs are swiftwater technicians too


def test_advice_that_becomes_a_requirement_is_marked(ask):
    rows = ask("next-type-up", "was becomes", type="nims-radio-direction-finding-2")
    assert ("Advised: 4x4 vehicle", "4x4 vehicle") in rows


def test_a_word_without_senses_gets_the_definitions_of_its_terms(ask):
    assert "Alpine operations" in ask("meaning-of-word", "called", word="alpine")


def test_seats_for_position(ask):
    assert core(ask("seats-for-position", "id seats", position="Land SAR Technician Type I")) == [
        ("nims-canine-land-live", "1"),
        ("nims-land-1", "6"),
        ("nims-land-2", "4"),
    ]


def test_next_type_up(ask):
    assert ask("next-type-up", "was becomes") == [
        ("At least 6 people", "At least 9 people"),
        ("1 x Land SAR Team Leader Type 2", "2 x Land SAR Team Leader Type 1"),
        ("4 x Land SAR Technician Type 2", "6 x Land SAR Technician Type 1"),
        (None, "Wilderness operations"),
        (None, "Snow and ice operations"),
        (None, "YDS class 3 terrain"),
        (None, "Litter basket"),
        (None, "Patient tie-in system"),
    ]
    assert ask("next-type-up", "becomes", type="nims-land-1") == []


def test_team_sizes(ask):
    assert {row[0]: row[1:] for row in core(ask("team-sizes", "id fewest most"))} == {
        "nims-canine-land-live": ("2", None),
        "nims-land-2": ("6", None),
        "nims-land-1": ("9", None),
        **{f"nims-helicopter-{rank}": (size, None) for rank, size in zip("54321", "23345", strict=True)},
        **{f"nm-task-force-{rank}": ("2", "7") for rank in "1234"},
    }


def test_what_counts_as(ask):
    assert ask("what-counts-as", "relation label", term="Land SAR Team Leader Type 2") == [
        ("implies", "Land SAR Technician Type 2"),
        ("is implied by", "Land SAR Strike Team/Task Force Leader"),
        ("is implied by", "Land SAR Team Leader Type 1"),
    ]


def test_meaning_of_type_number(ask):
    assert core(ask("meaning-of-type-number", "id numeral_is")) == [
        ("f1848-type-2", "a name"),
        ("f1993-type-2", "a name"),
        ("nims-helicopter-2", "a rank"),
        ("nims-land-2", "a rank"),
        ("nm-task-force-2", "a rank"),
    ]
    assert core(ask("meaning-of-type-number", "id", number="5")) == ["nims-helicopter-5"]


def test_meaning_of_word(ask):
    found = {
        row[0]: row[1:] for row in ask("meaning-of-word", "standard meaning citation", word="Wilderness")
    }
    assert found.keys() == {"f1993", "nims"}
    assert found["f1993"][1] == "ASTM F1993-99, clause 3.1.1"
    assert "200 feet" in found["nims"][0]


def test_encoded_editions(ask):
    found = {row[0]: row[1:] for row in ask("encoded-editions", "definition published types")}
    assert found["Land SAR Team"] == ("2025-09", "2")
    assert found["Helicopter SAR Team"] == ("2025-09", "5")
    assert found["ASTM F1993-99 kinds"] == ("1999-12", "12")
    assert found["New Mexico task force"] == (None, "4")


def test_holes_in_sources(ask):
    found = ask("holes-in-sources", "citation hole")
    assert ("ASTM F1993-99, clause 4.1", "F1993-99 counts its types in two ways") in found
    assert ("ASTM F1848-98(2005), abstract", "Which F1848 type is scent-discriminating") in found


def test_interpreted_facts(ask):
    found = ask("interpreted-facts", "sort about fact")
    assert {
        ("criterion", "Helicopter SAR Team Type 5", "Helicopter"),
        ("criterion", "Canine Search Team - Land Live", "Canine PPE"),
        ("link", "Flight helmet", "implies: Helmet"),
        ("link", "Land operations", "implies: Urban operations"),
        ("link", "Paramedic", "implies: Advanced EMT"),
        ("crosswalk row", "Land SAR Team Type 2", "within: ASTM F1993 Kind B (urban)"),
    } <= set(found)
    assert not [row for row in found if row[:2] == ("criterion", "Land SAR Team Type 1")]


def test_interpreted_facts_about_one_thing(ask):
    assert ask("interpreted-facts", "about fact", word="flight HELMET") == [
        ("Flight helmet", "implies: Helmet")
    ]


def test_interpreted_facts_misses_none(ask, store):
    marked = "SELECT ?why { ?s sar:basis sar:Interpreted OPTIONAL { ?s sar:rationale ?why } }"
    prefixes = {"sar": "https://w3id.org/sargraph/core/"}
    reasons = {
        why and why.value
        for (why,) in store.query(marked, prefixes=prefixes, use_default_graph_as_union=True)
    }
    rows = ask("interpreted-facts", "about rationale")
    assert {rationale for _, rationale in rows} == reasons
    assert all(about for about, _ in rows)


def test_edition_changes(ask):
    land = [row for row in ask("edition-changes", "earlier later same_criteria") if "8-508-1173" in row[0]]
    assert {("2017" in earlier, "v1.5" in later, same) for earlier, later, same in land} == {
        (True, True, "true")
    }


def test_measures_by_type(ask):
    rows = ask("measures-by-type", "id least unit")
    hours = {id_: least for id_, least, unit in core(rows) if id_.startswith("nm-") and unit == "hours"}
    assert hours == {
        f"nm-task-force-{rank}": least for rank, least in zip("4321", ("4", "8", "12", "24"), strict=True)
    }
