"""Invented units, and a training officer who answers from what is true."""

import csv

from tests.support import assessed, member

LAND = "nims-land-2"
CAPABILITIES = ["Land operations", "Search", "Rescue", "Recovery", "YDS class 2 terrain", "First aid and CPR"]
CAPABILITIES += ["Basic rope rescue"]
KIT = ["Land SAR PPE", "Intra-team communications", "Ground-to-air radio", "Device charger", "Handheld GPS"]
KIT += ["Two-way handheld radio", "Mobile phone"]
GENERAL = "Land SAR general equipment"
CHIEF, LEADER = "Land SAR Strike Team/Task Force Leader", "Land SAR Team Leader Type 2"
TECHNICIAN = "Land SAR Technician Type 2"
RANKS = {"Gold": CHIEF, "Silver": LEADER, "Bronze": TECHNICIAN}
SURNAMES = [
    "Abbot",
    "Baker",
    "Carver",
    "Draper",
    "Fisher",
    "Glover",
    "Hunter",
    "Joiner",
    "Mason",
    "Porter",
    "Roper",
    "Sawyer",
    "Tanner",
    "Weaver",
]


def land_unit(chiefs=1, leaders=1, technicians=4, others=0, kit=None, **fields):
    positions = [CHIEF] * chiefs + [LEADER] * leaders + [TECHNICIAN] * technicians + ["CPR"] * others
    stock = [{"item": item, "quantity": kit or len(positions)} for item in [GENERAL, *KIT]]
    members = [member(f"Person {number}", position) for number, position in enumerate(positions, 1)]
    return {"team": "Invented", "capabilities": CAPABILITIES, "equipment": stock, "members": members} | fields


def written(path, header, rows):
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([header, *rows])
    return path


def ranked_roster(path, gold=1, silver=1, bronze=4):
    ranks = ["Gold"] * gold + ["Silver"] * silver + ["Bronze"] * bronze
    return written(
        path,
        ["Name", "Position"],
        [(f"Kim {surname}", rank) for surname, rank in zip(SURNAMES, ranks, strict=False)],
    )


def truthful(question, ranks=RANKS, denied=()):
    if question.kind == "name":
        return ranks.get(question.about[0], "none")
    if question.kind == "fact":
        return [subject for subject in question.about if subject not in denied]
    return question.proposed or question.options[-1]


def interviewed(source, *types, officer=truthful):
    answers = {}
    while (team := assessed(source, *types, answers=answers)).questions:
        assert team.questions[0].id not in answers
        answers[team.questions[0].id] = officer(team.questions[0])
    return team, answers


def fielded(team):
    return {fieldable.type: fieldable.count for fieldable in team.can_field}
