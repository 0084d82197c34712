"""The five core documents in plain Python, as a second opinion. It shares nothing with sargraph.

It knows only the preferred names of those documents' terms, and declared positions.
"""

from collections import Counter
from itertools import combinations

STRIKE_LEADER = "Land SAR Strike Team/Task Force Leader"
LEADER_1, LEADER_2 = "Land SAR Team Leader Type 1", "Land SAR Team Leader Type 2"
TECHNICIAN_1, TECHNICIAN_2 = "Land SAR Technician Type 1", "Land SAR Technician Type 2"
MOUNTAIN_1, MOUNTAIN_2, MOUNTAIN_3 = (f"Mountain SAR Technician Type {number}" for number in (1, 2, 3))
PILOT, OBSERVER = "Helicopter SAR Pilot", "Flight Observer"
CREW_CHIEF, AIR_TECHNICIAN = "Helicopter SAR Crew Chief", "Helicopter SAR Technician"
SPECIALIST = "Canine Search Specialist - Land Live"
RADIO, HAM_RADIO = "Two-way handheld radio", "Amateur handheld radio"
NAVIGATION, LEADER_TRAINING = "Land navigation", "Field Team Leader training"
HAM_LICENSE = "Amateur radio license"
BLS_CARE, AIRMAN = "BLS medical care certification", "FAA rotorcraft-helicopter certificate"
DOG_CERTIFICATE, EMT_AUTHORITY = "ARDA Area Search certification", "EMT authority to practice"
UNKNOWN = "Zymurgy"
EYES_AND_EARS = "Eye and hearing protection"
_WITH_A_DOG = "a specialist with a dog"


def _names(text):
    return [name.strip() for name in text.split(";")]


IMPLIES = {
    STRIKE_LEADER: [LEADER_1],
    LEADER_1: [LEADER_2, TECHNICIAN_1],
    LEADER_2: [TECHNICIAN_2],
    TECHNICIAN_1: [TECHNICIAN_2],
    MOUNTAIN_1: [MOUNTAIN_2],
    MOUNTAIN_2: [MOUNTAIN_3],
    CREW_CHIEF: [AIR_TECHNICIAN],
    "High-angle rope rescue": ["Technical rope rescue"],
    "Technical rope rescue": ["Low-angle rope rescue"],
    "Low-angle rope rescue": ["Basic rope rescue"],
    "YDS class 5 terrain": ["YDS class 4 terrain"],
    "YDS class 4 terrain": ["YDS class 3 terrain"],
    "Night operations": ["Day operations"],
    "IFR operations": ["VFR operations"],
    "Advanced life support": ["Basic life support"],
    "Basic life support": ["First aid and CPR"],
    "ALS equipment": ["BLS equipment"],
    "BLS equipment": ["First aid kit"],
    "Water rescue helmet": ["Helmet"],
    "Cap lamp helmet": ["Helmet"],
    EYES_AND_EARS: ["Eye protection", "Hearing protection"],
    "EMT": [BLS_CARE],
    BLS_CARE: ["CPR"],
    "Paramedic": ["Advanced EMT"],
    "Advanced EMT": ["EMT"],
    "Flight helmet": ["Helmet"],
    "Air rescue litter": ["Litter basket"],
    "Litter basket": ["Litter"],
    "YDS class 3 terrain": ["YDS class 2 terrain"],
    "Basic rope rescue": ["Rescue"],
    "Evidence and remains search": ["Search"],
    "Missing aircraft search": ["Search"],
    "Land operations": ["Urban operations"],
}
# Of the credentials that generated teams list, those that each position's document requires.
REQUIRES = {
    PILOT: {AIRMAN, BLS_CARE},
    AIR_TECHNICIAN: {BLS_CARE},
    CREW_CHIEF: {BLS_CARE},
    SPECIALIST: {DOG_CERTIFICATE},
    "EMT": {EMT_AUTHORITY},
}
SAR_POSITIONS = {TECHNICIAN_2, MOUNTAIN_3, PILOT, AIR_TECHNICIAN, SPECIALIST}
F1993_KINDS = dict(
    zip(
        "abcdefghijk",
        _names("""Wilderness operations; Urban operations; Mountain operations;
            Collapsed structure operations; Inland water operations; Marine operations; Cave operations;
            Mine operations; Avalanche operations; Evidence and remains search; Missing aircraft search"""),
        strict=True,
    )
)
F1993_NEEDS = {**F1993_KINDS, "c": "Mountain operations; High-angle rope rescue"}
F1848_KINDS = dict(
    zip(
        "abcdefgh",
        _names("""Area search; Avalanche search; Cadaver search; Disaster search; Evidence search; Trailing;
            Tracking; Water search"""),
        strict=True,
    )
)
# Whether the crew searches, and whether it rescues.
F1993_TYPES = {1: (True, True), 2: (True, False), 3: (False, True), 4: (False, False)}
# Hours, radios, frequencies and navigators.
TASK_FORCES = {4: (4, 1, 1, 1), 3: (8, 1, 2, 1), 2: (12, 2, 2, 2), 1: (24, 2, 3, "all")}

_COMMUNICATIONS = _names(f"""Intra-team communications; Ground-to-air radio; Device charger; Handheld GPS;
    {RADIO}; Mobile phone""")


def implied(names):
    return set(names).union(*(implied(IMPLIES.get(name, ())) for name in names))


def most_seated(seats, people):
    """By trying every seating. A seat is its count and the qualifications of which one is enough."""
    if not seats:
        return 0
    (need, accepted), best = seats[0], 0
    fitting = [index for index, held in enumerate(people) if held & accepted]
    for count in range(min(need, len(fitting)), -1, -1):
        for chosen in combinations(fitting, count):
            rest = [held for index, held in enumerate(people) if index not in chosen]
            best = max(best, count + most_seated(seats[1:], rest))
            if best == min(len(people), sum(need for need, _ in seats)):
                return best
    return best


def verdicts(record, day):
    """The verdict for each type of the core documents, by ID."""
    as_given, at_best = _Team(record, day, hopeful=False).met(), _Team(record, day, hopeful=True).met()
    return {
        type_id: "meets" if is_met else "undetermined" if at_best[type_id] else "short"
        for type_id, is_met in as_given.items()
    }


def _lots(owner, day):
    lots = ({"item": lot} if isinstance(lot, str) else lot for lot in owner.get("equipment") or ())
    return [{"quantity": 1, **lot} for lot in lots if _serves(lot, day)]


def _serves(lot_or_dog, day):
    return lot_or_dog.get("status", "active") == "active" and day <= lot_or_dog.get("expires", day)


def _counts(lots):
    return Counter(kind for lot in lots for kind in implied([lot["item"]]) for _ in range(lot["quantity"]))


def _held(member, day):
    holdings = [{"name": entry} if isinstance(entry, str) else entry for entry in member["qualifications"]]
    begun = [holding for holding in holdings if holding.get("issued", day) <= day]
    active, taken = (
        [holding for holding in begun if "status" not in holding],
        [holding for holding in begun if "status" in holding],
    )

    def follows(holding, withdrawal):
        return holding.get("issued", "") > withdrawal.get("issued", "9999")

    gone = {
        withdrawal["name"]
        for withdrawal in taken
        if not any(
            withdrawal["name"] in implied([holding["name"]]) and follows(holding, withdrawal)
            for holding in active
        )
    }
    gone |= {position for position, credentials in REQUIRES.items() if credentials & gone}
    valid = [
        holding["name"]
        for holding in active
        if day <= holding.get("expires", day)
        and all(follows(holding, withdrawal) for withdrawal in taken if withdrawal["name"] == holding["name"])
    ]
    # A position falls with a lower one, but not with a course of which it is evidence.
    held = {name for name in implied(valid) if gone.isdisjoint(implied([name]) - {BLS_CARE, "CPR"})}
    expired = {holding["name"] for holding in active if holding.get("expires", day) < day} - gone
    if held & {"Advanced EMT"}:
        expired -= {EMT_AUTHORITY}  # the higher licence takes its place
    while ended := {name for name in held if REQUIRES.get(name, set()) & (expired - held)}:
        kept = {name for name in held if ended.isdisjoint(implied([name]))}
        held = kept & implied(set(valid) & kept | {name for name in kept if name not in (BLS_CARE, "CPR")})
    return held


class _Team:
    """A hopeful team takes a section that is left out, or listed in part, to hold whatever is asked for."""

    def __init__(self, record, day, hopeful):
        self.record, self.members, self.hopeful = record, record.get("members", []), hopeful
        listed_dogs, partial = record.get("dogs", []), record.get("incomplete", [])
        self.dogs = [dog for dog in listed_dogs if _serves(dog, day)]
        self.held = [_held(member, day) for member in self.members]
        self.lots = [lot for owner in (record, *self.members, *self.dogs) for lot in _lots(owner, day)]
        self.counts, self.stock = _counts(self.lots), _counts(_lots(record, day))
        self.own = [_counts(_lots(member, day)) for member in self.members]
        no_equipment = not any("equipment" in owner for owner in (record, *self.members, *listed_dogs))
        self.any_equipment = hopeful and (no_equipment or "equipment" in partial)
        self.any_capability = hopeful and ("capabilities" not in record or "capabilities" in partial)
        self.any_hours = hopeful and not any("field_hours" in member for member in self.members)
        self.any_discipline = hopeful and self.dogs and not any("disciplines" in dog for dog in listed_dogs)
        self.capabilities = implied(record.get("capabilities", []))
        self.partly_read = UNKNOWN in self.capabilities or "capabilities" in partial
        self.is_crew = bool(self.members) or "members" not in record
        self.disciplines = {name for dog in self.dogs for name in dog.get("disciplines", [])}
        if _Team.canine(_Team(record, day, hopeful=False) if hopeful else self):
            self.capabilities.add("Search")

    def met(self):
        scents = [dog.get("scent_discriminating") for dog in self.dogs]
        return {
            **{f"nims-land-{number}": self.land(number) for number in (1, 2)},
            **{f"nims-helicopter-{number}": self.helicopter(number) for number in range(1, 6)},
            "nims-canine-land-live": self.canine(),
            **{f"nm-task-force-{number}": self.task_force(number) for number in TASK_FORCES},
            **{f"f1993-type-{number}": self.f1993_type(*trained) for number, trained in F1993_TYPES.items()},
            **{f"f1993-kind-{kind}": self.is_crew and self.can(names) for kind, names in F1993_NEEDS.items()},
            "f1993-kind-l": self.f1993_unclassified(),
            "f1848-type-1": True in scents,
            "f1848-type-2": False in scents,
            **{
                f"f1848-kind-{kind}": bool(self.any_discipline) or name in self.disciplines
                for kind, name in F1848_KINDS.items()
            },
        }

    def can(self, names):
        return self.any_capability or self.capabilities.issuperset(_names(names))

    def has(self, names, quantity=1):
        return self.any_equipment or all(self.counts[name] >= quantity for name in _names(names))

    def each_has(self, names):
        """A unit for both eyes and ears goes to one person, so every way to hand those out is tried."""
        if self.any_equipment:
            return True
        both, pair = self.stock[EYES_AND_EARS], IMPLIES[EYES_AND_EARS]
        wanting = [own for own in self.own if not all(own[name] for name in pair)]
        return all(
            sum(not own[name] for own in self.own) <= self.stock[name] for name in names if name not in pair
        ) and any(
            all(
                sum(not own[name] for own in rest) <= self.stock[name] - both
                for name in pair
                if name in names
            )
            for rest in combinations(wanting, max(0, len(wanting) - both))
        )

    def seats(self, *seats, people=None):
        seats = [(need, set(accepted)) for need, *accepted in seats]
        return most_seated(seats, self.held if people is None else people) == sum(need for need, _ in seats)

    def land(self, n):
        return (
            self.can("""Search; Rescue; Recovery; Land operations; YDS class 2 terrain; First aid and CPR;
                Basic rope rescue""")
            and self.has("Land SAR general equipment")
            and self.each_has(["Land SAR PPE", *_COMMUNICATIONS])
            and (
                self.seats((1, STRIKE_LEADER), (1, LEADER_2), (4, TECHNICIAN_2))
                if n == 2
                else self.can("Wilderness operations; Snow and ice operations; YDS class 3 terrain")
                and self.has("Litter basket; Patient tie-in system")
                and self.seats((1, STRIKE_LEADER), (2, LEADER_1), (6, TECHNICIAN_1))
            )
        )

    def canine(self):
        right = (
            dog for dog in self.dogs if self.any_discipline or "Area search" in dog.get("disciplines", [])
        )
        handlers = {dog.get("handler") for dog in right}
        people = [
            held | {_WITH_A_DOG} if SPECIALIST in held and member["name"] in handlers else held
            for member, held in zip(self.members, self.held, strict=True)
        ]
        protection = _names("""Helmet; Headlamp; Rescue harness; Eye protection; Hearing protection;
            Protective clothing; Gloves; Footwear; Personal medical kit; Survival kit;
            Foul weather clothing""")
        return (
            self.seats((1, _WITH_A_DOG), (1, TECHNICIAN_1, MOUNTAIN_3), people=people)
            and self.has("""Access and search equipment; Air operations ground support equipment;
                Base and spike camp equipment; Vehicle; Canine PPE""")
            and self.each_has([*protection, *_COMMUNICATIONS])
        )

    def helicopter(self, n):
        positions = [PILOT, OBSERVER, AIR_TECHNICIAN, CREW_CHIEF, "EMT"][: {5: 2, 4: 3, 3: 3, 2: 4, 1: 5}[n]]
        provided = [{OBSERVER}] if OBSERVER in self.record.get("requestor_provides", []) else []
        rungs = {
            5: self.can("Search; VFR operations; Day operations")
            and self.has(f"""Helicopter; Aviation GPS; Day operations equipment; First aid kit;
                Gyro-stabilized binoculars; Spare batteries; {RADIO}; Ground-to-air radio; VHF aviation radio;
                P25 radio; Marine band radio; Electronic direction finder; Mobile phone; Waterproof bag""")
            and (self.has("Handi-mike") or self.has("Headset")),
            4: self.can("Rescue; Two-person transport with litter")
            and (self.has("Dual external hooks") or self.has("Human cargo hook; Backup harness"))
            and (self.has("Litter") or self.can("Flat patient carry")),
            3: self.can("Basic life support")
            and self.has("Air rescue litter; Rescue straps; Rescue basket; Human cargo hoist; BLS equipment"),
            2: self.can("Night operations; IFR operations; NVG operations")
            and self.has("Night vision goggles; IFR equipment"),
            1: self.can("Multi-engine; Medical care for two") and self.has("VHF aviation radio", 2),
        }
        protection = _names("""Aviation life support equipment; Flight helmet; Headlamp; Eye protection;
            Hearing protection; Respiratory protection; Protective clothing; Gloves""")
        return (
            all(rungs[rung] for rung in range(n, 6))
            and self.each_has(protection)
            and self.seats(*((1, position) for position in positions), people=self.held + provided)
        )

    def task_force(self, n):
        hours, radios, frequencies, navigators = TASK_FORCES[n]
        leaders = [held for member, held in zip(self.members, self.held, strict=True) if member.get("leader")]
        tuned = [
            lot for lot in self.lots if lot["item"] == RADIO and lot.get("sar_frequencies", 1) >= frequencies
        ]
        has_operator = any(
            HAM_LICENSE in held and (self.any_equipment or own[HAM_RADIO] or self.stock[HAM_RADIO])
            for held, own in zip(self.held, self.own, strict=True)
        )
        return (
            2 <= len(self.members) <= 7
            and len(leaders) == 1
            and (self.any_hours or all(member.get("field_hours", 0) >= hours for member in self.members))
            and (self.any_equipment or sum(lot["quantity"] for lot in tuned) >= radios)
            and sum(NAVIGATION in held for held in self.held)
            >= (len(self.members) if navigators == "all" else navigators)
            and (n > 2 or (LEADER_TRAINING in leaders[0] and has_operator))
        )

    def f1993_type(self, searches, rescues):
        asked = {"Search": searches, "Rescue": rescues}
        is_trained = any(held & SAR_POSITIONS for held in self.held)
        is_open = (is_trained and self.capabilities.isdisjoint(asked)) or (
            self.partly_read and not (searches and rescues)
        )
        if not self.is_crew or any(name in self.capabilities for name in asked if not asked[name]):
            return False
        if is_open:
            return self.hopeful
        is_known = self.any_capability or "capabilities" in self.record or bool(self.capabilities)
        return is_known and all(self.can(name) for name in asked if asked[name])

    def f1993_unclassified(self):
        if not self.is_crew or any(
            self.capabilities.issuperset(_names(needs)) for needs in F1993_NEEDS.values()
        ):
            return False
        return self.hopeful if self.partly_read else self.can("Search") or self.can("Rescue")
