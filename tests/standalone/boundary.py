"""Seeded teams at the edge of a type: one that just meets it, with a few changes that may or may not matter.

None of the changes is one that the shapes' header owns up to, so the two verdicts must be the same.
"""

import random
from copy import deepcopy
from datetime import date, timedelta

from sargraph import vocabulary as v
from sargraph.catalogue import load_catalogue
from sargraph.catalogue.conditions import AllOf, AnyOf, mentions, walk
from tests.standards.tables import TABLES, just_meeting, one_thing_removed
from tests.standards.task_forces import TASK_FORCES, task_force
from tests.support import DAY

_NEAR = [str(date.fromisoformat(DAY) + timedelta(days)) for days in (-400, -1, 0, 1, 400)]
_UNKNOWN = "Juggling"
_STATUSES = ["active", "active", "expired", "pending", "trainee", "suspended", "revoked"]


def meeting(type_id):
    record = task_force(type_id) if type_id in TASK_FORCES else just_meeting(type_id)
    if type_id in TABLES and TABLES[type_id]["partial"]:
        record["attests"] = [type_id]
    return deepcopy(record)


def boundary_teams(type_id, count, seed=0):
    for number in range(count):
        team = _Team(type_id, random.Random(f"{seed} {type_id} {number}"))
        for _ in range(team.random.choice([1, 1, 2, 2, 3])):
            team.change()
        yield {**team.record, "team": f"Invented {number}"}


class _Team:
    def __init__(self, type_id, random):
        self.catalogue, self.random = load_catalogue(), random
        self.type = self.catalogue.types[type_id]
        self.asked = sorted({iri for criterion in self.type.encoded for iri in criterion.mentions})
        self.record = self._start(type_id)
        self.members = self.record["members"]
        for owner in (self.record, *self.members):
            owner.setdefault("equipment", [])
        for member in self.members:
            member["qualifications"] = [{"name": name} for name in member["qualifications"]]

    def _start(self, type_id):
        if type_id in TABLES and self.random.random() < 0.1:
            return deepcopy({**meeting(type_id), **self.random.choice(list(one_thing_removed(type_id)))[0]})
        if type_id in TABLES or type_id in TASK_FORCES:
            return meeting(type_id)
        givers = [
            resource_type.id
            for resource_type in self.catalogue.types.values()
            if resource_type.grants.intersection(self.asked)
        ]
        if givers and self.random.random() < 0.3:
            return meeting(self.random.choice(givers))
        dog = {"name": "Dog", "disciplines": self._some(v.DISCIPLINE)}
        dog["scent_discriminating"] = self.random.choice([True, False, None])
        members = [{"name": name, "qualifications": []} for name in "AB"]
        return {"capabilities": self._some(v.CAPABILITY), "members": members, "dogs": [dog]}

    def _some(self, kind):
        terms = self._terms(self.asked, kind)
        chance = 0.6 if len(terms) < 5 else 0.07
        return [self._at_least(term) for term in terms if self.random.random() < chance]

    def _terms(self, iris, kind):
        return [term for iri in sorted(iris) if (term := self.catalogue.terms.get(iri)) and term.kind == kind]

    def _at_least(self, term):
        return self.random.choice(
            [candidate.label for candidate in self.catalogue.terms.values() if term.iri in candidate.closure]
        )

    def _term(self, kind, name):
        return self.catalogue.terms[self.catalogue.names.read(kind, name).terms[0]]

    def change(self):
        changes = [getattr(self, name) for name in sorted(dir(self)) if name.startswith("change_")]
        while not self.random.choice(changes)(self.random.choice(self.members)):
            pass

    def _take(self, member, term):
        """Remove their lots of a kind, and tell how many units those had."""
        lots = [
            lot
            for lot in member["equipment"]
            if term.iri in self._term(v.EQUIPMENT_KIND, lot["item"]).closure
        ]
        member["equipment"] = [lot for lot in member["equipment"] if lot not in lots]
        return sum(lot["quantity"] for lot in lots)

    def _stock(self, item, quantity):
        self.record["equipment"].append({"item": item, "quantity": max(0, quantity)})
        return True

    def _fate(self, part, statuses=_STATUSES):
        key, value = self.random.choice([("status", statuses), ("expires", _NEAR[1:4])])
        if not (key == "expires" and "issued" in part):
            part[key] = self.random.choice(value)
        return True

    def change_kit_to_stock(self, member):
        if member["equipment"]:
            term = self._term(v.EQUIPMENT_KIND, self.random.choice(member["equipment"])["item"])
            if self._is_in_a_set(term):
                return False
            taken = sum(
                self._take(carrier, term)
                for carrier in self.members
                if carrier is member or self.random.random() < 0.5
            )
            return self._stock(self._at_least(term), taken - self.random.choice([0, 0, 1]))
        return False

    def _choices(self):
        parts = (
            part
            for criterion in self.type.encoded
            if criterion.draws_on_stock
            for part in walk(criterion.condition)
        )
        return [part for part in parts if isinstance(part, AnyOf) and v.OCCUPANT not in mentions(part)]

    def _is_in_a_set(self, term):
        """Once a whole set is in stock, no loose piece joins it: the header owns up to that mixture."""
        return self.record.get("id") and any(term.closure & mentions(choice) for choice in self._choices())

    def change_two_needs_to_one_unit(self, member):
        carried = {self._term(v.EQUIPMENT_KIND, lot["item"]).iri for lot in member["equipment"]}
        if doubles := [kind for kind in self.catalogue.terms.values() if len(kind.closure & carried) > 1]:
            double = self.random.choice(doubles)
            if self._is_in_a_set(double):
                return False
            for term in self._terms(double.closure & carried, v.EQUIPMENT_KIND):
                self._take(self.random.choice([member, self.members[0]]), term)
            return self._stock(double.label, self.random.choice([1, 1, 2, 3]))
        return False

    def change_to_another_choice(self, member):
        if (choices := self._choices()) and not self.record.get("id"):
            choice = self.random.choice(choices)
            kinds = self._terms(mentions(choice), v.EQUIPMENT_KIND)
            stocked = (self._term(v.EQUIPMENT_KIND, lot["item"]) for lot in self.record["equipment"])
            if any(term.closure & mentions(choice) for term in stocked):
                return False
            people = [person for person in self.members if person is member or self.random.random() < 0.3]
            for person in people:
                for term in kinds:
                    self._take(person, term)
            for term in self._terms(mentions(self.random.choice(choice.parts)), v.EQUIPMENT_KIND):
                self._stock(term.label, len(people) - (self.random.random() < 0.2))
            if any(isinstance(part, AllOf) for choice in choices for part in choice.parts):
                self.record["id"] = f"with-sets-{self.random.getrandbits(32)}"
            return True
        return False

    def change_a_lot(self, member):
        if lots := self.random.choice([member, self.record])["equipment"]:
            lot = self.random.choice(lots)
            if "sar_frequencies" in lot:
                lot["sar_frequencies"] = self.random.choice([None, 0, 1, 2, 3])
            elif self.random.random() < 0.3:
                lot["quantity"] = max(0, lot["quantity"] - 1)
            return self._fate(lot)
        return False

    def change_the_owner_of_a_lot(self, member):
        if lots := self.random.choice([member, self.record])["equipment"]:
            owner = self.random.choice([*self.members[:2], *self.record.get("dogs", ())])
            owner.setdefault("equipment", []).append(lots.pop(self.random.randrange(len(lots))))
            return True
        return False

    def change_who_holds_what(self, member):
        other = self.random.choice(self.members)
        if member["qualifications"] and other is not member:
            other["qualifications"] += deepcopy(member["qualifications"])
            if self.random.random() < 0.7:
                member["qualifications"] = self.random.choice([[], deepcopy(other["qualifications"][:1])])
            return True
        return False

    def change_to_a_higher_holding(self, member):
        if member["qualifications"]:
            holding = self.random.choice(member["qualifications"])
            if len(member["qualifications"]) == 1 or not any(
                "status" in listed for listed in member["qualifications"]
            ):
                holding["name"] = self._at_least(self._term(v.QUALIFICATION, holding["name"]))
                return True
        return False

    def change_a_holding(self, member):
        if member["qualifications"]:
            holding = self.random.choice(member["qualifications"])
            if self.random.random() < 0.3 and "expires" not in holding:
                holding["issued"] = self.random.choice(_NEAR[1:4])
                return True
            return self._fate(holding, _STATUSES[:5])
        return False

    def change_by_a_withdrawal(self, member):
        if len(member["qualifications"]) == 1:
            term = self._term(v.QUALIFICATION, member["qualifications"][0]["name"])
            required = self._terms(frozenset().union(*term.rests_on), v.QUALIFICATION)
            name = self.random.choice(
                [term.label, "Amateur radio license", *(prerequisite.label for prerequisite in required[:3])]
            )
            withdrawal = {"name": name, "status": self.random.choice(["revoked", "suspended"])}
            withdrawal[self.random.choice(["issued", "expires"])] = self.random.choice([None, *_NEAR])
            again = [{"name": name, "issued": self.random.choice(_NEAR)}] * self.random.randrange(2)
            member["qualifications"] += [withdrawal, *again]
            return True
        return False

    def change_by_a_lapse(self, member):
        if len(member["qualifications"]) == 1:
            term = self._term(v.QUALIFICATION, member["qualifications"][0]["name"])
            needs = [need for iri in sorted(term.closure) for need in self.catalogue.terms[iri].requirements]
            if needs:
                credential = self.random.choice(self._terms(self.random.choice(needs).credentials, term.kind))
                for _ in range(self.random.choice([1, 1, 2])):
                    dated = {self.random.choice(["issued", "expires"]): self.random.choice(_NEAR[:3])}
                    member["qualifications"].append({"name": self._at_least(credential), **dated})
                return True
        return False

    def change_the_people(self, member):
        handlers = [dog.get("handler") for dog in self.record.get("dogs", ())]
        if self.random.random() < 0.5 or member["name"] in handlers or len(self.members) < 2:
            spare = {**deepcopy(member), "name": f"Spare {self.random.getrandbits(32)}", "leader": False}
            self.members.append({**spare, "equipment": self.random.choice([spare["equipment"]] * 2 + [[]])})
        else:
            self.members.remove(member)
        return True

    def change_to_a_provided_seat(self, member):
        if v.PROVIDED_AS in self.asked and len(self.members) > 1:
            position = self.random.choice(sorted(self.catalogue.providable.intersection(self.asked)))
            self.record["requestor_provides"] = [self.catalogue.label(position)]
            held = (
                [self._term(v.QUALIFICATION, holding["name"]).iri for holding in person["qualifications"]]
                for person in self.members
            )
            holders = [member for member, iris in zip(self.members, held, strict=True) if position in iris]
            self.members.remove(self.random.choice([member, *holders * 3]))
            return True
        return False

    def change_a_dog(self, member):
        if self.record.get("dogs"):
            dog = self.random.choice(self.record["dogs"])
            self.random.choice([dog, {}])["handler"] = member["name"]
            return self._fate(dog)
        return False

    def change_the_leader_or_hours(self, member):
        if v.IS_LEADER in self.asked:
            hours = member.get("field_hours") or 1
            key, values = self.random.choice(
                [("leader", [True, False]), ("field_hours", [None, hours - 0.5, 30])]
            )
            member[key] = self.random.choice(values)
            return True
        return False

    def change_the_capabilities(self, member):
        listed = self.record.setdefault("capabilities", [])
        if listed and _UNKNOWN not in listed and self.random.random() < 0.7:
            lost = self._term(v.CAPABILITY, listed.pop(self.random.randrange(len(listed))))
            listed += self.random.choice([[], [self._at_least(lost)], [self._at_least(lost)]])
        else:
            self.random.choice([listed, self.record.setdefault("lacks", [])]).append(_UNKNOWN)
            self.record["incomplete"] = self.random.choice([[], [], ["capabilities"], ["equipment"]])
        return True

    def change_the_attestation(self, member):
        if rows := self.type.unencoded:
            siblings = [rung.id for rung in self.catalogue.definition_of(self.type).types]
            self.record["attests"] = self.random.choice([[], [self.random.choice(siblings)], [rows[0].iri]])
            return True
        return False

    def change_who_is_away(self, member):
        if self.random.random() < 0.5:  # a spare, who may hold what the team needs and carries nothing
            member = {**deepcopy(member), "name": f"Spare {len(self.members)}", "equipment": []}
            self.members.append(member)
        member["away_until"] = self.random.choice(_NEAR[1:4])
        return True
