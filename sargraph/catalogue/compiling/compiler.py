"""Compiles Turtle into a catalogue, refusing whatever could make a type easier to meet by mistake."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from sargraph import vocabulary as v
from sargraph.catalogue.compiling.credentials import with_credentials
from sargraph.catalogue.compiling.criteria import CriteriaCompiler
from sargraph.catalogue.compiling.demand import equipment_demand
from sargraph.catalogue.compiling.measures import compile_measures
from sargraph.catalogue.compiling.profile_limits import CREDITING, require_only_additions
from sargraph.catalogue.compiling.profile_mistakes import refuse_mistakes
from sargraph.catalogue.compiling.triples import Triples
from sargraph.catalogue.conditions import iris_asked, walk
from sargraph.catalogue.files import TurtleFile
from sargraph.catalogue.model import Catalogue, CriteriaSet, Definition, EarlierEdition, Standard, Term, Words
from sargraph.catalogue.names.indexing import name_index
from sargraph.vocabulary import SAR, SKOS


def compile_catalogue(files: Sequence[TurtleFile], fingerprint: str) -> Catalogue:
    triples = Triples(files)
    require_only_additions(triples)
    refuse_mistakes(triples)
    catalogue = _catalogue(triples, files, fingerprint)
    # Under a draft nothing asks what relies on a profile, which would have each team judged again.
    has_draft = any(file.is_draft for file in files)
    profiles = frozenset(file.profile for file in files if file.profile and not has_draft)
    choices = filter(None, dict.fromkeys([*(frozenset({profile}) for profile in sorted(profiles)), profiles]))
    return replace(
        catalogue, without_profiles={left_out: _without(left_out, catalogue, triples) for left_out in choices}
    )


def _without(profiles: frozenset[str], catalogue: Catalogue, triples: Triples) -> Catalogue:
    """Return the catalogue as far as it would let a record earn anything, were some profiles left out."""
    rest = triples.without(profiles, CREDITING)
    terms = _terms(rest)
    positions = {}
    for iri, position in catalogue.positions.items():
        kept = tuple(criterion for criterion in position.criteria if criterion.profile not in profiles)
        if kept == position.criteria:
            positions[iri] = position
        elif position.profile not in profiles and any(criterion.required for criterion in kept):
            positions[iri] = replace(position, criteria=kept, needed_terms=frozenset())
    return replace(
        catalogue,
        terms=with_credentials(terms, positions),
        names=name_index(rest, terms, list(catalogue.types.values())),
        types={type_id: known for type_id, known in catalogue.types.items() if known.profile not in profiles},
        positions=positions,
    )


def _catalogue(triples: Triples, files: Sequence[TurtleFile], fingerprint: str) -> Catalogue:
    terms, measures = _terms(triples), compile_measures(triples)
    compiler = CriteriaCompiler(triples, terms)
    sets = compiler.sets()
    terms = with_credentials(terms, sets)
    standards = _standards(triples)
    definitions = _definitions(triples, compiler, standards, sets)
    defined = [criteria_set for definition in definitions.values() for criteria_set in definition.types]
    types = [criteria_set for criteria_set in defined if criteria_set.kind == v.RESOURCE_TYPE]
    for resource_type in types:
        _identifier(triples, resource_type.iri)
    criteria = dict.fromkeys(criterion for owner in sets.values() for criterion in owner.criteria)
    positions = frozenset(triples.instances(v.POSITION))
    in_use = [definition.standard for definition in definitions.values()]  # these are listed first
    equipment = {iri for iri, term in terms.items() if term.kind == v.EQUIPMENT_KIND}
    seat_parts = [part for criterion in criteria if criterion.seat for part in walk(criterion.condition)]
    return Catalogue(
        fingerprint=fingerprint,
        profile_files=tuple(file for file in files if file.profile),
        prefixes=triples.prefixes,
        terms=terms,
        names=name_index(triples, terms, types),
        standards={standard.id: standard for standard in (*in_use, *standards.values())},
        definitions=definitions,
        sets=sets,
        types={resource_type.id: resource_type for resource_type in types},
        positions={iri: position for iri, position in sets.items() if position.kind == v.POSITION},
        typed_positions=frozenset(
            iri for iri in positions if iri in sets or triples.iri(iri, SAR + "inStandard")
        ),
        declared_only=positions.difference(sets),
        providable=frozenset(iris_asked(seat_parts, v.PROVIDED_AS)),
        demand=equipment_demand(criteria, equipment),
        asked_terms=frozenset(iri for criterion in criteria for iri in criterion.mentions if iri in terms),
        measures=measures,
        words={
            iri: Words(triples.texts(iri, SAR + "namedByWord"), triples.texts(iri, SAR + "doubtedByWord"))
            for iri in triples.having(SAR + "namedByWord")
        },
    )


def _terms(triples: Triples) -> dict[str, Term]:
    term_kinds = triples.subjects(v.RDFS + "subClassOf", SAR + "Term")
    kinds = {iri: kind for kind in term_kinds for iri in triples.instances(kind)}
    terms, positions = {}, set(triples.instances(v.POSITION))
    with_windows = set(triples.having(SAR + "validForMonths"))
    for iri, kind in kinds.items():
        implied, stood_on = (tuple(triples.iris(iri, SAR + link)) for link in ("implies", "standsOn"))
        for other in (*implied, *stood_on):
            if kinds.get(other) != kind:
                link = "implies" if other in implied else "stands on"
                raise triples.error(
                    iri, f"{link} {triples.short(other)}, which is not a term of the same kind"
                )
        closure = frozenset(triples.reachable(iri, SAR + "implies"))
        choices = triples.texts(iri, SAR + "countsWhenLapsed")  # of several profiles, the stricter holds
        terms[iri] = Term(
            iri=iri,
            kind=kind,
            label=triples.label(iri),
            implies=implied,
            closure=closure,
            valid_months=triples.integer(iri, SAR + "validForMonths"),
            rests_on=tuple(frozenset({other}) for other in stood_on),
            is_position=iri in positions,
            to_month_end=triples.text(iri, SAR + "validToMonthEnd") == "true",
            counts_when_lapsed="false" not in choices if choices else None,
            definition=triples.text(iri, SKOS + "definition") or "",
            implies_a_window=not closure.isdisjoint(with_windows),
        )
    return terms


def _standards(triples: Triples) -> dict[str, Standard]:
    standards: dict[str, Standard] = {}
    for iri in triples.instances(SAR + "Standard"):
        identifier, description = _identifier(triples, iri), triples.text(iri, SKOS + "definition") or ""
        if any(other.id == identifier for other in standards.values()):
            raise triples.error(iri, f'has the identifier "{identifier}", which another standard has')
        standards[iri] = Standard(iri, identifier, triples.label(iri), description)
    return standards


def _identifier(triples: Triples, iri: str) -> str:
    identifier = triples.text(iri, v.IDENTIFIER)
    if not identifier or not all(part.isascii() and part.isalnum() for part in identifier.split("-")):
        raise triples.error(iri, "needs a sar:identifier of letters, digits and hyphens")
    return identifier


def _definitions(
    triples: Triples,
    compiler: CriteriaCompiler,
    standards: Mapping[str, Standard],
    sets: Mapping[str, CriteriaSet],
) -> dict[str, Definition]:
    definitions = {}
    for iri in triples.instances(SAR + "Definition"):
        standard = standards.get(triples.iri(iri, SAR + "inStandard") or "")
        if standard is None:
            raise triples.error(iri, "needs a sar:inStandard that names a sar:Standard")
        ranked = triples.text(iri, SAR + "isRanked") == "true"
        types = [criteria_set for criteria_set in sets.values() if criteria_set.definition == iri]
        if ranked and len({resource_type.level for resource_type in types} - {None}) != len(types):
            raise triples.error(iri, "is ranked, so each of its types needs a sar:level of its own")
        definitions[iri] = Definition(
            iri=iri,
            label=triples.label(iri),
            description=triples.text(iri, SKOS + "definition") or "",
            standard=standard,
            source=compiler.source(iri),
            ranked=ranked,
            types=tuple(sorted(types, key=lambda defined: -(defined.level or 0) if ranked else 0)),
            indicators=frozenset(triples.iris(iri, SAR + "indicatedBy")),
            functions=triples.texts(iri, SAR + "overallFunction"),
            ordering_notes=triples.texts(iri, SAR + "orderingNote"),
            earlier_editions=_earlier_editions(triples, iri),
            is_superseded=any(triples.iri(owner, SAR + "supersededBy") for owner in (iri, standard.iri)),
        )
    for criteria_set in sets.values():
        if criteria_set.kind == v.RESOURCE_TYPE and criteria_set.definition not in definitions:
            raise triples.error(criteria_set.iri, "needs a sar:inDefinition that names a sar:Definition")
    # Current ladders lead every list, since they are what teams are mostly ordered by.
    return dict(sorted(definitions.items(), key=lambda entry: (entry[1].is_superseded, not entry[1].ranked)))


def _earlier_editions(triples: Triples, definition: str) -> tuple[EarlierEdition, ...]:
    """Return the editions that the definition's own revises, the latest first."""
    encoded = triples.edition_of(definition)
    return tuple(
        EarlierEdition(
            label=triples.label(edition),
            has_same_criteria=encoded in triples.iris(edition, SAR + "hasSameCriteriaAs"),
            changes=triples.texts(edition, SAR + "laterChange"),
        )
        for edition in triples.reachable(encoded, SAR + "revises")[1:]
    )
