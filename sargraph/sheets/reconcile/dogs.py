"""Sets a dog's rows against each other. A record gives a dog one expiry for all its disciplines."""

from datetime import date

from sargraph.sheets.extract.facts import DogFacts, Listed
from sargraph.sheets.grammar.dates import earliest
from sargraph.sheets.grammar.words import fold
from sargraph.sheets.reconcile.drafts import DogDraft


def settle_dog(draft: DogDraft, as_of: date) -> DogFacts | None:
    """Return a dog as all its rows give it, if it counts. It expires with the first current discipline."""
    rows = [facts for facts in draft.rows if not facts.is_out]
    if not rows or any(facts.is_barred for facts in draft.rows):
        return None
    listed = _disciplines(draft.rows)
    current = [discipline for discipline in listed if as_of <= _last_day(discipline)]
    days = [discipline.expires for discipline in current or sorted(listed, key=_last_day)[-1:]]
    days += [facts.expires for facts in rows if not facts.disciplines]
    doubts = draft.doubts.union(*(facts.doubts for facts in rows))
    if current and all(discipline.doubts for discipline in current):
        doubts |= current[0].doubts  # without them it is certified in nothing
    scents = [facts.scent_discriminating for facts in rows if facts.scent_discriminating is not None]
    return DogFacts(
        draft.name,
        rows[0].row,
        (current or listed) if any(facts.disciplines is not None for facts in rows) else None,
        scents[-1] if scents else None,
        earliest(*days),
        doubts=doubts,
        amounts=[amount for facts in rows for amount in facts.amounts],
    )


def _disciplines(rows: list[DogFacts]) -> list[Listed]:
    """Return, for each discipline, the test that lasts longest, unless a later row takes it away."""
    held: dict[str, Listed] = {}
    for facts in rows:
        for discipline in facts.disciplines or ():
            key = fold(discipline.name)
            if facts.is_out:
                held.pop(key, None)
            else:
                held[key] = max(discipline, held.get(key, discipline), key=_last_day)
    return list(held.values())


def _last_day(discipline: Listed) -> date:
    return discipline.expires or date.max
