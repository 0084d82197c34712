"""What the usual headers mean, among them those of Resgrid's, D4H's and Sahana Eden's files."""

import re
from collections.abc import Iterable
from enum import Enum, auto
from functools import lru_cache

from sargraph.catalogue.names import plain_words
from sargraph.records.sheets.words import fold, phrases, status_of, yes_or_no

HEADER_SEARCH_ROWS = 50
_LONGEST_HEADER = 120


class Role(Enum):
    TEAM = auto()
    GROUP = auto()  # the team, unless another column is
    TEAM_ID = auto()
    ORGANIZATION = auto()
    CLAIMS = auto()
    CAPABILITIES = auto()
    PROVIDED = auto()
    STOCK = auto()
    NAME = auto()  # of a person, a dog or an item, as the rest of the table shows
    PERSON = auto()
    FIRST_NAME = auto()
    MIDDLE_NAME = auto()
    LAST_NAME = auto()
    SUFFIX = auto()
    MEMBER_ID = auto()
    ID = auto()  # of a member, or only of a row
    MEMBER_STATUS = auto()
    LEADER = auto()
    FIELD_HOURS = auto()
    QUALIFICATIONS = auto()
    POSITIONS = auto()
    TYPE = auto()
    ISSUED = auto()
    EXPIRES = auto()
    DATE = auto()
    STATUS = auto()
    HELD = auto()  # a yes or a no
    LAPSED = auto()  # a yes means what the header says, such as "Suspended"
    EQUIPMENT = auto()
    ITEM = auto()
    OWNER = auto()
    DESCRIPTION = auto()  # the item, if no other column names it
    QUANTITY = auto()
    FREQUENCIES = auto()
    CONDITION = auto()
    DOG = auto()
    HANDLER = auto()
    DISCIPLINES = auto()
    SPECIALTY = auto()  # a dog's disciplines, but nothing on a roster
    SCENT = auto()
    # These have a term's name as their header, and marks or dates below it.
    ONE_QUALIFICATION = auto()
    ONE_ITEM = auto()
    ONE_CAPABILITY = auto()
    ONE_DISCIPLINE = auto()


_PEOPLE = "member, team member, person, personnel, employee, volunteer, responder, staff, searcher, student"
_CREDENTIALS = (
    "qualification, qual, certification, certificate, cert, credential, course, training, skill, license,"
    "class"
)


def _each(subjects: str, *forms: str) -> str:
    return ",".join(form.format(subject) for subject in subjects.split(",") for form in forms)


_SYNONYMS = {
    Role.TEAM: "team, teams, team name, name of team, sar team, resource name, task force",
    Role.GROUP: _each("unit, group, squad, crew", "{}", "{} name") + ", station or group, resource",
    Role.TEAM_ID: "team id, team identifier, resource id, resource identifier",
    Role.ORGANIZATION: _each("organization, organisation, org, agency", "{}", "{} name", "home {}"),
    Role.CLAIMS: "claim, claims, claimed type, claimed types, type claimed, team type, resource type",
    Role.CAPABILITIES: "capability, capabilities, team capability, team capabilities, capability name",
    Role.PROVIDED: "requestor provides, requester provides, provided by requestor, provided by requester",
    Role.STOCK: "team equipment, shared equipment, team gear, shared gear, shared stock, cache",
    Role.NAME: "name, names",
    Role.PERSON: _each(_PEOPLE, "{}", "{}s", "{} name", "{}'s name", "name of {}")
    + ", full name, display name, who, people, name last first, last first, first and last name, first last",
    Role.FIRST_NAME: "first name, first, given name, given names, forename, fname, member first name",
    Role.MIDDLE_NAME: "middle name, middle, middle initial, mi",
    Role.LAST_NAME: "last name, last, surname, family name, lname, member last name",
    Role.SUFFIX: "suffix, name suffix",
    Role.MEMBER_ID: _each(_PEOPLE + ", badge", "{} id", "{} number", "{} no", "{} ref")
    + ", badge, identification number, id number",
    Role.ID: "id, source id, ref, reference, reference number",
    Role.MEMBER_STATUS: _each(_PEOPLE + ", membership, roster, duty, operational", "{} status")
    + ", active member, membership",
    Role.LEADER: "leader, team leader, is leader, lead, team lead, is team leader, leader name",
    Role.FIELD_HOURS: "field hours, hours in field, hours in the field, pack hours, self sufficient hours,"
    "self sufficiency hours, sustainment hours, field endurance, field hrs",
    Role.QUALIFICATIONS: _each(
        _CREDENTIALS, "{}", "{}s", "{} name", "{} type", "{} title", "{}s held", "other {}s"
    )
    + ", type name, licence, licences, classes, award, medical level, medical certification, medical cert,"
    "medical training, courses completed, completed courses",
    Role.POSITIONS: _each(
        "position, role", "{}", "{}s", "nims {}", "team {}", "sar {}", "primary {}", "{} title"
    )
    + ", title, job title",
    Role.TYPE: "type, level, nims type, position type, type level",
    Role.ISSUED: _each(
        "issued, completed, earned, received, awarded, obtained, certified, taken, passed, achieved, renewed",
        *("{}", "{} on", "{} at", "{} date", "date {}", "last {}"),
    )
    + ","
    + _each(
        "issue, completion, award, effective, certification, cert, course, training", "{} date", "date of {}"
    )
    + ", completion, issue, effective, valid from, starts at, start, starts, start date",
    Role.EXPIRES: _each(
        "expires, expire, expiry, expiration, exp, expiring, renewal, recert, recertification, due, end,ends",
        *("{}", "{} on", "{} at", "{} date", "{} dt", "date {}", "date of {}", "{} due", "{} by", "next {}"),
    )
    + ","
    + _each("valid, good, current, certified", "{} until", "{} till", "{} through", "{} thru", "{} to")
    + ", renew by, until, lapses, expirations, date expired",
    Role.DATE: "date, dates",
    Role.STATUS: "status, standing, result, current status, pass fail",
    Role.HELD: "active, is active, current, valid, verified, held, have, have it, has, yes no, y n, complete,"
    "qualified, approved, available, in service, capable",
    Role.LAPSED: _each(
        "expired, lapsed, suspended, revoked, pending, trainee, inactive, retired", "{}", "is {}"
    )
    + ", in training, on leave, probationary",
    Role.EQUIPMENT: _each(
        "equipment, gear, kit", "{}", "personal {}", "member {}", "own {}", "{} issued", "issued {}"
    )
    + ", dog equipment, dog gear",
    Role.ITEM: "item, items, item name, equipment name, equipment item, equipment type, asset, asset name,"
    "item description, gear item",
    Role.OWNER: "owner, assigned to, issued to, held by, carried by, belongs to, holder, assignee",
    Role.QUANTITY: "quantity, qty, count, amount, number, how many, units, on hand, qty on hand,"
    "quantity on hand, number on hand, total qty, total quantity, qty available, quantity available,"
    "in stock, qty in stock, quantity in stock",
    Role.DESCRIPTION: "description",
    Role.FREQUENCIES: _each(
        "frequencies, channels, freqs", "{}", "sar {}", "number of {}", "number of sar {}"
    ),
    Role.CONDITION: "condition",
    Role.DOG: _each("dog, canine, k9, animal", "{}", "{}s", "{} name", "{}'s name") + ", call name",
    Role.HANDLER: "handler, handlers, handler's name, handler name, dog handler, k9 handler",
    Role.DISCIPLINES: _each("discipline", "{}", "{}s", "dog {}", "dog {}s", "k9 {}", "k9 {}s", "search {}"),
    Role.SPECIALTY: "specialty, specialties, speciality, specialities, certified in, trained in, dog type",
    Role.SCENT: "scent discriminating, scent discrimination, scent specific, discriminating",
}
_ROLES = {synonym: role for role, synonyms in _SYNONYMS.items() for synonym in phrases(synonyms)}

PEOPLE_ROLES = frozenset({Role.PERSON, Role.FIRST_NAME, Role.LAST_NAME, Role.MEMBER_ID})
LISTS = (Role.QUALIFICATIONS, Role.POSITIONS)
DATES = (Role.ISSUED, Role.EXPIRES, Role.DATE)
ASPECTS = (*DATES, Role.STATUS, Role.HELD, Role.LAPSED)  # of a qualification that another column names

_HINT = re.compile(r"\[([^\]]*)\]|\(([^)]*)\)")
_JOINER = re.compile(r"[/&]| and ", re.I)
_REMARKS = re.compile(r"(?:notes?|comments?|remarks?)", re.I)
_PRIVATE = re.compile(
    r"\b(?:birth\w*|\w*birth|d ?o ?b|born|b ?day|age|ssn|social|passport|\w*phone|tel|mobile|cell|e ?mail"
    r"|address|zip|postal|contact|kin|blood|religion|gender|sex|race|ethnic\w*|allerg\w+|medications?"
    r"|conditions?|disab\w+|vaccin\w+|tetanus|hiv|covid|veteran|drivers?|dl|insurance|background|dues|paid"
    r"|fee|join\w*|hired?|since|anniversary|updated|modified|created|attend\w*|hours|days|shirt|size"
    r"|call ?sign|number|notes?|comments?|remarks?|waiver|password|pin"
    r"|ptsd|adhd|pregnan\w+|diabet\w+|asthma)\b"
)


@lru_cache(maxsize=4096)
def role_of(header: str) -> Role | None:
    """The role of a header such as "Expiry date", "Cert 2", "Expires (m/d/y)" or "Person [person]"."""
    if not fold(header) or len(header) > _LONGEST_HEADER:
        return None
    text = header.replace("#", " number")
    if role := _ROLES.get(fold(text)):
        return role
    plain = fold(_HINT.sub("", text))
    for hint in _HINT.finditer(text):
        words = hint[1] or hint[2] or ""
        if _ROLES.get(plain) in (*LISTS, Role.QUANTITY, Role.EQUIPMENT) and (
            status_of(words) not in (None, "active") or yes_or_no(words) is False
        ):
            return None  # "Training (needed)"
        said = _ROLES.get(fold(words))
        if said in (Role.ISSUED, Role.EXPIRES):
            return said if _ROLES.get(plain) in DATES or hint[1] else None
        if said and hint[1] and plain not in _ROLES:  # Resgrid's key, whatever the label's language
            return said
    if all(_ROLES.get(fold(each)) is Role.QUALIFICATIONS for each in _JOINER.split(text)):
        return Role.QUALIFICATIONS  # "Licenses & Certifications"
    numbered = _ROLES.get(re.sub(r"(?<!\d)\d\d?$", "", plain))
    return _ROLES.get(plain) or (numbered if numbered in (*LISTS, *ASPECTS, Role.EQUIPMENT) else None)


def roles_of(headers: Iterable[str]) -> set[Role]:
    return {role for header in headers if (role := role_of(header))}


def subjects_and_aspects(header: str) -> list[tuple[str, Role]]:
    """Each way to read a header as a subject and something about it, such as "EMT" and "expiry date"."""
    if len(header) > _LONGEST_HEADER:
        return []
    cuts = [(header[: gap.start()], header[gap.end() :]) for gap in re.finditer(r"[\s_:(\[-]+", header)]
    readings = [*cuts, *((subject, aspect) for aspect, subject in reversed(cuts))]
    return [
        (subject.strip(" )]"), role)
        for subject, aspect in readings
        if subject and (role := role_of(aspect)) is not None and role in ASPECTS
    ]


def is_remarks(header: str) -> bool:
    return bool(_REMARKS.fullmatch(header))


def is_private(header: str) -> bool:
    """Whether a header is about a person's life or the unit's paperwork, and so never a qualification."""
    return bool(_PRIVATE.search(plain_words(header)))
