"""Seeded, invented teams on and around the edge of a type: one that just meets it, then a few changes.

`SARGRAPH_TEST_SEEDS=50` runs fifty times as many.
"""

import os
from copy import deepcopy
from itertools import product
from random import Random

from tests.assess import oracle
from tests.positions import tables as positions
from tests.standards.tables import TABLES, just_meeting
from tests.standards.task_forces import TASK_FORCES, task_force
from tests.support import DAY

CORE_TYPES = [
    *(
        type_id
        for type_id in TABLES
        if type_id.startswith(("nims-land", "nims-helicopter", "nims-canine-land-live"))
    ),
    *TASK_FORCES,
]
# The largest types add time and no new sort of criterion.
ALL_TYPES = [*(type_id for type_id in TABLES if len(just_meeting(type_id)["members"]) <= 22), *TASK_FORCES]

_DATES = [
    {"expires": "2026-05-31"},
    {"expires": DAY},
    {"issued": DAY},
    {"issued": "2026-06-02"},
    {"issued": "2024-02-29", "expires": "2027-01-01"},
]
_KIN = [
    [oracle.STRIKE_LEADER, oracle.LEADER_1, oracle.LEADER_2, oracle.TECHNICIAN_1, oracle.TECHNICIAN_2],
    [oracle.TECHNICIAN_1, oracle.MOUNTAIN_1, oracle.MOUNTAIN_2, oracle.MOUNTAIN_3, oracle.SPECIALIST],
    [oracle.PILOT, oracle.OBSERVER, oracle.CREW_CHIEF, oracle.AIR_TECHNICIAN, "EMT"],
    ["EMT", "Advanced EMT", "Paramedic", "Advanced medical training"],
    [oracle.NAVIGATION, oracle.LEADER_TRAINING, oracle.HAM_LICENSE],
    ["Helmet", "Flight helmet", "Water rescue helmet", "Cap lamp helmet"],
    ["First aid kit", "BLS equipment", "ALS equipment"],
    ["Eye protection", "Hearing protection", oracle.EYES_AND_EARS],
    ["Litter", "Litter basket", "Air rescue litter"],
    ["Dual external hooks", "Human cargo hook", "Backup harness"],
    ["Handi-mike", "Headset"],
]
_LEVELS = [
    [
        "Rescue",
        "Basic rope rescue",
        "Low-angle rope rescue",
        "Technical rope rescue",
        "High-angle rope rescue",
    ],
    [f"YDS class {number} terrain" for number in range(2, 6)],
    ["First aid and CPR", "Basic life support", "Advanced life support"],
    ["Day operations", "Night operations", "NVG operations"],
    ["VFR operations", "IFR operations"],
    ["Land operations", "Wilderness operations", "Mountain operations"],
]
_CREDENTIALS = [oracle.AIRMAN, oracle.DOG_CERTIFICATE, oracle.EMT_AUTHORITY, oracle.HAM_LICENSE]
_SECTIONS = ["capabilities", "equipment", "field_hours", "disciplines"]
_CAPABILITIES = [
    *oracle.F1993_KINDS.values(),
    "Search",
    "Rescue",
    "Flat patient carry",
    "High-angle rope rescue",
]


def seeds(count):
    return range(count * int(os.environ.get("SARGRAPH_TEST_SEEDS", "1")))


def core_team(seed):
    """A team that names only what the oracle knows."""
    return team_near(CORE_TYPES[seed % len(CORE_TYPES)], seed, core_only=True)


def any_team(seed):
    return team_near(ALL_TYPES[seed % len(ALL_TYPES)], seed)


def team_near(type_id, seed, core_only=False):
    random = Random(f"{type_id} {seed}")
    record = _base(type_id)
    if random.random() < 0.2:
        _merge(record, _base(random.choice(CORE_TYPES)))
    changes = _CHANGES if core_only else [*_CHANGES, _show_evidence, _show_evidence]
    omits = random.random() < 0.2
    for change in random.choices(changes, k=1 if omits else random.randint(1, 4)):
        change(record, random)
    if omits:
        _omit_a_section(record, random)
    if core_only and random.random() < 0.15:
        random.choice(_LAST_CHANGES)(record, random)
    return record


def enriched(record, random):
    """The team with more stock and more qualifications, of the sorts that it already names."""
    record = deepcopy(record)
    items = [lot["item"] for owner in _owners(record) for lot in owner.get("equipment", ())] or ["Helmet"]
    held = [holding["name"] for member in record["members"] for holding in member["qualifications"]] or [
        "EMT"
    ]
    for _ in range(3):
        lot = {"item": _kin_of(random.choice(items), random), "quantity": random.randint(1, 3)}
        random.choice([record, record, *record["members"][:1]]).setdefault("equipment", []).append(lot)
        for member in _some(record["members"], random):
            member["qualifications"].append({"name": _kin_of(random.choice(held), random)})
    return record


def shuffled(value, random):
    """Every list and every mapping in another order."""
    if isinstance(value, dict):
        return {key: shuffled(value[key], random) for key in random.sample(list(value), len(value))}
    if isinstance(value, list):
        return [shuffled(part, random) for part in random.sample(value, len(value))]
    return value


def _base(type_id):
    record = task_force(type_id) if type_id in TASK_FORCES else just_meeting(type_id)
    for member in record["members"]:
        member["qualifications"] = [{"name": name} for name in member["qualifications"]]
        member.setdefault("equipment", [])
    return {"capabilities": [], "dogs": [], **record}


def _merge(record, other):
    """The same people serve as a second team too, so that they compete for seats."""
    members = record["members"]
    for member, twin in zip(members, other["members"], strict=False):
        member["qualifications"] += twin["qualifications"]
    members += [
        {**person, "name": f"Other {number}"}
        for number, person in enumerate(other["members"][len(members) :])
    ]
    for member in members:
        member["equipment"] = deepcopy(members[0]["equipment"][:20] + other["members"][0]["equipment"])
    record["capabilities"] += other["capabilities"]
    record["equipment"] += other["equipment"]
    record["dogs"] += [{**dog, "name": "Other dog", "handler": members[0]["name"]} for dog in other["dogs"]]


def _owners(record):
    return [record, *record["members"], *record["dogs"]]


def _some(values, random):
    """One of the values, or none if there is none."""
    return random.sample(values, min(1, len(values)))


def _kin_of(name, random):
    return random.choice([name, *(other for kin in _KIN if name in kin for other in kin)])


def _holdings(record):
    return [holding for member in record["members"] for holding in member["qualifications"]]


def _lots(record):
    return [lot for owner in _owners(record) for lot in owner.get("equipment", ())]


def _lose_something(record, random):
    lists = [record["capabilities"], record["equipment"]]
    lists += [
        member[key] for member in _some(record["members"], random) for key in ("qualifications", "equipment")
    ]
    for values in _some([entries for entries in lists if entries], random):
        values.remove(random.choice(values))


def _lose_a_member(record, random):
    for member in _some(record["members"], random):
        record["members"].remove(member)
        for dog in record["dogs"]:
            if dog.get("handler") == member["name"]:
                del dog["handler"]


def _add_members(record, random):
    for model in _some(record["members"], random) * random.choice([1, 1, 2, 5, 6]):
        name = f"Recruit {len(record['members'])}-{random.randrange(10**6)}"
        record["members"].append({**deepcopy(model), "name": name, "leader": False})


def _date_a_holding(record, random):
    for member in _some(record["members"], random):
        for holding in _some(member["qualifications"], random):
            member["qualifications"].remove(holding)
            dated = random.sample(_DATES, random.randint(1, 2))
            member["qualifications"] += [{"name": holding["name"], **dates} for dates in dated]


def _swap_for_kin(record, random):
    for holding in _some(_holdings(record), random):
        holding["name"] = _kin_of(holding["name"], random)
    for lot in _some([lot for lot in _lots(record) if any(lot["item"] in kin for kin in _KIN)], random):
        lot["item"] = _kin_of(lot["item"], random)


def _cross_train(record, random):
    """One member takes over another's qualifications, and the other perhaps keeps them."""
    if len(record["members"]) > 1:
        learner, teacher = random.sample(record["members"], 2)
        learner["qualifications"] += deepcopy(teacher["qualifications"])
        if random.random() < 0.4:
            teacher["qualifications"] = []


def _pool_equipment(record, random):
    """Some members' own items become shared stock, of which there may then be one too few."""
    pooled = {}
    for member in record["members"]:
        for lot in [lot for lot in member["equipment"] if random.random() < 0.5]:
            member["equipment"].remove(lot)
            pooled.setdefault(lot["item"], {**lot, "quantity": 0})["quantity"] += lot["quantity"]
    for lot in _some(list(pooled.values()), random):
        lot["quantity"] = max(0, lot["quantity"] - random.choice([0, 0, 1]))
    record["equipment"] += pooled.values()


def _hand_out_stock(record, random):
    for lot in _some(record["equipment"], random):
        record["equipment"].remove(lot)
        random.choice(_owners(record)).setdefault("equipment", []).append(lot)


def _retune_a_radio(record, random):
    for lot in _some([lot for lot in _lots(record) if lot["item"] == oracle.RADIO], random):
        lot["sar_frequencies"] = random.randint(0, 4)
        if random.random() < 0.3:
            del lot["sar_frequencies"]


def _repack(record, random):
    for member in record["members"] if random.random() < 0.3 else _some(record["members"], random):
        member["field_hours"] = random.choice([3.5, 4, 7, 8, 11, 12, 23, 24, 48])


def _change_the_leader(record, random):
    for member in _some(record["members"], random):
        member["leader"] = not member.get("leader")


def _add_capabilities(record, random):
    record["capabilities"] += random.sample(_CAPABILITIES, random.randint(1, 3))


def _add_a_dog(record, random):
    dog = {
        "name": f"Pup {len(record['dogs'])}",
        "disciplines": random.sample(list(oracle.F1848_KINDS.values()), random.randint(0, 3)),
        **random.choice([{}, {"scent_discriminating": True}, {"scent_discriminating": False}]),
    }
    record["dogs"].append(dog)
    for member in _some(record["members"], random):
        random.choice(record["dogs"])["handler"] = member["name"]


def _lean_on_the_requestor(record, random):
    provided = random.choice([oracle.OBSERVER, oracle.OBSERVER, oracle.PILOT, oracle.TECHNICIAN_2])
    record["requestor_provides"] = [provided]
    for member in record["members"]:
        member["qualifications"] = [
            holding for holding in member["qualifications"] if holding["name"] != provided
        ]


def _withdraw(record, random):
    """A position or a credential is revoked, before or after another holding of it, or with no date."""
    for member in _some(record["members"], random):
        own = [holding["name"] for holding in member["qualifications"]]
        needed = [name for held in own for name in sorted(oracle.REQUIRES.get(held, ()))]
        name = _kin_of(random.choice([*own, *needed, *needed, random.choice(_CREDENTIALS)]), random)
        since = random.choice([{}, {"issued": "2025-01-01"}, {"issued": "2026-06-02"}])
        member["qualifications"].append(
            {"name": name, "status": random.choice(["revoked", "suspended"]), **since}
        )
        if random.random() < 0.5:
            issued = random.choice(["2020-01-01", "2025-01-01", "2026-01-01"])
            member["qualifications"].append({"name": _kin_of(name, random), "issued": issued})


def _change_a_level(record, random):
    capabilities = record["capabilities"]
    for name in _some([name for name in capabilities if any(name in levels for levels in _LEVELS)], random):
        capabilities.remove(name)
        capabilities.append(random.choice(next(levels for levels in _LEVELS if name in levels)))


def _retrain_a_dog(record, random):
    for dog in _some(record["dogs"], random):
        dog["disciplines"] = random.sample(
            ["Area search", "Cadaver search", "Trailing"], random.randint(0, 2)
        )


def _retire_a_lot_or_dog(record, random):
    for part in _some(random.choice([record["dogs"], record["equipment"], _lots(record)]), random):
        part.update(random.choice([{"expires": DAY}, {"expires": "2026-05-31"}, {"status": "suspended"}]))


def _list_something_unknown(record, random):
    record.setdefault("capabilities", []).append(oracle.UNKNOWN)


def _list_only_a_part(record, random):
    record["incomplete"] = [random.choice(["capabilities", "equipment"])]


def _list_other_capabilities(record, random):
    record["capabilities"] = random.sample(_CAPABILITIES, random.randint(0, 2))


def _list_nobody(record, random):
    record.update(members=[], dogs=[])
    if random.random() < 0.5:
        del record["members"]


def _show_evidence(record, random):
    """A declared position gives way to the evidence for it, of which one piece may be missing."""
    for member in _some(record["members"], random):
        for holding in _some(
            [listed for listed in member["qualifications"] if listed["name"] in positions.TABLES], random
        ):
            evidence = [
                {"name": piece} if isinstance(piece, str) else piece
                for piece in positions.evidence(holding["name"])
            ]
            member["qualifications"].remove(holding)
            member["qualifications"] += random.sample(evidence, len(evidence) - (random.random() < 0.3))


def _omit_a_section(record, random):
    given = [key for key in _SECTIONS if any(owner.get(key) for owner in _owners(record))]
    for key, owner in product(_some(given, random), _owners(record)):
        owner.pop(key, None)


_CHANGES = [
    _lose_something,
    _lose_a_member,
    _add_members,
    _date_a_holding,
    _swap_for_kin,
    _cross_train,
    _pool_equipment,
    _pool_equipment,
    _hand_out_stock,
    _retune_a_radio,
    _repack,
    _change_the_leader,
    _add_capabilities,
    _add_a_dog,
    _lean_on_the_requestor,
    _withdraw,
    _withdraw,
    _change_a_level,
    _retrain_a_dog,
    _retire_a_lot_or_dog,
]
_LAST_CHANGES = [_list_something_unknown, _list_only_a_part, _list_other_capabilities, _list_nobody]
