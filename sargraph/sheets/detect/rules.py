"""Every rule by which a mapping is proposed, in the order in which they are tried.

A rule's name is its function's. Its reason is given to the unit, after "because". Within each part of the
table the first rule that fits decides, except that each of the revisions is tried on every column or table.
"""

from collections.abc import Callable, Iterable
from typing import Generic, NamedTuple, TypeVar

from sargraph.sheets.detect import (
    aspects,
    by_header,
    by_values,
    inventory,
    kinds,
    terms,
    unread,
    unread_shapes,
    uses,
)
from sargraph.sheets.detect.proposals import Context, Proposal, TableProposal
from sargraph.sheets.grid import Grid
from sargraph.sheets.mapping import Column, Kind, Table

_Test = TypeVar("_Test")


class Rule(NamedTuple, Generic[_Test]):
    propose: _Test
    reason: str
    kinds: tuple[Kind, ...] = tuple(Kind)  # of the tables that it is for


ColumnRule = Rule[Callable[[Column, Context], Proposal | None]]
TableRule = Rule[Callable[[Table, uses.Folder], TableProposal | None]]

_PEOPLE, _DOGS, _GEAR, _TEAM = ((kind,) for kind in Kind)

SHEETS_PASSED_OVER: tuple[Rule[Callable[[Grid, Context], bool]], ...] = (
    Rule(uses.hidden_sheet, "it is hidden"),
    Rule(uses.sheet_set_aside, "of its name"),
    Rule(uses.definitions, "it defines terms and says of nobody what they hold"),
)

KINDS: tuple[Rule[Callable[[Table, Context], Kind | None]], ...] = (
    Rule(kinds.dogs_with_handlers, "it names dogs and their handlers"),
    Rule(kinds.people_with_qualifications, "it names people and what they hold"),
    Rule(kinds.items, "it names items"),
    Rule(kinds.dogs, "it names dogs"),
    Rule(kinds.gear, "it lists gear"),
    Rule(kinds.known_names, "of the names that it lists"),
    Rule(kinds.any_known_header, "of its headers"),
)

COLUMNS: tuple[ColumnRule, ...] = (
    Rule(by_header.measure, "its header names that measure"),
    Rule(by_values.people_across, "the names run across the top of the sheet", _PEOPLE),
    Rule(by_values.dog_beside_handler, "its header says so", _PEOPLE),
    Rule(by_values.about_the_dog, "it is about the dog on the handler's row", _PEOPLE),
    Rule(by_values.codes_beside_a_list, "it names no qualification, and another column does", _PEOPLE),
    Rule(inventory.numbered_items, "it holds numbers, and another column names the items", _GEAR),
    Rule(inventory.items, "it is the column that best names the items", _GEAR),
    Rule(inventory.kinds_of_item, "its header says so", _GEAR),
    Rule(inventory.counts_by_header, "of its header and its numbers", _GEAR),
    Rule(by_header.usual_header, "its header says so"),
    Rule(aspects.of_a_list, "its header is like that of the list", _PEOPLE),
    Rule(terms.known_qualification, "its header names a qualification", _PEOPLE),
    Rule(terms.known_discipline, "its header names a discipline", _DOGS),
    Rule(terms.known_capability, "its header names a capability", _TEAM),
    Rule(terms.known_item, "its header names an item, above ticks"),
    Rule(by_values.hours_of_a_pack, "it gives hours, under a header about packs", _PEOPLE),
    Rule(by_values.course_codes, "it holds the codes of known courses", _PEOPLE),
    Rule(by_values.ranks, "its header and its words are those of ranks", _PEOPLE),
    Rule(by_values.listed_qualifications, "it names qualifications or positions", _PEOPLE),
    Rule(by_values.listed_equipment, "it names known items", _PEOPLE),
    Rule(by_values.people, "it holds people's names, and no other column does", _PEOPLE + _DOGS),
    Rule(by_values.logins, "nothing else tells who a row is about", _PEOPLE),
    Rule(aspects.of_a_list, "its header is like that of the list", _PEOPLE),  # for lists known by their cells
    Rule(aspects.dates_after_a_mark, "it holds dates, and follows that column's marks", _PEOPLE),
    Rule(aspects.lengths_of_time, "it holds lengths of time", _PEOPLE),
    Rule(aspects.time_stamps, "it dates each entry", _PEOPLE),
    Rule(aspects.last_days, "its header speaks of an end", _PEOPLE),
    Rule(aspects.first_days, "it dates an event, beside a list", _PEOPLE),
    Rule(aspects.outcomes, "all its words are statuses", _PEOPLE),
    Rule(terms.unknown_qualification, "it holds marks or dates, as a training matrix does", _PEOPLE),
    Rule(terms.unknown_qualification, "it stands among qualifications", _PEOPLE),  # that were just found
    Rule(inventory.latest_yearly_count, "its header is a year, and the latest count holds", _GEAR),
    Rule(inventory.counts_beside_items, "it holds counts beside the items", _GEAR),
    Rule(inventory.conditions, "all its words say whether a thing is fit for use", _GEAR),
    Rule(inventory.days_of_counting, "it dates each count", _GEAR),
    Rule(inventory.contents, "it lists what each item carries", _GEAR),
    Rule(inventory.tags, "it holds a different tag on each row", _GEAR),
    Rule(by_values.listed_work, "the names in it are known", _DOGS + _TEAM),
    Rule(by_values.ticks_of_a_checklist, "it is the one column of ticks on a checklist", _GEAR + _TEAM),
)

COLUMN_REVISIONS: tuple[ColumnRule, ...] = (
    Rule(terms.under_a_band_of_goals, "what stands above it may mean that this is not held", _PEOPLE),
    Rule(aspects.end_of_a_class, "a course is earned on its last day", _PEOPLE),
    Rule(aspects.of_the_title, "the table's title names that qualification", _PEOPLE),
    Rule(aspects.ticks_of_the_member, "its header is about the member", _PEOPLE),
    Rule(aspects.of_the_member, "the table names no qualification for it to be about", _PEOPLE),
)

TABLES: tuple[TableRule, ...] = (
    Rule(uses.titled_as_not_held, "of its title"),
    Rule(uses.paperwork, "it lists people for some other purpose", _PEOPLE),
    Rule(uses.titled_as_withdrawn, "of its title"),
    Rule(uses.earlier_edition, "another table is a later edition of it"),
    Rule(uses.about_the_same_people, "its people are on another table", _PEOPLE),
    Rule(uses.second_roster, "it is a second roster, and there is one inventory", _PEOPLE),
    Rule(uses.rosters_dogs_and_details, "", _PEOPLE + _DOGS + _TEAM),  # the reason for its kind stands
    Rule(uses.chief_inventory, "", _GEAR),
    Rule(uses.signed_out_or_requested, "it signs out or prices what another table lists", _GEAR),
    Rule(uses.same_stock, "it lists much the same items as another table", _GEAR),
    Rule(uses.further_stock, "it lists equipment, as another table does", _GEAR),
)

TABLE_REVISIONS: tuple[TableRule, ...] = (
    Rule(uses.titled_for_another_team, "its name may be that of another team", _DOGS + _GEAR + _TEAM),
    Rule(uses.doubtful_title, "its title may mean that its rows do not count"),
)

UNREAD_COLUMNS: tuple[ColumnRule, ...] = (
    Rule(unread.empty, "it is empty"),
    Rule(unread.short_of_required, "some of its numbers are below those required beside them", _PEOPLE),
    Rule(unread.life_run_out, "it may say that some rows have run out"),
    Rule(unread.out_of_time, "it puts some rows in the past or the future"),
    Rule(unread.codes_of_statuses, "some of its codes may be short for a status", _PEOPLE),
    Rule(unread.remarks, "its header says so"),
    Rule(unread.other_people, "its header is about someone else"),
    Rule(unread.goals_or_belongings, "it lists what is wanted, or is a member's own affair"),
    Rule(unread.harmless, "such a column seldom bears on what counts"),
    Rule(unread_shapes.second_count, "it holds numbers beside a quantity", _GEAR),
    Rule(unread_shapes.marks, "of its header and its yeses and noes"),
    Rule(unread_shapes.dates, "of its header and its dates"),
    Rule(unread_shapes.numbers, "of its header and its numbers"),
    Rule(unread_shapes.other_words, "its words are not known"),
)


def for_table(rules: Iterable[Rule[_Test]], table: Table) -> list[Rule[_Test]]:
    return [rule for rule in rules if table.kind in rule.kinds]
