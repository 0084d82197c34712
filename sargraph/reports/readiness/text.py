"""Readiness for a terminal: what expires next, and then each member's own list."""

from sargraph.planning.readiness import PersonReadiness, Readiness
from sargraph.reports.check.headline import headline
from sargraph.reports.readiness.wording import (
    UNLISTED_NOTE,
    cost_line,
    item_line,
    next_to_expire,
    slip_groups,
    summary,
)
from sargraph.reports.text_layout import columns, line, packed, paragraph
from sargraph.wording import listed, some_of


def readiness_text(readiness: Readiness) -> str:
    """Return the report. Only one on a single person spells out all that the files do not list."""
    assessment, is_one_person = readiness.assessment, len(readiness.people) == 1
    lines = [line(f"{assessment.name}: {headline(assessment)}"), *paragraph(summary(readiness))]
    rows = [
        (str(due.last_day), due.expiry.lapse.who, due.expiry.lapse.qualification, cost_line(due))
        for due in next_to_expire(readiness)
    ]
    if rows:
        lines += ["", "Next to expire", *columns(rows, 2)]
    for person in readiness.people:
        lines += ["", *_slip(person, in_full=is_one_person)]
    return "\n".join([*lines, "", UNLISTED_NOTE, ""])


def _slip(person: PersonReadiness, *, in_full: bool) -> list[str]:
    lines = [line(f"{person.name}: {listed(person.positions) or 'no position yet'}")]
    for heading, state, items in slip_groups(person):
        texts = list(map(item_line, items))
        if state == "missing" and not in_full:
            lines.append(line(f"{heading}: {some_of(texts, 2)}", 2))
        else:
            lines += packed(f"{heading}: ", texts, 2)
    return lines
