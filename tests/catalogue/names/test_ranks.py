import pytest

from tests.catalogue.names.support import HELD, labels, read

TECHNICIANS = ["Land SAR Technician Type 2", "Land SAR Technician Type 1"]


@pytest.mark.parametrize(
    ("rank", "first"),
    [
        *(("Field Member", TECHNICIANS), ("Searcher II", TECHNICIANS), ("Rescuer", TECHNICIANS)),
        ("Cave rescuer", ["Cave SAR Technician Type 3", "Cave SAR Technician Type 2"]),
        ("K9 handler", ["Canine Search Specialist - Land Live"]),
        ("Pilot", ["Helicopter SAR Pilot"]),
        ("Bravo Team Leader", ["Land SAR Team Leader Type 2"]),
    ],
)
def test_a_plain_rank_has_choices_and_no_proposal(rank, first):
    reading = read(HELD, rank)
    assert (reading.is_rank, reading.terms, reading.proposal) == (True, (), ())
    assert labels(reading.options)[: len(first)] == first


@pytest.mark.parametrize(
    ("rank", "position"),
    [
        ("Team Leader", "Land SAR Team Leader Type 2"),
        ("Team Leader, Treasurer", "Land SAR Team Leader Type 2"),
        ("Virginia Field Team Leader", "Land SAR Team Leader Type 2"),
        ("Rope Team Ldr", "Mountain SAR Team Leader Type 3"),
        ("Team Leader, Swiftwater", "Swiftwater/Flood SAR Team Leader"),
        ("Diver", "Diver Type 4"),
        ("Tender", "Tender Type 2"),
        ("Ops Chief", "Land SAR Strike Team/Task Force Leader"),
        ("Search Manager", "Land SAR Strike Team/Task Force Leader"),
        ("Swiftwater Rescue Tech (SRT)", "Swiftwater/Flood SAR Technician"),
        ("Swiftwater boat driver", "Swiftwater/Flood SAR Technician - Boat Operator"),
        ("Cadaver dog handler", "Canine Search Specialist - Land Human Remains"),
        ("Rescue 3 Swiftwater Boat Operator", "Swiftwater/Flood SAR Technician - Boat Operator"),
        ("CDP Hazmat Technician", "Hazardous Materials Technician"),
        ("MRA Mountain SAR Technician", "Mountain SAR Technician Type 3"),
        ("Crew chief", "Helicopter SAR Crew Chief"),
    ],
)
def test_a_rank_is_at_most_proposed_as_a_position(rank, position):
    reading = read(HELD, rank)
    assert (reading.reading, reading.terms, labels(reading.proposal)) == ("likely", (), [position])
    assert reading.options[0] == reading.proposal[0]


@pytest.mark.parametrize(
    "rank",
    [
        "Probationary",
        "Base Support",
        "Treasurer",
        "Support Member",
        "Assistant Team Leader",
        "Team Leader (T)",
    ],
)
def test_a_trainee_or_an_office_has_no_choices(rank):
    reading = read(HELD, rank)
    assert (reading.is_rank, reading.is_lowered, reading.proposal, reading.options) == (True, True, (), ())


@pytest.mark.parametrize(
    ("level", "proposal"), [("I", TECHNICIANS[:1]), ("II", TECHNICIANS[:1]), ("III", [])]
)
def test_a_nasar_certificate_earns_only_itself(level, proposal):
    reading = read(HELD, f"SARTECH {level} (NASAR certified)")
    assert (labels(reading.terms), labels(reading.proposal)) == ([f"NASAR SARTECH {level}"], proposal)
