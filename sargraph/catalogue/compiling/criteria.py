"""Compiles criteria, and the sets that they belong to."""

from collections.abc import Mapping
from typing import get_args

from sargraph import vocabulary as v
from sargraph.catalogue.compiling.profile_mistakes import require_fitting_paths
from sargraph.catalogue.compiling.shape_reader import ShapeReader
from sargraph.catalogue.compiling.triples import Triples, is_blank
from sargraph.catalogue.compiling.unmeetable import require_prepared_paths, why_unmeetable
from sargraph.catalogue.conditions import (
    ANYTHING,
    Condition,
    Count,
    Every,
    Has,
    OneOf,
    all_of,
    asked_of_values,
    conjuncts,
    iris_asked,
    is_readable,
    mentions,
)
from sargraph.catalogue.entailment import entails
from sargraph.catalogue.model import Basis, CriteriaSet, Criterion, RequirementKind, Seat, Source, Term
from sargraph.vocabulary import SAR, SH, SKOS

_BASES: dict[str | None, Basis] = {
    SAR + "Stated": "stated",
    SAR + "Derived": "derived",
    SAR + "Interpreted": "interpreted",
}
_REQUIREMENT_KINDS: dict[str | None, RequirementKind] = {
    f"{SAR}{kind.title()}Requirement": kind for kind in get_args(RequirementKind)
}
_IS_REQUIRED = {None: True, SH + "Violation": True, SH + "Warning": False}


class CriteriaCompiler:
    def __init__(self, triples: Triples, terms: Mapping[str, Term]) -> None:
        self._triples = triples
        self._terms = terms
        self._sources: dict[str, Source] = {}
        self._paths: dict[str, set[str]] = {}  # by criterion, the properties that its shape follows
        self._set_iris = set(triples.instances(SAR + "CriteriaSet"))
        # Listed by the property, not the class, so that a criterion with a mistyped class is not skipped.
        stated = triples.having(SAR + "criterionOf")
        for iri in set(triples.instances(SAR + "Criterion")).difference(stated):
            raise triples.error(iri, "belongs to no type", "Give it a sar:criterionOf.")
        self._criteria = {iri: self._criterion(iri) for iri in stated}
        self._order = {iri: index for index, iri in enumerate(stated)}

    def sets(self) -> dict[str, CriteriaSet]:
        """Return every set that is judged in its own right. A position with no criteria is only a name."""
        triples, sets = self._triples, {}
        for kind in triples.having(SAR + "judges"):
            for iri in triples.instances(kind):
                criteria = self._criteria_of(iri)
                if any(criterion.required for criterion in criteria):
                    sets[iri] = self._set(iri, kind, criteria)
                elif kind != v.POSITION:
                    raise triples.error(iri, "has no required criterion, so everything would meet it")
        return sets

    def source(self, subject: str) -> Source | None:
        triples = self._triples
        iri = triples.iri(subject, SAR + "source")
        if iri is not None and iri not in self._sources:
            self._require_defined(subject, iri)
            edition = triples.iri(iri, SAR + "inEdition")
            passage = triples.label(iri) if edition else ""
            notes = triples.texts(iri, SKOS + "scopeNote")
            self._sources[iri] = Source(iri, triples.label(edition or iri), passage, notes)
        return None if iri is None else self._sources[iri]

    def _criterion(self, iri: str) -> Criterion:
        triples = self._triples
        source, basis = self.source(iri), _BASES.get(triples.iri(iri, SAR + "basis"))
        required = _IS_REQUIRED.get(triples.iri(iri, SH + "severity"))
        if is_blank(iri) or source is None or basis is None or required is None:
            raise triples.error(
                iri, "needs an IRI, a sar:source, a sar:basis, and sh:Violation or sh:Warning as its severity"
            )
        owners = triples.iris(iri, SAR + "criterionOf")
        for owner in set(owners) - self._set_iris or ([] if owners else ["a literal"]):
            raise triples.error(
                iri, f"is a criterion of {triples.short(owner)}, which is no type or criteria set"
            )
        reader = ShapeReader(triples, iri)
        condition = reader.condition()
        shapes = reader.turtle()
        unencoded = SAR + "UnencodedCriterion" in triples.iris(iri, v.TYPE)
        if unencoded and condition == OneOf(frozenset()):  # short for the shape that asks for an attestation
            condition = Has(v.IS_ATTESTED, iri)
            body = f"<{SH}path> <{v.IS_ATTESTED}> ; <{SH}hasValue> <{iri}>"
            severity = f"<{SH}severity> <{SH}{'Violation' if required else 'Warning'}>"
            shapes = ((iri, f"<{iri}> a <{SH}PropertyShape> ; {body} ; {severity} .\n"),)
        if unencoded and condition != Has(v.IS_ATTESTED, iri):
            cause = "is not encoded, so nothing but an attestation may pass it"
            raise triples.error(iri, cause, "Give it sh:in () alone.")
        mentioned = mentions(condition)
        for used in sorted(mentioned.union(triples.iris(iri, SAR + "replaces"))):
            self._require_defined(iri, used)
        if triples.profile_of(iri):
            self._require_runnable(iri, reader)
        if reason := why_unmeetable(condition, self._terms):
            raise triples.error(iri, f"can be met by no record, since {reason}")
        self._paths[iri] = reader.paths()
        return Criterion(
            iri=iri,
            label=triples.label(iri),
            source=source,
            required=required,
            basis=basis,
            rationale=triples.text(iri, SAR + "rationale"),
            message=triples.text(iri, SH + "message"),
            remedy=triples.text(iri, SAR + "remedy"),
            condition=condition,
            mentions=mentioned,
            readable=is_readable(condition),
            seat=self._seat(iri, condition),
            unencoded=unencoded,
            profile=triples.profile_of(iri),
            shapes=shapes,
            replaces=tuple(triples.iris(iri, SAR + "replaces")),
            requirement_kind=_REQUIREMENT_KINDS.get(
                triples.iri(iri, SAR + "requirementKind") or triples.iri(source.iri, SAR + "requirementKind")
            ),
            parts=_parts(condition, triples.label(iri), self._terms),
            leaves_open=triples.iri(iri, SAR + "leavesOpen"),
        )

    def _seat(self, iri: str, condition: Condition) -> Seat | None:
        """Return the seat, if the criterion counts assignments that name it and have a fit occupant."""
        if not isinstance(condition, Count) or condition.path != v.HAS_ASSIGNMENT:
            return None
        parts = conjuncts(condition.where)
        if Has(v.SEAT, iri) not in parts:
            if iris_asked(parts, v.SEAT):
                return None  # a further rule about another criterion's seat
            raise self._triples.error(iri, "counts assignments to no seat", "Add a sar:seat that names it.")
        if not is_readable(condition):
            raise self._triples.error(iri, "is a seat, but uses a form of SHACL that seating cannot read")
        occupant = [part.condition for part in parts if isinstance(part, Every) and part.path == v.OCCUPANT]
        return Seat(condition.minimum, all_of(occupant))

    def _require_runnable(self, iri: str, reader: ShapeReader) -> None:
        """Refuse a shape that the engine would, with its file and line and not in the middle of a check."""
        import shacl

        try:
            shacl.Shapes.from_turtle("".join(turtle for _, turtle in reader.turtle()))
        except ValueError as error:
            raise self._triples.error(iri, f"cannot be run: {' '.join(str(error).split())}") from None

    def _require_defined(self, subject: str, iri: str) -> None:
        if not self._triples.iri(iri, v.TYPE) and not iri.startswith(v.RDF):
            raise self._triples.error(subject, f"uses {self._triples.short(iri)}, which is not defined")

    def _criteria_of(self, iri: str) -> tuple[Criterion, ...]:
        triples = self._triples
        included = triples.reachable(iri, SAR + "includes")
        for other in set(included) - self._set_iris:
            raise triples.error(iri, f"includes {triples.short(other)}, which is no type or criteria set")
        stated = {
            criterion for owner in included for criterion in triples.subjects(SAR + "criterionOf", owner)
        }
        dropped = {old for owner in included for old in triples.iris(owner, SAR + "drops")}
        for unknown in sorted(dropped - self._criteria.keys()):
            raise triples.error(iri, f"drops {triples.short(unknown)}, which is no criterion")
        gone = dropped.union(*(self._criteria[criterion].replaces for criterion in stated))
        kept = (
            criterion for criterion in stated - gone if not self._is_overtaken(criterion, stated, dropped)
        )
        return tuple(self._criteria[criterion] for criterion in sorted(kept, key=self._order.__getitem__))

    def _is_overtaken(self, criterion: str, stated: set[str], dropped: set[str]) -> bool:
        """Return whether a draft's criterion stands in for one that a higher type already does without."""
        triples, replaces = self._triples, self._criteria[criterion].replaces
        file = triples.file_of(criterion)
        if not (file and file.is_draft and replaces):
            return False
        owners = triples.iris(criterion, SAR + "criterionOf")
        below = {lower for owner in owners for lower in triples.reachable(owner, SAR + "includes")}
        higher = (other for other in stated if below.isdisjoint(triples.iris(other, SAR + "criterionOf")))
        return dropped.union(*(self._criteria[other].replaces for other in higher)).issuperset(replaces)

    def _set(self, iri: str, kind: str, criteria: tuple[Criterion, ...]) -> CriteriaSet:
        triples = self._triples
        label, subject = triples.label(iri), triples.iris(kind, SAR + "judges")[0]
        for criterion in criteria:
            judged = v.SEATING if criterion.on_seating else subject
            require_fitting_paths(triples, criterion.iri, criterion.condition, judged)
            if subject in (v.TEAM, v.PERSON) and criterion.profile:
                require_prepared_paths(triples, criterion, self._paths[criterion.iri])
        for criterion in criteria if kind == v.POSITION else ():
            if criterion.mentions & {v.HAS_ITEM, v.HAS_UNIT}:  # stock is issued after positions are settled
                raise triples.error(
                    criterion.iri, "asks a position for equipment", "Ask it of a type instead."
                )
        outright = [
            part for criterion in criteria if criterion.required for part in conjuncts(criterion.condition)
        ]
        needed = {part.value for part in outright if isinstance(part, Has) and isinstance(part.value, str)}
        return CriteriaSet(
            iri=iri,
            kind=kind,
            subject=subject,
            id=triples.text(iri, v.IDENTIFIER) or iri,
            label=label,
            short_label=triples.text(iri, SAR + "shortLabel") or label,
            description=triples.text(iri, SKOS + "definition") or "",
            definition=triples.iri(iri, SAR + "inDefinition"),
            level=triples.integer(iri, SAR + "level"),
            criteria=criteria,
            seats=self._senior_first(criteria),
            needed_terms=frozenset(needed & self._terms.keys()),
            grants=frozenset(triples.iris(iri, SAR + "grants")),
            profile=triples.profile_of(iri),
        )

    def _senior_first(self, criteria: tuple[Criterion, ...]) -> tuple[Criterion, ...]:
        """Return the criteria in an order that leaves an advised seat empty, or the easiest to fill."""
        occupants = {criterion: criterion.seat.occupant for criterion in criteria if criterion.seat}

        def seats_it_could_fill(seat: Criterion) -> int:
            return sum(entails(occupants[seat], other, self._terms) for other in occupants.values())

        return tuple(sorted(occupants, key=lambda seat: (not seat.required, -seats_it_could_fill(seat))))


def _parts(condition: Condition, label: str, terms: Mapping[str, Term]) -> tuple[tuple[str, Has], ...]:
    """Return the terms, each with its label, that one member must have at once, if the label omits any."""
    asked = conjuncts(asked_of_values(condition, [v.HAS_MEMBER]) or ANYTHING)
    named = [part for part in asked if isinstance(part, Has) and part.value in terms]
    parts = tuple((terms[str(part.value)].label, part) for part in named)
    is_named = all(name.casefold() in label.casefold() for name, _ in parts)
    return parts if len(parts) == len(asked) > 1 and not is_named else ()
