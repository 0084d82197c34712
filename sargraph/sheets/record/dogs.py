"""Sets a dog's rows against each other. A record gives a dog one expiry for all its disciplines."""

from datetime import date

from sargraph.sheets.facts.model import Discipline, DogFacts
from sargraph.sheets.record.drafts import DogDraft
from sargraph.sheets.words import fold


def settle_dog(draft: DogDraft, as_of: date) -> DogFacts | None:
    """None if the dog does not count. Its expiry is the first of its current disciplines' to come."""
    rows = [each for each in draft.rows if not each.is_out]
    if not rows or any(each.is_barred for each in draft.rows):
        return None
    listed = _disciplines(draft.rows)
    current = [each for each in listed if as_of <= (each.expires or date.max)]
    days = [each.expires for each in current or sorted(listed, key=_last_day)[-1:]]
    days += [each.expires for each in rows if not each.disciplines]
    questions = draft.questions.union(*(each.questions for each in rows))
    if current and all(each.questions for each in current):  # without them it is certified in nothing
        questions |= current[0].questions
    scents = [each.scent_discriminating for each in rows if each.scent_discriminating is not None]
    return DogFacts(
        draft.name,
        (current or listed) if any(each.disciplines is not None for each in rows) else None,
        scents[-1] if scents else None,
        min(filter(None, days), default=None),
        questions=questions,
    )


def _disciplines(rows: list[DogFacts]) -> list[Discipline]:
    """For each, the test that lasts longest, unless a later row takes it away."""
    held: dict[str, Discipline] = {}
    for row in rows:
        for each in row.disciplines or ():
            key = fold(each.name)
            if row.is_out:
                held.pop(key, None)
            else:
                held[key] = max(each, held.get(key, each), key=_last_day)
    return list(held.values())


def _last_day(discipline: Discipline) -> date:
    return discipline.expires or date.max
