"""The saved queries across standards. The expected rows are worked out from the source documents."""

from tests.query.support import core


def test_nims_for_astm(ask):
    """Of the core teams, only Land Type 1 must search, rescue and work in wilderness."""
    rows = core(ask("nims-for-astm", "id fit"))
    assert [found for found, fit in rows if fit == "always"] == ["nims-land-1"]
    urban = core(ask("nims-for-astm", "id fit", kind="f1993-kind-b"))
    assert [found for found, fit in urban if fit == "always"] == ["nims-land-1", "nims-land-2"]


def test_nims_for_astm_avoids_the_traps(ask):
    search_only = ask("nims-for-astm", "id", type="f1993-type-2", kind="f1993-kind-b")
    assert not [found for found in search_only if found.startswith("nims-land")]
    for_aircraft = ask("nims-for-astm", "id fit", kind="f1993-kind-k")
    assert not [found for found, fit in core(for_aircraft) if fit == "always"]


def test_astm_for_nims(ask):
    def promised(type_id):
        return [
            found for found, link in ask("astm-for-nims", "id relation", type=type_id) if link == "within"
        ]

    assert promised("nims-land-1") == ["f1993-kind-a", "f1993-kind-b", "f1993-type-1"]
    assert promised("nims-helicopter-4") == ["f1993-type-1"]
    assert promised("nims-helicopter-5") == []  # it may or may not rescue
    assert promised("nims-canine-land-live") == ["f1848-kind-a"]


def test_counterparts(ask):
    rows = ask("counterparts", "standard relation other")
    assert [row for row in rows if row[0].startswith("f")] == [
        ("f1848", "none", None),
        ("f1993", "none", None),
        ("fema-508-8", "none", None),
    ]
    assert ("nims", "incompatible", "Land SAR Team Type 1") in rows
    assert not {relation for _, relation, _ in rows} & {"equivalent", "within", "contains"}


def test_incompatible_types(ask):
    assert ask("incompatible-types", "id") == [
        "f1993-kind-l",  # it is Kind A
        *[f"f1993-type-{number}" for number in "234"],  # it is Type I
        *[f"nm-task-force-{number}" for number in "1234"],  # nine people against at most seven
    ]


def test_no_counterpart(ask):
    """New Mexico's policy has no dogs, and FEMA has no team that neither searches nor rescues."""
    assert ask("no-counterpart", "id", standard="nm", other="f1848") == [
        f"nm-task-force-{number}" for number in "1234"
    ]
    unmatched = ask("no-counterpart", "id")
    assert "f1993-type-4" in unmatched
    assert not {"f1993-type-1", "f1993-kind-a", "f1993-kind-g"}.intersection(unmatched)


def test_required_only_by(ask):
    """All of part B.2 but the head count and the radios, which NIMS asks for too, and the advice."""
    citations = ask("required-only-by", "citation")
    clauses = [citation.rpartition(" ")[2] for citation in citations if "B.2" in citation]
    assert sorted(clauses) == [
        f"B.2.{clause}" for clause in ["a.1", "a.2", "a.4", "b.2", "c.1", "c.2", "c.4", "c.5", "d.2", "d.5"]
    ]


def test_required_only_by_allows_for_a_stricter_term(ask):
    """A NIMS land team must have Land operations, which implies F1993's Urban operations."""
    found = ask("required-only-by", "from requirement", standard="f1993", other="nims")
    assert ("f1993-kind-b", "Urban operations") not in found
    assert ("f1993-kind-f", "Marine operations") in found


def test_guides_behind_position(ask):
    def guides(position):
        return [guide.split()[1] for guide in ask("guides-behind-position", "guide", position=position)]

    assert guides("Canine Search Specialist - Land Live") == [
        "F1847",
        "F1848",
        "F1879",
        "F2209",
        "F2890",
        "F3072",
    ]
    assert guides("Helicopter SAR Pilot") == ["F2209", "F2751", "F2890"]
    assert guides("Land SAR Strike Team/Task Force Leader") == ["F2685", "F3024"]


def test_crews_open_to_position(ask):
    rows = ask("crews-open-to-position", "under says what")
    f1847 = [(says, what) for under, says, what in rows if under.endswith("F1847-14")]
    classes = [" ".join(what.split()[2:4]) for says, what in f1847 if says == "may join"]
    assert classes == [*(f"Kind {letter}" for letter in "ABCDEIJ"), "Type I", "Type II"]
    assert any("supervision" in what for says, what in f1847 if says == "on condition")


def test_matching_terms(ask):
    rows = ask("matching-terms", "term other")
    assert {
        ("Cadaver search", "Evidence and remains search"),
        ("Evidence search", "Evidence and remains search"),
    } <= set(rows)
    assert not [term for term, _ in rows if "Kind" in term]
