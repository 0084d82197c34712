"""What a table and a column can be. Answers files hold these words, so none may change."""

from enum import StrEnum


class Kind(StrEnum):
    """What each row of a table is about. It is a part of the IDs of the table's columns."""

    PEOPLE = "members"
    DOGS = "dogs"
    EQUIPMENT = "equipment"
    TEAM = "team details"


class Use(StrEnum):
    """What a table is to its unit."""

    ROSTER = "members"
    MORE_MEMBERS = "more members of the same unit"
    ABOUT_MEMBERS = "more about the members"
    DOGS = "dogs"
    EQUIPMENT = "equipment"
    FURTHER_STOCK = "further stock"
    SAME_STOCK = "the same stock in detail"
    NO_STOCK = "no stock"
    TEAM = "team details"
    WITHDRAWN = "people or things that no longer count"
    IGNORED = "nothing that affects what counts"

    @property
    def kind(self) -> Kind | None:
        """Return what its rows are about, unless they give nothing."""
        return _KIND_OF.get(self)


_KIND_OF = {
    **dict.fromkeys((Use.ROSTER, Use.MORE_MEMBERS, Use.ABOUT_MEMBERS), Kind.PEOPLE),
    **dict.fromkeys((Use.EQUIPMENT, Use.FURTHER_STOCK, Use.SAME_STOCK), Kind.EQUIPMENT),
    Use.DOGS: Kind.DOGS,
    Use.TEAM: Kind.TEAM,
}


class Role(StrEnum):
    """What a column holds."""

    PERSON = "members' names"
    FIRST_NAME = "first names"
    MIDDLE_NAME = "middle names"
    LAST_NAME = "last names"
    SUFFIX = "suffixes of names"
    ATTENDEES = "lists of members"
    MEMBER_ID = "members' IDs"
    ID = "IDs of members or rows"
    MEMBER_STATUS = "members' statuses"
    LEADER = "who leads"
    POSITIONS = "ranks or positions"
    QUALIFICATIONS = "qualifications held"
    LAPSED_LIST = "qualifications no longer held"
    COURSE_CODE = "course codes"
    TYPE = "the type of a position"
    ISSUED = "completion dates"
    EXPIRES = "expiry dates"
    DATE = "dates"
    END = "last days: of the class for a course, or else of the card"
    DEADLINE = "due dates: for finishing a course, or else for renewing a card"
    TERM = "how long a qualification lasts"
    COUNTDOWN = "the time that is left"
    SENT = "when the row was written: the latest counts"
    STATUS = "statuses"
    HELD = "whether it is held"
    LAPSED = "whether it has lapsed"
    MEASURE = "a measure"  # an answer names the measure itself, such as "field hours"
    EQUIPMENT = "own equipment"
    ITEM = "items"
    DESCRIPTION = "descriptions of items"
    MAKE = "makes"
    MODEL = "models"
    ITEM_KIND = "kinds of item"
    SERIAL = "serial numbers or tags"
    QUANTITY = "quantities: the least counts"
    OUT_OF_USE = "how many are out of use"
    CONDITION = "conditions"
    DOG = "dogs' names"
    DISCIPLINES = "dogs' disciplines"
    SCENT = "whether a dog is scent discriminating"
    TEAM = "the names of separate teams"
    TEAM_ID = "the team's ID"
    ORGANIZATION = "the organization"
    CLAIMS = "the types claimed"
    CAPABILITIES = "capabilities"
    PROVIDED = "what the requestor provides"
    STOCK = "the team's equipment"
    # These have a term's name as their header, and marks or dates below it.
    ONE_QUALIFICATION = "who holds the qualification in the header"
    ONE_ITEM = "who has the item in the header"
    ONE_CAPABILITY = "whether the team has the capability in the header"
    ONE_DISCIPLINE = "which dogs have the discipline in the header"
    # These give nothing, and only say whether a row counts.
    REQUIRE_YES = "a row counts only with a yes or a date here"
    EXCLUDE_IF_SET = "a row with a yes or an entry here does not count"
    LAST_DAY = "the last day on which a row counts"
    MUST_BE_CURRENT = "must be current: a row counts only until the date here runs out"
    # These are not read. Words in them are confirmed apart.
    REMARKS = "remarks"
    OTHER_PEOPLE = "other people's names, such as a contact or an instructor"
    IGNORED = "nothing that affects what counts"
    ASK_PER_ROW = "ask about each row in doubt"
    EXCLUDE_FLAGGED = "the rows in doubt do not count"


NAMES = (Role.PERSON, Role.FIRST_NAME, Role.MIDDLE_NAME, Role.LAST_NAME, Role.SUFFIX)
LISTS = (Role.POSITIONS, Role.QUALIFICATIONS)
DATES = (Role.ISSUED, Role.EXPIRES, Role.DATE, Role.END, Role.DEADLINE)
LIMITS = (Role.EXPIRES, Role.END, Role.DEADLINE)
STATES = (Role.STATUS, Role.HELD, Role.LAPSED)
STATUSES = (Role.STATUS, Role.HELD, Role.MEMBER_STATUS, Role.CONDITION)  # whose words must be known
ASPECTS = (*DATES, *STATES)  # of a qualification that is named elsewhere
OF_ONE_TERM = (Role.ONE_QUALIFICATION, Role.ONE_ITEM, Role.ONE_CAPABILITY, Role.ONE_DISCIPLINE)
UNREAD = (Role.REMARKS, Role.OTHER_PEOPLE, Role.IGNORED, Role.ASK_PER_ROW, Role.EXCLUDE_FLAGGED)

_OF_TEAMS = (Role.ORGANIZATION, Role.CLAIMS, Role.CAPABILITIES, Role.PROVIDED, Role.STOCK)
_OF_DOGS = (Role.DOG, Role.DISCIPLINES, Role.ONE_DISCIPLINE, Role.SCENT)
_OF_ANY = (
    Role.TEAM,
    Role.TEAM_ID,
    Role.REQUIRE_YES,
    Role.EXCLUDE_IF_SET,
    Role.LAST_DAY,
    Role.MUST_BE_CURRENT,
    *UNREAD,
)

# Every role that has an effect in each kind of table. The last credits nothing.
ROLES: dict[Kind, tuple[Role, ...]] = {
    Kind.PEOPLE: (
        *(*LISTS, Role.ONE_QUALIFICATION, *ASPECTS, Role.MEMBER_STATUS, Role.TERM, Role.COUNTDOWN, Role.TYPE),
        *(Role.COURSE_CODE, Role.LAPSED_LIST, *NAMES, Role.ATTENDEES, Role.MEMBER_ID, Role.ID, Role.LEADER),
        *(Role.MEASURE, Role.EQUIPMENT, Role.ONE_ITEM, *_OF_DOGS, Role.SENT, *_OF_TEAMS, *_OF_ANY),
    ),
    Kind.DOGS: (
        *(*_OF_DOGS, *NAMES, Role.MEMBER_ID, Role.POSITIONS, Role.ISSUED, *STATES),
        *(Role.MEASURE, Role.EQUIPMENT, Role.ONE_ITEM, *_OF_ANY),
    ),
    Kind.EQUIPMENT: (
        *(Role.ITEM, Role.QUANTITY, Role.OUT_OF_USE, Role.DESCRIPTION, Role.MAKE, Role.MODEL, Role.ITEM_KIND),
        *(Role.SERIAL, Role.CONDITION, *STATES, Role.MEASURE, *NAMES, Role.MEMBER_ID, Role.DOG),
        *(Role.EQUIPMENT, Role.ONE_ITEM, Role.SENT, *_OF_ANY),
    ),
    Kind.TEAM: (*_OF_TEAMS, Role.ONE_CAPABILITY, Role.ONE_ITEM, *STATES, Role.LEADER, Role.MEASURE, *_OF_ANY),
}
