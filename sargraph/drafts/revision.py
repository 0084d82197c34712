"""Finds what a draft changes in the standards, and the types whose verdicts that can reach."""

from collections.abc import Iterator
from dataclasses import dataclass

from sargraph import vocabulary as v
from sargraph.catalogue import Catalogue, CriteriaSet, Criterion
from sargraph.catalogue.compiling.profile_limits import CREDITING
from sargraph.catalogue.compiling.triples import Triples
from sargraph.catalogue.description import bounds_in_words, requirement_of
from sargraph.wording import listed

_ABOUT_TERMS = CREDITING | {v.SAR + "validForMonths", v.SAR + "standsOn"}


@dataclass(frozen=True)
class CriterionChange:
    """A criterion that a draft adds, drops or restates. `before` and `after` are its requirement in words."""

    iri: str
    label: str
    of: tuple[str, ...]  # the labels of the types and positions for which it changes
    before: str | None
    after: str | None

    def __str__(self) -> str:
        if self.before and self.after:
            return f'Changes "{self.before}" to "{self.after}"'
        return f'Adds "{self.after}"' if self.after else f'Drops "{self.before}"'


@dataclass(frozen=True)
class Revision:
    names: tuple[str, ...]  # of the draft's profiles
    criteria: tuple[CriterionChange, ...]
    new_types: tuple[CriteriaSet, ...]
    changed_types: tuple[CriteriaSet, ...]  # those that are new or have a changed criterion, as drafted
    # It changes what a name, a date or a position's evidence earns, which any type may rest on.
    changes_credit: bool
    reached: tuple[CriteriaSet, ...]  # the types, as drafted, on which a verdict could differ


def revision_of(current: Catalogue, draft: Catalogue) -> Revision:
    """Return what differs between today's catalogue and the same with a draft loaded."""
    files = [file for file in draft.profile_files if file.is_draft]
    owners: dict[tuple[str, str, str | None, str | None], list[CriteriaSet]] = {}
    for iri in (iri for iri in draft.sets if iri in current.sets):
        for difference in _differences(current.sets[iri], draft.sets[iri], current, draft):
            owners.setdefault(difference, []).append(draft.sets[iri])
    types = draft.types.values()
    new = tuple(drafted for drafted in types if drafted.iri not in current.sets)
    touched = {*new, *(owner for group in owners.values() for owner in group)}
    changes_credit = (
        any(statement.predicate in _ABOUT_TERMS for statement in Triples(files).profile_statements)
        or any(owner.kind == v.POSITION for owner in touched)
        or (draft.terms.keys(), draft.measures.keys()) != (current.terms.keys(), current.measures.keys())
        or draft.positions.keys() != current.positions.keys()
    )
    granted = (other for other in draft.current_types if not touched.isdisjoint(draft.granting(other)))
    reached = touched.union(draft.current_types if changes_credit else granted)
    return Revision(
        names=tuple(dict.fromkeys(file.profile or "" for file in files)),
        criteria=tuple(
            CriterionChange(iri, label, tuple(owner.label for owner in group), before, after)
            for (iri, label, before, after), group in owners.items()
        ),
        new_types=new,
        changed_types=tuple(drafted for drafted in types if drafted in touched),
        changes_credit=changes_credit,
        reached=tuple(drafted for drafted in types if drafted in reached),
    )


def _differences(
    was: CriteriaSet, now: CriteriaSet, current: Catalogue, draft: Catalogue
) -> Iterator[tuple[str, str, str | None, str | None]]:
    """Yield the IRI and label of each criterion that differs, with its wording before and after."""
    old, new = ({criterion.iri: criterion for criterion in side.criteria} for side in (was, now))
    for iri, criterion in (old | new).items():
        before, after = old.get(iri), new.get(iri)
        if not (
            before and after and (before.condition, before.required) == (after.condition, after.required)
        ):
            yield iri, criterion.label, _worded(before, current), _worded(after, draft)


def _worded(criterion: Criterion | None, catalogue: Catalogue) -> str | None:
    if criterion is None:
        return None
    bounds = bounds_in_words(criterion, catalogue)
    notes = [*bounds.values(), *([] if criterion.required else ["advised"])]
    return requirement_of(criterion) + (f" ({listed(notes)})" if notes else "")
