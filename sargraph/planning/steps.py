"""The steps of a plan: what each says, and what it does to a record."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date
from typing import Literal

from sargraph.records.model import MAX_QUANTITY, Dog, Holding, Lot, Member, TeamRecord
from sargraph.wording import counted, listed

# In the order in which a plan lists them.
Action = Literal[
    "renew", "qualify", "recruit", "field_hours", "dog", "equipment", "capability", "leader", "stand_down"
]


@dataclass(frozen=True)
class Step:
    """One change to a record."""

    action: Action
    who: str | None = None
    what: str | None = None  # the label of a qualification, item or capability
    quantity: int | None = None  # of an item
    sar_frequencies: int | None = None
    field_hours: float | None = None
    dog: Dog | None = None
    lacks: tuple[str, ...] = ()  # the items of a position's criteria that the person has yet to show
    note: str | None = None  # why a listed qualification does not count

    def __str__(self) -> str:
        who, what = self.who, self.what
        hours = self.field_hours is not None and f"{self.field_hours:g} hours in the field"
        note = f", which {self.note}" if self.note else ""
        sentences: dict[Action, str] = {
            "renew": f"Renew {who}'s {what}{note}",
            "qualify": f"Qualify {who}: {what}{note}",
            "recruit": f"Recruit {who}"
            + (f", qualified as {what}" if what else "")
            + (f", equipped for {hours}" if hours else ""),
            "field_hours": f"Equip {who} for {hours}",
            "dog": f"Pair {who} with a dog{_traits(self.dog)}",
            "leader": f"Make {who} the only leader",
            "stand_down": f"Leave {who} off the team",
            "equipment": f"Get {self.quantity} x {what}"
            + (
                f" with {counted(n, 'SAR frequency', 'SAR frequencies')}"
                if (n := self.sar_frequencies)
                else ""
            ),
            "capability": f"Gain the capability {what}",
        }
        return sentences[self.action]


def _traits(dog: Dog | None) -> str:
    if dog is None:
        return ""
    scent = {True: ["discriminates scent"], False: ["does not discriminate scent"], None: []}
    traits = [*(f"has {name}" for name in dog.disciplines), *scent[dog.scent_discriminating]]
    return f" that {listed(traits)}" if traits else ""


def apply_steps(record: TeamRecord, steps: Iterable[Step], day: date, with_evidence: bool) -> TeamRecord:
    """The record once the steps are taken on a day. `with_evidence` also lists what positions rest on."""
    members = {member.name: member for member in record.members}
    dogs, equipment, capabilities = record.dogs, record.equipment, record.capabilities
    for step in sorted(steps, key=lambda each: each.action != "recruit"):
        who, what = step.who or "", step.what or ""
        if step.action == "equipment":
            equipment = (*(equipment or ()), *_lots(step))
        elif step.action == "capability":
            capabilities = (*(capabilities or ()), what)
        elif step.action == "leader":
            members = {name: m.model_copy(update={"leader": name == who}) for name, m in members.items()}
        elif step.action == "stand_down":
            del members[who]
            dogs = tuple(dog for dog in dogs if dog.handler != who)
        elif step.dog:
            dogs = (*dogs, step.dog)
        else:
            members[who] = _improved(members.get(who, Member(name=who)), step, day, with_evidence)
    changed = {"dogs": dogs, "equipment": equipment, "capabilities": capabilities}
    return record.model_copy(update={**changed, "members": tuple(members.values())})


def _improved(member: Member, step: Step, day: date, with_evidence: bool) -> Member:
    names = [step.what, *(step.lacks if with_evidence else ())] if step.what else []
    holdings = (*member.qualifications, *(Holding(name=name, issued=day) for name in names))
    hours = member.field_hours if step.field_hours is None else step.field_hours
    return member.model_copy(update={"qualifications": holdings, "field_hours": hours})


def _lots(step: Step) -> Iterator[Lot]:
    for left in range(step.quantity or 0, 0, -MAX_QUANTITY):
        yield Lot(
            item=step.what or "", quantity=min(left, MAX_QUANTITY), sar_frequencies=step.sar_frequencies
        )
