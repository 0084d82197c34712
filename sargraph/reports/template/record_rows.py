"""A record as the rows of a workbook's sheets. Whatever is in doubt is left out, and earns nothing."""

from collections.abc import Iterator
from datetime import date

from sargraph.catalogue import Catalogue
from sargraph.records.measures import measure_values
from sargraph.records.model import Dog, Lot, Member, Owner, TeamRecord

Row = dict[str, object]  # by header


def rows_of(record: TeamRecord, catalogue: Catalogue) -> dict[str, list[Row]]:
    members = record.members

    def numbers(owner: Owner) -> Row:
        values = measure_values(owner, catalogue).items()
        return {catalogue.measures[iri].header: number for iri, (number,) in values}

    return {
        "Team": [{"Team": record.team, "Organization": record.organization, **numbers(record)}],
        "Members": [
            {"Name": member.name, "Leader": "Yes" if member.leader else "", **numbers(member)}
            for member in members
        ],
        "Qualifications": [
            {
                "Name": member.name,
                "Qualification": holding.name,
                "Issued": _day(holding.issued),
                "Expires": _day(holding.expires),
                "Status": holding.status,
            }
            for member in members
            for holding in member.qualifications
        ],
        "Capabilities": [
            {"Capability": capability, "Have it?": "Yes"} for capability in record.capabilities or ()
        ],
        "Equipment": list(_stock(record)),
        "Dogs": [
            {
                "Dog": dog.name,
                "Handler": dog.handler,
                "Disciplines": "; ".join(dog.disciplines),
                "Scent discriminating": {True: "Yes", False: "No", None: ""}[dog.scent_discriminating],
                **numbers(dog),
                **_limits(dog),
            }
            for dog in record.dogs
        ],
    }


def _stock(record: TeamRecord) -> Iterator[Row]:
    owners: list[TeamRecord | Member | Dog] = [record, *record.members, *record.dogs]
    for owner in owners:
        for lot in owner.equipment or ():
            yield {
                "Item": lot.item,
                "Have it?": "Yes",
                "Quantity": lot.quantity,
                "SAR frequencies": lot.sar_frequencies,
                "Owner": "" if isinstance(owner, TeamRecord) else owner.name,
                **_limits(lot),
            }


def _limits(thing: Lot | Dog) -> Row:
    return {"Expires": _day(thing.expires), "Status": "" if thing.status == "active" else thing.status}


def _day(day: date | None) -> str:
    return day.isoformat() if day else ""
