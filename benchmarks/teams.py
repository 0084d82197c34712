"""Invented teams, as varied as a state's submissions. Run `python -m benchmarks.teams N > teams.jsonl`.

Each starts as the least team that meets some type. It then gains people, skills and kit that the type does
not ask for, and may lose some that it does. The nth team of a seed is the same however many are asked for.
"""

import argparse
import json
from collections.abc import Iterator
from datetime import date, timedelta
from random import Random
from typing import Any

from benchmarks import words
from sargraph.records.model import Lot, Member, TeamRecord

DAY = date(2026, 6, 1)  # the day around which qualifications are dated

Record = dict[str, Any]

_SHARES = {
    "nims-land-2": 34, "nims-land-1": 24, "nm-task-force-4": 2, "nm-task-force-3": 3, "nm-task-force-2": 3,
    "nm-task-force-1": 2, "nims-helicopter-5": 1, "nims-helicopter-4": 2, "nims-helicopter-3": 2,
    "nims-helicopter-2": 1, "nims-helicopter-1": 1, "nims-canine-land-live": 8,
    "nims-canine-land-human-remains": 2, "nims-canine-disaster-live-2": 1, "nims-mountain-1": 3,
    "nims-cave-2": 1.5, "nims-mine-2": 0.5, "nims-swiftwater-3": 2, "nims-swiftwater-2": 1,
    "nims-stillwater-3": 1.5, "nims-fixed-wing-3": 1.5, "nims-radio-direction-finding-2": 1.3,
    "nims-structural-collapse-search-3": 0.8, "nims-structural-collapse-rescue-3": 0.8,
    "nims-usr-task-force-4": 0.1,
}  # fmt: skip


def invented_teams(count: int, seed: int = 1) -> Iterator[Record]:
    return (invented_team(number, seed) for number in range(1, count + 1))


def invented_team(number: int, seed: int = 1) -> Record:
    """A record whose ID depends on its number alone, so another seed gives a revision of the same team."""
    return _Invention(Random(f"{seed}/{number}")).team(number)


class _Invention:
    def __init__(self, chance: Random) -> None:
        self._chance = chance
        (self._type,) = chance.choices(list(_SHARES), list(_SHARES.values()))
        self._least: TeamRecord = words.least_team(self._type)
        # The habits of whoever keeps this team's records.
        self._loss = chance.choice([0, 0, 0, 0.02, 0.05, 0.1])
        self._dated = chance.choice([0, 0.5, 0.5, 1])
        self._informal = chance.choice([0, 0.1, 0.5])
        self._evidence = chance.choice([0, 0, 0, 0, 0, 0, 0.2, 0.6])
        self._own_kit = chance.choice([0, 0, 0.3, 0.9])

    def team(self, number: int) -> Record:
        chance, least = self._chance, self._least
        roles = [role for role in least.members or () if not self._lost()]
        roles += chance.choices(least.members or (), k=chance.choice([0, 0, 1, 1, 2, 3, 4, 8]))
        names = chance.sample(words.PEOPLE, len(roles))
        members = [self._member(name, role) for name, role in zip(names, roles, strict=True)]
        record = {
            "team": f"Invented {chance.choice(words.PLACES)} Team {number}",
            "id": f"invented-{number}",
            "organization": f"{chance.choice(words.PLACES)} County SAR (invented)",
            "claims": chance.choices([[self._type], [words.next_type_up(self._type)], []], [65, 15, 20])[0],
            "capabilities": self._capabilities(),
            "equipment": self._stock(members),
            "members": members,
        }
        handlers = {role.name: name for name, role in zip(names, roles, strict=True)}
        if dogs := [
            self._dog(index, handlers.get(dog.handler or "")) for index, dog in enumerate(least.dogs or ())
        ]:
            record["dogs"] = dogs
        for section in ("capabilities", "equipment"):
            if chance.random() < 0.05:
                del record[section]
        return record

    def _member(self, name: str, role: Member) -> Record:
        chance = self._chance
        held = [holding.name for holding in role.qualifications or ()]
        if chance.random() < self._evidence:
            held = [name for position in held for name in words.evidence_for(position, chance)]
        held = [name for name in held if not self._lost()] + self._some(words.SKILLS)
        member: Record = {
            "name": name,
            "qualifications": [self._holding(name) for name in dict.fromkeys(held)],
        }
        if role.leader:
            member["leader"] = True
        if hours := role.field_hours or chance.choice([None, None, 8, 12, 24]):
            member["field_hours"] = hours
        if kit := [self._lot(lot, lot.quantity) for lot in role.equipment or () if not self._lost()]:
            member["equipment"] = kit
        return member

    def _holding(self, label: str) -> Record | str:
        chance, name, months = self._chance, self._spelled(label), words.valid_months(label)
        if not months and chance.random() >= self._dated:
            return name
        days = (months or 36) * 30
        issued = DAY - timedelta(chance.randrange(round(days * 1.04)))  # so that a few have lapsed
        holding = {"name": name, "issued": str(issued)}
        if not months:
            holding["expires"] = str(issued + timedelta(days))
        if chance.random() < 0.005:
            holding["status"] = chance.choice(["trainee", "pending", "suspended"])
        return holding

    def _capabilities(self) -> list[str]:
        kept = [name for name in self._least.capabilities or () if not self._lost()]
        return [self._spelled(name) for name in dict.fromkeys(kept + self._some(words.CAPABILITIES))]

    def _stock(self, members: list[Record]) -> list[Record | str]:
        """The shared stock. Of what everyone needs, some members are given their own."""
        stock = []
        for lot in self._least.equipment or ():
            quantity = lot.quantity
            if quantity >= len(self._least.members or ()) > 1:
                owners = [member for member in members if self._chance.random() < self._own_kit]
                for owner in owners:
                    owner.setdefault("equipment", []).append(self._lot(lot, 1))
                quantity = max(quantity, len(members)) - len(owners) + self._chance.choice([0, 0, 1, 3])
            if (quantity := quantity - self._lost()) > 0:
                stock.append(self._lot(lot, quantity))
        return stock + [self._spelled(item) for item in self._some(words.ITEMS)]

    def _lot(self, lot: Lot, quantity: int) -> Record | str:
        name = self._spelled(lot.item)
        if lot.sar_frequencies:
            return {"item": name, "quantity": quantity, "sar_frequencies": lot.sar_frequencies}
        return name if quantity == 1 else {"item": name, "quantity": quantity}

    def _dog(self, index: int, handler: str | None) -> Record:
        dog = (self._least.dogs or ())[index]
        return {
            "name": f"{self._chance.choice(words.DOGS)} {index + 1}",
            "handler": handler,
            "disciplines": list(dict.fromkeys([*(dog.disciplines or ()), *self._some(words.DISCIPLINES)])),
            "scent_discriminating": self._chance.choice([True, False, None]),
        }

    def _spelled(self, label: str) -> str:
        if self._chance.random() >= self._informal:
            return label
        return self._chance.choice([label.lower(), *words.other_spellings(label)])

    def _some(self, shares: dict[str, float]) -> list[str]:
        return [name for name, share in shares.items() if self._chance.random() < share]

    def _lost(self) -> bool:
        return self._chance.random() < self._loss


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description="Write invented teams as JSON Lines.")
    parser.add_argument("count", type=int)
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()
    for team in invented_teams(arguments.count, arguments.seed):
        print(json.dumps(team))
