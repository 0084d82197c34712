"""Invented names, with what a reader who knows the field would take each for. Model-labelled."""

import pytest

from tests.catalogue.names.support import CAN, DOG, GEAR, HELD, labels, reached, read, rows

KNOWN = {
    GEAR: {
        "Two-way handheld radio": [
            "Kenwood NX-5300",
            "Radios, portable VHF",
            "apx6000XE",
            "Motorola portables",
        ],
        "Amateur handheld radio": ["Ham HT", "Yaesu FT-65R", "Ham radio (handheld)"],
        "Ground-to-air radio": ["Icom IC-A25", "Airband handheld radio"],
        "Handheld GPS": ["Garmin GPSMAP 67i", "GPS units (Garmin)", "eTrex 32x"],
        "Device charger": ["Charger for APX 8000", "Radio and GPS chargers", "12-bay radio charger"],
        "Helmet": ["Helmet, climbing, white, size L", "Black Diamond Half Dome"],
        "Flight helmet": ["Gentex SPH-5", "Helmet (flight)"],
        "Litter basket": ["Stokes basket, titanium", "Ferno Model 71"],
        "Litter + Litter wheel": ["Split litter w/ wheel"],
        "Helmet + Headlamp": ["Helmets and headlamps"],
        "Life safety rope": ["11 mm static rope, 200 ft", "PMI EZ Bend"],
        "Class 5 PFD": ["Rescue PFD (Type V)"],
        "4x4 vehicle": ["2019 Toyota Tacoma TRD 4x4", "Chevy Suburban 4WD"],
        "Vehicle": ["Ford Ranger", "Dodge Charger", "F-150 2WD"],
        "ATV or UTV": ["Polaris Ranger 4x4"],
        "Rescue boat": ["14' inflatable boat with 40 hp outboard"],
        "Helicopter": ["Airbus H145", "AS350 B3"],
        "Compass": ["Silva Ranger compass"],
        "AED": ["Philips HeartStart FRx"],
    },
    HELD: {
        "IS-100": ["IS-00100.b", "Introduction to the Incident Command System", "ICS-100: Intro to ICS"],
        "IS-700": ["IS-00700.b An Introduction to the National Incident Management System"],
        "IS-700 + IS-800": ["NIMS 700/800", "IS-00700.b, IS-00800.d"],
        "First aid/CPR/AED": ["Red Cross Adult First Aid/CPR/AED"],
        "Wilderness First Aid + CPR": ["WFA/CPR", "SOLO WFA & CPR"],
        "Wilderness First Responder": ["Wilderness First Responder (WMA, 80 hr)"],
        "EMT": ["Colorado EMT", "EMT-B (NM)"],
        "Amateur radio license": ["Ham (General)", "Ham (Tech)", "FCC Technician Class license"],
        "Canine first aid": ["K9 First Aid & CPR"],
        "Registered nurse": ["RN"],
    },
    CAN: {
        "Wilderness operations + Search": ["Backcountry searches"],
        "Low-angle rope rescue": ["Rope rescue (low angle)"],
        "Low-angle rope rescue + High-angle rope rescue": ["High & low angle rope rescue"],
    },
    DOG: {
        "Area search": ["Air-scent (wilderness)", "Live find dog"],
        "Cadaver search": ["NAPWDA HRD (land)"],
        "Area search + Disaster search": ["Air scent, Disaster search"],
        "Disaster search": ["Live find - rubble"],
        "Water human remains detection": ["Cadaver, shoreline"],
    },
}
LIKELY = {
    GEAR: {
        "Two-way handheld radio": ["Radio", "VHF radios"],
        "Amateur handheld radio": ["Ham radio", "2 m amateur radio"],
        "Helmet": ["Acme helmet", "Hemlet", "Helmet?"],
        "Life safety rope": ["Rope, 11 mm x 60 m"],
    },
    HELD: {
        "CPR": ["CPR instructor", "CPR 2024"],
        "Paramedic": ["Paramedik"],
        "Wilderness First Responder": ["Acme WFR", "WFR recert"],
        "IS-100 + IS-200": ["100, 200"],
    },
    CAN: {"Basic rope rescue": ["Rope rescue"]},
}
LOOK_ALIKES = {
    GEAR: {
        "Two-way handheld radio": [
            *("Kenwood NX-5700", "Mobile radio", "Radio, truck", "Icom IC-9999 radio", "Handheld scanner"),
            *("APX 8000 battery", "Charger for portable radios", "Radio doohickey", "Toy walkie-talkie"),
        ],
        "Amateur handheld radio": ["Amateur radio, 2 m mobile", "Ham radio manual"],
        "Handheld GPS": ["Case for Garmin GPS", "Garmin nuvi", "GPS watch", "Vehicle GPS", "GPS (on order)"],
        "Helmet": [
            "Bike helmet",
            "Helmet light mount",
            "Helmets - none",
            "Helmet and radio cases",
            "0 helmets",
        ],
        "Flight helmet": ["Bike helmet", "Petzl Vertex", "Flight helmet bag"],
        "Litter": ["Litter straps", "Kitty litter", "Litter (needs repair)", "Wheel for litter"],
        "Life safety rope": ["6 mm rope", "Tow rope", "Rope (retired)"],
        "Personal flotation device": ["Dog life vest", "Child PFD", "Type IV PFD"],
        "First aid kit": ["K9 first aid kit", "First aid kit refill"],
        "Vehicle": ["Truck keys", "Polaris Ranger", "Hand truck", "All-terrain vehicle"],
        "Helicopter": ["RC helicopter", "Model helicopter"],
        "Human cargo hook": ["Cargo hook", "Onboard cargo hook"],
        "10-lb sledgehammer": ["Sledgehammer, 4 lb"],
    },
    HELD: {
        "EMT": ["EMT student", "Studying for EMT", "EMT-B, expired", "Almost EMT", "EMT or WFR", "EMT ✗"],
        "Paramedic": ["Paramedic school", "Paramedic (retired)", "Works with paramedic"],
        "Wilderness First Responder": [
            "WFR refresher",
            "Upgrading to WFR",
            "WFR registered",
            "WFR scholarship",
        ],
        "CPR": [
            "CPR instructor candidate",
            "Canine first aid/CPR/AED",
            "WFA + CPR (expired)",
            "Hands-only CPR",
        ],
        "First aid": ["Psychological first aid", "First aid for dogs"],
        "Amateur radio license": ["Ham class", "Ham exam scheduled"],
        "IS-200": ["ICS 201", "Needs ICS 100/200", "IS-100 Basic ICS for Initial Response"],
        "Land SAR Technician Type 2": [
            "Land SAR Technician Type 3",
            "SARTECH II candidate",
            "Mounted SARTECH II",
        ],
    },
    CAN: {
        "Swiftwater operations": ["Swiftwater awareness", "Swiftwater rescue (shore based)"],
        "Night operations": ["No night operations"],
        "Mountain operations": ["Mountain bike team"],
        "YDS class 3 terrain": ["Class III whitewater"],
        "Recovery": ["Vehicle recovery"],
    },
    DOG: {
        "Trailing": ["Trailing (in training)"],
        "Area search": [
            "Air scent candidate",
            "Rubble live find",
            "Trailing (live find)",
            "Trailing - urban/wilderness",
        ],
    },
}


@pytest.mark.parametrize(("kind", "name", "meant"), rows(KNOWN))
def test_a_name_whose_every_word_is_accounted_for_is_known(kind, name, meant):
    reading = read(kind, name)
    assert (reading.reading, sorted(labels(reading.terms))) == ("known", sorted(meant.split(" + ")))


@pytest.mark.parametrize(("kind", "name", "meant"), rows(LIKELY))
def test_a_name_that_leaves_a_doubt_is_only_proposed(kind, name, meant):
    reading = read(kind, name)
    assert (reading.reading, reading.terms, labels(reading.proposal)) == ("likely", (), meant.split(" + "))


@pytest.mark.parametrize(("kind", "name", "other"), rows(LOOK_ALIKES))
def test_a_look_alike_is_neither_credited_nor_proposed(kind, name, other, catalogue):
    assert catalogue.names.find(kind, other)
    assert other not in reached(read(kind, name))


@pytest.mark.parametrize(
    ("name", "count"),
    [
        *(
            ("Dual VHF aviation radios", 2),
            ("12 helmets", 12),
            ("Helmets x4", 4),
            ("3x Petzl Boreo", 3),
            ("3 - Throw bag", 3),
            ("14 - Helmet", 1),
        ),
        *(
            ("Helmet 7", 1),
            ("5 watt portable radios", 1),
            ("Dual band portable radios", 1),
            ("2016 Ram 2500", 1),
        ),
        *(("4 x 4 trucks", 1), ("6-bay chargers", 1), ("2 way radios", 1), ("Skydio X10", 1)),
    ],
)
def test_only_what_must_be_a_count_is_one(name, count):
    reading = read(GEAR, name)
    assert (reading.reading, reading.quantity) == ("known", count)


@pytest.mark.parametrize(
    "name", ["", " ", "???", "x", "with", "for and", "Coffee maker", "頭盔", "radio " * 500, "9" * 5000]
)
@pytest.mark.parametrize("kind", [GEAR, HELD, CAN, DOG])
def test_nothing_is_offered_for_what_is_not_close(kind, name):
    reading = read(kind, name)
    assert (reading.reading, reading.proposal, reading.options) == ("unknown", (), ())
