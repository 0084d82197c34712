"""The steps of a plan: what each says, and what it does to a record."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date
from typing import Literal, TypeVar

from sargraph.prepare.withdrawals import WITHDRAWN
from sargraph.records.measures import with_number
from sargraph.records.model import MAX_QUANTITY, Dog, Holding, Lot, Member, TeamRecord
from sargraph.records.parts import Measurement
from sargraph.wording import counted, listed

_Measured = TypeVar("_Measured", TeamRecord, Member)

# In the order in which a plan lists them.
Action = Literal[
    "renew",
    "qualify",
    "recruit",
    "field_hours",
    "measure",
    "dog",
    "equipment",
    "capability",
    "leader",
    "stand_down",
    "attest",
]


@dataclass(frozen=True)
class Step:
    """One change to a record."""

    action: Action
    who: str | None = None
    what: str | None = None  # the label of a qualification, item or capability, or an entry of `attests`
    quantity: int | None = None  # of an item
    sar_frequencies: int | None = None
    field_hours: float | None = None
    measures: tuple[Measurement, ...] = ()  # to be reached by the team, by `who`, or by their `dog`
    dog: Dog | None = None
    lacks: tuple[str, ...] = ()  # the items of a position's criteria that the person has yet to show
    note: str | None = None  # why a listed qualification does not count
    reinstates: tuple[str, ...] = ()  # the withdrawn holdings, as listed, that must be restored first
    attests: tuple[str, ...] = ()  # the positions whose unencoded rows the person must be checked against
    renews: tuple[str, ...] = ()  # further expired credentials, without which it would not count
    due: date | None = None  # the last day of what is renewed

    def __str__(self) -> str:
        who, what = self.who, self.what
        hours = self.field_hours is not None and f"{self.field_hours:g} hours in the field"
        tuned = self.sar_frequencies and counted(self.sar_frequencies, "SAR frequency", "SAR frequencies")
        note = f", which {self.note}" if self.note else ""
        sentences: dict[Action, str] = {
            "renew": f"Renew {who}'s {what}{note}",
            "qualify": f"Qualify {who}: {what}{note}",
            "recruit": f"Recruit {who}"
            + (f", qualified as {what}" if what else "")
            + (f", equipped for {hours}" if hours else ""),
            "field_hours": f"Equip {who} for {hours}",
            "measure": f"Bring {f'the dog {self.dog.name}' if self.dog else who or 'the team'} to {what}",
            "dog": f"Train {who}'s dog {self.dog.name} in {what}, or list that it is"
            if what and self.dog
            else f"Pair {who} with a dog{_traits(self.dog, self.lacks)}",
            "leader": f"Make {who} the only leader",
            "stand_down": f"Leave {who} off the team",
            "equipment": f"Get {self.quantity} x {what}" + (f" with {tuned}" if tuned else ""),
            "capability": f"Gain the capability {what}",
            "attest": f"Check the team against the rows that are not encoded ({self.note}) in the source"
            f" document, and write attests: [{what}]",
        }
        first = f"; have {listed(self.reinstates)} reinstated" if self.reinstates else ""
        attest = f"; check and attest the unencoded rows of {listed(self.attests)}" if self.attests else ""
        also = f"; renew their {listed(self.renews)} too" if self.renews else ""
        return sentences[self.action] + also + first + attest


def _traits(dog: Dog | None, bounds: Iterable[str]) -> str:
    if dog is None:
        return ""
    scent = {True: ["discriminates scent"], False: ["does not discriminate scent"], None: []}
    traits = [*(f"has {name}" for name in (*dog.disciplines, *bounds)), *scent[dog.scent_discriminating]]
    return f" that {listed(traits)}" if traits else ""


def apply_steps(record: TeamRecord, steps: Iterable[Step], day: date, with_evidence: bool) -> TeamRecord:
    """Return the record once the steps are taken. `with_evidence` also lists what positions rest on."""
    members = {member.name: member for member in record.members}
    dogs, equipment = record.dogs, record.equipment
    capabilities, attests = record.capabilities, record.attests
    for step in sorted(steps, key=lambda step: step.action != "recruit"):
        who, what = step.who or "", step.what or ""
        if step.action == "equipment":
            equipment = (*(equipment or ()), *_lots(step))
        elif step.action == "capability":
            capabilities = (*(capabilities or ()), what)
        elif step.action == "attest":
            attests = (*attests, what)
        elif step.action == "measure" and not who:
            record = _measured(record, step)
        elif step.action == "leader":
            members = {
                name: member.model_copy(update={"leader": name == who}) for name, member in members.items()
            }
        elif step.action == "stand_down":
            del members[who]
            dogs = tuple(dog for dog in dogs if dog.handler != who)
        elif step.dog:
            dogs = tuple(({dog.name: dog for dog in dogs} | {step.dog.name: step.dog}).values())
        else:
            members[who] = _improved(members.get(who, Member(name=who)), step, day, with_evidence)
    changed = {"dogs": dogs, "equipment": equipment, "capabilities": capabilities, "attests": attests}
    return record.model_copy(update={**changed, **({"members": tuple(members.values())} if members else {})})


def _improved(member: Member, step: Step, day: date, with_evidence: bool) -> Member:
    names = [step.what, *(step.lacks if with_evidence else ())] if step.what else []
    kept = (
        holding
        for holding in member.qualifications
        if holding.name not in step.reinstates or holding.status not in WITHDRAWN
    )
    holdings = (
        *kept,
        *(Holding(name=name, issued=day) for name in dict.fromkeys([*names, *step.renews, *step.reinstates])),
    )
    hours = member.field_hours if step.field_hours is None else step.field_hours
    attests = tuple(dict.fromkeys([*member.attests, *step.attests]))
    return _measured(member, step).model_copy(
        update={"qualifications": holdings, "field_hours": hours, "attests": attests}
    )


def _measured(owner: _Measured, step: Step) -> _Measured:
    for measurement in step.measures:
        owner = with_number(owner, measurement.key, measurement.value)
    return owner


def _lots(step: Step) -> Iterator[Lot]:
    for left in range(step.quantity or 0, 0, -MAX_QUANTITY):
        yield Lot(
            item=step.what or "", quantity=min(left, MAX_QUANTITY), sar_frequencies=step.sar_frequencies
        )
